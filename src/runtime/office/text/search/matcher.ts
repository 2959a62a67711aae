/** Finding a search's matches in one string: a paragraph's or a cell's. */
import { icuRegExp, literalPattern } from "../../../uno/services/search/icu-regexp.ts";
import { editCost } from "../../../uno/services/search/similarity.ts";
import { wordsIn } from "../model/text-units.ts";

export interface Similarity {
  /** How many characters a word may lack, have wrong, and have too many. */
  readonly add: number;
  readonly exchange: number;
  readonly remove: number;
  /** Each limit counts by itself, where otherwise they share one budget. */
  readonly relax: boolean;
}

export interface SearchOptions {
  readonly text: string;
  readonly caseSensitive?: boolean;
  readonly words?: boolean;
  readonly regularExpression?: boolean;
  /** `*` and `?`, with `\` as the escape. */
  readonly wildcards?: boolean;
  readonly similarity?: Similarity;
}

export interface Match {
  readonly from: number;
  readonly to: number;
  /** Of a regular expression: the whole match, then its groups. */
  readonly groups?: readonly (string | undefined)[];
}

/** Gives the first match that starts at or after `from`. */
export type Matcher = (text: string, from: number) => Match | undefined;

/** An empty or invalid search matches nothing, as in LibreOffice. */
export function createMatcher(options: SearchOptions): Matcher {
  if (options.similarity && !options.regularExpression) return similarityMatcher(options, options.similarity);
  const pattern = options.text === "" ? undefined : patternFor(options);
  return (text, from) => {
    if (!pattern) return undefined;
    pattern.lastIndex = from;
    const found = pattern.exec(text);
    if (!found) return undefined;
    const groups = options.regularExpression ? found : undefined;
    return { from: found.index, to: found.index + found[0].length, groups };
  };
}

function patternFor({ text, caseSensitive, words, regularExpression, wildcards }: SearchOptions): RegExp | undefined {
  const flags = caseSensitive ? "gu" : "giu";
  if (regularExpression) return icuRegExp(text, !caseSensitive);
  const source = wildcards ? text.replace(/\\?./gsu, wildcardSource) : literalPattern(text);
  if (!words) return new RegExp(source, flags);
  const inWord = String.raw`[\p{L}\p{N}\p{M}]`;
  return new RegExp(`(?!(?<=${inWord})${inWord})${source}(?!(?<=${inWord})${inWord})`, flags);
}

function wildcardSource(token: string): string {
  return token === "*" ? ".*" : token === "?" ? "." : literalPattern([...token].at(-1)!);
}

function matchAfter(matcher: Matcher, text: string, { from, to }: Match): Match | undefined {
  const next = to > from ? to : to + ((text.codePointAt(to) ?? 0) > 0xffff ? 2 : 1);
  return next < text.length ? matcher(text, next) : undefined;
}

export function* matchesOf(matcher: Matcher, text: string, start = 0): Generator<Match, void> {
  for (let match = matcher(text, start); match; match = matchAfter(matcher, text, match)) yield match;
}

export function allMatches(matcher: Matcher, text: string): Match[] {
  const matches: Match[] = [];
  for (let match = matcher(text, 0); match; match = matchAfter(matcher, text, match)) matches.push(match);
  return matches;
}

/** For a regular expression: `&`, `$0` to `$9`, `\t`, and `\n`, which gives a carriage return: a paragraph break. */
export function replacementFor({ groups }: Match, template: string): string {
  if (!groups) return template;
  return template.replace(/\\[\\&$tn]|\$\d|&/g, (token) => {
    if (token === "\\t") return "\t";
    if (token === "\\n") return "\r";
    return token.startsWith("\\") ? token[1]! : (groups[Number(token.slice(1))] ?? "");
  });
}

function similarityMatcher({ text: wanted, caseSensitive }: SearchOptions, limits: Similarity): Matcher {
  const fold = (text: string): string => (caseSensitive ? text : text.toLowerCase());
  return (text, start) => {
    for (const { from, to: end } of wordsIn(text)) {
      const to = text[end - 1] === "." ? end - 1 : end;
      if (from >= start && isSimilar(fold(wanted), fold(text.slice(from, to)), limits)) return { from, to };
    }
    return undefined;
  };
}

function isSimilar(wanted: string, word: string, limits: Similarity): boolean {
  const { add, exchange, remove, relax } = limits;
  const surplus = word.length - wanted.length;
  if (surplus > remove || -surplus > add) return false;
  if (editCost(wanted, word, { changedChars: exchange, deletedChars: add, insertedChars: remove }) <= 1 + 1e-9)
    return true;
  if (!relax) return false;
  // A character that is wrong can also count as one that lacks and one too many.
  const spare = Math.min(add - Math.max(-surplus, 0), remove - Math.max(surplus, 0));
  const distance = editCost(wanted, word, { changedChars: 1, deletedChars: 1, insertedChars: 1 });
  return distance - Math.abs(surplus) <= exchange + spare;
}
