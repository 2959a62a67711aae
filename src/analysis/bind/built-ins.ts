/** Calls of the runtime's functions, as its table declares them. */
import type { Span } from "../../diagnostics/diagnostic.ts";
import type * as syntax from "../../grammar/syntax.ts";
import type { BuiltIn, ParameterType, ResultType } from "../../runtime/library/declaration.ts";
import { ErrorCode } from "../../runtime/values/errors.ts";
import { analysisMessages } from "../messages.ts";
import type { Expression, RuntimeArgument, RuntimeFunction } from "../tree.ts";
import { bindIndexes } from "./calls.ts";
import { findBuiltIn } from "./program-scope.ts";
import type { Scope } from "./scope.ts";

type Form = Pick<BuiltIn, "parameters" | "exportName" | "variants">;

function callOf(scope: Scope, callee: RuntimeFunction, args: readonly RuntimeArgument[], span: Span): Expression {
  scope.program.runtimeCalls.add(callee.name);
  if (callee.uno) scope.program.usesUno = true;
  return { kind: "runtimeCall", callee, args, span };
}

/** A call of an export that stands behind a statement or an operator. */
export function runtimeCall(
  scope: Scope,
  target: string | (Partial<RuntimeFunction> & { exportName: string }),
  returns: ResultType,
  span: Span,
  ...args: (readonly [Expression | undefined, ParameterType])[]
): Expression {
  const traits = typeof target === "string" ? { exportName: target } : target;
  const callee = { name: traits.exportName, returns, ...traits };
  return callOf(
    scope,
    callee,
    args.map(([value, type]) => ({ value, type })),
    span,
  );
}

function exportFor(scope: Scope, { variants = {}, exportName }: Form, name: string): string {
  const { vba, base } = scope.module.options;
  return (
    (vba && base === 1 ? variants.vbaBaseOne : undefined) ??
    (vba ? variants.vba : undefined) ??
    (base === 1 ? variants.baseOne : undefined) ??
    exportName ??
    name
  );
}

/** Undefined where the arguments do not fit. */
function matchArguments(
  scope: Scope,
  { parameters }: Form,
  written: readonly syntax.Argument[],
  ignoresExtra = false,
): RuntimeArgument[] | undefined {
  const declared = Object.entries(parameters);
  const rest = declared.at(-1)?.[0].startsWith("...") ? declared.pop()![1] : undefined;
  const given: (Expression | undefined)[] = [];
  const values = bindIndexes(scope, written);
  for (const [at, { name }] of written.entries()) {
    const position = name
      ? declared.findIndex(([key]) => key.replace("?", "").toLowerCase() === name.key)
      : given.length;
    if (position < 0) return undefined;
    given[position] = values[at];
  }
  if (given.length > declared.length && !rest && !ignoresExtra) return undefined;
  if (declared.some(([key], position) => !key.endsWith("?") && !given[position])) return undefined;
  return [
    ...declared.map(([, type], position) => ({ value: given[position], type })),
    ...(rest ? given.slice(declared.length).map((value) => ({ value, type: rest })) : []),
  ];
}

function wrongCount(scope: Scope, name: string, count: number, span: Span): Expression {
  return scope.failure(span, ErrorCode.InvalidCall, analysisMessages.wrongArgumentCount(name, count));
}

export function bindBuiltIn(
  scope: Scope,
  builtIn: BuiltIn,
  written: readonly syntax.Argument[],
  span: Span,
): Expression {
  const { name, unsupported } = builtIn;
  if (name === "Err" && scope.module.options.vba) return runtimeCall(scope, "ErrObject", "Variant", span);
  if (unsupported) scope.report(span, analysisMessages.unsupported(name, unsupported));
  const form = builtIn.overloads?.[written.length] ?? builtIn;
  const callee = { ...builtIn, returns: form.returns, exportName: exportFor(scope, form, name) };
  const isObjectValue =
    Object.keys(form.parameters).length === 0 && (form.returns === "Object" || form.returns === "Variant");
  if (isObjectValue && written.length > 0) {
    return { kind: "index", target: callOf(scope, callee, [], span), indexes: bindIndexes(scope, written), span };
  }
  const args = matchArguments(scope, form, written, builtIn.ignoresExtraArguments);
  return args ? callOf(scope, callee, args, span) : wrongCount(scope, name, written.length, span);
}

/** A plain module finds VBA's functions only while compatibility is on. */
export function bindVbaOnly(
  scope: Scope,
  builtIn: BuiltIn,
  written: readonly syntax.Argument[],
  span: Span,
): Expression {
  const message = analysisMessages.needsVba(builtIn.name);
  const number = ErrorCode.ProcedureNotDefined;
  const canSwitch = scope.global.switchesCompatibility || scope.program.modules.some(({ options }) => options.vba);
  if (!canSwitch) return scope.failure(span, number, message, builtIn.name);
  return {
    kind: "conditional",
    test: bindBuiltIn(scope, findBuiltIn("compatibilitymode")!, [], span),
    then: bindBuiltIn(scope, builtIn, written, span),
    otherwise: { kind: "failure", number, detail: builtIn.name, hint: `${message.message} ${message.hint}`, span },
    span,
  };
}

/** `Name(args) = value` */
export function bindBuiltInAssignment(
  scope: Scope,
  builtIn: BuiltIn,
  written: readonly syntax.Argument[],
  value: Expression,
  span: Span,
): Expression {
  const { assignment, name } = builtIn;
  if (!assignment) return scope.failure(span, ErrorCode.InvalidCall, analysisMessages.assignmentToBuiltIn(name));
  const args = matchArguments(scope, assignment, written);
  if (!args) return wrongCount(scope, name, written.length, span);
  const exportName = exportFor(scope, assignment, name);
  const callee = { ...builtIn, name: exportName, exportName, returns: "Void" as const, total: false };
  return callOf(scope, callee, [...args, { value, type: "Variant" }], span);
}
