/** JavaScript's arrays do not say how many dimensions they have, or where they start. This remembers it for them. */

/** The lower bound of each dimension. An array that is not listed is a vector from 0. */
export const lowerBoundsOf = /* @__PURE__ */ new WeakMap<object, readonly number[]>();

/** Marks `rows` as a matrix, which Basic indexes as `m(row, column)`. A Calc range has the lower bound 1. */
export function matrix<Rows extends ArrayLike<ArrayLike<unknown>>>(rows: Rows, lowerBound = 0): Rows {
  lowerBoundsOf.set(rows, [lowerBound, lowerBound]);
  return rows;
}
