/** The automatic styles of cells, rows, columns and sheets. */
import { cellProperties, Justify } from "../../../office/sheet/properties/cell.ts";
import { CELL_STYLE, DEFAULT_STYLE } from "../../../office/sheet/model/workbook.ts";
import type { Format, Value } from "../../../office/text/model/format.ts";
import { attributeCodec, BOOLEAN, COLOR, flag, parseLength } from "../../../office/text/properties/codecs.ts";
import { type FormatTable, inGroup, row } from "../../../office/text/properties/definition.ts";
import { drawnTextProperties } from "../../../office/text/shared.ts";
import type { XmlAttributes, XmlElement } from "../../../package/xml.ts";
import { once } from "../../../uno/kit.ts";
import { DocumentStyleReader, type OdfReader, type OdfWriter } from "../common/index.ts";
import { StyleWriter } from "../text/automatic-styles.ts";
import { encodeStyleName } from "../text/style-names.ts";

/** The key under which `StyleReader` and `StyleWriter` have the parent of these families. */
const PARENT = "StyleName";
const TWIPS_PER_INCH = 1440;

/** By the names of the fields of `Line` and `Sheet`. */
const structureProperties = /* @__PURE__ */ once((): Record<string, FormatTable> => {
  const twips = attributeCodec(
    (text) =>
      parseLength(text) === undefined
        ? undefined
        : Math.max(Math.round((parseLength(text)! * TWIPS_PER_INCH) / 2540), 0),
    (size) => `${Number((size / TWIPS_PER_INCH).toFixed(5))}in`,
  );
  const hasBreak = row("boolean", "fo:break-before", flag("page", "auto"));
  return {
    "table-column": inGroup("table-column", { hasBreak, size: row("long", "style:column-width", twips) }),
    "table-row": inGroup("table-row", {
      hasBreak,
      size: row("long", "style:row-height", twips),
      isOptimal: row("boolean", "style:use-optimal-row-height", BOOLEAN),
    }),
    table: inGroup("table", {
      isVisible: row("boolean", "table:display", BOOLEAN),
      isRightToLeft: row("boolean", "style:writing-mode", flag("rl-tb", "lr-tb")),
      tabColor: row("long", "table:tab-color", COLOR),
      oldTabColor: row("long", "tableooo:tab-color", COLOR),
    }),
  };
});

const textTable = /* @__PURE__ */ once(() => drawnTextProperties());

function tableOf(family: string): FormatTable {
  return family === "table-cell" ? cellProperties() : (structureProperties()[family] ?? textTable());
}

const ALIGN_SOURCE = "odf:table-cell:style:text-align-source";
const REPEAT = "odf:table-cell:style:repeat-content";

/** Two of the values of `HoriJustify` are attributes of the cell, and the others one of its paragraph. */
export function readJustification(format: Map<string, Value>): void {
  if (format.get(ALIGN_SOURCE) === "value-type") format.set("HoriJustify", Justify.Standard);
  if (format.get(REPEAT) === "true") format.set("HoriJustify", Justify.Repeat);
  format.delete(ALIGN_SOURCE);
  format.delete(REPEAT);
}

export function withJustification(format: Format): Map<string, Value> {
  const justify = format.get("HoriJustify");
  if (justify === undefined) return new Map(format);
  const source = justify === Justify.Standard ? "value-type" : "fix";
  return new Map(format).set(ALIGN_SOURCE, source).set(REPEAT, String(justify === Justify.Repeat));
}

export class SheetStyleReader extends DocumentStyleReader {
  /** With the model's key for the cell style. */
  cellFormat(name: string | undefined): Format {
    const format = new Map(this.format("table-cell", name));
    const parent = format.get(PARENT);
    format.delete(PARENT);
    readJustification(format);
    return parent === undefined || parent === DEFAULT_STYLE ? format : format.set(CELL_STYLE, parent);
  }

  protected override readAutomatic(style: XmlElement, family: string): Map<string, Value> {
    const format = super.readAutomatic(style, family);
    const key = this.reader.numberFormat(style.attributes["style:data-style-name"]);
    const page = style.attributes["style:master-page-name"];
    if (key !== undefined) format.set("NumberFormat", key);
    if (page && family === "table") format.set("pageStyle", this.reader.styleName("master-page", page));
    return format;
  }
}

export function sheetStyles(reader: OdfReader): SheetStyleReader {
  return reader.inScope(tableOf, () => new SheetStyleReader(reader, tableOf));
}

export class SheetStyleWriter extends StyleWriter {
  private readonly writer: OdfWriter;
  private readonly cellStyleNames = new Map<Format, string>();

  constructor(writer: OdfWriter, prefix: string) {
    super(tableOf, prefix);
    this.writer = writer;
  }

  cellStyleName(format: Format): string {
    let name = this.cellStyleNames.get(format);
    if (name === undefined) {
      name = this.name("table-cell", withJustification(format).set(PARENT, format.get(CELL_STYLE) ?? DEFAULT_STYLE))!;
      this.cellStyleNames.set(format, name);
    }
    return name;
  }

  protected override attributesOf(family: string, format: Format): XmlAttributes {
    if (family === "table") return { "style:master-page-name": encodeStyleName(format.get("pageStyle") as string) };
    const key = format.get("NumberFormat") as number | undefined;
    const name = key === undefined ? undefined : this.writer.dataStyle(key);
    return name ? { "style:data-style-name": name } : {};
  }
}

export function sheetStyleNames(writer: OdfWriter): SheetStyleWriter {
  return writer.styles(tableOf, (prefix) => new SheetStyleWriter(writer, prefix));
}
