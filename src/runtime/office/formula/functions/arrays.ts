/** Linear algebra and regression. */
import { ensure, ERROR, errorValue, fail } from "../errors.ts";
import { finite } from "../evaluation/operators.ts";
import { Sum, sumOf } from "../values/arithmetic.ts";
import { plain } from "../values/convert.ts";
import { Matrix } from "../values/matrix.ts";
import type { Grid, Scalar } from "../values/value.ts";
import { elementsOf, ensureSameSize } from "./collect.ts";
import { define, type FunctionDefinition, type FunctionGroup } from "./definition.ts";
import { mean } from "./statistics.ts";

type Rows = number[][];

/** Work that grows with the cube of the size stops at this many steps, with Err:538. */
const MAX_STEPS = 2 ** 30;

const dot = (first: readonly number[], second: readonly number[]): number =>
  sumOf(first, (value, index) => value * second[index]!);
const transposed = (rows: Rows): Rows => rows[0]!.map((_, column) => rows.map((row) => row[column]!));

function rowsOf(grid: Grid, textError: number = ERROR.value): Rows {
  const numbers = elementsOf(grid).map((value) =>
    typeof plain(value) === "number" ? (value as number) : fail(textError),
  );
  return Array.from({ length: grid.rows }, (_, row) => numbers.slice(row * grid.columns, (row + 1) * grid.columns));
}

/** By Gauss-Jordan elimination. A singular matrix has no inverse. */
function eliminate(square: Rows): { determinant: number; inverse?: Rows } {
  const size = square.length;
  ensure(square[0]!.length === size);
  ensure(size ** 3 <= MAX_STEPS, ERROR.matrixSize);
  const rows = square.map((row, index) => [...row, ...row.map((_, column) => Number(column === index))]);
  const noise = square.map((row) => Math.max(...row.map(Math.abs)) * 2 ** -50);
  let determinant = 1;
  for (let step = 0; step < size; step++) {
    let best = step;
    for (let row = step + 1; row < size; row++)
      if (Math.abs(rows[row]![step]!) > Math.abs(rows[best]![step]!)) best = row;
    const pivot = rows[best]![step]!;
    if (Math.abs(pivot) <= noise[best]!) return { determinant: 0 };
    const pivotRow = rows[best]!.map((value) => value / pivot);
    [rows[best], noise[best]] = [rows[step]!, noise[step]!];
    determinant *= best === step ? pivot : -pivot;
    rows.forEach((row, index) => {
      rows[index] = index === step ? pivotRow : row.map((value, column) => value - row[step]! * pivotRow[column]!);
    });
  }
  return { determinant, inverse: rows.map((row) => row.slice(size)) };
}

function sumOfProducts(grids: readonly Grid[]): number {
  const { rows, columns } = grids[0]!;
  for (const grid of grids) ensureSameSize(grid, grids[0]!, ERROR.value);
  const distinctRows = Math.max(...grids.map((grid) => grid.distinctRows));
  const sum = new Sum();
  for (let row = 0; row < distinctRows; row++) {
    const repeats = row === distinctRows - 1 ? rows - row : 1;
    for (let column = 0; column < columns; column++) {
      let product = repeats;
      for (const grid of grids) {
        const value = plain(grid.at(row, column));
        product *= typeof value === "number" ? value : 0;
      }
      sum.add(product);
    }
  }
  return sum.total;
}

/** A least-squares fit of y to one or more variables. */
class Regression {
  readonly slopes: number[];
  readonly intercept: number;
  /** Whether each row of the known x is an observation, each column, or each element. */
  readonly layout: "rows" | "columns" | "elements";
  private readonly ys: number[];
  private readonly observations: Rows;
  private readonly means: number[];
  private readonly inverse: Rows;
  private readonly hasConstant: boolean;

  constructor(knownY: Grid, knownX: Grid, hasConstant: boolean, isExponential: boolean) {
    const ys = rowsOf(knownY, ERROR.illegalArgument).flat();
    ensure(!isExponential || ys.every((y) => y > 0));
    const isSimple = knownX.rows === knownY.rows && knownX.columns === knownY.columns;
    this.layout = isSimple ? "elements" : knownY.columns === 1 ? "rows" : "columns";
    this.ys = isExponential ? ys.map(Math.log) : ys;
    this.observations = this.observationsIn(knownX);
    this.hasConstant = hasConstant;
    ensure(this.observations.length === ys.length && this.observations[0]!.length + Number(hasConstant) <= ys.length);
    const variables = transposed(this.observations);
    this.means = variables.map((values) => (hasConstant ? mean(values) : 0));
    const meanY = hasConstant ? mean(this.ys) : 0;
    const centred = variables.map((values, index) => values.map((value) => value - this.means[index]!));
    const centredY = this.ys.map((y) => y - meanY);
    this.inverse =
      eliminate(centred.map((first) => centred.map((second) => dot(first, second)))).inverse ?? fail(ERROR.value);
    const products = centred.map((values) => dot(values, centredY));
    this.slopes = this.inverse.map((row) => dot(row, products));
    this.intercept = meanY - dot(this.slopes, this.means);
  }

  observationsIn(grid: Grid): Rows {
    const rows = rowsOf(grid, ERROR.illegalArgument);
    return this.layout === "rows" ? rows : this.layout === "columns" ? transposed(rows) : rows.flat().map((x) => [x]);
  }

  predict(observation: readonly number[]): number {
    ensure(observation.length === this.slopes.length);
    return this.intercept + dot(this.slopes, observation);
  }

  /** The four rows that LINEST gives below the coefficients. */
  statistics(): Scalar[][] {
    const { ys, slopes, means, inverse, hasConstant } = this;
    const missing = errorValue(ERROR.notAvailable);
    const centre = hasConstant ? mean(ys) : 0;
    const predicted = this.observations.map((observation) => this.predict(observation));
    const explained = sumOf(predicted, (y) => (y - centre) ** 2);
    const residual = sumOf(predicted, (y, index) => (ys[index]! - y) ** 2);
    const freedom = ys.length - slopes.length - Number(hasConstant);
    const spread = freedom > 0 ? residual / freedom : 0;
    const slopeErrors = inverse.map((row, index) => Math.sqrt(spread * row[index]!)).reverse();
    const interceptError = Math.sqrt(
      spread *
        (1 / ys.length +
          dot(
            means,
            inverse.map((row) => dot(row, means)),
          )),
    );
    const padding = slopes.slice(1).map(() => missing);
    return [
      [...slopeErrors, hasConstant ? interceptError : missing],
      [finite(explained / (explained + residual)), Math.sqrt(spread), ...padding],
      [spread > 0 ? explained / slopes.length / spread : missing, freedom, ...padding],
      [explained, residual, ...padding],
    ];
  }
}

const countingUp = ({ rows, columns }: Grid): Matrix =>
  new Matrix(rows, columns, (row, column) => column * rows + row + 1);

function estimate(isExponential: boolean): FunctionDefinition {
  return define(
    "matrix matrix?? logical?? logical??",
    (knownY, knownX = countingUp(knownY), hasConstant = true, hasStatistics) => {
      const fit = new Regression(knownY, knownX, hasConstant, isExponential);
      const coefficients = [...fit.slopes.toReversed(), fit.intercept].map((value) =>
        finite(isExponential ? Math.exp(value) : value),
      );
      return Matrix.ofRows([coefficients, ...(hasStatistics ? fit.statistics() : [])]);
    },
  );
}

function extrapolate(isExponential: boolean): FunctionDefinition {
  return define(
    "matrix matrix?? matrix?? logical??",
    (knownY, knownX = countingUp(knownY), newX = knownX, hasConstant = true) => {
      const fit = new Regression(knownY, knownX, hasConstant, isExponential);
      const ys = fit.observationsIn(newX).map((observation) => fit.predict(observation));
      const rows = fit.layout === "columns" ? 1 : newX.rows;
      const columns = ys.length / rows;
      return new Matrix(rows, columns, (row, column) => {
        const y = ys[row * columns + column]!;
        return finite(isExponential ? Math.exp(y) : y);
      });
    },
  );
}

export function arrayFunctions(): FunctionGroup {
  return {
    SUMPRODUCT: define("matrix...", sumOfProducts, { least: 1 }),
    TRANSPOSE: define("matrix", (grid) => new Matrix(grid.columns, grid.rows, (row, column) => grid.at(column, row))),
    MUNIT: define("integer", (size) => {
      ensure(size >= 1);
      return new Matrix(size, size, (row, column) => Number(row === column));
    }),
    MMULT: define("matrix matrix", (first, second) => {
      ensure(first.columns === second.rows);
      ensure(first.rows * first.columns * second.columns <= MAX_STEPS, ERROR.matrixSize);
      const [rows, columns] = [rowsOf(first), transposed(rowsOf(second))];
      return new Matrix(first.rows, second.columns, (row, column) => finite(dot(rows[row]!, columns[column]!)));
    }),
    MDETERM: define("matrix", (grid) => eliminate(rowsOf(grid)).determinant),
    MINVERSE: define("matrix", (grid) => {
      const inverse = eliminate(rowsOf(grid)).inverse ?? fail(ERROR.illegalArgument);
      return Matrix.ofRows(inverse.map((row) => row.map(finite)));
    }),
    LINEST: estimate(false),
    LOGEST: estimate(true),
    TREND: extrapolate(false),
    GROWTH: extrapolate(true),
  };
}
