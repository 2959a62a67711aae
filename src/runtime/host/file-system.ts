export interface FileStatus {
  readonly isFolder: boolean;
  readonly size: number;
  /** Milliseconds since 1970. */
  readonly modified: number;
  readonly readOnly: boolean;
}

/** `read` needs the file to exist. `write` empties it and `update` keeps it; both create it, and can also read. */
export type OpenMode = "read" | "write" | "update";

/** Unbuffered. Positions count bytes from 0. */
export interface FileHandle {
  /** Gives the number of bytes read, which is less than `target` holds only at the end of the file. */
  read(target: Uint8Array, position: number): number;
  /** Writes all of `bytes`. A gap before `position` is filled with zeros. */
  write(bytes: Uint8Array, position: number): void;
  size(): number;
  truncate(size: number): void;
  close(): void;
}

/**
 * A `location` is a path, absolute or relative to the working directory, or a `file:` URL. Whatever creates a file or
 * folder also creates the folders above it. Failures are `BasicError`s: 53 for what does not exist, 70 for what the
 * host does not permit, and 57, 58, 61, 67, 75 or 76 for the rest.
 */
export interface FileSystem {
  /** The absolute path. `resolve(".")` is the working directory. */
  resolve(location: string): string;
  /** The path of a folder that only this host uses. */
  temporaryFolder(): string;
  /** Undefined where nothing is there. */
  status(location: string): FileStatus | undefined;
  /** The names in a folder, sorted. */
  list(location: string): string[];
  open(location: string, mode: OpenMode): FileHandle;
  /** Creates or replaces a file in one step: after a failure the old content is still there. */
  replace(location: string, content: Uint8Array): void;
  /** Does nothing if the folder exists. */
  makeFolder(location: string): void;
  /** Removes a file, or a folder with all that it holds. */
  remove(location: string): void;
  /** Moves a file or folder. A file at `to` is replaced. */
  rename(from: string, to: string): void;
  setReadOnly(location: string, readOnly: boolean): void;
  /** The path on the machine's own disk, if `mode` is permitted. Without this, a database is read and written whole. */
  diskPath?(location: string, mode: OpenMode): string;
}
