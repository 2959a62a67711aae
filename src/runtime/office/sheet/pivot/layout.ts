/** Where each part of a pivot table stands. */
import type { CellValue } from "../model/display.ts";
import { DATA_LAYOUT, Orientation, PivotField, type PivotTable, Summary } from "../model/pivot-table.ts";
import { dataCaption, PivotAxis, type PivotLine } from "./axis.ts";
import { EMPTY_ITEM, headingsOf, type PivotSource } from "./source.ts";

/** Its place counts from the table's corner. */
export interface PivotCell {
  readonly column: number;
  readonly row: number;
  readonly value: CellValue;
  readonly role?: "Field" | "Corner" | "Value" | "Category" | "Title" | "Result" | undefined;
  readonly numberFormat?: number | undefined;
  readonly isButton?: boolean;
}

/** The fields of each part, and the sizes that follow from them. */
export class PivotFrame {
  readonly pageFields: PivotField[];
  readonly rowFields: PivotField[];
  readonly columnFields: PivotField[];
  readonly dataFields: PivotField[];
  /** The row after the filter button and the page fields. */
  readonly tableTop: number;
  readonly resultsTop: number;

  /** The field of the data fields shows only if there are several, and by default as the innermost of the rows. */
  constructor(table: PivotTable) {
    const headings = headingsOf(table.source);
    this.dataFields = table.fieldsAt(Orientation.Data).filter(({ source }) => headings.includes(source));
    const hasSeveral = this.dataFields.length > 1;
    const at = (orientation: number): PivotField[] =>
      table
        .fieldsAt(orientation)
        .filter(({ source }) => (source === DATA_LAYOUT ? hasSeveral : headings.includes(source)));
    this.pageFields = at(Orientation.Page).filter(({ source }) => source !== DATA_LAYOUT);
    this.rowFields = at(Orientation.Row);
    this.columnFields = at(Orientation.Column);
    const isPlaced = [...this.rowFields, ...this.columnFields].some(({ source }) => source === DATA_LAYOUT);
    if (hasSeveral && !isPlaced) this.rowFields.push(new PivotField(DATA_LAYOUT));
    const above = Number(table.hasFilterButton) + this.pageFields.length;
    this.tableTop = above > 0 ? above + 1 : 0;
    this.resultsTop = this.tableTop + 1 + this.columnFields.length;
  }
}

export const fieldName = ({ source, displayName }: PivotField): string => displayName ?? (source || "Data");

/** The filter button and the names of the fields. */
export function buttonsOf(table: PivotTable, frame = new PivotFrame(table)): PivotCell[] {
  const button = (column: number, row: number, value: string, role?: "Field"): PivotCell => ({
    column,
    row,
    value,
    role,
    isButton: true,
  });
  return [
    ...(table.hasFilterButton ? [button(0, 0, "Filter")] : []),
    ...frame.pageFields.map((field, index) => button(0, Number(table.hasFilterButton) + index, fieldName(field))),
    ...frame.rowFields.map((field, index) => button(index, frame.resultsTop - 1, fieldName(field), "Field")),
    ...frame.columnFields.map((field, index) =>
      button(frame.rowFields.length + index, frame.tableTop, fieldName(field), "Field"),
    ),
  ];
}

function cornerCells(table: PivotTable, frame: PivotFrame, width: number): PivotCell[] {
  const { pageFields, rowFields, columnFields, dataFields, tableTop, resultsTop } = frame;
  const cells = pageFields.map(({ selectedPage, hiddenItems }, index): PivotCell => {
    const value = selectedPage ?? (hiddenItems.length > 0 ? "- multiple -" : "- all -");
    return { column: 1, row: Number(table.hasFilterButton) + index, value };
  });
  for (let row = tableTop; row < resultsTop; row++) {
    for (let column = 0; column < (row === tableTop ? width : rowFields.length); column++)
      cells.push({ column, row, value: undefined, role: "Corner" });
  }
  if (dataFields.length < 2) {
    const value = dataFields[0] ? dataCaption(dataFields[0]) : EMPTY_ITEM;
    cells.push({ column: columnFields.length > 0 ? 0 : rowFields.length, row: tableTop, value, role: "Corner" });
  }
  return cells;
}

function labelCells(line: PivotLine, depths: number, placeAt: (depth: number) => [number, number]): PivotCell[] {
  return Array.from({ length: depths }, (_, depth) => {
    const [column, row] = placeAt(depth);
    const isTitle = line.isTotal && depth >= line.labels.length - 1;
    return { column, row, value: undefined, ...line.labels[depth], role: isTitle ? "Title" : "Category" };
  });
}

function resultCell(
  source: PivotSource,
  frame: PivotFrame,
  lines: readonly [PivotLine, PivotLine],
  rows: readonly number[],
): Omit<PivotCell, "column" | "row"> {
  const [down, across] = lines;
  const role = down.isTotal || across.isTotal ? "Result" : "Value";
  const field = down.dataField ?? across.dataField ?? frame.dataFields[0];
  if (!field) return { value: undefined, role };
  const summary = down.summary ?? across.summary ?? field.summary;
  const isCount = summary === Summary.Count || summary === Summary.CountNumbers;
  return {
    value: source.summary(field, rows, summary),
    role,
    numberFormat: isCount ? 0 : source.numberFormatOf(field),
  };
}

/** Later cells take the place of earlier ones. */
export function layOut(table: PivotTable, source: PivotSource): { cells: PivotCell[]; width: number; height: number } {
  const frame = new PivotFrame(table);
  const { rowFields, columnFields, dataFields, tableTop, resultsTop } = frame;
  const linesOf = (fields: PivotField[], hasTotal: boolean): PivotLine[] =>
    new PivotAxis(source, fields, dataFields).lines(
      hasTotal ? (table.totalName ?? "Total Result") : undefined,
      table.totalName !== undefined,
    );
  const [rows, columns] = [linesOf(rowFields, table.hasTotalRow), linesOf(columnFields, table.hasTotalColumn)];
  const left = rowFields.length;
  const width = Math.max(left + Math.max(columns.length, columnFields.length), frame.pageFields.length > 0 ? 2 : 1);
  const cells = [...cornerCells(table, frame, width), ...buttonsOf(table, frame)];
  const columnsOfRecord = new Map(source.rows.map((record): [number, number[]] => [record, []]));
  columns.forEach((line, index) => {
    cells.push(...labelCells(line, columnFields.length, (depth) => [left + index, tableTop + 1 + depth]));
    for (const record of line.rows) columnsOfRecord.get(record)!.push(index);
  });
  rows.forEach((line, offset) => {
    const row = resultsTop + offset;
    cells.push(...labelCells(line, left, (depth) => [depth, row]));
    const records = columns.map((): number[] => []);
    for (const record of line.rows) for (const index of columnsOfRecord.get(record)!) records[index]!.push(record);
    columns.forEach((other, index) =>
      cells.push({ column: left + index, row, ...resultCell(source, frame, [line, other], records[index]!) }),
    );
  });
  return { cells, width, height: resultsTop + rows.length };
}
