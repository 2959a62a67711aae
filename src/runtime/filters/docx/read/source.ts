/** A .docx file that is being read, and the model that it goes into. */
import { TextModel } from "../../../office/text/writer/model/document.ts";
import type { XmlElement } from "../../../package/xml.ts";
import { OoxmlPackage, type Relationship } from "../../ooxml/package.ts";
import { attribute, children, localName, NAMESPACES, type Source } from "../markup.ts";

/** Elements that the model has no place for, and what the warning calls them. */
const DROPPED: Readonly<Record<string, string>> = {
  "w:framePr": "the positions of framed paragraphs and drop caps",
  "w:bdr": "borders round characters",
  "w:fitText": "text that is fitted to a width",
  "w:eastAsianLayout": "rotated and double-line text",
  "w:tblpPr": "the positions of floating tables",
  "w:tl2br": "diagonal borders",
  "w:tr2bl": "diagonal borders",
  "w:lnNumType": "line numbers",
  "w:lvlPicBulletId": "picture bullets",
  "w:documentProtection": "document protection",
  "w:mailMerge": "the mail merge's data source",
  "w:altChunk": "embedded files",
  "w:subDoc": "subdocuments",
  "w:background": "the page's background",
  "w:ruby": "ruby text",
  "w:permStart": "editable ranges",
  "w:rPrChange": "tracked changes of format (as if accepted)",
  "w:pPrChange": "tracked changes of format (as if accepted)",
};

export class DocxSource {
  readonly model = new TextModel();
  readonly package: OoxmlPackage;
  readonly mainPart: string;
  /** What the file holds and the model does not. */
  readonly lost = new Set<string>();
  private readonly paths = new Map<string, string | undefined>();
  private readonly links = new Map<string, ReadonlyMap<string, Relationship>>();
  private readonly indexes = new Map<string, Map<string | undefined, XmlElement>>();

  constructor(bytes: Uint8Array, fileName: string) {
    this.package = new OoxmlPackage(bytes, fileName, NAMESPACES);
    this.mainPart = this.package.related("", "officeDocument") ?? this.package.damaged("it names no main part");
  }

  /** The part of a kind that belongs to the document, such as `styles`. */
  path(kind: string): string | undefined {
    if (!this.paths.has(kind)) this.paths.set(kind, this.package.related(this.mainPart, kind));
    return this.paths.get(kind);
  }

  part(kind: string): Source {
    const path = this.path(kind);
    return path === undefined ? undefined : this.package.parse(path);
  }

  /** A footnote, an endnote or a comment. Each is given once, so that one which refers to itself ends. */
  take(kind: string, id: string | undefined): Source {
    if (!this.indexes.has(kind)) {
      this.indexes.set(kind, new Map(children(this.part(kind)).map((each) => [attribute(each, "id"), each])));
    }
    const index = this.indexes.get(kind)!;
    const found = index.get(id);
    index.delete(id);
    return found;
  }

  /** Where an `r:id` of a part leads. */
  target(part: string, id: string | undefined): string | undefined {
    if (!this.links.has(part)) {
      this.links.set(part, new Map(this.package.relationships(part).map((link) => [link.id, link])));
    }
    return this.links.get(part)!.get(id ?? "")?.target;
  }

  noteLoss({ name }: XmlElement): void {
    if (Object.hasOwn(DROPPED, name)) this.lost.add(DROPPED[name]!);
  }

  noteLossesIn(parent: Source): void {
    for (const each of children(parent)) this.noteLoss(each);
  }
}

/** The children, with the newest form of what a file holds in several. */
export function contentOf(parent: Source): XmlElement[] {
  return children(parent).flatMap((each) =>
    localName(each) === "AlternateContent" ? contentOf(children(each)[0]) : each,
  );
}
