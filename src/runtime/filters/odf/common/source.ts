/** The forms in which an ODF document comes: a package, a folder in one, a flat file, an element of a flat file. */
import { PackageError } from "../../../package/package-error.ts";
import { parseXml, streamXml, type XmlHandler, type XmlInput } from "../../../package/xml-reader.ts";
import { childElements, firstChild, type XmlElement, type XmlNode } from "../../../package/xml.ts";
import { isZip, ZipArchive } from "../../../package/zip.ts";
import type { KeptFile } from "../../../office/document/model/kept.ts";
import { FORMER_NAMESPACES, odfNamespaces } from "./namespaces.ts";

export interface OdfSource {
  /** For messages. */
  readonly fileName: string;
  /** Each feeds one XML document to a handler. The last holds the body. */
  readonly parts: readonly ((handler: XmlHandler) => void)[];
  /** All other entries of a package. */
  readonly files: ReadonlyMap<string, KeptFile>;
}

const XML_PARTS = ["meta.xml", "settings.xml", "styles.xml", "content.xml"];
/** A thumbnail, a layout cache and a signature would no longer be true of the changed document. */
const NOT_KEPT = /^(mimetype$|\/$|META-INF\/(manifest|documentsignatures)\.xml$|Thumbnails\/|layout-cache$)/;

function streamer(input: () => XmlInput, fileName: string): (handler: XmlHandler) => void {
  return (handler) =>
    streamXml(input(), { fileName, namespaces: odfNamespaces(), formerNamespaces: FORMER_NAMESPACES }, handler);
}

function manifestEntries(archive: ZipArchive): XmlElement[] {
  const bytes = archive.read("META-INF/manifest.xml");
  const options = {
    fileName: `${archive.fileName}: META-INF/manifest.xml`,
    namespaces: odfNamespaces(),
    formerNamespaces: FORMER_NAMESPACES,
  };
  return bytes ? childElements(parseXml(bytes, options), "manifest:file-entry") : [];
}

export function isEncrypted(archive: ZipArchive): boolean {
  return manifestEntries(archive).some((entry) => firstChild(entry, "manifest:encryption-data"));
}

function packageSource(archive: ZipArchive): OdfSource {
  const { fileName } = archive;
  if (!archive.has("content.xml")) throw new PackageError(`${fileName} is no ODF document: it has no content.xml.`);
  const mediaTypes = new Map(
    manifestEntries(archive).map(({ attributes }) => [
      attributes["manifest:full-path"] ?? "/",
      attributes["manifest:media-type"] ?? "",
    ]),
  );
  const files = new Map<string, KeptFile>();
  for (const path of new Set([...mediaTypes.keys(), ...archive.names()])) {
    const isFolder = path.endsWith("/");
    if (NOT_KEPT.test(path) || XML_PARTS.includes(path) || !(isFolder ? mediaTypes : archive).has(path)) continue;
    files.set(path, {
      mediaType: mediaTypes.get(path) ?? "",
      content: isFolder ? undefined : () => archive.read(path)!,
    });
  }
  const names = XML_PARTS.filter((name) => archive.has(name));
  return { fileName, files, parts: names.map((name) => streamer(() => archive.blocks(name), `${fileName}: ${name}`)) };
}

export function odfSource(bytes: Uint8Array, fileName: string): OdfSource {
  if (isZip(bytes)) return packageSource(new ZipArchive(bytes, fileName));
  return { fileName, files: new Map(), parts: [streamer(() => bytes, fileName)] };
}

function replay(node: XmlNode, handler: XmlHandler): void {
  if (typeof node === "string") return handler.text(node);
  handler.open(node.name, { ...node.attributes });
  for (const child of node.children) replay(child, handler);
  handler.close(node.name);
}

export const packagePath = (reference: string): string => reference.replace(/^#?(\.\/)?/, "").replace(/\/$/, "");

/** The document in a `draw:object`, with its media type. Undefined where the package lacks it. */
export function embeddedSource(outer: OdfSource, object: XmlElement): (OdfSource & { mediaType: string }) | undefined {
  const inline = firstChild(object, "office:document");
  if (inline) {
    const parts = [(handler: XmlHandler) => replay(inline, handler)];
    return { fileName: outer.fileName, files: new Map(), parts, mediaType: inline.attributes["office:mimetype"] ?? "" };
  }
  const folder = `${packagePath(object.attributes["xlink:href"] ?? "")}/`;
  if (!outer.files.has(`${folder}content.xml`)) return undefined;
  const files = new Map<string, KeptFile>();
  for (const [path, file] of outer.files) {
    if (path.startsWith(folder) && path !== folder) files.set(path.slice(folder.length), file);
  }
  const parts = XML_PARTS.flatMap((name) => {
    const content = files.get(name)?.content;
    files.delete(name);
    return content ? [streamer(content, `${outer.fileName}: ${folder}${name}`)] : [];
  });
  return { fileName: outer.fileName, files, parts, mediaType: outer.files.get(folder)?.mediaType ?? "" };
}
