import { illegalArgument, type Property, requireInstance, type UnoObject, type UnoValue } from "../../../uno/kit.ts";
import { Control, CONTROL_CHARACTERS, type Place, type TextContext } from "../api/context.ts";
import type { TextCursor } from "../api/cursor.ts";
import { TextField } from "../api/field.ts";
import type { TextRange } from "../api/range.ts";
import type { TextSelection } from "../api/selection.ts";
import type { TextBody } from "../model/body.ts";
import type { TextContent } from "../model/content.ts";
import { deleteSpan, insertInline, insertText, splitParagraph } from "../model/editing.ts";
import type { Field } from "../model/field.ts";
import { type Format, isRunKey, withValue } from "../model/format.ts";
import { changeParagraphs, changeRuns } from "../model/formatting.ts";
import { type Position, type Span, spanBetween } from "../model/mark.ts";
import { piecesOf, wholeOf } from "../model/navigation.ts";
import type { Paragraph } from "../model/paragraph.ts";
import type { Portion } from "../model/portions.ts";
import { normalized } from "../properties/definition.ts";
import { drawnField } from "./fields.ts";
import { DrawnCursor, DrawnParagraph, DrawnPortion, DrawnRange } from "./objects.ts";

/** The shape, sheet cell or header that has the text. */
export interface TextOwner {
  /** What `getText` gives on the text's ranges. */
  text(): UnoObject;
  /** The owner's own value of a character or paragraph property; undefined for the table's default. */
  inherited?(name: string): UnoValue;
  /** Called once after each change through the API. */
  edited?(): void;
}

/** How text behaves outside Writer. */
export class DrawnContext implements TextContext {
  private readonly owner: TextOwner;

  constructor(owner: TextOwner) {
    this.owner = owner;
  }

  textOf(): UnoObject {
    return this.owner.text();
  }

  contentObject(content: TextContent): UnoObject {
    return drawnField(content as Field, this);
  }

  range(span: Span): TextRange {
    return new DrawnRange(this, span);
  }

  cursor(span: Span): TextCursor {
    return new DrawnCursor(this, span);
  }

  /** It selects all of the text. */
  firstCursor(body: TextBody): TextCursor {
    return this.cursor(wholeOf(body));
  }

  portion(portion: Portion): TextSelection {
    return new DrawnPortion(this, portion);
  }

  blocks(body: TextBody, span?: Span): UnoObject[] {
    return piecesOf(span ?? wholeOf(body)).map((piece) => new DrawnParagraph(this, piece.paragraph, span && piece));
  }

  inherited(name: string): UnoValue {
    return this.owner.inherited?.(name);
  }

  effectiveValue(property: Property, paragraph: Paragraph, run: Format): UnoValue {
    const { name } = property;
    return run.get(name) ?? paragraph.format.get(name) ?? this.inherited(name) ?? property.default;
  }

  mixedValue(property: Property): UnoValue {
    return this.inherited(property.name) ?? property.default;
  }

  applyValue(span: Span, property: Property, value: UnoValue): void {
    const change = (format: Format): Format => withValue(format, property.name, normalized(property, value));
    if (isRunKey(property.name)) changeRuns(span, change);
    else changeParagraphs(span, change);
  }

  /** Any line end is a paragraph break. */
  type(at: Position, text: string): Position {
    const [first, ...others] = text.split(/\r\n|\n\r|[\r\n]/);
    at = insertText(at, first!);
    for (const line of others) {
      splitParagraph(at);
      at = insertText(at.paragraph.start, line);
    }
    return at;
  }

  /** Inserts behind the place, or instead of it, and leaves it behind what is new. */
  private insert(where: Place, absorb: boolean, insertAt: (at: Position) => Position): void {
    where.select(spanBetween(insertAt(absorb ? deleteSpan(where.span) : where.span.end)));
  }

  insertString(where: Place, text: string, absorb: boolean): void {
    this.insert(where, absorb, (at) => this.type(at, text));
  }

  insertControlCharacter(where: Place, character: number, absorb: boolean): void {
    if (character === Control.ParagraphBreak) return this.insertString(where, "\r", absorb);
    if (character === Control.AppendParagraph)
      return this.insert(where, false, (at) => this.type(at.paragraph.end, "\r"));
    const text = CONTROL_CHARACTERS[character] ?? illegalArgument(`${character} is not a control character.`);
    this.insert(where, absorb, (at) => insertText(at, text));
  }

  insertContent(where: Place, content: unknown, absorb: boolean): void {
    const object = requireInstance(content, TextField, "a text field");
    const field = object.field.paragraph ? object.field.copy() : object.field;
    object.context ??= this;
    this.insert(where, absorb, (at) => insertInline(at, field));
  }

  edited(): void {
    this.owner.edited?.();
  }
}
