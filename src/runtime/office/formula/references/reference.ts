import { MAX_COLUMN, MAX_ROW } from "../address.ts";
import type { Area, FormulaSheet, FormulaWorkbook, Position } from "../workbook.ts";

/** References reach a sheet through its one link, so that renaming or moving the sheet touches none of them. */
export interface SheetLink {
  readonly id: number;
  /** Undefined once the sheet is removed, or while a file that is being read has only mentioned it. */
  sheet: FormulaSheet | undefined;
  /** The name of a sheet that is only mentioned. */
  awaitedName: string | undefined;
}

export interface Corner {
  /** Undefined for the formula's own sheet or, in a range's second corner, for that of the first. */
  readonly link: SheetLink | undefined;
  readonly isSheetFixed: boolean;
  /** The number itself if it is fixed, or else the distance from the formula's cell. NaN once it is deleted. */
  readonly column: number;
  readonly isColumnFixed: boolean;
  readonly row: number;
  readonly isRowFixed: boolean;
}

export interface Reference {
  readonly first: Corner;
  readonly last: Corner | undefined;
}

export const columnOf = (corner: Corner, at: Position): number =>
  corner.isColumnFixed ? corner.column : corner.column + at.column;
export const rowOf = (corner: Corner, at: Position): number => (corner.isRowFixed ? corner.row : corner.row + at.row);
export const isColumn = (column: number): boolean => column >= 0 && column <= MAX_COLUMN;
export const isRow = (row: number): boolean => row >= 0 && row <= MAX_ROW;

/** The corner that, seen from `at`, points to the column and row. */
export function pointedAt(corner: Corner, column: number, row: number, at: Position): Corner {
  const { link, isSheetFixed, isColumnFixed, isRowFixed } = corner;
  return {
    link,
    isSheetFixed,
    column: isColumnFixed ? column : column - at.column,
    isColumnFixed,
    row: isRowFixed ? row : row - at.row,
    isRowFixed,
  };
}

function cornerKey({ link, isSheetFixed, column, isColumnFixed, row, isRowFixed }: Corner): string {
  const sheet = link ? (isSheetFixed ? "S" : "s") + link.id : "";
  return sheet + (isColumnFixed ? "C" : "c") + column + (isRowFixed ? "R" : "r") + row;
}

export function referenceKey({ first, last }: Reference): string {
  return last ? `${cornerKey(first)}:${cornerKey(last)}` : cornerKey(first);
}

/** The cells on the reference's first sheet. Undefined for #REF!. */
export function areaOf({ first, last = first }: Reference, at: Position): Area | undefined {
  const sheet = first.link ? first.link.sheet : at.sheet;
  const firstColumn = columnOf(first, at);
  const lastColumn = columnOf(last, at);
  const firstRow = rowOf(first, at);
  const lastRow = rowOf(last, at);
  const left = Math.min(firstColumn, lastColumn);
  const right = Math.max(firstColumn, lastColumn);
  const top = Math.min(firstRow, lastRow);
  const bottom = Math.max(firstRow, lastRow);
  const isValid = left >= 0 && right <= MAX_COLUMN && top >= 0 && bottom <= MAX_ROW;
  return sheet && isValid ? { sheet, left, top, right, bottom } : undefined;
}

export function spansSheets({ first, last }: Reference): boolean {
  return last?.link !== undefined && last.link !== first.link;
}

/** The cells on each sheet that the reference spans. None for #REF!. */
export function areasOf(reference: Reference, at: Position, { sheets }: FormulaWorkbook): Area[] {
  const area = areaOf(reference, at);
  if (!area || !spansSheets(reference)) return area ? [area] : [];
  const lastSheet = reference.last!.link!.sheet;
  if (!lastSheet) return [];
  const ends = [sheets.indexOf(area.sheet), sheets.indexOf(lastSheet)];
  return sheets.slice(Math.min(...ends), Math.max(...ends) + 1).map((sheet) => ({ ...area, sheet }));
}

export function cellArea({ sheet, column, row }: Position): Area {
  return { sheet, left: column, top: row, right: column, bottom: row };
}
