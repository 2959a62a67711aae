import { session } from "../../session.ts";
import { ErrorCode, raise } from "../../values/errors.ts";
import { BasicObject } from "../../values/object.ts";
import type { Variant } from "../../values/variant.ts";
import { invalidCall } from "./arguments.ts";

const CallType = { Method: 1, Get: 2, Let: 4, Set: 8 } as const;

export function CallByName(target: Variant, name: string, callType: number, ...args: Variant[]): Variant {
  if (!(target instanceof BasicObject))
    return raise(ErrorCode.InvalidParameter, undefined, "CallByName needs an object.");
  if (!target.$has(name)) raise(ErrorCode.ProcedureNotDefined, undefined, `The object has no member ${name}.`);
  if (callType === CallType.Method) return target.$call(name, args);
  if (callType === CallType.Get) return args.length > 0 ? target.$call(name, args) : target.$get(name);
  if (callType !== CallType.Let && callType !== CallType.Set) {
    raise(ErrorCode.ProcedureNotDefined, undefined, `The call type is ${callType}, and must be 1, 2, 4 or 8.`);
  }
  if (args.length !== 1) invalidCall("Writing a property needs exactly one value.");
  target.$set(name, args[0]);
  return undefined;
}

export function CompatibilityMode(enable?: boolean): boolean {
  if (enable !== undefined) session.compatibility = enable;
  return session.compatibility;
}

/** Its whole effect in LibreOffice is on when the screen is redrawn. */
export function EnableReschedule(_enable: boolean): void {}

function notImplemented(name: string): never {
  return raise(ErrorCode.NotImplemented, undefined, `${name} is not supported.`);
}

export const DumpAllObjects = (): never => notImplemented("DumpAllObjects");
export const FindPropertyObject = (): never => notImplemented("FindPropertyObject");
export const FuncCaller = (): never => notImplemented("FuncCaller");
export const SendKeys = (): never => notImplemented("SendKeys");
