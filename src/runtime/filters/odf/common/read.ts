/** Reads all that the kinds of document share, and hands the rest to the kind's own code. */
import type { DocumentModel } from "../../../office/document/model/document-model.ts";
import type { Style } from "../../../office/document/model/styles.ts";
import { PackageError } from "../../../package/package-error.ts";
import { type XmlHandler, XmlTreeBuilder } from "../../../package/xml-reader.ts";
import { childElements, firstChild, type XmlAttributes, type XmlElement } from "../../../package/xml.ts";
import { readMetadata } from "./meta.ts";
import { readNamedStyles } from "./named-styles.ts";
import { readPageStyles, type Region } from "./page-styles.ts";
import { OdfReader } from "./reader.ts";
import type { OdfSource } from "./source.ts";
import { Expansion } from "./expansion.ts";

export interface OdfReadHooks {
  /** For each child of `office:styles` that is of no style family, before the styles. False has it kept as it is. */
  otherStyle?(element: XmlElement, reader: OdfReader): boolean;
  /** After a named style was read. It may take attributes and children out of `style.foreign`, which are otherwise kept. */
  style?(style: Style, element: XmlElement, reader: OdfReader): void;
  /** For each child of `office:master-styles` that is no page style. False has it kept as it is. */
  masterStyle?(element: XmlElement, reader: OdfReader): boolean;
  /** For each header and footer of a page style. */
  region?(style: Style, region: Region, element: XmlElement, reader: OdfReader): void;
  /** Gets `office:text`, `office:drawing` and so on. */
  body?(element: XmlElement, reader: OdfReader): void;
  /** In place of `body`: the handler gets the events of that element, and no tree is built. */
  streamBody?(reader: OdfReader): XmlHandler;
}

const childrenOf = (section: XmlElement | undefined): XmlElement[] => (section ? childElements(section) : []);

function readSections(roots: readonly XmlElement[], reader: OdfReader, hooks: OdfReadHooks): void {
  const { kept } = reader.model;
  const sections = (name: string): XmlElement[] => roots.flatMap((root) => childElements(root, name));
  for (const [name, uri] of roots.flatMap((root) => Object.entries(root.attributes))) {
    if (name.startsWith("xmlns:")) kept.namespaces[name] = uri;
  }
  for (const [path, file] of reader.source.files) kept.files.set(path, file);
  for (const face of sections("office:font-face-decls").flatMap(childrenOf)) {
    kept.fontFaces.set(face.attributes["style:name"] ?? "", face);
  }
  kept.scripts = sections("office:scripts")[0];
  kept.settings = sections("office:settings")[0];
  reader.model.metadata = readMetadata(childrenOf(sections("office:meta")[0]));

  const stylesRoot = roots.find(
    (root) => firstChild(root, "office:styles") ?? firstChild(root, "office:master-styles"),
  );
  kept.automaticStyles.styles = childrenOf(stylesRoot && firstChild(stylesRoot, "office:automatic-styles"));
  kept.automaticStyles.content = childrenOf(firstChild(roots.at(-1)!, "office:automatic-styles"));
  const [named] = sections("office:styles");
  reader.useNamedStyles(childrenOf(named));
  reader.useAutomaticStyles(kept.automaticStyles.styles);
  const finishPageStyles = readPageStyles(childrenOf(sections("office:master-styles")[0]), reader, hooks);
  readNamedStyles(childrenOf(named), reader, hooks);
  finishPageStyles();
  reader.useAutomaticStyles(kept.automaticStyles.content);
}

/** Builds the tree of all but the body, whose events go to the handler that `startBody` gives. */
class Splitter implements XmlHandler {
  readonly tree = new XmlTreeBuilder();
  hasBody = false;
  private body: XmlHandler | undefined;
  private depth = 0;
  private readonly startBody: () => XmlHandler;
  private readonly expansion: Expansion;

  constructor(fileName: string, startBody: () => XmlHandler) {
    this.expansion = new Expansion(fileName);
    this.startBody = startBody;
  }

  open(name: string, attributes: XmlAttributes): void {
    this.expansion.open(name, attributes);
    if (this.depth++ === 1 && name === "office:body" && !this.hasBody) {
      this.hasBody = true;
      this.body = this.startBody();
    } else {
      (this.body ?? this.tree).open(name, attributes);
    }
  }

  close(name: string): void {
    this.expansion.close();
    if (--this.depth === 1 && this.body) this.body = undefined;
    else (this.body ?? this.tree).close(name);
  }

  text(text: string): void {
    this.expansion.text(text);
    if (this.depth > 2) (this.body ?? this.tree).text(text);
  }
}

/** Fills a model that has its style families and built-in styles. Throws a `PackageError`. */
export function readOdf(source: OdfSource, model: DocumentModel, hooks: OdfReadHooks): OdfReader {
  const reader = new OdfReader(source, model);
  const body = new XmlTreeBuilder();
  const splitter: Splitter = new Splitter(source.fileName, () => {
    readSections(splitter.tree.roots, reader, hooks);
    return hooks.streamBody?.(reader) ?? body;
  });
  for (const part of source.parts) part(splitter);
  if (!splitter.hasBody) throw new PackageError(`${source.fileName} is no ODF document: it has no office:body.`);
  if (body.roots[0]) hooks.body?.(body.roots[0], reader);
  return reader;
}
