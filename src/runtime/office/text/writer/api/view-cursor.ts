import { notBuilt, type UnoDescription } from "../../../../uno/kit.ts";
import { TextCursor } from "../../api/cursor.ts";
import { placeOf } from "../../api/text.ts";
import type { TextBody } from "../../model/body.ts";
import type { Position, Span } from "../../model/mark.ts";
import { endOf, startOf } from "../../model/navigation.ts";
import { Paragraph } from "../../model/paragraph.ts";
import { cellOf, type Direction, enterBody, flowFrom } from "../model/flow.ts";
import { endOfLine, startOfLine, stepInFlow } from "../model/moves.ts";
import { type Page, pageOf, paginate } from "../model/pages.ts";
import type { TableCell } from "../model/table.ts";
import type { WriterContext } from "./context.ts";
import { cellAbove, cellBelow } from "./table-cursor.ts";
import { textDescription } from "./text-properties.ts";

/** In the line above or below: in a table, that of the same column. */
function neighbourLine(at: Position, direction: Direction): Position | undefined {
  const edge = direction === "next" ? endOfLine(at) : startOfLine(at);
  const target = stepInFlow(edge, direction);
  const cell = cellOf(at.paragraph.body);
  if (!cell || (target && cellOf(target.paragraph.body) === cell)) return target;
  const other = direction === "next" ? cellBelow(cell) : cellAbove(cell);
  const paragraph = other ? enterBody(other.body, direction) : flowFrom(cell.row.table, direction);
  return direction === "next" ? paragraph?.start : paragraph?.end;
}

function startOfPage({ first }: Page): Position {
  return (first instanceof Paragraph ? first : enterBody(first.bodies()[0]!, "next")).start;
}

/** The visible cursor. It goes wherever there is text, but selects only within one text. */
export class ViewCursor extends TextCursor {
  static override readonly uno: UnoDescription = {
    ...textDescription("SwXTextViewCursor", ["text.TextViewCursor"]),
    interfaces: [
      "text.XTextViewCursor",
      "text.XPageCursor",
      "view.XViewCursor",
      "view.XLineCursor",
      "view.XScreenCursor",
    ],
    without: ["text.XWordCursor", "text.XSentenceCursor", "text.XParagraphCursor"],
  };
  declare readonly context: WriterContext;
  /** Called after each move. */
  moved: (() => void) | undefined;
  private isShown = true;

  override moveTo(target: Position | undefined, expand: boolean): boolean {
    const hasMoved = super.moveTo(target, expand);
    this.moved?.();
    return hasMoved;
  }

  override select(span: Span): void {
    super.select(span);
    this.moved?.();
  }

  protected override neighbour(position: Position, direction: 1 | -1): Position | undefined {
    return stepInFlow(position, direction > 0 ? "next" : "previous");
  }

  /** The corners of what it selects, where its ends lie in two cells of a table. */
  get cells(): [TableCell, TableCell] | undefined {
    const [fixed, moving] = [this.origin, this.position].map(({ paragraph }) => cellOf(paragraph.body));
    return fixed && moving && fixed !== moving && fixed.row.table === moving.row.table ? [fixed, moving] : undefined;
  }

  /** From the edge of a cell it goes to that of the table.  */
  private gotoEdge(direction: Direction, expand: boolean): void {
    const { paragraph, offset } = this.position;
    const edgeOf = (body: TextBody): Position => (direction === "next" ? endOf(body) : enterBody(body, "next").start);
    const [own, cell] = [edgeOf(paragraph.body), cellOf(paragraph.body)];
    const isInside = own.paragraph !== paragraph || own.offset !== offset;
    const corner = cell?.row.table.cells().at(direction === "next" ? -1 : 0);
    if (expand && !cell) return direction === "next" ? super.gotoEnd(true) : super.gotoStart(true);
    if (isInside && !this.cells) this.moveTo(own, expand);
    else if (corner && (expand || corner !== cell)) this.moveTo(edgeOf(corner.body), expand);
    else this.moveTo(edgeOf(this.context.model.body), false);
  }

  override gotoStart(expand: boolean): void {
    this.gotoEdge("previous", expand);
  }

  override gotoEnd(expand: boolean): void {
    this.gotoEdge("next", expand);
  }

  override gotoRange(range: unknown, expand: boolean): void {
    const { span } = placeOf(range);
    if (!expand) this.select(span);
    else if (cellOf(span.end.paragraph.body) && span.end.paragraph.body !== this.origin.paragraph.body)
      this.moveTo(span.end, true);
    else super.gotoRange(range, true);
  }

  private goLines(count: number, direction: Direction, expand: boolean): boolean {
    const column = this.position.offset - startOfLine(this.position).offset;
    for (; count > 0; count--) {
      const target = neighbourLine(this.position, direction);
      if (!target) return this.moveTo(undefined, expand);
      const offset = Math.min(startOfLine(target).offset + column, endOfLine(target).offset);
      this.moveTo({ paragraph: target.paragraph, offset }, expand);
    }
    return true;
  }

  goDown(count: number, expand: boolean): boolean {
    return this.goLines(count, "next", expand);
  }

  goUp(count: number, expand: boolean): boolean {
    return this.goLines(count, "previous", expand);
  }

  isAtStartOfLine(): boolean {
    return startOfLine(this.position).offset === this.position.offset;
  }

  isAtEndOfLine(): boolean {
    return endOfLine(this.position).offset === this.position.offset;
  }

  gotoStartOfLine(expand: boolean): void {
    this.moveTo(startOfLine(this.position), expand);
  }

  gotoEndOfLine(expand: boolean): void {
    this.moveTo(endOfLine(this.position), expand);
  }

  private get pages(): readonly Page[] {
    return this.context.model.derived(paginate).pages;
  }

  getPage(): number {
    return pageOf(this.context.model, this.position.paragraph).index;
  }

  jumpToPage(index: number): boolean {
    return this.jumpTo(index > 0 ? this.pages.find((page) => page.index >= index) : undefined);
  }

  private jumpTo(page: Page | undefined): boolean {
    return this.moveTo(page && startOfPage(page), false);
  }

  private pageBeside(step: 1 | -1): Page | undefined {
    return this.pages[this.pages.indexOf(pageOf(this.context.model, this.position.paragraph)) + step];
  }

  jumpToFirstPage(): boolean {
    return this.jumpToPage(1);
  }

  jumpToLastPage(): boolean {
    return this.jumpTo(this.pages.at(-1));
  }

  jumpToNextPage(): boolean {
    return this.jumpTo(this.pageBeside(1));
  }

  jumpToPreviousPage(): boolean {
    return this.jumpTo(this.pageBeside(-1));
  }

  jumpToStartOfPage(): boolean {
    return this.jumpToPage(this.getPage());
  }

  jumpToEndOfPage(): boolean {
    const next = this.pageBeside(1);
    const { body } = this.context.model;
    return this.moveTo(next ? (stepInFlow(startOfPage(next), "previous") ?? startOf(body)) : endOf(body), false);
  }

  /** With no screen to measure by, a screenful is a page. */
  screenDown(): boolean {
    return this.jumpToNextPage() || this.jumpToEndOfPage();
  }

  screenUp(): boolean {
    return this.jumpToPreviousPage() || this.jumpToStartOfPage();
  }

  isVisible(): boolean {
    return this.isShown;
  }

  setVisible(isShown: boolean): void {
    this.isShown = isShown;
  }

  getPosition(): never {
    return notBuilt("The position of the view cursor on the page", "There is no page layout.");
  }
}
