/** List boxes and combo boxes: where their entries come from, and the value that goes with each. */
import { any, type Property, type PropertyTable, type UnoValue, withoutType } from "../../uno/kit.ts";
import type { EntrySource } from "./cell-bindings.ts";
import { type FormControl, type FormControlClass, formOf } from "./control.ts";
import type { Form } from "./form.ts";
import { type Entry, entriesFromDatabase, SourceType } from "./list-sources.ts";
import { quietly } from "./part.ts";
import { addListenerMethods } from "./scripts.ts";

export interface FormList extends FormControl {
  /** Whether the entries are a database's or a range's, and so no part of the document. */
  readonly $isFilled: boolean;
  $valueTexts(): readonly string[];
  $selectedValues(): UnoValue[];
  /** The entry with this value, as a selection. Undefined stands for NULL. */
  $positionsOf(value: string | undefined): number[];
  getListEntrySource(): EntrySource | null;
  setListEntrySource(source: EntrySource | null): void;
}

const textOf = (value: UnoValue): string => String((withoutType(value) as string | undefined) ?? "");

function selectValues(list: FormList, values: readonly UnoValue[]): void {
  list.$content = values.flatMap((value) => list.$positionsOf(value === undefined ? undefined : textOf(value)));
}

export const listBoxRows = (): PropertyTable<FormList> => ({
  BoundColumn: { type: "short", maybeVoid: true, default: 1 },
  DefaultSelection: { type: "[]short" },
  ListSource: { type: "[]string" },
  ListSourceType: { type: "form.ListSourceType" },
  ValueItemList: { type: "[]string", get: (list) => list.$valueTexts() },
  SelectedValue: {
    type: "any",
    get: (list) => list.$selectedValues()[0],
    set: (list, one) => selectValues(list, [one]),
  },
  SelectedValues: {
    type: "[]any",
    get: (list) => list.$selectedValues(),
    set: (list, values) => selectValues(list, values as UnoValue[]),
  },
});

export function asFormList(base: FormControlClass): FormControlClass {
  return class extends (base as new () => FormControl) implements FormList {
    static readonly uno = { interfaces: ["form.binding.XListEntrySink", "util.XRefreshable"] };
    private fromDatabase: readonly Entry[] | undefined;
    private entrySource: EntrySource | null = null;
    private readonly sourceListener = Object.fromEntries(
      ["allEntriesChanged", "entryChanged", "entryRangeInserted", "entryRangeRemoved"].map((method) => [
        method,
        () => this.fill(),
      ]),
    );

    get $isFilled(): boolean {
      return this.entrySource !== null || this.fromDatabase !== undefined;
    }

    private get entryTexts(): readonly string[] {
      return this.$optional<string[]>("StringItemList") ?? [];
    }

    $valueTexts(): readonly string[] {
      if (this.fromDatabase) return this.fromDatabase.map(({ valueText }) => valueText ?? "");
      return this.$number("ListSourceType") === SourceType.Values ? this.$optional<string[]>("ListSource")! : [];
    }

    /** Without values, each entry is its own. */
    private get keys(): readonly (string | undefined)[] {
      if (this.fromDatabase) return this.fromDatabase.map(({ valueText }) => valueText);
      if (this.$optional("BoundColumn") === -1) return this.entryTexts.map((_, position) => String(position));
      return this.$valueTexts().length > 0 ? this.$valueTexts() : this.entryTexts;
    }

    $selectedValues(): UnoValue[] {
      const { keys, fromDatabase } = this;
      const isPosition = this.$optional("BoundColumn") === -1;
      return (this.$content as number[]).map((position) =>
        fromDatabase ? fromDatabase[position]?.value : isPosition ? any("short", position) : keys[position],
      );
    }

    $positionsOf(value: string | undefined): number[] {
      const position = this.keys.indexOf(value);
      return position < 0 ? [] : [position];
    }

    /** New entries take a list box back to what its cell, its field or its default has. */
    override $setProperty(property: string | Property, value: UnoValue): void {
      const name = typeof property === "string" ? property : property.name;
      if (name !== "StringItemList" || this.$formKind !== "ListBox") return super.$setProperty(property, value);
      this.$exchange(() => super.$setProperty(property, value));
      if ((value as string[]).length > 0) this.$restore();
    }

    override $propertyChanged(name: string): void {
      super.$propertyChanged(name);
      if ((name === "ListSource" || name === "ListSourceType") && !this.$field) this.fill();
    }

    private fill(form = formOf(this)): void {
      const wasFilled = this.fromDatabase !== undefined;
      this.fromDatabase = form?.isLoaded() && !this.entrySource ? entriesFromDatabase(this, form) : undefined;
      const items = this.entrySource?.getAllListEntries() ?? this.fromDatabase?.map(({ text }) => text);
      if (items || wasFilled) quietly(() => this.$setProperty("StringItemList", items ?? []));
    }

    override $connect(form: Form | undefined): void {
      super.$connect(form);
      if (!this.entrySource && (form || this.fromDatabase)) this.fill(form);
    }

    refresh(): void {
      this.fill();
      this.$listeners("Refresh").notify("refreshed", { Source: this });
    }

    getListEntrySource(): EntrySource | null {
      return this.entrySource;
    }

    setListEntrySource(source: EntrySource | null): void {
      this.entrySource?.removeListEntryListener(this.sourceListener);
      this.entrySource = source;
      source?.addListEntryListener(this.sourceListener);
      this.fill();
      this.$propertyChanged("ListEntrySource");
    }

    override createClone(): FormList {
      const clone = super.createClone() as FormList;
      clone.setListEntrySource(this.entrySource);
      return clone;
    }

    override dispose(): void {
      this.entrySource?.removeListEntryListener(this.sourceListener);
      super.dispose();
    }

    static {
      addListenerMethods(this.prototype, "Refresh");
    }
  };
}
