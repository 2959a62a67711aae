/** The functions that status bars, pivot tables and consolidation offer. */
import { ERROR, errorValue } from "../../formula/errors.ts";
import {
  deviation,
  maximum,
  mean,
  median,
  minimum,
  populationDeviation,
  populationVariance,
  product,
  type Statistic,
  variance,
} from "../../formula/functions/statistics.ts";
import { FormulaError } from "../../formula/index.ts";
import { total } from "../../formula/values/arithmetic.ts";
import type { CellValue } from "../model/display.ts";

/** By `com.sun.star.sheet.GeneralFunction2`. */
const FUNCTIONS: Readonly<Record<number, Statistic>> = {
  2: total,
  4: mean,
  5: maximum,
  6: minimum,
  7: product,
  9: deviation,
  10: populationDeviation,
  11: variance,
  12: populationVariance,
  13: median,
};
const [SUM, PRODUCT] = [2, 7];
const [COUNT, COUNT_NUMBERS] = [3, 8];

/** The values are those of filled cells. NaN where there is no result. */
export function summarize(values: readonly CellValue[], kind: number): number {
  const numbers = values.filter((value) => typeof value === "number");
  if (kind === COUNT || kind === COUNT_NUMBERS) return kind === COUNT ? values.length : numbers.length;
  if (values.some((value) => value instanceof FormulaError)) return NaN;
  if (numbers.length === 0) return kind === SUM || kind === PRODUCT ? 0 : NaN;
  const needsTwo = FUNCTIONS[kind] === variance || FUNCTIONS[kind] === deviation;
  return needsTwo && numbers.length === 1 ? NaN : (FUNCTIONS[kind]?.(numbers) ?? NaN);
}

/** For a cell of a table, which stays empty where there is nothing to sum up. */
export function summaryOf(values: readonly CellValue[], kind: number): number | FormulaError | undefined {
  if (kind === 0 || !values.some((value) => kind === COUNT || typeof value !== "string")) return undefined;
  const result = summarize(values, kind);
  return Number.isFinite(result) ? result : errorValue(ERROR.divisionByZero);
}

const WORDS = ["Sum", "Count", "Average", "Max", "Min", "Product", "Count", "StDev", "StDev", "Var", "Var", "Median"];

/** As labels have it. */
export function summaryWord(kind: number): string {
  return WORDS[kind - 2] ?? "Sum";
}
