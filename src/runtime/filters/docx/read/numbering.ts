/** `word/numbering.xml` as list styles, which LibreOffice calls `WWNum1` and so on. */
import { Style } from "../../../office/document/model/styles.ts";
import type { Value } from "../../../office/text/model/format.ts";
import { LEVEL_COUNT, type ListLevel, ListStyle } from "../../../office/text/model/list-style.ts";
import { Numbering } from "../../../office/text/model/numerals.ts";
import { entryOf } from "../../../package/entry-of.ts";
import type { XmlElement } from "../../../package/xml.ts";
import { readNumbering } from "../formats/numerals.ts";
import { readIndents } from "../formats/paragraph.ts";
import { attribute, child, children, descendant, indexIn, integer, length, type Source } from "../markup.ts";
import { valueOf } from "../markup.ts";
import type { DocxSource } from "./source.ts";
import type { StyleSheet } from "./styles.ts";

const ADJUSTMENTS = { right: 1, end: 1, center: 2 };

/** Word's usual bullets and boxes are private characters of Symbol and Wingdings, which few systems have. */
const SYMBOLS = { F0B7: "•", F0A7: "▪", F0D8: "➢", F0FC: "✓", F0FB: "✗", F076: "❖", F06F: "□", F0FE: "☑", F02D: "–" };

/** Takes four hexadecimal digits. */
export function usualSymbol(code: string): string | undefined {
  return entryOf(SYMBOLS, code.toUpperCase());
}

function readBullet(source: XmlElement, text: string): Partial<ListLevel> {
  const usual = usualSymbol(text.charCodeAt(0).toString(16));
  const BulletFontName = usual ? "" : (attribute(child(source, "rPr", "rFonts"), "ascii") ?? "");
  return { BulletChar: usual ?? [...text][0] ?? " ", BulletFontName, Suffix: "" };
}

/** A label such as `(%1.%2)` has its numbers between a prefix and a suffix. */
function readLabel(text: string, lost: Set<string>): Partial<ListLevel> {
  const parts = text.split(/%\d/);
  if (parts.length === 1) return { NumberingType: Numbering.None, Prefix: text, Suffix: "" };
  if (parts.slice(1, -1).some((between) => between !== ".")) lost.add("separators other than dots in list labels");
  return { Prefix: parts[0]!, Suffix: parts.at(-1)!, ParentNumbering: parts.length - 1 };
}

function readLevel(source: XmlElement, docx: DocxSource): Partial<ListLevel> {
  docx.noteLossesIn(source);
  const word = attribute(descendant(source, "numFmt")) ?? "decimal";
  const type = readNumbering(word);
  if (type === undefined) docx.lost.add(`the number format ${word} of lists`);
  const text = valueOf(source, "lvlText") ?? "";
  const { left = 0, first = 0 } = readIndents(child(source, "pPr"));
  return {
    NumberingType: type ?? Numbering.Arabic,
    StartWith: integer(valueOf(source, "start")) ?? 0,
    Adjust: entryOf(ADJUSTMENTS, valueOf(source, "lvlJc")) ?? 3,
    LabelFollowedBy: indexIn(["tab", "space", "nothing"], valueOf(source, "suff")) ?? 0,
    ListtabStopPosition: length(attribute(child(source, "pPr", "tabs", "tab"), "pos")) ?? 0,
    IndentAt: left,
    FirstLineIndent: first,
    ...(type === Numbering.Bullet ? readBullet(source, text) : readLabel(text, docx.lost)),
  };
}

interface List {
  style: ListStyle;
  /** Lists of one `w:abstractNum` count on from each other. */
  readonly counter: XmlElement;
  /** By level: where the count starts anew when this list is first used. */
  readonly restarts: Map<number, number>;
}

const levelIndex = (text: string | undefined): number => Math.min(Math.max(integer(text) ?? 0, 0), LEVEL_COUNT - 1);

export class Lists {
  private readonly source: DocxSource;
  private readonly styles: StyleSheet;
  private readonly lists = new Map<string | undefined, List>();
  /** For each counter that several lists share. */
  private readonly listIds = new Map<XmlElement, string | undefined>();

  constructor(source: DocxSource, styles: StyleSheet) {
    this.source = source;
    this.styles = styles;
    const root = source.part("numbering");
    const abstracts = new Map<string | undefined, XmlElement>();
    for (const each of children(root, "abstractNum")) {
      abstracts.set(attribute(each, "abstractNumId"), each).set(`style ${valueOf(each, "styleLink") ?? ""}`, each);
    }
    for (const each of children(root, "num")) {
      const named = abstracts.get(valueOf(each, "abstractNumId") ?? "");
      const link = valueOf(named, "numStyleLink");
      const counter = (link && abstracts.get(`style ${link}`)) || named;
      if (counter) this.add(each, counter);
    }
    this.numberStyles();
  }

  /** Adds what makes a paragraph an item to its format. */
  apply(format: Map<string, Value>, properties: Source, style: Style): void {
    const own = child(properties, "numPr");
    const id = valueOf(own, "numId");
    const list = this.lists.get(id ?? this.inherited(style, "numId"));
    if (id !== undefined && (list ?? style.lookUp("NumberingStyleName")))
      format.set("NumberingRules", list?.style ?? null);
    if (!list) return;
    const level = levelIndex(valueOf(own, "ilvl") ?? this.inherited(style, "ilvl"));
    format.set("NumberingLevel", level);
    if (list.style === this.source.model.outline && style.lookUp("OutlineLevel") !== level + 1) {
      format.set("OutlineLevel", level + 1);
    }
    if (this.listIds.get(list.counter)) format.set("ListId", this.listIds.get(list.counter));
    const start = list.restarts.get(level);
    if (list.restarts.delete(level)) format.set("ParaIsNumberingRestart", true).set("NumberingStartValue", start);
  }

  private inherited(style: Style | undefined, name: string): string | undefined {
    return (
      style && (valueOf(this.styles.definitions.get(style), "pPr", "numPr", name) ?? this.inherited(style.parent, name))
    );
  }

  private add(source: XmlElement, counter: XmlElement): void {
    const id = attribute(source, "numId") ?? "";
    const overrides = children(source, "lvlOverride");
    const given = [...children(counter, "lvl"), ...overrides.flatMap((each) => children(each, "lvl"))];
    const levels = new Map(given.map((level) => [integer(attribute(level, "ilvl")), readLevel(level, this.source)]));
    const restarts = new Map<number, number>();
    for (const each of overrides) {
      const start = integer(valueOf(each, "startOverride"));
      if (start !== undefined) restarts.set(levelIndex(attribute(each, "ilvl")), start);
    }
    const family = this.source.model.listStyles;
    const style = new ListStyle(`WWNum${id}`, (level) => levels.get(level) ?? {});
    family.add(new Style(family.definition, style.name)).extra = style;
    this.lists.set(id, { style, counter, restarts });
    this.listIds.set(counter, this.listIds.has(counter) ? `word${attribute(counter, "abstractNumId")}` : undefined);
  }

  /** The list of the style Heading 1 is the numbering of chapters. */
  private numberStyles(): void {
    const { outline, paragraphStyles } = this.source.model;
    const chapters = this.lists.get(this.inherited(paragraphStyles.find("Heading 1"), "numId"));
    if (chapters) {
      outline.levels = [...chapters.style.levels];
      chapters.style = outline;
    }
    for (const [style, definition] of this.styles.definitions) {
      const id = valueOf(definition, "pPr", "numPr", "numId");
      const isPlainHeading = !chapters && !style.isUserDefined && style.values.get("OutlineLevel");
      if (id !== undefined) style.values.set("NumberingStyleName", this.lists.get(id)?.style.name ?? "");
      else if (isPlainHeading) style.values.set("NumberingStyleName", outline.name);
      else if (style.values.get("OutlineLevel") === 0 && !chapters) style.values.set("NumberingStyleName", "");
    }
  }
}
