/** `w:tbl`. */
import { throughTwips } from "../../../office/document/page-properties.ts";
import { type Format, NO_FORMAT } from "../../../office/text/model/format.ts";
import { addCell } from "../../../office/text/writer/model/table-editing.ts";
import { ROW_WIDTH, Table, TableCell, TableRow } from "../../../office/text/writer/model/table.ts";
import { Orientation } from "../../../office/text/writer/properties/table.ts";
import { entryOf } from "../../../package/entry-of.ts";
import type { XmlElement } from "../../../package/xml.ts";
import { halfLeftBorder } from "../formats/borders.ts";
import { formatOf, mapped } from "../formats/values.ts";
import { attribute, child, children, integer, length, type Source, switchOf, valueOf } from "../markup.ts";
import { BodyReader } from "./body.ts";
import type { DocumentReader } from "./document.ts";
import { isMark } from "./marks.ts";
import { TableLook } from "./table-styles.ts";

const ALIGNMENTS = { center: Orientation.Center, right: Orientation.Right, end: Orientation.Right };
/** For a column of which the file states no width. */
const USUAL_COLUMN = 2540;
const MOST_COLUMNS = 1024;

const count = (text: string | undefined): number => Math.min(Math.max(integer(text) ?? 0, 0), MOST_COLUMNS);
const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0);

/** A width in percent, if that is its type. */
function percentOf(width: Source): number | undefined {
  const text = attribute(width, "w") ?? "";
  if (attribute(width, "type") !== "pct") return undefined;
  return Math.min(Math.round(parseFloat(text) / (text.endsWith("%") ? 1 : 50)), 100) || undefined;
}

/** The rows or cells of an element with the marks between them, through the controls that may wrap them. */
function listed(parent: Source, name: string): XmlElement[] {
  return children(parent).flatMap((each) => {
    if (each.name === `w:${name}` || isMark(each)) return each;
    return /^w:(sdt|sdtContent|customXml)$/.test(each.name) ? listed(each, name) : [];
  });
}

function rowFormat(properties: Source): Format {
  const height = child(properties, "trHeight");
  return formatOf({
    Height: length(attribute(height)),
    IsAutoHeight: attribute(height, "hRule") === "exact" ? false : undefined,
    IsSplitAllowed: mapped(switchOf(properties, "cantSplit"), (isOn) => !isOn),
  });
}

const continues = (cell: XmlElement, merge: string): boolean =>
  child(cell, "tcPr", merge) !== undefined && valueOf(cell, "tcPr", merge) !== "restart";

class TableReader {
  readonly table: Table;
  readonly look: TableLook;
  /** That of the widest row. */
  width = 0;
  private readonly document: DocumentReader;
  private readonly part: string;
  private readonly grid: readonly number[];
  /** By the column of the grid in which it starts: the cell that one in the next row may be merged with. */
  private above = new Map<number, TableCell>();

  constructor(source: XmlElement, document: DocumentReader, part: string) {
    this.document = document;
    this.part = part;
    this.table = new Table(document.source.model);
    this.look = new TableLook(source, document.styles);
    this.grid = children(child(source, "tblGrid"), "gridCol").map((column) => length(attribute(column, "w")) ?? 0);
  }

  readRow(source: XmlElement, isLast: boolean): void {
    const properties = child(source, "trPr");
    const row = new TableRow(this.table, rowFormat(properties));
    const items = listed(source, "tc");
    const lastCell = items.findLast((item) => !isMark(item));
    if (!lastCell) return;
    const starts = new Map<number, TableCell>();
    let column = this.addGap(row, 0, count(valueOf(properties, "gridBefore")));
    for (const item of items) {
      if (isMark(item)) {
        this.document.marks.readBetween(item, undefined);
        continue;
      }
      const span = count(valueOf(item, "tcPr", "gridSpan")) || 1;
      const width = this.widthOf(column, span) || length(attribute(child(item, "tcPr", "tcW"), "w")) || USUAL_COLUMN;
      const edges = {
        Top: this.table.rows.length === 0,
        Bottom: isLast,
        Left: starts.size === 0,
        Right: item === lastCell,
      };
      const place = { row: this.table.rows.length, column: row.cells.length, edges };
      const formats = this.look.formatsOf(item, source, place);
      if (continues(item, "hMerge") && starts.size > 0) row.cells.at(-1)!.width += Math.abs(width);
      else starts.set(column, this.readCell(item, row, Math.abs(width), formats, this.above.get(column)));
      column += span;
    }
    this.addGap(row, column, count(valueOf(properties, "gridAfter")));
    const total = sum(row.cells.map(({ width }) => width));
    for (const cell of row.cells) cell.width *= ROW_WIDTH / total;
    this.width = Math.max(this.width, total);
    this.above = starts;
    this.table.rows.push(row);
  }

  private widthOf(column: number, span: number): number {
    return sum(this.grid.slice(column, column + span));
  }

  /** Writer's rows are all of one width, so an empty cell fills what one leaves free. */
  private addGap(row: TableRow, column: number, span: number): number {
    const width = this.widthOf(column, span);
    if (width > 50) addCell(row, row.cells.length, width, NO_FORMAT, NO_FORMAT);
    return span;
  }

  /** Gives the cell that shows in this place. */
  private readCell(
    source: XmlElement,
    row: TableRow,
    width: number,
    formats: [Format, Format],
    above?: TableCell,
  ): TableCell {
    this.document.source.noteLossesIn(child(source, "tcPr", "tcBorders"));
    if (above && continues(source, "vMerge")) {
      addCell(row, row.cells.length, width, above.format, NO_FORMAT).rowSpan = 0;
      above.rowSpan++;
      return above;
    }
    const cell = new TableCell(row, width, formats[0]);
    row.cells.push(cell);
    new BodyReader(this.document, cell.body, this.part, formats[1]).read(source);
    return cell;
  }
}

/** Undefined for one with no cell. */
export function readTable(source: XmlElement, document: DocumentReader, part: string): Table | undefined {
  const { model, lost } = document.source;
  const reader = new TableReader(source, document, part);
  const { table, look } = reader;
  document.source.noteLossesIn(child(source, "tblPr"));
  const all = listed(source, "tr");
  const items = all.filter((row) => !child(row, "trPr", "del"));
  if (items.length < all.length || all.some((row) => child(row, "trPr", "ins")))
    lost.add("tracked changes of rows (as if accepted)");
  const rows = items.filter((item) => !isMark(item));
  for (const item of items) {
    if (isMark(item)) document.marks.readBetween(item, undefined);
    else reader.readRow(item, item === rows.at(-1));
  }
  if (table.rows.length === 0) return undefined;
  const [width, indent] = [look.property("tblW"), length(attribute(look.property("tblInd"), "w")) ?? 0];
  const orientation = entryOf(ALIGNMENTS, attribute(look.property("jc")));
  const firstPlain = rows.findIndex((row) => !switchOf(child(row, "trPr"), "tblHeader"));
  // Before Word 2013 it was the text of the first cell, and not its edge, that the indent placed.
  const shift =
    document.compatibilityMode < 15 ? -look.margin("Left") : halfLeftBorder(table.rows[0]!.cells[0]!.format);
  table.format = formatOf({
    HoriOrient: orientation ?? Orientation.LeftAndWidth,
    Width: (attribute(width, "type") === "dxa" && length(attribute(width, "w"))) || throughTwips(reader.width),
    RelativeWidth: percentOf(width),
    LeftMargin: orientation ? undefined : throughTwips(indent + shift),
    HeaderRowCount: firstPlain < 0 ? table.rows.length : firstPlain,
    CollapsingBorders: true,
  });
  table.name = model.tables.freshName("Table");
  model.attached(table);
  return table;
}
