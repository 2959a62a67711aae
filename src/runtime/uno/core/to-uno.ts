/** Basic's values as the plain values that services take. */
import { BasicArray } from "../../values/array.ts";
import { present, toBoolean, toDouble, toInteger, toLong, toSingle, toText } from "../../values/convert.ts";
import { ErrorCode, raise } from "../../values/errors.ts";
import { BasicObject } from "../../values/object.ts";
import { Type, type TypeCode } from "../../values/type.ts";
import { ErrorValue, NoValue, Null, TypedNumber, type Variant } from "../../values/variant.ts";
import { UnoDispatch } from "./dispatch.ts";
import { illegalArgument } from "./exceptions.ts";
import { nameOfIdlClass } from "./idl-class.ts";
import { TypedValue, UnoStruct } from "./struct.ts";
import { toBasic } from "./to-basic.ts";
import { findType, type UnoType, unoType } from "./types.ts";
import { Any, any, emptyStruct, type Fields, structTypeOf, typeOfValue, type UnoValue } from "./values.ts";

const ELEMENT_TYPES: Partial<Record<TypeCode, string>> = {
  [Type.Byte]: "byte",
  [Type.Integer]: "short",
  [Type.Long]: "long",
  [Type.Single]: "float",
  [Type.Double]: "double",
  [Type.Date]: "double",
  [Type.String]: "string",
  [Type.Boolean]: "boolean",
};

/** A deep copy, with every `Any` unwrapped unless `keepTypes` is set. */
export function copyValue(value: UnoValue, keepTypes: boolean): UnoValue {
  if (typeof value !== "object" || value === null || value instanceof BasicObject) return value;
  if (value instanceof Any) {
    return keepTypes ? new Any(value.type, copyValue(value.value, true)) : copyValue(value.value, false);
  }
  if (Array.isArray(value)) return value.map((element: UnoValue) => copyValue(element, keepTypes));
  if (value instanceof Uint8Array) return value.slice();
  const copy = { ...value } as Fields;
  for (const name in copy) copy[name] = copyValue(copy[name], keepTypes);
  return copy;
}

function needsObject(type: UnoType): never {
  const wanted = type.kind === "sequence" ? "An array" : `A ${type.name}`;
  return raise(ErrorCode.ObjectNotSet, undefined, `${wanted} is needed here.`);
}

function toWhole(value: Variant, lowest: number, highest: number): number {
  const number = toDouble(value);
  const whole = Math.trunc(number < 0 ? number - 0.5 : number + 0.5) + 0;
  return whole >= lowest && whole <= highest ? whole : raise(ErrorCode.Overflow);
}

/** LibreOffice sends a whole number as the smallest type that holds it. */
function typedNumber(number: number, type: TypeCode): UnoValue {
  if (type === Type.Byte) return any("byte", number);
  if ((number | 0) !== number) return type === Type.Single ? any("float", number) : number;
  if (number >= -128 && number <= 127) return any("byte", number);
  return any(number >= -32_768 && number <= 32_767 ? "short" : "long", number);
}

/** An array of Variants that all have one type goes as a sequence of that type. */
function commonElementType(array: BasicArray): string {
  const typeNames = new Set<string>();
  for (const element of array.values()) {
    if (typeof element === "number") typeNames.add("double");
    else if (element instanceof TypedNumber) typeNames.add(ELEMENT_TYPES[element.type] ?? "any");
    else typeNames.add(typeOfValue(toAny(element, true)).name);
  }
  const [only = "void"] = typeNames;
  return typeNames.size === 1 && only !== "void" ? only : "any";
}

function arrayToAny(array: BasicArray, keepTypes: boolean): UnoValue {
  const nesting = "[]".repeat(Math.max(array.rank, 1));
  if (!keepTypes) return toSequence(array, unoType(nesting + (array.type === Type.Byte ? "byte" : "any")), false);
  const type = unoType(nesting + (ELEMENT_TYPES[array.type] ?? commonElementType(array)));
  return new Any(type, toSequence(array, type, true));
}

function toAny(value: Variant, keepTypes: boolean): UnoValue {
  if (typeof value === "number") return keepTypes ? typedNumber(value, Type.Double) : value;
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof TypedNumber) return keepTypes ? typedNumber(value.value, value.type) : value.value;
  if (value instanceof BasicArray) return arrayToAny(value, keepTypes);
  if (value instanceof UnoStruct) return copyValue(value.fields, keepTypes);
  if (value instanceof TypedValue) return copyValue(value.content, keepTypes);
  if (value instanceof BasicObject) return value;
  if (value instanceof ErrorValue) return present<ErrorValue>(value).number;
  if (value instanceof NoValue) return value === Null ? null : undefined;
  return toDouble(value);
}

/** Each dimension of an array becomes one level of nested sequences. */
function toSequence(array: BasicArray, type: UnoType, keepTypes: boolean, dimension = 1, outer = 0): UnoValue {
  if (type.kind !== "sequence") illegalArgument(`The array has ${array.rank} dimensions, which is too many here.`);
  const length = array.upperBound(dimension) - array.lowerBound(dimension) + 1;
  const elements: UnoValue[] = [];
  for (let offset = outer * length; elements.length < length; offset++) {
    if (dimension < array.rank) elements.push(toSequence(array, type.element, keepTypes, dimension + 1, offset));
    else elements.push(toUno(array.read(offset), type.element, keepTypes));
  }
  return type.element.kind === "byte" ? Uint8Array.from(elements as number[]) : elements;
}

function toStruct(value: Variant, type: UnoType, keepTypes: boolean): UnoValue {
  if (!(value instanceof BasicObject)) return needsObject(type);
  if (value instanceof UnoStruct && value.type.isA(type)) return copyValue(value.fields, keepTypes);
  const given = value instanceof UnoStruct ? `a ${value.type.name}` : "another object";
  return illegalArgument(`A ${type.name} is needed, and ${given} was given.`);
}

function toInterface(value: Variant, type: UnoType): UnoValue {
  if (value === null || value instanceof NoValue) return null;
  if (!(value instanceof BasicObject)) return needsObject(type);
  if (value instanceof UnoDispatch && value.$supports(type.name)) return value;
  return illegalArgument(`The object that was given does not support ${type.name}.`);
}

/** `keepTypes` wraps what lies inside an `any` in `Any`, wherever the plain value would lose its type. */
export function toUno(value: Variant, type: UnoType, keepTypes = false): UnoValue {
  if (typeof value === "object" && value instanceof TypedValue && type.kind !== "any") {
    return toUno(toBasic(value.content.value, value.content.type), type, keepTypes);
  }
  switch (type.kind) {
    case "long":
    case "enum":
      return toLong(value);
    case "string":
      return toText(value);
    case "double":
      return toDouble(value);
    case "any":
      return toAny(value, keepTypes);
    case "boolean":
      return toBoolean(value);
    case "short":
      return toInteger(value);
    case "float":
      return toSingle(value);
    case "interface":
      return toInterface(value, type);
    case "struct":
      return toStruct(value, type, keepTypes);
    case "sequence":
      return value instanceof BasicArray ? toSequence(value, type, keepTypes) : needsObject(type);
    case "byte":
      return (toWhole(value, -128, 255) << 24) >> 24;
    case "unsigned short":
      return toWhole(value, 0, 65_535);
    case "unsigned long":
      return toWhole(value, 0, 4_294_967_295);
    case "hyper":
      return toWhole(value, -(2 ** 63), 2 ** 63);
    case "unsigned hyper":
      return toWhole(value, 0, 2 ** 64);
    case "char":
      // LibreOffice reads text as a number here too, so a macro has to pass `Asc(",")`.
      return String.fromCharCode(toLong(value));
    case "type":
      return (typeof value === "string" ? findType(value)?.name : nameOfIdlClass(value)) ?? needsObject(type);
    case "void":
      return undefined;
  }
}

/** Drops the fields that only a derived struct has, as storing it in a field of the base type does. */
export function sliceStruct(value: Fields, type: UnoType): Fields {
  if (structTypeOf(value) === type) return value;
  const sliced = emptyStruct(type);
  for (const { name } of type.fields) sliced[name] = value[name];
  return sliced;
}
