/** Bonds and bills, all from the Analysis add-in. `basis` is that of `yearFraction`. */
import { dateFromSerial } from "../../../locale/calendar.ts";
import { ensure, ERROR, fail } from "../errors.ts";
import { sumOf } from "../values/arithmetic.ts";
import { addMonths, days360, daysInYear, ensureBasis, isMonthEnd, monthsApart, yearFraction } from "./days.ts";
import { addIn, define, type FunctionDefinition, type FunctionGroup } from "./definition.ts";
import { solveRate } from "./finance.ts";

/** The coupon period in which a bond is settled. */
interface Coupon {
  readonly previous: number;
  readonly next: number;
  /** How many are still to be paid. */
  readonly count: number;
  readonly days: number;
  readonly daysBefore: number;
  readonly daysAfter: number;
}

const MAX_YEARS = 10_000;

function ensureTerm(settlement: number, maturity: number, frequency = 1): void {
  ensure(settlement < maturity && maturity - settlement < MAX_YEARS * 366 && [1, 2, 4].includes(frequency));
}

function couponOf(settlement: number, maturity: number, frequency: number, basis = 0): Coupon {
  ensureTerm(settlement, maturity, frequency);
  ensureBasis(basis);
  const end = dateFromSerial(maturity);
  const dateBefore = (coupons: number): number =>
    addMonths(maturity, (-coupons * 12) / frequency, isMonthEnd(end) ? 31 : end.day);
  let count = Math.floor((monthsApart(dateFromSerial(settlement), end) * frequency) / 12);
  if (dateBefore(count) > settlement) count++;
  const [previous, next] = [dateBefore(count), dateBefore(count - 1)];
  const days = basis === 1 ? next - previous : (basis === 3 ? 365 : 360) / frequency;
  const hasEqualMonths = basis === 0 || basis === 4;
  const daysBefore = hasEqualMonths
    ? Math.round(yearFraction(previous, settlement, basis) * 360)
    : settlement - previous;
  return { previous, next, count, days, daysBefore, daysAfter: hasEqualMonths ? days - daysBefore : next - settlement };
}

const couponFigure = (figure: keyof Coupon): FunctionDefinition =>
  define("context date date integer integer?", ({ settings }, settlement, maturity, frequency, basis) => {
    const isDate = figure === "previous" || figure === "next";
    return couponOf(settlement, maturity, frequency, basis)[figure] - (isDate ? settings.nullDate : 0);
  });

/** What is still to be paid, each time. */
function payments({ count }: Coupon, interest: number, redemption: number): number[] {
  return Array.from({ length: count }, (_, index) => interest + (index === count - 1 ? redemption : 0));
}

function price(coupon: Coupon, rate: number, yearlyYield: number, redemption: number, frequency: number): number {
  const interest = (100 * rate) / frequency;
  const worth = (amount: number, index: number): number =>
    amount / (1 + yearlyYield / frequency) ** (index + coupon.daysAfter / coupon.days);
  return sumOf(payments(coupon, interest, redemption), worth) - (interest * coupon.daysBefore) / coupon.days;
}

function duration(
  settlement: number,
  maturity: number,
  rate: number,
  yearlyYield: number,
  frequency: number,
  basis = 0,
): number {
  ensure(rate >= 0 && yearlyYield >= 0);
  const coupon = couponOf(settlement, maturity, frequency, basis);
  const firstTime = yearFraction(settlement, maturity, basis) * frequency - coupon.count + 1;
  const worths = payments(coupon, (100 * rate) / frequency, 100).map(
    (amount, index) => amount / (1 + yearlyYield / frequency) ** (firstTime + index),
  );
  return sumOf(worths, (worth, index) => worth * (firstTime + index)) / sumOf(worths, (worth) => worth) / frequency;
}

/** Unlike `yearFraction`, this measures by the length of the first year alone. */
function yearsBetween(start: number, end: number, basis = 0): number {
  ensureBasis(basis);
  if (basis === 0 || basis === 4) return days360(start, end, basis === 4) / 360;
  return (end - start) / (basis === 1 ? daysInYear(dateFromSerial(start).year) : basis === 2 ? 360 : 365);
}

/** For a paper without coupons: two positive amounts and its term. */
function overTerm(
  years: typeof yearsBetween,
  compute: (first: number, second: number, term: number) => number,
): FunctionDefinition {
  return define("date date number number integer?", (settlement, maturity, first, second, basis) => {
    ensure(settlement < maturity && first > 0 && second > 0);
    return compute(first, second, years(settlement, maturity, basis));
  });
}

/** For a paper that pays all its interest at the end: what it pays per unit, what has accrued, and the years to go. */
function atMaturity(
  compute: (given: number, final: number, accrued: number, years: number) => number,
): FunctionDefinition {
  return define("date date date number number integer?", (settlement, maturity, issue, rate, given, basis) => {
    ensure(settlement < maturity && rate >= 0 && given >= 0);
    const final = 1 + yearFraction(issue, maturity, basis) * rate;
    return compute(
      given,
      final,
      yearFraction(issue, settlement, basis) * rate,
      yearFraction(settlement, maturity, basis),
    );
  });
}

/** The same, for a bond in an odd last period. */
function oddLast(
  compute: (given: number, final: number, accrued: number, years: number) => number,
): FunctionDefinition {
  return define(
    "date date date number number number integer integer?",
    (settlement, maturity, last, rate, given, redemption, frequency, basis) => {
      ensureTerm(settlement, maturity, frequency);
      ensure(last < settlement && rate > 0 && given >= 0 && redemption > 0);
      const final = redemption / 100 + yearFraction(last, maturity, basis) * rate;
      return compute(
        given,
        final,
        yearFraction(last, settlement, basis) * rate,
        yearFraction(settlement, maturity, basis),
      );
    },
  );
}

const priceFromYield = (yearlyYield: number, final: number, accrued: number, years: number): number =>
  100 * (final / (1 + years * yearlyYield) - accrued);
const yieldFromPrice = (paid: number, final: number, accrued: number, years: number): number =>
  (final / (paid / 100 + accrued) - 1) / years;

function treasuryBill(compute: (given: number, settlement: number, maturity: number) => number): FunctionDefinition {
  return define("date date number", (settlement, maturity, given) => {
    ensure(settlement < maturity && given > 0 && days360(settlement, maturity, false) < 360);
    return compute(given, settlement, maturity);
  });
}

function accruedInterest(issue: number, settlement: number, rate: number, par = 1000, basis = 0): number {
  ensure(issue < settlement && rate > 0 && par > 0);
  return par * rate * yearsBetween(issue, settlement, basis);
}

export function securityFunctions(): FunctionGroup {
  return addIn("analysis", {
    COUPPCD: couponFigure("previous"),
    COUPNCD: couponFigure("next"),
    COUPNUM: couponFigure("count"),
    COUPDAYS: couponFigure("days"),
    COUPDAYBS: couponFigure("daysBefore"),
    COUPDAYSNC: couponFigure("daysAfter"),
    PRICE: define(
      "date date number number number integer integer?",
      (settlement, maturity, rate, yearlyYield, redemption, frequency, basis) => {
        ensure(rate >= 0 && yearlyYield >= 0 && redemption > 0);
        return price(couponOf(settlement, maturity, frequency, basis), rate, yearlyYield, redemption, frequency);
      },
    ),
    YIELD: define(
      "date date number number number integer integer?",
      (settlement, maturity, rate, paid, redemption, frequency, basis) => {
        ensure(rate >= 0 && paid > 0 && redemption > 0);
        const coupon = couponOf(settlement, maturity, frequency, basis);
        return (
          solveRate((each) => price(coupon, rate, each, redemption, frequency) - paid, rate) ??
          fail(ERROR.illegalArgument)
        );
      },
    ),
    DURATION: define("date date number number integer integer?", duration),
    MDURATION: define(
      "date date number number integer integer?",
      (settlement, maturity, rate, yearlyYield, frequency, basis) =>
        duration(settlement, maturity, rate, yearlyYield, frequency, basis) / (1 + yearlyYield / frequency),
    ),
    ACCRINT: define(
      "date date date number number?? integer integer?",
      (issue, _firstInterest, settlement, rate, par, frequency, basis) => {
        ensureTerm(issue, settlement, frequency);
        return accruedInterest(issue, settlement, rate, par, basis);
      },
    ),
    ACCRINTM: define("date date number number?? integer?", accruedInterest),
    DISC: overTerm(yearFraction, (paid, redemption, years) => (1 - paid / redemption) / years),
    INTRATE: overTerm(yearsBetween, (paid, redemption, years) => (redemption / paid - 1) / years),
    RECEIVED: overTerm(yearsBetween, (paid, discount, years) => paid / (1 - discount * years)),
    PRICEDISC: overTerm(yearsBetween, (discount, redemption, years) => redemption * (1 - discount * years)),
    YIELDDISC: overTerm(yearFraction, (paid, redemption, years) => (redemption / paid - 1) / years),
    PRICEMAT: atMaturity(priceFromYield),
    YIELDMAT: atMaturity(yieldFromPrice),
    ODDLPRICE: oddLast(priceFromYield),
    ODDLYIELD: oddLast(yieldFromPrice),
    TBILLEQ: treasuryBill(
      (discount, start, end) => (365 * discount) / (360 - discount * days360(start, end + 1, false)),
    ),
    TBILLPRICE: treasuryBill((discount, start, end) => 100 * (1 - discount * yearFraction(start, end + 1))),
    TBILLYIELD: treasuryBill((paid, start, end) => ((100 / paid - 1) / (days360(start, end, false) + 1)) * 360),
  });
}
