import { generalText } from "../../../number-format/general.ts";
import { type Locale, recognizeInput, US_ENGLISH } from "../../../number-format/index.ts";
import { ERROR, fail, FormulaError } from "../errors.ts";
import { Matrix } from "./matrix.ts";
import { Range, RangeList } from "./range.ts";
import type { Argument, Plain, Scalar } from "./value.ts";

/** Gives up on an error value. */
export function plain(value: Scalar): Plain {
  if (typeof value === "object" && value !== null) throw value;
  return value;
}

/** A number as formulas spell it, and as `&` joins it. */
export function numberText(value: number, decimalSeparator: string): string {
  if (Number.isSafeInteger(value)) return String(value);
  const magnitude = generalText(Math.abs(value), US_ENGLISH).replace(/E-(\d\d)$/, "E-0$1");
  return (value < 0 ? "-" : "") + magnitude.replace(".", decimalSeparator);
}

export function toText(value: Scalar, locale: Locale): string {
  if (typeof value === "number") return numberText(value, locale.decimalSeparator);
  return (plain(value) as string | null) ?? "";
}

/** Text counts if it could be typed into a cell as a number. */
export function toNumber(value: Scalar, locale: Locale): number {
  if (typeof value === "string") return recognizeInput(value, locale)?.value ?? fail(ERROR.value);
  return (plain(value) as number | null) ?? 0;
}

export function isGrid(value: Argument): value is Matrix | Range {
  return value instanceof Range || value instanceof Matrix;
}

export function toGrid(value: Argument): Matrix | Range {
  if (isGrid(value)) return value;
  if (value instanceof FormulaError) throw value;
  return value instanceof RangeList ? fail(ERROR.parameterList) : Matrix.ofColumn([value ?? null]);
}

export function toRange(value: Argument): Range {
  if (value instanceof FormulaError) throw value;
  return value instanceof Range ? value : fail(ERROR.parameterList);
}

export function rangesOf(value: Argument): readonly Range[] {
  return value instanceof RangeList ? value.ranges : [toRange(value)];
}
