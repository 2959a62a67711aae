/** LibreOffice hands these to Calc, so each follows the spreadsheet function of its name. */
import { toDouble, toDoubleVba } from "../../values/convert.ts";
import { pow } from "../../values/pow.ts";
import type { Variant } from "../../values/variant.ts";
import { invalidCall, isGiven, requireArray } from "./arguments.ts";

function noResult(name: string): never {
  return invalidCall(`${name} has no result for these arguments.`);
}

function checked(name: string, result: number): number {
  return Number.isFinite(result) ? result : noResult(name);
}

/** What a payment is worth at the end of its period, for each unit paid. */
const timing = (rate: number, due: number): number => (due === 0 ? 1 : 1 + rate);

function futureValue(rate: number, periods: number, payment: number, present: number, due: number): number {
  if (rate === 0) return -(present + payment * periods);
  const growth = pow(1 + rate, periods);
  return -(present * growth + (payment * timing(rate, due) * (growth - 1)) / rate);
}

export function FV(rate: number, periods: number, payment: number, present = 0, due = 0): number {
  return checked("FV", futureValue(rate, periods, payment, present, due));
}

export function PV(rate: number, periods: number, payment: number, future = 0, due = 0): number {
  if (rate === 0) return checked("PV", -(future + payment * periods));
  const advance = due === 0 ? 0 : 1;
  const payments = (payment * (1 - pow(1 + rate, advance - periods))) / rate + payment * advance;
  return checked("PV", -(future * pow(1 + rate, -periods) + payments));
}

export function Pmt(rate: number, periods: number, present: number, future = 0, due = 0): number {
  if (rate === 0) return checked("Pmt", -(present + future) / periods);
  const growthRate = Math.log1p(rate);
  const divisor = due === 0 ? Math.expm1(periods * growthRate) : Math.expm1((periods + 1) * growthRate) - rate;
  return checked("Pmt", -((future + present * Math.exp(periods * growthRate)) * rate) / divisor);
}

export function IPmt(rate: number, period: number, periods: number, present: number, future = 0, due = 0): number {
  if (period < 1 || period > periods) noResult("IPmt");
  if (period === 1) return (due === 0 ? -present : 0) * rate;
  const payment = Pmt(rate, periods, present, future, due);
  if (due === 0) return checked("IPmt", futureValue(rate, period - 1, payment, present, due) * rate);
  return checked("IPmt", (futureValue(rate, period - 2, payment, present, due) - payment) * rate);
}

export function PPmt(rate: number, period: number, periods: number, present: number, future = 0, due = 0): number {
  return Pmt(rate, periods, present, future, due) - IPmt(rate, period, periods, present, future, due);
}

export function NPer(rate: number, payment: number, present: number, future = 0, due = 0): number {
  if (present + future === 0) return 0;
  if (rate === 0) return checked("NPer", -(present + future) / payment);
  const paid = payment * timing(rate, due);
  return checked("NPer", Math.log(-(rate * future - paid) / (rate * present + paid)) / Math.log1p(rate));
}

const TOLERANCE = 1e-7;
const RATE_STEPS = 150;
const IRR_STEPS = 20;

/** Newton's method. `correction` gives the function's value over its slope. NaN where it finds no root. */
function solve(correction: (rate: number) => number, guess: number, maximumSteps: number): number {
  let rate = guess;
  for (let step = 0; step < maximumSteps; step++) {
    const change = correction(rate);
    rate -= change;
    if (Math.abs(change) < TOLERANCE) return rate;
  }
  return NaN;
}

export function Rate(periods: number, payment: number, present: number, future = 0, due = 0, guess = 0.1): number {
  if (periods <= 0) noResult("Rate");
  const advance = due === 0 ? 0 : payment;
  const correction = (rate: number): number => {
    const earlierGrowth = pow(1 + rate, periods - 1);
    const growth = earlierGrowth * (1 + rate);
    const series = rate === 0 ? periods : (growth - 1) / rate;
    const seriesSlope = rate === 0 ? (periods * (periods - 1)) / 2 : (periods * earlierGrowth) / rate - series / rate;
    const balance = future - advance + (present + advance) * growth + payment * series;
    const slope = (present + advance) * periods * earlierGrowth + payment * seriesSlope;
    return Math.abs(balance) < 1e-14 ? 0 : balance / slope;
  };
  const rate = solve(correction, guess, RATE_STEPS);
  return rate > -1 ? rate : noResult("Rate");
}

function cashFlows(values: Variant): number[] {
  return requireArray(values).values().map(toDouble);
}

/** Like Calc, it carries what each addition rounds off. */
function discounted(flows: readonly number[], rate: number, firstPeriod: number): number {
  let sum = 0;
  let lost = 0;
  flows.forEach((flow, period) => {
    const term = flow / pow(1 + rate, period + firstPeriod);
    const total = sum + term;
    lost += Math.abs(sum) >= Math.abs(term) ? sum - total + term : term - total + sum;
    sum = total;
  });
  return sum + lost;
}

export function NPV(rate: number, values: Variant): number {
  return checked("NPV", discounted(cashFlows(values), rate, 1));
}

export function IRR(values: Variant, guess = 0.1): number {
  const flows = cashFlows(values);
  const slopes = flows.map((flow, period) => -period * flow);
  const correction = (rate: number): number => discounted(flows, rate, 0) / discounted(slopes, rate, 1);
  return checked("IRR", solve(correction, guess === -1 ? 0.1 : guess, IRR_STEPS));
}

export function MIRR(values: Variant, financeRate: number, reinvestRate: number): number {
  const flows = cashFlows(values);
  const gains = discounted(
    flows.map((flow) => Math.max(flow, 0)),
    reinvestRate,
    0,
  );
  const costs = discounted(
    flows.map((flow) => Math.min(flow, 0)),
    financeRate,
    0,
  );
  if (gains === 0 || costs === 0) noResult("MIRR");
  const periods = flows.length - 1;
  return checked("MIRR", ((-gains / costs) * pow(1 + reinvestRate, periods)) ** (1 / periods) - 1);
}

export function SLN(cost: number, salvage: number, life: number): number {
  return checked("SLN", (cost - salvage) / life);
}

export function SYD(cost: number, salvage: number, life: number, period: number): number {
  return checked("SYD", ((cost - salvage) * (life - period + 1)) / ((life * (life + 1)) / 2));
}

export function DDB(cost: number, salvage: number, life: number, period: number, givenFactor?: Variant): number {
  const factor = isGiven(givenFactor) ? toDoubleVba(givenFactor) : 2;
  if (factor <= 0 || salvage < 0 || salvage > cost || period < 1 || period > life) noResult("DDB");
  const kept = Math.max(1 - factor / life, 0);
  return Math.max(cost * pow(kept, period - 1) - Math.max(cost * pow(kept, period), salvage), 0);
}
