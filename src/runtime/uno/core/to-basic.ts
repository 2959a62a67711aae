/** What services give, as Basic's values. */
import { arrayOf, type BasicArray } from "../../values/array.ts";
import { BasicObject } from "../../values/object.ts";
import { Type, type TypeCode } from "../../values/type.ts";
import { asInteger, asLong, asSingle, TypedNumber, type Variant } from "../../values/variant.ts";
import { idlClassOf } from "./idl-class.ts";
import { UnoStruct } from "./struct.ts";
import { type TypeKind, type UnoType, unoType } from "./types.ts";
import { Any, defaultValue, emptyStruct, type Fields, structTypeOf, typeOfValue, type UnoValue } from "./values.ts";

const BASIC_TYPES: Partial<Record<TypeKind, TypeCode>> = {
  boolean: Type.Boolean,
  byte: Type.Integer,
  short: Type.Integer,
  long: Type.Long,
  enum: Type.Long,
  float: Type.Single,
  double: Type.Double,
  string: Type.String,
  char: Type.String,
  any: Type.Variant,
  "unsigned short": Type.UShort,
  "unsigned long": Type.ULong,
  hyper: Type.Int64,
  "unsigned hyper": Type.Int64,
  void: Type.Void,
};

export function basicTypeOf(type: UnoType): TypeCode {
  return BASIC_TYPES[type.kind] ?? Type.Object;
}

function toArray(elements: Iterable<UnoValue>, elementType: UnoType): BasicArray {
  const items: Variant[] = [];
  for (const element of elements) {
    const item = toBasic(element, elementType);
    items.push(item instanceof TypedNumber && elementType.kind !== "any" ? item.value : item);
  }
  return arrayOf(items, basicTypeOf(elementType));
}

/** A copy of a struct that has every field, and in which every nested struct knows its type. */
function completeStruct(given: Fields, declared: UnoType): Fields {
  const type = structTypeOf(given) ?? declared;
  const fields = emptyStruct(type);
  for (const field of type.fields) {
    const value = given[field.name];
    if (value === undefined) fields[field.name] = defaultValue(field.type);
    else fields[field.name] = field.type.kind === "struct" ? completeStruct(value as Fields, field.type) : value;
  }
  return fields;
}

/** `undefined` is Empty whatever the type, as a property that may be void needs. */
export function toBasic(value: UnoValue, type: UnoType): Variant {
  if (value === undefined || value === null) return value === undefined && type.kind !== "interface" ? undefined : null;
  if (typeof value === "object" && value instanceof Any) return toBasic(value.value, value.type);
  switch (type.kind) {
    case "double":
    case "string":
    case "boolean":
    case "char":
    case "interface":
      return value as Variant;
    case "long":
    case "enum":
      return asLong((value as number) | 0);
    case "any":
      return typeof value !== "object" || value instanceof BasicObject ? value : toBasic(value, typeOfValue(value));
    case "short":
      return asInteger((value as number) | 0);
    case "byte":
      return asInteger(((value as number) << 24) >> 24);
    case "float":
      return asSingle(Math.fround(value as number));
    case "struct":
      return new UnoStruct(completeStruct(value as Fields, type));
    case "sequence":
      return toArray(value as Iterable<UnoValue>, type.element);
    case "type":
      return idlClassOf(unoType(value as string));
    case "void":
      return undefined;
    default:
      return new TypedNumber(basicTypeOf(type), value as number);
  }
}
