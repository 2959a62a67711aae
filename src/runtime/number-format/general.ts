import { roundedDigits } from "../locale/number-text.ts";
import type { Locale } from "../locale/locale.ts";
import { fixedDigits } from "./digits.ts";

function joinDigits(whole: string, fraction: string, locale: Locale): string {
  const decimals = fraction.replace(/0+$/, "");
  return (whole || "0") + (decimals && locale.decimalSeparator + decimals);
}

function scientific(value: number, decimals: number, exponentWidth: number, locale: Locale, trim: boolean): string {
  const { digits, exponent } = roundedDigits(value, () => decimals + 1);
  const [first, rest] = [digits[0]!, digits.slice(1)];
  const mantissa = trim
    ? joinDigits(first, rest, locale)
    : first + locale.decimalSeparator + rest.padEnd(decimals, "0");
  return `${mantissa}E${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(exponentWidth, "0")}`;
}

/** A magnitude in the General format: as a cell's text has it, or else with at most `decimals` places. */
export function generalText(magnitude: number, locale: Locale, decimals?: number): string {
  if (decimals !== undefined && magnitude > 1e15) return scientific(magnitude, decimals, 2, locale, false);
  if (decimals === undefined) {
    if (Number.isSafeInteger(magnitude)) return String(magnitude);
    const { digits, exponent } = roundedDigits(magnitude, () => 15);
    const isTiny = exponent < -9 || (exponent < -4 && digits.length - exponent > 17);
    if (isTiny || exponent >= 15) return scientific(magnitude, 14, isTiny ? 2 : 3, locale, true);
  }
  const { whole, fraction } = fixedDigits(magnitude, decimals ?? 25);
  return joinDigits(whole, fraction, locale);
}
