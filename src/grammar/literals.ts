/** The values of numbers, dates, strings and names, from their text. */
import type { IToken } from "chevrotain";
import type { Message } from "../diagnostics/diagnostic.ts";
import { syntaxMessages } from "./messages.ts";
import type { Identifier, NumberType, TypeSuffix } from "./syntax.ts";
import { endOf } from "./tokens.ts";

export interface NumberValue {
  readonly value: number;
  readonly type: NumberType;
  readonly digits: string;
}

const SUFFIX_TYPES: Readonly<Record<string, NumberType>> = {
  "%": "Integer",
  "&": "Long",
  "!": "Single",
  "#": "Double",
  "@": "Currency",
};
const LARGEST_INTEGER = 0x7fff;
const LARGEST_LONG = 0x7fffffff;
const LARGEST_CURRENCY = 922_337_203_685_477.6;
const MILLISECONDS_PER_DAY = 86_400_000;
const SECONDS_PER_DAY = 86_400;
const SERIAL_OF_1970 = 25_569;

function suffixOf(text: string): TypeSuffix | undefined {
  const last = text[text.length - 1]!;
  return "%&!#@$".includes(last) ? (last as TypeSuffix) : undefined;
}

function toSixteenBits(value: number): number {
  return (value << 16) >> 16;
}

function smallestType(wholeNumber: number): NumberType {
  if (wholeNumber === toSixteenBits(wholeNumber)) return "Integer";
  return Math.abs(wholeNumber + 0.5) <= LARGEST_LONG + 0.5 ? "Long" : "Double";
}

/** LibreOffice cuts a literal down to its suffix without complaint: `1.5%` is 1 and `40000%` is -25536. */
function fitToType(value: number, type: NumberType): number {
  if (type === "Integer") return toSixteenBits(value);
  if (type === "Long") return value > LARGEST_LONG ? -LARGEST_LONG - 1 : Math.trunc(value);
  return type === "Single" ? Math.fround(value) : value;
}

/** `&H` and `&O` give bit patterns: `&HFFFF` is -1, unless a suffix makes it a Long. */
function readBits(text: string, digits: string, declared: NumberType | undefined): NumberValue | Message {
  const bits = Number(`0${digits[1] === "h" || digits[1] === "H" ? "x" : "o"}0${digits.slice(2)}`);
  if (Number.isNaN(bits)) return syntaxMessages.malformedNumber(text);
  if (bits > (declared === "Integer" ? 0xffff : 0xffffffff)) return syntaxMessages.numberTooLarge(text);
  const isShort = declared !== "Long" && bits > LARGEST_INTEGER && bits <= 0xffff;
  const value = isShort ? toSixteenBits(bits) : bits | 0;
  return { value, type: declared ?? smallestType(value), digits: String(value) };
}

export function readNumber(text: string): NumberValue | Message {
  const suffix = suffixOf(text);
  if (suffix === "$") return syntaxMessages.malformedNumber(text);
  const declared = suffix && SUFFIX_TYPES[suffix];
  const written = suffix ? text.slice(0, -1) : text;
  if (written.startsWith("&")) return readBits(text, written, declared);

  const digits = written.replace(/d/i, "E");
  const exact = Number(digits);
  if (Number.isNaN(exact)) return syntaxMessages.malformedNumber(text);
  const type = declared ?? (/\D/.test(digits) ? "Double" : smallestType(exact));
  const value = fitToType(exact, type);
  const overflows = exact === Infinity || value > (type === "Currency" ? LARGEST_CURRENCY : Number.MAX_VALUE);
  return overflows ? syntaxMessages.numberTooLarge(text) : { value, type, digits };
}

/** The day's serial number, or NaN where the calendar has no such day. */
function readDay(text: string): number {
  const match = /(\d+)[-/](\d+)[-/](\d+)/.exec(text);
  if (!match) return 0;
  const [, first = "", second = "", third = ""] = match;
  const [yearText, month, day] = first.length > 2 ? [first, +second, +third] : [third, +first, +second];
  let year = Number(yearText);
  if (yearText.length <= 2) year += year < 30 ? 2000 : 1900;
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  if (date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day) return NaN;
  return date.getTime() / MILLISECONDS_PER_DAY + SERIAL_OF_1970;
}

/** The fraction of a day, or NaN where the clock has no such time. */
function readTime(text: string): number {
  const match = /(\d+):(\d+)(?::(\d+))? ?([ap])?/.exec(text.toLowerCase());
  if (!match) return 0;
  const [, hours = "", minutes = "", seconds = "0", half] = match;
  if (+hours > (half ? 12 : 23) || +minutes > 59 || +seconds > 59) return NaN;
  const hour = half ? (+hours % 12) + (half === "p" ? 12 : 0) : +hours;
  return (hour * 3600 + +minutes * 60 + +seconds) / SECONDS_PER_DAY;
}

/** A date literal is month first or ISO in every locale. LibreOffice refuses a time in it; here it is accepted. */
export function readDate(text: string): NumberValue | Message {
  const value = readDay(text) + readTime(text);
  return Number.isNaN(value) ? syntaxMessages.invalidDate(text) : { value, type: "Double", digits: String(value) };
}

export function readString(token: IToken): string {
  return token.image.slice(1, -1).replaceAll('""', '"');
}

export function readIdentifier(token: IToken): Identifier {
  const suffix = suffixOf(token.image);
  const written = suffix ? token.image.slice(0, -1) : token.image;
  const text = written.startsWith("[") ? written.slice(1, -1) : written;
  const identifier = { start: token.startOffset, end: endOf(token), text, key: text.toLowerCase() };
  return suffix ? { ...identifier, suffix } : identifier;
}

/** A label is a name or a line number; `010` and `10` are the same line. */
export function readLabel(token: IToken): Identifier {
  const label = readIdentifier(token);
  const digits = /^0+(\d+)$/.exec(label.text)?.[1];
  return digits === undefined ? label : { ...label, text: digits, key: digits };
}
