/** The system tables of Firebird and HSQLDB that macros look into, with their most used columns. */
import type { SqliteValue } from "../../../host/sqlite.ts";
import { typeName, typeOfValues } from "../values/types.ts";
import type { Query } from "./queries.ts";
import type { Catalog, Table, TableColumn } from "./translation.ts";
import { literalSql, typed } from "./typing.ts";

type Rows = (catalog: Catalog) => SqliteValue[][];

const perTable =
  (row: (table: Table) => SqliteValue[]): Rows =>
  ({ tables }) =>
    tables.map(row);
const perColumn =
  (row: (table: string, column: TableColumn, at: number) => SqliteValue[]): Rows =>
  ({ tables }) =>
    tables.flatMap(({ name, columns }) => columns.map((column, at) => row(name, column, at)));

function definitions(): Record<string, [columns: string, rows: Rows]> {
  return {
    RDB$DATABASE: ["RDB$CHARACTER_SET_NAME", () => [["UTF8"]]],
    DUAL: ["DUMMY", () => [["X"]]],
    RDB$RELATIONS: [
      "RDB$RELATION_NAME RDB$SYSTEM_FLAG RDB$RELATION_TYPE RDB$VIEW_BLR RDB$VIEW_SOURCE",
      perTable(({ name, view = null }) => [name, 0, view === null ? 0 : 1, view, view]),
    ],
    RDB$RELATION_FIELDS: [
      "RDB$RELATION_NAME RDB$FIELD_NAME RDB$FIELD_POSITION RDB$NULL_FLAG RDB$SYSTEM_FLAG",
      perColumn((table, { name, required }, at) => [table, name, at, required ? 1 : null, 0]),
    ],
    RDB$GENERATORS: ["RDB$GENERATOR_NAME RDB$SYSTEM_FLAG", ({ sequences }) => sequences.map((name) => [name, 0])],
    SYSTEM_TABLES: [
      "TABLE_SCHEM TABLE_NAME TABLE_TYPE",
      perTable(({ name, view }) => ["PUBLIC", name, view === undefined ? "TABLE" : "VIEW"]),
    ],
    SYSTEM_COLUMNS: [
      "TABLE_SCHEM TABLE_NAME COLUMN_NAME DATA_TYPE TYPE_NAME COLUMN_SIZE ORDINAL_POSITION IS_NULLABLE",
      perColumn((table, column, at) => {
        const { name, type = null, precision = null, required } = column;
        return ["PUBLIC", table, name, type, typeName(column), precision, at + 1, required ? "NO" : "YES"];
      }),
    ],
  };
}

export function systemTable(name: string, catalog: Catalog): Query | undefined {
  const [list, read] = new Map(Object.entries(definitions())).get(name) ?? [];
  if (!list || !read) return undefined;
  const [names, rows] = [list.split(" "), read(catalog)];
  // Without rows no value tells the type.
  const typeAt = (at: number): number | undefined =>
    rows.length > 0 ? typeOfValues(rows.map((row) => row[at]!)) : undefined;
  const values = rows.map((row) => `(${row.map(literalSql).join(", ")})`).join(", ");
  const empty = `SELECT ${names.map((_, at) => `NULL AS c${at + 1}`).join(", ")} WHERE 0`;
  return {
    sql: values ? `${empty} UNION ALL VALUES ${values}` : empty,
    columns: names.map((column, at) => typed("", { type: typeAt(at) }, column)),
  };
}
