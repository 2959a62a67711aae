import { Enumeration, type UnoDescription } from "../../../uno/kit.ts";
import { isEmptySpan, Mark, type Span, spanBetween } from "../model/mark.ts";
import type { TextContext } from "./context.ts";
import { TextSelection } from "./selection.ts";

/** Like a bookmark, it does not take in what is inserted at its ends. */
export class TextRange extends TextSelection {
  static override readonly uno: UnoDescription = { interfaces: ["container.XEnumerationAccess"] };
  private start!: Mark;
  private end: Mark | undefined;

  constructor(context: TextContext, span: Span) {
    super(context);
    this.select(span);
  }

  get span(): Span {
    return spanBetween(this.start.position, this.end?.position);
  }

  select(span: Span): void {
    this.end = isEmptySpan(span) ? undefined : new Mark(span.end, "before");
    this.start = new Mark(span.start, this.end ? "after" : "point");
  }

  createEnumeration(): Enumeration {
    const { span } = this;
    return new Enumeration(this.context.blocks(span.start.paragraph.body, span));
  }
}
