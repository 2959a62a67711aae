import { streamXml, XmlTreeBuilder } from "../runtime/package/xml-reader.ts";
import { childElements, firstChild, textContent, type XmlElement } from "../runtime/package/xml.ts";
import { fileIn, type Folder, folderAt, type SourceFile } from "./folder.ts";
import { NAMESPACES, type ReadOptions, readXml } from "./members.ts";
import { listedNames, readDocumentLibrary, readIndex } from "./office-library.ts";
import { InputError, type LibrarySource } from "./project.ts";
import { withLineFeeds } from "./text.ts";

/** The entries of `META-INF/manifest.xml`, which documents and extensions both have. */
export function manifestEntries(folder: Folder, options: ReadOptions): XmlElement[] {
  const manifest = fileIn(folderAt(folder, "META-INF"), "manifest.xml");
  return manifest ? childElements(readXml(manifest, options)) : [];
}

/** Manifests come in two namespaces, so an attribute is found by its local name. */
export function manifestAttribute(entry: XmlElement, localName: string): string {
  return Object.entries(entry.attributes).find(([name]) => name.split(":").at(-1) === localName)?.[1] ?? "";
}

export function isDocument(folder: Folder): boolean {
  const hasIndex = fileIn(folderAt(folder, "Basic"), "script-lc.xml") !== undefined;
  return hasIndex || (fileIn(folder, "mimetype") !== undefined && folderAt(folder, "META-INF") !== undefined);
}

function isEncrypted(document: Folder, options: ReadOptions): boolean {
  return manifestEntries(document, options).some(
    (entry) =>
      ["content.xml", "encrypted-package"].includes(manifestAttribute(entry, "full-path")) &&
      childElements(entry).some(({ name }) => name.endsWith("encryption-data")),
  );
}

/** A linked library has no folder in the document, and is left to `--library`. */
export function readDocument(document: Folder, options: ReadOptions): LibrarySource[] {
  if (isEncrypted(document, options)) {
    throw new InputError(`${document.label} is protected by a password; save a copy without one in LibreOffice.`);
  }
  const basic = folderAt(document, "Basic");
  const dialogs = folderAt(document, "Dialogs");
  const names = new Set([
    ...listedNames(readIndex(basic, "script-lc.xml", options)),
    ...listedNames(readIndex(dialogs, "dialog-lc.xml", options)),
  ]);
  return [...names].flatMap((name) => {
    const parts = { modules: basic && folderAt(basic, name), dialogs: dialogs && folderAt(dialogs, name) };
    return parts.modules || parts.dialogs ? readDocumentLibrary(document, name, parts, options) : [];
  });
}

/** A flat file can be large, so only its libraries become a tree. It holds no dialogs. */
export function readFlatDocument(file: SourceFile): LibrarySource[] {
  const libraries = new XmlTreeBuilder();
  streamXml(
    file.read(),
    { fileName: file.label, namespaces: NAMESPACES },
    {
      open(name, attributes) {
        if (libraries.depth > 0 || name === "ooo:library-embedded") libraries.open(name, attributes);
      },
      close: () => libraries.close(),
      text: (text) => libraries.text(text),
    },
  );
  return libraries.roots.map((library) => {
    const libraryName = library.attributes["ooo:name"] ?? "Standard";
    const modules = childElements(library, "ooo:module").map((module) => {
      const name = module.attributes["ooo:name"] ?? "Module";
      // LibreOffice indents the closing tag, which adds a line to the text.
      const source = withLineFeeds(textContent(firstChild(module, "ooo:source-code") ?? "")).replace(/\n +$/, "");
      return { name, source, file: `${file.label}/${libraryName}/${name}` };
    });
    return { name: libraryName, modules };
  });
}
