/** Annuities and cash flows. */
import { pow } from "../../../values/pow.ts";
import { ensure, ERROR, fail } from "../errors.ts";
import { divide, sumOf } from "../values/arithmetic.ts";
import { isGrid, plain } from "../values/convert.ts";
import type { Argument } from "../values/value.ts";
import { elementsOf, numbersOf } from "./collect.ts";
import { addIn, define, type FunctionDefinition, type FunctionGroup } from "./definition.ts";

const CURRENCY = { format: "currency" } as const;
const PERCENT = { format: "percent" } as const;

function futureValue(rate: number, periods: number, payment: number, present = 0, inAdvance = false): number {
  if (rate === 0) return -(present + payment * periods);
  const growth = pow(1 + rate, periods);
  return -(present * growth + (payment * (inAdvance ? 1 + rate : 1) * (growth - 1)) / rate);
}

function presentValue(rate: number, periods: number, payment: number, future = 0, inAdvance = false): number {
  if (rate === 0) return -(future + payment * periods);
  const discount = pow(1 + rate, -periods);
  return -(future * discount + (payment * (inAdvance ? 1 + rate : 1) * (1 - discount)) / rate);
}

function paymentFor(rate: number, periods: number, present: number, future = 0, inAdvance = false): number {
  if (rate === 0) return -(present + future) / periods;
  const logGrowth = Math.log1p(rate);
  const divisor = inAdvance ? Math.expm1((periods + 1) * logGrowth) - rate : Math.expm1(periods * logGrowth);
  return (-(future + present * Math.exp(periods * logGrowth)) * rate) / divisor;
}

function interestIn(
  rate: number,
  period: number,
  periods: number,
  present: number,
  future = 0,
  inAdvance = false,
): number {
  ensure(period >= 1 && period <= periods);
  if (period === 1) return inAdvance ? 0 : -present * rate;
  const payment = paymentFor(rate, periods, present, future, inAdvance);
  if (!inAdvance) return futureValue(rate, period - 1, payment, present) * rate;
  return (futureValue(rate, period - 2, payment, present, true) - payment) * rate;
}

function principalIn(
  rate: number,
  period: number,
  periods: number,
  present: number,
  future = 0,
  inAdvance = false,
): number {
  return (
    paymentFor(rate, periods, present, future, inAdvance) -
    interestIn(rate, period, periods, present, future, inAdvance)
  );
}

function periodsFor(rate: number, payment: number, present: number, future = 0, inAdvance = false): number {
  if (present + future === 0) return 0;
  if (rate === 0) return -(present + future) / payment;
  const due = payment * (inAdvance ? 1 + rate : 1);
  return Math.log((due - rate * future) / (due + rate * present)) / Math.log1p(rate);
}

/** A rate above -1 at which `balance` is 0, by Newton's method. */
export function solveRate(balance: (rate: number) => number, guess: number): number | undefined {
  let rate = guess;
  for (let turn = 0; turn < 150; turn++) {
    const width = 1e-6 * (1 + rate);
    const step = (balance(rate) * 2 * width) / (balance(rate + width) - balance(rate - width));
    if (!Number.isFinite(step)) return undefined;
    if (Math.abs(step) < 1e-11) return rate - step;
    rate = rate - step > -1 ? rate - step : (rate - 1) / 2;
  }
  return undefined;
}

const discounted = (flows: readonly number[], rate: number, timeOf: (index: number) => number): number =>
  sumOf(flows, (flow, index) => flow / pow(1 + rate, timeOf(index)));

/** Row by row. */
function flowsOf(argument: Argument): number[] {
  if (!isGrid(argument) || argument.columns === 1) return numbersOf([argument]);
  return elementsOf(argument)
    .map(plain)
    .filter((value) => typeof value === "number");
}

/** The worth on the first date, as a function of the yearly rate. */
function datedWorth(values: Argument, dates: Argument): (rate: number) => number {
  const [flows, days] = [numbersOf([values]), numbersOf([dates])];
  ensure(flows.length >= 2 && flows.length === days.length);
  return (rate) => discounted(flows, rate, (index) => (days[index]! - days[0]!) / 365);
}

function modifiedReturn(values: Argument, financeRate: number, reinvestRate: number): number {
  const flows = numbersOf([values]);
  const gains = discounted(
    flows.map((flow) => Math.max(flow, 0)),
    reinvestRate,
    (index) => index,
  );
  const costs = discounted(
    flows.map((flow) => Math.min(flow, 0)),
    financeRate,
    (index) => index,
  );
  ensure(gains !== 0 && costs !== 0);
  return ((-gains / costs) * (1 + reinvestRate) ** (flows.length - 1)) ** (1 / (flows.length - 1)) - 1;
}

const MAX_PERIODS = 1_000_000;

function cumulative(part: typeof interestIn): FunctionDefinition {
  return define(
    "number number number integer integer integer",
    (rate, periods, present, first, last, due) => {
      ensure(rate > 0 && present > 0 && first >= 1 && last >= first && last <= periods && (due === 0 || due === 1));
      ensure(last - first < MAX_PERIODS);
      const indexes = Array.from({ length: last - first + 1 }, (_, index) => first + index);
      return sumOf(indexes, (period) => part(rate, period, periods, present, 0, due === 1));
    },
    CURRENCY,
  );
}

function rateConversion(convert: (rate: number, periods: number) => number): FunctionDefinition {
  return define(
    "number integer",
    (rate, periods) => (rate >= 0 && periods >= 1 ? convert(rate, periods) : fail(ERROR.illegalArgument)),
    PERCENT,
  );
}

/** Between a price whose decimals count fractions of a unit and a plain one. */
function fractionalPrice(toDecimal: boolean): FunctionDefinition {
  return define("number integer", (price, denominator) => {
    ensure(denominator > 0);
    const scale = 10 ** Math.ceil(Math.log10(denominator));
    const fraction = price - Math.trunc(price);
    return Math.trunc(price) + (toDecimal ? (fraction / denominator) * scale : (fraction * denominator) / scale);
  });
}

export function financeFunctions(): FunctionGroup {
  const twins = {
    CUMIPMT: cumulative(interestIn),
    CUMPRINC: cumulative(principalIn),
    EFFECT: rateConversion((rate, periods) => pow(1 + rate / periods, periods) - 1),
    NOMINAL: rateConversion((rate, periods) => (pow(1 + rate, 1 / periods) - 1) * periods),
  };
  return {
    ...twins,
    PV: define("number number number number? logical?", presentValue, CURRENCY),
    FV: define("number number number number? logical?", futureValue, CURRENCY),
    PMT: define("number number number number? logical?", paymentFor, CURRENCY),
    IPMT: define("number number number number number? logical?", interestIn, CURRENCY),
    PPMT: define("number number number number number? logical?", principalIn, CURRENCY),
    ISPMT: define(
      "number number number number",
      (rate, period, periods, present) => present * rate * (period / periods - 1),
    ),
    NPER: define("number number number number? logical?", periodsFor),
    RATE: define(
      "number number number number? logical? number??",
      (periods, payment, present, future = 0, inAdvance, guess = 0.1) => {
        ensure(periods > 0);
        const balance = (rate: number): number => futureValue(rate, periods, payment, present, inAdvance) - future;
        return solveRate(balance, guess) ?? solveRate(balance, guess / 10) ?? fail(ERROR.noConvergence);
      },
      PERCENT,
    ),
    RRI: define(
      "number number number",
      (periods, present, future) =>
        periods > 0 && present !== 0 ? (future / present) ** (1 / periods) - 1 : fail(ERROR.illegalArgument),
      PERCENT,
    ),
    PDURATION: define("number number number", (rate, present, future) => {
      ensure(rate > 0 && present > 0 && future > 0);
      return divide(Math.log(future / present), Math.log1p(rate));
    }),
    NPV: define("number any...", (rate, args) => discounted(args.flatMap(flowsOf), rate, (index) => index + 1), {
      ...CURRENCY,
      least: 1,
    }),
    IRR: define(
      "matrix number??",
      (values, guess = 0.1) => {
        const flows = numbersOf([values]);
        return solveRate((rate) => discounted(flows, rate, (index) => index), guess) ?? fail(ERROR.noConvergence);
      },
      PERCENT,
    ),
    MIRR: define("matrix number number", modifiedReturn, PERCENT),
    ...addIn("analysis", {
      ...Object.fromEntries(Object.entries(twins).map(([name, definition]) => [`${name}_ADD`, definition])),
      XNPV: define("number matrix matrix", (rate, values, dates) => datedWorth(values, dates)(rate)),
      XIRR: define(
        "matrix matrix number??",
        (values, dates, guess = 0.1) => solveRate(datedWorth(values, dates), guess) ?? fail(ERROR.illegalArgument),
      ),
      FVSCHEDULE: define("number matrix", (principal, rates) =>
        numbersOf([rates]).reduce((value, rate) => value * (1 + rate), principal),
      ),
      DOLLARDE: fractionalPrice(true),
      DOLLARFR: fractionalPrice(false),
    }),
  };
}
