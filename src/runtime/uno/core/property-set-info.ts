import type { UnoDescription } from "./class.ts";
import { UnoDispatch } from "./dispatch.ts";
import { unknownProperty } from "./exceptions.ts";
import { type Property, PropertyAttribute } from "./property.ts";

/** A `beans.Property`. */
export interface PropertyFacts {
  readonly Name: string;
  readonly Handle: number;
  readonly Type: string;
  readonly Attributes: number;
}

export function describeProperty({ name, type, readOnly, definition }: Property): PropertyFacts {
  const flags = (definition.maybeVoid ? PropertyAttribute.MaybeVoid : 0) | (readOnly ? PropertyAttribute.ReadOnly : 0);
  return { Name: name, Handle: -1, Type: type.name, Attributes: definition.attributes ?? flags };
}

export class PropertySetInfo extends UnoDispatch {
  static override readonly uno: UnoDescription = { interfaces: ["beans.XPropertySetInfo"] };
  private readonly properties: ReadonlyMap<string, Property>;

  constructor(properties: ReadonlyMap<string, Property>) {
    super();
    this.properties = properties;
  }

  getProperties(): object[] {
    return [...this.properties.keys()].sort().map((name) => this.getPropertyByName(name));
  }

  getPropertyByName(name: string): object {
    return describeProperty(this.properties.get(name) ?? unknownProperty(name));
  }

  hasPropertyByName(name: string): boolean {
    return this.properties.has(name);
  }
}
