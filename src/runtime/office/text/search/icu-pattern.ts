/** LibreOffice's regular expressions are ICU's. This rewrites them for JavaScript. */

const WORD = String.raw`\p{L}\p{N}\p{M}_`;
const WORD_START = `(?<![${WORD}])(?=[${WORD}])`;
const WORD_END = `(?<=[${WORD}])(?![${WORD}])`;

const NAMED_CLASSES: Readonly<Record<string, string>> = {
  alpha: String.raw`\p{Alphabetic}`,
  letter: String.raw`\p{L}`,
  digit: String.raw`\p{Nd}`,
  alnum: String.raw`\p{Alphabetic}\p{Nd}`,
  upper: String.raw`\p{Uppercase}`,
  lower: String.raw`\p{Lowercase}`,
  space: String.raw`\s`,
  blank: String.raw`\p{Zs}\t`,
  punct: String.raw`\p{P}`,
  cntrl: String.raw`\p{Cc}`,
  xdigit: "0-9A-Fa-f",
  graph: String.raw`\p{L}\p{M}\p{N}\p{P}\p{S}`,
  print: String.raw`\p{L}\p{M}\p{N}\p{P}\p{S}\p{Zs}`,
};

/** Escapes that stand for a set, as they are written inside brackets. */
const SETS: Readonly<Record<string, string>> = {
  w: WORD,
  d: String.raw`\p{Nd}`,
  h: NAMED_CLASSES.blank!,
  R: String.raw`\n\r\u2028\u2029`,
  e: String.raw`\x1B`,
  a: String.raw`\x07`,
};

const OUTSIDE_BRACKETS: Readonly<Record<string, string>> = {
  "<": WORD_START,
  ">": WORD_END,
  b: `(?:${WORD_START}|${WORD_END})`,
  B: `(?!${WORD_START}|${WORD_END})`,
  W: `[^${WORD}]`,
  H: `[^${SETS.h}]`,
  A: "^",
  z: "$",
  Z: "$",
  X: String.raw`(?:\P{M}\p{M}*)`,
};

const TOKEN =
  /\\Q.*?(?:\\E|$)|\\x\{\w+\}|\\U\w{8}|\\x\w\w|\\u\w{4}|\\[pP]\{[^}]*\}|\\k<\w+>|\\.|\[:\w+:\]|\[\^?|\{\d+(?:,\d*)?\}\+?|[*+?]\+|\(\?[#>]|./gsu;

export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}

const literal = (character: string): string => `\\u{${character.codePointAt(0)!.toString(16)}}`;

function unicodeProperty(token: string): string {
  const name = token.slice(3, -1);
  const isScript = /^(Latin|Greek|Cyrillic|Arabic|Hebrew|Han|Hiragana|Katakana|Hangul|Thai|Devanagari)$/.test(name);
  return isScript ? `${token.slice(0, 3)}Script=${name}}` : token.replace("{script=", "{Script=");
}

function translateEscape(token: string, isInBrackets: boolean): string {
  const kind = token[1]!;
  if (kind === "Q") return Array.from(token.slice(2).replace(/\\E$/, ""), literal).join("");
  if (/^\\(x\{|U.)/.test(token)) return `\\u{${token.slice(2).replace(/[{}]/g, "")}}`;
  if (/^\\[pP]\{/.test(token)) return unicodeProperty(token);
  if (/^\\[xuk]../.test(token) || /[sSDtnrf]/.test(kind)) return token;
  if (SETS[kind]) return isInBrackets ? SETS[kind] : `[${SETS[kind]}]`;
  if (isInBrackets) return kind === "W" ? String.raw`\s\p{P}\p{S}` : literal(token.slice(1));
  return OUTSIDE_BRACKETS[kind] ?? (/[1-9]/.test(kind) ? token : literal(token.slice(1)));
}

function translate(source: string): string {
  let pattern = "";
  let depth = 0;
  let isInComment = false;
  for (const [token] of source.matchAll(TOKEN)) {
    const named = token.startsWith("[:") ? NAMED_CLASSES[token.slice(2, -2).toLowerCase()] : undefined;
    if (isInComment || (token === "(?#" && depth === 0)) isInComment = token !== ")";
    else if (named) pattern += depth > 0 ? named : `[${named}]`;
    else if (token.startsWith("\\") && token.length > 1) pattern += translateEscape(token, depth > 0);
    else if (token === "[" || token === "[^") pattern += depth++ > 0 ? "" : token;
    else if (token === "]") pattern += depth === 0 ? "\\]" : --depth > 0 ? "" : token;
    else if (depth > 0) pattern += token;
    else if (token === "(?>") pattern += "(?:";
    // JavaScript has no possessive quantifiers, and the greedy ones find the same in all but contrived cases.
    else if (token.length > 1 && token.endsWith("+")) pattern += token.slice(0, -1);
    else pattern += token === "}" ? "\\}" : token;
  }
  return pattern;
}

/** Undefined if it is no valid expression. A leading `(?i)` or `(?-i)` overrides the flags. */
export function icuPattern(source: string, flags: string): RegExp | undefined {
  const [prefix = "", on = "", off = ""] = /^\(\?([ismxw]*)(?:-([ismxw]+))?\)/.exec(source) ?? [];
  const chosen = [...new Set(`u${flags}${on.replace(/[xw]/g, "")}`)].filter((flag) => !off.includes(flag));
  try {
    return new RegExp(translate(source.slice(prefix.length)), chosen.join(""));
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}
