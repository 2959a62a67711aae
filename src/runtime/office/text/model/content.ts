/** What a text holds besides characters: fields, notes, frames, bookmarks. */
import type { TextBody } from "./body.ts";
import { comparePositions, type Gravity, Mark, type Position, type Span, spanBetween } from "./mark.ts";
import type { Paragraph } from "./paragraph.ts";
import type { PortionRole } from "./portions.ts";

/** A mark that its paragraph lists, because portions and files have to show it. */
export class Anchor extends Mark {
  readonly content: TextContent;

  constructor(content: TextContent, position: Position, gravity: Gravity) {
    super(position, gravity);
    this.content = content;
    position.paragraph.addAnchor(this);
  }
}

/** It is either inline, where it counts as a character, or anchored at a point or round a span. */
export abstract class TextContent {
  /** Set while it is inline. */
  paragraph: Paragraph | undefined;
  start: Anchor | undefined;
  end: Anchor | undefined;

  /** What an inline object adds to the text's string. */
  get text(): string {
    return "";
  }

  /** Undefined before it is inserted and after it is removed. An inline object with a start reaches back to that. */
  get span(): Span | undefined {
    const { paragraph, start, end } = this;
    if (!paragraph) return start && spanBetween(start.position, end?.position);
    const offset = paragraph.offsetOf(this);
    return spanBetween(start?.position ?? { paragraph, offset }, { paragraph, offset: offset + 1 });
  }

  /** Whether it belongs to a paragraph as a whole, and so has its anchor at the start. */
  get isAtParagraph(): boolean {
    return false;
  }

  /** The texts of its own: a frame's, a note's. */
  bodies(): readonly TextBody[] {
    return [];
  }

  /** The `TextPortionType` of the portion that stands for it, if one does. */
  portionType(_role: PortionRole): string | undefined {
    return undefined;
  }

  /** One like it that is in no text yet; undefined if it is not copied with its text. */
  copy(): TextContent | undefined {
    return undefined;
  }

  /** For an anchored object. One that covers exactly what is deleted stays, so that it can be filled again. */
  isDeletedWith(deleted: Span): boolean {
    const { start, end } = this.span!;
    const fromStart = comparePositions(start, deleted.start);
    const fromEnd = comparePositions(end, deleted.end);
    if (this.paragraph || fromStart < 0 || fromEnd > 0) return false;
    return comparePositions(start, deleted.end) < 0 && (fromStart > 0 || fromEnd < 0);
  }
}

export function anchorAt(content: TextContent, start: Position, end?: Position): void {
  content.start = new Anchor(content, start, end ? "after" : "point");
  content.end = end && new Anchor(content, end, "before");
  start.paragraph.body.scope?.attached?.(content);
}

export function dropAnchors(content: TextContent): void {
  for (const anchor of [content.start, content.end]) anchor?.position.paragraph.removeAnchor(anchor);
  content.start = content.end = undefined;
}

/** Text that is inserted in an emptied span pushes its start past its end, and so ends up inside. */
export function keepAnchorsInOrder({ anchors }: Paragraph): void {
  if (anchors.length === 0) return;
  for (const { content } of anchors) {
    const { start, end } = content;
    if (!start || !end || comparePositions(start.position, end.position) <= 0) continue;
    [content.start, content.end] = [end, start];
    [start.gravity, end.gravity] = [end.gravity, start.gravity];
  }
}
