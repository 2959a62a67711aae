import { isPassedByReference } from "../../analysis/flow/arguments.ts";
import { declaredness, declaredScalar } from "../../analysis/flow/declared-operands.ts";
import { canFailOrAct } from "../../analysis/flow/failures.ts";
import { typeOf } from "../../analysis/flow/type-of.ts";
import { ANY } from "../../analysis/static-type.ts";
import type { Parameter } from "../../analysis/symbols.ts";
import {
  type Expression,
  type ExpressionOf,
  isMissing,
  isOmittable,
  isPlace,
  type RuntimeArgument,
  type RuntimeFunction,
} from "../../analysis/tree.ts";
import type { Context } from "../context.ts";
import * as js from "../js.ts";
import { emit, emitAs, emitForHeap, emitHandedOn } from "./emit.ts";
import { inOrder } from "./order.ts";
import { asCopiedToVariant } from "./logic.ts";
import { emitRef, emitVariantRef } from "./refs.ts";
import { convert, toHeld, toVariant, typeCode } from "./value.ts";

function emitPassedValue(context: Context, parameter: Parameter, argument: Expression): js.Expression {
  const { storedAs } = parameter;
  if (parameter.elementsWritten && argument.kind === "list") {
    const refs = argument.items.map((item) =>
      isPlace(item) ? emitVariantRef(context, item) : context.helper("cell", emitForHeap(context, item)),
    );
    return context.helper("refArray", js.array(refs));
  }
  if (storedAs === "String" && argument.kind === "concat") return emitAs(context, argument, "String");
  const passed = storedAs === "Variant" && parameter.byValue ? asCopiedToVariant(argument) : argument;
  return emitHandedOn(context, passed, (value) =>
    storedAs === "Variant"
      ? toHeld(context, value, parameter.type, parameter.subtypeObserved)
      : convert(context, value, storedAs),
  );
}

function emitArgument(context: Context, parameter: Parameter, argument: Expression): js.Expression {
  if (!parameter.isCell) return emitPassedValue(context, parameter, argument);
  if (isPassedByReference(parameter, argument))
    return emitRef(context, argument, parameter.storedAs, parameter.subtypeObserved);
  // The result of a typed function keeps its type, as a variable would.
  const type = declaredScalar(argument);
  if (type && parameter.storedAs === "Variant" && !parameter.byValue) {
    return context.helper(
      "variantRef",
      context.helper("cell", emitAs(context, argument, type)),
      typeCode(context, type),
    );
  }
  return context.helper("cell", emitPassedValue(context, parameter, argument));
}

export function emitCall(context: Context, { procedure, args, ignored, span }: ExpressionOf<"call">): js.Expression {
  const callee = procedure.module.isClass
    ? js.member(js.self(), context.module.propertyOf(procedure))
    : context.symbol(procedure);
  context.module.at(span, callee, procedure.name);
  const nodes = [
    ...args.map((argument, position) => emitArgument(context, procedure.parameters[position]!, argument)),
    ...ignored.map((argument) => emitAs(context, argument, "Variant")),
  ];
  return inOrder(context, [...args, ...ignored], nodes, (ordered) => context.at(span, js.call(callee, ...ordered)));
}

function emitRuntimeArgument(
  context: Context,
  callee: RuntimeFunction,
  { value, type }: RuntimeArgument,
): js.Expression {
  if (!value) return js.empty();
  if (isOmittable(value) && type !== "Ref" && !callee.acceptsMissing && !callee.passesArguments) {
    const given = emitHandedOn(context, value, (emitted) => toVariant(context, emitted, callee.observesSubtype));
    const read = { node: context.helper("missingAsError", given), type: ANY };
    return type === "Variant" ? read.node : convert(context, read, type);
  }
  if (type !== "Variant" && type !== "Ref") {
    if (isMissing(value)) return js.empty();
    return emitAs(context, value, type);
  }
  if (type === "Ref" && isPlace(value)) return emitVariantRef(context, value);
  const observed =
    callee.observesSubtype === true || (callee.passesArguments === true && context.program.heapSubtypeObserved);
  const variant = emitHandedOn(context, value, (emitted) => toVariant(context, emitted, observed));
  return type === "Ref" ? context.helper("cell", variant) : variant;
}

/** Leaves off the optional arguments at the end, and marks the Variants among them as `Missing`. */
function givenArguments(context: Context, { callee, args }: ExpressionOf<"runtimeCall">): js.Expression[] {
  const given = args.findLastIndex(({ value }) => value !== undefined) + 1;
  const length = Math.max(given, args.findLastIndex(({ type }) => type === "Variant" || type === "Ref") + 1);
  return args.slice(0, length).map((argument, position) => {
    const isLeftOut = position >= given && (argument.type === "Variant" || argument.type === "Ref");
    return isLeftOut ? context.runtime("Missing") : emitRuntimeArgument(context, callee, argument);
  });
}

/** `IIf` evaluates both values, so it is a `?:` only where skipping one changes nothing. */
function emitChoice(context: Context, node: ExpressionOf<"runtimeCall">): js.Expression {
  const [condition, ...choices] = node.args.map(({ value }) => value!);
  const test = emitAs(context, condition!, "Boolean");
  const [then, otherwise] = choices.map((choice) =>
    toHeld(context, emit(context, choice), typeOf(node), context.program.heapSubtypeObserved),
  );
  return choices.some(canFailOrAct)
    ? context.helper("IIf", test, then!, otherwise!)
    : js.conditional(test, then!, otherwise!);
}

export function emitRuntimeCall(context: Context, node: ExpressionOf<"runtimeCall">): js.Expression {
  const { callee, args, span } = node;
  const first = args[0]?.value;
  if (callee.name === "IsMissing" && first?.kind === "variable" && isOmittable(first)) {
    return js.binary("===", context.variable(first.variable, first.span), context.runtime("Missing"));
  }
  if (callee.name === "IIf" && typeOf(node).mask !== ANY.mask) return emitChoice(context, node);
  const nodes = givenArguments(context, node);
  if (callee.name === "input") {
    const isDeclared = declaredness(args[1]!.value!);
    nodes.push(
      typeof isDeclared === "boolean"
        ? js.boolean(isDeclared)
        : context.helper("isDeclared", context.binding(isDeclared)),
    );
  }
  const isVariant = callee.exportName.startsWith(callee.name);
  const name = context.runtime(
    callee.exportName,
    isVariant && /Vba$/.test(callee.exportName) ? callee.name : undefined,
    callee.uno ? "/uno" : "",
  );
  return context.at(span, js.call(name, ...nodes));
}
