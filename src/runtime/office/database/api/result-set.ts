import type { PropertyTable, UnoDescription, UnoObject } from "../../../uno/kit.ts";
import type { SqlResult, SqlValue } from "../driver.ts";
import { sqlError } from "../errors.ts";
import { typeOfValues } from "../values/types.ts";
import { Columns, DataColumn, findColumn } from "./columns.ts";
import { Cursor } from "./cursor.ts";
import { ResultSetMetaData } from "./result-metadata.ts";
import type { RowWriter } from "./row-writer.ts";

export const ResultSetType = { ForwardOnly: 1003, ScrollInsensitive: 1004, ScrollSensitive: 1005 } as const;
export const Concurrency = { ReadOnly: 1007, Updatable: 1008 } as const;
/** `com.sun.star.sdb.RowChangeAction`. */
export const RowAction = { Insert: 1, Update: 2, Delete: 3 } as const;

export const FETCH_PROPERTIES: PropertyTable = {
  FetchDirection: { type: "long", default: 1000 },
  FetchSize: { type: "long", default: 50 },
};

/** A result whose rows can be changed. Every one scrolls, whatever type was asked for. */
export class ResultSet extends Cursor {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.sdb.OResultSet",
    services: ["sdbc.ResultSet", "sdb.ResultSet"],
    interfaces: [
      ...["sdbc.XResultSetUpdate", "sdbc.XRowUpdate", "sdbc.XCloseable", "sdbc.XWarningsSupplier"],
      ...["sdbcx.XRowLocate", "sdbcx.XColumnsSupplier", "lang.XComponent"],
    ],
    properties: {
      ...FETCH_PROPERTIES,
      CursorName: { type: "string", readOnly: true },
      IsBookmarkable: { type: "boolean", readOnly: true, default: true },
      ResultSetType: { type: "long", readOnly: true, default: ResultSetType.ScrollInsensitive },
      ResultSetConcurrency: { type: "long", readOnly: true, default: Concurrency.ReadOnly },
    },
  };

  statement: UnoObject | null = null;
  isOpen = false;
  /** The cursor is on the row that `insertRow` adds. */
  isNew = false;
  protected writer: RowWriter | undefined;
  protected readonly changes = new Map<number, SqlValue>();
  private lastBookmark = 0;
  private fields: Columns<DataColumn> | undefined;
  private metaData: ResultSetMetaData | undefined;

  /** Takes new rows, and stands before the first. Without a writer they cannot be changed. */
  fill({ columns = [], rows = [] }: SqlResult, writer?: RowWriter): this {
    const typed = columns.map((column, at) =>
      column.type === undefined ? { ...column, type: typeOfValues(rows.map((row) => row[at]!)) } : column,
    );
    // A macro may hold on to a column while a row set runs again.
    if (this.fields && JSON.stringify(typed) !== JSON.stringify(this.columns)) this.fields = undefined;
    this.columns = typed;
    this.metaData = undefined;
    this.rows = rows.map((values, at) => ({ bookmark: at + 1, values }));
    this.lastBookmark = rows.length;
    this.writer = writer;
    this.isOpen = true;
    this.place(0);
    return this;
  }

  /** Called before a move. A row set asks its listeners. */
  protected approveMove(): boolean {
    return true;
  }

  /** Called after a move. */
  protected moved(): void {}

  /** Runs `write`, which changes the table. A row set asks and tells its listeners. */
  protected changeRow(_action: number, write: () => void): void {
    write();
  }

  /** Called whenever the values under the cursor, `isNew`, `isRowModified` or the number of rows may have changed. */
  protected valuesChanged(): void {
    if (this.fields) for (const field of this.fields.elements.values()) field.announce();
  }

  protected place(position: number, isNew = false): void {
    this.position = position;
    this.isInGap = false;
    this.isNew = isNew;
    if (this.changes.size > 0) this.changes.clear();
    this.valuesChanged();
  }

  protected moveTo(position: number): boolean {
    if (!this.approveMove()) return false;
    const isSame = position === this.position && !this.isNew && !this.isInGap;
    this.place(position);
    if (!isSame) this.moved();
    return true;
  }

  protected requireOpen(): void {
    if (!this.isOpen) sqlError("The result set is closed, or has not been executed.");
  }

  protected requireWriter(): RowWriter {
    this.requireOpen();
    const needs = "the concurrency UPDATABLE, a database that can be written, and the table's whole primary key";
    return this.writer ?? sqlError(`These rows cannot be changed: that needs ${needs} among the columns.`);
  }

  get hasCurrentRow(): boolean {
    return this.isNew || this.storedRow !== undefined;
  }

  get isRowModified(): boolean {
    return this.changes.size > 0;
  }

  get isUpdatable(): boolean {
    return this.writer !== undefined;
  }

  override getRow(): number {
    return this.isNew && this.rowCount > 0 ? 0 : super.getRow();
  }

  valueAt(index: number): SqlValue {
    if (this.isNew || this.changes.has(index - 1)) return this.changes.get(index - 1) ?? null;
    return (this.storedRow ?? this.requireRow()).values[index - 1] ?? null;
  }

  updateValue(index: number, value: SqlValue): void {
    this.requireWriter();
    this.columnAt(index);
    if (!this.isNew) this.requireRow();
    this.changes.set(index - 1, value);
    this.valuesChanged();
  }

  moveToInsertRow(): void {
    this.requireWriter();
    if (!this.approveMove()) return;
    this.place(this.position, true);
    this.moved();
  }

  moveToCurrentRow(): void {
    if (this.isNew) this.moveTo(this.position);
  }

  cancelRowUpdates(): void {
    this.changes.clear();
    this.valuesChanged();
  }

  insertRow(): void {
    const writer = this.requireWriter();
    if (!this.isNew) sqlError("insertRow needs moveToInsertRow first.");
    this.changeRow(RowAction.Insert, () => {
      const values = writer.insert(this.changes);
      this.place(this.rows.push({ bookmark: ++this.lastBookmark, values, state: "inserted" }));
    });
  }

  updateRow(): void {
    const writer = this.requireWriter();
    if (this.isNew) sqlError("A new row is written by insertRow, not by updateRow.");
    if (!this.isRowModified) return;
    const row = this.requireRow();
    this.changeRow(RowAction.Update, () => {
      row.values = writer.update(row.values, this.changes);
      row.state = "updated";
      this.place(this.position);
    });
  }

  deleteRow(): void {
    const writer = this.requireWriter();
    if (this.isNew) sqlError("The new row has not been inserted, so it cannot be deleted.");
    const { values } = this.requireRow();
    this.changeRow(RowAction.Delete, () => {
      writer.delete(values);
      this.rows.splice(this.position - 1, 1);
      this.isInGap = true;
      this.cancelRowUpdates();
    });
  }

  refreshRow(): void {
    const row = this.requireRow();
    if (this.writer) row.values = this.writer.fetch(row.values);
    this.cancelRowUpdates();
  }

  findColumn(name: string): number {
    return findColumn(this.getColumns().getElementNames(), name);
  }

  getColumns(): Columns<DataColumn> {
    return (this.fields ??= new Columns(this.columns.map((_, at) => new DataColumn(this, at + 1))));
  }

  getMetaData(): ResultSetMetaData {
    return (this.metaData ??= new ResultSetMetaData(this.columns));
  }

  getStatement(): UnoObject | null {
    return this.statement;
  }

  // No driver gives warnings.
  getWarnings(): undefined {}
  clearWarnings(): void {}

  close(): void {
    this.isOpen = false;
    this.rows = [];
    this.writer = undefined;
    this.place(0);
  }

  override dispose(): void {
    this.close();
    super.dispose();
  }
}
