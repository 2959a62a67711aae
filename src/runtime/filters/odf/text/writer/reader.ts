/** The text of a Writer document, from ODF. */
import { TextBody } from "../../../../office/text/model/body.ts";
import { Anchor, anchorAt } from "../../../../office/text/model/content.ts";
import { liftContent, splitParagraph } from "../../../../office/text/model/editing.ts";
import { Field } from "../../../../office/text/model/field.ts";
import { ForeignMark } from "../../../../office/text/model/foreign.ts";
import { type Format, merged, NO_FORMAT, without, withValue } from "../../../../office/text/model/format.ts";
import type { ListStyle } from "../../../../office/text/model/list-style.ts";
import { isEmptySpan, Mark, type Span, spanBetween } from "../../../../office/text/model/mark.ts";
import { Paragraph } from "../../../../office/text/model/paragraph.ts";
import { Section } from "../../../../office/text/model/section.ts";
import {
  AnchorType,
  Bookmark,
  type Frame,
  IndexMark,
  type IndexMarkKind,
  Note,
  ReferenceMark,
} from "../../../../office/text/writer/model/contents.ts";
import type { TextModel } from "../../../../office/text/writer/model/document.ts";
import { INDEX_KINDS } from "../../../../office/text/writer/model/indexes.ts";
import { listItemOf, outlineLevelOf } from "../../../../office/text/writer/model/lists.ts";
import { anchorAtParagraph, placeMark } from "../../../../office/text/writer/model/placing.ts";
import { isListKey } from "../../../../office/text/writer/model/typing.ts";
import { indexMarkProperties } from "../../../../office/text/writer/properties/index-marks.ts";
import { sectionProperties } from "../../../../office/text/writer/properties/table.ts";
import {
  childElements,
  element,
  firstChild,
  textContent,
  type XmlElement,
  type XmlNode,
} from "../../../../package/xml.ts";
import type { OdfReader } from "../../common/index.ts";
import { TextReader } from "../text-reader.ts";
import { type ChangeReader, splitDeleted } from "./changes.ts";
import { readAnnotation, readField } from "./fields.ts";
import { isDrawing, readFrame } from "./frames.ts";
import { LINK_ATTRIBUTES } from "./links.ts";
import { readOwn, WriterStyleReader } from "./styles.ts";
import { readTable } from "./tables.ts";

const SECTION_SOURCES = ["text:section-source", "office:dde-source"];
const INDEX_MARK = /^text:(toc|alphabetical-index|user-index)-mark(-start|-end)?$/;
const MARK = /^text:(bookmark|reference-mark)(-start|-end)?$/;

export class WriterTextReader extends TextReader {
  declare readonly styles: WriterStyleReader;
  readonly odf: OdfReader;
  readonly model: TextModel;
  /** The `draw:z-index` of each frame. */
  readonly layers: Map<object, number>;
  /** Set while the body is read. */
  changes: ChangeReader | undefined;
  private section: Section | undefined;
  private readonly openMarks = new Map<string, { start: Mark; source: XmlElement }>();
  private readonly openComments = new Map<string, Field>();
  private readonly listIds = new Map<string, string | undefined>();
  private readonly latestLists = new Map<ListStyle | undefined, string | undefined>();
  private listCount = 0;

  constructor(odf: OdfReader, layers: Map<object, number>) {
    super(WriterStyleReader.of(odf));
    this.odf = odf;
    this.model = odf.model as TextModel;
    this.layers = layers;
  }

  noteLayer(frame: object, { attributes }: XmlElement): void {
    this.layers.set(frame, Number(attributes["draw:z-index"] ?? this.layers.size));
  }

  override readBody(nodes: readonly XmlNode[], body: TextBody): TextBody {
    const outer = this.section;
    this.section = undefined;
    super.readBody(nodes, body);
    this.section = outer;
    return body;
  }

  protected override addParagraph(body: TextBody, format: Format): Paragraph {
    const paragraph = new Paragraph(format);
    paragraph.section = this.section;
    return body.insert(paragraph);
  }

  protected override readBlock(source: XmlElement, body: TextBody): void {
    const { name } = source;
    if (name === "table:table") this.readTable(source, body);
    else if (name === "text:section" || name === "text:index-title" || Object.hasOwn(INDEX_KINDS, name))
      this.readSection(source, body);
    else if (name === "text:numbered-paragraph") this.readBlocks(childElements(source).slice(-1), body);
    else if (isDrawing(source) && body === this.model.body) this.readPageFrame(source);
    else super.readBlock(source, body);
  }

  private readTable(source: XmlElement, body: TextBody): void {
    const table = readTable(source, this);
    if (table) body.insert(Object.assign(table, { section: this.section }));
  }

  private readPageFrame(source: XmlElement): void {
    const frame = readFrame(source, this);
    frame.format = withValue(frame.format, "AnchorType", AnchorType.AtPage);
    this.model.attached(frame);
  }

  private readSection(source: XmlElement, body: TextBody): void {
    const { attributes } = source;
    const isIndex = Object.hasOwn(INDEX_KINDS, source.name);
    const isKept = ({ name }: XmlElement): boolean =>
      isIndex ? name !== "text:index-body" : SECTION_SOURCES.includes(name);
    const section = new Section();
    section.name = attributes["text:name"] ?? "";
    section.parent = this.section;
    section.body = body;
    section.element = element(source.name, {}, childElements(source).filter(isKept));
    const own = readOwn(source, sectionProperties(), /^text:(name|style-name)$/);
    section.format = merged(this.styles.format("section", attributes["text:style-name"]), own);
    this.model.allSections.add(section);
    this.section = section;
    const content = childElements(source).filter((child) => !isKept(child));
    this.readBlocks(isIndex ? content.flatMap(({ children }) => children) : content, body);
    if (!section.isAttached) this.addParagraph(body, NO_FORMAT);
    this.section = section.parent;
  }

  /** A style's first list has no identifier, so that a paragraph which is given the style joins that one. */
  protected override listId({ attributes }: XmlElement, style: ListStyle | undefined): string | undefined {
    const continued = attributes["text:continue-list"] ?? "";
    let id = this.latestLists.has(style) ? `list${++this.listCount}` : undefined;
    if (this.listIds.has(continued)) id = this.listIds.get(continued);
    else if (attributes["text:continue-numbering"] === "true") id = this.latestLists.get(style);
    if (attributes["xml:id"]) this.listIds.set(attributes["xml:id"], id);
    this.latestLists.set(style, id);
    return id;
  }

  protected override readParagraph(source: XmlElement, body: TextBody, listFormat: Format): Paragraph {
    const paragraph = super.readParagraph(source, body, listFormat);
    const set = (name: string, value: boolean | number | null): void =>
      void (paragraph.format = withValue(paragraph.format, name, value));
    const { model } = this;
    const { attributes } = source;
    const level = source.name === "text:h" ? Number(attributes["text:outline-level"]) || 1 : 0;
    if (level > 0 && level !== outlineLevelOf(model, paragraph)) set("OutlineLevel", level);
    if (attributes["text:is-list-header"] === "true") set("NumberingIsNumber", false);
    if (attributes["text:restart-numbering"] === "true") set("ParaIsNumberingRestart", true);
    if (attributes["text:start-value"]) set("NumberingStartValue", Number(attributes["text:start-value"]));
    const list = listFormat.size === 0 ? listItemOf(model, paragraph)?.style : undefined;
    if (list && list !== model.outline) set("NumberingRules", null);
    return paragraph;
  }

  protected override readInline(source: XmlElement, paragraph: Paragraph, format: Format): void {
    const { name } = source;
    if (name === "text:a") this.readLink(source, paragraph, format);
    else if (MARK.test(name)) this.readMark(source, paragraph);
    else if (this.changes && /^text:change(-start|-end)?$/.test(name))
      this.changes.read(source, paragraph, (blocks) => this.readDeleted(blocks, paragraph));
    else if (INDEX_MARK.test(name)) this.readIndexMark(source, paragraph);
    else if (name === "text:note") paragraph.appendInline(this.readNote(source), format);
    else if (name.startsWith("office:annotation")) this.readComment(source, paragraph, format);
    else if (isDrawing(source)) this.placeFrame(readFrame(source, this), paragraph, format);
    else this.readOther(source, paragraph, format);
  }

  /** The paragraph goes on behind the deleted text. */
  private readDeleted(blocks: XmlElement[], paragraph: Paragraph): void {
    const { first, middle, last } = splitDeleted(blocks);
    const { body } = paragraph;
    this.readInlines(first?.children ?? [], paragraph, NO_FORMAT);
    if (!last && middle.length === 0) return;
    this.model.untracked(() => splitParagraph(paragraph.end));
    body.unlink(paragraph);
    this.readBlocks(middle, body);
    body.insert(paragraph).pending = undefined;
    if (!last) return;
    const ofList = without(paragraph.format, (name) => !isListKey(name));
    paragraph.format = merged(this.styles.format("paragraph", last.attributes["text:style-name"]), ofList);
    this.readInlines(last.children, paragraph, NO_FORMAT);
  }

  /** Gives a mark's span and its first element, once its end has come. */
  private pair(
    key: string,
    side: string | undefined,
    source: XmlElement,
    paragraph: Paragraph,
  ): [Span, XmlElement] | undefined {
    if (side === "-start") return void this.openMarks.set(key, { start: new Mark(paragraph.end, "before"), source });
    if (!side) return [spanBetween(paragraph.end), source];
    const open = this.openMarks.get(key);
    if (!open) return undefined;
    const start = open.start.position;
    this.openMarks.delete(key);
    return [spanBetween(start, start.paragraph.body === paragraph.body ? paragraph.end : start), open.source];
  }

  private readIndexMark(source: XmlElement, paragraph: Paragraph): void {
    const [, kind, side] = INDEX_MARK.exec(source.name)!;
    const [span, first] = this.pair(`index ${source.attributes["text:id"]}`, side, source, paragraph) ?? [];
    if (!span || !first) return;
    const mark = new IndexMark(kind as IndexMarkKind);
    mark.format = readOwn(first, indexMarkProperties(), /^text:id$/);
    anchorAt(mark, span.start, isEmptySpan(span) ? undefined : span.end);
  }

  private readOther(source: XmlElement, paragraph: Paragraph, format: Format): void {
    const field = readField(source, this);
    if (!field && textContent(source) === "") return anchorAt(new ForeignMark(source), paragraph.end);
    paragraph.appendInline(
      field ?? Object.assign(new Field(""), { element: source, shown: textContent(source) }),
      format,
    );
  }

  private readLink({ attributes, children }: XmlElement, paragraph: Paragraph, format: Format): void {
    const link = new Map<string, string>();
    for (const [name, attribute] of Object.entries(LINK_ATTRIBUTES)) {
      const value = attributes[attribute];
      if (value) link.set(name, name.endsWith("StyleName") ? this.odf.styleName("text", value) : value);
    }
    this.readInlines(children, paragraph, link.has("HyperLinkURL") ? merged(format, link) : format);
  }

  private readMark(source: XmlElement, paragraph: Paragraph): void {
    const [, kind, side] = MARK.exec(source.name)!;
    const [span, first] = this.pair(`${kind} ${source.attributes["text:name"]}`, side, source, paragraph) ?? [];
    if (!span || !first) return;
    const { "text:name": name = "", ...attributes } = first.attributes;
    placeMark(
      this.model,
      Object.assign(kind === "bookmark" ? new Bookmark() : new ReferenceMark(), { name, attributes }),
      span,
    );
  }

  private readNote(source: XmlElement): Note {
    const note = new Note(this.model, source.attributes["text:note-class"] === "endnote");
    note.id = source.attributes["text:id"];
    note.label = firstChild(source, "text:note-citation")?.attributes["text:label"] ?? "";
    note.body = this.readBody(firstChild(source, "text:note-body")?.children ?? [], new TextBody(this.model, note));
    return note;
  }

  /** A comment stands at its start until its end comes. */
  private readComment(source: XmlElement, paragraph: Paragraph, format: Format): void {
    const name = source.attributes["office:name"] ?? "";
    if (source.name === "office:annotation") {
      const comment = readAnnotation(source);
      this.openComments.set(name, comment);
      return paragraph.appendInline(comment, format);
    }
    const comment = this.openComments.get(name);
    const start = comment?.span?.start;
    if (!comment || start?.paragraph.body !== paragraph.body) return;
    this.openComments.delete(name);
    liftContent(comment);

    paragraph.appendInline(comment, format);
    comment.start = new Anchor(comment, start, "after");
  }

  private placeFrame(frame: Frame, paragraph: Paragraph, format: Format): void {
    const { anchorType } = frame;
    if (anchorType === AnchorType.AsCharacter) paragraph.appendInline(frame, format);
    else if (anchorType === AnchorType.AtCharacter) anchorAt(frame, paragraph.end);
    else if (anchorType === AnchorType.AtPage) this.model.attached(frame);
    else anchorAtParagraph(frame, paragraph);
  }
}
