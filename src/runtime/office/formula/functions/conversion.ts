/** Between numbers and texts. */
import { conventionsOf } from "../../../locale/conventions.ts";
import { isTemporal } from "../../../number-format/format-code.ts";
import { formatNumber, formatText, fromLocalCode, type Locale, parseFormatCode } from "../../../number-format/index.ts";
import { ensure, ERROR, fail } from "../errors.ts";
import type { Evaluation } from "../evaluation/evaluation.ts";
import { floor, roundTo } from "../values/arithmetic.ts";
import { numberIn } from "../values/convert.ts";
import type { Plain } from "../values/value.ts";
import { define, type FunctionGroup } from "./definition.ts";

function formatted(context: Evaluation, value: Plain, localCode: string): string {
  const { locale, settings } = context;
  if (localCode === "") return typeof value === "string" ? value : "";
  const code = parseFormatCode(fromLocalCode(localCode, locale)) ?? fail(ERROR.illegalArgument);
  const number = typeof value === "string" ? numberIn(value, context) : (value ?? 0);
  if (number === undefined) return formatText(code, value as string).text;
  const hasDate = code.sections.some(({ category }) => isTemporal(category) && category !== "time");
  return formatNumber(code, hasDate ? number + settings.nullDate : number, locale).text;
}

function withDecimals(value: number, decimals: number, wholePart: string, locale: Locale): string {
  ensure(Math.abs(decimals) <= 15);
  const code = parseFormatCode(decimals > 0 ? `${wholePart}.${"0".repeat(decimals)}` : wholePart)!;
  return formatNumber(code, roundTo(value, decimals), locale).text;
}

function dollar({ locale }: Evaluation, value: number, decimals = 2): string {
  const { currencySymbol } = conventionsOf(locale);
  const amount = withDecimals(Math.abs(value), decimals, "#,##0", locale);
  const sign = roundTo(value, decimals) < 0 ? "-" : "";
  return sign + (locale.decimalSeparator === "." ? currencySymbol + amount : `${amount} ${currencySymbol}`);
}

function numberValue(text: string, decimalSeparator?: string, groupSeparators = ""): number {
  ensure(
    decimalSeparator === undefined || (decimalSeparator.length === 1 && !groupSeparators.includes(decimalSeparator)),
  );
  const [whole = "", ...fractions] = decimalSeparator ? text.split(decimalSeparator) : [text];
  const ungrouped = [...whole].filter((character) => !groupSeparators.includes(character)).join("");
  const figures = [ungrouped.replaceAll(".", "?"), ...fractions].join(".").replace(/\s/g, "");
  const [, number, percents = ""] =
    /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:E[+-]?\d+)?)(%*)$/i.exec(figures) ?? fail(ERROR.value);
  return Number(number) / 100 ** percents.length;
}

const ROMAN_LETTERS = "MDCLXVI";
const ROMAN_VALUES = [1000, 500, 100, 50, 10, 5, 1];

/** The higher the mode, the smaller a letter may be that is taken from a greater one. */
function roman(value: number, mode = 0): string {
  ensure(value >= 0 && value < 4000 && mode >= 0 && mode <= 4);
  let text = "";
  let rest = value;
  ROMAN_VALUES.forEach((worth, index) => {
    text += ROMAN_LETTERS[index]!.repeat(Math.floor(rest / worth));
    rest %= worth;
    let smaller = index + 2 - (index % 2);
    if (!(rest >= worth - ROMAN_VALUES[smaller]!)) return;
    for (let step = 0; step < mode && rest >= worth - ROMAN_VALUES[smaller + 1]!; step++) smaller++;
    text += ROMAN_LETTERS[smaller]! + ROMAN_LETTERS[index]!;
    rest -= worth - ROMAN_VALUES[smaller]!;
  });
  return text;
}

function arabic(text: string): number {
  const worths = [...text.toUpperCase()].map((letter) => ROMAN_VALUES[ROMAN_LETTERS.indexOf(letter)] ?? NaN);
  const value = worths.reduce((sum, worth, index) => sum + (worth < worths[index + 1]! ? -worth : worth), 0);
  ensure(value < 4000);
  return value;
}

function decimal(text: string, radix: number): number {
  ensure(radix >= 2 && radix <= 36);
  const marks = radix === 16 ? /^0?x|h$/gi : radix === 2 ? /b$/i : "";
  return [...text.trimStart().replace(marks, "")].reduce((value, digit) => {
    const worth = parseInt(digit, radix);
    return Number.isNaN(worth) ? fail(ERROR.illegalArgument) : value * radix + worth;
  }, 0);
}

export function conversionFunctions(): FunctionGroup {
  return {
    TEXT: define("context plain text", formatted),
    FIXED: define("context number integer?? logical?", ({ locale }, value, decimals = 2, isUngrouped) =>
      withDecimals(value, decimals, isUngrouped ? "0" : "#,##0", locale),
    ),
    DOLLAR: define("context number integer?", dollar),
    VALUE: define("context plain", (context, value) =>
      typeof value === "string" ? (numberIn(value, context) ?? fail(ERROR.illegalArgument)) : (value ?? 0),
    ),
    NUMBERVALUE: define("plain text? text?", (value, decimalSeparator, groupSeparators) =>
      typeof value === "number" ? value : numberValue(value ?? "", decimalSeparator, groupSeparators),
    ),
    CHAR: define("integer", (code) =>
      code >= 0 && code < 256 ? String.fromCharCode(code) : fail(ERROR.illegalArgument),
    ),
    CODE: define("text", (text) => text.codePointAt(0) ?? 0),
    UNICHAR: define("integer", (code) =>
      code >= 0 && code <= 0x10ffff ? String.fromCodePoint(code) : fail(ERROR.illegalArgument),
    ),
    UNICODE: define("text", (text) => text.codePointAt(0) ?? fail(ERROR.parameterList)),
    ROMAN: define("integer integer?", roman),
    ARABIC: define("text", arabic),
    BASE: define("number integer integer?", (value, radix, length = 1) => {
      ensure(value >= 0 && radix >= 2 && radix <= 36 && length >= 0 && length < 2 ** 16);
      return BigInt(floor(value)).toString(radix).toUpperCase().padStart(length, "0");
    }),
    DECIMAL: define("text integer", decimal),
  };
}
