import { US_ENGLISH, type Locale } from "../locale/locale.ts";
import { isSymbol, isTemporal, literal, type FormatCode, type Section, type Token } from "./format-code.ts";
import { startsSecondsFraction } from "./parse.ts";

/** The position of the one field that matches, or NaN. */
function onlyField(tokens: readonly Token[], pattern: RegExp): number {
  const matches = (token: Token): boolean => token.kind === "keyword" && pattern.test(token.text);
  return tokens.filter(matches).length === 1 ? tokens.findIndex(matches) : NaN;
}

function adaptSection(section: Section, { dateOrder, dateSeparator, decimalSeparator }: Locale): Section {
  if (!isTemporal(section.category)) return section;
  // LibreOffice takes a full stop after a field of the clock for a decimal point.
  const followsClock = (index: number): boolean => /^[HS]|I$/.test(section.tokens[index - 1]?.text ?? "");
  const tokens = section.tokens.map((token, index) => {
    const isPlainStop = isSymbol(token, ".") && !startsSecondsFraction(section.tokens, index);
    return isPlainStop && followsClock(index) ? literal(decimalSeparator) : token;
  });
  const [month, day, year] = [/^MM?$/, /^DD?$/, /^Y+$/].map((field) => onlyField(tokens, field)) as [
    number,
    number,
    number,
  ];
  const leadsTo = (first: number, second: number): boolean => second === first + 2 && isSymbol(tokens[first + 1], "/");
  if (leadsTo(month, day)) {
    const [monthField, dayField, yearField] = [tokens[month]!, tokens[day]!, tokens[year]!];
    if (dateOrder === "DMY" && !leadsTo(year, month)) [tokens[month], tokens[day]] = [dayField, monthField];
    if (dateOrder === "YMD" && leadsTo(day, year))
      [tokens[month], tokens[day], tokens[year]] = [yearField, monthField, dayField];
  }
  if (section.category === "time") return { ...section, tokens };
  return { ...section, tokens: tokens.map((token) => (isSymbol(token, "/") ? literal(dateSeparator) : token)) };
}

/** Takes an American code to a locale: `/` becomes its date separator, and `M/D/Y` follows its order. */
export function adaptDates(code: FormatCode, locale: Locale): FormatCode {
  if (locale === US_ENGLISH) return code;
  return { ...code, sections: code.sections.map((section) => adaptSection(section, locale)) };
}
