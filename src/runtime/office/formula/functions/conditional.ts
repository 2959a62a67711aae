/** Sums and counts of the cells that meet criteria. */
import { MAX_COLUMN, MAX_ROW } from "../address.ts";
import { ensure, ERROR, fail } from "../errors.ts";
import type { Evaluation } from "../evaluation/evaluation.ts";
import { elementOf, caught, mapElements } from "../evaluation/operators.ts";
import { total } from "../values/arithmetic.ts";
import { isGrid, plain, toGrid } from "../values/convert.ts";
import type { Matrix } from "../values/matrix.ts";
import { Range, RangeList } from "../values/range.ts";
import type { Argument, Grid, Scalar, Value } from "../values/value.ts";
import { ensureSameSize } from "./collect.ts";
import { criterionTest, type Test } from "./criteria.ts";
import { define, type FunctionDefinition, type FunctionGroup } from "./definition.ts";
import * as statistics from "./statistics.ts";

interface Condition {
  readonly grid: Grid;
  readonly test: Test;
}

/** Visits the filled cells of the first grid at which all conditions hold. */
function forEachMatch([first, ...others]: readonly Condition[], visit: (row: number, column: number) => void): void {
  first!.grid.forEach((value, row, column) => {
    if (first!.test(value) && others.every(({ grid, test }) => test(grid.at(row, column)))) visit(row, column);
  });
}

/** With one that no empty cell meets in front, where there is one: it can lead the search. */
function leading(conditions: readonly Condition[]): Condition[] | undefined {
  const leader = conditions.find(({ test }) => !test(null));
  return leader && [leader, ...conditions.filter((condition) => condition !== leader)];
}

function countMatches(conditions: readonly Condition[]): number {
  const led = leading(conditions);
  let count = 0;
  if (led) {
    forEachMatch(led, () => count++);
    return count;
  }
  // Empty cells match, so count the others: each at the first condition that it fails.
  conditions.forEach(({ grid, test }, index) => {
    forEachMatch([{ grid, test: (value) => !test(value) }, ...conditions.slice(0, index)], () => count++);
  });
  return conditions[0]!.grid.rows * conditions[0]!.grid.columns - count;
}

function matchingNumbers(source: Grid, conditions: readonly Condition[]): number[] {
  const numbers: number[] = [];
  forEachMatch(leading(conditions) ?? [{ grid: source, test: () => true }, ...conditions], (row, column) => {
    const value = plain(source.at(row, column));
    if (typeof value === "number") numbers.push(value);
  });
  return numbers;
}

/** Only the corner of SUMIF's third argument counts: it takes the size of the first. */
function resized(source: Matrix | Range, { rows, columns }: Grid, context: Evaluation): Grid {
  if (source.rows === rows && source.columns === columns) return source;
  if (!(source instanceof Range)) return fail(ERROR.illegalArgument);
  const part = source.part(
    0,
    0,
    Math.min(rows, MAX_ROW + 1 - source.top),
    Math.min(columns, MAX_COLUMN + 1 - source.left),
  );
  return context.watchedRange(part);
}

const gridsOf = (value: Argument): readonly (Matrix | Range)[] =>
  value instanceof RangeList ? value.ranges : [toGrid(value)];

function withOneCondition(statistic: statistics.Statistic): FunctionDefinition {
  return define("context array scalar grid?", (context, tested, criterion, source) => {
    const test = criterionTest(criterion, context);
    const numbersIn = (grid: Grid): number[] =>
      matchingNumbers(source ? resized(source, grid, context) : grid, [{ grid, test }]);
    return statistic(gridsOf(tested).flatMap(numbersIn));
  });
}

/** `pairs` alternates ranges and criteria. An array of criteria gives an array of results. */
function overConditions(
  context: Evaluation,
  pairs: readonly Argument[],
  compute: (conditions: Condition[]) => number,
): Value {
  ensure(pairs.length % 2 === 0, ERROR.argumentMissing);
  const grids = pairs.filter((_, index) => index % 2 === 0).map(toGrid);
  const criteria = pairs.filter((_, index) => index % 2 === 1).map((criterion) => context.operand(criterion));
  for (const grid of grids) ensureSameSize(grid, grids[0]!);
  const computeAt = (row: number, column: number): Scalar => {
    const testAt = (index: number): Test => criterionTest(elementOf(criteria[index] ?? null, row, column), context);
    try {
      return compute(grids.map((grid, index) => ({ grid, test: testAt(index) })));
    } catch (thrown) {
      return caught(thrown);
    }
  };
  return criteria.some(isGrid) ? mapElements(criteria.filter(isGrid), computeAt) : computeAt(0, 0);
}

function withConditions(statistic: statistics.Statistic): FunctionDefinition {
  const run = (context: Evaluation, source: Grid, pairs: Argument[]): Value =>
    overConditions(context, pairs, (conditions) => {
      ensureSameSize(source, conditions[0]!.grid);
      return statistic(matchingNumbers(source, conditions));
    });
  return define("context grid any...", run, { least: 2 });
}

export function conditionalFunctions(): FunctionGroup {
  return {
    COUNTIF: define("context array scalar", (context, tested, criterion) => {
      const test = criterionTest(criterion, context);
      return total(gridsOf(tested).map((grid) => countMatches([{ grid, test }])));
    }),
    COUNTBLANK: define("any", (tested) =>
      total(gridsOf(tested).map((grid) => countMatches([{ grid, test: (value) => value === null || value === "" }]))),
    ),
    SUMIF: withOneCondition(total),
    AVERAGEIF: withOneCondition(statistics.mean),
    COUNTIFS: define("context any...", (context, pairs) => overConditions(context, pairs, countMatches), { least: 2 }),
    SUMIFS: withConditions(total),
    AVERAGEIFS: withConditions(statistics.mean),
    MINIFS: withConditions(statistics.minimum),
    MAXIFS: withConditions(statistics.maximum),
  };
}
