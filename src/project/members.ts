/** Reads single modules and dialogs, and the XML files that list them. */
import { markedEncoding } from "../runtime/package/encoding.ts";
import { parseXml, xmlEncoding } from "../runtime/package/xml-reader.ts";
import { textContent, type XmlElement } from "../runtime/package/xml.ts";
import { extensionOf, type Folder, type SourceFile, stemOf } from "./folder.ts";
import { withInputErrors } from "./input-errors.ts";
import { type DialogSource, InputError, type LibrarySource, type ModuleSource } from "./project.ts";
import { decodeText, encodingNamed, withLineFeeds } from "./text.ts";

export interface ReadOptions {
  /** For text that is neither UTF-8 nor UTF-16. Windows-1252 by default. */
  readonly encoding?: string;
  /** The libraries are merely offered to `LoadLibrary`, so a module is read only when its source is asked for. */
  readonly offered?: boolean;
}

export const NAMESPACES = {
  library: "http://openoffice.org/2000/library",
  script: "http://openoffice.org/2000/script",
  ooo: "http://openoffice.org/2004/office",
};

/** The lines with which VBA starts an exported class. */
const CLASS_HEADER = /^VERSION 1\.0 CLASS\s*\nBEGIN\s*\n[^]*?^END\b/im;

/** Editors save XML in a code page without touching its declaration, so it is decoded as leniently as Basic is. */
function xmlText(file: SourceFile, { encoding }: ReadOptions): string {
  const bytes = file.read();
  const declared = markedEncoding(bytes) ? "utf-8" : xmlEncoding(bytes);
  return decodeText(bytes, file.label, encodingNamed(/^utf-?8$/i.test(declared) ? encoding : declared)).trimStart();
}

/** Many extensions' manifests do not declare their prefix, and LibreOffice installs them. */
const impliedNamespaces = { manifest: "http://openoffice.org/2001/manifest" };

export function readXml(file: SourceFile, options: ReadOptions): XmlElement {
  return parseXml(xmlText(file, options), { fileName: file.label, namespaces: NAMESPACES, impliedNamespaces });
}

function readXmlModule(file: SourceFile, options: ReadOptions): ModuleSource {
  const root = readXml(file, options);
  if (root.name !== "script:module") {
    throw new InputError(`${file.label} is not a Basic module: its root element is ${root.name}.`);
  }
  return {
    name: root.attributes["script:name"] || stemOf(file.name),
    source: withLineFeeds(textContent(root)),
    file: file.label,
    ...(root.attributes["script:moduleType"] === "class" && { isClass: true }),
  };
}

function readTextModule(file: SourceFile, { encoding }: ReadOptions): ModuleSource {
  const source = withLineFeeds(decodeText(file.read(), file.label, encodingNamed(encoding)));
  const module = { name: stemOf(file.name), source, file: file.label };
  const header = CLASS_HEADER.exec(source);
  if (header?.index !== 0) return module;
  return { ...module, source: header[0].replace(/.+/g, "") + source.slice(header[0].length), isClass: true };
}

export function readModule(file: SourceFile, options: ReadOptions): ModuleSource {
  return (["xba", "xml"].includes(extensionOf(file.name)) ? readXmlModule : readTextModule)(file, options);
}

/** A module under the name that its library gives it. `read` runs at once unless the library is merely offered. */
export function listedModule(name: string, file: string, read: () => ModuleSource, options: ReadOptions): ModuleSource {
  if (!options.offered) return { ...read(), name, file };
  let module: ModuleSource | undefined;
  return {
    name,
    file,
    get source() {
      return (module ??= withInputErrors(read)).source;
    },
    get isClass() {
      return (module ??= withInputErrors(read)).isClass;
    },
  };
}

/** To be spread into a library. LibreOffice writes these files in ASCII, with escapes. */
export function readDialogStrings(folder: Folder | undefined): Pick<LibrarySource, "dialogStrings"> {
  const files = folder?.files().filter(({ name }) => /^DialogStrings_\w+\.(properties|default)$/.test(name)) ?? [];
  const entries = files.map((file) => [file.name, decodeText(file.read(), file.label, "windows-1252")] as const);
  return entries.length > 0 ? { dialogStrings: Object.fromEntries(entries) } : {};
}

export function readDialog(name: string, file: SourceFile, options: ReadOptions): DialogSource {
  const read = (): string => {
    // The text is no longer in the encoding that it declares, and `extract` writes it as UTF-8.
    const xml = xmlText(file, options).replace(/^(<\?xml[^>]*encoding\s*=\s*["'])[^"']*/, "$1UTF-8");
    parseXml(xml, { fileName: file.label });
    return xml;
  };
  let xml = options.offered ? undefined : read();
  return {
    name,
    get xml() {
      return (xml ??= withInputErrors(read));
    },
  };
}
