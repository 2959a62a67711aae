/** `XText`, for any object that has a text. */
import { Enumeration, illegalArgument, runtimeException, type UnoDescription, UnoObject } from "../../../uno/kit.ts";
import type { TextBody } from "../model/body.ts";
import { comparePlaces, type Position, type Span, spanBetween } from "../model/mark.ts";
import { endOf, startOf, stringOfSpan, wholeOf } from "../model/navigation.ts";
import type { Place, TextContext } from "./context.ts";
import { replaceSpan, TextSelection } from "./selection.ts";

export interface TextSource {
  readonly body: TextBody;
  readonly context: TextContext;
}

/** A text's `getText` may be a wrapper, but each has this. */
interface HasText {
  $text(): TextSource;
}

export function hasText(value: unknown): value is UnoObject & HasText {
  return value instanceof UnoObject && "$text" in value;
}

/** For an `XTextRange` argument, which may be a whole text. */
export function placeOf(range: unknown): Place {
  if (range instanceof TextSelection) return range;
  if (!hasText(range)) illegalArgument("The argument must be a text range.");
  return { span: wholeOf(range.$text().body), select: () => undefined };
}

function placeIn({ body }: TextSource, range: unknown): Place {
  const place = placeOf(range);
  return place.span.start.paragraph.body === body ? place : runtimeException("The range lies in another text.");
}

function placeWithin({ body, context }: TextSource, position: Position): number[] | undefined {
  if (context.placeWithin) return context.placeWithin(body, position);
  return position.paragraph.body === body ? [position.paragraph.order, position.offset] : undefined;
}

function compare(source: TextSource, ranges: unknown[], side: keyof Span): number {
  const [first, second] = ranges.map(
    (range) => placeWithin(source, placeOf(range).span[side]) ?? illegalArgument("The range lies in another text."),
  );
  return Math.sign(comparePlaces(second!, first!));
}

// TypeScript requires `any[]` of a mixin's base.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type UnoBase = (abstract new (...args: any[]) => UnoObject) & { readonly uno: UnoDescription };

/** `class Cell extends withText(CellRange)` has all of `XText` once it supplies `$text`. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type
export function withText<Base extends UnoBase>(base: Base) {
  abstract class WithText extends base {
    static override readonly uno: UnoDescription = {
      interfaces: ["text.XText", "text.XTextRangeCompare", "container.XEnumerationAccess"],
    };

    abstract $text(): TextSource;

    getText(): UnoObject {
      return this;
    }

    getStart(): UnoObject {
      const { body, context } = this.$text();
      return context.cursor(spanBetween(startOf(body)));
    }

    getEnd(): UnoObject {
      const { body, context } = this.$text();
      return context.cursor(spanBetween(endOf(body)));
    }

    getString(): string {
      return stringOfSpan(wholeOf(this.$text().body));
    }

    setString(text: string): void {
      const { body, context } = this.$text();
      replaceSpan(context, wholeOf(body), text);
      context.edited();
    }

    createTextCursor(): UnoObject {
      const { body, context } = this.$text();
      return context.firstCursor(body);
    }

    createTextCursorByRange(range: unknown): UnoObject {
      const source = this.$text();
      return source.context.cursor(placeIn(source, range).span);
    }

    insertString(range: unknown, text: string, absorb: boolean): void {
      const source = this.$text();
      source.context.insertString(placeIn(source, range), text, absorb);
      source.context.edited();
    }

    insertControlCharacter(range: unknown, character: number, absorb: boolean): void {
      const source = this.$text();
      source.context.insertControlCharacter(placeIn(source, range), character, absorb);
      source.context.edited();
    }

    insertTextContent(range: unknown, content: unknown, absorb: boolean): void {
      const source = this.$text();
      source.context.insertContent(placeIn(source, range), content, absorb);
      source.context.edited();
    }

    removeTextContent(content: unknown): void {
      if (!(content instanceof UnoObject)) illegalArgument("The argument must be a text content.");
      content.dispose();
      this.$text().context.edited();
    }

    /** 1 if the first range comes first. */
    compareRegionStarts(first: unknown, second: unknown): number {
      return compare(this.$text(), [first, second], "start");
    }

    compareRegionEnds(first: unknown, second: unknown): number {
      return compare(this.$text(), [first, second], "end");
    }

    createEnumeration(): Enumeration {
      const { body, context } = this.$text();
      return new Enumeration(context.blocks(body));
    }

    getElementType(): string {
      return "text.XTextRange";
    }

    hasElements(): boolean {
      return true;
    }
  }
  return WithText;
}

/** A text that is nothing else: a document's body, a header. */
export class Text extends /* @__PURE__ */ withText(UnoObject) {
  static override readonly uno: UnoDescription = { services: ["text.Text"] };
  private readonly source: () => TextSource;

  constructor(source: () => TextSource) {
    super();
    this.source = source;
  }

  $text(): TextSource {
    return this.source();
  }

  override $identity(): object {
    return this.source().body;
  }
}
