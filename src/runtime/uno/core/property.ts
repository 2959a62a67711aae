import { BasicObject } from "../../values/object.ts";
import { illegalArgument } from "./exceptions.ts";
import { type UnoType, unoType } from "./types.ts";
import { defaultValue, structTypeOf, type UnoValue, withoutType } from "./values.ts";

/** One row of a property table. An area may add fields of its own, and finds them again in `Property.definition`. */
export interface PropertyDefinition<Owner = never> {
  /** Such as `long`, `[]string` or `awt.FontSlant`. */
  readonly type: string;
  /** If left out: void where the property may be, and otherwise the type's zero. */
  readonly default?: UnoValue;
  readonly readOnly?: boolean;
  readonly maybeVoid?: boolean;
  /** The exact `PropertyAttribute` flags, where a macro has chosen them. */
  readonly attributes?: number;
  /** The attribute that holds it in ODF, such as `fo:font-size`. */
  readonly odf?: string;
  /** The stored properties that a computed one follows. Without them its state is always direct. */
  readonly basis?: readonly string[];
  /** For a property that is computed, or lives in a model. With `get` alone it is read-only. */
  get?(owner: Owner): UnoValue;
  set?(owner: Owner, value: UnoValue): void;
}

export type PropertyTable<Owner = never> = Readonly<Record<string, PropertyDefinition<Owner>>>;

/** The flags of `beans.PropertyAttribute` that have an effect. */
export const PropertyAttribute = { MaybeVoid: 1, ReadOnly: 16, Removable: 128 } as const;

export class Property {
  readonly name: string;
  readonly definition: PropertyDefinition;
  readonly readOnly: boolean;
  private resolvedType: UnoType | undefined;

  constructor(name: string, definition: PropertyDefinition) {
    this.name = name;
    this.definition = definition;
    this.readOnly = definition.readOnly ?? (definition.get !== undefined && definition.set === undefined);
  }

  get type(): UnoType {
    return (this.resolvedType ??= unoType(this.definition.type));
  }

  get default(): UnoValue {
    const { default: given, maybeVoid } = this.definition;
    return given !== undefined || maybeVoid ? given : defaultValue(this.type);
  }

  /** The plain value of the property's type for one that came inside an `any`. */
  accept(value: UnoValue): UnoValue {
    if (this.type.kind === "any" || (value === undefined && this.definition.maybeVoid)) return value;
    const accepted = fitToType(value, this.type);
    if (accepted === undefined && value === null && this.definition.maybeVoid) return undefined;
    return accepted !== undefined ? accepted : illegalArgument(`${this.name} takes a value of type ${this.type.name}.`);
  }
}

function fitSequence(value: UnoValue, { element }: UnoType): UnoValue {
  if (value instanceof Uint8Array) return element.kind === "byte" ? value : [...value];
  if (!Array.isArray(value)) return undefined;
  if (element.kind === "any") return value as UnoValue[];
  const elements = value.map((item: UnoValue) => fitToType(item, element));
  if (elements.includes(undefined)) return undefined;
  return element.kind === "byte" ? Uint8Array.from(elements as number[]) : elements;
}

/** Converts the content of an `any` between kinds of number, and gives undefined where it is of another kind. */
export function fitToType(given: UnoValue, type: UnoType): UnoValue {
  const value = withoutType(given);
  switch (type.kind) {
    case "any":
    case "void":
      return given;
    case "string":
    case "char":
    case "type":
      return typeof value === "string" ? value : undefined;
    case "boolean":
      return typeof value === "boolean" || typeof value === "number" ? Boolean(value) : undefined;
    case "interface":
      return value === null || value instanceof BasicObject ? value : undefined;
    case "sequence":
      return fitSequence(value, type);
    case "struct":
      return typeof value === "object" && value !== null && (structTypeOf(value)?.isA(type) ?? isPlain(value))
        ? value
        : undefined;
    default:
      if (typeof value !== "number") return undefined;
      if (type.kind === "double") return value;
      return type.kind === "float" ? Math.fround(value) : Math.round(value);
  }
}

function isPlain(value: object): boolean {
  return Object.getPrototypeOf(value) === Object.prototype;
}
