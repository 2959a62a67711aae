import type { XmlElement } from "../../../package/xml.ts";
import type { NumberFormatTable } from "../../number-formats/table.ts";
import type { Format } from "../../text/model/format.ts";
import type { Chart } from "../model/chart.ts";
import { Caption, type Point } from "../model/part.ts";
import { categoryCount, plot, type PlottedPoint, type PlottedSeries } from "../model/plot.ts";
import { PERCENT_FORMAT } from "../model/scale.ts";
import { type Series, sourceFormatOf, textsOf } from "../model/series.ts";
import { type Anchor, label, valueIn } from "./marks.ts";

/** A chart with its data read once. */
export interface Scene {
  readonly chart: Chart;
  readonly plotted: readonly PlottedSeries[];
  readonly categories: readonly string[];
  readonly formatNumber: (key: number, value: number) => string;
}

export function sceneOf(chart: Chart, numberFormats: NumberFormatTable): Scene {
  const plotted = plot(chart);
  const texts = textsOf(chart.categories);
  const categories = Array.from({ length: categoryCount(plotted) }, (_, index) => texts[index] ?? String(index + 1));
  return { chart, plotted, categories, formatNumber: (key, value) => numberFormats.format(key, value).text };
}

function isDark(color: number): boolean {
  return 0.299 * (color >> 16) + 0.587 * ((color >> 8) & 255) + 0.114 * (color & 255) < 120;
}

/** The label of a data point, if it has one. `behind` is the format of what it stands on. */
export function caption(
  scene: Scene,
  series: Series,
  point: PlottedPoint,
  at: Point,
  anchor?: Anchor,
  behind?: Format,
): XmlElement[] {
  const given = series.pointFormat(point.index, false);
  const needsWhite =
    behind &&
    valueIn(given, "CharColor") < 0 &&
    valueIn(behind, "FillStyle") > 0 &&
    isDark(valueIn(behind, "FillColor"));
  const format: Format = needsWhite ? new Map(given).set("CharColor", 0xffffff) : given;
  const wanted = valueIn(format, "DataCaption");
  const key = format.get("LinkNumberFormatToSource") ? sourceFormatOf(series.values) : valueIn(format, "NumberFormat");
  const parts = [
    wanted & Caption.Text ? scene.categories[point.index] : "",
    wanted & Caption.Value ? scene.formatNumber(key, point.value) : "",
    wanted & Caption.Percent
      ? scene.formatNumber(valueIn(format, "PercentageNumberFormat") || PERCENT_FORMAT, point.share)
      : "",
  ].filter((part) => part);
  return parts.length > 0
    ? [label(parts.join((format.get("LabelSeparator") ?? " ") as string), at, format, anchor)]
    : [];
}
