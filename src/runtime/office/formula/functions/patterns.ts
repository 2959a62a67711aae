/** The wildcards and regular expressions of criteria and searches. */
import { fail, ERROR } from "../errors.ts";
import type { CalculationSettings } from "../workbook.ts";
import { entryOf } from "../../../package/entry-of.ts";

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

/** The runs of a wildcard pattern between its stars, each as the source of a regular expression. */
function wildcardRuns(text: string): string[] {
  const runs = [""];
  for (const [piece] of text.matchAll(/~[*?~]|./gsu)) {
    if (piece === "*") runs.push("");
    else runs[runs.length - 1] += piece === "?" ? "[^]" : escaped(piece.replace(/^~(?=.)/, ""));
  }
  return runs;
}

/**
 * The source of a regular expression for `?`, `*` and `~`. Each inner run commits to its first match, so that many
 * stars cannot make the search take exponential time.
 */
export function wildcardPattern(text: string): string {
  const runs = wildcardRuns(text);
  const source = (run: string, index: number): string => {
    if (index === 0) return run;
    return index === runs.length - 1 ? `[^]*?${run}` : `(?=(?<run${index}>[^]*?${run}))\\k<run${index}>`;
  };
  return runs.map(source).join("");
}

const POSIX_CLASSES: Readonly<Record<string, string>> = {
  alpha: "\\p{L}",
  digit: "\\p{Nd}",
  alnum: "\\p{L}\\p{Nd}",
  upper: "\\p{Lu}",
  lower: "\\p{Ll}",
  space: "\\s",
  punct: "\\p{P}",
  cntrl: "\\p{Cc}",
};
const WORD_CHARACTERS = "\\p{L}\\p{M}\\p{N}_";

/** Spells ICU's syntax as JavaScript's. */
function translate(pattern: string): string {
  let isInClass = false;
  return pattern.replace(/\[:(\w+):\]|\\[pP]\{[^}]*\}|\\.|[[\]]/gsu, (piece, posixName?: string) => {
    const members = piece === "\\w" ? WORD_CHARACTERS : entryOf(POSIX_CLASSES, posixName ?? "");
    if (members) return isInClass ? members : `[${members}]`;
    if (piece === "[" || piece === "]") {
      const isLiteral = isInClass === (piece === "[");
      if (!isLiteral) isInClass = !isInClass;
      return isLiteral ? `\\${piece}` : piece;
    }
    if (piece === "\\W" && !isInClass) return `[^${WORD_CHARACTERS}]`;
    // ICU lets any punctuation be escaped.
    return /^\\[^\p{L}\d]$/u.test(piece) ? `\\u{${piece.codePointAt(1)!.toString(16)}}` : piece;
  });
}

/** Err:502 for a malformed one. A leading `(?i)` or `(?-i)` decides about letter case. */
export function regularExpression(pattern: string, flags: string, isWhole = false): RegExp {
  const [switched = "", isOff] = /^\(\?(-)?i\)/.exec(pattern) ?? [];
  const allFlags = switched ? flags.replace("i", "") + (isOff ? "" : "i") : flags;
  const source = translate(pattern.slice(switched.length));
  try {
    return new RegExp(isWhole ? `^(?:${source})$` : source, `${allFlags}u`);
  } catch {
    return fail(ERROR.illegalArgument);
  }
}

/** Whether the document's settings make a pattern of the text. */
export function isPattern(text: string, { patterns }: CalculationSettings): boolean {
  if (patterns === "wildcards") return /[*?~]/.test(text);
  return patterns === "regularExpressions" && /[.*+?()[\]^$\\|{]/.test(text);
}

/** Finds the text as the document's settings read it, in any letter case. */
export function searchPattern(text: string, settings: CalculationSettings, isWhole: boolean): RegExp {
  if (isPattern(text, settings) && settings.patterns === "regularExpressions") {
    try {
      return regularExpression(text, "i", isWhole);
    } catch {
      // LibreOffice finds nothing with a malformed expression.
      return /(?!)/;
    }
  }
  const source = isPattern(text, settings) ? wildcardPattern(text) : escaped(text);
  return new RegExp(isWhole ? `^${source}$` : source, "iu");
}
