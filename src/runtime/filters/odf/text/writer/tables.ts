/** `table:table` in a text. */
import { NO_FORMAT, merged, withValue } from "../../../../office/text/model/format.ts";
import { parseLength, printLength } from "../../../../office/text/properties/codecs.ts";
import { formulaText, parseFormula } from "../../../../office/text/writer/model/cell-values.ts";
import { textWidth } from "../../../../office/text/writer/model/pages.ts";
import { addCell } from "../../../../office/text/writer/model/table-editing.ts";
import { columnSpanOf, ROW_WIDTH, Table, TableCell, TableRow } from "../../../../office/text/writer/model/table.ts";
import { cellProperties, tableProperties } from "../../../../office/text/writer/properties/table.ts";
import { childElements, element, type XmlAttributes, type XmlElement } from "../../../../package/xml.ts";
import { seconds } from "../../common/index.ts";
import type { WriterTextReader } from "./reader.ts";
import { readOwn, writeOwn } from "./styles.ts";
import type { WriterTextWriter } from "./writer.ts";

/** A few bytes can ask for any number of repeats. */
const MOST_REPEATS = 1024;
const CELL_ATTRIBUTES = /^table:(style-name|number-.*|formula)$|^(office|calcext):/;
const DAYS_BEFORE_1970 = 25569;

function count(text: string | undefined): number {
  return Math.min(Math.max(Math.floor(Number(text)) || 1, 1), MOST_REPEATS);
}

/** The rows, columns or cells in an element, through groups and repeats. */
function listed(parent: XmlElement, name: RegExp, repeats: string): XmlElement[] {
  return childElements(parent).flatMap((child) => {
    if (name.test(child.name)) return Array<XmlElement>(count(child.attributes[repeats])).fill(child);
    return /(rows|columns|group)$/.test(child.name) ? listed(child, name, repeats) : [];
  });
}

const rowsIn = (parent: XmlElement): XmlElement[] => listed(parent, /^table:table-row$/, "table:number-rows-repeated");

function columnWidths(source: XmlElement, { styles }: WriterTextReader): number[] {
  return listed(source, /^table:table-column$/, "table:number-columns-repeated").map(({ attributes }) => {
    const format = styles.format("table-column", attributes["table:style-name"]);
    const [width, share] = ["column-width", "rel-column-width"].map(
      (name) => format.get(`odf:table-column:style:${name}`) as string | undefined,
    );
    return parseLength(width) || parseFloat(share ?? "") || 1;
  });
}

function valueOf(attributes: XmlAttributes): number | undefined {
  const [date, time, truth] = ["date", "time", "boolean"].map((type) => attributes[`office:${type}-value`]);
  if (date) return Date.parse(date.includes("T") ? `${date}Z` : date) / 86_400_000 + DAYS_BEFORE_1970;
  if (time) return (seconds.read(time) ?? 0) / 86_400;
  if (truth) return Number(truth === "true");
  return attributes["office:value"] === undefined ? undefined : Number(attributes["office:value"]);
}

function readCell(source: XmlElement, row: TableRow, width: number, reader: WriterTextReader): TableCell {
  const { attributes } = source;
  const format = reader.styles.format("table-cell", attributes["table:style-name"]);
  const cell = new TableCell(row, width, merged(format, readOwn(source, cellProperties(), CELL_ATTRIBUTES)));
  row.cells.push(cell);
  reader.readBody(source.children, cell.body);
  cell.holdValue(valueOf(attributes));
  if (attributes["table:formula"]) row.table.formulas.set(cell, [attributes["table:formula"].replace(/^ooow:/, "")]);
  return cell;
}

interface Merge {
  readonly cell: TableCell;
  readonly columns: number;
  readonly rows: number;
}

/** `merges` holds, for each column, the cell that last began there. */
function readRow(
  source: XmlElement,
  table: Table,
  widths: readonly number[],
  merges: Merge[],
  reader: WriterTextReader,
): void {
  const row = new TableRow(table, reader.styles.format("table-row", source.attributes["table:style-name"]));
  const sources = listed(source, /^table:(covered-)?table-cell$/, "table:number-columns-repeated");
  for (let column = 0; sources.length > 0;) {
    const next = sources.shift()!;
    const above = merges[column];
    if (next.name === "table:covered-table-cell" && above && above.cell.rowSpan < above.rows) {
      const width = widthOf(widths, column, above.columns);
      addCell(row, row.cells.length, width, above.cell.format, NO_FORMAT).rowSpan = 0;
      above.cell.rowSpan++;
    } else {
      const [columns, rows] = ["columns", "rows"].map((axis) => count(next.attributes[`table:number-${axis}-spanned`]));
      merges[column] = {
        cell: readCell(next, row, widthOf(widths, column, columns!), reader),
        columns: columns!,
        rows: rows!,
      };
    }
    const { columns } = merges[column]!;
    for (let covered = 1; covered < columns && sources[0]?.name === "table:covered-table-cell"; covered++)
      sources.shift();
    column += columns;
  }
  const total = row.cells.reduce((sum, { width }) => sum + width, 0);
  for (const cell of row.cells) cell.width *= ROW_WIDTH / total;
  if (row.cells.length > 0) table.rows.push(row);
}

function widthOf(widths: readonly number[], column: number, columns: number): number {
  return widths.slice(column, column + columns).reduce((sum, width) => sum + width, 0) || (widths.at(-1) ?? 1);
}

/** Undefined for one with no cell. */
export function readTable(source: XmlElement, reader: WriterTextReader): Table | undefined {
  const { model } = reader;
  const table = new Table(model);
  const own = readOwn(source, tableProperties(), /^table:(name|style-name)$/);
  const headings = childElements(source, "table:table-header-rows").flatMap(rowsIn).length;
  table.name = model.tables.freeName(source.attributes["table:name"] ?? "", "Table");
  table.format = merged(reader.styles.format("table", source.attributes["table:style-name"]), own);
  if (headings > 0) table.format = withValue(table.format, "HeaderRowCount", headings);
  model.attached(table);
  const widths = columnWidths(source, reader);
  const merges: Merge[] = [];
  for (const row of rowsIn(source)) readRow(row, table, widths, merges, reader);
  for (const [cell, formula] of table.formulas) table.formulas.set(cell, parseFormula(table, formulaText(formula)));
  if (table.rows.length > 0) return table;
  model.detached(table);
  return undefined;
}

function writeCell(cell: TableCell, edges: readonly number[], writer: WriterTextWriter): XmlElement[] {
  const columns = columnSpanOf(cell, edges);
  const covered = Array.from({ length: columns }, () => element("table:covered-table-cell"));
  if (cell.rowSpan === 0) return covered;
  const { value, format } = cell;
  const formula = cell.row.table.formulas.get(cell);
  const isNumber = value !== undefined && !Number.isNaN(value);
  const attributes: XmlAttributes = {
    ...writeOwn(format, cellProperties()).attributes,
    ...writer.styleAttribute("table:style-name", "table-cell", format),
    ...(columns > 1 && { "table:number-columns-spanned": String(columns) }),
    ...(cell.rowSpan > 1 && { "table:number-rows-spanned": String(cell.rowSpan) }),
    ...(formula && { "table:formula": `ooow:${formulaText(formula)}` }),
    "office:value-type": isNumber ? "float" : "string",
    ...(isNumber && { "office:value": String(value) }),
  };
  return [element("table:table-cell", attributes, writer.writeBody(cell.body)), ...covered.slice(1)];
}

export function writeTable(table: Table, writer: WriterTextWriter): XmlElement {
  const edges = table.columnEdges();
  const margins = ["LeftMargin", "RightMargin"].map((name) => (table.format.get(name) ?? 0) as number);
  const width =
    (table.format.get("Width") as number | undefined) || textWidth(writer.model) - margins[0]! - margins[1]!;
  const format = merged(new Map([["HoriOrient", 6]]), withValue(table.format, "Width", width));
  const columns = edges.map((edge, index) => {
    const share = (edge - (edges[index - 1] ?? 0)) / ROW_WIDTH;
    const widths = new Map([
      ["odf:table-column:style:column-width", printLength(share * width)],
      ["odf:table-column:style:rel-column-width", `${Math.round(share * 0xffff)}*`],
    ]);
    return element("table:table-column", writer.styleAttribute("table:style-name", "table-column", widths));
  });
  const rows = table.rows.map((row) =>
    element(
      "table:table-row",
      writer.styleAttribute("table:style-name", "table-row", row.format),
      row.cells.flatMap((cell) => writeCell(cell, edges, writer)),
    ),
  );
  const headings = rows.splice(0, (format.get("HeaderRowCount") ?? 0) as number);
  const attributes = {
    ...writeOwn(format, tableProperties()).attributes,
    "table:name": table.name,
    ...writer.styleAttribute("table:style-name", "table", format),
  };
  const head = headings.length > 0 ? [element("table:table-header-rows", {}, headings)] : [];
  return element("table:table", attributes, [...columns, ...head, ...rows]);
}
