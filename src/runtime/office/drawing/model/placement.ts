/** Where a shape is, and moving, sizing and turning it. */
import type { Size } from "../../document/model/graphic.ts";
import { routeOf } from "./connector.ts";
import {
  about,
  boundsOfPoints,
  centreOf,
  chain,
  cornersOf,
  directionOf,
  frameCorners,
  isMirroring,
  mapFrame,
  type Matrix,
  type Point,
  type Rectangle,
  scaling,
  shearing,
  translation,
  turning,
  withinTurn,
} from "./geometry.ts";
import { boundsOfOutlines, mapOutlines, type Outline } from "./outline.ts";
import type { Shape } from "./shape.ts";

export function outlinesOf(shape: Shape): readonly Outline[] {
  return shape.kind === "Connector" ? [routeOf(shape)] : shape.outlines;
}

/** The upright rectangle that it fills, without the width of its line. */
export function boundsOf(shape: Shape): Rectangle {
  const { frame, geometry, members } = shape;
  if (geometry === "frame") return boundsOfPoints(frameCorners(frame));
  if (members?.shapes.length) return boundsOfPoints(members.shapes.flatMap((member) => cornersOf(boundsOf(member))));
  const outlines = outlinesOf(shape);
  return outlines.length > 0 ? boundsOfOutlines(outlines) : { ...frame, Width: 0, Height: 0 };
}

/** What `Position` and `Size` say: for a frame, its first corner and its own sides, however it is turned. */
export function placeOf(shape: Shape): Rectangle {
  return shape.geometry === "frame" || (!shape.list && shape.kind === "Line" && shape.outlines.length === 0)
    ? shape.frame
    : boundsOf(shape);
}

export function transformShape(shape: Shape, matrix: Matrix): void {
  const before = shape.frame;
  shape.frame = mapFrame(before, matrix);
  shape.outlines = mapOutlines(shape.outlines, matrix);
  shape.values.delete("Route");
  for (const member of shape.members?.shapes ?? []) transformShape(member, matrix);
  if (shape.kind !== "Custom" || !isMirroring(matrix)) return;
  const geometry = new Map(shape.value<ReadonlyMap<string, unknown> | undefined>("Geometry"));
  const name = chain(turning(before.rotation), matrix)[0] < 0 ? "MirroredX" : "MirroredY";
  shape.values.set("Geometry", geometry.set(name, !geometry.get(name)));
}

export function moveTo(shape: Shape, { X, Y }: Point): void {
  const place = placeOf(shape);
  if (shape.geometry === "frame") shape.frame = { ...shape.frame, X, Y };
  else transformShape(shape, translation(X - place.X, Y - place.Y));
}

/** A line that is not yet on a page will run from its position by this size, which may be negative. */
export function resize(shape: Shape, { Width, Height }: Size): void {
  const place = placeOf(shape);
  if (place === shape.frame) {
    const isSigned = shape.kind === "Line";
    shape.frame = {
      ...shape.frame,
      Width: isSigned ? Width : Math.abs(Width),
      Height: isSigned ? Height : Math.abs(Height),
    };
    return;
  }
  const [start] = shape.outlines[0]?.points ?? [];
  if (start && shape.kind === "Line" && place.Width * place.Height === 0) {
    const isBackwards = start.X > place.X || start.Y > place.Y;
    const ends = [
      { X: place.X, Y: place.Y },
      { X: place.X + Width, Y: place.Y + Height },
    ];
    shape.outlines = [{ points: isBackwards ? ends.reverse() : ends, isClosed: false }];
    return;
  }
  transformShape(
    shape,
    about(place, scaling(place.Width ? Width / place.Width : 1, place.Height ? Height / place.Height : 1)),
  );
}

/** Gives a line, a connector or a dimension line its ends, once it is on a page. */
export function settle(shape: Shape): void {
  if (shape.outlines.length > 0 || !(shape.kind === "Line" || shape.geometry === "ends")) return;
  const { X, Y, Width, Height, rotation } = shape.frame;
  const ends = [
    {
      points: [
        { X, Y },
        { X: X + Width, Y: Y + Height },
      ],
      isClosed: false,
    },
  ];
  shape.outlines = mapOutlines(ends, about({ X, Y }, turning(rotation)));
  shape.frame = { ...shape.frame, Width: Math.abs(Width), Height: Math.abs(Height) };
}

export function rotationOf(shape: Shape): number {
  if (shape.members?.shapes[0]) return rotationOf(shape.members.shapes[0]);
  const [start, end] = shape.outlines[0]?.points ?? [];
  const isStraight = shape.kind === "Line" || shape.kind === "Measure";
  return isStraight && start && end ? directionOf(end.X - start.X, end.Y - start.Y) : shape.frame.rotation;
}

/** On a page it turns about its centre. Before that, its position stays. */
export function rotateTo(shape: Shape, angle: number): void {
  if (!shape.list && shape.outlines.length === 0) shape.frame = { ...shape.frame, rotation: withinTurn(angle) };
  else transformShape(shape, about(centreOf(boundsOf(shape)), turning(angle - rotationOf(shape))));
}

const STEEPEST_SHEAR = 8900;

/** As in LibreOffice, it is sheared along the page by the difference, even where it is turned. */
export function shearTo(shape: Shape, angle: number): void {
  const limited = (wanted: number): number => Math.max(Math.min(wanted, STEEPEST_SHEAR), -STEEPEST_SHEAR);
  if (!shape.list) shape.frame = { ...shape.frame, shear: limited(angle) };
  else transformShape(shape, about(centreOf(boundsOf(shape)), shearing(limited(angle - shape.frame.shear))));
}
