import { ensure, ERROR } from "../errors.ts";
import type { Grid, Scalar, Visitor } from "./value.ts";

/** An array with more elements is Err:538. */
export const MAX_ELEMENTS = 2 ** 25;

export class Matrix implements Grid {
  readonly rows: number;
  readonly columns: number;
  readonly distinctRows: number;
  /** The distinct rows, one after the other. */
  private readonly values: Scalar[] = [];

  constructor(rows: number, columns: number, element: (row: number, column: number) => Scalar, distinctRows = rows) {
    ensure(rows * columns <= MAX_ELEMENTS, ERROR.matrixSize);
    this.rows = rows;
    this.columns = columns;
    this.distinctRows = Math.min(rows, distinctRows);
    for (let row = 0; row < this.distinctRows; row++) {
      for (let column = 0; column < columns; column++) this.values.push(element(row, column));
    }
  }

  static ofRows(rows: readonly (readonly Scalar[])[]): Matrix {
    return new Matrix(rows.length, rows[0]?.length ?? 0, (row, column) => rows[row]![column] ?? null);
  }

  static ofColumn(values: readonly Scalar[]): Matrix {
    return new Matrix(values.length, 1, (row) => values[row] ?? null);
  }

  at(row: number, column: number): Scalar {
    return this.values[Math.min(row, this.distinctRows - 1) * this.columns + column] ?? null;
  }

  forEach(visit: Visitor): void {
    for (let column = 0; column < this.columns; column++) {
      const end = this.at(this.rows - 1, column) === null ? this.distinctRows : this.rows;
      for (let row = 0; row < end; row++) {
        const value = this.at(row, column);
        if (value !== null) visit(value, row, column);
      }
    }
  }

  part(top: number, left: number, rows: number, columns: number): Matrix {
    const distinctRows = Math.max(1, this.distinctRows - top);
    return new Matrix(rows, columns, (row, column) => this.at(top + row, left + column), distinctRows);
  }
}
