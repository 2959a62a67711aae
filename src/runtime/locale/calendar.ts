/** Dates are serial numbers: days since 30 December 1899, with the time as the fraction. No time zone applies. */

export const SECONDS_PER_DAY = 86_400;
const MILLISECONDS_PER_DAY = 86_400_000;
const UNIX_EPOCH_SERIAL = 25_569;

export interface CalendarDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** 1 March of the Gregorian year 0. Counted from March, a year ends with its leap day. */
const MARCH_EPOCH_SERIAL = -693_899;

const daysBeforeYear = (year: number): number =>
  year * 365 + Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
/** The months from March repeat 153 days in five. */
const daysBeforeMonth = (month: number): number => Math.floor((month * 153 + 2) / 5);

/** Months and days outside their ranges roll over. */
export function serialFromDate(year: number, month: number, day: number): number {
  const months = Math.trunc(year) * 12 + Math.trunc(month - 1) - 2;
  const years = Math.floor(months / 12);
  return MARCH_EPOCH_SERIAL + daysBeforeYear(years) + daysBeforeMonth(months - years * 12) + Math.trunc(day) - 1;
}

export function dateFromSerial(serial: number): CalendarDate {
  const days = Math.floor(serial) - MARCH_EPOCH_SERIAL;
  // The estimate is right, or one too high.
  let year = Math.floor((days + 2) / 365.2425);
  if (daysBeforeYear(year) > days) year--;
  const dayOfYear = days - daysBeforeYear(year);
  const month = Math.floor((dayOfYear * 5 + 2) / 153);
  const day = dayOfYear - daysBeforeMonth(month) + 1;
  return month < 10 ? { year, month: month + 3, day } : { year: year + 1, month: month - 9, day };
}

/** 15 October 1582. Dates as text are Julian before it, while Basic's own functions stay Gregorian. */
const FIRST_GREGORIAN_SERIAL = -115_858;
/** 1 March of the Julian year 0, from which leap days end each four-year cycle. */
const JULIAN_EPOCH_SERIAL = -693_901;

/** LibreOffice has no year 0: the year before 1 is -1. */
export const skipYearZero = (year: number): number => (year > 0 ? year : year - 1);

/** The date that a formatted serial shows. */
export function historicalDate(serial: number): CalendarDate {
  if (serial >= FIRST_GREGORIAN_SERIAL) return dateFromSerial(serial);
  const days = Math.floor(serial) - JULIAN_EPOCH_SERIAL;
  const cycles = Math.floor(days / 1461);
  const { year, month, day } = dateFromSerial(serialFromDate(2000, 3, 1 + days - cycles * 1461));
  return { year: skipYearZero(year - 2000 + cycles * 4), month, day };
}

/** The reverse, for a year from 1 on. Undefined where there was no such day. */
export function historicalSerial(year: number, month: number, day: number): number | undefined {
  let serial = serialFromDate(year, month, day);
  if (serial < FIRST_GREGORIAN_SERIAL) {
    const yearFromMarch = month < 3 ? year - 1 : year;
    serial += Math.floor(yearFromMarch / 100) - Math.floor(yearFromMarch / 400) - 2;
  }
  const found = historicalDate(serial);
  return found.month === month && found.day === day && year > 0 && year < 32_768 ? serial : undefined;
}

/** A year of two digits lies between 1930 and 2029. */
export const expandYear = (year: number): number => year + (year < 30 ? 2000 : 1900);

// LibreOffice's calendar ends with the years that fit into 16 bits.
const FIRST_SERIAL = -12_661_859;
const LAST_SERIAL = 11_274_306;

export const isShowable = (serial: number): boolean => serial >= FIRST_SERIAL && serial < LAST_SERIAL + 1;
export const withinCalendar = (serial: number): number => Math.min(Math.max(serial, FIRST_SERIAL), LAST_SERIAL);

/** The seconds since midnight, without the noise of binary fractions. A clock cuts them and never rounds. */
export function clockSeconds(serial: number): number {
  const seconds = (serial - Math.floor(serial)) * SECONDS_PER_DAY;
  const scale = 10 ** Math.min(9, 10 - Math.ceil(Math.log10(Math.abs(serial))));
  const rounded = Math.round(seconds * scale) / scale;
  if (rounded < SECONDS_PER_DAY) return rounded;
  return seconds === SECONDS_PER_DAY || Number.isInteger(Number(serial.toPrecision(15))) ? 0 : seconds;
}

/** The day and clock that a date with a time shows: only the last half unit before midnight rounds up. */
export function dayAndClock(serial: number, decimals = 0): [day: number, seconds: number] {
  const day = Math.floor(serial);
  const nearlyMidnight = (serial - day) * SECONDS_PER_DAY >= SECONDS_PER_DAY - 0.5 / 10 ** decimals;
  return nearlyMidnight ? [day + 1, 0] : [day, clockSeconds(serial - UNIX_EPOCH_SERIAL)];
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
