import { type PropertyTable, type UnoDescription, UnoObject } from "../../../uno/kit.ts";
import type { SqlColumn, SqlResult, SqlValue } from "../driver.ts";
import { sqlError } from "../errors.ts";
import { positionalParameters } from "../sql/rewriting.ts";
import { Column, Columns } from "./columns.ts";
import type { Connection } from "./connection.ts";
import { addParameterSetters, boundValues } from "./parameters.ts";
import { ResultSetMetaData } from "./result-metadata.ts";
import { Concurrency, FETCH_PROPERTIES, ResultSet, ResultSetType } from "./result-set.ts";
import { RowWriter } from "./row-writer.ts";

export const LIMIT_PROPERTIES: PropertyTable = {
  MaxFieldSize: { type: "long" },
  MaxRows: { type: "long" },
  QueryTimeOut: { type: "long" },
};

abstract class StatementBase extends UnoObject {
  static override readonly uno: UnoDescription = {
    interfaces: [
      ...["sdbc.XCloseable", "sdbc.XWarningsSupplier", "sdbc.XMultipleResults", "sdbc.XGeneratedResultSet"],
      ...["util.XCancellable", "lang.XComponent"],
    ],
    properties: {
      ...FETCH_PROPERTIES,
      ...LIMIT_PROPERTIES,
      CursorName: { type: "string" },
      EscapeProcessing: { type: "boolean", default: true },
      UseBookmarks: { type: "boolean" },
      ResultSetType: { type: "long", default: ResultSetType.ForwardOnly },
      ResultSetConcurrency: { type: "long", default: Concurrency.ReadOnly },
    },
  };

  protected readonly connection: Connection;
  private result: SqlResult = {};
  private resultSet: ResultSet | null = null;
  private isClosed = false;

  constructor(connection: Connection) {
    super();
    this.connection = connection;
  }

  /** Only a plain statement is given its SQL. */
  protected abstract run(sql: string): SqlResult;

  execute(sql = ""): boolean {
    if (this.isClosed) sqlError("The statement is closed.");
    this.getMoreResults();
    this.result = this.run(sql);
    return this.result.columns !== undefined;
  }

  /** As in LibreOffice, a statement that gives no rows has its effect all the same. */
  executeQuery(sql = ""): ResultSet | null {
    this.execute(sql);
    return this.getResultSet();
  }

  executeUpdate(sql = ""): number {
    this.execute(sql);
    return this.result.changes ?? 0;
  }

  getResultSet(): ResultSet | null {
    const { columns, rows = [] } = this.result;
    if (this.resultSet || !columns) return this.resultSet;
    const isUpdatable = this.$getProperty("ResultSetConcurrency") === Concurrency.Updatable;
    const writer = isUpdatable ? RowWriter.for(this.connection, columns) : undefined;
    const limit = this.$getProperty("MaxRows") as number;
    const resultSet = new ResultSet().fill({ columns, rows: limit > 0 ? rows.slice(0, limit) : rows }, writer);
    resultSet.statement = this;
    resultSet.$setProperty("ResultSetType", this.$getProperty("ResultSetType"));
    if (writer) resultSet.$setProperty("ResultSetConcurrency", Concurrency.Updatable);
    return (this.resultSet = resultSet);
  }

  getUpdateCount(): number {
    return this.result.changes ?? -1;
  }

  getMoreResults(): boolean {
    this.result = {};
    this.resultSet = null;
    return false;
  }

  getGeneratedValues(): ResultSet {
    const { generatedKey } = this.result;
    return new ResultSet().fill({
      columns: [{ name: "KEY" }],
      rows: generatedKey === undefined ? [] : [[generatedKey]],
    });
  }

  getConnection(): Connection {
    return this.connection;
  }

  // No driver gives warnings.
  getWarnings(): undefined {}
  clearWarnings(): void {}

  /** A statement has always ended before a macro can call this. */
  cancel(): void {}

  close(): void {
    this.resultSet?.close();
    this.isClosed = true;
  }

  override dispose(): void {
    this.close();
    super.dispose();
  }
}

export class Statement extends StatementBase {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.sdb.OStatement",
    services: ["sdbc.Statement"],
    interfaces: ["sdbc.XBatchExecution"],
  };

  private batch: string[] = [];

  protected run(sql: string): SqlResult {
    return this.connection.run(this.$getProperty("EscapeProcessing") ? this.connection.expand(sql) : sql, []);
  }

  addBatch(sql: string): void {
    this.batch.push(sql);
  }

  clearBatch(): void {
    this.batch = [];
  }

  executeBatch(): number[] {
    return this.batch.splice(0).map((sql) => this.executeUpdate(sql));
  }
}

export class PreparedStatement extends StatementBase {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.sdb.OPreparedStatement",
    services: ["sdbc.PreparedStatement", "sdb.PreparedStatement"],
    interfaces: ["sdbc.XPreparedBatchExecution"],
  };

  private readonly sql: string;
  private readonly names: readonly string[];
  private columns: readonly SqlColumn[];
  private values: (SqlValue | undefined)[] = [];
  private batch: SqlValue[][] = [];

  constructor(connection: Connection, command: string) {
    super(connection);
    ({ sql: this.sql, names: this.names } = positionalParameters(connection.expand(command)));
    this.columns = connection.describe(this.sql);
  }

  protected run(): SqlResult {
    const result = this.connection.run(this.sql, boundValues(this.names, this.values));
    this.columns = result.columns ?? [];
    return result;
  }

  setParameter(index: number, value: SqlValue): void {
    const count = this.names.length;
    if (index < 1 || index > count) sqlError(`There is no parameter ${index}: the statement has ${count}.`);
    this.values[index - 1] = value;
  }

  clearParameters(): void {
    this.values = [];
  }

  getMetaData(): ResultSetMetaData {
    return new ResultSetMetaData(this.columns);
  }

  getColumns(): Columns {
    return new Columns(this.columns.map((column) => new Column(column)));
  }

  addBatch(): void {
    this.batch.push(boundValues(this.names, this.values));
  }

  clearBatch(): void {
    this.batch = [];
  }

  executeBatch(): number[] {
    return this.batch.splice(0).map((values) => this.connection.run(this.sql, values).changes ?? 0);
  }

  static {
    addParameterSetters(this.prototype);
  }
}
