/** `CellAddress` and `CellRangeAddress`. */
import { illegalArgument, struct } from "../../../uno/kit.ts";
import type { Position } from "../../formula/index.ts";
import { cellRectangle, isOnSheet } from "../model/geometry.ts";
import type { Sheet, SheetArea } from "../model/sheet.ts";
import type { Workbook } from "../model/workbook.ts";

export interface CellAddress {
  readonly Sheet: number;
  readonly Column: number;
  readonly Row: number;
}

export interface RangeAddress {
  readonly Sheet: number;
  readonly StartColumn: number;
  readonly StartRow: number;
  readonly EndColumn: number;
  readonly EndRow: number;
}

export const FIRST_CELL: CellAddress = { Sheet: 0, Column: 0, Row: 0 };

export function rangeAddress({ sheet, left, top, right, bottom }: SheetArea): RangeAddress {
  return { Sheet: sheet.index, StartColumn: left, StartRow: top, EndColumn: right, EndRow: bottom };
}

/** It knows its type, so it can go into an `any`. */
export function cellAddress({ sheet, column, row }: Position): CellAddress {
  return struct("table.CellAddress", { Sheet: (sheet as Sheet).index, Column: column, Row: row });
}

function sheetAt({ sheets }: Workbook, index: number): Sheet {
  return sheets[index] ?? illegalArgument(`The address names sheet ${index}, and there are ${sheets.length}.`);
}

export function areaOf(
  workbook: Workbook,
  { Sheet, StartColumn, StartRow, EndColumn, EndRow }: RangeAddress,
): SheetArea {
  const [left, right] = [Math.min(StartColumn, EndColumn), Math.max(StartColumn, EndColumn)];
  const area = {
    sheet: sheetAt(workbook, Sheet),
    left,
    top: Math.min(StartRow, EndRow),
    right,
    bottom: Math.max(StartRow, EndRow),
  };
  return isOnSheet(area) ? area : illegalArgument("The address lies outside the sheet.");
}

export function positionOf(workbook: Workbook, { Sheet, Column, Row }: CellAddress): Position & { sheet: Sheet } {
  if (!isOnSheet(cellRectangle(Column, Row))) illegalArgument("The address lies outside the sheet.");
  return { sheet: sheetAt(workbook, Sheet), column: Column, row: Row };
}

export function cornerOf({ sheet, left, top }: SheetArea): Position & { sheet: Sheet } {
  return { sheet, column: left, row: top };
}

export function cellAt({ sheet, column, row }: Position): SheetArea {
  return (sheet as Sheet).area(cellRectangle(column, row));
}
