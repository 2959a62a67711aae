/** Runs the macros that a document names: those of its events, and of its forms. */
import { currentHost } from "../../host/current.ts";
import {
  callProcedureWithValues,
  findProcedure,
  findScript,
  setThisComponent,
  ThisComponent,
  type UnoObject,
  type UnoValue,
} from "../../uno/kit.ts";

export function isInDocument(address: string): boolean {
  return /^document:|^macro:\/\/\.\/|[?&]location=document/.test(address);
}

export function warnOfAbsentMacro(holder: string, address: string): void {
  currentHost().warn(`${holder} names the macro ${address}, which is not in the program.`);
}

/** Gives the macro's result. `holder` says in a warning what names it. A document's own macro has it as `ThisComponent`. */
export function runBoundMacro(document: UnoObject, holder: string, address: string, ...args: UnoValue[]): UnoValue {
  const isBasic = !/[?&]language=(?!Basic)/i.test(address);
  const procedure = isBasic ? (findScript(address) ?? findProcedure(address)) : undefined;
  if (!procedure) return void warnOfAbsentMacro(holder, address);
  const before = ThisComponent();
  const isOwn = before !== document && isInDocument(address);
  if (isOwn) setThisComponent(document);
  try {
    return callProcedureWithValues(procedure, args);
  } finally {
    if (isOwn && ThisComponent() === document) setThisComponent(before);
  }
}
