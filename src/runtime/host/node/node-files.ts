import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { ErrorCode, raise } from "../../values/errors.ts";
import type { FileHandle, FileStatus, FileSystem, OpenMode } from "../file-system.ts";
import { locationToPath } from "../file-url.ts";
import { Permissions } from "./permissions.ts";
import { systemCall, systemCode } from "./system-errors.ts";

const OWNER_MAY_WRITE = 0o200;
const ANYONE_MAY_WRITE = 0o222;

export interface NodeFilesOptions {
  /** Further files and folders that the macro may read. Relative paths start at the process's own directory. */
  readonly allowRead?: readonly string[];
  /** The same for writing, which includes reading. */
  readonly allowWrite?: readonly string[];
  readonly workingDirectory?: string;
}

function handleOf(descriptor: number): FileHandle {
  let isOpen = true;
  // The system hands a closed descriptor's number to the next file, which a late call must not reach.
  const use = <Result>(action: () => Result): Result =>
    isOpen ? systemCall(action) : raise(ErrorCode.InputOutput, undefined, "The file is closed.");
  return {
    read(target, position) {
      let done = 0;
      for (let count = -1; count !== 0 && done < target.length; done += count) {
        count = use(() => fs.readSync(descriptor, target, done, target.length - done, position + done));
      }
      return done;
    },
    write(bytes, position) {
      for (let done = 0; done < bytes.length;) {
        done += use(() => fs.writeSync(descriptor, bytes, done, bytes.length - done, position + done));
      }
    },
    size: () => use(() => fs.fstatSync(descriptor).size),
    truncate: (size) => use(() => fs.ftruncateSync(descriptor, size)),
    close() {
      if (!isOpen) return;
      isOpen = false;
      systemCall(() => fs.closeSync(descriptor));
    },
  };
}

function statusAt(path: string): fs.Stats | undefined {
  try {
    return fs.statSync(path, { throwIfNoEntry: false });
  } catch (thrown) {
    if (["ENOTDIR", "ENAMETOOLONG"].includes(systemCode(thrown) ?? "")) return undefined;
    throw thrown;
  }
}

/** As in LibreOffice, it is this user's access that counts, so for root no file is read-only. */
function isReadOnly(path: string): boolean {
  try {
    fs.accessSync(path, fs.constants.W_OK);
    return false;
  } catch {
    return true;
  }
}

function makeParent(path: string): void {
  fs.mkdirSync(dirname(path), { recursive: true });
}

function replaceFile(path: string, content: Uint8Array): void {
  const old = statusAt(path);
  if (old) fs.accessSync(path, fs.constants.W_OK);
  if (old && !old.isFile()) raise(ErrorCode.PathAccess, undefined, `${path} is not a file.`);
  makeParent(path);
  const draft = join(dirname(path), `.starbasic-${Math.random().toString(36).slice(2)}.tmp`);
  try {
    fs.writeFileSync(draft, content, { flag: "wx", flush: true, mode: old?.mode });
    if (old) fs.chmodSync(draft, old.mode);
    fs.renameSync(draft, path);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

function move(from: string, to: string): void {
  fs.lstatSync(from);
  makeParent(to);
  try {
    fs.renameSync(from, to);
  } catch (thrown) {
    if (systemCode(thrown) !== "EXDEV") throw thrown;
    // A link at the target must be replaced, as a rename would do, and not written through.
    fs.rmSync(to, { force: true });
    fs.cpSync(from, to, { recursive: true, preserveTimestamps: true, verbatimSymlinks: true });
    fs.rmSync(from, { recursive: true });
  }
}

/** The disk, as far as the permissions reach. */
export class NodeFiles implements FileSystem {
  private readonly workingDirectory: string;
  private readonly permissions: Permissions;
  private temporary: string | undefined;

  constructor({ allowRead = [], allowWrite = [], workingDirectory = "." }: NodeFilesOptions = {}) {
    const absolute = (paths: readonly string[]): string[] => paths.map((path) => resolve(locationToPath(path)));
    this.workingDirectory = resolve(workingDirectory);
    this.permissions = new Permissions(absolute(allowRead), absolute(allowWrite));
    this.permissions.addOwnFolder(this.workingDirectory);
  }

  resolve(location: string): string {
    const path = locationToPath(location);
    if (path.includes("\0")) raise(ErrorCode.BadChannel, undefined, "A file name cannot hold the character 0.");
    return resolve(this.workingDirectory, process.platform === "win32" ? path.replace(/^\/(?=[a-z]:)/i, "") : path);
  }

  temporaryFolder(): string {
    if (this.temporary !== undefined) return this.temporary;
    const folder = systemCall(() => fs.mkdtempSync(join(tmpdir(), "starbasic-")));
    this.permissions.addOwnFolder(folder);
    process.once("exit", () => fs.rmSync(folder, { recursive: true, force: true }));
    return (this.temporary = folder);
  }

  status(location: string): FileStatus | undefined {
    const path = this.permissions.forStatus(this.resolve(location));
    const status = systemCall(() => statusAt(path));
    if (!status) return undefined;
    const isFolder = status.isDirectory();
    return { isFolder, size: isFolder ? 0 : status.size, modified: status.mtimeMs, readOnly: isReadOnly(path) };
  }

  list(location: string): string[] {
    return systemCall(() => fs.readdirSync(this.readable(location)).sort());
  }

  open(location: string, mode: OpenMode): FileHandle {
    const { O_RDONLY, O_RDWR, O_CREAT, O_TRUNC, O_NOFOLLOW } = fs.constants;
    const flags = { read: O_RDONLY, write: O_RDWR | O_CREAT | O_TRUNC, update: O_RDWR | O_CREAT }[mode];
    const path = this.diskPath(location, mode);
    return systemCall(() => {
      if (statusAt(path)?.isDirectory()) raise(ErrorCode.PathAccess, undefined, `${path} is a folder.`);
      if (mode !== "read") makeParent(path);
      return handleOf(fs.openSync(path, flags | O_NOFOLLOW));
    });
  }

  replace(location: string, content: Uint8Array): void {
    systemCall(() => replaceFile(this.writable(location), content));
  }

  makeFolder(location: string): void {
    systemCall(() => fs.mkdirSync(this.writable(location), { recursive: true }));
  }

  remove(location: string): void {
    const entry = this.permissions.forEntry(this.resolve(location));
    systemCall(() =>
      fs.lstatSync(entry).isDirectory() ? fs.rmSync(entry, { recursive: true }) : fs.unlinkSync(entry),
    );
  }

  rename(from: string, to: string): void {
    systemCall(() => move(this.permissions.forEntry(this.resolve(from)), this.permissions.forEntry(this.resolve(to))));
  }

  setReadOnly(location: string, readOnly: boolean): void {
    const path = this.writable(location);
    systemCall(() => {
      const { mode } = fs.statSync(path);
      fs.chmodSync(path, readOnly ? mode & ~ANYONE_MAY_WRITE : mode | OWNER_MAY_WRITE);
    });
  }

  diskPath(location: string, mode: OpenMode): string {
    return mode === "read" ? this.readable(location) : this.writable(location);
  }

  private readable(location: string): string {
    return this.permissions.forReading(this.resolve(location));
  }

  private writable(location: string): string {
    return this.permissions.forWriting(this.resolve(location));
  }
}
