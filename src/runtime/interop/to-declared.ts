/** Conversions for parameters and fields that are declared as arrays or records. */
import { BasicArray } from "../values/array.ts";
import { mismatch } from "../values/convert.ts";
import { newArray } from "../values/dim.ts";
import type { Slot } from "../values/member-table.ts";
import type { BasicRecord, RecordClass } from "../values/record.ts";
import type { DeclaredType } from "../values/signature.ts";
import { Type } from "../values/type.ts";
import type { Variant } from "../values/variant.ts";
import { toScalar } from "./call.ts";
import { lowerBoundsOf } from "./matrix.ts";
import { type Crossing, fill, isList, type List, shapeOf } from "./to-basic.ts";
import { toJavaScript } from "./to-javascript.ts";

/** Only an array that holds itself is nested so deep. */
const MAXIMUM_RANK = 32;

type Plain = Record<string, unknown>;

/** Gives a field's value to the caller if Basic replaced it, or changed within it what the caller had left out. */
function watchField(record: BasicRecord, field: Slot, plain: Plain, key: string, crossing: Crossing): void {
  const holder = record as unknown as Record<string, Variant>;
  const before = holder[field.key];
  const content = (): string => JSON.stringify(toJavaScript(before));
  const isOwnedByBasic = plain[key] === undefined && (field.elementType !== undefined || field.record !== undefined);
  const contentBefore = isOwnedByBasic ? content() : undefined;
  crossing.writeBacks.push(() => {
    if (holder[field.key] === before && (!isOwnedByBasic || content() === contentBefore)) return;
    Reflect.set(plain, key, toJavaScript(record.$get(field.name ?? field.key), crossing.origins));
  });
}

/** Keys match in any letter case. A field that `value` lacks keeps its initial value. */
function fillRecord(record: BasicRecord, value: unknown, crossing: Crossing): BasicRecord {
  if (typeof value !== "object" || isList(value)) {
    return mismatch(`An object with the fields of ${(record.constructor as RecordClass).$name} is needed.`);
  }
  const plain = value as Plain;
  const keys = new Map(Object.keys(plain).map((key) => [key.toLowerCase(), key]));
  crossing.origins.set(record, plain);
  for (const { name, field } of record.$fields()) {
    const key = keys.get(field!.key.toLowerCase()) ?? keys.get(name.toLowerCase()) ?? field!.key;
    if (plain[key] !== undefined) record.$set(name, toDeclared(plain[key], field!, crossing, record.$get(name)));
    watchField(record, field!, plain, key, crossing);
  }
  return record;
}

/** Rows of a typed array make a matrix. A Variant array can hold arrays, so there they stay what they are. */
function lowerBoundsFor(value: List, { elementType }: DeclaredType, replaced: Variant): readonly number[] {
  if (replaced instanceof BasicArray && replaced.rank > 0) return replaced.bounds.filter((_, at) => at % 2 === 0);
  const known = lowerBoundsOf.get(value);
  if (known) return known;
  const bounds = [0];
  if (elementType === Type.Variant) return bounds;
  for (let row = value[0]; isList(row) && bounds.length < MAXIMUM_RANK; row = row[0]) bounds.push(0);
  return bounds;
}

function toArray(value: List, declared: DeclaredType, crossing: Crossing, replaced: Variant): BasicArray {
  const { elementType: type = Type.Variant, record } = declared;
  const [bounds, rows] = shapeOf(value, lowerBoundsFor(value, declared, replaced));
  const array = newArray(record ?? type, bounds);
  crossing.origins.set(array, value);
  const element = { type, elementType: undefined, record: undefined };
  const store = (offset: number, item: unknown): void => {
    if (type === Type.Double && Number.isFinite(item)) array.store(offset, item as number);
    else if (record && item !== null) fillRecord(array.load(offset) as BasicRecord, item, crossing);
    else array.write(offset, toScalar(item, element, crossing));
  };
  fill(array, rows, store, crossing);
  return array;
}

/** The Variant in the shape that is declared. An array keeps the lower bounds of the one that it replaces. */
export function toDeclared(value: unknown, declared: DeclaredType, crossing: Crossing, replaced?: Variant): Variant {
  if (declared.elementType !== undefined) {
    return isList(value) ? toArray(value, declared, crossing, replaced) : mismatch("An array is needed.");
  }
  if (declared.record && value !== null) return fillRecord(declared.record.$create(), value, crossing);
  return toScalar(value, declared, crossing);
}
