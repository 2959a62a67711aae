/** What forms, controls and a table control's columns share: a name, a parent, macros and properties of a user's own. */
import type { XmlAttributes, XmlElement } from "../../package/xml.ts";
import {
  illegalArgument,
  isSameValue,
  Property,
  shortName,
  throwUno,
  typeOfValue,
  type UnoDescription,
  type UnoObject,
  type UnoValue,
  withoutType,
} from "../../uno/kit.ts";
import type { Container } from "./container.ts";
import type { ScriptEvent } from "./events.ts";
import type { Forms } from "./forms.ts";
import type { FormKind } from "./kinds.ts";

/** What a part's element in a file held besides. It is written back as it came. */
export interface Kept {
  /** By which its shape and its label name it. */
  readonly id?: string | undefined;
  readonly attributes: XmlAttributes;
  readonly properties: readonly XmlElement[];
  readonly events: readonly XmlElement[];
  readonly children: readonly XmlElement[];
}

export const NOTHING_KEPT: Kept = { attributes: {}, properties: [], events: [], children: [] };

export interface FormPart extends UnoObject {
  readonly $formKind: FormKind | "Form";
  $parent: Container | null;
  $events: readonly ScriptEvent[];
  $kept: Kept;
  getName(): string;
  addProperty(name: string, attributes: number, initial: UnoValue): void;
  /** Has the same properties and no parent. */
  createClone(): FormPart;
  /** Sets a property as a file gives it, with nothing that would follow from a change. */
  $store(name: string, value: UnoValue): void;
  /** Follows each real change of a property. */
  $propertyChanged(name: string): void;
}

const OLD_NAMES: Readonly<Record<string, string>> = {
  TextField: "Edit",
  FormattedField: "Edit",
  GridControl: "Grid",
  HiddenControl: "Hidden",
  DatabaseImageControl: "ImageControl",
};
const Attribute = { MaybeVoid: 1, ReadOnly: 16, Removable: 128 } as const;

export const isFormPart = (value: UnoValue): value is FormPart =>
  typeof value === "object" && value !== null && "$events" in value && "$formKind" in value;

/** The forms of the page that it is on. */
export function pageOf(part: FormPart | Container): Forms | undefined {
  if (!isFormPart(part)) return part as Forms;
  return part.$parent ? pageOf(part.$parent) : undefined;
}

let quietDepth = 0;

/** What a database or a cell puts in a control is no change of the document. */
export function quietly<Result>(action: () => Result): Result {
  quietDepth++;
  try {
    return action();
  } finally {
    quietDepth--;
  }
}

export function markChanged(part: FormPart | Container): void {
  if (quietDepth === 0) pageOf(part)?.model.changed();
}

/** The properties that were added to it. */
export function addedProperties(part: FormPart): Property[] {
  return [...part.$properties().values()].filter(({ name }) => !part.$class().properties.has(name));
}

// TypeScript wants just this signature of a mixin's base.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Extensible<Instance> = (abstract new (...args: any[]) => Instance) & { readonly uno: UnoDescription };

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type
export function asFormPart<Base extends Extensible<UnoObject>>(base: Base) {
  abstract class Part extends base implements FormPart {
    static override readonly uno: UnoDescription = {
      services: ["form.FormComponent"],
      interfaces: [
        "form.XFormComponent",
        "container.XNamed",
        "util.XCloneable",
        "io.XPersistObject",
        "beans.XPropertyContainer",
      ],
      without: ["beans.XPropertyBag", "beans.XPropertyAccess"],
      properties: { Name: { type: "string" }, Tag: { type: "string" } },
    };

    abstract readonly $formKind: FormKind | "Form";
    $parent: Container | null = null;
    $events: readonly ScriptEvent[] = [];
    $kept = NOTHING_KEPT;
    $allProperties: Map<string, Property> | undefined;

    getName(): string {
      return this.$getProperty("Name") as string;
    }

    setName(name: string): void {
      this.$setProperty("Name", name);
    }

    /** The name under which the oldest files have it. */
    getServiceName(): string {
      const isYounger = /Bar$|^Spin/.test(this.$formKind);
      return `${isYounger ? "com.sun.star" : "stardiv.one"}.form.component.${OLD_NAMES[this.$formKind] ?? this.$formKind}`;
    }

    getParent(): Container | null {
      return this.$parent;
    }

    override $setProperty(nameOrProperty: string | Property, value: UnoValue): void {
      const property = typeof nameOrProperty === "string" ? this.$property(nameOrProperty) : nameOrProperty;
      const old = this.$getProperty(property);
      super.$setProperty(property, value);
      if (!isSameValue(old, this.$getProperty(property))) this.$propertyChanged(property.name);
    }

    $store(name: string, value: UnoValue): void {
      const property = this.$property(name);
      if (property.definition.set) this.$setProperty(property, value);
      else this.$writeProperty(property, value);
    }

    $propertyChanged(_name: string): void {
      markChanged(this);
    }

    override $properties(): ReadonlyMap<string, Property> {
      return this.$allProperties ?? super.$properties();
    }

    addProperty(name: string, attributes: number, initial: UnoValue): void {
      if (this.$properties().has(name)) throwUno("beans.PropertyExistException", `There is a property ${name}.`);
      if (name === "" || initial === undefined) illegalArgument("A new property needs a name and a value.");
      const definition = {
        type: shortName(typeOfValue(initial).name),
        default: withoutType(initial),
        maybeVoid: (attributes & Attribute.MaybeVoid) !== 0,
        readOnly: (attributes & Attribute.ReadOnly) !== 0,
        attributes: attributes | Attribute.Removable,
      };
      this.$allProperties = new Map(this.$properties()).set(name, new Property(name, definition));
      markChanged(this);
    }

    removeProperty(name: string): void {
      const property = this.$property(name);
      if (!addedProperties(this).includes(property))
        throwUno("beans.NotRemoveableException", `The property ${name} cannot be removed.`);
      this.$resetProperty(property);
      this.$allProperties!.delete(name);
      markChanged(this);
    }

    createClone(): FormPart {
      const clone = new (this.constructor as new () => Part)();
      clone.$allProperties = this.$allProperties && new Map(this.$allProperties);
      clone.$kept = { ...this.$kept, id: undefined };
      for (const property of this.$properties().values()) {
        if (!property.definition.get && !property.readOnly)
          clone.$writeProperty(property, this.$readProperty(property));
      }
      return clone;
    }

    override dispose(): void {
      this.$parent?.$remove(this);
      super.dispose();
    }
  }
  return Part;
}
