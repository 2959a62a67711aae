import { readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { ErrorCode, raise } from "../../values/errors.ts";

const MAXIMUM_LINKS = 40;

function unlessFailing(find: (path: string) => string, path: string): string | undefined {
  try {
    return find(path);
  } catch {
    return undefined;
  }
}

/** Where an absolute path leads, also if it does not exist yet or ends in a link to something that does not. */
function realPath(path: string, budget = { links: MAXIMUM_LINKS }): string {
  const real = unlessFailing(realpathSync.native, path);
  if (real !== undefined || dirname(path) === path) return real ?? path;
  const folder = realPath(dirname(path), budget);
  const entry = join(folder, basename(path));
  const target = unlessFailing(readlinkSync, entry);
  if (target === undefined) return entry;
  if (--budget.links < 0) raise(ErrorCode.PathAccess, undefined, `The links at ${path} form a loop.`);
  return realPath(resolve(folder, target), budget);
}

function isWithin(path: string, root: string): boolean {
  return path === root || path.startsWith(root.endsWith(sep) ? root : root + sep);
}

function deny(action: string, path: string, flag: string): never {
  return raise(ErrorCode.AccessDenied, `The macro may not ${action} ${path}; allow it with ${flag}.`);
}

/** Each check takes an absolute path and gives the real one, which is the only one that the caller may then use. */
export class Permissions {
  /** The macro may do anything in these, but not remove them. */
  private readonly ownFolders: string[] = [];
  private readonly readable: readonly string[];
  private readonly writable: readonly string[];

  constructor(readable: readonly string[], writable: readonly string[]) {
    this.readable = readable.map((path) => realPath(path));
    this.writable = writable.map((path) => realPath(path));
  }

  addOwnFolder(path: string): void {
    this.ownFolders.push(realPath(path));
  }

  forReading(path: string): string {
    const real = realPath(path);
    return this.readRoots().some((root) => isWithin(real, root)) ? real : deny("read", real, "--allow-read");
  }

  /** The folders above a permitted one are known to exist, and macros test each of them before they make a folder. */
  forStatus(path: string): string {
    const real = realPath(path);
    return this.readRoots().some((root) => isWithin(root, real)) ? real : this.forReading(real);
  }

  forWriting(path: string): string {
    const real = realPath(path);
    const permitted = [...this.ownFolders, ...this.writable].some((root) => isWithin(real, root));
    return permitted ? real : deny("write", real, "--allow-write");
  }

  /** Removing or renaming a link acts on the link, not on what it leads to. */
  forEntry(path: string): string {
    const entry = join(realPath(dirname(path)), basename(path));
    const permitted =
      this.ownFolders.some((folder) => entry !== folder && isWithin(entry, folder)) ||
      this.writable.some((root) => isWithin(entry, root));
    return permitted ? entry : deny("remove or replace", entry, "--allow-write");
  }

  private readRoots(): string[] {
    return [...this.ownFolders, ...this.readable, ...this.writable];
  }
}
