/** A sheet's shapes, which a file has in `table:shapes` and in the cells that they are tied to. */
import { translation } from "../../../office/drawing/model/geometry.ts";
import { boundsOf, transformShape } from "../../../office/drawing/model/placement.ts";
import type { Shape } from "../../../office/drawing/model/shape.ts";
import { anchorHere, anchorOf, CellAnchor, cellPosition, cornerAt } from "../../../office/sheet/drawing/anchor.ts";
import { BACK_LAYER, FRONT_LAYER, sheetHost } from "../../../office/sheet/drawing/host.ts";
import { drawPageOf, shapesOn } from "../../../office/sheet/drawing/page.ts";
import { Grid } from "../../../office/sheet/model/grid.ts";
import type { Sheet } from "../../../office/sheet/model/sheet.ts";
import { childElements, element, type XmlElement } from "../../../package/xml.ts";
import { printLength } from "../../../office/text/properties/codecs.ts";
import type { OdfReader } from "../common/reader.ts";
import type { OdfWriter } from "../common/writer.ts";
import { readShape } from "../drawing/read-shape.ts";
import { writeShape } from "../drawing/write-shape.ts";
import { positionText } from "./addresses.ts";
import { defined } from "./attributes.ts";

export interface ShapeSource {
  readonly source: XmlElement;
  readonly cell?: { readonly column: number; readonly row: number };
}

const [END_CELL, BACKGROUND] = ["table:end-cell-address", "table:table-background"];

/** A shape with a link stands inside that. */
const shapeIn = (outer: XmlElement): XmlElement => (outer.name === "draw:a" ? childElements(outer)[0]! : outer);

const depthOf = ({ source }: ShapeSource): number => Number(shapeIn(source).attributes["draw:z-index"] ?? Infinity);

/** In a cell, a shape's place counts from the cell's corner. */
export function readShapes(sources: readonly ShapeSource[], sheet: Sheet, reader: OdfReader): void {
  for (const { source, cell } of sources.toSorted((one, other) => depthOf(one) - depthOf(other) || 0)) {
    const page = drawPageOf(sheet);
    const shape = page.add(readShape(source, reader, sheetHost()));
    const { attributes } = shape.foreign;
    const resizes = END_CELL in attributes;
    shape.layer = attributes[BACKGROUND] === "true" ? BACK_LAYER : FRONT_LAYER;
    for (const name of [END_CELL, "table:end-x", "table:end-y", BACKGROUND]) delete attributes[name];
    if (!cell) continue;
    const { X, Y } = cellPosition(sheet, cell.column, cell.row);
    transformShape(shape, translation(X, Y));
    shape.anchor = new CellAnchor(cornerAt(sheet, boundsOf(shape), cell), anchorHere(shape, sheet).end, resizes);
  }
}

function shapeElement(shape: Shape, depth: number, sheet: Sheet, writer: OdfWriter): XmlElement {
  const anchor = anchorOf(shape);
  const { X, Y } = cellPosition(sheet, anchor?.start.column ?? 0, anchor?.start.row ?? 0);
  if (anchor) transformShape(shape, translation(-X, -Y));
  const written = writeShape(shape, writer);
  if (anchor) transformShape(shape, translation(X, Y));
  const end = anchor?.resizes ? anchor.end : undefined;
  const placing = {
    "draw:z-index": depth,
    [BACKGROUND]: shape.layer === BACK_LAYER || undefined,
    [END_CELL]: end && positionText({ sheet, ...end }),
    "table:end-x": end && printLength(end.offset.X),
    "table:end-y": end && printLength(end.offset.Y),
  };
  Object.assign(shapeIn(written).attributes, defined(placing));
  return written;
}

export interface WrittenShapes {
  /** `table:shapes`, if it is needed. */
  readonly onPage: XmlElement[];
  readonly inCells: Grid<XmlElement[]>;
}

export function writeShapes(sheet: Sheet, writer: OdfWriter): WrittenShapes {
  const onPage: XmlElement[] = [];
  const inCells = new Grid<XmlElement[]>();
  shapesOn(sheet).forEach((shape, depth) => {
    const written = shapeElement(shape, depth, sheet, writer);
    const start = anchorOf(shape)?.start;
    if (start) inCells.set(start.column, start.row, [...(inCells.get(start.column, start.row) ?? []), written]);
    else onPage.push(written);
  });
  return { onPage: onPage.length > 0 ? [element("table:shapes", {}, onPage)] : [], inCells };
}
