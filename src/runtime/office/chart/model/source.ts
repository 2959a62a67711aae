/** Makes a chart's series from ranges of cells or from a table of its own, and changes its kind. */
import { joinInto } from "../../sheet/model/area-list.ts";
import { type Axis as Direction, otherAxis, spanOf, withSpan } from "../../sheet/model/geometry.ts";
import type { SheetArea } from "../../sheet/model/sheet.ts";
import { Chart, type ChartKind, type Source } from "./chart.ts";
import { FillStyle, LineStyle, type Size, SymbolType } from "./part.ts";
import { automaticColor, cellSequence, numbersOf, ownSequence, type Sequence, Series, textsOf } from "./series.ts";

/** One column of the data, or one row where the series lie in rows. */
export interface DataLine {
  readonly label: Sequence | undefined;
  readonly values: Sequence;
}

/** The data as the API shows it: as it lies in the cells, whichever way the series run. */
export interface DataTable {
  readonly rows: readonly (readonly (number | undefined)[])[];
  readonly rowLabels: readonly string[];
  readonly columnLabels: readonly string[];
}

const SERIES_LINE_WIDTH = 80;

/** The single columns or rows of the areas. Pieces of one that lie in several areas belong together. */
function stripsOf(areas: readonly SheetArea[], direction: Direction): SheetArea[][] {
  const strips = new Map<string, SheetArea[]>();
  for (const area of areas) {
    const [from, to] = spanOf(area, direction);
    const filled = to - from > 255 ? area.sheet.cells.bounds(area) : area;
    for (let index = from; index <= (filled ? spanOf(filled, direction)[1] : from); index++) {
      const key = `${area.sheet.index} ${index}`;
      strips.set(key, [...(strips.get(key) ?? []), withSpan(area, direction, index, index)]);
    }
  }
  return [...strips.values()];
}

function splitOffLabel([first, ...others]: SheetArea[], along: Direction): DataLine {
  const [from, to] = spanOf(first!, along);
  const rest = from < to ? [withSpan(first!, along, from + 1, to)] : [];
  return { label: cellSequence([withSpan(first!, along, from, from)]), values: cellSequence([...rest, ...others]) };
}

function useLines(chart: Chart, lines: readonly DataLine[]): void {
  const wantsX = chart.kind === "XY" ? lines.length > 1 : chart.kind === "Bubble" && lines.length % 2 === 1;
  const x = wantsX && lines.length > 1 && !chart.categories ? [lines[0]!.values] : [];
  const waiting = lines.slice(x.length);
  const made: Series[] = [];
  while (waiting.length > 0) {
    const y = chart.kind === "Bubble" && waiting.length > 1 ? [waiting.shift()!.values] : [];
    const series = chart.series[made.length] ?? createSeries(chart, made.length);
    made.push(Object.assign(series, waiting.shift(), { domains: [...y, ...x] }));
  }
  chart.series = made;
}

function createSeries(chart: Chart, index: number): Series {
  const series = new Series({ FillColor: automaticColor(index), LinkNumberFormatToSource: true });
  styleSeries(chart, series, index);
  return series;
}

/** Gives a series the line and symbols that its kind of chart starts with. */
export function styleSeries(chart: Chart, series: Series, index: number): void {
  const isLine = chart.isDrawnAsLine(series);
  series.assign({
    LineStyle: isLine || chart.kind === "FilledNet" ? LineStyle.Solid : LineStyle.None,
    LineWidth: isLine && chart.kind !== "Stock" ? SERIES_LINE_WIDTH : 0,
    LineColor: isLine ? series.number("FillColor") : 0,
  });
  if (isLine) series.set("SymbolType", chart.kind === "XY" || chart.kind === "Net" ? index : SymbolType.None);
}

/** Series that are there keep their formats. */
export function setSource(chart: Chart, source: Source): void {
  const { areas, hasSeriesInRows, hasColumnHeaders, hasRowHeaders } = source;
  const direction = hasSeriesInRows ? "rows" : "columns";
  const [hasLabels, hasCategories] = hasSeriesInRows
    ? [hasRowHeaders, hasColumnHeaders]
    : [hasColumnHeaders, hasRowHeaders];
  const lines = stripsOf(areas, direction).map((strip) =>
    hasLabels ? splitOffLabel(strip, otherAxis(direction)) : { label: undefined, values: cellSequence(strip) },
  );
  chart.source = source;
  chart.categories = hasCategories ? lines.shift()?.values : undefined;
  useLines(chart, lines);
}

/** The x values come first, and once. */
export function dataLinesOf({ series }: Chart): DataLine[] {
  const lines = new Map<Sequence, DataLine>();
  for (const { label, values, domains } of series) {
    for (const domain of domains.toReversed()) lines.set(domain, { label: labelBefore(domain, label), values: domain });
    lines.set(values, { label, values });
  }
  return [...lines.values()];
}

/** Files name no label for x values. It is the cell before them if the series has one too. */
export function labelBefore({ areas: [area] }: Sequence, seriesLabel: Sequence | undefined): Sequence | undefined {
  if (!area || !seriesLabel) return undefined;
  const along = area.left === area.right ? "rows" : "columns";
  const before = spanOf(area, along)[0] - 1;
  return before < 0 ? undefined : cellSequence([withSpan(area, along, before, before)]);
}

function transposed<Item>(lines: readonly (readonly Item[])[], length: number): (Item | undefined)[][] {
  return Array.from({ length }, (_, index) => lines.map((line) => line[index]));
}

export function tableOf(chart: Chart): DataTable {
  const lines = dataLinesOf(chart);
  const values = lines.map((line) => numbersOf(line.values));
  const labels = lines.map((line) => textsOf(line.label).join(" "));
  const length = values.reduce((longest, line) => Math.max(longest, line.length), 0);
  const texts = chart.categories && textsOf(chart.categories);
  const categories = Array.from({ length }, (_, index) => (texts ? (texts[index] ?? "") : String(index + 1)));
  return chart.source.hasSeriesInRows
    ? { rows: values, rowLabels: labels, columnLabels: categories }
    : { rows: transposed(values, length), rowLabels: categories, columnLabels: labels };
}

/** Cuts the chart off from its cells. */
export function setTable(chart: Chart, table: DataTable, hasSeriesInRows = chart.source.hasSeriesInRows): void {
  const { rows, rowLabels, columnLabels } = table;
  const values = hasSeriesInRows ? rows : transposed(rows, columnLabels.length);
  const [labels, categories] = hasSeriesInRows ? [rowLabels, columnLabels] : [columnLabels, rowLabels];
  chart.source = { areas: [], hasColumnHeaders: true, hasRowHeaders: true, hasSeriesInRows };
  chart.categories = chart.hasValuesAsX ? undefined : ownSequence(categories);
  useLines(
    chart,
    values.map((line, index) => ({ label: ownSequence([labels[index]]), values: ownSequence(line) })),
  );
}

const LOST_WITH_KIND = ["Stacked", "Percent", "Vertical", "Dim3D", "Deep", "SplineType", "Volume", "UpDown"];

/** Titles, axes and data stay. */
export function setKind(chart: Chart, kind: ChartKind): void {
  const lines = dataLinesOf(chart);
  const wasRound = chart.isRound;
  chart.kind = kind;
  useLines(chart, lines);
  for (const name of LOST_WITH_KIND) chart.diagram.set(name, undefined);
  chart.series.forEach((series, index) => {
    series.isLine = false;
    styleSeries(chart, series, index);
  });
  if (wasRound === chart.isRound) return;
  chart.axes.X.set("ReverseDirection", chart.isRound);
  chart.diagram.set("RotationHorizontal", chart.isRound ? -60 : undefined);
  chart.diagram.set("RotationVertical", chart.isRound ? 0 : undefined);
}

/** A bar chart with a grid, and neither title nor legend. */
export function createChart(size: Size, source: Source): Chart {
  const chart = new Chart();
  chart.size = size;
  chart.area.set("LineStyle", LineStyle.None);
  chart.wall.set("FillStyle", FillStyle.Solid);
  chart.legend.set("FillStyle", FillStyle.Solid);
  chart.axes.Y.majorGrid.isShown = true;
  setSource(chart, source);
  return chart;
}

/** For a file that gives only the cells of each series. */
export function inferSource(chart: Chart, hasSeriesInRows: boolean): Source {
  const lines = dataLinesOf(chart);
  const areas: SheetArea[] = [];
  const sequences = [chart.categories, ...lines.flatMap(({ label, values }) => [label, values])];
  for (const area of sequences.flatMap((sequence) => sequence?.areas ?? [])) joinInto(areas, area);
  if (areas.length === 0) return { areas, hasColumnHeaders: true, hasRowHeaders: true, hasSeriesInRows };
  const first = lines[0]?.values.areas[0];
  const liesInRows = first ? first.right > first.left : hasSeriesInRows;
  const [hasLabels, hasCategories] = [Boolean(lines[0]?.label?.areas.length), chart.categories !== undefined];
  const [hasColumnHeaders, hasRowHeaders] = liesInRows ? [hasCategories, hasLabels] : [hasLabels, hasCategories];
  const categories = chart.categories?.areas[0];
  // The corner between the labels and the categories belongs to no series.
  if (hasLabels && categories) {
    const along = liesInRows ? "columns" : "rows";
    const before = Math.max(spanOf(categories, along)[0] - 1, 0);
    joinInto(areas, withSpan(categories, along, before, before));
  }
  return { areas, hasColumnHeaders, hasRowHeaders, hasSeriesInRows: liesInRows };
}
