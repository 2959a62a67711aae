/** LibreOffice's ways of hiding the noise in the last bits of a number. */
import { pow } from "../../../values/pow.ts";
import { ensure, ERROR, fail } from "../errors.ts";

const TOLERANCE = 2 ** -48;

export function nearlyEqual(first: number, second: number): boolean {
  if (first === second) return true;
  const difference = Math.abs(first - second);
  if (!(difference < Math.abs(first) * TOLERANCE && difference < Math.abs(second) * TOLERANCE)) return false;
  return !(Number.isSafeInteger(first) && Number.isSafeInteger(second));
}

/** Exactly 0 where the two all but cancel. */
export const add = (first: number, second: number): number => (nearlyEqual(first, -second) ? 0 : first + second);
export const subtract = (first: number, second: number): number => add(first, -second);

export function divide(dividend: number, divisor: number): number {
  return divisor === 0 ? fail(ERROR.divisionByZero) : dividend / divisor;
}

/** A negative number has its odd roots. */
export function power(base: number, exponent: number): number {
  if (base >= 0 || Number.isInteger(exponent)) return pow(base, exponent);
  const root = Math.round(1 / exponent);
  ensure(root % 2 !== 0 && nearlyEqual(1 / root, exponent), ERROR.number);
  return -pow(-base, exponent);
}

/** Rounded to fifteen digits. */
export const tidy = (value: number): number => (Number.isInteger(value) ? value : Number(value.toPrecision(15)));
export const floor = (value: number): number => Math.floor(tidy(value));
export const ceiling = (value: number): number => Math.ceil(tidy(value));
export const truncate = (value: number): number => Math.trunc(tidy(value));

/** Rounds the magnitude to a number of decimal places, by default with halves away from zero. */
export function roundTo(value: number, places: number, round: (magnitude: number) => number = Math.round): number {
  if (places < -308) return 0;
  const scale = Number(`1e${Math.abs(places)}`);
  const scaled = places < 0 ? Math.abs(value) / scale : Math.abs(value) * scale;
  if (!(scaled < 2 ** 52)) return value;
  const whole = round(places === 0 && round === Math.round ? scaled : tidy(scaled));
  return Math.sign(value) * (places < 0 ? whole * scale : whole / scale);
}

/** A sum that carries its rounding error along, by Neumaier's method. */
export class Sum {
  private sum = 0;
  private error = 0;

  add(term: number): void {
    const next = this.sum + term;
    this.error += Math.abs(this.sum) >= Math.abs(term) ? this.sum - next + term : term - next + this.sum;
    this.sum = next;
  }

  get total(): number {
    return this.sum + this.error;
  }
}

export function sumOf<Item>(items: readonly Item[], term: (item: Item, index: number) => number): number {
  const sum = new Sum();
  items.forEach((item, index) => sum.add(term(item, index)));
  return sum.total;
}

export const total = (numbers: readonly number[]): number => sumOf(numbers, (number) => number);
