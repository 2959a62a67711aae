import {
  isSameValue,
  type Property,
  PropertyState,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../../uno/kit.ts";
import { deleteSpan, formatForTyping } from "../model/editing.ts";
import { type Format, isRunKey, NO_FORMAT, without } from "../model/format.ts";
import { changeParagraphs, resetCharacters } from "../model/formatting.ts";
import { isEmptySpan, Mark, type Span, spanBetween } from "../model/mark.ts";
import { piecesOf, stringOfSpan } from "../model/navigation.ts";
import type { Paragraph } from "../model/paragraph.ts";
import type { Place, TextContext } from "./context.ts";

/** Puts a string in the place of a span, and gives the span of the new text. */
export function replaceSpan(context: TextContext, span: Span, text: string): Span {
  const at = deleteSpan(span);
  const start = new Mark(at, "before");
  const end = context.type(at, text);
  return { start: start.position, end };
}

export const FORMAT_SERVICES = [
  "style.CharacterProperties",
  "style.CharacterPropertiesAsian",
  "style.CharacterPropertiesComplex",
  "style.ParagraphProperties",
  "style.ParagraphPropertiesAsian",
  "style.ParagraphPropertiesComplex",
];

export type Sample = readonly [paragraph: Paragraph, run: Format];

/** The base of ranges, cursors, paragraphs and portions: some text, with character and paragraph properties. */
export abstract class TextSelection extends UnoObject implements Place {
  static override readonly uno: UnoDescription = { interfaces: ["text.XTextRange", "beans.XMultiPropertyStates"] };
  readonly context: TextContext;

  constructor(context: TextContext) {
    super();
    this.context = context;
  }

  abstract get span(): Span;
  abstract select(span: Span): void;

  getText(): UnoObject {
    return this.context.textOf(this.span.start.paragraph.body);
  }

  getStart(): UnoObject {
    return this.context.range(spanBetween(this.span.start));
  }

  getEnd(): UnoObject {
    return this.context.range(spanBetween(this.span.end));
  }

  getString(): string {
    return stringOfSpan(this.span);
  }

  setString(text: string): void {
    this.select(replaceSpan(this.context, this.span, text));
    this.context.edited();
  }

  getElementType(): string {
    return "text.XTextRange";
  }

  hasElements(): boolean {
    return true;
  }

  /** Each differently formatted part that a property's value depends on. */
  protected samples(name: string): Sample[] {
    const { span } = this;
    const pieces = piecesOf(span);
    if (!isRunKey(name)) return pieces.map(({ paragraph }) => [paragraph, NO_FORMAT]);
    const samples = isEmptySpan(span)
      ? []
      : pieces.flatMap(({ paragraph, from, to }) =>
          paragraph.slice(from, to).map(({ format }): Sample => [paragraph, format]),
        );
    if (samples.length > 0) return samples;
    const { paragraph, offset } = span.start;
    const following = name.startsWith("HyperLink") ? paragraph.runAt(offset)?.format : undefined;
    return [[paragraph, following ?? formatForTyping(span.start)]];
  }

  protected override $readProperty(property: Property): UnoValue {
    const values = this.samples(property.name).map((sample) => this.context.effectiveValue(property, ...sample));
    const [first] = values;
    return values.every((value) => isSameValue(value, first)) ? first : this.context.mixedValue(property, first);
  }

  protected override $propertyState({ name }: Property): number {
    const values = this.samples(name).map(([paragraph, run]) => run.get(name) ?? paragraph.format.get(name));
    const [first] = values;
    if (!values.every((value) => isSameValue(value, first))) return PropertyState.Ambiguous;
    return first === undefined ? PropertyState.Default : PropertyState.Direct;
  }

  protected override $writeProperty(property: Property, value: UnoValue): void {
    this.context.applyValue(this.span, property, value);
    this.context.edited();
  }

  protected override $resetProperty({ name }: Property): void {
    // A paragraph always has a style, and LibreOffice leaves it the one that it has.
    const isReset = (other: string): boolean => other === name && name !== "ParaStyleName";
    if (isRunKey(name)) resetCharacters(this.span, isReset);
    else changeParagraphs(this.span, (format) => without(format, isReset));
    this.context.edited();
  }

  override setAllPropertiesToDefault(): void {
    resetCharacters(this.span, () => true);
    changeParagraphs(this.span, (format) => without(format, (name) => name !== "ParaStyleName" && !isRunKey(name)));
    this.context.edited();
  }
}
