/** Matches the arguments of a call to a procedure's parameters. */
import type { Span } from "../../diagnostics/diagnostic.ts";
import type * as syntax from "../../grammar/syntax.ts";
import { ErrorCode } from "../../runtime/values/errors.ts";
import { analysisMessages } from "../messages.ts";
import type { Parameter, Procedure } from "../symbols.ts";
import { constant, type Expression, type LateArgument } from "../tree.ts";
import { bindExpression } from "./expressions.ts";
import type { Scope } from "./scope.ts";

export const missing = (span: Span): Expression => constant({ type: "Missing" }, span);

function bindArgument(scope: Scope, argument: syntax.Argument): Expression {
  if (!argument.value) return missing(argument);
  const value = bindExpression(scope, argument.value);
  return argument.byValue ? { kind: "byValue", value, span: argument } : value;
}

export function bindIndexes(scope: Scope, args: readonly syntax.Argument[]): Expression[] {
  return args.map((argument) => bindArgument(scope, argument));
}

export function bindLateArguments(scope: Scope, args: readonly syntax.Argument[]): LateArgument[] {
  return args.map((argument) => ({ value: bindArgument(scope, argument), name: argument.name?.text }));
}

/** LibreOffice lets `list As String` take an array of String, and many published macros are written so. */
function admitArray(parameter: Parameter, argument: Expression): void {
  if (argument.kind !== "variable" || !argument.variable.isArray || parameter.byValue) return;
  const { name } = parameter.declared;
  if (name !== "Variant" && name !== "Object" && name === argument.variable.declared.name) parameter.isArray = true;
}

/** `assigned` is the value for a `Property Let` or `Set`, which comes last. */
export function bindCall(
  scope: Scope,
  procedure: Procedure,
  written: readonly syntax.Argument[],
  span: Span,
  assigned?: Expression,
): Expression {
  const { parameters } = procedure;
  const given: (Expression | undefined)[] = [];
  for (const argument of written) {
    const { name } = argument;
    const position = name
      ? parameters.findIndex((parameter) => parameter.name.toLowerCase() === name.key)
      : given.length;
    if (name && position < 0) {
      return scope.failure(name, ErrorCode.NotOptional, analysisMessages.unknownParameter(procedure.name, name.text));
    }
    // What named arguments skip is Empty in LibreOffice: neither missing nor given its default.
    while (given.length < position) given.push(constant({ type: "Empty" }, span));
    given[position] = bindArgument(scope, argument);
  }
  if (assigned) given[Math.max(parameters.length - 1, 0)] = assigned;

  const args = parameters.map((parameter, position): Expression => {
    if (parameter.paramArray)
      return { kind: "list", items: given.splice(position).map((item) => item ?? missing(span)), span };
    const argument = given[position];
    if (argument) admitArray(parameter, argument);
    else if (!parameter.optional) scope.report(span, analysisMessages.missingArgument(procedure.name, parameter.name));
    const isSkippedObject =
      argument?.span === span && parameter.declared.name === "Object" && argument.kind === "constant";
    return isSkippedObject ? constant({ type: "Nothing" }, span) : (argument ?? missing(span));
  });
  const ignored = given.slice(parameters.length).filter((argument) => argument !== undefined);
  return {
    kind: "call",
    procedure,
    args,
    ignored: ignored.filter(({ kind }) => kind !== "constant" && kind !== "variable"),
    span,
  };
}
