import { FormulaCell } from "../cell.ts";
import { ensure, ERROR, fail, FormulaError } from "../errors.ts";
import { type Evaluation, treeOf } from "../evaluation/evaluation.ts";
import { Trait } from "../syntax/formula.ts";
import { total } from "../values/arithmetic.ts";
import { plain, toNumber } from "../values/convert.ts";
import { Range, RangeList } from "../values/range.ts";
import type { Argument, Scalar } from "../values/value.ts";
import { forEachValue, suggestFormatOf } from "./collect.ts";
import { define, type FunctionGroup } from "./definition.ts";
import * as statistics from "./statistics.ts";

interface Skipping {
  readonly filtered: boolean;
  readonly hidden: boolean;
  readonly subtotals: boolean;
  readonly errors: boolean;
}

const COUNT = 2;
const COUNT_ALL = 3;
const FIRST_WITH_PARAMETER = 14;

function statisticNumbered(number: number): ((numbers: readonly number[], parameter: number) => number) | undefined {
  return {
    1: statistics.mean,
    4: statistics.maximum,
    5: statistics.minimum,
    6: statistics.product,
    7: statistics.deviation,
    8: statistics.populationDeviation,
    9: total,
    10: statistics.variance,
    11: statistics.populationVariance,
    12: statistics.median,
    13: (numbers: readonly number[]) => statistics.modes(numbers)[0]!,
    14: statistics.largest,
    15: statistics.smallest,
    16: statistics.percentile,
    17: statistics.quartile,
    18: statistics.exclusivePercentile,
    19: statistics.exclusiveQuartile,
  }[number];
}

/** Skipped cells are not even computed, so a subtotal may lie in its own range. */
function collectRange(range: Range, skipping: Skipping, values: Scalar[]): void {
  const { sheet, left, top, bottom } = range;
  for (let column = 0; column < range.usedColumns; column++) {
    sheet.forEachInColumn(left + column, top, bottom, (content, row) => {
      if (skipping.hidden ? sheet.isRowHidden(row) : skipping.filtered && sheet.isRowFiltered(row)) return;
      if (skipping.subtotals && content instanceof FormulaCell && treeOf(content.formula).isSubtotal) return;
      values.push(range.at(row - top, column) ?? 0);
    });
  }
}

function summarize(context: Evaluation, number: number, args: Argument[], skipping: Skipping, parameter = 0): number {
  const all: Scalar[] = [];
  for (const argument of args.flatMap((each): Argument[] => (each instanceof RangeList ? [...each.ranges] : [each]))) {
    if (argument instanceof Range) collectRange(argument, skipping, all);
    else forEachValue([argument], (value) => all.push(value));
  }
  const values = skipping.errors ? all.filter((value) => !(value instanceof FormulaError)) : all;
  const numbers = values.filter((value) => typeof value === "number");
  context.format = undefined;
  if (number === COUNT || number === COUNT_ALL) return number === COUNT ? numbers.length : values.length;
  const statistic = statisticNumbered(number) ?? fail(ERROR.illegalArgument);
  values.forEach(plain);
  if ([1, 4, 5, 9].includes(number)) suggestFormatOf(args, context);
  return statistic(numbers, parameter);
}

export function subtotalFunctions(): FunctionGroup {
  const options = { traits: Trait.hiddenRows, format: "own", least: 1 } as const;
  return {
    SUBTOTAL: define(
      "context integer any...",
      (context, number, args) => {
        ensure(number % 100 >= 1 && number % 100 <= 11 && number <= 111);
        return summarize(context, number % 100, args, {
          filtered: true,
          hidden: number > 100,
          subtotals: true,
          errors: false,
        });
      },
      options,
    ),
    AGGREGATE: define(
      "context integer integer array...",
      (context, number, mode, args) => {
        ensure(mode >= 0 && mode <= 7);
        const skipping = { filtered: false, hidden: (mode & 1) !== 0, errors: (mode & 2) !== 0, subtotals: mode < 4 };
        if (number < FIRST_WITH_PARAMETER) return summarize(context, number, args, skipping);
        ensure(args.length === 2, ERROR.argumentMissing);
        return summarize(context, number, [args[0]], skipping, toNumber(context.scalar(args[1]), context));
      },
      options,
    ),
  };
}
