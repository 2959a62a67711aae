/** Sums, means, spreads and ranks of one set of numbers. */
import { ensure, ERROR, fail } from "../errors.ts";
import { divide, floor, nearlyEqual, roundTo, subtract, Sum, sumOf, total } from "../values/arithmetic.ts";
import { numberIn } from "../values/convert.ts";
import { Matrix } from "../values/matrix.ts";
import type { Argument } from "../values/value.ts";
import { ascending, forEachNumber, forEachValue, numbersAndTextsOf, numbersOf, suggestFormatOf } from "./collect.ts";
import { define, type FunctionDefinition, type FunctionGroup } from "./definition.ts";

export type Statistic = (numbers: readonly number[]) => number;

export const mean: Statistic = (numbers) => divide(total(numbers), numbers.length);
export const product: Statistic = (numbers) => (numbers.length > 0 ? numbers.reduce((all, each) => all * each) : 0);
export const minimum: Statistic = (numbers) => (numbers.length > 0 ? numbers.reduce((a, b) => Math.min(a, b)) : 0);
export const maximum: Statistic = (numbers) => (numbers.length > 0 ? numbers.reduce((a, b) => Math.max(a, b)) : 0);

const squaredDeviations: Statistic = (numbers) => {
  const centre = mean(numbers);
  return sumOf(numbers, (number) => subtract(number, centre) ** 2);
};

export const variance: Statistic = (numbers) => divide(squaredDeviations(numbers), numbers.length - 1);
export const populationVariance: Statistic = (numbers) => squaredDeviations(numbers) / numbers.length;
export const deviation: Statistic = (numbers) => Math.sqrt(variance(numbers));
export const populationDeviation: Statistic = (numbers) => Math.sqrt(populationVariance(numbers));

/** The sum of a power of the standard scores. */
function moment(numbers: readonly number[], spread: number, exponent: number): number {
  const centre = mean(numbers);
  ensure(spread !== 0, exponent === 4 ? ERROR.divisionByZero : ERROR.illegalArgument);
  return sumOf(numbers, (number) => ((number - centre) / spread) ** exponent);
}

const skew: Statistic = (numbers) => {
  const count = numbers.length;
  ensure(count >= 3, ERROR.divisionByZero);
  return (moment(numbers, deviation(numbers), 3) * count) / (count - 1) / (count - 2);
};

const kurtosis: Statistic = (numbers) => {
  const count = numbers.length;
  ensure(count >= 4, ERROR.divisionByZero);
  const divisor = (count - 2) * (count - 3);
  const scale = (count * (count + 1)) / ((count - 1) * divisor);
  return moment(numbers, deviation(numbers), 4) * scale - (3 * (count - 1) ** 2) / divisor;
};

/** The value at a fractional index of the sorted numbers. */
function interpolate(numbers: readonly number[], index: number): number {
  ensure(numbers.length > 0, ERROR.value);
  const sorted = ascending(numbers);
  const below = sorted[floor(index)]!;
  const share = index - floor(index);
  return share <= 0 ? below : below + share * (sorted[floor(index) + 1]! - below);
}

export function percentile(numbers: readonly number[], share: number): number {
  ensure(share >= 0 && share <= 1);
  return interpolate(numbers, share * (numbers.length - 1));
}

export function exclusivePercentile(numbers: readonly number[], share: number): number {
  ensure(share > 0 && share < 1);
  ensure(numbers.length > 0, ERROR.value);
  const place = share * (numbers.length + 1);
  ensure(place >= 1 && place <= numbers.length, ERROR.parameterList);
  return interpolate(numbers, place - 1);
}

export const quartile = (numbers: readonly number[], quarter: number): number =>
  percentile(numbers, floor(quarter) / 4);
export const exclusiveQuartile = (numbers: readonly number[], quarter: number): number =>
  exclusivePercentile(numbers, floor(quarter) / 4);

export const median: Statistic = (numbers) => {
  ensure(numbers.length > 0, ERROR.value);
  const sorted = ascending(numbers);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
};

export function smallest(numbers: readonly number[], rank: number): number {
  return ascending(numbers)[floor(rank) - 1] ?? fail(ERROR.value);
}

export function largest(numbers: readonly number[], rank: number): number {
  return ascending(numbers)[numbers.length - floor(rank)] ?? fail(ERROR.value);
}

/** The most frequent numbers, in the order in which they first occur. */
export function modes(numbers: readonly number[]): number[] {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  const most = maximum([...counts.values()]);
  ensure(most > 1, ERROR.value);
  return [...counts.keys()].filter((number) => counts.get(number) === most);
}

function rank(value: number, grid: Argument, isAscending: boolean, averagesTies: boolean): number {
  const numbers = numbersOf([grid]);
  const ahead = numbers.filter((number) => (isAscending ? number < value : number > value)).length;
  const ties = numbers.filter((number) => number === value).length;
  ensure(numbers.length > 0 && value >= minimum(numbers) && value <= maximum(numbers), ERROR.value);
  return ahead + (averagesTies && ties > 0 ? (ties + 1) / 2 : 1);
}

function percentRank(isInclusive: boolean): FunctionDefinition {
  return define("matrix number integer??", (grid, value, digits = 3) => {
    const sorted = ascending(numbersOf([grid]));
    ensure(digits >= 1);
    ensure(value >= sorted[0]! && value <= sorted.at(-1)!, ERROR.value);
    if (sorted.length === 1) return 1;
    const index = sorted.findIndex((number) => number >= value);
    const above = sorted[index]!;
    const place = above === value ? index : index - (above - value) / (above - sorted[index - 1]!);
    const share = isInclusive ? place / (sorted.length - 1) : (place + 1) / (sorted.length + 1);
    return share === 0 ? 0 : roundTo(share, digits - 1 - floor(Math.log10(share)));
  });
}

function frequency(data: Argument, bins: Argument): Matrix {
  const limits = numbersOf([bins]);
  const numbers = ascending(numbersOf([data]));
  ensure(limits.length > 0 && numbers.length > 0, ERROR.value);
  const counts = limits.map(() => 0);
  let taken = 0;
  for (const bin of [...limits.keys()].sort((first, second) => limits[first]! - limits[second]!)) {
    for (; numbers[taken]! <= limits[bin]!; taken++) counts[bin]!++;
  }
  return Matrix.ofColumn([...counts, numbers.length - taken]);
}

const ofNumbers = (statistic: Statistic, kind: "any..." | "array..." = "any..."): FunctionDefinition =>
  define(kind, (args) => statistic(numbersOf(args)), { least: 1 });
const ofValues = (statistic: Statistic): FunctionDefinition =>
  define("any...", (args) => statistic(numbersAndTextsOf(args)), { least: 1 });
const ofNumbersWith = (compute: (numbers: number[], parameter: number) => number): FunctionDefinition =>
  define("grid number", (grid, parameter) => compute(numbersOf([grid]), parameter));

/** A statistic in the unit of its numbers, whose format it therefore suggests. */
function inSameUnit(compute: (args: Argument[]) => number, least = 0): FunctionDefinition {
  return define(
    "context any...",
    (context, args) => {
      const result = compute(args);
      suggestFormatOf(args, context);
      return result;
    },
    { format: "own", least },
  );
}

/** LibreOffice adds one term last, and as `+` does, so that a sum which all but cancels is 0. */
function sum(args: readonly Argument[]): number {
  const others = new Sum();
  let last = 0;
  forEachNumber(args, (number) => {
    if (number === 0) return;
    others.add(last);
    last = number;
  });
  if (nearlyEqual(others.total, -last)) return 0;
  others.add(last);
  return others.total;
}

function ensurePositive(numbers: readonly number[], allowsZero: boolean): void {
  ensure(numbers.length > 0 && numbers.every((number) => number > 0 || (allowsZero && number === 0)));
}

function totals(): FunctionGroup {
  return {
    SUM: inSameUnit(sum),
    PRODUCT: inSameUnit((args) => product(numbersOf(args, ERROR.value))),
    SUMSQ: define("any...", (args) => sumOf(numbersOf(args, ERROR.value), (number) => number * number)),
    AVERAGE: inSameUnit((args) => mean(numbersOf(args, ERROR.value))),
    AVERAGEA: inSameUnit((args) => mean(numbersAndTextsOf(args))),
    MIN: inSameUnit((args) => minimum(numbersOf(args)), 1),
    MAX: inSameUnit((args) => maximum(numbersOf(args)), 1),
    MINA: inSameUnit((args) => minimum(numbersAndTextsOf(args)), 1),
    MAXA: inSameUnit((args) => maximum(numbersAndTextsOf(args)), 1),
    COUNT: define("context any...", (context, args) => {
      let count = 0;
      forEachValue(args, (value, isDirect) => {
        const number = isDirect && typeof value === "string" ? numberIn(value, context) : value;
        if (typeof number === "number") count++;
      });
      return count;
    }),
    COUNTA: define("any...", (args) => {
      let count = 0;
      forEachValue(args, () => count++);
      return count;
    }),
  };
}

function spreads(): FunctionGroup {
  return {
    VAR: ofNumbers(variance),
    "VAR.S": ofNumbers(variance),
    VARA: ofValues(variance),
    VARP: ofNumbers(populationVariance),
    "VAR.P": ofNumbers(populationVariance),
    VARPA: ofValues(populationVariance),
    STDEV: ofNumbers(deviation),
    "STDEV.S": ofNumbers(deviation),
    STDEVA: ofValues(deviation),
    STDEVP: ofNumbers(populationDeviation),
    "STDEV.P": ofNumbers(populationDeviation),
    STDEVPA: ofValues(populationDeviation),
    DEVSQ: ofNumbers(squaredDeviations),
    AVEDEV: ofNumbers((numbers) => {
      const centre = mean(numbers);
      return mean(numbers.map((number) => Math.abs(number - centre)));
    }),
    SKEW: ofNumbers(skew),
    SKEWP: ofNumbers((numbers) => {
      ensure(numbers.length >= 3, ERROR.divisionByZero);
      return moment(numbers, populationDeviation(numbers), 3) / numbers.length;
    }),
    KURT: ofNumbers(kurtosis),
    STANDARDIZE: define("number number number", (value, centre, spread) => {
      ensure(spread >= 0);
      return divide(value - centre, spread);
    }),
  };
}

export function statisticsFunctions(): FunctionGroup {
  const ranking = (averagesTies: boolean): FunctionDefinition =>
    define("number grid logical?", (value, grid, isAscending = false) => rank(value, grid, isAscending, averagesTies));
  return {
    ...totals(),
    ...spreads(),
    GEOMEAN: ofNumbers((numbers) => {
      ensurePositive(numbers, true);
      return numbers.includes(0) ? 0 : Math.exp(mean(numbers.map(Math.log)));
    }),
    HARMEAN: ofNumbers((numbers) => {
      ensurePositive(numbers, false);
      return numbers.length / sumOf(numbers, (number) => 1 / number);
    }),
    TRIMMEAN: ofNumbersWith((numbers, share) => {
      ensure(share >= 0 && share < 1);
      ensure(numbers.length > 0, ERROR.value);
      const cut = floor(share * numbers.length) >> 1;
      return mean(ascending(numbers).slice(cut, numbers.length - cut));
    }),
    MEDIAN: ofNumbers(median),
    MODE: ofNumbers((numbers) => minimum(modes(numbers)), "array..."),
    "MODE.SNGL": ofNumbers((numbers) => modes(numbers)[0]!, "array..."),
    "MODE.MULT": define("array...", (args) => Matrix.ofColumn(modes(numbersOf(args))), { least: 1 }),
    LARGE: ofNumbersWith(largest),
    SMALL: ofNumbersWith(smallest),
    PERCENTILE: ofNumbersWith(percentile),
    "PERCENTILE.INC": ofNumbersWith(percentile),
    "PERCENTILE.EXC": ofNumbersWith(exclusivePercentile),
    QUARTILE: ofNumbersWith(quartile),
    "QUARTILE.INC": ofNumbersWith(quartile),
    "QUARTILE.EXC": ofNumbersWith(exclusiveQuartile),
    RANK: ranking(false),
    "RANK.EQ": ranking(false),
    "RANK.AVG": ranking(true),
    PERCENTRANK: percentRank(true),
    "PERCENTRANK.INC": percentRank(true),
    "PERCENTRANK.EXC": percentRank(false),
    FREQUENCY: define("matrix matrix", frequency),
  };
}
