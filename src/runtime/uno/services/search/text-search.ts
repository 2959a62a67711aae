import { toKatakana, toNarrowAscii } from "../../../locale/letters.ts";
import type { UnoDescription } from "../../core/class.ts";
import { UnoObject } from "../../core/object.ts";
import { icuRegExp, literalPattern, WORD_CHARACTER } from "./icu-regexp.ts";
import { isSimilar, type Tolerance } from "./similarity.ts";

interface SearchOptions extends Tolerance {
  readonly algorithmType: number;
  readonly searchFlag: number;
  readonly searchString: string;
  readonly transliterateFlags: number;
  readonly AlgorithmType2?: number;
  readonly WildcardEscapeCharacter?: number;
}

interface SearchResult {
  subRegExpressions: number;
  startOffset: number[];
  endOffset: number[];
}

const Algorithm = { Absolute: 1, RegularExpression: 2, Approximate: 3, Wildcard: 4 } as const;
const Flag = { IgnoreCase: 1, WholeWords: 0x10, Relaxed: 0x1_0000, WholeSelection: 0x10_0000 } as const;
const Ignore = { Case: 0x100, Kana: 0x200, Width: 0x400, Diacritics: 0x4000_0000 } as const;

/** Every character stays at its position. */
function withoutDifferences(text: string, ignored: number): string {
  let folded = text;
  if (ignored & Ignore.Width) folded = toNarrowAscii(folded);
  if (ignored & Ignore.Kana) folded = toKatakana(folded);
  if (!(ignored & Ignore.Diacritics)) return folded;
  return folded.replace(/[\u00c0-\u1fff]/g, (letter) => /^.(?=\p{M}+$)/u.exec(letter.normalize("NFD"))?.[0] ?? letter);
}

/** Only a star at the end takes all that it can. */
function wildcardPattern({ searchString, searchFlag, WildcardEscapeCharacter = 0 }: SearchOptions): string {
  const escape = literalPattern(String.fromCodePoint(WildcardEscapeCharacter));
  const source = searchString.replace(new RegExp(`${escape}(.)|.`, "gsu"), (character, escaped?: string) => {
    if (character === "*") return "\\p{Any}*?";
    return character === "?" ? "\\p{Any}" : literalPattern(escaped ?? character);
  });
  return searchFlag & Flag.WholeSelection ? `^${source}$` : source.replace(/\*\?$/, "*");
}

function result(match: RegExpExecArray | undefined, isBackward: boolean): SearchResult {
  const spans = [...(match?.indices ?? [])].map((span) => span ?? [-1, -1]);
  const [starts, ends] = [spans.map(([start]) => start), spans.map(([, end]) => end)];
  const [startOffset, endOffset] = isBackward ? [ends, starts] : [starts, ends];
  return { subRegExpressions: spans.length, startOffset, endOffset };
}

export class TextSearch extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.util.TextSearch_i18n",
    services: ["util.TextSearch", "util.TextSearch2"],
  };
  /** Undefined for a malformed expression, which finds nothing. */
  private expression: RegExp | undefined;
  private accepts: ((found: string) => boolean) | undefined;
  private algorithm: number = Algorithm.Absolute;
  private ignored = 0;
  /** A loop over the matches in one text folds it once. */
  private latest = { text: "", folded: "" };

  setOptions(options: SearchOptions): void {
    this.setOptions2({ ...options, AlgorithmType2: 0 });
  }

  setOptions2(given: SearchOptions): void {
    this.ignored = given.transliterateFlags;
    this.latest = { text: "", folded: "" };
    const options = { ...given, searchString: withoutDifferences(given.searchString, this.ignored) };
    const { searchString, searchFlag } = options;
    this.algorithm = options.AlgorithmType2 || options.algorithmType + 1;
    this.accepts = undefined;
    const ignoresCase = (options.transliterateFlags & Ignore.Case) !== 0;
    const flags = ignoresCase ? "dgiv" : "dgv";
    if (this.algorithm === Algorithm.RegularExpression) {
      this.expression = icuRegExp(searchString, ignoresCase || (searchFlag & Flag.IgnoreCase) !== 0);
    } else if (this.algorithm === Algorithm.Wildcard) {
      this.expression = new RegExp(wildcardPattern(options), flags);
    } else if (this.algorithm === Algorithm.Approximate) {
      const fold = (text: string): string => (ignoresCase ? text.toLowerCase() : text);
      this.expression = new RegExp(`${WORD_CHARACTER}+`, flags);
      this.accepts = (word) => isSimilar(fold(searchString), fold(word), options, (searchFlag & Flag.Relaxed) !== 0);
    } else {
      const literal = literalPattern(searchString);
      const source = searchFlag & Flag.WholeWords ? `(?<!${WORD_CHARACTER})${literal}(?!${WORD_CHARACTER})` : literal;
      this.expression = new RegExp(source, flags);
    }
    if (searchString === "") this.expression = undefined;
  }

  /** Anchors and look-arounds see the text outside the range. An empty match counts only at the range's end. */
  private find(given: string, start: number, end: number): RegExpExecArray | undefined {
    if (this.latest.text !== given) this.latest = { text: given, folded: withoutDifferences(given, this.ignored) };
    const { expression, accepts } = this;
    const text = this.latest.folded;
    for (let from = Math.max(start, 0); expression && from <= end;) {
      expression.lastIndex = from;
      let match = expression.exec(text);
      if (match && expression.lastIndex > end) {
        expression.lastIndex = match.index;
        match = expression.exec(text.slice(0, end));
      }
      if (!match) return undefined;
      if (match[0] === "" ? match.index === end : (accepts?.(match[0]) ?? true)) return match;
      from = match.index + (match[0].length || (text.codePointAt(match.index)! > 0xffff ? 2 : 1));
      if (from >= end) return undefined;
    }
    return undefined;
  }

  searchForward(text: string, start: number, end: number): SearchResult {
    return result(this.find(text, start, Math.min(end, text.length)), false);
  }

  /** Plain text may overlap an earlier match; the matches of an expression follow one another. */
  searchBackward(text: string, start: number, end: number): SearchResult {
    const limit = Math.min(start, text.length);
    let last: RegExpExecArray | undefined;
    for (let match = this.find(text, end, limit); match;) {
      last = match;
      const step =
        this.algorithm === Algorithm.Absolute ? (text.codePointAt(match.index)! > 0xffff ? 2 : 1) : match[0].length;
      match = step > 0 && match.index + step < limit ? this.find(text, match.index + step, limit) : undefined;
    }
    return result(last, true);
  }
}
