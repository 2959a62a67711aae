import {
  IndexContainer,
  type PropertyTable,
  requireInstance,
  struct,
  throwUno,
  type UnoDescription,
  type UnoValue,
} from "../../../uno/kit.ts";
import type { SqlColumn, SqlValue } from "../driver.ts";
import { sqlError } from "../errors.ts";
import { positionalParameters, refineQuery } from "../sql/rewriting.ts";
import { asAny } from "../values/reading.ts";
import { typeOfValues } from "../values/types.ts";
import { fromAny } from "../values/writing.ts";
import { Column } from "./columns.ts";
import { QueryComposer } from "./composer.ts";
import { CommandType, Connection } from "./connection.ts";
import { databaseContext } from "./context.ts";
import { DataSource } from "./data-source.ts";
import { addParameterSetters, boundValues } from "./parameters.ts";
import { Concurrency, ResultSet, ResultSetType } from "./result-set.ts";
import { RowWriter } from "./row-writer.ts";
import { LIMIT_PROPERTIES } from "./statement.ts";

/** `com.sun.star.sdbcx.Privilege`. */
const Privilege = { Select: 1, All: 511 } as const;

class Parameter extends Column {
  static override readonly uno: UnoDescription = {
    properties: {
      Value: {
        type: "any",
        get: ({ owner, index }) => {
          const value = owner.parameterValues[index - 1] ?? null;
          return asAny(value, { type: typeOfValues([value]) });
        },
        set: ({ owner, index }, value) => owner.setParameter(index, fromAny(value)),
      },
    } satisfies PropertyTable<Parameter>,
  };

  readonly owner: RowSet;
  readonly index: number;

  constructor(column: SqlColumn, owner: RowSet, index: number) {
    super(column);
    this.owner = owner;
    this.index = index;
  }
}

/** A result set that knows its own command. A form extends it. */
export class RowSet extends ResultSet {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.dba.ORowSet",
    services: ["sdbc.RowSet", "sdbcx.ResultSet", "sdb.RowSet"],
    interfaces: ["sdb.XParametersSupplier", "sdb.XCompletedExecution", "sdbcx.XDeleteRows", "sdb.XResultSetAccess"],
    properties: {
      ...LIMIT_PROPERTIES,
      ActiveConnection: {
        type: "sdbc.XConnection",
        maybeVoid: true,
        get: (rowSet) => rowSet.connection,
        set: (rowSet, value) => rowSet.useConnection(value ? requireInstance(value, Connection, "a connection") : null),
      },
      DataSourceName: { type: "string" },
      URL: { type: "string" },
      User: { type: "string" },
      Password: { type: "string" },
      Command: { type: "string" },
      CommandType: { type: "long", default: CommandType.Command },
      ActiveCommand: { type: "string", readOnly: true },
      EscapeProcessing: { type: "boolean", default: true },
      Filter: { type: "string" },
      HavingClause: { type: "string" },
      ApplyFilter: { type: "boolean" },
      GroupBy: { type: "string" },
      Order: { type: "string" },
      IgnoreResult: { type: "boolean" },
      UpdateTableName: { type: "string" },
      UpdateSchemaName: { type: "string" },
      UpdateCatalogName: { type: "string" },
      TransactionIsolation: { type: "long" },
      ResultSetType: { type: "long", default: ResultSetType.ScrollSensitive },
      ResultSetConcurrency: { type: "long", default: Concurrency.Updatable },
      CanUpdateInsertedRows: { type: "boolean", readOnly: true, default: true },
      IsNew: { type: "boolean", readOnly: true },
      IsModified: { type: "boolean", readOnly: true },
      RowCount: { type: "long", readOnly: true },
      IsRowCountFinal: { type: "boolean", readOnly: true },
      Privileges: { type: "long", get: (rowSet) => rowSet.privileges() },
      SingleSelectQueryComposer: { type: "sdb.XSingleSelectQueryComposer", get: (rowSet) => rowSet.composer() },
    } satisfies PropertyTable<RowSet>,
  };

  connection: Connection | null = null;
  parameterValues: (SqlValue | undefined)[] = [];
  /** What the connection was made from, if the row set made it itself. */
  private connectedTo: string | undefined;

  /** A move has found no row at all. */
  private isLost = false;

  private textOf(property: string): string {
    return this.$getProperty(property) as string;
  }

  useConnection(connection: Connection | null): void {
    if (this.connectedTo !== undefined && connection !== this.connection) this.connection?.close();
    this.connectedTo = undefined;
    this.connection = connection;
  }

  /** The active connection, or else a new one to `DataSourceName` or `URL`. */
  connect(): Connection {
    const [name, url] = [this.textOf("DataSourceName"), this.textOf("URL")];
    if (this.connection && (this.connectedTo ?? (name || url)) === (name || url)) return this.connection;
    if (!name && !url) sqlError("The row set needs a DataSourceName or an ActiveConnection.");
    const source = name ? databaseContext().getByName(name) : DataSource.forUrl(url);
    const connection = source.getConnection(this.textOf("User"), this.textOf("Password"));
    this.$setProperty("ActiveConnection", connection);
    this.connectedTo = name || url;
    return connection;
  }

  /** The condition that is added to the command. A sub-form adds its link to the main form. */
  protected condition(): string {
    return this.$getProperty("ApplyFilter") ? this.textOf("Filter") : "";
  }

  private command(): string {
    if (this.textOf("Command") === "") sqlError("The row set has no Command.");
    return this.connect().commandText(this.textOf("Command"), this.$getProperty("CommandType") as number);
  }

  /** The statement with its filter and order. */
  composedCommand(): string {
    if (!this.$getProperty("EscapeProcessing")) return this.command();
    return refineQuery(this.command(), {
      WHERE: this.condition(),
      HAVING: this.$getProperty("ApplyFilter") ? this.textOf("HavingClause") : "",
      "GROUP BY": this.textOf("GroupBy"),
      "ORDER BY": this.textOf("Order"),
    });
  }

  /** One for each place in the statement, and "" for a `?`. */
  parameterNames(): string[] {
    return positionalParameters(this.connect().expand(this.composedCommand())).names;
  }

  execute(): void {
    if (this.isOpen && !this.approves("approveRowSetChange", { Source: this })) this.vetoed();
    this.runCommand();
    this.$listeners("rowSet").notify("rowSetChanged", { Source: this });
  }

  /** `execute` without the listeners. */
  protected runCommand(): void {
    const connection = this.connect();
    const { sql, names } = positionalParameters(connection.expand(this.composedCommand()));
    const { columns, rows = [] } = connection.run(sql, boundValues(names, this.parameterValues));
    if (!columns) sqlError(`The command of a row set must give rows, and this gives none: ${sql}`);
    const limit = this.$getProperty("IgnoreResult") ? 0 : (this.$getProperty("MaxRows") as number) || undefined;
    const mayWrite = this.$getProperty("ResultSetConcurrency") === Concurrency.Updatable;
    const writer = mayWrite ? RowWriter.for(connection, columns, this.textOf("UpdateTableName")) : undefined;
    this.$setProperty("ActiveCommand", this.command());
    this.fill({ columns, rows: rows.slice(0, limit) }, writer);
  }

  executeWithCompletion(): void {
    this.execute();
  }

  protected privileges(): number {
    return this.isUpdatable ? Privilege.All : this.isOpen ? Privilege.Select : 0;
  }

  private composer(): QueryComposer | null {
    if (!this.isOpen) return null;
    const composer = new QueryComposer(this.connect());
    composer.setElementaryQuery(this.command());
    composer.setFilter(this.condition());
    composer.setOrder(this.textOf("Order"));
    return composer;
  }

  setParameter(index: number, value: SqlValue): void {
    if (index < 1) sqlError(`There is no parameter ${index}: the first is 1.`);
    this.parameterValues[index - 1] = value;
  }

  clearParameters(): void {
    this.parameterValues = [];
  }

  getParameters(): IndexContainer {
    const names = this.textOf("Command") === "" ? [] : this.parameterNames();
    return new IndexContainer(names.map((name, at) => new Parameter({ name }, this, at + 1)));
  }

  /** Asks the approve listeners. */
  protected approves(method: string, event: object): boolean {
    return !this.$listeners("approve").notify(method, event).includes(false);
  }

  private vetoed(): never {
    return throwUno("sdb.RowSetVetoException", "A listener has refused the change.");
  }

  protected override place(position: number, isNew = false): void {
    this.isLost = false;
    super.place(position, isNew);
  }

  /** As in LibreOffice, a move among no rows ends both before the first and after the last. */
  protected override moveTo(position: number): boolean {
    if (this.rowCount > 0) return super.moveTo(position);
    const isApproved = super.moveTo(0);
    this.isLost ||= isApproved;
    return isApproved;
  }

  override isAfterLast(): boolean {
    return this.isLost || super.isAfterLast();
  }

  protected override approveMove(): boolean {
    return this.approves("approveCursorMove", { Source: this });
  }

  protected override moved(): void {
    this.$listeners("rowSet").notify("cursorMoved", { Source: this });
  }

  protected override changeRow(Action: number, write: () => void): void {
    const event = struct("sdb.RowChangeEvent", { Source: this, Action, Rows: 1 });
    if (!this.approves("approveRowChange", event)) this.vetoed();
    write();
    this.$listeners("rowSet").notify("rowChanged", { Source: this });
  }

  protected override valuesChanged(): void {
    super.valuesChanged();
    const { isRowModified: IsModified, isNew: IsNew, isOpen: IsRowCountFinal } = this;
    // As in LibreOffice, a deleted row counts until the cursor leaves it.
    const RowCount = this.rowCount + (this.isInGap ? 1 : 0);
    for (const [name, value] of Object.entries({ IsModified, IsNew, RowCount, IsRowCountFinal })) {
      if (this.$getProperty(name) !== value) this.$setProperty(name, value);
    }
  }

  deleteRows(bookmarks: readonly UnoValue[]): number[] {
    return bookmarks.map((bookmark) => {
      if (!this.moveToBookmark(bookmark)) return 0;
      this.deleteRow();
      return 1;
    });
  }

  /** A second cursor over the rows as they are now. */
  createResultSet(): ResultSet {
    this.requireOpen();
    const copy = new ResultSet().fill({ columns: this.columns, rows: this.rows.map(({ values }) => values) });
    copy.renumber(this.rows.map(({ bookmark }) => bookmark));
    return copy;
  }

  addRowSetListener(listener: object | null): void {
    this.$listeners("rowSet").add(listener);
  }

  removeRowSetListener(listener: object | null): void {
    this.$listeners("rowSet").remove(listener);
  }

  addRowSetApproveListener(listener: object | null): void {
    this.$listeners("approve").add(listener);
  }

  removeRowSetApproveListener(listener: object | null): void {
    this.$listeners("approve").remove(listener);
  }

  override dispose(): void {
    super.dispose();
    this.useConnection(null);
  }

  static {
    addParameterSetters(this.prototype);
  }
}
