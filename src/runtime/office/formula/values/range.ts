import { FormulaCell } from "../cell.ts";
import type { Area, CellContent, FormulaSheet } from "../workbook.ts";
import type { Grid, Scalar, Visitor } from "./value.ts";

export interface ResultSource {
  /** Computes the cell if it is out of date. */
  read(cell: FormulaCell): Scalar;
}

/** The value of a reference. */
export class Range implements Grid, Area {
  readonly sheet: FormulaSheet;
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly rows: number;
  readonly columns: number;
  private readonly results: ResultSource;

  constructor({ sheet, left, top, right, bottom }: Area, results: ResultSource) {
    this.sheet = sheet;
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
    this.rows = bottom - top + 1;
    this.columns = right - left + 1;
    this.results = results;
  }

  get isCell(): boolean {
    return this.rows === 1 && this.columns === 1;
  }

  /** How many of its columns may have content. */
  get usedColumns(): number {
    return Math.max(0, Math.min(this.columns, this.sheet.columnCount - this.left));
  }

  get distinctRows(): number {
    let lastRow = this.top - 1;
    for (let column = this.usedColumns - 1; column >= 0; column--) {
      lastRow = Math.max(lastRow, this.sheet.lastRow(this.left + column));
    }
    return Math.min(this.rows, lastRow - this.top + 2);
  }

  contentAt(row: number, column: number): CellContent | undefined {
    return this.sheet.contentAt(this.left + column, this.top + row);
  }

  at(row: number, column: number): Scalar {
    const content = this.contentAt(row, column);
    return typeof content === "object" ? this.resolve(content) : (content ?? null);
  }

  forEach(visit: Visitor): void {
    const { sheet, left, top, bottom, usedColumns } = this;
    for (let column = 0; column < usedColumns; column++) {
      sheet.forEachInColumn(left + column, top, bottom, (content, row) => {
        visit(typeof content === "object" ? (this.resolve(content) ?? 0) : content, row - top, column);
      });
    }
  }

  part(row: number, column: number, rows: number, columns: number): Range {
    const top = this.top + row;
    const left = this.left + column;
    return new Range({ sheet: this.sheet, left, top, right: left + columns - 1, bottom: top + rows - 1 }, this.results);
  }

  private resolve(content: Exclude<CellContent, number | string>): Scalar {
    return content instanceof FormulaCell ? this.results.read(content) : content.plainText;
  }
}

/** A union of ranges, or one range on several sheets. */
export class RangeList {
  readonly ranges: readonly Range[];

  constructor(ranges: readonly Range[]) {
    this.ranges = ranges;
  }
}
