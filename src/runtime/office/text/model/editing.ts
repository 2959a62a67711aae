/** Every change to the characters and paragraphs of a text. Marks, anchors and the document's lists follow. */
import type { Block, TextBody } from "./body.ts";
import { type Anchor, dropAnchors, keepAnchorsInOrder, type TextContent } from "./content.ts";
import { type Format, isBreakKey, isCharacterKey, isLinkKey, merged, NO_FORMAT, without } from "./format.ts";
import { enrol, journal, replaceRuns, saveAnchors, setFormat } from "./journal.ts";
import { isEmptySpan, type Position, type Span } from "./mark.ts";
import { nextParagraph, paragraphsBetween, previousParagraph } from "./navigation.ts";
import { OBJECT_CHARACTER, Paragraph, type Run } from "./paragraph.ts";

/** That of the text on the left, or at a paragraph's start on the right. A hyperlink does not grow at its ends. */
export function formatForTyping({ paragraph, offset }: Position): Format {
  if (paragraph.pending?.offset === offset) return paragraph.pending.format;
  const format = paragraph.runAt(Math.max(offset - 1, 0))?.format ?? NO_FORMAT;
  const link = format.get("HyperLinkURL");
  const isInsideLink = offset > 0 && link !== undefined && paragraph.runAt(offset)?.format.get("HyperLinkURL") === link;
  return link === undefined || isInsideLink ? format : without(format, isLinkKey);
}

/** Gives the position behind them. */
export function insertRuns({ paragraph, offset }: Position, runs: readonly Run[]): Position {
  const { pending, length: oldLength } = paragraph;
  const restoreAnchors = saveAnchors(paragraph.anchors);
  paragraph.splice(offset, offset, runs);
  const length = paragraph.length - oldLength;
  if (length === 0) return { paragraph, offset };
  paragraph.record({ kind: "insert", at: offset, length });
  // A hyperlink that was begun at a cursor goes on until it is ended.
  const continuesLink = pending?.offset === offset && pending.format.has("HyperLinkURL");
  paragraph.pending = continuesLink ? { offset: offset + length, format: pending.format } : undefined;
  keepAnchorsInOrder(paragraph);
  const { body } = paragraph;
  for (const { inline } of runs) if (inline) enrol(inline, body);
  const undo = (): void => {
    erase(paragraph, offset, offset + length);
    restoreAnchors();
  };
  journal(body, `Typing: “${runs[0]!.text}”`, undo, () => insertRuns({ paragraph, offset }, runs), true);
  const end = { paragraph, offset: offset + length };
  body.scope?.inserted?.({ start: { paragraph, offset }, end });
  return end;
}

export function insertText(at: Position, text: string, format = formatForTyping(at)): Position {
  return insertRuns(at, [{ text, format }]);
}

export function insertInline(at: Position, inline: TextContent, format = formatForTyping(at)): Position {
  return insertRuns(at, [{ text: OBJECT_CHARACTER, format, inline }]);
}

/** As in Writer, the paragraph goes on as the second half, and the first half is new. Gives the first half. */
export function splitParagraph(at: Position, head = new Paragraph()): Paragraph {
  const { paragraph, offset } = at;
  const restoreAnchors = saveAnchors(paragraph.anchors);
  head.format = paragraph.format;
  const typing = offset === paragraph.length ? formatForTyping(at) : NO_FORMAT;
  head.section = paragraph.section;
  head.attributes = paragraph.attributes;
  paragraph.body.insert(head, paragraph);
  head.splice(0, 0, paragraph.splice(0, offset, []));
  paragraph.attributes = undefined;
  paragraph.format = without(paragraph.format, isBreakKey);
  paragraph.pending = typing.size > 0 ? { offset: 0, format: without(typing, isLinkKey) } : undefined;
  paragraph.record({ kind: "split", at: offset, target: head.revision() });
  rehomeAnchors(paragraph);
  keepAnchorsInOrder(paragraph);
  const undo = (): void => {
    unsplit(head, paragraph);
    restoreAnchors();
  };
  journal(paragraph.body, "New Paragraph", undo, () => splitParagraph(at, head));
  paragraph.body.scope?.inserted?.({ start: head.end, end: paragraph.start });
  return head;
}

function unsplit(head: Paragraph, paragraph: Paragraph): void {
  const { length, format, attributes } = head;
  paragraph.splice(0, 0, head.splice(0, length, []));
  paragraph.record({ kind: "insert", at: 0, length });
  Object.assign(paragraph, { format, attributes, pending: undefined });
  head.body.unlink(head);
  sendMarks(head, "join", paragraph.start);
}

function rehomeAnchors(paragraph: Paragraph): void {
  const { anchors } = paragraph;
  if (anchors.length === 0) return;
  paragraph.anchors = [];
  for (const anchor of anchors) {
    const home = anchor.position.paragraph;
    if (anchor.content.isAtParagraph) anchor.moveTo(home.start);
    home.addAnchor(anchor);
  }
}

/** Takes an object out of its text for the moment, so that it can be put elsewhere. */
export function liftContent(content: TextContent): void {
  const { paragraph } = content;
  dropAnchors(content);
  if (!paragraph) return;
  const at = paragraph.offsetOf(content);
  paragraph.splice(at, at + 1, []);
  paragraph.record({ kind: "erase", at, length: 1 });
  paragraph.pending = undefined;
  content.paragraph = undefined;
}

export function removeContent(content: TextContent): void {
  const { span, paragraph } = content;
  if (!span) return;
  const { body } = span.start.paragraph;
  const restoreAnchors = saveAnchors([content.start, content.end].filter((anchor) => anchor !== undefined));
  const at = paragraph && { paragraph, offset: paragraph.offsetOf(content) };
  const run = at?.paragraph.runAt(at.offset);
  liftContent(content);
  forget(content, body);
  const undo = (): void => {
    if (at) insertRuns(at, [run!]);
    restoreAnchors();
    enrol(content, body);
  };
  journal(body, "Delete", undo, () => removeContent(content));
}

/** To be called when an object has been anchored, so that this can be taken back. */
export function journalAnchoring(content: TextContent): void {
  const { body } = content.start!.position.paragraph;
  const restoreAnchors = saveAnchors([content.start, content.end].filter((anchor) => anchor !== undefined));
  const redo = (): void => {
    restoreAnchors();
    enrol(content, body);
  };
  journal(body, "Insert", () => removeContent(content), redo);
}

export function insertBlock<Inserted extends Block>(body: TextBody, block: Inserted, following?: Block): Inserted {
  enrol(body.insert(block, following), body);
  const undo = (): void => removeBlock(block, (nextParagraph(block)?.start ?? previousParagraph(block)?.end)!);
  journal(body, "Insert", undo, () => insertBlock(body, block, following));
  return block;
}

function forget(item: TextContent | Block, { scope }: TextBody): void {
  for (const body of item.bodies()) forgetBody(body);
  scope?.detached?.(item);
}

function forgetInlines(runs: readonly Run[], body: TextBody): void {
  for (const { inline } of runs) {
    if (!inline) continue;
    inline.paragraph = undefined;
    dropAnchors(inline);
    forget(inline, body);
  }
}

/** For a text that goes as a whole, with its cell or frame. */
export function forgetBody(body: TextBody): void {
  for (const block of body.blocks()) {
    block.isRemoved = true;
    block.section?.count(block, -1);
    if (block instanceof Paragraph) {
      for (const { content } of block.anchors) removeContent(content);
      forgetInlines(block.runs, body);
    } else {
      forget(block, body);
    }
  }
}

function erase(paragraph: Paragraph, from: number, to: number): void {
  if (from === to) return;
  const last = paragraph.runAt(to - 1)!;
  const endsWithRun = paragraph.runAt(to) !== last;
  const restoreAnchors = saveAnchors(paragraph.anchors);
  const removed = paragraph.splice(from, to, []);
  paragraph.record({ kind: "erase", at: from, length: to - from });
  forgetInlines(removed, paragraph.body);
  const undo = (): void => {
    insertRuns({ paragraph, offset: from }, removed);
    restoreAnchors();
  };
  journal(paragraph.body, "Delete", undo, () => erase(paragraph, from, to), true);
  paragraph.pending = undefined;
  // Formatting that ends just where the deletion does is left behind empty, and takes what is inserted next.
  if (!endsWithRun || last.format.size === 0) return;
  const format = merged(formatForTyping({ paragraph, offset: from }), without(last.format, isLinkKey));
  paragraph.pending = { offset: from, format };
}

/** Cursors that stood in the block go to `refuge`. */
export function removeBlock(block: Block, refuge: Position): void {
  const anchors: readonly Anchor[] = block instanceof Paragraph ? block.anchors : [];
  for (const { content } of anchors) if (liesWithin(content, block)) removeContent(content);
  dropBlock(block, refuge);
}

function liesWithin({ span }: TextContent, paragraph: Block): boolean {
  return span?.start.paragraph === paragraph && span.end.paragraph === paragraph;
}

export function sendMarks(from: Paragraph, kind: "join" | "drop", to: Position): void {
  from.record({ kind, at: to.offset, target: to.paragraph.revision() });
  rehomeAnchors(from);
}

/** The last paragraph of a text, or one between tables at its end, is emptied instead. */
export function removeParagraph(paragraph: Paragraph): void {
  const isNeeded = !paragraph.next && !(paragraph.previous instanceof Paragraph);
  const refuge = nextParagraph(paragraph)?.start ?? previousParagraph(paragraph)?.end;
  if (refuge && !isNeeded) removeBlock(paragraph, refuge);
  else deleteSpan(paragraph.span);
}

/** Turns the character properties that hold for a whole paragraph into those of its runs. */
export function spreadCharacterFormat(paragraph: Paragraph): void {
  const own = without(paragraph.format, (name) => !isCharacterKey(name));
  if (own.size === 0) return;
  setFormat(paragraph, without(paragraph.format, isCharacterKey), paragraph.body);
  const runs = paragraph.runs.map((run) => ({ ...run, format: merged(own, run.format) }));
  replaceRuns(paragraph, 0, paragraph.length, runs);
}

function join(first: Paragraph, second: Paragraph): void {
  const at = first.end;
  if (second.length > 0) spreadCharacterFormat(first);
  spreadCharacterFormat(second);
  append(at, second);
}

function append(at: Position, second: Paragraph): void {
  const { paragraph: first, offset } = at;
  const { length } = second;
  const restoreAnchors = saveAnchors(second.anchors);
  first.splice(offset, offset, second.splice(0, length, []));
  first.body.unlink(second);
  sendMarks(second, "join", at);
  const undo = (): void => {
    first.body.insert(second, first.next).splice(0, 0, first.splice(offset, offset + length, []));
    restoreAnchors();
    first.record({ kind: "erase", at: offset, length });
  };
  journal(first.body, "Delete", undo, () => append(at, second));
}

function removeAnchoredWithin(span: Span): void {
  if (span.start.paragraph === span.end.paragraph && span.start.paragraph.anchors.length === 0) return;
  const doomed = new Set<TextContent>();
  for (let block: Block | undefined = span.start.paragraph; block; block = block.next) {
    const anchors: readonly Anchor[] = block instanceof Paragraph ? block.anchors : [];
    for (const { content } of anchors) if (content.isDeletedWith(span)) doomed.add(content);
    if (block === span.end.paragraph) break;
  }
  doomed.forEach(removeContent);
}

/** Gives the position where it was. */
export function deleteSpan(span: Span): Position {
  const { start, end } = span;
  if (isEmptySpan(span)) return start;
  const first = start.paragraph;
  const last = end.paragraph;
  const tracked = first.body.scope?.deleting?.(span);
  if (tracked) return tracked;
  removeAnchoredWithin(span);

  if (first === last) {
    erase(first, start.offset, end.offset);
    return start;
  }
  // Writer keeps the last paragraph, with its format, if the first goes altogether and the last does not.
  const keepsLast = start.offset === 0 && end.offset < last.length;
  erase(first, start.offset, first.length);
  for (let block = first.next!; block !== last; block = block.next!) dropBlock(block, start);
  erase(last, 0, end.offset);
  if (!keepsLast) {
    join(first, last);
    return start;
  }
  const breaks = without(first.format, (name) => !isBreakKey(name));
  setFormat(last, merged(without(last.format, isBreakKey), breaks), last.body);
  dropBlock(first, last.start);
  return last.start;
}

/** Deleting and then inserting, as one change. False, with nothing done, unless the span lies in plain text. */
export function overwrite(span: Span, run: Run): boolean {
  const { paragraph, offset: from } = span.start;
  const { offset: to } = span.end;
  const isPlain = span.end.paragraph === paragraph && paragraph.anchors.length === 0;
  if (!isPlain || from === to || paragraph.text.includes(OBJECT_CHARACTER)) return false;
  const removed = paragraph.splice(from, to, [run]);
  paragraph.record({ kind: "erase", at: from, length: to - from });
  paragraph.record({ kind: "insert", at: from, length: run.text.length });
  paragraph.pending = undefined;
  const undo = (): void => {
    erase(paragraph, from, from + run.text.length);
    insertRuns(span.start, removed);
  };
  journal(paragraph.body, "Delete", undo, () => overwrite(span, run), true);
  return true;
}

/** Unlike `removeBlock`, it leaves the anchors that have been judged to stay. */
function dropBlock(block: Block, refuge: Position): void {
  const { body, next } = block;
  const paragraphs = [...paragraphsBetween(block, block)];
  if (block instanceof Paragraph) forgetInlines(block.runs, body);
  else forget(block, body);
  const restoreAnchors = saveAnchors(paragraphs.flatMap(({ anchors }) => anchors));
  body.unlink(block);
  for (const paragraph of paragraphs) sendMarks(paragraph, "drop", refuge);
  const undo = (): void => {
    enrol(body.insert(block, next), body);
    restoreAnchors();
  };
  journal(body, "Delete", undo, () => dropBlock(block, refuge));
}
