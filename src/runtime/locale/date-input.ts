/** Reads dates and times as LibreOffice reads what is typed into a cell. */
import { expandYear, historicalSerial, SECONDS_PER_DAY } from "./calendar.ts";
import type { Locale } from "./locale.ts";
import { monthNumber } from "./month-names.ts";

export interface DateInput {
  readonly value: number;
  readonly category: "date" | "time" | "datetime";
}

/** Longer text is no date, which also bounds the work of the expressions below. */
const LONGEST_INPUT = 100;
const TIME = /(?:^(-)? *|\s+|(?<=-\d+)T)(\d+)(?: *: *(\d*)(?: *: *(\d*))?(?:[.,](\d+))?|(?= *[AP]M$)) *([AP]M)?$/i;

function readTime([, sign, first, second, third, fraction, half]: RegExpExecArray): number | undefined {
  // With a fraction, two numbers are minutes and seconds.
  const fields = fraction && third === undefined ? [0, first, second] : [first, second ?? 0, third ?? 0];
  const [hours, minutes, seconds] = fields.map(Number) as [number, number, number];
  const leadsWithMinutes = hours === 0;
  if ((minutes > 59 && !leadsWithMinutes) || (seconds > 59 && hours + minutes > 0) || (half && hours > 12)) return;
  const clockHours = half ? (hours % 12) + (/p/i.test(half) ? 12 : 0) : hours;
  const total = clockHours * 3600 + minutes * 60 + seconds + Number(`0.${fraction ?? 0}`);
  return (sign ? -total : total) / SECONDS_PER_DAY;
}

/** What each number stands for, where the text has only numbers. `shape` has a 0 in the place of each. */
function numberRoles(shape: string, first: string, { datePatterns, dateOrder }: Locale): string | undefined {
  const pattern = datePatterns.find((each) => each.replace(/[DMY]/g, "0") === shape.replace(/\. /g, "."));
  const mayLeadLocally = first.length < 3 && Number(first) > 0 && Number(first) <= (dateOrder === "MDY" ? 12 : 31);
  if (shape === "0-0-0" && (!mayLeadLocally || dateOrder === "YMD")) return "YMD";
  return pattern?.replace(/[^DMY]/g, "");
}

/** The same where a month is named. `shape` has an M in its place. */
function rolesBesideMonth(shape: string, first: string, { dateOrder }: Locale): string | undefined {
  const isYear = first.length > 2 || Number(first) > 31;
  if (/^M[-./ ]*0$/.test(shape)) return isYear || dateOrder === "DMY" ? "Y" : "D";
  if (/^M[-./ ]*0(, +|[-./ ]+)0$/.test(shape)) return "DY";
  if (/^0[-./ ]*M\.?$/.test(shape)) return isYear ? "Y" : "D";
  if (shape === "0-M-0") return isYear ? "YD" : "DY";
  if (dateOrder !== "MDY" && /^0[-./ ]*M[-./ ]*0$/.test(shape)) return dateOrder.replace("M", "");
  return undefined;
}

function readDate(text: string, locale: Locale): number | undefined {
  const numbers = text.match(/\d+/g);
  if (!numbers) return undefined;
  let month = 0;
  const shape = text.replace(/\d+/g, "0").replace(/[\p{L}\p{M}]+/gu, (word) => {
    month ||= monthNumber(word, locale);
    return monthNumber(word, locale) ? "M" : word.toLowerCase();
  });
  const roles = (month ? rolesBesideMonth : numberRoles)(shape, numbers[0], locale);
  if (!roles) return undefined;
  const [day = 1, monthInFigures = month, year] = [..."DMY"].map((role) => numbers[roles.indexOf(role)]);
  const fullYear = year === undefined ? new Date().getFullYear() : year.length < 3 ? expandYear(+year) : +year;
  return historicalSerial(fullYear, +monthInFigures, +day);
}

export function readDateInput(input: string, locale: Locale): DateInput | undefined {
  const text = input.trim();
  if (text.length > LONGEST_INPUT) return undefined;
  const clock = TIME.exec(text);
  const time = clock ? readTime(clock) : 0;
  if (time === undefined) return undefined;
  if (clock?.index === 0) return { value: time, category: "time" };
  // A leading weekday is skipped unread.
  const dateText = text.slice(0, clock?.index).replace(/^\p{L}+\.?,? +(?=\p{L}|\d+\.? \p{L})/u, "");
  const date = readDate(dateText, locale);
  return date === undefined ? undefined : { value: date + time, category: clock ? "datetime" : "date" };
}
