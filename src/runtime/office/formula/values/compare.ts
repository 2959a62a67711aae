import type { Locale } from "../../../number-format/index.ts";
import { nearlyEqual } from "./arithmetic.ts";
import type { Plain } from "./value.ts";

const collators: Record<string, Intl.Collator> = {};

export function compareTexts(first: string, second: string, caseSensitive: boolean, { tag }: Locale): number {
  if (first === second) return 0;
  const sensitivity = caseSensitive ? "variant" : "accent";
  return (collators[tag + sensitivity] ??= new Intl.Collator(tag, { sensitivity })).compare(first, second);
}

/** Numbers come before texts. An empty cell is 0 beside a number and "" beside a text. */
export function compare(first: Plain, second: Plain, caseSensitive: boolean, locale: Locale): number {
  const left = first ?? (typeof second === "string" ? "" : 0);
  const right = second ?? (typeof first === "string" ? "" : 0);
  if (typeof left === "string") return typeof right === "string" ? compareTexts(left, right, caseSensitive, locale) : 1;
  if (typeof right === "string") return -1;
  return nearlyEqual(left, right) ? 0 : left - right;
}

/** Needs no collator, whose first use is slow. */
export function areEqual(first: Plain, second: Plain, caseSensitive: boolean): boolean {
  if (first === null || second === null) return !first && !second;
  if (typeof first === "number") return typeof second === "number" && nearlyEqual(first, second);
  if (typeof second === "number") return false;
  return first === second || (!caseSensitive && first.toLowerCase() === second.toLowerCase());
}

/** Whether an order, as `compare` gives it, satisfies a comparison operator. */
export function satisfies(order: number, operator: string): boolean {
  return operator.includes(order < 0 ? "<" : order > 0 ? ">" : "=");
}
