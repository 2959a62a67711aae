import { type ControlAction, type ControlState, type GridColumnState, ROW_HEIGHT } from "../../../host/controls.ts";
import { checkIndex, type Property, requireInstance, type UnoDescription, type UnoValue } from "../../../uno/kit.ts";
import { border, colors, fontRows, off, on, optional, row, rows } from "../../controls/properties.ts";
import { UNIT_WIDTH } from "../../controls/units.ts";
import { PartModel } from "../models.ts";
import { GridColumns } from "./grid-columns.ts";
import { GridData, type GridRow } from "./grid-data.ts";
import { cellText, RowsControl } from "./rows.ts";

export class GridModel extends PartModel {
  static override readonly uno: UnoDescription = {
    implementation: "stardiv.Toolkit.GridControlModel",
    services: ["awt.grid.UnoControlGridModel"],
    without: ["EnableVisible"],
    properties: {
      ...border(),
      ...fontRows(),
      ...colors("FillColor GridLineColor HeaderBackgroundColor HeaderTextColor"),
      ...colors("ActiveSelectionBackgroundColor ActiveSelectionTextColor"),
      ...colors("InactiveSelectionBackgroundColor InactiveSelectionTextColor"),
      ...off("HScroll VScroll ShowRowHeader Sizeable UseGridLines"),
      ...on("ShowColumnHeader"),
      ...rows("ColumnHeaderHeight RowHeight", optional("long")),
      ColumnModel: row("awt.grid.XGridColumnModel"),
      GridDataModel: row("awt.grid.XGridDataModel"),
      DefaultControl: row("string", "com.sun.star.awt.grid.UnoControlGrid"),
      RowBackgroundColors: optional("[]long"),
      RowHeaderWidth: row("long", 10),
      SelectionModel: optional("view.SelectionType", 1),
      Tabstop: optional("boolean"),
      VerticalAlign: optional("style.VerticalAlignment"),
    },
  };
  readonly $kind = "Grid";

  constructor() {
    super();
    this.$setProperty("ColumnModel", new GridColumns());
    this.$setProperty("GridDataModel", new GridData());
  }

  protected override $writeProperty(property: Property, value: UnoValue): void {
    if (property.name === "ColumnModel") requireInstance(value, GridColumns, "a grid's columns");
    if (property.name === "GridDataModel") requireInstance(value, GridData, "a grid's data");
    super.$writeProperty(property, value);
  }
}

const ALIGNMENTS = ["left", "center", "right"] as const;

export class Grid extends RowsControl<GridRow> {
  static override readonly uno: UnoDescription = {
    implementation: "stardiv.Toolkit.GridControl",
    services: ["awt.UnoControl", "awt.grid.UnoControlGrid"],
    interfaces: ["awt.grid.XGridControl", "awt.grid.XGridRowSelection"],
  };
  private cursor = { row: -1, column: -1 };
  private readonly dataChanged = (): void => {
    if (this.selection.length > 0) {
      const rows = new Set(this.rows);
      this.choose(this.selection.filter((row) => rows.has(row)));
    }
    this.$redraw();
  };

  private get data(): GridData {
    return this.model.$optional<GridData>("GridDataModel")!;
  }

  private get columns(): GridColumns {
    return this.model.$optional<GridColumns>("ColumnModel")!;
  }

  /** As in LibreOffice, a grid that has data and no columns makes them. */
  private readonly supplyColumns = (): void => {
    if (this.columns.getColumnCount() === 0) this.columns.setDefaultColumns(this.data.ColumnCount);
  };

  private followData(): void {
    for (const { observers } of [this.data, this.columns]) observers.add(this.dataChanged);
    this.data.observers.add(this.supplyColumns);
  }

  override createPeer(): void {
    super.createPeer();
    this.followData();
    this.supplyColumns();
  }

  protected override $modelChanged(property: string): void {
    super.$modelChanged(property);
    if (property !== "GridDataModel" && property !== "ColumnModel") return;
    this.followData();
    this.dataChanged();
  }

  protected get rows(): readonly GridRow[] {
    return this.data.rows;
  }

  protected get selectionType(): number {
    return this.model.$number("SelectionModel");
  }

  protected selectionChanged(): void {
    this.$fire(
      "Selection",
      "selectionChanged",
      { SelectedRowIndexes: this.getSelectedRows() },
      "awt.grid.GridSelectionEvent",
    );
  }

  /** The room that is left over goes to the flexible columns. The rows' headings come first, if they are shown. */
  private columnStates(): GridColumnState[] {
    const columns = this.columns.getColumns();
    const headings = this.model.$flag("ShowRowHeader") ? [this.model.$number("RowHeaderWidth") * UNIT_WIDTH] : [];
    const fixed = columns.reduce((sum, { ColumnWidth }) => sum + ColumnWidth * UNIT_WIDTH, headings[0] ?? 0);
    const shares = columns.map(({ Resizeable, Flexibility }) => (Resizeable ? Flexibility : 0));
    const perShare =
      Math.max(this.getSize().Width - fixed - 2, 0) / (shares.reduce((sum, share) => sum + share, 0) || 1);
    return [
      ...headings.map((width) => ({ title: "", width, align: "left" as const })),
      ...columns.map(({ Title, ColumnWidth, HorizontalAlign }, position) => ({
        title: Title,
        width: Math.floor(ColumnWidth * UNIT_WIDTH + perShare * shares[position]!),
        align: ALIGNMENTS[HorizontalAlign] ?? "left",
      })),
    ];
  }

  protected override $details(): Partial<ControlState> {
    const sources = this.columns
      .getColumns()
      .map(({ DataColumnIndex: index }, position) => (index < 0 ? position : index));
    const hasHeadings = this.model.$flag("ShowRowHeader");
    return {
      ...super.$details(),
      items: this.rows.map(({ cells }) => cellText(cells[sources[0] ?? 0])),
      rows: this.rows.map(({ heading, cells }) => ({
        cells: [...(hasHeadings ? [heading] : []), ...sources.map((index) => cells[index])].map(cellText),
      })),
      columns: this.columnStates(),
      hasHeader: this.model.$flag("ShowColumnHeader"),
    };
  }

  override $handle(action: ControlAction): void {
    if (action.type === "select")
      this.cursor = { row: action.positions.at(-1) ?? -1, column: Math.max(this.cursor.column, 0) };
    super.$handle(action);
  }

  private row(index: number): GridRow {
    return this.rows[checkIndex(index, this.rows.length)]!;
  }

  selectRow(index: number): void {
    this.choose([...this.selection, this.row(index)]);
  }

  deselectRow(index: number): void {
    const row = this.row(index);
    this.choose(this.selection.filter((other) => other !== row));
  }

  selectAllRows(): void {
    if (this.allowsSeveral) this.choose(this.rows);
  }

  deselectAllRows(): void {
    this.choose([]);
  }

  getSelectedRows(): readonly number[] {
    return super.$details().selected!;
  }

  hasSelectedRows(): boolean {
    return this.selection.length > 0;
  }

  isRowSelected(index: number): boolean {
    return this.selection.includes(this.rows[index]!);
  }

  goToCell(column: number, row: number): void {
    this.cursor = { column: checkIndex(column, this.columns.getColumnCount()), row: checkIndex(row, this.rows.length) };
  }

  getCurrentRow(): number {
    return Math.min(this.cursor.row, this.rows.length - 1);
  }

  getCurrentColumn(): number {
    return Math.min(this.cursor.column, this.columns.getColumnCount() - 1);
  }

  getRowAtPoint(_x: number, y: number): number {
    const position = this.positionAt(y - (this.model.$flag("ShowColumnHeader") ? ROW_HEIGHT : 0));
    return position < this.rows.length ? position : -1;
  }

  getColumnAtPoint(x: number): number {
    let end = 0;
    const position = this.columnStates().findIndex(({ width }) => x < (end += width));
    return Math.max(position - Number(this.model.$flag("ShowRowHeader")), -1);
  }
}
