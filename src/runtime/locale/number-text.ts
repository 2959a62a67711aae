import { currentLocale } from "./locale.ts";

const SIGNIFICANT_DIGITS = 15;
const DOUBLE_DECIMALS = 17;
export const SINGLE_DECIMALS = 9;
// `Str`, and `Format` with no picture, show fewer.
export const SHORT_DOUBLE_DECIMALS = 14;
export const SHORT_SINGLE_DECIMALS = 6;

/**
 * The magnitude's digits, with no zeros at their end, and the power of ten of the first. `count` says how many are
 * wanted for that power. LibreOffice rounds the shortest digits that identify the number, not its exact binary value.
 */
export function roundedDigits(
  value: number,
  count: (exponent: number) => number,
): { digits: string; exponent: number } {
  const [mantissa, power] = Math.abs(value).toExponential().split("e") as [string, string];
  let exponent = Number(power);
  let digits = mantissa.replace(".", "");
  const wanted = Math.min(SIGNIFICANT_DIGITS, count(exponent));
  if (digits.length > wanted) {
    digits = String(wanted < 0 ? 0 : Number(digits.slice(0, wanted)) + (digits[wanted]! >= "5" ? 1 : 0));
    exponent += digits.length - wanted;
  }
  return { digits: digits.replace(/0+$/, ""), exponent };
}

/** A number as Basic shows it. `decimals` limits the places after the separator. */
export function numberToText(value: number, decimals = DOUBLE_DECIMALS, separator?: string): string {
  if (Number.isSafeInteger(value)) return Object.is(value, -0) ? "-0" : String(value);
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "NaN" : value < 0 ? "-INF" : "INF";
  // JavaScript's own digits serve where none has to go.
  const own = String(value);
  const ownPoint = own.indexOf(".");
  if (ownPoint > 0 && own.length <= SIGNIFICANT_DIGITS + 1 && own.length - ownPoint <= decimals && !own.includes("e")) {
    const shown = separator ?? currentLocale().decimalSeparator;
    return shown === "." ? own : own.replace(".", shown);
  }
  const scientific = Math.abs(value) >= 1e15 || Math.abs(value) < 1e-14;
  const { digits, exponent } = roundedDigits(value, (power) => decimals + 1 + (scientific ? 0 : power));
  if (digits === "") return value < 0 ? "-0" : "0";

  const point = scientific ? 1 : exponent + 1;
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, "0") : "0";
  const fraction = point > 0 ? digits.slice(point) : "0".repeat(-point) + digits;
  return (
    (value < 0 ? "-" : "") +
    whole +
    (fraction === "" ? "" : (separator ?? currentLocale().decimalSeparator) + fraction) +
    (scientific ? `E${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(3, "0")}` : "")
  );
}

/** The value of digits with at most a minus and one separator, few enough to be exact. NaN for any other text. */
export function plainDecimal(text: string, separator = currentLocale().decimalSeparator): number {
  if (text.length > SIGNIFICANT_DIGITS) return NaN;
  const isNegative = text[0] === "-";
  let digits = 0;
  let divisor = 0;
  let endsInDigit = false;
  for (let at = isNegative ? 1 : 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    endsInDigit = digit >= 0 && digit <= 9;
    if (endsInDigit) {
      digits = digits * 10 + digit;
      divisor *= 10;
    } else if (text[at] === separator && divisor === 0) divisor = 1;
    else return NaN;
  }
  return endsInDigit ? (isNegative ? -digits : digits) / (divisor || 1) : NaN;
}

export interface ScannedNumber {
  readonly value: number;
  /** The number as JavaScript writes it, for the exact types. Absent where `value` is exact enough. */
  readonly digits?: string;
  /** How much of the text was read, with the blanks around the number. 0 where it starts with no number. */
  readonly length: number;
}

function scanRadix(text: string): ScannedNumber | undefined {
  const found = /^[ \t]*([+-]?)&(?:H([0-9A-F]*)|O([0-7]*))(?![0-9A-Z])[ \t]*/i.exec(text);
  if (!found) return undefined;
  const unsigned = Number(found[2] === undefined ? `0o0${found[3]}` : `0x0${found[2]}`);
  if (unsigned > 0xffff_ffff) return undefined;
  const bits = unsigned | 0;
  const value = found[1] === "-" ? -bits : bits;
  return { value, length: found[0].length };
}

/** Reads the number at the start of `text` by the locale's rules. Undefined where that number is malformed. */
export function scanNumber(text: string): ScannedNumber | undefined {
  const plain = plainDecimal(text);
  return Number.isNaN(plain) ? scanAny(text) : { value: plain, length: text.length };
}

function scanAny(text: string): ScannedNumber | undefined {
  if (/^[ \t]*[+-]?&/.test(text)) return scanRadix(text);
  const { decimalSeparator, groupSeparator } = currentLocale();
  const isDigit = (character = ""): boolean => character >= "0" && character <= "9";
  let position = /^[ \t]*[+-]?/.exec(text)![0].length;
  if (!isDigit(text[position]) && !(text[position] === decimalSeparator && isDigit(text[position + 1]))) {
    return { value: 0, length: 0 };
  }

  let digits = text[position - 1] === "-" ? "-" : "";
  for (; position < text.length; position++) {
    const character = text[position]!;
    if (isDigit(character)) digits += character;
    else if (character === decimalSeparator) digits += ".";
    else if ("DEde".includes(character)) digits += "e";
    else if ("+-".includes(character) && digits.endsWith("e")) digits += character;
    else if (character === groupSeparator) digits += ",";
    else break;
  }
  // A group separator counts only between two digits before the decimal point.
  digits = digits.replace(/^[-\d,]*\d/, (whole) => whole.replace(/,(?=\d)/g, ""));
  const value = Number(digits);
  if (!Number.isFinite(value)) return undefined;
  return { value, digits, length: position + /^[%!&#]?[ \t]*/.exec(text.slice(position))![0].length };
}
