/** A range's cells as an array of rows. */
import { runtimeException, type UnoValue } from "../../../uno/kit.ts";
import { type CellContent, columnName, FormulaError } from "../../formula/index.ts";
import { emptyCells, isEditable } from "../editing/clip.ts";
import { editCells } from "../editing/recording.ts";
import { shownText, valueAt, valueOfContent } from "../model/display.ts";
import { heightOf, widthOf } from "../model/geometry.ts";
import { englishEntry, englishText, type Entry, literalEntry, putEntry } from "../model/input.ts";
import type { Sheet, SheetArea } from "../model/sheet.ts";

/** Beyond this an array would exhaust the memory. */
const MOST_CELLS = 2 ** 26;

/** What stands for a cell with no number in `XChartDataArray`: the smallest normal double. */
export const NOT_A_NUMBER = 2.2250738585072014e-308;

function rowsOf<Item>(area: SheetArea, empty: Item, itemOf: (content: CellContent) => Item): Item[][] {
  const [width, height] = [widthOf(area), heightOf(area)];
  if (width * height > MOST_CELLS) runtimeException(`${width} columns by ${height} rows are too many for an array.`);
  const rows = Array.from({ length: height }, () => new Array<Item>(width).fill(empty));
  area.sheet.cells.forEach(
    area,
    (content, column, row) => (rows[row - area.top]![column - area.left] = itemOf(content)),
  );
  return rows;
}

export function dataArray(area: SheetArea): UnoValue[][] {
  return rowsOf<UnoValue>(area, "", (content) => {
    const value = valueOfContent(area.sheet, content);
    return value instanceof FormulaError ? undefined : value;
  });
}

export function formulaArray(area: SheetArea): string[][] {
  return rowsOf(area, "", (content) => englishText(area.sheet, content));
}

type EntryMaker<Item> = (sheet: Sheet, column: number, row: number, item: Item) => Entry | undefined;

/** Like LibreOffice, it writes what it can before it complains of the rest. */
function putRows<Item>(area: SheetArea, rows: readonly (readonly Item[])[], entryFor: EntryMaker<Item>): void {
  const { sheet, left, top } = area;
  const [width, height] = [widthOf(area), heightOf(area)];
  if (!isEditable(area)) runtimeException("The cells are protected, or part of an array formula.");
  if (rows.length !== height || rows[0]!.length !== width) {
    runtimeException(
      `The range has ${height} rows of ${width} cells, and the array ${rows.length} of ${rows[0]?.length ?? 0}.`,
    );
  }
  let fault: string | undefined;
  editCells("Insert", [area], () => {
    emptyCells(area);
    rows.forEach((items, down) => {
      if (items.length !== width)
        return void (fault ??= `Row ${down} of the array has ${items.length} values, not ${width}.`);
      items.forEach((item, across) => {
        const entry = entryFor(sheet, left + across, top + down, item);
        if (entry) putEntry(sheet, left + across, top + down, entry);
        else fault ??= `The value in row ${down}, column ${across} of the array is neither a number nor text.`;
      });
    });
  });
  if (fault) runtimeException(fault);
}

export function setDataArray(area: SheetArea, rows: readonly (readonly UnoValue[])[]): void {
  putRows(area, rows, (sheet, column, row, item) => {
    if (typeof item === "number") return { content: item };
    if (typeof item === "string") return literalEntry(sheet, column, row, item);
    return item === undefined ? englishEntry(sheet, column, row, "=#N/A") : undefined;
  });
}

export function setFormulaArray(area: SheetArea, rows: readonly (readonly string[])[]): void {
  putRows(area, rows, englishEntry);
}

/** A range as the table of a chart: without its labels, and without what is hidden. */
export class ChartTable {
  private readonly area: SheetArea;
  private readonly rows: number[];
  private readonly columns: number[];

  constructor(area: SheetArea, { inFirstRow = false, inFirstColumn = false } = {}) {
    const { sheet } = area;
    const shown = (lines: Sheet["rows"], from: number, to: number): number[] =>
      Array.from({ length: to - from + 1 }, (_, offset) => from + offset).filter((index) => !lines.get(index).isHidden);
    const data = sheet.cells.bounds() ?? { right: 0, bottom: 0 };
    const isHuge = widthOf(area) * heightOf(area) > MOST_CELLS;
    this.area = area;
    this.rows = shown(sheet.rows, area.top + Number(inFirstRow), isHuge ? data.bottom : area.bottom);
    this.columns = shown(sheet.columns, area.left + Number(inFirstColumn), isHuge ? data.right : area.right);
  }

  data(): number[][] {
    const numberAt = (column: number, row: number): number => {
      const value = valueAt(this.area.sheet, column, row);
      return typeof value === "number" ? value : NOT_A_NUMBER;
    };
    return this.rows.map((row) => this.columns.map((column) => numberAt(column, row)));
  }

  setData(data: readonly (readonly number[])[]): void {
    const { area, rows, columns } = this;
    if (data.length !== rows.length)
      runtimeException(`The range has ${rows.length} rows, and the array ${data.length}.`);
    const put = (number: number, column: number | undefined, row: number): void => {
      if (column !== undefined) area.sheet.setContent(column, row, number === NOT_A_NUMBER ? undefined : number);
    };
    editCells("Insert", [area], () =>
      data.forEach((numbers, down) => numbers.forEach((number, across) => put(number, columns[across], rows[down]!))),
    );
  }

  rowLabels(isInCells = false): string[] {
    return this.rows.map((row) => (isInCells && shownText(this.area.sheet, this.area.left, row)) || `Row ${row + 1}`);
  }

  columnLabels(isInCells = false): string[] {
    const { sheet, top } = this.area;
    return this.columns.map((column) => (isInCells && shownText(sheet, column, top)) || `Column ${columnName(column)}`);
  }
}
