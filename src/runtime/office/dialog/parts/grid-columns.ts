import { checkIndex, requireInstance, type UnoDescription, UnoObject, type UnoValue } from "../../../uno/kit.ts";
import type { Variant } from "../../../values/variant.ts";

export class GridColumn extends UnoObject {
  static override readonly uno: UnoDescription = { services: ["awt.grid.GridColumn"], keepsTypes: true };
  owner: GridColumns | undefined;
  Identifier: UnoValue = undefined;
  ColumnWidth = 4;
  MinWidth = 0;
  MaxWidth = 0;
  Resizeable = true;
  Flexibility = 1;
  HorizontalAlign = 0;
  Title = "";
  HelpText = "";
  DataColumnIndex = -1;

  get Index(): number {
    return this.owner?.getColumns().indexOf(this) ?? -1;
  }

  override $set(name: string, value: Variant): void {
    super.$set(name, value);
    this.owner?.announce();
  }

  createClone(): GridColumn {
    return Object.assign(new GridColumn(), this, { owner: undefined });
  }
}

export class GridColumns extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "stardiv.Toolkit.DefaultGridColumnModel",
    services: ["awt.grid.DefaultGridColumnModel"],
  };
  /** The controls that show it. */
  readonly observers = new Set<() => void>();
  private readonly columns: GridColumn[] = [];

  announce(): void {
    for (const observer of this.observers) observer();
  }

  createColumn(): GridColumn {
    return new GridColumn();
  }

  addColumn(value: UnoValue): number {
    const column = requireInstance(value, GridColumn, "a grid's column");
    column.owner = this;
    this.columns.push(column);
    this.announce();
    return this.columns.length - 1;
  }

  removeColumn(index: number): void {
    this.getColumn(index).owner = undefined;
    this.columns.splice(index, 1);
    this.announce();
  }

  setDefaultColumns(count: number): void {
    while (this.columns.length > 0) this.removeColumn(0);
    for (let index = 0; index < count; index++) {
      const settings = { Title: `Column ${index + 1}`, ColumnWidth: 80, DataColumnIndex: index };
      this.addColumn(Object.assign(new GridColumn(), settings));
    }
  }

  createClone(): GridColumns {
    const clone = new GridColumns();
    for (const column of this.columns) clone.addColumn(column.createClone());
    return clone;
  }

  getColumnCount(): number {
    return this.columns.length;
  }

  getColumns(): readonly GridColumn[] {
    return this.columns;
  }

  getColumn(index: number): GridColumn {
    return this.columns[checkIndex(index, this.columns.length)]!;
  }
}
