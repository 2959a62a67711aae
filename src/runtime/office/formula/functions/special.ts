/** The special functions behind the distributions. */
import { ERROR, fail } from "../errors.ts";

const EPSILON = 2 ** -53;
const TINY = 1e-300;
const MAX_TERMS = 100_000;
const LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;
/** Stirling's series, in odd powers of 1/x. From this argument on it is exact to the last digit. */
const STIRLING = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360_360, 1 / 156];
const STIRLING_FROM = 12;

export function factorial(count: number): number {
  let product = 1;
  for (let factor = count; factor > 1 && product < Infinity; factor--) product *= factor;
  return product;
}

export function choose(items: number, chosen: number): number {
  if (chosen < 0 || chosen > items) return 0;
  const fewer = Math.min(chosen, items - chosen);
  let ways = 1;
  for (let index = 1; index <= fewer && ways < Infinity; index++) ways = (ways * (items - fewer + index)) / index;
  return ways;
}

const stirlingRest = (x: number): number => STIRLING.reduceRight((sum, term) => term + sum / (x * x), 0) / x;

export function gamma(x: number): number {
  if (Number.isInteger(x)) return x > 0 ? factorial(x - 1) : NaN;
  if (x < 0) return Math.PI / (Math.sin(Math.PI * x) * gamma(1 - x));
  let divisor = 1;
  for (; x < STIRLING_FROM; x++) divisor *= x;
  const halfPower = x ** ((x - 0.5) / 2);
  return (Math.sqrt(2 * Math.PI) * halfPower * Math.exp(-x) * halfPower * Math.exp(stirlingRest(x))) / divisor;
}

export function logGamma(x: number): number {
  if (x < STIRLING_FROM) return Math.log(gamma(x));
  return (x - 0.5) * Math.log(x) - x + LOG_ROOT_TWO_PI + stirlingRest(x);
}

export const logBeta = (a: number, b: number): number => logGamma(a) + logGamma(b) - logGamma(a + b);

/** 1 / (first + a₁ / (b₁ + a₂ / (b₂ + …))), by Lentz's method. */
function continuedFraction(first: number, term: (index: number) => [a: number, b: number]): number {
  let value = first || TINY;
  let upper = value;
  let lower = 0;
  for (let index = 1; index < MAX_TERMS; index++) {
    const [a, b] = term(index);
    lower = 1 / (b + a * lower || TINY);
    upper = b + a / upper || TINY;
    value *= upper * lower;
    if (!(Math.abs(upper * lower - 1) > 2 * EPSILON)) return 1 / value;
  }
  return fail(ERROR.noConvergence);
}

/** The regularised incomplete gamma functions, which add up to 1. */
export function incompleteGamma(a: number, x: number): { lower: number; upper: number } {
  if (x <= 0) return { lower: 0, upper: 1 };
  const factor = Math.exp(a * Math.log(x) - x - logGamma(a));
  if (x > a + 1) {
    const upper = factor * continuedFraction(x + 1 - a, (index) => [index * (a - index), x + 1 - a + 2 * index]);
    return { lower: 1 - upper, upper };
  }
  let sum = 1 / a;
  for (let term = sum, index = 1; term > sum * EPSILON; index++) {
    if (index > MAX_TERMS) fail(ERROR.noConvergence);
    sum += term *= x / (a + index);
  }
  return { lower: factor * sum, upper: 1 - factor * sum };
}

/** The regularised incomplete beta function. */
export function incompleteBeta(x: number, a: number, b: number): number {
  if (x <= 0 || x >= 1) return x <= 0 ? 0 : 1;
  return x > (a + 1) / (a + b + 2) ? 1 - lowerBeta(1 - x, b, a) : lowerBeta(x, a, b);
}

function lowerBeta(x: number, a: number, b: number): number {
  const fraction = continuedFraction(1, (index) => {
    const half = index >> 1;
    const numerator = index % 2 === 0 ? half * (b - half) : -(a + half) * (a + b + half);
    return [(numerator * x) / ((a + index - 1) * (a + index)), 1];
  });
  return (Math.exp(a * Math.log(x) + b * Math.log1p(-x) - logBeta(a, b)) * fraction) / a;
}

export function erf(x: number): number {
  if (Math.abs(x) > 2) return Math.sign(x) * (1 - erfc(Math.abs(x)));
  let sum = x;
  for (let term = x, index = 1; Math.abs(term) > Math.abs(sum) * EPSILON; index++) {
    sum += term *= (2 * x * x) / (2 * index + 1);
  }
  return (2 / Math.sqrt(Math.PI)) * Math.exp(-x * x) * sum;
}

export function erfc(x: number): number {
  if (x < 1) return 1 - erf(x);
  return (Math.exp(-x * x) / Math.sqrt(Math.PI)) * continuedFraction(x, (index) => [index / 2, x]);
}

export const normalDensity = (z: number): number => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
export const normalProbability = (z: number): number => erfc(-z / Math.SQRT2) / 2;

/** The x from 0 on where a rising function reaches `target`, by bisection. */
export function solveRising(rising: (x: number) => number, target: number): number {
  if (rising(0) >= target) return 0;
  let low = 0;
  let high = 1;
  while (rising(high) < target) {
    [low, high] = [high, high * 2];
    if (high === Infinity) fail(ERROR.noConvergence);
  }
  for (let middle = (low + high) / 2; low < middle && middle < high; middle = (low + high) / 2) {
    if (rising(middle) < target) low = middle;
    else high = middle;
  }
  return high;
}

export function normalQuantile(probability: number): number {
  const distance = solveRising((z) => -normalProbability(-z), -Math.min(probability, 1 - probability));
  return probability < 0.5 ? -distance : distance;
}

/** The chance that Student's t is further from 0 than `t`. */
export const studentTails = (t: number, freedom: number): number =>
  incompleteBeta(freedom / (freedom + t * t), freedom / 2, 0.5);

/** The chance that Fisher's F exceeds `x`. */
export const fisherTail = (x: number, first: number, second: number): number =>
  incompleteBeta(second / (second + first * x), second / 2, first / 2);
