import type { DocumentModel } from "../../../office/document/model/document-model.ts";
import { extensionOf, type Graphic } from "../../../office/document/model/graphic.ts";
import type { KeptFile } from "../../../office/document/model/kept.ts";
import { serializeNode } from "../../../package/xml-writer.ts";
import { element, type XmlAttributes, type XmlElement } from "../../../package/xml.ts";
import { writeDataStyle } from "../data-styles/index.ts";
import { StyleWriter } from "../text/automatic-styles.ts";
import { toBase64 } from "../../../package/base64.ts";
import type { TableOf } from "./reader.ts";

export interface OdfTarget {
  readonly mediaType: string;
  readonly isFlat: boolean;
}

/** Hands out the names by which the parts of a document that is being written refer to each other. */
export class OdfWriter {
  readonly model: DocumentModel;
  readonly isFlat: boolean;
  /** New entries of the package. */
  readonly files = new Map<string, KeptFile>();
  /** They stand among the named styles, where both the body and other styles can name them. */
  readonly namedDataStyles: XmlElement[] = [];
  private readonly takenNames: ReadonlySet<string>;
  private readonly counters = new Map<string, number>();
  private readonly styleWriters = new Map<object, StyleWriter>();
  private readonly pooled = new Map<string, XmlElement>();
  private readonly dataStyleNames = new Map<number, string | undefined>();
  private readonly picturePaths = new Map<Uint8Array, string>();

  constructor(model: DocumentModel, isFlat: boolean) {
    this.model = model;
    this.isFlat = isFlat;
    const { styles, automaticStyles } = model.kept;
    const kept = [...styles, ...automaticStyles.styles, ...automaticStyles.content];
    const named = [...model.styleFamilies.values()].flatMap((family) => family.styles.map((style) => style.name));
    const names = [...kept.map(({ attributes }) => attributes["style:name"] ?? ""), ...named];
    // The second form is the prefix that a style writer was given.
    this.takenNames = new Set(names.flatMap((name) => [name, name.replace(/-\d+$/, "")]));
  }

  /** The prefix and a number: a name that no style of the document has. */
  freshName(prefix: string): string {
    let count = this.counters.get(prefix) ?? 0;
    do count++;
    while (this.takenNames.has(prefix + count));
    this.counters.set(prefix, count);
    return prefix + count;
  }

  /** One for the body, and one for master pages. Pass the same `tableOf` each time, and `create` for a subclass. */
  styles<Writer extends StyleWriter = StyleWriter>(tableOf: TableOf, create?: (prefix: string) => Writer): Writer {
    if (!this.styleWriters.has(tableOf)) {
      const prefix = `${this.freshName("A")}-`;
      this.styleWriters.set(tableOf, create ? create(prefix) : new StyleWriter(tableOf, prefix));
    }
    return this.styleWriters.get(tableOf) as Writer;
  }

  /** Pools any other automatic element, such as a page layout, and gives the `style:name` that it gets. */
  automaticElement(unnamed: XmlElement, prefix: string): string {
    const key = serializeNode(unnamed);
    if (!this.pooled.has(key)) {
      this.pooled.set(key, { ...unnamed, attributes: { "style:name": this.freshName(prefix), ...unnamed.attributes } });
    }
    return this.pooled.get(key)!.attributes["style:name"]!;
  }

  automaticStyles(): XmlElement[] {
    return [...this.pooled.values(), ...[...this.styleWriters.values()].flatMap(({ elements }) => elements)];
  }

  /** Ends a part: the next has automatic styles of its own. */
  takeAutomaticStyles(): XmlElement[] {
    const styles = this.automaticStyles();
    this.pooled.clear();
    this.styleWriters.clear();
    return styles;
  }

  /** The name of the data style for a key of the document's number formats. */
  dataStyle(key: number): string | undefined {
    if (!this.dataStyleNames.has(key)) {
      const { numberFormats } = this.model;
      const name = this.freshName("N");
      const styles = writeDataStyle(name, numberFormats.entry(key).code, numberFormats.explicitLocale(key)?.tag);
      this.namedDataStyles.push(...styles);
      this.dataStyleNames.set(key, styles.length > 0 ? name : undefined);
    }
    return this.dataStyleNames.get(key);
  }

  /** An element such as `draw:image` that holds or names the picture. */
  graphic(name: string, graphic: Graphic, attributes: XmlAttributes = {}): XmlElement {
    if (this.isFlat && graphic.link === undefined) {
      return element(name, { ...attributes }, [element("office:binary-data", {}, [toBase64(graphic.bytes)])]);
    }
    return element(name, { ...attributes, ...embeddingLink(graphic.link ?? this.picturePath(graphic)) });
  }

  private picturePath(graphic: Graphic): string {
    let path = this.picturePaths.get(graphic.bytes);
    if (path === undefined) {
      const isFromHere = graphic.path !== undefined && this.model.kept.files.has(graphic.path) && this.isKept(graphic);
      path = isFromHere ? graphic.path : this.freshPath("Pictures/picture", `.${extensionOf(graphic)}`);
      this.picturePaths.set(graphic.bytes, path);
      this.files.set(path, { mediaType: graphic.mediaType, content: () => graphic.bytes });
    }
    return path;
  }

  /** A picture from another document may have the path of a different one here. */
  private isKept({ path, bytes }: Graphic): boolean {
    const kept = this.model.kept.files.get(path!)?.content?.();
    return kept?.length === bytes.length && kept.every((byte, index) => byte === bytes[index]);
  }

  /** A path that the package does not have. */
  freshPath(start: string, end: string): string {
    for (;;) {
      const path = this.freshName(start) + end;
      if (!this.model.kept.files.has(path) && !this.files.has(path)) return path;
    }
  }
}

export function embeddingLink(reference: string): XmlAttributes {
  return { "xlink:href": reference, "xlink:type": "simple", "xlink:show": "embed", "xlink:actuate": "onLoad" };
}
