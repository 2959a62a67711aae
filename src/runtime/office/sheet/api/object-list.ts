import { IndexAccess, type UnoDescription, type UnoObject, type UnoValue } from "../../../uno/kit.ts";

/** Objects that are made when they are asked for. */
export class ObjectList<Item> extends IndexAccess {
  static override readonly uno: UnoDescription = { interfaces: ["container.XEnumerationAccess"] };
  private readonly items: readonly Item[];
  private readonly objectFor: (item: Item) => UnoObject;

  constructor(items: readonly Item[], objectFor: (item: Item) => UnoObject) {
    super();
    this.items = items;
    this.objectFor = objectFor;
  }

  getCount(): number {
    return this.items.length;
  }

  protected elementAt(index: number): UnoValue {
    return this.objectFor(this.items[index]!);
  }
}
