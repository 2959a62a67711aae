import type { XmlElement } from "../../../package/xml.ts";
import { Numbering } from "./numerals.ts";

export const LEVEL_COUNT = 10;

/** By the names of the properties that a macro sees. */
export interface ListLevel {
  readonly NumberingType: number;
  readonly Prefix: string;
  readonly Suffix: string;
  readonly StartWith: number;
  /** How many levels the label shows. */
  readonly ParentNumbering: number;
  readonly CharStyleName: string;
  readonly BulletChar: string;
  readonly BulletFontName: string;
  /** -1 for that of the text. Only a shape's lists have it, and the size in per cent. */
  readonly BulletColor: number;
  readonly BulletRelSize: number;
  /** Whether a file states the room for the label in place of the indents, as it must for a shape. */
  readonly hasLabelWidth: boolean;
  /** `com.sun.star.text.HoriOrientation`. */
  readonly Adjust: number;
  readonly LabelFollowedBy: number;
  readonly ListtabStopPosition: number;
  readonly FirstLineIndent: number;
  readonly IndentAt: number;
  /** The element that it was read from, which is written back as long as the level is unchanged. */
  readonly element?: XmlElement;
}

function listLevel(level: number, values: Partial<ListLevel> = {}): ListLevel {
  const indent = 635 * (level + 2);
  return {
    Adjust: 3,
    ParentNumbering: 1,
    Prefix: "",
    Suffix: ".",
    CharStyleName: "",
    StartWith: 1,
    LabelFollowedBy: 0,
    ListtabStopPosition: indent,
    FirstLineIndent: -635,
    IndentAt: indent,
    NumberingType: Numbering.Arabic,
    BulletChar: "•",
    BulletFontName: "",
    BulletColor: -1,
    BulletRelSize: 100,
    hasLabelWidth: false,
    ...values,
  };
}

/** How the items of a list are labelled. A paragraph has it as the `NumberingRules` of its format. */
export class ListStyle {
  /** Empty unless it is one of a document's styles. */
  name: string;
  levels: ListLevel[];

  constructor(name = "", valuesAt: (level: number) => Partial<ListLevel> = () => ({})) {
    this.name = name;
    this.levels = Array.from({ length: LEVEL_COUNT }, (_, level) => listLevel(level, valuesAt(level)));
  }

  copy(name = this.name): ListStyle {
    return new ListStyle(name, (level) => this.levels[level]!);
  }
}

export function bulletListStyle(): ListStyle {
  return new ListStyle("", () => ({ NumberingType: Numbering.Bullet, Suffix: "" }));
}

/** The key under which a shape and its style keep the `text:list-style` for their paragraphs. */
export const SHAPE_LIST_STYLE = "odf:graphic:text:list-style";
