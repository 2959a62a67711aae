/** Calendar arithmetic on serials that count from 30 December 1899. */
import { type CalendarDate, dateFromSerial, serialFromDate } from "../../../locale/calendar.ts";
import { ensure } from "../errors.ts";

export const isLeapYear = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
export const daysInYear = (year: number): number => (isLeapYear(year) ? 366 : 365);
export const daysInMonth = (year: number, month: number): number =>
  serialFromDate(year, month + 1, 1) - serialFromDate(year, month, 1);
export const isMonthEnd = ({ year, month, day }: CalendarDate): boolean => day === daysInMonth(year, month);
const isFebruaryEnd = (date: CalendarDate): boolean => date.month === 2 && isMonthEnd(date);

export const monthsApart = (start: CalendarDate, end: CalendarDate): number =>
  (end.year - start.year) * 12 + end.month - start.month;

/** Whole months from `start` to `end`, cut towards zero. */
export function wholeMonths(start: number, end: number): number {
  if (start > end) return -wholeMonths(end, start);
  const [first, last] = [dateFromSerial(start), dateFromSerial(end)];
  return monthsApart(first, last) - (last.day < first.day ? 1 : 0);
}

/** The same day, or `day`, some months later; the month's last where it is too short. */
export function addMonths(serial: number, months: number, day = dateFromSerial(serial).day): number {
  const { year, month } = dateFromSerial(serial);
  return serialFromDate(year, month + months, Math.min(day, daysInMonth(year, month + months)));
}

/** Days in a calendar of twelve months of 30 days. */
export function days360(start: number, end: number, isEuropean: boolean): number {
  const [first, last] = [dateFromSerial(start), dateFromSerial(end)];
  const firstDay = first.day === 31 || (!isEuropean && isFebruaryEnd(first)) ? 30 : first.day;
  const lastDay = last.day === 31 && (isEuropean || firstDay === 30) ? 30 : last.day;
  return monthsApart(first, last) * 30 + lastDay - firstDay;
}

/** The length of a year between two dates, for the basis that counts actual days. */
function actualYearLength(start: number, end: number): number {
  const [first, last] = [dateFromSerial(start).year, dateFromSerial(end).year];
  if (first === last) return daysInYear(first);
  if (end > addMonths(start, 12))
    return (serialFromDate(last + 1, 1, 1) - serialFromDate(first, 1, 1)) / (last - first + 1);
  const spansLeapDay = (year: number): boolean =>
    isLeapYear(year) && start <= serialFromDate(year, 2, 29) && end >= serialFromDate(year, 2, 29);
  return spansLeapDay(first) || spansLeapDay(last) ? 366 : 365;
}

export function ensureBasis(basis: number): void {
  ensure(basis >= 0 && basis <= 4);
}

/** `basis` counts 0 American 30/360, 1 actual/actual, 2 actual/360, 3 actual/365, 4 European 30/360. */
export function yearFraction(start: number, end: number, basis = 0): number {
  ensureBasis(basis);
  if (start > end) return yearFraction(end, start, basis);
  if (basis === 1) return (end - start) / actualYearLength(start, end);
  if (basis === 2 || basis === 3) return (end - start) / (basis === 2 ? 360 : 365);
  const [first, last] = [dateFromSerial(start), dateFromSerial(end)];
  if (basis === 0 && isFebruaryEnd(first)) {
    return (monthsApart(first, last) * 30 + (isFebruaryEnd(last) ? 0 : last.day - 30)) / 360;
  }
  return days360(start, end, basis === 4) / 360;
}
