/** The Basic and dialog libraries among the files of a package: one index of libraries, and one for each library. */
import type { KeptFile } from "../../../office/document/model/kept.ts";
import { parseXml } from "../../../package/xml-reader.ts";
import { serializeXml } from "../../../package/xml-writer.ts";
import { childElements, element, textContent, type XmlAttributes, type XmlElement } from "../../../package/xml.ts";

const NAMESPACES = { library: "http://openoffice.org/2000/library", script: "http://openoffice.org/2000/script" };
const PLACES = { modules: ["Basic", "script"], dialogs: ["Dialogs", "dialog"] } as const;

export type LibraryKind = keyof typeof PLACES;

const encode = (root: XmlElement): Uint8Array => new TextEncoder().encode(serializeXml(root));
const nameOf = ({ attributes }: XmlElement): string => attributes["library:name"] ?? "";

/** A name becomes part of a path. */
export const isStorableName = (name: string): boolean => /^(?!(script|dialog)-l[bc]$)[^./\\][^/\\]*$/.test(name);

export function moduleFile(name: string, source: string): Uint8Array {
  const attributes = { "xmlns:script": NAMESPACES.script, "script:name": name, "script:language": "StarBasic" };
  return encode(element("script:module", attributes, [source]));
}

export function moduleSource(bytes: Uint8Array, name: string): string {
  return textContent(parseXml(bytes, { fileName: `The document's module ${name}` }));
}

export class LibraryFiles {
  private readonly files: Map<string, KeptFile>;
  private readonly folder: string;
  private readonly stem: string;

  constructor(files: Map<string, KeptFile>, kind: LibraryKind) {
    this.files = files;
    [this.folder, this.stem] = PLACES[kind];
  }

  get listPath(): string {
    return `${this.folder}/${this.stem}-lc.xml`;
  }

  indexPath(library: string): string {
    return `${this.folder}/${library}/${this.stem}-lb.xml`;
  }

  memberPath(library: string, name: string): string {
    return `${this.folder}/${library}/${name}.xml`;
  }

  private read(path: string): XmlElement | undefined {
    const bytes = this.files.get(path)?.content?.();
    return bytes && parseXml(bytes, { fileName: `The document's ${path}`, namespaces: NAMESPACES });
  }

  private write(path: string, bytes: Uint8Array): void {
    this.files.set(path, { mediaType: "text/xml", content: () => bytes });
  }

  private entriesOf(path: string): XmlElement[] {
    const index = this.read(path);
    return index ? childElements(index) : [];
  }

  /** `entry` takes the place of that of its name, and with none that one goes. */
  private setEntry(path: string, index: XmlElement, name: string, entry?: XmlElement): void {
    const entries = childElements(index);
    const position = entries.findIndex((other) => nameOf(other) === name);
    entries.splice(position < 0 ? entries.length : position, 1, ...(entry ? [entry] : []));
    this.write(path, encode({ ...index, children: entries }));
  }

  private setLibraryEntry(name: string, entry?: XmlElement): void {
    const list = this.read(this.listPath) ?? element("library:libraries", { "xmlns:library": NAMESPACES.library });
    this.setEntry(this.listPath, list, name, entry);
  }

  libraries(): string[] {
    return this.entriesOf(this.listPath).map(nameOf);
  }

  members(library: string): string[] {
    return this.entriesOf(this.indexPath(library)).map(nameOf);
  }

  /** Such as `link`, `readonly` or `passwordprotected`. */
  hasFlag(library: string, flag: string): boolean {
    const listed = this.entriesOf(this.listPath).find((entry) => nameOf(entry) === library);
    return [listed, this.read(this.indexPath(library))].some(
      (holder) => holder?.attributes[`library:${flag}`] === "true",
    );
  }

  member(library: string, name: string): Uint8Array | undefined {
    return this.files.get(this.memberPath(library, name))?.content?.();
  }

  /** Makes the library if it is not there. */
  setReadOnly(library: string, isReadOnly: boolean): void {
    const named = { "library:name": library };
    const fresh: XmlAttributes = {
      "xmlns:library": NAMESPACES.library,
      ...named,
      "library:passwordprotected": "false",
    };
    const index = this.read(this.indexPath(library)) ?? element("library:library", fresh);
    index.attributes["library:readonly"] = String(isReadOnly);
    this.write(this.indexPath(library), encode(index));
    this.setLibraryEntry(library, element("library:library", { ...named, "library:link": "false" }));
  }

  removeLibrary(library: string): void {
    for (const path of this.files.keys()) if (path.startsWith(`${this.folder}/${library}/`)) this.files.delete(path);
    this.setLibraryEntry(library);
  }

  /** With no content the member goes. */
  setMember(library: string, name: string, content?: Uint8Array): void {
    const path = this.indexPath(library);
    if (!this.files.has(path)) this.setReadOnly(library, false);
    this.setEntry(path, this.read(path)!, name, content && element("library:element", { "library:name": name }));
    if (content) this.write(this.memberPath(library, name), content);
    else this.files.delete(this.memberPath(library, name));
  }
}
