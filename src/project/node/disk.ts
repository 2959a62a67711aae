import { type Dirent, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, resolve, sep } from "node:path";
import type { Folder, SourceFile } from "../folder.ts";
import { InputError } from "../project.ts";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "a part of the path is not a folder",
  EEXIST: "a file is in the way",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

/** Runs `action`, and words a failure of the operating system as an `InputError`. */
export function onDisk<Result>(verb: "read" | "written", path: string, action: () => Result): Result {
  try {
    return action();
  } catch (thrown) {
    const { code, message } = thrown as NodeJS.ErrnoException;
    if (code === undefined) throw thrown;
    throw new InputError(`${path} cannot be ${verb}: ${CAUSES[code] ?? message}.`, { cause: thrown });
  }
}

function diskFile(path: string): SourceFile {
  return { name: basename(path), label: path, read: () => onDisk("read", path, () => readFileSync(path)) };
}

export function diskFolder(path: string): Folder {
  const pathOf = ({ name }: Dirent): string => (path.endsWith("/") || path.endsWith(sep) ? path : path + sep) + name;
  const isFolder = (entry: Dirent): boolean =>
    (entry.isSymbolicLink() ? statSync(pathOf(entry), { throwIfNoEntry: false }) : entry)?.isDirectory() ?? false;
  const list = (): Pick<Folder, "files" | "folders"> => {
    const entries = readdirSync(path, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    const files = entries.filter((entry) => !isFolder(entry)).map((entry) => diskFile(pathOf(entry)));
    const folders = entries.filter(isFolder).map((entry) => diskFolder(pathOf(entry)));
    return { files: () => files, folders: () => folders };
  };
  let listing: ReturnType<typeof list> | undefined;
  return {
    name: basename(resolve(path)),
    label: path,
    files: () => (listing ??= onDisk("read", path, list)).files(),
    folders: () => (listing ??= onDisk("read", path, list)).folders(),
  };
}

export function diskEntry(path: string): SourceFile | Folder {
  return onDisk("read", path, () => statSync(path)).isDirectory() ? diskFolder(path) : diskFile(path);
}
