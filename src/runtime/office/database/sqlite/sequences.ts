import type { SqliteHandle } from "../../../host/sqlite.ts";

const TABLE = "starbasic_sequences";

/** The last numbers of sequences and identity columns. As in Firebird, a rollback does not give a number back. */
export class Sequences {
  private values = new Map<string, number>();
  private readonly unwritten = new Set<string>();
  private readonly uncommitted = new Set<string>();

  load(handle: SqliteHandle): void {
    const exists = handle.run("SELECT 1 FROM sqlite_schema WHERE name = ?", [TABLE]).length > 0;
    this.values = new Map(exists ? (handle.run(`SELECT name, value FROM ${TABLE}`) as [string, number][]) : []);
    this.unwritten.clear();
  }

  names(): string[] {
    return [...this.values.keys()];
  }

  valueOf(name: string): number | undefined {
    return this.values.get(name);
  }

  /** Called while a statement runs, which is why it cannot write. */
  advance(name: string, step: number): number {
    const value = (this.values.get(name) ?? 0) + step;
    this.values.set(name, value);
    this.unwritten.add(name);
    return value;
  }

  write(handle: SqliteHandle): void {
    for (const name of this.unwritten) {
      handle.run(`UPDATE ${TABLE} SET value = ? WHERE name = ?`, [this.values.get(name)!, name]);
      this.uncommitted.add(name);
    }
    this.unwritten.clear();
  }

  endTransaction(handle: SqliteHandle, wasRolledBack: boolean): void {
    if (wasRolledBack) for (const name of this.uncommitted) this.unwritten.add(name);
    this.write(handle);
    this.uncommitted.clear();
  }

  /** Undefined removes it. */
  define(handle: SqliteHandle, name: string, value: number | undefined): void {
    if (value === undefined && !this.values.has(name)) return;
    handle.run(`CREATE TABLE IF NOT EXISTS ${TABLE} (name TEXT PRIMARY KEY, value INTEGER NOT NULL) WITHOUT ROWID`);
    handle.run(`DELETE FROM ${TABLE} WHERE name = ?`, [name]);
    if (value !== undefined) handle.run(`INSERT INTO ${TABLE} VALUES (?, ?)`, [name, value]);
    this.load(handle);
  }
}
