import { type NamedValue, type UnoDescription, UnoObject, type UnoValue } from "../../../uno/kit.ts";
import type { SqlKey, SqlTable, SqlValue } from "../driver.ts";
import { likePattern } from "../values/patterns.ts";
import { allTypes, DataType, familyOf, typeName } from "../values/types.ts";
import { shownPrecision } from "./columns.ts";
import type { Connection } from "./connection.ts";
import { ResultSet } from "./result-set.ts";
import { tableType } from "./tables.ts";

/** What the SQL that starbasic accepts can do, and cannot. Names are without `supports` where they would start with it. */
const YES =
  "allTablesAreSelectable usesLocalFiles nullsAreSortedLow nullPlusNonNullIsNull storesUpperCaseIdentifiers " +
  "storesMixedCaseQuotedIdentifiers dataDefinitionCausesTransactionCommit ownUpdatesAreVisible ownDeletesAreVisible " +
  "ownInsertsAreVisible MixedCaseQuotedIdentifiers AlterTableWithAddColumn AlterTableWithDropColumn ColumnAliasing " +
  "TableCorrelationNames ExpressionsInOrderBy OrderByUnrelated GroupBy GroupByUnrelated GroupByBeyondSelect " +
  "LikeEscapeClause NonNullableColumns MinimumSQLGrammar CoreSQLGrammar ANSI92EntryLevelSQL OuterJoins FullOuterJoins " +
  "LimitedOuterJoins IntegrityEnhancementFacility SubqueriesInComparisons SubqueriesInExists SubqueriesInIns " +
  "SubqueriesInQuantifieds CorrelatedSubqueries Union UnionAll OpenCursorsAcrossCommit OpenCursorsAcrossRollback " +
  "OpenStatementsAcrossCommit OpenStatementsAcrossRollback BatchUpdates ResultSetType ResultSetConcurrency SelectForUpdate " +
  "TransactionIsolationLevel DataManipulationTransactionsOnly";
const NO =
  "allProceduresAreCallable usesLocalFilePerTable nullsAreSortedHigh nullsAreSortedAtStart nullsAreSortedAtEnd " +
  "storesLowerCaseIdentifiers storesMixedCaseIdentifiers storesUpperCaseQuotedIdentifiers isCatalogAtStart " +
  "storesLowerCaseQuotedIdentifiers dataDefinitionIgnoredInTransactions doesMaxRowSizeIncludeBlobs " +
  "othersUpdatesAreVisible othersDeletesAreVisible othersInsertsAreVisible MixedCaseIdentifiers TypeConversion Convert " +
  "DifferentTableCorrelationNames MultipleResultSets MultipleTransactions ExtendedSQLGrammar ANSI92IntermediateSQL " +
  "ANSI92FullSQL SchemasInDataManipulation SchemasInProcedureCalls SchemasInTableDefinitions SchemasInIndexDefinitions " +
  "SchemasInPrivilegeDefinitions CatalogsInDataManipulation CatalogsInProcedureCalls CatalogsInTableDefinitions " +
  "CatalogsInIndexDefinitions CatalogsInPrivilegeDefinitions PositionedDelete PositionedUpdate StoredProcedures " +
  "DataDefinitionAndDataManipulationTransactions updatesAreDetected deletesAreDetected insertsAreDetected";
/** Of these 0 says that there is no limit. */
const UNLIMITED =
  "BinaryLiteralLength CharLiteralLength ColumnNameLength ColumnsInGroupBy ColumnsInIndex ColumnsInOrderBy " +
  "ColumnsInSelect ColumnsInTable Connections CursorNameLength IndexLength SchemaNameLength ProcedureNameLength " +
  "CatalogNameLength RowSize StatementLength Statements TableNameLength TablesInSelect UserNameLength";
const ANSWERS = {
  getIdentifierQuoteString: '"',
  getCatalogSeparator: "",
  getCatalogTerm: "",
  getSchemaTerm: "",
  getProcedureTerm: "",
  getSearchStringEscape: "",
  getExtraNameCharacters: "$",
  getDriverName: "starbasic",
  getDefaultTransactionIsolation: 4,
};

const NUMBER_COLUMNS = /DATA_TYPE|SIZE|LENGTH|DIGITS|RADIX|NULLABLE$|POSITION|SEQ|RULE|PRECISION|SCALE/;

function rowsOf(names: string, rows: SqlValue[][]): ResultSet {
  const columns = names.split(" ").map((name) => ({
    name,
    type: NUMBER_COLUMNS.test(name) && name !== "IS_NULLABLE" ? DataType.Integer : undefined,
  }));
  return new ResultSet().fill({ columns, rows: rows.map((row) => columns.map((_, at) => row[at] ?? null)) });
}

const TABLE = "TABLE_CAT TABLE_SCHEM TABLE_NAME";

export class DatabaseMetaData extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["sdbc.XDatabaseMetaData2"] };
  private readonly connection: Connection;

  constructor(connection: Connection) {
    super();
    this.connection = connection;
  }

  getConnection(): Connection {
    return this.connection;
  }

  getConnectionInfo(): NamedValue[] {
    return this.connection.source.settings.info;
  }

  getURL(): string {
    return this.connection.source.url;
  }

  getUserName(): string {
    return this.connection.user;
  }

  isReadOnly(): boolean {
    return this.connection.isReadOnly();
  }

  getDatabaseProductName(): string {
    return this.connection.driver.productName ?? "";
  }

  getDatabaseProductVersion(): string {
    return this.connection.driver.productVersion ?? "";
  }

  getDriverVersion(): string {
    return this.getDatabaseProductVersion();
  }

  getDriverMajorVersion(): number {
    return parseInt(this.getDriverVersion()) || 0;
  }

  getDriverMinorVersion(): number {
    return parseInt(this.getDriverVersion().split(".")[1] ?? "") || 0;
  }

  supportsTransactions(): boolean {
    return "begin" in this.connection.driver;
  }

  private matching(pattern: string): SqlTable[] {
    const matcher = likePattern(pattern || "%");
    return this.connection.tables().filter(({ name }) => matcher.test(name));
  }

  private keysOf(name: string): readonly SqlKey[] {
    return this.connection.tables().find((table) => table.name === name)?.keys ?? [];
  }

  getTables(_catalog: UnoValue, _schema: string, pattern: string, types: readonly string[]): ResultSet {
    const wanted = (table: SqlTable): boolean =>
      !types.length || types.includes("%") || types.includes(tableType(table));
    const rows = this.matching(pattern)
      .filter(wanted)
      .map((table) => [null, null, table.name, tableType(table)]);
    return rowsOf(
      `${TABLE} TABLE_TYPE REMARKS`,
      rows.sort((a, b) => +(a[3] === "VIEW") - +(b[3] === "VIEW")),
    );
  }

  getTableTypes(): ResultSet {
    return rowsOf("TABLE_TYPE", [["TABLE"], ["VIEW"], ["SYSTEM TABLE"]]);
  }

  getSchemas(): ResultSet {
    return rowsOf("TABLE_SCHEM", []);
  }

  getProcedures(): ResultSet {
    return rowsOf(
      "PROCEDURE_CAT PROCEDURE_SCHEM PROCEDURE_NAME RESERVED1 RESERVED2 RESERVED3 REMARKS PROCEDURE_TYPE",
      [],
    );
  }

  getCatalogs(): ResultSet {
    return rowsOf("TABLE_CAT", []);
  }

  getColumns(_catalog: UnoValue, _schema: string, tablePattern: string, pattern: string): ResultSet {
    const matcher = likePattern(pattern || "%");
    const rows = this.matching(tablePattern).flatMap((table) =>
      table.columns.flatMap((column, at) => {
        const { name, type = 0, scale = 0, required, defaultValue = "" } = column;
        const precision = shownPrecision(column);
        const start = [null, null, table.name, name, type, typeName(column), precision, null, scale, 10];
        const end = [required ? 0 : 1, "", defaultValue, null, null, precision, at + 1, required ? "NO" : "YES"];
        return matcher.test(name) ? [[...start, ...end]] : [];
      }),
    );
    const names =
      `${TABLE} COLUMN_NAME DATA_TYPE TYPE_NAME COLUMN_SIZE BUFFER_LENGTH DECIMAL_DIGITS NUM_PREC_RADIX NULLABLE ` +
      "REMARKS COLUMN_DEF SQL_DATA_TYPE SQL_DATETIME_SUB CHAR_OCTET_LENGTH ORDINAL_POSITION IS_NULLABLE";
    return rowsOf(names, rows);
  }

  getPrimaryKeys(_catalog: UnoValue, _schema: string, table: string): ResultSet {
    const key = this.keysOf(table).find(({ kind }) => kind === "primary");
    const rows = key?.columns.map((column, at) => [null, null, table, column, at + 1, key.name]);
    return rowsOf(`${TABLE} COLUMN_NAME KEY_SEQ PK_NAME`, rows ?? []);
  }

  /** An empty name stands for any table. */
  getCrossReference(_catalog: UnoValue, _schema: string, primary: string, ...[, , foreign]: UnoValue[]): ResultSet {
    const tables = this.connection.tables().filter(({ name }) => !foreign || name === foreign);
    const rows = tables.flatMap((table) =>
      (table.keys ?? []).flatMap(({ name, columns, references: to }) => {
        if (!to || (primary && to.table !== primary)) return [];
        const target = this.keysOf(to.table).find(({ kind }) => kind === "primary")?.name ?? null;
        return columns.map((column, at) => [
          ...[null, null, to.table, to.columns[at]!, null, null, table.name, column],
          ...[at + 1, to.onUpdate, to.onDelete, name, target, 7],
        ]);
      }),
    );
    const side = (start: string): string => `${TABLE} COLUMN_NAME`.replace(/\w+/g, (name) => start + name);
    return rowsOf(`${side("PK")} ${side("FK")} KEY_SEQ UPDATE_RULE DELETE_RULE FK_NAME PK_NAME DEFERRABILITY`, rows);
  }

  getImportedKeys(catalog: UnoValue, schema: string, table: string): ResultSet {
    return this.getCrossReference(catalog, schema, "", catalog, schema, table);
  }

  getExportedKeys(catalog: UnoValue, schema: string, table: string): ResultSet {
    return this.getCrossReference(catalog, schema, table);
  }

  getIndexInfo(_catalog: UnoValue, _schema: string, table: string, onlyUnique: boolean): ResultSet {
    const rows = this.keysOf(table).flatMap(({ name, kind, columns }) => {
      const repeats = kind === "index" || kind === "foreign";
      if (repeats && onlyUnique) return [];
      return columns.map((column, at) => [null, null, table, repeats, null, name, 3, at + 1, column, "A"]);
    });
    const names =
      "NON_UNIQUE INDEX_QUALIFIER INDEX_NAME TYPE ORDINAL_POSITION COLUMN_NAME ASC_OR_DESC CARDINALITY PAGES";
    return rowsOf(`${TABLE} ${names} FILTER_CONDITION`, rows);
  }

  getTypeInfo(): ResultSet {
    const rows = allTypes().map((type) => {
      const family = familyOf({ type });
      const quote = family === "text" ? "'" : null;
      const parameters = family === "text" ? "length" : family === "decimal" ? "precision,scale" : null;
      return [
        typeName({ type }),
        type,
        null,
        quote,
        quote,
        parameters,
        1,
        family === "text",
        3,
        false,
        false,
        family === "whole",
      ];
    });
    const names =
      "TYPE_NAME DATA_TYPE PRECISION LITERAL_PREFIX LITERAL_SUFFIX CREATE_PARAMS NULLABLE CASE_SENSITIVE SEARCHABLE " +
      "UNSIGNED_ATTRIBUTE FIXED_PREC_SCALE AUTO_INCREMENT LOCAL_TYPE_NAME MINIMUM_SCALE MAXIMUM_SCALE";
    return rowsOf(names, rows);
  }

  static {
    const answer = (method: string, value: UnoValue): boolean => Reflect.set(this.prototype, method, () => value);
    const methodFor = (name: string): string => name.replace(/^(?=[A-Z])/, "supports");
    for (const name of YES.split(" ")) answer(methodFor(name), true);
    for (const name of NO.split(" ")) answer(methodFor(name), false);
    for (const name of UNLIMITED.split(" ")) answer(`getMax${name}`, 0);
    for (const [method, value] of Object.entries(ANSWERS)) answer(method, value);
  }
}
