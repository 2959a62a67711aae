/** The charts and pictures on a sheet. */
import { chartIn } from "../../../office/chart/in-sheet.ts";
import type { Chart } from "../../../office/chart/model/chart.ts";
import { extensionOf } from "../../../office/document/model/graphic.ts";

import type { Shape } from "../../../office/drawing/model/shape.ts";
import { shapesOn } from "../../../office/sheet/drawing/page.ts";
import type { Sheet } from "../../../office/sheet/model/sheet.ts";
import type { XmlElement } from "../../../package/xml.ts";
import { ooxmlNamespace } from "../../ooxml/package.ts";
import { EMU, NAMESPACES, node } from "../vocabulary.ts";
import type { XlsxTarget } from "./cells.ts";
import { chartNode } from "./chart.ts";

const emus = (length: number): number => Math.round(length * EMU);

function placing(name: string, { frame }: Shape): XmlElement {
  return node(
    name,
    {},
    node("a:off", { x: emus(frame.X), y: emus(frame.Y) }),
    node("a:ext", { cx: emus(frame.Width), cy: emus(frame.Height) }),
  );
}

function noteLosses({ subtitle, series, area, wall, isRound }: Chart, { lost }: XlsxTarget): void {
  if (subtitle?.text) lost.add("the subtitles of charts");
  if (series.some(({ foreignElements }) => foreignElements.length > 0)) lost.add("trend lines and error bars");
  if ([area, wall, ...(isRound ? [] : series)].some((part) => part.number("FillStyle")! > 1))
    lost.add("gradients, hatches and bitmaps in charts");
}

function contentNode(shape: Shape, id: number, part: string, target: XlsxTarget): XmlElement | undefined {
  const { builder } = target;
  const [chart, { graphic }] = [chartIn(shape), shape];
  const names = node("xdr:cNvPr", { id, name: shape.name, descr: shape.description || undefined });
  if (chart) {
    const path = builder.numbered("xl/charts/chart#.xml");
    builder.add(path, "drawingml.chart+xml", chartNode(chart, shape.model.numberFormats));
    noteLosses(chart, target);
    const data = node(
      "a:graphicData",
      { uri: ooxmlNamespace(NAMESPACES.c) },
      node("c:chart", { "r:id": builder.link(part, "chart", path) }),
    );
    const described = node("xdr:nvGraphicFramePr", {}, names, node("xdr:cNvGraphicFramePr"));
    return node("xdr:graphicFrame", {}, described, placing("xdr:xfrm", shape), node("a:graphic", {}, data));
  }
  if (!graphic || graphic.link !== undefined || !/^image\/(png|jpeg|gif|bmp|tiff)$/.test(graphic.mediaType))
    return undefined;
  const path = builder.numbered(`xl/media/image#.${extensionOf(graphic)}`);
  builder.add(path, graphic.mediaType, graphic.bytes);
  const fill = node(
    "xdr:blipFill",
    {},
    node("a:blip", { "r:embed": builder.link(part, "image", path) }),
    node("a:stretch", {}, node("a:fillRect")),
  );
  const outline = node("xdr:spPr", {}, placing("a:xfrm", shape), node("a:prstGeom", { prst: "rect" }));
  return node("xdr:pic", {}, node("xdr:nvPicPr", {}, names, node("xdr:cNvPicPr")), fill, outline);
}

/** Gives the worksheet's `drawing`. */
export function writeDrawing(sheet: Sheet, sheetPart: string, target: XlsxTarget): XmlElement | undefined {
  const shapes = shapesOn(sheet);
  if (shapes.length === 0) return undefined;
  const part = target.builder.numbered("xl/drawings/drawing#.xml");
  const anchors = shapes.flatMap((shape, index) => {
    const content = contentNode(shape, index + 1, part, target);
    if (!content)
      target.lost.add(
        shape.kind === "Control" ? "form controls" : shape.kind === "OLE2" ? "embedded objects" : "shapes",
      );
    const { X, Y, Width, Height } = shape.frame;
    const place = [node("xdr:pos", { x: emus(X), y: emus(Y) }), node("xdr:ext", { cx: emus(Width), cy: emus(Height) })];
    return content ? [node("xdr:absoluteAnchor", {}, ...place, content, node("xdr:clientData"))] : [];
  });
  if (anchors.length === 0) return undefined;
  const namespaces = (["xdr", "a", "c", "r"] as const).map(
    (prefix) => [`xmlns:${prefix}`, ooxmlNamespace(NAMESPACES[prefix])] as const,
  );
  target.builder.add(part, "drawing+xml", node("xdr:wsDr", Object.fromEntries(namespaces), ...anchors));
  return node("drawing", { "r:id": target.builder.link(sheetPart, "drawing", part) });
}
