import type { ZipArchive } from "../runtime/package/zip.ts";

export interface SourceFile {
  readonly name: string;
  /** How messages name it. */
  readonly label: string;
  read(): Uint8Array;
}

/** A folder on a disk or in a zip file. Its entries can only be listed, so no name in a file can lead out of it. */
export interface Folder {
  readonly name: string;
  readonly label: string;
  files(): readonly SourceFile[];
  folders(): readonly Folder[];
}

/** Files that were made on Windows may differ in case from the names that refer to them. */
export function findNamed<Entry extends { readonly name: string }>(
  entries: readonly Entry[],
  name: string,
): Entry | undefined {
  const folded = name.normalize().toLowerCase();
  return (
    entries.find((entry) => entry.name === name) ??
    entries.find((entry) => entry.name.normalize().toLowerCase() === folded)
  );
}

export function fileIn(folder: Folder | undefined, name: string): SourceFile | undefined {
  return folder && findNamed(folder.files(), name);
}

export function folderAt(start: Folder, path: string): Folder | undefined {
  const names = path.split("/").filter((name) => name !== "" && name !== ".");
  return names.reduce<Folder | undefined>((folder, name) => folder && findNamed(folder.folders(), name), start);
}

export function stemOf(name: string): string {
  return name.replace(/(?<=.)\.[^.]*$/, "");
}

/** In lower case, without the dot. */
export function extensionOf(name: string): string {
  return name.slice(stemOf(name).length + 1).toLowerCase();
}

export function zipFolder(archive: ZipArchive, name: string, prefix = "", paths = archive.names()): Folder {
  const files: SourceFile[] = [];
  const pathsByFolder = new Map<string, string[]>();
  for (const path of paths) {
    const slash = path.indexOf("/", prefix.length);
    const entry = path.slice(prefix.length, slash < 0 ? undefined : slash);
    if (slash < 0) files.push({ name: entry, label: `${archive.fileName}/${path}`, read: () => archive.read(path)! });
    else if (pathsByFolder.has(entry)) pathsByFolder.get(entry)!.push(path);
    else pathsByFolder.set(entry, [path]);
  }
  return {
    name,
    label: `${archive.fileName}/${prefix}`.slice(0, -1),
    files: () => files,
    folders: () => [...pathsByFolder].map(([child, inner]) => zipFolder(archive, child, `${prefix}${child}/`, inner)),
  };
}
