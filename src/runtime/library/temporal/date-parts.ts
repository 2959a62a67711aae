/** Taking a date apart. These functions are Gregorian for all years. */
import {
  dateFromSerial,
  SECONDS_PER_DAY,
  skipYearZero,
  withinCalendar,
  type CalendarDate,
} from "../../locale/calendar.ts";
import { conventionsOf } from "../../locale/conventions.ts";
import { currentLocale } from "../../locale/locale.ts";
import { daysIntoWeek } from "../../locale/weeks.ts";
import { ErrorCode, raise } from "../../values/errors.ts";

const calendarDate = (serial: number): CalendarDate => dateFromSerial(withinCalendar(serial));

export function checkRange(name: string, value: number, lowest: number, highest: number): number {
  if (value >= lowest && value <= highest) return value;
  return raise(ErrorCode.InvalidCall, undefined, `The ${name} must be from ${lowest} to ${highest}, not ${value}.`);
}

// Before day 0, LibreOffice rounds the serial down for the day, but towards zero for the year, month and weekday.
export const Year = (date: number): number => skipYearZero(calendarDate(Math.trunc(date)).year);
export const Month = (date: number): number => calendarDate(Math.trunc(date)).month;
export const Day = (date: number): number => calendarDate(date).day;

/** Rounded, so the last half second of a day is hour 24. */
const secondsOfDay = (date: number): number => Math.floor((date - Math.floor(date)) * SECONDS_PER_DAY + 0.5);

export const Hour = (date: number): number => Math.floor(secondsOfDay(date) / 3600);
export const Minute = (date: number): number => Math.floor(secondsOfDay(date) / 60) % 60;
export const Second = (date: number): number => secondsOfDay(date) % 60;

/** 1 is Sunday, and 0 asks the locale. */
export function resolveFirstWeekday(firstWeekday: number): number {
  return checkRange("first day of the week", firstWeekday, 0, 7) || conventionsOf(currentLocale()).firstWeekday;
}

export function Weekday(date: number, firstWeekday = 1): number {
  return daysIntoWeek(Math.trunc(date), resolveFirstWeekday(firstWeekday)) + 1;
}

export function MonthName(month: number, abbreviate = false): string {
  const { months, shortMonths } = conventionsOf(currentLocale());
  return (abbreviate ? shortMonths : months)[checkRange("month", month, 1, 12) - 1]!;
}

export function WeekdayName(weekday: number, abbreviate = false, firstWeekday = 0): string {
  const { days, shortDays } = conventionsOf(currentLocale());
  const fromSunday = (weekday + resolveFirstWeekday(firstWeekday) + 5) % 7;
  return (abbreviate ? shortDays : days)[checkRange("weekday", fromSunday + 1, 1, 7) - 1]!;
}
