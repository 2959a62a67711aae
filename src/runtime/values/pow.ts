/**
 * JavaScript's `**` can be one unit off in the last place, which Basic's 15 digits then show. Whole powers, the usual
 * kind, are therefore multiplied out in twice the precision.
 */

const SPLITTER = 134_217_729;
const LARGEST_EXPONENT = 1_000_000;
const SAFE_MAGNITUDE = 1e280;

/** What `left * right` loses by rounding, found by Dekker's splitting. */
function productError(left: number, right: number): number {
  const leftHigh = SPLITTER * left - (SPLITTER * left - left);
  const rightHigh = SPLITTER * right - (SPLITTER * right - right);
  const leftLow = left - leftHigh;
  const rightLow = right - rightHigh;
  return leftHigh * rightHigh - left * right + leftHigh * rightLow + leftLow * rightHigh + leftLow * rightLow;
}

export function pow(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  const count = Math.abs(exponent);
  if (!Number.isInteger(count) || count === 0 || count > LARGEST_EXPONENT) return base ** exponent;
  let high = base;
  let low = 0;
  for (let bit = 30 - Math.clz32(count); bit >= 0; bit--) {
    low = productError(high, high) + 2 * high * low;
    high *= high;
    if ((count >> bit) & 1) {
      low = productError(high, base) + low * base;
      high *= base;
    }
  }
  if (!(Math.abs(high) < SAFE_MAGNITUDE && Math.abs(high) > 1 / SAFE_MAGNITUDE)) return base ** exponent;
  if (exponent > 0) return high + low;
  const inverse = 1 / high;
  return inverse + inverse * (1 - inverse * high - productError(inverse, high) - inverse * low);
}
