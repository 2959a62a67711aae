/** Changing the direct format of a span. */
import { formatForTyping, spreadCharacterFormat } from "./editing.ts";
import { type Format, isCharacterKey, merged, without } from "./format.ts";
import { replaceRuns, setFormat } from "./journal.ts";
import { isEmptySpan, type Span } from "./mark.ts";
import { type Piece, piecesOf } from "./navigation.ts";
import type { Paragraph } from "./paragraph.ts";

type Change = (format: Format) => Format;

function changePiece({ paragraph, from, to }: Piece, change: Change): void {
  const runs = paragraph.slice(from, to).map((run) => ({ ...run, format: change(run.format) }));
  replaceRuns(paragraph, from, to, runs);
  const { pending } = paragraph;
  if (pending && pending.offset >= from && pending.offset <= to) {
    paragraph.pending = { offset: pending.offset, format: change(pending.format) };
  }
}

/** At an empty span it changes the format of what is inserted there next. */
export function changeRuns(span: Span, change: Change): void {
  const { paragraph, offset } = span.start;
  if (isEmptySpan(span)) paragraph.pending = { offset, format: change(formatForTyping(span.start)) };
  else for (const piece of piecesOf(span)) changePiece(piece, change);
}

export function changeParagraphs(span: Span, change: Change): void {
  for (const { paragraph } of piecesOf(span)) setFormat(paragraph, change(paragraph.format), paragraph.body);
}

/** Makes character properties hold for all of a paragraph, and for what is added to it. */
export function formatWholeParagraph(paragraph: Paragraph, values: Format): void {
  setFormat(paragraph, merged(paragraph.format, values), paragraph.body);
  changePiece({ paragraph, from: 0, to: paragraph.length }, (format) => without(format, (name) => values.has(name)));
}

function spanOf({ paragraph, from, to }: Piece): Span {
  return { start: { paragraph, offset: from }, end: { paragraph, offset: to } };
}

/** Writer's way: where the span covers a paragraph, the paragraph takes the values. */
export function formatCharacters(span: Span, values: Format): void {
  const suitsParagraph = [...values.keys()].every(isCharacterKey);
  for (const piece of piecesOf(span)) {
    const { paragraph, from, to } = piece;
    if (suitsParagraph && to - from === paragraph.length) formatWholeParagraph(paragraph, values);
    else if (from < to || isEmptySpan(span)) changeRuns(spanOf(piece), (format) => merged(format, values));
  }
}

export function resetCharacters(span: Span, isReset: (name: string) => boolean): void {
  const isOwn = (name: string): boolean => isCharacterKey(name) && isReset(name);
  for (const { paragraph, from, to } of piecesOf(span)) {
    if (to - from === paragraph.length) setFormat(paragraph, without(paragraph.format, isOwn), paragraph.body);
    else if ([...paragraph.format.keys()].some(isOwn)) spreadCharacterFormat(paragraph);
  }
  changeRuns(span, (format) => without(format, isReset));
}
