/** Excel's number format codes are LibreOffice's, apart from a few keywords. */
import { isTemporal } from "../../number-format/format-code.ts";
import { languageIdForTag, localeFor, parseFormatCode, tagForLanguageId } from "../../number-format/index.ts";
import { normalizedCode } from "../../office/number-formats/codes.ts";
import { KEYS_PER_LOCALE, type NumberFormatEntry, type NumberFormatTable } from "../../office/number-formats/table.ts";

const BOOLEAN = '"TRUE";"TRUE";"FALSE"';
const KEYWORDS: Readonly<Record<string, string>> = { NN: "DDD", NNN: "DDDD", NNNN: "DDDD, " };

/** The codes that a file may use without defining them, as LibreOffice has them for en-US. */
const BUILT_IN: Readonly<Record<number, string>> = {
  1: "0",
  2: "0.00",
  3: "#,##0",
  4: "#,##0.00",
  5: "$#,##0_);($#,##0)",
  6: "$#,##0_);[RED]($#,##0)",
  7: "$#,##0.00_);($#,##0.00)",
  8: "$#,##0.00_);[RED]($#,##0.00)",
  9: "0%",
  10: "0.00%",
  11: "0.00E+00",
  12: "# ?/?",
  13: "# ??/??",
  14: "M/D/YYYY",
  15: "D-MMM-YY",
  16: "D-MMM",
  17: "MMM-YY",
  18: "H:MM AM/PM",
  19: "H:MM:SS AM/PM",
  20: "H:MM",
  21: "H:MM:SS",
  22: "M/D/YYYY H:MM",
  37: "#,##0_);(#,##0)",
  38: "#,##0_);[RED](#,##0)",
  39: "#,##0.00_);(#,##0.00)",
  40: "#,##0.00_);[RED](#,##0.00)",
  41: '_(* #,##0_);_(* (#,##0);_(* "-"_);_(@_)',
  42: '_($* #,##0_);_($* (#,##0);_($* "-"_);_(@_)',
  43: '_(* #,##0.00_);_(* (#,##0.00);_(* "-"??_);_(@_)',
  44: '_($* #,##0.00_);_($* (#,##0.00);_($* "-"??_);_(@_)',
  45: "MM:SS",
  46: "[H]:MM:SS",
  47: "MM:SS.0",
  48: "##0.0E+0",
  49: "@",
};

/** The two formats that follow the reader's locale, and their keys. */
const LOCAL_KEYS: Readonly<Record<number, number>> = { 14: 36, 22: 72 };

/** `given` is undefined for a built-in format. */
export function keyForExcelCode(table: NumberFormatTable, given: string | undefined, id = 0): number {
  if (given === undefined && table.locale.tag !== "en-US" && LOCAL_KEYS[id]) return LOCAL_KEYS[id];
  const whole = given ?? BUILT_IN[id] ?? "General";
  if (whole === BOOLEAN) return table.standardKey("boolean");
  const [prefix = "", language = ""] = /^\[\$-([\da-f]{3,4})\]/i.exec(whole) ?? [];
  const tag = tagForLanguageId(language);
  const locale = tag === undefined || tag === table.locale.tag ? undefined : localeFor(tag);
  const code = whole.slice(locale ? prefix.length : 0).replace(/(?<=^|[;\]])\\-/g, "-");
  const isDate = isTemporal(parseFormatCode(code)?.category ?? "number");
  // A slash in a date stands for the locale's separator.
  const separated = (piece: string): string =>
    isDate && piece === "/" ? (locale ?? table.locale).dateSeparator : piece;
  return table.keyFor(normalizedCode(code.replace(/"[^"]*"|\\.|am?\/pm?|\//gi, separated)), locale) ?? 0;
}

export function excelCode({ code, category, key, locale }: NumberFormatEntry): string {
  if (category === "boolean") return BOOLEAN;
  const language = key < KEYS_PER_LOCALE || code.startsWith("[$-") ? undefined : languageIdForTag(locale.tag);
  const prefix = language && !(locale.tag === "en-US" && !isTemporal(category)) ? `[$-${language}]` : "";
  if (!isTemporal(category)) return prefix + code;
  return prefix + code.replace(/"[^"]*"|\\.|\[[^\]]*\]|N{2,4}/g, (piece) => KEYWORDS[piece] ?? piece);
}
