/**
 * The smallest changes, each with its reverse. They are taken back in the opposite order and restore the very same
 * blocks, so each finds the text as it left it.
 */
import type { Block, TextBody } from "./body.ts";
import type { Anchor, TextContent } from "./content.ts";
import type { Format } from "./format.ts";
import { Paragraph, type Run } from "./paragraph.ts";

export function journal({ scope }: TextBody, title: string, undo: () => unknown, redo: () => unknown): void {
  if (scope?.journal) scope.journal({ title, undo, redo });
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
  );
}

const nothing = (): void => undefined;

/** Gives what puts anchors back where they are now, with their contents. */
export function saveAnchors(anchors: readonly Anchor[]): () => void {
  if (anchors.length === 0) return nothing;
  const saved = anchors.map((anchor) => {
    const { position, gravity, content } = anchor;
    return { anchor, position, gravity, side: content.end === anchor ? ("end" as const) : ("start" as const) };
  });
  return () => {
    for (const { anchor, position, gravity, side } of saved) {
      const wasGone = !anchor.content.start;
      anchor.position.paragraph.removeAnchor(anchor);
      anchor.moveTo(position);
      anchor.gravity = gravity;
      position.paragraph.addAnchor(anchor);
      anchor.content[side] = anchor;
      if (wasGone && side === "start") position.paragraph.body.scope?.attached?.(anchor.content);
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
      block.section?.count(1);
      enrol(block, inner);
    }
  }
}
