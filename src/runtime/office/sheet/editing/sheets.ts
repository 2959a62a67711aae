/** Changes to the list of sheets. Each tells whether it was possible. */
import type { Sheet } from "../model/sheet.ts";
import { isValidSheetName, type Workbook } from "../model/workbook.ts";

export function isFreeSheetName(workbook: Workbook, name: string): boolean {
  return isValidSheetName(name) && !workbook.sheetNamed(name);
}

export function nextSheetName(workbook: Workbook): string {
  let number = workbook.sheets.length + 1;
  while (workbook.sheetNamed(`Sheet${number}`)) number++;
  return `Sheet${number}`;
}

export function renameSheet(sheet: Sheet, name: string): boolean {
  const { workbook } = sheet;
  if (workbook.protection || !isValidSheetName(name) || (workbook.sheetNamed(name) ?? sheet) !== sheet) return false;
  const swap = (): void => {
    const old = sheet.name;
    workbook.renameSheet(sheet, name);
    name = old;
  };
  swap();
  workbook.changed({ title: "Rename Sheet", undo: swap, redo: swap });
  return true;
}

export function removeSheet(sheet: Sheet): boolean {
  const { workbook } = sheet;
  if (workbook.sheets.length === 1 || workbook.protection) return false;
  workbook.removeSheet(sheet);
  workbook.changed();
  return true;
}

/** The index counts before the move. */
export function moveSheet(sheet: Sheet, before: number): void {
  const { workbook } = sheet;
  let index = Math.min(before > sheet.index ? before - 1 : before, workbook.sheets.length - 1);
  const swap = (): void => {
    const old = sheet.index;
    workbook.moveSheet(sheet, index);
    index = old;
  };
  swap();
  workbook.changed({ title: "Move Sheets", undo: swap, redo: swap });
}

/** The last visible sheet stays. */
export function showSheet(sheet: Sheet, isVisible: boolean): void {
  const { workbook } = sheet;
  const others = workbook.sheets.filter((other) => other !== sheet && other.isVisible);
  if (workbook.protection || (!isVisible && others.length === 0)) return;
  sheet.isVisible = isVisible;
  if (!isVisible && workbook.activeSheet === sheet)
    workbook.activeSheet = others.find(({ index }) => index > sheet.index) ?? others.at(-1);
  workbook.changed();
}
