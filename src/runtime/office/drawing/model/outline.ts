/** Polygons and curves. */
import svgpath from "svgpath";
import { boundsOfPoints, mapPoint, type Matrix, type Point, type Rectangle } from "./geometry.ts";

/** A `drawing.PolygonFlags`: two such points between two others make a cubic curve. */
export const CONTROL = 2;

export interface OutlinePoint extends Point {
  readonly flag?: number;
}

export interface Outline {
  /** The first is not repeated at the end, unless a curve leads back to it. */
  readonly points: readonly OutlinePoint[];
  readonly isClosed: boolean;
}

export interface BezierCoordinates {
  readonly Coordinates: readonly (readonly Point[])[];
  readonly Flags: readonly (readonly number[])[];
}

const isSamePoint = (one: Point | undefined, other: Point | undefined): boolean =>
  one?.X === other?.X && one?.Y === other?.Y;

export function outline(points: readonly OutlinePoint[], isClosed: boolean): Outline {
  const isRepeated = isClosed && points.length > 1 && isSamePoint(points[0], points.at(-1));
  return { points: isRepeated && points.at(-2)!.flag !== CONTROL ? points.slice(0, -1) : points, isClosed };
}

/** As a macro sees them: a closed outline ends with its first point. */
export function listedPoints({ points, isClosed }: Outline): readonly OutlinePoint[] {
  const needsEnd = isClosed && points.length > 1 && !isSamePoint(points[0], points.at(-1));
  return needsEnd ? [...points, points[0]!] : points;
}

export function toBezierCoordinates(outlines: readonly Outline[]): BezierCoordinates {
  const lists = outlines.map(listedPoints);
  return {
    Coordinates: lists.map((points) => points.map(({ X, Y }) => ({ X: Math.round(X), Y: Math.round(Y) }))),
    Flags: lists.map((points) => points.map(({ flag = 0 }) => flag)),
  };
}

export function fromBezierCoordinates({ Coordinates, Flags }: BezierCoordinates, isClosed: boolean): Outline[] {
  return Coordinates.map((points, list) =>
    outline(
      points.map(({ X, Y }, index) => ({ X, Y, flag: Flags[list]?.[index] ?? 0 })),
      isClosed,
    ),
  );
}

export function mapOutlines(outlines: readonly Outline[], matrix: Matrix): Outline[] {
  return outlines.map(({ points, isClosed }) => ({ points: points.map((point) => mapPoint(matrix, point)), isClosed }));
}

export const hasCurves = (outlines: readonly Outline[]): boolean =>
  outlines.some(({ points }) => points.some(({ flag }) => flag === CONTROL));

/** After the first point: one point for a straight piece, and three for a curve. */
function* piecesOf({ points }: Outline): Generator<readonly Point[]> {
  for (let index = 1; index < points.length;) {
    const count = points[index]!.flag === CONTROL && index + 2 < points.length ? 3 : 1;
    yield points.slice(index, (index += count));
  }
}

const CURVE_STEPS = 64;

/** With short straight pieces for its curves. */
export function flattened(given: Outline): Point[] {
  const points: Point[] = given.points.slice(0, 1);
  for (const piece of piecesOf(given)) {
    const controls = [points.at(-1)!, ...piece];
    for (let step = 1; piece.length === 3 && step < CURVE_STEPS; step++) {
      const [done, left] = [step / CURVE_STEPS, 1 - step / CURVE_STEPS];
      const weights = [left ** 3, 3 * left ** 2 * done, 3 * left * done ** 2, done ** 3];
      const blend = (axis: keyof Point): number =>
        controls.reduce((sum, point, index) => sum + point[axis] * weights[index]!, 0);
      points.push({ X: blend("X"), Y: blend("Y") });
    }
    points.push(piece.at(-1)!);
  }
  return points;
}

export function boundsOfOutlines(outlines: readonly Outline[]): Rectangle {
  return boundsOfPoints(outlines.flatMap(flattened));
}

/** SVG's path data, in whole numbers. */
export function pathDataOf(outlines: readonly Outline[]): string {
  const numbers = (points: readonly Point[]): string =>
    points.map(({ X, Y }) => `${Math.round(X)} ${Math.round(Y)}`).join(" ");
  return outlines
    .filter(({ points }) => points.length > 0)
    .map((each) => {
      const pieces = [...piecesOf(each)].map((piece) => (piece.length === 3 ? "C" : "L") + numbers(piece));
      return `M${numbers(each.points.slice(0, 1))}${pieces.join("")}${each.isClosed ? "Z" : ""}`;
    })
    .join("");
}

/** Data that is not valid gives no outlines. */
export function outlinesFromPathData(data: string): Outline[] {
  const lists: { points: OutlinePoint[]; isClosed: boolean }[] = [];
  const control = (X: number, Y: number): OutlinePoint => ({ X, Y, flag: CONTROL });
  const segments = svgpath(data).abs().unshort().unarc();
  segments.iterate((segment, _index, X, Y) => {
    if (segment[0] === "M") return void lists.push({ points: [{ X: segment[1], Y: segment[2] }], isClosed: false });
    if (lists.at(-1)?.isClosed ?? true) lists.push({ points: [{ X, Y }], isClosed: false });
    const { points } = lists.at(-1)!;
    if (segment[0] === "L") points.push({ X: segment[1], Y: segment[2] });
    else if (segment[0] === "H") points.push({ X: segment[1], Y });
    else if (segment[0] === "V") points.push({ X, Y: segment[1] });
    else if (segment[0] === "C") {
      points.push(control(segment[1], segment[2]), control(segment[3], segment[4]), { X: segment[5], Y: segment[6] });
    } else if (segment[0] === "Q") {
      const [, pullX, pullY, endX, endY] = segment;
      const toward = (fromX: number, fromY: number): OutlinePoint =>
        control((fromX + 2 * pullX) / 3, (fromY + 2 * pullY) / 3);
      points.push(toward(X, Y), toward(endX, endY), { X: endX, Y: endY });
    } else lists.at(-1)!.isClosed = true;
  });
  return lists.map(({ points, isClosed }) => outline(points, isClosed));
}

/** Part of the ellipse that fills a rectangle, by angles in radians that count anticlockwise from the right. */
export function arcPoints({ X, Y, Width, Height }: Rectangle, from: number, sweep: number): OutlinePoint[] {
  const count = Math.max(Math.ceil(Math.min(Math.abs(sweep), 7) / (Math.PI / 2) - 1e-9), 1);
  const pull = (4 / 3) * Math.tan(sweep / count / 4);
  const at = (angle: number, along = 0): OutlinePoint => ({
    X: X + (Width / 2) * (1 + Math.cos(angle) - along * Math.sin(angle)),
    Y: Y + (Height / 2) * (1 - Math.sin(angle) - along * Math.cos(angle)),
    flag: along === 0 ? 0 : CONTROL,
  });
  const points = [at(from)];
  for (let piece = 0; piece < count; piece++) {
    const [start, end] = [from + (sweep * piece) / count, from + (sweep * (piece + 1)) / count];
    points.push(at(start, pull), at(end, -pull), at(end));
  }
  return points;
}
