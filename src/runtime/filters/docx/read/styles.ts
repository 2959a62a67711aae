/** The styles of a .docx file, and formats that refer to them. */
import { Style, type StyleFamily } from "../../../office/document/model/styles.ts";
import { merged, type Value } from "../../../office/text/model/format.ts";
import type { XmlElement } from "../../../package/xml.ts";
import { readCharacter } from "../formats/character.ts";
import { readParagraph } from "../formats/paragraph.ts";
import { ownStyleName } from "../formats/style-names.ts";
import { formatOf, Values } from "../formats/values.ts";
import { attribute, child, children, descendant, isTrue, type Source, valueOf } from "../markup.ts";
import type { DocxSource } from "./source.ts";

/** Code walks a style's ancestors by recursion. */
const MOST_ANCESTORS = 100;

function readThemeFonts(theme: Source): Map<string, string> {
  const fonts = new Map<string, string>();
  for (const role of ["major", "minor"]) {
    for (const [name, script] of Object.entries({ HAnsi: "latin", Ascii: "latin", EastAsia: "ea", Bidi: "cs" })) {
      const typeface = descendant(descendant(theme, `${role}Font`), script)?.attributes.typeface;
      if (typeface) fonts.set(role + name, typeface);
    }
  }
  return fonts;
}

export class StyleSheet {
  /** The element of each paragraph style. */
  readonly definitions = new Map<Style, XmlElement>();
  private readonly source: DocxSource;
  private readonly themeFonts: ReadonlyMap<string, string>;
  private readonly elements = new Map<string | undefined, XmlElement>();
  private readonly styles = new Map<XmlElement, Style>();
  private readonly defaults = new Map<string, XmlElement>();

  constructor(source: DocxSource) {
    this.source = source;
    this.themeFonts = readThemeFonts(source.part("theme"));
    const root = source.part("styles");
    const all = children(root, "style");
    for (const each of all) {
      this.elements.set(attribute(each, "styleId") ?? "", each);
      if (isTrue(attribute(each, "default"))) this.defaults.set(attribute(each, "type") ?? "paragraph", each);
    }
    this.readDefaults(child(root, "docDefaults"));
    for (const each of all) this.declare(each);
    const done = new Set<XmlElement>();
    for (const each of this.styles.keys()) {
      for (const link of this.lineage(each).filter((one) => this.styles.has(one) && !done.has(one))) {
        done.add(link);
        this.define(link, done);
      }
    }
  }

  /** The one that holds where a paragraph names none, or one that is missing. */
  paragraphStyle(id: string | undefined): Style {
    const family = this.source.model.paragraphStyles;
    const styleOf = (source: Source): Style | undefined => source && this.styles.get(source);
    const named = styleOf(this.elements.get(id));
    return (named?.family === family ? named : styleOf(this.defaults.get("paragraph"))) ?? family.styles[0]!;
  }

  /** A table's style and those that it is based on, the oldest first. */
  tableStyles(id: string | undefined): XmlElement[] {
    return this.lineage(this.elements.get(id) ?? this.defaults.get("table"));
  }

  /** `inherited` is what holds for the paragraph. */
  runFormat(properties: Source, inherited: Values): Map<string, Value> {
    this.source.noteLossesIn(properties);
    const format = readCharacter(properties, this.themeFonts, inherited.number("CharHeight") ?? 10);
    const named = this.elements.get(valueOf(properties, "rStyle"));
    const style = named && this.styles.get(named);
    return style?.family === this.source.model.characterStyles ? format.set("CharStyleName", style.name) : format;
  }

  /** The paragraph and character properties of a style, or of a part of a table's style. */
  valuesIn(source: Source, inherited: Values): Map<string, Value> {
    this.source.noteLossesIn(child(source, "pPr"));
    const character = this.runFormat(child(source, "rPr"), inherited);
    character.delete("CharStyleName");
    return new Map(merged(readParagraph(child(source, "pPr"), inherited), character));
  }

  private readDefaults(source: Source): void {
    const family = this.source.model.paragraphStyles;
    // These are what LibreOffice takes Word's own defaults to be.
    const usual = source
      ? { CharFontName: "Times New Roman", CharHeight: 10 }
      : { CharFontName: "Calibri", CharHeight: 11 };
    const nothing = new Values(() => undefined);
    family.defaults = new Map([
      ...family.defaults,
      ...formatOf(usual),
      ...this.valuesIn(child(source, "rPrDefault"), nothing),
      ...this.valuesIn(child(source, "pPrDefault"), nothing),
    ]);
  }

  private familyOf(source: XmlElement): StyleFamily | undefined {
    const { paragraphStyles, characterStyles } = this.source.model;
    const type = attribute(source, "type") ?? "paragraph";
    if (type === "paragraph") return paragraphStyles;
    return type === "character" && source !== this.defaults.get(type) ? characterStyles : undefined;
  }

  private declare(source: XmlElement): void {
    const family = this.familyOf(source);
    const name = ownStyleName(valueOf(source, "name") ?? attribute(source, "styleId") ?? "");
    if (!family || name === "") return;
    const style = family.find(name) ?? family.add(new Style(family.definition, name));
    Object.assign(style, { isStored: true, parent: undefined, follow: undefined });
    this.styles.set(source, style);
    if (family === this.source.model.paragraphStyles) this.definitions.set(style, source);
  }

  private define(source: XmlElement, done: ReadonlySet<XmlElement>): void {
    const style = this.styles.get(source)!;
    const relative = (name: string, among?: ReadonlySet<XmlElement>): Style | undefined => {
      const named = this.elements.get(valueOf(source, name));
      const found = named && (among?.has(named) ?? true) ? this.styles.get(named) : undefined;
      return found?.family === style.family ? found : undefined;
    };
    const parent = relative("basedOn", done);
    if (this.lineage(source).length < MOST_ANCESTORS && !parent?.inheritsFrom(style)) style.parent = parent;
    style.follow = relative("next");
    style.values = new Map();
    style.values = this.valuesIn(source, Values.ofStyle(style));
  }

  private lineage(source: Source): XmlElement[] {
    const found: XmlElement[] = [];
    while (source && !found.includes(source) && found.length < MOST_ANCESTORS) {
      found.unshift(source);
      source = this.elements.get(valueOf(source, "basedOn"));
    }
    return found;
  }
}
