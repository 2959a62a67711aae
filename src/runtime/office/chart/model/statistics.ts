/** The numbers behind trend lines and error bars. */
import type { Part, Point } from "./part.ts";

/** By `com.sun.star.chart.ChartRegressionCurveType`, from 1. It lacks the last. */
export const TREND_KINDS = ["linear", "logarithmic", "exponential", "polynomial", "power", "moving-average"] as const;
export type TrendKind = (typeof TREND_KINDS)[number];

/** `com.sun.star.chart.ErrorBarStyle`. */
export const ErrorStyle = { Variance: 1, Deviation: 2, Absolute: 3, Relative: 4, Margin: 5, StandardError: 6 } as const;

const HIGHEST_DEGREE = 20;

export const kindOfTrend = (trend: Part): TrendKind =>
  TREND_KINDS[(trend.number("RegressionType") ?? 1) - 1] ?? "linear";

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
export const mean = (values: readonly number[]): number => sum(values) / values.length;
const dot = (one: readonly number[], other: readonly number[]): number =>
  sum(one.map((value, at) => value * other[at]!));

/** The weights of the columns whose sum comes nearest to `wanted`, by Gram and Schmidt's method. */
function leastSquares([first, ...others]: readonly (readonly number[])[], wanted: readonly number[]): number[] {
  if (!first) return [];
  const along = (column: readonly number[]): number => dot(first, column) / (dot(first, first) || 1);
  const without = (column: readonly number[]): number[] => {
    const part = along(column);
    return column.map((value, at) => value - part * first[at]!);
  };
  const weights = leastSquares(others.map(without), without(wanted));
  return [along(wanted) - dot(weights, others.map(along)), ...weights];
}

export interface Fit {
  readonly valueAt: (x: number) => number;
  readonly correlation: number;
}

/** As in LibreOffice, curves with a logarithm in them are fitted as straight lines through the logarithms. */
export function fit(trend: Part, given: readonly Point[]): Fit {
  const kind = kindOfTrend(trend);
  const across = kind === "logarithmic" || kind === "power" ? Math.log : Number;
  const [up, back] = kind === "exponential" || kind === "power" ? [Math.log, Math.exp] : [Number, Number];
  const points = given.map(({ x, y }) => ({ x: across(x), y: up(y) })).filter(({ x, y }) => Number.isFinite(x + y));
  const isForced = trend.is("ForceIntercept") && across === Number;
  const intercept = isForced ? up(trend.number("InterceptValue") ?? 0) : 0;
  const degree =
    kind === "polynomial" ? Math.min(trend.number("PolynomialDegree") ?? 2, HIGHEST_DEGREE, points.length - 1) : 1;
  const powers = Array.from({ length: degree + 1 }, (_, power) => power).slice(Number(isForced));
  const ys = points.map(({ y }) => y - intercept);
  const weights = leastSquares(
    powers.map((power) => points.map(({ x }) => x ** power)),
    ys,
  );
  const straight = (x: number): number =>
    dot(
      weights,
      powers.map((power) => x ** power),
    );
  const middle = isForced ? 0 : mean(ys);
  const explained =
    1 - sum(points.map(({ x }, at) => (ys[at]! - straight(x)) ** 2)) / sum(ys.map((y) => (y - middle) ** 2));
  const sign = across !== Number || up !== Number ? Math.sign(weights.at(-1) ?? 1) : 1;
  return {
    valueAt: (x) => back(intercept + straight(across(x))),
    correlation: sign * Math.sqrt(Math.max(explained, 0)),
  };
}

const CURVE_STEPS = 60;

/** The points through which a trend line is drawn. */
export function trendPoints(trend: Part, points: readonly Point[]): Point[] {
  if (points.length < 2) return [];
  if (kindOfTrend(trend) === "moving-average") {
    const period = Math.max(trend.number("MovingAveragePeriod") ?? 2, 1);
    return points
      .slice(period - 1)
      .map(({ x }, at) => ({ x, y: mean(points.slice(at, at + period).map(({ y }) => y)) }));
  }
  const { valueAt } = fit(trend, points);
  const from =
    points.reduce((least, { x }) => Math.min(least, x), Infinity) - (trend.number("ExtrapolateBackward") ?? 0);
  const to = points.reduce((most, { x }) => Math.max(most, x), -Infinity) + (trend.number("ExtrapolateForward") ?? 0);
  const xs = Array.from({ length: CURVE_STEPS + 1 }, (_, step) => from + ((to - from) * step) / CURVE_STEPS);
  return xs.map((x) => ({ x, y: valueAt(x) })).filter(({ y }) => Number.isFinite(y));
}

/** Gives the way to the ends of a value's bar. Bars whose lengths are in cells have none. */
export function errorRanges(bars: Part, values: readonly number[]): (value: number) => [low: number, high: number] {
  const number = (name: string): number => bars.number(name) ?? 0;
  const middle = mean(values);
  const variance = mean(values.map((value) => (value - middle) ** 2));
  const style = number("ErrorBarStyle");
  const fixed: Readonly<Record<number, number>> = {
    [ErrorStyle.Variance]: variance,
    [ErrorStyle.Deviation]: Math.sqrt(variance),
    [ErrorStyle.Margin]: (values.reduce((most, value) => Math.max(most, value), 0) * number("ErrorMargin")) / 100,
    [ErrorStyle.StandardError]: Math.sqrt(variance / values.length),
  };
  return (value) => {
    const relative = style === ErrorStyle.Relative ? (Math.abs(value) * number("PercentageError")) / 100 : 0;
    const length = (constant: string): number =>
      fixed[style] ?? (style === ErrorStyle.Absolute ? number(constant) : relative);
    const start = style === ErrorStyle.Deviation ? middle : value;
    return [
      start - Number(bars.is("ShowNegativeError")) * length("ConstantErrorLow"),
      start + Number(bars.is("ShowPositiveError")) * length("ConstantErrorHigh"),
    ];
  };
}
