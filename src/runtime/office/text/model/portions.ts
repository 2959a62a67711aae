/** A paragraph as a row of runs and anchors, which is how macros and files see it. */
import type { Anchor, TextContent } from "./content.ts";
import { type Format, NO_FORMAT } from "./format.ts";
import { isEmptySpan } from "./mark.ts";
import type { Piece } from "./navigation.ts";
import type { Paragraph } from "./paragraph.ts";

export type PortionRole = "text" | "inline" | "end" | "point" | "start";

export interface Portion extends Piece {
  readonly role: PortionRole;
  readonly text: string;
  readonly format: Format;
  readonly content?: TextContent;
}

const ORDER_AT_ONE_OFFSET: readonly PortionRole[] = ["end", "point", "start"];

function anchorPortions(paragraph: Paragraph, anchor: Anchor): Portion[] {
  const { content } = anchor;
  const isPoint = isEmptySpan(content.span!);
  if (isPoint && anchor === content.end) return [];
  const role = isPoint ? "point" : anchor === content.start ? "start" : "end";
  const { offset } = anchor.position;
  return [{ paragraph, from: offset, to: offset, role, text: "", format: NO_FORMAT, content }];
}

export function portionsOf(paragraph: Paragraph, from = 0, to = paragraph.length): Portion[] {
  const anchored = paragraph.anchors
    .flatMap((anchor) => anchorPortions(paragraph, anchor))
    .filter((portion) => portion.from >= from && portion.from <= to)
    .sort((one, other) => one.from - other.from || rank(one) - rank(other));
  const portions: Portion[] = [];
  let offset = from;
  for (const anchor of [...anchored, undefined]) {
    for (const { text, format, inline } of paragraph.slice(offset, anchor?.from ?? to)) {
      const role = inline ? "inline" : "text";
      portions.push({ paragraph, from: offset, to: (offset += text.length), role, text, format, content: inline });
    }
    if (anchor) portions.push(anchor);
  }
  return portions;
}

function rank({ role }: Portion): number {
  return ORDER_AT_ONE_OFFSET.indexOf(role);
}
