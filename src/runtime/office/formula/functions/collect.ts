/** Gathers the values of arguments that may be numbers, ranges or arrays. */
import { ensure, ERROR, fail, FormulaError } from "../errors.ts";
import type { Evaluation } from "../evaluation/evaluation.ts";
import { inherited } from "../evaluation/formats.ts";
import { isGrid, plain } from "../values/convert.ts";
import { MAX_ELEMENTS } from "../values/matrix.ts";
import { Range, RangeList } from "../values/range.ts";
import type { Argument, Grid, Scalar } from "../values/value.ts";

/** Visits all that is not empty. `isDirect` tells a value given as such from one in a range or an array. */
export function forEachValue(
  args: readonly Argument[],
  visit: (value: number | string | FormulaError, isDirect: boolean) => void,
): void {
  const visitElement = (value: number | string | FormulaError): void => visit(value, false);
  for (const argument of args) {
    if (argument instanceof RangeList) for (const range of argument.ranges) range.forEach(visitElement);
    else if (isGrid(argument)) argument.forEach(visitElement);
    else if (argument !== null) visit(argument ?? 0, true);
  }
}

/** Text in a range is skipped, and text given as such is an error. */
export function forEachNumber(args: readonly Argument[], visit: (value: number) => void, textError?: number): void {
  forEachValue(args, (value, isDirect) => {
    if (typeof value === "number") visit(value);
    else if (value instanceof FormulaError) throw value;
    else if (isDirect) fail(textError ?? ERROR.value);
  });
}

export function numbersOf(args: readonly Argument[], textError: number = ERROR.parameterList): number[] {
  const numbers: number[] = [];
  forEachNumber(args, (value) => numbers.push(value), textError);
  return numbers;
}

/** For the functions that end in A, which count text as 0. */
export function numbersAndTextsOf(args: readonly Argument[]): number[] {
  const numbers: number[] = [];
  forEachValue(args, (value) => numbers.push(typeof value === "string" ? 0 : (plain(value) as number)));
  return numbers;
}

export const ascending = (numbers: readonly number[]): number[] => Array.from(Float64Array.from(numbers).sort());

/** Row by row, empty cells too. */
export function elementsOf(grid: Grid, rows = grid.rows): Scalar[] {
  ensure(rows * grid.columns <= MAX_ELEMENTS, ERROR.matrixSize);
  const elements: Scalar[] = [];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < grid.columns; column++) elements.push(grid.at(row, column));
  }
  return elements;
}

export function ensureSameSize(first: Grid, second: Grid, code: number = ERROR.illegalArgument): void {
  ensure(first.rows === second.rows && first.columns === second.columns, code);
}

/** The places where both grids hold a number. */
export function pairsOf(first: Grid, second: Grid, sizeError?: number): [first: number, second: number][] {
  ensureSameSize(first, second, sizeError);
  const pairs: [number, number][] = [];
  first.forEach((value, row, column) => {
    const [own, other] = [plain(value), plain(second.at(row, column))];
    if (typeof own === "number" && typeof other === "number") pairs.push([own, other]);
  });
  return pairs;
}

/** A sum or an extreme suggests the format of the first number in its first argument. */
export function suggestFormatOf(args: readonly Argument[], context: Evaluation): void {
  context.format = undefined;
  if (!context.tracksFormat) return;
  const [range] = args;
  if (!(range instanceof Range)) return;
  const rows = range.distinctRows;
  for (let column = 0; column < range.usedColumns; column++) {
    for (let row = 0; row < rows; row++) {
      if (typeof range.at(row, column) !== "number") continue;
      const format = range.sheet.formatAt(range.left + column, range.top + row);
      context.format = format.category === "boolean" ? undefined : inherited(format);
      return;
    }
  }
}
