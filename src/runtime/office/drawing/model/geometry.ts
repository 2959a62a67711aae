/** Lengths are in 1/100 mm, with y downwards, and angles in 1/100 degree, anticlockwise. */

export interface Point {
  readonly X: number;
  readonly Y: number;
}

export interface Rectangle extends Point {
  readonly Width: number;
  readonly Height: number;
}

/** As in SVG: x becomes ax + cy + e, and y becomes bx + dy + f. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

/** A rectangle that is sheared and then turned about its first corner, which is at X and Y. */
export interface Frame extends Rectangle {
  readonly rotation: number;
  readonly shear: number;
}

export const FULL_TURN = 36000;
export const ORIGIN: Point = { X: 0, Y: 0 };
export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export const radians = (angle: number): number => (angle * 2 * Math.PI) / FULL_TURN;
const fromRadians = (angle: number): number => Math.round((angle * FULL_TURN) / (2 * Math.PI)) || 0;
export const withinTurn = (angle: number): number => ((angle % FULL_TURN) + FULL_TURN) % FULL_TURN;
export const directionOf = (across: number, down: number): number => withinTurn(fromRadians(Math.atan2(-down, across)));

export const translation = (across: number, down: number): Matrix => [1, 0, 0, 1, across, down];
export const scaling = (across: number, down: number): Matrix => [across, 0, 0, down, 0, 0];
export const shearing = (angle: number): Matrix => [1, 0, -Math.tan(radians(angle)), 1, 0, 0];

export function turning(angle: number): Matrix {
  const [cosine, sine] = [Math.cos(radians(angle)), Math.sin(radians(angle))];
  return [cosine, -sine, sine, cosine, 0, 0];
}

/** Does one after the other. */
export function chain(...steps: readonly Matrix[]): Matrix {
  return steps.reduce(
    ([a, b, c, d, e, f], [g, h, i, j, k, l]) => [
      g * a + i * b,
      h * a + j * b,
      g * c + i * d,
      h * c + j * d,
      g * e + i * f + k,
      h * e + j * f + l,
    ],
    IDENTITY,
  );
}

export function about({ X, Y }: Point, matrix: Matrix): Matrix {
  return chain(translation(-X, -Y), matrix, translation(X, Y));
}

export function mapPoint<Mapped extends Point>([a, b, c, d, e, f]: Matrix, point: Mapped): Mapped {
  return { ...point, X: a * point.X + c * point.Y + e, Y: b * point.X + d * point.Y + f };
}

export const roundPoint = ({ X, Y }: Point): Point => ({ X: Math.round(X) || 0, Y: Math.round(Y) || 0 });
export const centreOf = ({ X, Y, Width, Height }: Rectangle): Point => ({ X: X + Width / 2, Y: Y + Height / 2 });

export function roundRectangle(rectangle: Rectangle): Rectangle {
  return { ...roundPoint(rectangle), Width: Math.round(rectangle.Width), Height: Math.round(rectangle.Height) };
}

export function cornersOf({ X, Y, Width, Height }: Rectangle): Point[] {
  return [
    { X, Y },
    { X: X + Width, Y },
    { X: X + Width, Y: Y + Height },
    { X, Y: Y + Height },
  ];
}

export function boundsOfPoints(points: readonly Point[]): Rectangle {
  let [left, top] = [points[0]?.X ?? 0, points[0]?.Y ?? 0];
  let [right, bottom] = [left, top];
  for (const { X, Y } of points) {
    [left, right] = [Math.min(left, X), Math.max(right, X)];
    [top, bottom] = [Math.min(top, Y), Math.max(bottom, Y)];
  }
  return { X: left, Y: top, Width: right - left, Height: bottom - top };
}

export const upright = ({ X, Y, Width, Height }: Rectangle): Frame => ({ X, Y, Width, Height, rotation: 0, shear: 0 });

/** Takes lengths measured from the frame's first corner, along its sides, to the page. */
export function placing({ X, Y, rotation, shear }: Frame): Matrix {
  return chain(shearing(shear), turning(rotation), translation(X, Y));
}

export function frameCorners(frame: Frame): Point[] {
  const matrix = placing(frame);
  return cornersOf({ ...frame, ...ORIGIN }).map((corner) => mapPoint(matrix, corner));
}

export const isMirroring = ([a, b, c, d]: Matrix): boolean => a * d < b * c;

/** A frame that comes out mirrored covers the same area, read from its other side. */
export function mapFrame(frame: Frame, change: Matrix): Frame {
  let matrix = chain(placing(frame), change);
  if (isMirroring(matrix)) {
    const flip = matrix[0] < 0 ? scaling(-1, 1) : scaling(1, -1);
    matrix = chain(about(centreOf({ ...frame, ...ORIGIN }), flip), matrix);
  }
  const [a, b, c, d, X, Y] = matrix;
  const across = Math.hypot(a, b);
  const down = across === 0 ? Math.hypot(c, d) : (a * d - b * c) / across;
  const shear = across * down === 0 ? 0 : fromRadians(Math.atan(-(a * c + b * d) / across / down));
  return { X, Y, Width: frame.Width * across, Height: frame.Height * down, rotation: directionOf(a, b), shear };
}
