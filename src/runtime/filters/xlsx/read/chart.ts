/** A DrawingML chart: its kind, data, titles, legend, axes and plain colours. */
import { type AxisName, Chart, type ChartKind } from "../../../office/chart/model/chart.ts";
import {
  AttachedAxis,
  LineStyle,
  type Part,
  type Point,
  type Size,
  SymbolType,
  Title,
  type Values,
} from "../../../office/chart/model/part.ts";
import {
  automaticColor,
  cellSequence,
  type Datum,
  numbersOf,
  ownSequence,
  type Sequence,
  Series,
  textsOf,
} from "../../../office/chart/model/series.ts";
import { inferSource, styleSeries } from "../../../office/chart/model/source.ts";

import type { Workbook } from "../../../office/sheet/model/workbook.ts";
import { childElements, textContent, type XmlElement } from "../../../package/xml.ts";
import { readStatistics } from "../chart-statistics.ts";
import {
  ANGLE_UNIT,
  CAPTIONS,
  CHART_ELEMENTS,
  LEGEND_PLACES,
  SOLIDS,
  SYMBOLS,
  TICK_MARKS,
  withPricesExchanged,
  wordIn,
} from "../chart-vocabulary.ts";
import { keyForExcelCode } from "../number-formats.ts";
import { descend, isTrue, itemsOf, numberIn, parseAreas } from "../vocabulary.ts";
import type { Colors } from "./colors.ts";
import { characterValues, runsOf, runText, stated, surfaceValues } from "./look.ts";

const MOST_POINTS = 1 << 20;

/** An element with no value switches on. */
function isOn(parent: XmlElement | undefined, name: string): boolean {
  return descend(parent, name) !== undefined && isTrue(wordIn(parent, name), true);
}

function assign(part: Part, values: Values): void {
  part.assign(stated(values));
}

function kindOf(source: XmlElement): ChartKind | undefined {
  if (wordIn(source, "c:radarStyle") === "filled") return "FilledNet";
  const name = /^c:(\w+?)(3D)?Chart$/.exec(source.name)?.[1];
  return (Object.keys(CHART_ELEMENTS) as ChartKind[]).find((kind) => CHART_ELEMENTS[kind] === name);
}

class ChartReader {
  readonly chart = new Chart();
  private readonly workbook: Workbook;
  private readonly colors: Colors;
  private readonly sequences = new Map<string, Sequence>();

  constructor(workbook: Workbook, colors: Colors) {
    this.workbook = workbook;
    this.colors = colors;
  }

  read(root: XmlElement, types: readonly XmlElement[]): void {
    const { chart } = this;
    const [plotArea, legend] = [descend(root, "c:chart", "c:plotArea")!, descend(root, "c:chart", "c:legend")];
    chart.kind = kindOf(types[0]!)!;

    this.readLook(root, chart.area);
    this.readLook(plotArea, chart.wall);
    this.readLayout(plotArea, legend);
    this.readLook(legend, chart.legend);
    chart.legend.isShown = legend !== undefined;
    chart.legend.alignment = Math.max(LEGEND_PLACES.indexOf(wordIn(legend, "c:legendPos")?.at(-1) ?? "r"), 1);
    this.readType(types[0]!, descend(root, "c:chart", "c:view3D"));
    const axisIds = (type: XmlElement): (string | undefined)[] =>
      childElements(type, "c:axId").map(({ attributes }) => attributes.val);
    for (const type of types) {
      const isSecondary = axisIds(type)[1] !== axisIds(types[0]!)[1];
      const names: AxisName[] = isSecondary ? ["SecondaryX", "SecondaryY"] : ["X", "Y", "Z"];
      for (const series of childElements(type, "c:ser")) this.readSeries(series, type, isSecondary);
      axisIds(type).forEach((id, index) => {
        const axis = childElements(plotArea).find(
          (found) => found.name.endsWith("Ax") && wordIn(found, "c:axId") === id,
        );
        if (axis && names[index]) this.readAxis(axis, names[index]);
      });
    }
    if (chart.kind === "Stock") chart.series = withPricesExchanged(chart.series);
    chart.source = inferSource(chart, false);
    chart.title = this.title(
      descend(root, "c:chart", "c:title"),
      (chart.series.length === 1 && chart.series[0]!.name) || "Chart Title",
    );
  }

  /** A file has its lengths as parts of the chart's. */
  private placeOf(holder: XmlElement | undefined): { position: Point | undefined; size: Size | undefined } {
    const { size } = this.chart;
    const layout = descend(holder, "c:layout", "c:manualLayout");
    const [x, y, width, height] = ["x", "y", "w", "h"].map((name, index) =>
      Math.round(numberIn(descend(layout, `c:${name}`))! * (index % 2 ? size.height : size.width)),
    ) as [number, number, number, number];
    return {
      position: Number.isFinite(x + y) ? { x, y } : undefined,
      size: Number.isFinite(width + height) ? { width, height } : undefined,
    };
  }

  private readLayout(plotArea: XmlElement, legend: XmlElement | undefined): void {
    const { chart } = this;
    const [{ position, size }, ofLegend] = [this.placeOf(plotArea), this.placeOf(legend)];
    const isInner = wordIn(plotArea, "c:layout", "c:manualLayout", "c:layoutTarget") === "inner";
    chart.diagramBox = position && size && { ...position, ...size };
    chart.innerBox = isInner ? chart.diagramBox : undefined;
    chart.legend.position = ofLegend.position;
    if (ofLegend.size) chart.legend.resize(ofLegend.size);
  }

  private readType(source: XmlElement, view: XmlElement | undefined): void {
    const { diagram, axes, isRound } = this.chart;
    const grouping = wordIn(source, "c:grouping");
    const [Dim3D, turn] = [source.name.includes("3D"), numberIn(descend(view, "c:rotY"))];
    const firstSlice = numberIn(descend(source, "c:firstSliceAng")) ?? (isRound ? turn : undefined);
    const tilt = numberIn(descend(view, "c:rotX"));
    assign(diagram, {
      Dim3D,
      Deep: Dim3D && grouping === "standard",
      Stacked: grouping === "stacked",
      Percent: grouping === "percentStacked",
      Vertical: wordIn(source, "c:barDir") === "bar",
      StartingAngle: firstSlice === undefined ? undefined : (450 - firstSlice) % 360,
      SplineType: Number(isOn(descend(source, "c:ser"), "c:smooth")),
      RightAngledAxes: isOn(view, "c:rAngAx"),
      Perspective: Math.round(numberIn(descend(view, "c:perspective"))! / 2) || undefined,
      UpDown: descend(source, "c:upDownBars") !== undefined,
      RotationHorizontal: isRound ? (tilt ?? 30) - 90 : tilt,
      RotationVertical: isRound ? 0 : turn && ((turn + 180) % 360) - 180,
    });
    assign(axes.Y, {
      GapWidth: numberIn(descend(source, "c:gapWidth")),
      Overlap: numberIn(descend(source, "c:overlap")),
    });
    if (isRound) axes.X.set("ReverseDirection", true);
  }

  private readLook(source: XmlElement | undefined, part: Part): void {
    const text = descend(source, "c:tx", "c:rich") ?? descend(source, "c:txPr");
    const angle = numberIn(descend(text, "a:bodyPr"), "rot");
    assign(part, {
      ...surfaceValues(descend(source, "c:spPr"), this.colors),
      ...characterValues(descend(text, "a:p", "a:pPr", "a:defRPr"), this.colors),
      ...characterValues(descend(text, "a:p", "a:r", "a:rPr"), this.colors),
      // A far larger angle stands for an automatic one.
      TextRotation:
        angle && Math.abs(angle / ANGLE_UNIT) <= 18_000
          ? (Math.round(angle / ANGLE_UNIT) + 36_000) % 36_000
          : undefined,
    });
  }

  /** `automatic` is the text of a title that states none. */
  private title(source: XmlElement | undefined, automatic: string): Title | undefined {
    const lines = itemsOf(source, "c:tx", "c:rich").filter(({ name }) => name === "a:p");
    const text = lines.map((line) => runsOf(line).map(runText).join("")).join("\n");
    const ofCells = (): string => textsOf(this.sequence(descend(source, "c:tx"))).join(" ");
    const title = source && new Title(lines.length > 0 ? text : ofCells() || automatic, 13);
    if (title) this.readLook(source, Object.assign(title, { position: this.placeOf(source).position }));
    return title;
  }

  private sequence(holder: XmlElement | undefined): Sequence | undefined {
    const [source] = itemsOf(holder);
    if (!source) return undefined;
    if (source.name === "c:v") return ownSequence([textContent(source)]);
    const formula = textContent(descend(source, "c:f") ?? "");
    const areas = parseAreas(formula, this.workbook);
    if (areas.length > 0 && !this.sequences.has(formula)) this.sequences.set(formula, cellSequence(areas));
    if (areas.length > 0) return this.sequences.get(formula);
    const data: Datum[] = [];
    for (const point of childElements(
      descend(source, "c:numCache") ?? descend(source, "c:strCache") ?? source,
      "c:pt",
    )) {
      const text = textContent(descend(point, "c:v") ?? "");
      data[Math.min(numberIn(point, "idx") ?? 0, MOST_POINTS)] = source.name.startsWith("c:num") ? Number(text) : text;
    }
    return ownSequence([...data]);
  }

  private readSeries(source: XmlElement, type: XmlElement, isSecondary: boolean): void {
    const { chart } = this;
    const isLine = kindOf(type) === "Line" && chart.kind === "Bar";
    const index = chart.series.length;
    const series = Object.assign(
      new Series({ FillColor: this.colors.accent(index) ?? automaticColor(index), LinkNumberFormatToSource: true }),
      {
        isLine,
      },
    );
    const [label, categories, values, x, y, sizes] = ["tx", "cat", "val", "xVal", "yVal", "bubbleSize"].map((name) =>
      this.sequence(descend(source, `c:${name}`)),
    );
    const marker = wordIn(source, "c:marker", "c:symbol");
    // Texts in place of x values are categories.
    const hasX = numbersOf(x).some((value) => value !== undefined);
    chart.series.push(Object.assign(series, { label, values: sizes ?? y ?? values ?? series.values }));
    chart.categories ??= hasX ? categories : (x ?? categories);
    series.domains = [sizes && y, hasX ? x : undefined].filter((domain) => domain !== undefined);
    styleSeries(chart, series, index);
    this.readLook(source, series);
    assign(series, {
      FillColor: chart.isDrawnAsLine(series) ? series.number("LineColor") : undefined,
      SymbolType: marker
        ? marker === "none"
          ? SymbolType.None
          : Math.max(SYMBOLS.indexOf(marker), 0)
        : kindOf(type) === "Line"
          ? SymbolType.Automatic
          : undefined,
      SolidType: Math.max(SOLIDS.indexOf(wordIn(source, "c:shape") ?? wordIn(type, "c:shape") ?? ""), 0),
      DataCaption: Object.entries(CAPTIONS).reduce(
        (bits, [name, bit]) => (isOn(descend(source, "c:dLbls"), name) ? bits | bit : bits),
        0,
      ),
      Axis: isSecondary ? AttachedAxis.Secondary : undefined,
    });
    readStatistics(source, series, this.colors);
    for (const given of childElements(source, "c:dPt")) {
      const point = series.point(numberIn(descend(given, "c:idx")) ?? 0);
      this.readLook(given, point);
      assign(point, { SegmentOffset: numberIn(descend(given, "c:explosion")) });
    }
  }

  private readAxis(source: XmlElement, name: AxisName): void {
    const axis = this.chart.axes[name];
    const { formatCode, sourceLinked } = descend(source, "c:numFmt")?.attributes ?? {};
    axis.exists = true;
    axis.title = this.title(descend(source, "c:title"), "Axis Title");
    this.readLook(source, axis);
    assign(axis, {
      Visible: !isOn(source, "c:delete"),
      DisplayLabels: wordIn(source, "c:tickLblPos") !== "none",
      Logarithmic: descend(source, "c:scaling", "c:logBase") !== undefined,
      ReverseDirection: wordIn(source, "c:scaling", "c:orientation") === "maxMin",
      Min: numberIn(descend(source, "c:scaling", "c:min")),
      Max: numberIn(descend(source, "c:scaling", "c:max")),
      StepMain: numberIn(descend(source, "c:majorUnit")),
      StepHelpCount:
        Math.round(numberIn(descend(source, "c:majorUnit"))! / numberIn(descend(source, "c:minorUnit"))!) || undefined,
      Marks: Math.max(TICK_MARKS.indexOf(wordIn(source, "c:majorTickMark") ?? "out"), 0),
      HelpMarks: Math.max(TICK_MARKS.indexOf(wordIn(source, "c:minorTickMark") ?? "none"), 0),
      LinkNumberFormatToSource: isTrue(sourceLinked, true),
      NumberFormat: formatCode && keyForExcelCode(this.workbook.numberFormats, formatCode),
    });
    for (const kind of ["major", "minor"] as const) {
      const [given, grid] = [descend(source, `c:${kind}Gridlines`), axis[`${kind}Grid`]];
      grid.isShown = given !== undefined;
      if (given) grid.set("LineStyle", LineStyle.Solid);
      this.readLook(given, grid);
    }
  }
}

/** Undefined for a kind of chart that the model lacks. */
export function readChart(root: XmlElement, size: Size, workbook: Workbook, colors: Colors): Chart | undefined {
  const types = itemsOf(root, "c:chart", "c:plotArea").filter(({ name }) => name.endsWith("Chart"));
  if (types.length === 0 || !types.every(kindOf)) return undefined;
  const reader = new ChartReader(workbook, colors);
  reader.chart.size = size;
  reader.read(root, types);
  return reader.chart;
}
