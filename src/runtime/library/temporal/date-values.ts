/** Making a date from numbers or text. */
import { expandYear, SECONDS_PER_DAY, serialFromDate } from "../../locale/calendar.ts";
import { readDateInput, type DateInput } from "../../locale/date-input.ts";
import { padded, parseDate } from "../../locale/date-text.ts";
import { currentLocale, US_ENGLISH } from "../../locale/locale.ts";
import { mismatch } from "../../values/convert.ts";
import { ErrorCode, raise } from "../../values/errors.ts";
import { Type } from "../../values/type.ts";
import { hasType, type Variant } from "../../values/variant.ts";
import { checkRange, Day, Month, Year } from "./date-parts.ts";

export const CDate = (date: number): number => date;

export function IsDate(value: Variant): boolean {
  return typeof value === "string" ? value === "" || parseDate(value) !== undefined : hasType(value, Type.Date);
}

/** For Basic's years, among which there is no 0. Months and days roll over. */
export function serialFromParts(year: number, month: number, day: number): number {
  return serialFromDate(year < 0 ? year + 1 : year, month, day);
}

export function daysInMonth(year: number, month: number): number {
  return serialFromParts(year, month + 1, 1) - serialFromParts(year, month, 1);
}

const hasTwoDigits = (year: number): boolean => year >= 0 && year < 100;

export function DateSerial(year: number, month: number, day: number): number {
  const fullYear = hasTwoDigits(year) ? year + 1900 : year;
  checkRange("month", month, 1, 12);
  checkRange("day", day, 1, daysInMonth(fullYear, month));
  return serialFromParts(fullYear, month, day);
}

export function DateSerialVba(year: number, month: number, day: number): number {
  checkRange("year", year, 0, 9999);
  return serialFromParts(hasTwoDigits(year) ? expandYear(year) : year, month, day);
}

export function TimeSerial(hour: number, minute: number, second: number): number {
  const hours = checkRange("hour", hour, 0, 24) % 24;
  const seconds = hours * 3600 + checkRange("minute", minute, 0, 59) * 60 + checkRange("second", second, 0, 59);
  return seconds / SECONDS_PER_DAY;
}

/** Unlike `CDate`, it falls back on the American way to write a date. */
export function DateValue(text: string): number {
  const found: DateInput | undefined = readDateInput(text, currentLocale()) ?? readDateInput(text, US_ENGLISH);
  return found && found.category !== "time" ? Math.trunc(found.value) : mismatch(`"${text}" is not a date.`);
}

export function TimeValue(text: string): number {
  const found = readDateInput(text, currentLocale());
  if (!found || found.category === "date") return mismatch(`"${text}" is not a time.`);
  return found.category === "time" ? found.value : found.value % 1;
}

export function CDateToIso(date: number): string {
  return padded(Year(date), 4) + padded(Month(date)) + padded(Day(date));
}

function readIsoDate(text: string, expand: (year: number) => number): number {
  const found = /^(-?\d{4,5}|\d\d(?=\d{4}$))(-?)(\d\d)\2(\d\d)$/.exec(text);
  if (found) {
    const year = found[1]!.length === 2 ? expand(Number(found[1])) : Number(found[1]);
    const [month, day] = [Number(found[3]), Number(found[4])];
    const exists = year !== 0 && month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
    if (exists && Math.abs(year) < 32_768) return serialFromParts(year, month, day);
  }
  return raise(ErrorCode.InvalidParameter, undefined, `"${text}" is not a date as YYYYMMDD or YYYY-MM-DD.`);
}

export const CDateFromIso = (text: string): number => readIsoDate(text, (year) => year + 1900);
export const CDateFromIsoVba = (text: string): number => readIsoDate(text, expandYear);
