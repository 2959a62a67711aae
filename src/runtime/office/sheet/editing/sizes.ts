/** Row heights and column widths that suit the contents. No font is measured, so widths are estimates. */
import { FormulaCell, MAX_COLUMN, MAX_ROW, type Rectangle } from "../../formula/index.ts";
import { CellText } from "../model/cell-text.ts";
import { shownText, valueAt } from "../model/display.ts";
import { type Axis, coversLines, spanOf, TWIPS_PER_POINT } from "../model/geometry.ts";
import { Grid } from "../model/grid.ts";
import { DEFAULT_LINES, type Line } from "../model/lines.ts";
import type { Sheet, SheetArea } from "../model/sheet.ts";
import { hasFilteredRows } from "./queries.ts";
import { type Memento, record } from "./recording.ts";
import { textWidth, wrappedLines } from "./text-width.ts";

/** A cell's margins and what LibreOffice adds to an optimal width, in twips. */
const WIDTH_ALLOWANCE = 175;

/** Of a line, in the font's size, and what a row has besides its lines, in twips. */
const [LINE_HEIGHT, HEIGHT_ALLOWANCE] = [1.12, 29];
const MARGINS = 40;

/** The room that a cell's text needs, in twips. */
function extentOf(sheet: Sheet, column: number, row: number, lastColumn = column): { width: number; height: number } {
  const value = (name: string, initial: number): number => Number(sheet.formatValue(column, row, name) ?? initial);
  const size = value("CharHeight", 10) * TWIPS_PER_POINT;
  const measure = (text: string): number => textWidth(text, value("CharWeight", 100) > 100) * size;
  const text = shownText(sheet, column, row);
  const wraps = value("IsTextWrapped", 0) > 0 && typeof valueAt(sheet, column, row) === "string";
  const lines = wraps || !(sheet.contentAt(column, row) instanceof FormulaCell) ? text.split("\n") : [text];
  const room = wraps ? sheet.columns.extent(column, lastColumn) - MARGINS : Infinity;
  const count = lines.reduce((sum, line) => sum + (wraps ? wrappedLines(line, room, measure) : 1), 0);
  const width = wraps ? 0 : lines.reduce((most, line) => Math.max(most, measure(line)), 0);
  const height = count * Math.round(size * LINE_HEIGHT);
  const angle = wraps ? 0 : (value("RotateAngle", 0) * Math.PI) / 18_000;
  const [sine, cosine] = [Math.abs(Math.sin(angle)), Math.abs(Math.cos(angle))];
  return { width: width * cosine + height * sine, height: width * sine + height * cosine };
}

/** By their first cells. */
function mergesIn(sheet: Sheet, from: number, to: number): Grid<Rectangle> {
  const corners = new Grid<Rectangle>();
  for (const merge of sheet.merges.startingIn({ left: 0, top: from, right: MAX_COLUMN, bottom: to }))
    corners.set(merge.left, merge.top, merge);
  return corners;
}

function optimalWidth(sheet: Sheet, column: number): number {
  const spanning = new Set(
    sheet.merges
      .list()
      .filter(({ left, right }) => left === column && right > left)
      .map(({ top }) => top),
  );
  let widest = 0;
  sheet.forEachInColumn(column, 0, MAX_ROW, (_content, row) => {
    if (!spanning.has(row)) widest = Math.max(widest, extentOf(sheet, column, row).width);
  });
  return widest === 0 ? DEFAULT_LINES.columns.size : Math.round(widest) + WIDTH_ALLOWANCE;
}

/** Gives the rows whose height was never set that of their largest font, or of their tallest text. */
export function fitRows({ sheet, top, bottom }: SheetArea): void {
  const { rows, formats, workbook } = sheet;
  let merges: Grid<Rectangle> | undefined;
  const least = DEFAULT_LINES.rows.size;
  const raise = (from: number, to: number, size: number): void => {
    if (size > least) rows.update(from, to, (line) => (line.isOptimal && line.size < size ? { ...line, size } : line));
  };
  rows.update(top, bottom, (line) => (line.isOptimal ? { ...line, size: least } : line));
  for (const block of formats.blocks({ left: 0, top, right: MAX_COLUMN, bottom })) {
    const points = (workbook.valueIn(block.format, "CharHeight") ?? 10) as number;
    raise(block.top, block.bottom, Math.floor(points * TWIPS_PER_POINT * 1.18) + 17);
    const isShaped = workbook.valueIn(block.format, "IsTextWrapped") || workbook.valueIn(block.format, "RotateAngle");
    sheet.cells.forEach(block, (content, column, row) => {
      if (content instanceof FormulaCell && content.state !== "clean") return;
      const text = typeof content === "string" ? content : content instanceof CellText ? content.plainText : "";
      if (!isShaped && !text.includes("\n")) return;
      const merge = (merges ??= mergesIn(sheet, top, bottom)).get(column, row);
      if (merge && merge.bottom > row) return;
      raise(row, row, Math.round(extentOf(sheet, column, row, merge?.right).height) + HEIGHT_ALLOWANCE);
    });
  }
}

/** Whole rows take their heights along when they are copied or moved, and whole columns their widths. */
export function copyLineSizes(source: SheetArea, target: SheetArea): void {
  for (const axis of ["rows", "columns"] as const) {
    if (!coversLines(source, axis) || (axis === "rows" && hasFilteredRows(source))) continue;
    const [[first, last], [start, end]] = [spanOf(source, axis), spanOf(target, axis)];
    const runs = source.sheet[axis].slice(first, last);
    for (let distance = start - first; last + distance <= end; distance += last - first + 1) {
      for (const {
        from,
        to,
        value: { size, isOptimal },
      } of runs)
        target.sheet[axis].assign(from + distance, to + distance, { size, isOptimal });
    }
  }
}

export function linesMemento(area: SheetArea, axis: Axis): Memento {
  const { sheet } = area;
  return () => {
    const runs = sheet[axis].slice(...spanOf(area, axis));
    return () => {
      for (const { from, to, value } of runs) sheet[axis].set(from, to, value);
      sheet.workbook.engine.rowsHiddenOrShown();
    };
  };
}

/** Changes the area's rows or columns. `isOptimal` fits them. */
export function changeLines(area: SheetArea, axis: Axis, values: Partial<Line>): void {
  const { sheet } = area;
  const [from, to] = spanOf(area, axis);
  record(sheet.workbook, axis === "rows" ? "Row height" : "Column Width", [], linesMemento(area, axis), () => {
    // A row that is shown no longer counts as filtered.
    sheet[axis].assign(from, to, values.isHidden === false ? { ...values, isFiltered: false } : values);
    if (axis === "rows" && "isHidden" in values) sheet.workbook.engine.rowsHiddenOrShown();
    if (!values.isOptimal) return;
    if (axis === "rows") return fitRows(area);
    sheet.columns.assign(from, to, { size: DEFAULT_LINES.columns.size });
    for (let column = from; column <= Math.min(to, sheet.columnCount - 1); column++) {
      sheet.columns.assign(column, column, { size: optimalWidth(sheet, column) });
    }
  });
}
