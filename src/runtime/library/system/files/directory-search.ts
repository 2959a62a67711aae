/** `Dir`. */
import { currentFiles } from "../../../host/current-files.ts";
import type { FileSystem } from "../../../host/file-system.ts";
import { onEndOfMacro, session } from "../../../session.ts";
import { BasicError } from "../../../values/errors.ts";

export const FOLDER_ATTRIBUTE = 16;

/** In reverse, so that the next name is the last. */
let remaining: string[] = [];

function forgetSearch(): void {
  remaining = [];
}

/** `*` and `?` are the wildcards, and case counts. It goes back only to the last `*`, so no pattern is slow. */
function matches(name: string, pattern: string): boolean {
  let [inName, inPattern, star, starEnd] = [0, 0, -1, 0];
  while (inName < name.length) {
    if (pattern[inPattern] === "*") [star, starEnd] = [inPattern++, inName];
    else if (pattern[inPattern] === "?" || pattern[inPattern] === name[inName])
      [inName, inPattern] = [inName + 1, inPattern + 1];
    else if (star >= 0) [inName, inPattern] = [++starEnd, star + 1];
    else return false;
  }
  return /^\**$/.test(pattern.slice(inPattern));
}

/** A link that leads where the macro may not look is listed as a file, and does not spoil the whole search. */
function isFolder(files: FileSystem, path: string): boolean {
  try {
    return files.status(path)?.isFolder ?? false;
  } catch (thrown) {
    if (thrown instanceof BasicError) return false;
    throw thrown;
  }
}

/** Asked for folders, LibreOffice gives nothing else, except in compatibility mode. */
function search(location: string, wantsFolders: boolean): string[] {
  const files = currentFiles();
  const path = files.resolve(location);
  const nameStart = path.lastIndexOf(path.startsWith("/") ? "/" : "\\") + 1;
  const endsInSeparator = /[\\/]$/.test(location);
  const [folder, pattern] = endsInSeparator ? [path, "*"] : [path.slice(0, nameStart), path.slice(nameStart)];
  if (!/[*?]/.test(pattern)) return files.status(path) ? [pattern] : [];

  const names = files.status(folder)?.isFolder ? files.list(folder) : [];
  const candidates = wantsFolders && names.length > 0 ? [".", "..", ...names] : names;
  const isWanted = (name: string): boolean =>
    name === "." ||
    name === ".." ||
    (wantsFolders && session.compatibility) ||
    isFolder(files, `${folder}/${name}`) === wantsFolders;
  return candidates.filter((name) => matches(name, pattern) && isWanted(name));
}

export function Dir(pattern?: string, attributes = 0): string {
  if (pattern !== undefined) {
    forgetSearch();
    if (pattern !== "") remaining = search(pattern, (attributes & FOLDER_ATTRIBUTE) !== 0).reverse();
    onEndOfMacro(forgetSearch);
  }
  return remaining.pop() ?? "";
}
