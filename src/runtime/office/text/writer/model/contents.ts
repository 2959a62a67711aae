/** What a Writer text holds besides characters, plain fields and tables. */
import type { XmlAttributes, XmlElement } from "../../../../package/xml.ts";
import type { Graphic } from "../../../document/model/graphic.ts";
import type { TextBody } from "../../model/body.ts";
import { TextContent } from "../../model/content.ts";
import { Field } from "../../model/field.ts";
import { type Format, NO_FORMAT, type Value } from "../../model/format.ts";
import { comparePositions, type Span } from "../../model/mark.ts";
import type { PortionRole } from "../../model/portions.ts";
import type { TextModel } from "./document.ts";
import { noteNumber } from "./note-numbers.ts";

export abstract class NamedMark extends TextContent {
  name = "";
  /** Those of its element that the model does not know. */
  attributes: XmlAttributes | undefined;
}

export class Bookmark extends NamedMark {
  override portionType(): string {
    return "Bookmark";
  }
}

export class ReferenceMark extends NamedMark {
  override portionType(): string {
    return "ReferenceMark";
  }
}

/** A footnote or an endnote. */
export class Note extends TextContent {
  readonly model: TextModel;
  readonly isEndnote: boolean;
  body!: TextBody;
  /** In place of its number. */
  label = "";
  /** What a file calls it. */
  id: string | undefined;
  /** What references to it name. */
  readonly serial: number;

  constructor(model: TextModel, isEndnote: boolean) {
    super();
    this.model = model;
    this.isEndnote = isEndnote;
    this.serial = model.noteCount++;
  }

  override get text(): string {
    return this.label || noteNumber(this);
  }

  override bodies(): TextBody[] {
    return [this.body];
  }

  override portionType(): string {
    return "Footnote";
  }
}

/** A comment. One on a span stands at the span's end, and has an anchor at its start. */
export class Annotation extends Field {
  constructor(values?: Iterable<[string, Value]>) {
    super("Annotation", values);
  }

  override get text(): string {
    return "";
  }

  override portionType(role?: PortionRole): string {
    return this.start && role === "inline" ? "AnnotationEnd" : "Annotation";
  }

  override copy(): Annotation {
    return Object.assign(new Annotation(this.values), { element: this.element });
  }
}

/** A variable, a sequence of numbers or a database column, which fields show. They hold it as their `Master`. */
export class FieldMaster {
  readonly kind: "User" | "SetExpression" | "Database";
  name: string;
  readonly values: Map<string, Value>;
  /** How many fields of a sequence have been given a `SequenceValue`. */
  fieldCount = 0;

  constructor(kind: FieldMaster["kind"], name = "", values: Iterable<[string, Value]> = []) {
    this.kind = kind;
    this.name = name;
    this.values = new Map(values);
  }

  /** Names are the same in any letter case. */
  get key(): string {
    return `${this.kind}.${this.name}`.toLowerCase();
  }
}

/** `com.sun.star.text.SetVariableType`. */
export const VariableType = { Number: 0, Sequence: 1, Formula: 2, String: 3 } as const;

export function masterOf(field: Field): FieldMaster | undefined {
  return field.values.get("Master") as FieldMaster | undefined;
}

/** `com.sun.star.text.TextContentAnchorType`. */
export const AnchorType = { AtParagraph: 0, AsCharacter: 1, AtPage: 2, AtFrame: 3, AtCharacter: 4 } as const;

/** Anything on the draw page. One that is anchored at a page is in no text. */
export abstract class Frame extends TextContent {
  name = "";
  format: Format = NO_FORMAT;
  /** The children of its element that the model does not know: all of an embedded object's. */
  children: readonly XmlElement[] = [];

  get anchorType(): number {
    return (this.format.get("AnchorType") ?? AnchorType.AtParagraph) as number;
  }

  override get isAtParagraph(): boolean {
    return this.anchorType === AnchorType.AtParagraph;
  }

  override portionType(): string | undefined {
    return this.isAtParagraph ? undefined : "Frame";
  }

  /** Without a text of its own, which the caller copies. */
  override copy(): Frame {
    const copy = Object.create(Object.getPrototypeOf(this) as object) as Frame;
    return Object.assign(copy, this, { paragraph: undefined, start: undefined, end: undefined });
  }

  /** One at a paragraph goes when all of that does, with a break before or after it. */
  override isDeletedWith(deleted: Span): boolean {
    const { start } = this.span!;
    const atParagraph = this.isAtParagraph;
    const [from, to] = atParagraph ? [start.paragraph.start, start.paragraph.end] : [start, start];
    const [before, after] = [comparePositions(deleted.start, from), comparePositions(to, deleted.end)];
    if (atParagraph) return before <= 0 && after <= 0 && deleted.start.paragraph !== deleted.end.paragraph;
    return before < 0 && after < 0;
  }
}

export class TextFrame extends Frame {
  body!: TextBody;

  override bodies(): TextBody[] {
    return [this.body];
  }
}

export class Picture extends Frame {
  graphic: Graphic | undefined;
}

/** A chart, a formula or another document, which is kept as the file had it. */
export class EmbeddedObject extends Frame {}

/** As in the name of its element. */
export type IndexMarkKind = "toc" | "alphabetical-index" | "user-index";

/** An entry for an index: the text that it covers, or its `AlternativeText`. */
export class IndexMark extends TextContent {
  readonly kind: IndexMarkKind;
  format: Format = NO_FORMAT;

  constructor(kind: IndexMarkKind) {
    super();
    this.kind = kind;
  }

  override portionType(): string {
    return "DocumentIndexMark";
  }
}
