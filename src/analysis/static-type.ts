/** What the compiler knows of a value: the set of types that it can have, and perhaps which record or array it is. */
import type { ScalarName } from "../runtime/library/declaration.ts";
import type { RecordType } from "./symbols.ts";

export type { ScalarName };
export type DeclaredName = ScalarName | "Object" | "Variant";

export const Bit = {
  Empty: 1 << 0,
  Null: 1 << 1,
  Byte: 1 << 2,
  Integer: 1 << 3,
  Long: 1 << 4,
  Single: 1 << 5,
  Double: 1 << 6,
  Currency: 1 << 7,
  Date: 1 << 8,
  String: 1 << 9,
  Boolean: 1 << 10,
  Nothing: 1 << 11,
  Object: 1 << 12,
  Array: 1 << 13,
  /** Decimal, Error, and the types that only UNO gives. */
  Other: 1 << 14,
} as const;

export const WHOLE = Bit.Byte | Bit.Integer | Bit.Long;
export const NUMBER = WHOLE | Bit.Single | Bit.Double;
const ALL = (1 << 15) - 1;

export interface ArrayShape {
  readonly kind: "array";
  readonly element: DeclaredName | RecordType;
}

export type Shape = RecordType | ArrayShape;

export interface StaticType {
  readonly mask: number;
  readonly shape?: Shape | undefined;
}

export const typeWith = (mask: number): StaticType => ({ mask });

/** The type of what is never computed. */
export const NEVER = typeWith(0);
export const ANY = typeWith(ALL);
export const ANY_OBJECT = typeWith(Bit.Object | Bit.Nothing | Bit.Array);

export function typeNamed(name: DeclaredName): StaticType {
  return name === "Variant" ? ANY : name === "Object" ? ANY_OBJECT : typeWith(Bit[name]);
}

export function arrayType(element: ArrayShape["element"]): StaticType {
  return { mask: Bit.Array, shape: { kind: "array", element } };
}

export function recordType(record: RecordType): StaticType {
  return { mask: Bit.Object | Bit.Nothing, shape: record };
}

export function elementType({ element }: ArrayShape): StaticType {
  return typeof element === "string" ? typeNamed(element) : recordType(element);
}

export const isWithin = (type: StaticType, mask: number): boolean => type.mask !== 0 && (type.mask & ~mask) === 0;
export const mayBe = (type: StaticType, mask: number): boolean => (type.mask & mask) !== 0;

const SCALARS: readonly ScalarName[] = [
  "Byte",
  "Integer",
  "Long",
  "Single",
  "Double",
  "Currency",
  "Date",
  "String",
  "Boolean",
];
const scalarByMask = new Map(SCALARS.map((name) => [Bit[name], name]));

/** A value of just one scalar type is held bare. Any other is held as a Variant. */
export function scalarOf(type: StaticType): ScalarName | undefined {
  return scalarByMask.get(type.mask);
}

export function isBareNumber(type: StaticType): boolean {
  return scalarOf(type) !== undefined && mayBe(type, NUMBER | Bit.Date);
}

export function arrayShapeOf(type: StaticType): ArrayShape | undefined {
  return type.mask === Bit.Array && type.shape?.kind === "array" ? type.shape : undefined;
}

/** The value may also be Nothing: the engine's own error for a member of null becomes error 91. */
export function recordOf(type: StaticType): RecordType | undefined {
  return isWithin(type, Bit.Object | Bit.Nothing) && type.shape?.kind === "record" ? type.shape : undefined;
}

function sameShape(left: Shape | undefined, right: Shape | undefined): boolean {
  return left === right || (left?.kind === "array" && right?.kind === "array" && left.element === right.element);
}

export function sameType(left: StaticType, right: StaticType): boolean {
  return left.mask === right.mask && sameShape(left.shape, right.shape);
}

export function join(left: StaticType, right: StaticType): StaticType {
  const mask = left.mask | right.mask;
  const shaped = Bit.Object | Bit.Array;
  if (!mayBe(left, shaped)) return { mask, shape: right.shape };
  return !mayBe(right, shaped) || sameShape(left.shape, right.shape) ? { mask, shape: left.shape } : { mask };
}

/** Where nothing can tell Integer, Long and Double apart, they count as the widest of them, and need no box. */
export function withoutSubtypes(type: StaticType): StaticType {
  const subtypes = Bit.Integer | Bit.Long;
  if (!mayBe(type, subtypes) || scalarOf(type)) return type;
  return type.mask === subtypes ? typeWith(Bit.Long) : { ...type, mask: (type.mask & ~subtypes) | Bit.Double };
}
