/** Comments, and the old kind of drawing without which Excel does not show them. */
import type { Shape } from "../../../office/drawing/model/shape.ts";
import { cornerAt } from "../../../office/sheet/drawing/anchor.ts";
import { sheetHost } from "../../../office/sheet/drawing/host.ts";
import { newNoteShape, storedShapeOf } from "../../../office/sheet/drawing/note.ts";
import { cellRectangle } from "../../../office/sheet/model/geometry.ts";
import type { Annotation, Sheet } from "../../../office/sheet/model/sheet.ts";
import { printColor } from "../../../office/text/properties/codecs.ts";
import type { Value } from "../../../office/text/shared.ts";
import { element, type XmlElement } from "../../../package/xml.ts";
import { ooxmlNamespace } from "../../ooxml/package.ts";
import { cellReference, INCH, NAMESPACES, node, PIXEL } from "../vocabulary.ts";
import { runNodes, type XlsxTarget } from "./cells.ts";

interface Note {
  readonly column: number;
  readonly row: number;
  readonly item: Annotation;
  readonly shape: Shape;
}

function boxNode({ column, row, item: { isVisible }, shape }: Note, sheet: Sheet): XmlElement {
  const { X, Y, Width, Height } = shape.frame;
  const corners = [
    { X, Y },
    { X: X + Width, Y: Y + Height },
  ].map((point) => cornerAt(sheet, point));
  const anchor = corners.flatMap((corner) => [
    corner.column,
    corner.offset.X / PIXEL,
    corner.row,
    corner.offset.Y / PIXEL,
  ]);
  const data = node(
    "x:ClientData",
    { ObjectType: "Note" },
    node("x:Anchor", {}, anchor.map((number) => Math.max(Math.round(number), 0)).join(", ")),
    node("x:Row", {}, String(row)),
    node("x:Column", {}, String(column)),
    isVisible && node("x:Visible"),
  );
  const lengths = Object.entries({ "margin-left": X, "margin-top": Y, width: Width, height: Height }).map(
    ([name, length]) => `${name}:${((length * 72) / INCH).toFixed(2)}pt;`,
  );
  const attributes = {
    type: "#_x0000_t202",
    style: `position:absolute;${lengths.join("")}visibility:${isVisible ? "visible" : "hidden"}`,
    fillcolor: printColor(shape.value("FillColor")),
    strokecolor: printColor(shape.value("LineColor")),
  };
  return node("v:shape", attributes, data);
}

/** Gives the worksheet's `legacyDrawing`. */
export function writeComments(sheet: Sheet, part: string, { builder, lost }: XlsxTarget): XmlElement | undefined {
  const notes = sheet.annotations.list().map(({ column, row, item }): Note => {
    const shape = storedShapeOf(item) ?? newNoteShape(sheet.area(cellRectangle(column, row)), item.text, sheetHost());
    return { column, row, item, shape };
  });
  if (notes.length === 0) return undefined;
  if (notes.some(({ item }) => item.date !== "")) lost.add("the dates of comments");
  if (notes.some(({ shape }) => shape.value("FillStyle") > 1)) lost.add("gradients, hatches and bitmaps in comments");
  const authors = [...new Set(notes.map(({ item }) => item.author))];
  const comments = notes.map(({ column, row, item, shape }) =>
    node(
      "comment",
      { ref: cellReference(column, row), authorId: authors.indexOf(item.author) },
      element(
        "text",
        {},
        runNodes(shape.body, (name) => shape.value<Value>(name)),
      ),
    ),
  );
  const lists = [
    element(
      "authors",
      {},
      authors.map((author) => node("author", {}, author)),
    ),
    element("commentList", {}, comments),
  ];
  const [commentsPath, drawingPath] = [
    builder.numbered("xl/comments#.xml"),
    builder.numbered("xl/drawings/vmlDrawing#.vml"),
  ];
  builder.add(
    commentsPath,
    "spreadsheetml.comments+xml",
    node("comments", { xmlns: ooxmlNamespace(NAMESPACES[""]) }, ...lists),
  );
  builder.link(part, "comments", commentsPath);
  const namespaces = {
    "xmlns:v": "urn:schemas-microsoft-com:vml",
    "xmlns:o": "urn:schemas-microsoft-com:office:office",
    "xmlns:x": "urn:schemas-microsoft-com:office:excel",
  };
  const box = node("v:shapetype", {
    id: "_x0000_t202",
    coordsize: "21600,21600",
    "o:spt": 202,
    path: "m,l,21600r21600,l21600,xe",
  });
  const shapes = notes.map((note) => boxNode(note, sheet));
  builder.add(drawingPath, "vmlDrawing", element("xml", namespaces, [box, ...shapes]));
  return node("legacyDrawing", { "r:id": builder.link(part, "vmlDrawing", drawingPath) });
}
