/** The functions that status bars, pivot tables and consolidation offer. */
import { ERROR, errorValue } from "../../formula/errors.ts";
import { FormulaError } from "../../formula/index.ts";
import { total } from "../../formula/values/arithmetic.ts";
import type { CellValue } from "../model/display.ts";

function variance(numbers: readonly number[], lostDegrees: number): number {
  const mean = total(numbers) / numbers.length;
  return total(numbers.map((number) => (number - mean) ** 2)) / (numbers.length - lostDegrees);
}

function median(numbers: readonly number[]): number {
  const sorted = numbers.toSorted((one, other) => one - other);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

/** By `com.sun.star.sheet.GeneralFunction2`. */
const FUNCTIONS: Readonly<Record<number, (numbers: number[]) => number>> = {
  2: total,
  4: (numbers) => total(numbers) / numbers.length,
  5: (numbers) => numbers.reduce((one, other) => Math.max(one, other), numbers[0] ?? NaN),
  6: (numbers) => numbers.reduce((one, other) => Math.min(one, other), numbers[0] ?? NaN),
  7: (numbers) => numbers.reduce((one, other) => one * other, numbers.length > 0 ? 1 : 0),
  9: (numbers) => Math.sqrt(variance(numbers, 1)),
  10: (numbers) => Math.sqrt(variance(numbers, 0)),
  11: (numbers) => variance(numbers, 1),
  12: (numbers) => variance(numbers, 0),
  13: median,
};
const [COUNT, COUNT_NUMBERS] = [3, 8];

/** The values are those of filled cells. NaN where there is no result. */
export function summarize(values: readonly CellValue[], kind: number): number {
  const numbers = values.filter((value) => typeof value === "number");
  if (kind === COUNT || kind === COUNT_NUMBERS) return kind === COUNT ? values.length : numbers.length;
  return values.some((value) => value instanceof FormulaError) ? NaN : (FUNCTIONS[kind]?.(numbers) ?? NaN);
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
