/** Statistics of two sets of numbers, and tests of significance. */
import { ensure, ERROR } from "../errors.ts";
import { divide, nearlyEqual, sumOf } from "../values/arithmetic.ts";
import type { Matrix } from "../values/matrix.ts";
import type { Range } from "../values/range.ts";
import type { Grid } from "../values/value.ts";
import { numbersOf, pairsOf } from "./collect.ts";
import { define, type FunctionDefinition, type FunctionGroup } from "./definition.ts";
import { fisherTail, incompleteGamma, normalProbability, studentTails } from "./special.ts";
import { deviation, mean, variance } from "./statistics.ts";

/** The means, and the sums of the products of the deviations from them. */
interface Moments {
  readonly count: number;
  readonly meanX: number;
  readonly meanY: number;
  readonly xx: number;
  readonly xy: number;
  readonly yy: number;
}

function momentsOf(ys: Grid, xs: Grid): Moments {
  const pairs = pairsOf(ys, xs);
  ensure(pairs.length > 0, ERROR.value);
  const meanY = mean(pairs.map(([y]) => y));
  const meanX = mean(pairs.map(([, x]) => x));
  const xx = sumOf(pairs, ([, x]) => (x - meanX) ** 2);
  const yy = sumOf(pairs, ([y]) => (y - meanY) ** 2);
  return { count: pairs.length, meanX, meanY, xx, yy, xy: sumOf(pairs, ([y, x]) => (x - meanX) * (y - meanY)) };
}

const ofMoments = (compute: (moments: Moments) => number): FunctionDefinition =>
  define("matrix matrix", (ys, xs) => compute(momentsOf(ys, xs)));
const correlation = ({ xx, xy, yy }: Moments): number => divide(xy, Math.sqrt(xx * yy));
const forecast = (x: number, { meanX, meanY, xx, xy }: Moments): number => meanY + divide(xy, xx) * (x - meanX);
const pairSum = (term: (x: number, y: number) => number): FunctionDefinition =>
  define("matrix matrix", (xs, ys) => sumOf(pairsOf(xs, ys, ERROR.value), ([x, y]) => term(x, y)));

function sampleOf(grid: Matrix | Range): { count: number; centre: number; spread: number } {
  const numbers = numbersOf([grid]);
  ensure(numbers.length >= 2, ERROR.value);
  return { count: numbers.length, centre: mean(numbers), spread: variance(numbers) };
}

/** Kind 1 is for paired samples, 2 for equal variances and 3 for unequal ones. */
function studentStatistic(first: Matrix | Range, second: Matrix | Range, kind: number): [t: number, freedom: number] {
  if (kind === 1) {
    const differences = pairsOf(first, second).map(([x, y]) => x - y);
    return [divide(mean(differences) * Math.sqrt(differences.length), deviation(differences)), differences.length - 1];
  }
  const [a, b] = [sampleOf(first), sampleOf(second)];
  if (kind === 2) {
    const freedom = a.count + b.count - 2;
    const pooled = ((a.count - 1) * a.spread + (b.count - 1) * b.spread) / freedom;
    return [divide(a.centre - b.centre, Math.sqrt(pooled * (1 / a.count + 1 / b.count))), freedom];
  }
  const [errorA, errorB] = [a.spread / a.count, b.spread / b.count];
  const freedom = (errorA + errorB) ** 2 / (errorA ** 2 / (a.count - 1) + errorB ** 2 / (b.count - 1));
  return [divide(a.centre - b.centre, Math.sqrt(errorA + errorB)), freedom];
}

function tests(): FunctionGroup {
  const studentTest = define("matrix matrix integer integer", (first, second, tails, kind) => {
    ensure((tails === 1 || tails === 2) && kind >= 1 && kind <= 3);
    return (studentTails(...studentStatistic(first, second, kind)) * tails) / 2;
  });
  const fisherTest = define("matrix matrix", (first, second) => {
    const [a, b] = [sampleOf(first), sampleOf(second)];
    ensure(a.spread > 0 && b.spread > 0, ERROR.value);
    const tail = fisherTail(a.spread / b.spread, a.count - 1, b.count - 1);
    return 2 * Math.min(tail, 1 - tail);
  });
  const normalTest = define("grid number number?", (grid, expected, known) => {
    const numbers = numbersOf([grid]);
    ensure(numbers.length > 1, ERROR.divisionByZero);
    ensure(known === undefined || known > 0);
    return normalProbability(
      divide((expected - mean(numbers)) * Math.sqrt(numbers.length), known ?? deviation(numbers)),
    );
  });
  const chiSquareTest = define("matrix matrix", (observed, expected) => {
    const { rows, columns } = observed;
    const freedom = rows === 1 || columns === 1 ? rows * columns - 1 : (rows - 1) * (columns - 1);
    ensure(freedom > 0, ERROR.value);
    const statistic = sumOf(pairsOf(observed, expected), ([seen, due]) => divide((seen - due) ** 2, due));
    return incompleteGamma(freedom / 2, statistic / 2).upper;
  });
  return {
    TTEST: studentTest,
    "T.TEST": studentTest,
    FTEST: fisherTest,
    "F.TEST": fisherTest,
    ZTEST: normalTest,
    "Z.TEST": normalTest,
    CHITEST: chiSquareTest,
    "CHISQ.TEST": chiSquareTest,
  };
}

export function correlationFunctions(): FunctionGroup {
  const linearForecast = define("number matrix matrix", (x, ys, xs) => forecast(x, momentsOf(ys, xs)));
  const covariance = ofMoments(({ xy, count }) => xy / count);
  return {
    CORREL: ofMoments(correlation),
    PEARSON: ofMoments(correlation),
    RSQ: ofMoments((moments) => correlation(moments) ** 2),
    COVAR: covariance,
    "COVARIANCE.P": covariance,
    "COVARIANCE.S": ofMoments(({ xy, count }) => divide(xy, count - 1)),
    SLOPE: ofMoments(({ xx, xy }) => divide(xy, xx)),
    INTERCEPT: ofMoments((moments) => forecast(0, moments)),
    STEYX: ofMoments(({ xx, xy, yy, count }) => {
      ensure(count >= 3, ERROR.value);
      return Math.sqrt((yy - divide(xy * xy, xx)) / (count - 2));
    }),
    FORECAST: linearForecast,
    "FORECAST.LINEAR": linearForecast,
    SUMX2MY2: pairSum((x, y) => x * x - y * y),
    SUMX2PY2: pairSum((x, y) => x * x + y * y),
    SUMXMY2: pairSum((x, y) => (x - y) ** 2),
    PROB: define("matrix matrix number number?", (values, chances, first, second = first) => {
      const pairs = pairsOf(values, chances, ERROR.notAvailable);
      const isDistribution =
        pairs.every(([, chance]) => chance >= 0) &&
        nearlyEqual(
          sumOf(pairs, ([, chance]) => chance),
          1,
        );
      ensure(isDistribution, ERROR.value);
      return sumOf(pairs, ([value, chance]) =>
        value >= Math.min(first, second) && value <= Math.max(first, second) ? chance : 0,
      );
    }),
    ...tests(),
  };
}
