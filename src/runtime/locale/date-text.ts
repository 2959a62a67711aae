import { dateFromSerial, SECONDS_PER_DAY, serialFromDate } from "./calendar.ts";
import { currentLocale } from "./locale.ts";

const twoDigits = (value: number): string => String(value).padStart(2, "0");

/** A date as Basic shows it: midnight is left out, and day 0 shows only its time. */
export function dateToText(serial: number): string {
  const { dateOrder, dateSeparator, timeSeparator } = currentLocale();
  const fraction = serial - Math.floor(serial);
  const seconds = Math.floor(fraction * SECONDS_PER_DAY + 1e-4);
  const time = [seconds / 3600, (seconds / 60) % 60, seconds % 60].map(Math.floor).map(twoDigits).join(timeSeparator);
  if (serial >= 0 && serial < 1) return time;
  const { year, month, day } = dateFromSerial(serial);
  const parts: Record<string, string> = { Y: String(year).padStart(4, "0"), M: twoDigits(month), D: twoDigits(day) };
  const date = [...dateOrder].map((letter) => parts[letter]).join(dateSeparator);
  return fraction === 0 ? date : `${date} ${time}`;
}

/** The serial for a date, a time or both; undefined for any other text. */
export function parseDate(text: string): number | undefined {
  const found = /^\s*(?:(\d+)([-./])(\d+)\2(\d+))?[\sT]*(?:(\d+):(\d+)(?::(\d+))?)?\s*$/.exec(text);
  if (!found) return undefined;
  const [, first, separator, second, third, hours = 0, minutes = 0, seconds = 0] = found;
  const time = (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) / SECONDS_PER_DAY;
  if (first === undefined) return time;
  const order = separator === "-" ? "YMD" : currentLocale().dateOrder;
  const part = (letter: string): number => Number([first, second, third][order.indexOf(letter)]);
  const serial = serialFromDate(part("Y"), part("M"), part("D"));
  return dateFromSerial(serial).month === part("M") ? serial + time : undefined;
}
