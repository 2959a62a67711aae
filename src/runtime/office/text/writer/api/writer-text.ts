/** What all the texts of a Writer document can do besides `XText`. */
import {
  illegalArgument,
  type NamedValue,
  requireInstance,
  type UnoDescription,
  UnoObject,
} from "../../../../uno/kit.ts";
import { placeOf, type UnoBase, withText } from "../../api/text.ts";
import type { Block } from "../../model/body.ts";
import { insertBlock, insertText, removeParagraph, splitParagraph } from "../../model/editing.ts";
import { NO_FORMAT } from "../../model/format.ts";
import { setFormat } from "../../model/journal.ts";
import { Mark, type Position, spanBetween } from "../../model/mark.ts";
import { endOf } from "../../model/navigation.ts";
import { Paragraph } from "../../model/paragraph.ts";
import { Section } from "../../model/section.ts";
import { insertDocument } from "../model/copying.ts";
import type { TextModel } from "../model/document.ts";
import { excerptOf } from "../model/excerpt.ts";
import { Table } from "../model/table.ts";
import type { WriterContext } from "./context.ts";

/** What `createInstance` gives for a paragraph. It only serves to be put before or after a table or a section. */
export class NewParagraph extends UnoObject {
  static override readonly uno: UnoDescription = { services: ["text.TextContent", "text.Paragraph"] };
}

function blocksOf(content: unknown): Block[] {
  const { section, table } = Object(content) as { section?: unknown; table?: unknown };
  if (section instanceof Section) return section.blocks();
  return table instanceof Table ? [table] : illegalArgument("The argument must be a table or a section.");
}

function setAll<Target extends UnoObject>(target: Target, values: readonly NamedValue[]): Target {
  for (const { Name, Value } of values) target.setPropertyValue(Name, Value);
  return target;
}

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type
export function withWriterText<Base extends UnoBase>(base: Base) {
  abstract class WithWriterText extends withText(base) {
    static override readonly uno: UnoDescription = {
      interfaces: [
        ...["text.XTextAppendAndConvert", "text.XTextCopy"],
        ...["text.XRelativeTextContentInsert", "text.XRelativeTextContentRemove"],
      ],
    };

    get writer(): WriterContext {
      return this.$text().context as WriterContext;
    }

    portionAt(at: Position, text: string, values: readonly NamedValue[]): UnoObject {
      const start = new Mark(at, "before");
      const end = insertText(at, text, NO_FORMAT);
      return setAll(this.writer.range({ start: start.position, end }), values);
    }

    appendTextPortion(text: string, values: readonly NamedValue[]): UnoObject {
      return this.portionAt(endOf(this.$text().body), text, values);
    }

    insertTextPortion(text: string, values: readonly NamedValue[], range: unknown): UnoObject {
      return this.portionAt(placeOf(range).span.start, text, values);
    }

    appendTextContent(content: unknown, values: readonly NamedValue[]): UnoObject {
      return this.insertTextContentWithProperties(content, values, this.getEnd());
    }

    insertTextContentWithProperties(content: unknown, values: readonly NamedValue[], range: unknown): UnoObject {
      const start = new Mark(placeOf(range).span.start, "before");
      const end = new Mark(start.position);
      this.insertTextContent(range, content, false);
      return setAll(this.writer.range(spanBetween(start.position, end.position)), values);
    }

    finishParagraph(values: readonly NamedValue[]): UnoObject {
      const end = endOf(this.$text().body);
      const finished = splitParagraph(end);
      setFormat(end.paragraph, NO_FORMAT, this.$text().body);
      end.paragraph.pending = undefined;
      return setAll(this.writer.paragraph(finished), values);
    }

    copyText(source: unknown): void {
      const { span } = placeOf(source);
      const model = span.start.paragraph.body.scope as TextModel;
      const end = endOf(this.$text().body);
      insertDocument(excerptOf(model, span), this.writer.model, { start: end, end });
    }

    addParagraph(content: unknown, beside: unknown, isAfter: boolean): void {
      requireInstance(content, NewParagraph, "a new paragraph");
      const blocks = blocksOf(beside);
      const block = (isAfter ? blocks.at(-1) : blocks[0]) ?? illegalArgument("The section is in no text.");
      const paragraph = new Paragraph();
      paragraph.section =
        "section" in (beside as object) ? (beside as { section: Section }).section.parent : block.section;
      insertBlock(block.body, paragraph, isAfter ? block.next : block);
    }

    insertTextContentBefore(content: unknown, successor: unknown): void {
      this.addParagraph(content, successor, false);
    }

    insertTextContentAfter(content: unknown, predecessor: unknown): void {
      this.addParagraph(content, predecessor, true);
    }

    removeEmpty(block: Block | undefined): void {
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
  return WithWriterText;
}
