import { Enumeration, runtimeException, type UnoDescription } from "../../../uno/kit.ts";
import { comparePositions, isEmptySpan, Mark, type Position, type Span, spanBetween } from "../model/mark.ts";
import { endOf, startOf, stepFrom } from "../model/navigation.ts";
import type { TextContext } from "./context.ts";
import { TextSelection } from "./selection.ts";
import { placeOf } from "./text.ts";

/** Has a moving end, and while it selects something a fixed one. Both go behind what is inserted at them. */
export class TextCursor extends TextSelection {
  static override readonly uno: UnoDescription = { interfaces: ["text.XTextCursor", "container.XEnumerationAccess"] };
  private readonly moving: Mark;
  private fixed: Mark | undefined;

  constructor(context: TextContext, span: Span) {
    super(context);
    this.moving = new Mark(span.end);
    this.fixed = isEmptySpan(span) ? undefined : new Mark(span.start);
  }

  get position(): Position {
    return this.moving.position;
  }

  /** The end that stays while the selection grows. */
  get origin(): Position {
    return (this.fixed ?? this.moving).position;
  }

  get span(): Span {
    const { position } = this.moving;
    const other = this.fixed?.position;
    // The ends can only part when the cell or frame that held them is taken apart.
    return other?.paragraph.body === position.paragraph.body ? spanBetween(other, position) : spanBetween(position);
  }

  select(span: Span): void {
    this.moving.moveTo(span.end);
    this.fixed = isEmptySpan(span) ? undefined : new Mark(span.start);
  }

  /** With no target it stays, but still drops its selection unless it expands. */
  moveTo(target: Position | undefined, expand: boolean): boolean {
    this.fixed = expand ? (this.fixed ?? new Mark(this.position)) : undefined;
    if (target) this.moving.moveTo(target);
    return target !== undefined;
  }

  /** Goes as far as it can. */
  protected step(count: number, direction: 1 | -1, expand: boolean): boolean {
    let { position } = this;
    for (; count > 0; count--) {
      const next = this.neighbour(position, direction);
      if (!next) break;
      position = next;
    }
    this.moveTo(position, expand);
    return count <= 0;
  }

  protected neighbour(position: Position, direction: 1 | -1): Position | undefined {
    return stepFrom(position, direction);
  }

  goLeft(count: number, expand: boolean): boolean {
    return this.step(count, -1, expand);
  }

  goRight(count: number, expand: boolean): boolean {
    return this.step(count, 1, expand);
  }

  gotoStart(expand: boolean): void {
    this.moveTo(startOf(this.position.paragraph.body), expand);
  }

  gotoEnd(expand: boolean): void {
    this.moveTo(endOf(this.position.paragraph.body), expand);
  }

  gotoRange(range: unknown, expand: boolean): void {
    const target = placeOf(range).span;
    const { start, end } = this.span;
    if (target.start.paragraph.body !== start.paragraph.body) runtimeException("The range lies in another text.");
    if (!expand) return this.select(target);
    this.select({
      start: comparePositions(start, target.start) < 0 ? start : target.start,
      end: comparePositions(end, target.end) > 0 ? end : target.end,
    });
  }

  collapseToStart(): void {
    this.moveTo(this.span.start, false);
  }

  collapseToEnd(): void {
    this.moveTo(this.span.end, false);
  }

  isCollapsed(): boolean {
    return isEmptySpan(this.span);
  }

  createEnumeration(): Enumeration {
    const { span } = this;
    return new Enumeration(this.context.blocks(span.start.paragraph.body, span));
  }
}
