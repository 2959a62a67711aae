import {
  checkIndex,
  elementExists,
  NamedCollection,
  noSuchElement,
  requireInstance,
  type UnoDescription,
  UnoObject,
} from "../../../uno/kit.ts";
import { findColumn } from "./columns.ts";

export interface CatalogPart {
  names(): readonly string[];
  element(name: string): UnoObject;
  descriptor(): UnoObject;
  append(descriptor: UnoObject): void;
  drop(name: string): void;
}

/** Tables, views, queries, columns, keys or indexes. The list is always up to date. */
export class CatalogList extends NamedCollection {
  static override readonly uno: UnoDescription = {
    services: ["sdbcx.Container"],
    interfaces: [
      ...["sdbcx.XDataDescriptorFactory", "sdbcx.XAppend", "sdbcx.XDrop", "util.XRefreshable"],
      ...["sdbc.XColumnLocate", "container.XEnumerationAccess"],
    ],
  };

  private readonly part: CatalogPart;

  constructor(part: CatalogPart) {
    super();
    this.part = part;
  }

  getElementNames(): readonly string[] {
    return this.part.names();
  }

  protected elementNamed(name: string): UnoObject | undefined {
    return this.part.names().includes(name) ? this.part.element(name) : undefined;
  }

  elements(): UnoObject[] {
    return this.part.names().map((name) => this.part.element(name));
  }

  findColumn(name: string): number {
    return findColumn(this.part.names(), name);
  }

  createDataDescriptor(): UnoObject {
    return this.part.descriptor();
  }

  appendByDescriptor(given: object | null): void {
    const descriptor = requireInstance(given, UnoObject, "a descriptor");
    const name = descriptor.$getProperty("Name") as string;
    if (this.hasByName(name)) elementExists(name);
    this.part.append(descriptor);
  }

  dropByName(name: string): void {
    if (!this.hasByName(name)) noSuchElement(name);
    this.part.drop(name);
  }

  dropByIndex(index: number): void {
    this.part.drop(this.part.names()[checkIndex(index, this.getCount())]!);
  }

  refresh(): void {
    this.$listeners("refresh").notify("refreshed", { Source: this });
  }

  addRefreshListener(listener: object | null): void {
    this.$listeners("refresh").add(listener);
  }

  removeRefreshListener(listener: object | null): void {
    this.$listeners("refresh").remove(listener);
  }
}
