/** A .docx file that is being written. */
import { extensionOf, type Graphic } from "../../../office/document/model/graphic.ts";
import type { Format } from "../../../office/text/model/format.ts";
import type { Frame } from "../../../office/text/writer/model/contents.ts";
import type { TextModel } from "../../../office/text/writer/model/document.ts";
import { hasPatternedFill, PATTERNED_FILLS } from "../../../office/text/writer/properties/fill.ts";
import type { XmlElement } from "../../../package/xml.ts";
import { OoxmlBuilder, ooxmlNamespace } from "../../ooxml/package.ts";
import { type Children, NAMESPACES, w } from "../markup.ts";
import { NumberingWriter } from "./numbering.ts";
import { StyleWriter } from "./styles.ts";

export const MAIN_PART = "word/document.xml";
export const SHAPE_NAMESPACE = "http://schemas.microsoft.com/office/word/2010/wordprocessingShape";

/** Properties that Word lacks: what the warning calls each, and whether a value shows. */
const UNWRITTEN: readonly (readonly [key: string, name: string, shows: (value: never) => unknown])[] = [
  ["CharOverline", "overlines", Boolean],
  ["CharTopBorder", "borders round characters", ({ LineWidth }) => LineWidth],
  ["CharCombineIsOn", "double-line text", Boolean],
  ["CharTransparence", "transparency", Boolean],
  ["FillTransparence", "transparency", Boolean],
  ["GraphicRotation", "the rotation of pictures", Boolean],
  ["CharRotation", "rotated text", Boolean],
  ["CharCaseMap", "lower case and title case as formats", (value) => value === 2 || value === 3],
  ["DropCapFormat", "drop caps", ({ Lines }) => Lines > 1],
  ["ParaShadowFormat", "shadows", ({ Location }) => Location],
  ["ShadowFormat", "shadows", ({ Location }) => Location],
  ["HyperLinkName", "the names of hyperlinks", Boolean],
  ["IsProtected", "the protection of cells", Boolean],
];

export class DocxTarget {
  readonly model: TextModel;
  readonly builder = new OoxmlBuilder();
  /** What the document holds and the file will not. */
  readonly lost = new Set<string>();
  readonly numbering: NumberingWriter;
  readonly styles: StyleWriter;
  readonly listed = { footnotes: [] as XmlElement[], endnotes: [] as XmlElement[], comments: [] as XmlElement[] };
  readonly layers: ReadonlyMap<Frame, number>;
  private readonly ids = new Map<object, number>();
  private readonly media = new Map<Uint8Array, string>();

  constructor(model: TextModel) {
    this.model = model;
    this.numbering = new NumberingWriter(model, this.lost);
    this.styles = new StyleWriter(this);
    this.layers = new Map(Array.from(model.frames.items, (frame, index) => [frame, index + 1]));
  }

  /** A number that no other thing in the file has. */
  idOf(thing: object = {}): number {
    if (!this.ids.has(thing)) this.ids.set(thing, this.ids.size + 1);
    return this.ids.get(thing)!;
  }

  noteLosses(format: Format): void {
    if (hasPatternedFill(format)) this.lost.add(PATTERNED_FILLS);
    for (const [key, name, shows] of UNWRITTEN) {
      if (format.get(key) !== undefined && shows(format.get(key) as never)) this.lost.add(name);
    }
  }

  addRoot(path: string, mediaType: string, name: string, content: Children): void {
    const namespaces = Object.entries(NAMESPACES).map(([prefix, own]) => [`xmlns:${prefix}`, ooxmlNamespace(own)]);
    const attributes = { ...(Object.fromEntries(namespaces) as object), "xmlns:wps": SHAPE_NAMESPACE };
    this.builder.add(path, `wordprocessingml.${mediaType}+xml`, w(name, attributes, content));
  }

  /** Adds a part that the main one refers to, and gives the id of the reference. */
  addPart(kind: string, content: Children, path = `word/${kind}.xml`, name = kind): string {
    this.addRoot(path, kind, name, content);
    return this.builder.link(MAIN_PART, kind, path);
  }

  /** Word refuses a file in which an address is no URI. */
  linkOutside(part: string, kind: string, address: string): string {
    return this.builder.link(part, kind, address.replace(/[\s"<>\p{Cc}]/gu, encodeURIComponent), true);
  }

  linkGraphic(part: string, graphic: Graphic): string {
    const { bytes, mediaType } = graphic;
    if (!this.media.has(bytes)) {
      this.media.set(bytes, `${this.builder.numbered("word/media/image#")}.${extensionOf(graphic)}`);
      this.builder.add(this.media.get(bytes)!, mediaType.includes("/") ? mediaType : "application/octet-stream", bytes);
    }
    return this.builder.link(part, "image", this.media.get(bytes)!);
  }
}
