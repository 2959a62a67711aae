import type { UnoDescription } from "../../core/class.ts";
import { NameAccess } from "../../core/containers.ts";
import { elementExists, illegalArgument, noSuchElement } from "../../core/exceptions.ts";
import { fitToType, Property } from "../../core/property.ts";
import { Any, any, typeOfValue, type UnoValue } from "../../core/values.ts";
import { type Node, segmentsOf } from "./tree.ts";

/** The changes that an update access has not yet committed, by node. What is to be removed is undefined. */
type Pending = Map<Node, Node>;

export class ConfigurationAccess extends NameAccess {
  static override readonly uno: UnoDescription = {
    implementation: "configmgr.RootAccess",
    services: ["configuration.ConfigurationAccess"],
    interfaces: [
      "beans.XPropertySet",
      "beans.XMultiPropertySet",
      "beans.XHierarchicalPropertySet",
      "container.XNamed",
      "lang.XComponent",
    ],
    keepsTypes: true,
  };
  protected readonly node: Node;
  protected readonly pending: Pending;
  private readonly path: string;

  constructor(node: Node, path: string, pending: Pending) {
    super();
    this.node = node;
    this.path = path;
    this.pending = pending;
  }

  getName(): string {
    return segmentsOf(this.path).at(-1) ?? "";
  }

  getHierarchicalName(): string {
    return this.path;
  }

  override getElementType(): string {
    return "any";
  }

  getElementNames(): string[] {
    const names = new Set([...this.node.keys(), ...(this.pending.get(this.node)?.keys() ?? [])]);
    return [...names].filter((name) => this.valueNamed(name) !== undefined);
  }

  private valueNamed(name: string): UnoValue {
    const changes = this.pending.get(this.node);
    return (changes?.has(name) ? changes : this.node).get(name);
  }

  protected elementNamed(name: string): UnoValue {
    const value = this.valueNamed(name);
    if (typeof value === "number" && (value | 0) === value) return any("long", value);
    if (!(value instanceof Map)) return value;
    return new (this.constructor as typeof ConfigurationAccess)(value as Node, `${this.path}/${name}`, this.pending);
  }

  protected elementAt(segments: readonly string[]): UnoValue {
    const descend = (parent: UnoValue, name: string): UnoValue =>
      parent instanceof ConfigurationAccess ? parent.elementNamed(name) : undefined;
    return segments.reduce(descend, this);
  }

  getByHierarchicalName(path: string): UnoValue {
    return this.elementAt(segmentsOf(path)) ?? noSuchElement(path);
  }

  hasByHierarchicalName(path: string): boolean {
    return this.elementAt(segmentsOf(path)) !== undefined;
  }

  getHierarchicalPropertyValue(path: string): UnoValue {
    return this.getByHierarchicalName(path);
  }

  override $properties(): Map<string, Property> {
    const readOnly = !(this instanceof ConfigurationUpdateAccess);
    const typeOf = (name: string): string => typeOfValue(this.elementNamed(name)).name;
    return new Map(this.getElementNames().map((name) => [name, new Property(name, { type: typeOf(name), readOnly })]));
  }

  protected override $readProperty({ name }: Property): UnoValue {
    return this.elementNamed(name);
  }
}

export class ConfigurationUpdateAccess extends ConfigurationAccess {
  static override readonly uno: UnoDescription = {
    services: ["configuration.ConfigurationUpdateAccess"],
    interfaces: ["container.XNameContainer", "container.XHierarchicalNameReplace", "util.XChangesBatch"],
  };

  private change(name: string, value: UnoValue): void {
    this.pending.set(this.node, (this.pending.get(this.node) ?? new Map<string, UnoValue>()).set(name, value));
  }

  protected override $writeProperty({ name }: Property, value: UnoValue): void {
    this.replaceByName(name, value);
  }

  /** A value keeps its type. */
  replaceByName(name: string, value: UnoValue): void {
    const old = this.elementNamed(name) ?? noSuchElement(name);
    if (old instanceof ConfigurationAccess) illegalArgument(`${name} is a node of the configuration, not a value.`);
    const type = typeOfValue(old);
    const fitted = fitToType(value, type);
    if (fitted === undefined) illegalArgument(`${name} takes a value of type ${type.name}.`);
    this.change(name, new Any(type, fitted));
  }

  replaceByHierarchicalName(path: string, value: UnoValue): void {
    const segments = segmentsOf(path);
    const name = segments.pop() ?? noSuchElement(path);
    const parent = this.elementAt(segments);
    if (parent instanceof ConfigurationUpdateAccess) parent.replaceByName(name, value);
    else noSuchElement(path);
  }

  setHierarchicalPropertyValue(path: string, value: UnoValue): void {
    this.replaceByHierarchicalName(path, value);
  }

  insertByName(name: string, value: UnoValue): void {
    this.change(this.hasByName(name) ? elementExists(name) : name, value);
  }

  removeByName(name: string): void {
    this.change(this.hasByName(name) ? name : noSuchElement(name), undefined);
  }

  hasPendingChanges(): boolean {
    return this.pending.size > 0;
  }

  commitChanges(): void {
    for (const [node, changes] of this.pending) {
      for (const [name, value] of changes) {
        if (value === undefined) node.delete(name);
        else node.set(name, value);
      }
    }
    this.pending.clear();
  }
}
