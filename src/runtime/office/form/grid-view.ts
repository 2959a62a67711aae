/** The view of a table control. Its cells are the views of its columns, on the form's current row. */
import { checkIndex, Enumeration, type UnoDescription, type UnoValue } from "../../uno/kit.ts";
import { type FormControl, formOf } from "./control.ts";
import type { Grid } from "./grid.ts";
import type { FormView, ViewClass } from "./views.ts";

export interface GridView extends FormView {
  /** Those that are not hidden. */
  readonly columns: readonly FormControl[];
  getByIndex(column: number): FormView;
  getCurrentColumnPosition(): number;
  setCurrentColumnPosition(position: number): void;
}

export function asGridView(base: ViewClass): ViewClass {
  return class extends base implements GridView {
    static readonly uno: UnoDescription = {
      interfaces: ["form.XGrid", "container.XIndexAccess", "view.XSelectionSupplier", "form.XBoundComponent"],
    };
    private position = 0;
    private bookmarks: readonly UnoValue[] = [];

    get columns(): FormControl[] {
      return (this.model as Grid).$elements.filter(
        (column) => !(column as FormControl).$flag("Hidden"),
      ) as FormControl[];
    }

    override get editedModel(): FormControl | undefined {
      return this.columns[this.position];
    }

    override commit(): boolean {
      const cell = this.editedModel && this.layer.viewOf(this.editedModel);
      if (cell?.isEdited && !cell.commit()) return false;
      this.isEdited = false;
      return true;
    }

    getCurrentColumnPosition(): number {
      return this.columns.length > 0 ? this.position : -1;
    }

    setCurrentColumnPosition(position: number): void {
      if (position >= 0 && position < this.columns.length && this.commit()) this.position = position;
      this.$redraw();
    }

    getCount(): number {
      return this.columns.length;
    }

    hasElements(): boolean {
      return this.getCount() > 0;
    }

    getByIndex(index: number): FormView {
      return this.layer.viewOf(this.columns[checkIndex(index, this.getCount())]!);
    }

    createEnumeration(): Enumeration {
      return new Enumeration(this.columns.map((column) => this.layer.viewOf(column)));
    }

    /** The bookmarks of the marked rows. */
    getSelection(): readonly UnoValue[] {
      return formOf(this.model)?.isLoaded() ? this.bookmarks : [];
    }

    select(bookmarks: UnoValue): boolean {
      if (Array.isArray(bookmarks)) this.bookmarks = bookmarks as UnoValue[];
      return Array.isArray(bookmarks);
    }
  };
}
