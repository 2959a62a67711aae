import { literal, type Condition, type Modifiers, type Token } from "./format-code.ts";
import { tagForLanguageId } from "./language-ids.ts";

export interface RawSection {
  readonly modifiers: Modifiers;
  readonly tokens: Token[];
}

export const COLORS: Readonly<Record<string, number>> = {
  BLACK: 0x000000,
  BLUE: 0x0000ff,
  GREEN: 0x00ff00,
  CYAN: 0x00ffff,
  RED: 0xff0000,
  MAGENTA: 0xff00ff,
  BROWN: 0x808000,
  GREY: 0x808080,
  YELLOW: 0xffff00,
  WHITE: 0xffffff,
};

/** Quoted text, an escape, a bracket, an exponent, a keyword or any other character. */
const TOKEN =
  /"([^"]*)"|([\\_*].)|\[([^\]]*)\]|(E[+-]|E(?=[0#]))|(GENERAL|BOOLEAN|AM\/PM|A\/P|CCC|YYYY|YY|M{1,5}|D{1,4}|N{2,4}|A{3,4}|G{1,3}|HH?|SS?|QQ?|EE?|RR?|WW)|./gisu;

/** `_x` leaves the room of an x, in blanks. */
function blanksFor(character: string): string {
  if (" !\"'()*,-./:;I[\\]`fijlrt{|}".includes(character)) return " ";
  return "%@GMNOQWm".includes(character) ? "   " : "  ";
}

/** False for a bracket that means nothing. */
function readBracket(content: string, { modifiers, tokens }: RawSection): boolean {
  const upper = content.toUpperCase();
  const condition = /^(<[=>]?|>=?|=) *([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:E[+-]?\d+)?)$/.exec(upper);
  const currency = /^\$([^-]*)(?:-(.*))?$/s.exec(content);
  if (condition) {
    modifiers.condition = { operator: condition[1] as Condition["operator"], limit: Number(condition[2]) };
  } else if (currency?.[1]) {
    tokens.push({ kind: "currency", text: currency[1].replaceAll('"', "") });
  } else if (currency) {
    modifiers.localeTag = tagForLanguageId(currency[2] ?? "");
    if (/^(F800|X-SYSDATE)$/i.test(currency[2] ?? "")) modifiers.systemFormat = "date";
    if (/^(F400|X-SYSTIME)$/i.test(currency[2] ?? "")) modifiers.systemFormat = "time";
  } else if (/^(HH?|MM?|SS?)$/.test(upper)) {
    tokens.push({ kind: "elapsed", text: upper });
  } else if (upper in COLORS) {
    modifiers.color = COLORS[upper];
  } else {
    // Palette colours, other numerals and other calendars are accepted, and have no effect.
    return /^(COLOR ?\d+$|NATNUM\d|DBNUM\d$|~\w+$)/.test(upper);
  }
  return true;
}

/** Splits a code at its semicolons. Undefined where a bracket is malformed. */
export function tokenize(code: string): RawSection[] | undefined {
  const sections: RawSection[] = [{ modifiers: {}, tokens: [] }];
  for (const { 0: source, 1: quoted, 2: escape, 3: bracket, 4: exponent, 5: keyword, index } of code.matchAll(TOKEN)) {
    const section = sections.at(-1)!;
    const { tokens } = section;
    if (source === "[" || source === "*") return undefined;
    if (source === '"') {
      tokens.push(literal(code.slice(index)));
      break;
    }
    if (quoted !== undefined) tokens.push(literal(quoted));
    else if (escape) tokens.push(literal(escapedText(escape)));
    else if (exponent) tokens.push({ kind: "exponent", text: exponent });
    else if (keyword) tokens.push({ kind: "keyword", text: keyword.toUpperCase(), source });
    else if (source === ";") sections.push({ modifiers: {}, tokens: [] });
    else if (bracket === undefined) tokens.push({ kind: "symbol", text: source });
    else if (!readBracket(bracket, section)) return undefined;
  }
  return sections;
}

/** `*x` fills a cell's free room, of which plain text has none. */
function escapedText(escape: string): string {
  const character = escape.slice(1);
  if (escape.startsWith("*")) return "";
  return escape.startsWith("_") ? blanksFor(character) : character;
}
