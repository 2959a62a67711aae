import type { UnoDescription } from "./class.ts";
import { UnoDispatch } from "./dispatch.ts";
import { illegalArgument, notBuilt, throwUno, unknownProperty } from "./exceptions.ts";
import { Listeners } from "./listeners.ts";
import { type Member, tableMember } from "./members.ts";
import { PropertySetInfo } from "./property-set-info.ts";
import type { Property } from "./property.ts";
import { Any, isSameValue, structTypeOf, type UnoValue } from "./values.ts";

export const PropertyState = { Direct: 0, Default: 1, Ambiguous: 2 } as const;

function typed({ type }: Property, value: UnoValue): UnoValue {
  const needsType = value !== undefined && type.kind !== "any" && !(value instanceof Any) && !structTypeOf(value);
  return needsType ? new Any(type, value) : value;
}

/**
 * The base of every service. It has `XServiceInfo`, and the property interfaces if the class has a property table.
 * Values are kept in the object unless the class overrides the four storage methods.
 */
export abstract class UnoObject extends UnoDispatch {
  static override readonly uno: UnoDescription = { interfaces: ["lang.XServiceInfo", "lang.XTypeProvider"] };

  // Created when first needed, because document objects are made by the million.
  declare private $stored: Map<string, UnoValue> | undefined;
  declare private $listenersByKind: Map<string, Listeners> | undefined;

  protected $readProperty(property: Property): UnoValue {
    return this.$stored?.has(property.name) ? this.$stored.get(property.name) : property.default;
  }

  protected $writeProperty(property: Property, value: UnoValue): void {
    (this.$stored ??= new Map()).set(property.name, value);
  }

  protected $resetProperty(property: Property): void {
    this.$stored?.delete(property.name);
  }

  protected $propertyState(property: Property): number {
    return this.$stored?.has(property.name) ? PropertyState.Direct : PropertyState.Default;
  }

  /** Overridden by an object whose properties come and go. */
  $properties(): ReadonlyMap<string, Property> {
    return this.$class().properties;
  }

  $property(name: string): Property {
    const property = this.$properties().get(name);
    if (property) return property;
    const { missingProperties, implementation } = this.$class();
    return missingProperties.has(name) ? notBuilt(`The property ${name} of ${implementation}`) : unknownProperty(name);
  }

  /** The plain value, with none of the `Any` that `getPropertyValue` puts round it. */
  $getProperty(nameOrProperty: string | Property): UnoValue {
    const property = typeof nameOrProperty === "string" ? this.$property(nameOrProperty) : nameOrProperty;
    const { definition } = property;
    return definition.get ? definition.get(this as never) : this.$readProperty(property);
  }

  /** Takes a value of the property's type, even for a read-only one, and tells the listeners. */
  $setProperty(nameOrProperty: string | Property, value: UnoValue): void {
    const property = typeof nameOrProperty === "string" ? this.$property(nameOrProperty) : nameOrProperty;
    const old = this.$listenersByKind && this.$getProperty(property);
    if (property.definition.set) property.definition.set(this as never, value);
    else this.$writeProperty(property, value);
    if (!this.$listenersByKind || isSameValue(old, value)) return;
    const event = {
      Source: this,
      PropertyName: property.name,
      OldValue: typed(property, old),
      NewValue: typed(property, value),
    };
    for (const name of [property.name, ""])
      this.$listenersByKind.get(`change ${name}`)?.notify("propertyChange", event);
  }

  /** This object's listeners of a kind that the class names as it likes. */
  $listeners(kind: string): Listeners {
    let listeners = (this.$listenersByKind ??= new Map<string, Listeners>()).get(kind);
    if (!listeners) this.$listenersByKind.set(kind, (listeners = new Listeners()));
    return listeners;
  }

  protected override $findOther(name: string): Member | undefined {
    const properties = this.$properties();
    if (properties === this.$class().properties) return super.$findOther(name);
    const property =
      properties.get(name) ?? [...properties.values()].find((other) => other.name.toLowerCase() === name.toLowerCase());
    return property ? tableMember(this.$class(), property) : super.$findOther(name);
  }

  getImplementationName(): string {
    return this.$class().implementation;
  }

  supportsService(name: string): boolean {
    return this.getSupportedServiceNames().includes(name);
  }

  getSupportedServiceNames(): readonly string[] {
    return this.$class().services;
  }

  getTypes(): string[] {
    return [...this.$class().interfaces];
  }

  getImplementationId(): Uint8Array {
    return new Uint8Array();
  }

  getPropertySetInfo(): PropertySetInfo {
    return new PropertySetInfo(this.$properties());
  }

  getPropertyValue(name: string): UnoValue {
    const property = this.$property(name);
    return typed(property, this.$getProperty(property));
  }

  setPropertyValue(name: string, value: UnoValue): void {
    const property = this.$property(name);
    if (property.readOnly) throwUno("beans.PropertyVetoException", `The property ${name} is read-only.`);
    this.$setProperty(property, property.accept(value));
  }

  getPropertyValues(names: readonly string[]): UnoValue[] {
    return names.map((name) => this.getPropertyValue(name));
  }

  /** As the interface specifies, unknown names are ignored. */
  setPropertyValues(names: readonly string[], values: readonly UnoValue[]): void {
    if (names.length !== values.length) illegalArgument(`There are ${names.length} names and ${values.length} values.`);
    names.forEach((name, position) => {
      const isKnown = this.$properties().has(name) || this.$class().missingProperties.has(name);
      if (isKnown) this.setPropertyValue(name, values[position]);
    });
  }

  getPropertyState(name: string): number {
    const property = this.$property(name);
    const { basis } = property.definition;
    if (!basis) return property.definition.get ? PropertyState.Direct : this.$propertyState(property);
    const states = basis.map((stored) => this.$propertyState(this.$property(stored)));
    return states.find((state) => state !== PropertyState.Default) ?? PropertyState.Default;
  }

  getPropertyStates(names: readonly string[]): number[] {
    return names.map((name) => this.getPropertyState(name));
  }

  setPropertyToDefault(name: string): void {
    const property = this.$property(name);
    const { basis } = property.definition;
    if (basis?.length) for (const stored of basis) this.$resetProperty(this.$property(stored));
    else if (property.definition.set) this.$setProperty(property, property.default);
    else this.$resetProperty(property);
  }

  getPropertyDefault(name: string): UnoValue {
    const property = this.$property(name);
    return typed(property, property.default);
  }

  // The next three are XMultiPropertyStates, for a class that declares it.
  setAllPropertiesToDefault(): void {
    for (const property of this.$properties().values()) if (!property.definition.get) this.$resetProperty(property);
  }

  setPropertiesToDefault(names: readonly string[]): void {
    for (const name of names) this.setPropertyToDefault(name);
  }

  getPropertyDefaults(names: readonly string[]): UnoValue[] {
    return names.map((name) => this.getPropertyDefault(name));
  }

  /** An empty name stands for every property. */
  addPropertyChangeListener(name: string, listener: object | null): void {
    this.$listeners(`change ${name && this.$property(name).name}`).add(listener);
  }

  removePropertyChangeListener(name: string, listener: object | null): void {
    this.$listeners(`change ${name}`).remove(listener);
  }

  // The next three are XComponent, for a class that declares it.
  addEventListener(listener: object | null): void {
    this.$listeners("dispose").add(listener);
  }

  removeEventListener(listener: object | null): void {
    this.$listeners("dispose").remove(listener);
  }

  dispose(): void {
    for (const listeners of this.$listenersByKind?.values() ?? []) listeners.dispose(this);
  }
}
