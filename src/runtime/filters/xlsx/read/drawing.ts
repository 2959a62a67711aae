/** The charts, pictures and shapes on a sheet. */
import { chartIn, followCells, freshChartName } from "../../../office/chart/in-sheet.ts";
import { type Point, type Rectangle, roundRectangle } from "../../../office/drawing/model/geometry.ts";
import { anchorHere, pointOf } from "../../../office/sheet/drawing/anchor.ts";
import { drawPageOf } from "../../../office/sheet/drawing/page.ts";
import { MAX_COLUMN, MAX_ROW } from "../../../office/formula/index.ts";
import type { Sheet } from "../../../office/sheet/model/sheet.ts";
import { childElements, textContent, type XmlElement } from "../../../package/xml.ts";
import { descend, EMU, numberIn } from "../vocabulary.ts";
import type { XlsxSource } from "./cells.ts";
import { isDrawnElement, ShapeReader } from "./shape.ts";

function cornerAt(corner: XmlElement, sheet: Sheet): Point {
  const number = (name: string): number => Math.floor(Number(textContent(descend(corner, `xdr:${name}`) ?? ""))) || 0;
  const offset = { X: number("colOff") / EMU, Y: number("rowOff") / EMU };
  return pointOf(sheet, { column: Math.min(number("col"), MAX_COLUMN), row: Math.min(number("row"), MAX_ROW), offset });
}

function boxOf(anchor: XmlElement, sheet: Sheet): Rectangle {
  const [from, to] = ["xdr:from", "xdr:to"]
    .map((name) => descend(anchor, name))
    .map((corner) => corner && cornerAt(corner, sheet));
  const length = (holder: string, name: string): number => (numberIn(descend(anchor, holder), name) ?? 0) / EMU;
  const { X, Y } = from ?? { X: length("xdr:pos", "x"), Y: length("xdr:pos", "y") };
  const [width, height] = to ? [to.X - X, to.Y - Y] : [length("xdr:ext", "cx"), length("xdr:ext", "cy")];
  return roundRectangle({ X, Y, Width: Math.max(width, 0), Height: Math.max(height, 0) });
}

export function readDrawing(part: string, sheet: Sheet, file: XlsxSource): void {
  const reader = new ShapeReader(part, sheet.workbook, file);
  for (const anchor of childElements(file.source.parse(part))) {
    const source = childElements(anchor).find(isDrawnElement);
    const shape = source && reader.read(source, reader.unturned(source, boxOf(anchor, sheet)));
    if (!source) file.unread.add("drawn objects of other kinds");
    if (!shape) continue;
    drawPageOf(sheet).add(shape);
    const tie = anchor.attributes.editAs ?? /^xdr:(\w+)Anchor$/.exec(anchor.name)?.[1];
    if (tie !== "absolute") shape.anchor = anchorHere(shape, sheet, tie === "twoCell");
    for (const chart of [shape, ...(shape.members?.all() ?? [])].flatMap((each) => chartIn(each) ?? [])) {
      chart.name = freshChartName(sheet.workbook);
      followCells(sheet.workbook);
    }
  }
}
