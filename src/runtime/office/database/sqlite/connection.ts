/** The driver for embedded databases and SQLite files. */
import type { SqliteValue } from "../../../host/sqlite.ts";
import type { DriverConnection, SqlColumn, SqlResult, SqlTable, SqlType, SqlValue } from "../driver.ts";
import { type Plan, translate } from "../sql/statements.ts";
import { castValue } from "../values/casting.ts";
import { familyOf } from "../values/types.ts";
import type { Database } from "./database.ts";

const KEPT_PLANS = 200;

function plainColumn({
  name,
  type,
  precision,
  scale,
  required,
  autoIncrement,
  defaultValue,
  source,
}: SqlColumn): SqlColumn {
  return { name, type, precision, scale, required, autoIncrement, defaultValue, source };
}

/** SQLite has as many parameters as the highest number in a statement says. */
function parameterCount(sql: string): number {
  const numbers = sql.replace(/'[^']*'|"[^"]*"/g, "").match(/\?\d+/g) ?? [];
  return numbers.reduce((highest, found) => Math.max(highest, +found.slice(1)), 0);
}

export class SqliteConnection implements DriverConnection {
  readonly productName = "SQLite";
  protected readonly database: Database;
  protected readonly comparesWithoutCase: boolean = false;
  private readonly isHsql: boolean;
  private readonly isFirebird: boolean;
  private readonly plans = new Map<string, Plan>();
  private plannedFor: readonly SqlTable[] | undefined;
  private inTransaction = false;
  /** A `BEGIN` in SQL, which lasts only until its `COMMIT`. */
  private hasBegunInSql = false;

  constructor(database: Database, url: string) {
    this.database = database;
    this.isHsql = /^sdbc:embedded:hsql/i.test(url);
    this.isFirebird = /^sdbc:embedded:firebird/i.test(url);
    // A file that cannot be opened is an error of connecting, and not of the first statement.
    void database.handle;
    database.connections++;
  }

  get readOnly(): boolean {
    return this.database.storage.readOnly;
  }

  get productVersion(): string {
    return this.database.run("SELECT sqlite_version()")[0]![0] as string;
  }

  tables(): readonly SqlTable[] {
    return this.database.tables;
  }

  protected plan(sql: string): Plan {
    const { tables, sequences, storage } = this.database;
    if (tables !== this.plannedFor || this.plans.size >= KEPT_PLANS) this.plans.clear();
    this.plannedFor = tables;
    let plan = this.plans.get(sql);
    if (!plan) {
      const { isHsql, comparesWithoutCase } = this;
      plan = translate(sql, {
        tables,
        sequences: sequences.names(),
        isNative: storage.isNative,
        isHsql,
        comparesWithoutCase,
      });
      this.plans.set(sql, plan);
    }
    return plan;
  }

  describe(sql: string): { columns: SqlColumn[] | undefined; parameters: readonly SqlType[] } {
    const plan = this.plan(sql);
    return { columns: "columns" in plan ? plan.columns?.map(plainColumn) : undefined, parameters: plan.parameters };
  }

  protected result(columns: readonly SqlColumn[], rows: SqliteValue[][]): SqlResult {
    columns.forEach((column, at) => {
      if (!this.isFirebird || !column.scale || familyOf(column) !== "decimal") return;
      // LibreOffice's Firebird driver shows a decimal that is whole with one zero more than its scale.
      for (const row of rows) if (Number.isInteger(row[at])) row[at] = (row[at] as number).toFixed(column.scale + 1);
    });
    return { columns: columns.map(plainColumn), rows };
  }

  private get staysOpen(): boolean {
    return this.inTransaction || this.hasBegunInSql;
  }

  private change(plan: Plan & { kind: "change" }, values: readonly SqliteValue[]): SqlResult {
    const { database } = this;
    const previous = database.lastIdentity;
    database.lastIdentity = null;
    let [changes, rows]: [number, SqliteValue[][]] = [0, []];
    for (const step of plan.steps) {
      if (plan.isEither && changes > 0) break;
      rows = database.run(step, plan.steps.length > 1 ? values.slice(0, parameterCount(step)) : values);
      const [[count, rowId]] = database.run("SELECT changes(), last_insert_rowid()") as [[number, number]];
      changes += count;
      if (plan.usesRowId) database.lastIdentity = rowId;
    }
    const generatedKey = database.lastIdentity ?? undefined;
    database.lastIdentity ??= previous;
    return { ...(plan.columns && this.result(plan.columns, rows)), changes, generatedKey };
  }

  execute(sql: string, parameters: readonly SqlValue[]): SqlResult {
    const { database } = this;
    const plan = this.plan(sql);
    if (parameters.length !== plan.parameters.length) {
      throw new Error(`The statement has ${plan.parameters.length} parameters; prepareStatement can give them values`);
    }
    const values = plan.parameters.map((type, at) => castValue(parameters[at]!, {}, type, type.place));
    switch (plan.kind) {
      case "query": {
        const read = (): SqlResult => this.result(plan.columns, database.run(plan.sql, values));
        return plan.usesSequences ? database.atomically(this, this.staysOpen, read) : read();
      }
      case "change":
        return database.atomically(this, this.staysOpen, () => this.change(plan, values));
      case "definition":
        database.redefine(this, plan.define);
        break;
      case "savepoint":
        database.begin(this);
        try {
          database.run(plan.sql);
        } finally {
          if (!this.staysOpen) database.end("COMMIT");
        }
        break;
      case "begin":
        this.hasBegunInSql = true;
        break;
      default:
        this.end(plan.kind === "commit" ? "COMMIT" : "ROLLBACK");
    }
    return { changes: 0 };
  }

  private end(how: "COMMIT" | "ROLLBACK"): void {
    if (this.database.writer === this) this.database.end(how);
    this.hasBegunInSql = false;
  }

  begin(): void {
    this.inTransaction = true;
  }

  commit(): void {
    this.end("COMMIT");
    this.inTransaction = false;
  }

  rollback(): void {
    this.end("ROLLBACK");
    this.inTransaction = false;
  }

  /** A SQLite file is then complete by itself, and free for other programs. */
  close(): void {
    this.rollback();
    if (--this.database.connections === 0 && this.database.storage.isNative) this.database.release();
  }
}
