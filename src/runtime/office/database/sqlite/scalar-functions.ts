/**
 * What translated SQL calls as `starbasic('name', …)`. Stored views and checks do so too, so a name and its arguments
 * never change. A NULL among the arguments makes the result NULL.
 */
import type { SqliteValue } from "../../../host/sqlite.ts";
import { fail } from "../errors.ts";
import { castValue, toScale } from "../values/casting.ts";
import { dateDifference, datePart, formatMoment, shiftDate } from "../values/date-arithmetic.ts";
import { likePattern, type Matcher, similarPattern } from "../values/patterns.ts";

const LONGEST_TEXT = 32_765;

/** A statement tests every row against the same pattern. */
function matcher(compile: (pattern: string, escape: string) => Matcher): (...args: string[]) => number {
  let last: [pattern: string, escape: string, compiled: Matcher] | undefined;
  return (text, pattern, escape = "") => {
    if (last?.[0] !== pattern || last[1] !== escape) last = [pattern, escape, compile(pattern, escape)];
    return +last[2].test(text);
  };
}

const divisor = <Size extends number | bigint>(value: Size): Size => (value == 0 ? fail("Division by zero") : value);
const lengthOf = (count: number): number =>
  count >= 0 && count <= LONGEST_TEXT ? count : fail(`${count} is no length`);
const letters = (text: string): string[] => [...text];
/** Firebird changes a letter only where it stays one letter. */
const inCase = (text: string, change: (letter: string) => string): string =>
  change(text).length === text.length
    ? change(text)
    : text.replace(/./gu, (letter) => (change(letter).length > letter.length ? letter : change(letter)));

function padding(text: string, length: number, fill: string): [kept: string, added: string] {
  const kept = letters(text).slice(0, lengthOf(length));
  return [
    kept.join(""),
    letters(fill.repeat(length))
      .slice(0, length - kept.length)
      .join(""),
  ];
}

function trim(text: string, what: string, side: string): string {
  let [start, end] = [0, text.length];
  while (what && side !== "TRAILING" && text.startsWith(what, start)) start += what.length;
  while (what && side !== "LEADING" && end > start && text.endsWith(what, end)) end -= what.length;
  return text.slice(start, end);
}

/** A negative scale stands for floating point. */
function divide(left: number | bigint, right: number | bigint, scale: number): number | bigint {
  if (scale === 0 && [left, right].every((side) => typeof side === "bigint" || Number.isInteger(side))) {
    return BigInt(left) / BigInt(divisor(right));
  }
  const quotient = Number(left) / Number(divisor(right));
  return scale < 0 ? quotient : toScale(quotient, scale, Math.trunc);
}

/** `kind` is `VAR_POP`, `STDDEV_SAMP` or the like, and `json` an array of the values. */
function spread(kind: string, json: string): number | null {
  const values = (JSON.parse(json) as (number | null)[]).filter((value) => value !== null);
  const count = values.length - Number(kind.endsWith("SAMP"));
  if (count < 1) return null;
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  const variance = values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / count;
  return kind.startsWith("VAR") ? variance : Math.sqrt(variance);
}

function createFunctions(): Record<string, (...args: never[]) => SqliteValue> {
  const given = (type: number): number | undefined => type || undefined;
  return {
    cast: (
      value: SqliteValue,
      from: number,
      fromScale: number,
      to: number,
      precision: number,
      scale: number,
      place: string,
    ) => castValue(value, { type: given(from), scale: fromScale }, { type: to, precision, scale }, place),
    divide,
    mod: (left: number, right: number) => toScale(Number(left), 0) % divisor(toScale(Number(right), 0)) || 0,
    round: (value: number, digits = 0) => toScale(Number(value), digits),
    trunc: (value: number, digits = 0) => toScale(Number(value), digits, Math.trunc),
    like: matcher(likePattern),
    similar: matcher(similarPattern),
    upper: (text: string) => inCase(text, (letter) => letter.toUpperCase()),
    lower: (text: string) => inCase(text, (letter) => letter.toLowerCase()),
    left: (text: string, count: number) => letters(text).slice(0, lengthOf(count)).join(""),
    right: (text: string, count: number) => (lengthOf(count) === 0 ? "" : letters(text).slice(-count).join("")),
    lpad: (text: string, length: number, fill = " ") => padding(text, length, fill).reverse().join(""),
    rpad: (text: string, length: number, fill = " ") => padding(text, length, fill).join(""),
    repeat: (text: string, count: number) => text.repeat(lengthOf(count)),
    reverse: (text: string) => letters(text).reverse().join(""),
    position: (wanted: string, text: string, start = 1) => text.indexOf(wanted, start - 1) + 1,
    trim,
    join: (json: string, separator: string) =>
      (JSON.parse(json) as (string | null)[]).filter((text) => text !== null).join(separator) || null,
    spread,
    uuid: (hex: string) => hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-") || null,
    part: datePart,
    shift: shiftDate,
    difference: dateDifference,
    format: formatMoment,
  };
}

let functions: Map<string, (...args: never[]) => SqliteValue> | undefined;

export function callScalar(name: SqliteValue, args: readonly SqliteValue[]): SqliteValue {
  functions ??= new Map(Object.entries(createFunctions()));
  const body =
    functions.get(String(name)) ?? fail(`The database needs the function ${String(name)} of a later starbasic`);
  return args.includes(null) ? null : body(...(args as never[]));
}
