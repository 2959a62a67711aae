import { ensure, ERROR, errorValue, fail, FormulaError } from "../errors.ts";
import type { Evaluation } from "../evaluation/evaluation.ts";
import { BOOLEAN } from "../evaluation/formats.ts";
import { caught, elementOf, mapElements } from "../evaluation/operators.ts";
import { floor } from "../values/arithmetic.ts";
import { areEqual } from "../values/compare.ts";
import { isGrid, plain, toNumber } from "../values/convert.ts";
import type { Argument, Scalar, Value } from "../values/value.ts";
import { numbersOf } from "./collect.ts";
import { define, type FunctionDefinition, type FunctionGroup } from "./definition.ts";

type Branch = () => Argument;

/** Computes only the branch that `pick` takes for the selector or, if that is an array, for each of its elements. */
function branch(context: Evaluation, selector: Argument, pick: (value: Scalar) => Branch | undefined): Value {
  const operand = context.operand(selector);
  const take = (chosen: Branch): Value => {
    const value = chosen();
    return value === undefined ? 0 : value;
  };
  if (!isGrid(operand)) {
    const chosen = pick(operand);
    return chosen ? take(chosen) : operand;
  }
  const results = new Map<Branch, ReturnType<Evaluation["operand"]>>();
  const resultFor = (value: Scalar): ReturnType<Evaluation["operand"]> => {
    try {
      const chosen = pick(value);
      if (!chosen) return value;
      if (!results.has(chosen)) {
        const result = take(chosen);
        results.set(chosen, isGrid(result) ? result : context.scalar(result));
      }
      return results.get(chosen) ?? null;
    } catch (thrown) {
      return caught(thrown);
    }
  };
  // A first pass finds the branches in use, whose sizes count towards that of the result.
  mapElements([operand], (row, column) => elementOf(resultFor(operand.at(row, column)), 0, 0));
  return mapElements([operand, ...[...results.values()].filter(isGrid)], (row, column) =>
    elementOf(resultFor(elementOf(operand, row, column)), row, column),
  );
}

function truth(context: Evaluation, value: number): Branch {
  return () => {
    context.format = BOOLEAN;
    return value;
  };
}

function unlessError(catches: (error: FormulaError) => boolean): FunctionDefinition {
  const run = (context: Evaluation, value: Argument, otherwise: Branch): Value =>
    branch(context, value, (each) => (each instanceof FormulaError && catches(each) ? otherwise : undefined));
  return define("context any lazy", run, { format: "own" });
}

function connective(holds: (trueCount: number, count: number) => boolean): FunctionDefinition {
  const run = (args: Argument[]): boolean => {
    const values = numbersOf(args, ERROR.value);
    ensure(values.length > 0, ERROR.value);
    return holds(values.filter((value) => value !== 0).length, values.length);
  };
  return define("any...", run, { format: "boolean", least: 1 });
}

/** Takes the branch after the first test that passes. A last one without a test is the default. */
function firstPassing(context: Evaluation, cases: readonly Branch[], passes: (test: Scalar) => boolean): Value {
  for (let index = 0; index + 1 < cases.length; index += 2) {
    const test = context.operand(cases[index]!());
    if (!isGrid(test) && !passes(test)) continue;
    const otherwise = (): Value => firstPassing(context, cases.slice(index + 2), passes);
    return branch(context, test, (value) => (passes(value) ? cases[index + 1] : otherwise));
  }
  return cases.length % 2 === 1 ? (cases.at(-1)!() ?? 0) : errorValue(ERROR.notAvailable);
}

export function logicFunctions(): FunctionGroup {
  return {
    TRUE: define("", () => true, { format: "boolean" }),
    FALSE: define("", () => false, { format: "boolean" }),
    NOT: define("logical", (value) => !value, { format: "boolean" }),
    AND: connective((trueCount, count) => trueCount === count),
    OR: connective((trueCount) => trueCount > 0),
    XOR: connective((trueCount) => trueCount % 2 === 1),
    IF: define(
      "context any lazy? lazy?",
      (context, test, then = truth(context, 1), otherwise = truth(context, 0)) =>
        branch(context, test, (value) => (toNumber(value, context) !== 0 ? then : otherwise)),
      { format: "own" },
    ),
    IFERROR: unlessError(() => true),
    IFNA: unlessError(({ code }) => code === ERROR.notAvailable),
    CHOOSE: define(
      "context any lazy...",
      (context, index, branches) =>
        branch(context, index, (value) => branches[floor(toNumber(value, context)) - 1] ?? fail(ERROR.illegalArgument)),
      { format: "own" },
    ),
    IFS: define(
      "context lazy...",
      (context, cases) => {
        const pairs = cases.slice(0, cases.length - (cases.length % 2));
        return firstPassing(context, pairs, (test) => toNumber(test, context) !== 0);
      },
      { format: "own", least: 1 },
    ),
    SWITCH: define(
      "context plain lazy...",
      (context, value, cases) => firstPassing(context, cases, (test) => areEqual(value, plain(test), false)),
      { format: "own", least: 2 },
    ),
  };
}
