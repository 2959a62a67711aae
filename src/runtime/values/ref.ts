import { Type, type TypeCode } from "./type.ts";
import type { Variant } from "./variant.ts";

/**
 * Storage that a ByRef parameter can write to. A typed parameter gets one that holds its type's bare value; a Variant
 * parameter gets one that holds Variants, and converts to `type` what is written.
 */
export abstract class Ref<Value = Variant> {
  abstract value: Value;

  get type(): TypeCode {
    return Type.Variant;
  }
}

/** A variable that some callee can write to. */
export class Cell<Value = Variant> extends Ref<Value> {
  declare value: Value;

  constructor(value: Value) {
    super();
    this.value = value;
  }
}

export function cell<Value>(value: Value): Cell<Value> {
  return new Cell(value);
}
