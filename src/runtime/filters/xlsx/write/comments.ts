/** Comments, and the old kind of drawing without which Excel does not show them. */
import type { Sheet } from "../../../office/sheet/model/sheet.ts";
import { element, type XmlElement } from "../../../package/xml.ts";
import { type OoxmlBuilder, ooxmlNamespace } from "../../ooxml/package.ts";
import { cellReference, NAMESPACES, node } from "../vocabulary.ts";
import { textNode } from "./cells.ts";

function noteShape(column: number, row: number, isVisible: boolean): XmlElement {
  const data = node(
    "x:ClientData",
    { ObjectType: "Note" },
    node("x:Anchor", {}, [column + 1, 15, row, 2, column + 3, 15, row + 3, 16].join(", ")),
    node("x:Row", {}, String(row)),
    node("x:Column", {}, String(column)),
    isVisible && node("x:Visible"),
  );
  const style = `position:absolute;width:108pt;height:60pt;visibility:${isVisible ? "visible" : "hidden"}`;
  return node("v:shape", { type: "#_x0000_t202", style, fillcolor: "#ffffc0" }, data);
}

/** Gives the worksheet's `legacyDrawing`. */
export function writeComments(sheet: Sheet, part: string, builder: OoxmlBuilder): XmlElement | undefined {
  const notes = sheet.annotations.list();
  if (notes.length === 0) return undefined;
  const authors = [...new Set(notes.map(({ item }) => item.author))];
  const comments = notes.map(({ column, row, item }) =>
    node(
      "comment",
      { ref: cellReference(column, row), authorId: authors.indexOf(item.author) },
      node("text", {}, textNode(item.text)),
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
  const shapes = notes.map(({ column, row, item }) => noteShape(column, row, item.isVisible));
  builder.add(drawingPath, "vmlDrawing", element("xml", namespaces, [box, ...shapes]));
  return node("legacyDrawing", { "r:id": builder.link(part, "vmlDrawing", drawingPath) });
}
