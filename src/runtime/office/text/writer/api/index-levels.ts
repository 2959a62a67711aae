/** What an index has for each of its levels. */
import { encodeStyleName } from "../../../../filters/odf/text/style-names.ts";
import { childElements, element, textContent, type XmlAttributes, type XmlElement } from "../../../../package/xml.ts";
import {
  any,
  byName,
  checkIndex,
  illegalArgument,
  IndexAccess,
  type NamedValue,
  notBuilt,
  propertyValue,
  type UnoDescription,
  type UnoValue,
} from "../../../../uno/kit.ts";
import { LEVEL_COUNT } from "../../model/list-style.ts";
import type { Section } from "../../model/section.ts";
import { parseLength, printLength } from "../../properties/codecs.ts";
import { ALPHABETICAL, indexKindOf, levelStylesOf, setLevelStyles, styleNameOf, templateOf } from "../model/indexes.ts";
import { entryOf } from "../../../../package/entry-of.ts";

const TOKEN_TYPES: Readonly<Record<string, string>> = {
  TokenEntryNumber: "chapter",
  TokenChapterInfo: "chapter",
  TokenEntryText: "text",
  TokenTabStop: "tab-stop",
  TokenText: "span",
  TokenPageNumber: "page-number",
  TokenHyperlinkStart: "link-start",
  TokenHyperlinkEnd: "link-end",
};

function valuesOfToken(token: XmlElement): NamedValue[] {
  const { name, attributes } = token;
  const type = Object.keys(TOKEN_TYPES).find((other) => `text:index-entry-${TOKEN_TYPES[other]}` === name);
  const isTab = type === "TokenTabStop";
  const place =
    attributes["style:type"] === "right"
      ? { TabStopRightAligned: true }
      : { TabStopPosition: any("long", parseLength(attributes["style:position"]) ?? 0) };
  const values = {
    TokenType: type ?? notBuilt(`The part ${name} of an index's entries`),
    ...(isTab && { ...place, TabStopFillCharacter: attributes["style:leader-char"] ?? " " }),
    ...(type !== "TokenHyperlinkEnd" && { CharacterStyleName: styleNameOf(token) }),
    ...(isTab && { WithTab: attributes["style:with-tab"] !== "false" }),
    ...(type === "TokenText" && { Text: textContent(token) }),
  };
  return Object.entries<UnoValue>(values).map(([key, value]) => propertyValue(key, value));
}

function tokenOf(given: readonly NamedValue[]): XmlElement {
  const values = byName(given);
  const text = (name: string): string => (values.get(name) ?? "") as string;
  const kind =
    entryOf(TOKEN_TYPES, text("TokenType")) ?? illegalArgument(`"${text("TokenType")}" is no type of token.`);
  const place: XmlAttributes = values.get("TabStopRightAligned")
    ? { "style:type": "right" }
    : { "style:type": "left", "style:position": printLength(Number(values.get("TabStopPosition") ?? 0)) };
  const attributes = {
    ...(text("CharacterStyleName") && { "text:style-name": encodeStyleName(text("CharacterStyleName")) }),
    ...(kind === "tab-stop" && { ...place, "style:leader-char": text("TabStopFillCharacter") || " " }),
  };
  return element(`text:index-entry-${kind}`, attributes, kind === "span" ? [text("Text")] : []);
}

abstract class Levels extends IndexAccess {
  static override readonly uno: UnoDescription = { interfaces: ["container.XIndexReplace"] };
  protected readonly index: Section;

  constructor(index: Section) {
    super();
    this.index = index;
  }

  protected abstract replace(position: number, values: never[]): void;

  replaceByIndex(position: number, values: UnoValue): void {
    if (!Array.isArray(values)) illegalArgument("A level takes an array.");
    this.replace(checkIndex(position, this.getCount()), values as never[]);
    this.index.body?.scope?.changed();
  }
}

/** The first stands for the title, and is empty. An alphabetical index has its letters next. */
export class LevelFormats extends Levels {
  private get shift(): number {
    return Number(this.index.element!.name === ALPHABETICAL);
  }

  getCount(): number {
    return indexKindOf(this.index).levels + 1 + this.shift;
  }

  override getElementType(): string {
    return "[][]beans.PropertyValue";
  }

  protected elementAt(position: number): NamedValue[][] {
    return position === 0 ? [] : childElements(templateOf(this.index, position - this.shift)).map(valuesOfToken);
  }

  protected replace(position: number, tokens: NamedValue[][]): void {
    if (position > 0) templateOf(this.index, position - this.shift).children = tokens.map(tokenOf);
  }
}

export class LevelStyles extends Levels {
  getCount(): number {
    return LEVEL_COUNT;
  }

  override getElementType(): string {
    return "[]string";
  }

  protected elementAt(position: number): string[] {
    return levelStylesOf(this.index, position + 1);
  }

  protected replace(position: number, names: string[]): void {
    setLevelStyles(this.index, position + 1, names);
  }
}
