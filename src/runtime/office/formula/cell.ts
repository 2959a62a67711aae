import type { FormulaError } from "./errors.ts";
import { areaOf } from "./references/reference.ts";
import type { Formula } from "./syntax/formula.ts";
import type { Matrix } from "./values/matrix.ts";
import type { FormulaSheet } from "./workbook.ts";

/** Truth is 1 or 0. `null` comes from a reference to an empty cell, and shows as 0. */
export type CellResult = number | string | FormulaError | null;

/** The size of an array formula, which its top left cell keeps. */
export interface ArrayBlock {
  readonly columns: number;
  readonly rows: number;
  result?: Matrix;
}

/** A workbook stores these and asks the engine about them. Only the engine makes or changes one. */
export class FormulaCell {
  /** Shared by the cells whose formulas are the same relatively. */
  formula: Formula;
  sheet: FormulaSheet;
  column: number;
  row: number;
  /** The last result, which may be out of date: ask `FormulaEngine.resultOf`. */
  result: CellResult = null;
  /** Whether a result of `null` shows as an empty text, as it does for an empty cell that a lookup or an array gives. */
  showsNothing = false;
  state: "dirty" | "running" | "clean" = "dirty";
  /** True until it is first computed, which is when it offers its sheet a number format. */
  isNew = true;
  /** The other cells of an array formula are members, whose formula is a reference to the top left one. */
  array: ArrayBlock | "member" | undefined = undefined;
  /** Its place in the engine's list of cells; -1 while it is in no sheet. */
  slot = -1;

  constructor(formula: Formula, sheet: FormulaSheet, column: number, row: number) {
    this.formula = formula;
    this.sheet = sheet;
    this.column = column;
    this.row = row;
  }
}

/** The top left cell of the array formula that a member belongs to. */
export function cornerOf(member: FormulaCell): (FormulaCell & { array: ArrayBlock }) | undefined {
  const area = areaOf(member.formula.references[0]!, member);
  const corner = area?.sheet.contentAt(area.left, area.top);
  const isCorner = corner instanceof FormulaCell && typeof corner.array === "object";
  return isCorner ? (corner as FormulaCell & { array: ArrayBlock }) : undefined;
}
