import { conventionsOf } from "../locale/conventions.ts";
import { localeFor, type Locale, US_ENGLISH } from "../locale/locale.ts";
import { dateTimeText } from "./date-time.ts";
import { decimalFigures, type Figures } from "./decimal.ts";
import {
  isPlaceholder,
  isSymbol,
  isTemporal,
  literal,
  type Condition,
  type FormatCode,
  type Section,
} from "./format-code.ts";
import { fractionFigures } from "./fraction.ts";
import { generalText } from "./general.ts";
import { parseFormatCode } from "./parse.ts";

export interface Formatted {
  readonly text: string;
  /** As 0xRRGGBB, where the section that applies names a colour. */
  readonly color?: number | undefined;
}

export interface FormatOptions {
  /** The most decimals that General shows. Without it, General shows up to 15 significant digits. */
  readonly generalDecimals?: number;
}

function holds({ operator, limit }: Condition, value: number): boolean {
  return operator.includes(value < limit ? "<" : value > limit ? ">" : "=");
}

/** The section for a number, and whether it leaves the sign to its own text. */
function chooseSection(code: FormatCode, value: number): [section: Section | undefined, hidesSign: boolean] {
  const [first, second, third] = code.sections.filter((section, index) => index === 0 || section.category !== "text");
  const firstCondition = first!.condition ?? (second && { operator: third ? ">" : ">=", limit: 0 });
  if (!firstCondition) return [first, false];
  const { operator, limit } = firstCondition;
  const onlyNegatives = operator === "<" ? limit <= 0 : operator === "<=" && limit < 0;
  if (holds(firstCondition, value)) return [first, second !== undefined && onlyNegatives];
  const secondCondition = second?.condition ?? (third && { operator: "<", limit: 0 });
  const chosen = secondCondition && !holds(secondCondition, value) ? third : second;
  return [chosen, chosen !== undefined];
}

function figuresOf(section: Section, magnitude: number, locale: Locale, options: FormatOptions): Figures {
  if (section.category === "fraction") return fractionFigures(section, magnitude, locale);
  if (!section.tokens.some((token) => token.kind === "keyword")) {
    if (section.category !== "number" || section.tokens.some(isPlaceholder))
      return decimalFigures(section, magnitude, locale);
    return { text: section.tokens.map((token) => token.text).join(""), isZero: true };
  }
  const general = generalText(magnitude, locale, options.generalDecimals);
  const tokens = section.tokens.map((token) => {
    if (token.kind !== "keyword") return token;
    return literal(token.text === "CCC" ? conventionsOf(locale).currencyCode : general);
  });
  if (section.tokens.some(isPlaceholder)) return decimalFigures({ ...section, tokens }, magnitude, locale);
  return { text: tokens.map((token) => token.text).join(""), isZero: general === "0" };
}

function systemSection({ systemFormat }: Section, locale: Locale): Section | undefined {
  if (!systemFormat) return undefined;
  const time = locale === US_ENGLISH ? "HH:MM:SS AM/PM" : "HH:MM:SS";
  return parseFormatCode(systemFormat === "date" ? conventionsOf(locale).longDate : time)?.sections[0];
}

const GENERAL: Section = { category: "number", tokens: [{ kind: "keyword", text: "GENERAL" }] };

export function formatNumber(code: FormatCode, value: number, locale: Locale, options: FormatOptions = {}): Formatted {
  if (!Number.isFinite(value)) return { text: "#FMT" };
  const [chosen, hidesSign] = chooseSection(code, value);
  const section = !chosen || chosen.category === "text" ? GENERAL : chosen;
  const { category, color, localeTag } = section;
  const signed = hidesSign ? Math.abs(value) : value;
  if (isTemporal(category))
    return {
      text: dateTimeText(systemSection(section, locale) ?? section, signed, localeTag ? localeFor(localeTag) : locale),
      color,
    };
  if (category === "boolean") {
    const word = conventionsOf(locale).booleans[value === 0 ? 1 : 0]!;
    return { text: section.tokens.map((token) => (token.kind === "keyword" ? word : token.text)).join(""), color };
  }
  const { text, isZero } = figuresOf(section, Math.abs(value), locale, options);
  return { text: signed < 0 && !isZero ? `-${text}` : text, color };
}

/** Text passes unchanged unless the code has a fourth section, or one with `@`. */
export function formatText(code: FormatCode, text: string): Formatted {
  const section = code.sections[3] ?? code.sections.find((each) => each.category === "text");
  if (!section) return { text };
  const pieces = section.tokens.map((token) => (isSymbol(token, "@") ? text : (token.source ?? token.text)));
  return { text: pieces.join(""), color: section.color };
}
