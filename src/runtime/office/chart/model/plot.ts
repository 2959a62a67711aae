/** The numbers that a chart shows: each point's place after stacking. */
import type { AxisName, Chart } from "./chart.ts";
import { AttachedAxis } from "./part.ts";
import { numbersOf, type Series } from "./series.ts";

export interface PlottedPoint {
  readonly index: number;
  /** The category's number from 1, or the x value. */
  readonly x: number;
  readonly value: number;
  /** Its part of all the values of its category. */
  readonly share: number;
  /** Where it starts if it stands on others. */
  readonly base: number | undefined;
  readonly top: number;
}

export interface PlottedSeries {
  readonly series: Series;
  readonly axis: AxisName;
  /** A gap is undefined. */
  readonly points: readonly (PlottedPoint | undefined)[];
}

function xValues(chart: Chart, { domains }: Series): (number | undefined)[] | undefined {
  if (!chart.hasValuesAsX) return undefined;
  const values = numbersOf(domains[chart.kind === "Bubble" ? 1 : 0] ?? chart.categories);
  return values.some((value) => value !== undefined) ? values : undefined;
}

function plotGroup(chart: Chart, group: readonly Series[], axis: AxisName): PlottedSeries[] {
  const isPercent = chart.diagram.is("Percent");
  const isStacked = (isPercent || chart.diagram.is("Stacked")) && !group[0]?.isLine && !chart.isRound;
  const lines = group.map((series) => numbersOf(series.values));
  const totals: number[] = [];
  for (const line of lines)
    line.forEach((value, index) => (totals[index] = (totals[index] ?? 0) + Math.abs(value ?? 0)));
  const [above, below]: number[][] = [[], []];
  return group.map((series, position) => {
    const xs = xValues(chart, series);
    const ys = chart.kind === "Bubble" && series.domains[0] ? numbersOf(series.domains[0]) : undefined;
    const points = lines[position]!.map((value, index) => {
      const x = xs ? xs[index] : index + 1;
      if (value === undefined || x === undefined) return undefined;
      const share = value / (totals[index] || 1);
      if (!isStacked) return { index, x, value, share, base: undefined, top: ys?.[index] ?? value };
      // Bars grow both ways from the axis; lines and areas simply add up.
      const tops = value < 0 && chart.kind === "Bar" ? below! : above!;
      const base = tops[index];
      return { index, x, value, share, base, top: (tops[index] = (base ?? 0) + (isPercent ? share : value)) };
    });
    return { series, axis, points };
  });
}

export function axisOf(series: Series): AxisName {
  return series.number("Axis") === AttachedAxis.Secondary ? "SecondaryY" : "Y";
}

/** In the order of the series. */
export function plot(chart: Chart): PlottedSeries[] {
  const plotted = (["Y", "SecondaryY"] as const).flatMap((axis) =>
    [false, true].flatMap((isLine) => {
      const group = chart.series.filter((series) => axisOf(series) === axis && series.isLine === isLine);
      return plotGroup(chart, group, axis);
    }),
  );
  const bySeries = new Map(plotted.map((entry) => [entry.series, entry]));
  return chart.series.map((series) => bySeries.get(series)!);
}

export function categoryCount(plotted: readonly PlottedSeries[]): number {
  return plotted.reduce((most, { points }) => Math.max(most, points.length), 1);
}
