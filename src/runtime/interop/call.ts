/** Calls a compiled procedure with plain values. */
import { arrayOf } from "../values/array.ts";
import { coerce } from "../values/convert.ts";
import { ErrorCode, raise } from "../values/errors.ts";
import type { CompiledProcedure } from "../values/invoke.ts";
import { Cell } from "../values/ref.ts";
import type { DeclaredType, Parameter, Signature } from "../values/signature.ts";
import { Type } from "../values/type.ts";
import { box, Missing, type Variant } from "../values/variant.ts";
import { Crossing, toBasic } from "./to-basic.ts";
import { toJavaScript } from "./to-javascript.ts";

/** Receives what a procedure writes to a ByRef parameter. */
export class Reference<Value> {
  declare value: Value;

  constructor(value: Value) {
    this.value = value;
  }
}

export function ref<Value>(value: Value): Reference<Value> {
  return new Reference(value);
}

export type Converter = (value: unknown, declared: DeclaredType, crossing: Crossing) => Variant;

/** For what is declared as neither an array nor a record. */
export const toScalar: Converter = (value, { type }, crossing) =>
  value === null && type === Type.Object ? null : toBasic(value, crossing);

/** Whether the argument needs only the conversion of an assignment. */
function isSimple(value: unknown, { byRef, elementType, record }: Parameter): value is Variant {
  const isScalar = typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
  return isScalar && !byRef && elementType === undefined && !record;
}

/** The argument as the procedure takes it. */
function prepare(
  parameter: Parameter,
  args: readonly unknown[],
  position: number,
  convert: Converter,
  crossing: Crossing,
): Variant | Cell {
  const { type, byRef, optional, paramArray } = parameter;
  const given = args[position];
  let value: Variant = Missing;
  if (paramArray) {
    value = arrayOf(args.slice(position).map((item) => toBasic(item, crossing)));
  } else if (given !== undefined || (!optional && position < args.length)) {
    value = coerce(convert(given instanceof Reference ? given.value : given, parameter, crossing), type);
  } else if (!optional) {
    raise(ErrorCode.NotOptional, undefined, `No value was given for ${parameter.name}.`);
  }
  if (!byRef) return value;
  const cell = new Cell(value);
  if (given instanceof Reference) {
    crossing.writeBacks.push(() => (given.value = toJavaScript(box(cell.value, type), crossing.origins)));
  }
  return cell;
}

export function callWithPlainValues(
  procedure: CompiledProcedure,
  { parameters, type }: Signature,
  receiver: unknown,
  args: readonly unknown[],
  convert: Converter,
): unknown {
  let crossing: Crossing | undefined;
  const prepared = new Array<Variant | Cell>(parameters.length);
  for (let position = 0; position < prepared.length; position++) {
    const parameter = parameters[position]!;
    const given = args[position];
    prepared[position] =
      isSimple(given, parameter) && !parameter.paramArray
        ? coerce(given, parameter.type)
        : prepare(parameter, args, position, convert, (crossing ??= new Crossing()));
  }
  try {
    return toJavaScript(box(procedure.apply(receiver, prepared as never[]) as Variant, type));
  } finally {
    if (crossing) for (const writeBack of crossing.writeBacks) writeBack();
  }
}
