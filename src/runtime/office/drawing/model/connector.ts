/** A connector's ends follow the shapes that it joins, so they are worked out when they are asked for. */
import {
  boundsOfPoints,
  centreOf,
  cornersOf,
  frameCorners,
  mapPoint,
  ORIGIN,
  placing,
  type Point,
  upright,
} from "./geometry.ts";
import { boundsOfOutlines, CONTROL, type Outline } from "./outline.ts";
import type { Connection, GluePoint, Shape } from "./shape.ts";

export const EdgeKind = { Standard: 0, Curve: 1, Line: 2, Lines: 3 } as const;
const CENTRE = 4;
const WHOLE = 10000;
/** How far a connector runs straight out of a shape. */
const CLEARANCE = 500;

interface End extends Point {
  /** The direction in which it leaves its shape; zero where it is loose. */
  readonly outward: Point;
}

function cornersIn(shape: Shape): Point[] {
  if (shape.members) return shape.members.shapes.flatMap(cornersIn);
  return shape.geometry === "frame" ? frameCorners(shape.frame) : cornersOf(boundsOfOutlines(shape.outlines));
}

/** Top, right, bottom and left. */
function standardGluePoints(): GluePoint[] {
  const middles = [
    [0, -1],
    [1, 0],
    [0, 1],
    [-1, 0],
  ] as const;
  return middles.map(([across, down], id) => ({
    id,
    Position: { X: (across * WHOLE) / 2, Y: (down * WHOLE) / 2 },
    IsRelative: true,
    PositionAlignment: CENTRE,
    Escape: 0,
  }));
}

export const gluePointsOf = (shape: Shape): GluePoint[] => [...standardGluePoints(), ...shape.gluePoints];

function endAt(shape: Shape, { Position, IsRelative, PositionAlignment }: GluePoint): End {
  const frame = shape.geometry === "frame" ? shape.frame : upright(boundsOfPoints(cornersIn(shape)));
  const [column, row] = IsRelative ? [1, 1] : [PositionAlignment % 3, Math.floor(PositionAlignment / 3)];
  const X = (frame.Width * column) / 2 + Position.X * (IsRelative ? frame.Width / WHOLE : 1);
  const Y = (frame.Height * row) / 2 + Position.Y * (IsRelative ? frame.Height / WHOLE : 1);
  const point = mapPoint(placing(frame), { X, Y });
  const bounds = boundsOfPoints(frameCorners(frame));
  const centre = centreOf(bounds);
  const [across, down] = [(point.X - centre.X) / (bounds.Width || 1), (point.Y - centre.Y) / (bounds.Height || 1)];
  const outward =
    Math.abs(across) >= Math.abs(down) ? { X: Math.sign(across) || 1, Y: 0 } : { X: 0, Y: Math.sign(down) };
  return { ...point, outward };
}

/** The shape that an end is tied to, as long as that is on a page. */
export const joinedShape = ({ shape }: Connection): Shape | undefined => (shape?.pageList ? shape : undefined);

function candidates(connector: Shape, side: 0 | 1): End[] {
  const connection = connector.connections[side];
  const shape = joinedShape(connection);
  if (!shape) return [{ ...(connector.outlines[0]?.points.at(-side) ?? connector.frame), outward: ORIGIN }];
  const chosen = gluePointsOf(shape).find(({ id }) => id === connection.gluePoint);
  return (chosen ? [chosen] : standardGluePoints()).map((gluePoint) => endAt(shape, gluePoint));
}

/** Where the glue points are free, the pair that lies closest. */
export function endsOf(connector: Shape): [End, End] {
  const pairs = candidates(connector, 0).flatMap((start) =>
    candidates(connector, 1).map((end): [End, End] => [start, end]),
  );
  const distance = ([start, end]: [End, End]): number => Math.hypot(end.X - start.X, end.Y - start.Y);
  return pairs.reduce((best, pair) => (distance(pair) < distance(best) ? pair : best));
}

const away = ({ X, Y, outward }: End, distance: number): Point => ({
  X: X + outward.X * distance,
  Y: Y + outward.Y * distance,
});
const turned = ({ X, Y }: Point): Point => ({ X: Y, Y: X });
const turnedEnd = (end: End): End => ({ ...turned(end), outward: turned(end.outward) });

/** The corners of a path of level and upright pieces, for a start that leaves sideways. */
function corners(start: End, end: End): Point[] {
  const [from, to] = [away(start, CLEARANCE), away(end, CLEARANCE)];
  const isAhead = (end.X - start.X) * start.outward.X >= 0;
  if (end.outward.Y !== 0) {
    const isOpen = isAhead && (start.Y - end.Y) * end.outward.Y >= CLEARANCE;
    return isOpen ? [{ X: end.X, Y: start.Y }] : [from, { X: from.X, Y: to.Y }, to];
  }
  const isSameSide = start.outward.X === end.outward.X && end.outward.X !== 0;
  if (isSameSide || isAhead) {
    const X = isSameSide ? Math[end.outward.X > 0 ? "max" : "min"](from.X, to.X) : (start.X + end.X) / 2;
    return [
      { X, Y: start.Y },
      { X, Y: end.Y },
    ];
  }
  const Y = (start.Y + end.Y) / 2;
  return [from, { X: from.X, Y }, { X: to.X, Y }, to];
}

function between(start: End, end: End, kind: number): Outline["points"] {
  if (kind === EdgeKind.Line) return [];
  if (kind === EdgeKind.Lines) return [away(start, CLEARANCE), away(end, CLEARANCE)];
  const isUpright = start.outward.Y !== 0;
  const bends = isUpright ? corners(turnedEnd(start), turnedEnd(end)).map(turned) : corners(start, end);
  return kind === EdgeKind.Curve ? [bends[0]!, bends.at(-1)!].map((bend) => ({ ...bend, flag: CONTROL })) : bends;
}

/** The path that a file gave holds while the ends are where they were. */
export function routeOf(connector: Shape): Outline {
  const [start, end] = endsOf(connector);
  const stored = connector.value<Outline | undefined>("Route");
  const isNear = (one: Point, other?: Point): boolean => !!other && Math.hypot(one.X - other.X, one.Y - other.Y) < 5;
  if (stored && isNear(start, stored.points[0]) && isNear(end, stored.points.at(-1))) return stored;
  const bends = between(start, end, connector.value("EdgeKind"));
  return { points: [{ X: start.X, Y: start.Y }, ...bends, { X: end.X, Y: end.Y }], isClosed: false };
}

/** Fixes the ends where they now are, as they must be before one is set free. */
export function pinEnds(connector: Shape): void {
  connector.outlines = [{ points: endsOf(connector).map(({ X, Y }) => ({ X, Y })), isClosed: false }];
}
