import type { UnoDescription } from "../core/class.ts";
import { illegalArgument, throwUno } from "../core/exceptions.ts";
import { findMember } from "../core/idl.ts";
import { UnoObject } from "../core/object.ts";
import { fitToType } from "../core/property.ts";
import { simpleTypeOfClass, type TypeKind, type UnoType, unoType } from "../core/types.ts";
import { Any, typeOfValue, type UnoValue, withoutType } from "../core/values.ts";

const RANGES: Partial<Record<TypeKind, readonly [number, number]>> = {
  byte: [-128, 127],
  short: [-32_768, 32_767],
  "unsigned short": [0, 65_535],
  long: [-(2 ** 31), 2 ** 31 - 1],
  "unsigned long": [0, 2 ** 32 - 1],
  hyper: [-(2 ** 63), 2 ** 63],
  "unsigned hyper": [0, 2 ** 64],
};

function toNumber(value: UnoValue, kind: TypeKind): number | undefined {
  const number = typeof value === "object" ? NaN : Number(value);
  const range = RANGES[kind];
  if (!range) return Number.isNaN(number) ? undefined : number;
  const whole = Math.sign(number) * Math.round(Math.abs(number));
  return whole >= range[0] && whole <= range[1] ? whole : undefined;
}

function toText(given: UnoValue): string | undefined {
  const value = withoutType(given);
  const { kind, declaration } = typeOfValue(given);
  if (kind === "enum") return declaration!.members.find((member) => member.value === value)?.name;
  return typeof value === "object" || value === undefined ? undefined : String(value);
}

/** Undefined where there is no conversion. */
function convert(given: UnoValue, type: UnoType): UnoValue {
  const value = withoutType(given);
  switch (type.kind) {
    case "string":
      return toText(given);
    case "boolean":
      if (typeof value !== "string") return fitToType(value, type);
      return /^(true|false|0|1)$/i.test(value) ? /^[t1]/i.test(value) : undefined;
    case "char":
      if (typeof value === "number") return String.fromCharCode(value);
      return typeof value === "string" && value.length === 1 ? value : undefined;
    case "enum":
      if (typeof value === "string") return findMember(type.declaration!, value)?.value;
      return type.declaration!.members.find((member) => member.value === value)?.value;
    case "sequence":
      if (!Array.isArray(value)) return fitToType(value, type);
      return value.map((element: UnoValue) => convertOrThrow(element, type.element));
    default:
      return type.kind in RANGES || /float|double/.test(type.kind)
        ? toNumber(value, type.kind)
        : fitToType(given, type);
  }
}

function convertOrThrow(value: UnoValue, type: UnoType): UnoValue {
  const converted = convert(value, type);
  if (converted !== undefined || type.kind === "any") return converted;
  const shown = toText(value) === undefined ? `A ${typeOfValue(value).name}` : `"${toText(value)}"`;
  return throwUno("script.CannotConvertException", `${shown} cannot be converted to ${type.name}.`);
}

export class Converter extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.stoc.TypeConverter",
    services: ["script.Converter"],
    keepsTypes: true,
  };

  convertTo(value: UnoValue, typeName: string): Any {
    return new Any(unoType(typeName), convertOrThrow(value, unoType(typeName)));
  }

  convertToSimpleType(value: UnoValue, typeClass: number): Any {
    const type = simpleTypeOfClass(typeClass) ?? illegalArgument(`The type class ${typeClass} is not a simple one.`);
    return this.convertTo(value, type.name);
  }
}
