/** The SQLite engine of a platform. Only the runtime's own SQL reaches it, never a macro's text as it stands. */

export type SqliteValue = null | number | bigint | string | Uint8Array;

export interface SqliteHandle {
  /** Runs one statement, whose columns have different names, and gives its rows. */
  run(sql: string, parameters?: readonly SqliteValue[]): SqliteValue[][];
  /** `body.length` is the number of arguments, and -1 for any. */
  define(name: string, body: (...args: SqliteValue[]) => SqliteValue, isPure: boolean): void;
  /** Called outside any transaction, before a change. */
  prepareToWrite?(): void;
  /** The whole database as a file. No transaction is open. */
  export(): Uint8Array;
  close(): void;
}

/** A working file starts with `content`, unless a killed process has left one that `isCurrent` accepts. */
export interface WorkingStart {
  readonly content: Uint8Array | undefined;
  readonly isCurrent: (handle: SqliteHandle) => boolean;
}

export interface WorkingFile {
  readonly handle: SqliteHandle;
  /** Has the file removed when it is closed. */
  discard(): void;
}

export interface SqliteEngine {
  /** A private database that starts with this content. */
  openImage(content: Uint8Array | undefined): SqliteHandle;
  /** A file of the machine's, where each commit is safe from the end of the process. The caller has checked the path. */
  readonly disk?: {
    open(path: string, options: { readonly readOnly: boolean }): SqliteHandle;
    /** `start` is called once no other process uses the file. */
    openWorkingFile(path: string, start: () => WorkingStart): WorkingFile;
    onExit(action: () => void): void;
  };
}
