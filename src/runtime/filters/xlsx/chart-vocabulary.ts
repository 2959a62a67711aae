import type { ChartKind } from "../../office/chart/model/chart.ts";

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

/** Angles count in sixty-thousandths of a degree, and clockwise. */
export const ANGLE_UNIT = -600;
