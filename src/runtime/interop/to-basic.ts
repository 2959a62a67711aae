import { serialFromJavaScript } from "../locale/calendar.ts";
import { arrayOf, type BasicArray } from "../values/array.ts";
import { mismatch } from "../values/convert.ts";
import { newArray } from "../values/dim.ts";
import type { BasicRecord, RecordClass } from "../values/record.ts";
import type { DeclaredType } from "../values/signature.ts";
import { Type } from "../values/type.ts";
import { asDate, Null, type Variant } from "../values/variant.ts";
import { basicObjectFor } from "./objects.ts";

/** Any JavaScript value as a Variant. `undefined` is Empty and `null` is Null. */
export function toBasic(value: unknown): Variant {
  switch (typeof value) {
    case "undefined":
    case "string":
    case "boolean":
      return value;
    case "number":
    case "bigint":
      return Number.isFinite(Number(value)) ? Number(value) : mismatch(`Basic has no number ${value}.`);
    case "symbol":
      return mismatch("A symbol cannot be handed to Basic.");
  }
  if (value === null) return Null;
  if (isList(value)) return arrayOf(Array.from(value, toBasic));
  if (!isDate(value)) return basicObjectFor(value as object);
  return Number.isNaN(value.getTime()) ? mismatch("The date is invalid.") : asDate(serialFromJavaScript(value));
}

/** By its tag, so that a date from another realm counts. */
function isDate(value: unknown): value is Date {
  return Object.prototype.toString.call(value) === "[object Date]";
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

function toRecord(value: unknown, record: RecordClass): BasicRecord | null {
  if (value === null) return null;
  if (typeof value !== "object") return mismatch(`An object with the fields of ${record.$name} is needed.`);
  const made = record.$create();
  for (const [key, item] of Object.entries(value)) {
    const field = made.$table().find(key)?.field;
    if (field && item !== undefined) made.$set(key, toDeclared(item, field));
  }
  return made;
}

/** Rows of a typed array make a matrix. A Variant array can hold arrays, so there they stay what they are. */
function toArray(value: ArrayLike<unknown>, { elementType = Type.Variant, record }: DeclaredType): BasicArray {
  const bounds: number[] = [];
  let items: unknown[] = [value];
  do {
    const { length } = items[0] as ArrayLike<unknown>;
    if (!items.every((row) => isList(row) && row.length === length))
      mismatch("The rows of a matrix must be equally long.");
    bounds.push(0, length - 1);
    items = items.flatMap((row) => Array.from(row as ArrayLike<unknown>));
  } while (elementType !== Type.Variant && isList(items[0]));
  const array = newArray(record ?? elementType, bounds);
  items.forEach((item, offset) =>
    array.write(offset, toDeclared(item, { type: elementType, elementType: undefined, record })),
  );
  return array;
}

/** The Variant for a parameter or field, in the shape that it declares. */
export function toDeclared(value: unknown, declared: DeclaredType): Variant {
  if (declared.elementType !== undefined)
    return isList(value) ? toArray(value, declared) : mismatch("An array is needed.");
  if (declared.record) return toRecord(value, declared.record);
  return value === null && declared.type === Type.Object ? null : toBasic(value);
}
