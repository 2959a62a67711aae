/** Criteria such as ">5" or "a*", and the values that lookups seek. */

import { FormulaError } from "../errors.ts";
import type { Evaluation } from "../evaluation/evaluation.ts";
import { nearlyEqual } from "../values/arithmetic.ts";
import { compare, satisfies } from "../values/compare.ts";
import { numberIn, toText } from "../values/convert.ts";
import type { Scalar } from "../values/value.ts";
import { isPattern, searchPattern } from "./patterns.ts";

export type Test = (value: Scalar) => boolean;

/** Letter case never matters here. */
function textTest(wanted: string, { settings }: Evaluation): (text: string) => boolean {
  if (isPattern(wanted, settings) || !settings.matchWholeCell) {
    const pattern = searchPattern(wanted, settings, settings.matchWholeCell);
    return (text) => pattern.test(text);
  }
  const lowerCase = wanted.toLowerCase();
  return (text) => text === wanted || (text.length === wanted.length && text.toLowerCase() === lowerCase);
}

export const numberTest =
  (wanted: number): Test =>
  (value) =>
    typeof value === "number" && nearlyEqual(value, wanted);

/** `number` is what the text means as a number, if it is to count. */
export function equalityTest(text: string, number: number | undefined, context: Evaluation): Test {
  const matchesText = textTest(text, context);
  const matchesNumber = numberTest(number ?? NaN);
  // A pattern is also tried on the figures of numbers.
  const seesFigures = isPattern(text, context.settings);
  return (value) => {
    if (typeof value === "number")
      return matchesNumber(value) || (seesFigures && matchesText(toText(value, context.locale)));
    return value !== null && matchesText(typeof value === "string" ? value : value.message);
  };
}

export function criterionTest(criterion: Scalar, context: Evaluation): Test {
  if (criterion instanceof FormulaError) throw criterion;
  if (typeof criterion !== "string") return numberTest(criterion ?? 0);
  const operator = /^(<>|<=|>=|[<>=]|)/.exec(criterion)![0];
  const text = criterion.slice(operator.length);
  if (text === "" && operator === "") return (value) => value === null || value === "";
  if (text === "" && operator === "=") return (value) => value === null;
  if (text === "" && operator === "<>") return (value) => value !== null;
  const number = numberIn(text, context);
  if (operator === "" || operator === "=" || operator === "<>") {
    const isEqual = equalityTest(text, number, context);
    return operator === "<>" ? (value) => !isEqual(value) : isEqual;
  }
  const wanted = number ?? text;
  return (value) =>
    typeof value === typeof wanted &&
    satisfies(compare(value as typeof wanted, wanted, false, context.locale), operator);
}
