/** Hands a function its arguments in the form that its signature asks for. */
import { ensure, FormulaError } from "../errors.ts";
import type { FunctionDefinition, Parameter, ParameterKind } from "../functions/definition.ts";
import type { Node } from "../syntax/tree.ts";
import { truncate } from "../values/arithmetic.ts";
import { isGrid, plain, toGrid, toNumber, toRange, toText } from "../values/convert.ts";
import type { Argument, Grid, Scalar, Value } from "../values/value.ts";
import type { Evaluation } from "./evaluation.ts";
import { caught, elementOf, finite, mapElements } from "./operators.ts";

type Given = Argument | (() => Argument);

const LARGEST_INTEGER = 2 ** 31;

function isScalarKind(kind: ParameterKind): boolean {
  return !(
    kind === "any" ||
    kind === "grid" ||
    kind === "range" ||
    kind === "matrix" ||
    kind === "array" ||
    kind === "lazy"
  );
}

function convert(given: Given, { kind, skipsEmpty }: Parameter, evaluation: Evaluation): unknown {
  if (given === undefined && skipsEmpty) return undefined;
  const scalar = (given ?? null) as Scalar;
  switch (kind) {
    case "number":
      return toNumber(scalar, evaluation);
    case "integer":
    case "date": {
      const number = toNumber(scalar, evaluation);
      ensure(Math.abs(number) < LARGEST_INTEGER);
      return truncate(number) + (kind === "date" ? evaluation.settings.nullDate : 0);
    }
    case "logical":
      return toNumber(scalar, evaluation) !== 0;
    case "text":
      return toText(scalar, evaluation.locale);
    case "plain":
      return plain(scalar);
    case "scalar":
      return scalar;
    case "grid":
    case "matrix":
      return toGrid(given as Argument);
    case "range":
      return toRange(given as Argument);
    default:
      return given;
  }
}

function run(definition: FunctionDefinition, given: readonly Given[], evaluation: Evaluation): Value {
  try {
    const args: unknown[] = definition.takesContext ? [evaluation] : [];
    definition.parameters.forEach((parameter, index) => {
      if (parameter.isRepeated) args.push(given.slice(index).map((each) => convert(each, parameter, evaluation)));
      else args.push(index < given.length ? convert(given[index], parameter, evaluation) : undefined);
    });
    const result = definition.run(...args);
    return typeof result === "number" ? finite(result) : typeof result === "boolean" ? Number(result) : result;
  } catch (thrown) {
    return caught(thrown);
  }
}

function evaluateArgument(node: Node, kind: ParameterKind, evaluation: Evaluation): Given {
  if (kind === "lazy") return () => evaluation.evaluate(node);
  if (kind === "matrix" || kind === "array") return evaluation.evaluateAsArray(node);
  const value = evaluation.evaluate(node);
  if (value === undefined || !isScalarKind(kind)) return value;
  return kind === "text" ? evaluation.textOperand(value) : evaluation.operand(value);
}

export function callFunction(definition: FunctionDefinition, nodes: readonly Node[], evaluation: Evaluation): Value {
  const { parameters, format } = definition;
  const kindAt = (index: number): ParameterKind => (parameters[index] ?? parameters.at(-1)!).kind;
  const given = nodes.map((node, index) => evaluateArgument(node, kindAt(index), evaluation));
  const isSpread = (value: Given, index: number): boolean => isScalarKind(kindAt(index)) && isGrid(value as Argument);
  let result: Value;
  if (given.some(isSpread)) {
    result = mapElements(given.filter(isSpread) as Grid[], (row, column) => {
      const elements = given.map((each, index) =>
        isSpread(each, index) ? elementOf(each as Grid, row, column) : each,
      );
      const element = run(definition, elements, evaluation);
      return isGrid(element) ? element.at(0, 0) : evaluation.scalar(element);
    });
  } else result = run(definition, given, evaluation);
  if (format !== "own" || result instanceof FormulaError) evaluation.format = format === "own" ? undefined : format;
  return result;
}
