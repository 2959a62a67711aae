/** Elements, fields and late-bound members. */
import { isLateReference } from "../../analysis/flow/arguments.ts";
import { asElement, fieldOf, typeOf } from "../../analysis/flow/type-of.ts";
import { arrayShapeOf, Bit, isBareNumber, mayBe } from "../../analysis/static-type.ts";
import { type Expression, type ExpressionOf, mayBeMissing, type Place } from "../../analysis/tree.ts";
import type { Context } from "../context.ts";
import * as js from "../js.ts";
import { emit, emitAs, emitForHeap } from "./emit.ts";
import { emitLateAccess } from "../module/shortcuts.ts";
import { emitVariantRef } from "./refs.ts";
import { bitsOf, convert, isWhole } from "./value.ts";

/** The sum of two Longs needs no check of its own: if it overflows, the array refuses it. */
export function emitSubscript(context: Context, index: Expression): js.Expression {
  const value = emit(context, index);
  return isBareNumber(value.type) && isWhole(value) && bitsOf(value) <= 32
    ? value.node
    : convert(context, value, "Long");
}

/** `array.get(i)`, `array.set2(i, j, value)` and so on, for an array whose element type is known. */
export function elementAccess(
  context: Context,
  action: "get" | "set",
  { target, indexes }: ExpressionOf<"index">,
  value?: () => js.Expression,
): js.Call {
  const array = emit(context, target).node;
  const nodes = indexes.map((index) => emitSubscript(context, index));
  const stored = value ? [value()] : [];
  if (nodes.length === 3) return context.helper(`${action}3`, array, ...nodes, ...stored);
  const suffix = nodes.length === 1 ? "" : nodes.length === 2 ? "2" : "At";
  return js.method(array, action + suffix, ...(suffix === "At" ? [js.array(nodes)] : nodes), ...stored);
}

/** `item(target, i)` or `setItemAt(target, [i, j], value)`, for anything that takes indexes. */
export function itemAccess(
  context: Context,
  helper: "item" | "setItem",
  target: js.Expression,
  indexes: readonly Expression[],
  ...value: js.Expression[]
): js.Call {
  const nodes = indexes.map((index) => emitAs(context, index, "Variant"));
  if (nodes.length === 2) return context.helper(`${helper}2`, target, ...nodes, ...value);
  if (nodes.length !== 1) return context.helper(`${helper}At`, target, js.array(nodes), ...value);
  const isPlain = helper === "item" && !context.program.heapSubtypeObserved;
  return js.call(context.runtime(isPlain ? "plainItem" : helper, helper), target, ...nodes, ...value);
}

export function emitIndex(context: Context, node: ExpressionOf<"index">): js.Expression {
  const type = typeOf(node.target);
  if (arrayShapeOf(type)) return context.at(node.span, elementAccess(context, "get", node));
  const target = emit(context, node.target).node;
  return mayBe(type, Bit.Array | Bit.Object)
    ? context.at(node.span, itemAccess(context, "item", target, node.indexes))
    : target;
}

export function fieldAccess(context: Context, node: ExpressionOf<"member">): js.Expression {
  return js.member(emit(context, node.object).node, context.module.propertyOf(fieldOf(node)!));
}

/** The object whose member is assigned. A struct within a struct is changed in place, not in a copy. */
export function emitOwner(context: Context, object: Expression): js.Expression {
  if (!context.program.usesUno || object.kind !== "member" || object.args || fieldOf(object))
    return emitAs(context, object, "Variant");
  return context.helper("getInPlace", emitOwner(context, object.object), js.string(object.name));
}

function emitLateCall(context: Context, node: ExpressionOf<"member">): js.Expression {
  const object = emitAs(context, node.object, "Variant");
  if (!node.args) return emitLateAccess(context, "get", object, node.name, []);
  let isPlain = true;
  const args = node.args.map((argument, position) => {
    const isReference = isLateReference(context.program, node, position);
    if (isReference || argument.name !== undefined) isPlain = false;
    const value = isReference ? emitVariantRef(context, argument.value as Place) : emitForHeap(context, argument.value);
    return argument.name === undefined ? value : context.helper("named", js.string(argument.name), value);
  });
  if (!isPlain || node.args.some(({ value }) => mayBeMissing(value))) {
    return context.helper(isPlain ? "call" : "callWith", object, js.string(node.name), ...args);
  }
  return emitLateAccess(context, "call", object, node.name, args);
}

export function emitMember(context: Context, node: ExpressionOf<"member">): js.Expression {
  const field = fieldOf(node);
  if (!field) return context.at(node.span, emitLateCall(context, node));
  const element = asElement(node);
  return element ? emitIndex(context, element) : fieldAccess(context, node);
}
