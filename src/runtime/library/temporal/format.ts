/** `Format`: Basic's own named formats, then spreadsheet format codes, then pictures for text. */
import { conventionsOf } from "../../locale/conventions.ts";
import { padded } from "../../locale/date-text.ts";
import { currentLocale, type Locale } from "../../locale/locale.ts";
import { numberToText, SHORT_DOUBLE_DECIMALS, SHORT_SINGLE_DECIMALS } from "../../locale/number-text.ts";
import { adaptDates } from "../../number-format/adapt-dates.ts";
import { parseFormatCode } from "../../number-format/parse.ts";
import { recognizeInput } from "../../number-format/recognize.ts";
import { formatNumber } from "../../number-format/render.ts";
import { isNumberText, toDouble, toText } from "../../values/convert.ts";
import { Type } from "../../values/type.ts";
import { Null, TypedNumber, type Variant } from "../../values/variant.ts";
import { LCase, UCase } from "../general/letter-case.ts";
import { dayOfYear } from "./date-intervals.ts";
import { Minute, Weekday } from "./date-parts.ts";

const LONG_TIME = "H:MM:SS AM/PM";
const BASIC_OPTIONS = { generalDecimals: 2 };

/** A code that LibreOffice refuses counts as General. */
function applyCode(value: number, code: string, locale: Locale, adapt = true): string {
  const parsed = parseFormatCode(code) ?? parseFormatCode("General")!;
  return formatNumber(adapt ? adaptDates(parsed, locale) : parsed, value, locale, BASIC_OPTIONS).text;
}

type NamedFormat = (value: number, locale: Locale) => string;

function byCode(code: string): NamedFormat {
  return (value, locale) => applyCode(value, code, locale);
}

/** Unlike a format code, these keep the sign of a number that rounds to zero. */
function signed(code: string): NamedFormat {
  return (value, locale) => (value < 0 ? "-" : "") + applyCode(Math.abs(value), code, locale);
}

function generalNumber(value: number, locale: Locale): string {
  const text = signed("0.############")(value, locale);
  return text.includes(locale.decimalSeparator) ? text : text + locale.decimalSeparator;
}

function currency(value: number, locale: Locale): string {
  const text = `${applyCode(Math.abs(value), "#,##0.00", locale)} ${conventionsOf(locale).currencySymbol}`;
  return value < 0 ? `(${text})` : text;
}

function basicFormat(name: string): NamedFormat | undefined {
  switch (name) {
    case "general number":
      return generalNumber;
    case "currency":
      return currency;
    case "fixed":
      return signed("0.00");
    case "standard":
      return signed("#,##0.00");
    case "percent":
      return signed("0.00%");
    case "scientific":
      return signed("0.00E+00");
    case "yes/no":
      return byCode('"Yes";"Yes";"No"');
    case "true/false":
      return byCode('"True";"True";"False"');
    case "on/off":
      return byCode('"On";"On";"Off"');
    default:
      return undefined;
  }
}

const shortDate: NamedFormat = (value, locale) => applyCode(value, conventionsOf(locale).shortDate, locale, false);
export const longDate: NamedFormat = (value, locale) => applyCode(value, conventionsOf(locale).longDate, locale, false);

function generalDate(value: number, locale: Locale): string {
  const time = applyCode(value, LONG_TIME, locale);
  if (Math.abs(value) < 1) return time;
  return Number.isInteger(value) ? shortDate(value, locale) : `${shortDate(value, locale)} ${time}`;
}

/** VBA's names and letters count only as the whole picture. */
function applyPicture(value: number, picture: string, name: string, locale: Locale): string {
  switch (name) {
    case "general date":
    case "c":
      return generalDate(value, locale);
    case "long date":
    case "dddddd":
      return longDate(value, locale);
    case "medium date":
      return applyCode(value, "DD-MMM-YY", locale);
    case "short date":
    case "ddddd":
      return shortDate(value, locale);
    case "long time":
    case "ttttt":
      return applyCode(value, LONG_TIME, locale);
    case "medium time":
      return applyCode(value, conventionsOf(locale).twelveHourTime, locale, false);
    case "short time":
      return applyCode(value, conventionsOf(locale).shortTime, locale, false);
    case "n":
    case "nn":
      return padded(Minute(value), name.length);
    case "w":
      return String(Weekday(value));
    case "y":
      return String(dayOfYear(value));
    default:
      return applyCode(value, picture, locale);
  }
}

/** `!` takes the first character, and a field between backslashes as many as it is wide. */
function applyTextPicture(text: string, picture: string): string {
  if (picture.startsWith("!")) return text.slice(0, 1);
  const field = /^\\[^\\]*/.exec(picture);
  return field ? text.slice(0, field[0].length + 1).padEnd(field[0].length + 1) : text;
}

/** The number in a value that has a numeric type. Booleans, dates and Currency do not count here. */
function plainNumber(value: Variant): number | undefined {
  if (value instanceof TypedNumber) return value.type === Type.Date ? undefined : value.value;
  return typeof value === "number" ? value : undefined;
}

function withoutPicture(value: Variant): string {
  const number = plainNumber(value);
  if (number === undefined) return toText(value);
  return numberToText(number, value instanceof TypedNumber ? SHORT_SINGLE_DECIMALS : SHORT_DOUBLE_DECIMALS);
}

export function Format(value: Variant, picture?: string): string {
  if (picture === undefined) return withoutPicture(value);
  const locale = currentLocale();
  const name = picture.toLowerCase();
  const named = basicFormat(name);
  if (named && value === Null) return "null";
  const text = toText(value);
  if (picture === "<") return LCase(text);
  if (picture === ">") return UCase(text);

  // A format code gets the value by way of its text, which leaves 15 digits of a number and whole seconds of a date.
  const recognized = named ? undefined : recognizeInput(text, locale);
  if (recognized) return applyPicture(recognized.value, picture, name, locale);

  const number = typeof value === "string" && isNumberText(value) ? toDouble(value) : plainNumber(value);
  if (number !== undefined) return (named ?? byCode(picture))(number, locale);
  return typeof value === "string" ? applyTextPicture(text, picture) : text;
}
