/** What Writer's styles hold besides properties elements: list styles, outline levels, page changes, data styles. */
import type { Style } from "../../../../office/document/model/styles.ts";
import { type Format, type Value, without } from "../../../../office/text/model/format.ts";
import type { ListStyle } from "../../../../office/text/model/list-style.ts";
import type { FormatTable } from "../../../../office/text/properties/definition.ts";
import type { TextModel } from "../../../../office/text/writer/model/document.ts";
import { findListStyle } from "../../../../office/text/writer/model/lists.ts";
import { OWN } from "../../../../office/text/writer/properties/common.ts";
import { completePlainFill } from "../../../../office/text/writer/properties/fill.ts";
import { frameProperties } from "../../../../office/text/writer/properties/frame.ts";
import * as tables from "../../../../office/text/writer/properties/table.ts";
import { filledParagraphProperties } from "../../../../office/text/writer/properties/text.ts";
import { element, type XmlAttributes, type XmlElement } from "../../../../package/xml.ts";
import { DocumentStyleReader, type OdfReader, type OdfWriter } from "../../common/index.ts";
import { StyleWriter } from "../automatic-styles.ts";
import { readGroup, writeFormat } from "../format.ts";
import { encodeStyleName } from "../style-names.ts";
import { entryOf } from "../../../../package/entry-of.ts";

const TABLES: Readonly<Record<string, () => FormatTable>> = {
  graphic: frameProperties,
  table: tables.tableProperties,
  "table-row": tables.rowProperties,
  "table-cell": tables.cellProperties,
  section: tables.sectionProperties,
};

const [PAGE_STYLE, LIST_STYLE] = ["style:master-page-name", "style:list-style-name"];
const OUTLINE_LEVEL = "style:default-outline-level";

function tableOf(family: string): FormatTable {
  return (entryOf(TABLES, family) ?? filledParagraphProperties)();
}

/** The values that the attributes of an object's own element state. `known` matches those that the caller reads. */
export function readOwn(source: XmlElement, table: FormatTable, known: RegExp): Format {
  const attributes = Object.entries(source.attributes).filter(([name]) => !known.test(name));
  return readGroup(element(source.name, Object.fromEntries(attributes)), OWN, table);
}

export function writeOwn(format: Format, table: FormatTable): XmlElement {
  return writeFormat(format, table).find(({ name }) => name === `style:${OWN}-properties`) ?? element("");
}

function readPageStyleName(values: Map<string, Value>, { attributes }: XmlElement, reader: OdfReader): void {
  if (attributes[PAGE_STYLE]) values.set("PageDescName", reader.styleName("master-page", attributes[PAGE_STYLE]));
}

function pageStyleAttribute(format: Format): XmlAttributes {
  const name = format.get("PageDescName") as string | undefined;
  return name ? { [PAGE_STYLE]: encodeStyleName(name) } : {};
}

export class WriterStyleReader extends DocumentStyleReader {
  static of(reader: OdfReader): WriterStyleReader {
    return reader.inScope(WriterStyleReader, () => new WriterStyleReader(reader, tableOf));
  }

  override listStyle(name: string): ListStyle | undefined {
    const model = this.reader.model as TextModel;
    return super.listStyle(name) ?? findListStyle(model, this.reader.styleName("NumberingStyles", name));
  }

  protected override readAutomatic(style: XmlElement, family: string): Map<string, Value> {
    const values = super.readAutomatic(style, family);
    const key = this.reader.numberFormat(style.attributes["style:data-style-name"]);
    const list = style.attributes[LIST_STYLE];
    completePlainFill(values, family);
    readPageStyleName(values, style, this.reader);
    if (key !== undefined) values.set("NumberFormat", key);
    if (list !== undefined) values.set("NumberingRules", this.listStyle(list) ?? null);
    return values;
  }
}

const styleTables = /* @__PURE__ */ new Map<string, FormatTable>();

function styleTableOf(family: string): FormatTable {
  if (!styleTables.has(family)) {
    styleTables.set(
      family,
      Object.fromEntries(Object.entries(tableOf(family)).filter(([, { group }]) => group !== OWN)),
    );
  }
  return styleTables.get(family)!;
}

export class WriterStyleWriter extends StyleWriter {
  private readonly writer: OdfWriter;

  constructor(writer: OdfWriter, prefix: string) {
    super(styleTableOf, prefix);
    this.writer = writer;
  }

  static of(writer: OdfWriter): WriterStyleWriter {
    return writer.styles(styleTableOf, (prefix) => new WriterStyleWriter(writer, prefix));
  }

  override name(family: string, format: Format): string | undefined {
    return super.name(
      family,
      without(format, (key) => key.startsWith(`odf:${OWN}:`)),
    );
  }

  protected override attributesOf(_family: string, format: Format): XmlAttributes {
    const attributes = pageStyleAttribute(format);
    const key = format.get("NumberFormat") as number | undefined;
    const dataStyle = key === undefined || key === tables.TEXT_FORMAT ? undefined : this.writer.dataStyle(key);
    if (dataStyle) attributes["style:data-style-name"] = dataStyle;
    if (format.get("NumberingRules") === null) attributes[LIST_STYLE] = "";
    return attributes;
  }

  protected override defaultParent(family: string): string | undefined {
    return family === "paragraph" ? "Standard" : undefined;
  }
}

export function readNamedStyle(style: Style, source: XmlElement, reader: OdfReader): void {
  const { values, foreign, definition } = style;
  completePlainFill(values, definition.odfFamily);
  if (definition.odfFamily !== "paragraph") return;
  const [level, list] = [source.attributes[OUTLINE_LEVEL], source.attributes[LIST_STYLE]];
  readPageStyleName(values, source, reader);
  if (level !== undefined) values.set("OutlineLevel", Number(level) || 0);
  if (list !== undefined) values.set("NumberingStyleName", list && reader.styleName("NumberingStyles", list));
  else if (level) values.set("NumberingStyleName", "Outline");
  for (const name of [PAGE_STYLE, LIST_STYLE, OUTLINE_LEVEL]) delete foreign!.attributes[name];
}

export function writeNamedStyle({ values, definition }: Style, { attributes }: XmlElement): void {
  if (definition.odfFamily !== "paragraph") return;
  const [level, list] = [
    values.get("OutlineLevel") as number | undefined,
    values.get("NumberingStyleName") as string | undefined,
  ];
  Object.assign(attributes, pageStyleAttribute(values));
  if (level !== undefined) attributes[OUTLINE_LEVEL] = level > 0 ? String(level) : "";
  if (list !== "Outline" && (list !== undefined || level)) attributes[LIST_STYLE] = encodeStyleName(list ?? "");
}

/** Gives a style whose font's height is a percentage of its parent's that height in points. */
export function resolveHeight(style: Style): void {
  const percent = style.values.get("CharPropHeight") as number | undefined;
  if (percent === undefined || style.values.has("CharHeight")) return;
  if (style.parent) resolveHeight(style.parent);
  const height = Math.fround(Math.round((((style.lookUp("CharHeight") ?? 12) as number) * percent) / 10) / 10);
  style.values.set("CharHeight", height).set("CharHeightFromPercent", height);
}
