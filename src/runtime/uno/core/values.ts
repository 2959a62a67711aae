/** UNO values as services see them: plain JavaScript, with a way to state a type where the IDL says `any`. */
import { BasicObject } from "../../values/object.ts";
import { findDeclaration, findMember, fullName } from "./idl.ts";
import { type UnoType, unoType } from "./types.ts";

/**
 * Void is `undefined` and a missing interface `null`. Enums are numbers, a `char` or a `type` is a string, `[]byte` is
 * a `Uint8Array`, any other sequence an array, and a struct a plain object.
 */
export type UnoValue = undefined | null | boolean | number | string | object;

/** An `out` or `inout` parameter. */
export interface Out<Value> {
  value: Value;
}

export interface NamedValue {
  Name: string;
  Value: UnoValue;
}

export type Fields = Record<string, UnoValue>;

/** A value with its UNO type. */
export class Any {
  readonly type: UnoType;
  readonly value: UnoValue;

  constructor(type: UnoType, value: UnoValue) {
    this.type = type;
    this.value = value;
  }
}

/** States the type of a value that goes out as an `any`, where a bare number is a double and an array an `[]any`. */
export function any(type: string, value: UnoValue): Any {
  return new Any(unoType(type), value);
}

export function withoutType(value: UnoValue): UnoValue {
  return value instanceof Any ? value.value : value;
}

const STRUCT_TYPE = /* @__PURE__ */ Symbol("struct type");

/** The type that a struct from Basic, or from `struct`, carries along. A copy made by spreading keeps it. */
export function structTypeOf(value: UnoValue): UnoType | undefined {
  return (value as { [STRUCT_TYPE]?: UnoType } | undefined)?.[STRUCT_TYPE];
}

export function emptyStruct(type: UnoType): Fields {
  return { [STRUCT_TYPE]: type };
}

export function defaultValue(type: UnoType): UnoValue {
  switch (type.kind) {
    case "void":
    case "any":
      return undefined;
    case "boolean":
      return false;
    case "string":
      return "";
    case "char":
      return "\0";
    case "type":
      return "void";
    case "interface":
      return null;
    case "enum":
      return type.declaration!.members[0]!.value;
    case "sequence":
      return type.element.kind === "byte" ? new Uint8Array() : [];
    case "struct": {
      const fields = emptyStruct(type);
      for (const field of type.fields) fields[field.name] = defaultValue(field.type);
      return fields;
    }
    default:
      return 0;
  }
}

/** A struct that knows its type, with defaults for the fields that are left out. */
export function struct<Given extends object>(type: string, fields: Given): Given {
  return { ...(defaultValue(unoType(type)) as Fields), ...fields, ...emptyStruct(unoType(type)) };
}

export function propertyValue(Name: string, Value: UnoValue): NamedValue {
  return struct("beans.PropertyValue", { Name, Value });
}

export function propertyValues(values: Readonly<Fields>): NamedValue[] {
  return Object.entries(values).map(([name, value]) => propertyValue(name, value));
}

/** A list of `PropertyValue`s or `NamedValue`s by name. The last of a name wins. */
export function byName(values: readonly NamedValue[]): Map<string, UnoValue> {
  return new Map(values.map(({ Name, Value }) => [Name, Value]));
}

/** The value of a constant or of an enum's member, such as `awt.FontWeight.BOLD`. */
export function constant(name: string): number {
  const dot = name.lastIndexOf(".");
  const group = findDeclaration(fullName(name.slice(0, dot)));
  const value = group && findMember(group, name.slice(dot + 1))?.value;
  if (value === undefined) throw new Error(`${name} is not a UNO constant.`);
  return value;
}

/** The type that a value has inside an `any`. */
export function typeOfValue(value: UnoValue): UnoType {
  if (value === undefined) return unoType("void");
  if (typeof value !== "object") return unoType(typeof value === "number" ? "double" : typeof value);
  if (value instanceof Any) return value.type;
  if (value === null || value instanceof BasicObject) return unoType("uno.XInterface");
  if (Array.isArray(value)) return unoType("[]any");
  if (value instanceof Uint8Array) return unoType("[]byte");
  const type = structTypeOf(value);
  if (!type) throw new Error("An object inside an any needs a type: make it with struct() or any().");
  return type;
}

export function isSameValue(left: UnoValue, right: UnoValue): boolean {
  const [first, second] = [withoutType(left), withoutType(right)];
  if (first === second) return true;
  if (!first || !second || typeof first !== "object" || typeof second !== "object") return false;
  if (first instanceof BasicObject || second instanceof BasicObject) return false;
  const keys = Object.keys(first);
  if (keys.length !== Object.keys(second).length) return false;
  return keys.every((key) => isSameValue((first as Fields)[key], (second as Fields)[key]));
}
