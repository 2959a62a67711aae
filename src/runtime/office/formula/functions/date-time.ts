import { currentHost } from "../../../host/current.ts";
import {
  clockSeconds,
  dateFromSerial,
  expandYear,
  historicalDate,
  SECONDS_PER_DAY,
  serialFromDate,
  serialFromJavaScript,
} from "../../../locale/calendar.ts";
import { daysIntoWeek, weekOfYear } from "../../../locale/weeks.ts";
import { recognizeInput } from "../../../number-format/index.ts";
import { ensure, ERROR, fail } from "../errors.ts";
import type { Evaluation } from "../evaluation/evaluation.ts";
import { Trait } from "../syntax/formula.ts";
import {
  addMonths,
  days360,
  daysInMonth,
  daysInYear,
  isLeapYear,
  monthsApart,
  wholeMonths,
  yearFraction,
} from "./days.ts";
import { addIn, define, type FunctionDefinition, type FunctionGroup } from "./definition.ts";

const MONDAY = 2;
const FIRST_GREGORIAN_DAY = -115_858;

const now = ({ settings }: Evaluation): number =>
  serialFromJavaScript(new Date(currentHost().now())) - settings.nullDate;
const fullYear = (year: number): number => (year < 100 ? expandYear(year) : year);
const isoWeek = (serial: number): number => weekOfYear(serial, MONDAY, 4);

function date({ settings }: Evaluation, year: number, month: number, day: number): number {
  ensure(year >= 0 && [year, month, day].every((part) => Math.abs(part) < 2 ** 15));
  const serial = serialFromDate(fullYear(year), month, day);
  ensure(serial >= FIRST_GREGORIAN_DAY, ERROR.value);
  return serial - settings.nullDate;
}

/** The day on which weeks start, where 1 is Sunday, for the modes of WEEKDAY and WEEKNUM. */
function firstWeekday(mode: number): number {
  ensure(mode === 1 || mode === 2 || (mode >= 11 && mode <= 17));
  return mode <= 2 ? mode : ((mode - 10) % 7) + 1;
}

function weekNumber(serial: number, mode = 1): number {
  return mode === 21 || mode === 150 ? isoWeek(serial) : weekOfYear(serial, firstWeekday(mode), 1);
}

/** By the Gregorian computus. */
function easterSunday(year: number): number {
  ensure(year >= 1583 && year <= 9956);
  const century = Math.floor(year / 100);
  const lunarShift = century - Math.floor(century / 4) - Math.floor((8 * century + 13) / 25);
  const epact = (19 * (year % 19) + 15 + lunarShift) % 30;
  const fullMoon = serialFromDate(year, 3, 21 + epact - (epact === 29 || (epact === 28 && year % 19 > 10) ? 1 : 0));
  return fullMoon + 7 - daysIntoWeek(fullMoon);
}

function dateDifference(start: number, end: number, unit: string): number {
  ensure(start <= end);
  const months = wholeMonths(start, end);
  const { year, month, day } = dateFromSerial(start);
  const daysAfter = (passed: number): number => end - serialFromDate(year, month + passed, day);
  const differences: Record<string, number> = {
    D: end - start,
    M: months,
    Y: Math.floor(months / 12),
    YM: months % 12,
    MD: daysAfter(months),
    YD: daysAfter(months - (months % 12)),
  };
  return differences[unit.toUpperCase()] ?? fail(ERROR.illegalArgument);
}

function readDateOrTime({ locale }: Evaluation, text: string, wanted: "date" | "time"): number {
  const input = recognizeInput(text, locale);
  return input?.category.includes(wanted) ? input.value : fail(ERROR.illegalArgument);
}

/** Mode 0 counts whole units, and mode 1 the boundaries between those of the calendar. */
function distance(
  whole: (start: number, end: number) => number,
  calendar: (start: number, end: number) => number,
): FunctionDefinition {
  return define("date date integer", (start, end, mode) => {
    ensure(mode === 0 || mode === 1);
    return mode === 0 ? Math.trunc(whole(start, end)) : calendar(start, end);
  });
}

function dateAddIn(): FunctionGroup {
  const yearOf = (serial: number): number => dateFromSerial(serial).year;
  const mondayOf = (serial: number): number => serial - daysIntoWeek(serial, MONDAY);
  return {
    WEEKS: distance(
      (start, end) => (end - start) / 7,
      (start, end) => (mondayOf(end) - mondayOf(start)) / 7,
    ),
    MONTHS: distance(wholeMonths, (start, end) => monthsApart(dateFromSerial(start), dateFromSerial(end))),
    YEARS: distance(
      (start, end) => wholeMonths(start, end) / 12,
      (start, end) => yearOf(end) - yearOf(start),
    ),
    ISLEAPYEAR: define("date", (serial) => isLeapYear(yearOf(serial))),
    DAYSINMONTH: define("date", (serial) => daysInMonth(yearOf(serial), dateFromSerial(serial).month)),
    DAYSINYEAR: define("date", (serial) => daysInYear(yearOf(serial))),
    WEEKSINYEAR: define("date", (serial) => isoWeek(serialFromDate(yearOf(serial), 12, 28))),
  };
}

function analysisDates(): FunctionGroup {
  return {
    EDATE: define(
      "context date integer",
      ({ settings }, start, months) => addMonths(start, months) - settings.nullDate,
    ),
    EOMONTH: define(
      "context date integer",
      ({ settings }, start, months) => addMonths(start, months, 31) - settings.nullDate,
    ),
    YEARFRAC: define("date date integer?", yearFraction),
    WEEKNUM_EXCEL2003: define("date integer", (serial, mode) => {
      const newYear = serialFromDate(dateFromSerial(serial).year, 1, 1);
      return Math.floor((serial - newYear + daysIntoWeek(newYear, mode === 1 ? 1 : MONDAY)) / 7) + 1;
    }),
  };
}

export function dateTimeFunctions(): FunctionGroup {
  return {
    NOW: define("context", now, { format: "datetime", traits: Trait.volatile }),
    TODAY: define("context", (context) => Math.floor(now(context)), { format: "date", traits: Trait.volatile }),
    DATE: define("context integer integer integer", date, { format: "date" }),
    TIME: define(
      "number number number",
      (hours, minutes, seconds) => {
        const time = ((hours * 3600 + minutes * 60 + seconds) % SECONDS_PER_DAY) / SECONDS_PER_DAY;
        return time >= 0 ? time : fail(ERROR.illegalArgument);
      },
      { format: "time" },
    ),
    DATEVALUE: define(
      "context text",
      (context, text) => Math.floor(readDateOrTime(context, text, "date")) - context.settings.nullDate,
    ),
    TIMEVALUE: define("context text", (context, text) => {
      const value = readDateOrTime(context, text, "time");
      return value - Math.floor(value);
    }),
    YEAR: define("date", (serial) => historicalDate(serial).year),
    MONTH: define("date", (serial) => historicalDate(serial).month),
    DAY: define("date", (serial) => historicalDate(serial).day),
    HOUR: define("number", (serial) => Math.floor(clockSeconds(serial) / 3600)),
    MINUTE: define("number", (serial) => Math.floor(clockSeconds(serial) / 60) % 60),
    SECOND: define("number", (serial) => Math.round(clockSeconds(serial)) % 60),
    WEEKDAY: define("date integer?", (serial, mode = 1) =>
      mode === 3 ? daysIntoWeek(serial, MONDAY) : daysIntoWeek(serial, firstWeekday(mode)) + 1,
    ),
    WEEKNUM: define("date integer??", weekNumber),
    WEEKNUM_OOO: define("date integer", (serial, mode) => weekOfYear(serial, mode === 1 ? 1 : MONDAY, 4)),
    ISOWEEKNUM: define("date", isoWeek),
    DAYS: define("number number", (end, start) => end - start),
    DAYS360: define("date date logical?", (start, end, isEuropean = false) => days360(start, end, isEuropean)),
    DATEDIF: define("date date text", dateDifference),
    EASTERSUNDAY: define("context integer", ({ settings }, year) => easterSunday(fullYear(year)) - settings.nullDate, {
      format: "date",
    }),
    ...addIn("date", dateAddIn()),
    ...addIn("analysis", analysisDates()),
  };
}
