/** The lists of a document's tables, bookmarks, frames and so on. */
import { checkIndex, IndexAccess, NamedCollection, type UnoDescription, type UnoObject } from "../../../../uno/kit.ts";

export interface Listing<Item> {
  readonly service: string;
  readonly items: () => readonly Item[];
  readonly objectFor: (item: Item) => UnoObject;
  /** Where there is a quicker way than going through the items. */
  readonly named?: (name: string) => Item | undefined;
}

export class NamedContents<Item extends { name: string }> extends NamedCollection {
  private readonly listing: Listing<Item>;

  constructor(listing: Listing<Item>) {
    super();
    this.listing = listing;
  }

  override getSupportedServiceNames(): string[] {
    return [`com.sun.star.${this.listing.service}`];
  }

  getElementNames(): string[] {
    return this.listing.items().map(({ name }) => name);
  }

  override getCount(): number {
    return this.listing.items().length;
  }

  override getByIndex(index: number): UnoObject {
    const items = this.listing.items();
    return this.listing.objectFor(items[checkIndex(index, items.length)]!);
  }

  protected elementNamed(name: string): UnoObject | undefined {
    const { named, items, objectFor } = this.listing;
    const item = named ? named(name) : items().find((other) => other.name === name);
    return item && objectFor(item);
  }
}

export class IndexedContents<Item> extends IndexAccess {
  static override readonly uno: UnoDescription = { interfaces: ["container.XEnumerationAccess"] };
  protected readonly listing: Listing<Item>;

  constructor(listing: Listing<Item>) {
    super();
    this.listing = listing;
  }

  override getSupportedServiceNames(): string[] {
    return [`com.sun.star.${this.listing.service}`];
  }

  getCount(): number {
    return this.listing.items().length;
  }

  protected elementAt(index: number): UnoObject {
    return this.listing.objectFor(this.listing.items()[index]!);
  }
}

/** A selection, or what a search found. */
export class TextRanges extends IndexedContents<UnoObject> {
  static override readonly uno: UnoDescription = { implementation: "SwXTextRanges" };

  constructor(ranges: readonly UnoObject[]) {
    super({ service: "text.TextRanges", items: () => ranges, objectFor: (range) => range });
  }

  get ranges(): readonly UnoObject[] {
    return this.listing.items();
  }
}
