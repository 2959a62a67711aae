import { notBuilt, throwUno, type UnoDescription, UnoObject } from "../../../uno/kit.ts";
import type { DriverConnection, SqlColumn, SqlResult, SqlTable, SqlValue } from "../driver.ts";
import { sqlError, withSqlErrors } from "../errors.ts";
import { isEmbeddedUrl } from "../odb/odb-file.ts";
import { refineQuery, withQueries } from "../sql/rewriting.ts";
import { quoteName } from "../sql/tokens.ts";
import type { CatalogList } from "./catalog-list.ts";
import { OldQueryComposer, QueryComposer } from "./composer.ts";
import type { DataSource } from "./data-source.ts";
import { DatabaseMetaData } from "./database-metadata.ts";
import { queriesOf } from "./queries.ts";
import { PreparedStatement, Statement } from "./statement.ts";
import { tablesOf, viewsOf } from "./tables.ts";

/** `com.sun.star.sdb.CommandType`. */
export const CommandType = { Table: 0, Query: 1, Command: 2 } as const;

const COMPOSER = "com.sun.star.sdb.SingleSelectQueryComposer";
const REPEATABLE_READ = 4;

export class Connection extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.sdbc.drivers.OConnectionWrapper",
    services: ["sdb.Connection", "sdbc.Connection"],
    interfaces: [
      ...["container.XChild", "lang.XMultiServiceFactory", "sdb.XCommandPreparation", "sdbcx.XTablesSupplier"],
      ...["sdbcx.XViewsSupplier", "sdbc.XWarningsSupplier", "lang.XComponent", "sdb.XSQLQueryComposerFactory"],
      ...["sdb.tools.XConnectionTools", "sdbcx.XUsersSupplier"],
    ],
  };

  readonly source: DataSource;
  readonly user: string;
  private readonly isShared: boolean;
  private link: DriverConnection | undefined;
  private autoCommit = true;
  private refusesChanges = false;
  private isolation = REPEATABLE_READ;
  private tableContainer: CatalogList | undefined;

  constructor(source: DataSource, link: DriverConnection, user: string, isShared: boolean) {
    super();
    this.source = source;
    this.link = link;
    this.user = user;
    this.isShared = isShared;
  }

  get driver(): DriverConnection {
    return this.link ?? throwUno("lang.DisposedException", "The connection is closed.");
  }

  /** Runs SQL that has only `?` for its parameters. */
  run(sql: string, parameters: readonly SqlValue[]): SqlResult {
    if (this.refusesChanges && !/^[\s(]*(SELECT|WITH)\b/i.test(sql)) sqlError(`The connection is read-only: ${sql}`);
    const result = withSqlErrors(() => this.driver.execute(sql, parameters), sql);
    if (!result.columns && isEmbeddedUrl(this.source.url)) this.source.changed();
    return result;
  }

  describe(sql: string): readonly SqlColumn[] {
    return withSqlErrors(() => this.driver.describe?.(sql).columns ?? [], sql);
  }

  tables(): readonly SqlTable[] {
    return withSqlErrors(() => this.driver.tables?.() ?? []);
  }

  /** Puts the stored queries that the statement names in their places. */
  expand(sql: string, within: readonly string[] = []): string {
    const { elements } = this.source.getQueryDefinitions();
    if (elements.size === 0) return sql;
    return withQueries(sql, (name) => {
      if (!elements.has(name) || this.tables().some((table) => table.name === name)) return undefined;
      if (within.includes(name)) sqlError(`The query "${name}" refers to itself.`);
      return this.expand(elements.get(name)!.command, [...within, name]);
    });
  }

  /** The SQL for a table's name, a query's name or a statement. */
  commandText(command: string, type: number): string {
    if (type === CommandType.Table) return `SELECT * FROM ${quoteName(command)}`;
    if (type !== CommandType.Query) return command;
    const query = this.source.getQueryDefinitions().elements.get(command);
    if (!query) sqlError(`There is no query named "${command}".`);
    return refineQuery(query.command, {
      WHERE: query.$getProperty("ApplyFilter") ? (query.$getProperty("Filter") as string) : "",
      "ORDER BY": query.$getProperty("Order") as string,
    });
  }

  private get open(): this {
    void this.driver;
    return this;
  }

  createStatement(): Statement {
    return new Statement(this.open);
  }

  prepareStatement(sql: string): PreparedStatement {
    return new PreparedStatement(this.open, sql);
  }

  prepareCall(sql: string): PreparedStatement {
    return this.prepareStatement(sql);
  }

  prepareCommand(command: string, type: number): PreparedStatement {
    return this.prepareStatement(this.commandText(command, type));
  }

  nativeSQL(sql: string): string {
    return sql;
  }

  private requireIsolated(method: string): void {
    if (this.open.isShared) sqlError(`${method} is not allowed on a shared connection; use getIsolatedConnection.`);
  }

  getAutoCommit(): boolean {
    return this.open.autoCommit;
  }

  setAutoCommit(autoCommit: boolean): void {
    this.requireIsolated("setAutoCommit");
    if (autoCommit === this.autoCommit) return;
    const { driver } = this;
    if (!driver.begin) sqlError("The driver has no transactions.");
    withSqlErrors(() => (autoCommit ? driver.commit?.() : driver.begin?.()));
    this.autoCommit = autoCommit;
  }

  private endTransaction(end: "commit" | "rollback"): void {
    if (this.getAutoCommit()) return;
    withSqlErrors(() => {
      this.driver[end]?.();
      this.driver.begin?.();
    });
  }

  commit(): void {
    this.endTransaction("commit");
  }

  rollback(): void {
    this.endTransaction("rollback");
  }

  isReadOnly(): boolean {
    return this.refusesChanges || (this.driver.readOnly ?? false);
  }

  setReadOnly(isReadOnly: boolean): void {
    this.requireIsolated("setReadOnly");
    this.refusesChanges = isReadOnly;
  }

  getTransactionIsolation(): number {
    return this.isolation;
  }

  setTransactionIsolation(level: number): void {
    this.requireIsolated("setTransactionIsolation");
    this.isolation = level;
  }

  getCatalog(): string {
    return "";
  }

  getMetaData(): DatabaseMetaData {
    return new DatabaseMetaData(this.open);
  }

  getTables(): CatalogList {
    return (this.tableContainer ??= tablesOf(this.open));
  }

  getViews(): CatalogList {
    return viewsOf(this.open);
  }

  getQueries(): CatalogList {
    return queriesOf(this.open);
  }

  getParent(): DataSource {
    return this.source;
  }

  createInstance(name: string): QueryComposer {
    return name === COMPOSER ? new QueryComposer(this.open) : notBuilt(`On a connection, the service ${name}`);
  }

  createQueryComposer(): OldQueryComposer {
    return new OldQueryComposer(this.open);
  }

  getAvailableServiceNames(): string[] {
    return [COMPOSER];
  }

  // No driver gives warnings.
  getWarnings(): undefined {}
  clearWarnings(): void {}

  isClosed(): boolean {
    return this.link === undefined;
  }

  /** What has not been committed is rolled back. */
  close(): void {
    const { link } = this;
    if (!link) return;
    this.link = undefined;
    withSqlErrors(() => {
      if (!this.autoCommit) link.rollback?.();
      link.close?.();
    });
    super.dispose();
  }

  override dispose(): void {
    this.close();
  }
}
