import { FormulaCell } from "../../formula/index.ts";
import { DatabaseRange } from "../model/database-range.ts";
import { WHOLE_SHEET } from "../model/geometry.ts";
import { Merges } from "../model/merges.ts";
import type { Sheet } from "../model/sheet.ts";
import type { Workbook } from "../model/workbook.ts";
import { formatTranslator } from "./foreign-format.ts";

/** The workbook may be another than the sheet's. */
export function copySheet(source: Sheet, workbook: Workbook, name: string, index: number): Sheet {
  const copy = workbook.insertSheet(name, index);
  const { engine } = workbook;
  const isSameWorkbook = workbook === source.workbook;
  if (isSameWorkbook) engine.copyNames(source, copy);
  source.cells.forEach(WHOLE_SHEET, (content, column, row) => {
    if (!(content instanceof FormulaCell)) return copy.setContent(column, row, content);
    const position = { sheet: copy, column, row };
    copy.setContent(
      column,
      row,
      isSameWorkbook ? engine.copyCellToNewSheet(content, copy) : engine.copyCell(content, position),
    );
  });
  const translate = formatTranslator(source, copy);
  for (const block of source.formats.blocks()) copy.formats.set(block, translate(block.format));
  copy.annotations.put(source.annotations.list(), 0, 0);
  if (isSameWorkbook) copy.foreignCells.put(source.foreignCells.list(), 0, 0);
  for (const axis of ["rows", "columns"] as const) {
    for (const { from, to, value } of source[axis].slice()) copy[axis].set(from, to, value);
    copy[axis].groups = source[axis].groups;
  }
  const { isRightToLeft, tabColor, protection, print, merges, view } = source;
  Object.assign(copy, {
    isRightToLeft,
    tabColor,
    protection,
    print,
    merges: new Merges(merges.list()),
    view: { ...view },
  });
  if (source.unnamedRange)
    copy.unnamedRange = Object.assign(new DatabaseRange("", source.unnamedRange.area), source.unnamedRange, {
      area: copy.area(source.unnamedRange.area),
    });
  if (workbook.pageStyles.find(source.pageStyle)) copy.pageStyle = source.pageStyle;
  for (const observer of source.workbook.observers) observer.sheetCopied?.(source, copy);
  return copy;
}
