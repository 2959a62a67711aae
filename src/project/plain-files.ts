import { safeFileName, UniqueNames } from "./file-names.ts";
import { INDEX_FILE, type IndexEntry, type PlainIndex } from "./plain-library.ts";
import type { LibrarySource } from "./project.ts";

const indexText = (index: PlainIndex): string => `${JSON.stringify(index, undefined, 2)}\n`;

function libraryFiles({ name, modules, dialogs = [], dialogStrings = {} }: LibrarySource): Map<string, string> {
  const files = new Map(Object.entries(dialogStrings));
  const add = (member: string, names: UniqueNames, extension: string, text: string): IndexEntry => {
    const file = `${names.take(safeFileName(member))}.${extension}`;
    files.set(file, text === "" || text.endsWith("\n") ? text : `${text}\n`);
    return { name: member, file };
  };
  const moduleNames = new UniqueNames();
  const dialogNames = new UniqueNames();
  const index = {
    name,
    modules: modules.map((module) => ({
      ...add(module.name, moduleNames, "bas", module.source),
      ...(module.isClass && { isClass: true }),
    })),
    dialogs: dialogs.map((dialog) => add(dialog.name, dialogNames, "xdl", dialog.xml)),
  };
  return files.set(INDEX_FILE, indexText(index));
}

/** The texts that `extract` writes, by relative path. They read back as the same libraries. */
export function plainFiles(libraries: readonly LibrarySource[]): Map<string, string> {
  const files = new Map<string, string>();
  const folderNames = new UniqueNames();
  const folders = libraries.map((library) => {
    const folder = folderNames.take(safeFileName(library.name));
    for (const [name, text] of libraryFiles(library)) files.set(`${folder}/${name}`, text);
    return folder;
  });
  return files.set(INDEX_FILE, indexText({ libraries: folders }));
}
