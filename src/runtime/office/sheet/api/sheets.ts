import {
  illegalArgument,
  NamedCollection,
  noSuchElement,
  requireInstance,
  runtimeException,
} from "../../../uno/kit.ts";
import { checkIndex, elementExists, type UnoDescription, type UnoObject, type UnoValue } from "../../../uno/kit.ts";
import { copySheet } from "../editing/copy-sheet.ts";
import { isFreeSheetName, moveSheet, removeSheet } from "../editing/sheets.ts";
import { areaNamed } from "../model/addresses.ts";
import type { Sheet } from "../model/sheet.ts";
import { Workbook } from "../model/workbook.ts";
import type { SpreadsheetDocument } from "./document.ts";
import { SheetObject } from "./sheet.ts";

export class Sheets extends NamedCollection {
  static override readonly uno: UnoDescription = {
    implementation: "ScTableSheetsObj",
    services: ["sheet.Spreadsheets"],
    interfaces: ["sheet.XSpreadsheets2", "sheet.XCellRangesAccess"],
  };
  private readonly document: SpreadsheetDocument;
  private readonly workbook: Workbook;

  constructor(document: SpreadsheetDocument) {
    super();
    this.document = document;
    this.workbook = document.model;
  }

  override getElementType(): string {
    return "sheet.XSpreadsheet";
  }

  getElementNames(): string[] {
    return this.workbook.sheets.map(({ name }) => name);
  }

  protected elementNamed(name: string): UnoValue {
    const sheet = this.workbook.sheetNamed(name);
    return sheet && this.document.sheetObject(sheet);
  }

  override getByIndex(index: number): SheetObject {
    const { sheets } = this.workbook;
    return this.document.sheetObject(sheets[checkIndex(index, sheets.length)]!);
  }

  insertNewByName(name: string, index: number): void {
    const { workbook } = this;
    const sheet = workbook.undo.without(() => this.add(name, index, (place) => workbook.insertSheet(name, place)));
    const place = sheet.index;
    workbook.undo.add({
      title: place === workbook.sheets.length - 1 ? "Append sheet" : "Insert Sheet",
      undo: () => workbook.removeSheet(sheet),
      redo: () => workbook.attachSheet(sheet, place),
    });
  }

  insertByName(name: string, element: unknown): void {
    if (this.hasByName(name)) elementExists(name);
    this.attach(name, element, Infinity);
  }

  replaceByName(name: string, element: unknown): void {
    const old = this.workbook.sheetNamed(name) ?? noSuchElement(name);
    const { index } = old;
    this.newSheetObject(element);
    this.workbook.removeSheet(old);
    this.attach(name, element, index);
  }

  removeByName(name: string): void {
    const sheet = this.workbook.sheetNamed(name) ?? noSuchElement(name);
    if (!removeSheet(sheet)) runtimeException("A document's only sheet cannot be removed, nor any of a protected one.");
  }

  moveByName(name: string, index: number): void {
    moveSheet(this.sheetCalled(name), index < 0 ? Infinity : index);
  }

  copyByName(name: string, copyName: string, index: number): void {
    const source = this.sheetCalled(name);
    // LibreOffice makes the copy, and then fails to rename it without a word.
    const usedName = isFreeSheetName(this.workbook, copyName) ? copyName : this.workbook.freeSheetName(source.name);
    this.add(usedName, index, (place) => copySheet(source, this.workbook, usedName, place));
  }

  importSheet(from: { model?: unknown } | null, name: string, index: number): number {
    const workbook = requireInstance(from?.model, Workbook, "a spreadsheet document");
    const source = workbook.sheetNamed(name) ?? illegalArgument(`The document has no sheet named "${name}".`);
    checkIndex(index, this.workbook.sheets.length + 1);
    const usedName = this.workbook.freeSheetName(source.name);
    return this.add(usedName, index, (place) => copySheet(source, this.workbook, usedName, place)).index;
  }

  getCellByPosition(column: number, row: number, sheet: number): UnoObject {
    return this.getByIndex(sheet).getCellByPosition(column, row);
  }

  getCellRangeByPosition(left: number, top: number, right: number, bottom: number, sheet: number): UnoObject {
    return this.getByIndex(sheet).getCellRangeByPosition(left, top, right, bottom);
  }

  getCellRangesByName(names: string): UnoObject[] {
    return (names.match(/(?:'[^']*'|[^;])+/g) ?? [""]).map((name) => {
      const area = areaNamed(this.workbook.sheets[0]!, name.trim()) ?? illegalArgument(`"${name}" is not an address.`);
      return this.document.range(area);
    });
  }

  private sheetCalled(name: string): Sheet {
    return this.workbook.sheetNamed(name) ?? runtimeException(`There is no sheet named "${name}".`);
  }

  private newSheetObject(element: unknown): SheetObject {
    const object = requireInstance(element, SheetObject, "a new sheet from createInstance");
    return object.sheet.name === "" ? object : illegalArgument("The sheet is in a document already.");
  }

  private attach(name: string, element: unknown, index: number): void {
    const object = this.newSheetObject(element);
    object.attach(this.add(name, index, (place) => this.workbook.insertSheet(name, place)));
  }

  private add(name: string, index: number, make: (index: number) => Sheet): Sheet {
    const { workbook } = this;
    if (!isFreeSheetName(workbook, name)) runtimeException(`"${name}" is taken, or cannot be the name of a sheet.`);
    const sheet = make(index < 0 ? workbook.sheets.length : Math.min(index, workbook.sheets.length));
    workbook.changed();
    return sheet;
  }
}
