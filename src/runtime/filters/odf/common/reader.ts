import { localeFor } from "../../../number-format/index.ts";
import type { DocumentModel } from "../../../office/document/model/document-model.ts";
import { type Graphic, graphicFrom } from "../../../office/document/model/graphic.ts";
import type { Style, StyleFamily } from "../../../office/document/model/styles.ts";
import type { FormatTable } from "../../../office/text/properties/definition.ts";
import { firstChild, textContent, type XmlElement } from "../../../package/xml.ts";
import { readDataStyle } from "../data-styles/index.ts";
import { StyleReader } from "../text/automatic-styles.ts";
import type { FontFaces } from "../text/format.ts";
import { decodeStyleName } from "../text/style-names.ts";
import { fromBase64 } from "../../../package/base64.ts";
import { type OdfSource, packagePath } from "./source.ts";

export type TableOf = (odfFamily: string) => FormatTable;

/** Knows the names that styles are shown under. Subclass it for what a style holds besides properties. */
export class DocumentStyleReader extends StyleReader {
  protected readonly reader: OdfReader;

  constructor(reader: OdfReader, tableOf: TableOf) {
    super(reader.automaticStyles, tableOf, reader.fonts);
    this.reader = reader;
  }

  protected override nameOf(odfFamily: string, nameInFile: string): string {
    return this.reader.styleName(odfFamily, nameInFile);
  }
}

/** A style's family, or for other named things such as `text:list-style` the element's name. Data styles are `data`. */
export function kindOf({ name, attributes }: XmlElement): string {
  return attributes["style:family"] ?? (/^number:.*-style$/.test(name) ? "data" : name);
}

const nameOf = ({ attributes }: XmlElement): string => attributes["style:name"] ?? attributes["draw:name"] ?? "";

function indexed(elements: readonly XmlElement[]): Map<string, XmlElement> {
  return new Map(elements.map((named) => [`${kindOf(named)} ${nameOf(named)}`, named]));
}

/** Resolves the names by which the parts of a document that is being read refer to each other. */
export class OdfReader {
  readonly source: OdfSource;
  readonly model: DocumentModel;
  /** Those of the master pages while these are read, and then those of the body. */
  automaticStyles: readonly XmlElement[] = [];
  private named = new Map<string, XmlElement>();
  private automatic = new Map<string, XmlElement>();
  private readonly scoped = new Map<object, unknown>();
  private readonly formatKeys = new Map<XmlElement, number | undefined>();
  private readonly declared = new Map<string, Style>();
  private readonly graphics = new Map<string, Graphic>();

  constructor(source: OdfSource, model: DocumentModel) {
    this.source = source;
    this.model = model;
  }

  useNamedStyles(elements: readonly XmlElement[]): void {
    this.named = indexed(elements);
  }

  useAutomaticStyles(elements: readonly XmlElement[]): void {
    this.automatic = indexed(elements);
    this.automaticStyles = elements;
    this.scoped.clear();
  }

  registerStyle(odfFamily: string, odfName: string, style: Style): void {
    this.declared.set(`${odfFamily} ${odfName}`, style);
  }

  family(odfFamily: string): StyleFamily | undefined {
    return [...this.model.styleFamilies.values()].find(({ definition }) => definition.odfFamily === odfFamily);
  }

  /** The named style that a file calls so. A page style's family is `master-page`. */
  namedStyle(odfFamily: string, odfName: string | undefined): Style | undefined {
    if (odfName === undefined) return undefined;
    return this.declared.get(`${odfFamily} ${odfName}`) ?? this.family(odfFamily)?.find(decodeStyleName(odfName));
  }

  /** An automatic or named element as the file has it; `kind` is as `kindOf` gives it. */
  styleElement(kind: string, name: string | undefined): XmlElement | undefined {
    return this.automaticElement(kind, name) ?? this.named.get(`${kind} ${name}`);
  }

  automaticElement(kind: string, name: string | undefined): XmlElement | undefined {
    return this.automatic.get(`${kind} ${name}`);
  }

  styleName(odfFamily: string, odfName: string): string {
    return this.namedStyle(odfFamily, odfName)?.name ?? decodeStyleName(odfName);
  }

  get fonts(): FontFaces {
    return new Map([...this.model.kept.fontFaces].map(([name, { attributes }]) => [name, attributes]));
  }

  /** What `create` makes, once for each set of automatic styles. It is known by `key`. */
  inScope<Made>(key: object, create: () => Made): Made {
    if (!this.scoped.has(key)) this.scoped.set(key, create());
    return this.scoped.get(key) as Made;
  }

  /** Pass the same function each time. */
  styles(tableOf: TableOf): StyleReader {
    return this.inScope(tableOf, () => new DocumentStyleReader(this, tableOf));
  }

  /** The key, in the document's number formats, of a data style. */
  numberFormat(name: string | undefined): number | undefined {
    const style = this.styleElement("data", name);
    if (!style) return undefined;
    if (!this.formatKeys.has(style)) {
      const { code, tag } = readDataStyle(style, (other) => this.styleElement("data", other));
      this.formatKeys.set(style, this.model.numberFormats.keyFor(code, tag === undefined ? undefined : localeFor(tag)));
    }
    return this.formatKeys.get(style);
  }

  /** The picture of a `draw:image` or the like. One outside the package is not fetched, and stays a link. */
  graphic(holder: XmlElement): Graphic | undefined {
    const data = firstChild(holder, "office:binary-data");
    if (data) {
      const bytes = fromBase64(textContent(data));
      return graphicFrom(bytes) ?? { bytes, mediaType: holder.attributes["draw:mime-type"] ?? "" };
    }
    const link = holder.attributes["xlink:href"];
    if (!link) return undefined;
    const path = packagePath(link);
    const file = this.source.files.get(path);
    if (!file?.content) return { bytes: new Uint8Array(), mediaType: "", link };
    if (!this.graphics.has(path)) {
      const bytes = file.content();
      this.graphics.set(path, { bytes, mediaType: graphicFrom(bytes)?.mediaType ?? file.mediaType, path });
    }
    return this.graphics.get(path);
  }
}
