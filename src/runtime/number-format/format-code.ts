/** A parsed format code. It holds nothing of a locale, so one parse serves them all. */

export type Category =
  "number" | "percent" | "currency" | "scientific" | "fraction" | "date" | "time" | "datetime" | "boolean" | "text";

export type TokenKind =
  /** Shown as it is. */
  | "literal"
  /** One unquoted character that may have a meaning: a digit, `# ? . , % / @` and others. */
  | "symbol"
  /** A code such as `YYYY` or `GENERAL`, in capitals. Minutes are `MI` and `MMI`. */
  | "keyword"
  /** `[H]`, `[MM]` or `[SS]`, without the brackets. */
  | "elapsed"
  | "exponent"
  | "currency";

export interface Token {
  readonly kind: TokenKind;
  readonly text: string;
  /** How a keyword was spelt. */
  readonly source?: string;
}

export interface Condition {
  readonly operator: "<" | "<=" | ">" | ">=" | "=" | "<>";
  readonly limit: number;
}

/** What a section says in square brackets. */
export interface Modifiers {
  condition?: Condition;
  /** As 0xRRGGBB. */
  color?: number;
  /** From `[$-407]`: the locale whose names the section uses. */
  localeTag?: string;
  /** From `[$-F800]` or `[$-F400]`: the locale's own format takes the place of the section. */
  systemFormat?: "date" | "time";
}

export interface Section extends Readonly<Modifiers> {
  readonly category: Category;
  readonly tokens: readonly Token[];
}

export interface FormatCode {
  /** That of the first section. */
  readonly category: Category;
  readonly sections: readonly Section[];
}

export const literal = (text: string): Token => ({ kind: "literal", text });

export function isSymbol(token: Token | undefined, characters: string): boolean {
  return token?.kind === "symbol" && characters.includes(token.text);
}

export const isPlaceholder = (token: Token | undefined): boolean => isSymbol(token, "0#?");

export const isTemporal = (category: Category): boolean => /^(date|time)/.test(category);
