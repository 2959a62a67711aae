import {
  checkIndex,
  NamedCollection,
  type NamedValue,
  noSuchElement,
  type PropertyDefinition,
  type PropertyTable,
  runtimeException,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../../uno/kit.ts";
import { refreshRange } from "../editing/lists.ts";
import { DatabaseRange } from "../model/database-range.ts";
import type { Sheet } from "../model/sheet.ts";
import { isSameName } from "../model/workbook.ts";
import { areaOf, rangeAddress, type RangeAddress } from "./addresses.ts";
import { describeSort, FilterDescriptor, SubtotalDescriptor } from "./data-descriptors.ts";
import { describeImport, importInto } from "./database-import.ts";
import type { SpreadsheetDocument } from "./document.ts";

type Flag = { [Key in keyof DatabaseRange]: DatabaseRange[Key] extends boolean ? Key : never }[keyof DatabaseRange];

function flag(key: Flag): PropertyDefinition<DatabaseRangeObject> {
  return {
    type: "boolean",
    get: ({ range }) => range[key],
    set: (object, isOn) => object.change({ [key]: isOn as boolean }),
  };
}

class DatabaseRangeObject extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "ScDatabaseRangeObj",
    services: ["sheet.DatabaseRange", "document.LinkTarget"],
    interfaces: ["util.XRefreshable"],
    properties: {
      AutoFilter: flag("hasAutoFilter"),
      ContainsHeader: flag("hasHeader"),
      TotalsRow: flag("hasTotalsRow"),
      KeepFormats: flag("keepsFormats"),
      MoveCells: flag("movesCells"),
      StripData: flag("stripsData"),
      IsUserDefined: { type: "boolean", get: ({ range }) => range.name !== "" },
      LinkDisplayName: { type: "string", get: (object) => object.getName() },
      UseFilterCriteriaSource: {
        type: "boolean",
        get: ({ range }) => range.filter.criteria !== undefined,
        set: (object, isOn) => isOn || object.change({ filter: { ...object.range.filter, criteria: undefined } }),
      },
      FilterCriteriaSource: {
        type: "table.CellRangeAddress",
        get: ({ range }) => (range.filter.criteria ? rangeAddress(range.filter.criteria) : {}),
        set(object, address) {
          const criteria = areaOf(object.document.model, address as RangeAddress);
          object.change({ filter: { ...object.range.filter, criteria } });
        },
      },
    } satisfies PropertyTable<DatabaseRangeObject>,
  };
  readonly document: SpreadsheetDocument;
  readonly range: DatabaseRange;

  constructor(document: SpreadsheetDocument, range: DatabaseRange) {
    super();
    this.document = document;
    this.range = range;
  }

  change(values: Partial<DatabaseRange>): void {
    Object.assign(this.range, values);
    if (values.area ?? values.name) this.document.model.engine.settingsChanged();
    this.document.model.changed();
  }

  getName(): string {
    return this.range.name || "__Anonymous_Sheet_DB__";
  }

  setName(name: string): void {
    if (name !== "" && !this.document.model.databaseArea(name)) this.change({ name });
  }

  getDataArea(): RangeAddress {
    return rangeAddress(this.range.area);
  }

  setDataArea(address: RangeAddress): void {
    this.change({ area: areaOf(this.document.model, address) });
  }

  getReferredCells(): UnoObject {
    return this.document.cellOrRange(this.range.area);
  }

  getSortDescriptor(): NamedValue[] {
    return describeSort(this.range);
  }

  /** Changes to it count at the next `refresh`. */
  getFilterDescriptor(): FilterDescriptor {
    return new FilterDescriptor(this.document.model, this.range);
  }

  getSubTotalDescriptor(): SubtotalDescriptor {
    return new SubtotalDescriptor(this.range);
  }

  getImportDescriptor(): NamedValue[] {
    return describeImport(this.range);
  }

  refresh(): void {
    importInto(this.document, this.range);

    refreshRange(this.range);
    this.$listeners("refresh").notify("refreshed", { Source: this });
  }

  addRefreshListener(listener: object | null): void {
    this.$listeners("refresh").add(listener);
  }

  removeRefreshListener(listener: object | null): void {
    this.$listeners("refresh").remove(listener);
  }
}

export class DatabaseRanges extends NamedCollection {
  static override readonly uno: UnoDescription = {
    implementation: "ScDatabaseRangesObj",
    services: ["sheet.DatabaseRanges"],
  };
  private readonly document: SpreadsheetDocument;

  constructor(document: SpreadsheetDocument) {
    super();
    this.document = document;
  }

  private find(name: string): DatabaseRange | undefined {
    return this.document.model.databaseRanges.find((range) => isSameName(range.name, name));
  }

  getElementNames(): string[] {
    const names = this.document.model.databaseRanges.map(({ name }) => name);
    return names.sort((one, other) => (one.toUpperCase() < other.toUpperCase() ? -1 : 1));
  }

  protected elementNamed(name: string): UnoValue {
    const range = this.find(name);
    return range && new DatabaseRangeObject(this.document, range);
  }

  addNewByName(name: string, address: RangeAddress): void {
    const { model } = this.document;
    if (this.find(name)) runtimeException(`There is already a database range named "${name}".`);
    this.replace([...model.databaseRanges, new DatabaseRange(name, areaOf(model, address))]);
  }

  removeByName(name: string): void {
    const removed = this.find(name) ?? runtimeException(`No database range is named "${name}".`);
    this.replace(this.document.model.databaseRanges.filter((range) => range !== removed));
  }

  private replace(ranges: DatabaseRange[]): void {
    const { model } = this.document;
    model.databaseRanges = ranges;
    model.engine.settingsChanged();
    model.changed();
  }
}

export class UnnamedDatabaseRanges extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["sheet.XUnnamedDatabaseRanges"] };
  private readonly document: SpreadsheetDocument;

  constructor(document: SpreadsheetDocument) {
    super();
    this.document = document;
  }

  private sheetAt(index: number): Sheet {
    const { sheets } = this.document.model;
    return sheets[checkIndex(index, sheets.length)]!;
  }

  setByTable(address: RangeAddress): void {
    const area = areaOf(this.document.model, address);
    area.sheet.unnamedRange = new DatabaseRange("", area);
    this.document.model.changed();
  }

  hasByTable(index: number): boolean {
    return this.sheetAt(index).unnamedRange !== undefined;
  }

  getByTable(index: number): UnoObject {
    return new DatabaseRangeObject(this.document, this.sheetAt(index).unnamedRange ?? noSuchElement(`sheet ${index}`));
  }
}
