import { MAX_COLUMN, MAX_ROW, type Rectangle } from "../../formula/address.ts";
import { type Format, NO_FORMAT } from "../../text/model/format.ts";
import { type Axis, heightOf, WHOLE_SHEET, widthOf } from "./geometry.ts";
import { type Run, Runs } from "./runs.ts";

/** Cells of one format. */
export interface FormatBlock extends Rectangle {
  readonly format: Format;
}

function isSameRuns(one: readonly Run<Format>[], other: readonly Run<Format>[]): boolean {
  const isSame = ({ to, value }: Run<Format>, index: number): boolean =>
    to === other[index]!.to && value === other[index]!.value;
  return one.length === other.length && one.every(isSame);
}

/** The direct format of every cell of a sheet. The formats must come from the workbook's `FormatPool`. */
export class FormatGrid {
  private readonly columns: Runs<Format>[] = [];
  /** Stands for all the columns after those. */
  private readonly rest = new Runs(MAX_ROW, NO_FORMAT);

  /** All columns from this one on are formatted alike. */
  get columnCount(): number {
    return this.columns.length;
  }

  /** For reading only. */
  column(column: number): Runs<Format> {
    return column < this.columns.length ? this.columns[column]! : this.rest;
  }

  get(column: number, row: number): Format {
    return this.column(column).get(row);
  }

  set(area: Rectangle, format: Format): void {
    for (const runs of this.columnsToChange(area)) runs.set(area.top, area.bottom, format);
  }

  update(area: Rectangle, change: (format: Format) => Format): void {
    for (const runs of this.columnsToChange(area)) runs.update(area.top, area.bottom, change);
  }

  /** Covers the area, column by column. Neighbouring columns that are formatted alike share their blocks. */
  blocks({ left, top, right, bottom } = WHOLE_SHEET): FormatBlock[] {
    const strips: { left: number; right: number; runs: Run<Format>[] }[] = [];
    for (let column = left; column <= right; column++) {
      const runs = this.column(column).slice(top, bottom);
      const last = strips.at(-1);
      const strip = last && isSameRuns(last.runs, runs) ? last : { left: column, right: column, runs };
      if (strip !== last) strips.push(strip);
      strip.right = column = column < this.columns.length ? column : right;
    }
    return strips.flatMap((strip) =>
      strip.runs.map((run) => ({
        left: strip.left,
        top: run.from,
        right: strip.right,
        bottom: run.to,
        format: run.value,
      })),
    );
  }

  /** What is put beyond the edge is lost. */
  put(blocks: readonly FormatBlock[], across: number, down: number): void {
    for (const block of blocks) {
      const [left, right] = [block.left + across, Math.min(block.right + across, MAX_COLUMN)];
      const [top, bottom] = [block.top + down, Math.min(block.bottom + down, MAX_ROW)];
      if (left <= right && top <= bottom) this.set({ left, top, right, bottom }, block.format);
    }
  }

  /** New cells are formatted as those before them. */
  insert(area: Rectangle, axis: Axis): void {
    if (axis === "rows") {
      for (const runs of this.columnsToChange(area)) {
        runs.insert(area.top, heightOf(area), runs.get(Math.max(area.top - 1, 0)));
      }
      return;
    }
    this.put(this.blocks({ ...area, right: MAX_COLUMN }), widthOf(area), 0);
    if (area.left === 0) return this.set(area, NO_FORMAT);
    for (const { top, bottom, format } of this.blocks({ ...area, left: area.left - 1, right: area.left - 1 })) {
      this.set({ ...area, top, bottom }, format);
    }
  }

  remove(area: Rectangle, axis: Axis): void {
    if (axis === "rows") {
      for (const runs of this.columnsToChange(area)) runs.remove(area.top, heightOf(area), runs.get(MAX_ROW));
    } else if (area.right === MAX_COLUMN) {
      this.set(area, NO_FORMAT);
    } else {
      const following = this.blocks({ ...area, left: area.right + 1, right: MAX_COLUMN });
      const reaching = (right: number): number => (right === MAX_COLUMN ? right + widthOf(area) : right);
      this.put(
        following.map((block) => ({ ...block, right: reaching(block.right) })),
        -widthOf(area),
        0,
      );
    }
  }

  private columnsToChange({ left, right }: Rectangle): Runs<Format>[] {
    const { columns, rest } = this;
    const reachesEdge = right === MAX_COLUMN;
    while (columns.length < (reachesEdge ? left : right + 1)) columns.push(rest.clone());
    return reachesEdge ? [...columns.slice(left), rest] : columns.slice(left, right + 1);
  }
}
