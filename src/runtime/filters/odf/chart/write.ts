/** A chart as an embedded document. */
import type { AxisName, Chart } from "../../../office/chart/model/chart.ts";
import { type Box, type Grid, Part, type Point, type Size, type Title } from "../../../office/chart/model/part.ts";
import { axisOf } from "../../../office/chart/model/plot.ts";
import { dataOf, type Sequence, type Series } from "../../../office/chart/model/series.ts";
import { tableOf } from "../../../office/chart/model/source.ts";
import type { NumberFormatTable } from "../../../office/number-formats/table.ts";
import { type Format, merged, type Value } from "../../../office/text/model/format.ts";
import { printLength } from "../../../office/text/properties/codecs.ts";
import { element, type XmlAttributes, type XmlElement } from "../../../package/xml.ts";
import { type OdfWriter, writeEmbedded } from "../common/index.ts";
import { writeDataStyle } from "../data-styles/index.ts";
import { areasText } from "../sheet/addresses.ts";
import { defined } from "../sheet/attributes.ts";
import { StyleWriter } from "../text/automatic-styles.ts";
import { characterNodes } from "../text/text-writer.ts";
import { localAddresses, writeLocalTable } from "./local-table.ts";
import { sceneAttributes } from "./scene.ts";
import { AUTOMATIC_POSITION, AUTOMATIC_SIZE, AXIS_NAMES, CHART_MEDIA_TYPE, chartTable, CLASSES } from "./vocabulary.ts";
import { DATA_STYLES, EXPANSIONS, LEGEND_POSITIONS, SERIES_SOURCE } from "./vocabulary.ts";

/** These two are always written, because a reader's defaults are not the API's. */
const TEXT = { CharHeight: 10 };
const DEFAULT_FILL = 0xd9d9d9;

type Attributes = Parameters<typeof defined>[0];

class ChartStyleWriter extends StyleWriter {
  protected override attributesOf(_family: string, format: Format): XmlAttributes {
    return defined(
      Object.fromEntries(Object.values(DATA_STYLES).map((name) => [name, format.get(name) as string | undefined])),
    );
  }
}

const placeOf = (at: Point | undefined): Attributes =>
  at ? { "svg:x": printLength(at.x), "svg:y": printLength(at.y) } : {};

const sizeAttributes = (size: Size | undefined): Attributes =>
  size ? { "svg:width": printLength(size.width), "svg:height": printLength(size.height) } : {};
const boxAttributes = (box: Box): Attributes => ({ ...placeOf(box), ...sizeAttributes(box) });

class ChartWriter {
  private readonly chart: Chart;
  private readonly writer: OdfWriter;
  private readonly numberFormats: NumberFormatTable;
  private readonly table: ReturnType<typeof tableOf>;
  private readonly ownAddresses: ReadonlyMap<Sequence | undefined, string> | undefined;

  constructor(chart: Chart, writer: OdfWriter, numberFormats: NumberFormatTable) {
    this.chart = chart;
    this.writer = writer;
    this.numberFormats = numberFormats;
    this.table = tableOf(chart);
    this.ownAddresses = chart.sequences().some(({ areas }) => areas.length > 0)
      ? undefined
      : localAddresses(chart, this.table);
  }

  write(): XmlElement {
    const { chart } = this;
    const attributes = {
      ...sizeAttributes(chart.size),
      // The data are the chart's own, or those of the document round it.
      "xlink:href": this.ownAddresses ? "." : "..",
      "xlink:type": "simple",
      "chart:class": CLASSES[chart.kind],
    };
    const children = [
      ...this.title("chart:title", chart.title),
      ...this.title("chart:subtitle", chart.subtitle),
      ...this.legend(),
    ];
    const root = this.element("chart:chart", chart.area, attributes, []);
    return { ...root, children: [...children, this.plotArea(), ...root.children, writeLocalTable(this.table)] };
  }

  /** `implied` are values that the part's own format overrides. Its kept children come first. */
  private element(
    name: string,
    part: Part,
    attributes: Attributes,
    children: XmlElement[] = [],
    implied: Record<string, Value> = {},
  ): XmlElement {
    const { writer } = this;
    const dataStyles = Object.entries(DATA_STYLES).map(
      ([property, attribute]) => [attribute, this.dataStyle(part.number(property))] as const,
    );
    const format = merged(
      new Map([...Object.entries(implied), ...dataStyles].filter(([, value]) => value !== undefined)),
      part.format,
    );
    const style = writer.styles(chartTable, (prefix) => new ChartStyleWriter(chartTable, prefix)).name("chart", format);
    return element(name, defined({ ...part.foreignAttributes, ...attributes, "chart:style-name": style }), [
      ...part.foreignElements,
      ...children,
    ]);
  }

  /** In a chart LibreOffice finds only the data styles that are automatic. */
  private dataStyle(key: number | undefined): string | undefined {
    if (key === undefined) return undefined;
    const styles = writeDataStyle(
      `Format${key}`,
      this.numberFormats.entry(key).code,
      this.numberFormats.explicitLocale(key)?.tag,
    );
    return styles.map((style) => this.writer.automaticElement(style, "N")).at(-1);
  }

  private address(sequence: Sequence | undefined): string | undefined {
    return sequence && (this.ownAddresses?.get(sequence) ?? (areasText(sequence.areas) || undefined));
  }

  private title(name: string, title: Title | undefined): XmlElement[] {
    if (!title) return [];
    const text = element("text:p", {}, characterNodes(title.text));
    return [
      this.element(name, title, placeOf(title.position), [text], { [AUTOMATIC_POSITION]: String(!title.position) }),
    ];
  }

  private legend(): XmlElement[] {
    const { legend } = this.chart;
    const attributes = {
      "chart:legend-position": LEGEND_POSITIONS[legend.alignment],
      "style:legend-expansion": EXPANSIONS[legend.number("Expansion") ?? 1],
      ...placeOf(legend.position),
      ...sizeAttributes(legend.customSize),
    };
    const implied = { ...TEXT, FillColor: DEFAULT_FILL, [AUTOMATIC_POSITION]: String(!legend.position) };
    return legend.isShown ? [this.element("chart:legend", legend, attributes, [], implied)] : [];
  }

  private plotArea(): XmlElement {
    const { diagram, diagramBox: box, innerBox, source, series, wall, floor } = this.chart;
    const { hasColumnHeaders, hasRowHeaders } = source;
    const attributes = {
      "table:cell-range-address": areasText(source.areas) || undefined,
      "chart:data-source-has-labels": hasColumnHeaders
        ? hasRowHeaders
          ? "both"
          : "row"
        : hasRowHeaders
          ? "column"
          : "none",
      ...(box && boxAttributes(box)),
      ...(diagram.is("Dim3D") && sceneAttributes(diagram)),
    };
    const implied = {
      [AUTOMATIC_POSITION]: String(!box),
      [AUTOMATIC_SIZE]: String(!box),
      [SERIES_SOURCE]: source.hasSeriesInRows ? "rows" : "columns",
    };
    const written = this.element("chart:plot-area", diagram, attributes, [], implied);
    const isLight = ({ name }: XmlElement): boolean => name === "dr3d:light";
    const region = box && innerBox && element("chart:coordinate-region", defined(boxAttributes(innerBox)));
    written.children = [
      ...(region ? [region] : []),
      ...diagram.foreignElements.filter(isLight),
      ...(Object.keys(AXIS_NAMES) as AxisName[]).flatMap((name) => this.axis(name)),
      ...series.map((each) => this.series(each)),
      ...diagram.foreignElements.filter((kept) => !isLight(kept)),
      this.element("chart:wall", wall, {}, [], { FillColor: DEFAULT_FILL }),
      this.element("chart:floor", floor, {}, [], { FillColor: DEFAULT_FILL }),
    ];
    return written;
  }

  private axis(name: AxisName): XmlElement[] {
    const { axes, diagram, categories } = this.chart;
    const axis = axes[name];
    if (!axis.exists || (name === "Z" && !diagram.is("Dim3D"))) return [];
    const grid = (part: Grid, kind: string): XmlElement[] =>
      part.isShown ? [this.element("chart:grid", part, { "chart:class": kind })] : [];
    const address = name === "X" ? this.address(categories) : undefined;
    const children = [
      ...this.title("chart:title", axis.title),
      ...(address ? [element("chart:categories", { "table:cell-range-address": address })] : []),
      ...grid(axis.majorGrid, "major"),
      ...grid(axis.minorGrid, "minor"),
    ];
    const attributes = { "chart:dimension": AXIS_NAMES[name].at(-1), "chart:name": AXIS_NAMES[name] };
    // Without a place, LibreOffice takes the file for an old one and moves the axes.
    const CrossoverPosition = name.length === 1 ? 0 : 2;
    return [this.element("chart:axis", axis, attributes, children, { ...TEXT, TextBreak: false, CrossoverPosition })];
  }

  private series(series: Series): XmlElement {
    const { kind } = this.chart;
    const attributes = {
      "chart:values-cell-range-address": this.address(series.values),
      "chart:label-cell-address": this.address(series.label),
      "chart:class": kind === "Stock" ? undefined : CLASSES[series.isLine ? "Line" : kind === "Donut" ? "Pie" : kind],
      "chart:attached-axis": AXIS_NAMES[axisOf(series)],
    };
    const domains = series.domains.map((domain) =>
      element("chart:domain", defined({ "table:cell-range-address": this.address(domain) })),
    );
    const { meanLine, trends, errorBars } = series;
    const children = [
      ...domains,
      ...(meanLine ? [this.element("chart:mean-value", meanLine, {})] : []),
      ...trends.map((trend) => this.element("chart:regression-curve", trend, {})),
      ...(errorBars?.number("ErrorBarStyle")
        ? [this.element("chart:error-indicator", errorBars, { "chart:dimension": "y" })]
        : []),
      ...series.foreignElements,
      ...this.points(series),
    ];
    return { ...this.element("chart:series", series, attributes, [], TEXT), children };
  }

  /** The slices of a pie have their colours only if the file gives each its own. */
  private points(series: Series): XmlElement[] {
    const { isRound } = this.chart;
    const count = dataOf(series.values).length;
    const indices = isRound
      ? [...Array(count).keys()]
      : [...series.points.keys()].filter((index) => index < count).sort((one, other) => one - other);
    const skip = (skipped: number): XmlElement[] =>
      skipped > 0 ? [element("chart:data-point", { "chart:repeated": String(skipped) })] : [];
    const written = indices.flatMap((index, place) => {
      const implied = isRound ? { FillColor: series.pointFormat(index, true).get("FillColor") } : {};
      const point = this.element("chart:data-point", series.points.get(index) ?? new Part(), {}, [], implied);
      return [...skip(index - (indices[place - 1] ?? -1) - 1), point];
    });
    return [...written, ...skip(count - (indices.at(-1) ?? -1) - 1)];
  }
}

/** Gives the `draw:object`. `numberFormats` are those that the chart's keys belong to. */
export function writeChart(chart: Chart, outer: OdfWriter, numberFormats: NumberFormatTable): XmlElement {
  const body = (writer: OdfWriter): XmlElement =>
    element("office:chart", {}, [new ChartWriter(chart, writer, numberFormats).write()]);
  const written = writeEmbedded(outer, chart.document, CHART_MEDIA_TYPE, { body }, chart.name);
  const ranges = areasText(chart.sequences().flatMap(({ areas }) => areas));
  if (ranges) written.attributes["draw:notify-on-update-of-ranges"] = ranges;
  return written;
}
