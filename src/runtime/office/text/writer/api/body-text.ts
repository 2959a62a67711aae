import {
  illegalArgument,
  type NamedValue,
  requireInstance,
  type UnoDescription,
  UnoObject,
} from "../../../../uno/kit.ts";
import { placeOf, Text } from "../../api/text.ts";
import type { Block, TextBody } from "../../model/body.ts";
import {
  insertBlock,
  insertText,
  removeBlock,
  removeContent,
  removeParagraph,
  splitParagraph,
} from "../../model/editing.ts";
import { NO_FORMAT } from "../../model/format.ts";
import { setFormat } from "../../model/journal.ts";
import { Mark, type Position } from "../../model/mark.ts";
import { endOf, paragraphsOf, startOf } from "../../model/navigation.ts";
import { Paragraph } from "../../model/paragraph.ts";
import { Frame } from "../model/contents.ts";
import { insertDocument } from "../model/copying.ts";
import type { TextModel } from "../model/document.ts";
import { excerptOf } from "../model/excerpt.ts";
import { UNBUILT } from "../properties/unbuilt.ts";
import type { WriterContext } from "./context.ts";
import { SectionObject } from "./sections.ts";
import { TableObject } from "./table.ts";

/** What `createInstance` gives for a paragraph. It only serves to be put before or after a table or a section. */
export class NewParagraph extends UnoObject {
  static override readonly uno: UnoDescription = { services: ["text.TextContent", "text.Paragraph"] };
}

function blocksOf(content: unknown): Block[] {
  if (content instanceof SectionObject) return content.section.blocks();
  return [requireInstance(content, TableObject, "a table or a section").table];
}

function setAll<Target extends UnoObject>(target: Target, values: readonly NamedValue[]): Target {
  for (const { Name, Value } of values) target.setPropertyValue(Name, Value);
  return target;
}

/** The document's body, a header or a footer. */
export class BodyText extends Text {
  static override readonly uno: UnoDescription = {
    implementation: "SwXBodyText",
    unbuilt: UNBUILT.text,
    interfaces: [
      ...["text.XTextAppend", "text.XTextCopy"],
      ...["text.XRelativeTextContentInsert", "text.XRelativeTextContentRemove"],
    ],
  };
  private readonly context: WriterContext;
  private readonly body: TextBody;

  constructor(context: WriterContext, body: TextBody) {
    const source = { body, context };
    super(() => source);
    this.context = context;
    this.body = body;
  }

  /** Tables at the very start go too, though a cursor cannot select them, and so do frames at either end. */
  override setString(text: string): void {
    const { body } = this;
    const start = startOf(body);
    while (body.first !== start.paragraph) removeBlock(body.first!, start);
    for (const { anchors } of paragraphsOf(body)) {
      for (const { content } of anchors) if (content instanceof Frame) removeContent(content);
    }
    super.setString(text);
  }

  override getImplementationName(): string {
    return this.body.owner ? "SwXHeadFootText" : "SwXBodyText";
  }

  private portionAt(at: Position, text: string, values: readonly NamedValue[]): UnoObject {
    const start = new Mark(at, "before");
    const end = insertText(at, text, NO_FORMAT);
    return setAll(this.context.range({ start: start.position, end }), values);
  }

  appendTextPortion(text: string, values: readonly NamedValue[]): UnoObject {
    return this.portionAt(endOf(this.body), text, values);
  }

  insertTextPortion(text: string, values: readonly NamedValue[], range: unknown): UnoObject {
    return this.portionAt(placeOf(range).span.start, text, values);
  }

  finishParagraph(values: readonly NamedValue[]): UnoObject {
    const end = endOf(this.body);
    const finished = splitParagraph(end);
    setFormat(end.paragraph, NO_FORMAT, this.body);
    end.paragraph.pending = undefined;
    return setAll(this.context.paragraph(finished), values);
  }

  copyText(source: unknown): void {
    const { span } = placeOf(source);
    const model = span.start.paragraph.body.scope as TextModel;
    const end = endOf(this.body);
    insertDocument(excerptOf(model, span), this.context.model, { start: end, end });
  }

  private addParagraph(content: unknown, beside: unknown, isAfter: boolean): void {
    requireInstance(content, NewParagraph, "a new paragraph");
    const blocks = blocksOf(beside);
    const block = (isAfter ? blocks.at(-1) : blocks[0]) ?? illegalArgument("The section is in no text.");
    const paragraph = new Paragraph();
    paragraph.section = beside instanceof SectionObject ? beside.section.parent : block.section;
    insertBlock(block.body, paragraph, isAfter ? block.next : block);
  }

  insertTextContentBefore(content: unknown, successor: unknown): void {
    this.addParagraph(content, successor, false);
  }

  insertTextContentAfter(content: unknown, predecessor: unknown): void {
    this.addParagraph(content, predecessor, true);
  }

  private removeEmpty(block: Block | undefined): void {
    if (!(block instanceof Paragraph) || block.length > 0) illegalArgument("There is no empty paragraph to remove.");
    removeParagraph(block);
  }

  removeTextContentBefore(successor: unknown): void {
    this.removeEmpty(blocksOf(successor)[0]?.previous);
  }

  removeTextContentAfter(predecessor: unknown): void {
    this.removeEmpty(blocksOf(predecessor).at(-1)?.next);
  }
}
