import { entryOf } from "../../../package/entry-of.ts";
import { fail } from "../errors.ts";
import { DAY, millisecondsOf, type Moment, momentAt, momentText, MONTHS, parseMoment } from "./moments.ts";
import type { Family } from "./types.ts";

const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday";
const LENGTHS: Readonly<Record<string, number>> = {
  WEEK: 7 * DAY,
  DAY,
  HOUR: 3_600_000,
  MINUTE: 60_000,
  SECOND: 1000,
  MILLISECOND: 1,
};
/** HSQLDB's spellings. */
const SHORT_UNITS: Readonly<Record<string, string>> = {
  YY: "YEAR",
  MM: "MONTH",
  DD: "DAY",
  HH: "HOUR",
  MI: "MINUTE",
  SS: "SECOND",
  MS: "MILLISECOND",
};

const momentOf = (text: string): Moment => parseMoment(String(text)) ?? fail(`'${text}' is no date or time`);
const unitOf = (unit: string): string => SHORT_UNITS[unit.toUpperCase()] ?? unit.toUpperCase();
const lengthOf = (unit: string): number => entryOf(LENGTHS, unit) ?? fail(`${unit} is no unit of time`);
const dayNumber = (moment: Moment): number => Math.floor(millisecondsOf(moment) / DAY);
const weekday = (moment: Moment): number => (((dayNumber(moment) + 4) % 7) + 7) % 7;
const yearDay = (moment: Moment): number => dayNumber(moment) - dayNumber({ ...moment, Month: 1, Day: 1 });

function isoWeek(moment: Moment): number {
  const thursday = momentAt((dayNumber(moment) + 3 - ((weekday(moment) + 6) % 7)) * DAY);
  return Math.floor(yearDay(thursday) / 7) + 1;
}

const PARTS: Readonly<Record<string, (moment: Moment) => number | string>> = {
  YEAR: ({ Year }) => Year,
  QUARTER: ({ Month }) => Math.ceil(Month / 3),
  MONTH: ({ Month }) => Month,
  DAY: ({ Day }) => Day,
  HOUR: ({ Hours }) => Hours,
  MINUTE: ({ Minutes }) => Minutes,
  SECOND: ({ Seconds, NanoSeconds }) => Seconds + NanoSeconds / 1e9,
  MILLISECOND: ({ NanoSeconds }) => NanoSeconds / 1e6,
  WEEK: isoWeek,
  WEEKDAY: weekday,
  YEARDAY: yearDay,
  DAYNAME: (moment) => WEEKDAYS.split(" ")[weekday(moment)]!,
  MONTHNAME: ({ Month }) => MONTHS.split(" ")[Month - 1] ?? "",
};

export function datePart(part: string, text: string): number | string {
  return (entryOf(PARTS, part) ?? fail(`${part} is no part of a date`))(momentOf(text));
}

/** A day that the new month lacks becomes its last. */
export function shiftDate(givenUnit: string, count: number, text: string, family: Family): string {
  const [unit, moment] = [unitOf(givenUnit), momentOf(text)];
  if (unit !== "YEAR" && unit !== "MONTH")
    return momentText(momentAt(millisecondsOf(moment) + count * lengthOf(unit)), family);
  const Month = moment.Month + Math.round(count) * (unit === "YEAR" ? 12 : 1);
  const last = momentAt(millisecondsOf({ ...moment, Month: Month + 1, Day: 0 }));
  return momentText({ ...moment, Year: last.Year, Month: last.Month, Day: Math.min(moment.Day, last.Day) }, family);
}

/** Counts the boundaries between the two. The unit "" gives milliseconds with their fraction. */
export function dateDifference(givenUnit: string, fromText: string, toText: string): number {
  const [unit, from, to] = [unitOf(givenUnit), momentOf(fromText), momentOf(toText)];
  if (unit === "") return millisecondsOf(to) - millisecondsOf(from);
  if (unit === "YEAR") return to.Year - from.Year;
  if (unit === "MONTH") return (to.Year - from.Year) * 12 + to.Month - from.Month;
  if (unit === "WEEK") return Math.trunc((dayNumber(to) - dayNumber(from)) / 7) + 0;
  return Math.floor(millisecondsOf(to) / lengthOf(unit)) - Math.floor(millisecondsOf(from) / lengthOf(unit));
}

/** HSQLDB's `TO_CHAR`. */
export function formatMoment(text: string, format: string): string {
  const moment = momentOf(text);
  const two = (number: number): string => String(number % 100).padStart(2, "0");
  const [month, day] = [String(PARTS.MONTHNAME!(moment)), String(PARTS.DAYNAME!(moment))];
  const fields: Record<string, string> = {
    YYYY: String(moment.Year),
    YY: two(moment.Year),
    MONTH: month,
    MON: month.slice(0, 3),
    MM: two(moment.Month),
    DAY: day,
    DY: day.slice(0, 3),
    DD: two(moment.Day),
    HH24: two(moment.Hours),
    HH12: two(moment.Hours % 12 || 12),
    HH: two(moment.Hours % 12 || 12),
    MI: two(moment.Minutes),
    SS: two(moment.Seconds),
  };
  return format.replace(new RegExp(Object.keys(fields).join("|"), "g"), (field) => fields[field]!);
}
