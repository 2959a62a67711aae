/** The names that lead between a running program and the modules that it inserts as text. */
import type { Span } from "../../diagnostics/diagnostic.ts";
import type { Identifier } from "../../grammar/syntax.ts";
import { ErrorCode } from "../../runtime/values/errors.ts";
import { analysisMessages } from "../messages.ts";
import type { Expression } from "../tree.ts";
import { runtimeCall } from "./built-ins.ts";
import { text } from "./expressions.ts";
import type { Meaning } from "./lookup.ts";
import type { Scope } from "./scope.ts";

const CALL_BY_NAME = { exportName: "callNamed", uno: true, observesSubtype: true };

export function findsProceduresLate({ global, program }: Scope): boolean {
  return global.running !== undefined || program.moduleText === "inserts";
}

/** A call of whichever procedure has the name when the line runs. */
export function lateCall(scope: Scope, name: Identifier, args: readonly Expression[], span: Span): Expression {
  const refs = args.map((argument) => [argument, "Ref"] as const);
  return runtimeCall(scope, CALL_BY_NAME, "Variant", span, [text(name.text, name), "String"], ...refs);
}

/** What a name of the running program means in an inserted module. Its variables were compiled out of reach. */
export function runningMeaning(scope: Scope, name: Identifier): Meaning | undefined {
  const { running } = scope.global;
  const { library } = scope.module;
  const symbol = running?.members.find(name.key, library) ?? running?.modules.find(name.key, library);
  if (!symbol || symbol.kind === "constant" || symbol.kind === "enum") return symbol;
  if (symbol.kind === "procedure") return { kind: "lateProcedure", name };
  const message = analysisMessages.outOfInsertedReach(name.text);
  return { kind: "value", value: scope.failure(name, ErrorCode.NotImplemented, message, message.message) };
}
