import type { Sheet } from "../../office/sheet/model/sheet.ts";
import type { Workbook } from "../../office/sheet/model/workbook.ts";

/** A name that is not allowed, or is taken, is changed as little as need be. */
export function addLoadedSheet(workbook: Workbook, given: string): Sheet {
  const wanted = given.replace(/[[\]*?:/\\]|^'|'$/g, "_") || `Sheet${workbook.sheets.length + 1}`;
  return workbook.insertSheet(workbook.freeSheetName(wanted));
}
