/** Reads dates and times as LibreOffice reads what is typed into a cell. */
import { expandYear, historicalSerial, SECONDS_PER_DAY } from "./calendar.ts";
import type { Locale } from "./locale.ts";
import { isWeekday, monthNumber } from "./names.ts";

export interface DateInput {
  readonly value: number;
  readonly category: "date" | "time" | "datetime";
}

let now = (): number => Date.now();

/** For the year of a date that names none. Only a host calls this. */
export function setClockForInput(clock: () => number): void {
  now = clock;
}

/** Longer text is no date, which also bounds the work of the expressions below. */
const LONGEST_INPUT = 100;
const TIME = /(?:^(-)? *| +|(?<=-\d+)T)(\d+)(?: *: *(\d*)(?: *: *(\d*))?(?:[.,](\d+))?|(?= *[AP]M$)) *([AP]M)?$/i;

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
function numberRoles(shape: string, [first = ""]: string[], { datePatterns, dateOrder }: Locale): string | undefined {
  const pattern = datePatterns.find((each) => each.replace(/[DMY]/g, "0") === shape);
  const mayLeadLocally = first.length < 3 && Number(first) > 0 && Number(first) <= (dateOrder === "MDY" ? 12 : 31);
  if (shape === "0-0-0" && (!mayLeadLocally || dateOrder === "YMD")) return "YMD";
  return pattern?.replace(/[^DMY]/g, "");
}

/** The same where a month is named. `shape` has an M in its place. */
function rolesBesideMonth(
  shape: string,
  [first = "", last = ""]: string[],
  { tag, dateOrder, dateSeparator }: Locale,
): string | undefined {
  const order = tag === "en-CA" ? "MDY" : dateOrder;
  const isYear = first.length > 2 || Number(first) > 31;
  const plain = shape.replace("M.", "M ").replace(/ +/g, " ");
  if (/^M[- /]?0$/.test(plain)) return isYear || order === "DMY" ? "Y" : "D";
  if (/^0-M ?-0$/.test(plain)) return isYear ? "YD" : "DY";
  if (order === "MDY" && /^M 0, ?0,?$/.test(plain)) return "DY";
  const spaced = plain.replaceAll(dateSeparator, " ").replace(/\. ?| {2}/g, " ");
  if (spaced === "M 0 0") return "DY";
  if (order === "MDY") return undefined;
  if (/^0 M ?$/.test(spaced)) return isYear || order === "YMD" ? "Y" : "D";
  if (!/^0[ .]+M 0$/.test(plain)) return undefined;
  return order === "DMY" || last.length > 2 ? "DY" : "YD";
}

function readDate(text: string, locale: Locale, hasTime: boolean): number | undefined {
  const numbers = text.match(/\d+/g);
  if (!numbers) return undefined;
  let month = 0;
  const shape = text.replace(/\d+/g, "0").replace(/[\p{L}\p{M}]+/gu, (word) => {
    month ||= monthNumber(word, locale);
    return monthNumber(word, locale) ? "M" : word.toLowerCase();
  });
  const roles = (month ? rolesBesideMonth : numberRoles)(shape, numbers, locale);
  if (!roles || (month && hasTime && roles.length < 2)) return undefined;
  const [day = 1, monthInFigures = month, year] = [..."DMY"].map((role) => numbers[roles.indexOf(role)]);
  const fullYear = year === undefined ? new Date(now()).getFullYear() : year.length < 3 ? expandYear(+year) : +year;
  return historicalSerial(fullYear, +monthInFigures, +day);
}

/** A leading weekday need not be the right one. Only a full name may have a comma. */
function withoutWeekday(text: string, locale: Locale): string {
  const [prefix, word] = /^(\p{L}{4,}(?:-feira)?(?=,)|[-\p{L}]+(?!,)),?\.? +/u.exec(text) ?? [];
  return word && isWeekday(word, locale) ? text.slice(prefix!.length) : text;
}

export function readDateInput(input: string, locale: Locale): DateInput | undefined {
  const text = input.trim();
  if (text.length > LONGEST_INPUT) return undefined;
  const clock = TIME.exec(text);
  const time = clock ? readTime(clock) : 0;
  if (time === undefined) return undefined;
  if (clock?.index === 0) return { value: time, category: "time" };
  // An hour with no minutes can only stand alone.
  if (clock && clock[3] === undefined) return undefined;
  const date = readDate(withoutWeekday(text.slice(0, clock?.index), locale), locale, clock !== null);
  return date === undefined ? undefined : { value: date + time, category: clock ? "datetime" : "date" };
}
