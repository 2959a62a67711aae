import { numberToText } from "../../../locale/number-text.ts";
import { type Locale, recognizeInput } from "../../../number-format/index.ts";
import { ERROR, fail, FormulaError } from "../errors.ts";
import type { CalculationSettings } from "../workbook.ts";
import { Matrix } from "./matrix.ts";
import { Range, RangeList } from "./range.ts";
import type { Argument, Plain, Scalar } from "./value.ts";

const MAX_DECIMALS = 20;

/** Gives up on an error value. */
export function plain(value: Scalar): Plain {
  if (typeof value === "object" && value !== null) throw value;
  return value;
}

/** A number as formulas spell it, and as `&` joins it. */
export function numberText(value: number, decimalSeparator: string): string {
  return numberToText(value + 0, MAX_DECIMALS, decimalSeparator).replace(/(?<=E[+-])\d\d$/, "0$&");
}

export function toText(value: Scalar, locale: Locale): string {
  if (typeof value === "number") return numberText(value, locale.decimalSeparator);
  return (plain(value) as string | null) ?? "";
}

interface Conventions {
  readonly locale: Locale;
  readonly settings: CalculationSettings;
}

/** The number that typing the text into a cell would give. */
export function numberIn(text: string, { locale, settings }: Conventions): number | undefined {
  const input = recognizeInput(text, locale);
  return input && input.value - (input.category.startsWith("date") ? settings.nullDate : 0);
}

export function toNumber(value: Scalar, conventions: Conventions): number {
  if (typeof value === "string") return numberIn(value, conventions) ?? fail(ERROR.value);
  return (plain(value) as number | null) ?? 0;
}

export function isGrid(value: Argument): value is Matrix | Range {
  return value instanceof Range || value instanceof Matrix;
}

export function toGrid(value: Argument): Matrix | Range {
  if (isGrid(value)) return value;
  if (value instanceof FormulaError) throw value;
  return value instanceof RangeList ? fail(ERROR.parameterList) : Matrix.ofColumn([value ?? null]);
}

export function toRange(value: Argument): Range {
  if (value instanceof FormulaError) throw value;
  return value instanceof Range ? value : fail(ERROR.parameterList);
}

export function rangesOf(value: Argument): readonly Range[] {
  return value instanceof RangeList ? value.ranges : [toRange(value)];
}
