import type { DocumentModel } from "../../../office/document/model/document-model.ts";
import type { Style } from "../../../office/document/model/styles.ts";
import { escapeAttribute, serializeNode } from "../../../package/xml-writer.ts";
import type { XmlElement } from "../../../package/xml.ts";
import { encodeStyleName } from "../text/style-names.ts";
import { packagePath } from "./source.ts";

/** The files that exist only for the element that names them. */
const OWNED = /^(Pictures\/.+|ObjectReplacements\/.+|Object [^/]+)/;

/** Names that kept XML may have for a style, and the names that they now stand for. */
function renamings({ styleFamilies }: DocumentModel): Map<string, string> {
  const families = [...styleFamilies.values()];
  const current = new Set(families.flatMap(({ styles }) => styles.map((style) => encodeStyleName(style.name))));
  const pairs = families.flatMap(({ renamed }) =>
    [...renamed].flatMap(([old, { name }]) =>
      [old, encodeStyleName(old)].map((form) => [form, encodeStyleName(name)] as const),
    ),
  );
  return new Map(pairs.filter(([old]) => !current.has(old)));
}

/** Finds which styles and kept files the XML that is written names. */
export class References {
  private readonly keptStyles: readonly XmlElement[];
  private readonly neededStyles = new Set<XmlElement>();
  private readonly renamings: ReadonlyMap<string, string>;
  private readonly styleNames = new Set<string>();
  private readonly paths = new Set<string>();

  constructor(model: DocumentModel, part: "content" | "styles") {
    this.keptStyles = model.kept.automaticStyles[part];
    this.renamings = renamings(model);
  }

  withCurrentNames(xml: string): string {
    if (this.renamings.size === 0) return xml;
    const rename = (name: string): string => this.renamings.get(name) ?? name;
    return xml.replace(/<[^>]*>/g, (tag) => tag.replace(/(?<=(?:style|master-page)-name=")[^"]*/g, rename));
  }

  /** Gives the text that is to be written. */
  scan(given: string): string {
    const xml = this.withCurrentNames(given);
    for (const [, kind, value] of xml.matchAll(/(-names?|-override|:href|:image-data)="([^"]*)"/g)) {
      if (kind === ":href" || kind === ":image-data") this.paths.add(packagePath(value!));
      else if (kind === "-names") for (const name of value!.split(" ")) this.styleNames.add(name);
      else this.styleNames.add(value!);
    }
    return xml;
  }

  /** Scans the elements, and gives them after the kept automatic styles that are needed so far. */
  withKeptStyles(elements: readonly XmlElement[]): XmlElement[] {
    let unscanned = elements;
    do {
      for (const style of unscanned) this.scan(serializeNode(style));
      unscanned = this.keptStyles.filter(
        (style) =>
          !this.neededStyles.has(style) && this.styleNames.has(escapeAttribute(style.attributes["style:name"] ?? "")),
      );
      for (const style of unscanned) this.neededStyles.add(style);
    } while (unscanned.length > 0);
    return [...this.neededStyles, ...elements];
  }

  names(style: Style): boolean {
    return this.styleNames.has(encodeStyleName(style.name));
  }

  needs(path: string): boolean {
    const owned = OWNED.exec(path)?.[0];
    return owned === undefined || this.paths.has(escapeAttribute(owned));
  }
}
