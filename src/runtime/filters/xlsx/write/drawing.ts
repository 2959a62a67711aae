/** The charts, pictures and shapes on a sheet. */
import { centreOf } from "../../../office/drawing/model/geometry.ts";
import type { Shape } from "../../../office/drawing/model/shape.ts";
import { anchorOf, cornerAt } from "../../../office/sheet/drawing/anchor.ts";
import { shapesOn } from "../../../office/sheet/drawing/page.ts";
import type { Sheet } from "../../../office/sheet/model/sheet.ts";
import type { XmlElement } from "../../../package/xml.ts";
import { ooxmlNamespace } from "../../ooxml/package.ts";
import { NAMESPACES, node } from "../vocabulary.ts";
import type { XlsxTarget } from "./cells.ts";
import { emus, placeOf, ShapeWriter } from "./shape.ts";

function anchorNode(shape: Shape, sheet: Sheet, content: XmlElement): XmlElement {
  const place = placeOf(shape);
  const { X, Y } = centreOf(place);
  // The anchor of a shape that is turned by about a right angle has its sides exchanged.
  const [width, height] =
    Math.round(place.rotation / 9000) % 2 ? [place.Height, place.Width] : [place.Width, place.Height];
  const corner = (name: string, sign: number): XmlElement => {
    const { column, row, offset } = cornerAt(sheet, { X: X + (sign * width) / 2, Y: Y + (sign * height) / 2 });
    const parts = Object.entries({ col: column, colOff: emus(offset.X), row, rowOff: emus(offset.Y) });
    return node(name, {}, ...parts.map(([part, value]) => node(`xdr:${part}`, {}, String(value))));
  };
  const anchor = anchorOf(shape);
  const editAs = anchor ? (anchor.resizes ? "twoCell" : "oneCell") : "absolute";
  return node(
    "xdr:twoCellAnchor",
    { editAs },
    corner("xdr:from", -1),
    corner("xdr:to", 1),
    content,
    node("xdr:clientData"),
  );
}

/** Gives the worksheet's `drawing`. */
export function writeDrawing(sheet: Sheet, sheetPart: string, target: XlsxTarget): XmlElement | undefined {
  const shapes = shapesOn(sheet);
  if (shapes.length === 0) return undefined;
  const part = target.builder.numbered("xl/drawings/drawing#.xml");
  const writer = new ShapeWriter(part, target);
  const anchors = shapes.flatMap((shape) => {
    const content = writer.write(shape);
    return content ? anchorNode(shape, sheet, content) : [];
  });
  if (anchors.length === 0) return undefined;
  const namespaces = (["xdr", "a", "c", "r"] as const).map(
    (prefix) => [`xmlns:${prefix}`, ooxmlNamespace(NAMESPACES[prefix])] as const,
  );
  target.builder.add(part, "drawing+xml", node("xdr:wsDr", Object.fromEntries(namespaces), ...anchors));
  return node("drawing", { "r:id": target.builder.link(sheetPart, "drawing", part) });
}
