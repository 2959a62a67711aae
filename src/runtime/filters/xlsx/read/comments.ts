/** Comments, whose boxes are in an old kind of drawing. That need not be well-formed XML, so it is only searched. */
import { type Point, type Rectangle, roundRectangle, upright } from "../../../office/drawing/model/geometry.ts";
import type { Shape } from "../../../office/drawing/model/shape.ts";
import { MAX_COLUMN, MAX_ROW } from "../../../office/formula/index.ts";
import { pointOf } from "../../../office/sheet/drawing/anchor.ts";
import { sheetHost } from "../../../office/sheet/drawing/host.ts";
import { newNoteShape } from "../../../office/sheet/drawing/note.ts";
import type { Sheet, SheetArea } from "../../../office/sheet/model/sheet.ts";
import { parseColor, parseLength } from "../../../office/text/properties/codecs.ts";
import { textContent, type XmlElement } from "../../../package/xml.ts";
import { cellReference, descend, itemsOf, numberIn, parseReference, PIXEL } from "../vocabulary.ts";
import type { XlsxSource } from "./cells.ts";
import type { Colors } from "./colors.ts";
import { stated } from "./look.ts";
import { cellString, plainString } from "./strings.ts";

const tagText = (box: string, name: string): string | undefined => new RegExp(`<x:${name}>([^<]*)`).exec(box)?.[1];

/** By their cells. */
function boxesIn(drawing: Uint8Array | undefined): Map<string, string> {
  const boxes = new TextDecoder()
    .decode(drawing)
    .split(/<v:shape\s/)
    .slice(1);
  return new Map(
    boxes.map((box) => [cellReference(Number(tagText(box, "Column")) || 0, Number(tagText(box, "Row"))), box]),
  );
}

/** The anchor has a column, an offset, a row and an offset for each of two corners. */
function frameOf(box: string, sheet: Sheet): Rectangle | undefined {
  const numbers = (tagText(box, "Anchor") ?? "").split(",").map((number) => Math.max(parseInt(number), 0));
  if (numbers.length !== 8 || numbers.some(Number.isNaN)) return undefined;
  const [from, to] = [numbers.slice(0, 4), numbers.slice(4)].map(([column, across, row, down]) =>
    pointOf(sheet, {
      column: Math.min(column!, MAX_COLUMN),
      row: Math.min(row!, MAX_ROW),
      offset: { X: across! * PIXEL, Y: down! * PIXEL },
    }),
  ) as [Point, Point];
  const length = (name: string): number | undefined =>
    parseLength(new RegExp(`[;"'\\s]${name}:\\s*([\\w.]+)`).exec(box)?.[1]);
  return roundRectangle({
    ...from,
    Width: length("width") ?? to.X - from.X,
    Height: length("height") ?? to.Y - from.Y,
  });
}

function shapeOf(cell: SheetArea, text: XmlElement, box: string, colors: Colors): Shape {
  const shape = newNoteShape(cell, plainString(text), sheetHost());
  const [content, frame] = [cellString(text, colors), frameOf(box, cell.sheet)];
  const color = (name: string): number | undefined =>
    parseColor(new RegExp(`${name}color=["'](#\\w{6})`).exec(box)?.[1] ?? "");
  const values = stated({ FillColor: color("fill"), LineColor: color("stroke"), TextAutoGrowHeight: false });
  for (const [name, value] of Object.entries(values)) shape.values.set(name, value);
  if (frame) shape.frame = upright(frame);
  if (typeof content !== "string") shape.text = content.body;
  return shape;
}

export function readComments(
  source: XmlElement,
  drawing: Uint8Array | undefined,
  sheet: Sheet,
  { styles, unread }: XlsxSource,
): void {
  const authors = itemsOf(source, "authors").map((author) => textContent(author).trim());
  const boxes = boxesIn(drawing);
  for (const comment of itemsOf(source, "commentList")) {
    const [place, text] = [parseReference(comment.attributes.ref), descend(comment, "text")];
    if (!place || !text) continue;
    const box = boxes.get(cellReference(place.left, place.top)) ?? "";
    if (/<v:fill\s[^>]*\btype=["'](?!solid)/.test(box)) unread.add("gradients, hatches and bitmaps in comments");
    sheet.annotations.set(place.left, place.top, {
      text: plainString(text),
      author: authors[numberIn(comment, "authorId") ?? 0] ?? "",
      date: "",
      isVisible: box.includes("<x:Visible"),
      foreign: { origin: "ooxml", extra: () => shapeOf(sheet.area(place), text, box, styles.colors) },
    });
  }
}
