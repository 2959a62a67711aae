import { ensure } from "../errors.ts";
import { ceiling, divide, floor } from "../values/arithmetic.ts";
import { yearFraction } from "./days.ts";
import { addIn, define, type FunctionGroup } from "./definition.ts";

const MAX_LIFE = 1200;
const MAX_PERIODS = 1_000_000;

function decliningBalance(cost: number, salvage: number, life: number, period: number, factor: number): number {
  const kept = Math.max(0, 1 - factor / life);
  const before = cost * kept ** (period - 1);
  return Math.max(0, before - Math.max(salvage, cost * kept ** period));
}

function fixedDeclining(cost: number, salvage: number, life: number, period: number, months = 12): number {
  ensure(months >= 1 && months <= 12 && life > 0 && life <= MAX_LIFE && period > 0 && period <= life + 1);
  ensure(cost > 0 && salvage >= 0 && salvage <= cost);
  const rate = floor((1 - (salvage / cost) ** (1 / life)) * 1000 + 0.5) / 1000;
  let amount = (cost * rate * months) / 12;
  if (floor(period) === 1) return amount;
  let written = amount;
  for (let year = 2; year <= Math.min(life, period); year++) written += amount = (cost - written) * rate;
  return period > life ? ((cost - written) * rate * (12 - months)) / 12 : amount;
}

/** Declining, and then linear from the period in which that gives more. */
function variableDeclining(
  cost: number,
  salvage: number,
  life: number,
  start: number,
  end: number,
  factor = 2,
  staysDeclining = false,
): number {
  ensure(start >= 0 && end >= start && end <= life && end <= MAX_PERIODS && cost >= 0 && salvage <= cost && factor > 0);
  let left = cost - salvage;
  let sum = 0;
  for (let period = 1; period <= ceiling(end); period++) {
    const declining = decliningBalance(cost, salvage, life, period, factor);
    const amount = staysDeclining ? declining : Math.max(Math.min(declining, left), left / (life - period + 1));
    sum += amount * Math.max(0, Math.min(end, period) - Math.max(start, period - 1));
    left -= amount;
  }
  return sum;
}

function frenchLinear(
  cost: number,
  bought: number,
  firstEnd: number,
  salvage: number,
  period: number,
  rate: number,
  basis = 0,
): number {
  ensure(bought <= firstEnd && rate > 0 && cost > 0 && salvage >= 0 && period >= 0);
  const first = yearFraction(bought, firstEnd, basis) * rate * cost;
  if (period === 0) return first;
  return Math.max(0, Math.min(cost * rate, cost - salvage - first - (period - 1) * cost * rate));
}

function frenchDeclining(
  cost: number,
  bought: number,
  firstEnd: number,
  salvage: number,
  period: number,
  linearRate: number,
  basis = 0,
): number {
  ensure(bought <= firstEnd && linearRate > 0 && period >= 0 && period <= MAX_PERIODS);
  const life = 1 / linearRate;
  const rate = linearRate * (life < 3 ? 1 : life < 5 ? 1.5 : life <= 6 ? 2 : 2.5);
  let amount = Math.round(yearFraction(bought, firstEnd, basis) * rate * cost);
  let value = cost - amount;
  for (let year = 1; year <= period; year++) {
    amount = Math.round(rate * value);
    if (value - amount < salvage) return year === period ? Math.round(value / 2) : 0;
    value -= amount;
  }
  return amount;
}

export function depreciationFunctions(): FunctionGroup {
  const currency = { format: "currency" } as const;
  return {
    SLN: define("number number number", (cost, salvage, life) => divide(cost - salvage, life), currency),
    SYD: define(
      "number number number number",
      (cost, salvage, life, period) => ((cost - salvage) * (life - period + 1)) / ((life * (life + 1)) / 2),
      currency,
    ),
    DDB: define(
      "number number number number number?",
      (cost, salvage, life, period, factor = 2) => {
        ensure(salvage >= 0 && salvage <= cost && factor > 0 && period >= 1 && period <= life);
        return decliningBalance(cost, salvage, life, period, factor);
      },
      currency,
    ),
    DB: define("number number number number integer?", fixedDeclining, currency),
    VDB: define("number number number number number number? logical?", variableDeclining, currency),
    ...addIn("analysis", {
      AMORLINC: define("number date date number integer number integer?", frenchLinear),
      AMORDEGRC: define("number date date number integer number integer?", frenchDeclining),
    }),
  };
}
