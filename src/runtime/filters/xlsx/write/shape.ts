/** A shape, line, picture, chart or group as DrawingML. */
import { chartIn } from "../../../office/chart/in-sheet.ts";
import type { Chart } from "../../../office/chart/model/chart.ts";
import { extensionOf, type Graphic } from "../../../office/document/model/graphic.ts";
import { centreOf, type Point, type Rectangle, withinTurn } from "../../../office/drawing/model/geometry.ts";
import { SHAPE_KINDS } from "../../../office/drawing/model/kinds.ts";
import { flattened } from "../../../office/drawing/model/outline.ts";
import { boundsOf } from "../../../office/drawing/model/placement.ts";
import type { Shape } from "../../../office/drawing/model/shape.ts";
import { Field, paragraphsOf, type Value } from "../../../office/text/shared.ts";
import type { XmlElement } from "../../../package/xml.ts";
import { ooxmlNamespace } from "../../ooxml/package.ts";
import { partsOf } from "../../svg/outlines.ts";
import { losesStatistics } from "../chart-statistics.ts";
import { ANGLE_UNIT } from "../chart-vocabulary.ts";
import { OTHER_PRESET, PRESETS, TEXT_ALIGNMENTS, TEXT_ANCHORS } from "../shape-vocabulary.ts";
import { EMU, NAMESPACES, node } from "../vocabulary.ts";
import type { XlsxTarget } from "./cells.ts";
import { chartNode } from "./chart.ts";
import { characterNode, fillNode, lineNode } from "./look.ts";

export const emus = (length: number): number => Math.round(length * EMU);

/** Undefined for a shape whose outline is written point by point. */
function presetOf(shape: Shape): string | undefined {
  const { kind } = shape;
  const type = shape.value<ReadonlyMap<string, string> | undefined>("Geometry")?.get("Type") ?? "";
  if (kind === "Line") return "line";
  if (kind === "Ellipse") return shape.value("CircleKind") ? undefined : "ellipse";
  if (kind !== "Custom")
    return shape.geometry !== "frame" ? undefined : shape.value("CornerRadius") ? "roundRect" : "rect";
  if (type.startsWith(OTHER_PRESET) && !type.endsWith("non-primitive")) return type.slice(OTHER_PRESET.length);
  return Object.keys(PRESETS).find((preset) => PRESETS[preset] === type);
}

/** Where it would stand if it were not turned, and by how much it is turned. */
export function placeOf(shape: Shape): Rectangle & { rotation: number } {
  const bounds = boundsOf(shape);
  if (shape.geometry !== "frame" || !presetOf(shape)) return { ...bounds, rotation: 0 };
  const { X, Y } = centreOf(bounds);
  const { Width, Height, rotation } = shape.frame;
  return { X: X - Width / 2, Y: Y - Height / 2, Width, Height, rotation };
}

function transformNode(name: string, shape: Shape): XmlElement {
  const { X, Y, Width, Height, rotation } = placeOf(shape);
  const [start, end] = (shape.kind === "Line" && shape.outlines[0]?.points) || [];
  const [corner, extent] = [
    { x: emus(X), y: emus(Y) },
    { cx: emus(Width), cy: emus(Height) },
  ];
  const attributes = {
    rot: withinTurn(-rotation) * -ANGLE_UNIT || undefined,
    flipH: (start && end && start.X > end.X) || undefined,
    flipV: (start && end && start.Y > end.Y) || undefined,
  };
  const inner = shape.members ? [node("a:chOff", corner), node("a:chExt", extent)] : [];
  return node(name, attributes, node("a:off", corner), node("a:ext", extent), ...inner);
}

function geometryNode(shape: Shape): XmlElement {
  const preset = presetOf(shape);
  if (preset) return node("a:prstGeom", { prst: preset }, node("a:avLst"));
  const box = boundsOf(shape);
  const step = ({ X, Y }: Point, index: number): XmlElement =>
    node(index === 0 ? "a:moveTo" : "a:lnTo", {}, node("a:pt", { x: emus(X - box.X), y: emus(Y - box.Y) }));
  const paths = partsOf(shape).map(({ outlines, isFilled }) =>
    node(
      "a:path",
      { w: emus(box.Width), h: emus(box.Height), fill: isFilled ? undefined : "none" },
      ...outlines.flatMap((outline) => [...flattened(outline).map(step), outline.isClosed && node("a:close")]),
    ),
  );
  return node("a:custGeom", {}, node("a:pathLst", {}, ...paths));
}

function textNode(shape: Shape): XmlElement | undefined {
  if (!shape.text) return undefined;
  const paragraphs = [...paragraphsOf(shape.text)].map((paragraph) => {
    const inParagraph = (name: string): Value => paragraph.format.get(name) ?? shape.value<Value>(name);
    const runs = paragraph.runs.flatMap(({ text, format, inline }) =>
      (inline instanceof Field ? inline.text : text).split("\n").flatMap((line, index) => [
        index > 0 && node("a:br"),
        node(
          "a:r",
          {},
          characterNode("a:rPr", (name) => format.get(name) ?? inParagraph(name)),
          node("a:t", {}, line),
        ),
      ]),
    );
    return node("a:p", {}, node("a:pPr", { algn: TEXT_ALIGNMENTS[inParagraph("ParaAdjust") as number] }), ...runs);
  });
  const [lIns, rIns, tIns, bIns] = ["Left", "Right", "Upper", "Lower"].map((side) =>
    emus(shape.value(`Text${side}Distance`)),
  );
  const anchor = TEXT_ANCHORS[shape.value("TextVerticalAdjust")];
  return node("xdr:txBody", {}, node("a:bodyPr", { lIns, tIns, rIns, bIns, anchor }), ...paragraphs);
}

export class ShapeWriter {
  private readonly part: string;
  private readonly target: XlsxTarget;
  private count = 0;

  /** `part` is the drawing's path. */
  constructor(part: string, target: XlsxTarget) {
    this.part = part;
    this.target = target;
  }

  /** Undefined for what the file cannot hold. */
  write(shape: Shape): XmlElement | undefined {
    const [chart, { graphic, kind, members }] = [chartIn(shape), shape];
    if (chart) return this.chart(shape, chart);
    if (graphic?.bytes.length && graphic.mediaType !== "image/x-svm") return this.picture(shape, graphic);
    if (members) {
      const names = this.names(shape, "GrpSp");
      const written = members.shapes.map((member) => this.write(member));
      return node("xdr:grpSp", {}, names, node("xdr:grpSpPr", {}, transformNode("a:xfrm", shape)), ...written);
    }
    if (SHAPE_KINDS[kind].hasLine) return this.drawn(shape);
    this.target.lost.add(kind === "Control" ? "form controls" : graphic ? "linked pictures" : "embedded objects");
    return undefined;
  }

  private names(
    { name, description, title, link, values }: Shape,
    kind: string,
    own: Record<string, boolean> = {},
  ): XmlElement {
    const address = link?.["xlink:href"];
    const click = address
      ? node("a:hlinkClick", { "r:id": this.target.builder.link(this.part, "hyperlink", address, true) })
      : undefined;
    const hidden = values.get("Visible") === false || undefined;
    const attributes = { id: ++this.count, name, descr: description || undefined, title: title || undefined, hidden };
    return node(`xdr:nv${kind}Pr`, {}, node("xdr:cNvPr", attributes, click), node(`xdr:cNv${kind}Pr`, own));
  }

  private drawn(shape: Shape): XmlElement {
    const valueOf = (name: string): Value => shape.value<Value>(name);
    if (shape.value("FillStyle") > 1) this.target.lost.add("gradients, hatches and bitmaps in shapes");
    const fill = SHAPE_KINDS[shape.kind].hasFill ? fillNode(valueOf) : node("a:noFill");
    const look = node("xdr:spPr", {}, transformNode("a:xfrm", shape), geometryNode(shape), fill, lineNode(valueOf));
    return node("xdr:sp", {}, this.names(shape, "Sp", { txBox: shape.kind === "Text" }), look, textNode(shape));
  }

  private picture(shape: Shape, graphic: Graphic): XmlElement {
    const { builder } = this.target;
    const path = builder.numbered(`xl/media/image#.${extensionOf(graphic)}`);
    builder.add(path, graphic.mediaType, graphic.bytes);
    const blip = node("a:blip", { "r:embed": builder.link(this.part, "image", path) });
    const fill = node("xdr:blipFill", {}, blip, node("a:stretch", {}, node("a:fillRect")));
    const outline = node("xdr:spPr", {}, transformNode("a:xfrm", shape), geometryNode(shape));
    return node("xdr:pic", {}, this.names(shape, "Pic"), fill, outline);
  }

  private chart(shape: Shape, chart: Chart): XmlElement {
    const { builder, lost } = this.target;
    const { subtitle, series, area, wall } = chart;
    const path = builder.numbered("xl/charts/chart#.xml");
    builder.add(path, "drawingml.chart+xml", chartNode(chart, shape.model.numberFormats));
    if (subtitle?.text) lost.add("the subtitles of charts");
    if (series.some(losesStatistics)) lost.add("mean lines and some error bars");
    if ([area, wall, ...series].some((part) => part.number("FillStyle")! > 1))
      lost.add("gradients, hatches and bitmaps in charts");
    const link = node("c:chart", { "r:id": builder.link(this.part, "chart", path) });
    const graphic = node("a:graphic", {}, node("a:graphicData", { uri: ooxmlNamespace(NAMESPACES.c) }, link));
    return node("xdr:graphicFrame", {}, this.names(shape, "GraphicFrame"), transformNode("xdr:xfrm", shape), graphic);
  }
}
