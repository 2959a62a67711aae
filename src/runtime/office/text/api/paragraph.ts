import { Enumeration, runtimeException, type UnoDescription, type UnoObject } from "../../../uno/kit.ts";
import type { TextContent } from "../model/content.ts";
import { NO_FORMAT } from "../model/format.ts";
import { Mark, type Span, spanBetween } from "../model/mark.ts";
import { type Piece, stringOfRuns } from "../model/navigation.ts";
import type { Paragraph } from "../model/paragraph.ts";
import { type Portion, type PortionRole, portionsOf } from "../model/portions.ts";
import type { TextContext } from "./context.ts";
import { TextSelection } from "./selection.ts";

function portionTypeOf({ content, role }: Portion): string | undefined {
  return content ? content.portionType(role) : "Text";
}

export class TextParagraph extends TextSelection {
  static override readonly uno: UnoDescription = { interfaces: ["text.XTextContent", "container.XEnumerationAccess"] };
  readonly paragraph: Paragraph;
  /** A selection's first and last paragraph list only the portions inside it. */
  private readonly cut: Piece | undefined;

  constructor(context: TextContext, paragraph: Paragraph, cut?: Piece) {
    super(context);
    this.paragraph = paragraph;
    this.cut = cut;
  }

  get span(): Span {
    if (this.paragraph.isRemoved) runtimeException("The paragraph has been removed.");
    return this.paragraph.span;
  }

  select(): void {
    // It stays the whole paragraph.
  }

  override $identity(): object {
    return this.paragraph;
  }

  override getString(): string {
    return this.paragraph.isRemoved ? "" : stringOfRuns(this.paragraph.runs);
  }

  getAnchor(): UnoObject {
    return this.context.range(this.span);
  }

  createEnumeration(): Enumeration {
    const { paragraph, cut, context } = this;
    const [from, to] = [cut?.from ?? 0, cut?.to ?? Infinity].map((offset) => Math.min(offset, paragraph.length));
    const portions = portionsOf(paragraph, from, to).filter(portionTypeOf);
    if (from === to && portions.length === 0) {
      portions.push({ paragraph, from: from!, to: from!, role: "text", text: "", format: NO_FORMAT });
    }
    return new Enumeration(portions.map((portion) => context.portion(portion)));
  }
}

export class TextPortion extends TextSelection {
  readonly type: string;
  readonly role: PortionRole;
  readonly content: TextContent | undefined;
  private readonly start: Mark;
  private readonly end: Mark;

  constructor(context: TextContext, portion: Portion) {
    super(context);
    const { paragraph, from, to } = portion;
    this.type = portionTypeOf(portion)!;
    this.role = portion.role;
    this.content = portion.content;
    this.start = new Mark({ paragraph, offset: from });
    this.end = new Mark({ paragraph, offset: to });
  }

  get span(): Span {
    return spanBetween(this.start.position, this.end.position);
  }

  select({ start, end }: Span): void {
    this.start.moveTo(start);
    this.end.moveTo(end);
  }

  /** Its field, note or bookmark, if it is of one of these types. */
  contentIf(...types: string[]): UnoObject | undefined {
    return this.content && types.includes(this.type) ? this.context.contentObject(this.content) : undefined;
  }
}
