/** `text:tracked-changes`. A file keeps deleted text there, and only a mark in its place. */
import { anchorAt, dropAnchors, type TextContent } from "../../../../office/text/model/content.ts";
import { ForeignMark } from "../../../../office/text/model/foreign.ts";
import { comparePositions } from "../../../../office/text/model/mark.ts";
import type { Paragraph } from "../../../../office/text/model/paragraph.ts";
import type { TextModel } from "../../../../office/text/writer/model/document.ts";
import { type ChangeFacts, type ChangeType, TrackedChange } from "../../../../office/text/writer/model/tracking.ts";
import {
  childElements,
  element,
  firstChild,
  textContent,
  type XmlElement,
  type XmlNode,
} from "../../../../package/xml.ts";
import { dateTime } from "../../common/dates.ts";
import { characterNodes } from "../text-writer.ts";

const ELEMENTS: Readonly<Record<ChangeType, string>> = {
  Insert: "text:insertion",
  Delete: "text:deletion",
  Format: "text:format-change",
};
const [LIST, INFO, RECORDS] = ["text:tracked-changes", "office:change-info", "text:track-changes"];

function factsOf(source: XmlElement): ChangeFacts | undefined {
  const type = (Object.keys(ELEMENTS) as ChangeType[]).find((other) => ELEMENTS[other] === source.name);
  const info = firstChild(source, INFO) ?? element(INFO);
  const textOf = (name: string): string => childElements(info, name).map(textContent).join("\n");
  return (
    type && { type, author: textOf("dc:creator"), date: dateTime.read(textOf("dc:date")), comment: textOf("text:p") }
  );
}

const isParagraph = (block: XmlElement | undefined): block is XmlElement => /^text:[ph]$/.test(block?.name ?? "");

function outOfLists(block: XmlElement): XmlElement[] {
  return block.name.startsWith("text:list") ? childElements(block).flatMap(outOfLists) : [block];
}

/** A change that the model cannot hold, such as one that starts outside a table and ends in it, is kept as it is. */
export class ChangeReader {
  private readonly list: XmlElement | undefined;
  private readonly regions = new Map<string, XmlElement>();
  private readonly starts = new Map<string, ForeignMark>();
  private readonly understood = new Set<XmlNode>();

  constructor({ preamble }: TextModel) {
    this.list = preamble && firstChild(preamble, LIST);
    for (const region of this.list ? childElements(this.list) : []) {
      const id = region.attributes["text:id"] ?? region.attributes["xml:id"];
      if (id && childElements(region).length === 1) this.regions.set(id, region);
    }
  }

  /** `readDeleted` appends blocks to the paragraph, whose first and last join it. */
  read(source: XmlElement, paragraph: Paragraph, readDeleted: (blocks: XmlElement[]) => void): void {
    const id = source.attributes["text:change-id"] ?? "";
    const region = this.regions.get(id);
    const change = region && childElements(region)[0]!;
    const facts = change && factsOf(change);
    const mark = new ForeignMark(source);
    const opened = source.name === "text:change" ? mark : this.starts.get(id);
    anchorAt(mark, paragraph.end);
    mark.start!.gravity = "before";
    if (source.name === "text:change-start") return void this.starts.set(id, mark);
    if (!facts || opened?.span?.start.paragraph.body !== paragraph.body) return;
    this.regions.delete(id);
    this.understood.add(region);
    if (opened === mark)
      readDeleted(
        childElements(change)
          .filter(({ name }) => name !== INFO)
          .flatMap(outOfLists),
      );
    const { start } = opened.span;
    [opened, mark].forEach(dropAnchors);
    if (comparePositions(start, paragraph.end) < 0) anchorAt(new TrackedChange(facts), start, paragraph.end);
  }

  finish(model: TextModel): void {
    const { list } = this;
    if (!list) return;
    model.recordsChanges = list.attributes[RECORDS] !== "false";
    list.children = childElements(list).filter((region) => !this.understood.has(region));
  }
}

/** The blocks between the first and the last paragraph, and those two if they are paragraphs. */
export function splitDeleted(blocks: XmlElement[]): { first?: XmlElement; middle: XmlElement[]; last?: XmlElement } {
  const first = isParagraph(blocks[0]) ? blocks.shift() : undefined;
  const last = isParagraph(blocks.at(-1)) ? blocks.pop() : undefined;
  return { first, middle: blocks, last };
}

export const isDeletion = (content: TextContent | undefined): content is TrackedChange =>
  content instanceof TrackedChange && content.facts.type === "Delete";

export function writeRegion(
  { type, author, date, comment }: ChangeFacts,
  id: string,
  deleted: XmlElement[],
): XmlElement {
  const info = element(INFO, {}, [
    element("dc:creator", {}, [author]),
    ...(date ? [element("dc:date", {}, [dateTime.write(date)])] : []),
    ...(comment ? comment.split("\n").map((line) => element("text:p", {}, characterNodes(line))) : []),
  ]);
  return element("text:changed-region", { "xml:id": id, "text:id": id }, [
    element(ELEMENTS[type], {}, [info, ...deleted]),
  ]);
}

/** With the regions that were kept. */
export function writeChangeList({ preamble, recordsChanges }: TextModel, regions: readonly XmlElement[]): XmlElement[] {
  const kept = (preamble && firstChild(preamble, LIST)) ?? element(LIST);
  const children = [...kept.children, ...regions];
  if (children.length === 0 && !recordsChanges) return [];
  return [element(LIST, { ...kept.attributes, [RECORDS]: String(recordsChanges) }, children)];
}
