/** Between numbers and the text that one types or edits. */
import type { Locale } from "../../number-format/index.ts";
import { dateFromSerial, serialFromDate } from "../../locale/calendar.ts";
import { type Category, formatNumber, parseFormatCode, recognizeInput } from "../../number-format/index.ts";
import { DURATION_KEY, FULL_DATE_KEY } from "./built-in.ts";
import type { NumberFormatTable } from "./table.ts";

const ISO_DATE = /^\s*\d{4}-\d\d?-\d\d?(T?)/;
const [ISO_DATE_KEY, ISO_DATE_TIME_KEY, ISO_T_KEY] = [49, 73, 75];
const [FULL_DATE_TIME_KEY, HUNDREDTHS_KEY, LONG_HUNDREDTHS_KEY] = [71, 65, 66];

/** The formats that may stay when input of another kind comes. */
const SUITABLE: Partial<Record<Category, readonly Category[]>> = {
  number: ["percent", "currency", "scientific", "fraction"],
  date: ["datetime"],
  time: ["datetime"],
  datetime: ["date", "time"],
};

export function isCompatible(old: Category, entered: Category): boolean {
  return old === entered || (SUITABLE[entered]?.includes(old) ?? false);
}

/** A built-in format that shows more of what was typed than the category's standard one. */
function specialOffset(text: string, value: number, category: Category): number | undefined {
  const iso = ISO_DATE.exec(text);
  if (iso && category === "date") return ISO_DATE_KEY;
  if (iso && category === "datetime") return iso[1] ? ISO_T_KEY : ISO_DATE_TIME_KEY;
  if (category === "fraction") return /\/\s*\d\d/.test(text) && !/\/\s*16/.test(text) ? 86 : undefined;
  if (category !== "time") return undefined;
  if (/[.,]\d/.test(text)) return Math.abs(value) * 24 < 1 ? HUNDREDTHS_KEY : LONG_HUNDREDTHS_KEY;
  return value < 0 || value >= 1 ? DURATION_KEY : undefined;
}

/** Moves a date whose year was typed with two digits into the table's hundred years. */
function inCentury({ twoDigitYearStart: start }: NumberFormatTable, text: string, serial: number): number {
  const { year, month, day } = dateFromSerial(Math.floor(serial));
  if (/\d{4}/.test(text) || (year >= start && year < start + 100)) return serial;
  return serialFromDate(start + ((((year - start) % 100) + 100) % 100), month, day) + (serial - Math.floor(serial));
}

/** What the text means where the format is `key`, and the format that suits it. Undefined if it is no number. */
export function readInput(
  table: NumberFormatTable,
  key: number,
  text: string,
): { value: number; key: number } | undefined {
  const entry = table.entry(key);
  const found = entry.category === "text" ? undefined : recognizeInput(text, entry.locale);
  if (!found) return undefined;
  const { category } = found;
  const value =
    category === "date" || category === "datetime" ? inCentury(table, text, found.value) - table.nullDate : found.value;
  if (isCompatible(entry.category, category)) return { value, key };
  const locale = table.explicitLocale(key);
  const offset = specialOffset(text, value, category);
  return { value, key: offset === undefined ? table.standardKey(category, locale) : table.firstKey(locale) + offset };
}

function timeKey(table: NumberFormatTable, key: number, value: number): number {
  const locale = table.explicitLocale(key);
  const hasFraction = Math.round(Math.abs(value) * 8_640_000) % 100 !== 0;
  const first = table.firstKey(locale);
  if (hasFraction) return first + (Math.abs(value) * 24 < 1 ? HUNDREDTHS_KEY : LONG_HUNDREDTHS_KEY);
  const isDuration = value < 0 || value >= 1 || table.entry(key).isDuration;
  return isDuration ? first + DURATION_KEY : table.standardKey("time", locale);
}

function editingKey(table: NumberFormatTable, key: number, value: number): number {
  const { category, code } = table.entry(key);
  const first = table.firstKey(table.explicitLocale(key));
  // More than a week cannot be meant as a time of day.
  if (category === "time" && (Math.abs(value) * 24 < 0x7fff || code.includes("["))) return timeKey(table, key, value);
  if (category === "boolean") return table.standardKey(category, table.explicitLocale(key));
  if (category !== "date" && category !== "datetime" && category !== "time") return first;
  const isIso = code.startsWith("YYYY-MM-DD");
  if (category === "date" && Number.isInteger(value)) return first + (isIso ? ISO_DATE_KEY : FULL_DATE_KEY);
  if (!isIso) return first + FULL_DATE_TIME_KEY;
  return first + (code.includes('"T"') ? ISO_T_KEY : ISO_DATE_TIME_KEY);
}

/** As General, except that the input line writes small numbers out. */
export function plainNumberText(value: number, locale: Locale): string {
  const size = Math.abs(value);
  if (size === 0 || !(size < 1)) return formatNumber(parseFormatCode("General")!, value, locale).text;
  const [figures, power] = value.toExponential(14).split("e") as [string, string];
  const isTiny = Number(power) <= -15;
  const digits = isTiny ? figures : value.toFixed(Math.min(14 - Number(power), 20));
  const text = digits.replace(/\.?0+$/, "").replace(".", locale.decimalSeparator);
  return isTiny ? `${text}E-${power.slice(1).padStart(3, "0")}` : text;
}

/** The text that the input line shows for a number: all its digits, and a date with its century. */
export function inputText(table: NumberFormatTable, key: number, value: number): string {
  const { category, locale } = table.entry(key);
  if (category === "percent") return `${formatNumber(parseFormatCode("General")!, value * 100, locale).text}%`;
  const editing = table.entry(editingKey(table, key, value));
  return editing.isGeneral ? plainNumberText(value, locale) : table.format(editing.key, value).text;
}
