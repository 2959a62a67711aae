import { ErrorCode } from "../../runtime/values/errors.ts";
import { analysisMessages } from "../messages.ts";
import type { Module, Parameter, Procedure, RecordType, Variable } from "../symbols.ts";
import type { ConstantValue } from "../tree.ts";
import { bindCreation } from "./arrays.ts";
import { bindConstant } from "./expressions.ts";
import type { ProgramScope } from "./program-scope.ts";
import { Scope } from "./scope.ts";
import { bindBody } from "./statements.ts";

/** In VBA a typed optional parameter is never missing: it starts as a variable of its type does. */
function implicitDefault({ optional, storedAs, module }: Parameter): ConstantValue | undefined {
  if (!optional || !module.options.vba || storedAs === "Variant") return undefined;
  return { type: storedAs === "Object" ? "Nothing" : "Empty" };
}

function bindProcedure(global: ProgramScope, procedure: Procedure): void {
  const scope = new Scope(global, procedure.module, procedure);
  const syntax = procedure.syntax!;
  procedure.parameters.forEach((parameter, position) => {
    const { defaultValue } = syntax.parameters[position]!;
    parameter.defaultValue = defaultValue ? bindConstant(scope, defaultValue) : implicitDefault(parameter);
  });
  for (const parameter of procedure.parameters) scope.define(parameter);
  if (syntax.kind === "procedure") {
    procedure.body = bindBody(scope, syntax.body);
    return;
  }
  const reason = `It is declared in the Windows library ${syntax.library}.`;
  const message = analysisMessages.unsupported(procedure.name, reason);
  const expression = scope.failure(syntax.name, ErrorCode.NotImplemented, message, message.message);
  procedure.body = [{ kind: "evaluate", expression, span: syntax }];
}

function contains(record: RecordType, wanted: RecordType, seen = new Set<RecordType>()): boolean {
  if (seen.has(record)) return false;
  seen.add(record);
  return [...record.fields.values()].some(({ declared, isArray, hasFixedBounds }) => {
    if (!declared.record || (isArray && !hasFixedBounds)) return false;
    return declared.record === wanted || contains(declared.record, wanted, seen);
  });
}

function bindRecord(scope: Scope, record: RecordType): void {
  if (contains(record, record)) scope.report(record.syntax.name, analysisMessages.recursiveType(record.name));
  for (const declarator of record.syntax.fields) {
    for (const bound of declarator.bounds ?? [])
      [bound.lower, bound.upper].forEach((value) => value && bindConstant(scope, value));
    record.initializer.push(...bindCreation(scope, record.fields.get(declarator.name.key)!, declarator));
  }
}

export function bindModule(global: ProgramScope, module: Module): void {
  for (const declaration of module.syntax.declarations) {
    module.declared.get(declaration)?.forEach((symbol, position) => {
      if (symbol.kind === "constant") symbol.value();
      else if (symbol.kind === "record") bindRecord(new Scope(global, module), symbol);
      else if (symbol.kind === "variable" && declaration.kind === "dim") {
        const initializer = initializerOf(symbol);
        const scope = new Scope(global, module, initializer);
        initializer.body.push(...bindCreation(scope, symbol, declaration.declarators[position]!));
      }
    });
  }
  for (const procedure of module.procedures) bindProcedure(global, procedure);
}

function initializerOf({ storage, module }: Variable): Procedure {
  return module.initializers[storage === "global" || storage === "field" ? storage : "module"];
}
