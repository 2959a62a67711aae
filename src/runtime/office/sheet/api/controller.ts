/** A spreadsheet's view: its active sheet, cell cursor and selection. */
import { checkIndex, illegalArgument, type Property, requireInstance } from "../../../uno/kit.ts";
import { type UnoDescription, UnoObject, type UnoValue } from "../../../uno/kit.ts";
import { Controller } from "../../document/index.ts";
import { contains, MAX_COLUMN, MAX_ROW, type Rectangle } from "../../formula/index.ts";
import { commonAxis } from "../editing/copy-several.ts";
import { withMerges, withOwnMerges } from "../editing/formatting.ts";
import type { PasteOptions } from "../editing/paste.ts";
import { withoutFilteredRows } from "../editing/queries.ts";
import { areaNamed } from "../model/addresses.ts";
import { normalizedAreas } from "../model/area-list.ts";
import { boundingBox, cellRectangle, isOneCell, isSameRectangle } from "../model/geometry.ts";
import type { Sheet, SheetArea } from "../model/sheet.ts";
import { rangeAddress, type RangeAddress } from "./addresses.ts";
import type { SpreadsheetDocument } from "./document.ts";
import { ObjectList } from "./object-list.ts";
import { RangesBase } from "./ranges-base.ts";
import { SheetObject } from "./sheet.ts";
import { CellTransferable, pasteCells, pasteText, type Transferable } from "./transferable.ts";
import { readViewSetting, viewProperties, writeViewSetting } from "./view-settings.ts";

/** What a window of a usual size shows, for there is none to measure. */
export const VISIBLE = { columns: 9, rows: 25 };

class SelectedShape extends ObjectList<UnoObject> {
  static override readonly uno: UnoDescription = { services: ["drawing.ShapeCollection", "drawing.Shapes"] };

  constructor(shape: UnoObject) {
    super([shape], () => shape);
  }
}

export class SheetController extends Controller<SpreadsheetDocument> {
  static override readonly uno: UnoDescription = {
    implementation: "ScTabViewObj",
    services: ["sheet.SpreadsheetView", "sheet.SpreadsheetViewSettings"],
    interfaces: [
      ...["sheet.XViewPane", "sheet.XCellRangeReferrer", "sheet.XViewSplitable", "sheet.XViewFreezable"],
      ...["sheet.XActivationBroadcaster", "sheet.XEnhancedMouseClickBroadcaster", "datatransfer.XTransferableSupplier"],
      ...["container.XIndexAccess", "view.XFormLayerAccess"],
    ],
    properties: viewProperties(),
  };
  /** Empty while only the cursor's cell is selected. */
  private marks: readonly Rectangle[] = [];
  private selectedShapes: UnoObject | undefined;
  /** The corner of the selection that keys with Shift move. */
  movingCorner: Rectangle | undefined;
  /** The arguments of the search command, to repeat it. */
  lastSearch: ReadonlyMap<string, UnoValue> | undefined;

  get sheet(): Sheet {
    return this.document.model.activeSheet!;
  }

  get cursor(): SheetArea {
    const { column, row } = this.sheet.view.cursor;
    return this.sheet.area(cellRectangle(column, row));
  }

  get areas(): SheetArea[] {
    return this.marks.length === 0 ? [this.cursor] : this.marks.map((mark) => this.sheet.area(mark));
  }

  /** What most commands act on: rows that a filter hides are spared, unless one is all that is selected. */
  get shownAreas(): SheetArea[] {
    return this.areas.flatMap((area) => (area.top === area.bottom ? area : withoutFilteredRows(area)));
  }

  /** The rectangle around all that is selected. */
  get area(): SheetArea {
    return this.areas.reduce(boundingBox);
  }

  /** The cursor goes to the first corner, unless it is given. */
  mark(areas: readonly SheetArea[], cursor: Rectangle = areas[0] ?? this.cursor): void {
    if (areas[0]) this.activate(areas[0].sheet, false);
    const marks = normalizedAreas(areas.map((area) => this.sheet.area(area)));
    const [only] = marks;
    const isJustCursor = marks.length === 1 && isOneCell(only!) && contains(only!, cursor.left, cursor.top);
    this.marks = isJustCursor ? [] : marks;
    this.sheet.view.cursor = { column: cursor.left, row: cursor.top };
    this.selectedShapes = this.movingCorner = undefined;
    this.selectionChanged();
  }

  /** Going to a cell that a merge covers selects all of that. */
  moveTo(area: SheetArea): void {
    const whole = isOneCell(area) ? withMerges(area) : area;
    this.mark([whole.left === area.left && whole.top === area.top ? area : whole], area);
  }

  activate(sheet: Sheet, tellsOfSelection = true): void {
    if (sheet === this.sheet || !sheet.isVisible) return;
    const { sheet: old, document } = this;
    document.model.activeSheet = sheet;
    this.marks = [];
    this.selectedShapes = undefined;
    this.$listeners("activation").notify("activeSpreadsheetChanged", {
      Source: this,
      ActiveSheet: this.getActiveSheet(),
    });
    document.sheetMacros.run(old, "OnUnfocus");
    document.sheetMacros.run(sheet, "OnFocus");
    if (tellsOfSelection) this.selectionChanged();
  }

  override selectionChanged(): void {
    super.selectionChanged();
    this.document.sheetMacros.run(this.sheet, "OnSelect", () => this.getSelection());
  }

  /** An address, a range's name or a sheet's. */
  override jumpTo(mark: string): void {
    const area = areaNamed(this.sheet, mark.trim());
    const sheet = this.document.model.sheetNamed(mark.replace(/^\$/, ""));
    if (area) this.moveTo(area);
    else if (sheet) this.activate(sheet);
  }

  getSelection(): UnoObject {
    if (this.selectedShapes) return this.selectedShapes;
    const areas = this.shownAreas;
    const [only = this.cursor] = areas;
    if (areas.length > 1) return this.document.rangeList(areas);
    const isAtCorner = this.cursor.left === only.left && this.cursor.top === only.top;
    const isMergedCell =
      isAtCorner && this.sheet.merges.overlapping(only).some((merge) => isSameRectangle(merge, only));
    return this.document.cellOrRange(isMergedCell ? this.cursor : only);
  }

  select(selection: UnoValue): boolean {
    if (selection instanceof RangesBase && selection.workbook === this.document.model) {
      this.mark(selection.areas);
    } else if (
      selection instanceof UnoObject &&
      ["XShape", "XShapes"].some((name) => selection.$supports(`com.sun.star.drawing.${name}`))
    ) {
      this.selectedShapes = selection.$supports("com.sun.star.drawing.XShape")
        ? new SelectedShape(selection)
        : selection;
      this.selectionChanged();
    } else if (selection === undefined || selection === null) {
      this.mark([]);
    } else {
      illegalArgument("Only cells and shapes of this document can be selected.");
    }
    return true;
  }

  getActiveSheet(): SheetObject {
    return this.document.sheetObject(this.sheet);
  }

  setActiveSheet(object: unknown): void {
    const { sheet } = requireInstance(object, SheetObject, "a sheet");
    if (this.document.model.sheets.includes(sheet)) this.activate(sheet);
  }

  /** Null for several ranges that have neither their rows nor their columns in common. */
  getTransferable(): CellTransferable | null {
    const { areas } = this;
    if (areas.length === 1) return new CellTransferable([withOwnMerges(this.area)]);
    return commonAxis(areas) ? new CellTransferable(commonAxis(areas) === "rows" ? this.shownAreas : areas) : null;
  }

  insertTransferable(source: Transferable | null, options?: PasteOptions): void {
    if (!source) illegalArgument("There is nothing to insert.");
    const pasted =
      source instanceof CellTransferable
        ? this.areas.map((area) => pasteCells(source, area, options))
        : [pasteText(source, this.cursor)];
    if (pasted.every((area) => area !== undefined)) this.mark(pasted);
  }

  /** Each sheet's part starts with the column and row of its cursor, which is how macros find the active cell. */
  getViewData(): string {
    const { sheets } = this.document.model;
    const views = sheets.map(({ view: { cursor, split, firstColumn, firstRow } }) => {
      const [columns, rows] = [split?.columns ?? 0, split?.rows ?? 0];
      const modes = [columns, rows].flatMap((count) => [count === 0 ? 0 : split?.isFrozen ? 2 : 1, count]);
      const fields = [cursor.column, cursor.row, modes[0], modes[2], modes[1], modes[3], columns ? 3 : 2];
      return [...fields, firstColumn, columns, 0, firstRow].join(cursor.row > 8191 ? "+" : "/");
    });
    return [`${this.$getProperty("ZoomValue") as number}/60/0`, this.sheet.index, "tw:270", ...views].join(";");
  }

  restoreViewData(data: UnoValue): void {
    const [, active, , ...views] = typeof data === "string" ? data.split(";") : [];
    const { sheets } = this.document.model;
    views.slice(0, sheets.length).forEach((view, index) => {
      const [column = 0, row = 0] = view.split(/[/+]/).map((field) => Math.max(parseInt(field) || 0, 0));
      sheets[index]!.view.cursor = { column: Math.min(column, MAX_COLUMN), row: Math.min(row, MAX_ROW) };
    });
    this.activate(sheets[Number(active)] ?? this.sheet);
  }

  hasFrozenPanes(): boolean {
    return this.sheet.view.split?.isFrozen ?? false;
  }

  freezeAtPosition(columns: number, rows: number): void {
    const split = { columns: Math.max(columns, 0), rows: Math.max(rows, 0), isFrozen: true };
    this.sheet.view.split = split.columns + split.rows > 0 ? split : undefined;
  }

  getIsWindowSplit(): boolean {
    return this.sheet.view.split?.isFrozen === false;
  }

  /** In pixels, of which there are 96 to the inch. */
  splitAtPosition(x: number, y: number): void {
    const countWithin = (lines: Sheet["rows"], pixels: number): number => {
      let count = 0;
      while (count < 1000 && lines.extent(0, count) <= pixels * 15) count++;
      return count;
    };
    const split = {
      columns: countWithin(this.sheet.columns, x),
      rows: countWithin(this.sheet.rows, y),
      isFrozen: false,
    };
    this.sheet.view.split = x > 0 || y > 0 ? split : undefined;
  }

  getSplitColumn(): number {
    return this.sheet.view.split?.columns ?? 0;
  }

  getSplitRow(): number {
    return this.sheet.view.split?.rows ?? 0;
  }

  getFirstVisibleColumn(): number {
    return Math.max(this.sheet.view.firstColumn, this.getSplitColumn());
  }

  setFirstVisibleColumn(column: number): void {
    this.sheet.view.firstColumn = Math.min(Math.max(column, 0), MAX_COLUMN);
  }

  getFirstVisibleRow(): number {
    return Math.max(this.sheet.view.firstRow, this.getSplitRow());
  }

  setFirstVisibleRow(row: number): void {
    this.sheet.view.firstRow = Math.min(Math.max(row, 0), MAX_ROW);
  }

  getVisibleRange(): RangeAddress {
    return rangeAddress(this.visibleArea());
  }

  getReferredCells(): UnoObject {
    return this.document.range(this.visibleArea());
  }

  private visibleArea(): SheetArea {
    const [left, top] = [this.getFirstVisibleColumn(), this.getFirstVisibleRow()];
    const [right, bottom] = [
      Math.min(left + VISIBLE.columns - 1, MAX_COLUMN),
      Math.min(top + VISIBLE.rows - 1, MAX_ROW),
    ];
    return { sheet: this.sheet, left, top, right, bottom };
  }

  /** The number of panes. */
  getCount(): number {
    return (this.getSplitColumn() > 0 ? 2 : 1) * (this.getSplitRow() > 0 ? 2 : 1);
  }

  /** The panes scroll as one. */
  getByIndex(index: number): this {
    checkIndex(index, this.getCount());
    return this;
  }

  addActivationEventListener(listener: object | null): void {
    this.$listeners("activation").add(listener);
  }

  removeActivationEventListener(listener: object | null): void {
    this.$listeners("activation").remove(listener);
  }

  // No window is shown, so there is never a click to handle.
  addEnhancedMouseClickHandler(): void {}
  removeEnhancedMouseClickHandler(): void {}

  protected override $readProperty(property: Property): UnoValue {
    return readViewSetting(this.sheet, property);
  }

  protected override $writeProperty(property: Property, value: UnoValue): void {
    writeViewSetting(this.document.model, property, value as number | boolean);
  }
}
