/** Libraries as LibreOffice stores them: an index, and one XML file for each module or dialog. */
import { childElements, type XmlElement } from "../runtime/package/xml.ts";
import { fileIn, type Folder, type SourceFile } from "./folder.ts";
import { listedModule, readDialog, readDialogStrings, readModule, type ReadOptions, readXml } from "./members.ts";
import { type DialogSource, InputError, type LibrarySource, type ModuleSource } from "./project.ts";

/** The `library:name` of each entry of an index. */
export function listedNames(index: XmlElement | undefined): string[] {
  return index ? childElements(index).flatMap((entry) => entry.attributes["library:name"] ?? []) : [];
}

export function readIndex(folder: Folder | undefined, name: string, options: ReadOptions): XmlElement | undefined {
  const file = fileIn(folder, name);
  return file && readXml(file, options);
}

function listedFile(folder: Folder, name: string, extensions: readonly string[]): SourceFile {
  for (const extension of extensions) {
    const file = fileIn(folder, `${name}.${extension}`);
    if (file) return file;
  }
  throw new InputError(`${folder.label} lists "${name}" in its index, but has no file ${name}.${extensions[0]}.`);
}

function passwordProtected(library: string, container: string): never {
  throw new InputError(
    `The library ${library} in ${container} is protected by a password; remove the password in LibreOffice first.`,
  );
}

export function isLibraryFolder(folder: Folder): boolean {
  return fileIn(folder, "script.xlb") !== undefined || fileIn(folder, "dialog.xlb") !== undefined;
}

export function readLibraryFolder(folder: Folder, options: ReadOptions, givenName?: string): LibrarySource {
  const scripts = readIndex(folder, "script.xlb", options);
  const dialogs = readIndex(folder, "dialog.xlb", options);
  const name = givenName ?? ((scripts ?? dialogs)?.attributes["library:name"] || folder.name);
  const readListed = (module: string): ModuleSource => {
    const label = fileIn(folder, `${module}.xba`)?.label ?? fileIn(folder, `${module}.bas`)?.label ?? folder.label;
    const read = (): ModuleSource =>
      isProtected(scripts)
        ? passwordProtected(name, folder.label)
        : readModule(listedFile(folder, module, ["xba", "bas"]), options);
    return listedModule(module, label, read, options);
  };
  return {
    name,
    modules: listedNames(scripts).map(readListed),
    dialogs: readDialogs(folder, dialogs, "xdl", options),
    ...readDialogStrings(folder),
  };
}

function isProtected(index: XmlElement | undefined): boolean {
  return index?.attributes["library:passwordprotected"] === "true";
}

function readDialogs(
  folder: Folder,
  index: XmlElement | undefined,
  type: string,
  options: ReadOptions,
): DialogSource[] {
  return listedNames(index).flatMap((name) => {
    // One of LibreOffice's own libraries lists a dialog that it lacks. As there, only using such a dialog fails.
    const file = fileIn(folder, `${name}.${type}`);
    return file ? readDialog(name, file, options) : [];
  });
}

/** A document keeps a library's modules under `Basic/`, and its dialogs under `Dialogs/`. */
export function readDocumentLibrary(
  document: Folder,
  name: string,
  parts: { readonly modules: Folder | undefined; readonly dialogs: Folder | undefined },
  options: ReadOptions,
): LibrarySource {
  const { modules, dialogs } = parts;
  const scripts = readIndex(modules, "script-lb.xml", options);
  const readListed = (module: string): ModuleSource => {
    const read = (): ModuleSource =>
      isProtected(scripts)
        ? passwordProtected(name, document.label)
        : readModule(listedFile(modules!, module, ["xml"]), options);
    return listedModule(module, `${document.label}/${name}/${module}`, read, options);
  };
  return {
    name,
    modules: listedNames(scripts).map(readListed),
    dialogs: dialogs ? readDialogs(dialogs, readIndex(dialogs, "dialog-lb.xml", options), "xml", options) : [],
    ...readDialogStrings(dialogs),
  };
}
