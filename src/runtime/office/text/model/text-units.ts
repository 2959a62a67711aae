/** Words and sentences within one paragraph's text. */

export interface Stretch {
  readonly from: number;
  readonly to: number;
}

/** Writer's dictionary words: `it's`, `3.5`, `a-b` and `e.g.` are one each, and a full stop belongs to its word. */
const WORD = /[\p{L}\p{N}](?:[\p{L}\p{N}\p{M}\u00AD]|['’.-](?=[\p{L}\p{N}])|(?<=\p{N})[,;](?=\p{N}))*\.?/gu;

export function wordsIn(text: string): Stretch[] {
  return Array.from(text.matchAll(WORD), ({ index, 0: word }) => ({ from: index, to: index + word.length }));
}

let sentenceSegmenter: Intl.Segmenter | undefined;

/** Without the blanks that follow each. An empty text has one. */
export function sentencesIn(text: string): Stretch[] {
  if (text === "") return [{ from: 0, to: 0 }];
  sentenceSegmenter ??= new Intl.Segmenter("en", { granularity: "sentence" });
  return Array.from(sentenceSegmenter.segment(text), ({ index, segment }) => ({
    from: index,
    to: index + segment.trimEnd().length,
  }));
}

/** For statistics, a word is whatever stands between blanks or dashes. */
export function countWords(text: string): number {
  return text.match(/[^\s\u2013\u2014]+/g)?.length ?? 0;
}
