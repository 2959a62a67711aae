import {
  illegalArgument,
  noSuchElement,
  type Property,
  PropertyState,
  type PropertyTable,
  runtimeException,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../../uno/kit.ts";
import { normalized } from "../../text/properties/definition.ts";
import type { Style, StyleFamilyDefinition } from "../model/styles.ts";
import type { OfficeDocument } from "./document.ts";

export class StyleObject extends UnoObject {
  static override readonly uno: UnoDescription = {
    services: ["style.Style"],
    interfaces: ["beans.XMultiPropertyStates"],
    properties: {
      DisplayName: { type: "string", get: ({ style }) => style.displayName ?? style.name },
      IsPhysical: { type: "boolean", get: ({ style }) => style.isStored || (style.family?.isInUse(style) ?? false) },
      Hidden: {
        type: "boolean",
        get: ({ style }) => style.isHidden,
        set: (object, isHidden) => object.change(() => (object.style.isHidden = isHidden as boolean)),
      },
      FollowStyle: {
        type: "string",
        get: ({ style, pending }) => pending.follow ?? (style.follow ?? style).name,
        set: (object, name) => object.setFollow(name as string),
      },
    } satisfies PropertyTable<StyleObject>,
  };

  readonly document: OfficeDocument;
  readonly style: Style;
  /** Names that were set before it was inserted. */
  pending: { parent?: string; follow?: string } = {};

  constructor(document: OfficeDocument, style: Style) {
    super();
    this.document = document;
    this.style = style;
  }

  /** Makes a change, and tells the family and the document. */
  change(action: () => unknown): void {
    action();
    if (!this.style.family) return;
    this.style.family.changed(this.style);
    this.document.model.changed();
  }

  protected override $readProperty(property: Property): UnoValue {
    return this.style.lookUp(property.name) ?? property.default;
  }

  protected override $writeProperty(property: Property, value: UnoValue): void {
    if (value === undefined) this.$resetProperty(property);
    else this.change(() => this.style.values.set(property.name, normalized(property, value)));
  }

  protected override $resetProperty({ name }: Property): void {
    this.change(() => this.style.values.delete(name));
  }

  protected override $propertyState({ name }: Property): number {
    return this.style.values.has(name) ? PropertyState.Direct : PropertyState.Default;
  }

  getName(): string {
    return this.style.name;
  }

  setName(name: string): void {
    const { style } = this;
    if (!style.family) style.name = name;
    if (name === style.name) return;
    if (!style.isUserDefined) runtimeException(`The built-in style "${style.name}" cannot be renamed.`);
    if (name === "" || style.family!.find(name)) runtimeException(`A style cannot be renamed to "${name}".`);
    style.family!.rename(style, name);
    this.document.model.changed();
  }

  isUserDefined(): boolean {
    return this.style.isUserDefined;
  }

  isInUse(): boolean {
    return this.style.family?.isInUse(this.style) ?? false;
  }

  getParentStyle(): string {
    return this.pending.parent ?? this.style.parent?.name ?? "";
  }

  setParentStyle(name: string): void {
    const { style } = this;
    if (!style.family) {
      this.pending.parent = name;
      return;
    }
    const parent = name === "" ? undefined : (style.family.find(name) ?? noSuchElement(name));
    if (parent?.inheritsFrom(style)) illegalArgument(`The style "${style.name}" would inherit from itself.`);
    this.change(() => (style.parent = parent));
  }

  setFollow(name: string): void {
    const { style } = this;
    if (style.family) this.change(() => (style.follow = style.family!.find(name)));
    else this.pending.follow = name;
  }
}

const classes = /* @__PURE__ */ new WeakMap<StyleFamilyDefinition, typeof StyleObject>();
const objects = /* @__PURE__ */ new WeakMap<Style, StyleObject>();

function classOf(definition: StyleFamilyDefinition): typeof StyleObject {
  if (!classes.has(definition)) {
    const { services, properties, unbuilt } = definition;
    classes.set(
      definition,
      class extends StyleObject {
        static override readonly uno: UnoDescription = { services, properties, unbuilt };
      },
    );
  }
  return classes.get(definition)!;
}

/** The same style gives the same object. */
export function styleObject(document: OfficeDocument, style: Style): StyleObject {
  if (!objects.has(style)) objects.set(style, new (classOf(style.definition))(document, style));
  return objects.get(style)!;
}
