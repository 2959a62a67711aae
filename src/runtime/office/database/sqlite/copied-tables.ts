/** The base of the drivers for files that are no databases. A table is copied into SQLite when a statement names it. */
import type { SqliteValue } from "../../../host/sqlite.ts";
import type { SqlColumn, SqlResult, SqlTable } from "../driver.ts";
import type { Plan } from "../sql/statements.ts";
import { columnPart } from "../sql/table-parts.ts";
import { quoteName, tokenize } from "../sql/tokens.ts";
import { DataType } from "../values/types.ts";
import { SqliteConnection } from "./connection.ts";
import { Database } from "./database.ts";
import { sqliteEngine } from "./storage.ts";

export interface TableContent {
  readonly columns: readonly SqlColumn[];
  readonly rows: readonly (readonly SqliteValue[])[];
}

export interface TableSource {
  /** The table is copied again when this changes. */
  readonly version: string;
  read(): TableContent;
}

/** Numbers are computed with in floating point, and called decimals. */
const asShown = (column: SqlColumn): SqlColumn =>
  column.type === DataType.Double && column.source ? { ...column, type: DataType.Decimal } : column;

/** A name that comes again, in any letter case, gets a number. */
export function distinctNames(wanted: readonly string[]): string[] {
  const taken = new Set<string>();
  return wanted.map((stem) => {
    let name = stem;
    for (let number = 1; taken.has(name.toUpperCase()); number++) name = stem + number;
    taken.add(name.toUpperCase());
    return name;
  });
}

export class CopiedTables extends SqliteConnection {
  protected override readonly comparesWithoutCase = true;
  private readonly sources: () => ReadonlyMap<string, TableSource>;
  private readonly versions = new Map<string, string>();

  /** `name` is for messages, and `sources` gives the tables by name. */
  constructor(name: string, url: string, sources: () => ReadonlyMap<string, TableSource>) {
    super(new Database({ name, readOnly: true, isNative: true, open: () => sqliteEngine().openImage(undefined) }), url);
    this.sources = sources;
  }

  private load(name: string, source: TableSource): void {
    const { database } = this;
    if (database.tables.some((table) => table.name === name) && this.versions.get(name) === source.version) return;
    this.versions.set(name, source.version);
    database.run(`DROP TABLE IF EXISTS ${quoteName(name)}`);
    database.forgetTables();
    const { columns, rows } = source.read();
    database.run(`CREATE TABLE ${quoteName(name)} (${columns.map(columnPart).join(", ")})`);
    database.forgetTables();
    const insert = `INSERT INTO ${quoteName(name)} VALUES (${columns.map(() => "?").join(", ")})`;
    database.run("BEGIN");
    for (const row of rows) database.run(insert, row);
    database.run("COMMIT");
  }

  override tables(): SqlTable[] {
    const described = (name: string, source: TableSource): SqlTable => {
      this.load(name, source);
      return this.database.tables.find((table) => table.name === name)!;
    };
    return [...this.sources()].map(([name, source]) => ({
      name,
      get columns() {
        return described(name, source).columns.map((own) =>
          asShown({ ...own, source: { table: name, column: own.name } }),
        );
      },
    }));
  }

  protected override result(columns: readonly SqlColumn[], rows: SqliteValue[][]): SqlResult {
    return super.result(columns.map(asShown), rows);
  }

  protected override plan(sql: string): Plan {
    const named = new Set(tokenize(sql).map(({ text }) => text.toUpperCase()));
    for (const [name, source] of this.sources()) if (named.has(name.toUpperCase())) this.load(name, source);
    return super.plan(sql);
  }
}
