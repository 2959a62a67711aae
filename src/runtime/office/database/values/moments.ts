/** Dates and times. They are kept as ISO text with no needless digits, which sorts and compares rightly as text. */
import { padded } from "../../../locale/date-text.ts";
import type { Family } from "./types.ts";

export type DateFields = Record<"Year" | "Month" | "Day", number>;
export type TimeFields = Record<"Hours" | "Minutes" | "Seconds" | "NanoSeconds", number>;
export type Moment = DateFields & TimeFields;

export const DAY = 86_400_000;
/** Day 0 of a date that is read as a number, in milliseconds since 1970. */
export const DAY_ZERO = -2_208_988_800_000;
export const NO_MOMENT: Moment = { Year: 0, Month: 0, Day: 0, Hours: 0, Minutes: 0, Seconds: 0, NanoSeconds: 0 };
export const MONTHS = "January February March April May June July August September October November December";

const MOMENT =
  /^(?:(\d{1,4})([-./ ])(\d\d?|[a-z]{3,9})[-./ ](\d{1,4}))?[T ]*(?:(\d\d?):(\d\d?)(?::(\d\d?)(?:\.(\d{1,9}))?)?Z?)?$/i;

/** Firebird reads the day first where dots separate, and otherwise the month, unless a full year leads. */
function dateOf(first: string, separator: string, middle: string, last: string): DateFields {
  const isNamed = /\D/.test(middle);
  const named = (month: string): boolean => month.toUpperCase().startsWith(middle.toUpperCase());
  const second = isNamed ? MONTHS.split(" ").findIndex(named) + 1 : +middle;
  if (first.length > 2) return { Year: +first, Month: second, Day: +last };
  const Year = last.length > 2 ? +last : +last + (+last < 70 ? 2000 : 1900);
  return isNamed || separator === "." ? { Year, Month: second, Day: +first } : { Year, Month: +first, Day: second };
}

/** Undefined for what is no real date or time. A time alone has the year 0. */
export function parseMoment(text: string): Moment | undefined {
  const [, first, separator, middle, last, hours, minutes = 0, seconds = 0, fraction = ""] =
    MOMENT.exec(text.trim()) ?? [];
  if (first === undefined && hours === undefined) return undefined;
  const moment = {
    ...(first === undefined ? NO_MOMENT : dateOf(first, separator!, middle!, last!)),
    Hours: +(hours ?? 0),
    Minutes: +minutes,
    Seconds: +seconds,
    NanoSeconds: +fraction.padEnd(9, "0"),
  };
  if (moment.Hours > 23 || moment.Minutes > 59 || moment.Seconds > 59) return undefined;
  if (first === undefined) return moment;
  const real = momentAt(millisecondsOf(moment));
  return moment.Year > 0 && real.Day === moment.Day && real.Month === moment.Month ? moment : undefined;
}

/** Since 1970, or since midnight for a time alone. */
export function millisecondsOf({ Year, Month, Day, Hours, Minutes, Seconds, NanoSeconds }: Moment): number {
  const midnight = Year === 0 ? 0 : new Date(0).setUTCFullYear(Year, Month - 1, Day);
  return midnight + ((Hours * 60 + Minutes) * 60 + Seconds) * 1000 + NanoSeconds / 1e6;
}

/** To the ten-thousandth of a second, as in Firebird. */
export function momentAt(milliseconds: number): Moment {
  const ticks = Math.round(milliseconds * 10);
  const seconds = Math.floor(ticks / 10_000);
  const date = new Date(seconds * 1000);
  return {
    Year: date.getUTCFullYear(),
    Month: date.getUTCMonth() + 1,
    Day: date.getUTCDate(),
    Hours: date.getUTCHours(),
    Minutes: date.getUTCMinutes(),
    Seconds: date.getUTCSeconds(),
    NanoSeconds: (ticks - seconds * 10_000) * 100_000,
  };
}

export const dateText = ({ Year, Month, Day }: DateFields): string =>
  `${padded(Year, 4)}-${padded(Month)}-${padded(Day)}`;

/** With `digits` decimals, or else with as many as it needs. */
export function timeText({ Hours, Minutes, Seconds, NanoSeconds }: TimeFields, digits?: number): string {
  const fraction = `.${padded(NanoSeconds, 9)}`;
  const shown = digits ? fraction.slice(0, digits + 1) : fraction.replace(/\.?0*$/, "");
  return `${padded(Hours)}:${padded(Minutes)}:${padded(Seconds)}${shown}`;
}

export function momentText(moment: Moment, family: Family | undefined, digits?: number): string {
  if (family === "date") return dateText(moment);
  return family === "time" ? timeText(moment, digits) : `${dateText(moment)} ${timeText(moment, digits)}`;
}
