/** Putting frames, marks and sections into a text. */
import type { Block } from "../../model/body.ts";
import { anchorAt } from "../../model/content.ts";
import {
  forgetBody,
  insertInline,
  journalAnchoring,
  liftContent,
  removeContent,
  splitParagraph,
} from "../../model/editing.ts";
import { isBreakKey, without } from "../../model/format.ts";
import { isEmptySpan, Mark, type Position, type Span } from "../../model/mark.ts";
import { startOf } from "../../model/navigation.ts";
import { Paragraph } from "../../model/paragraph.ts";
import { moveToSection, type Section } from "../../model/section.ts";
import { AnchorType, Bookmark, type Frame, type IndexMark, type NamedMark, Picture, TextFrame } from "./contents.ts";
import type { TextModel } from "./document.ts";
import { indexKindOf, isIndex } from "./indexes.ts";
import { ShapeFrame } from "./shapes.ts";

export function placeMark(model: TextModel, mark: NamedMark, span: Span): void {
  const marks = mark instanceof Bookmark ? model.bookmarks : model.referenceMarks;
  mark.name = marks.freeName(mark.name || "Bookmark", `${mark.name || "Bookmark"} Copy `);
  anchorAt(mark, span.start, isEmptySpan(span) ? undefined : span.end);
  journalAnchoring(mark);
}

export function placeIndexMark(mark: IndexMark, span: Span): void {
  anchorAt(mark, span.start, isEmptySpan(span) ? undefined : span.end);
  journalAnchoring(mark);
}

/** By its anchor type. It may already stand elsewhere. */
export function placeFrame(
  model: TextModel,
  frame: Frame,
  at: Position = frame.span?.start ?? startOf(model.body),
): void {
  if (!model.frames.items.has(frame)) nameFrame(model, frame);
  const isMoved = frame.span !== undefined;
  const target = new Mark(at);
  liftContent(frame);
  const { anchorType } = frame;
  const { position } = target;
  if (anchorType === AnchorType.AsCharacter) insertInline(position, frame);
  else if (anchorType === AnchorType.AtPage) model.attached(frame);
  else if (anchorType === AnchorType.AtCharacter) anchorAt(frame, position);
  else anchorAtParagraph(frame, position.paragraph);
  if (isMoved || anchorType === AnchorType.AtPage) model.changed();
  else if (frame.start) journalAnchoring(frame);
}

/** It stays with the first half of a paragraph that is split. */
export function anchorAtParagraph(frame: Frame, paragraph: Paragraph): void {
  anchorAt(frame, paragraph.start);
  frame.start!.gravity = "before";
}

export function nameFrame(model: TextModel, frame: Frame): void {
  if (frame instanceof ShapeFrame) {
    // Shapes may share a name, so the frame's own only serves to number those that have none.
    frame.name = model.frames.freshName("Shape");
    frame.shape.name ||= frame.name;
    return;
  }
  const stem = frame instanceof TextFrame ? "Frame" : frame instanceof Picture ? "Image" : "Object";
  frame.name = model.frames.freeName(frame.name, stem);
}

export function removeFrame(model: TextModel, frame: Frame): void {
  if (frame.span) return removeContent(frame);
  frame.bodies().forEach(forgetBody);
  model.detached(frame);
  model.changed();
}

/** The paragraphs that a section takes: those of a span, split off at its ends, or for an empty span a new one. */
function blocksFor(span: Span): Block[] {
  const { start, end } = span;
  if (isEmptySpan(span)) {
    const { paragraph, offset } = start;
    const isAtEnd = offset > 0 && offset === paragraph.length;
    if (offset > 0 && !isAtEnd) splitParagraph(start);
    const added = new Paragraph(without(paragraph.format, isBreakKey));
    added.section = paragraph.section;
    return [paragraph.body.insert(added, isAtEnd ? paragraph.next : paragraph)];
  }
  const endMark = new Mark(end);
  if (start.offset > 0) splitParagraph(start);
  const stop = endMark.position;
  const last = stop.offset < stop.paragraph.length ? splitParagraph(stop) : stop.paragraph;
  const blocks: Block[] = [stop.paragraph === start.paragraph ? last : start.paragraph];
  while (blocks.at(-1) !== last) blocks.push(blocks.at(-1)!.next!);
  return blocks;
}

function holdsAll(section: Section, blocks: readonly Block[]): boolean {
  return blocks.every((block) => block.section?.path().includes(section));
}

export function placeSection(model: TextModel, section: Section, span: Span): void {
  const blocks = blocksFor(span);
  section.body = blocks[0]!.body;
  section.parent = blocks[0]!.section?.path().findLast((outer) => holdsAll(outer, blocks));
  reparent(blocks, section.parent, section);
  addSection(model, section);
  model.changed();
}

export function addSection(model: TextModel, section: Section): void {
  const taken = new Set(model.sections().map(({ name }) => name));
  const stem = isIndex(section) ? indexKindOf(section).title : "Section";
  for (let number = 1; taken.has(section.name); number++) section.name = `${stem}${number}`;
  model.allSections.add(section);
}

/** Moves what lies directly in one section to another, with the sections inside it. */
function reparent(blocks: readonly Block[], from: Section | undefined, to: Section | undefined): void {
  const sections = blocks.map((block) => block.section);
  for (const block of blocks) moveToSection(block, undefined);
  for (const inner of new Set(sections.flatMap((section) => section?.path() ?? []))) {
    if (inner.parent === from && inner !== to) inner.parent = to;
  }
  blocks.forEach((block, index) => moveToSection(block, sections[index] === from ? to : sections[index]));
}

/** Its text stays. */
export function dissolveSection(model: TextModel, section: Section): void {
  reparent(section.blocks(), section, section.parent);
  model.changed();
}

export function spanOfSection(section: Section): Span | undefined {
  const paragraphs = section.blocks().filter((block) => block instanceof Paragraph);
  return paragraphs.length > 0 ? { start: paragraphs[0]!.start, end: paragraphs.at(-1)!.end } : undefined;
}
