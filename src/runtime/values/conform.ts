import { BasicArray } from "./array.ts";
import { mismatch } from "./convert.ts";
import { convertedArray, elementTypeOf } from "./dim.ts";
import type { DeclaredType } from "./signature.ts";
import { Missing, type Variant } from "./variant.ts";

/**
 * The compiler relies on an array or record parameter getting just what it declares when the call comes from outside
 * Basic: from JavaScript, a script URL, a listener or a cell formula. Such callers pass each argument through this.
 */
export function conform(value: Variant, { elementType, record }: DeclaredType): Variant {
  if (value === Missing) return value;
  if (elementType === undefined) return record ? record.$share(value) : value;
  if (!(value instanceof BasicArray)) return mismatch("An array is needed.");
  return elementTypeOf(value) === (record ?? elementType) ? value : convertedArray(value, record ?? elementType);
}
