/** SQLite in Node. The package is loaded when the first database is opened. */
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type * as Sqlite from "node-sqlite3-wasm";
import type { SqliteEngine, SqliteHandle, SqliteValue, WorkingFile, WorkingStart } from "../sqlite.ts";
import { lock, refuseLinks } from "./sqlite-lock.ts";

const KEPT_STATEMENTS = 64;
/** The two bytes of the header that are 2 while a file has a write-ahead log. */
const LOG_FLAGS = [18, 20] as const;

class NodeHandle implements SqliteHandle {
  private readonly path: string;
  private readonly database: Sqlite.Database;
  private readonly statements = new Map<string, Sqlite.Statement>();
  private readonly afterClose: () => void;
  private log: "unknown" | "found" | "started" = "unknown";

  constructor(path: string, afterClose: () => void) {
    this.path = path;
    this.afterClose = afterClose;
    try {
      const { Database } = createRequire(import.meta.url)("node-sqlite3-wasm") as typeof Sqlite;
      this.database = new Database(path);
      this.database.exec("PRAGMA locking_mode = EXCLUSIVE");
    } catch (thrown) {
      afterClose();
      throw thrown;
    }
  }

  run(sql: string, parameters: readonly SqliteValue[] = []): SqliteValue[][] {
    let statement = this.statements.get(sql);
    if (!statement) {
      if (this.statements.size >= KEPT_STATEMENTS) this.forget(this.statements.keys().next().value!);
      this.statements.set(sql, (statement = this.database.prepare(sql)));
    }
    try {
      const rows: SqliteValue[][] = [];
      for (const row of statement.iterate(parameters as SqliteValue[])) rows.push(Object.values(row) as SqliteValue[]);
      // A pragma takes effect when it is compiled.
      if (sql.startsWith("PRAGMA")) this.forget(sql);
      return rows;
    } catch (thrown) {
      this.forget(sql);
      throw thrown;
    }
  }

  private forget(sql: string): void {
    try {
      this.statements.get(sql)?.finalize();
    } catch {
      // It only repeats the error of its last run.
    }
    this.statements.delete(sql);
  }

  define(name: string, body: (...args: SqliteValue[]) => SqliteValue, isPure: boolean): void {
    this.database.function(name, body, { deterministic: isPure });
  }

  /** This engine never plays back a rollback journal, so only a write-ahead log makes a commit all or nothing. */
  prepareToWrite(): void {
    if (this.log !== "unknown") return;
    refuseLinks(this.path);
    const hasLog = this.run("PRAGMA journal_mode")[0]![0] === "wal";
    if (!hasLog) this.database.exec("PRAGMA journal_mode = MEMORY; PRAGMA journal_mode = WAL");
    this.database.exec("PRAGMA synchronous = NORMAL; SELECT count(*) FROM sqlite_schema");
    this.log = hasLog ? "found" : "started";
  }

  export(): Uint8Array {
    this.database.exec("PRAGMA wal_checkpoint(TRUNCATE)");
    return new Uint8Array(fs.readFileSync(this.path)).fill(1, ...LOG_FLAGS);
  }

  close(): void {
    try {
      for (const sql of [...this.statements.keys()]) this.forget(sql);
      if (this.database.inTransaction) this.database.exec("ROLLBACK");
      if (this.log === "started") this.database.exec("PRAGMA journal_mode = MEMORY");
    } finally {
      this.database.close();
      this.afterClose();
    }
  }
}

function openPrivately(fill: (path: string) => void): NodeHandle {
  const folder = fs.mkdtempSync(join(tmpdir(), "starbasic-"));
  const remove = (): void => {
    process.off("exit", remove);
    fs.rmSync(folder, { recursive: true, force: true });
  };
  process.once("exit", remove);
  fill(join(folder, "data"));
  return new NodeHandle(join(folder, "data"), remove);
}

function hasUnfinishedChange(path: string): boolean {
  return fs.existsSync(`${path}-journal`) && Boolean(fs.readFileSync(`${path}-journal`)[0]);
}

function open(path: string, { readOnly }: { readonly readOnly: boolean }): NodeHandle {
  refuseLinks(path);
  if (hasUnfinishedChange(path)) {
    throw new Error(`Another program is changing ${path}, or stopped while it did; open it once with sqlite3.`);
  }
  if (!readOnly) return new NodeHandle(path, lock(path));
  // Even reading puts a lock beside the file, so one that may not be written is read from a copy.
  return openPrivately((copy) => {
    for (const end of ["", "-wal"])
      if (fs.existsSync(path + end)) fs.writeFileSync(copy + end, fs.readFileSync(path + end));
  });
}

function openWorkingFile(path: string, start: () => WorkingStart): WorkingFile {
  const unlock = lock(path);
  const remove = (): void => ["-wal", ""].forEach((ending) => fs.rmSync(path + ending, { force: true }));
  try {
    const { content, isCurrent } = start();
    if (fs.existsSync(path)) {
      const leftBehind = new NodeHandle(path, () => {});
      const isWanted = isCurrent(leftBehind);
      leftBehind.close();
      if (!isWanted) remove();
    }
    if (!fs.existsSync(path)) {
      remove();
      fs.writeFileSync(path, content ?? "", { flag: "wx", mode: 0o600 });
    }
  } catch (thrown) {
    unlock();
    throw thrown;
  }
  let isNeeded = true;
  const handle = new NodeHandle(path, () => {
    if (!isNeeded) remove();
    unlock();
  });
  return { handle, discard: () => void (isNeeded = false) };
}

export const nodeSqlite: SqliteEngine = {
  openImage: (content) => openPrivately((path) => fs.writeFileSync(path, content ?? "")),
  disk: { open, openWorkingFile, onExit: (action) => void process.once("exit", action) },
};
