import { dirname, resolve } from "node:path";
import type { ReadOptions } from "../members.ts";
import { mergeLibraries } from "../merge.ts";
import type { LibrarySource } from "../project.ts";
import { librariesIn } from "../read-libraries.ts";
import { encodingNamed } from "../text.ts";
import { diskEntry, diskFolder } from "./disk.ts";

export interface LoadOptions {
  /** Paths of libraries that are merely offered to `LoadLibrary`. */
  readonly libraries?: readonly string[];
  readonly encoding?: string;
}

/** An index stands for its folder, as it does in LibreOffice's import dialog. */
const INDEX = /(\.xl[bc]|(^|[\\/])starbasic\.json)$/i;

function loadAll(paths: readonly string[], options: ReadOptions): LibrarySource[] {
  const distinct = new Map(paths.map((path) => [resolve(path), path]));
  return [...distinct.values()].flatMap((path) => {
    const entry = diskEntry(path);
    return librariesIn(INDEX.test(path) ? diskFolder(dirname(path)) : entry, options);
  });
}

/** Reads whatever files and folders a user names. Throws an `InputError`, as an offered module's `source` can later. */
export function loadProject(paths: readonly string[], options: LoadOptions = {}): LibrarySource[] {
  const encoding = encodingNamed(options.encoding);
  return mergeLibraries([
    ...loadAll(paths, { encoding }),
    ...loadAll(options.libraries ?? [], { encoding, offered: true }),
  ]);
}
