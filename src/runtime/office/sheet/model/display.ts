/** What a cell shows. */
import { type CellContent, FormulaCell, FormulaError } from "../../formula/index.ts";
import type { Sheet } from "./sheet.ts";

/** Undefined for an empty cell. */
export type CellValue = number | string | FormulaError | undefined;

/** Computes a formula if need be. */
export function valueOfContent({ workbook }: Sheet, content: CellContent | undefined): CellValue {
  if (typeof content !== "object") return content;
  return content instanceof FormulaCell ? (workbook.engine.resultOf(content) ?? 0) : content.plainText;
}

export function valueAt(sheet: Sheet, column: number, row: number): CellValue {
  return valueOfContent(sheet, sheet.contentAt(column, row));
}

/** A value in the number format of a cell. */
export function shownValue(sheet: Sheet, column: number, row: number, value: CellValue): string {
  if (value === undefined) return "";
  if (value instanceof FormulaError) return value.message;
  return sheet.workbook.numberFormats.format(sheet.numberFormatAt(column, row), value).text;
}

export function shownText(sheet: Sheet, column: number, row: number): string {
  const content = sheet.contentAt(column, row);
  if (typeof content === "object" && !(content instanceof FormulaCell)) return content.plainText;
  const value = valueOfContent(sheet, content);
  const isBlank = content instanceof FormulaCell && content.result === null && content.showsNothing;
  return isBlank ? "" : shownValue(sheet, column, row, value);
}
