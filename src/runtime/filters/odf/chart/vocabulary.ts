/** What the reader and the writer of ODF charts share. */
import type { AxisName, ChartKind } from "../../../office/chart/model/chart.ts";

import { chartProperties } from "../../../office/chart/properties.ts";
import type { FormatTable } from "../../../office/text/properties/definition.ts";

export const CHART_MEDIA_TYPE = "application/vnd.oasis.opendocument.chart";

export const CLASSES: Readonly<Record<ChartKind, string>> = {
  Area: "chart:area",
  Bar: "chart:bar",
  Bubble: "chart:bubble",
  Donut: "chart:ring",
  FilledNet: "chart:filled-radar",
  Line: "chart:line",
  Net: "chart:radar",
  Pie: "chart:circle",
  Stock: "chart:stock",
  XY: "chart:scatter",
};

/** In the order in which they are written. */
export const AXIS_NAMES: Readonly<Record<AxisName, string>> = {
  X: "primary-x",
  SecondaryX: "secondary-x",
  Y: "primary-y",
  SecondaryY: "secondary-y",
  Z: "primary-z",
};

/** By `com.sun.star.chart.ChartLegendPosition` and `ChartLegendExpansion`. */
export const LEGEND_POSITIONS = ["", "start", "top", "end", "bottom"];
export const EXPANSIONS = ["wide", "high", "balanced", "custom"];

/** The keys in a format of what a style says besides the properties. */
export const AUTOMATIC_POSITION = "odf:chart:chart:auto-position";
export const AUTOMATIC_SIZE = "odf:chart:chart:auto-size";
export const SERIES_SOURCE = "odf:chart:chart:series-source";

/** The attribute of a style for each kind of number format. */
export const DATA_STYLES = {
  NumberFormat: "style:data-style-name",
  PercentageNumberFormat: "style:percentage-data-style-name",
};

/** The name of the table in which a chart keeps data of its own. */
export const LOCAL_TABLE = "local-table";

export const chartTable = (): FormatTable => chartProperties();
