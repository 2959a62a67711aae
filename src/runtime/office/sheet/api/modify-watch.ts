/** Tells ranges' modify listeners of edits, and of formulas whose inputs have changed. */
import { FormulaCell, overlaps } from "../../formula/index.ts";
import type { SheetArea } from "../model/sheet.ts";
import type { Workbook, WorkbookObserver } from "../model/workbook.ts";
import { cellAt } from "./addresses.ts";
import type { RangesBase } from "./ranges-base.ts";

export class ModifyWatch implements WorkbookObserver {
  private readonly workbook: Workbook;
  private readonly ranges = new Set<RangesBase>();
  private readonly notified = new Set<RangesBase>();
  private outdated: SheetArea[] = [];

  constructor(workbook: Workbook) {
    this.workbook = workbook;
    workbook.observers.add(this);
    workbook.engine.onDirty = (cell) => {
      if (this.ranges.size > 0) this.outdated.push(cellAt(cell));
    };
  }

  add(range: RangesBase): void {
    this.ranges.add(range);
    this.compute(range);
  }

  remove(range: RangesBase): void {
    this.ranges.delete(range);
  }

  edited(areas: readonly SheetArea[]): void {
    for (const range of this.ranges) this.compute(range);
    const changed = [...areas, ...this.outdated.splice(0)];
    const isChanged = (area: SheetArea): boolean =>
      changed.some((other) => other.sheet === area.sheet && overlaps(other, area));
    for (const range of [...this.ranges]) {
      // A listener that writes to its own range is not called again for that.
      if (this.notified.has(range) || !range.areas.some(isChanged)) continue;
      this.notified.add(range);
      try {
        range.$listeners("modify").notify("modified", { Source: range });
      } finally {
        this.notified.delete(range);
      }
    }
  }

  /** The engine reports only formulas that were up to date. */
  private compute({ areas }: RangesBase): void {
    for (const area of areas) {
      area.sheet.cells.forEach(
        area,
        (content) => content instanceof FormulaCell && this.workbook.engine.resultToStore(content),
      );
    }
  }
}
