/** Wraps compiled procedures, so that JavaScript calls them with plain values. */
import type { CompiledProcedure } from "../values/invoke.ts";
import { parseSignature, type RecordTypes, type Signature } from "../values/signature.ts";
import { callWithPlainValues, type Converter, toScalar } from "./call.ts";
import { enterBasic } from "./enter.ts";
import { toDeclared } from "./to-declared.ts";

type Exposed = (...args: unknown[]) => unknown;

function exposeWith(
  convert: Converter,
  procedure: CompiledProcedure,
  notation: string,
  records?: RecordTypes,
): Exposed {
  let signature: Signature | undefined;
  return (...args) => {
    const known = (signature ??= parseSignature(notation, records));
    return enterBasic(() => callWithPlainValues(procedure, known, undefined, args, convert));
  };
}

/** For a procedure with no parameter that is declared as an array or a record. A bundle then needs less. */
export function expose(procedure: CompiledProcedure, notation: string, records?: RecordTypes): Exposed {
  return exposeWith(toScalar, procedure, notation, records);
}

export function exposeShaped(procedure: CompiledProcedure, notation: string, records?: RecordTypes): Exposed {
  return exposeWith(toDeclared, procedure, notation, records);
}
