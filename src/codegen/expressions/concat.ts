import { concatGivesText, typeOf } from "../../analysis/flow/type-of.ts";
import { Bit, isWithin, WHOLE } from "../../analysis/static-type.ts";
import type { Expression, ExpressionOf } from "../../analysis/tree.ts";
import type { Context } from "../context.ts";
import * as js from "../js.ts";
import { emit } from "./emit.ts";
import { inOrder, lastDisturbing } from "./order.ts";
import { convert, isWhole, bitsOf, toVariant } from "./value.ts";

const MAXIMUM_EXACT_BITS = 53;

/** Gives the text, or a whole number, which JavaScript writes as Basic does. */
function emitPart(context: Context, part: Expression): { node: js.Expression; isText: boolean } {
  if (part.kind === "concat") return { node: emitText(context, part), isText: true };
  const value = emit(context, part);
  const isPlain = isWithin(value.type, WHOLE | Bit.Double) && isWhole(value) && bitsOf(value) < MAXIMUM_EXACT_BITS;
  return isPlain ? { node: value.node, isText: false } : { node: convert(context, value, "String"), isText: true };
}

function asTemplate(nodes: readonly js.Expression[]): js.Expression {
  const texts = [""];
  const values: js.Expression[] = [];
  for (const node of nodes) {
    if (node.type === "StringLiteral") texts[texts.length - 1] += node.value;
    else texts[values.push(node)] = "";
  }
  return values.length === 0 ? js.string(texts[0]!) : js.template(texts, values);
}

/** The parts as one string. Null among them is an error, as it would be when the result is used as text. */
export function emitJoined(context: Context, parts: readonly Expression[]): js.Expression {
  const emitted = parts.map((part) => emitPart(context, part));
  const nodes = emitted.map(({ node }) => node);
  // Only the first operator has a variable on its left; the later ones have the text so far.
  return inOrder(context, parts.slice(0, 2), nodes, (ordered) => {
    const isPair = ordered.length === 2 && emitted.every(({ isText }) => isText);
    return isPair ? js.binary("+", ordered[0]!, ordered[1]!) : asTemplate(ordered);
  });
}

export function emitText(context: Context, expression: Expression): js.Expression {
  if (expression.kind === "concat") return emitJoined(context, expression.parts);
  return convert(context, emit(context, expression), "String");
}

export function emitConcat(context: Context, node: ExpressionOf<"concat">): js.Expression {
  const { parts } = node;
  if (concatGivesText(node) && isWithin(typeOf(node), Bit.String)) return emitJoined(context, parts);
  // The first part comes out as it went in, subtype and all, if the rest are Empty.
  const keepsFirst = !concatGivesText(node);
  const nodes = parts.map((part, position) => toVariant(context, emit(context, part), keepsFirst && position === 0));
  return inOrder(context, parts.slice(0, 2), nodes, (ordered) => context.helper("concat", ...ordered));
}

/** `s & …`, for `s += …`. Undefined if the value is anything else. */
export function appendedParts(
  context: Context,
  target: Expression,
  value: Expression,
): readonly Expression[] | undefined {
  const [first, ...rest] = value.kind === "concat" ? value.parts : [];
  const startsWithTarget =
    first?.kind === "variable" && target.kind === "variable" && first.variable === target.variable;
  return startsWithTarget && lastDisturbing(context, [first, rest[0]!]) < 0 ? rest : undefined;
}
