import {
  illegalArgument,
  type PropertyTable,
  requireInstance,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../../../uno/kit.ts";
import { Controller } from "../../../document/api/controller.ts";
import { ShapeTransferable } from "../../../drawing/api/clipboard.ts";
import { copyShapes } from "../../../drawing/model/editing.ts";
import type { Shape } from "../../../drawing/model/shape.ts";
import { ShapeCollection, ShapeObject } from "../../../drawing/shapes.ts";
import { TextSelection } from "../../api/selection.ts";
import { hasText, placeOf } from "../../api/text.ts";
import { type Span, spanBetween } from "../../model/mark.ts";
import { endOf, paragraphsOf, stringOfRuns, stringOfSpan, wholeOf } from "../../model/navigation.ts";
import type { Paragraph } from "../../model/paragraph.ts";
import { AnchorType } from "../model/contents.ts";
import type { TextModel } from "../model/document.ts";
import { pasteCells } from "../model/excerpt.ts";
import { cellOf, enterBody, outermostBody } from "../model/flow.ts";
import { headingTargets } from "../model/lists.ts";
import { pageCount } from "../model/pages.ts";
import { placeFrame, spanOfSection } from "../model/placing.ts";
import { frameOf } from "../model/shapes.ts";
import { Table } from "../model/table.ts";
import { plainTextOf, TextTransferable } from "./clipboard.ts";
import { TextRanges } from "./collections.ts";
import { ContentObject } from "./content.ts";
import type { TextDocument } from "./document.ts";
import { FrameObject } from "./frames.ts";
import { textShapeHost } from "./shapes.ts";
import { CellRange } from "./table-area.ts";
import { CellObject } from "./table-cell.ts";
import { TableCursor } from "./table-cursor.ts";
import { TableObject } from "./table.ts";
import { ViewCursor } from "./view-cursor.ts";
import { ViewSettings } from "./view-settings.ts";

export class TextView extends Controller<TextDocument> {
  static override readonly uno: UnoDescription = {
    implementation: "SwXTextView",
    services: ["text.TextDocumentView", "view.OfficeDocumentView"],
    interfaces: ["text.XTextViewCursorSupplier", "view.XViewSettingsSupplier", "datatransfer.XTransferableSupplier"],
    properties: {
      IsConstantSpellcheck: { type: "boolean", default: true },
      IsHideSpellMarks: { type: "boolean" },
      PageCount: { type: "long", get: ({ document }) => pageCount(document.model) },
      LineCount: {
        type: "long",
        get: ({ document }) =>
          [...paragraphsOf(document.model.body)].reduce(
            (sum, { text }) => sum + (text === "" ? 0 : text.split("\n").length),
            0,
          ),
      },
    } satisfies PropertyTable<TextView>,
  };
  readonly cursor: ViewCursor;
  /** What is selected in place of the cursor's text: several ranges, cells, a frame or a shape. */
  private selected: UnoObject | undefined;
  /** Set by `selectAll`, for the tables at the start of the text, which no span can hold. */
  private selectsAll = false;

  constructor(document: TextDocument) {
    super(document);
    this.cursor = new ViewCursor(document.context, spanBetween(enterBody(document.model.body, "next").start));
    this.cursor.moved = () => {
      this.selected = undefined;
      this.selectsAll = false;
      if (this.cursor.cells) this.selected = new TableCursor(document.context, ...this.cursor.cells);
      this.selectionChanged();
    };
  }

  getViewCursor(): ViewCursor {
    return this.cursor;
  }

  getViewSettings(): UnoObject {
    return this.document.part(ViewSettings, () => new ViewSettings());
  }

  getSelection(): UnoObject {
    if (this.selected instanceof ShapeObject) return new ShapeCollection([this.selected]);
    return this.selected ?? new TextRanges([this.document.context.range(this.cursor.span)]);
  }

  /** In a table it takes the cell's text first, then the table, and then the document. */
  selectAll(): void {
    const { cursor, document } = this;
    const { body } = cursor.position.paragraph;
    const [cell, whole] = [cellOf(body), wholeOf(body)];
    const cells = cell?.row.table.cells() ?? [];
    const hasCell = this.selected instanceof TableCursor || stringOfSpan(whole) === cursor.getString();
    if (cell && !hasCell) return cursor.select(whole);
    if (cell && this.spans().length < cells.length)
      return void this.select(new TableCursor(document.context, cells[0]!, cells.at(-1)));
    cursor.select(wholeOf(outermostBody(body)));
    this.selectsAll = true;
  }

  /** The frame, picture or shape that is selected. */
  get selectedFrame(): UnoObject | undefined {
    return this.selected && isOnDrawPage(this.selected) ? this.selected : undefined;
  }

  /** The place of the cursor, as a paragraph's number and an offset. */
  getViewData(): string {
    const { paragraph, offset } = this.cursor.position;
    return `${[...paragraphsOf(this.document.model.body)].indexOf(paragraph)};${offset};`;
  }

  restoreViewData(data: UnoValue): void {
    const [index = -1, offset = 0] = typeof data === "string" ? data.split(";").map(Number) : [];
    const paragraph = [...paragraphsOf(this.document.model.body)][index];
    if (paragraph && offset >= 0) this.cursor.moveTo({ paragraph, offset: Math.min(offset, paragraph.length) }, false);
  }

  /** All the text that is selected. */
  spans(): Span[] {
    const { selected } = this;
    if (selected instanceof TableCursor)
      return selected
        .area()
        .flat()
        .map(({ body }) => wholeOf(body));
    return selected instanceof TextRanges ? selected.ranges.map((range) => placeOf(range).span) : [this.cursor.span];
  }

  select(selection: UnoValue): boolean {
    const given =
      selection instanceof ShapeCollection && selection.getCount() === 1 ? selection.getByIndex(0) : selection;
    const object = requireInstance(given, UnoObject, "something in the document");
    const chosen = object instanceof CellRange ? new TableCursor(object.context, ...object.corners) : object;
    const span = spanToSelect(chosen);
    if (span && span.start.paragraph.body.scope !== this.document.model) illegalArgument("It is in another document.");
    if (span) this.cursor.select(span);
    const isSeveral = chosen instanceof TextRanges && chosen.ranges.length > 1;
    if (isSeveral || chosen instanceof TableCursor || isOnDrawPage(chosen)) this.selected = chosen;
    return span !== undefined || isOnDrawPage(chosen);
  }

  override jumpTo(mark: string): void {
    const { model } = this.document;
    const [name = "", kind] = mark.split("|");
    const table = kind === "table" ? model.tables.named(name) : undefined;
    const section = kind === "region" ? model.sections().find((other) => other.name === name) : undefined;
    const inTable = table && enterBody(table.bodies()[0]!, "next").span;
    const heading = kind === "outline" ? headingNamed(model, name) : undefined;
    const span = heading?.span ?? inTable ?? (section && spanOfSection(section)) ?? model.bookmarks.named(mark)?.span;
    if (span) this.cursor.moveTo(span.start, false);
  }

  getTransferable(): TextTransferable {
    const { selected, selectsAll, cursor, document } = this;
    const frame =
      selected instanceof ShapeObject
        ? frameOf(selected.shape)
        : selected instanceof FrameObject && (selected as FrameObject).frame;
    if (selected instanceof TextRanges) return new TextTransferable(document.model, { spans: this.spans() });
    const whole = selectsAll && cursor.position.paragraph.body;
    return new TextTransferable(
      document.model,
      selected instanceof TableCursor ? selected.area() : frame || whole || cursor.span,
    );
  }

  insertPlainText(transferable: object): void {
    const text = plainTextOf(transferable);
    if (text === undefined) return;
    this.cursor.setString(text.replace(/\r?\n$/, "").replace(/\r?\n/g, "\r"));
    this.cursor.collapseToEnd();
  }

  private insertShapes(shapes: readonly Shape[]): void {
    const { model } = this.document;
    for (const shape of copyShapes(shapes, model, textShapeHost())) {
      const frame = Object.assign(frameOf(shape), { format: new Map([["AnchorType", AnchorType.AtParagraph]]) });
      shape.values.set("Opaque", true);
      placeFrame(model, frame, this.cursor.position);
    }
  }

  /** Text that comes from another kind of document arrives plain. */
  insertTransferable(transferable: object | null): void {
    if (transferable instanceof ShapeTransferable) return this.insertShapes(transferable.shapes);
    if (!(transferable instanceof TextTransferable))
      return this.insertPlainText(transferable ?? illegalArgument("There is nothing to insert."));
    const { excerpt } = transferable;
    const cell = cellOf(this.cursor.position.paragraph.body);
    const { first, last } = excerpt.body;
    const isOnlyTable = first instanceof Table && first.next === last && endOf(excerpt.body).offset === 0;
    if (cell && isOnlyTable) pasteCells(first, cell);
    else this.document.context.insertDocument(this.cursor, excerpt);
  }
}

/** With its numbers, or without. */
function headingNamed(model: TextModel, name: string): Paragraph | undefined {
  const targets = headingTargets(model);
  return targets.get(name) ?? [...targets.values()].find(({ runs }) => stringOfRuns(runs) === name);
}

function isOnDrawPage(object: UnoObject): boolean {
  return "getShapeType" in object;
}

function spanToSelect(object: UnoObject): Span | undefined {
  if (object instanceof TextSelection) return object.span;
  if (object instanceof TextRanges) return object.ranges[0] && placeOf(object.ranges[0]).span;
  if (object instanceof ContentObject) return (object as ContentObject).content.span;
  if (object instanceof TableCursor) return wholeOf(object.area()[0]![0]!.body);
  if (object instanceof CellObject) return spanBetween(wholeOf(object.cell.body).start);
  if (object instanceof TableObject) return spanBetween(enterBody(object.inserted().bodies()[0]!, "next").start);
  return hasText(object) && !isOnDrawPage(object) ? placeOf(object).span : undefined;
}
