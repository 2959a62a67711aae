import { currentLocale } from "../../../locale/locale.ts";
import {
  checkIndex,
  illegalArgument,
  struct,
  type UnoDescription,
  UnoObject,
  type UnoValue,
  withoutType,
} from "../../../uno/kit.ts";
import { cellText } from "./rows.ts";

export interface GridRow {
  heading: UnoValue;
  readonly cells: UnoValue[];
  readonly tips: UnoValue[];
}

type Cells = readonly UnoValue[];
const UNSORTED = { First: -1, Second: true };

/** Row numbers count in the order that is shown. Adding a row undoes a sort, as in LibreOffice. */
export class GridData extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "stardiv.Toolkit.DefaultGridDataModel",
    services: ["awt.grid.DefaultGridDataModel", "awt.grid.SortableGridDataModel"],
    keepsTypes: true,
  };
  /** The controls that show it. */
  readonly observers = new Set<() => void>();
  ColumnCount = 0;
  private entered: GridRow[] = [];
  private sorted: GridRow[] | undefined;
  private order = UNSORTED;

  get rows(): readonly GridRow[] {
    return this.sorted ?? this.entered;
  }

  get RowCount(): number {
    return this.entered.length;
  }

  private announce(method: string, FirstRow: number, LastRow = FirstRow, column = -1): void {
    for (const observer of this.observers) observer();
    const listeners = this.$listeners("data");
    if (listeners.size === 0) return;
    const event = { Source: this, FirstColumn: column, LastColumn: column, FirstRow, LastRow };
    listeners.notify(method, struct("awt.grid.GridDataEvent", event));
  }

  private row(index: number, column?: number): GridRow {
    if (column !== undefined) checkIndex(column, this.ColumnCount);
    return this.rows[checkIndex(index, this.RowCount)]!;
  }

  insertRows(index: number, headings: Cells, data: readonly Cells[]): void {
    if (headings.length !== data.length)
      illegalArgument(`There are ${headings.length} headings for ${data.length} rows.`);
    const at = index === this.RowCount ? index : this.entered.indexOf(this.row(index));
    const after = this.entered.splice(at);
    data.forEach((cells, position) => {
      this.entered.push({ heading: headings[position], cells: [...cells], tips: [] });
      this.ColumnCount = Math.max(this.ColumnCount, cells.length);
    });
    for (const row of after) this.entered.push(row);
    [this.sorted, this.order] = [undefined, UNSORTED];
    if (data.length > 0) this.announce("rowsInserted", at, at + data.length - 1);
  }

  insertRow(index: number, heading: UnoValue, cells: Cells): void {
    this.insertRows(index, [heading], [cells]);
  }

  addRows(headings: Cells, data: readonly Cells[]): void {
    this.insertRows(this.RowCount, headings, data);
  }

  addRow(heading: UnoValue, cells: Cells): void {
    this.addRows([heading], [cells]);
  }

  removeRow(index: number): void {
    this.entered.splice(this.entered.indexOf(this.row(index)), 1);
    this.sorted?.splice(index, 1);
    this.announce("rowsRemoved", index);
  }

  removeAllRows(): void {
    [this.entered, this.sorted, this.order] = [[], undefined, UNSORTED];
    this.announce("rowsRemoved", -1);
  }

  updateCellData(column: number, row: number, value: UnoValue): void {
    this.row(row, column).cells[column] = value;
    this.announce("dataChanged", row, row, column);
  }

  updateRowData(columns: readonly number[], row: number, values: Cells): void {
    if (columns.length !== values.length)
      illegalArgument(`There are ${values.length} values for ${columns.length} columns.`);
    columns.forEach((column, position) => this.updateCellData(column, row, values[position]));
  }

  updateRowHeading(row: number, heading: UnoValue): void {
    this.row(row).heading = heading;
    this.announce("rowHeadingChanged", row);
  }

  updateCellToolTip(column: number, row: number, tip: UnoValue): void {
    this.row(row, column).tips[column] = tip;
  }

  updateRowToolTip(row: number, tip: UnoValue): void {
    for (let column = 0; column < this.ColumnCount; column++) this.updateCellToolTip(column, row, tip);
  }

  getCellData(column: number, row: number): UnoValue {
    return this.row(row, column).cells[column];
  }

  getCellToolTip(column: number, row: number): UnoValue {
    return this.row(row, column).tips[column];
  }

  getRowHeading(row: number): UnoValue {
    return this.row(row).heading;
  }

  getRowData(row: number): UnoValue[] {
    const { cells } = this.row(row);
    return Array.from({ length: this.ColumnCount }, (_, column) => cells[column]);
  }

  sortByColumn(column: number, isAscending: boolean): void {
    checkIndex(column, this.ColumnCount);
    const collator = new Intl.Collator(currentLocale().tag);
    const compare = (first: UnoValue, second: UnoValue): number =>
      typeof first === "number" && typeof second === "number"
        ? first - second
        : collator.compare(cellText(first), cellText(second));
    this.sorted = this.entered.toSorted(
      (first, second) =>
        compare(withoutType(first.cells[column]), withoutType(second.cells[column])) * (isAscending ? 1 : -1),
    );
    this.order = { First: column, Second: isAscending };
    this.announce("dataChanged", -1);
  }

  removeColumnSort(): void {
    [this.sorted, this.order] = [undefined, UNSORTED];
    this.announce("dataChanged", -1);
  }

  getCurrentSortOrder(): { First: number; Second: boolean } {
    return this.order;
  }

  createClone(): GridData {
    const clone = new GridData();
    clone.ColumnCount = this.ColumnCount;
    clone.entered = this.entered.map(({ heading, cells, tips }) => ({ heading, cells: [...cells], tips: [...tips] }));
    if (this.sorted) clone.sortByColumn(this.order.First, this.order.Second);
    return clone;
  }

  addGridDataListener(listener: object | null): void {
    this.$listeners("data").add(listener);
  }

  removeGridDataListener(listener: object | null): void {
    this.$listeners("data").remove(listener);
  }
}
