/** Shapes that are tied to cells. A shape catches up with its cells when it is next used, so edits pay nothing for it. */
import { about, chain, type Point, scaling, translation } from "../../drawing/model/geometry.ts";
import { boundsOf, transformShape } from "../../drawing/model/placement.ts";
import { Shape } from "../../drawing/model/shape.ts";
import { type Axis, fromTwips, limitOf } from "../model/geometry.ts";
import { Sheet } from "../model/sheet.ts";

/** A cell, and a distance from its corner. */
export interface Corner {
  readonly column: number;
  readonly row: number;
  readonly offset: Point;
}

export class CellAnchor {
  readonly start: Corner;
  readonly end: Corner;
  /** Whether the shape's far corner follows its cell too. */
  readonly resizes: boolean;

  constructor(start: Corner, end: Corner, resizes: boolean) {
    this.start = start;
    this.end = end;
    this.resizes = resizes;
  }
}

export function sheetOf({ pageList }: Shape): Sheet | undefined {
  return pageList?.owner instanceof Sheet ? pageList.owner : undefined;
}

/** Undefined for a shape that is tied to the page, and for a member of a group. */
export function anchorOf({ anchor, list }: Shape): CellAnchor | undefined {
  return anchor instanceof CellAnchor && list?.owner instanceof Sheet ? anchor : undefined;
}

const startOf = (sheet: Sheet, axis: Axis, index: number): number => fromTwips(sheet[axis].extent(0, index - 1));

export function cellPosition(sheet: Sheet, column: number, row: number): Point {
  return { X: startOf(sheet, "columns", column), Y: startOf(sheet, "rows", row) };
}

function lineAt(sheet: Sheet, axis: Axis, place: number): number {
  // Half a hundredth of a millimetre more, because the places of cells are rounded.
  let twips = (Math.max(place + 0.5, 0) * 72) / 127;
  for (const { from, to, value } of sheet[axis].slice()) {
    const extent = value.isHidden ? 0 : (to - from + 1) * value.size;
    if (twips < extent) return from + Math.floor(twips / value.size);
    twips -= extent;
  }
  return limitOf(axis);
}

/** `cell` is the one under the point, unless it is given. */
export function cornerAt(
  sheet: Sheet,
  { X, Y }: Point,
  { column, row } = { column: lineAt(sheet, "columns", X), row: lineAt(sheet, "rows", Y) },
): Corner {
  const origin = cellPosition(sheet, column, row);
  return { column, row, offset: { X: X - origin.X, Y: Y - origin.Y } };
}

export function pointOf(sheet: Sheet, { column, row, offset }: Corner): Point {
  const origin = cellPosition(sheet, column, row);
  return { X: origin.X + offset.X, Y: origin.Y + offset.Y };
}

/** The anchor that a shape would have where it stands. */
export function anchorHere(shape: Shape, sheet: Sheet, resizes = false): CellAnchor {
  const { X, Y, Width, Height } = boundsOf(shape);
  return new CellAnchor(cornerAt(sheet, { X, Y }), cornerAt(sheet, { X: X + Width, Y: Y + Height }), resizes);
}

/** Brings a shape to where its cells now are. */
export function catchUp(shape: Shape): void {
  const anchor = anchorOf(shape);
  if (!anchor) return;
  const sheet = sheetOf(shape)!;
  const bounds = boundsOf(shape);
  const start = pointOf(sheet, anchor.start);
  const end = anchor.resizes ? pointOf(sheet, anchor.end) : undefined;
  // A shape whose cells are all hidden keeps its size.
  const factor = (wanted: number, present: number): number =>
    wanted > 0 && present > 0 && Math.abs(wanted - present) >= 1 ? wanted / present : 1;
  const [across, down] = end ? [factor(end.X - start.X, bounds.Width), factor(end.Y - start.Y, bounds.Height)] : [1, 1];
  if (across === 1 && down === 1 && Math.hypot(start.X - bounds.X, start.Y - bounds.Y) < 0.5) return;
  transformShape(
    shape,
    chain(about(bounds, scaling(across, down)), translation(start.X - bounds.X, start.Y - bounds.Y)),
  );
}

/** The shape itself, or the group on the page that it is part of. */
export function outermost(shape: Shape): Shape {
  const owner = shape.list?.owner;
  return owner instanceof Shape ? outermost(owner) : shape;
}

/** A shape that the action moves is then tied to the cell under it. */
export function moving(part: Shape, action: () => void): void {
  const shape = outermost(part);
  if (!anchorOf(shape)) return action();
  catchUp(shape);
  const before = JSON.stringify(boundsOf(shape));
  action();
  const anchor = anchorOf(shape);
  if (anchor && JSON.stringify(boundsOf(shape)) !== before)
    shape.anchor = anchorHere(shape, sheetOf(shape)!, anchor.resizes);
}
