/** The model of a table control, whose elements are its columns. */
import { illegalArgument, type UnoDescription, type UnoValue } from "../../uno/kit.ts";
import { columnClass } from "./classes.ts";
import { asContainer, cloneWithEvents, type Container } from "./container.ts";
import { type FormControl, type FormControlClass, formOf } from "./control.ts";
import { COLUMN_KINDS } from "./kinds.ts";
import type { FormPart } from "./part.ts";
import { addListenerMethods, announce } from "./scripts.ts";

export type Grid = FormControl & Container & { readonly $elements: readonly FormControl[] };

export const isColumn = (part: FormPart): boolean => part.$properties().has("ColumnServiceName");

export function asGrid(base: FormControlClass): FormControlClass {
  return class extends asContainer(base) {
    static override readonly uno: UnoDescription = {
      interfaces: ["form.XGridColumnFactory", "view.XSelectionSupplier", "sdb.XRowSetSupplier"],
    };
    private selected: FormPart | null = null;

    $refusal(part: FormPart | undefined): string | undefined {
      return part && isColumn(part) ? undefined : "a column from createColumn";
    }

    override $moved(column: FormPart): void {
      if (this.selected === column) this.selected = null;
      (column as FormControl).$connect(formOf(column));
      (column as FormControl).$showField(true);
    }

    getColumnTypes(): readonly string[] {
      return COLUMN_KINDS;
    }

    /** As in LibreOffice, an unknown type gives a null object. */
    createColumn(type: string): FormControl | null {
      const kind = COLUMN_KINDS.find((known) => known === type);
      return kind ? new (columnClass(kind))() : null;
    }

    getRowSet(): UnoValue {
      return formOf(this) ?? null;
    }

    getSelection(): UnoValue {
      return this.selected;
    }

    select(column: UnoValue): boolean {
      const own = column ? this.$elements.find((part) => part === column) : null;
      if (own === undefined) illegalArgument("Only a column of this table control can be selected.");
      if (own === this.selected) return false;
      this.selected = own;
      this.$listeners("SelectionChange").notify("selectionChanged", { Source: this });
      return true;
    }

    override reset(): void {
      if (!announce(this, "Reset", "approveReset")) return;
      for (const column of this.$elements) (column as FormControl).reset();
      announce(this, "Reset", "resetted");
    }

    override createClone(): Grid {
      const clone = super.createClone() as Grid;
      for (const column of this.$elements) clone.$append(cloneWithEvents(column));
      return clone;
    }

    static {
      addListenerMethods(this.prototype, "SelectionChange");
    }
  };
}
