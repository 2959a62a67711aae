import {
  checkIndex,
  NamedCollection,
  type PropertyTable,
  runtimeException,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../../uno/kit.ts";
import { isValidName, type NamedExpression } from "../../formula/index.ts";
import { editCells, editNames } from "../editing/recording.ts";
import { nameOfArea } from "../model/addresses.ts";
import { shownText } from "../model/display.ts";
import type { Sheet, SheetArea } from "../model/sheet.ts";
import { areaOf, type CellAddress, cellAddress, cornerOf, positionOf, type RangeAddress } from "./addresses.ts";
import type { SpreadsheetDocument } from "./document.ts";

/** `com.sun.star.sheet.Border`. */
const Border = { Top: 0, Bottom: 1, Right: 2, Left: 3 } as const;

class NamedRange extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "ScNamedRangeObj",
    services: ["sheet.NamedRange", "document.LinkTarget"],
    interfaces: ["sheet.XCellRangeReferrer", "sheet.XFormulaTokens"],
    properties: {
      LinkDisplayName: { type: "string", get: (range) => range.getName() },
    } satisfies PropertyTable<NamedRange>,
  };
  private readonly document: SpreadsheetDocument;
  private named: NamedExpression;

  constructor(document: SpreadsheetDocument, named: NamedExpression) {
    super();
    this.document = document;
    this.named = named;
  }

  /** Another object may have defined the name anew. */
  private get current(): NamedExpression {
    return (this.named = this.document.model.engine.names.find(this.named.name, this.named.scope) ?? this.named);
  }

  getName(): string {
    return this.named.name;
  }

  setName(name: string): void {
    const { model } = this.document;
    const { current } = this;
    const isTaken = (model.engine.names.find(name, current.scope) ?? current) !== current;
    if (!isValidName(name) || isTaken) runtimeException(`A range cannot be renamed to "${name}".`);
    model.engine.names.rename(current, name);
    model.changed();
  }

  getContent(): string {
    return this.document.model.engine.names.textOf(this.current);
  }

  setContent(text: string): void {
    this.define(text, this.getReferencePosition());
  }

  getReferencePosition(): CellAddress {
    return cellAddress(this.current.position);
  }

  setReferencePosition(address: CellAddress): void {
    this.define(this.getContent(), address);
  }

  getType(): number {
    return this.current.type;
  }

  setType(type: number): void {
    this.current.type = type;
    this.document.model.changed();
  }

  getReferredCells(): UnoObject | null {
    const area = this.document.model.engine.names.areaOf(this.current);
    return area ? this.document.cellOrRange(area as SheetArea) : null;
  }

  private define(text: string, address: CellAddress): void {
    const { model } = this.document;
    const { name, scope, type } = this.current;
    editNames(model, () => (model.engine.names.define(name, text, positionOf(model, address), { scope }).type = type));
  }
}

/** Those of the document, or of one sheet. */
export class NamedRanges extends NamedCollection {
  static override readonly uno: UnoDescription = {
    implementation: "ScNamedRangesObj",
    services: ["sheet.NamedRanges"],
    interfaces: ["document.XActionLockable"],
  };
  private readonly document: SpreadsheetDocument;
  private readonly scope: Sheet | undefined;

  constructor(document: SpreadsheetDocument, scope?: Sheet) {
    super();
    this.document = document;
    this.scope = scope;
  }

  getElementNames(): string[] {
    return this.document.model.engine.names.list(this.scope).map(({ name }) => name);
  }

  override getCount(): number {
    return this.document.model.engine.names.list(this.scope).length;
  }

  override getByIndex(index: number): UnoValue {
    const list = this.document.model.engine.names.list(this.scope);
    return new NamedRange(this.document, list[checkIndex(index, list.length)]!);
  }

  protected elementNamed(name: string): UnoValue {
    const named = this.document.model.engine.names.find(name, this.scope);
    return named && new NamedRange(this.document, named);
  }

  addNewByName(name: string, content: string, address: CellAddress, type: number): void {
    const { model } = this.document;
    if (!isValidName(name)) runtimeException(`"${name}" cannot be the name of a range.`);
    if (this.hasByName(name)) runtimeException(`There is already a range named "${name}".`);
    const { scope } = this;
    editNames(
      model,
      () => (model.engine.names.define(name, content, positionOf(model, address), { scope }).type = type),
    );
  }

  /** Names each column or row after the cell at one of its ends. */
  addNewFromTitles(address: RangeAddress, border: number): void {
    const { model } = this.document;
    const area = areaOf(model, address);
    const { sheet, left, top, right, bottom } = area;
    const byColumn = border === Border.Top || border === Border.Bottom;
    for (let line = byColumn ? left : top; line <= (byColumn ? right : bottom); line++) {
      const title = byColumn
        ? shownText(sheet, line, border === Border.Top ? top : bottom)
        : shownText(sheet, border === Border.Left ? left : right, line);
      const cells = byColumn
        ? {
            sheet,
            left: line,
            right: line,
            top: top + Number(border === Border.Top),
            bottom: bottom - Number(border === Border.Bottom),
          }
        : {
            sheet,
            top: line,
            bottom: line,
            left: left + Number(border === Border.Left),
            right: right - Number(border === Border.Right),
          };
      const word = title.replace(/^[^\p{L}\p{N}_]+/u, "").replace(/[^\p{L}\p{N}_]/gu, "_");
      const name = isValidName(word) ? word : `_${word}`;
      if (title !== "") model.engine.names.define(name, nameOfArea(cells), cornerOf(cells), { scope: this.scope });
    }
    model.changed();
  }

  removeByName(name: string): void {
    const { model } = this.document;
    const named = model.engine.names.find(name, this.scope) ?? runtimeException(`No range is named "${name}".`);
    editNames(model, () => model.engine.names.remove(named));
  }

  outputList(address: CellAddress): void {
    const { model } = this.document;
    const { sheet, column, row } = positionOf(model, address);
    const list = model.engine.names.list(this.scope);
    if (list.length === 0) return;
    editCells("Insert", [{ sheet, left: column, top: row, right: column + 1, bottom: row + list.length - 1 }], () =>
      list.forEach((named, offset) => {
        sheet.setContent(column, row + offset, named.name);
        sheet.setContent(column + 1, row + offset, `=${model.engine.names.textOf(named, "local")}`);
      }),
    );
  }
}
