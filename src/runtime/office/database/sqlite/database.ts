import { currentHost } from "../../../host/current.ts";
import type { SqliteHandle, SqliteValue } from "../../../host/sqlite.ts";
import { onEndOfCall, onEndOfMacro } from "../../../session.ts";
import type { Definition } from "../sql/definitions.ts";
import type { Table } from "../sql/translation.ts";
import { now } from "../values/casting.ts";
import type { Family } from "../values/types.ts";
import { readTables } from "./catalog.ts";
import { callScalar } from "./scalar-functions.ts";
import { Schema } from "./schema.ts";
import { Sequences } from "./sequences.ts";
import { requireWritable, type Storage } from "./storage.ts";

const openDatabases = /* @__PURE__ */ new Set<Database>();

let watchesExit = false;

function releaseAll(endsMacro: boolean): void {
  for (const database of [...openDatabases]) {
    // A transaction may go on in the next call. A statement that was cut off leaves the file as a kill would.
    if (database.isRunning) continue;
    if (database.writer && !endsMacro) {
      if (!watchesExit) currentHost().sqlite?.disk?.onExit(afterMacro);
      watchesExit = true;
      continue;
    }
    try {
      if (database.writer) database.end("ROLLBACK");
      database.release();
    } catch (error) {
      currentHost().warn(`${database.storage.name} could not be brought up to date: ${(error as Error).message}`);
    }
  }
}

const afterCall = (): void => releaseAll(false);
const afterMacro = (): void => releaseAll(true);

/** One SQLite database, which all connections to it share. */
export class Database {
  readonly storage: Storage;
  readonly sequences = new Sequences();
  /** The connection whose transaction has begun to write. */
  writer: object | undefined;
  /** Since it was last saved. */
  hasChanged = false;
  isRunning = false;
  connections = 0;
  lastIdentity: SqliteValue = null;
  private isWritable = false;
  private opened: SqliteHandle | undefined;
  private knownTables: readonly Table[] | undefined;
  /** What one of our functions threw. The engines pass on only its text, each in its own way. */
  private failure: Error | undefined;

  constructor(storage: Storage) {
    this.storage = storage;
  }

  get handle(): SqliteHandle {
    if (this.opened) return this.opened;
    const handle = this.storage.open();
    try {
      this.define(handle, "starbasic", true, callScalar);
      this.define(handle, "starbasic_state", false, (name, args) => this.callStateful(name, args));
      handle.run("PRAGMA foreign_keys = ON");
      this.sequences.load(handle);
    } catch (error) {
      handle.close();
      throw new Error(`${this.storage.name} cannot be opened: ${(error as Error).message}`, { cause: error });
    }
    openDatabases.add(this);
    onEndOfCall(afterCall);
    onEndOfMacro(afterMacro);
    return (this.opened = handle);
  }

  /** The same array until the schema changes. */
  get tables(): readonly Table[] {
    return (this.knownTables ??= readTables(this.handle, this.storage.isNative));
  }

  forgetTables(): void {
    this.knownTables = undefined;
  }

  private define(handle: SqliteHandle, name: string, isPure: boolean, call: typeof callScalar): void {
    const body = (first: SqliteValue, ...args: SqliteValue[]): SqliteValue => {
      try {
        return call(first, args);
      } catch (error) {
        this.failure = error as Error;
        throw error;
      }
    };
    handle.define(name, Object.defineProperty(body, "length", { value: -1 }), isPure);
  }

  private callStateful(name: SqliteValue, [first = null, second = null, third]: readonly SqliteValue[]): SqliteValue {
    if (name === "now") return first === "time" ? now("time").slice(0, 8) : now(first as Family);
    if (name === "identity") return this.lastIdentity;
    if (name === "next") return this.sequences.advance(first as string, Number(second));
    if (second === null) return (this.lastIdentity = this.sequences.advance(first as string, 1));
    // HSQLDB numbers on from a value that was given, and Firebird does not.
    if (third)
      this.sequences.advance(first as string, Math.max(0, Number(second) - this.sequences.valueOf(first as string)!));
    return (this.lastIdentity = second);
  }

  run(sql: string, parameters?: readonly SqliteValue[]): SqliteValue[][] {
    return this.guarded(() => this.handle.run(sql, parameters));
  }

  private guarded<Result>(action: () => Result): Result {
    this.isRunning = true;
    this.failure = undefined;
    try {
      return action();
    } catch (error) {
      throw this.failure ?? error;
    } finally {
      this.isRunning = false;
    }
  }

  private prepareToWrite(connection: object): void {
    if (this.writer && this.writer !== connection) {
      throw new Error("Another connection has changes that are not committed, and this one would wait for it for ever");
    }
    if (this.writer || this.isWritable) return;
    requireWritable(this.storage);
    this.handle.prepareToWrite?.();
    this.isWritable = true;
  }

  begin(connection: object): void {
    this.prepareToWrite(connection);
    if (this.writer) return;
    this.run("BEGIN");
    this.writer = connection;
    this.hasChanged = true;
  }

  end(how: "COMMIT" | "ROLLBACK"): void {
    if (!this.writer) return;
    this.run(how);
    this.writer = undefined;
    this.sequences.endTransaction(this.handle, how === "ROLLBACK");
  }

  /** All or nothing. Outside a transaction it is committed. */
  atomically<Result>(connection: object, staysOpen: boolean, action: () => Result): Result {
    this.begin(connection);
    if (staysOpen) this.run("SAVEPOINT statement");
    try {
      const result = action();
      this.sequences.write(this.handle);
      if (staysOpen) this.run("RELEASE statement");
      else this.end("COMMIT");
      return result;
    } catch (error) {
      this.undo(staysOpen);
      throw error;
    }
  }

  private undo(staysOpen: boolean): void {
    try {
      if (staysOpen) for (const sql of ["ROLLBACK TO statement", "RELEASE statement"]) this.run(sql);
      else this.end("ROLLBACK");
    } catch {
      // After some errors, such as a full disk, the engine has rolled the whole transaction back by itself.
      this.writer = undefined;
    }
  }

  /** As in LibreOffice, a change to the schema commits. */
  redefine(connection: object, define: Definition): void {
    this.prepareToWrite(connection);
    this.end("COMMIT");
    this.run("PRAGMA foreign_keys = OFF");
    try {
      const schema = new Schema(this.handle, this.sequences, this.tables);
      this.atomically(connection, false, () => this.guarded(() => define(schema)));
    } finally {
      this.run("PRAGMA foreign_keys = ON");
      this.sequences.load(this.handle);
      this.forgetTables();
    }
  }

  /** The content with all changes committed. */
  snapshot(): Uint8Array {
    this.end("COMMIT");
    return this.handle.export();
  }

  /** Saves what has changed and gives up the file. The next statement opens it again. */
  release(): void {
    const handle = this.opened;
    if (!handle) return;
    try {
      if (this.hasChanged) this.storage.save?.(this.snapshot());
      this.storage.finish?.();
    } finally {
      this.opened = this.knownTables = this.writer = undefined;
      this.hasChanged = this.isWritable = false;
      openDatabases.delete(this);
      handle.close();
    }
  }
}
