/** A sheet's `DrawPage`, and the document's `DrawPages`. */
import { IndexAccess, requireInstance, type UnoDescription } from "../../../uno/kit.ts";
import { DrawPageObject } from "../../drawing/api/draw-page.ts";
import { listObjects, type ShapeObject } from "../../drawing/api/shape.ts";
import type { SpreadsheetDocument } from "../api/document.ts";
import { nextSheetName, removeSheet } from "../editing/sheets.ts";
import type { Sheet } from "../model/sheet.ts";
import { drawPageOf, shapesOn } from "./page.ts";

class SheetDrawPage extends DrawPageObject<SpreadsheetDocument> {
  static override readonly uno: UnoDescription = {
    implementation: "ScPageObj",
    services: ["sheet.SpreadsheetDrawPage"],
  };

  get sheet(): Sheet {
    return this.list.owner as Sheet;
  }

  /** The group is tied to the page. */
  override group(collection: Parameters<DrawPageObject["group"]>[0]): ShapeObject {
    shapesOn(this.sheet);
    const whole = super.group(collection);
    for (const member of whole.shape.members!.shapes) member.anchor = undefined;
    return whole;
  }

  override ungroup(given: Parameters<DrawPageObject["ungroup"]>[0]): void {
    shapesOn(this.sheet);
    super.ungroup(given);
  }
}

export function drawPageObject(document: SpreadsheetDocument, sheet: Sheet): DrawPageObject {
  const list = drawPageOf(sheet);
  return (listObjects.get(list) as SheetDrawPage | undefined) ?? new SheetDrawPage(document, list);
}

/** A page is added and removed with its sheet. */
export class SheetDrawPages extends IndexAccess {
  static override readonly uno: UnoDescription = {
    implementation: "ScDrawPagesObj",
    services: ["drawing.DrawPages"],
  };
  private readonly document: SpreadsheetDocument;

  constructor(document: SpreadsheetDocument) {
    super();
    this.document = document;
  }

  override getElementType(): string {
    return "drawing.XDrawPage";
  }

  getCount(): number {
    return this.document.model.sheets.length;
  }

  protected elementAt(index: number): DrawPageObject {
    return drawPageObject(this.document, this.document.model.sheets[index]!);
  }

  insertNewByIndex(index: number): DrawPageObject {
    const { model } = this.document;
    const sheet = model.insertSheet(nextSheetName(model), index);
    model.changed();
    return drawPageObject(this.document, sheet);
  }

  remove(page: unknown): void {
    removeSheet(requireInstance(page, SheetDrawPage, "a sheet's draw page").sheet);
  }
}
