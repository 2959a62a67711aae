import { serialToJavaScript } from "../locale/calendar.ts";
import { BasicArray } from "../values/array.ts";
import { BasicObject } from "../values/object.ts";
import type { BasicRecord } from "../values/record.ts";
import { Type } from "../values/type.ts";
import { ErrorValue, Missing, NoValue, TypedNumber, type Variant } from "../values/variant.ts";
import { lowerBoundsOf } from "./matrix.ts";
import { javaScriptObjectFor } from "./objects.ts";

/** What a Variant is in JavaScript. An object's members are not known to the compiler, hence the `any`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Value = any;

/** What each array and record met so far has become. They can hold themselves. */
export type Seen = Map<object, unknown>;

/** A matrix becomes an array of rows. Every array starts at 0. */
function fromArray(array: BasicArray, seen: Seen): unknown[] {
  let offset = 0;
  const build = (dimension: number): unknown[] => {
    const list = new Array<unknown>(array.upperBound(dimension) - array.lowerBound(dimension) + 1);
    if (dimension === 1) seen.set(array, list);
    const holdsRows = dimension < array.rank;
    for (let at = 0; at < list.length; at++) {
      list[at] = holdsRows ? build(dimension + 1) : elementOf(array, offset++, seen);
    }
    return list;
  };
  const outermost = build(1);
  if (array.rank > 1 || array.lowerBound() !== 0)
    lowerBoundsOf.set(
      outermost,
      array.bounds.filter((_, at) => at % 2 === 0),
    );
  return outermost;
}

/** Only a date needs its box. */
export function elementOf(array: BasicArray, offset: number, seen: Seen): unknown {
  return toJavaScript(array.type === Type.Date ? array.read(offset) : array.load(offset), seen);
}

function fromRecord(record: BasicRecord, seen: Seen): object {
  const plain: Record<string, unknown> = {};
  seen.set(record, plain);
  for (const { name, field } of record.$fields()) plain[field!.key] = toJavaScript(record.$get(name), seen);
  return plain;
}

/** Null and Nothing are `null`, and Currency and Decimal are numbers. */
export function toJavaScript(value: Variant, seen?: Seen): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof TypedNumber) return value.type === Type.Date ? serialToJavaScript(value.value) : value.value;
  if (value instanceof NoValue) return value.type === Type.Null ? null : undefined;
  if (value instanceof ErrorValue) {
    return value === Missing ? undefined : Object.assign(new Error(`Error ${value.number}`), value);
  }
  if (seen?.has(value)) return seen.get(value);
  if (value instanceof BasicArray) return fromArray(value, seen ?? new Map<object, unknown>());
  if (!(value instanceof BasicObject)) return value.toNumber();
  // Told by shape, so that a program with no records carries no code for them.
  if ("$fields" in value) return fromRecord(value as BasicRecord, seen ?? new Map<object, unknown>());
  return javaScriptObjectFor(value);
}
