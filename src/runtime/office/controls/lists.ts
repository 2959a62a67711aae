import type { ControlAction, ControlState } from "../../host/controls.ts";
import { isSameValue, type UnoDescription } from "../../uno/kit.ts";
import type { Variant } from "../../values/variant.ts";
import { Control } from "./control.ts";
import { Edit } from "./edit.ts";

/** What an item event gives as its position where not exactly one entry is selected. */
const NO_SINGLE_ENTRY = 0xffff;

/** What list boxes and combo boxes share. */
function withItems<Base extends Control>(base: abstract new () => Base): WithItemsClass<Base> {
  abstract class WithItems extends (base as unknown as typeof Control) implements Items {
    getItems(): readonly string[] {
      return this.model.$optional<string[]>("StringItemList") ?? [];
    }

    getItemCount(): number {
      return this.getItems().length;
    }

    getItem(position: number): string {
      return this.getItems()[position] ?? "";
    }

    addItem(item: string, position: number): void {
      this.addItems([item], position);
    }

    addItems(added: readonly string[], position: number): void {
      const items = this.getItems();
      const at = position < 0 ? items.length : position;
      this.model.$setProperty("StringItemList", items.slice(0, at).concat(added, items.slice(at)));
    }

    removeItems(position: number, count: number): void {
      const items = this.getItems();
      if (position >= 0 && position < items.length) {
        this.model.$setProperty("StringItemList", items.toSpliced(position, count));
      }
    }

    getDropDownLineCount(): number {
      return this.model.$number("LineCount");
    }

    setDropDownLineCount(count: number): void {
      this.model.$setProperty("LineCount", count);
    }

    protected override $details(): Partial<ControlState> {
      return {
        ...super.$details(),
        items: this.getItems().map((item) => this.$localized(item)),
        dropDown: this.model.$flag("Dropdown"),
      };
    }
  }
  return WithItems as unknown as WithItemsClass<Base>;
}

type WithItemsClass<Base> = (new () => Base & Items) & { readonly uno: UnoDescription };

interface Items {
  getItems(): readonly string[];
  getItem(position: number): string;
}

export class ListBox extends /* @__PURE__ */ withItems(Control) {
  static override readonly uno: UnoDescription = { interfaces: ["awt.XListBox"] };

  protected override $details(): Partial<ControlState> {
    return { ...super.$details(), selected: this.getSelectedItemsPos(), multiple: this.isMutipleMode() };
  }

  /** The guide's spelling of `isMutipleMode`. */
  override $get(name: string): Variant {
    return /^(is)?multiplemode$/i.test(name) ? this.isMutipleMode() : super.$get(name);
  }

  override $call(name: string, args: readonly Variant[]): Variant {
    return /^ismultiplemode$/i.test(name) ? this.isMutipleMode() : super.$call(name, args);
  }

  override $handle(action: ControlAction): void {
    const fireAction = (): void => this.$fire("Action", "actionPerformed", { ActionCommand: this.getSelectedItem() });
    if (action.type === "activate") fireAction();
    if (action.type !== "select") return;
    this.choose(action.positions);
    if (this.model.$flag("Dropdown")) fireAction();
    this.fireItem();
  }

  private valid(positions: readonly number[]): number[] {
    const { length } = this.getItems();
    const existing = [...new Set(positions)].filter((position) => position >= 0 && position < length);
    return this.isMutipleMode() ? existing.sort((first, second) => first - second) : existing;
  }

  private choose(positions: readonly number[]): void {
    this.model.$setProperty("SelectedItems", this.valid(positions).slice(this.isMutipleMode() ? 0 : -1));
  }

  private fireItem(): void {
    const selected = this.getSelectedItemsPos();
    this.$fire("Item", "itemStateChanged", { Selected: selected.length === 1 ? selected[0] : NO_SINGLE_ENTRY });
  }

  /** As in LibreOffice, only a control with a peer has a selection. */
  getSelectedItemsPos(): number[] {
    if (!this.getPeer()) return [];
    return this.valid(this.model.$optional<number[]>("SelectedItems") ?? []).slice(
      0,
      this.isMutipleMode() ? Infinity : 1,
    );
  }

  getSelectedItemPos(): number {
    return this.getSelectedItemsPos()[0] ?? -1;
  }

  getSelectedItems(): string[] {
    return this.getSelectedItemsPos().map((position) => this.$localized(this.getItem(position)));
  }

  getSelectedItem(): string {
    return this.getSelectedItems()[0] ?? "";
  }

  selectItemsPos(positions: readonly number[], isSelected: boolean): void {
    if (!this.getPeer()) return;
    const before = this.getSelectedItemsPos();
    const others = before.filter((position) => !positions.includes(position));
    this.choose(isSelected ? [...others, ...positions] : others);
    if (isSameValue(before, this.getSelectedItemsPos())) return;
    // LibreOffice reports selecting twice, and deselecting once.
    if (isSelected) this.fireItem();
    this.fireItem();
  }

  selectItemPos(position: number, isSelected: boolean): void {
    this.selectItemsPos([position], isSelected);
  }

  selectItem(item: string, isSelected: boolean): void {
    this.selectItemPos(
      this.getItems().findIndex((other) => this.$localized(other) === item),
      isSelected,
    );
  }

  isMutipleMode(): boolean {
    return this.model.$flag("MultiSelection");
  }

  setMultipleMode(isMultiple: boolean): void {
    this.model.$setProperty("MultiSelection", isMultiple);
  }

  makeVisible(): void {}
}

export class ComboBox extends /* @__PURE__ */ withItems(Edit) {
  static override readonly uno: UnoDescription = { interfaces: ["awt.XComboBox"] };

  override $handle(action: ControlAction): void {
    if (action.type === "activate") this.$fire("Action", "actionPerformed", { ActionCommand: this.getText() });
    if (action.type !== "select") return super.$handle(action);
    const [position = -1] = action.positions;
    const text = this.getItems()[position];
    if (text === undefined) return;
    this.setText(this.$localized(text));
    this.$fire("Item", "itemStateChanged", { Selected: position });
  }
}
