/** Rectangles of cells, and lengths. */
import { MAX_COLUMN, MAX_ROW, overlaps, type Rectangle } from "../../formula/address.ts";

export type Axis = "rows" | "columns";

export const WHOLE_SHEET: Rectangle = { left: 0, top: 0, right: MAX_COLUMN, bottom: MAX_ROW };

export const widthOf = ({ left, right }: Rectangle): number => right - left + 1;
export const heightOf = ({ top, bottom }: Rectangle): number => bottom - top + 1;
export const isOneCell = ({ left, top, right, bottom }: Rectangle): boolean => left === right && top === bottom;
export const limitOf = (axis: Axis): number => (axis === "rows" ? MAX_ROW : MAX_COLUMN);
export const otherAxis = (axis: Axis): Axis => (axis === "rows" ? "columns" : "rows");

export function cellRectangle(column: number, row: number): Rectangle {
  return { left: column, top: row, right: column, bottom: row };
}

export function isSameRectangle(one: Rectangle, other: Rectangle): boolean {
  return one.left === other.left && one.top === other.top && one.right === other.right && one.bottom === other.bottom;
}

export function isOnSheet({ left, top, right, bottom }: Rectangle): boolean {
  return left >= 0 && top >= 0 && left <= right && top <= bottom && right <= MAX_COLUMN && bottom <= MAX_ROW;
}

/** Its first and last row, or column. */
export function spanOf(area: Rectangle, axis: Axis): [from: number, to: number] {
  return axis === "rows" ? [area.top, area.bottom] : [area.left, area.right];
}

export function withSpan<Shape extends Rectangle>(area: Shape, axis: Axis, from: number, to: number): Shape {
  return axis === "rows" ? { ...area, top: from, bottom: to } : { ...area, left: from, right: to };
}

export function coversLines(area: Rectangle, axis: Axis): boolean {
  const [from, to] = spanOf(area, otherAxis(axis));
  return from === 0 && to === limitOf(otherAxis(axis));
}

export function translated<Shape extends Rectangle>(area: Shape, across: number, down: number): Shape {
  const { left, top, right, bottom } = area;
  return { ...area, left: left + across, top: top + down, right: right + across, bottom: bottom + down };
}

export function intersection<Shape extends Rectangle>(one: Shape, other: Rectangle): Shape | undefined {
  if (!overlaps(one, other)) return undefined;
  const [left, top] = [Math.max(one.left, other.left), Math.max(one.top, other.top)];
  return { ...one, left, top, right: Math.min(one.right, other.right), bottom: Math.min(one.bottom, other.bottom) };
}

export function boundingBox<Shape extends Rectangle>(one: Shape, other: Rectangle): Shape {
  const [left, top] = [Math.min(one.left, other.left), Math.min(one.top, other.top)];
  return { ...one, left, top, right: Math.max(one.right, other.right), bottom: Math.max(one.bottom, other.bottom) };
}

/** What is left of an area without the hole: up to four pieces. */
export function difference<Shape extends Rectangle>(area: Shape, hole: Rectangle): Shape[] {
  const cut = intersection(area, hole);
  if (!cut) return [area];
  const pieces = [
    { ...area, right: cut.left - 1 },
    { ...cut, top: area.top, bottom: cut.top - 1 },
    { ...cut, top: cut.bottom + 1, bottom: area.bottom },
    { ...area, left: cut.right + 1 },
  ];
  return pieces.filter(isOnSheet);
}

export const TWIPS_PER_POINT = 20;

/** From hundredths of a millimetre. Calc keeps lengths in twips, so 2500 reads back as 2499. */
export const toTwips = (length: number): number => Math.round((length * 72) / 127);
export const fromTwips = (twips: number): number => Math.round((twips * 127) / 72);
