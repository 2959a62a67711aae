/** `Dim`, `ReDim` and `Erase`, which become assignments of new arrays and objects. */
import type { Span } from "../../diagnostics/diagnostic.ts";
import type * as syntax from "../../grammar/syntax.ts";
import { declarationOf } from "../declaration-of.ts";
import { type DeclaredType, VARIANT, type Variable } from "../symbols.ts";
import { constant, type Expression, isPlace, numberIn, reference, type Statement } from "../tree.ts";
import { assign, bindPlace, evaluate } from "./assignments.ts";
import { runtimeCall } from "./built-ins.ts";
import { declareVariable } from "./declare.ts";
import { resolveType, typeOfDeclaration } from "./declared-types.ts";
import { bindConstant, bindExpression, newObject } from "./expressions.ts";
import { narrowest } from "./fold.ts";
import { lookUp } from "./lookup.ts";
import type { Scope } from "./scope.ts";

/** Under `Option Base 1` a plain module moves the upper bound too, and so keeps the number of elements. */
function bindBounds(scope: Scope, written: readonly syntax.Bounds[], span: Span): Expression[] {
  const { base, compatible } = scope.module.options;
  return written.flatMap(({ lower, upper }) => {
    if (lower) return [bindExpression(scope, lower), bindExpression(scope, upper)];
    const start = constant(narrowest(base), span);
    const end = bindExpression(scope, upper);
    if (base === 0 || compatible) return [start, end];
    const known = numberIn(end);
    const moved: Expression = { kind: "binary", operator: "+", left: start, right: end, vba: false, span };
    return [start, known === undefined ? moved : constant(narrowest(known + 1), span)];
  });
}

function newArray(
  scope: Scope,
  element: DeclaredType,
  bounds: readonly syntax.Bounds[],
  span: Span,
): Expression & { kind: "newArray" } {
  if (element.isNew) newObject(scope, element, span);
  return { kind: "newArray", element, bounds: bindBounds(scope, bounds, span), span };
}

/** What a declaration does when it runs: nothing, unless it makes an array or an object. */
export function bindCreation(scope: Scope, variable: Variable, declarator: syntax.Declarator): Statement[] {
  const { declared } = variable;
  let value: Expression;
  if (declarator.bounds) value = newArray(scope, declared, declarator.bounds, declarator);
  else if (declared.record || declared.isNew) value = newObject(scope, declared, declarator);
  else return [];
  return [
    { kind: "assign", target: reference(variable, declarator.name), value, isDeclaration: true, span: declarator },
  ];
}

function bindStatic(scope: Scope, declarator: syntax.Declarator): void {
  const variable = declareVariable(scope, declarator, "static");
  scope.define(variable);
  scope.module.variables.push(variable);
  for (const { lower, upper } of declarator.bounds ?? [])
    [lower, upper].forEach((bound) => bound && bindConstant(scope, bound));
  scope.module.initializers.module.body.push(...bindCreation(scope, variable, declarator));
}

export function bindDim(scope: Scope, node: syntax.StatementOf<"dim">): Statement[] {
  const statements: Statement[] = [];
  let scalars: Variable[] | undefined;
  for (const declarator of node.declarators) {
    if (node.isStatic) {
      bindStatic(scope, declarator);
      continue;
    }
    const variable = declareVariable(scope, declarator, "local");
    scope.procedure.locals.push(variable);
    scope.define(variable);
    const creation = bindCreation(scope, variable, declarator);
    if (creation.length > 0) scalars = undefined;
    else if (scalars) scalars.push(variable);
    else statements.push({ kind: "declare", variables: (scalars = [variable]), span: node });
    statements.push(...creation);
  }
  return statements;
}

/** `ReDim a(-1)` fails, yet leaves an array of one element. Only a procedure that goes on after errors can tell. */
function withRepairedBound(scope: Scope, [lower, upper, ...more]: readonly Expression[]): Expression[] | undefined {
  const [from, to] = [numberIn(lower), numberIn(upper)];
  if (!scope.skipsErrors || from === undefined || more.length > 0 || (to !== undefined && to >= from)) return undefined;
  return [lower!, runtimeCall(scope, "repaired", "Long", upper!.span, [lower, "Long"], [upper, "Long"])];
}

function bindReDimTarget(scope: Scope, written: syntax.ReDimTarget, preserve: boolean): Statement[] {
  const { target: node, bounds } = written;
  if (node.kind === "name" && !scope.module.options.explicit) {
    const { kind } = lookUp(scope, node.name);
    if (kind === "unknown" || kind === "builtIn") {
      scope.implicit.add(
        scope.addLocal(node.name.text, typeOfDeclaration(scope, node.name, written.type, true), node.name),
      );
    }
  }
  const target = bindPlace(scope, node);
  if (!isPlace(target)) return [evaluate(target, written)];
  if (target.kind === "variable") {
    const { variable } = target;
    if (variable.declared.name !== "Variant") variable.isArray = true;
    if (variable.module === scope.module) variable.rank = variable.rank === bounds.length ? variable.rank : undefined;
  }
  const declared = (target.kind === "index" ? undefined : declarationOf(target)?.declared) ?? VARIANT;
  const element = written.type ? { ...declared, ...resolveType(scope, written.type, true) } : declared;
  const array = newArray(scope, element, bounds, written);
  const repaired = withRepairedBound(scope, array.bounds);
  const value = { ...array, bounds: repaired ?? array.bounds, previous: preserve ? target : undefined };
  const check = repaired ? [evaluate(runtimeCall(scope, "checkBounds", "Void", written), written)] : [];
  return [{ kind: "assign", target, value, isDeclaration: true, span: written }, ...check];
}

export function bindReDim(scope: Scope, node: syntax.StatementOf<"reDim">): Statement[] {
  return node.targets.flatMap((target) => bindReDimTarget(scope, target, node.preserve));
}

/** A plain module's `Erase` leaves no array at all, but the first value of the element type. */
function erased(scope: Scope, target: Expression, span: Span): Expression {
  const variable = target.kind === "index" ? undefined : declarationOf(target);
  const declared = variable?.declared ?? VARIANT;
  if (scope.module.options.vba && variable?.storedAs !== "Object") {
    if (variable?.hasFixedBounds) return runtimeCall(scope, "cleared", "Variant", span, [target, "Variant"]);
    if (variable?.storedAs === "Variant") return { kind: "newArray", element: declared, bounds: [], span };
  }
  if (declared.name === "Variant" || declared.name === "Object") {
    return constant({ type: declared.name === "Object" ? "Nothing" : "Empty" }, span);
  }
  if (declared.name === "String") return constant({ type: "String", value: "" }, span);
  if (declared.name === "Boolean") return constant({ type: "Boolean", value: false }, span);
  return constant({ type: declared.name, value: 0, digits: "0" }, span);
}

export function bindErase(scope: Scope, node: syntax.StatementOf<"erase">): Statement[] {
  return node.targets.map((written) => {
    const target = bindPlace(scope, written);
    const statement = assign(target, erased(scope, target, written), node);
    return statement.kind === "assign" ? { ...statement, isDeclaration: true } : statement;
  });
}
