import { ensure, ERROR, errorValue, FormulaError } from "../errors.ts";
import { add, divide, power, subtract } from "../values/arithmetic.ts";
import { areEqual, compare, satisfies } from "../values/compare.ts";
import { plain, rangesOf, toNumber, toText } from "../values/convert.ts";
import { Matrix } from "../values/matrix.ts";
import { type Range, RangeList } from "../values/range.ts";
import type { Argument, Grid, Scalar, Value } from "../values/value.ts";
import type { Evaluation } from "./evaluation.ts";

/** A longer text is Err:513. */
export const MAX_TEXT_LENGTH = 2 ** 26;

/** Turns a thrown error value back into a value. */
export function caught(thrown: unknown): FormulaError {
  if (thrown instanceof FormulaError) return thrown;
  throw thrown;
}

/** Overflow is #NUM!, and there is no negative zero. */
export const finite = (value: number): Scalar => (Number.isFinite(value) ? value + 0 : errorValue(ERROR.number));

export function joinTexts(texts: readonly string[], separator = ""): string {
  const length = texts.reduce((sum, text) => sum + text.length + separator.length, 0);
  ensure(length <= MAX_TEXT_LENGTH, ERROR.textOverflow);
  return texts.join(separator);
}

function operate(operator: string, left: Scalar, right: Scalar, evaluation: Evaluation): Scalar {
  const { locale, settings } = evaluation;
  switch (operator) {
    case "+":
      return finite(add(toNumber(left, evaluation), toNumber(right, evaluation)));
    case "-":
      return finite(subtract(toNumber(left, evaluation), toNumber(right, evaluation)));
    case "*":
      return finite(toNumber(left, evaluation) * toNumber(right, evaluation));
    case "/":
      return finite(divide(toNumber(left, evaluation), toNumber(right, evaluation)));
    case "^":
      return finite(power(toNumber(left, evaluation), toNumber(right, evaluation)));
    case "&":
      return joinTexts([toText(left, locale), toText(right, locale)]);
    case "=":
    case "<>":
      return Number(areEqual(plain(left), plain(right), settings.caseSensitive) === (operator === "="));
    default:
      return Number(satisfies(compare(plain(left), plain(right), settings.caseSensitive, locale), operator));
  }
}

export function applyOperator(operator: string, left: Scalar, right: Scalar, evaluation: Evaluation): Scalar {
  if (left instanceof FormulaError) return left;
  if (right instanceof FormulaError) return right;
  try {
    return operate(operator, left, right, evaluation);
  } catch (thrown) {
    return caught(thrown);
  }
}

/** A single row or column repeats to fit. */
export function elementOf(value: Scalar | Grid, row: number, column: number): Scalar {
  if (typeof value !== "object" || value === null || value instanceof FormulaError) return value;
  const ownRow = value.rows === 1 ? 0 : row;
  const ownColumn = value.columns === 1 ? 0 : column;
  return ownRow < value.rows && ownColumn < value.columns
    ? value.at(ownRow, ownColumn)
    : errorValue(ERROR.notAvailable);
}

/** Computes each element of the rectangle that the grids have in common. */
export function mapElements(grids: readonly Grid[], element: (row: number, column: number) => Scalar): Matrix {
  const common = (sizes: number[]): number =>
    sizes.some((size) => size > 1) ? Math.min(...sizes.filter((size) => size > 1)) : 1;
  const rows = common(grids.map((grid) => grid.rows));
  const columns = common(grids.map((grid) => grid.columns));
  return new Matrix(rows, columns, element, Math.max(...grids.map((grid) => grid.distinctRows)));
}

function intersection(first: Range, second: Range, evaluation: Evaluation): Range[] {
  const left = Math.max(first.left, second.left);
  const top = Math.max(first.top, second.top);
  const right = Math.min(first.right, second.right);
  const bottom = Math.min(first.bottom, second.bottom);
  const isEmpty = first.sheet !== second.sheet || left > right || top > bottom;
  return isEmpty ? [] : [evaluation.range({ sheet: first.sheet, left, top, right, bottom })];
}

/** Union, intersection and range. */
export function combineReferences(operator: string, first: Argument, second: Argument, evaluation: Evaluation): Value {
  const lefts = rangesOf(first);
  const rights = rangesOf(second);
  const all = [...lefts, ...rights];
  if (operator === "~") return new RangeList(all);
  if (operator === "!") {
    const shared = lefts.flatMap((left) => rights.flatMap((right) => intersection(left, right, evaluation)));
    ensure(shared.length > 0, ERROR.reference);
    return shared.length === 1 ? shared[0]! : new RangeList(shared);
  }
  const { sheet } = all[0]!;
  ensure(
    all.every((range) => range.sheet === sheet),
    ERROR.reference,
  );
  return evaluation.watchedRange({
    sheet,
    left: Math.min(...all.map((range) => range.left)),
    top: Math.min(...all.map((range) => range.top)),
    right: Math.max(...all.map((range) => range.right)),
    bottom: Math.max(...all.map((range) => range.bottom)),
  });
}
