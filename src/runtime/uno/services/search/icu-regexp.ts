/** LibreOffice's regular expressions are ICU's. This rewrites them for JavaScript's engine. */

export const WORD_CHARACTER = "[\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}]";
const WORD_START = `(?<!${WORD_CHARACTER})(?=${WORD_CHARACTER})`;
const WORD_END = `(?<=${WORD_CHARACTER})(?!${WORD_CHARACTER})`;
const LINE_END = "[\\n-\\r\\x85\\u2028\\u2029]";
const TEXT_END = `(?=(?:\\r\\n|${LINE_END})?$)`;

const CLASS_ESCAPES: Readonly<Record<string, string>> = {
  w: WORD_CHARACTER,
  d: "\\p{Nd}",
  s: "\\p{White_Space}",
  h: "[\\t\\p{Zs}]",
  v: LINE_END,
};

/** `\<` and `\>` are LibreOffice's own. */
const ASSERTIONS: Readonly<Record<string, string>> = {
  b: `(?:${WORD_START}|${WORD_END})`,
  B: `(?!${WORD_START}|${WORD_END})`,
  "<": WORD_START,
  ">": WORD_END,
  A: "^",
  z: "$",
  Z: TEXT_END,
  R: `(?:\\r\\n|${LINE_END})`,
  X: "(?:\\P{M}\\p{M}*)",
};

const CONTROL_ESCAPES: Readonly<Record<string, string>> = { a: "\x07", e: "\x1B", f: "\f", n: "\n", r: "\r", t: "\t" };

const NAMED_CLASSES: Readonly<Record<string, string>> = {
  alpha: "\\p{Alphabetic}",
  alnum: "[\\p{Alphabetic}\\p{Nd}]",
  digit: "\\p{Nd}",
  xdigit: "\\p{Hex_Digit}",
  upper: "\\p{Uppercase}",
  lower: "\\p{Lowercase}",
  space: "\\p{White_Space}",
  blank: "[\\t\\p{Zs}]",
  punct: "\\p{P}",
  cntrl: "\\p{Cc}",
  graph: "[\\P{White_Space}--\\p{Cc}]",
  print: "[[\\P{White_Space}\\p{Zs}]--\\p{Cc}]",
  word: WORD_CHARACTER,
};

const TOKEN =
  /\\Q.*?(?:\\E|$)|\\[pPx]\{[^}]*\}|\\k<\w+>|\\x[\da-fA-F]{1,2}|\\u[\da-fA-F]{4}|\\U[\da-fA-F]{8}|\\0[0-7]{1,3}|\\.|\[:\^?[\w=]+:\]|./suy;
const GROUP_START = /\(\?(?:#[^)]*\)|([imsxw]*)(?:-[imsxw]+)?([:)])|<?[=!]|>|<\w+>)/y;
const QUANTIFIER = /([*+?]|\{\d+(?:,\d*)?\})([?+]?)/y;

export function literalPattern(text: string): string {
  return text.replace(/[^\p{L}\p{N}]/gu, (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`);
}

function namedClass(name: string, negated: boolean): string {
  const known = Object.hasOwn(NAMED_CLASSES, name.toLowerCase()) ? NAMED_CLASSES[name.toLowerCase()] : undefined;
  if (known) return negated ? `[\\p{Any}--${known}]` : known;
  const bare = name.replace(/^Is(?=[A-Z])/, "").replace(/^script=/i, "");
  // ICU takes a name in any letter case.
  const capitalized = bare.toLowerCase().replace(/(?<=^|_)./g, (first) => first.toUpperCase());
  const property = [bare, capitalized].find((spelling) => isValid(`\\p{${spelling}}`)) ?? `Script=${capitalized}`;
  return `\\${negated ? "P" : "p"}{${property}}`;
}

function isValid(source: string): boolean {
  try {
    return new RegExp(source, "v") instanceof RegExp;
  } catch {
    return false;
  }
}

/** What means the same inside a set and outside one. */
function translateAtom(token: string): string {
  if (token.startsWith("[:")) return namedClass(token.slice(2, -2).replace("^", ""), token[2] === "^");
  if (token[0] !== "\\") return literalPattern(token);
  const [letter, rest] = [token.charAt(1), token.slice(2)];
  if (letter === "Q") return literalPattern(rest.replace(/\\E$/, ""));
  if (/^[pP]\{/.test(letter + rest)) return namedClass(rest.slice(1, -1), letter === "P");
  if (/[xuU]/.test(letter) && rest) return `\\u{${rest.replace(/[{}]/g, "")}}`;
  if (letter === "0" && rest) return `\\u{${parseInt(rest, 8).toString(16)}}`;
  const set = CLASS_ESCAPES[letter.toLowerCase()];
  if (set) return letter === letter.toLowerCase() ? set : `[\\p{Any}--${set}]`;
  return literalPattern(CONTROL_ESCAPES[letter] ?? token.slice(1));
}

class Translator {
  readonly flags = new Set<string>();
  private readonly pattern: string;
  private position = 0;

  constructor(pattern: string) {
    this.pattern = pattern;
  }

  private take(expression: RegExp): RegExpExecArray | null {
    expression.lastIndex = this.position;
    const match = expression.exec(this.pattern);
    if (match) this.position = expression.lastIndex;
    return match;
  }

  translate(): string {
    let source = "";
    while (this.position < this.pattern.length) source += this.group() ?? this.quantifier() ?? this.item();
    return source;
  }

  /** JavaScript has no flags for a part of a pattern, so they hold for all of it. Atomic groups become plain ones. */
  private group(): string | undefined {
    const [opening, flags = "", closer] = this.take(GROUP_START) ?? [];
    for (const flag of flags) this.flags.add(flag);
    if (closer === ")" || opening?.startsWith("(?#")) return "";
    return closer === ":" || opening === "(?>" ? "(?:" : opening;
  }

  private quantifier(): string | undefined {
    const match = this.take(QUANTIFIER);
    return match ? match[1]! + match[2]!.replace("+", "") : undefined;
  }

  private item(): string {
    if (this.flags.has("x") && this.take(/\s+|#.*/y)) return "";
    const token = this.take(TOKEN)![0];
    if (/^([()|{]|\\[1-9]|\\k<.*|\\)$/.test(token)) return token;
    if (token === "[") return this.set();
    if (token === ".") return this.flags.has("s") ? "\\p{Any}" : `[^${LINE_END.slice(1)}`;
    if (token === "^") return this.flags.has("m") ? `(?:^|(?<=${LINE_END}))` : "(?:^)";
    if (token === "$") return this.flags.has("m") ? `(?=${LINE_END}|$)` : `(?:${TEXT_END})`;
    return (token[0] === "\\" ? ASSERTIONS[token.slice(1)] : undefined) ?? translateAtom(token);
  }

  /** Reads up to the closing bracket. One that comes first is an ordinary member. */
  private set(): string {
    const isNegated = this.take(/\^/y) !== null;
    let left = "";
    let members = this.take(/\]/y) ? literalPattern("]") : "";
    let canStartRange = false;
    while (!this.take(/\]/y)) {
      const operator = members && this.take(/&&|--(?!\])/y)?.[0];
      if (operator) {
        [left, members] = [`[${left}[${members}]]${operator}`, ""];
        continue;
      }
      const isRange: boolean = canStartRange && this.take(/-(?![\][]|\\[wWdDsSpP])/y) !== null;
      const token = this.take(TOKEN)?.[0];
      if (token === undefined) return "[";
      const member = token === "[" ? this.set() : translateAtom(token);
      members += isRange ? `-${member}` : member;
      canStartRange = !isRange && !/^(\[|\\[pP])/.test(member);
    }
    const set = left ? `[${left}[${members}]]` : `[${members}]`;
    // Node 20 mishandles a negated set that holds other sets.
    return isNegated ? `[\\p{Any}--${set}]` : set;
  }
}

/** A global expression that gives the indices of its groups. Undefined where the pattern is malformed. */
export function icuRegExp(pattern: string, ignoreCase = false): RegExp | undefined {
  const translator = new Translator(pattern);
  const source = translator.translate();
  if (!isValid(source)) return undefined;
  return new RegExp(source, ignoreCase || translator.flags.has("i") ? "dgiv" : "dgv");
}
