import { ensure, ERROR, fail } from "../errors.ts";
import { Trait } from "../syntax/formula.ts";
import { divide, floor, power, subtract, total } from "../values/arithmetic.ts";
import type { Argument } from "../values/value.ts";
import { numbersOf } from "./collect.ts";
import { addIn, define, type FunctionDefinition, type FunctionGroup } from "./definition.ts";
import { choose, factorial } from "./special.ts";

/** A function of one number, which is Err:502 outside its domain. */
export function unary(compute: (x: number) => number, isDefined?: (x: number) => boolean): FunctionDefinition {
  return define("number", (x) => (!isDefined || isDefined(x) ? compute(x) : fail(ERROR.illegalArgument)));
}

export const isPositive = (x: number): boolean => x > 0;

function greatestDivisor(first: number, second: number): number {
  while (second !== 0) [first, second] = [second, first % second];
  return first;
}

function naturalNumbers(args: readonly Argument[]): number[] {
  const numbers = numbersOf(args, ERROR.value).map(floor);
  ensure(numbers.every((number) => number >= 0));
  return numbers;
}

const leastMultiple = (first: number, second: number): number =>
  first === 0 || second === 0 ? 0 : Number.isFinite(first) ? (first / greatestDivisor(first, second)) * second : first;

function modulo(dividend: number, divisor: number): number {
  const rest = subtract(dividend, floor(divide(dividend, divisor)) * divisor);
  const isInRange = divisor > 0 ? rest >= 0 && rest < divisor : rest <= 0 && rest > divisor;
  return isInRange ? rest : fail(ERROR.value);
}

function counting(count: (items: number, chosen: number) => number, allowsMore = false): FunctionDefinition {
  return define("number number", (items, chosen) => {
    ensure(floor(chosen) >= 0 && floor(items) >= (allowsMore ? 0 : floor(chosen)));
    return count(floor(items), floor(chosen));
  });
}

function permutations(items: number, chosen: number): number {
  let count = 1;
  for (let index = 0; index < chosen && count < Infinity; index++) count *= items - index;
  return count;
}

function randomBetween(low: number, high: number): number {
  ensure(Math.ceil(low) <= Math.ceil(high));
  return Math.ceil(low) + Math.floor(Math.random() * (Math.ceil(high) - Math.ceil(low) + 1));
}

const BIT_LIMIT = 2 ** 48;

function bits(value: number): bigint {
  ensure(floor(value) >= 0 && floor(value) < BIT_LIMIT);
  return BigInt(floor(value));
}

const bitwise = (combine: (first: bigint, second: bigint) => bigint): FunctionDefinition =>
  define("number number", (first, second) => Number(combine(bits(first), bits(second))));
const shiftLeft = (value: number, places: number): number => Math.floor(Number(bits(value)) * 2 ** places);

function trigonometry(): FunctionGroup {
  return {
    PI: define("", () => Math.PI),
    DEGREES: unary((x) => (x / Math.PI) * 180),
    RADIANS: unary((x) => (x / 180) * Math.PI),
    SIN: unary(Math.sin),
    COS: unary(Math.cos),
    TAN: unary(Math.tan),
    COT: unary((x) => 1 / Math.tan(x)),
    SEC: unary((x) => 1 / Math.cos(x)),
    CSC: unary((x) => 1 / Math.sin(x)),
    ASIN: unary(Math.asin),
    ACOS: unary(Math.acos),
    ATAN: unary(Math.atan),
    ACOT: unary((x) => Math.PI / 2 - Math.atan(x)),
    ATAN2: define("number number", (x, y) => Math.atan2(y, x)),
    SINH: unary(Math.sinh),
    COSH: unary(Math.cosh),
    TANH: unary(Math.tanh),
    COTH: unary((x) => 1 / Math.tanh(x)),
    SECH: unary((x) => 1 / Math.cosh(x)),
    CSCH: unary((x) => 1 / Math.sinh(x)),
    ASINH: unary(Math.asinh),
    ACOSH: unary(Math.acosh, (x) => x >= 1),
    ATANH: unary(Math.atanh, (x) => Math.abs(x) < 1),
    ACOTH: unary(
      (x) => Math.log((x + 1) / (x - 1)) / 2,
      (x) => Math.abs(x) > 1,
    ),
  };
}

function analysisMath(): FunctionGroup {
  return {
    QUOTIENT: define("number number", (dividend, divisor) => {
      ensure(divisor !== 0);
      return Math.trunc(dividend / divisor);
    }),
    SQRTPI: unary(
      (x) => Math.sqrt(x * Math.PI),
      (x) => x >= 0,
    ),
    FACTDOUBLE: define("integer", (number) => {
      ensure(number >= 0 && number <= 300);
      let product = 1;
      for (let factor = 2 - (number % 2); factor <= number; factor += 2) product *= factor;
      return product;
    }),
    MULTINOMIAL: define("array...", (args) => {
      let items = 0;
      return naturalNumbers(args).reduce((ways, count) => ways * choose((items += count), count), 1);
    }),
    SERIESSUM: define("number number number matrix", (x, first, step, coefficients) =>
      total(numbersOf([coefficients]).map((coefficient, index) => coefficient * x ** (first + index * step))),
    ),
    RANDBETWEEN: define("number number", randomBetween, { traits: Trait.volatile }),
  };
}

export function mathFunctions(): FunctionGroup {
  const gcd = define("any...", (args) => naturalNumbers(args).reduce(greatestDivisor, 0), { least: 1 });
  const lcm = define("any...", (args) => naturalNumbers(args).reduce(leastMultiple, 1), { least: 1 });
  return {
    ABS: unary(Math.abs),
    SIGN: unary(Math.sign),
    SQRT: unary(Math.sqrt, (x) => x >= 0),
    EXP: unary(Math.exp),
    LN: unary(Math.log, isPositive),
    LOG10: unary(Math.log10, isPositive),
    LOG: define("number number?", (x, base = 10) => {
      ensure(x > 0 && base > 0 && base !== 1);
      return Math.log(x) / Math.log(base);
    }),
    POWER: define("number number", power),
    MOD: define("number number", modulo),
    RAWSUBTRACT: define("number number...", (first, others) => others.reduce((rest, each) => rest - each, first), {
      least: 1,
    }),
    FACT: define("number", (x) => {
      ensure(floor(x) >= 0);
      return x < 171 ? factorial(floor(x)) : fail(ERROR.value);
    }),
    COMBIN: counting(choose),
    COMBINA: counting((items, chosen) => choose(items + chosen - 1, chosen)),
    PERMUT: counting(permutations),
    PERMUTATIONA: counting(power, true),
    GCD: gcd,
    LCM: lcm,
    RAND: define("", Math.random, { traits: Trait.volatile }),
    "RAND.NV": define("", Math.random),
    "RANDBETWEEN.NV": define("number number", randomBetween),
    BITAND: bitwise((first, second) => first & second),
    BITOR: bitwise((first, second) => first | second),
    BITXOR: bitwise((first, second) => first ^ second),
    BITLSHIFT: define("number number", (value, places) => shiftLeft(value, floor(places))),
    BITRSHIFT: define("number number", (value, places) => shiftLeft(value, -floor(places))),
    COLOR: define("integer integer integer integer?", (red, green, blue, alpha = 0) =>
      [alpha, red, green, blue].reduce((color, part) => {
        ensure(part >= 0 && part <= 255);
        return color * 256 + part;
      }, 0),
    ),
    ...trigonometry(),
    ...addIn("analysis", { ...analysisMath(), GCD_EXCEL2003: gcd, LCM_EXCEL2003: lcm }),
  };
}
