/** The charts and pictures on a sheet. */
import { placeChart } from "../../../office/chart/in-sheet.ts";
import type { Box, Point } from "../../../office/chart/model/part.ts";
import { graphicFrom } from "../../../office/document/model/graphic.ts";

import { createShape } from "../../../office/drawing/model/editing.ts";
import { upright } from "../../../office/drawing/model/geometry.ts";
import type { Shape } from "../../../office/drawing/model/shape.ts";
import { sheetHost } from "../../../office/sheet/drawing/host.ts";
import { drawPageOf } from "../../../office/sheet/drawing/page.ts";
import { type Axis, limitOf } from "../../../office/sheet/model/geometry.ts";
import type { Sheet } from "../../../office/sheet/model/sheet.ts";
import { childElements, textContent, type XmlElement } from "../../../package/xml.ts";
import { descend, EMU, INCH, numberIn } from "../vocabulary.ts";
import type { XlsxSource } from "./cells.ts";
import { readChart } from "./chart.ts";

const TWIP = INCH / 1440;

/** A corner is a cell, and a distance from its start. */
function cornerAt(corner: XmlElement, sheet: Sheet): Point {
  const number = (name: string): number => Math.floor(Number(textContent(descend(corner, name) ?? ""))) || 0;
  const distance = (axis: Axis, name: string): number => {
    const index = Math.min(number(name), limitOf(axis));
    return Math.round((index > 0 ? sheet[axis].extent(0, index - 1) * TWIP : 0) + number(`${name}Off`) / EMU);
  };
  return { x: distance("columns", "xdr:col"), y: distance("rows", "xdr:row") };
}

function boxOf(anchor: XmlElement, sheet: Sheet): Box {
  const [from, to] = ["xdr:from", "xdr:to"]
    .map((name) => descend(anchor, name))
    .map((corner) => corner && cornerAt(corner, sheet));
  const length = (holder: string, name: string): number =>
    Math.round((numberIn(descend(anchor, holder), name) ?? 0) / EMU);
  const { x, y } = from ?? { x: length("xdr:pos", "x"), y: length("xdr:pos", "y") };
  const [width, height] = to ? [to.x - x, to.y - y] : [length("xdr:ext", "cx"), length("xdr:ext", "cy")];
  return { x, y, width: Math.max(width, 1), height: Math.max(height, 1) };
}

function placePicture(bytes: Uint8Array | undefined, sheet: Sheet, { x, y, width, height }: Box): Shape | undefined {
  const graphic = bytes && graphicFrom(bytes);
  if (!graphic) return undefined;
  const frame = upright({ X: x, Y: y, Width: width, Height: height });
  return drawPageOf(sheet).add(
    Object.assign(createShape(sheet.workbook, sheetHost(), "GraphicObject"), { graphic, frame }),
  );
}

export function readDrawing(part: string, sheet: Sheet, { source, styles, unread }: XlsxSource): void {
  const targets = new Map<string | undefined, string>(source.relationships(part).map(({ id, target }) => [id, target]));
  for (const anchor of childElements(source.parse(part))) {
    const [frame, picture] = [descend(anchor, "xdr:graphicFrame"), descend(anchor, "xdr:pic")];
    const chartPart = targets.get(descend(frame, "a:graphic", "a:graphicData", "c:chart")?.attributes["r:id"]);
    const picturePart = targets.get(descend(picture, "xdr:blipFill", "a:blip")?.attributes["r:embed"]);
    const chart =
      chartPart === undefined ? undefined : readChart(source.parse(chartPart), sheet.workbook, styles.colors);
    const box = boxOf(anchor, sheet);
    const shape = chart
      ? placeChart(sheet, chart, box)
      : placePicture(source.archive.read(picturePart ?? ""), sheet, box);
    const names = (descend(frame, "xdr:nvGraphicFramePr", "xdr:cNvPr") ?? descend(picture, "xdr:nvPicPr", "xdr:cNvPr"))
      ?.attributes;
    if (shape) Object.assign(shape, { name: names?.name ?? "", description: names?.descr ?? "" });
    else unread.add(frame ? "charts of other kinds" : picture ? "linked pictures" : "shapes");
    if (chart) unread.add("the finer formatting of charts");
  }
}
