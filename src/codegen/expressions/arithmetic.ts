import { isDeclaredText } from "../../analysis/flow/declared-operands.ts";
import { PLAIN_NUMBER, typeOf } from "../../analysis/flow/type-of.ts";
import { Bit, isBareNumber, isWithin, mayBe, type StaticType } from "../../analysis/static-type.ts";
import type { Expression, ExpressionOf } from "../../analysis/tree.ts";
import type { Context } from "../context.ts";
import * as js from "../js.ts";
import { emitJoined } from "./concat.ts";
import { emit, emitAs } from "./emit.ts";
import { emitIs, emitWholeOperator } from "./logic.ts";
import { inOrder } from "./order.ts";
import { bitsOf, checked, convert, FINITE, fromVariant, isWhole, type Value } from "./value.ts";

type Binary = ExpressionOf<"binary">;
type Operator = "+" | "-" | "*" | "/" | "^";

const HELPERS = { "+": "add", "-": "subtract", "*": "multiply", "/": "divide" } as const;
const CURRENCY_METHODS = { "+": "plus", "-": "minus", "*": "times", "/": "over" } as const;
/** Adding a number of at most this many bits cannot take the largest Double any higher. */
const NEGLIGIBLE = 960;

export const isNumeric = (type: StaticType): boolean => isWithin(type, PLAIN_NUMBER | Bit.Date);

/** A bare number, which may still await its overflow check. */
function emitNumber(context: Context, expression: Expression): Value {
  const value = emit(context, expression);
  return isBareNumber(value.type) ? value : { node: convert(context, value, "Double"), type: { mask: Bit.Double } };
}

export function emitDivisor(context: Context, node: js.Expression, literal: number | undefined): js.Expression {
  return literal !== undefined && literal !== 0 ? node : context.helper("nonZero", node);
}

function resultBits(operator: Operator, left: Value, right: Value): number {
  const [a, b] = [bitsOf(left), bitsOf(right)];
  if (operator === "*") return a + b;
  if (operator === "/") return isWhole(right) || Math.abs(right.literal ?? 0) >= 1 ? a : Infinity;
  if (operator === "^") return right.literal === 2 ? a * 2 : Infinity;
  return Math.max(a, b) === FINITE && Math.min(a, b) <= NEGLIGIBLE ? FINITE : Math.max(a, b) + 1;
}

function onDoubles(context: Context, node: Binary, operator: Operator): Value {
  const [left, right] = [emitNumber(context, node.left), emitNumber(context, node.right)];
  // Dividing by an infinite number, or raising to one, can give a finite result.
  const operands = [
    operator === "^" ? checked(context, left) : left.node,
    operator === "^"
      ? checked(context, right)
      : operator === "/"
        ? emitDivisor(context, checked(context, right), right.literal)
        : right.node,
  ];
  const combined = inOrder(context, [node.left, node.right], operands, ([a, b]) =>
    operator === "^" ? context.helper("pow", a!, b!) : js.binary(operator, a!, b!),
  );
  const staysWhole = (operator === "+" || operator === "-") && isWhole(left) && isWhole(right);
  return { node: combined, type: typeOf(node), bits: resultBits(operator, left, right), isWhole: staysWhole };
}

/** A helper on two Variants. A declared String is refused as the right operand of all but `+`. */
export function onVariants(context: Context, node: Binary, callee: () => js.Expression, refusesText: boolean): Value {
  const operands = [node.left, node.right];
  const nodes = operands.map((operand) => emitAs(context, operand, "Variant"));
  const helper = refusesText && isDeclaredText(node.right) ? context.runtime("refuseDeclaredText") : callee();
  return fromVariant(
    context,
    inOrder(context, operands, nodes, (args) => js.call(helper, ...args)),
    typeOf(node),
  );
}

function emitArithmetic(context: Context, node: Binary, operator: Operator): Value {
  const [left, right, type] = [typeOf(node.left), typeOf(node.right), typeOf(node)];
  if (isNumeric(left) && isNumeric(right) && isBareNumber(type)) return onDoubles(context, node, operator);
  if (operator === "^") return onVariants(context, node, () => context.runtime("power"), true);
  if (operator === "+" && isWithin(type, Bit.String))
    return { node: emitJoined(context, [node.left, node.right]), type };
  if (isWithin(type, Bit.Currency) && !mayBe({ mask: left.mask | right.mask }, Bit.String)) {
    const operands = [node.left, node.right].map((operand) => emitAs(context, operand, "Currency"));
    return {
      node: inOrder(context, [node.left, node.right], operands, ([a, b]) =>
        js.method(a!, CURRENCY_METHODS[operator], b!),
      ),
      type,
    };
  }
  const helper = HELPERS[operator];
  if (node.vba) return onVariants(context, node, () => context.runtime(`${helper}Vba`, helper), false);
  const addsText = operator === "+" && isDeclaredText(node.right);
  return onVariants(context, node, () => context.runtime(addsText ? "addDeclaredText" : helper), !addsText);
}

export function emitBinary(context: Context, node: Binary): Value {
  const { operator } = node;
  if (operator === "is") return emitIs(context, node);
  if (operator === "+" || operator === "-" || operator === "*" || operator === "/" || operator === "^") {
    return emitArithmetic(context, node, operator);
  }
  return emitWholeOperator(context, node, operator);
}
