import { typeOf } from "../../analysis/flow/type-of.ts";
import { Bit, type DeclaredName, isWithin, mayBe } from "../../analysis/static-type.ts";
import { type Expression, type ExpressionOf, isMissing, isOmittable, mayBeMissing } from "../../analysis/tree.ts";
import type { Context } from "../context.ts";
import * as js from "../js.ts";
import { emitBinary } from "./arithmetic.ts";
import { emitCall, emitRuntimeCall } from "./calls.ts";
import { emitComparison } from "./comparisons.ts";
import { emitConcat, emitText } from "./concat.ts";
import { emitConstant } from "./constants.ts";
import { emitNewArray, emitNewObject } from "./creation.ts";
import { emitUnary } from "./logic.ts";
import { emitIndex, emitMember } from "./members.ts";
import { convert, toHeld, toVariant, type Value } from "./value.ts";

/** The general helpers know `Missing`; code for a narrower type must first rule it out. */
function emitVariable(context: Context, expression: ExpressionOf<"variable">): js.Expression {
  const node = context.variable(expression.variable, expression.span);
  const isChecked = !isOmittable(expression) || !mayBe(typeOf(expression), Bit.Other);
  return mayBeMissing(expression) && isChecked ? context.helper("present", node) : node;
}

function emitFailure(context: Context, { number, detail, hint }: ExpressionOf<"failure">): js.Expression {
  return context.helper(
    "raise",
    js.number(number),
    detail === undefined ? js.empty() : js.string(detail),
    js.string(hint),
  );
}

function emitNode(context: Context, expression: Expression): js.Expression | Value {
  switch (expression.kind) {
    case "constant":
      return emitConstant(context, expression);
    case "variable":
      return emitVariable(context, expression);
    case "call": {
      const call = emitCall(context, expression);
      return expression.procedure.result ? call : js.sequence([call, context.runtime("Void")]);
    }
    case "runtimeCall":
      return emitRuntimeCall(context, expression);
    case "runtimeValue":
      return context.runtime(expression.exportName);
    case "options":
      return js.object(
        expression.entries.map(([key, { value, type }]) => [key, emitAs(context, value!, type as DeclaredName)]),
      );
    case "index":
      return emitIndex(context, expression);
    case "member":
      return emitMember(context, expression);
    case "unary":
      return emitUnary(context, expression);
    case "binary":
      return emitBinary(context, expression);
    case "comparison":
      return emitComparison(context, expression);
    case "concat":
      return emitConcat(context, expression);
    case "anyOf":
      return expression.tests
        .map((test) => emitCondition(context, test))
        .reduce((left, right) => js.logical("||", left, right));
    case "conditional": {
      const branch = (value: Expression): js.Expression =>
        toHeld(context, emit(context, value), typeOf(expression), true);
      return js.conditional(
        emitCondition(context, expression.test),
        branch(expression.then),
        branch(expression.otherwise),
      );
    }
    case "list":
      return context.helper("arrayOf", js.array(expression.items.map((item) => emitForHeap(context, item))));
    case "newArray":
      return emitNewArray(context, expression);
    case "newObject":
      return emitNewObject(context, expression.of);
    case "byValue":
      return emit(context, expression.value);
    case "self":
      return js.self();
    case "module": {
      const module = context.symbol(expression.module);
      return expression.module.isClass ? context.helper("defaultInstance", module) : module;
    }
    case "failure":
      return emitFailure(context, expression);
  }
}

export function emit(context: Context, expression: Expression): Value {
  const emitted = emitNode(context, expression);
  return "node" in emitted ? emitted : { node: emitted, type: typeOf(expression) };
}

export function emitAs(context: Context, expression: Expression, target: DeclaredName): js.Expression {
  if (target === "String") return emitText(context, expression);
  const value = emit(context, expression);
  return target === "Variant" ? toVariant(context, value) : convert(context, value, target);
}

export function emitCondition(context: Context, expression: Expression): js.Expression {
  const type = typeOf(expression);
  if (!context.vba || !mayBe(type, Bit.Null)) return emitAs(context, expression, "Boolean");
  const { node } = emit(context, expression);
  return isWithin(type, Bit.Boolean | Bit.Null)
    ? js.binary("===", node, js.boolean(true))
    : context.helper("toConditionVba", node);
}

/** An argument, converted by `conversion` unless it is `Missing`, which is handed on as it is. */
export function emitHandedOn(
  context: Context,
  expression: Expression,
  conversion: (value: Value) => js.Expression,
): js.Expression {
  if (isMissing(expression)) return context.runtime("Missing");
  if (expression.kind !== "variable" || !isOmittable(expression)) return conversion(emit(context, expression));
  const read = (): js.Expression => context.variable(expression.variable, expression.span);
  const node = read();
  const converted = conversion({ node, type: typeOf(expression) });
  if (converted === node) return node;
  return js.conditional(js.binary("===", read(), context.runtime("Missing")), context.runtime("Missing"), converted);
}

/** A Variant for an element, a field or a late-bound call. */
export function emitForHeap(context: Context, expression: Expression): js.Expression {
  return emitHandedOn(context, expression, (value) => toVariant(context, value, context.program.heapSubtypeObserved));
}
