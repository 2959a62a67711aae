/** An `.odb` file. docs/databases.md describes the format, which every later version must read. */
import { odfNamespaces } from "../../../filters/odf/common/namespaces.ts";
import { isEncrypted, odfSource } from "../../../filters/odf/common/source.ts";
import { PackageError } from "../../../package/package-error.ts";
import { parseXml } from "../../../package/xml-reader.ts";
import { serializeXml } from "../../../package/xml-writer.ts";
import { element, type XmlElement } from "../../../package/xml.ts";
import { isZip, writeZip, ZipArchive } from "../../../package/zip.ts";
import type { KeptFile } from "../../document/model/kept.ts";

export const MEDIA_TYPE = "application/vnd.oasis.opendocument.base";
const FORMAT = 1;
const MARK = "database/starbasic.json";
const DATA = "database/starbasic.sqlite";

/** The embedded data, and what the mark says of it. */
export interface Embedded {
  /** The data source's URL as the macro knows it. */
  readonly url: string;
  /** Changes with each writing, so that a working file can be matched to the content that it started from. */
  readonly revision: number;
  /** Undefined until something has been stored. */
  readonly data: (() => Uint8Array) | undefined;
}

export interface OdbPackage {
  readonly content: XmlElement;
  readonly embedded: Embedded | undefined;
  /** All else: macros, forms, reports, another engine's data. */
  readonly files: ReadonlyMap<string, KeptFile>;
}

export function newPackage(): OdbPackage {
  const body = element("office:body", {}, [element("office:database")]);
  const content = element("office:document-content", { "office:version": "1.3" }, [body]);
  return { content, embedded: undefined, files: new Map() };
}

function readMark(archive: ZipArchive): Embedded | undefined {
  const { fileName } = archive;
  if (!archive.has(MARK)) return undefined;
  const text = new TextDecoder().decode(archive.read(MARK));
  let mark: Record<string, unknown> | null = null;
  try {
    mark = JSON.parse(text) as typeof mark;
  } catch {
    // It is reported below, as any other damage is.
  }
  const { format, url, revision } = mark ?? ({} as Record<string, unknown>);
  if (typeof format === "number" && format > FORMAT) {
    throw new PackageError(`${fileName} has format ${format}, and this starbasic reads up to ${FORMAT}; update it.`);
  }
  if (format !== FORMAT || typeof url !== "string" || typeof revision !== "number") {
    throw new PackageError(`${fileName} is damaged: ${MARK} cannot be read.`);
  }
  return { url, revision, data: archive.has(DATA) ? () => archive.read(DATA)! : undefined };
}

export function readPackage(bytes: Uint8Array, fileName: string): OdbPackage {
  const archive = isZip(bytes) ? new ZipArchive(bytes, fileName) : undefined;
  if (!archive || !/\.base$/.test(new TextDecoder().decode(archive.read("mimetype")))) {
    throw new PackageError(`${fileName} is no database document.`);
  }
  if (isEncrypted(archive)) throw new PackageError(`${fileName} is protected by a password.`);
  const files = new Map(odfSource(bytes, fileName).files);
  for (const name of ["settings.xml", "styles.xml", "meta.xml"]) {
    if (archive.has(name)) files.set(name, { mediaType: "text/xml", content: () => archive.read(name)! });
  }
  files.delete(MARK);
  files.delete(DATA);
  const options = { fileName: `${fileName}: content.xml`, namespaces: odfNamespaces() };
  return { content: parseXml(archive.blocks("content.xml"), options), embedded: readMark(archive), files };
}

function declared(root: XmlElement, prefixes: readonly string[]): string {
  const declarations = prefixes.map((prefix) => [`xmlns:${prefix}`, odfNamespaces()[prefix]!] as const);
  return serializeXml({ ...root, attributes: { ...root.attributes, ...Object.fromEntries(declarations) } });
}

/** An ODF package of the given files. */
export function zipFiles(mediaType: string, files: ReadonlyMap<string, KeptFile>): Uint8Array {
  const listed = [["/", mediaType], ...[...files].map(([path, file]) => [path, file.mediaType])];
  const entries = listed.map(([path, type]) =>
    element("manifest:file-entry", { "manifest:full-path": path!, "manifest:media-type": type! }),
  );
  entries[0]!.attributes["manifest:version"] = "1.3";
  const manifest = element("manifest:manifest", { "manifest:version": "1.3" }, entries);
  return writeZip([
    { name: "mimetype", content: mediaType, stored: true },
    // The data is written at the end of every call that has changed it, so it is not compressed.
    ...[...files].flatMap(([name, { content }]) =>
      content ? [{ name, content: content(), stored: name === DATA }] : [],
    ),
    { name: "META-INF/manifest.xml", content: declared(manifest, ["manifest"]) },
  ]);
}

export function writePackage({ content, embedded, files }: OdbPackage): Uint8Array {
  const text = (mediaType: string, value: string): KeptFile => ({
    mediaType,
    content: () => new TextEncoder().encode(value),
  });
  const all = new Map([["content.xml", text("text/xml", declared(content, ["office", "db", "xlink"]))], ...files]);
  if (embedded) {
    const { url, revision, data } = embedded;
    all.set(MARK, text("application/json", JSON.stringify({ format: FORMAT, url, revision })));
    if (data) all.set(DATA, { mediaType: "application/vnd.sqlite3", content: data });
  }
  return zipFiles(MEDIA_TYPE, all);
}

/** The name of the engine, if the package holds data that is not starbasic's. */
export function foreignEngine({ files }: OdbPackage): string | undefined {
  const names = [...files].flatMap(([path, { content }]) => (content && path.startsWith("database/") ? [path] : []));
  if (names.length === 0) return undefined;
  return names.some((name) => name.includes("firebird")) ? "Firebird" : "HSQLDB";
}
