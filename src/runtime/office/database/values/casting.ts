/** SQL's conversions, which round as Firebird does and refuse what does not fit. */
import { currentHost } from "../../../host/current.ts";
import type { SqliteValue } from "../../../host/sqlite.ts";
import type { SqlType, SqlValue } from "../driver.ts";
import { DAY, momentAt, momentText, parseMoment } from "./moments.ts";
import { asBytes, asMoment } from "./reading.ts";
import { DataType, type Family, familyOf, isTemporal, typeDeclaration } from "./types.ts";

const NUMBER = /^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i;
const DAY_WORDS: Readonly<Record<string, number>> = { YESTERDAY: -1, TODAY: 0, TOMORROW: 1 };
const WHOLE_BITS: Readonly<Record<number, number>> = {
  [DataType.TinyInt]: 8,
  [DataType.SmallInt]: 16,
  [DataType.Integer]: 32,
};

/** The host's clock as local time. */
export function now(family: Family | undefined, days = 0): string {
  const time = currentHost().now();
  return momentText(momentAt(time - new Date(time).getTimezoneOffset() * 60_000 + days * DAY), family);
}

export const namesMoment = (text: string): boolean => /^\s*(NOW|TODAY|TOMORROW|YESTERDAY)\s*$/i.test(text);

/** Rounds the decimal digits that the number stands for, and not its binary approximation. A half goes away from 0. */
export function toScale(value: number, scale: number, round: (size: number) => number = Math.round): number {
  const scaled = Math.abs(value) * 10 ** scale;
  if (scaled >= 1e15) return scale === 0 ? Math.sign(value) * round(scaled) : value;
  const whole = Math.sign(value) * round(Number(scaled.toPrecision(15))) + 0;
  return scale < 0 ? whole * 10 ** -scale : whole / 10 ** scale;
}

/** As Firebird writes a value into a text. */
function textOf(value: Exclude<SqlValue, null>, from: SqlType): string {
  const family = familyOf(from);
  if (value instanceof Uint8Array) return new TextDecoder().decode(value);
  if (family === "boolean" || typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value === "number" && family === "decimal") return value.toFixed(from.scale ?? 0);
  if (typeof value === "number" && family === "float") {
    const digits = from.type === DataType.Float ? 8 : 16;
    return value !== 0 && Math.abs(value) < 1e-4
      ? value.toExponential(digits - 1).replace(/-(\d)$/, "-0$1")
      : value.toPrecision(digits);
  }
  const moment = typeof value === "string" && isTemporal(from) ? parseMoment(value) : undefined;
  return moment ? momentText(moment, family, 4) : String(value);
}

/** `place` names what the value is for, such as a column. */
export function castValue(value: SqlValue, from: SqlType, to: SqlType, place = ""): SqliteValue {
  if (value === null) return null;
  const refuse = (cause: string): never => {
    const shown = textOf(value, from);
    const short = shown.length > 60 ? `${shown.slice(0, 60)}…` : shown;
    throw new Error(`'${short}' ${cause} ${typeDeclaration(to)}${place && ` (${place})`}`);
  };
  const family = familyOf(to);
  switch (family) {
    case undefined:
      return typeof value === "boolean" ? +value : value;
    case "bytes":
      return asBytes(value);
    case "text": {
      const text = textOf(value, from);
      if (!to.precision) return text;
      if (text.length <= to.precision && to.type !== DataType.Char) return text;
      const characters = [...text];
      if (characters.slice(to.precision).some((character) => character !== " ")) refuse("is too long for");
      const kept = characters.slice(0, to.precision).join("");
      return to.type === DataType.Char ? kept + " ".repeat(Math.max(0, to.precision - characters.length)) : kept;
    }
    case "boolean":
      if (typeof value !== "string") return value ? 1 : 0;
      return /^\s*(true|1)\s*$/i.test(value) ? 1 : /^\s*(false|0)\s*$/i.test(value) ? 0 : refuse("is no");
    case "date":
    case "time":
    case "timestamp": {
      if (typeof value === "number" && from.type === undefined) return momentText(asMoment(value), family);
      const text = String(value).trim().toUpperCase();
      if (text === "NOW") return now(family);
      const moment = parseMoment(Object.hasOwn(DAY_WORDS, text) ? now("date", DAY_WORDS[text]) : text);
      if (moment?.Year === 0 && familyOf(from) === "time" && family === "timestamp") return `${now("date")} ${text}`;
      return moment && (moment.Year > 0 || family === "time") ? momentText(moment, family) : refuse("is no");
    }
    default: {
      if (value instanceof Uint8Array || (typeof value === "string" && !NUMBER.test(value))) refuse("is no");
      const isLong = typeof value === "bigint" || (typeof value === "string" && /^\s*-?\d{16,}\s*$/.test(value));
      const number = isLong && family === "whole" ? BigInt(value) : Number(value);
      if (family === "float") return to.type === DataType.Float ? Math.fround(Number(number)) : Number(number);
      const rounded = typeof number === "bigint" ? number : toScale(number, to.scale ?? 0);
      // Firebird checks the size of what holds the digits, and not the precision.
      const bits = !to.precision ? 64 : family === "whole" ? (WHOLE_BITS[to.type!] ?? 64) : to.precision > 9 ? 64 : 32;
      const size = typeof rounded === "bigint" ? rounded : rounded * 10 ** (to.scale ?? 0);
      return size >= -(2 ** (bits - 1)) && size < 2 ** (bits - 1) ? rounded : refuse("is out of the range of");
    }
  }
}
