import type { FormulaError } from "../errors.ts";
import type { Matrix } from "./matrix.ts";
import type { Range, RangeList } from "./range.ts";

/** `null` is an empty cell. */
export type Plain = number | string | null;
export type Scalar = Plain | FormulaError;
export type Value = Scalar | Matrix | Range | RangeList;
/** Undefined where the argument was left empty. */
export type Argument = Value | undefined;

export type Visitor = (value: number | string | FormulaError, row: number, column: number) => void;

/** What ranges and matrices have in common. Rows and columns count from the grid's own corner. */
export interface Grid {
  readonly rows: number;
  readonly columns: number;
  /** The last of this many rows repeats to the end, which keeps whole columns cheap. */
  readonly distinctRows: number;
  at(row: number, column: number): Scalar;
  /** Visits what is not empty, column by column. */
  forEach(visit: Visitor): void;
  part(row: number, column: number, rows: number, columns: number): Matrix | Range;
}
