import { session } from "../../session.ts";
import { toLong, toText } from "../../values/convert.ts";
import { ErrorCode, raise } from "../../values/errors.ts";
import { Type } from "../../values/type.ts";
import { hasType, Null, type Variant } from "../../values/variant.ts";
import { badStart, invalidCall } from "./arguments.ts";

const BLANK = 32;
const MAXIMUM_RUN = 65_535;

function badLength(length: number): never {
  return invalidCall(`The length is ${length}, and cannot be negative.`);
}

export function Len(text: string): number {
  return text.length;
}

export function Left(text: string, length: number): string {
  return length >= 0 ? text.slice(0, length) : badLength(length);
}

export function Right(text: string, length: number): string {
  return length >= 0 ? text.substring(text.length - length) : badLength(length);
}

export function Mid(text: string, start: number, length?: number): string {
  if (start < 1) badStart(start);
  if (start > text.length) return "";
  if (length === 1) return text[start - 1]!;
  if (length === undefined) return text.slice(start - 1);
  return length > 0 ? text.slice(start - 1, start - 1 + length) : "";
}

export function Asc(text: string): number {
  return text.length > 0 ? text.charCodeAt(0) : invalidCall("An empty text has no first character.");
}

export { Asc as AscW };

/** Negative codes are taken because `&HFFFD` is a negative Integer. */
export function Chr(code: number): string {
  return code >= -32_768 && code <= 65_535 ? String.fromCharCode(code) : raise(ErrorCode.Overflow);
}

export function ChrVba(code: number): string {
  if (code >= 0 && code <= 255) return String.fromCharCode(code);
  return raise(ErrorCode.Overflow, undefined, "In a VBA module Chr takes codes from 0 to 255. Use ChrW.");
}

export function LTrim(text: string): string {
  let start = 0;
  while (start < text.length && text.charCodeAt(start) === BLANK) start++;
  return start === 0 ? text : text.slice(start);
}

export function RTrim(text: string): string {
  let end = text.length;
  while (end > 0 && text.charCodeAt(end - 1) === BLANK) end--;
  return end === text.length ? text : text.slice(0, end);
}

export function Trim(text: string): string {
  return RTrim(LTrim(text));
}

export function Space(count: number): string {
  return " ".repeat(Math.max(count, 0));
}

export function Tab(count: number): string {
  return "\t".repeat(Math.max(count, 0));
}

/** Only an Integer is taken as a code. Any other number gives the first character of its text. */
export function StringOf(count: number, filler: Variant): string {
  if (count < 0 || count > MAXIMUM_RUN) invalidCall(`String makes 0 to ${MAXIMUM_RUN} characters, not ${count}.`);
  const character = hasType(filler, Type.Integer) ? String.fromCharCode(toLong(filler)) : toText(filler)[0];
  return (character ?? "\0").repeat(count);
}

export function StrReverse(text: Variant): string {
  if (text === Null) invalidCall("Null has no text to reverse.");
  return [...toText(text)].reverse().join("");
}

export function Partition(number: number, start: number, stop: number, interval: number): string {
  if (start < 0 || stop <= start || interval < 1) {
    invalidCall("Partition needs a start of 0 or more, a stop above it and an interval of 1 or more.");
  }
  const width = Math.max(String(start - 1).length, String(stop + 1).length);
  const range = (lower: number | "", upper: number | ""): string =>
    `${String(lower).padStart(width)}:${String(upper).padStart(width)}`;
  if (number < start) return range("", start - 1);
  if (number > stop) return range(stop + 1, "");
  const lower = number - ((number - start) % interval);
  return range(lower, lower + interval - 1);
}

/** The `Mid` statement. It never lengthens the text, but a replacement that is shorter than the span shortens it. */
export function replaceMid(text: string, start: number, length: number | undefined, replacement: string): string {
  if (start < 1) badStart(start);
  const rest = text.length - start + 1;
  if (rest < 0) return session.compatibility ? invalidCall(`The start, ${start}, is past the end of the text.`) : text;
  const span = length === undefined || length < 0 ? rest : Math.min(length, rest);
  return text.slice(0, start - 1) + replacement.slice(0, span) + text.slice(start - 1 + span);
}

function requireText(value: Variant): string {
  return typeof value === "string" ? value : raise(ErrorCode.InvalidObjectUse, undefined, "LSet and RSet need text.");
}

export function lSet(target: Variant, value: Variant): string {
  const { length } = requireText(target);
  return requireText(value).slice(0, length).padEnd(length);
}

export function rSet(target: Variant, value: Variant): string {
  const { length } = requireText(target);
  return requireText(value).slice(0, length).padStart(length);
}
