/** Folders of plain files, with or without the index that `extract` writes. */
import { extensionOf, fileIn, findNamed, type Folder, type SourceFile, stemOf } from "./folder.ts";
import { listedModule, readDialog, readDialogStrings, readModule, type ReadOptions } from "./members.ts";
import { InputError, type LibrarySource, type ModuleSource } from "./project.ts";
import { decodeText } from "./text.ts";

export const INDEX_FILE = "starbasic.json";

export interface IndexEntry {
  readonly name: string;
  readonly file: string;
  readonly isClass?: boolean;
}

/** Keeps what file names cannot: order, odd names, and which modules are classes. */
export interface PlainIndex {
  /** In the top folder: the folders of the libraries. */
  readonly libraries?: readonly string[];
  /** The rest is in a library's folder. */
  readonly name?: string;
  readonly modules?: readonly IndexEntry[];
  readonly dialogs?: readonly IndexEntry[];
}

const isText = (value: unknown): boolean => typeof value === "string";
const isEntry = (entry: IndexEntry | null): boolean => isText(entry?.name) && isText(entry?.file);

function isListOf<Item>(list: readonly Item[] | undefined, isItem: (item: Item) => boolean): boolean {
  return list === undefined || (Array.isArray(list) && list.every(isItem));
}

export function readPlainIndex(folder: Folder): PlainIndex | undefined {
  const file = fileIn(folder, INDEX_FILE);
  if (!file) return undefined;
  const text = decodeText(file.read(), file.label, "utf-8");
  let index: PlainIndex | null;
  try {
    index = JSON.parse(text) as PlainIndex | null;
  } catch (thrown) {
    throw new InputError(`${file.label} is malformed JSON: ${(thrown as Error).message}.`);
  }
  const isValid =
    (index?.libraries ? isListOf(index.libraries, isText) : isText(index?.name)) &&
    isListOf(index?.modules, isEntry) &&
    isListOf(index?.dialogs, isEntry);
  if (isValid) return index!;
  throw new InputError(`${file.label} must list "libraries", or give a "name" and each module's "name" and "file".`);
}

export function listedEntry<Entry extends SourceFile | Folder>(
  folder: Folder,
  all: readonly Entry[],
  name: string,
): Entry {
  const entry = findNamed(all, name);
  if (entry) return entry;
  throw new InputError(`${folder.label} lists "${name}" in ${INDEX_FILE}, but does not hold it.`);
}

/** Names that start with a dot are editors' and macOS's own files. */
export function isMemberFile({ name }: SourceFile): boolean {
  return !name.startsWith(".") && ["bas", "xba", "xdl"].includes(extensionOf(name));
}

export function readLooseFiles(name: string, files: readonly SourceFile[], options: ReadOptions): LibrarySource {
  const isDialog = (file: SourceFile): boolean => extensionOf(file.name) === "xdl";
  const moduleOf = (file: SourceFile): ModuleSource =>
    extensionOf(file.name) === "xba"
      ? readModule(file, options)
      : listedModule(stemOf(file.name), file.label, () => readModule(file, options), options);
  return {
    name,
    modules: files.filter((file) => !isDialog(file)).map(moduleOf),
    dialogs: files.filter(isDialog).map((file) => readDialog(stemOf(file.name), file, options)),
  };
}

/** Files that the index does not list come after those that it does. */
export function readPlainLibrary(folder: Folder, name: string, index: PlainIndex, options: ReadOptions): LibrarySource {
  const unlisted = new Set(folder.files().filter(isMemberFile));
  const take = (entry: IndexEntry): SourceFile => {
    const file = listedEntry(folder, folder.files(), entry.file);
    unlisted.delete(file);
    return file;
  };
  const modules = (index.modules ?? []).map((entry) => {
    const file = take(entry);
    const read = (): ModuleSource => ({ ...readModule(file, options), ...(entry.isClass && { isClass: true }) });
    return listedModule(entry.name, file.label, read, options);
  });
  const dialogs = (index.dialogs ?? []).map((entry) => readDialog(entry.name, take(entry), options));
  const rest = readLooseFiles(name, [...unlisted], options);
  return {
    name,
    modules: [...modules, ...rest.modules],
    dialogs: [...dialogs, ...rest.dialogs!],
    ...readDialogStrings(folder),
  };
}
