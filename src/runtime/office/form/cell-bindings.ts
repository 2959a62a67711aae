/** A cell as the value of a control, and a range as the entries of a list. */
import {
  any,
  Any,
  byName,
  checkIndex,
  constant,
  illegalArgument,
  type NamedValue,
  type PropertyTable,
  struct,
  throwUno,
  type UnoDescription,
  UnoObject,
  type UnoValue,
  withoutType,
} from "../../uno/kit.ts";
import type { CellAddress, RangeAddress } from "../sheet/api/addresses.ts";
import type { SpreadsheetDocument } from "../sheet/api/document.ts";

/** `XValueBinding`. One that can tell of changes is also an `XModifyBroadcaster`. */
export interface ValueBinding {
  supportsType(type: string): boolean;
  getValue(type: string): UnoValue;
  setValue(value: UnoValue): void;
  addModifyListener?(listener: object): void;
  removeModifyListener?(listener: object): void;
}

/** `XListEntrySource`. */
export interface EntrySource {
  getAllListEntries(): readonly string[];
  addListEntryListener(listener: object): void;
  removeListEntryListener(listener: object): void;
}

/** Cells are reached as a macro reaches them, so that forms in a text need none of Calc's code. */
interface Cells extends UnoObject {
  getRangeAddress(): RangeAddress;
  getCellRangeByPosition(left: number, top: number, right: number, bottom: number): Cells;
  getCellByPosition(column: number, row: number): Cell;
  addModifyListener(listener: object): void;
  removeModifyListener(listener: object): void;
}

interface Cell extends UnoObject {
  getType(): number;
  getString(): string;
  setString(text: string): void;
  getValue(): number;
  setValue(value: number): void;
  setFormula(formula: string): void;
}

/** Follows its cells when rows and columns move, and hears of their changes while it has listeners. */
export abstract class CellLink extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["lang.XInitialization", "lang.XComponent"] };
  protected readonly document: SpreadsheetDocument;
  private range: Cells | undefined;
  private readonly watcher = { modified: () => this.cellsChanged() };

  constructor(document: SpreadsheetDocument) {
    super();
    this.document = document;
  }

  protected abstract cellsChanged(): void;
  abstract initialize(args: readonly UnoValue[]): void;

  protected get cells(): Cells {
    return this.range ?? throwUno("lang.NotInitializedException", "The binding has not been given its cells.");
  }

  get address(): RangeAddress {
    return this.cells.getRangeAddress();
  }

  linkTo({ Sheet, StartColumn, StartRow, EndColumn, EndRow }: RangeAddress): this {
    const sheet = this.document.getSheets().getByIndex(Sheet) as UnoObject as Cells;
    this.range = sheet.getCellRangeByPosition(StartColumn, StartRow, EndColumn, EndRow);
    return this;
  }

  protected argument<Address>(args: readonly UnoValue[], name: string): Address {
    const given = withoutType(byName(args.map(withoutType) as NamedValue[]).get(name));
    return given && typeof given === "object"
      ? (given as Address)
      : illegalArgument(`The argument ${name} is missing.`);
  }

  protected listen(verb: "add" | "remove", listener: object | null): void {
    const listeners = this.$listeners("cells");
    if (listeners.size > 0) this.cells.removeModifyListener(this.watcher);
    listeners[verb](listener);
    if (listeners.size > 0) this.cells.addModifyListener(this.watcher);
  }
}

export class CellBinding extends CellLink implements ValueBinding {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.sheet.OCellValueBinding",
    services: ["table.CellValueBinding", "form.binding.ValueBinding"],
    interfaces: ["util.XModifyBroadcaster"],
    keepsTypes: true,
    properties: {
      BoundCell: {
        type: "table.CellAddress",
        get: ({ address }) => ({ Sheet: address.Sheet, Column: address.StartColumn, Row: address.StartRow }),
      },
    } satisfies PropertyTable<CellBinding>,
  };

  private get cell(): Cell {
    return this.cells.getCellByPosition(0, 0);
  }

  initialize(args: readonly UnoValue[]): void {
    const { Sheet, Column, Row } = this.argument<CellAddress>(args, "BoundCell");
    this.linkTo({ Sheet, StartColumn: Column, StartRow: Row, EndColumn: Column, EndRow: Row });
  }

  protected cellsChanged(): void {
    this.$listeners("cells").notify("modified", { Source: this });
  }

  getSupportedValueTypes(): string[] {
    return ["double", "string", "boolean"];
  }

  supportsType(type: string): boolean {
    return this.getSupportedValueTypes().includes(type);
  }

  getValue(type: string): UnoValue {
    const { cell } = this;
    if (!this.supportsType(type)) throwUno("form.binding.IncompatibleTypesException", `A cell holds no ${type}.`);
    if (type === "string") return cell.getString();
    if (type !== "boolean") return type === "long" ? any(type, Math.round(cell.getValue()) - 1) : cell.getValue();
    const isFormula = cell.getType() === constant("table.CellContentType.FORMULA");
    const isNumber = isFormula
      ? cell.$getProperty("FormulaResultType2") === constant("sheet.FormulaResult.VALUE")
      : cell.getType() === constant("table.CellContentType.VALUE");
    return isNumber ? cell.getValue() !== 0 : undefined;
  }

  setValue(given: UnoValue): void {
    const [{ cell }, value] = [this, withoutType(given)];
    if (value === undefined) return cell.setFormula("=#N/A");
    if (typeof value === "string") return cell.setString(value);
    if (typeof value === "object") throwUno("form.binding.IncompatibleTypesException", "A cell cannot hold this.");
    const formats = this.document.model.numberFormats;
    if (typeof value === "boolean" && formats.entry(cell.$getProperty("NumberFormat") as number).category !== "boolean")
      cell.$setProperty("NumberFormat", formats.standardKey("boolean"));
    const isPosition = given instanceof Any && given.type.kind === "long" && this.supportsType("long");
    cell.setValue(Number(value) + (isPosition ? 1 : 0));
  }

  addModifyListener(listener: object | null): void {
    this.listen("add", listener);
  }

  removeModifyListener(listener: object | null): void {
    this.listen("remove", listener);
  }
}

/** The cell holds the position of a list's chosen entry, from 1. */
export class PositionBinding extends CellBinding {
  static override readonly uno: UnoDescription = { services: ["table.ListPositionCellBinding"] };

  override getSupportedValueTypes(): string[] {
    return [...super.getSupportedValueTypes(), "long"];
  }
}

/** The entries are in the first column of the range. */
export class RangeSource extends CellLink implements EntrySource {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.sheet.OCellListSource",
    services: ["table.CellRangeListSource", "form.binding.ListEntrySource"],
    properties: {
      CellRange: { type: "table.CellRangeAddress", get: ({ address }) => struct("table.CellRangeAddress", address) },
    } satisfies PropertyTable<RangeSource>,
  };

  initialize(args: readonly UnoValue[]): void {
    this.linkTo(this.argument(args, "CellRange"));
  }

  protected cellsChanged(): void {
    this.$listeners("cells").notify("allEntriesChanged", { Source: this });
  }

  getListEntryCount(): number {
    return this.address.EndRow - this.address.StartRow + 1;
  }

  getListEntry(position: number): string {
    return this.cells.getCellByPosition(0, checkIndex(position, this.getListEntryCount())).getString();
  }

  getAllListEntries(): string[] {
    const { cells } = this;
    return Array.from({ length: this.getListEntryCount() }, (_, row) => cells.getCellByPosition(0, row).getString());
  }

  addListEntryListener(listener: object | null): void {
    this.listen("add", listener);
  }

  removeListEntryListener(listener: object | null): void {
    this.listen("remove", listener);
  }
}
