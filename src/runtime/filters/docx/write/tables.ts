/** `w:tbl`. */
import { NO_FORMAT } from "../../../office/text/model/format.ts";
import {
  columnSpanOf,
  ROW_WIDTH,
  type Table,
  type TableCell,
  type TableRow,
} from "../../../office/text/writer/model/table.ts";
import { Break } from "../../../office/text/writer/properties/common.ts";
import { Orientation } from "../../../office/text/writer/properties/table.ts";
import type { XmlElement } from "../../../package/xml.ts";
import { halfLeftBorder, WORD_SIDES, writeBorders, writeShading } from "../formats/borders.ts";
import { formatOf, Values } from "../formats/values.ts";
import { twips, unlessEmpty, valued, w } from "../markup.ts";
import { BodyWriter } from "./body.ts";

/** By `com.sun.star.text.HoriOrientation`, `VertOrientation` and `WritingMode2`. */
const ALIGNMENTS = [undefined, "right", "center"];
const VERTICAL_ALIGNMENTS = [undefined, "top", "center", "bottom"];
const DIRECTIONS = [undefined, undefined, "tbRl", undefined, undefined, "btLr"];

const measure = (name: string, length: number): XmlElement => w(name, { w: twips(length), type: "dxa" });

function writeMargins(name: string, { format }: TableCell): XmlElement {
  const distance = (side: string): number => (format.get(`${side}BorderDistance`) ?? 0) as number;
  return w(
    name,
    {},
    WORD_SIDES.map((side) => measure(side.toLowerCase(), distance(side))),
  );
}

function writeCell(cell: TableCell, edges: readonly number[], width: number, writer: BodyWriter): XmlElement {
  const { row, format, rowSpan } = cell;
  const values = Values.of(format);
  const first = row.table.rows[0]!.cells[0]!;
  const hasOwnMargins = WORD_SIDES.some(
    (side) => format.get(`${side}BorderDistance`) !== first.format.get(`${side}BorderDistance`),
  );
  const fill = [cell, row, row.table]
    .map((each) => each.format.get("BackColor") as number | undefined)
    .find((own) => (own ?? -1) !== -1);
  const span = columnSpanOf(cell, edges);
  const inner = new BodyWriter(writer.target, writer.part, width);
  inner.changes = writer.changes;
  [inner.added, writer.added] = [writer.added, NO_FORMAT];
  writer.target.noteLosses(format);
  const properties = w("tcPr", {}, [
    measure("tcW", width),
    span > 1 && valued("gridSpan", span),
    rowSpan !== 1 && valued("vMerge", rowSpan === 0 ? "continue" : "restart"),
    writeBorders("tcBorders", values, false),
    writeShading(fill),
    hasOwnMargins && writeMargins("tcMar", cell),
    valued("textDirection", DIRECTIONS[values.number("WritingMode") ?? 0]),
    valued("vAlign", VERTICAL_ALIGNMENTS[values.number("VertOrient") ?? 0]),
  ]);
  return w("tc", {}, [properties, ...(rowSpan === 0 ? [w("p")] : inner.write(cell.body))]);
}

function writeRowProperties({ format }: TableRow, isHeading: boolean): XmlElement | undefined {
  const height = format.get("Height") as number | undefined;
  return unlessEmpty("trPr", {}, [
    format.get("IsSplitAllowed") === false && w("cantSplit"),
    Boolean(height) &&
      w("trHeight", { val: twips(height), hRule: format.get("IsAutoHeight") === false ? "exact" : "atLeast" }),
    isHeading && w("tblHeader"),
  ]);
}

function noteLosses(table: Table, { target }: BodyWriter): void {
  target.noteLosses(table.format);
  if (table.formulas.size > 0) target.lost.add("the formulas of tables (their results stay)");
  if (!/^Table\d+$/.test(table.name)) target.lost.add("the names of tables");
}

export function writeTable(table: Table, writer: BodyWriter): XmlElement {
  const values = Values.of(table.format);
  const orientation = values.number("HoriOrient") ?? Orientation.Full;
  const isIndented = orientation === Orientation.None || orientation === Orientation.LeftAndWidth;
  const indent = isIndented ? (values.number("LeftMargin") ?? 0) : 0;
  const percent = orientation === Orientation.Full ? 100 : values.number("RelativeWidth");
  const free = writer.width - indent - (values.number("RightMargin") ?? 0);
  const width = percent
    ? (writer.width * percent) / 100
    : (orientation !== Orientation.None && values.number("Width")) || free;
  const edges = table.columnEdges();
  const at = (edge = 0): number => twips((edge * width) / ROW_WIDTH);
  noteLosses(table, writer);
  if (values.get("BreakType") === Break.PageBefore) writer.added = formatOf({ BreakType: Break.PageBefore });
  const properties = w("tblPr", {}, [
    percent ? w("tblW", { w: percent * 50, type: "pct" }) : measure("tblW", width),
    valued("jc", ALIGNMENTS[orientation] ?? "left"),
    measure("tblInd", indent - halfLeftBorder(table.rows[0]!.cells[0]!.format)),
    w("tblLayout", { type: "fixed" }),
    writeMargins("tblCellMar", table.rows[0]!.cells[0]!),
  ]);
  const grid = w(
    "tblGrid",
    {},
    edges.map((edge, index) => w("gridCol", { w: at(edge) - at(edges[index - 1]) })),
  );
  const rows = table.rows.map((row, index) =>
    w("tr", {}, [
      writeRowProperties(row, index < (values.number("HeaderRowCount") ?? 0)),
      ...row.cells.map((cell) => writeCell(cell, edges, (cell.width * width) / ROW_WIDTH, writer)),
    ]),
  );
  return w("tbl", {}, [properties, grid, ...rows]);
}
