/** Number systems, steps and Bessel functions, from the Analysis add-in. */
import { ensure } from "../errors.ts";
import { Sum } from "../values/arithmetic.ts";
import { addIn, define, type FunctionDefinition, type FunctionGroup } from "./definition.ts";

/** Negative numbers are complements in ten digits. */
const DIGITS = 10;
const RADIXES = { BIN: 2, OCT: 8, HEX: 16 };

function readDigits(text: string, radix: number): number {
  ensure(text.length <= DIGITS && [...text].every((digit) => parseInt(digit, 36) < radix));
  const value = parseInt(text || "0", radix);
  return value >= radix ** DIGITS / 2 ? value - radix ** DIGITS : value;
}

function writeDigits(value: number, radix: number, places?: number): string {
  const limit = radix ** DIGITS / 2;
  ensure(value >= -limit && value < limit && (places === undefined || (places > 0 && places <= DIGITS)));
  const digits = (value < 0 ? value + 2 * limit : value).toString(radix).toUpperCase();
  ensure(value < 0 || digits.length <= (places ?? DIGITS));
  return digits.padStart(places ?? 0, "0");
}

function radixConversions(): FunctionGroup {
  const group: FunctionGroup = {};
  for (const [name, radix] of Object.entries(RADIXES)) {
    group[`${name}2DEC`] = define("text", (text) => readDigits(text, radix));
    group[`DEC2${name}`] = define("number integer??", (value, places) => writeDigits(Math.trunc(value), radix, places));
    for (const [otherName, other] of Object.entries(RADIXES)) {
      if (other === radix) continue;
      group[`${name}2${otherName}`] = define("text integer??", (text, places) =>
        writeDigits(readDigits(text, radix), other, places),
      );
    }
  }
  return group;
}

const MAX_BESSEL_ARGUMENT = 10_000;

/** By the trapezoid rule, whose error falls exponentially for an even integrand that is periodic or dies away. */
function integrate(integrand: (at: number) => number, end: number, steps: number): number {
  const sum = new Sum();
  for (let step = 0; step <= steps; step++) sum.add(integrand((end * step) / steps) / (step % steps === 0 ? 2 : 1));
  return (sum.total * end) / steps;
}

/** The power series of J, or without its changing signs that of I. */
function besselSeries(x: number, order: number, sign: number): number {
  let term = 1;
  for (let factor = 1; factor <= order; factor++) term *= x / 2 / factor;
  let sum = term;
  for (let index = 1; Math.abs(term) > Math.abs(sum) * 2 ** -54; index++)
    sum += term *= (sign * x * x) / 4 / index / (index + order);
  return sum;
}

function besselJ(x: number, order: number): number {
  if (x * x < 4 * (order + 1)) return besselSeries(x, order, -1);
  return (
    integrate((angle) => Math.cos(order * angle - x * Math.sin(angle)), Math.PI, Math.ceil(Math.abs(x)) + order + 40) /
    Math.PI
  );
}

const besselK = (x: number, order: number): number =>
  integrate(
    (at) => Math.exp(order * at - x * Math.cosh(at)) / 2 + Math.exp(-order * at - x * Math.cosh(at)) / 2,
    Math.acosh(1 + (750 + 40 * order) / x),
    800,
  );

/** Over a finite interval, by the substitution that makes the integrand die away doubly exponentially at both ends. */
function integrateSmooth(integrand: (at: number) => number, end: number, steps: number): number {
  const reach = 4;
  return integrate(
    (shifted) => {
      const stretch = (Math.PI / 2) * Math.sinh(shifted - reach);
      const weight = (end * Math.PI * Math.cosh(shifted - reach)) / 4 / Math.cosh(stretch) ** 2;
      return weight * integrand(end / (1 + Math.exp(-2 * stretch)));
    },
    2 * reach,
    steps,
  );
}

function besselY(x: number, order: number): number {
  const steps = 400 + 20 * Math.ceil(x + order);
  const wave = integrateSmooth((angle) => Math.sin(x * Math.sin(angle) - order * angle), Math.PI, steps);
  const decay = (at: number): number =>
    Math.exp(order * at - x * Math.sinh(at)) + (-1) ** order * Math.exp(-order * at - x * Math.sinh(at));
  return (wave - integrateSmooth(decay, Math.asinh((50 + 40 * order) / x), steps)) / Math.PI;
}

function bessel(compute: (x: number, order: number) => number, needsPositive = false): FunctionDefinition {
  return define("number integer", (x, order) => {
    ensure(order >= 0 && Math.abs(x) + order <= MAX_BESSEL_ARGUMENT && (x > 0 || !needsPositive));
    return compute(x, order);
  });
}

export function engineeringFunctions(): FunctionGroup {
  return addIn("analysis", {
    ...radixConversions(),
    DELTA: define("number number?", (first, second = 0) => first === second),
    GESTEP: define("number number?", (value, step = 0) => value >= step),
    BESSELI: bessel((x, order) => besselSeries(x, order, 1)),
    BESSELJ: bessel(besselJ),
    BESSELK: bessel(besselK, true),
    BESSELY: bessel(besselY, true),
  });
}
