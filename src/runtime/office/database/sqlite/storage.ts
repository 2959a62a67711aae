import { currentFiles } from "../../../host/current-files.ts";
import { currentHost } from "../../../host/current.ts";
import { readWholeFile } from "../../../host/file-operations.ts";
import type { SqliteEngine, SqliteHandle } from "../../../host/sqlite.ts";
import { BasicError, ErrorCode } from "../../../values/errors.ts";
import { sqlError } from "../errors.ts";

/** Where a database is kept. It is opened when a statement needs it, and closed when the call into Basic ends. */
export interface Storage {
  /** For messages. */
  readonly name: string;
  readonly readOnly: boolean;
  /** Other programs use it too, so names are matched and kept as SQLite does. */
  readonly isNative: boolean;
  open(): SqliteHandle;
  /** Takes the changed content before the handle is closed. Left out where the handle writes for itself. */
  readonly save?: ((content: Uint8Array) => void) | undefined;
  /** All that was committed is safe, and the handle is about to be closed. */
  finish?(): void;
}

let chosenEngine: SqliteEngine | undefined;

export function useEngine(engine: SqliteEngine): void {
  chosenEngine = engine;
}

export function sqliteEngine(): SqliteEngine {
  const engine = chosenEngine ?? currentHost().sqlite;
  return engine ?? sqlError("The SQL engine is not loaded: in a browser, await loadSqlJs() before the macro runs.");
}

/** The real path, if the host keeps its files on the machine's disk. */
export const diskPathOf = (location: string): string | undefined => currentFiles().diskPath?.(location, "read");

export function mayWrite(location: string): boolean {
  const files = currentFiles();
  try {
    files.diskPath?.(location, "update");
    return !files.status(location)?.readOnly;
  } catch (error) {
    if (error instanceof BasicError && error.number === ErrorCode.AccessDenied) return false;
    throw error;
  }
}

export function requireWritable({ name, readOnly }: Storage): void {
  if (!readOnly) return;
  // A refusal of the host's is its own error, which names the flag.
  if (currentFiles().status(name)?.isFolder === false) currentFiles().diskPath?.(name, "update");
  sqlError(`${name} is read-only.`);
}

/** A SQLite file. One that does not exist yet is made. */
export function fileStorage(path: string): Storage {
  const files = currentFiles();
  if (files.status(path)?.isFolder) sqlError(`${path} is a folder, and no SQLite file.`);
  if (!files.status(path)) files.replace(path, new Uint8Array());
  const { disk } = sqliteEngine();
  const isOnDisk = disk !== undefined && files.diskPath !== undefined;
  return {
    name: path,
    isNative: true,
    get readOnly() {
      return !mayWrite(path);
    },
    open: () =>
      isOnDisk
        ? disk.open(diskPathOf(path)!, { readOnly: !mayWrite(path) })
        : sqliteEngine().openImage(readWholeFile(files, path)),
    save: isOnDisk ? undefined : (content) => files.replace(path, content),
  };
}
