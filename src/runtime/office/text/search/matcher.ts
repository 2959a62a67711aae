/** Finding a search's matches in one string: a paragraph's or a cell's. */
import { wordsIn } from "../model/text-units.ts";
import { escapePattern, icuPattern } from "./icu-pattern.ts";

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
  const flags = caseSensitive ? "g" : "gi";
  if (regularExpression) return icuPattern(text, flags);
  const source = wildcards ? text.replace(/\\?./gs, wildcardSource) : escapePattern(text);
  if (!words) return new RegExp(source, flags);
  const inWord = String.raw`[\p{L}\p{N}\p{M}]`;
  return new RegExp(`(?!(?<=${inWord})${inWord})${source}(?!(?<=${inWord})${inWord})`, `${flags}u`);
}

function wildcardSource(token: string): string {
  return token === "*" ? ".*" : token === "?" ? "." : escapePattern(token.at(-1)!);
}

export function allMatches(matcher: Matcher, text: string): Match[] {
  const matches: Match[] = [];
  for (let match = matcher(text, 0); match;) {
    matches.push(match);
    const from = match.to > match.from ? match.to : match.to + ((text.codePointAt(match.to) ?? 0) > 0xffff ? 2 : 1);
    match = from < text.length ? matcher(text, from) : undefined;
  }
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
  if (weightedDistance(wanted, word, limits) <= 1 + 1e-9) return true;
  if (!relax) return false;
  // A character that is wrong can also count as one that lacks and one too many.
  const spare = Math.min(add - Math.max(-surplus, 0), remove - Math.max(surplus, 0));
  const distance = weightedDistance(wanted, word, { add: 1, exchange: 1, remove: 1, relax });
  return distance - Math.abs(surplus) <= exchange + spare;
}

/** Levenshtein's, where each kind of edit costs its share of its own limit. */
function weightedDistance(wanted: string, word: string, { add, exchange, remove }: Similarity): number {
  let row = Array.from({ length: word.length + 1 }, (_, length) => length && length / remove);
  for (const character of wanted) {
    const above = row;
    row = [above[0]! + 1 / add];
    for (let index = 0; index < word.length; index++) {
      const exchanged = above[index]! + (word[index] === character ? 0 : 1 / exchange);
      row.push(Math.min(exchanged, above[index + 1]! + 1 / add, row[index]! + 1 / remove));
    }
  }
  return row[word.length]!;
}
