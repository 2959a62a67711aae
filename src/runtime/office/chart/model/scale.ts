/** The automatic limits and steps of an axis, chosen as LibreOffice chooses them. */
import type { AxisName, Chart } from "./chart.ts";
import type { Axis } from "./part.ts";
import { axisOf, categoryCount, plot, type PlottedSeries } from "./plot.ts";
import { sourceFormatOf } from "./series.ts";

export interface Scale {
  readonly Min: number;
  readonly Max: number;
  /** On a logarithmic axis, in powers of ten. */
  readonly StepMain: number;
  readonly StepHelpCount: number;
  readonly Origin: number;
}

type Extent = readonly [low: number, high: number];

export const PERCENT_FORMAT = 10;
const MOST_STEPS = 10;
const MOST_STEPS_IN_NET = 2;
/** A value nearer to the end of the axis than this part of it gets one more step of room. */
const CLOSE = 20 / 21;

/** Removes the error that steps such as 0.1 gather. */
export const tidy = (value: number): number => Number(value.toPrecision(14));

function extentOf(values: readonly number[]): Extent {
  if (values.length === 0) return [0, 0];
  return [values.reduce((one, other) => Math.min(one, other)), values.reduce((one, other) => Math.max(one, other))];
}

/** Values that differ by more than a sixth are shown from zero. */
function towardsZero([low, high]: Extent, axis: Axis): Extent {
  if (low > 0 && axis.number("Min") === undefined) {
    return [low === high || low / high < 5 / 6 ? 0 : low - (high - low) / 2, high];
  }
  if (high < 0 && axis.number("Max") === undefined) {
    return [low, low === high || high / low < 5 / 6 ? 0 : high + (high - low) / 2];
  }
  return [low, high];
}

/** 1, 2, 5, 10, 20 and so on, from the first that is large enough. */
function* roundSteps(least: number): Generator<number> {
  const power = Math.floor(Math.log10(least));
  for (const factor of [1, 2, 5, 10, 20, 50, 100]) {
    const step = tidy(factor * 10 ** power);
    if (step >= tidy(least)) yield step;
  }
}

function linearScale(
  axis: Axis,
  data: Extent,
  mostSteps: number,
  isVertical: boolean,
): Omit<Scale, "StepHelpCount" | "Origin"> {
  const [fixedMin, fixedMax, fixedStep] = ["Min", "Max", "StepMain"].map((name) => axis.number(name));
  const from = fixedMin ?? Math.min(data[0], fixedMax ?? Infinity);
  const given: Extent = [from, Math.max(fixedMax ?? data[1], from)];
  const [low, wanted] = isVertical ? towardsZero(given, axis) : given;
  const high = wanted > low ? wanted : low + (Math.abs(low) || 1);
  let scale = { Min: low, Max: high, StepMain: high - low };
  for (const step of fixedStep && fixedStep > 0 ? [fixedStep] : roundSteps((high - low) / mostSteps)) {
    let Min = fixedMin ?? Math.floor(tidy(low / step)) * step;
    let Max = fixedMax !== undefined && fixedMax > low ? fixedMax : Math.ceil(tidy(high / step)) * step;
    if (fixedMin === undefined && Min !== 0 && (Max - given[0]) / (Max - Min) > CLOSE) Min -= step;
    if (fixedMax === undefined && Max !== 0 && (given[1] - Min) / (Max - Min) > CLOSE) Max += step;
    scale = { Min: tidy(Min), Max: tidy(Max), StepMain: step };
    if (Math.floor(tidy((Max - Min) / step)) <= mostSteps) break;
  }
  return scale;
}

function logarithmicScale(axis: Axis, values: readonly number[]): Omit<Scale, "StepHelpCount" | "Origin"> {
  const [low, high] = extentOf(values.filter((value) => value > 0));
  const positive = (name: string): number | undefined => (axis.number(name)! > 0 ? axis.number(name) : undefined);
  const Min = positive("Min") ?? 10 ** Math.floor(Math.log10(low || 1));
  const Max = positive("Max") ?? 10 ** Math.ceil(Math.log10(Math.max(high, Min * 10)));
  return { Min, Max, StepMain: positive("StepMain") ?? Math.max(Math.ceil(Math.log10(Max / Min) / MOST_STEPS), 1) };
}

function limitsOf(chart: Chart, name: AxisName, plotted: readonly PlottedSeries[]): ReturnType<typeof linearScale> {
  const axis = chart.axes[name];
  const isVertical = name.endsWith("Y");
  const fixed = (Min: number, Max: number, StepMain: number): ReturnType<typeof linearScale> => ({
    Min: axis.number("Min") ?? Min,
    Max: axis.number("Max") ?? Max,
    StepMain: axis.number("StepMain") ?? StepMain,
  });
  if (!isVertical && !(chart.hasValuesAsX && name !== "Z")) return fixed(1, categoryCount(plotted), 1);
  const attached = plotted.filter((entry) => !isVertical || entry.axis === name);
  if (attached.length === 0 && plotted.length > 0 && name === "SecondaryY") {
    const { Min, Max, StepMain } = limitsOf(chart, "Y", plotted);
    return fixed(Min, Max, StepMain);
  }
  const values = attached.flatMap(({ points }) =>
    points.flatMap((point) => (point ? [isVertical ? point.top : point.x] : [])),
  );
  if (isVertical && (chart.isRound || chart.diagram.is("Percent")))
    return fixed(extentOf(values)[0] < 0 ? -1 : 0, 1, 0.1);
  if (axis.is("Logarithmic")) return logarithmicScale(axis, values);
  return linearScale(axis, extentOf(values), chart.isNet ? MOST_STEPS_IN_NET : MOST_STEPS, isVertical);
}

export function scaleOf(chart: Chart, name: AxisName, plotted: readonly PlottedSeries[] = plot(chart)): Scale {
  const axis = chart.axes[name];
  const limits = limitsOf(chart, name, plotted);
  return {
    ...limits,
    StepHelpCount: axis.number("StepHelpCount") ?? (axis.is("Logarithmic") ? 9 : 2),
    Origin: axis.number("Origin") ?? (name.endsWith("Y") ? 0 : limits.Min),
  };
}

/** The key, in the workbook's number formats, for the axis's labels. */
export function numberFormatOf(chart: Chart, name: AxisName): number {
  const axis = chart.axes[name];
  if (!axis.is("LinkNumberFormatToSource")) return axis.number("NumberFormat") ?? 0;
  const [first] = chart.series;
  if (!name.endsWith("Y")) return sourceFormatOf(first?.domains.at(-1) ?? chart.categories);
  if (chart.diagram.is("Percent")) return PERCENT_FORMAT;
  return sourceFormatOf((chart.series.find((series) => axisOf(series) === name) ?? first)?.values);
}
