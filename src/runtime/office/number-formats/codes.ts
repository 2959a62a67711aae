/** What a format code says of itself, and codes made to order. */
import { isPlaceholder, isSymbol, isTemporal, type Token } from "../../number-format/format-code.ts";
import { type Category, type FormatCode, parseFormatCode } from "../../number-format/index.ts";

export interface Digits {
  readonly hasThousands: boolean;
  readonly isNegativeRed: boolean;
  readonly decimals: number;
  readonly leadingZeros: number;
}

/** `com.sun.star.util.NumberFormat`. */
export const TYPE_FLAGS: Readonly<Record<Category, number>> = {
  date: 2,
  time: 4,
  datetime: 6,
  currency: 8,
  number: 16,
  scientific: 32,
  fraction: 64,
  percent: 128,
  text: 256,
  boolean: 1024,
};

export function categoryOfType(type: number): Category | undefined {
  return (Object.keys(TYPE_FLAGS) as Category[]).find((category) => TYPE_FLAGS[category] === (type & ~1));
}

const RED = 0xff0000;
const OUTSIDE_QUOTES = /"[^"]*"?|[\\_*].|\[[^\]]*\]|[^"\\_*[]+/gs;

/** As LibreOffice keeps a code: keywords and colours in capitals, and no backslash where none is needed. */
export function normalizedCode(code: string): string {
  const isDate = isTemporal(parseFormatCode(code)?.category ?? "number");
  return code.replace(OUTSIDE_QUOTES, (piece) => {
    if (piece.startsWith("\\")) return (isDate ? /[ ./:-]/ : /[ ]/).test(piece) ? piece.slice(1) : piece;
    if (piece.startsWith("[")) return /^\[[a-z]+\]$/i.test(piece) ? piece.toUpperCase() : piece;
    return isDate && !/^["_*]/.test(piece)
      ? piece.replace(/am\/pm|a\/p|yy|ww|nn+|[dmhsq]/gi, (word) => word.toUpperCase())
      : piece;
  });
}

function before(tokens: readonly Token[], isEnd: (token: Token) => boolean): readonly Token[] {
  const end = tokens.findIndex(isEnd);
  return end < 0 ? tokens : tokens.slice(0, end);
}

export function digitsOf({ sections, category }: FormatCode): Digits {
  const tokens = before(sections[0]!.tokens, ({ kind }) => kind === "exponent");
  const whole = before(tokens, (token) => isSymbol(token, category === "fraction" ? "./" : "."));
  const isGeneral = tokens.some(({ text }) => text === "GENERAL");
  const isGroupMark = (token: Token, index: number): boolean => isSymbol(token, ",") && isPlaceholder(whole[index + 1]);
  return {
    hasThousands: whole.some(isGroupMark) || tokens.some(({ kind }) => kind === "elapsed"),
    isNegativeRed: sections[1]?.color === RED,
    decimals: tokens.slice(whole.length).filter(isPlaceholder).length,
    leadingZeros: isGeneral ? 1 : whole.filter((token) => isSymbol(token, "0")).length,
  };
}

function figures({ hasThousands, decimals, leadingZeros }: Digits, category: Category): string {
  const isGrouped = hasThousands && category !== "scientific";
  const whole = "0".repeat(leadingZeros).padStart(hasThousands ? (isGrouped ? 4 : 3) : 1, "#");
  const grouped = isGrouped ? whole.replace(/(?<=.)(?=(.{3})+$)/g, ",") : whole;
  if (category === "fraction") return `${grouped} ${"?".repeat(decimals || 1)}/${"?".repeat(decimals) || "#"}`;
  const number = decimals > 0 ? `${grouped}.${"0".repeat(decimals)}` : grouped;
  return number + (category === "scientific" ? "E+00" : category === "percent" ? "%" : "");
}

/** A code of the same category as `base`, with its currency, and with other digits. */
export function codeWithDigits(base: string, category: Category, digits: Digits): string {
  const number = figures(digits, category);
  const withCurrency = (): string =>
    base
      .split(";")[0]!
      .replace(/\[[^\]]*\]|"[^"]*"|([#0][#0,]*(?:\.[#0-]*)?)/g, (piece, found) => (found ? number : piece));
  const positive = category === "currency" ? withCurrency() : number;
  if (digits.isNegativeRed) return `${positive};[RED]-${positive}`;
  return category === "currency" ? `${positive};-${positive}` : positive;
}
