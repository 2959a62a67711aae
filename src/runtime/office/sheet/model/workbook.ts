import { FormulaEngine, type FormulaWorkbook } from "../../formula/index.ts";
import type { Locale } from "../../../number-format/index.ts";
import { NumberFormatTable } from "../../number-formats/table.ts";
import type { Format, Value } from "../../text/model/format.ts";
import type { DatabaseRange } from "./database-range.ts";
import type { Foreign } from "./foreign.ts";
import { FormatPool } from "./format-pool.ts";
import { type Protection, Sheet, type SheetArea } from "./sheet.ts";

/** The key in a cell's format of its style's name. The default style is left out. */
export const CELL_STYLE = "CellStyle";
export const DEFAULT_STYLE = "Default";

export interface CellStyles {
  /** What the style or one of its ancestors sets. */
  valueOf(styleName: string, property: string): Value;
}

export function isValidSheetName(name: string): boolean {
  return name !== "" && !/[[\]*?:/\\]|^'|'$/.test(name);
}

export function isSameName(one: string, other: string): boolean {
  return one === other || one.toUpperCase() === other.toUpperCase();
}

/** It starts with no sheet. Named ranges and calculation settings are the engine's. */
export class Workbook implements FormulaWorkbook {
  readonly locale: Locale;
  readonly sheets: Sheet[] = [];
  readonly engine: FormulaEngine;
  readonly formats = new FormatPool();
  readonly numberFormats: NumberFormatTable;
  readonly cellStyles: CellStyles;
  databaseRanges: DatabaseRange[] = [];
  /** Of the list of sheets. */
  protection: Protection | undefined;
  activeSheet: Sheet | undefined;
  url = "";
  foreign: Foreign | undefined;

  constructor(locale: Locale, cellStyles: CellStyles) {
    this.locale = locale;
    this.cellStyles = cellStyles;
    this.numberFormats = new NumberFormatTable(locale);
    this.engine = new FormulaEngine(this);
  }

  /** In any letter case. */
  sheetNamed(name: string): Sheet | undefined {
    return (
      this.sheets.find((sheet) => sheet.name === name) ?? this.sheets.find((sheet) => isSameName(sheet.name, name))
    );
  }

  /** The name must be valid and new. */
  insertSheet(name: string, index = this.sheets.length): Sheet {
    const sheet = new Sheet(this, name);
    this.sheets.splice(index, 0, sheet);
    this.activeSheet ??= sheet;
    this.engine.sheetsChanged();
    return sheet;
  }

  renameSheet(sheet: Sheet, name: string): void {
    sheet.name = name;
    this.engine.sheetsChanged();
  }

  /** The index counts without the sheet. */
  moveSheet(sheet: Sheet, index: number): void {
    this.sheets.splice(sheet.index, 1);
    this.sheets.splice(index, 0, sheet);
    this.engine.sheetsChanged();
  }

  removeSheet(sheet: Sheet): void {
    const { index } = sheet;
    this.engine.removeSheet(sheet);
    this.sheets.splice(index, 1);
    this.databaseRanges = this.databaseRanges.filter(({ area }) => area.sheet !== sheet);
    if (this.activeSheet === sheet) this.activeSheet = this.sheets[Math.min(index, this.sheets.length - 1)];
  }

  databaseArea(name: string): SheetArea | undefined {
    return this.databaseRanges.find((range) => isSameName(range.name, name))?.area;
  }

  /** A property of cells that have this direct format. Undefined if neither it nor its style sets one. */
  valueIn(format: Format, name: string): Value {
    return format.get(name) ?? this.cellStyles.valueOf((format.get(CELL_STYLE) ?? DEFAULT_STYLE) as string, name);
  }

  isLocked(format: Format): boolean {
    return (this.valueIn(format, "CellProtection") as { IsLocked: boolean } | undefined)?.IsLocked ?? true;
  }
}
