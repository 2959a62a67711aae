/** The part of a sheet's object that deals with printing and the outline. */

import * as outline from "../editing/outline.ts";
import type { Rectangle } from "../../formula/index.ts";
import { editFields } from "../editing/recording.ts";
import { changeLines } from "../editing/sizes.ts";
import { type Axis, cellRectangle } from "../model/geometry.ts";
import { pageBreaks } from "../model/page-breaks.ts";
import type { PrintSettings, Sheet } from "../model/sheet.ts";
import { areaOf, rangeAddress, type RangeAddress } from "./addresses.ts";
import { RangeBase } from "./range-base.ts";

/** For `com.sun.star.table.TableOrientation`. */
const axisOf = (orientation: number): Axis => (orientation === 0 ? "columns" : "rows");

export abstract class SheetLayout extends RangeBase {
  abstract get sheet(): Sheet;

  change(values: Partial<Sheet>): void {
    editFields(this.workbook, "Sheet properties", this.sheet, values);
  }

  changePrint(values: Partial<PrintSettings>): void {
    this.change({ print: { ...this.sheet.print, ...values } });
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
