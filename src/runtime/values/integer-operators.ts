/** `\`, `Mod` and the logical operators on Variants. They work on Longs, or on two Currency values. */
import { nonZero, textOperand } from "./arithmetic.ts";
import { toLong } from "./convert.ts";
import { Currency } from "./currency.ts";
import { ErrorCode, raise } from "./errors.ts";
import { asLong, Null, type Variant } from "./variant.ts";

interface Operator {
  readonly onLongs: (left: number, right: number) => number;
  readonly onUnits: (left: bigint, right: bigint) => bigint;
}

function compute(operator: Operator, left: Variant, right: Variant): Variant {
  if (left === Null || right === Null) return Null;
  if (typeof left === "string") textOperand();
  if (left instanceof Currency && right instanceof Currency) {
    return new Currency(operator.onUnits(left.units, right.units));
  }
  return asLong(operator.onLongs(toLong(left), toLong(right)));
}

const nonZeroUnits = (units: bigint): bigint => (units === 0n ? raise(ErrorCode.DivisionByZero) : units);

const INTEGER_DIVIDE: Operator = {
  onLongs: (left, right) => (left / nonZero(right)) | 0,
  onUnits: (left, right) => (left / nonZeroUnits(right)) * 10_000n,
};
const MODULO: Operator = {
  onLongs: (left, right) => (left % nonZero(right)) | 0,
  onUnits: (left, right) => left % nonZeroUnits(right),
};
const AND: Operator = { onLongs: (left, right) => left & right, onUnits: (left, right) => left & right };
const OR: Operator = { onLongs: (left, right) => left | right, onUnits: (left, right) => left | right };
const XOR: Operator = { onLongs: (left, right) => left ^ right, onUnits: (left, right) => left ^ right };

export const integerDivide = (left: Variant, right: Variant): Variant => compute(INTEGER_DIVIDE, left, right);
export const modulo = (left: Variant, right: Variant): Variant => compute(MODULO, left, right);

/** The same two, where nothing can tell a Long from a Double, so that the result needs no box. */
export function plainIntegerDivide(left: Variant, right: Variant): Variant {
  if (typeof left === "number" && typeof right === "number") return (toLong(left) / nonZero(toLong(right))) | 0;
  return integerDivide(left, right);
}

export function plainModulo(left: Variant, right: Variant): Variant {
  if (typeof left === "number" && typeof right === "number") return (toLong(left) % nonZero(toLong(right))) | 0;
  return modulo(left, right);
}

export function and(left: Variant, right: Variant): Variant {
  return typeof left === "boolean" && typeof right === "boolean" ? left && right : compute(AND, left, right);
}

export function or(left: Variant, right: Variant): Variant {
  return typeof left === "boolean" && typeof right === "boolean" ? left || right : compute(OR, left, right);
}

export function xor(left: Variant, right: Variant): Variant {
  return typeof left === "boolean" && typeof right === "boolean" ? left !== right : compute(XOR, left, right);
}

export function not(value: Variant): Variant {
  if (typeof value === "boolean") return !value;
  return value instanceof Currency ? new Currency(~value.units) : compute(XOR, value, -1);
}

export const eqv = (left: Variant, right: Variant): Variant => not(xor(left, right));
export const imp = (left: Variant, right: Variant): Variant => not(and(left, xor(left, right)));
