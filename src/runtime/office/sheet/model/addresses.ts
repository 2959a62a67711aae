/** Areas by name. */
import { columnName, quoteSheetName, rearrangedArea, type Rearrangement } from "../../formula/index.ts";
import { isOneCell } from "./geometry.ts";
import type { Sheet, SheetArea } from "./sheet.ts";

/** `$Sheet1.$A$1:$B$2`, or with an empty `dollar` `Sheet1.A1:B2`. */
export function nameOfArea(area: SheetArea, dollar = "$"): string {
  const cell = (column: number, row: number): string => `${dollar}${columnName(column)}${dollar}${row + 1}`;
  const start = `${dollar}${quoteSheetName(area.sheet.name)}.${cell(area.left, area.top)}`;
  return isOneCell(area) ? start : `${start}:${cell(area.right, area.bottom)}`;
}

/** What a change makes of an area. Undefined if all of it is removed. */
export function followedArea(area: SheetArea, change: Rearrangement): SheetArea | undefined {
  return rearrangedArea(area, change) as SheetArea | undefined;
}

/** An address, a named range or a database range, as seen from a sheet. */
export function areaNamed(sheet: Sheet, name: string): SheetArea | undefined {
  const { workbook } = sheet;
  const { names } = workbook.engine;
  const addressed = workbook.engine.areaAt(name, sheet);
  if (addressed) return addressed as SheetArea;
  const named = names.visibleFrom(name, sheet);
  return named ? (names.areaOf(named) as SheetArea | undefined) : workbook.databaseArea(name);
}
