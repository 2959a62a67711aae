import type { UnoDescription } from "./class.ts";
import { UnoDispatch } from "./dispatch.ts";
import { unknownProperty } from "./exceptions.ts";
import type { Property } from "./property.ts";

const MAYBEVOID = 1;
const READONLY = 16;

function describe({ name, type, readOnly, definition }: Property): object {
  const { attributes = (definition.maybeVoid ? MAYBEVOID : 0) | (readOnly ? READONLY : 0) } = definition;
  return { Name: name, Handle: -1, Type: type.name, Attributes: attributes };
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
    return describe(this.properties.get(name) ?? unknownProperty(name));
  }

  hasPropertyByName(name: string): boolean {
    return this.properties.has(name);
  }
}
