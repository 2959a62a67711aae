import { comparePlaces } from "../../model/mark.ts";

type Test<Item> = (item: Item) => boolean;

const anyItem = (): boolean => true;

/** The things of one kind in a document: its bookmarks, its tables. */
export class Registry<Item extends object> {
  /** In the order in which they came. */
  readonly items = new Set<Item>();
  private readonly placeOf: (item: Item) => readonly number[];
  /** By the test that chose their items. */
  private readonly lists = { added: new Map<Test<Item>, Item[]>(), text: new Map<Test<Item>, Item[]>() };
  private names: Map<string, Item> | undefined;
  private readonly firstFreeNumbers = new Map<string, number>();

  /** `placeOf` gives numbers that sort as the text runs. */
  constructor(placeOf: (item: Item) => readonly number[]) {
    this.placeOf = placeOf;
  }

  add(item: Item): void {
    this.items.add(item);
    this.forgetLists();
    this.names?.set(nameOf(item), item);
  }

  remove(item: Item): void {
    if (!this.items.delete(item)) return;
    this.forgetLists();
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
    this.forgetLists();
    for (const each of ordered) this.items.add(each);
  }

  rename(item: Item & { name: string }, name: string): void {
    this.names?.delete(item.name);
    this.firstFreeNumbers.delete(item.name.replace(/\d+$/, ""));
    item.name = name;
    this.forgetLists();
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

  /** The list is kept until an item comes or goes, if `accepts` is the same function each time. */
  inOrderAdded(accepts: Test<Item> = anyItem): readonly Item[] {
    const { added } = this.lists;
    if (!added.has(accepts)) added.set(accepts, [...this.items].filter(accepts));
    return added.get(accepts)!;
  }

  inTextOrder(accepts: Test<Item> = anyItem): readonly Item[] {
    const { text } = this.lists;
    if (!text.has(accepts)) {
      const placed = this.inOrderAdded(accepts).map((item) => ({ item, place: this.placeOf(item) }));
      placed.sort((one, other) => comparePlaces(one.place, other.place));
      text.set(
        accepts,
        placed.map(({ item }) => item),
      );
    }
    return text.get(accepts)!;
  }

  /** For a change to the places of items, or to what a test asks of them. */
  forgetLists(): void {
    if (this.lists.added.size === 0) return;
    this.lists.added.clear();
    this.lists.text.clear();
  }
}

function nameOf(item: object): string {
  return (item as { name?: string }).name ?? "";
}
