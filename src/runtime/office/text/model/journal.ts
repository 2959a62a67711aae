/**
 * The smallest changes, each with its reverse. They are taken back in the opposite order and restore the very same
 * blocks, so each finds the text as it left it.
 */
import type { Block, TextBody } from "./body.ts";
import { type Anchor, dropAnchors, type TextContent } from "./content.ts";
import type { Format } from "./format.ts";
import type { Gravity, Position } from "./mark.ts";
import { Paragraph, type Run } from "./paragraph.ts";

export function journal(
  { scope }: TextBody,
  title: string,
  undo: () => unknown,
  redo: () => unknown,
  isInParagraph = false,
): void {
  if (scope?.journal) scope.journal({ title, undo, redo, isInParagraph });
  else scope?.changed();
}

export function setFormat(holder: { format: Format }, format: Format, body: TextBody): void {
  const old = holder.format;
  holder.format = format;
  journal(
    body,
    "Apply attributes",
    () => (holder.format = old),
    () => (holder.format = format),
  );
}

/** For runs of the same length as those that they replace. */
export function replaceRuns(paragraph: Paragraph, from: number, to: number, runs: readonly Run[]): void {
  const old = paragraph.splice(from, to, runs);
  journal(
    paragraph.body,
    "Apply attributes",
    () => paragraph.splice(from, to, old),
    () => paragraph.splice(from, to, runs),
    true,
  );
}

const nothing = (): void => undefined;

interface AnchorState {
  readonly anchor: Anchor;
  readonly position: Position;
  readonly gravity: Gravity;
}

const stateOf = (anchor: Anchor | undefined): AnchorState | undefined =>
  anchor && { anchor, position: anchor.position, gravity: anchor.gravity };

function restore(state: AnchorState | undefined): Anchor | undefined {
  if (!state) return undefined;
  const { anchor, position, gravity } = state;
  anchor.moveTo(position);
  anchor.gravity = gravity;
  position.paragraph.addAnchor(anchor);
  return anchor;
}

/** Gives what puts anchors back where they are now, with their contents. */
export function saveAnchors(anchors: readonly Anchor[]): () => void {
  if (anchors.length === 0) return nothing;
  const contents = [...new Set(anchors.map(({ content }) => content))];
  const saved = contents.map((content) => ({ content, start: stateOf(content.start), end: stateOf(content.end) }));
  return () => {
    for (const { content, start, end } of saved) {
      const wasGone = !content.start;
      dropAnchors(content);
      [content.start, content.end] = [restore(start), restore(end)];
      if (wasGone) start?.position.paragraph.body.scope?.attached?.(content);
    }
  };
}

/** Tells the document of something that comes into it, or comes back, with all that its texts hold. */
export function enrol(item: TextContent | Block, body: TextBody): void {
  if (item instanceof Paragraph) {
    for (const { inline } of item.runs) if (inline) enrol(Object.assign(inline, { paragraph: item }), body);
    return;
  }
  body.scope?.attached?.(item);
  for (const inner of item.bodies()) {
    for (const block of inner.blocks()) {
      if (!block.isRemoved) continue;
      block.isRemoved = false;
      block.section?.count(block, 1);
      enrol(block, inner);
    }
  }
}
