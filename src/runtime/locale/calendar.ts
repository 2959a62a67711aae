/** Dates are serial numbers: days since 30 December 1899, with the time as the fraction. No time zone applies. */

export const SECONDS_PER_DAY = 86_400;
const MILLISECONDS_PER_DAY = 86_400_000;
const UNIX_EPOCH_SERIAL = 25_569;

export interface CalendarDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** Months and days outside their ranges roll over. */
export function serialFromDate(year: number, month: number, day: number): number {
  return new Date(0).setUTCFullYear(year, month - 1, day) / MILLISECONDS_PER_DAY + UNIX_EPOCH_SERIAL;
}

export function dateFromSerial(serial: number): CalendarDate {
  const date = new Date((Math.floor(serial) - UNIX_EPOCH_SERIAL) * MILLISECONDS_PER_DAY);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** The serial for what a clock on the wall shows at `date`. */
export function serialFromJavaScript(date: Date): number {
  const seconds = date.getHours() * 3600 + date.getMinutes() * 60 + date.getSeconds() + date.getMilliseconds() / 1000;
  return serialFromDate(date.getFullYear(), date.getMonth() + 1, date.getDate()) + seconds / SECONDS_PER_DAY;
}

export function serialToJavaScript(serial: number): Date {
  const { year, month, day } = dateFromSerial(serial);
  const date = new Date(2000, 0, 1, 12);
  date.setFullYear(year, month - 1, day);
  date.setHours(0, 0, 0, Math.round((serial - Math.floor(serial)) * MILLISECONDS_PER_DAY));
  return date;
}
