import { clockSeconds, dayAndClock, historicalDate, isShowable } from "./calendar.ts";
import { readDateInput } from "./date-input.ts";
import { currentLocale } from "./locale.ts";

/** The whole part, with zeros after any sign. */
export function padded(value: number, width = 2): string {
  return (value < 0 ? "-" : "") + String(Math.floor(Math.abs(value))).padStart(width, "0");
}

export function clockToText(seconds: number): string {
  return [seconds / 3600, (seconds / 60) % 60, seconds % 60].map((part) => padded(part)).join(":");
}

function dayToText(serial: number): string {
  const { dateOrder, dateSeparator } = currentLocale();
  const { year, month, day } = historicalDate(serial);
  const parts: Record<string, string> = { Y: padded(year, 4), M: padded(month), D: padded(day) };
  return [...dateOrder].map((letter) => parts[letter]).join(dateSeparator);
}

/** A date as Basic shows it: midnight is left out, and day 0 shows only its time. */
export function dateToText(serial: number): string {
  if (!isShowable(serial)) return "#FMT";
  if (Math.abs(serial) < 1) return clockToText(clockSeconds(serial));
  if (serial - Math.floor(serial) <= Math.abs(serial) * 2 ** -48) return dayToText(serial);
  const [day, seconds] = dayAndClock(serial);
  return `${dayToText(day)} ${clockToText(seconds)}`;
}

/** The serial for a date, a time or both; undefined for any other text. */
export function parseDate(text: string): number | undefined {
  return readDateInput(text, currentLocale())?.value;
}
