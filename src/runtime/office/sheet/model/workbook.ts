import { DocumentModel } from "../../document/model/document-model.ts";
import type { Style } from "../../document/model/styles.ts";
import type { UndoAction } from "../../document/model/undo.ts";
import { FormulaEngine, type FormulaWorkbook, type Labelled, type Rearrangement } from "../../formula/index.ts";
import type { Format, Value } from "../../text/model/format.ts";
import { addCellStyles, addPageStyles } from "../properties/styles.ts";
import type { DatabaseRange } from "./database-range.ts";
import type { Foreign } from "./foreign.ts";
import { FormatPool } from "./format-pool.ts";
import { findLabel, type LabelRange } from "./label-range.ts";
import type { PivotTable } from "./pivot-table.ts";
import { type Protection, Sheet, type SheetArea } from "./sheet.ts";
import { CELL_STYLE, watchStyles } from "./style-use.ts";

export { CELL_STYLE, DEFAULT_STYLE } from "./style-use.ts";

/** For what keeps ranges of its own, such as a chart. */
export interface WorkbookObserver {
  /** Follows the change. */
  rearranged?(change: Rearrangement): void;
  sheetRemoved?(sheet: Sheet): void;
  sheetCopied?(source: Sheet, copy: Sheet): void;
  /** The shapes that lie in the area are to go. */
  objectsCleared?(area: SheetArea): void;
  /** Follows an edit of the cells' contents or formats. */
  edited?(areas: readonly SheetArea[]): void;
}

/** A link in the chain of rearrangements. A held range catches up when it is next used, so it costs nothing before. */
export interface Revision {
  following?: { readonly change: Rearrangement; readonly revision: Revision };
}

export function isValidSheetName(name: string): boolean {
  return name !== "" && !/[[\]*?:/\\]|^'|'$/.test(name);
}

export function isSameName(one: string, other: string): boolean {
  return one === other || one.toUpperCase() === other.toUpperCase();
}

/** It starts with no sheet. Named ranges and calculation settings are the engine's. */
export class Workbook extends DocumentModel implements FormulaWorkbook {
  readonly locale = this.numberFormats.locale;
  readonly sheets: Sheet[] = [];
  readonly engine: FormulaEngine;
  readonly formats = new FormatPool();
  readonly cellStyles = addCellStyles(this);
  readonly pageStyles = addPageStyles(this);
  readonly observers = new Set<WorkbookObserver>();
  revision: Revision = {};
  /** Grows with each change of a cell style. */
  styleRevision = 0;
  databaseRanges: DatabaseRange[] = [];
  labelRanges: LabelRange[] = [];
  pivotTables: PivotTable[] = [];
  /** Set by the document, because the model knows nothing of how the tables are computed. */
  pivotValue: FormulaWorkbook["pivotValue"];
  /** Of the list of sheets. */
  protection: Protection | undefined;
  activeSheet: Sheet | undefined;
  url = "";
  foreign: Foreign | undefined;

  constructor() {
    super();
    this.engine = new FormulaEngine(this);
    watchStyles(this);
  }

  /** To be called after each edit of cells. */
  edited(areas: readonly SheetArea[], action?: UndoAction): void {
    this.changed(action);
    for (const observer of this.observers) observer.edited?.(areas);
  }

  /** In any letter case. */
  sheetNamed(name: string): Sheet | undefined {
    return (
      this.sheets.find((sheet) => sheet.name === name) ?? this.sheets.find((sheet) => isSameName(sheet.name, name))
    );
  }

  /** The name itself if it is free, or else with `_2`, `_3` and so on. */
  freeSheetName(wanted: string): string {
    let name = wanted;
    for (let count = 2; this.sheetNamed(name); count++) name = `${wanted}_${count}`;
    return name;
  }

  /** The name must be valid and new. */
  insertSheet(name: string, index = this.sheets.length): Sheet {
    return this.attachSheet(new Sheet(this, name), index);
  }

  /** It must hold no formulas. */
  attachSheet(sheet: Sheet, index: number): Sheet {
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
    this.labelRanges = this.labelRanges.filter(({ labels, data }) => labels.sheet !== sheet && data.sheet !== sheet);
    this.pivotTables = this.pivotTables.filter(({ output }) => output?.sheet !== sheet);
    if (this.activeSheet === sheet) this.activeSheet = this.sheets[Math.min(index, this.sheets.length - 1)];
    for (const observer of this.observers) observer.sheetRemoved?.(sheet);
  }

  databaseArea(name: string): SheetArea | undefined {
    return this.databaseRanges.find((range) => isSameName(range.name, name))?.area;
  }

  labelled(name: string): Labelled | undefined {
    return findLabel(this.labelRanges, name);
  }

  /** A property of cells that have this direct format. Undefined if neither it nor its style sets one. */
  valueIn(format: Format, name: string): Value {
    return format.get(name) ?? this.styleOf(format).lookUp(name);
  }

  styleOf(format: Format): Style {
    const name = format.size === 0 ? undefined : (format.get(CELL_STYLE) as string | undefined);
    return (name !== undefined && this.cellStyles.find(name)) || this.cellStyles.styles[0]!;
  }

  isLocked(format: Format): boolean {
    return (this.valueIn(format, "CellProtection") as { IsLocked: boolean } | undefined)?.IsLocked ?? true;
  }
}
