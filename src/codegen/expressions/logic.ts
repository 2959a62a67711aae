/** `\`, `Mod`, the logical operators, `Is` and the unary operators. */
import { cellToAsk } from "../../analysis/flow/declared-operands.ts";
import { canFailOrAct } from "../../analysis/flow/failures.ts";
import { keptType, typeOf } from "../../analysis/flow/type-of.ts";
import { Bit, isWithin, mayBe, scalarOf, typeWith } from "../../analysis/static-type.ts";
import { type Expression, type ExpressionOf, numberIn } from "../../analysis/tree.ts";
import type { Context } from "../context.ts";
import * as js from "../js.ts";
import { emitDivisor, isNumeric, onVariants } from "./arithmetic.ts";
import { emit, emitAs } from "./emit.ts";
import { inOrder } from "./order.ts";
import { convert, fromVariant, toVariant, type Value } from "./value.ts";

type Binary = ExpressionOf<"binary">;
type Logical = "and" | "or" | "xor" | "eqv" | "imp";
type Combine = (left: js.Expression, right: js.Expression) => js.Expression;

const ON_LONGS: Readonly<Record<Logical, Combine>> = {
  and: (left, right) => js.binary("&", left, right),
  or: (left, right) => js.binary("|", left, right),
  xor: (left, right) => js.binary("^", left, right),
  eqv: (left, right) => js.unary("~", js.binary("^", left, right)),
  imp: (left, right) => js.binary("|", js.unary("~", left), right),
};

const ON_BOOLEANS: Readonly<Record<Logical, Combine>> = {
  and: (left, right) => js.logical("&&", left, right),
  or: (left, right) => js.logical("||", left, right),
  xor: (left, right) => js.binary("!==", left, right),
  eqv: (left, right) => js.binary("===", left, right),
  imp: (left, right) => js.logical("||", js.not(left), right),
};

/** Basic evaluates both operands, so `&&` and `||` serve only where skipping the right one changes nothing. */
function onBooleans(context: Context, node: Binary, operator: Logical): js.Expression {
  const operands = [node.left, node.right].map((operand) => emitAs(context, operand, "Boolean"));
  const needsBoth = operator !== "xor" && operator !== "eqv" && canFailOrAct(node.right);
  return inOrder(context, [node.left, node.right], operands, ([left, right]) =>
    needsBoth ? context.helper(operator, left!, right!) : ON_BOOLEANS[operator](left!, right!),
  );
}

function onLongs(context: Context, node: Binary, operator: Logical | "\\" | "mod"): Value {
  const [left, right] = [node.left, node.right].map((operand) => emitAs(context, operand, "Long"));
  const divisor = numberIn(node.right);
  const isWholeDivisor = divisor !== undefined && Number.isInteger(divisor);
  const divides = operator === "\\" || operator === "mod";
  const operands = [left!, divides ? emitDivisor(context, right!, isWholeDivisor ? divisor : undefined) : right!];
  const combined = inOrder(context, [node.left, node.right], operands, ([a, b]) => {
    // `| 0` cuts a quotient, and turns a remainder of -0 into 0.
    return divides
      ? js.binary("|", js.binary(operator === "mod" ? "%" : "/", a!, b!), js.number(0))
      : ON_LONGS[operator](a!, b!);
  });
  const bits = operator === "mod" && isWholeDivisor && divisor !== 0 ? Math.log2(Math.abs(divisor)) : undefined;
  return { node: combined, type: typeOf(node), bits };
}

export function emitWholeOperator(context: Context, node: Binary, operator: Logical | "\\" | "mod"): Value {
  const type = typeOf(node);
  if (isWithin(type, Bit.Boolean)) return { node: onBooleans(context, node, operator as Logical), type };
  if (isWithin(type, Bit.Long) && !mayBe(typeOf(node.left), Bit.String) && !mayBe(typeOf(node.right), Bit.String)) {
    return onLongs(context, node, operator);
  }
  const helper = operator === "\\" ? "integerDivide" : operator === "mod" ? "modulo" : operator;
  const plain = operator === "\\" ? "plainIntegerDivide" : operator === "mod" ? "plainModulo" : helper;
  return onVariants(context, node, () => context.runtime(node.subtypeObserved ? helper : plain, helper), true);
}

export function emitIs(context: Context, node: Binary): Value {
  const [left, right] = [node.left, node.right].map((operand) => emitAs(context, operand, "Variant"));
  const areObjects = [node.left, node.right].map((operand) => isWithin(typeOf(operand), Bit.Object | Bit.Nothing));
  const isDirect = context.vba ? areObjects.every(Boolean) : areObjects.some(Boolean);
  return {
    node: isDirect ? js.binary("===", left!, right!) : context.dialectHelper("is", left!, right!),
    type: typeOf(node),
  };
}

function negated(context: Context, operand: Value): Value {
  if (!isNumeric(operand.type))
    return { node: context.helper("negate", toVariant(context, operand)), type: typeWith(Bit.Other) };
  return { node: js.unary("-", convert(context, operand, "Double")), type: typeWith(Bit.Double) };
}

function inverted(context: Context, operand: Value): Value {
  if (isWithin(operand.type, Bit.Boolean)) return { node: js.not(operand.node), type: operand.type };
  if (isNumeric(operand.type) && !mayBe(operand.type, Bit.Boolean)) {
    return { node: js.unary("~", convert(context, operand, "Long")), type: typeWith(Bit.Long) };
  }
  return { node: context.helper("not", toVariant(context, operand)), type: typeWith(Bit.Other) };
}

/** The negative of a declared True counts as 1 only until a Variant takes a copy of it, which is True again. */
export function asCopiedToVariant(expression: Expression): Expression {
  const isNegatedBoolean =
    expression.kind === "unary" && expression.operator === "-" && keptType(expression) === "Boolean";
  return isNegatedBoolean ? expression.operand : expression;
}

export function emitUnary(context: Context, node: ExpressionOf<"unary">): Value {
  const type = typeOf(node);
  if (node.operator === "-" && keptType(node) === "Boolean") {
    return { node: context.helper("negateBoolean", emitAs(context, node.operand, "Boolean")), type };
  }
  const result = (node.operator === "-" ? negated : inverted)(context, emit(context, node.operand));
  const [kept, cell] = [keptType(node), cellToAsk(node.operand)];
  if (kept) return { node: convert(context, result, kept), type };
  if (cell)
    return { node: context.helper("withTypeOf", context.binding(cell), toVariant(context, result, true)), type };
  return scalarOf(result.type) ? { node: result.node, type } : fromVariant(context, result.node, type);
}
