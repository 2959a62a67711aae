import { FormulaCell } from "./cell.ts";
import { FormulaError } from "./errors.ts";
import type { Formula } from "./syntax/formula.ts";
import type { Scalar } from "./values/value.ts";
import type { CellContent, CellFormat, FormulaSheet } from "./workbook.ts";

const NO_FORMULA: Formula = { template: { id: 0, tokens: [], traits: 0, tree: undefined }, references: [] };

/** A sheet of fixed values, for an argument that is given without a document. */
export class ScratchSheet implements FormulaSheet {
  readonly name = "Sheet1";
  readonly columnCount: number;
  private readonly rows: readonly (readonly Scalar[])[];

  constructor(rows: readonly (readonly Scalar[])[]) {
    this.rows = rows;
    this.columnCount = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  }

  lastRow(): number {
    return this.rows.length - 1;
  }

  contentAt(column: number, row: number): CellContent | undefined {
    const value = this.rows[row]?.[column] ?? undefined;
    if (!(value instanceof FormulaError)) return value;
    // Only a formula cell can hold an error.
    const cell = new FormulaCell(NO_FORMULA, this, column, row);
    cell.result = value;
    cell.state = "clean";
    return cell;
  }

  forEachInColumn(
    column: number,
    top: number,
    bottom: number,
    visit: (content: CellContent, row: number) => void,
  ): void {
    for (let row = top; row <= Math.min(bottom, this.lastRow()); row++) {
      const content = this.contentAt(column, row);
      if (content !== undefined) visit(content, row);
    }
  }

  formatAt(): CellFormat {
    return { category: "number" };
  }

  adoptFormat(): void {
    // Nothing shows these cells.
  }

  isRowHidden(): boolean {
    return false;
  }

  isRowFiltered(): boolean {
    return false;
  }
}
