import { dateFromSerial, serialFromDate } from "./calendar.ts";

/** From 0, in a week that starts on `firstWeekday`, where 1 is Sunday. */
export function daysIntoWeek(serial: number, firstWeekday = 1): number {
  return (((Math.floor(serial) - firstWeekday) % 7) + 7) % 7;
}

/** The first day of the first week that has at least `leastDays` days in the year. */
export function startOfFirstWeek(year: number, firstWeekday: number, leastDays: number): number {
  const anchor = serialFromDate(year, 1, leastDays);
  return anchor - daysIntoWeek(anchor, firstWeekday);
}

/** Days around New Year may belong to a week of the year before or after. */
export function weekOfYear(serial: number, firstWeekday: number, leastDays: number): number {
  const { year } = dateFromSerial(serial);
  const starts = [year + 1, year, year - 1].map((each) => startOfFirstWeek(each, firstWeekday, leastDays));
  return Math.floor((serial - starts.find((start) => start <= serial)!) / 7) + 1;
}
