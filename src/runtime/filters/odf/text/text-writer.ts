/** Paragraphs and lists, as any ODF text has them. Writer's writer adds to this. */
import type { Block, TextBody } from "../../../office/text/model/body.ts";
import { Field } from "../../../office/text/model/field.ts";
import { ForeignBlock, ForeignMark } from "../../../office/text/model/foreign.ts";
import type { ListStyle } from "../../../office/text/model/list-style.ts";
import { Paragraph } from "../../../office/text/model/paragraph.ts";
import { type Portion, portionsOf } from "../../../office/text/model/portions.ts";
import { element, type XmlAttributes, type XmlElement, type XmlNode } from "../../../package/xml.ts";
import type { StyleWriter } from "./automatic-styles.ts";
import { writeDrawnField } from "./drawn-fields.ts";

export type TextStyleNames = Pick<StyleWriter, "name" | "listName">;

export interface ListPlace {
  readonly style: ListStyle | undefined;
  readonly id: string | undefined;
  readonly level: number;
}

/** A reader drops a blank at a paragraph's start or after another, so those become elements. */
export function characterNodes(text: string): XmlNode[] {
  return text.split(/(^ +|(?<= ) +|[\t\n])/).flatMap((part, index): XmlNode[] => {
    if (index % 2 === 0) return part === "" ? [] : [part];
    if (part === "\t" || part === "\n") return [element(part === "\t" ? "text:tab" : "text:line-break")];
    return [element("text:s", part.length > 1 ? { "text:c": String(part.length) } : {})];
  });
}

export class TextWriter {
  protected readonly styles: TextStyleNames;

  constructor(styles: TextStyleNames) {
    this.styles = styles;
  }

  writeBody(body: TextBody): XmlElement[] {
    return this.writeBlocks([...body.blocks()]);
  }

  protected writeBlocks(blocks: readonly Block[]): XmlElement[] {
    const result: XmlElement[] = [];
    let open: { place: ListPlace; lists: XmlElement[] } | undefined;
    for (const block of blocks) {
      const place = block instanceof Paragraph ? this.listPlaceOf(block) : undefined;
      if (!place || place.style !== open?.place.style || place.id !== open?.place.id) open = undefined;
      if (!place) {
        result.push(...this.writeBlock(block));
        continue;
      }
      if (!open) {
        open = { place, lists: [element("text:list", this.listAttributes(place))] };
        result.push(open.lists[0]!);
      }
      itemFor(block as Paragraph, place, open.lists).children.push(...this.writeBlock(block));
    }
    return result;
  }

  protected listPlaceOf({ format }: Paragraph): ListPlace | undefined {
    const level = format.get("NumberingLevel") as number | undefined;
    if (level === undefined || level < 0) return undefined;
    return { style: format.get("NumberingRules") as ListStyle | undefined, id: undefined, level };
  }

  protected listAttributes({ style }: ListPlace): XmlAttributes {
    return style ? { "text:style-name": this.styles.listName(style) } : {};
  }

  protected writeBlock(block: Block): XmlElement[] {
    if (block instanceof ForeignBlock) return [block.element];
    return block instanceof Paragraph ? [this.writeParagraph(block)] : [];
  }

  protected writeParagraph(paragraph: Paragraph, portions = portionsOf(paragraph)): XmlElement {
    const name = this.styles.name("paragraph", paragraph.format);
    const attributes = { ...paragraph.attributes, ...(name && { "text:style-name": name }) };
    return element("text:p", attributes, this.writePortions(portions));
  }

  protected writePortions(portions: readonly Portion[]): XmlNode[] {
    return portions.flatMap((portion) => {
      const nodes = portion.content ? this.writeContent(portion) : characterNodes(portion.text);
      const name = this.styles.name("text", portion.format);
      return name ? [element("text:span", { "text:style-name": name }, nodes)] : nodes;
    });
  }

  protected writeContent({ content }: Portion): XmlNode[] {
    if (content instanceof ForeignMark) return [content.element];
    return content instanceof Field ? [writeDrawnField(content)] : [];
  }
}

function addItem(list: XmlElement, name = "text:list-item", attributes: XmlAttributes = {}): XmlElement {
  const item = element(name, attributes);
  list.children.push(item);
  return item;
}

/** `lists` holds the open list of each level, and is opened or closed down to the paragraph's. */
function itemFor({ format }: Paragraph, { style, level }: ListPlace, lists: XmlElement[]): XmlElement {
  const lastItem = (): XmlElement | undefined => lists.at(-1)!.children.at(-1) as XmlElement | undefined;
  lists.splice(level + 1);
  while (lists.length <= level) {
    const inner = element("text:list");
    (lastItem() ?? addItem(lists.at(-1)!)).children.push(inner);
    lists.push(inner);
  }
  if (format.get("NumberingIsNumber") === false) return lastItem() ?? addItem(lists[level]!, "text:list-header");
  if (!format.get("ParaIsNumberingRestart")) return addItem(lists[level]!);
  const given = (format.get("NumberingStartValue") ?? -1) as number;
  const start = given >= 0 ? given : (style?.levels[level]?.StartWith ?? 1);
  return addItem(lists[level]!, "text:list-item", { "text:start-value": String(start) });
}
