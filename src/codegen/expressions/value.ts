/** An emitted expression with what is known of it, and the conversions between ways of holding a value. */
import {
  ANY,
  ANY_OBJECT,
  Bit,
  type DeclaredName,
  isBareNumber,
  isWithin,
  type ScalarName,
  scalarOf,
  type StaticType,
  typeNamed,
} from "../../analysis/static-type.ts";
import type { Context } from "../context.ts";
import * as js from "../js.ts";

export interface Value {
  /** Bare if `type` is one scalar type; otherwise a Variant. */
  readonly node: js.Expression;
  readonly type: StaticType;
  /** A number's size is at most 2 to this power. Above `FINITE`, the number may be infinite, and awaits its check. */
  readonly bits?: number | undefined;
  /** It is a whole number other than -0, whatever its type. */
  readonly isWhole?: boolean | undefined;
  readonly literal?: number | undefined;
}

export const FINITE = 1024;
const BITS: Partial<Record<ScalarName, number>> = {
  Boolean: 0,
  Byte: 8,
  Integer: 15,
  Long: 31,
  Single: 128,
  Currency: 50,
};
const RANGES: Partial<Record<DeclaredName, readonly [number, number]>> = {
  Byte: [0, 255],
  Integer: [-32_768, 32_767],
  Long: [-2_147_483_648, 2_147_483_647],
};

export function bitsOf({ bits, type }: Value): number {
  return bits ?? BITS[scalarOf(type) ?? "Double"] ?? FINITE;
}

export function isWhole(value: Value): boolean {
  return value.isWhole ?? RANGES[scalarOf(value.type) ?? "Double"] !== undefined;
}

/** One check serves a whole tree of `+ - *`, since an infinite part leaves the result infinite or NaN. */
export function checked(context: Context, value: Value): js.Expression {
  return bitsOf(value) > FINITE ? context.helper("finite", value.node) : value.node;
}

/** `observed`: whether an Integer or Long must keep its subtype. */
export function toVariant(context: Context, value: Value, observed = false): js.Expression {
  const scalar = scalarOf(value.type);
  const node = checked(context, value);
  const needsBox =
    scalar === "Byte" ||
    scalar === "Single" ||
    scalar === "Date" ||
    (observed && (scalar === "Integer" || scalar === "Long"));
  return needsBox ? context.helper(`as${scalar}`, node) : node;
}

function toWhole(
  context: Context,
  value: Value,
  target: DeclaredName,
  [lowest, highest]: readonly [number, number],
): js.Expression {
  const { literal } = value;
  const source = RANGES[scalarOf(value.type) ?? "Double"];
  const fits =
    literal === undefined
      ? (source !== undefined && source[0] >= lowest && source[1] <= highest) ||
        (isWhole(value) && lowest < 0 && 2 ** bitsOf(value) <= highest)
      : Number.isInteger(literal) && literal >= lowest && literal <= highest;
  return fits ? value.node : context.helper(`to${target}`, value.node);
}

function fromBareNumber(context: Context, value: Value, target: DeclaredName): js.Expression | undefined {
  const range = RANGES[target];
  if (range) return toWhole(context, value, target, range);
  const node = checked(context, value);
  const source = scalarOf(value.type);
  switch (target) {
    case "Double":
    case "Date":
      return node;
    case "Boolean":
      return value.literal === undefined ? js.binary("!==", node, js.number(0)) : js.boolean(value.literal !== 0);
    case "Single":
      return value.literal !== undefined && Math.fround(value.literal) === value.literal
        ? node
        : context.helper("toSingle", node);
    case "String":
      return context.helper(source === "Date" ? "dateToText" : source === "Single" ? "singleToText" : "toText", node);
    default:
      return context.helper(`to${target}`, node);
  }
}

/** The bare value that a variable of the type `target` would hold. */
export function convert(context: Context, value: Value, target: Exclude<DeclaredName, "Variant">): js.Expression {
  if (value.type.mask === 0 || isWithin(value.type, typeNamed(target).mask)) return checked(context, value);
  const direct = isBareNumber(value.type) ? fromBareNumber(context, value, target) : undefined;
  if (direct) return direct;
  if (target === "Double") return context.dialectHelper("toDouble", value.node);
  return context.helper(target === "String" ? "toText" : `to${target}`, value.node);
}

export function toObject(context: Context, value: Value): js.Expression {
  return isWithin(value.type, ANY_OBJECT.mask) ? value.node : context.helper("toObject", toVariant(context, value));
}

/** As a place of the inferred `type` holds it. */
export function toHeld(context: Context, value: Value, type: StaticType, observed: boolean): js.Expression {
  const scalar = scalarOf(type);
  return scalar ? convert(context, value, scalar) : toVariant(context, value, observed);
}

/** The result of a helper that gives a Variant, where the types tell more. */
export function fromVariant(context: Context, node: js.Expression, type: StaticType): Value {
  const scalar = scalarOf(type);
  const isBoxed = scalar !== undefined && !isWithin(type, Bit.Double | Bit.String | Bit.Boolean | Bit.Currency);
  return { node: isBoxed ? convert(context, { node, type: ANY }, scalar) : node, type };
}

export function typeCode(context: Context, name: DeclaredName): js.Expression {
  return js.member(context.runtime("Type"), name);
}

/** What a variable of the type holds before its first assignment. */
export function initialValue(context: Context, name: DeclaredName): js.Expression {
  if (name === "String") return js.string("");
  if (name === "Boolean") return js.boolean(false);
  if (name === "Currency") return context.helper("currency", js.string("0"));
  return name === "Object" ? js.nothing() : name === "Variant" ? js.empty() : js.number(0);
}
