/** Sections such as `# ?/?` and `?/16`. */
import type { Locale } from "../locale/locale.ts";
import { readCommas, type Figures } from "./decimal.ts";
import { fillWhole } from "./digits.ts";
import { isPlaceholder, isSymbol, type Section, type Token } from "./format-code.ts";

const LARGEST_WHOLE = 0xffff_ffff;

/** The closest fraction to a value from 0 to 1, by continued fractions. */
function closestFraction(value: number, largestDenominator: number): [numerator: number, denominator: number] {
  let [numerator, denominator, earlierNumerator, earlierDenominator] = [0, 1, 1, 0];
  for (let remainder = value; remainder > 0;) {
    const term = Math.floor(1 / remainder);
    const allowed = Math.min(term, Math.floor((largestDenominator - earlierDenominator) / denominator));
    const next: [number, number] = [allowed * numerator + earlierNumerator, allowed * denominator + earlierDenominator];
    if (allowed < term) {
      const isCloser = Math.abs(next[0] / next[1] - value) < Math.abs(numerator / denominator - value);
      return isCloser ? next : [numerator, denominator];
    }
    [earlierNumerator, earlierDenominator] = [numerator, denominator];
    [numerator, denominator] = next;
    remainder = 1 / remainder - term;
  }
  return [numerator, denominator];
}

const textOf = (tokens: readonly Token[]): string => tokens.map((token) => token.text).join("");

/** The parts of the code, from left to right. */
function splitFraction(
  tokens: readonly Token[],
): Record<"whole" | "gap" | "above" | "bar" | "below" | "tail", Token[]> {
  const rest = [...tokens];
  const takeFrom = (index: number): Token[] => rest.splice(index);
  const isFigure = (token: Token): boolean => isSymbol(token, "#?0123456789");
  const slash = rest.findIndex((token) => isSymbol(token, "/"));
  const belowStart = rest.findIndex((token, index) => index > slash && isFigure(token));
  const belowEnd = rest.findIndex((token, index) => index > belowStart && !isFigure(token));
  const tail = takeFrom(belowEnd < 0 ? rest.length : belowEnd);
  const below = takeFrom(belowStart);
  const bar = takeFrom(rest.slice(0, slash).findLastIndex(isPlaceholder) + 1);
  const above = takeFrom(rest.findLastIndex((token) => !isPlaceholder(token)) + 1);
  const gap = takeFrom(rest.findLastIndex(isPlaceholder) + 1);
  return { whole: rest, gap, above, bar, below, tail };
}

export function fractionFigures(section: Section, magnitude: number, locale: Locale): Figures {
  if (magnitude > LARGEST_WHOLE) return { text: "#FMT", isZero: true };
  const { rest, grouped } = readCommas(section.tokens);
  const { whole, gap, above, bar, below, tail } = splitFraction(rest);
  const fixed = Number(/[1-9]\d*/.exec(textOf(below))?.[0] ?? 0);
  const part = magnitude % 1;
  const [share, denominator] = fixed
    ? [Math.round(part * fixed), fixed]
    : closestFraction(part, 10 ** Math.min(below.length, 9) - 1);
  const units = Math.floor(magnitude) + Math.floor(share / denominator);
  const numerator = (share % denominator) + (whole.length > 0 ? 0 : units * denominator);

  const belowText = fixed ? String(fixed) : fillWhole(below, String(denominator));
  // The denominator's blanks go to its right.
  let fraction =
    textOf(gap) + fillWhole(above, String(numerator)) + textOf(bar) + belowText.trim().padEnd(belowText.length);
  if (whole.length > 0 && numerator === 0 && !above.some((token) => token.text === "0")) {
    fraction = [...above, ...below].some((token) => token.text === "?")
      ? " ".repeat(fraction.length - (fixed ? belowText.length : 0))
      : "";
  } else if (whole.length > 0 && units === 0 && !whole.some((token) => isSymbol(token, "0"))) {
    const keepsRoom = [...whole, ...above].some((token) => token.text === "?");
    fraction = (keepsRoom ? " ".repeat(textOf(gap).length) : "") + fraction.slice(textOf(gap).length);
  }
  const unitsText = units === 0 && numerator !== 0 ? "" : String(units);
  const wholeText = whole.length > 0 ? fillWhole(whole, unitsText, grouped ? locale : undefined) : "";
  return { text: wholeText + fraction + textOf(tail), isZero: units === 0 && numerator === 0 };
}
