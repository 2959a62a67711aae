/** Sections that show a number in figures: plain, as a percentage, as money or with an exponent. */
import type { Locale } from "../locale/locale.ts";
import { roundedDigits } from "../locale/number-text.ts";
import { fillDecimals, fillWhole, fixedDigits, type FixedDigits, groupDigits } from "./digits.ts";
import { isPlaceholder, isSymbol, type Section, type Token } from "./format-code.ts";

interface Layout {
  readonly whole: readonly Token[];
  /** What follows the decimal point, if there is one. */
  readonly decimals: readonly Token[] | undefined;
  readonly decimalCount: number;
  /** The exponent's sign and what follows it. */
  readonly exponent: readonly Token[];
  readonly grouped: boolean;
  /** How percent signs and commas scale the number. */
  readonly factor: number;
  /** Dashes in place of the decimals, as in `0.--`, stand for those of a whole amount. */
  readonly dashes: number;
  /** For the usual kind, such as `#,##0.00`: the least number of whole digits. */
  readonly plainWidth: number | undefined;
}

export interface Figures {
  readonly text: string;
  /** A number that rounds to zero loses its sign. */
  readonly isZero: boolean;
}

/** A comma between placeholders groups the digits, and each one after the last divides by a thousand. */
export function readCommas(tokens: readonly Token[]): { rest: Token[]; grouped: boolean; thousands: number } {
  let grouped = false;
  let thousands = 0;
  const isNoComma = (token: Token): boolean => !isSymbol(token, ",");
  const rest = tokens.filter((token, index) => {
    if (isNoComma(token) || !isPlaceholder(tokens.slice(0, index).findLast(isNoComma))) return true;
    // It does so among the decimals too, as in `#.##0,00`, unless it follows the first of them.
    if (isPlaceholder(tokens.slice(index).find(isNoComma))) grouped ||= !isSymbol(tokens[index - 2], ".");
    else thousands++;
    return false;
  });
  return { rest, grouped, thousands };
}

function layOut({ tokens }: Section): Layout {
  const { rest, grouped, thousands } = readCommas(tokens);
  const exponentStart = rest.findIndex((token) => token.kind === "exponent");
  const mantissa = exponentStart < 0 ? rest : rest.slice(0, exponentStart);
  const point = mantissa.findIndex((token) => isSymbol(token, "."));
  const decimals = point < 0 ? undefined : mantissa.slice(point + 1);
  const dashes = decimals ? [...decimals, undefined].findIndex((token) => !isSymbol(token, "-")) : 0;
  const picture = mantissa.map((token) => (isSymbol(token, "#0.") ? token.text : "?")).join("");
  return {
    plainWidth: /^#*(0+)(\.0+)?$/.exec(picture)?.[1]!.length,
    dashes,
    whole: point < 0 ? mantissa : mantissa.slice(0, point),
    decimals: decimals?.slice(dashes),
    decimalCount: dashes + (decimals?.filter(isPlaceholder).length ?? 0),
    exponent: rest.slice(mantissa.length),
    grouped,
    factor: (tokens.some((token) => isSymbol(token, "%")) ? 100 : 1) / 1000 ** thousands,
  };
}

const layouts = /* @__PURE__ */ new WeakMap<Section, Layout>();

function mantissaText(layout: Layout, digits: FixedDigits, locale: Locale): string {
  if (layout.plainWidth !== undefined) {
    const padded = digits.whole.padStart(layout.plainWidth, "0");
    const grouped = layout.grouped ? groupDigits(padded, locale) : padded;
    return layout.decimals ? grouped + locale.decimalSeparator + digits.fraction : grouped;
  }
  const whole = fillWhole(layout.whole, digits.whole, layout.grouped ? locale : undefined);
  if (!layout.decimals) return whole;
  const { decimals, dashes } = layout;
  const isWhole = !/[1-9]/.test(digits.fraction);
  const keepsPoint = dashes > 0 || !isWhole || decimals.some((token) => isSymbol(token, "0?"));
  const dashed = isWhole ? "-".repeat(dashes) : digits.fraction.slice(0, dashes);
  return (
    whole + (keepsPoint ? locale.decimalSeparator : "") + dashed + fillDecimals(decimals, digits.fraction.slice(dashes))
  );
}

/** With several placeholders before the point, the exponent is a multiple of their number. */
function scientificText(layout: Layout, magnitude: number, locale: Locale): string {
  const step = Math.max(1, layout.whole.filter(isPlaceholder).length);
  const leading = roundedDigits(magnitude, () => layout.decimalCount + step).exponent;
  const power = Math.floor(leading / step) * step;
  const [mark, ...rest] = layout.exponent as [Token, ...Token[]];
  const sign = power < 0 ? "-" : mark.text[1] === "+" ? "+" : "";
  const mantissa = mantissaText(layout, fixedDigits(magnitude, layout.decimalCount, -power), locale);
  return mantissa + mark.text[0] + sign + fillWhole(rest, String(Math.abs(power)));
}

export function decimalFigures(section: Section, magnitude: number, locale: Locale): Figures {
  let layout = layouts.get(section);
  if (!layout) layouts.set(section, (layout = layOut(section)));
  if (layout.exponent.length > 0) return { text: scientificText(layout, magnitude, locale), isZero: magnitude === 0 };
  const digits = fixedDigits(Math.min(magnitude * layout.factor, Number.MAX_VALUE), layout.decimalCount);
  return { text: mantissaText(layout, digits, locale), isZero: !/[1-9]/.test(digits.whole + digits.fraction) };
}
