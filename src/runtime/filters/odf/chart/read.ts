/** An embedded chart. */
import { type AxisName, Chart, CHART_KINDS } from "../../../office/chart/model/chart.ts";
import {
  AttachedAxis,
  LegendPosition,
  Part,
  type Point,
  type Size,
  SymbolType,
  Title,
} from "../../../office/chart/model/part.ts";
import {
  automaticColor,
  cellSequence,
  ownSequence,
  type Sequence,
  Series,
} from "../../../office/chart/model/series.ts";
import { inferSource, setSource } from "../../../office/chart/model/source.ts";
import { pointProperties } from "../../../office/chart/properties.ts";
import type { Sheet } from "../../../office/sheet/model/sheet.ts";
import { merged, without } from "../../../office/text/model/format.ts";
import { parseLength } from "../../../office/text/properties/codecs.ts";
import { childElements, element, firstChild, textContent, type XmlElement } from "../../../package/xml.ts";
import { type OdfReader, type OdfSource, readOdf } from "../common/index.ts";
import { parseRanges, readAreas } from "../sheet/addresses.ts";
import { countIn, foreignOf, keptOf, textIn } from "../sheet/attributes.ts";
import { readLocalTable } from "./local-table.ts";
import { readScene, SCENE_ATTRIBUTES } from "./scene.ts";
import { AUTOMATIC_POSITION, AUTOMATIC_SIZE, AXIS_NAMES, chartTable, CLASSES, DATA_STYLES } from "./vocabulary.ts";
import { EXPANSIONS, LEGEND_POSITIONS, LOCAL_TABLE, SERIES_SOURCE } from "./vocabulary.ts";

const MOST_FORMATTED_POINTS = 100_000;

/** The attributes and children, of any of a chart's elements, that the model holds. */
const KNOWN = /* @__PURE__ */ new RegExp(
  "^(svg:(x|y|width|height)|xlink:.*|text:p|table:(table|cell-range-address)|style:legend-expansion.*|chart:(style-name|class|" +
    "title|subtitle|legend|legend-position|plot-area|data-source-has-labels|coordinate-region|axis|dimension|name|" +
    "categories|grid|series|values-cell-range-address|label-cell-address|attached-axis|domain|data-point|repeated|mean-value|regression-curve|" +
    `wall|floor))$|${SCENE_ATTRIBUTES.source}`,
);

function sizeOf({ attributes }: XmlElement): Size | undefined {
  const [width, height] = ["svg:width", "svg:height"].map((name) => parseLength(attributes[name]));
  return width && height ? { width, height } : undefined;
}

class ChartReader {
  private readonly chart: Chart;
  private readonly reader: OdfReader;
  private readonly home: Sheet;
  private readonly localData: ReturnType<typeof readLocalTable>;
  private readonly sequences = new Map<string, Sequence>();
  private sharedDomains: readonly Sequence[] = [];

  constructor(chart: Chart, root: XmlElement, reader: OdfReader, home: Sheet) {
    this.chart = chart;
    this.reader = reader;
    this.home = home;
    this.localData = readLocalTable(firstChild(root, "table:table"));
  }

  read(root: XmlElement): void {
    const { chart } = this;

    const legend = firstChild(root, "chart:legend");
    chart.size = sizeOf(root) ?? chart.size;
    this.readPart(root, chart.area);
    chart.title = this.title(firstChild(root, "chart:title"), 13);
    chart.subtitle = this.title(firstChild(root, "chart:subtitle"), 11);
    if (legend) this.readLegend(legend);
    this.readPlotArea(firstChild(root, "chart:plot-area") ?? element(""));
  }

  private readPart<Kind extends Part>(source: XmlElement | undefined, part: Kind): Kind {
    if (!source) return part;
    const { reader, chart } = this;
    const name = source.attributes["chart:style-name"];

    const kept = keptOf(foreignOf(source, KNOWN));
    part.format = merged(
      part.format,
      without(reader.styles(chartTable).format("chart", name), (each) => each === "StyleName"),
    );
    for (const [property, attribute] of Object.entries(DATA_STYLES)) {
      const key = reader.numberFormat(reader.styleElement("chart", name)?.attributes[attribute]);
      if (key !== undefined)
        part.set(property, this.home.workbook.numberFormats.adopt(key, chart.document.numberFormats));
    }
    return Object.assign(part, { foreignAttributes: kept.attributes, foreignElements: kept.elements });
  }

  /** Files give the place also of what is placed automatically. */
  private position({ attributes }: XmlElement, part: Part): Point | undefined {
    const [x, y] = [parseLength(attributes["svg:x"]), parseLength(attributes["svg:y"])];
    const isAutomatic = part.format.get(AUTOMATIC_POSITION) === "true";
    part.set(AUTOMATIC_POSITION, undefined);
    return isAutomatic || x === undefined || y === undefined ? undefined : { x, y };
  }

  private title(source: XmlElement | undefined, height: number): Title | undefined {
    if (!source) return undefined;
    const title = this.readPart(source, new Title(titleText(source), height));
    title.position = this.position(source, title);
    return title;
  }

  private readLegend(source: XmlElement): void {
    const legend = this.readPart(source, this.chart.legend);
    const alignment = LEGEND_POSITIONS.indexOf(source.attributes["chart:legend-position"]?.split("-").at(-1) ?? "end");
    const expansion = EXPANSIONS.indexOf(source.attributes["style:legend-expansion"] ?? "");
    legend.isShown = true;
    legend.alignment = alignment > 0 ? alignment : LegendPosition.Right;
    legend.position = this.position(source, legend);
    if (expansion >= 0) legend.set("Expansion", expansion);
    legend.size = sizeOf(source);
  }

  private readPlotArea(source: XmlElement): void {
    const { chart } = this;
    const diagram = this.readPart(source, chart.diagram);
    const position = this.position(source, diagram);
    const size = sizeOf(source);
    const region = firstChild(source, "chart:coordinate-region");
    chart.diagramBox = position && size && { ...position, ...size };
    const [x = 0, y = 0, across = 0, down = 0] = ["x", "y", "width", "height"].map((name) =>
      parseLength(region?.attributes[`svg:${name}`]),
    );
    chart.innerBox = region && { x, y, width: across, height: down };
    if (chart.isRound) diagram.assign({ RotationHorizontal: -60, RotationVertical: 0 });
    readScene(source.attributes, diagram);
    this.readPart(firstChild(source, "chart:wall"), chart.wall);
    this.readPart(firstChild(source, "chart:floor"), chart.floor);
    for (const name of diagram.is("Dim3D") ? (["X", "Y", "Z"] as const) : (["X", "Y"] as const))
      chart.axes[name].set("Visible", false);
    for (const axis of childElements(source, "chart:axis")) this.readAxis(axis);
    const all = childElements(source, "chart:series");
    chart.series = all.map((series, index) => this.series(series, index));
    this.readSource(
      source,
      all.some(({ attributes }) => attributes["chart:values-cell-range-address"]),
    );
    diagram.format = without(
      diagram.format,
      (name) => name in pointProperties() || name === SERIES_SOURCE || name === AUTOMATIC_SIZE,
    );
  }

  /** Old files give only the whole range, and no range for each series. */
  private readSource({ attributes }: XmlElement, hasSeriesRanges: boolean): void {
    const { chart } = this;
    const labels = attributes["chart:data-source-has-labels"] ?? "none";
    const source = {
      areas: readAreas(attributes["table:cell-range-address"], this.home),
      hasColumnHeaders: labels === "both" || labels === "row",
      hasRowHeaders: labels === "both" || labels === "column",
      hasSeriesInRows: chart.diagram.format.get(SERIES_SOURCE) === "rows",
    };
    if (source.areas.length === 0) chart.source = inferSource(chart, source.hasSeriesInRows);
    else if (hasSeriesRanges) chart.source = source;
    else setSource(chart, source);
  }

  private readAxis(source: XmlElement): void {
    const { "chart:name": given = "", "chart:dimension": dimension } = source.attributes;
    const wanted = `${given.startsWith("secondary") ? "secondary" : "primary"}-${dimension}`;
    const name = (Object.keys(AXIS_NAMES) as AxisName[]).find((candidate) => AXIS_NAMES[candidate] === wanted);
    if (!name) return;
    const axis = this.chart.axes[name];
    axis.set("Visible", undefined);
    this.readPart(source, axis).exists = true;
    axis.title = this.title(firstChild(source, "chart:title"), 9);
    this.chart.categories ??= this.sequence(
      firstChild(source, "chart:categories")?.attributes["table:cell-range-address"],
    );
    for (const grid of childElements(source, "chart:grid")) {
      const part = grid.attributes["chart:class"] === "minor" ? axis.minorGrid : axis.majorGrid;
      part.set("LineStyle", undefined);
      this.readPart(grid, part).isShown = true;
    }
  }

  private sequence(address: string | undefined): Sequence | undefined {
    if (!address) return undefined;
    if (!this.sequences.has(address)) {
      const own = parseRanges(address).filter(({ sheetName }) => sheetName === LOCAL_TABLE);
      this.sequences.set(
        address,
        own.length > 0 ? ownSequence(own.flatMap(this.localData)) : cellSequence(readAreas(address, this.home)),
      );
    }
    return this.sequences.get(address);
  }

  private series(source: XmlElement, index: number): Series {
    const { chart } = this;
    const { attributes } = source;
    const series = new Series({ FillColor: automaticColor(index), LinkNumberFormatToSource: true });
    // What the plot area says of symbols and labels holds for the series that say nothing.
    series.format = merged(
      series.format,
      without(chart.diagram.format, (name) => !(name in pointProperties())),
    );
    this.readPart(source, series);
    series.isLine = chart.kind === "Bar" && attributes["chart:class"] === CLASSES.Line;
    series.label =
      this.sequence(attributes["chart:label-cell-address"]) ?? literalLabel(attributes["loext:label-string"]);
    series.values = this.sequence(attributes["chart:values-cell-range-address"]) ?? series.values;
    const domains = childElements(source, "chart:domain").flatMap(
      (domain) => this.sequence(domain.attributes["table:cell-range-address"]) ?? [],
    );
    // Only the first series of an XY chart need name the x values.
    series.domains = domains.length > 0 || chart.kind !== "XY" ? domains : this.sharedDomains;
    if (index === 0) this.sharedDomains = domains;
    if (attributes["chart:attached-axis"]?.startsWith("secondary")) series.set("Axis", AttachedAxis.Secondary);
    if (chart.isDrawnAsLine(series)) {
      const color = series.number("LineColor") ?? series.number("FillColor");
      series.assign({ LineColor: color, FillColor: color, SymbolType: series.number("SymbolType") ?? SymbolType.None });
    }
    this.readPoints(source, series);
    this.readStatistics(source, series);
    return series;
  }

  /** Error bars along the x axis stay as the file has them. */
  private readStatistics(source: XmlElement, series: Series): void {
    const [meanLine] = childElements(source, "chart:mean-value");
    const bars = childElements(source, "chart:error-indicator").find(
      ({ attributes }) => attributes["chart:dimension"] !== "x",
    );
    const ofSeries = without(series.format, (name) => name !== "RegressionType");
    series.trends = childElements(source, "chart:regression-curve").map((trend) =>
      this.readPart(trend, new Part(Object.fromEntries(ofSeries))),
    );
    series.meanLine = meanLine && this.readPart(meanLine, new Part());
    series.errorBars = bars && this.readPart(bars, new Part());
    series.foreignElements = series.foreignElements.filter((kept) => kept !== bars);
    series.set("RegressionType", undefined);
  }

  private readPoints(source: XmlElement, series: Series): void {
    let next = 0;
    for (const point of childElements(source, "chart:data-point")) {
      const end = next + countIn(point.attributes["chart:repeated"]);
      const isFormatted = point.attributes["chart:style-name"] !== undefined || point.children.length > 0;
      for (; isFormatted && next < Math.min(end, MOST_FORMATTED_POINTS); next++)
        series.points.set(next, this.readPart(point, new Part()));
      next = end;
    }
  }
}

/** LibreOffice writes a title's line feeds as they are. */
function titleText(source: XmlElement): string {
  const paragraphs = childElements(source, "text:p");
  return paragraphs.every((paragraph) => childElements(paragraph).length === 0)
    ? paragraphs.map(textContent).join("\n")
    : textIn(source);
}

const literalLabel = (text: string | undefined): Sequence | undefined =>
  text ? ownSequence([text.replace(/^"|"$/g, "")]) : undefined;

/** Undefined for a chart that the model cannot hold, such as a pivot chart. `home` is the sheet that it lies on. */
export function readChart(source: OdfSource, home: Sheet): Chart | undefined {
  const chart = new Chart();
  let isRead = false;
  readOdf(source, chart.document, {
    body(body, reader) {
      const root = firstChild(body, "chart:chart");
      const kind = CHART_KINDS.find((candidate) => CLASSES[candidate] === root?.attributes["chart:class"]);
      if (!root || !kind || root.attributes["loext:data-pivot-source"]) return;
      chart.kind = kind;
      new ChartReader(chart, root, reader, home).read(root);
      isRead = true;
    },
  });
  return isRead ? chart : undefined;
}
