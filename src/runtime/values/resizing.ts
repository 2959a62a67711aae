/** Moves the upper bound of a vector. It takes constant time on average, except for a copy of an array of numbers. */
import { type BasicArray, MAXIMUM_ARRAY_SIZE, sizeOf } from "./array.ts";

/** As `shared`: more than any array holds. */
const ALL = MAXIMUM_ARRAY_SIZE + 1;

function setUpper(vector: BasicArray, upper: number): void {
  const lower = vector.bounds[0]!;
  const size = upper - lower + 1;
  vector.size = vector.length = size <= MAXIMUM_ARRAY_SIZE ? size : sizeOf([lower, upper]);
  vector.bounds = [lower, upper];
}

/** For a vector that nothing else refers to. */
export function resizeInPlace(vector: BasicArray, upper: number): void {
  const { size } = vector;
  if (vector.shared > 0 && vector.shared > Math.min(size, upper - vector.bounds[0]! + 1)) vector.unshare();
  setUpper(vector, upper);
  vector.fitStorage(size);
}

/** Leaves `vector` as it is. The two share their storage until either writes to an element that both have. */
export function resized(vector: BasicArray, upper: number): BasicArray {
  if (upper < vector.bounds[1]!) {
    const shorter = vector.twin();
    setUpper(shorter, upper);
    shorter.shared = ALL;
    vector.shared = Math.max(vector.shared, shorter.size);
    return shorter;
  }
  if (vector.shared === ALL) vector.unshare();
  const longer = vector.twin();
  resizeInPlace(longer, upper);
  longer.shared = vector.size;
  vector.shared = ALL;
  return longer;
}
