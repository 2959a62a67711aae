/** Tells what kind of input a file or folder is, and gives its libraries. */
import { isZip, ZipArchive } from "../runtime/package/zip.ts";
import { isDocument, manifestAttribute, manifestEntries, readDocument, readFlatDocument } from "./document.ts";
import { extensionOf, fileIn, findNamed, type Folder, folderAt, type SourceFile, stemOf, zipFolder } from "./folder.ts";
import { withInputErrors } from "./input-errors.ts";
import type { ReadOptions } from "./members.ts";
import { isLibraryFolder, listedNames, readIndex, readLibraryFolder } from "./office-library.ts";
import { isMemberFile, listedEntry, readLooseFiles, readPlainIndex, readPlainLibrary } from "./plain-library.ts";
import { InputError, type LibrarySource } from "./project.ts";

const ZIPPED_TYPE = /^(o[dt][stgpbfm]|oth|oxt|s[xt][cwdi]|zip)$/;
const FLAT_TYPE = /^fod[stgp]$/;
/** Reaches `libreoffice/4/user/basic/Standard` from the folder that holds the profiles. */
const SEARCH_DEPTH = 4;

/** A profile or an installation. A linked library that lies elsewhere is left to `--library`. */
function readContainer(folder: Folder, options: ReadOptions): LibrarySource[] {
  const present = folder.folders().filter(isLibraryFolder);
  const listed = listedNames(readIndex(folder, "script.xlc", options)).flatMap(
    (name) => findNamed(present, name) ?? [],
  );
  return [...new Set([...listed, ...present])].map((library) => readLibraryFolder(library, options, library.name));
}

/** LibreOffice names an extension's library after its folder. */
function readExtension(folder: Folder, options: ReadOptions): LibrarySource[] {
  const paths = manifestEntries(folder, options)
    .filter((entry) =>
      /^application\/vnd\.sun\.star\.(basic|dialog)-library/.test(manifestAttribute(entry, "media-type")),
    )
    .map((entry) => manifestAttribute(entry, "full-path").replace(/\/$/, ""));
  return [...new Set(paths)].map((path) => {
    const library = folderAt(folder, path) ?? folderAt(folder, path.replaceAll("%20", " "));
    if (library && isLibraryFolder(library)) return readLibraryFolder(library, options, library.name);
    throw new InputError(`${folder.label} lists the library "${path}" in its manifest, but does not hold it.`);
  });
}

function readFolder(folder: Folder, options: ReadOptions, depth = 0): LibrarySource[] {
  const index = readPlainIndex(folder);
  if (index?.libraries) {
    return index.libraries.flatMap((name) => readFolder(listedEntry(folder, folder.folders(), name), options, 1));
  }
  if (index) return [readPlainLibrary(folder, index.name!, index, options)];
  if (isLibraryFolder(folder)) return [readLibraryFolder(folder, options)];
  if (fileIn(folder, "script.xlc")) return readContainer(folder, options);
  if (depth <= 1 && folder.files().some(isMemberFile)) {
    return [readPlainLibrary(folder, depth === 0 && !options.offered ? "Standard" : folder.name, {}, options)];
  }
  if (isDocument(folder)) return readDocument(folder, options);
  const extension = readExtension(folder, options);
  if (extension.length > 0 || depth === SEARCH_DEPTH) return extension;
  const profile = folderAt(folder, "user/basic") ?? folderAt(folder, "basic");
  if (fileIn(profile, "script.xlc")) return readContainer(profile!, options);
  const visible = folder.folders().filter(({ name }) => !/^(\.|node_modules$|__MACOSX$)/.test(name));
  return visible.flatMap((child) => readFolder(child, options, depth + 1));
}

function refuseMicrosoftFile(file: SourceFile): never {
  throw new InputError(`${file.label} is a Microsoft Office file; save it as OpenDocument in LibreOffice first.`);
}

function readFile(given: SourceFile, options: ReadOptions): LibrarySource[] {
  const bytes = given.read();
  const file = { ...given, read: () => bytes };
  const type = extensionOf(file.name);
  if (isZip(bytes)) {
    const folder = zipFolder(new ZipArchive(bytes, file.label), stemOf(file.name));
    return fileIn(folder, "[Content_Types].xml") ? refuseMicrosoftFile(file) : readFolder(folder, options);
  }
  if ([0xd0, 0xcf, 0x11, 0xe0].every((byte, at) => bytes[at] === byte)) refuseMicrosoftFile(file);
  if (FLAT_TYPE.test(type) || /<office:document[\s>]/.test(xmlStart(bytes))) return readFlatDocument(file);
  if (ZIPPED_TYPE.test(type)) throw new InputError(`${file.label} is damaged: a .${type} file must be a zip file.`);
  return [readLooseFiles(options.offered ? stemOf(file.name) : "Standard", [file], options)];
}

/** The first characters, if they start an XML file. */
function xmlStart(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, 500));
  return start.startsWith("<?xml") ? start : "";
}

export function librariesIn(input: SourceFile | Folder, options: ReadOptions): LibrarySource[] {
  const libraries = withInputErrors(() => ("read" in input ? readFile(input, options) : readFolder(input, options)));
  if (!libraries.some(({ modules, dialogs = [] }) => modules.length + dialogs.length > 0)) {
    throw new InputError(`${input.label} holds no Basic macros.`);
  }
  return options.offered ? libraries.map((library) => ({ ...library, offered: true })) : libraries;
}

/** The libraries in a document, an extension or a single module or dialog. Throws an `InputError`. */
export function readLibraries(fileName: string, bytes: Uint8Array, options: ReadOptions = {}): LibrarySource[] {
  return librariesIn({ name: fileName.split(/[\\/]/).at(-1)!, label: fileName, read: () => bytes }, options);
}
