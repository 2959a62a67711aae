import { illegalArgument, type Property, UnoObject, type UnoValue } from "../../../../uno/kit.ts";
import type { DocumentModel } from "../../../document/model/document-model.ts";
import { Style } from "../../../document/model/styles.ts";
import { Control, CONTROL_CHARACTERS, type Place, type TextContext } from "../../api/context.ts";
import { replaceSpan } from "../../api/selection.ts";
import type { Block, TextBody } from "../../model/body.ts";
import type { TextContent } from "../../model/content.ts";
import { splitParagraph } from "../../model/editing.ts";
import type { Format } from "../../model/format.ts";
import { Mark, type Position, type Span, spanBetween } from "../../model/mark.ts";
import { type Piece, startOf } from "../../model/navigation.ts";
import { Paragraph } from "../../model/paragraph.ts";
import type { Portion } from "../../model/portions.ts";
import type { Section } from "../../model/section.ts";
import { insertDocument } from "../model/copying.ts";
import type { TextModel } from "../model/document.ts";
import { outermostBody, placeOfPosition } from "../model/flow.ts";
import { Table } from "../model/table.ts";
import { typeText } from "../model/typing.ts";
import { type Insertable, requireText } from "./base.ts";
import { BodyText } from "./body-text.ts";
import { WriterCursor } from "./cursor.ts";
import type { TextDocument } from "./document.ts";
import { IndexObject } from "./indexes.ts";
import { WriterParagraph, WriterPortion, WriterRange } from "./objects.ts";
import { applyValue, effectiveValue } from "./values.ts";

type ModelClass<Item> = abstract new (...args: never[]) => Item;
type Factory<Item> = (context: WriterContext, item: Item) => UnoObject;

const factories: [ModelClass<object>, Factory<never>][] = [];

/** Says which object stands for the things of a class of the model. */
export function registerContentObject<Item extends object>(kind: ModelClass<Item>, create: Factory<Item>): void {
  factories.unshift([kind, create]);
}

/** How text behaves in Writer, and which object stands for each thing in one document. */
export class WriterContext implements TextContext {
  readonly document: TextDocument;
  readonly model: TextModel;
  readonly objects = new WeakMap<object, UnoObject>();

  constructor(document: TextDocument) {
    this.document = document;
    this.model = document.model;
  }

  /** The same thing gives the same object. */
  objectFor(item: object): UnoObject {
    let object = this.objects.get(item);
    if (!object) {
      const [, create] = factories.find(([kind]) => item instanceof kind)!;
      this.objects.set(item, (object = create(this, item as never)));
    }
    return object;
  }

  contentObject(content: TextContent): UnoObject {
    return this.objectFor(content);
  }

  textOf(body: TextBody): UnoObject {
    if (body.owner && !(body.owner instanceof Style)) return this.objectFor(body.owner);
    if (!this.objects.has(body)) this.objects.set(body, new BodyText(this, body));
    return this.objects.get(body)!;
  }

  index(section: Section): IndexObject {
    return new IndexObject(this, section);
  }

  range(span: Span): WriterRange {
    return new WriterRange(this, span);
  }

  cursor(span: Span): WriterCursor {
    return new WriterCursor(this, span);
  }

  firstCursor(body: TextBody): WriterCursor {
    return this.cursor(spanBetween(startOf(body)));
  }

  paragraph(paragraph: Paragraph, cut?: Piece): WriterParagraph {
    return new WriterParagraph(this, paragraph, cut);
  }

  portion(portion: Portion): WriterPortion {
    return new WriterPortion(this, portion);
  }

  /** Like LibreOffice, it looks one ahead, so what is inserted just after the current paragraph is passed over. */
  *blocks(body: TextBody, span?: Span): Generator<UnoObject, void> {
    let upcoming: Block | undefined = span?.start.paragraph ?? body.first;
    while (upcoming) {
      const block: Block = upcoming;
      upcoming = block === span?.end.paragraph ? undefined : block.next;
      if (block.isRemoved) continue;
      if (block instanceof Table) yield this.objectFor(block);
      else if (block instanceof Paragraph) yield this.paragraph(block, span && pieceOf(block, span));
    }
  }

  effectiveValue(property: Property, paragraph: Paragraph, run: Format): UnoValue {
    return effectiveValue(this.model, property, paragraph, run);
  }

  placeWithin(body: TextBody, position: Position): number[] | undefined {
    const own = position.paragraph.body;
    return own === body || outermostBody(own) === body ? placeOfPosition(position) : undefined;
  }

  mixedValue(): undefined {
    return undefined;
  }

  applyValue(span: Span, property: Property, value: UnoValue): void {
    applyValue(this.model, span, property, value);
  }

  type(at: Position, text: string): Position {
    return typeText(this.model, at, text);
  }

  /** Without absorbing, a string goes before a selection, and a control character behind it. */
  insertString(where: Place, text: string, absorb: boolean): void {
    if (absorb) where.select(replaceSpan(this, where.span, text));
    else this.type(where.span.start, text);
  }

  insertControlCharacter(where: Place, character: number, absorb: boolean): void {
    if (character === Control.AppendParagraph) {
      const { paragraph } = where.span.end;
      splitParagraph(paragraph.end);
      paragraph.pending = undefined;
      return where.select(paragraph.span);
    }
    const text = character === Control.ParagraphBreak ? "\r" : CONTROL_CHARACTERS[character];
    if (text === undefined) illegalArgument(`${character} is not a control character.`);
    if (absorb) this.insertString(where, text, true);
    else this.type(where.span.end, text);
  }

  insertContent(where: Place, content: unknown, absorb: boolean): void {
    if (!(content instanceof UnoObject && "$insert" in content))
      illegalArgument("The argument must be a text content.");
    if (!("document" in content) || content.document !== this.document)
      illegalArgument("The content was created by another document.");
    (content as Insertable).$insert(where, absorb);
  }

  /** Leaves the place behind what was inserted, and gives the span of that. */
  insertDocument(where: Place, source: DocumentModel): Span {
    const start = new Mark(where.span.start, "before");
    const end = insertDocument(requireText(source), this.model, where.span);
    where.select(spanBetween(end));
    this.edited();
    return spanBetween(start.position, end);
  }

  edited(): void {
    this.model.endStep();
  }
}

function pieceOf(paragraph: Paragraph, { start, end }: Span): Piece {
  const from = paragraph === start.paragraph ? start.offset : 0;
  return { paragraph, from, to: paragraph === end.paragraph ? end.offset : Infinity };
}
