import { ErrorCode, raise } from "./errors.ts";

const SCALE = 10_000n;

/** A 64-bit count of ten-thousandths. */
export class Currency {
  readonly type = 6;
  readonly units: bigint;

  constructor(units: bigint) {
    if (BigInt.asIntN(64, units) !== units) raise(ErrorCode.Overflow);
    this.units = units;
  }

  static fromNumber(value: number): Currency {
    if (!Number.isFinite(value)) raise(ErrorCode.Overflow);
    if (Number.isInteger(value)) return new Currency(BigInt(value) * SCALE);
    return new Currency(BigInt(Math.trunc(value * 10_000 + (value < 0 ? -0.5 : 0.5))));
  }

  /** Exact for digits with an optional sign and full stop; undefined for any other text. */
  static fromDigits(text: string): Currency | undefined {
    const parts = /^([+-]?)(\d*)(?:\.(\d*))?$/.exec(text);
    if (!parts) return undefined;
    const fraction = (parts[3] ?? "").padEnd(5, "0");
    const units = BigInt(parts[2] + fraction.slice(0, 4)) + (fraction[4]! >= "5" ? 1n : 0n);
    return new Currency(parts[1] === "-" ? -units : units);
  }

  plus(other: Currency): Currency {
    return new Currency(this.units + other.units);
  }

  minus(other: Currency): Currency {
    return new Currency(this.units - other.units);
  }

  /** Products and quotients are cut, not rounded. */
  times(other: Currency): Currency {
    return new Currency((this.units * other.units) / SCALE);
  }

  over(other: Currency): Currency {
    if (other.units === 0n) raise(ErrorCode.DivisionByZero);
    return new Currency((this.units * SCALE) / other.units);
  }

  toNumber(): number {
    return Number(this.units) / 10_000;
  }

  /** Always four decimals and a full stop, whatever the locale. */
  toString(): string {
    const digits = String(this.units < 0n ? -this.units : this.units).padStart(5, "0");
    return `${this.units < 0n ? "-" : ""}${digits.slice(0, -4)}.${digits.slice(-4)}`;
  }
}

/** A literal, as emitted code writes it. */
export function currency(digits: string): Currency {
  return Currency.fromDigits(digits) ?? Currency.fromNumber(Number(digits));
}
