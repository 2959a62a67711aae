/** The paragraphs and tables of one text: the body, a cell, a header, a note or a text box. */
import type { Style } from "../../../office/document/model/styles.ts";
import type { Block, TextBody } from "../../../office/text/model/body.ts";
import { type Format, isBreakKey, merged, NO_FORMAT, withValue, without } from "../../../office/text/model/format.ts";
import { paragraphFrom } from "../../../office/text/model/navigation.ts";
import { Paragraph } from "../../../office/text/model/paragraph.ts";
import { moveToSection, type Section } from "../../../office/text/model/section.ts";
import { newTableOfContents, setTitle, sourceOf } from "../../../office/text/writer/model/indexes.ts";
import { addSection } from "../../../office/text/writer/model/placing.ts";
import type { XmlElement } from "../../../package/xml.ts";
import type { FieldCode } from "../formats/field-codes.ts";
import { readParagraph } from "../formats/paragraph.ts";
import { Values } from "../formats/values.ts";
import { child, children, type Source, valueOf } from "../markup.ts";
import { Changes, isChange } from "./changes.ts";
import type { DocumentReader } from "./document.ts";
import { isMark } from "./marks.ts";
import { RunReader } from "./runs.ts";
import { contentOf } from "./source.ts";
import { readTable } from "./tables.ts";

function statesItself(style: Style | undefined, name: string): boolean {
  return style !== undefined && (style.values.has(name) || statesItself(style.parent, name));
}

export class BodyReader {
  readonly document: DocumentReader;
  readonly part: string;
  paragraph!: Paragraph;
  /** What holds for the runs of the paragraph. */
  inherited!: Values;
  readonly changes = new Changes();
  private readonly body: TextBody;
  /** What a table's style gives the text of a cell. */
  private readonly ofTable: Format;
  private readonly runs = new RunReader(this);
  private index: Section | undefined;
  /** A page or column break that waits for what follows it. */
  private openBreak: number | undefined;
  /** The tracked changes of the last paragraph's end, which reach to the start of the next. */
  private endChanges: XmlElement[] = [];

  constructor(document: DocumentReader, body: TextBody, part: string, ofTable: Format = NO_FORMAT) {
    this.document = document;
    this.body = body;
    this.part = part;
    this.ofTable = ofTable;
  }

  get isInIndex(): boolean {
    return this.index !== undefined;
  }

  target(id: string | undefined): string | undefined {
    return this.document.source.target(this.part, id);
  }

  /** A text ends with a paragraph. */
  read(parent: Source): TextBody {
    this.readBlocks(parent);
    if (!(this.body.last instanceof Paragraph) || this.openBreak) this.addParagraph(NO_FORMAT);
    this.document.marks.placeWaiting(this.paragraph.end);
    this.changes.place();
    return this.body;
  }

  /** Writer breaks only before a paragraph, so what follows a break is a new one. */
  addBreak(type: number): void {
    if (this.body.owner) return;
    this.paragraphForContent();
    this.openBreak = type;
  }

  paragraphForContent(): Paragraph {
    const { paragraph, openBreak } = this;
    if (!openBreak) return paragraph;
    if (paragraph.length > 0 || paragraph.format.get("BreakType") || !paragraph.previous) {
      const format = without(paragraph.format, isBreakKey);
      return this.addParagraph(format.has("NumberingLevel") ? withValue(format, "NumberingIsNumber", false) : format);
    }
    paragraph.format = this.withOpenBreak(paragraph.format);
    return paragraph;
  }

  beginIndex({ switches }: FieldCode): void {
    if (this.index) return;
    const index = (this.index = Object.assign(newTableOfContents(), { body: this.body }));
    const levels = /\d+$/.exec(switches.get("o") ?? "")?.[0] ?? "10";
    Object.assign(sourceOf(index).attributes, { "text:outline-level": levels, "text:use-outline-level": "true" });
    setTitle(index, "");
    addSection(this.document.source.model, index);
    moveToSection(this.paragraph, index);
  }

  /** Word ends the field at the start of the paragraph after the last entry. */
  endIndex(): void {
    const { paragraph, index } = this;
    if (index && paragraph.length === 0 && paragraph.previous?.section === index) moveToSection(paragraph, undefined);
    this.index = undefined;
  }

  private readBlocks(parent: Source): void {
    const { source, marks } = this.document;
    for (const each of contentOf(parent)) {
      const { name } = each;
      if (name === "w:p") this.readParagraph(each);
      else if (name === "w:tbl") this.readTable(each);
      else if (name === "w:sdt") this.readControl(each);
      else if (name === "w:customXml" || name === "w:ins") this.readBlocks(each);
      else if (isMark(each)) marks.readBetween(each, paragraphFrom(this.body.last, "previous"));
      else source.noteLoss(each);
    }
  }

  /** Word wraps page numbers and tables of contents in controls that only name a gallery. */
  private readControl(source: XmlElement): void {
    if (!child(source, "sdtPr", "docPartObj")) this.document.source.lost.add("content controls (their text stays)");
    this.readBlocks(child(source, "sdtContent"));
  }

  private withOpenBreak(format: Format): Format {
    const type = this.openBreak;
    this.openBreak = undefined;
    return type ? withValue(format, "BreakType", type) : format;
  }

  private add<Added extends Block>(block: Added): Added {
    block.section = this.index;
    return this.body.insert(block);
  }

  private addParagraph(format: Format): Paragraph {
    return (this.paragraph = this.add(new Paragraph(this.withOpenBreak(format))));
  }

  private readTable(source: XmlElement): void {
    const table = readTable(source, this.document, this.part);
    if (table) this.add(table).format = this.withOpenBreak(table.format);
  }

  private formatOf(properties: Source): Format {
    const { source, styles, lists } = this.document;
    source.noteLossesIn(properties);
    const style = styles.paragraphStyle(valueOf(properties, "pStyle"));
    const ofTable = without(this.ofTable, (name) => statesItself(style, name));
    this.inherited = Values.ofStyle(style, ofTable);
    const format = readParagraph(properties, this.inherited).set("ParaStyleName", style.name);
    lists.apply(format, properties, style);
    return merged(ofTable, format);
  }

  private readParagraph(source: XmlElement): void {
    const { styles, marks } = this.document;
    const properties = child(source, "pPr");
    const format = this.formatOf(properties);
    const previous = this.paragraph;
    const { start } = this.addParagraph(format);
    for (const change of this.endChanges)
      if (previous.next === start.paragraph) this.changes.add(change, previous.end, start);
    marks.placeWaiting(this.paragraph.end);
    this.runs.read(source);
    this.runs.endParagraph();
    const { paragraph } = this;
    const ending = child(properties, "rPr");
    this.endChanges = children(ending).filter(isChange);
    if (paragraph.length === 0) {
      const own = without(styles.runFormat(ending, this.inherited), (name) => name === "CharStyleName");
      paragraph.format = merged(paragraph.format, own);
    }
    const section = child(properties, "sectPr");
    if (section && !this.body.owner) this.document.sections.end(section, paragraph);
  }
}
