/** Deleting some of what cells hold. */
import { isTemporal } from "../../../number-format/format-code.ts";
import { type CellContent, FormulaCell } from "../../formula/index.ts";
import { NO_FORMAT, without } from "../../text/model/format.ts";
import { CellText } from "../model/cell-text.ts";
import type { Sheet, SheetArea } from "../model/sheet.ts";
import { CELL_STYLE } from "../model/style-use.ts";

/** `com.sun.star.sheet.CellFlags`. */
export const Flag = {
  Value: 1,
  DateTime: 2,
  String: 4,
  Annotation: 8,
  Formula: 16,
  HardAttributes: 32,
  Styles: 64,
  Objects: 128,
  EditAttributes: 256,
  Formatted: 512,
} as const;

export const CONTENTS = 1 | 2 | 4 | 16;
export const FORMATS = 32 | 64;
export const EVERYTHING = 1023;

export function flagOfNumber({ workbook }: Sheet, key: number): number {
  return isTemporal(workbook.numberFormats.entry(key).category) ? Flag.DateTime : Flag.Value;
}

export function flagOf(sheet: Sheet, content: CellContent, column: number, row: number): number {
  if (typeof content === "number") return flagOfNumber(sheet, sheet.numberFormatAt(column, row));
  return content instanceof FormulaCell ? Flag.Formula : Flag.String;
}

export function clearCells(area: SheetArea, flags: number): void {
  const { sheet } = area;
  const { formats, observers } = sheet.workbook;
  sheet.cells.forEach(area, (content, column, row) => {
    if (flags & flagOf(sheet, content, column, row)) sheet.setContent(column, row, undefined);
    else if (flags & Flag.EditAttributes && content instanceof CellText)
      sheet.setContent(column, row, content.plainText);
  });
  if (flags & Flag.Annotation) sheet.annotations.clear(area);
  if (flags & Flag.Objects) for (const observer of observers) observer.objectsCleared?.(area);
  if (!(flags & Flag.HardAttributes)) return;
  if (flags & Flag.Styles) {
    sheet.formats.set(area, NO_FORMAT);
    sheet.merges.replace(sheet.merges.startingIn(area));
  } else sheet.formats.update(area, (format) => formats.intern(without(format, (name) => name !== CELL_STYLE)));
}
