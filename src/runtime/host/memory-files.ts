import { ErrorCode, raise } from "../values/errors.ts";
import { readWholeFile } from "./file-operations.ts";
import type { FileHandle, FileStatus, FileSystem, OpenMode } from "./file-system.ts";
import { locationToPath } from "./file-url.ts";

interface Entry {
  /** Only a folder has them. */
  readonly children: Map<string, Entry> | undefined;
  /** Zero from `size` on. */
  bytes: Uint8Array;
  size: number;
  modified: number;
  readOnly: boolean;
}

export interface MemoryFilesOptions {
  /** Contents by path. Text is stored as UTF-8. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  /** An absolute path; `/home/user` by default. */
  readonly workingDirectory?: string;
}

function resize(file: Entry, size: number): void {
  if (size > file.bytes.length) {
    const grown = new Uint8Array(Math.max(size, file.bytes.length * 2));
    grown.set(file.bytes);
    file.bytes = grown;
  }
  file.bytes.fill(0, size, file.size);
  file.size = size;
}

/** A tree of files with POSIX paths. */
export class MemoryFiles implements FileSystem {
  private readonly now: () => number;
  private readonly workingDirectory: string;
  private readonly root: Entry;

  constructor(options: MemoryFilesOptions = {}, now: () => number = Date.now) {
    this.now = now;
    this.workingDirectory = options.workingDirectory ?? "/home/user";
    this.root = this.newEntry(new Map());
    this.makeFolder(".");
    for (const [path, content] of Object.entries(options.files ?? {})) {
      this.replace(path, typeof content === "string" ? new TextEncoder().encode(content) : content);
    }
  }

  readBytes(location: string): Uint8Array {
    return readWholeFile(this, location);
  }

  readText(location: string): string {
    return new TextDecoder().decode(this.readBytes(location));
  }

  resolve(location: string): string {
    return `/${this.segments(location).join("/")}`;
  }

  temporaryFolder(): string {
    this.makeFolder("/tmp");
    return "/tmp";
  }

  status(location: string): FileStatus | undefined {
    const entry = this.find(location);
    return (
      entry && { isFolder: !!entry.children, size: entry.size, modified: entry.modified, readOnly: entry.readOnly }
    );
  }

  list(location: string): string[] {
    const children = this.existing(location).children ?? this.fail(ErrorCode.PathNotFound, location, "is no folder");
    return [...children.keys()].sort();
  }

  open(location: string, mode: OpenMode): FileHandle {
    const file =
      mode === "read" ? this.existing(location) : (this.find(location) ?? this.add(location, this.newEntry()));
    if (file.children) this.fail(ErrorCode.PathAccess, location, "is a folder");
    if (file.readOnly && mode !== "read") this.fail(ErrorCode.PathAccess, location, "is read-only");
    const change = (size: number): void => {
      if (mode === "read") this.fail(ErrorCode.InputOutput, location, "is open only for reading");
      resize(file, size);
      file.modified = this.now();
    };
    if (mode === "write") change(0);
    return {
      read(target, position) {
        const bytes = file.bytes.subarray(position, Math.min(file.size, position + target.length));
        target.set(bytes);
        return bytes.length;
      },
      write(bytes, position) {
        change(Math.max(file.size, position + bytes.length));
        file.bytes.set(bytes, position);
      },
      size: () => file.size,
      truncate: change,
      close: () => undefined,
    };
  }

  replace(location: string, content: Uint8Array): void {
    this.open(location, "write").write(content, 0);
  }

  makeFolder(location: string): void {
    this.folderAt(this.segments(location));
  }

  remove(location: string): void {
    this.existing(location);
    const segments = this.segments(location);
    const name = segments.pop() ?? this.fail(ErrorCode.PathAccess, location, "cannot be removed");
    this.folderAt(segments).delete(name);
  }

  rename(from: string, to: string): void {
    const entry = this.existing(from);
    if (this.find(to) === entry) return;
    if (this.find(to)?.children) this.fail(ErrorCode.FileExists, to, "is a folder");
    if (entry === this.root || this.resolve(to).startsWith(`${this.resolve(from)}/`)) {
      this.fail(ErrorCode.PathAccess, from, "cannot be moved into itself");
    }
    this.add(to, entry);
    this.remove(from);
  }

  setReadOnly(location: string, readOnly: boolean): void {
    this.existing(location).readOnly = readOnly;
  }

  private newEntry(children?: Map<string, Entry>): Entry {
    return { children, bytes: new Uint8Array(0), size: 0, modified: this.now(), readOnly: false };
  }

  private segments(location: string): string[] {
    const path = locationToPath(location);
    const segments: string[] = [];
    for (const segment of (path.startsWith("/") ? path : `${this.workingDirectory}/${path}`).split("/")) {
      if (segment === "..") segments.pop();
      else if (segment !== "" && segment !== ".") segments.push(segment);
    }
    return segments;
  }

  private find(location: string): Entry | undefined {
    return this.segments(location).reduce<Entry | undefined>((entry, name) => entry?.children?.get(name), this.root);
  }

  private existing(location: string): Entry {
    return this.find(location) ?? this.fail(ErrorCode.FileNotFound, location, "does not exist");
  }

  /** Creates the folders that are missing. */
  private folderAt(segments: readonly string[]): Map<string, Entry> {
    let folder = this.root.children!;
    for (const name of segments) {
      if (!folder.has(name)) folder.set(name, this.newEntry(new Map()));
      folder = folder.get(name)!.children ?? raise(ErrorCode.PathNotFound, undefined, `${name} is no folder.`);
    }
    return folder;
  }

  private add(location: string, entry: Entry): Entry {
    const segments = this.segments(location);
    const name = segments.pop()!;
    this.folderAt(segments).set(name, entry);
    return entry;
  }

  private fail(code: number, location: string, cause: string): never {
    return raise(code, undefined, `${this.resolve(location)} ${cause}.`);
  }
}
