import { ensure, ERROR } from "../errors.ts";
import { floor, Sum } from "../values/arithmetic.ts";
import { addIn, define, type FunctionDefinition, type FunctionGroup } from "./definition.ts";
import { isPositive, unary } from "./math.ts";
import {
  choose,
  erf,
  erfc,
  fisherTail,
  gamma,
  incompleteBeta,
  incompleteGamma,
  logBeta,
  logGamma,
  normalDensity,
  normalProbability,
  normalQuantile,
  solveRising,
  studentTails,
} from "./special.ts";

const MAX_TRIALS = 1_000_000;
const isProbability = (value: number): boolean => value >= 0 && value <= 1;
const logChoose = (items: number, chosen: number): number =>
  -Math.log(items + 1) - logBeta(chosen + 1, items - chosen + 1);

function sumOver(first: number, last: number, term: (index: number) => number): number {
  ensure(last - first <= MAX_TRIALS);
  const sum = new Sum();
  for (let index = first; index <= last; index++) sum.add(term(index));
  return sum.total;
}

function normal(x: number, mean: number, deviation: number, isCumulative = true): number {
  ensure(deviation > 0);
  const z = (x - mean) / deviation;
  return isCumulative ? normalProbability(z) : normalDensity(z) / deviation;
}

function normalInverse(probability: number, mean = 0, deviation = 1): number {
  ensure(isProbability(probability) && deviation > 0);
  ensure(probability > 0 && probability < 1, ERROR.value);
  return mean + deviation * normalQuantile(probability);
}

function logNormal(x: number, mean = 0, deviation = 1, isCumulative = true): number {
  ensure(deviation > 0 && (x > 0 || isCumulative));
  return x > 0 ? normal(Math.log(x), mean, deviation, isCumulative) / (isCumulative ? 1 : x) : 0;
}

function logNormalInverse(probability: number, mean = 0, deviation = 1): number {
  ensure(probability > 0 && probability < 1);
  return Math.exp(normalInverse(probability, mean, deviation));
}

function gammaDistribution(x: number, shape: number, scale: number, isCumulative = true): number {
  ensure(shape > 0 && scale > 0);
  if (isCumulative) return incompleteGamma(shape, x / scale).lower;
  if (x <= 0) return x === 0 && shape <= 1 ? 0 ** (shape - 1) / scale : 0;
  return Math.exp((shape - 1) * Math.log(x / scale) - x / scale - logGamma(shape)) / scale;
}

function gammaInverse(probability: number, shape: number, scale: number): number {
  ensure(probability >= 0 && probability < 1 && shape > 0 && scale > 0);
  return solveRising((x) => gammaDistribution(x, shape, scale), probability);
}

function betaDensity(x: number, a: number, b: number): number {
  return x < 0 || x > 1 ? 0 : (x ** (a - 1) * (1 - x) ** (b - 1)) / Math.exp(logBeta(a, b));
}

function betaDistribution(x: number, a: number, b: number, low = 0, high = 1, isCumulative = true): number {
  ensure(a > 0 && b > 0 && high > low);
  const share = (x - low) / (high - low);
  return isCumulative ? incompleteBeta(share, a, b) : betaDensity(share, a, b) / (high - low);
}

function binomial(successes: number, trials: number, chance: number): number {
  const direct = choose(trials, successes) * chance ** successes * (1 - chance) ** (trials - successes);
  if ((direct > 0 && direct < Infinity) || chance === 0 || chance === 1) return direct || 0;
  return Math.exp(
    logChoose(trials, successes) + successes * Math.log(chance) + (trials - successes) * Math.log1p(-chance),
  );
}

function binomialRange(trials: number, chance: number, first: number, last = first): number {
  ensure(first >= 0 && first <= last && last <= trials && isProbability(chance));
  if (last - first < 50) return sumOver(first, last, (successes) => binomial(successes, trials, chance));
  const upTo = (most: number): number =>
    most < 0 ? 0 : most >= trials ? 1 : incompleteBeta(1 - chance, trials - most, most + 1);
  return upTo(last) - upTo(first - 1);
}

function hypergeometric(successes: number, drawn: number, marked: number, items: number, isCumulative = false): number {
  ensure(successes >= 0 && successes <= drawn && drawn <= items && marked >= 0 && marked <= items);
  const chanceOf = (count: number): number => {
    if (count > marked || drawn - count > items - marked) return 0;
    if (items < 1000) return (choose(marked, count) * choose(items - marked, drawn - count)) / choose(items, drawn);
    return Math.exp(logChoose(marked, count) + logChoose(items - marked, drawn - count) - logChoose(items, drawn));
  };
  return sumOver(isCumulative ? 0 : successes, successes, chanceOf);
}

function negativeBinomial(failures: number, successes: number, chance: number, isCumulative = false): number {
  ensure(failures >= 0 && successes >= 1 && isProbability(chance));
  if (isCumulative) return incompleteBeta(chance, successes, failures + 1);
  return chance * binomial(successes - 1, failures + successes - 1, chance);
}

function student(t: number, freedom: number, isCumulative = true): number {
  ensure(freedom >= 1);
  if (!isCumulative)
    return (1 + (t * t) / freedom) ** (-(freedom + 1) / 2) / Math.sqrt(freedom) / Math.exp(logBeta(0.5, freedom / 2));
  return t < 0 ? studentTails(t, freedom) / 2 : 1 - studentTails(t, freedom) / 2;
}

/** The x from 0 on beyond which a distribution has the given chance. */
function beyond(probability: number, tail: (x: number) => number, ...freedoms: number[]): number {
  ensure(probability > 0 && probability <= 1 && freedoms.every((freedom) => freedom >= 1));
  return solveRising((x) => -tail(x), -probability);
}

const studentInverse = (probability: number, freedom: number): number =>
  beyond(probability, (t) => studentTails(t, freedom), freedom);
const fisherInverse = (probability: number, first: number, second: number): number =>
  beyond(probability, (x) => fisherTail(x, first, second), first, second);

function fisher(x: number, first: number, second: number, isCumulative = true): number {
  ensure(x >= 0 && first >= 1 && second >= 1);
  const share = (first * x) / (first * x + second);
  if (isCumulative) return incompleteBeta(share, first / 2, second / 2);
  return (betaDensity(share, first / 2, second / 2) * first * second) / (first * x + second) ** 2;
}

function confidence(quantile: (alpha: number, size: number) => number): FunctionDefinition {
  return define("number number integer", (alpha, deviation, size) => {
    ensure(alpha > 0 && alpha < 1 && deviation > 0 && size >= 1);
    return (quantile(alpha, size) * deviation) / Math.sqrt(size);
  });
}

/** Excel's later names come second. */
function functionsWithTwoNames(): [names: string, definition: FunctionDefinition][] {
  return [
    ["NORMDIST NORM.DIST", define("number number number logical?", normal)],
    ["NORMINV NORM.INV", define("number number number", normalInverse)],
    ["NORMSINV NORM.S.INV", define("number", normalInverse)],
    ["LOGNORMDIST LOGNORM.DIST", define("number number?? number?? logical?", logNormal)],
    ["LOGINV LOGNORM.INV", define("number number?? number??", logNormalInverse)],
    ["GAMMALN GAMMALN.PRECISE", unary(logGamma, isPositive)],
    ["GAMMADIST GAMMA.DIST", define("number number number logical?", gammaDistribution)],
    ["GAMMAINV GAMMA.INV", define("number number number", gammaInverse)],
    [
      "CHISQDIST CHISQ.DIST",
      define("number integer logical?", (x, freedom, isCumulative) =>
        gammaDistribution(x, freedom / 2, 2, isCumulative),
      ),
    ],
    [
      "CHISQINV CHISQ.INV",
      define("number integer", (probability, freedom) => gammaInverse(probability, freedom / 2, 2)),
    ],
    [
      "CHIDIST CHISQ.DIST.RT",
      define("number integer", (x, freedom) => {
        ensure(freedom >= 1);
        return incompleteGamma(freedom / 2, x / 2).upper;
      }),
    ],
    [
      "CHIINV CHISQ.INV.RT",
      define("number integer", (probability, freedom) =>
        beyond(probability, (x) => incompleteGamma(freedom / 2, x / 2).upper, freedom),
      ),
    ],
    [
      "BETAINV BETA.INV",
      define("number number number number?? number??", (probability, a, b, low = 0, high = 1) => {
        ensure(isProbability(probability) && a > 0 && b > 0 && high > low);
        return low + (high - low) * solveRising((x) => incompleteBeta(x, a, b), probability);
      }),
    ],
    ["TINV T.INV.2T", define("number integer", studentInverse)],
    [
      "FDIST F.DIST.RT",
      define("number integer integer", (x, first, second) => {
        ensure(x >= 0 && first >= 1 && second >= 1);
        return fisherTail(x, first, second);
      }),
    ],
    ["FINV F.INV.RT", define("number integer integer", fisherInverse)],
    [
      "EXPONDIST EXPON.DIST",
      define("number number logical", (x, rate, isCumulative) => {
        ensure(rate > 0);
        return x < 0 ? 0 : isCumulative ? 1 - Math.exp(-rate * x) : rate * Math.exp(-rate * x);
      }),
    ],
    [
      "WEIBULL WEIBULL.DIST",
      define("number number number logical", (x, shape, scale, isCumulative) => {
        ensure(x >= 0 && shape > 0 && scale > 0);
        const survival = Math.exp(-((x / scale) ** shape));
        return isCumulative ? 1 - survival : (shape / scale ** shape) * x ** (shape - 1) * survival;
      }),
    ],
    [
      "POISSON POISSON.DIST",
      define("number number logical?", (count, rate, isCumulative = true) => {
        ensure(count >= 0 && rate > 0);
        return isCumulative
          ? incompleteGamma(floor(count) + 1, rate).upper
          : gammaDistribution(rate, floor(count) + 1, 1, false);
      }),
    ],
    [
      "BINOMDIST BINOM.DIST",
      define("integer integer number logical", (successes, trials, chance, isCumulative) =>
        binomialRange(trials, chance, isCumulative ? 0 : successes, successes),
      ),
    ],
    [
      "CRITBINOM BINOM.INV",
      define("integer number number", (trials, chance, alpha) => {
        ensure(isProbability(alpha));
        if (alpha === 1) return trials;
        return floor(solveRising((x) => binomialRange(trials, chance, 0, Math.min(trials, Math.floor(x))), alpha));
      }),
    ],
    ["HYPGEOMDIST HYPGEOM.DIST", define("integer integer integer integer logical?", hypergeometric)],
    ["NEGBINOMDIST NEGBINOM.DIST", define("integer integer number logical?", negativeBinomial)],
    ["CONFIDENCE CONFIDENCE.NORM", confidence((alpha) => -normalQuantile(alpha / 2))],
  ];
}

export function distributionFunctions(): FunctionGroup {
  const tails = (t: number, freedom: number, count = 2): number => {
    ensure(t >= 0 && (count === 1 || count === 2));
    return count * student(-t, freedom);
  };
  return {
    ...Object.fromEntries(
      functionsWithTwoNames().flatMap(([names, definition]) => names.split(" ").map((name) => [name, definition])),
    ),
    NORMSDIST: unary(normalProbability),
    "NORM.S.DIST": define("number logical", (z, isCumulative) => normal(z, 0, 1, isCumulative)),
    PHI: unary(normalDensity),
    GAUSS: unary((z) => erf(z / Math.SQRT2) / 2),
    GAMMA: unary(gamma, (x) => x > 0 || !Number.isInteger(x)),
    FISHER: unary(Math.atanh, (x) => Math.abs(x) < 1),
    FISHERINV: unary(Math.tanh),
    BETADIST: define("number number number number?? number?? logical?", betaDistribution),
    "BETA.DIST": define(
      "number number number logical number?? number??",
      (x, a, b, isCumulative, low = 0, high = 1) => {
        ensure(x >= low && x <= high);
        return betaDistribution(x, a, b, low, high, isCumulative);
      },
    ),
    B: define("integer number integer integer?", binomialRange),
    TDIST: define("number integer integer", tails),
    "T.DIST": define("number integer logical", student),
    "T.DIST.RT": define("number integer", (t, freedom) => student(-t, freedom)),
    "T.DIST.2T": define("number integer", tails),
    "T.INV": define(
      "number integer",
      (probability, freedom) =>
        Math.sign(probability - 0.5) * studentInverse(2 * Math.min(probability, 1 - probability), freedom),
    ),
    "F.DIST": define("number integer integer logical?", fisher),
    "F.INV": define("number integer integer", (probability, first, second) =>
      fisherInverse(1 - probability, first, second),
    ),
    "CONFIDENCE.T": confidence((alpha, size) => studentInverse(alpha, size - 1)),
    "ERF.PRECISE": unary(erf),
    "ERFC.PRECISE": unary(erfc),
    ...addIn("analysis", {
      ERF: define("number number??", (low, high) => (high === undefined ? erf(low) : erf(high) - erf(low))),
      ERFC: unary(erfc),
    }),
  };
}
