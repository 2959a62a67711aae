/** What the getters of a row make of a value. As in LibreOffice, one that does not fit reads as zero. */
import { any, struct, type UnoValue } from "../../../uno/kit.ts";
import type { SqlType, SqlValue } from "../driver.ts";
import { DAY, DAY_ZERO, millisecondsOf, type Moment, momentAt, momentText, NO_MOMENT, parseMoment } from "./moments.ts";
import { DataType, familyOf, isTemporal } from "./types.ts";

function floatText(value: number, digits: number): string {
  const [mantissa, exponent] = Number(value.toPrecision(digits)).toExponential().split("e") as [string, string];
  if (+exponent >= -4 && +exponent < 15) return String(Number(`${mantissa}e${exponent}`));
  return `${mantissa}E${exponent[0]}${exponent.slice(1).padStart(3, "0")}`;
}

export function asText(value: SqlValue, type: SqlType): string {
  if (value === null) return "";
  if (value instanceof Uint8Array) return Array.from(value, (byte) => byte.toString(16).padStart(2, "0")).join("");
  const family = familyOf(type);
  if (typeof value === "string") {
    const moment = family === "time" || family === "timestamp" ? parseMoment(value) : undefined;
    return moment ? momentText(moment, family, 9) : value;
  }
  if (family === "boolean") return String(Boolean(value));
  if (typeof value !== "number" || (family === "whole" && Number.isInteger(value))) return String(value);
  if (family === "decimal" && type.scale) return value.toFixed(type.scale);
  return type.type === DataType.Float ? floatText(value, 7) : floatText(value, 15);
}

export function asNumber(value: SqlValue, type: SqlType): number {
  if (typeof value !== "string") return value instanceof Uint8Array ? 0 : Number(value);
  const moment = isTemporal(type) ? parseMoment(value) : undefined;
  if (moment) return (millisecondsOf(moment) - (moment.Year === 0 ? 0 : DAY_ZERO)) / DAY;
  return parseFloat(value) || 0;
}

export function asWhole(value: SqlValue, type: SqlType): number {
  return Math.trunc(asNumber(value, type)) + 0;
}

export function asBoolean(value: SqlValue, type: SqlType): boolean {
  if (isTemporal(type)) return false;
  return (typeof value === "string" && value.toLowerCase() === "true") || asNumber(value, type) !== 0;
}

export function asMoment(value: SqlValue): Moment {
  if (typeof value === "number") return momentAt(DAY_ZERO + value * DAY);
  return (typeof value === "string" ? parseMoment(value) : undefined) ?? NO_MOMENT;
}

export function asBytes(value: SqlValue): Uint8Array {
  return value instanceof Uint8Array ? value : new TextEncoder().encode(String(value ?? ""));
}

/** The value with the UNO type that suits its column. */
export function asAny(value: SqlValue, type: SqlType): UnoValue {
  if (value === null) return undefined;
  const { Year, Month, Day, ...time } = isTemporal(type) ? asMoment(value) : NO_MOMENT;
  switch (familyOf(type)) {
    case "whole":
      return any(
        type.type === DataType.BigInt ? "hyper" : type.type === DataType.Integer ? "long" : "short",
        asWhole(value, type),
      );
    case "float":
      return asNumber(value, type);
    case "boolean":
      return asBoolean(value, type);
    case "date":
      return struct("util.Date", { Year, Month, Day });
    case "time":
      return struct("util.Time", time);
    case "timestamp":
      return struct("util.DateTime", { Year, Month, Day, ...time });
    case "bytes":
      return asBytes(value);
    default:
      return asText(value, type);
  }
}
