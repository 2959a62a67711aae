import { BasicArray } from "../../values/array.ts";
import { isNumberText } from "../../values/convert.ts";
import { BasicObject } from "../../values/object.ts";
import { nameOfType, Type, type TypeCode } from "../../values/type.ts";
import { varType } from "../../values/var-type.ts";
import { ErrorValue, Null, TypedNumber, type Variant } from "../../values/variant.ts";

export { varType as VarType } from "../../values/var-type.ts";

export function IsArray(value: Variant): boolean {
  return value instanceof BasicArray;
}

export function IsEmpty(value: Variant): boolean {
  return value === undefined;
}

export function IsError(value: Variant): boolean {
  return value instanceof ErrorValue;
}

/** LibreOffice cannot tell an argument that was left out from any other error value. */
export { IsError as IsMissing };

export function IsNull(value: Variant): boolean {
  return value === null || value === Null;
}

export function IsObject(value: Variant): boolean {
  return value === null || value instanceof BasicObject;
}

export function IsNumeric(value: Variant): boolean {
  if (typeof value === "string") return isNumberText(value);
  if (value instanceof TypedNumber) return value.type !== Type.Date;
  const type = varType(value);
  return type === Type.Double || type === Type.Empty || type === Type.Currency || type === Type.Decimal;
}

export function TypeName(value: Variant): string {
  return value instanceof BasicArray ? `${nameOfType(value.shownType)}()` : nameOfType(varType(value) as TypeCode);
}

export function TypeNameVba(value: Variant): string {
  if (value === null) return "Nothing";
  return value instanceof BasicObject ? value.$className() : TypeName(value);
}

export function TypeLen(value: Variant): number {
  if (typeof value === "string") return (value.length << 16) >> 16;
  switch (varType(value)) {
    case Type.Boolean:
    case Type.Byte:
      return 1;
    case Type.Integer:
    case Type.UShort:
    case Type.Error:
      return 2;
    case Type.Long:
    case Type.ULong:
    case Type.Single:
      return 4;
    case Type.Double:
    case Type.Currency:
    case Type.Date:
    case Type.Int64:
      return 8;
    default:
      return 0;
  }
}
