/** `word/numbering.xml`. Each list has a `w:abstractNum`, and each restart within it a further `w:num`. */
import type { Style } from "../../../office/document/model/styles.ts";
import type { ListLevel, ListStyle } from "../../../office/text/model/list-style.ts";
import { Numbering } from "../../../office/text/model/numerals.ts";
import type { Paragraph } from "../../../office/text/model/paragraph.ts";
import type { TextModel } from "../../../office/text/writer/model/document.ts";
import { findListStyle, listItemOf } from "../../../office/text/writer/model/lists.ts";
import type { XmlElement } from "../../../package/xml.ts";
import { numberingWord } from "../formats/numerals.ts";
import { writeIndents } from "../formats/paragraph.ts";
import { type Source, twips, valued, w } from "../markup.ts";

const LEVELS = 9;

interface List {
  readonly style: ListStyle;
  readonly id: number;
  /** The `w:num` that its items have now. */
  number: number;
  /** By level: the paragraph style that has it. */
  readonly styleIds: Map<number, string>;
}

function labelOf({ levels }: ListStyle, index: number): string {
  const { NumberingType, BulletChar, Prefix, Suffix, ParentNumbering } = levels[index]!;
  if (numberingWord(NumberingType) === "bullet") return BulletChar || "•";
  const count = NumberingType === Numbering.None ? 0 : Math.min(Math.max(ParentNumbering, 1), index + 1);
  const shown = Array.from({ length: count }, (_, place) => index + 1 - count + place).filter(
    (level) => !["none", "bullet"].includes(numberingWord(levels[level]!.NumberingType)),
  );
  return Prefix + shown.map((level) => `%${level + 1}`).join(".") + Suffix;
}

function writeLevel(level: ListLevel, index: number, list: List): XmlElement {
  const font = level.NumberingType === Numbering.Bullet ? level.BulletFontName : "";
  const hasTab = level.LabelFollowedBy === 0 && level.ListtabStopPosition > 0;
  return w("lvl", { ilvl: index }, [
    valued("start", level.StartWith),
    valued("numFmt", numberingWord(level.NumberingType)),
    valued("pStyle", list.styleIds.get(index)),
    valued(
      "suff",
      labelOf(list.style, index) === "" ? "nothing" : [undefined, "space", "nothing"][level.LabelFollowedBy],
    ),
    valued("lvlText", labelOf(list.style, index)),
    valued("lvlJc", [undefined, "right", "center"][level.Adjust] ?? "left"),
    w("pPr", {}, [
      hasTab && w("tabs", {}, [w("tab", { val: "num", pos: twips(level.ListtabStopPosition) })]),
      writeIndents(level.IndentAt, undefined, level.FirstLineIndent),
    ]),
    font !== "" && w("rPr", {}, [w("rFonts", { ascii: font, hAnsi: font, cs: font })]),
  ]);
}

const reference = (level: number, number: number): XmlElement =>
  w("numPr", {}, [valued("ilvl", level), valued("numId", number)]);

export class NumberingWriter {
  private readonly model: TextModel;
  private readonly lost: Set<string>;
  private readonly lists = new Map<ListStyle | string, List>();
  private readonly numbers: XmlElement[] = [];
  private readonly numbersChapters: boolean;

  constructor(model: TextModel, lost: Set<string>) {
    this.model = model;
    this.lost = lost;
    this.numbersChapters = model.outline.levels.some((_, index) => labelOf(model.outline, index) !== "");
  }

  ofStyle(style: Style, id: string): Source {
    if (!style.values.has("NumberingStyleName")) return undefined;
    const list = this.listOfStyle(style);
    if (!list) return style.parent && this.listOfStyle(style.parent) && reference(0, 0);
    const level = this.levelOfStyle(style, list);
    if (!list.styleIds.has(level)) list.styleIds.set(level, id);
    return reference(level, list.id);
  }

  /** Undefined where the paragraph's style says it all. */
  ofParagraph(paragraph: Paragraph): Source {
    const { format } = paragraph;
    const [item, style] = [listItemOf(this.model, paragraph), this.model.styleOf(paragraph)];
    const list = item && format.get("NumberingIsNumber") !== false ? this.listFor(item.style, item.id) : undefined;
    const ofStyle = this.listOfStyle(style);
    if (!item || !list) return ofStyle && reference(0, 0);
    if (item.level >= LEVELS) this.lost.add("the tenth level of lists");
    const level = Math.min(item.level, LEVELS - 1);
    if (format.get("ParaIsNumberingRestart")) {
      const given = (format.get("NumberingStartValue") ?? -1) as number;
      const start = valued("startOverride", given >= 0 ? given : item.style.levels[level]!.StartWith);
      list.number = this.addNumber(list.id, w("lvlOverride", { ilvl: level }, [start]));
    }
    const isAsStyle = ofStyle?.id === list.number && this.levelOfStyle(style, list) === level;
    return isAsStyle && !format.has("NumberingRules") ? undefined : reference(level, list.number);
  }

  finish(): XmlElement[] {
    const abstracts = Array.from(this.lists.values(), (list) =>
      w("abstractNum", { abstractNumId: list.id }, [
        valued("multiLevelType", "multilevel"),
        ...list.style.levels.slice(0, LEVELS).map((level, index) => writeLevel(level, index, list)),
      ]),
    );
    return [...abstracts, ...this.numbers];
  }

  private levelOfStyle(style: Style, list: List): number {
    const level = list.style === this.model.outline ? ((style.lookUp("OutlineLevel") ?? 1) as number) - 1 : 0;
    return Math.min(Math.max(level, 0), LEVELS - 1);
  }

  private listOfStyle(style: Style): List | undefined {
    const list = findListStyle(this.model, (style.lookUp("NumberingStyleName") ?? "") as string);
    return list && this.listFor(list, undefined);
  }

  private listFor(style: ListStyle, listId: string | undefined): List | undefined {
    if (style === this.model.outline && !this.numbersChapters) return undefined;
    const key = listId === undefined ? style : `${listId} ${style.name}`;
    if (!this.lists.has(key)) {
      const id = this.addNumber(this.numbers.length + 1);
      this.lists.set(key, { style, id, number: id, styleIds: new Map() });
    }
    return this.lists.get(key);
  }

  private addNumber(listId: number, override?: XmlElement): number {
    return this.numbers.push(w("num", { numId: this.numbers.length + 1 }, [valued("abstractNumId", listId), override]));
  }
}
