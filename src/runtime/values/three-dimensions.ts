/** Elements of an array of three dimensions. They are no methods, so that only a program that has one carries them. */
import type { BasicArray } from "./array.ts";
import type { Variant } from "./variant.ts";

function offset3(array: BasicArray, first: number, second: number, third: number): number {
  const { bounds } = array;
  if (bounds.length !== 6) return array.offsetAt([first, second, third]);
  const plane = first - bounds[0]!;
  const row = second - bounds[2]!;
  const column = third - bounds[4]!;
  const rows = bounds[3]! - bounds[2]! + 1;
  const columns = bounds[5]! - bounds[4]! + 1;
  const isWithin = plane >= 0 && row >= 0 && column >= 0 && first <= bounds[1]! && row < rows && column < columns;
  return isWithin ? (plane * rows + row) * columns + column : array.offsetAt([first, second, third]);
}

export function get3(array: BasicArray, first: number, second: number, third: number): Variant {
  return array.load(offset3(array, first, second, third));
}

export function set3(array: BasicArray, first: number, second: number, third: number, value: Variant): void {
  array.store(offset3(array, first, second, third), value);
}
