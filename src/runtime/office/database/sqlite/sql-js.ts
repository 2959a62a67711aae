/** SQLite in a browser. */
import type { SqliteHandle, SqliteValue } from "../../../host/sqlite.ts";
import { useEngine } from "./storage.ts";

/** As much of sql.js as is used. */
interface SqlJsDatabase {
  exec(sql: string, parameters: readonly SqliteValue[], config: { useBigInt: true }): { values: SqliteValue[][] }[];
  create_function(name: string, body: (...args: SqliteValue[]) => SqliteValue): void;
  export(): Uint8Array;
  close(): void;
}

interface SqlJs {
  readonly Database: new (content?: Uint8Array) => SqlJsDatabase;
}

const narrowed = (value: SqliteValue): SqliteValue =>
  typeof value === "bigint" && Number.isSafeInteger(Number(value)) ? Number(value) : value;

function handleOf(database: SqlJsDatabase): SqliteHandle {
  const functions = new Map<string, (...args: SqliteValue[]) => SqliteValue>();
  const run: SqliteHandle["run"] = (sql, parameters = []) =>
    (database.exec(sql, parameters, { useBigInt: true })[0]?.values ?? []).map((row) => row.map(narrowed));
  return {
    run,
    define(name, body) {
      // It has no way to return a long integer, and would make NULL of it.
      const adapted = (...args: SqliteValue[]): SqliteValue => {
        const result = narrowed(body(...args));
        return typeof result === "bigint" ? String(result) : result;
      };
      functions.set(name, Object.defineProperty(adapted, "length", { value: body.length }));
      database.create_function(name, adapted);
    },
    export() {
      const content = database.export();
      // Exporting opens the database afresh.
      for (const [name, body] of functions) database.create_function(name, body);
      run("PRAGMA foreign_keys = ON");
      return content;
    },
    close: () => database.close(),
  };
}

/**
 * Loads the SQL engine for a browser. A macro cannot wait for that itself, so it must be done before it connects.
 * `wasmUrl` is where the site serves `sql.js/dist/sql-wasm-browser.wasm`; sql.js looks beside the script if left out.
 */
export async function loadSqlJs(wasmUrl?: string | URL): Promise<void> {
  // The build that has its WebAssembly inside needs Node's modules, which would fail every bundle for a browser.
  const { default: initialize } = await import("sql.js");
  const { Database } = (await initialize(wasmUrl ? { locateFile: () => String(wasmUrl) } : {})) as SqlJs;
  useEngine({ openImage: (content) => handleOf(new Database(content?.slice())) });
}
