/**
 * Comparisons on Variants. A number is less than any text, unless either operand has a declared type: then both are
 * compared as text. Emitted code says so with `declared`.
 */
import { isDecimal, toDouble, toSingle, toText } from "./convert.ts";
import { Currency } from "./currency.ts";
import { ErrorCode, raise } from "./errors.ts";
import { BasicObject } from "./object.ts";
import { Type } from "./type.ts";
import { hasType, Null, TypedNumber, type Variant } from "./variant.ts";

const LESS = 1;
const EQUAL = 2;
const GREATER = 4;
/** Between two Nulls or two Empties every comparison holds, even `<>`. */
const ALL = 7;
const NONE = 0;

function orderOf<Value extends number | string | bigint>(left: Value, right: Value): number {
  return left < right ? LESS : left > right ? GREATER : left === right ? EQUAL : NONE;
}

function countsAsNumber(value: Variant): boolean {
  if (value instanceof TypedNumber) return value.type !== Type.Date;
  return value === undefined || typeof value === "number" || value instanceof Currency;
}

/** A boxed number is its bare value, except that a Single rounds the other operand. */
function unboxedUnlessSingle(value: Variant): Variant {
  return value instanceof TypedNumber && value.type !== Type.Single ? value.value : value;
}

function relation(left: Variant, right: Variant, declared: boolean): number {
  if (typeof left === "string" && typeof right === "string") return orderOf(left, right);
  const first = unboxedUnlessSingle(left);
  const second = unboxedUnlessSingle(right);
  return typeof first === "number" && typeof second === "number"
    ? orderOf(first, second)
    : mixedRelation(left, right, declared);
}

function mixedRelation(left: Variant, right: Variant, declared: boolean): number {
  if (left === Null || right === Null) return left === right ? ALL : NONE;
  if (left === undefined && right === undefined) return ALL;
  if (typeof left === "string" || typeof right === "string") {
    if (!declared && countsAsNumber(left)) return LESS;
    if (!declared && countsAsNumber(right)) return GREATER;
    return orderOf(toText(left), toText(right));
  }
  if (hasType(left, Type.Single) || hasType(right, Type.Single)) return orderOf(toSingle(left), toSingle(right));
  if (isDecimal(left) && isDecimal(right)) return orderOf(left.compare(right), 0);
  if (left instanceof Currency && right instanceof Currency) return orderOf(left.units, right.units);
  return orderOf(toDouble(left), toDouble(right));
}

export function equals(left: Variant, right: Variant, declared = false): boolean {
  if (typeof left === "number" && typeof right === "number") return left === right;
  if (typeof left === "string" && typeof right === "string") return left === right;
  return (relation(left, right, declared) & EQUAL) !== 0;
}

export function differs(left: Variant, right: Variant, declared = false): boolean {
  if (typeof left === "number" && typeof right === "number") return left !== right;
  if (typeof left === "string" && typeof right === "string") return left !== right;
  return (relation(left, right, declared) & (LESS | GREATER)) !== 0;
}

export function less(left: Variant, right: Variant, declared = false): boolean {
  if (typeof left === "number" && typeof right === "number") return left < right;
  return (relation(left, right, declared) & LESS) !== 0;
}

export function atMost(left: Variant, right: Variant, declared = false): boolean {
  if (typeof left === "number" && typeof right === "number") return left <= right;
  return (relation(left, right, declared) & (LESS | EQUAL)) !== 0;
}

export function greater(left: Variant, right: Variant, declared = false): boolean {
  if (typeof left === "number" && typeof right === "number") return left > right;
  return (relation(left, right, declared) & GREATER) !== 0;
}

export function atLeast(left: Variant, right: Variant, declared = false): boolean {
  if (typeof left === "number" && typeof right === "number") return left >= right;
  return (relation(left, right, declared) & (GREATER | EQUAL)) !== 0;
}

/** In VBA, Null makes the result Null, and a number meets text as text. */
function compareVba(left: Variant, right: Variant, wanted: number): Variant {
  if (left === Null || right === Null) return Null;
  if (left === undefined && right === undefined) return wanted === EQUAL;
  return (relation(left, right, true) & wanted) !== 0;
}

export const equalsVba = (left: Variant, right: Variant): Variant => compareVba(left, right, EQUAL);
export const differsVba = (left: Variant, right: Variant): Variant => compareVba(left, right, LESS | GREATER);
export const lessVba = (left: Variant, right: Variant): Variant => compareVba(left, right, LESS);
export const atMostVba = (left: Variant, right: Variant): Variant => compareVba(left, right, LESS | EQUAL);
export const greaterVba = (left: Variant, right: Variant): Variant => compareVba(left, right, GREATER);
export const atLeastVba = (left: Variant, right: Variant): Variant => compareVba(left, right, GREATER | EQUAL);

const isObject = (value: Variant): boolean => value === null || value instanceof BasicObject;

export function is(left: Variant, right: Variant): boolean {
  return left === right && isObject(left);
}

export function isVba(left: Variant, right: Variant): boolean {
  return isObject(left) && isObject(right) ? left === right : raise(ErrorCode.InvalidObjectUse);
}
