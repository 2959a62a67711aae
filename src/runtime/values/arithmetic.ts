/** `+ - * / ^ &` on Variants. Emitted code uses JavaScript's own operators where it knows the types. */
import { session } from "../session.ts";
import { finite, isDecimal, mismatch, toCurrency, toDouble, toDoubleVba, toText } from "./convert.ts";
import { Currency } from "./currency.ts";
import { ErrorCode, raise } from "./errors.ts";
import { pow } from "./pow.ts";
import { Type } from "./type.ts";
import { asDate, hasType, Null, TypedNumber, type Variant } from "./variant.ts";

type Operation = "plus" | "minus" | "times" | "over";

/** Guards a division of bare numbers. */
export function nonZero(divisor: number): number {
  return divisor === 0 ? raise(ErrorCode.DivisionByZero) : divisor;
}

export function textOperand(): never {
  return mismatch("Text cannot be this operand of an arithmetic operator. Convert it with Val or CDbl.");
}

function onDoubles(operation: Operation, left: number, right: number): number {
  if (operation === "plus") return finite(left + right);
  if (operation === "minus") return finite(left - right);
  return finite(operation === "times" ? left * right : left / nonZero(right));
}

function withDateType(operation: Operation, left: Variant, right: Variant, result: number): Variant {
  const dates = Number(hasType(left, Type.Date)) + Number(hasType(right, Type.Date));
  return (operation === "plus" && dates > 0) || (operation === "minus" && dates === 1) ? asDate(result) : result;
}

function compute(operation: Operation, left: Variant, right: Variant): Variant {
  if (left === Null || right === Null) return Null;
  if (typeof left === "string") return operation === "plus" ? left + toText(right) : textOperand();
  if (isDecimal(left)) return left[operation](left.convert(right));
  if (isDecimal(right)) return right.convert(left)[operation](right);
  if (left instanceof Currency || right instanceof Currency) return toCurrency(left)[operation](toCurrency(right));
  return withDateType(operation, left, right, onDoubles(operation, toDouble(left), toDouble(right)));
}

/** VBA reads text as a number when the other operand is one. */
function computeVba(operation: Operation, left: Variant, right: Variant): Variant {
  if ((typeof left === "string") === (typeof right === "string") || left === Null || right === Null) {
    return compute(operation, left, right);
  }
  if (left === undefined && operation === "plus") return right;
  if (right === undefined) return compute(operation, left, right);
  return withDateType(operation, left, right, onDoubles(operation, toDoubleVba(left), toDoubleVba(right)));
}

/** Lets boxed numbers, other than dates, take an operator's quick path. */
function unboxedUnlessDate(value: Variant): Variant {
  return value instanceof TypedNumber && value.type !== Type.Date ? value.value : value;
}

function computeBoxed(operation: Operation, left: Variant, right: Variant): Variant {
  const first = unboxedUnlessDate(left);
  const second = unboxedUnlessDate(right);
  return typeof first === "number" && typeof second === "number"
    ? onDoubles(operation, first, second)
    : compute(operation, first, right);
}

export function add(left: Variant, right: Variant): Variant {
  if (typeof left === "number" && typeof right === "number") return finite(left + right);
  return computeBoxed("plus", left, right);
}

export function subtract(left: Variant, right: Variant): Variant {
  if (typeof left === "number" && typeof right === "number") return finite(left - right);
  return computeBoxed("minus", left, right);
}

export function multiply(left: Variant, right: Variant): Variant {
  if (typeof left === "number" && typeof right === "number") return finite(left * right);
  return computeBoxed("times", left, right);
}

export function divide(left: Variant, right: Variant): Variant {
  if (typeof left === "number" && typeof right === "number") return finite(left / nonZero(right));
  return computeBoxed("over", left, right);
}

export function addVba(left: Variant, right: Variant): Variant {
  return typeof left === "string" || typeof right === "string" ? computeVba("plus", left, right) : add(left, right);
}

export function subtractVba(left: Variant, right: Variant): Variant {
  return typeof left === "string" || typeof right === "string"
    ? computeVba("minus", left, right)
    : subtract(left, right);
}

export function multiplyVba(left: Variant, right: Variant): Variant {
  return typeof left === "string" || typeof right === "string"
    ? computeVba("times", left, right)
    : multiply(left, right);
}

export function divideVba(left: Variant, right: Variant): Variant {
  return typeof left === "string" || typeof right === "string" ? computeVba("over", left, right) : divide(left, right);
}

/** `+` with a declared String on its right, which can be joined to text but not added to a number. */
export function addDeclaredText(left: Variant, right: string): Variant {
  if (left === Null) return Null;
  return typeof left === "string" ? left + right : textOperand();
}

/** Any other operator with a declared String on its right. */
export function refuseDeclaredText(left: Variant, _right: string): Variant {
  return left === Null ? Null : textOperand();
}

export function power(base: Variant, exponent: Variant): Variant {
  if (base === Null || exponent === Null) return Null;
  if (typeof base === "string") textOperand();
  if (base instanceof Currency || exponent instanceof Currency) {
    // LibreOffice converts both operands before it finds that it has no powers of Currency.
    toCurrency(base);
    toCurrency(exponent);
    raise(ErrorCode.InvalidCall);
  }
  return finite(pow(toDouble(base), session.compatibility ? toDoubleVba(exponent) : toDouble(exponent)));
}

export function negate(value: Variant): Variant {
  if (value instanceof Currency || isDecimal(value)) return compute("minus", 0, value);
  if (typeof value === "string") textOperand();
  return value === Null ? Null : -toDouble(value);
}

/** The negative of a declared True is a Boolean that shows as True and counts as 1. */
export function negateBoolean(value: boolean): Variant {
  return value && new TypedNumber(Type.Boolean, 1);
}

/** LibreOffice leaves the left operand as it is, number or not, when the right one is Empty. */
export function concat(first: Variant, ...rest: Variant[]): Variant {
  let result = first;
  for (const part of rest) {
    if (result === Null || part === Null) result = Null;
    else if (part !== undefined) result = toText(result) + toText(part);
  }
  return result;
}
