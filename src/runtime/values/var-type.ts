import { BasicArray } from "./array.ts";
import { BasicObject } from "./object.ts";
import { ARRAY_FLAG, Type } from "./type.ts";
import { ErrorValue, type Variant } from "./variant.ts";

/**
 * An Integer or Long keeps its subtype only where the program can observe it, so a built-in whose result depends on
 * it must say `observesSubtype` in its table entry.
 */
export function varType(value: Variant): number {
  switch (typeof value) {
    case "undefined":
      return Type.Empty;
    case "number":
      return Type.Double;
    case "string":
      return Type.String;
    case "boolean":
      return Type.Boolean;
  }
  if (value === null || value instanceof BasicObject) return Type.Object;
  if (value instanceof BasicArray) return ARRAY_FLAG + value.shownType;
  return value instanceof ErrorValue ? Type.Error : value.type;
}
