/** Paragraphs and lists, as any ODF text has them. Writer's reader adds to this. */
import { TextBody } from "../../../office/text/model/body.ts";
import { anchorAt } from "../../../office/text/model/content.ts";
import { ForeignBlock, ForeignMark } from "../../../office/text/model/foreign.ts";
import { type Format, merged, NO_FORMAT, type Value } from "../../../office/text/model/format.ts";
import type { ListStyle } from "../../../office/text/model/list-style.ts";
import { paragraphFrom } from "../../../office/text/model/navigation.ts";
import { Paragraph } from "../../../office/text/model/paragraph.ts";
import { childElements, type XmlElement, type XmlNode } from "../../../package/xml.ts";
import type { StyleReader } from "./automatic-styles.ts";
import { readDrawnField } from "./drawn-fields.ts";
import { MOST_BLANKS } from "../common/expansion.ts";

export type TextStyles = Pick<StyleReader, "format" | "listStyle">;

const READ_ATTRIBUTES =
  /^text:(style-name|cond-style-name|outline-level|is-list-header|restart-numbering|start-value)$/;

interface OpenList {
  readonly style: ListStyle | undefined;
  readonly id: string | undefined;
  readonly level: number;
}

export class TextReader {
  protected readonly styles: TextStyles;
  /** White space counts once, and not at a paragraph's start. */
  private ignoresBlank = true;

  constructor(styles: TextStyles) {
    this.styles = styles;
  }

  /** Fills an empty body. Where there is no paragraph it gets an empty one. */
  readBody(nodes: readonly XmlNode[], body = new TextBody()): TextBody {
    const { ignoresBlank } = this;
    this.readBlocks(nodes, body);
    if (!paragraphFrom(body.last, "previous")) this.addParagraph(body, NO_FORMAT);
    this.ignoresBlank = ignoresBlank;
    return body;
  }

  protected readBlocks(nodes: readonly XmlNode[], body: TextBody): void {
    for (const node of nodes) if (typeof node !== "string") this.readBlock(node, body);
  }

  protected readBlock(source: XmlElement, body: TextBody): void {
    if (source.name === "text:p" || source.name === "text:h") this.readParagraph(source, body, NO_FORMAT);
    else if (source.name === "text:list") this.readList(source, body);
    else if (source.name !== "text:soft-page-break") body.insert(new ForeignBlock(source));
  }

  protected addParagraph(body: TextBody, format: Format): Paragraph {
    return body.insert(new Paragraph(format));
  }

  protected readParagraph(source: XmlElement, body: TextBody, listFormat: Format): Paragraph {
    const format = this.styles.format("paragraph", source.attributes["text:style-name"]);
    const paragraph = this.addParagraph(body, merged(format, listFormat));
    const others = Object.entries(source.attributes).filter(([name]) => !READ_ATTRIBUTES.test(name));
    if (others.length > 0) paragraph.attributes = Object.fromEntries(others);
    this.ignoresBlank = true;
    this.readInlines(source.children, paragraph, NO_FORMAT);
    return paragraph;
  }

  /** Which list the items are counted in. */
  protected listId(_source: XmlElement, _style: ListStyle | undefined): string | undefined {
    return undefined;
  }

  private readList(source: XmlElement, body: TextBody, outer?: OpenList): void {
    const style = this.styles.listStyle(source.attributes["text:style-name"] ?? "") ?? outer?.style;
    const list = { style, id: outer ? outer.id : this.listId(source, style), level: (outer?.level ?? -1) + 1 };
    for (const item of childElements(source)) {
      let isFirst = item.name === "text:list-item";
      for (const child of childElements(item)) {
        if (child.name === "text:list") this.readList(child, body, list);
        else if (child.name !== "text:p" && child.name !== "text:h") this.readBlock(child, body);
        else this.readParagraph(child, body, itemFormat(list, isFirst ? item : undefined));
        if (child.name !== "text:soft-page-break") isFirst = false;
      }
    }
  }

  protected readInlines(nodes: readonly XmlNode[], paragraph: Paragraph, format: Format): void {
    for (const node of nodes) {
      if (typeof node === "string") this.readCharacters(node, paragraph, format);
      else if (node.name === "text:span") this.readSpan(node, paragraph, format);
      else this.readElement(node, paragraph, format);
    }
  }

  private readSpan({ attributes, children }: XmlElement, paragraph: Paragraph, outer: Format): void {
    this.readInlines(children, paragraph, merged(outer, this.styles.format("text", attributes["text:style-name"])));
  }

  private readCharacters(raw: string, paragraph: Paragraph, format: Format): void {
    let text = raw.replace(/[ \t\r\n]{2,}|[\t\r\n]/g, " ");
    if (this.ignoresBlank && text.startsWith(" ")) text = text.slice(1);
    if (text !== "") this.ignoresBlank = text.endsWith(" ");
    paragraph.append(text, format);
  }

  private readElement(source: XmlElement, paragraph: Paragraph, format: Format): void {
    const { length } = paragraph;
    const count = Math.min(Math.max(Number(source.attributes["text:c"]) || 1, 1), MOST_BLANKS);
    if (source.name === "text:s") paragraph.append(" ".repeat(count), format);
    else if (source.name === "text:tab") paragraph.append("\t", format);
    else if (source.name === "text:line-break") paragraph.append("\n", format);
    else this.readInline(source, paragraph, format);
    if (paragraph.length > length) this.ignoresBlank = false;
  }

  /** For any element in a paragraph but a span and white space. */
  protected readInline(source: XmlElement, paragraph: Paragraph, format: Format): void {
    const field = readDrawnField(source);
    if (field.kind !== "" || source.children.length > 0) paragraph.appendInline(field, format);
    else anchorAt(new ForeignMark(source), paragraph.end);
  }
}

/** Only the first paragraph of an item has a label. */
function itemFormat({ style, id, level }: OpenList, labelled: XmlElement | undefined): Format {
  const start = labelled?.attributes["text:start-value"];
  const values: [string, Value][] = [
    ["NumberingRules", style],
    ["ListId", id],
    ["NumberingLevel", Math.min(level, 9)],
    ["NumberingIsNumber", labelled ? undefined : false],
    ["ParaIsNumberingRestart", start && true],
    ["NumberingStartValue", start && Number(start)],
  ];
  return new Map(values.filter(([, value]) => value !== undefined));
}
