import { requireInstance, type UnoDescription, type UnoObject, type UnoValue } from "../../../uno/kit.ts";
import { OfficeDocument } from "../../document/index.ts";
import type { Arguments } from "../../document/media-descriptor.ts";
import type { CalculationSettings } from "../../formula/index.ts";
import { NumberFormats, NumberFormatSettings } from "../../number-formats/formats.ts";
import { readInput } from "../../number-formats/input.ts";
import { createDrawnField } from "../../text/shared.ts";
import { SheetDrawPages } from "../drawing/api.ts";
import { seekGoal } from "../editing/goal-seek.ts";
import { type Axis, isOneCell, WHOLE_SHEET } from "../model/geometry.ts";
import { pageCount } from "../model/page-breaks.ts";
import type { Sheet, SheetArea } from "../model/sheet.ts";
import type { Workbook } from "../model/workbook.ts";
import { lookUpInPivotTable } from "../pivot/lookup.ts";
import { type CellAddress, cellAt, positionOf } from "./addresses.ts";
import { CellEditors } from "./cell-editor.ts";
import { Cell } from "./cell.ts";
import { ConsolidationDescriptor } from "./consolidation.ts";
import { SheetController } from "./controller.ts";
import { LinkTargets, type NamedThings } from "../../document/api/link-targets.ts";
import { documentProperties } from "./document-properties.ts";
import { Columns, Rows } from "./lines.ts";
import { protect, unprotect } from "./protection.ts";
import { CellRange } from "./range-base.ts";
import { RangeList } from "./range-list.ts";
import { SheetMacros } from "./sheet-events.ts";
import { SheetObject } from "./sheet.ts";
import { Sheets } from "./sheets.ts";

/** It also makes the objects for cells and ranges, whose classes would otherwise have to import each other. */
export class SpreadsheetDocument extends OfficeDocument<Workbook> {
  static override readonly uno: UnoDescription = {
    implementation: "ScModelObj",
    services: ["sheet.SpreadsheetDocument", "sheet.SpreadsheetDocumentSettings"],
    interfaces: [
      ...[
        "sheet.XSpreadsheetDocument",
        "util.XNumberFormatsSupplier",
        "document.XActionLockable",
        "sheet.XCalculatable",
      ],
      ...[
        "util.XProtectable",
        "drawing.XDrawPagesSupplier",
        "sheet.XGoalSeek",
        "sheet.XConsolidatable",
        "view.XRenderable",
        "util.XChangesNotifier",
      ],
    ],
    properties: documentProperties(),
    unbuilt: ["ExternalDocLinks", "CodeName", "IsRecordChangesProtected", "IsChangeReadOnlyEnabled"],
  };
  readonly kind = "scalc";
  readonly cellEditors = new CellEditors();
  readonly sheetMacros = new SheetMacros(this);
  private readonly sheets = new Sheets(this);
  private readonly sheetObjects = new WeakMap<Sheet, SheetObject>();
  private actionLocks = 0;
  private lastConsolidation: ConsolidationDescriptor | undefined;

  constructor(workbook: Workbook) {
    super(workbook);
    workbook.pivotValue = lookUpInPivotTable;
    this.sheetMacros.watchCalculation();
  }

  protected createController(): SheetController {
    return new SheetController(this);
  }

  override locate(url: string, args: Arguments, isReadOnly: boolean): void {
    super.locate(url, args, isReadOnly);
    this.model.url = url;
  }

  protected override createOtherInstance(name: string): object | null {
    return createDrawnField(name) ?? super.createOtherInstance(name);
  }

  cell(area: SheetArea): Cell {
    return new Cell(this, area);
  }

  range(area: SheetArea): CellRange {
    return new CellRange(this, area);
  }

  cellOrRange(area: SheetArea): Cell | CellRange {
    return isOneCell(area) ? this.cell(area) : this.range(area);
  }

  rangeList(areas: readonly SheetArea[]): RangeList {
    return new RangeList(this, areas);
  }

  lines(area: SheetArea, axis: Axis): UnoObject {
    return axis === "rows" ? new Rows(this, area, axis) : new Columns(this, area, axis);
  }

  sheetObject(sheet: Sheet): SheetObject {
    let object = this.sheetObjects.get(sheet);
    if (!object) this.sheetObjects.set(sheet, (object = new SheetObject(this, sheet.area(WHOLE_SHEET))));
    return object;
  }

  changeSettings(values: Partial<CalculationSettings> = {}): void {
    Object.assign(this.model.engine.settings, values);
    this.model.engine.settingsChanged();
    this.model.changed();
  }

  getSheets(): Sheets {
    return this.sheets;
  }

  getLinks(): LinkTargets {
    return new LinkTargets([
      ["Sheets", this.sheets],
      ["Range names", this.$getProperty("NamedRanges") as NamedThings],
      ["Database ranges", this.$getProperty("DatabaseRanges") as NamedThings],
    ]);
  }

  getDrawPages(): SheetDrawPages {
    return new SheetDrawPages(this);
  }

  getNumberFormats(): NumberFormats {
    return new NumberFormats(this.model.numberFormats);
  }

  getNumberFormatSettings(): NumberFormatSettings {
    return new NumberFormatSettings(this.model.numberFormats);
  }

  calculate(): void {
    this.sheetMacros.calculated(this.model.engine.calculate());
  }

  calculateAll(): void {
    this.sheetMacros.calculated(this.model.engine.calculateAll());
  }

  isAutomaticCalculationEnabled(): boolean {
    return this.model.engine.automatic;
  }

  enableAutomaticCalculation(isOn: boolean): void {
    this.model.engine.automatic = isOn;
  }

  seekGoal(formula: CellAddress, variable: CellAddress, goal: string): { Result: number; Divergence: number } {
    const [formulaCell, variableCell] = [formula, variable].map((address) => cellAt(positionOf(this.model, address)));
    const wanted = readInput(this.model.numberFormats, 0, goal)?.value;
    const result = wanted === undefined ? undefined : seekGoal(formulaCell!, variableCell!, wanted);
    return { Result: result ?? 0, Divergence: result === undefined ? Number.MAX_VALUE : 0 };
  }

  createConsolidationDescriptor(isEmpty: boolean): ConsolidationDescriptor {
    return (!isEmpty && this.lastConsolidation?.copy()) || new ConsolidationDescriptor();
  }

  consolidate(descriptor: unknown): void {
    this.lastConsolidation = requireInstance(descriptor, ConsolidationDescriptor, "a consolidation descriptor").copy();
    this.lastConsolidation.applyTo(this.model);
  }

  /** The number of printed pages, of a sheet or of all. */
  getRendererCount(selection: UnoValue): number {
    const sheets = selection instanceof SheetObject ? [selection.sheet] : this.model.sheets;
    return sheets.reduce((count, sheet) => count + pageCount(sheet), 0);
  }

  addChangesListener(listener: object | null): void {
    this.$listeners("changes").add(listener);
  }

  removeChangesListener(listener: object | null): void {
    this.$listeners("changes").remove(listener);
  }

  protect(password: string): void {
    protect(this.model, this.model, password);
  }

  unprotect(password: string): void {
    unprotect(this.model, this.model, password);
  }

  isProtected(): boolean {
    return this.model.protection !== undefined;
  }

  // Action locks only put off repainting.
  isActionLocked(): boolean {
    return this.actionLocks > 0;
  }

  addActionLock(): void {
    this.actionLocks++;
  }

  removeActionLock(): void {
    this.actionLocks = Math.max(this.actionLocks - 1, 0);
  }

  setActionLocks(count: number): void {
    this.actionLocks = count;
  }

  resetActionLocks(): number {
    const count = this.actionLocks;
    this.actionLocks = 0;
    return count;
  }
}
