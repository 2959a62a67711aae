import { illegalArgument, type UnoDescription } from "../../../uno/kit.ts";
import { FormulaCell, MAX_COLUMN, MAX_ROW } from "../../formula/index.ts";
import { withMerges } from "../editing/formatting.ts";
import { wholeLines } from "../editing/rearrange.ts";
import { boundingBox, cellRectangle, isOnSheet, translated } from "../model/geometry.ts";
import type { SheetArea } from "../model/sheet.ts";
import { currentRegion, trimmed, usedArea } from "../model/used-area.ts";
import { RANGE_SERVICES, RangeBase } from "./range-base.ts";

/** The block of data that an area lies in, without the empty cells that the area itself brought. */
function dataAround(area: SheetArea): SheetArea {
  return trimmed(currentRegion(area));
}

export class CellCursor extends RangeBase {
  static override readonly uno: UnoDescription = {
    implementation: "ScCellCursorObj",
    services: ["sheet.SheetCellCursor", "table.CellCursor", ...RANGE_SERVICES],
    interfaces: ["sheet.XSheetCellCursor", "sheet.XUsedAreaCursor", "table.XCellCursor"],
  };

  collapseToCurrentRegion(): void {
    this.hold(currentRegion(this.area));
  }

  collapseToCurrentArray(): void {
    const { sheet, left, top } = this.area;
    const content = sheet.contentAt(left, top);
    const array = content instanceof FormulaCell && this.workbook.engine.arrayAreaOf(content);
    if (array) this.hold(sheet.area(array));
  }

  collapseToMergedArea(): void {
    this.hold(withMerges(this.area));
  }

  expandToEntireColumns(): void {
    this.hold(wholeLines(this.area, "columns"));
  }

  expandToEntireRows(): void {
    this.hold(wholeLines(this.area, "rows"));
  }

  collapseToSize(columns: number, rows: number): void {
    const { area } = this;
    if (columns < 1 || rows < 1) illegalArgument("A cursor covers at least one cell.");
    this.hold({
      ...area,
      right: Math.min(area.left + columns - 1, MAX_COLUMN),
      bottom: Math.min(area.top + rows - 1, MAX_ROW),
    });
  }

  gotoStartOfUsedArea(expands: boolean): void {
    const { left, top } = usedArea(this.area.sheet);
    this.goTo(left, top, expands && cellRectangle(this.area.right, this.area.bottom));
  }

  gotoEndOfUsedArea(expands: boolean): void {
    const { right, bottom } = usedArea(this.area.sheet);
    this.goTo(right, bottom, expands && cellRectangle(this.area.left, this.area.top));
  }

  gotoStart(): void {
    const { left, top } = dataAround(this.area);
    this.goTo(left, top);
  }

  gotoEnd(): void {
    const { right, bottom } = dataAround(this.area);
    this.goTo(right, bottom);
  }

  gotoNext(): void {
    this.goTo(Math.min(this.area.left + 1, MAX_COLUMN), this.area.top);
  }

  gotoPrevious(): void {
    this.goTo(Math.max(this.area.left - 1, 0), this.area.top);
  }

  /** It stays if it would leave the sheet. */
  gotoOffset(across: number, down: number): void {
    const moved = translated(this.area, across, down);
    if (isOnSheet(moved)) this.hold(moved);
  }

  private goTo(column: number, row: number, kept: false | ReturnType<typeof cellRectangle> = false): void {
    const cell = this.area.sheet.area(cellRectangle(column, row));
    this.hold(kept ? boundingBox(cell, kept) : cell);
  }
}
