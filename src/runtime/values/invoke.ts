import { arrayOf } from "./array.ts";
import { coerce } from "./convert.ts";
import { ErrorCode, raise } from "./errors.ts";
import { valueOf } from "./object.ts";
import { typedRef } from "./ref-views.ts";
import { Cell, Ref } from "./ref.ts";
import type { Parameter, Signature } from "./signature.ts";
import { Type } from "./type.ts";
import { box, Missing, type Variant } from "./variant.ts";

/** A procedure as emitted: it takes and gives the bare values of its declared types. */
export type CompiledProcedure = (this: unknown, ...args: never[]) => Variant | void;

/** LibreOffice minds a missing argument only when it is used, and a handler often ignores its event. */
function standInFor({ name, type, elementType }: Parameter): Variant {
  if (type === Type.Object) return null;
  return type === Type.Variant && elementType === undefined
    ? Missing
    : raise(ErrorCode.NotOptional, undefined, `No value was given for ${name}.`);
}

function prepare(parameter: Parameter, argument: Variant | Ref): Variant | Ref {
  const value = valueOf(argument);
  if (value === Missing) {
    const standIn = parameter.optional ? Missing : standInFor(parameter);
    return parameter.byRef ? new Cell(standIn) : standIn;
  }
  if (!parameter.byRef) return coerce(value, parameter.type);
  if (!(argument instanceof Ref)) return new Cell(coerce(value, parameter.type));
  return parameter.type === Type.Variant ? argument : typedRef(argument, parameter.type);
}

/** Does at run time what the compiler does for a call that it can bind: converts the arguments and the result. */
export function invoke(
  procedure: CompiledProcedure,
  signature: Signature,
  receiver: unknown,
  args: readonly (Variant | Ref)[],
): Variant {
  const prepared = signature.parameters.map((parameter, position) => {
    if (!parameter.paramArray) return prepare(parameter, position < args.length ? args[position] : Missing);
    return prepare(parameter, arrayOf(args.slice(position).map(valueOf)));
  });
  return box(procedure.apply(receiver, prepared as never[]) as Variant, signature.type);
}
