/** Cuts a sheet into the runs of rows and of columns that are alike, so that a writer's work follows the contents. */
import { MAX_COLUMN, MAX_ROW, type Rectangle } from "../../office/formula/index.ts";
import { type Axis, limitOf, spanOf, WHOLE_SHEET } from "../../office/sheet/model/geometry.ts";
import { DEFAULT_LINES } from "../../office/sheet/model/lines.ts";
import type { Sheet } from "../../office/sheet/model/sheet.ts";
import { NO_FORMAT } from "../../office/text/model/format.ts";

export interface Span {
  readonly from: number;
  readonly to: number;
}

/** The places at which a new run starts. */
class Cuts {
  private readonly starts: Uint8Array;
  /** The last index that has anything. */
  private last = 0;

  constructor(axis: Axis) {
    this.starts = new Uint8Array(limitOf(axis) + 2);
  }

  around(from: number, to: number): void {
    this.starts[from] = this.starts[to + 1] = 1;
    if (to > this.last) this.last = to;
  }

  *spans(): Generator<Span> {
    for (let from = 0; from <= this.last;) {
      const next = this.starts.indexOf(1, from + 1);
      const to = next < 0 ? this.last : Math.min(next - 1, this.last);
      yield { from, to };
      from = to + 1;
    }
  }
}

export class SheetSpans {
  /** From the first column to the last that has anything. */
  readonly columns: readonly Span[];
  private readonly cuts: Readonly<Record<Axis, Cuts>> = { rows: new Cuts("rows"), columns: new Cuts("columns") };
  private readonly mergesByTop: Rectangle[];
  private openMerges: Rectangle[] = [];

  /** `cells` are further single cells that need an element of their own. */
  constructor(sheet: Sheet, cells: Iterable<readonly [column: number, row: number]> = []) {
    for (const grid of [sheet.cells, sheet.annotations, sheet.foreignCells]) {
      grid.forEach(WHOLE_SHEET, (_item, column, row) => this.cutCell(column, row));
    }
    for (const [column, row] of cells) this.cutCell(column, row);
    for (const block of sheet.formats.blocks()) if (block.format !== NO_FORMAT) this.cutArea(block);
    for (const merge of sheet.merges.list()) {
      this.cutArea(merge);
      this.cutCell(merge.left, merge.top);
    }
    this.cutLines(sheet, "rows", sheet.print.titleRows);
    this.cutLines(sheet, "columns", sheet.print.titleColumns);
    this.columns = [...this.cuts.columns.spans()];
    this.mergesByTop = sheet.merges.list().sort((one, other) => other.top - one.top);
  }

  rows(): Iterable<Span> {
    return this.cuts.rows.spans();
  }

  /** The merged areas that reach into a row. Rows must be asked for from the top down. */
  mergesIn(row: number): readonly Rectangle[] {
    if (this.openMerges.length > 0) this.openMerges = this.openMerges.filter(({ bottom }) => bottom >= row);
    while ((this.mergesByTop.at(-1)?.top ?? Infinity) <= row) this.openMerges.push(this.mergesByTop.pop()!);
    return this.openMerges;
  }

  private cutCell(column: number, row: number): void {
    this.cuts.columns.around(column, column);
    this.cuts.rows.around(row, row);
  }

  private cutArea({ left, top, right, bottom }: Rectangle): void {
    this.cuts.columns.around(left, Math.min(right, MAX_COLUMN));
    this.cuts.rows.around(top, Math.min(bottom, MAX_ROW));
  }

  private cutLines(sheet: Sheet, axis: Axis, titles: Rectangle | undefined): void {
    const cuts = this.cuts[axis];
    for (const { from, to, value } of sheet[axis].slice()) {
      const isPlain = value.size === DEFAULT_LINES[axis].size && !value.isHidden && !value.hasBreak && !value.foreign;
      if (!isPlain || (axis === "rows" && !value.isOptimal)) cuts.around(from, to);
    }
    for (const { from, to } of sheet[axis].groups) cuts.around(from, to);
    if (titles) cuts.around(...spanOf(titles, axis));
  }
}
