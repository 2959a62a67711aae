/** The paragraphs and tables of one text. */
import type { Block, TextBody } from "../../../office/text/model/body.ts";
import { type Format, merged, NO_FORMAT } from "../../../office/text/model/format.ts";
import { Paragraph } from "../../../office/text/model/paragraph.ts";
import type { Section } from "../../../office/text/model/section.ts";
import { AnchorType, type Frame } from "../../../office/text/writer/model/contents.ts";
import { sourceOf } from "../../../office/text/writer/model/indexes.ts";
import { listItemOf } from "../../../office/text/writer/model/lists.ts";
import { paginate, textWidth } from "../../../office/text/writer/model/pages.ts";
import { Table } from "../../../office/text/writer/model/table.ts";
import { Break } from "../../../office/text/writer/properties/common.ts";
import type { XmlElement } from "../../../package/xml.ts";
import { writeParagraph } from "../formats/paragraph.ts";
import { formatOf, Values } from "../formats/values.ts";
import { child, children, type Source, unlessEmpty, valued, w } from "../markup.ts";
import { OpenChanges } from "./changes.ts";
import { fieldRuns } from "./fields.ts";
import { RunWriter } from "./runs.ts";
import { writeTable } from "./tables.ts";
import type { DocxTarget } from "./target.ts";

/** By `com.sun.star.style.BreakType`. */
const BREAKS_BEFORE = [undefined, "column", undefined, "column"];
const BREAKS_AFTER = [undefined, undefined, "column", "column", undefined, "page", "page"];

const breakRun = (type: string | undefined): Source => (type ? w("r", {}, [w("br", { type })]) : undefined);

function contentsOf(block: Block | undefined): Section | undefined {
  return block?.section?.path().find(({ element }) => element?.name === "text:table-of-content");
}

export class BodyWriter {
  readonly target: DocxTarget;
  readonly part: string;
  /** A cell shares those of the text that its table is in. */
  changes: OpenChanges;
  /** The room that a table has. */
  width: number;
  /** What the next paragraph gets besides its own format: a table's page break. */
  added: Format = NO_FORMAT;
  private framesAtPages: Map<Block, Frame[]> | undefined;

  constructor(target: DocxTarget, part: string, width = textWidth(target.model)) {
    this.target = target;
    this.part = part;
    this.changes = new OpenChanges(target);
    this.width = width;
  }

  /** Word needs a paragraph at the end of every text. */
  write(body: TextBody): XmlElement[] {
    const elements = this.writeBlocks([...body.blocks()]);
    return elements.at(-1)?.name === "w:p" ? elements : [...elements, w("p")];
  }

  writeBlocks(blocks: readonly Block[]): XmlElement[] {
    return blocks.flatMap((block) => {
      if (block instanceof Paragraph) return this.writeParagraph(block);
      // Word joins two tables that nothing parts.
      if (block instanceof Table) return [writeTable(block, this), ...(block.next instanceof Table ? [w("p")] : [])];
      this.target.lost.add("parts of the text that only ODF has");
      return [];
    });
  }

  /** Word anchors everything in a paragraph, so a frame at a page goes to the first one there. */
  private framesAt(paragraph: Paragraph): readonly Frame[] {
    const { model } = this.target;
    if (paragraph.body !== model.body) return [];
    if (!this.framesAtPages) {
      this.framesAtPages = new Map();
      for (const frame of [...model.frames.items].filter(({ anchorType }) => anchorType === AnchorType.AtPage)) {
        const { pages } = model.derived(paginate);
        let { first } =
          pages.find(({ index }) => index >= Number(frame.format.get("AnchorPageNo") ?? 1)) ?? pages.at(-1)!;
        while (!(first instanceof Paragraph) && first.next) first = first.next;
        this.framesAtPages.set(first, [...(this.framesAtPages.get(first) ?? []), frame]);
      }
    }
    return this.framesAtPages.get(paragraph) ?? [];
  }

  /** In Word, a paragraph of a list that has no label is only an indented one. */
  private formatOf(paragraph: Paragraph): Format {
    const format = merged(paragraph.format, this.added);
    this.added = NO_FORMAT;
    const item = format.get("NumberingIsNumber") === false && listItemOf(this.target.model, paragraph);
    return item ? merged(formatOf({ ParaLeftMargin: item.style.levels[item.level]!.IndentAt }), format) : format;
  }

  private writeParagraph(paragraph: Paragraph): XmlElement {
    const { model, styles, numbering } = this.target;
    const [style, format] = [model.styleOf(paragraph), this.formatOf(paragraph)];
    const runs = new RunWriter(paragraph, this);
    const type = (format.get("BreakType") ?? style.lookUp("BreakType") ?? Break.None) as number;
    const numbers = numbering.ofParagraph(paragraph);
    this.target.noteLosses(format);
    const isPlain = !numbers && format.size === Number(format.has("ParaStyleName"));
    const content = runs.write();
    const properties = unlessEmpty("pPr", {}, [
      style !== model.paragraphStyles.styles[0] && valued("pStyle", styles.idOf(style)),
      ...(isPlain ? [] : writeParagraph(Values.of(format), Values.ofStyle(style), numbers)),
      unlessEmpty("rPr", {}, [...this.changes.marks(), ...children(runs.properties(NO_FORMAT))]),
    ]);
    const [opening, closing] = this.contentsField(paragraph);
    return w("p", {}, [
      properties,
      breakRun(BREAKS_BEFORE[type]),
      ...this.framesAt(paragraph).flatMap((frame) => runs.writeFrame(frame)),
      ...opening,
      ...content,
      closing,
      paragraph.next && breakRun(BREAKS_AFTER[type]),
    ]);
  }

  /** The entries of a table of contents are the result of one field. Its title stands before that. */
  private contentsField(paragraph: Paragraph): [XmlElement[], Source] {
    const index = contentsOf(paragraph);
    const isEntry = (block: Block | undefined): boolean =>
      block instanceof Paragraph &&
      contentsOf(block) === index &&
      block.format.get("ParaStyleName") !== "Contents Heading";
    if (!index || !isEntry(paragraph)) return [[], undefined];
    const levels = Math.min(Number(sourceOf(index).attributes["text:outline-level"]) || 9, 9);
    const [opening, closing] = fieldRuns(`TOC \\o "1-${levels}" \\h`);
    return [isEntry(paragraph.previous) ? [] : opening, isEntry(paragraph.next) ? undefined : closing];
  }
}

/** A section's properties go into its last paragraph. */
export function endSection(elements: XmlElement[], properties: XmlElement): void {
  if (elements.at(-1)?.name !== "w:p") elements.push(w("p"));
  const last = elements.at(-1)!;
  if (!child(last, "pPr")) last.children.unshift(w("pPr"));
  child(last, "pPr")!.children.push(properties);
}
