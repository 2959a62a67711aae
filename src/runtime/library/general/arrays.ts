import { arrayOf, type BasicArray, ValueArray } from "../../values/array.ts";
import { toText } from "../../values/convert.ts";
import { BasicError, ErrorCode, raise } from "../../values/errors.ts";
import { Type } from "../../values/type.ts";
import type { Variant } from "../../values/variant.ts";
import { requireArray } from "./arguments.ts";

export function VariantArray(...values: Variant[]): BasicArray {
  return arrayOf(values);
}

export function VariantArrayBaseOne(...values: Variant[]): BasicArray {
  return arrayOf(values, Type.Variant, values.length > 0 ? 1 : 0);
}

export function DimArray(...upperBounds: number[]): BasicArray {
  if (upperBounds.length === 0) return arrayOf([]);
  if (upperBounds.some((upper) => upper < 0)) raise(ErrorCode.OutOfRange, undefined, "An upper bound is negative.");
  return new ValueArray(
    Type.Variant,
    upperBounds.flatMap((upper) => [0, upper]),
  );
}

export function LBound(array: Variant, dimension?: number): number {
  return requireArray(array).lowerBound(dimension);
}

export function UBound(array: Variant, dimension?: number): number {
  return requireArray(array).upperBound(dimension);
}

function pieces(text: string, delimiter = " ", limit = -1): string[] {
  if (text === "") return [];
  if (delimiter === "") return [text];
  const all = text.split(delimiter);
  if (limit > 0 && all.length > limit) all.push(all.splice(limit - 1).join(delimiter));
  return all;
}

/** Outside VBA the result calls itself a String array, but its elements take any value. */
export function Split(text: string, delimiter?: string, limit?: number): BasicArray {
  const array = arrayOf(pieces(text, delimiter, limit));
  array.shownType = Type.String;
  return array;
}

export function SplitVba(text: string, delimiter?: string, limit?: number): BasicArray {
  return arrayOf(pieces(text, delimiter, limit), Type.String);
}

export function Join(source: Variant, delimiter = " "): string {
  const array = requireArray(source);
  if (array.rank > 1) throw new BasicError(975, "Dimension specifications do not match.");
  let text = array.size > 0 ? toText(array.read(0)) : "";
  for (let offset = 1; offset < array.size; offset++) text += delimiter + toText(array.read(offset));
  return text;
}
