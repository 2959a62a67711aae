/** Finding one's way in a text, and reading it. */
import { type Block, TextBody, type TextScope } from "./body.ts";
import type { Format } from "./format.ts";
import type { Position, Span } from "./mark.ts";
import { Paragraph, type Run } from "./paragraph.ts";

/** A text of one empty paragraph. */
export function createBody(scope?: TextScope, owner?: object, format?: Format): TextBody {
  const body = new TextBody(scope, owner);
  body.insert(new Paragraph(format));
  return body;
}

/** A text with a paragraph for each line. */
export function bodyFromString(text: string, scope?: TextScope): TextBody {
  const body = new TextBody(scope);
  for (const line of text.split(/\r\n|[\r\n]/)) body.insert(new Paragraph()).append(line);
  return body;
}

/** The block itself, or the nearest paragraph that way. Tables are passed over. */
export function paragraphFrom(block: Block | undefined, direction: "next" | "previous"): Paragraph | undefined {
  while (block && !(block instanceof Paragraph)) block = block[direction];
  return block;
}

export function nextParagraph(block: Block): Paragraph | undefined {
  return paragraphFrom(block.next, "next");
}

export function previousParagraph(block: Block): Paragraph | undefined {
  return paragraphFrom(block.previous, "previous");
}

export function startOf(body: TextBody): Position {
  return paragraphFrom(body.first, "next")!.start;
}

export function endOf(body: TextBody): Position {
  return paragraphFrom(body.last, "previous")!.end;
}

export function wholeOf(body: TextBody): Span {
  return { start: startOf(body), end: endOf(body) };
}

/** From one block to another, with the paragraphs inside tables. */
export function* paragraphsBetween(first: Block | undefined, last?: Block): Generator<Paragraph, void> {
  for (let block = first; block; block = block.next) {
    if (block instanceof Paragraph) yield block;
    else for (const body of block.bodies()) yield* paragraphsOf(body);
    if (block === last) return;
  }
}

export function paragraphsOf(body: TextBody): Generator<Paragraph, void> {
  return paragraphsBetween(body.first);
}

export interface Piece {
  readonly paragraph: Paragraph;
  readonly from: number;
  readonly to: number;
}

/** The part of each paragraph that a span covers. */
export function piecesOf({ start, end }: Span): Piece[] {
  if (start.paragraph === end.paragraph) return [{ paragraph: start.paragraph, from: start.offset, to: end.offset }];
  return Array.from(paragraphsBetween(start.paragraph, end.paragraph), (paragraph) => ({
    paragraph,
    from: paragraph === start.paragraph ? start.offset : 0,
    to: paragraph === end.paragraph ? end.offset : paragraph.length,
  }));
}

/** With what fields and notes show. */
export function stringOfRuns(runs: readonly Run[]): string {
  let text = "";
  for (const run of runs) text += run.inline ? run.inline.text : run.text;
  return text;
}

/** Paragraphs are joined by line feeds. */
export function stringOfSpan(span: Span): string {
  const { start, end } = span;
  if (start.paragraph === end.paragraph) return stringOfRuns(start.paragraph.slice(start.offset, end.offset));
  return piecesOf(span)
    .map(({ paragraph, from, to }) => stringOfRuns(paragraph.slice(from, to)))
    .join("\n");
}

export function stringOfBody(body: TextBody): string {
  return Array.from(paragraphsOf(body), ({ runs }) => stringOfRuns(runs)).join("\n");
}

const JOINS_PREVIOUS = /[\p{M}\uDC00-\uDFFF]/u;

function isInsideCharacter(text: string, offset: number): boolean {
  return text.charCodeAt(offset) >= 0x300 && JOINS_PREVIOUS.test(text[offset]!);
}

/** One character or paragraph break on or back; undefined at the text's edge. A surrogate pair is one character. */
export function stepFrom({ paragraph, offset }: Position, direction: 1 | -1): Position | undefined {
  if (direction < 0 && offset === 0) return previousParagraph(paragraph)?.end;
  if (direction > 0 && offset === paragraph.length) return nextParagraph(paragraph)?.start;
  const { text } = paragraph;
  do offset += direction;
  while (offset > 0 && isInsideCharacter(text, offset));
  return { paragraph, offset };
}
