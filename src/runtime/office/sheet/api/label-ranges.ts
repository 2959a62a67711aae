/** A document's `ColumnLabelRanges` and `RowLabelRanges`. */
import { IndexAccess, runtimeException, type UnoDescription, UnoObject, type UnoValue } from "../../../uno/kit.ts";
import type { Axis } from "../model/geometry.ts";
import type { LabelRange } from "../model/label-range.ts";
import type { Workbook } from "../model/workbook.ts";
import { areaOf, type RangeAddress, rangeAddress } from "./addresses.ts";

function announce(workbook: Workbook): void {
  workbook.engine.settingsChanged();
  workbook.changed();
}

class LabelRangeObject extends UnoObject {
  static override readonly uno: UnoDescription = { implementation: "ScLabelRangeObj", services: ["sheet.LabelRange"] };
  private readonly range: LabelRange;

  constructor(range: LabelRange) {
    super();
    this.range = range;
  }

  getLabelArea(): RangeAddress {
    return rangeAddress(this.range.labels);
  }

  setLabelArea(address: RangeAddress): void {
    this.change("labels", address);
  }

  getDataArea(): RangeAddress {
    return rangeAddress(this.range.data);
  }

  setDataArea(address: RangeAddress): void {
    this.change("data", address);
  }

  private change(part: "labels" | "data", address: RangeAddress): void {
    const { workbook } = this.range.data.sheet;
    this.range[part] = areaOf(workbook, address);
    announce(workbook);
  }
}

export class LabelRanges extends IndexAccess {
  static override readonly uno: UnoDescription = {
    implementation: "ScLabelRangesObj",
    services: ["sheet.LabelRanges"],
  };
  private readonly workbook: Workbook;
  private readonly axis: Axis;

  constructor(workbook: Workbook, axis: Axis) {
    super();
    this.workbook = workbook;
    this.axis = axis;
  }

  private get ranges(): LabelRange[] {
    return this.workbook.labelRanges.filter(({ axis }) => axis === this.axis);
  }

  getCount(): number {
    return this.ranges.length;
  }

  protected elementAt(index: number): UnoValue {
    return new LabelRangeObject(this.ranges[index]!);
  }

  addNew(labels: RangeAddress, data: RangeAddress): void {
    const { workbook, axis } = this;
    workbook.labelRanges.push({ axis, labels: areaOf(workbook, labels), data: areaOf(workbook, data) });
    announce(workbook);
  }

  removeByIndex(index: number): void {
    const { workbook } = this;
    const removed = this.ranges[index] ?? runtimeException(`No label range has the index ${index}.`);
    workbook.labelRanges = workbook.labelRanges.filter((range) => range !== removed);
    announce(workbook);
  }
}
