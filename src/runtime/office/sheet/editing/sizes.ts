/** Row heights and column widths that suit the contents. No font is measured, so widths are estimates. */
import { MAX_COLUMN, MAX_ROW } from "../../formula/index.ts";
import { shownText } from "../model/display.ts";
import { type Axis, spanOf, TWIPS_PER_POINT } from "../model/geometry.ts";
import { DEFAULT_LINES, type Line } from "../model/lines.ts";
import type { Sheet, SheetArea } from "../model/sheet.ts";
import { type Memento, record } from "./recording.ts";
import { textWidth } from "./text-width.ts";

/** A cell's margins and what LibreOffice adds to an optimal width, in twips. */
const WIDTH_ALLOWANCE = 175;

function optimalWidth(sheet: Sheet, column: number): number {
  const spanning = new Set(
    sheet.merges.filter(({ left, right }) => left === column && right > left).map(({ top }) => top),
  );
  let widest = 0;
  sheet.forEachInColumn(column, 0, MAX_ROW, (_content, row) => {
    if (spanning.has(row)) return;
    const size = ((sheet.formatValue(column, row, "CharHeight") ?? 10) as number) * TWIPS_PER_POINT;
    const isBold = ((sheet.formatValue(column, row, "CharWeight") ?? 100) as number) > 100;
    for (const line of shownText(sheet, column, row).split("\n"))
      widest = Math.max(widest, textWidth(line, isBold) * size);
  });
  return widest === 0 ? DEFAULT_LINES.columns.size : Math.round(widest) + WIDTH_ALLOWANCE;
}

/** Gives the rows whose height was never set that of their largest font, by LibreOffice's rule for one line. */
export function fitRows({ sheet, top, bottom }: SheetArea): void {
  const { rows, formats, workbook } = sheet;
  const least = DEFAULT_LINES.rows.size;
  rows.update(top, bottom, (line) => (line.isOptimal ? { ...line, size: least } : line));
  for (const block of formats.blocks({ left: 0, top, right: MAX_COLUMN, bottom })) {
    const points = (workbook.valueIn(block.format, "CharHeight") ?? 10) as number;
    const size = Math.floor(points * TWIPS_PER_POINT * 1.18) + 17;
    if (size > least)
      rows.update(block.top, block.bottom, (line) => (line.isOptimal && line.size < size ? { ...line, size } : line));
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
    sheet[axis].assign(from, to, values);
    if (axis === "rows" && "isHidden" in values) sheet.workbook.engine.rowsHiddenOrShown();
    if (!values.isOptimal) return;
    if (axis === "rows") return fitRows(area);
    sheet.columns.assign(from, to, { size: DEFAULT_LINES.columns.size });
    for (let column = from; column <= Math.min(to, sheet.columnCount - 1); column++) {
      sheet.columns.assign(column, column, { size: optimalWidth(sheet, column) });
    }
  });
}
