import { serialFromJavaScript } from "../locale/calendar.ts";
import { type BasicArray, ValueArray } from "../values/array.ts";
import { mismatch } from "../values/convert.ts";
import { Type } from "../values/type.ts";
import { asDate, Null, type Variant } from "../values/variant.ts";
import { lowerBoundsOf } from "./matrix.ts";
import { basicObjectFor } from "./objects.ts";
import { elementOf, type Seen } from "./to-javascript.ts";

export type List = ArrayLike<unknown>;

/** The arrays and records of one call. Basic shares them with a callee, so what it changes goes back to the caller. */
export class Crossing {
  readonly converted = new Map<object, BasicArray>();
  /** The caller's object for each of Basic's. */
  readonly origins: Seen = new Map();
  readonly writeBacks: (() => void)[] = [];
}

/** By its tag, so that a date from another realm counts. */
function isDate(value: unknown): value is Date {
  return Object.prototype.toString.call(value) === "[object Date]";
}

export function isList(value: unknown): value is List {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** The bounds of nested lists, and the innermost lists in order. */
export function shapeOf(value: List, lowerBounds: readonly number[]): [bounds: number[], rows: List[]] {
  const bounds: number[] = [];
  let rows = [value];
  for (const lower of lowerBounds) {
    if (bounds.length > 0) rows = rows.flatMap((row) => Array.from(row) as List[]);
    const length = rows[0]?.length ?? 0;
    if (!rows.every((row) => isList(row) && row.length === length)) mismatch("A matrix needs rows of one length.");
    bounds.push(lower, lower + length - 1);
  }
  return [bounds, rows];
}

/** Stores each item of `rows` with `store`, and arranges for the elements that Basic changes to go back. */
export function fill(
  array: BasicArray,
  rows: readonly List[],
  store: (offset: number, item: unknown) => void,
  crossing: Crossing,
): void {
  const width = rows[0]?.length ?? 0;
  const before = new Array<Variant>(array.size);
  for (let offset = 0, row = 0; row < rows.length; row++) {
    const items = rows[row]!;
    for (let column = 0; column < width; column++, offset++) {
      store(offset, items[column]);
      before[offset] = array.load(offset);
    }
  }
  crossing.writeBacks.push(() => {
    for (let offset = 0; offset < before.length; offset++) {
      if (array.load(offset) === before[offset]) continue;
      const row = rows[Math.floor(offset / width)] as unknown[];
      if (Object.isExtensible(row)) row[offset % width] = elementOf(array, offset, crossing.origins);
    }
  });
}

function toVariantArray(value: List, crossing: Crossing): BasicArray {
  const [bounds, rows] = shapeOf(value, lowerBoundsOf.get(value) ?? [0]);
  const array = new ValueArray(Type.Variant, bounds);
  crossing.converted.set(value, array);
  crossing.origins.set(array, value);
  fill(array, rows, (offset, item) => array.store(offset, toBasic(item, crossing)), crossing);
  return array;
}

/** Any JavaScript value as a Variant. `undefined` is Empty and `null` is Null. */
export function toBasic(value: unknown, crossing?: Crossing): Variant {
  switch (typeof value) {
    case "undefined":
    case "string":
    case "boolean":
      return value;
    case "number":
    case "bigint":
      return Number.isFinite(Number(value)) ? Number(value) : mismatch(`Basic has no number ${value}.`);
    case "symbol":
      return mismatch("Basic has no symbols.");
  }
  if (value === null) return Null;
  if (isList(value)) return crossing?.converted.get(value) ?? toVariantArray(value, crossing ?? new Crossing());
  if (!isDate(value)) return basicObjectFor(value as object);
  return Number.isNaN(value.getTime()) ? mismatch("The date is invalid.") : asDate(serialFromJavaScript(value));
}
