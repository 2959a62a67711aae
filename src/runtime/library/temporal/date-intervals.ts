/** The functions that take an interval such as "m" or "ww". */
import { dateFromSerial, SECONDS_PER_DAY, withinCalendar } from "../../locale/calendar.ts";
import { conventionsOf } from "../../locale/conventions.ts";
import { currentLocale } from "../../locale/locale.ts";
import { daysIntoWeek, startOfFirstWeek, weekOfYear } from "../../locale/weeks.ts";
import { ErrorCode, raise } from "../../values/errors.ts";
import { checkRange, Day, Hour, Minute, Month, resolveFirstWeekday, Second, Weekday, Year } from "./date-parts.ts";
import { daysInMonth, serialFromParts } from "./date-values.ts";

const INTERVALS = ["yyyy", "q", "m", "y", "d", "w", "ww", "h", "n", "s"] as const;
type Interval = (typeof INTERVALS)[number];

const MONTHS_IN = { yyyy: 12, q: 3, m: 1 };
const DAYS_IN = { y: 1, d: 1, w: 1, ww: 7 };
const PER_DAY = { h: 24, n: 1440, s: SECONDS_PER_DAY };

function readInterval(text: string): Interval {
  const interval = text.toLowerCase() as Interval;
  if (INTERVALS.includes(interval)) return interval;
  return raise(ErrorCode.InvalidCall, undefined, `"${text}" is not one of the intervals ${INTERVALS.join(", ")}.`);
}

const monthsSinceYearZero = (date: number): number => Year(date) * 12 + Month(date) - 1;

function addMonths(date: number, count: number): number {
  const months = monthsSinceYearZero(date) + count;
  const year = Math.min(Math.max(Math.floor(months / 12), -32_768), 32_767);
  if (year === 0) raise(ErrorCode.InvalidCall, undefined, "There is no year 0.");
  const time = date - Math.floor(date);
  // LibreOffice stops at the ends of its calendar.
  if (months >= 32_768 * 12) return serialFromParts(year, 12, 31) + time;
  if (months < -32_768 * 12) return serialFromParts(year, 1, 1) + time;
  const month = months - year * 12 + 1;
  return serialFromParts(year, month, Math.min(Day(date), daysInMonth(year, month))) + time;
}

export function DateAdd(intervalText: string, count: number, date: number): number {
  const interval = readInterval(intervalText);
  switch (interval) {
    case "yyyy":
    case "q":
    case "m":
      return addMonths(date, count * MONTHS_IN[interval]);
    case "h":
    case "n":
    case "s":
      return date + (1 / PER_DAY[interval]) * count;
    default:
      return date + DAYS_IN[interval] * count;
  }
}

/** Counting in months, VBA's calendar has only the years 100 to 9999. */
export function DateAddVba(intervalText: string, count: number, date: number): number {
  const result = DateAdd(intervalText, count, date);
  if (readInterval(intervalText) in MONTHS_IN) checkRange("year", Year(result), 100, 9999);
  return result;
}

function weeksBetween(from: number, to: number, firstWeekday: number): number {
  const startOfWeek = (date: number): number => Math.floor(date) - daysIntoWeek(Math.trunc(date), firstWeekday);
  return Math.trunc((startOfWeek(to) - startOfWeek(from)) / 7);
}

/** LibreOffice takes a first week of the year too, and ignores it. */
export function DateDiff(intervalText: string, from: number, to: number, firstWeekday = 1, _firstWeek = 1): number {
  const interval = readInterval(intervalText);
  switch (interval) {
    case "yyyy":
    case "q":
    case "m": {
      const period = (date: number): number => Math.floor(monthsSinceYearZero(date) / MONTHS_IN[interval]);
      return period(to) - period(from);
    }
    case "y":
    case "d":
      return Math.floor(to) - Math.floor(from);
    case "w":
      return Math.trunc((Math.floor(to) - Math.floor(from)) / 7);
    case "ww":
      return weeksBetween(from, to, resolveFirstWeekday(firstWeekday));
    default: {
      // The elapsed time is rounded, where VBA counts the boundaries that it crosses.
      const elapsed = PER_DAY[interval] * (to - from);
      return Math.sign(elapsed) * Math.floor(Math.abs(elapsed) + 0.5);
    }
  }
}

function weekNumber(date: number, firstWeekday: number, firstWeek: number): number {
  checkRange("first week of the year", firstWeek, 0, 3);
  const leastDays = firstWeek === 0 ? conventionsOf(currentLocale()).daysInFirstWeek : firstWeek * 3 - 2;
  if (leastDays > 1) return weekOfYear(date, firstWeekday, leastDays);
  // By this rule the last days of December stay in week 53 or 54.
  return Math.floor((date - startOfFirstWeek(dateFromSerial(Math.trunc(date)).year, firstWeekday, 1)) / 7) + 1;
}

export function dayOfYear(date: number): number {
  return 1 + Math.trunc(withinCalendar(date) - serialFromParts(Year(date), 1, 1));
}

export function DatePart(intervalText: string, date: number, firstWeekday?: number, firstWeek?: number): number {
  const interval = readInterval(intervalText);
  switch (interval) {
    case "q":
      return Math.ceil(Month(date) / 3);
    case "w":
      return Weekday(date, firstWeekday);
    case "ww":
      if (firstWeekday === undefined && firstWeek !== undefined) {
        raise(ErrorCode.InvalidCall, undefined, "The first week of the year needs a first day of the week.");
      }
      return weekNumber(withinCalendar(date), resolveFirstWeekday(firstWeekday ?? 1), firstWeek ?? 1);
    default:
      return { yyyy: Year, m: Month, y: dayOfYear, d: Day, h: Hour, n: Minute, s: Second }[interval](date);
  }
}
