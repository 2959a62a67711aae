import type { PropertyTable } from "../../../uno/kit.ts";
import {
  chain,
  mapFrame,
  type Matrix,
  ORIGIN,
  placing,
  type Point,
  type Rectangle,
  roundPoint,
  roundRectangle,
  scaling,
  translation,
  turning,
  upright,
} from "../model/geometry.ts";
import { SHAPE_KINDS } from "../model/kinds.ts";
import {
  type BezierCoordinates,
  boundsOfOutlines,
  flattened,
  fromBezierCoordinates,
  listedPoints,
  mapOutlines,
  outline,
  type Outline,
  toBezierCoordinates,
} from "../model/outline.ts";
import {
  boundsOf,
  moveTo,
  outlinesOf,
  resize,
  rotateTo,
  rotationOf,
  shearTo,
  transformShape,
} from "../model/placement.ts";
import type { Shape } from "../model/shape.ts";
import { rememberSize } from "../model/text-layout.ts";
import type { ShapeObject } from "./shape.ts";

type MatrixLine = Readonly<Record<"Column1" | "Column2" | "Column3", number>>;
type HomogenMatrix = Readonly<Record<"Line1" | "Line2" | "Line3", MatrixLine>>;

/** LibreOffice counts both edges of a rectangle, so that it is one longer than the shape. */
function inclusive({ X, Y, Width, Height }: Rectangle, margin = 0): Rectangle {
  return roundRectangle({
    X: X - margin,
    Y: Y - margin,
    Width: Width + 1 + 2 * margin,
    Height: Height + 1 + 2 * margin,
  });
}

function boundRectangle(shape: Shape): Rectangle {
  const lined = [shape, ...(shape.members?.all() ?? [])].filter(
    (each) => !each.members && each.value("LineStyle") !== 0,
  );
  const margin = lined.reduce((widest, each) => Math.max(widest, each.value("LineWidth") / 2, 1), 0);
  return inclusive(boundsOf(shape), margin);
}

/** Its shear has the opposite sign to that which is drawn, as LibreOffice's has. */
function transformationOf(shape: Shape): HomogenMatrix {
  const isFrame = shape.geometry === "frame";
  const frame = isFrame ? shape.frame : upright(boundsOf(shape));
  const extra = Number(shape.geometry !== "outlines");
  const [a, b, c, d, e, f] = chain(
    scaling(frame.Width + extra, frame.Height + extra),
    placing({ ...frame, ...roundPoint(frame), shear: -frame.shear }),
  );
  const line = (Column1: number, Column2: number, Column3: number): MatrixLine => ({
    Column1: Column1 || 0,
    Column2: Column2 || 0,
    Column3,
  });
  return { Line1: line(a, c, e), Line2: line(b, d, f), Line3: line(0, 0, 1) };
}

function setTransformation(shape: Shape, { Line1, Line2 }: HomogenMatrix): void {
  const matrix: Matrix = [Line1.Column1, Line2.Column1, Line1.Column2, Line2.Column2, Line1.Column3, Line2.Column3];
  const given = mapFrame(upright({ ...ORIGIN, Width: 1, Height: 1 }), matrix);
  const frame = { ...given, shear: -given.shear || 0 };
  if (shape.geometry === "frame") {
    shape.frame = {
      ...frame,
      Width: Math.max(Math.round(frame.Width) - 1, 0),
      Height: Math.max(Math.round(frame.Height) - 1, 0),
    };
    rememberSize(shape);
    return;
  }
  if (shape.geometry === "outlines" && shape.kind !== "Line") rotateTo(shape, 0);
  resize(shape, frame);
  moveTo(shape, ORIGIN);
  transformShape(shape, placing(frame));
}

export function geometryProperties(): PropertyTable<ShapeObject> {
  return {
    RotateAngle: {
      type: "long",
      get: ({ shape }) => rotationOf(shape),
      set: (object, angle) => object.change(() => rotateTo(object.shape, angle as number)),
    },
    ShearAngle: {
      type: "long",
      get: ({ shape }) => shape.frame.shear,
      set: (object, angle) => object.change(() => shearTo(object.shape, angle as number)),
    },
    FrameRect: { type: "awt.Rectangle", get: ({ shape }) => inclusive(boundsOf(shape)) },
    BoundRect: { type: "awt.Rectangle", get: ({ shape }) => boundRectangle(shape) },
    Transformation: {
      type: "drawing.HomogenMatrix3",
      get: ({ shape }) => transformationOf(shape),
      set: (object, matrix) => object.change(() => setTransformation(object.shape, matrix as HomogenMatrix)),
    },
  };
}

function setOutlines(object: ShapeObject, outlines: readonly Outline[]): void {
  const { shape } = object;
  object.change(() => Object.assign(shape, { outlines, frame: upright(boundsOfOutlines(outlines)) }));
}

const pointLists = (outlines: readonly Outline[]): Point[][] =>
  outlines.map((each) => listedPoints({ ...each, points: flattened(each) }).map(roundPoint));

function setPointLists(object: ShapeObject, lists: readonly (readonly Point[])[]): void {
  const { hasFill } = SHAPE_KINDS[object.shape.kind];
  setOutlines(
    object,
    lists.map((points) => outline(points.map(roundPoint), hasFill)),
  );
}

/** Turned back and measured from its own corner. */
function unturnedOutlines(shape: Shape): Outline[] {
  const outlines = mapOutlines(shape.outlines, turning(-shape.frame.rotation));
  const { X, Y } = boundsOfOutlines(outlines);
  return mapOutlines(outlines, translation(-X, -Y));
}

export function outlineProperties(): PropertyTable<ShapeObject> {
  const lists = {
    type: "[][]awt.Point",
    set: (object: ShapeObject, given: unknown) => setPointLists(object, given as Point[][]),
  };
  return {
    PolygonKind: { type: "drawing.PolygonKind", get: ({ shape }) => SHAPE_KINDS[shape.kind].polygonKind ?? 0 },
    PolyPolygon: { ...lists, get: ({ shape }) => pointLists(outlinesOf(shape)) },
    Geometry: { ...lists, get: ({ shape }) => pointLists(unturnedOutlines(shape)) },
    Polygon: {
      type: "[]awt.Point",
      get: ({ shape }) => pointLists(outlinesOf(shape))[0] ?? [],
      set: (object, points) => setPointLists(object, [points as Point[]]),
    },
    PolyPolygonBezier: {
      type: "drawing.PolyPolygonBezierCoords",
      get: ({ shape }) => toBezierCoordinates(outlinesOf(shape)),
      set: (object, given) =>
        setOutlines(object, fromBezierCoordinates(given as BezierCoordinates, SHAPE_KINDS[object.shape.kind].hasFill)),
    },
  };
}
