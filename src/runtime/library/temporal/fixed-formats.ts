/** VBA's `FormatNumber` and its relatives. */
import { clockSeconds } from "../../locale/calendar.ts";
import { conventionsOf } from "../../locale/conventions.ts";
import { clockToText, dateToText } from "../../locale/date-text.ts";
import { currentLocale, US_ENGLISH, type Locale } from "../../locale/locale.ts";
import { fixedDigits, groupDigits } from "../../number-format/digits.ts";
import { finite, toDoubleVba, toInteger } from "../../values/convert.ts";
import { ErrorCode, raise } from "../../values/errors.ts";
import { Missing, type Variant } from "../../values/variant.ts";
import { isGiven } from "../general/arguments.ts";
import { checkRange } from "./date-parts.ts";
import { longDate } from "./format.ts";

/** The decimals, then three switches that are `vbTrue`, `vbFalse` or `vbUseDefault`. Empty means the default. */
type Settings = [decimals?: Variant, leadingZero?: Variant, brackets?: Variant, grouping?: Variant];

const USE_DEFAULT = -2;
const MOST_DECIMALS = 32_767;

function isOn(setting: number | undefined, byDefault: boolean): boolean {
  const state = checkRange("setting", setting ?? USE_DEFAULT, USE_DEFAULT, 0);
  return state === USE_DEFAULT ? byDefault : state !== 0;
}

function fixedText(value: number, settings: Settings, locale: Locale, symbol = ""): string {
  const given = settings.findLastIndex((setting) => setting !== Missing) + 1;
  if (settings.slice(0, given).includes(Missing)) {
    raise(ErrorCode.InvalidCall, undefined, "Only the last arguments can be left out. Pass -1 or vbUseDefault.");
  }
  const [decimals = -1, leadingZero, brackets, grouping] = settings.map((setting) =>
    isGiven(setting) ? toInteger(setting) : undefined,
  );
  const places = checkRange("number of decimals", decimals, -1, MOST_DECIMALS) < 0 ? 2 : decimals;
  const { whole, fraction } = fixedDigits(finite(value), places);
  const zero = isOn(leadingZero, true) || places === 0 ? "0" : "";
  const wholeText = (isOn(grouping, symbol !== "") ? groupDigits(whole, locale) : whole) || zero;
  const text = symbol + wholeText + (fraction && locale.decimalSeparator + fraction);
  const negative = isOn(brackets, false) ? `(${text})` : `-${text}`;
  return value < 0 ? negative : text;
}

// LibreOffice writes these two with American separators in every locale.
export function FormatNumber(value: Variant, ...settings: Settings): string {
  return fixedText(toDoubleVba(value), settings, US_ENGLISH);
}

export function FormatPercent(value: Variant, ...settings: Settings): string {
  return `${fixedText(toDoubleVba(value) * 100, settings, US_ENGLISH)}%`;
}

/** LibreOffice 7.4 lacks it. */
export function FormatCurrency(value: Variant, ...settings: Settings): string {
  const locale = currentLocale();
  return fixedText(toDoubleVba(value), settings, locale, conventionsOf(locale).currencySymbol);
}

export function FormatDateTime(date: number, namedFormat = 0): string {
  const time = clockToText(clockSeconds(date % 1));
  switch (checkRange("named format", namedFormat, 0, 4)) {
    case 0:
      return dateToText(date);
    case 1:
      return longDate(date, currentLocale());
    case 2:
      return dateToText(Math.floor(date));
    case 3:
      return time;
    default:
      return time.slice(0, "HH:MM".length);
  }
}
