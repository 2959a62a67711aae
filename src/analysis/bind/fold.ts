/** Constant expressions, which LibreOffice computes by other rules than it uses at run time. */
import type { Message } from "../../diagnostics/diagnostic.ts";
import type { BinaryOperator, ComparisonOperator } from "../../grammar/syntax.ts";
import { analysisMessages } from "../messages.ts";
import type { ConstantValue } from "../tree.ts";

/** Undefined where the operands are left to run time. */
export type Folded = ConstantValue | Message | undefined;

/** A folded number takes the smallest type that holds it. */
export function narrowest(value: number): ConstantValue {
  if ((value | 0) !== value) return { type: "Double", value };
  return { type: (value << 16) >> 16 === value ? "Integer" : "Long", value: value | 0 };
}

const COMPARISONS: Readonly<Record<ComparisonOperator, <Value>(left: Value, right: Value) => boolean>> = {
  "=": (left, right) => left === right,
  "<>": (left, right) => left !== right,
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
};

export function isComparison(operator: BinaryOperator): operator is ComparisonOperator {
  return operator in COMPARISONS;
}

type NumberOperators = Partial<Record<BinaryOperator, (left: number, right: number) => number>>;

const ON_DOUBLES: NumberOperators = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "^": (left, right) => left ** right,
};

const ON_LONGS: NumberOperators = {
  "\\": (left, right) => Math.trunc(left / right),
  mod: (left, right) => left % right,
  and: (left, right) => left & right,
  or: (left, right) => left | right,
  xor: (left, right) => left ^ right,
  eqv: (left, right) => ~(left ^ right),
  imp: (left, right) => ~left | right,
};

function numberOf({ value }: ConstantValue): number | undefined {
  return typeof value === "boolean" ? -Number(value) : typeof value === "number" ? value : undefined;
}

function foldLongs(operator: BinaryOperator, left: number, right: number): Folded {
  const divides = operator === "\\" || operator === "mod";
  const whole = (value: number): number => Math.trunc(divides ? value + Math.sign(value) / 2 : value);
  const operands = [whole(left), whole(right)] as const;
  if (operands.some((operand) => (operand | 0) !== operand)) return analysisMessages.constantOverflow();
  if (divides && operands[1] === 0) return analysisMessages.divisionByZero();
  return narrowest(ON_LONGS[operator]!(...operands));
}

export function foldBinary(operator: BinaryOperator, left: ConstantValue, right: ConstantValue): Folded {
  if (left.type === "String" && right.type === "String") {
    if (operator === "&" || operator === "+") return { type: "String", value: left.value + right.value };
    return isComparison(operator)
      ? { type: "Boolean", value: COMPARISONS[operator](left.value, right.value) }
      : undefined;
  }
  const [a, b] = [numberOf(left), numberOf(right)];
  if (a === undefined || b === undefined) return undefined;
  if (isComparison(operator)) return { type: "Boolean", value: COMPARISONS[operator](a, b) };
  if (operator in ON_LONGS) return foldLongs(operator, a, b);
  if (operator === "/" && b === 0) return analysisMessages.divisionByZero();
  const value = ON_DOUBLES[operator]?.(a, b);
  if (value === undefined) return undefined;
  return Number.isFinite(value) ? narrowest(value) : analysisMessages.constantOverflow();
}

export function foldUnary(operator: "-" | "not", operand: ConstantValue): Folded {
  const value = numberOf(operand);
  if (value === undefined) return undefined;
  if (operator === "-") return narrowest(-value);
  return Math.abs(Math.trunc(value) + 0.5) < 2 ** 31 ? narrowest(~value) : analysisMessages.constantOverflow();
}
