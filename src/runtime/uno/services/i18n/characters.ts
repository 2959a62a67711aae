import type { UnoDescription } from "../../core/class.ts";
import { notBuilt } from "../../core/exceptions.ts";
import { UnoObject } from "../../core/object.ts";
import { part, tagOf, type UnoLocale } from "./locale.ts";

/** Unicode's general categories, in the order of `UnicodeType`. */
const CATEGORIES = "Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf Co Cs Pd Pi Pf Pc Po Sm Sc Sk So Ps Pe";
const Kind = { Digit: 1, Upper: 2, Lower: 4, Title: 8, Control: 16, Printable: 32, Base: 64, Letter: 128 } as const;
const Token = { Name: 4, SingleQuoted: 8, DoubleQuoted: 16, MissingQuote: 0x4000_0000 } as const;

let categoryPattern: RegExp | undefined;

function categoryAt(text: string, position: number): number {
  categoryPattern ??= new RegExp(
    CATEGORIES.split(" ")
      .map((name) => `(\\p{${name}})`)
      .join("|"),
    "uy",
  );
  categoryPattern.lastIndex = position;
  return categoryPattern.exec(text)?.slice(1).findIndex(Boolean) ?? 0;
}

function kindAt(text: string, position: number): number {
  const category = CATEGORIES.slice(categoryAt(text, position) * 3).slice(0, 2);
  const base = Kind.Printable | Kind.Base;
  const letterCase = { Lu: Kind.Upper, Ll: Kind.Lower, Lt: Kind.Title }[category] ?? 0;
  if (category[0] === "L") return base | Kind.Letter | letterCase;
  if (category[0] === "N") return base | Kind.Digit;
  if (category[0] === "M") return base;
  if (category[0] === "C") return /C[cf]/.test(category) ? Kind.Control : 0;
  return /Z[lp]/.test(category) ? Kind.Control | Kind.Printable : Kind.Printable;
}

/** The `KParseTokens` and the further characters that may start a name, and those that may continue it. */
type NameRules = [startFlags: number, starters: string, flags: number, others: string];

/** The bit of `KParseTokens` for each class of character. */
const NAME_BITS = { Lu: 12, Ll: 13, Nd: 14, Lt: 15, Lm: 16, Lo: 17, Nl: 18, No: 19 } as Record<string, number>;

function nameFlagsOf(character: string): number {
  if (character > "\x7f") return 1 << (NAME_BITS[CATEGORIES.split(" ")[categoryAt(character, 0)]!] ?? 29);
  const bit = [/[A-Z]/, /[a-z]/, /\d/, /_/, /\$/, /\./, /:/].findIndex((pattern) => pattern.test(character));
  return character < " " ? 0x200 : 0x400 | (bit < 0 ? 0x800 : 1 << bit);
}

function parseName(text: string, position: number, [startFlags, starters, flags, others]: NameRules): object {
  let end = position;
  for (const character of text.slice(position)) {
    const [allowed, listed] = end === position ? [startFlags, starters] : [flags, others];
    if (!(nameFlagsOf(character) & allowed) && !listed.includes(character)) break;
    end += character.length;
  }
  return { EndPos: end, CharLen: end - position, TokenType: end > position ? Token.Name : 0 };
}

/** LibreOffice has a capital sharp s. */
export function upperCase(text: string, tag: string): string {
  return text.replaceAll("ß", "ẞ").toLocaleUpperCase(tag);
}

export class CharacterClassification extends UnoObject {
  static override readonly uno: UnoDescription = { services: ["i18n.CharacterClassification"] };

  toUpper(text: string, start: number, length: number, locale: UnoLocale): string {
    return upperCase(part(text, start, length), tagOf(locale));
  }

  toLower(text: string, start: number, length: number, locale: UnoLocale): string {
    return part(text, start, length).toLocaleLowerCase(tagOf(locale));
  }

  /** It raises the first letter of each word, and lowers none. */
  toTitle(text: string, start: number, length: number, locale: UnoLocale): string {
    return part(text, start, length).replace(/(?<![\p{L}\p{M}\p{N}]['’]?)\p{L}/gu, (first) =>
      upperCase(first, tagOf(locale)),
    );
  }

  getType(text: string, position: number): number {
    return categoryAt(text, position);
  }

  getCharacterType(text: string, position: number): number {
    return position < 0 ? 0 : kindAt(text, position);
  }

  getStringType(text: string, start: number, length: number): number {
    return [...part(text, start, length)].reduce((kinds, character) => kinds | kindAt(character, 0), 0);
  }

  /** A doubled quotation mark stands for one, and so does one after a backslash. */
  parsePredefinedToken(type: number, text: string, position: number, _locale: UnoLocale, ...rules: NameRules): object {
    if (type === Token.Name) return parseName(text, position, rules);
    if (type !== Token.SingleQuoted && type !== Token.DoubleQuoted)
      notBuilt("Parsing a token other than a name or quoted text");
    const quote = type === Token.SingleQuoted ? "'" : '"';
    const pattern = new RegExp(`(\\s*)${quote}((?:[\\\\${quote}]${quote}|[^${quote}])*)(${quote}?)`, "y");
    pattern.lastIndex = position;
    const [whole, blanks = "", content = "", closer] = pattern.exec(text) ?? [];
    if (whole === undefined) return { EndPos: position };
    return {
      LeadingWhiteSpace: blanks.length,
      EndPos: position + whole.length,
      CharLen: whole.length - blanks.length,
      TokenType: closer ? type : type | Token.MissingQuote,
      DequotedNameOrString: content.replaceAll(quote + quote, quote),
    };
  }
}
