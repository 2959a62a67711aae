/** Warns of the libraries, services and commands that a program names and will not find. */
import type { Message } from "../../diagnostics/diagnostic.ts";
import { isDispatchCommandBuilt, isServiceBuilt } from "../../runtime/uno/compile-time.ts";
import { analysisMessages } from "../messages.ts";
import type { Program } from "../program.ts";
import type { Module } from "../symbols.ts";
import type { Expression } from "../tree.ts";
import { walkReads } from "../walk.ts";

const SERVICE_FACTORIES = /^(CreateUnoService|createInstance)(With\w+)?$/i;

function textIn(expression: Expression | undefined): string | undefined {
  return expression?.kind === "constant" && expression.constant.type === "String"
    ? expression.constant.value
    : undefined;
}

function check(program: Program, callee: string, args: readonly (Expression | undefined)[]): Message | undefined {
  const [first, second] = [textIn(args[0]), textIn(args[1])];
  if (first !== undefined && SERVICE_FACTORIES.test(callee) && first.includes(".") && !isServiceBuilt(first)) {
    return analysisMessages.serviceNotBuilt(first);
  }
  if (second !== undefined && /^executeDispatch$/i.test(callee) && !isDispatchCommandBuilt(second)) {
    return analysisMessages.commandNotBuilt(second);
  }
  if (first === undefined || !/^LoadLibrary$/i.test(callee) || first === "Standard") return undefined;
  const isGiven = program.libraries.some(({ name }) => name.toLowerCase() === first.toLowerCase());
  return isGiven ? undefined : analysisMessages.libraryNotGiven(first);
}

export function warnOfMissingParts(program: Program, module: Module): void {
  for (const { body } of module.code) {
    walkReads(body, (expression) => {
      if (expression.kind !== "member" && expression.kind !== "runtimeCall") return;
      const callee = expression.kind === "member" ? expression.name : expression.callee.name;
      const message = check(program, callee, expression.args?.map(({ value }) => value) ?? []);
      if (message) program.report(module, expression.span, message);
    });
  }
}
