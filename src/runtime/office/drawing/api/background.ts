import { type Property, PropertyState, type UnoDescription, UnoObject, type UnoValue } from "../../../uno/kit.ts";
import type { OfficeDocument } from "../../document/api/document.ts";
import type { Value } from "../../text/model/format.ts";
import { fillProperties } from "../properties/fill.ts";
import { UNBUILT } from "../properties/unbuilt.ts";

/** A page's fill. That of a master is the master's own; any other is a copy, which has to be assigned. */
export abstract class Background extends UnoObject {
  readonly document: OfficeDocument;
  readonly values: Map<string, Value>;

  constructor(document: OfficeDocument, values: Map<string, Value>) {
    super();
    this.document = document;
    this.values = values;
  }

  protected override $readProperty(property: Property): UnoValue {
    return this.values.get(property.name) ?? property.default;
  }

  protected override $writeProperty({ name }: Property, value: UnoValue): void {
    this.values.set(name, value);
    this.document.model.changed();
  }

  protected override $resetProperty({ name }: Property): void {
    this.values.delete(name);
  }

  protected override $propertyState({ name }: Property): number {
    return this.values.has(name) ? PropertyState.Direct : PropertyState.Default;
  }
}

let described: (new (document: OfficeDocument, values: Map<string, Value>) => Background) | undefined;

export function createBackground(document: OfficeDocument, values = new Map<string, Value>()): Background {
  described ??= class extends Background {
    static override readonly uno: UnoDescription = {
      implementation: "SdUnoPageBackground",
      unbuilt: UNBUILT.background,
      services: ["drawing.Background", "drawing.FillProperties"],
      properties: fillProperties(),
    };
  };
  return new described(document, values);
}

/** The service `drawing.Defaults`: what holds below all graphic styles. */
export function createDefaults(document: OfficeDocument): Background {
  const { defaults, definition } = document.model.styleFamilies.get("graphics")!;
  return new (class extends Background {
    static override readonly uno: UnoDescription = {
      services: ["drawing.Defaults"],
      interfaces: ["beans.XPropertySet", "beans.XPropertyState"],
      properties: definition.properties,
    };
  })(document, defaults);
}
