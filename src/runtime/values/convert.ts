/** The conversions of assignment. Each gives the bare value that a variable of its type holds. */
import { dateToText, parseDate } from "../locale/date-text.ts";
import { currentLocale } from "../locale/locale.ts";
import { numberToText, scanNumber, SINGLE_DECIMALS } from "../locale/number-text.ts";
import { session } from "../session.ts";
import { Currency } from "./currency.ts";
import { ErrorCode, raise } from "./errors.ts";
import { BasicObject } from "./object.ts";
import { Type, type TypeCode } from "./type.ts";
import { ErrorValue, Missing, NoValue, TypedNumber, type Variant } from "./variant.ts";
import type { BasicArray } from "./array.ts";
import type { Decimal } from "./decimal.ts";

export function mismatch(hint?: string): never {
  return raise(ErrorCode.TypeMismatch, undefined, hint);
}

function notAScalar(): never {
  return raise(ErrorCode.ObjectNotSet, undefined, "An array or Nothing was used where a number or text is needed.");
}

/** Raises the error for an argument that was left out. */
export function present<Value>(value: Value | ErrorValue): Value {
  return value === Missing ? raise(ErrorCode.NotOptional) : (value as Value);
}

/** A built-in takes an argument that was left out as the error value 448, and goes on. */
export function missingAsError(value: Variant): Variant {
  return value === Missing ? new ErrorValue(Missing.number) : value;
}

const overflow = (): never => raise(ErrorCode.Overflow);

export function finite(value: number): number {
  return value - value === 0 ? value : overflow();
}

/** Told apart by shape, because arrays convert their elements and so import this file. */
function isArray(value: object): value is BasicArray {
  return "bounds" in value && !(value instanceof BasicObject);
}

/** Told apart by shape, so that only a program with `CDec` carries the class. */
export function isDecimal(value: Variant): value is Decimal {
  return typeof value === "object" && value !== null && "digits" in value && !(value instanceof BasicObject);
}

function otherToDouble(value: Exclude<Variant, number>): number {
  if (value instanceof TypedNumber) return value.value;
  switch (typeof value) {
    case "undefined":
      return 0;
    case "boolean":
      return value ? -1 : 0;
    case "string":
      return scanNumber(value)?.value ?? 0;
  }
  if (value === null || isArray(value)) return notAScalar();
  if (value instanceof BasicObject) return toDouble(value.$value());
  if (value instanceof ErrorValue) return present<ErrorValue>(value).number;
  return value instanceof NoValue ? mismatch("Null has no value.") : value.toNumber();
}

/** Text that is no number is 0. */
export function toDouble(value: Variant): number {
  return typeof value === "number" ? value : otherToDouble(value);
}

/** Text must start with a number. */
export function toDoubleVba(value: Variant): number {
  if (typeof value !== "string") return toDouble(value);
  const scanned = scanNumber(value);
  return scanned && scanned.length > 0 ? scanned.value : mismatch(`"${value}" is not a number.`);
}

/** Rounds half away from zero, but cuts a Currency. */
function toWhole(value: Variant, lowest: number, highest: number): number {
  const number = toDouble(value);
  const whole = Math.trunc(value instanceof Currency ? number : number < 0 ? number - 0.5 : number + 0.5);
  return whole >= lowest && whole <= highest ? whole | 0 : raise(ErrorCode.Overflow);
}

const roundToLong = (value: Variant): number => toWhole(value, -2_147_483_648, 2_147_483_647);
const roundToInteger = (value: Variant): number => toWhole(value, -32_768, 32_767);

// The quick paths are kept as short as can be, because the engine inlines only so much into each function.
export function toLong(value: Variant): number {
  return typeof value === "number" && (value | 0) === value ? value | 0 : roundToLong(value);
}

export function toInteger(value: Variant): number {
  return typeof value === "number" && (value << 16) >> 16 === value ? value | 0 : roundToInteger(value);
}

/** LibreOffice refuses a negative number even where it would round to 0. */
export function toByte(value: Variant): number {
  if (typeof value === "number" && (value & 255) === value) return value | 0;
  const number = toDouble(value);
  return number < 0 ? raise(ErrorCode.Overflow) : toWhole(value instanceof Currency ? value : number, 0, 255);
}

export function toSingle(value: Variant): number {
  return finite(Math.fround(toDouble(value)));
}

/** LibreOffice reads this text with a full stop and commas in every locale, and refuses anything else in it. */
function textToCurrency(text: string): Currency {
  return Currency.fromDigits(text.trim().replace(/(\d),/g, "$1")) ?? mismatch(`"${text}" is not an amount.`);
}

export function toCurrency(value: Variant): Currency {
  if (value instanceof Currency) return value;
  if (typeof value === "string") return textToCurrency(value);
  return isDecimal(value) ? Currency.fromDigits(String(value))! : Currency.fromNumber(toDouble(value));
}

export function toDate(value: Variant): number {
  if (typeof value !== "string") return toDouble(value);
  return value === "" ? 0 : (parseDate(value) ?? mismatch(`"${value}" is not a date.`));
}

/** Outside VBA, LibreOffice takes blanks alone, and a sign alone, as the number 0. */
export function isNumberText(text: string): boolean {
  if (text === "") return false;
  return scanNumber(text)?.length === text.length || (!session.compatibility && /^[ \t]*[+-]?$/.test(text));
}

function textToBoolean(text: string): boolean {
  const word = text.toLowerCase();
  if (word === "true" || word === "false") return word === "true";
  return text === "" || isNumberText(text) ? toDouble(text) !== 0 : mismatch(`"${text}" is neither True nor False.`);
}

export function toBoolean(value: Variant): boolean {
  if (typeof value === "boolean") return value;
  return typeof value === "string" ? textToBoolean(value) : toDouble(value) !== 0;
}

/** VBA's conditions take Null as false. */
export function toConditionVba(value: Variant): boolean {
  return !(value instanceof NoValue) && toBoolean(value);
}

export const singleToText = (value: number): string => numberToText(value, SINGLE_DECIMALS);

function bytesToText(bytes: BasicArray): string {
  let text = "";
  for (let offset = 0; offset < bytes.size; offset += 2) {
    const high = offset + 1 < bytes.size ? (bytes.load(offset + 1) as number) : 0;
    text += String.fromCharCode((bytes.load(offset) as number) + high * 256);
  }
  return text;
}

export function toText(value: Variant): string {
  return typeof value === "string" ? value : otherToText(value);
}

function otherToText(value: Exclude<Variant, string>): string {
  switch (typeof value) {
    case "number":
      return numberToText(value);
    case "undefined":
      return "";
    case "boolean":
      return value ? "True" : "False";
  }
  if (value instanceof TypedNumber) {
    if (value.type === Type.Date) return dateToText(value.value);
    if (value.type === Type.Boolean) return "True";
    return value.type === Type.Single ? singleToText(value.value) : String(value.value);
  }
  if (value === null) return notAScalar();
  if (value instanceof BasicObject) return toText(value.$value());
  if (isArray(value)) return value.type === Type.Byte ? bytesToText(value) : notAScalar();
  if (value instanceof ErrorValue) return `Error ${present<ErrorValue>(value).number}`;
  if (value instanceof NoValue) return mismatch("Null has no text.");
  return value instanceof Currency ? String(value) : String(value).replace(".", currentLocale().decimalSeparator);
}

/** An Object variable also takes an array. */
export function toObject(value: Variant): BasicObject | BasicArray | null {
  return (value as BasicObject | undefined)?.$isObject ? (value as BasicObject) : otherToObject(value);
}

function otherToObject(value: Variant): BasicArray | null {
  if (value === null || (typeof value === "object" && isArray(value))) return value;
  return raise(ErrorCode.ObjectNotSet, undefined, "A number, text or Empty was used where an object is needed.");
}

/** What an assignment stores: UNO structs are values, and are copied. */
export function copyOf<Value extends Variant>(value: Value): Value {
  return value instanceof BasicObject ? (value.$copy() as Value) : value;
}

let coerceToDate = (value: Variant): number =>
  typeof value === "string" ? raise(ErrorCode.NotImplemented, undefined, "useDates was not called.") : toDouble(value);

/** A module that declares a Date calls this. Reading dates is much code, which other programs' bundles are spared. */
export function useDates(): void {
  coerceToDate = toDate;
}

/** The conversion for a type that is known only at run time. */
export function coerce(value: Variant, type: TypeCode): Variant {
  switch (type) {
    case Type.Integer:
      return toInteger(value);
    case Type.Long:
      return toLong(value);
    case Type.Single:
      return toSingle(value);
    case Type.Double:
      return session.vba ? toDoubleVba(value) : toDouble(value);
    case Type.Currency:
      return toCurrency(value);
    case Type.Date:
      return coerceToDate(value);
    case Type.String:
      return toText(value);
    case Type.Object:
      return toObject(value);
    case Type.Boolean:
      return toBoolean(value);
    case Type.Byte:
      return toByte(value);
    default:
      return value;
  }
}

/** What a variable of `type` holds at first. */
export function initialValue(type: TypeCode): Variant {
  return type === Type.Object ? null : coerce(undefined, type);
}
