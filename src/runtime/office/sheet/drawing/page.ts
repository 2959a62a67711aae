/** The shapes on a sheet, and what becomes of them when its cells change. */
import { copyShapes, removeShape } from "../../drawing/model/editing.ts";
import { translation } from "../../drawing/model/geometry.ts";
import { transformShape } from "../../drawing/model/placement.ts";
import { type Shape, ShapeList } from "../../drawing/model/shape.ts";
import { contains, rearrangedArea, type Rearrangement } from "../../formula/index.ts";
import { cellRectangle } from "../model/geometry.ts";
import type { Sheet, SheetArea } from "../model/sheet.ts";
import type { Workbook } from "../model/workbook.ts";
import { anchorHere, anchorOf, catchUp, CellAnchor, cellPosition, type Corner } from "./anchor.ts";

const pages = /* @__PURE__ */ new WeakMap<Sheet, ShapeList>();
const observed = /* @__PURE__ */ new WeakSet<Workbook>();

/** Its shapes may lag behind their cells: `shapesOn` gives them in their places. */
export function drawPageOf(sheet: Sheet): ShapeList {
  if (!pages.has(sheet)) pages.set(sheet, new ShapeList(sheet));
  if (!observed.has(sheet.workbook)) {
    observed.add(sheet.workbook);
    sheet.workbook.observers.add({
      rearranged: followCells,
      objectsCleared: (area) => shapesWithin(area).forEach(removeShape),
      sheetCopied: (source, copy) => addCopies(shapesOn(source), copy),
    });
  }
  return pages.get(sheet)!;
}

/** From back to front. */
export function shapesOn(sheet: Sheet): readonly Shape[] {
  const shapes = pages.get(sheet)?.shapes ?? [];
  shapes.forEach(catchUp);
  return shapes;
}

function shapesWithin(area: SheetArea): Shape[] {
  return shapesOn(area.sheet).filter((shape) => {
    const { start, end } = anchorHere(shape, area.sheet);
    const last = (index: number, offset: number): number => (offset < 2 ? Math.max(index - 1, 0) : index);
    const [right, bottom] = [last(end.column, end.offset.X), last(end.row, end.offset.Y)];
    return contains(area, start.column, start.row) && right <= area.right && bottom <= area.bottom;
  });
}

function addCopies(shapes: readonly Shape[], sheet: Sheet): Shape[] {
  const copies = shapes[0] ? copyShapes(shapes, sheet.workbook, shapes[0].host) : [];
  return copies.map((copy, index) => Object.assign(drawPageOf(sheet).add(copy), { anchor: shapes[index]!.anchor }));
}

/** Copies the shapes that lie wholly in an area. Those with a chart in them are left out. */
export function copyShapesWithin(source: SheetArea, target: SheetArea): void {
  const [from, to] = [source, target].map(({ sheet, left, top }) => cellPosition(sheet, left, top));
  const shapes = shapesWithin(source).filter(({ embedded, kind }) => embedded === undefined || kind === "Control");
  for (const copy of addCopies(shapes, target.sheet)) {
    const anchor = anchorOf(copy);
    transformShape(copy, translation(to!.X - from!.X, to!.Y - from!.Y));
    copy.anchor = anchor && anchorHere(copy, target.sheet, anchor.resizes);
  }
}

/** As in LibreOffice, a shape goes with its cells only if all of them go. */
function followCells(change: Rearrangement): void {
  const sheet = change.area.sheet as Sheet;
  for (const shape of [...(pages.get(sheet)?.shapes ?? [])]) {
    const anchor = anchorOf(shape);
    if (!anchor) continue;
    const corners = [anchor.start, anchor.end];
    const moved = corners.map(({ column, row }) => rearrangedArea(sheet.area(cellRectangle(column, row)), change));
    if (change.kind === "move") {
      if (!corners.every(({ column, row }) => contains(change.area, column, row))) continue;
      if (change.to.sheet !== sheet) drawPageOf(change.to.sheet as Sheet).add(shape);
    }
    const [start, end] = corners.map((corner, index): Corner => {
      const cell = moved[index];
      if (cell) return { ...corner, column: cell.left, row: cell.top };
      const isRows = change.kind !== "move" && change.axis === "rows";
      return isRows ? { ...corner, row: change.area.top } : { ...corner, column: change.area.left };
    });
    if (moved.every((cell) => !cell)) removeShape(shape);
    else shape.anchor = new CellAnchor(start!, end!, anchor.resizes);
  }
}
