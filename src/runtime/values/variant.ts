import type { BasicArray } from "./array.ts";
import type { Currency } from "./currency.ts";
import type { Decimal } from "./decimal.ts";
import type { BasicObject } from "./object.ts";
import { Type, type TypeCode } from "./type.ts";

/** Any Basic value. `undefined` is Empty, `null` is Nothing and a bare number is a Double. */
export type Variant =
  | undefined
  | null
  | number
  | string
  | boolean
  | TypedNumber
  | Currency
  | Decimal
  | ErrorValue
  | NoValue
  | BasicArray
  | BasicObject;

/** A Byte, Integer, Long, Single or Date inside a Variant. Outside one, each is a bare number. */
export class TypedNumber {
  declare readonly type: TypeCode;
  declare readonly value: number;

  constructor(type: TypeCode, value: number) {
    this.type = type;
    this.value = value;
  }
}

/** What `CVErr` gives. */
export class ErrorValue {
  readonly number: number;

  constructor(number: number) {
    this.number = number;
  }
}

/** A value that no conversion accepts. */
export class NoValue {
  readonly type: typeof Type.Null | typeof Type.Void;

  constructor(type: NoValue["type"]) {
    this.type = type;
  }
}

export const Null: NoValue = /* @__PURE__ */ new NoValue(1);
/** The result of a Sub. */
export const Void: NoValue = /* @__PURE__ */ new NoValue(24);
/** An argument that was left out. */
export const Missing: ErrorValue = /* @__PURE__ */ new ErrorValue(448);

const CACHE_SIZE = 4096;
const CACHE_OFFSET = 128;
type BoxCache = (TypedNumber | undefined)[];
const integers: BoxCache = /* @__PURE__ */ new Array<undefined>(CACHE_SIZE);
const longs: BoxCache = /* @__PURE__ */ new Array<undefined>(CACHE_SIZE);

/** Small whole numbers share their boxes, so that loops over them allocate nothing. */
function boxWhole(cache: BoxCache, type: TypeCode, value: number): TypedNumber {
  const slot = value + CACHE_OFFSET;
  if (slot < 0 || slot >= CACHE_SIZE) return new TypedNumber(type, value);
  return (cache[slot] ??= new TypedNumber(type, value));
}

// These take a number that is already within the type's range.
export const asInteger = (value: number): TypedNumber => boxWhole(integers, Type.Integer, value);
export const asLong = (value: number): TypedNumber => boxWhole(longs, Type.Long, value);
export const asByte = (value: number): TypedNumber => new TypedNumber(Type.Byte, value);
export const asSingle = (value: number): TypedNumber => new TypedNumber(Type.Single, value);
export const asDate = (serial: number): TypedNumber => new TypedNumber(Type.Date, serial);

/** The Variant for what a variable of `type` holds. */
export function box(stored: Variant, type: TypeCode): Variant {
  if (typeof stored !== "number" || type === Type.Double || type === Type.Variant) return stored;
  if (type === Type.Integer) return asInteger(stored);
  return type === Type.Long ? asLong(stored) : new TypedNumber(type, stored);
}

export function hasType(value: Variant, type: TypeCode): boolean {
  return value instanceof TypedNumber && value.type === type;
}
