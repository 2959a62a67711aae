import type { Span } from "../../diagnostics/diagnostic.ts";
import type * as syntax from "../../grammar/syntax.ts";
import { ErrorCode } from "../../runtime/values/errors.ts";
import { analysisMessages } from "../messages.ts";
import { type Expression, isPlace, type Place, reference, type Statement } from "../tree.ts";
import { bindBuiltInAssignment, runtimeCall } from "./built-ins.ts";
import { bindCall } from "./calls.ts";
import { bindExpression, newObject } from "./expressions.ts";
import type { Meaning } from "./lookup.ts";
import { apply, indexed, meaningOf, resultNamed, useVariable, valueOf } from "./references.ts";
import type { Scope } from "./scope.ts";

export const evaluate = (expression: Expression, span: Span): Statement => ({ kind: "evaluate", expression, span });

interface Target {
  readonly meaning: Meaning;
  /** What stands before the brackets, if there are any. */
  readonly head: syntax.Expression;
  readonly args: readonly syntax.Argument[];
}

function split(scope: Scope, node: syntax.Expression): Target {
  const head = node.kind === "apply" ? node.target : node;
  return { meaning: meaningOf(scope, head), head, args: node.kind === "apply" ? node.args : [] };
}

function placeOf(scope: Scope, { meaning, head, args }: Target, span: Span): Expression {
  const result = resultNamed(scope, meaning, head);
  if (result) return indexed(scope, reference(result, head), args, span);
  if (meaning.kind === "variable") return indexed(scope, useVariable(scope, meaning, head), args, span);
  return args.length > 0 ? apply(scope, meaning, head, args, span) : valueOf(scope, meaning, head);
}

/** For a counter, or the target of `Input` or `ReDim`. Anything but a place has been reported. */
export function bindPlace(scope: Scope, node: syntax.Expression): Place | Expression {
  const target = split(scope, node);
  if (target.meaning.kind === "builtIn") {
    return scope.failure(
      node,
      ErrorCode.InvalidCall,
      analysisMessages.assignmentToBuiltIn(target.meaning.builtIn.name),
    );
  }
  const place = placeOf(scope, target, node);
  if (!isPlace(place) && place.kind !== "failure") scope.report(node, analysisMessages.notAssignable());
  return place;
}

export function assign(target: Expression, value: Expression, span: Span): Statement {
  return isPlace(target) ? { kind: "assign", target, value, span } : evaluate(target, span);
}

/** `Mid(text, start[, length]) = value`, or the call with the value as its fourth argument. */
export function bindMid(scope: Scope, args: readonly syntax.Argument[], value: Expression, span: Span): Statement {
  const [subject, start, length] = args.map((argument) => argument.value);
  if (!subject || !start || args.length > 3) {
    return evaluate(
      scope.failure(span, ErrorCode.InvalidCall, analysisMessages.wrongArgumentCount("Mid", args.length)),
      span,
    );
  }
  const target = bindExpression(scope, subject);
  const replaced = runtimeCall(
    scope,
    "replaceMid",
    "String",
    span,
    [target, "String"],
    [bindExpression(scope, start), "Long"],
    [length && bindExpression(scope, length), "Long"],
    [value, "String"],
  );
  return isPlace(target) ? assign(target, replaced, span) : evaluate(replaced, span);
}

function bindSet(scope: Scope, target: Place, value: Expression, span: Span): Statement {
  if (target.kind === "variable") {
    const { name, storedAs, declared, isArray } = target.variable;
    if (storedAs !== "Object" && storedAs !== "Variant")
      scope.report(span, analysisMessages.setOfValue(name, storedAs));
    // In VBA, a variable that was declared As New is never Nothing.
    const isNothing = value.kind === "constant" && value.constant.type === "Nothing";
    if (isNothing && declared.isNew && !isArray && scope.module.options.vba) {
      return assign(target, newObject(scope, declared, span), span);
    }
  }
  return { kind: "assign", target, value, isSet: true, span };
}

/** VBA's `Err` stands for its number, and an array of Byte takes text. */
function letValue(scope: Scope, place: Place, value: Expression): Expression {
  if (value.kind === "runtimeCall" && value.callee.name === "ErrObject")
    return runtimeCall(scope, "toLong", "Long", value.span, [value, "Variant"]);
  const takesBytes = place.kind === "variable" && place.variable.hasBrackets && place.variable.declared.name === "Byte";
  return takesBytes ? runtimeCall(scope, "toByteArray", "Variant", value.span, [value, "Variant"]) : value;
}

export function bindAssignment(scope: Scope, node: syntax.StatementOf<"assign">): Statement {
  const target = split(scope, node.target);
  const { meaning, head, args } = target;
  if (meaning.kind === "builtIn") {
    const value = bindExpression(scope, node.value);
    if (meaning.builtIn.name === "Mid") return bindMid(scope, args, value, node);
    return evaluate(bindBuiltInAssignment(scope, meaning.builtIn, args, value, node), node);
  }
  if (meaning.kind === "property" && !resultNamed(scope, meaning, head)) {
    const writer = node.mode === "set" ? (meaning.set ?? meaning.let) : (meaning.let ?? meaning.set);
    if (writer && (args.length === 0 || writer.parameters.length > 1)) {
      return evaluate(bindCall(scope, writer, args, node, bindExpression(scope, node.value)), node);
    }
  }

  const place = placeOf(scope, target, node.target);
  const value = bindExpression(scope, node.value);
  if (!isPlace(place)) {
    if (meaning.kind === "constant") scope.report(node.target, analysisMessages.assignmentToConstant(meaning.name));
    else if (place.kind === "constant" && meaning.kind === "value") {
      const name = scope.module.source.source.slice(head.start, head.end);
      return evaluate(
        scope.failure(head, ErrorCode.ReadOnlyProperty, analysisMessages.assignmentToBuiltIn(name)),
        node,
      );
    }
    // LibreOffice calls a function that is assigned to from outside, and drops the value.
    return evaluate(place, node);
  }
  if (node.mode === "set") return bindSet(scope, place, value, node);
  if (node.mode === "let") return assign(place, letValue(scope, place, value), node);
  const exportName = node.mode === "lset" ? "lSet" : "rSet";
  return assign(place, runtimeCall(scope, exportName, "String", node, [place, "Variant"], [value, "Variant"]), node);
}
