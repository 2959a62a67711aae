import { comparePlaces } from "../../model/mark.ts";

/** The things of one kind in a document: its bookmarks, its tables. */
export class Registry<Item extends object> {
  /** In the order in which they came. */
  readonly items = new Set<Item>();
  private readonly placeOf: (item: Item) => readonly number[];
  private sorted: Item[] | undefined;
  private names: Map<string, Item> | undefined;
  private readonly firstFreeNumbers = new Map<string, number>();

  /** `placeOf` gives numbers that sort as the text runs. */
  constructor(placeOf: (item: Item) => readonly number[]) {
    this.placeOf = placeOf;
  }

  add(item: Item): void {
    this.items.add(item);
    this.sorted = undefined;
    this.names?.set(nameOf(item), item);
  }

  remove(item: Item): void {
    if (!this.items.delete(item)) return;
    this.sorted = undefined;
    this.names?.delete(nameOf(item));
    this.firstFreeNumbers.clear();
  }

  moveTo(item: Item, index: number): void {
    if (!this.items.delete(item)) return;
    this.reorder([...this.items].toSpliced(Math.max(index, 0), 0, item));
  }

  sort(compare: (one: Item, other: Item) => number): void {
    this.reorder([...this.items].sort(compare));
  }

  private reorder(ordered: readonly Item[]): void {
    this.items.clear();
    for (const each of ordered) this.items.add(each);
  }

  rename(item: Item & { name: string }, name: string): void {
    this.names?.delete(item.name);
    this.firstFreeNumbers.delete(item.name.replace(/\d+$/, ""));
    item.name = name;
    this.names?.set(name, item);
  }

  named(name: string): Item | undefined {
    return (this.names ??= new Map(Array.from(this.items, (item) => [nameOf(item), item]))).get(name);
  }

  /** The stem and the lowest number that gives a new name. */
  freshName(stem: string): string {
    let number = this.firstFreeNumbers.get(stem) ?? 1;
    while (this.named(stem + number)) number++;
    this.firstFreeNumbers.set(stem, number);
    return stem + number;
  }

  /** The name itself if it is free. */
  freeName(name: string, stem: string): string {
    return name !== "" && !this.named(name) ? name : this.freshName(stem);
  }

  inTextOrder(): readonly Item[] {
    return (this.sorted ??= Array.from(this.items, (item) => ({ item, place: this.placeOf(item) }))
      .sort((one, other) => comparePlaces(one.place, other.place))
      .map(({ item }) => item));
  }
}

function nameOf(item: object): string {
  return (item as { name?: string }).name ?? "";
}
