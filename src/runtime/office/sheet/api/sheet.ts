import {
  type PropertyDefinition,
  type PropertyTable,
  requireInstance,
  type UnoDescription,
  type UnoObject,
} from "../../../uno/kit.ts";
import { TableCharts } from "../../chart/api/table-charts.ts";
import type { Rectangle } from "../../formula/index.ts";
import { drawPageObject } from "../drawing/api.ts";
import { copyShapesWithin } from "../drawing/page.ts";
import { isEditable } from "../editing/clip.ts";
import { copyCells, paste, pastedArea } from "../editing/paste.ts";
import { tryRearrange, wholeLines } from "../editing/rearrange.ts";
import { editCells, editFields } from "../editing/recording.ts";
import { renameSheet, showSheet } from "../editing/sheets.ts";
import { changeLines } from "../editing/sizes.ts";
import { type Axis, cellRectangle, isOnSheet, WHOLE_SHEET } from "../model/geometry.ts";
import { pageBreaks } from "../model/page-breaks.ts";
import type { PrintSettings, Sheet, SheetArea } from "../model/sheet.ts";
import { areaOf, type CellAddress, cellAt, positionOf, rangeAddress, type RangeAddress } from "./addresses.ts";
import { Annotations } from "./annotations.ts";
import { ConditionalFormats } from "./conditional-formats.ts";
import { CellCursor } from "./cursor.ts";
import { NamedRanges } from "./named-ranges.ts";
import { PivotTables } from "./pivot-tables.ts";
import { protect, unprotect } from "./protection.ts";
import { RANGE_SERVICES, RangeBase } from "./range-base.ts";
import { RangesBase } from "./ranges-base.ts";
import * as outline from "../editing/outline.ts";

/** For `com.sun.star.table.TableOrientation`. */
const axisOf = (orientation: number): Axis => (orientation === 0 ? "columns" : "rows");

function field(type: string, key: "tabColor" | "codeName"): PropertyDefinition<SheetObject> {
  return { type, get: ({ sheet }) => sheet[key], set: (object, value) => object.change({ [key]: value }) };
}

export class SheetObject extends RangeBase {
  static override readonly uno: UnoDescription = {
    implementation: "ScTableSheetObj",
    services: ["sheet.Spreadsheet", ...RANGE_SERVICES, "document.LinkTarget"],
    interfaces: [
      ...["sheet.XSpreadsheet", "container.XNamed", "sheet.XSheetPageBreak", "sheet.XCellRangeMovement"],
      ...["table.XTableChartsSupplier", "sheet.XDataPilotTablesSupplier", "sheet.XScenariosSupplier"],
      ...["sheet.XSheetAnnotationsSupplier", "drawing.XDrawPageSupplier", "sheet.XPrintAreas", "sheet.XSheetAuditing"],
      ...[
        "sheet.XSheetOutline",
        "util.XProtectable",
        "sheet.XScenario",
        "sheet.XSheetLinkable",
        "document.XEventsSupplier",
      ],
    ],
    properties: {
      IsVisible: {
        type: "boolean",
        get: ({ sheet }) => sheet.isVisible,
        set: ({ sheet }, isOn) => showSheet(sheet, isOn as boolean),
      },
      PageStyle: {
        type: "string",
        get: ({ sheet }) => sheet.pageStyle,
        set: (object, name) =>
          object.change({ pageStyle: object.workbook.pageStyles.find(name as string)?.name ?? (name as string) }),
      },
      TabColor: field("long", "tabColor"),
      CodeName: field("string", "codeName"),
      TableLayout: {
        type: "short",
        get: ({ sheet }) => Number(sheet.isRightToLeft),
        set: (object, mode) => object.change({ isRightToLeft: mode === 1 }),
      },
      AutomaticPrintArea: {
        type: "boolean",
        get: ({ sheet }) => sheet.print.printsAll,
        set: (object, isOn) => object.changePrint({ printsAll: isOn as boolean, areas: [] }),
      },
      LinkDisplayName: { type: "string", get: ({ sheet }) => sheet.name },
      NamedRanges: { type: "sheet.XNamedRanges", get: ({ document, sheet }) => new NamedRanges(document, sheet) },
      ConditionalFormats: {
        type: "sheet.XConditionalFormats",
        get: ({ document, sheet }) => new ConditionalFormats(document, sheet),
      },
    } satisfies PropertyTable<SheetObject>,
  };
  private whole = super.area;

  /** Unlike other ranges, it is not cut when cells are removed. */
  override get area(): SheetArea {
    return this.whole;
  }

  get sheet(): Sheet {
    return this.whole.sheet;
  }

  /** For one from `createInstance`, when it is inserted. */
  attach(sheet: Sheet): void {
    this.whole = sheet.area(WHOLE_SHEET);
  }

  override $identity(): Sheet {
    return this.sheet;
  }

  change(values: Partial<Sheet>): void {
    editFields(this.workbook, "Sheet properties", this.sheet, values);
  }

  changePrint(values: Partial<PrintSettings>): void {
    this.change({ print: { ...this.sheet.print, ...values } });
  }

  getName(): string {
    return this.sheet.name;
  }

  /** LibreOffice ignores a name that is invalid or taken. */
  setName(name: string): void {
    renameSheet(this.sheet, name);
  }

  createCursor(): CellCursor {
    return new CellCursor(this.document, this.area);
  }

  createCursorByRange(range: unknown): CellCursor {
    return new CellCursor(this.document, requireInstance(range, RangesBase, "a cell range").areas[0] ?? this.area);
  }

  getDrawPage(): UnoObject {
    return drawPageObject(this.document, this.sheet);
  }

  getCharts(): UnoObject {
    return new TableCharts(this.sheet);
  }

  getDataPilotTables(): UnoObject {
    return new PivotTables(this.sheet);
  }

  getAnnotations(): UnoObject {
    return new Annotations(this.document, this.sheet);
  }

  insertCells(address: RangeAddress, mode: number): void {
    this.shift("insert", address, mode);
  }

  removeRange(address: RangeAddress, mode: number): void {
    this.shift("remove", address, mode);
  }

  /** The modes from 1 on shift cells vertically, cells sideways, whole rows and whole columns. */
  private shift(kind: "insert" | "remove", address: RangeAddress, mode: number): void {
    const area = areaOf(this.workbook, address);
    const axis = mode % 2 === 1 ? "rows" : "columns";
    if (mode > 0) tryRearrange({ kind, area: mode > 2 ? wholeLines(area, axis) : area, axis });
  }

  moveRange(destination: CellAddress, source: RangeAddress): void {
    tryRearrange({ kind: "move", area: areaOf(this.workbook, source), to: positionOf(this.workbook, destination) });
  }

  copyRange(destination: CellAddress, source: RangeAddress): void {
    const copied = copyCells(areaOf(this.workbook, source));
    const target = pastedArea(copied, cellAt(positionOf(this.workbook, destination)));
    if (!isOnSheet(target) || !isEditable(target)) return;
    editCells("Copy", [target], () => paste(copied, target));
    copyShapesWithin(copied.area, target);
  }

  protect(password: string): void {
    protect(this.workbook, this.sheet, password);
  }

  unprotect(password: string): void {
    unprotect(this.workbook, this.sheet, password);
  }

  isProtected(): boolean {
    return this.sheet.protection !== undefined;
  }

  getPrintAreas(): RangeAddress[] {
    return this.sheet.print.areas.map((area) => rangeAddress(this.sheet.area(area)));
  }

  setPrintAreas(addresses: readonly RangeAddress[]): void {
    this.changePrint({ areas: addresses.map((address) => this.rectangle(address)), printsAll: false });
  }

  getPrintTitleRows(): boolean {
    return this.sheet.print.titleRows !== undefined;
  }

  setPrintTitleRows(isOn: boolean): void {
    this.changePrint({ titleRows: isOn ? (this.sheet.print.titleRows ?? cellRectangle(0, 0)) : undefined });
  }

  getTitleRows(): Partial<RangeAddress> {
    return this.titleAddress(this.sheet.print.titleRows);
  }

  setTitleRows(address: RangeAddress): void {
    this.changePrint({ titleRows: this.rectangle(address) });
  }

  getPrintTitleColumns(): boolean {
    return this.sheet.print.titleColumns !== undefined;
  }

  setPrintTitleColumns(isOn: boolean): void {
    this.changePrint({ titleColumns: isOn ? (this.sheet.print.titleColumns ?? cellRectangle(0, 0)) : undefined });
  }

  getTitleColumns(): Partial<RangeAddress> {
    return this.titleAddress(this.sheet.print.titleColumns);
  }

  setTitleColumns(address: RangeAddress): void {
    this.changePrint({ titleColumns: this.rectangle(address) });
  }

  private titleAddress(cells: Rectangle | undefined): Partial<RangeAddress> {
    return cells ? rangeAddress(this.sheet.area(cells)) : {};
  }

  /** The sheet that the address names does not count. */
  private rectangle(address: RangeAddress): Rectangle {
    const { left, top, right, bottom } = areaOf(this.workbook, { ...address, Sheet: 0 });
    return { left, top, right, bottom };
  }

  getRowPageBreaks(): object[] {
    return pageBreaks(this.sheet, "rows").map(({ index, isManual }) => ({ Position: index, ManualBreak: isManual }));
  }

  getColumnPageBreaks(): object[] {
    return pageBreaks(this.sheet, "columns").map(({ index, isManual }) => ({ Position: index, ManualBreak: isManual }));
  }

  removeAllManualPageBreaks(): void {
    for (const axis of ["rows", "columns"] as const) changeLines(this.area, axis, { hasBreak: false });
  }

  group(address: RangeAddress, orientation: number): void {
    outline.group(areaOf(this.workbook, address), axisOf(orientation));
  }

  ungroup(address: RangeAddress, orientation: number): void {
    outline.ungroup(areaOf(this.workbook, address), axisOf(orientation));
  }

  hideDetail(address: RangeAddress): void {
    outline.showDetail(areaOf(this.workbook, address), false);
  }

  showDetail(address: RangeAddress): void {
    outline.showDetail(areaOf(this.workbook, address), true);
  }

  showLevel(level: number, orientation: number): void {
    outline.showLevel(this.sheet, axisOf(orientation), level);
  }

  autoOutline(address: RangeAddress): void {
    outline.autoOutline(areaOf(this.workbook, address));
  }

  clearOutline(): void {
    outline.clearOutline(this.sheet);
  }
}
