/** The comments on cells. */
import { currentHost } from "../../../host/current.ts";
import { serialFromJavaScript } from "../../../locale/calendar.ts";
import { IndexAccess, type UnoDescription, UnoObject, type UnoValue } from "../../../uno/kit.ts";
import { shapeObject } from "../../drawing/api/shape-classes.ts";
import { FULL_DATE_KEY } from "../../number-formats/built-in.ts";
import { bodyFromString, DrawnContext, stringOfBody, type TextSource, withText } from "../../text/shared.ts";
import { sheetHost } from "../drawing/host.ts";
import { noteShape } from "../drawing/note.ts";
import { isLocked } from "../editing/clip.ts";
import { editCells } from "../editing/recording.ts";
import { cellRectangle, isSameRectangle } from "../model/geometry.ts";
import type { Annotation, Sheet, SheetArea } from "../model/sheet.ts";
import { type CellAddress, cellAt, positionOf } from "./addresses.ts";
import type { Cell } from "./cell.ts";
import type { SpreadsheetDocument } from "./document.ts";

export function setAnnotation(cell: SheetArea, annotation: Annotation | undefined): void {
  if (!isLocked(cell))
    editCells("Edit Comment", [cell], () => cell.sheet.annotations.set(cell.left, cell.top, annotation));
}

/** An empty text removes the comment. */
export function annotate(cell: SheetArea, text: string): void {
  const now = new Date(currentHost().now());
  const date = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 19);
  setAnnotation(cell, text === "" ? undefined : { text, author: "", date, isVisible: false });
}

/** Every cell has one, which is empty and stays so until `insertNew` makes the comment. */
export class AnnotationObject extends /* @__PURE__ */ withText(UnoObject) {
  static override readonly uno: UnoDescription = {
    implementation: "ScAnnotationObj",
    services: ["sheet.CellAnnotation"],
    interfaces: ["sheet.XSheetAnnotationShapeSupplier"],
  };
  private readonly cell: Cell;
  private source: TextSource | undefined;

  constructor(cell: Cell) {
    super();
    this.cell = cell;
  }

  get annotation(): Annotation | undefined {
    const { sheet, left, top } = this.cell.area;
    return sheet.annotations.get(left, top);
  }

  change(values: Partial<Annotation>): void {
    const { annotation } = this;
    if (annotation) setAnnotation(this.cell.area, { ...annotation, ...values });
  }

  /** A cursor serves all the objects for its comment, so the latest text is kept with the document. */
  $text(): TextSource {
    const latest = this.cell.document.part(AnnotationObject, (): { cell?: Cell; source?: TextSource } => ({}));
    const { area } = this.cell;
    const isOwn = latest.cell?.area.sheet === area.sheet && isSameRectangle(latest.cell.area, area);
    const known = this.source ?? (isOwn ? latest.source : undefined);
    const body = known && stringOfBody(known.body) === this.getString() ? known.body : bodyFromString(this.getString());
    const source =
      body === known?.body
        ? known
        : { body, context: new DrawnContext({ text: () => this, edited: () => this.setString(stringOfBody(body)) }) };
    Object.assign(latest, { cell: this.cell, source });
    return (this.source = source);
  }

  override getString(): string {
    return this.annotation?.text ?? "";
  }

  override setString(text: string): void {
    const foreign = this.annotation?.foreign;
    this.change({ text, foreign: foreign && { ...foreign, elements: undefined } });
  }

  getParent(): Cell {
    return this.cell;
  }

  getPosition(): CellAddress {
    return this.cell.getCellAddress();
  }

  getAuthor(): string {
    return this.annotation?.author ?? "";
  }

  getDate(): string {
    const date = new Date(this.annotation?.date ?? "");
    if (Number.isNaN(date.getTime())) return "";
    const { numberFormats } = this.cell.workbook;
    return numberFormats.format(FULL_DATE_KEY, serialFromJavaScript(date) - numberFormats.nullDate).text;
  }

  getIsVisible(): boolean {
    return this.annotation?.isVisible ?? false;
  }

  setIsVisible(isVisible: boolean): void {
    this.change({ isVisible });
  }

  getAnnotationShape(): UnoObject | null {
    const { annotation, cell } = this;
    return annotation ? shapeObject(cell.document, noteShape(cell, annotation, sheetHost())) : null;
  }
}

/** By column, and then by row. */
export class Annotations extends IndexAccess {
  static override readonly uno: UnoDescription = {
    implementation: "ScAnnotationsObj",
    services: ["sheet.CellAnnotations"],
  };
  private readonly document: SpreadsheetDocument;
  private readonly sheet: Sheet;

  constructor(document: SpreadsheetDocument, sheet: Sheet) {
    super();
    this.document = document;
    this.sheet = sheet;
  }

  private cellWith(index: number): SheetArea | undefined {
    const found = this.sheet.annotations.places[index];
    return found && this.sheet.area(cellRectangle(found.column, found.row));
  }

  getCount(): number {
    return this.sheet.annotations.places.length;
  }

  protected elementAt(index: number): UnoValue {
    return new AnnotationObject(this.document.cell(this.cellWith(index)!));
  }

  insertNew(address: CellAddress, text: string): void {
    const position = positionOf(this.sheet.workbook, { ...address, Sheet: this.sheet.index });
    annotate(cellAt(position), text);
  }

  removeByIndex(index: number): void {
    const cell = this.cellWith(index);
    if (cell) setAnnotation(cell, undefined);
  }
}
