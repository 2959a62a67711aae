/** The comma-separated tokens of the CSV filter's `FilterOptions`. */
import { type Locale, localeFor, tagForLanguageId } from "../../number-format/index.ts";

export const ColumnType = {
  Standard: 1,
  Text: 2,
  MonthFirst: 3,
  DayFirst: 4,
  YearFirst: 5,
  Skip: 9,
  English: 10,
} as const;

export interface CsvOptions {
  /** Each character separates fields; the first is written. */
  readonly separators: string;
  readonly mergesSeparators: boolean;
  readonly hasFixedWidth: boolean;
  /** Empty for none. */
  readonly quote: string;
  readonly characterSet: string;
  /** From 1. */
  readonly firstLine: number;
  /** A column's number from 1, or with fixed widths where it starts, and its `ColumnType`. */
  readonly columns: readonly (readonly [place: number, type: number])[];
  readonly locale: Locale | undefined;
  /** Whether quoted fields are read as text. */
  readonly quotesMarkText: boolean;
  readonly quotesAllText: boolean;
  /** Whether dates, times, percentages and the like are recognised in reading. */
  readonly detectsSpecialNumbers: boolean;
  readonly writesNumbersAsText: boolean;
  readonly writesAsShown: boolean;
  readonly writesFormulas: boolean;
  readonly trimsBlanks: boolean;
  /** 0 for the active sheet, -1 for all, or a number from 1. */
  readonly sheet: number;
  readonly evaluatesFormulas: boolean;
  readonly writesByteOrderMark: boolean;
}

function character(code: string): string {
  const number = parseInt(code);
  return number > 0 && number <= 0xffff ? String.fromCharCode(number) : "";
}

/** Without any options a comma separates, and values are written unformatted. */
export function parseCsvOptions(text: string): CsvOptions {
  const tokens = (text || "44,34,,1,,0,false,true,false").split(",").map((token) => token.trim());
  const flag = (position: number, otherwise: boolean): boolean =>
    tokens[position] === undefined ? otherwise : tokens[position].toLowerCase() === "true";
  const separators = tokens[0]!.split("/");
  const numbers = (tokens[4] ?? "").split("/").map((number) => parseInt(number) || 0);
  const tag = tagForLanguageId(Number(tokens[5]).toString(16));
  return {
    separators: separators.map(character).join(""),
    mergesSeparators: separators.includes("MRG"),
    hasFixedWidth: separators[0]!.toUpperCase() === "FIX",
    quote: character(tokens[1] ?? "34"),
    characterSet: tokens[2] ?? "",
    firstLine: Math.max(parseInt(tokens[3] ?? "") || 1, 1),
    columns: numbers.flatMap((type, index) => (index % 2 === 1 ? [[numbers[index - 1]!, type] as const] : [])),
    locale: tag === undefined ? undefined : localeFor(tag),
    quotesMarkText: flag(6, false),
    // Just four tokens are the form that the oldest releases wrote.
    quotesAllText: flag(6, tokens.length === 4),
    detectsSpecialNumbers: text !== "" && flag(7, true),
    writesAsShown: tokens.length === 4 ? Number(tokens[3]) > 0 : flag(8, true),
    writesNumbersAsText: !flag(7, true),
    writesFormulas: flag(9, false),
    trimsBlanks: flag(10, false),
    sheet: parseInt(tokens[11] ?? "") || 0,
    evaluatesFormulas: flag(12, true),
    writesByteOrderMark: flag(13, false),
  };
}
