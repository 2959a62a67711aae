/**
 * Emitted code describes its procedures and fields in a Basic-like notation, such as
 * `Function(prices() As Double, ByRef Optional rate) As Double`, for callers that are bound at run time.
 * `ByRef` there means that the parameter takes a `Ref`, and `Cell` that the field is one.
 */
import type { RecordClass } from "./record.ts";
import { Type, type TypeCode, type TypeName } from "./type.ts";

/** The record types that a notation names. A function, because they may come from a module that is still loading. */
export type RecordTypes = () => Readonly<Record<string, RecordClass>>;

export interface DeclaredType {
  /** Variant for an array, whose variable can hold any other array. */
  readonly type: TypeCode;
  /** Set for an array. */
  readonly elementType: TypeCode | undefined;
  readonly record: RecordClass | undefined;
}

export interface Parameter extends DeclaredType {
  readonly name: string;
  readonly byRef: boolean;
  readonly optional: boolean;
  readonly paramArray: boolean;
}

export type MemberKind = "Sub" | "Function" | "Get" | "Let" | "Set" | "Field" | "Cell";

/** Its own type is that of the result or the field. */
export interface Signature extends DeclaredType {
  readonly kind: MemberKind;
  /** Given only where it differs from the name in JavaScript. */
  readonly name: string | undefined;
  readonly parameters: readonly Parameter[];
}

function declaredType(name = "Variant", isArray: boolean, records?: RecordTypes): DeclaredType {
  const record = Object.hasOwn(Type, name) ? undefined : records?.()[name];
  const type = record ? Type.Object : Type[name as TypeName];
  return { type: isArray ? Type.Variant : type, elementType: isArray ? type : undefined, record };
}

function parseParameter(text: string, records?: RecordTypes): Parameter {
  const [, byRef, optional, paramArray, name, brackets, type] =
    /^(ByRef )?(Optional )?(ParamArray )?([^ (]+)(\(\))?(?: As (.+))?$/.exec(text)!;
  return {
    ...declaredType(type, brackets !== undefined, records),
    name: name!,
    byRef: byRef !== undefined,
    optional: optional !== undefined,
    paramArray: paramArray !== undefined,
  };
}

export function parseSignature(notation: string, records?: RecordTypes): Signature {
  const [, kind, name, parameters, type, brackets] =
    /^(\w+)(?: ([^ (]+))??(?:\((.*?)\))?(?: As ([^ ()]+)(\(\))?)?$/.exec(notation)!;
  return {
    ...declaredType(type, brackets !== undefined, records),
    kind: kind as MemberKind,
    name,
    parameters: parameters ? parameters.split(", ").map((text) => parseParameter(text, records)) : [],
  };
}
