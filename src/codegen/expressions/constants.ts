import { typeOfConstant } from "../../analysis/flow/type-of.ts";
import type { ConstantValue, Expression, ExpressionOf } from "../../analysis/tree.ts";
import { noted } from "../comments.ts";
import type { Context } from "../context.ts";
import * as js from "../js.ts";
import { identifierFrom } from "../names.ts";
import type { Value } from "./value.ts";

export function literal(context: Context, constant: ConstantValue): js.Expression {
  switch (constant.type) {
    case "String":
      return js.string(constant.value);
    case "Boolean":
      return js.boolean(constant.value);
    case "Currency":
      return context.helper("currency", js.string(constant.digits));
    case "Single":
      return js.number(Math.fround(constant.value));
    case "Empty":
      return js.empty();
    case "Nothing":
      return js.nothing();
    case "Null":
    case "Missing":
      return context.runtime(constant.type);
    default:
      return js.number(constant.value);
  }
}

/** Whether JavaScript, given the expression as it was written, computes the very number that was folded. */
function computesAlike(expression: Expression, depth: number): boolean {
  if (expression.kind !== "constant" || /^(Currency|Single)$/.test(expression.constant.type) || depth > 8) return false;
  const { origin, constant } = expression;
  if (typeof origin !== "object" || !("operator" in origin)) return true;
  return constant.value !== 0 && computesAlike(origin.left, depth + 1) && computesAlike(origin.right, depth + 1);
}

/** A folded value keeps the names and operators that it was written with, where it can. */
function asWritten(context: Context, expression: ExpressionOf<"constant">): js.Expression {
  const { origin, constant } = expression;
  if (origin === undefined) return literal(context, constant);
  if (typeof origin === "string")
    return noted(literal(context, constant), origin.split(".").map(identifierFrom).join("."));
  if ("operator" in origin) {
    if (!computesAlike(expression, 0)) return literal(context, constant);
    const [left, right] = [origin.left, origin.right].map((side) =>
      asWritten(context, side as ExpressionOf<"constant">),
    );
    return js.binary(origin.operator, left!, right!);
  }
  if (context.module.declares(origin)) return context.symbol(origin);
  return constant.type === "String"
    ? literal(context, constant)
    : noted(literal(context, constant), identifierFrom(origin.name));
}

export function emitConstant(context: Context, expression: ExpressionOf<"constant">): Value {
  const { constant } = expression;
  const value = { node: asWritten(context, expression), type: typeOfConstant(constant) };
  if (typeof constant.value !== "number" || constant.type === "Currency") return value;
  const number = constant.type === "Single" ? Math.fround(constant.value) : constant.value;
  return {
    ...value,
    literal: number,
    isWhole: Number.isInteger(number),
    bits: Math.max(0, Math.log2(Math.abs(number))),
  };
}
