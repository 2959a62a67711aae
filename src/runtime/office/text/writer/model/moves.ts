/** Where a cursor goes by words, sentences and lines. Each gives undefined where there is nowhere to go. */
import type { Position } from "../../model/mark.ts";
import { nextParagraph, previousParagraph, stepFrom } from "../../model/navigation.ts";
import { sentencesIn, type Stretch, wordsIn } from "../../model/text-units.ts";
import { type Direction, flowFrom } from "./flow.ts";

export type Move = (from: Position) => Position | undefined;

function within({ paragraph }: Position, offset: number | undefined): Position | undefined {
  return offset === undefined ? undefined : { paragraph, offset };
}

export const startOfWord: Move = (at) =>
  within(at, wordsIn(at.paragraph.text).findLast(({ from }) => from <= at.offset)?.from);

export const endOfWord: Move = (at) => within(at, wordsIn(at.paragraph.text).find(({ to }) => to >= at.offset)?.to);

/** It also stops at the end of each paragraph, and at the start of the next. */
export const nextWord: Move = (at) => {
  const { paragraph, offset } = at;
  if (offset === paragraph.length) return nextParagraph(paragraph)?.start;
  return within(at, wordsIn(paragraph.text).find(({ from }) => from > offset)?.from ?? paragraph.length);
};

export const previousWordInParagraph: Move = (at) =>
  within(at, wordsIn(at.paragraph.text).findLast(({ from }) => from < at.offset)?.from);

/** LibreOffice does not stop before a paragraph's first word, but goes on to the end of the paragraph before. */
export const previousWord: Move = (at) => {
  const target = at.offset === 0 ? at : previousWordInParagraph(at);
  return target?.offset === 0 ? (stepFrom(target, -1) ?? (at.offset > 0 ? target : undefined)) : target;
};

function sentenceAt({ paragraph, offset }: Position): { sentences: Stretch[]; index: number } {
  const sentences = sentencesIn(paragraph.text);
  return { sentences, index: sentences.findLastIndex(({ from }) => from <= offset) };
}

export const startOfSentence: Move = (at) => {
  const { sentences, index } = sentenceAt(at);
  return within(at, sentences[index]!.from);
};

export const endOfSentence: Move = (at) => {
  const { sentences, index } = sentenceAt(at);
  return at.offset === at.paragraph.length ? undefined : within(at, sentences[index]!.to);
};

/** After a paragraph's last sentence it goes to the paragraph's end, and stays there. */
export const nextSentence: Move = (at) => {
  const { sentences, index } = sentenceAt(at);
  return within(at, sentences[index + 1]?.from ?? at.paragraph.length);
};

export const previousSentence: Move = (at) => {
  const { sentences, index } = sentenceAt(at);
  if (index > 0) return within(at, sentences[index - 1]!.from);
  const before = at.offset === 0 ? previousParagraph(at.paragraph) : undefined;
  return before && within(before.end, (sentencesIn(before.text).at(-2) ?? { from: 0 }).from);
};

// With no layout, a line is what lies between line breaks.
export function startOfLine({ paragraph, offset }: Position): Position {
  return { paragraph, offset: offset === 0 ? 0 : paragraph.text.lastIndexOf("\n", offset - 1) + 1 };
}

export function endOfLine({ paragraph, offset }: Position): Position {
  const end = paragraph.text.indexOf("\n", offset);
  return { paragraph, offset: end < 0 ? paragraph.length : end };
}

/** A step as the view's cursor takes it, into and out of tables. */
export function stepInFlow(at: Position, direction: Direction): Position | undefined {
  const { paragraph, offset } = at;
  if (direction === "next") return offset < paragraph.length ? stepFrom(at, 1) : flowFrom(paragraph, "next")?.start;
  return offset > 0 ? stepFrom(at, -1) : flowFrom(paragraph, "previous")?.end;
}
