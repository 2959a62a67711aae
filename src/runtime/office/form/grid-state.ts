/** A table control as plain data, and what a person does in it. */
import type { ControlState } from "../controls/index.ts";
import { PIXELS_PER_UNIT } from "../controls/units.ts";
import { type FormControl, formOf } from "./control.ts";
import { readField } from "./field-values.ts";
import type { Form } from "./form.ts";
import type { GridView } from "./grid-view.ts";
import type { GridAction, GridColumn, GridState } from "./live-state.ts";

const WINDOW = 100;
/** A column's `Width` is in tenths of a millimetre. */
const UNITS_PER_WIDTH = 10;

const windows = /* @__PURE__ */ new WeakMap<GridView, { firstRow: number; row: number }>();

const currentRow = (form: Form): number => (form.isNew ? form.rowCount : Math.min(form.getRow(), form.rowCount) - 1);

function cellOf({ checked, text, items, selected }: ControlState): string | number {
  return checked ?? text ?? items?.[selected?.[0] ?? -1] ?? "";
}

/** A spare copy of each column shows the other rows, so that no listener hears of them. */
function storedRows(view: GridView, form: Form, firstRow: number): (string | number)[][] {
  const rows = form.createResultSet();
  const readers = view.columns.map((column: FormControl) => {
    const field = column.$field && rows.getColumns().elements.get(column.$string("DataField"));
    const spare = view.layer.viewOf(column.createClone() as FormControl);
    spare.$owner = undefined;
    return (): string | number => {
      if (!field) return "";
      spare.model.$content = readField(column, field);
      return cellOf(spare.$state());
    };
  });
  return Array.from({ length: Math.min(WINDOW, form.rowCount - firstRow) }, (_, at) => {
    rows.absolute(firstRow + at + 1);
    return readers.map((read) => read());
  });
}

/** The window follows the current row when that moves out of it. */
function firstRowOf(view: GridView, row: number, rowCount: number): number {
  const shown = windows.get(view) ?? { firstRow: 0, row: -1 };
  const hasLeft = row !== shown.row && (row < shown.firstRow || row >= shown.firstRow + WINDOW);
  const firstRow = Math.max(0, Math.min(hasLeft ? row - WINDOW / 2 : shown.firstRow, rowCount - WINDOW));
  windows.set(view, { firstRow, row });
  return firstRow;
}

export function gridState(view: GridView): GridState {
  const form = formOf(view.model);
  const columns = view.columns.map((column): GridColumn => {
    const width = column.$optional<number>("Width");
    const editor = view.layer.viewOf(column).$state();
    return {
      label: column.$string("Label"),
      width: width && Math.round(width * UNITS_PER_WIDTH * PIXELS_PER_UNIT),
      editor,
    };
  });
  const column = view.getCurrentColumnPosition();
  if (!form?.isLoaded()) return { columns, rows: [], firstRow: 0, rowCount: 0, hasNewRow: false, row: -1, column };
  const [row, { rowCount }] = [currentRow(form), form];
  const firstRow = firstRowOf(view, row, rowCount);
  const rows = storedRows(view, form, firstRow).map((cells, at) =>
    firstRow + at === row ? columns.map(({ editor }) => cellOf(editor)) : cells,
  );
  return { columns, rows, firstRow, rowCount, hasNewRow: form.allows("AllowInserts"), row, column };
}

export function performOnGrid(view: GridView, action: GridAction): void {
  const form = formOf(view.model);
  if (!form?.isLoaded()) return;
  if (action.type === "scroll") {
    windows.set(view, { firstRow: action.firstRow, row: currentRow(form) });
    return view.$redraw();
  }
  const operations = view.layer.controllerOf(form).FormOperations;
  if (action.row !== currentRow(form))
    operations.perform(action.row >= form.rowCount ? "MoveToInsertRow" : "MoveAbsolute", action.row + 1);
  // Setting the position commits the cell, which would reformat what is being typed.
  if (action.column !== view.getCurrentColumnPosition()) view.setCurrentColumnPosition(action.column);
  const hasArrived = action.row === currentRow(form) && action.column === view.getCurrentColumnPosition();
  if (!hasArrived || !action.action) return;
  const cell = view.getByIndex(action.column);
  cell.$perform(action.action);
  view.isEdited ||= cell.isEdited;
}
