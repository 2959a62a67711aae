/** Complex numbers, which the Analysis add-in keeps as texts such as "3+4i". */
import { ensure, ERROR, fail } from "../errors.ts";
import { plain } from "../values/convert.ts";
import type { Plain } from "../values/value.ts";
import { forEachValue } from "./collect.ts";
import { addIn, define, type FunctionDefinition, type FunctionGroup } from "./definition.ts";

type Complex = readonly [real: number, imaginary: number];

const NUMBER = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?`;
const ONE: Complex = [1, 0];

function read(value: Plain): Complex {
  if (typeof value !== "string") return [value ?? 0, 0];
  const pattern = new RegExp(`^(?:([+-]?${NUMBER})(?=[+-]|$))?(?:([+-]?)(${NUMBER})?([ij]))?$`);
  const [, real = 0, sign, size = 1, unit] = (value === "" ? null : pattern.exec(value)) ?? fail(ERROR.illegalArgument);
  return [Number(real), unit ? Number(`${sign}${size}`) : 0];
}

/** As C's `%.15g`. */
function partText(value: number): string {
  const [mantissa, exponent] = value.toExponential(14).split("e").map(Number) as [number, number];
  if (exponent >= -4 && exponent < 15) return String(Number(value.toPrecision(15)));
  return `${mantissa}e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
}

function write([real, imaginary]: Complex, unit: string): string {
  ensure(Number.isFinite(real) && Number.isFinite(imaginary));
  if (imaginary === 0) return partText(real);
  const size = Math.abs(imaginary) === 1 ? "" : partText(Math.abs(imaginary));
  const sign = imaginary < 0 ? "-" : real === 0 ? "" : "+";
  return (real === 0 ? "" : partText(real)) + sign + size + unit;
}

const unitOf = (...values: Plain[]): string => (values.some((value) => String(value).endsWith("j")) ? "j" : "i");
const magnitude = ([real, imaginary]: Complex): number => Math.hypot(real, imaginary);
const angle = ([real, imaginary]: Complex): number => Math.atan2(imaginary, real);
const polar = (radius: number, turn: number): Complex => [radius * Math.cos(turn), radius * Math.sin(turn)];
const multiply = ([a, b]: Complex, [c, d]: Complex): Complex => [a * c - b * d, a * d + b * c];

function divide([a, b]: Complex, [c, d]: Complex): Complex {
  const divisor = c * c + d * d;
  return [(a * c + b * d) / divisor, (b * c - a * d) / divisor];
}

const sin = ([a, b]: Complex): Complex => [Math.sin(a) * Math.cosh(b), Math.cos(a) * Math.sinh(b)];
const cos = ([a, b]: Complex): Complex => [Math.cos(a) * Math.cosh(b), -Math.sin(a) * Math.sinh(b)];
const sinh = ([a, b]: Complex): Complex => [Math.sinh(a) * Math.cos(b), Math.cosh(a) * Math.sin(b)];
const cosh = ([a, b]: Complex): Complex => [Math.cosh(a) * Math.cos(b), Math.sinh(a) * Math.sin(b)];
const logarithm = (z: Complex, logOfBase: number): Complex => [
  Math.log(magnitude(z)) / logOfBase,
  angle(z) / logOfBase,
];

function squareRoot(z: Complex): Complex {
  const size = magnitude(z);
  return [Math.sqrt((size + z[0]) / 2), (z[1] < 0 ? -1 : 1) * Math.sqrt((size - z[0]) / 2)];
}

const measure = (compute: (z: Complex) => number): FunctionDefinition =>
  define("plain", (value) => compute(read(value)));
const mapping = (compute: (z: Complex) => Complex): FunctionDefinition =>
  define("plain", (value) => write(compute(read(value)), unitOf(value)));
const binary = (combine: (first: Complex, second: Complex) => Complex): FunctionDefinition =>
  define("plain plain", (first, second) => write(combine(read(first), read(second)), unitOf(first, second)));

function folding(combine: (first: Complex, second: Complex) => Complex): FunctionDefinition {
  return define(
    "any...",
    (args) => {
      const values: Plain[] = [];
      forEachValue(args, (value) => value !== "" && values.push(plain(value)));
      return values.length > 0 ? write(values.map(read).reduce(combine), unitOf(values[0] ?? null)) : "0";
    },
    { least: 1 },
  );
}

export function complexFunctions(): FunctionGroup {
  return addIn("analysis", {
    COMPLEX: define("number number text?", (real, imaginary, unit = "") => {
      ensure(/^[ij]?$/.test(unit));
      return write([real, imaginary], unit || "i");
    }),
    IMREAL: measure(([real]) => real),
    IMAGINARY: measure(([, imaginary]) => imaginary),
    IMABS: measure(magnitude),
    IMARGUMENT: measure((z) => (magnitude(z) > 0 ? angle(z) : fail(ERROR.illegalArgument))),
    IMCONJUGATE: mapping(([real, imaginary]) => [real, -imaginary]),
    IMSUM: folding(([a, b], [c, d]) => [a + c, b + d]),
    IMPRODUCT: folding(multiply),
    IMSUB: binary(([a, b], [c, d]) => [a - c, b - d]),
    IMDIV: binary(divide),
    IMPOWER: define("plain number", (value, exponent) => {
      const z = read(value);
      return write(polar(magnitude(z) ** exponent, angle(z) * exponent), unitOf(value));
    }),
    IMSQRT: mapping(squareRoot),
    IMEXP: mapping(([real, imaginary]) => polar(Math.exp(real), imaginary)),
    IMLN: mapping((z) => logarithm(z, 1)),
    IMLOG10: mapping((z) => logarithm(z, Math.LN10)),
    IMLOG2: mapping((z) => logarithm(z, Math.LN2)),
    IMSIN: mapping(sin),
    IMCOS: mapping(cos),
    IMTAN: mapping((z) => divide(sin(z), cos(z))),
    IMCOT: mapping((z) => divide(cos(z), sin(z))),
    IMSEC: mapping((z) => divide(ONE, cos(z))),
    IMCSC: mapping((z) => divide(ONE, sin(z))),
    IMSINH: mapping(sinh),
    IMCOSH: mapping(cosh),
    IMSECH: mapping((z) => divide(ONE, cosh(z))),
    IMCSCH: mapping((z) => divide(ONE, sinh(z))),
  });
}
