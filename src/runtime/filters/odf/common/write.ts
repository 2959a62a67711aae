/** Writes all that the kinds of document share round the body that the kind's own code gives. */
import { currentHost } from "../../../host/current.ts";
import type { DocumentModel } from "../../../office/document/model/document-model.ts";
import type { KeptFile } from "../../../office/document/model/kept.ts";
import type { Style } from "../../../office/document/model/styles.ts";
import { parseXml } from "../../../package/xml-reader.ts";
import { serializeNode, serializeXml, XML_DECLARATION } from "../../../package/xml-writer.ts";
import { element, type XmlAttributes, type XmlElement, type XmlNode } from "../../../package/xml.ts";
import { writeZip, type ZipEntry } from "../../../package/zip.ts";
import { joinBytes } from "../../../package/join-bytes.ts";
import { writeMetadata } from "./meta.ts";
import { writeDefaultStyles, writeNamedStyle } from "./named-styles.ts";
import { namespaceDeclarations, odfNamespaces } from "./namespaces.ts";
import { type Region, writePageStyle } from "./page-styles.ts";
import { References } from "./references.ts";
import { writeResources } from "./resources.ts";
import { embeddingLink, type OdfTarget, OdfWriter } from "./writer.ts";
import { macrosForFlatFile, macrosForPackage } from "./macros.ts";

export interface OdfWriteHooks {
  /** `office:text`, `office:spreadsheet` and so on: as a tree, or as pieces of XML text that end between tags. */
  body(writer: OdfWriter): XmlElement | Iterable<string>;
  /** May add to the element of a named style. */
  style?(style: Style, element: XmlElement, writer: OdfWriter): void;
  /** The content of a header or footer. Undefined where the page style has none. */
  region?(style: Style, region: Region, writer: OdfWriter): XmlNode[] | undefined;
  /** Further children of `office:master-styles`. */
  masterStyles?(writer: OdfWriter): XmlElement[];
  /** Further children of `office:styles`. */
  otherStyles?(writer: OdfWriter): XmlElement[];
}

type Chunks = Uint8Array[];

const VERSION = "1.3";
const CHUNK_LENGTH = 1 << 18;
const encode = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Encodes as it goes, so that a large body is never one string. */
function writeBody(body: XmlElement | Iterable<string>, references: References): Chunks {
  const chunks: Chunks = [];
  let pending = "<office:body>";
  const flush = (): void => {
    chunks.push(encode(references.scan(pending)));
    pending = "";
  };
  for (const piece of Symbol.iterator in body ? body : [serializeNode(body)]) {
    pending += piece;
    if (pending.length >= CHUNK_LENGTH) flush();
  }
  pending += "</office:body>";
  flush();
  return chunks;
}

function root(name: string, writer: OdfWriter, content: Chunks, extra: XmlAttributes = {}): Uint8Array {
  const attributes = { ...writer.model.kept.namespaces, ...namespaceDeclarations(), "office:version": VERSION };
  const start = serializeNode(element(name, { ...attributes, ...extra })).replace(/\/>$/, ">");
  return joinBytes([encode(XML_DECLARATION + start), ...content, encode(`</${name}>`)]);
}

interface Written {
  /** The one document of the flat form, or the XML files of a package, by name. */
  readonly parts: ReadonlyMap<string, Uint8Array>;
  readonly files: ReadonlyMap<string, KeptFile>;
}

/** Writes the styles that are stored anyway, and then those that what was written names, until there are no more. */
function writeStyles(
  writer: OdfWriter,
  hooks: OdfWriteHooks,
  ofContent: References,
  ofStyles: References,
): { named: XmlElement[]; masters: XmlElement[] } {
  const { kept, styleFamilies } = writer.model;
  const masters = [...(hooks.masterStyles?.(writer) ?? []), ...kept.masterStyles];
  const others = [
    ...writeResources(writer),
    ...writeDefaultStyles(writer),
    ...kept.styles,
    ...(hooks.otherStyles?.(writer) ?? []),
  ];
  const styles = [...styleFamilies.values()].flatMap((family) => (family.definition.odfFamily ? family.styles : []));
  const isPage = (style: Style): boolean => style.definition.odfFamily === "master-page";
  const firstPage = styles.find(isPage);
  const isNeeded = (style: Style): boolean =>
    style.isStored || style === firstPage || ofContent.names(style) || ofStyles.names(style);
  const written = new Map<Style, XmlElement>();
  let fresh = [...masters, ...others];
  do {
    ofStyles.withKeptStyles([...fresh, ...writer.automaticStyles()]);
    fresh = styles
      .filter((style) => !written.has(style) && isNeeded(style))
      .map((style) => {
        written.set(style, (isPage(style) ? writePageStyle : writeNamedStyle)(style, writer, hooks));
        return written.get(style)!;
      });
  } while (fresh.length > 0);
  const elementsOf = (some: Style[]): XmlElement[] => some.flatMap((style) => written.get(style) ?? []);
  return {
    named: [...others, ...writer.namedDataStyles, ...elementsOf(styles.filter((style) => !isPage(style)))],
    masters: [...masters, ...elementsOf(styles.filter(isPage))],
  };
}

function writeParts(model: DocumentModel, { mediaType, isFlat }: OdfTarget, hooks: OdfWriteHooks): Written {
  const { kept } = model;
  const writer = new OdfWriter(model, isFlat);
  const [ofContent, ofStyles] = [new References(model, "content"), new References(model, "styles")];
  const body = writeBody(hooks.body(writer), ofContent);
  const forContent = ofContent.withKeptStyles(writer.takeAutomaticStyles());
  const { named, masters } = writeStyles(writer, hooks, ofContent, ofStyles);
  const forStyles = ofStyles.withKeptStyles(writer.takeAutomaticStyles());
  const macros = (isFlat ? macrosForFlatFile : macrosForPackage)(kept);
  const keptFiles = [...macros.files].filter(([path]) => ofContent.needs(path) || ofStyles.needs(path));

  const section = (name: string, children: XmlElement[]): Chunks => [
    encode(ofStyles.withCurrentNames(serializeNode(element(name, {}, children)))),
  ];
  const meta = section("office:meta", writeMetadata(model.metadata));
  const settings = kept.settings ? [encode(serializeNode(kept.settings))] : [];
  const scripts = macros.scripts ? [encode(serializeNode(macros.scripts))] : [];
  const fonts = section("office:font-face-decls", [...kept.fontFaces.values()]);
  const styles = (automatic: XmlElement[]): Chunks => [
    ...fonts,
    ...section("office:styles", named),
    ...section("office:automatic-styles", automatic),
    ...section("office:master-styles", masters),
  ];
  const files = new Map([...keptFiles, ...writer.files]);
  if (isFlat) {
    const content = [...meta, ...settings, ...scripts, ...styles([...new Set([...forStyles, ...forContent])]), ...body];
    return {
      files,
      parts: new Map([["", root("office:document", writer, content, { "office:mimetype": mediaType })]]),
    };
  }
  const content = [...scripts, ...fonts, ...section("office:automatic-styles", forContent), ...body];
  const parts = new Map([
    ["content.xml", root("office:document-content", writer, content)],
    ["styles.xml", root("office:document-styles", writer, styles(forStyles))],
    ["meta.xml", root("office:document-meta", writer, meta)],
  ]);
  if (kept.settings) parts.set("settings.xml", root("office:document-settings", writer, settings));
  return { parts, files };
}

function allFiles({ parts, files }: Written): [string, KeptFile][] {
  const xml = [...parts].map(([path, bytes]): [string, KeptFile] => [
    path,
    { mediaType: "text/xml", content: () => bytes },
  ]);
  return [...xml, ...files];
}

function manifest(mediaType: string, files: readonly [string, KeptFile][]): string {
  const entry = (path: string, type: string): XmlElement =>
    element("manifest:file-entry", { "manifest:full-path": path, "manifest:media-type": type });
  const whole = entry("/", mediaType);
  whole.attributes["manifest:version"] = VERSION;
  const listed = files.filter(([path]) => !path.startsWith("META-INF/"));
  const attributes = { "xmlns:manifest": odfNamespaces().manifest!, "manifest:version": VERSION };
  return serializeXml(
    element("manifest:manifest", attributes, [whole, ...listed.map(([path, file]) => entry(path, file.mediaType))]),
  );
}

/** LibreOffice puts `manifest.rdf`, empty folders and empty files in every package. */
function warnOfLoss(files: ReadonlyMap<string, KeptFile>): void {
  const withContent = [...files].filter(([path, { content }]) => path !== "manifest.rdf" && content?.().length);
  const lost = new Set(withContent.map(([path]) => path.split("/")[0]));
  if (lost.size > 0) currentHost().warn(`A flat file leaves out these parts of the package: ${[...lost].join(", ")}.`);
}

export function writeOdf(model: DocumentModel, target: OdfTarget, hooks: OdfWriteHooks): Uint8Array {
  const written = writeParts(model, target, hooks);
  if (target.isFlat) {
    warnOfLoss(written.files);
    return written.parts.get("")!;
  }
  const files = allFiles(written);
  const entries = files.flatMap(([name, { content, mediaType }]): ZipEntry[] =>
    content ? [{ name, content: content(), stored: /^image\/(png|jpeg|gif)$/.test(mediaType) }] : [],
  );
  return writeZip([
    { name: "mimetype", content: target.mediaType, stored: true },
    ...entries,
    { name: "META-INF/manifest.xml", content: manifest(target.mediaType, files) },
  ]);
}

const RESERVED_NAMES =
  /^(mimetype|META-INF|Pictures|Thumbnails|ObjectReplacements|Basic|Dialogs|Scripts|Configurations2)$/i;

function isFreeFolder({ model, files }: OdfWriter, name: string): boolean {
  const isTaken = [...model.kept.files.keys(), ...files.keys()].some((path) => path.split("/")[0] === name);
  return (
    /^[^\p{Cc}./\\?<>"|:%#][^\p{Cc}/\\?<>"|:%#]*$/u.test(name) &&
    !/\.(xml|rdf)$/.test(name) &&
    !RESERVED_NAMES.test(name) &&
    !isTaken
  );
}

/** Writes a document inside another, such as a chart, and gives its `draw:object`. Its folder has `name` if that can be. */
export function writeEmbedded(
  outer: OdfWriter,
  model: DocumentModel,
  mediaType: string,
  hooks: OdfWriteHooks,
  name = "",
): XmlElement {
  const written = writeParts(model, { mediaType, isFlat: outer.isFlat }, hooks);
  if (outer.isFlat) return element("draw:object", {}, [parseXml(written.parts.get("")!, { fileName: "an object" })]);
  const folder = isFreeFolder(outer, name) ? `${name}/` : outer.freshPath("Object ", "/");
  outer.files.set(folder, { mediaType, content: undefined });
  for (const [path, file] of allFiles(written)) outer.files.set(folder + path, file);
  return element("draw:object", embeddingLink(`./${folder.slice(0, -1)}`));
}
