/** How scripts, listeners, dialog events and cell formulas reach the procedures of the running program. */
import { enterBasic } from "../../interop/enter.ts";
import { conform } from "../../values/conform.ts";
import { coerce } from "../../values/convert.ts";
import { ErrorCode, raise } from "../../values/errors.ts";
import { type BasicModule, compiledLibraries } from "../../values/module-object.ts";
import { valueOf } from "../../values/object.ts";
import { variantRef } from "../../values/ref-views.ts";
import { cell, Ref } from "../../values/ref.ts";
import type { Signature } from "../../values/signature.ts";
import { Missing, type Variant } from "../../values/variant.ts";
import { toBasic } from "../core/to-basic.ts";
import { toUno } from "../core/to-uno.ts";
import { unoType } from "../core/types.ts";
import type { UnoValue } from "../core/values.ts";
import { loadInserted } from "./inserted-modules.ts";

export interface Procedure {
  readonly module: BasicModule;
  readonly name: string;
  readonly signature: Signature;
}

function matches(name: string, wanted: string | undefined): boolean {
  return wanted === undefined || name.toLowerCase() === wanted.toLowerCase();
}

/** Takes `Procedure`, `Module.Procedure` or `Library.Module.Procedure`, in any letter case. */
export function findProcedure(path: string): Procedure | undefined {
  const [name = "", moduleName, libraryName] = path.split(".").reverse();
  loadInserted(name, (module) => matches(module.library, libraryName) && matches(module.name, moduleName));
  for (const library of compiledLibraries()) {
    if (!matches(library.name, libraryName)) continue;
    for (const module of library.modules) {
      const signature = matches(module.name, moduleName) ? module.$table().find(name)?.reader : undefined;
      if (signature) return { module, name, signature };
    }
  }
  return undefined;
}

/** Takes `vnd.sun.star.script:Library.Module.Procedure?…`, `macro:///Library.Module.Procedure` or `document:…`. */
export function findScript(address: string): Procedure | undefined {
  const path = /^(?:vnd\.sun\.star\.script:|macro:\/\/[^/]*\/|document:|application:)([^?(]+)/i.exec(address)?.[1];
  return path === undefined ? undefined : findProcedure(path);
}

/** With Basic's own values. A `Ref` receives what the procedure assigns; surplus arguments are ignored. */
export function callProcedure({ module, name, signature }: Procedure, args: readonly (Variant | Ref)[]): Variant {
  return enterBasic(() => {
    const passed = args.map((argument, position) => {
      const parameter = signature.parameters[position];
      if (!parameter || parameter.paramArray) return argument;
      const value = conform(valueOf(argument), parameter);
      const isWrittenBack = argument instanceof Ref && parameter.byRef && value !== Missing;
      return isWrittenBack ? variantRef(cell(coerce(value, parameter.type)), parameter.type) : value;
    });
    const result = module.$callWith(name, passed);
    args.forEach((argument, position) => {
      if (argument instanceof Ref) argument.value = valueOf(passed[position]);
    });
    return result;
  });
}

/** A call from Basic that the compiler could not bind, since a module that is inserted later may hold the procedure. */
export function callNamed(name: string, ...args: Ref[]): Variant {
  const procedure = findProcedure(name);
  if (procedure) return callProcedure(procedure, args);
  return raise(ErrorCode.ProcedureNotDefined, name, `There is no procedure or array ${name}.`);
}

/** With plain values, each as an `any`: an event is `struct("awt.ActionEvent", {…})`. */
export function callProcedureWithValues(procedure: Procedure, args: readonly UnoValue[]): UnoValue {
  const anyType = unoType("any");
  const converted = args.map((value) => toBasic(value, anyType));
  return toUno(callProcedure(procedure, converted), anyType);
}
