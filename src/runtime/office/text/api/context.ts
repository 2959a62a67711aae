import type { Property, UnoObject, UnoValue } from "../../../uno/kit.ts";
import type { TextBody } from "../model/body.ts";
import type { TextContent } from "../model/content.ts";
import type { Format } from "../model/format.ts";
import type { Position, Span } from "../model/mark.ts";
import type { Paragraph } from "../model/paragraph.ts";
import type { Portion } from "../model/portions.ts";
import type { TextCursor } from "./cursor.ts";
import type { TextRange } from "./range.ts";
import type { TextSelection } from "./selection.ts";

/** All in which Writer's texts differ from those of shapes and sheet cells, for the classes that they share. */
export interface TextContext {
  /** The object that has the body as its text. */
  textOf(body: TextBody): UnoObject;
  contentObject(content: TextContent): UnoObject;
  range(span: Span): TextRange;
  cursor(span: Span): TextCursor;
  /** The cursor that `createTextCursor` gives. */
  firstCursor(body: TextBody): TextCursor;
  portion(portion: Portion): TextSelection;
  /** Paragraphs and tables, the first and last cut to the span. */
  blocks(body: TextBody, span?: Span): Iterable<UnoObject>;

  /** What holds for characters of this direct format in this paragraph. */
  effectiveValue(property: Property, paragraph: Paragraph, run: Format): UnoValue;
  /** What a range gives whose parts differ. */
  mixedValue(property: Property, first: UnoValue): UnoValue;
  applyValue(span: Span, property: Property, value: UnoValue): void;

  /** Numbers that sort as the text runs, for a text with tables. Undefined for a position outside it. */
  placeWithin?(body: TextBody, position: Position): number[] | undefined;
  /** Inserts a string with its line ends, and gives the position behind it. */
  type(at: Position, text: string): Position;
  insertString(where: Place, text: string, absorb: boolean): void;
  insertControlCharacter(where: Place, character: number, absorb: boolean): void;
  insertContent(where: Place, content: unknown, absorb: boolean): void;
  /** Called once after each change through the API. */
  edited(): void;
}

/** An `XTextRange` argument. */
export interface Place {
  readonly span: Span;
  select(span: Span): void;
}

/** `com.sun.star.text.ControlCharacter`. */
export const Control = { ParagraphBreak: 0, AppendParagraph: 5 } as const;

/** The other control characters, by number. */
export const CONTROL_CHARACTERS: Readonly<Record<number, string>> = { 1: "\n", 2: "\u2011", 3: "\u00AD", 4: "\u00A0" };
