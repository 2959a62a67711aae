/** Direct formatting is stored as automatic styles. These two classes take it there and back. */
import { type Format, isLinkKey, NO_FORMAT, type Value, without } from "../../../office/text/model/format.ts";
import type { ListStyle } from "../../../office/text/model/list-style.ts";
import type { FormatTable } from "../../../office/text/properties/definition.ts";
import { element, type XmlAttributes, type XmlElement } from "../../../package/xml.ts";
import { serializeNode } from "../../../package/xml-writer.ts";
import { type FontFaces, readFormat, writeFormat } from "./format.ts";
import { readListStyle, writeListStyle } from "./list-style.ts";
import { decodeStyleName, encodeStyleName } from "./style-names.ts";
import { entryOf } from "../../../package/entry-of.ts";

/** The key under which a format names its style. */
const STYLE_KEYS: Readonly<Record<string, string>> = {
  paragraph: "ParaStyleName",
  text: "CharStyleName",
  graphic: "FrameStyleName",
};

const styleKey = (family: string): string => entryOf(STYLE_KEYS, family) ?? "StyleName";

export class StyleReader {
  private readonly elements = new Map<string, XmlElement>();
  private readonly formats = new Map<string, Format>();
  private readonly listStyles = new Map<string, ListStyle>();
  private readonly tableOf: (family: string) => FormatTable;
  private readonly fonts: FontFaces | undefined;

  /** `automaticStyles` are the children of `office:automatic-styles`. */
  constructor(automaticStyles: Iterable<XmlElement>, tableOf: (family: string) => FormatTable, fonts?: FontFaces) {
    this.tableOf = tableOf;
    this.fonts = fonts;
    for (const style of automaticStyles) {
      const family = style.name === "text:list-style" ? "list" : style.attributes["style:family"];
      this.elements.set(`${family} ${style.attributes["style:name"]}`, style);
    }
  }

  /** What a `style-name` attribute stands for: a named style, or an automatic one's values and its parent. */
  format(family: string, name: string | undefined): Format {
    if (!name) return NO_FORMAT;
    const key = `${family} ${name}`;
    let format = this.formats.get(key);
    if (!format) {
      const style = this.elements.get(key);
      const values = style ? this.readAutomatic(style, family) : new Map<string, Value>();
      const named = style ? style.attributes["style:parent-style-name"] : name;
      if (named) values.set(styleKey(family), this.nameOf(family, named));
      this.formats.set(key, (format = values));
    }
    return format;
  }

  listStyle(name: string): ListStyle | undefined {
    const style = this.elements.get(`list ${name}`);
    if (style && !this.listStyles.has(name)) this.listStyles.set(name, readListStyle(style, ""));
    return this.listStyles.get(name);
  }

  protected readAutomatic(style: XmlElement, family: string): Map<string, Value> {
    return readFormat(style, this.tableOf(family), this.fonts);
  }

  protected nameOf(_family: string, nameInFile: string): string {
    return decodeStyleName(nameInFile);
  }
}

export class StyleWriter {
  /** For `office:automatic-styles`. */
  readonly elements: XmlElement[] = [];
  private readonly namesByContent = new Map<string, string>();
  private readonly namesByFormat = new Map<string, Map<Format, string | undefined>>();
  private readonly listNames = new Map<ListStyle, string>();
  private readonly tableOf: (family: string) => FormatTable;
  private readonly prefix: string;

  /** Names are the prefix and a number, so it must be one that no other style of the file has. */
  constructor(tableOf: (family: string) => FormatTable, prefix = "Text") {
    this.tableOf = tableOf;
    this.prefix = prefix;
  }

  /** The value for a `style-name` attribute. */
  name(family: string, format: Format): string | undefined {
    if (!this.namesByFormat.has(family)) this.namesByFormat.set(family, new Map());
    const names = this.namesByFormat.get(family)!;
    if (!names.has(format)) names.set(format, this.add(family, format));
    return names.get(format);
  }

  listName(style: ListStyle): string {
    if (style.name) return encodeStyleName(style.name);
    if (!this.listNames.has(style)) {
      this.listNames.set(style, this.nextName());
      this.elements.push(writeListStyle(style, { "style:name": this.nextName() }));
    }
    return this.listNames.get(style)!;
  }

  /** Those that an automatic style has besides its name, family and parent. */
  protected attributesOf(_family: string, _format: Format): XmlAttributes {
    return {};
  }

  protected defaultParent(_family: string): string | undefined {
    return undefined;
  }

  protected nextName(): string {
    return `${this.prefix}${this.elements.length + 1}`;
  }

  private add(family: string, format: Format): string | undefined {
    const named = (format.get(styleKey(family)) as string | undefined) ?? this.defaultParent(family);
    const parent = named && encodeStyleName(named);
    const attributes = this.attributesOf(family, format);
    const properties = writeFormat(without(format, isLinkKey), this.tableOf(family));
    if (properties.length + Object.keys(attributes).length === 0) return parent || undefined;
    const style = element("style:style", { "style:family": family, ...attributes }, properties);
    if (parent) style.attributes["style:parent-style-name"] = parent;
    const content = serializeNode(style);
    if (!this.namesByContent.has(content)) {
      this.namesByContent.set(content, this.nextName());
      this.elements.push({ ...style, attributes: { "style:name": this.nextName(), ...style.attributes } });
    }
    return this.namesByContent.get(content);
  }
}
