/** The wildcards and regular expressions of criteria and searches. */
import { icuRegExp, literalPattern } from "../../../uno/services/search/icu-regexp.ts";
import { fail, ERROR } from "../errors.ts";
import type { CalculationSettings } from "../workbook.ts";

/** The runs of a wildcard pattern between its stars, each as the source of a regular expression. */
function wildcardRuns(text: string): string[] {
  const runs = [""];
  for (const [piece] of text.matchAll(/~[*?~]|./gsu)) {
    if (piece === "*") runs.push("");
    else runs[runs.length - 1] += piece === "?" ? "[^]" : literalPattern(piece.replace(/^~(?=.)/, ""));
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

/** Err:502 for a malformed one. A leading `(?-i)` makes letter case count. */
export function regularExpression(pattern: string, flags: string, isWhole = false): RegExp {
  const ignoresCase = flags.includes("i") && !pattern.startsWith("(?-i)");
  const { source, ignoreCase } = icuRegExp(pattern, ignoresCase) ?? fail(ERROR.illegalArgument);
  return new RegExp(isWhole ? `^(?:${source})$` : source, `${flags.replace("i", "")}${ignoreCase ? "i" : ""}v`);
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
  const source = isPattern(text, settings) ? wildcardPattern(text) : literalPattern(text);
  return new RegExp(isWhole ? `^${source}$` : source, "iu");
}
