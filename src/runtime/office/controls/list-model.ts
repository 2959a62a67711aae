import { checkIndex, type UnoDescription, type UnoValue } from "../../uno/kit.ts";
import { ControlModel } from "./model.ts";

interface Item {
  readonly text: string;
  readonly image: string;
  readonly data?: UnoValue;
}

interface Pair {
  First: string;
  Second: string;
}

/** The model of a list box or combo box. Any change to the entries clears the selection, as in LibreOffice. */
export abstract class ListModel extends ControlModel {
  static override readonly uno: UnoDescription = { interfaces: ["awt.XItemList"] };
  /** Valid only while `StringItemList` is the array that they were stored with. */
  private details: { readonly texts: readonly string[]; readonly items: readonly Item[] } | undefined;

  get $texts(): readonly string[] {
    return this.$optional<string[]>("StringItemList") ?? [];
  }

  private get items(): readonly Item[] {
    const texts = this.$texts;
    return this.details?.texts === texts ? this.details.items : texts.map((text) => ({ text, image: "" }));
  }

  private store(items: readonly Item[]): void {
    this.details = { texts: items.map(({ text }) => text), items };
    this.$setProperty("StringItemList", this.details.texts);
  }

  private item(position: number): Item {
    return this.items[checkIndex(position, this.ItemCount)]!;
  }

  private change(position: number, parts: Partial<Item>): void {
    this.store(this.items.with(position, { ...this.item(position), ...parts }));
  }

  protected override $follow(name: string, value: UnoValue): void {
    super.$follow(name, value);
    if (name === "StringItemList" && this.$hasProperty("SelectedItems")) this.$setProperty("SelectedItems", []);
  }

  /** New entries do not clear a selection that is given with them. */
  override setPropertyValues(names: readonly string[], values: readonly UnoValue[]): void {
    super.setPropertyValues(names, values);
    const position = names.indexOf("SelectedItems");
    if (position >= 0 && position < names.indexOf("StringItemList"))
      super.setPropertyValues(["SelectedItems"], [values[position]]);
  }

  get ItemCount(): number {
    return this.$texts.length;
  }

  insertItem(position: number, text: string, image: string): void {
    this.store(this.items.toSpliced(checkIndex(position, this.ItemCount + 1), 0, { text, image }));
  }

  insertItemText(position: number, text: string): void {
    this.insertItem(position, text, "");
  }

  insertItemImage(position: number, image: string): void {
    this.insertItem(position, "", image);
  }

  removeItem(position: number): void {
    this.store(this.items.toSpliced(checkIndex(position, this.ItemCount), 1));
  }

  removeAllItems(): void {
    this.store([]);
  }

  setItemText(position: number, text: string): void {
    this.change(position, { text });
  }

  setItemImage(position: number, image: string): void {
    this.change(position, { image });
  }

  setItemTextAndImage(position: number, text: string, image: string): void {
    this.change(position, { text, image });
  }

  setItemData(position: number, data: UnoValue): void {
    this.details = { texts: this.$texts, items: this.items.with(position, { ...this.item(position), data }) };
  }

  getItemText(position: number): string {
    return this.item(position).text;
  }

  getItemImage(position: number): string {
    return this.item(position).image;
  }

  getItemTextAndImage(position: number): Pair {
    return { First: this.getItemText(position), Second: this.getItemImage(position) };
  }

  getItemData(position: number): UnoValue {
    return this.item(position).data;
  }

  getAllItems(): Pair[] {
    return this.items.map(({ text, image }) => ({ First: text, Second: image }));
  }
}
