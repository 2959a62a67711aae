/** A chart as DrawingML. */
import type { AxisName, Chart } from "../../../office/chart/model/chart.ts";
import { type Box, type Part, SymbolType, type Title } from "../../../office/chart/model/part.ts";
import { axisOf } from "../../../office/chart/model/plot.ts";
import { numberFormatOf } from "../../../office/chart/model/scale.ts";
import { dataOf, numbersOf, type Sequence, type Series, textsOf } from "../../../office/chart/model/series.ts";
import { chartProperties } from "../../../office/chart/properties.ts";
import { layOut } from "../../../office/chart/view/layout.ts";
import { valueIn } from "../../../office/chart/view/marks.ts";
import type { NumberFormatTable } from "../../../office/number-formats/table.ts";
import type { Format, Value } from "../../../office/text/model/format.ts";

import { element, type XmlElement } from "../../../package/xml.ts";
import { ooxmlNamespace } from "../../ooxml/package.ts";
import { statisticNodes } from "../chart-statistics.ts";
import {
  ANGLE_UNIT,
  CAPTIONS,
  CHART_ELEMENTS,
  LEGEND_PLACES,
  SOLIDS,
  SYMBOLS,
  TICK_MARKS,
  valued,
  withPricesExchanged,
} from "../chart-vocabulary.ts";
import { excelCode } from "../number-formats.ts";
import { areasText, NAMESPACES, node } from "../vocabulary.ts";
import { characterNode, fillNode, lineNode, solidFill } from "./look.ts";

type Child = XmlElement | false | undefined;

const AXIS_IDS: Readonly<Record<AxisName, number>> = { X: 1, Y: 2, Z: 3, SecondaryX: 4, SecondaryY: 5 };

const group = (name: string, ...children: Child[]): XmlElement => node(`c:${name}`, {}, ...children);

const valuesOf =
  (format: Format) =>
  (name: string): Value =>
    format.get(name) ?? chartProperties()[name]?.default;

function paint(format: Format, hasFill = true): XmlElement {
  return group("spPr", hasFill && fillNode(valuesOf(format)), lineNode(valuesOf(format)));
}

function textBody(name: string, format: Format, lines?: readonly string[]): XmlElement {
  const font = (tag: "a:rPr" | "a:defRPr"): XmlElement => characterNode(tag, valuesOf(format));
  const paragraph = (text?: string): XmlElement =>
    node(
      "a:p",
      {},
      node("a:pPr", {}, font("a:defRPr")),
      text !== undefined && node("a:r", {}, font("a:rPr"), node("a:t", {}, text)),
    );
  const rotation = valueIn(format, "TextRotation");
  const rot = format.has("TextRotation") ? (rotation > 18_000 ? rotation - 36_000 : rotation) * ANGLE_UNIT : undefined;
  return group(name, node("a:bodyPr", { rot }), ...(lines?.map(paragraph) ?? [paragraph()]));
}

function titleNode(chart: Chart, title: Title | undefined): Child {
  return (
    title &&
    group(
      "title",
      group("tx", textBody("rich", title.format, title.text.split("\n"))),
      layoutNode(chart, title.position),
      valued("overlay", false),
      paint(title.format),
    )
  );
}

function dataNode(name: string, sequence: Sequence | undefined, kind: "str" | "num"): Child {
  if (!sequence) return false;
  const data = kind === "str" ? textsOf(sequence) : numbersOf(sequence);
  if (name === "tx" && sequence.areas.length === 0) return group(name, node("c:v", {}, data.join(" ")));
  const points = data.flatMap((datum, idx) =>
    datum === undefined ? [] : node("c:pt", { idx }, node("c:v", {}, String(datum))),
  );
  const listed = (tag: string): XmlElement =>
    element(`c:${kind}${tag}`, {}, [node("c:ptCount", { val: data.length }), ...points]);
  const cells = sequence.areas.length > 1 ? `(${areasText(sequence.areas)})` : areasText(sequence.areas);
  return group(name, cells ? group(`${kind}Ref`, node("c:f", {}, cells), listed("Cache")) : listed("Lit"));
}

function seriesNode(chart: Chart, series: Series): XmlElement {
  const index = chart.series.indexOf(series);
  const { format, domains } = series;
  const [symbol, caption] = [valueIn(format, "SymbolType"), valueIn(format, "DataCaption")];
  const marker = symbol === SymbolType.None ? "none" : (SYMBOLS[symbol < 0 ? index : symbol] ?? "circle");
  const formatted = chart.isRound
    ? [...dataOf(series.values).keys()]
    : [...series.points.keys()].sort((one, other) => one - other);
  const points = formatted.map((point) => {
    const own = series.pointFormat(point, chart.isRound);
    return group(
      "dPt",
      valued("idx", point),
      valued("explosion", own.get("SegmentOffset") as number | undefined),
      paint(own),
    );
  });
  const x = domains[chart.kind === "Bubble" ? 1 : 0] ?? chart.categories;
  const data = chart.hasValuesAsX
    ? [dataNode("xVal", x, "num"), dataNode("yVal", chart.kind === "Bubble" ? domains[0] : series.values, "num")]
    : [dataNode("cat", chart.categories, "str"), dataNode("val", series.values, "num")];
  return group(
    "ser",
    valued("idx", index),
    valued("order", index),
    dataNode("tx", series.label, "str"),
    paint(format),
    chart.isDrawnAsLine(series)
      ? group("marker", valued("symbol", marker), group("spPr", solidFill(valueIn(format, "FillColor"))))
      : false,
    chart.kind === "Bar" && !series.isLine && valued("invertIfNegative", false),
    ...points,
    caption > 0 &&
      group(
        "dLbls",
        textBody("txPr", format),
        ...Object.entries(CAPTIONS).map(([name, bit]) => node(name, { val: Number((caption & bit) > 0) })),
      ),
    ...(chart.isRound || chart.isNet ? [] : statisticNodes(series, (part) => paint(part.format, false))),
    ...data,
    chart.kind === "Bubble" && dataNode("bubbleSize", series.values, "num"),
    chart.isDrawnAsLine(series) && !chart.isNet && valued("smooth", valueIn(chart.diagram.format, "SplineType") > 0),
  );
}

/** The series of one kind on one axis. */
function typeNode(chart: Chart, members: readonly Series[], axis: AxisName): XmlElement {
  const { diagram } = chart;
  const kind = members[0]?.isLine ? "Line" : chart.kind;
  const isFlatKind = !["Bar", "Line", "Area", "Pie"].includes(kind);
  const stacking = members[0]?.isLine
    ? undefined
    : diagram.is("Percent")
      ? "percentStacked"
      : diagram.is("Stacked")
        ? "stacked"
        : undefined;
  const isSolid = diagram.is("Dim3D") && !isFlatKind;
  const { format } = chart.axes[axis];
  const axes: AxisName[] = chart.isRound ? [] : axis === "Y" ? ["X", "Y"] : ["SecondaryX", axis];
  return group(
    `${CHART_ELEMENTS[kind]}${isSolid ? "3D" : ""}Chart`,
    kind === "Bar" && valued("barDir", diagram.is("Vertical") ? "bar" : "col"),
    !isFlatKind &&
      kind !== "Pie" &&
      valued("grouping", stacking ?? (kind === "Bar" && !diagram.is("Deep") ? "clustered" : "standard")),
    kind === "XY" && valued("scatterStyle", "lineMarker"),
    chart.isNet && valued("radarStyle", kind === "Net" ? "marker" : "filled"),
    kind !== "Stock" && valued("varyColors", chart.isRound),
    ...(kind === "Stock" ? withPricesExchanged(members) : members).map((series) => seriesNode(chart, series)),
    kind === "Bar" && valued("gapWidth", valueIn(format, "GapWidth")),
    kind === "Bar" && !isSolid && valued("overlap", stacking ? 100 : valueIn(format, "Overlap")),
    kind === "Stock" && group("hiLowLines"),
    kind === "Stock" &&
      diagram.is("UpDown") &&
      group("upDownBars", valued("gapWidth", 150), group("upBars"), group("downBars")),
    kind === "Bar" && isSolid && valued("shape", SOLIDS[members[0]?.number("SolidType") ?? 0]),
    chart.isRound && !isSolid && valued("firstSliceAng", (810 - valueIn(diagram.format, "StartingAngle")) % 360),
    kind === "Donut" && valued("holeSize", 50),
    ...[...axes, ...(hasDepthAxis(chart) ? (["Z"] as const) : [])].map((name) => valued("axId", AXIS_IDS[name])),
  );
}

const hasDepthAxis = ({ diagram, kind }: Chart): boolean =>
  diagram.is("Dim3D") && (kind === "Line" || (diagram.is("Deep") && /Bar|Area/.test(kind)));

function axisNode(chart: Chart, name: AxisName, numberFormats: NumberFormatTable): XmlElement {
  const axis = chart.axes[name];
  const isY = name.endsWith("Y");
  const hasValues = isY || (chart.hasValuesAsX && name !== "Z");
  const grid = (tag: string, part: Part & { isShown: boolean }): Child =>
    part.isShown && group(tag, paint(part.format, false));
  const crossed = name === "Z" ? "Y" : ((name.slice(0, -1) + (isY ? "X" : "Y")) as AxisName);
  const code = excelCode(numberFormats.entry(numberFormatOf(chart, name)));
  return group(
    hasValues ? "valAx" : name === "Z" ? "serAx" : "catAx",
    valued("axId", AXIS_IDS[name]),
    group(
      "scaling",
      axis.is("Logarithmic") && valued("logBase", 10),
      valued("orientation", axis.is("ReverseDirection") ? "maxMin" : "minMax"),
      valued("max", axis.number("Max")),
      valued("min", axis.number("Min")),
    ),
    valued("delete", !axis.isShown),
    valued("axPos", isY === chart.diagram.is("Vertical") ? "b" : name.length === 1 ? "l" : "r"),
    grid("majorGridlines", axis.majorGrid),
    grid("minorGridlines", axis.minorGrid),
    titleNode(chart, axis.title),
    node("c:numFmt", { formatCode: code, sourceLinked: Number(axis.is("LinkNumberFormatToSource")) }),
    valued("majorTickMark", TICK_MARKS[valueIn(axis.format, "Marks")]),
    valued("minorTickMark", TICK_MARKS[valueIn(axis.format, "HelpMarks")]),
    valued("tickLblPos", axis.is("DisplayLabels") ? "nextTo" : "none"),
    paint(axis.format, false),
    textBody("txPr", axis.format),
    valued("crossAx", AXIS_IDS[crossed]),
    valued("crosses", name === "SecondaryY" ? "max" : "autoZero"),
    hasValues && valued("crossBetween", chart.kind === "Bar" ? "between" : "midCat"),
    hasValues && valued("majorUnit", axis.number("StepMain")),
    hasValues && valued("minorUnit", axis.number("StepMain")! / axis.number("StepHelpCount")! || undefined),
  );
}

/** Its lengths are parts of the chart's. */
function layoutNode({ size }: Chart, { x, y, width, height }: Partial<Box> = {}, target?: string): Child {
  const parts = { x: x! / size.width, y: y! / size.height, w: width! / size.width, h: height! / size.height };
  const given = Object.entries(parts).filter(([, part]) => Number.isFinite(part));
  const modes = x === undefined ? [] : [valued("xMode", "edge"), valued("yMode", "edge")];
  const layout = group(
    "manualLayout",
    valued("layoutTarget", target),
    ...modes,
    ...given.map(([name, part]) => valued(name, part)),
  );
  return given.length > 0 && group("layout", layout);
}

export function chartNode(chart: Chart, numberFormats: NumberFormatTable): XmlElement {
  const { diagram, legend } = chart;
  const types = (["Y", "SecondaryY"] as const).flatMap((axis) =>
    [false, true].flatMap((isLine) => {
      const members = chart.series.filter((series) => axisOf(series) === axis && series.isLine === isLine);
      return members.length > 0 ? typeNode(chart, members, axis) : [];
    }),
  );
  const hasSecondary = chart.series.some((series) => axisOf(series) !== "Y");
  const names: AxisName[] = [
    "X",
    "Y",
    ...(hasSecondary ? (["SecondaryX", "SecondaryY"] as const) : []),
    ...(hasDepthAxis(chart) ? (["Z"] as const) : []),
  ];
  const axes = chart.isRound ? [] : names.map((name) => axisNode(chart, name, numberFormats));
  const view = group(
    "view3D",
    valued("rotX", valueIn(diagram.format, "RotationHorizontal") + (chart.isRound ? 90 : 0)),
    valued(
      "rotY",
      (chart.isRound
        ? 810 - valueIn(diagram.format, "StartingAngle")
        : 360 + valueIn(diagram.format, "RotationVertical")) % 360,
    ),
    valued("rAngAx", diagram.is("RightAngledAxes")),
    valued("perspective", valueIn(diagram.format, "Perspective") * 2),
  );
  const content = group(
    "chart",
    titleNode(chart, chart.title),
    valued("autoTitleDeleted", !chart.title),
    diagram.is("Dim3D") && view,
    group(
      "plotArea",
      layoutNode(chart, chart.diagramBox && (chart.innerBox ?? chart.diagramBox), chart.innerBox ? "inner" : "outer"),
      ...(types.length > 0 ? types : [typeNode(chart, [], "Y")]),
      ...axes,
      paint(chart.wall.format),
    ),
    legend.isShown &&
      group(
        "legend",
        valued("legendPos", LEGEND_PLACES[legend.alignment]),
        // A file has no size without a place.
        layoutNode(chart, legend.customSize ? layOut(chart).legend?.box : legend.position),
        valued("overlay", false),
        paint(legend.format),
        textBody("txPr", legend.format),
      ),
    valued("dispBlanksAs", "gap"),
  );
  const namespaces = { "xmlns:c": ooxmlNamespace(NAMESPACES.c), "xmlns:a": ooxmlNamespace(NAMESPACES.a) };
  return node("c:chartSpace", namespaces, valued("roundedCorners", false), content, paint(chart.area.format));
}
