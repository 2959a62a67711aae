import type { PropertyDefinition, PropertyTable, UnoDescription, UnoObject } from "../../../uno/kit.ts";
import { OfficeDocument } from "../../document/index.ts";
import type { Arguments } from "../../document/loading.ts";
import type { CalculationSettings } from "../../formula/index.ts";
import {
  nullDateProperty,
  NumberFormats,
  NumberFormatSettings,
  standardDecimalsProperty,
} from "../../number-formats/formats.ts";
import { readInput } from "../../number-formats/input.ts";
import type { Value } from "../../text/model/format.ts";
import { createDrawnField } from "../../text/shared.ts";
import { SheetDrawPages } from "../drawing/api.ts";
import { seekGoal } from "../editing/goal-seek.ts";
import { type Axis, isOneCell, WHOLE_SHEET } from "../model/geometry.ts";
import type { Sheet, SheetArea } from "../model/sheet.ts";
import type { Workbook } from "../model/workbook.ts";
import { lookUpInPivotTable } from "../pivot/lookup.ts";
import { type CellAddress, cellAt, positionOf } from "./addresses.ts";
import { CellEditors } from "./cell-editor.ts";
import { Cell } from "./cell.ts";
import { SheetController } from "./controller.ts";
import { DatabaseRanges, UnnamedDatabaseRanges } from "./database-ranges.ts";
import { Columns, Rows } from "./lines.ts";
import { NamedRanges } from "./named-ranges.ts";
import { protect, unprotect } from "./protection.ts";
import { CellRange } from "./range-base.ts";
import { RangeList } from "./range-list.ts";
import { SheetObject } from "./sheet.ts";
import { Sheets } from "./sheets.ts";

type Row = PropertyDefinition<SpreadsheetDocument>;

function setting<Value>(
  type: string,
  read: (settings: CalculationSettings) => Value,
  write: (value: Value, old: CalculationSettings) => Partial<CalculationSettings>,
): Row {
  return {
    type,
    get: ({ model }) => read(model.engine.settings) as object,
    set: (document, value) => document.changeSettings(write(value as Value, document.model.engine.settings)),
  };
}

function plainSetting(type: string, key: keyof CalculationSettings): Row {
  return setting(
    type,
    (settings) => settings[key],
    (value) => ({ [key]: value }),
  );
}

function patternSetting(kind: CalculationSettings["patterns"]): Row {
  return setting(
    "boolean",
    ({ patterns }) => patterns === kind,
    (isOn, { patterns }) => ({ patterns: isOn ? kind : patterns === kind ? "literal" : patterns }),
  );
}

function localeSetting(name: string): Row {
  return {
    type: "lang.Locale",
    get: ({ model }) =>
      model.cellStyles.styles[0]!.lookUp(name) ?? model.cellStyles.definition.properties[name]!.default,
    set({ model }, locale) {
      model.cellStyles.defaults.set(name, locale);
      model.changed();
    },
  };
}

function documentProperties(): PropertyTable<SpreadsheetDocument> {
  return {
    NamedRanges: { type: "sheet.XNamedRanges", get: (document) => new NamedRanges(document) },
    DatabaseRanges: { type: "sheet.XDatabaseRanges", get: (document) => new DatabaseRanges(document) },
    UnnamedDatabaseRanges: {
      type: "sheet.XUnnamedDatabaseRanges",
      get: (document) => new UnnamedDatabaseRanges(document),
    },
    IsIterationEnabled: plainSetting("boolean", "iterate"),
    IterationCount: plainSetting("long", "iterationCount"),
    IterationEpsilon: plainSetting("double", "iterationEpsilon"),
    MatchWholeCell: plainSetting("boolean", "matchWholeCell"),
    IgnoreCase: setting(
      "boolean",
      ({ caseSensitive }) => !caseSensitive,
      (isOn) => ({ caseSensitive: !isOn }),
    ),
    Wildcards: patternSetting("wildcards"),
    RegularExpressions: patternSetting("regularExpressions"),
    NullDate: nullDateProperty(
      ({ model }) => model.numberFormats,
      (document: SpreadsheetDocument) => document.changeSettings({ nullDate: document.model.numberFormats.nullDate }),
    ),
    StandardDecimals: standardDecimalsProperty(({ model }: SpreadsheetDocument) => model.numberFormats),
    CharLocale: localeSetting("CharLocale"),
    CharLocaleAsian: localeSetting("CharLocaleAsian"),
    CharLocaleComplex: localeSetting("CharLocaleComplex"),
    IsUndoEnabled: {
      type: "boolean",
      get: ({ model }) => model.undo.isRecording,
      set: ({ model }, isOn) => (model.undo.locks = isOn ? 0 : Math.max(model.undo.locks, 1)),
    },
    IsLoaded: { type: "boolean", get: () => true },
    HasDrawPages: { type: "boolean", get: () => true },
    // These only tell an office's window what to do.
    IsAdjustHeightEnabled: { type: "boolean", default: true },
    IsExecuteLinkEnabled: { type: "boolean", default: true },
    SpellOnline: { type: "boolean", default: true },
    ApplyFormDesignMode: { type: "boolean" },
    AutomaticControlFocus: { type: "boolean" },
  };
}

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
      ...["util.XProtectable", "drawing.XDrawPagesSupplier", "sheet.XGoalSeek", "sheet.XConsolidatable"],
    ],
    properties: documentProperties(),
  };
  readonly kind = "scalc";
  readonly cellEditors = new CellEditors();
  private readonly sheets = new Sheets(this);
  private readonly sheetObjects = new WeakMap<Sheet, SheetObject>();
  private actionLocks = 0;

  constructor(workbook: Workbook) {
    super(workbook);
    workbook.pivotValue = lookUpInPivotTable;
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

  changeSettings(values: Partial<CalculationSettings>): void {
    Object.assign(this.model.engine.settings, values);
    this.model.engine.settingsChanged();
    this.model.changed();
  }

  getSheets(): Sheets {
    return this.sheets;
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
    this.model.engine.calculate();
  }

  calculateAll(): void {
    this.model.engine.calculateAll();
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
