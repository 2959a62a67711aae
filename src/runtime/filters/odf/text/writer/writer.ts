/** The text of a Writer document, as ODF. */
import type { Block, TextBody } from "../../../../office/text/model/body.ts";
import type { TextContent } from "../../../../office/text/model/content.ts";
import { Field } from "../../../../office/text/model/field.ts";
import { type Format, isLinkKey, isSameFormat, without } from "../../../../office/text/model/format.ts";
import { runsOf } from "../../../../office/text/model/grouping.ts";
import type { ListStyle } from "../../../../office/text/model/list-style.ts";
import { Paragraph } from "../../../../office/text/model/paragraph.ts";
import { type Portion, type PortionRole, portionsOf } from "../../../../office/text/model/portions.ts";
import type { Section } from "../../../../office/text/model/section.ts";
import {
  Annotation,
  Bookmark,
  Frame,
  IndexMark,
  NamedMark,
  Note,
} from "../../../../office/text/writer/model/contents.ts";
import type { TextModel } from "../../../../office/text/writer/model/document.ts";
import { isIndex } from "../../../../office/text/writer/model/indexes.ts";
import { listItemOf, outlineLevelOf } from "../../../../office/text/writer/model/lists.ts";
import { Table } from "../../../../office/text/writer/model/table.ts";
import { TrackedChange } from "../../../../office/text/writer/model/tracking.ts";
import { indexMarkProperties } from "../../../../office/text/writer/properties/index-marks.ts";
import { sectionProperties } from "../../../../office/text/writer/properties/table.ts";
import { element, type XmlAttributes, type XmlElement, type XmlNode } from "../../../../package/xml.ts";
import type { OdfWriter } from "../../common/index.ts";
import { encodeStyleName } from "../style-names.ts";
import { type ListPlace, TextWriter } from "../text-writer.ts";
import { isDeletion, writeRegion } from "./changes.ts";
import { referenceNameOf, writeAnnotation, writeField } from "./fields.ts";
import { writeFrame } from "./frames.ts";
import { LINK_ATTRIBUTES } from "./links.ts";
import { writeOwn, WriterStyleWriter } from "./styles.ts";
import { writeTable } from "./tables.ts";

const linkOf = ({ format }: Portion): Format => without(format, (name) => !isLinkKey(name));

function linkAttributes(link: Format): XmlAttributes {
  const usual = { UnvisitedCharStyleName: "Internet link", VisitedCharStyleName: "Visited Internet Link" };
  const attributes = Object.entries({ ...usual, ...Object.fromEntries(link) }).map(([name, value]) => {
    return [LINK_ATTRIBUTES[name]!, name.endsWith("StyleName") ? encodeStyleName(value) : value] as const;
  });
  return { "xlink:type": "simple", ...Object.fromEntries(attributes) };
}

export class WriterTextWriter extends TextWriter {
  readonly odf: OdfWriter;
  readonly model: TextModel;
  /** Those of the tracked changes that have been written. */
  readonly regions: XmlElement[] = [];
  private readonly ids = new Map<TextContent, string>();
  private readonly listIds = new Map<ListStyle | string | undefined, string>();
  private readonly commentNames = new Map<Annotation, string>();
  private layers: Map<Frame, number> | undefined;

  constructor(odf: OdfWriter) {
    super(WriterStyleWriter.of(odf));
    this.odf = odf;
    this.model = odf.model as TextModel;
  }

  styleAttribute(attribute: string, family: string, format: Format): XmlAttributes {
    const name = this.styles.name(family, format);
    return name ? { [attribute]: name } : {};
  }

  layerOf(frame: Frame): number {
    this.layers ??= new Map(Array.from(this.model.frames.items, (each, index) => [each, index]));
    return this.layers.get(frame) ?? 0;
  }

  override writeBody(body: TextBody): XmlElement[] {
    const shown: Block[] = [];
    // A paragraph in which a deletion ends is written with the one in which it starts.
    let joined: Block | undefined;
    for (const block of body.blocks()) {
      if (!joined) shown.push(block);
      if (joined === block) joined = undefined;
      const ends =
        block instanceof Paragraph
          ? block.anchors.flatMap(({ content }) => (isDeletion(content) ? content.span!.end.paragraph : []))
          : [];
      joined ??= ends.find((end) => end !== block);
    }
    return this.writeSections(shown, 0);
  }

  /** Up to the start of each deletion, and on from its end. The deleted text goes to its region. */
  private shownPortions(paragraph: Paragraph): Portion[] {
    const shown: Portion[] = [];
    for (let rest = portionsOf(paragraph); ;) {
      const start = rest.findIndex(({ content, role }) => role === "start" && isDeletion(content));
      if (start < 0) return shown.concat(rest);
      const { content, paragraph: first } = rest[start]!;
      const last = content!.span!.end.paragraph;
      const head = rest.splice(start + 1);
      const tail = first === last ? head : portionsOf(last);
      const after = tail.splice(tail.findIndex((portion) => portion.content === content)).slice(1);
      const middle: Block[] = [];
      for (let block = first.next; first !== last && block !== last; block = block!.next) middle.push(block!);
      const deleted = [this.writeParagraph(first, head), ...this.writeBlocks(middle)];
      if (first !== last) deleted.push(this.writeParagraph(last, tail));
      this.regions.push(writeRegion((content as TrackedChange).facts, this.idOf(content!), deleted));
      shown.push(...rest);
      rest = after;
    }
  }

  private idOf(content: TextContent): string {
    if (!this.ids.has(content)) this.ids.set(content, this.odf.freshName("mark"));
    return this.ids.get(content)!;
  }

  private writeChange(change: TrackedChange, role: PortionRole): XmlElement[] {
    if (role === "point") return [];
    const attributes = { "text:change-id": this.idOf(change) };
    if (change.facts.type === "Delete") return [element("text:change", attributes)];
    if (role === "start") this.regions.push(writeRegion(change.facts, this.idOf(change), []));
    return [element(`text:change-${role}`, attributes)];
  }

  private writeIndexMark(mark: IndexMark, role: PortionRole): XmlElement {
    const name = `text:${mark.kind}-mark`;
    const { attributes } = writeOwn(mark.format, indexMarkProperties());
    if (role === "point") return element(name, attributes);
    return element(`${name}-${role}`, { "text:id": this.idOf(mark), ...(role === "start" && attributes) });
  }

  private writeSections(blocks: readonly Block[], depth: number): XmlElement[] {
    const sectionOf = (block: Block): Section | undefined => block.section?.path()[depth];
    return runsOf(blocks, (one, other) => sectionOf(one) === sectionOf(other)).flatMap((run) => {
      const section = sectionOf(run[0]!);
      return section ? this.writeSection(section, this.writeSections(run, depth + 1)) : this.writeBlocks(run);
    });
  }

  private writeSection(section: Section, content: XmlElement[]): XmlElement {
    const { name, format, element: source = element("text:section") } = section;
    const attributes = {
      ...this.styleAttribute("text:style-name", "section", format),
      "text:name": name,
      ...writeOwn(format, sectionProperties()).attributes,
    };
    const children = isIndex(section) ? [element("text:index-body", {}, content)] : content;
    return element(source.name, attributes, [...source.children, ...children]);
  }

  protected override writeBlock(block: Block): XmlElement[] {
    return block instanceof Table ? [writeTable(block, this)] : super.writeBlock(block);
  }

  protected override listPlaceOf(paragraph: Paragraph): ListPlace | undefined {
    const item = listItemOf(this.model, paragraph);
    return item?.style === this.model.outline ? undefined : item;
  }

  protected override listAttributes(place: ListPlace): XmlAttributes {
    const key = place.id ?? place.style;
    const known = this.listIds.get(key);
    if (known) return { ...super.listAttributes(place), "text:continue-list": known };
    this.listIds.set(key, this.odf.freshName("items"));
    return { "xml:id": this.listIds.get(key)!, ...super.listAttributes(place) };
  }

  protected override writeParagraph(paragraph: Paragraph, portions = this.shownPortions(paragraph)): XmlElement {
    const written = super.writeParagraph(paragraph, portions);
    const level = outlineLevelOf(this.model, paragraph);
    if (level === 0) return written;
    const { format } = paragraph;
    const start = (format.get("NumberingStartValue") ?? -1) as number;
    const attributes = {
      ...written.attributes,
      "text:outline-level": String(level),
      ...(format.get("NumberingIsNumber") === false && { "text:is-list-header": "true" }),
      ...(format.get("ParaIsNumberingRestart") === true && { "text:restart-numbering": "true" }),
      ...(start >= 0 && { "text:start-value": String(start) }),
    };
    return element("text:h", attributes, written.children);
  }

  protected override writePortions(portions: readonly Portion[]): XmlNode[] {
    return runsOf(portions, (one, other) => isSameFormat(linkOf(one), linkOf(other))).flatMap((run) => {
      const link = linkOf(run[0]!);
      const nodes = super.writePortions(run);
      return link.has("HyperLinkURL") ? [element("text:a", linkAttributes(link), nodes)] : nodes;
    });
  }

  protected override writeContent(portion: Portion): XmlNode[] {
    const { content, role } = portion;
    if (content instanceof Annotation) return [this.writeComment(content, role === "start")];
    if (content instanceof Field) return [writeField(content, this)];
    if (content instanceof Frame) return [writeFrame(content, this)];
    if (content instanceof TrackedChange) return this.writeChange(content, role);
    if (content instanceof IndexMark) return [this.writeIndexMark(content, role)];
    if (content instanceof Note) return [this.writeNote(content)];
    if (!(content instanceof NamedMark)) return super.writeContent(portion);
    const name = `text:${content instanceof Bookmark ? "bookmark" : "reference-mark"}${role === "point" ? "" : `-${role}`}`;
    return [element(name, { ...(role !== "end" && content.attributes), "text:name": content.name })];
  }

  private writeComment(comment: Annotation, isStart: boolean): XmlElement {
    if (!comment.start) return writeAnnotation(comment, undefined);
    if (isStart)
      this.commentNames.set(comment, (comment.values.get("Name") as string) || this.odf.freshName("__Annotation__"));
    const name = this.commentNames.get(comment);
    return isStart || !name
      ? writeAnnotation(comment, name)
      : element("office:annotation-end", { "office:name": name });
  }

  private writeNote(note: Note): XmlElement {
    const attributes = {
      "text:id": referenceNameOf(note),
      "text:note-class": note.isEndnote ? "endnote" : "footnote",
    };
    return element("text:note", attributes, [
      element("text:note-citation", note.label ? { "text:label": note.label } : {}, [note.text]),
      element("text:note-body", {}, this.writeBody(note.body)),
    ]);
  }
}
