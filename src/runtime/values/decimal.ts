import { toDouble } from "./convert.ts";
import { Currency } from "./currency.ts";
import { ErrorCode, raise } from "./errors.ts";
import type { Variant } from "./variant.ts";

const MAXIMUM_SCALE = 28;
const LIMIT = 0x1_0000_0000_0000_0000_0000_0000n;

const powerOfTen = (exponent: number): bigint => 10n ** BigInt(exponent);
const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

function divideHalfEven(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  const excess = magnitude(dividend % divisor) * 2n - magnitude(divisor);
  if (excess < 0n || (excess === 0n && quotient % 2n === 0n)) return quotient;
  return quotient + (dividend < 0n === divisor < 0n ? 1n : -1n);
}

/** The Decimal of Windows: a 96-bit whole number with up to 28 decimal places. */
export class Decimal {
  readonly type = 37;
  readonly digits: bigint;
  readonly scale: number;

  /** The nearest Decimal to `numerator / denominator`. */
  private constructor(numerator: bigint, denominator: bigint) {
    let scale = MAXIMUM_SCALE;
    let digits = divideHalfEven(numerator * powerOfTen(scale), denominator);
    while (magnitude(digits) >= LIMIT) {
      if (--scale < 0) raise(ErrorCode.Overflow);
      digits = divideHalfEven(numerator * powerOfTen(scale), denominator);
    }
    for (; scale > 0 && digits % 10n === 0n; scale--) digits /= 10n;
    this.digits = digits;
    this.scale = scale;
  }

  /** Takes a number as JavaScript writes it. */
  static fromDigits(text: string): Decimal {
    const [, whole, fraction = "", exponent = "0"] =
      /^([+-]?\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i.exec(text) ?? raise(ErrorCode.Overflow);
    const shift = Number(exponent) - fraction.length - 1;
    const digits = BigInt(`${whole}${fraction}0`);
    return shift < 0 ? new Decimal(digits, powerOfTen(-shift)) : new Decimal(digits * powerOfTen(shift), 1n);
  }

  /** A Double has 15 digits to give. */
  static fromNumber(value: number): Decimal {
    return Decimal.fromDigits(value.toPrecision(15));
  }

  /** `toDecimal`, for code that has a Decimal at hand and must not import this file. */
  convert(value: Variant): Decimal {
    return toDecimal(value);
  }

  private get unit(): bigint {
    return powerOfTen(this.scale);
  }

  plus(other: Decimal): Decimal {
    return new Decimal(this.digits * other.unit + other.digits * this.unit, this.unit * other.unit);
  }

  minus(other: Decimal): Decimal {
    return new Decimal(this.digits * other.unit - other.digits * this.unit, this.unit * other.unit);
  }

  times(other: Decimal): Decimal {
    return new Decimal(this.digits * other.digits, this.unit * other.unit);
  }

  over(other: Decimal): Decimal {
    if (other.digits === 0n) raise(ErrorCode.DivisionByZero);
    return new Decimal(this.digits * other.unit, other.digits * this.unit);
  }

  compare(other: Decimal): number {
    return Math.sign(Number(this.digits * other.unit - other.digits * this.unit));
  }

  toNumber(): number {
    return Number(this.toString());
  }

  toString(): string {
    const digits = String(magnitude(this.digits)).padStart(this.scale + 1, "0");
    const point = digits.length - this.scale;
    return (this.digits < 0n ? "-" : "") + digits.slice(0, point) + (this.scale > 0 ? `.${digits.slice(point)}` : "");
  }
}

export function toDecimal(value: Variant): Decimal {
  if (value instanceof Decimal) return value;
  return value instanceof Currency ? Decimal.fromDigits(String(value)) : Decimal.fromNumber(toDouble(value));
}
