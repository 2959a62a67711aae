/** Decimal digits of a number, and how placeholders take them. */
import { roundedDigits } from "../locale/number-text.ts";
import type { Locale } from "../locale/locale.ts";
import { isPlaceholder, type Token } from "./format-code.ts";

export interface FixedDigits {
  /** Empty for a number below 1. */
  readonly whole: string;
  readonly fraction: string;
}

/** The magnitude of `value` times ten to the `shift`, rounded to `decimals` places. */
export function fixedDigits(value: number, decimals: number, shift = 0): FixedDigits {
  const scaled = Math.abs(value) * 10 ** (decimals + shift);
  // Far from a half, the binary value and the shortest digits round alike.
  if (scaled < 1e11 && Math.abs((scaled % 1) - 0.5) > 0.001) {
    const units = Math.round(scaled);
    const all = (units === 0 ? "" : String(units)).padStart(decimals, "0");
    return { whole: all.slice(0, all.length - decimals), fraction: all.slice(all.length - decimals) };
  }
  const { digits, exponent } = roundedDigits(value, (power) => power + shift + 1 + decimals);
  const point = digits === "" ? 0 : exponent + shift + 1;
  const all = ("0".repeat(Math.max(0, -point)) + digits).padEnd(Math.max(0, point) + decimals, "0");
  return { whole: all.slice(0, Math.max(0, point)), fraction: all.slice(Math.max(0, point)) };
}

/** What a placeholder shows where it has no digit. */
export const filler = (placeholder: string): string => (placeholder === "#" ? "" : placeholder === "?" ? " " : "0");

/** The separator that follows the digit with `count` digits to its right. India groups by lakh and crore. */
function separatorAfter(count: number, { tag, groupSeparator }: Locale): string {
  const endsGroup = tag.endsWith("-IN") ? count % 2 === 1 : count % 3 === 0;
  return endsGroup && count >= 3 ? groupSeparator : "";
}

export function groupDigits(digits: string, locale: Locale): string {
  let text = "";
  for (let at = 0; at < digits.length; at++) text += digits[at]! + separatorAfter(digits.length - 1 - at, locale);
  return text;
}

/** Fills placeholders from the right; the first takes all digits that are left. Groups them if given a locale. */
export function fillWhole(tokens: readonly Token[], digits: string, grouping?: Locale): string {
  const first = tokens.findIndex(isPlaceholder);
  let text = "";
  let count = 0;
  const put = (digit: string): void => {
    const separator = grouping && digit !== "" ? separatorAfter(count, grouping) : "";
    text = digit + (digit === " " && separator ? " " : separator) + text;
    if (digit !== "") count++;
  };
  for (let index = tokens.length - 1; index >= 0; index--) {
    const token = tokens[index]!;
    if (isPlaceholder(token)) put(digits[digits.length - 1 - count] ?? filler(token.text));
    else text = token.text + text;
    while (index === first && count < digits.length) put(digits[digits.length - 1 - count]!);
  }
  return first < 0 ? digits + text : text;
}

/** Fills placeholders from the left. Zeros at the end give way, up to the last `0` placeholder. */
export function fillDecimals(tokens: readonly Token[], digits: string): string {
  const placeholders = tokens.filter(isPlaceholder).map((token) => token.text);
  const kept = Math.max(digits.replace(/0+$/, "").length, placeholders.lastIndexOf("0") + 1);
  let count = 0;
  const fill = (placeholder: string): string => (count < kept ? digits[count++]! : filler(placeholder));
  return tokens.map((token) => (isPlaceholder(token) ? fill(token.text) : token.text)).join("");
}
