import { serialToJavaScript } from "../locale/calendar.ts";
import { BasicArray } from "../values/array.ts";
import { BasicObject } from "../values/object.ts";
import { BasicRecord } from "../values/record.ts";
import { Type } from "../values/type.ts";
import { ErrorValue, Missing, NoValue, TypedNumber, type Variant } from "../values/variant.ts";
import { javaScriptObjectFor } from "./objects.ts";

/** What a Variant is in JavaScript. An object's members are not known to the compiler, hence the `any`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Value = any;

type Seen = Map<object, unknown>;

/** A matrix becomes an array of rows. Every array starts at 0. */
function fromArray(array: BasicArray, seen: Seen): unknown[] {
  let offset = 0;
  const fill = (list: unknown[], dimension: number): unknown[] => {
    for (let index = array.lowerBound(dimension); index <= array.upperBound(dimension); index++) {
      list.push(dimension < array.rank ? fill([], dimension + 1) : toJavaScript(array.read(offset++), seen));
    }
    return list;
  };
  const outermost: unknown[] = [];
  seen.set(array, outermost);
  return fill(outermost, 1);
}

function fromRecord(record: BasicRecord, seen: Seen): object {
  const plain: Record<string, unknown> = {};
  seen.set(record, plain);
  for (const { name, field } of record.$table().members) plain[field!.key] = toJavaScript(record.$get(name), seen);
  return plain;
}

/** Null and Nothing are `null`, and Currency and Decimal are numbers. */
export function toJavaScript(value: Variant, seen?: Seen): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof TypedNumber) return value.type === Type.Date ? serialToJavaScript(value.value) : value.value;
  if (value instanceof NoValue) return value.type === Type.Null ? null : undefined;
  if (value instanceof ErrorValue)
    return value === Missing ? undefined : Object.assign(new Error(`Error ${value.number}`), value);
  if (seen?.has(value)) return seen.get(value);
  if (value instanceof BasicArray) return fromArray(value, seen ?? new Map<object, unknown>());
  if (value instanceof BasicRecord) return fromRecord(value, seen ?? new Map<object, unknown>());
  return value instanceof BasicObject ? javaScriptObjectFor(value) : value.toNumber();
}
