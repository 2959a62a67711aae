import type { ChartKind } from "../../office/chart/model/chart.ts";
import type { XmlElement } from "../../package/xml.ts";
import { descend, node } from "./vocabulary.ts";

/** The element of each kind of chart. Of two kinds with one element, the first is read unless the file says more. */
export const CHART_ELEMENTS: Readonly<Record<ChartKind, string>> = {
  Area: "area",
  Bar: "bar",
  Bubble: "bubble",
  Donut: "doughnut",
  Net: "radar",
  FilledNet: "radar",
  Line: "line",
  Pie: "pie",
  Stock: "stock",
  XY: "scatter",
};

/** By `com.sun.star.chart.ChartLegendPosition`, `ChartAxisMarks` and `ChartSymbolType`. */
export const LEGEND_PLACES = ["", "l", "t", "r", "b"];
export const TICK_MARKS = ["none", "in", "out", "cross"];
export const SYMBOLS = [
  "square",
  "diamond",
  "triangle",
  "triangle",
  "triangle",
  "triangle",
  "x",
  "x",
  "circle",
  "star",
  "x",
  "plus",
];

/** The element that switches on each bit of `com.sun.star.chart.ChartDataCaption`, in the schema's order. */
export const CAPTIONS = {
  "c:showLegendKey": 16,
  "c:showVal": 1,
  "c:showCatName": 4,
  "c:showSerName": 0,
  "c:showPercent": 2,
};

/** By `RegressionType`, `ErrorBarStyle` and `SolidType`. */
export const TREND_TYPES = ["", "linear", "log", "exp", "poly", "power", "movingAvg"];
export const ERROR_TYPES = ["", "", "stdDev", "fixedVal", "percentage", "", "stdErr"];
export const SOLIDS = ["box", "cylinder", "cone", "pyramid"];

/** A stock chart has the high price before the low one in a file, and after it in the model. */
export function withPricesExchanged<Item>(series: readonly Item[]): Item[] {
  return series.length < 3 ? [...series] : series.with(-3, series.at(-2)!).with(-2, series.at(-3)!);
}

/** Angles count in sixty-thousandths of a degree, and clockwise. */
export const ANGLE_UNIT = -600;

export const wordIn = (parent: XmlElement | undefined, ...path: string[]): string | undefined =>
  descend(parent, ...path)?.attributes.val;

/** An element that holds one value, if there is one. */
export function valued(name: string, value: string | number | boolean | undefined): XmlElement | false {
  return value !== undefined && node(`c:${name}`, { val: typeof value === "boolean" ? Number(value) : value });
}
