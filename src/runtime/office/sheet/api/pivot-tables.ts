/** A sheet's `DataPilotTables`. */
import {
  illegalArgument,
  NamedCollection,
  type PropertyDefinition,
  type PropertyTable,
  requireInstance,
  runtimeException,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../../uno/kit.ts";
import { DATA_LAYOUT, Orientation, PivotTable } from "../model/pivot-table.ts";
import type { Sheet, SheetArea } from "../model/sheet.ts";
import type { Workbook } from "../model/workbook.ts";
import { PivotFrame } from "../pivot/layout.ts";
import { refreshPivotTable, removePivotTable } from "../pivot/output.ts";
import { areaOf, type CellAddress, cellAt, positionOf, type RangeAddress, rangeAddress } from "./addresses.ts";
import { FilterDescriptor } from "./data-descriptors.ts";
import { changePivotTable, fieldObjectFor, PivotFields } from "./pivot-fields.ts";

/** `com.sun.star.sheet.DataPilotOutputRangeType`. */
const RangeType = { Whole: 0, Table: 1, Result: 2 } as const;

type Switch =
  "hasTotalColumn" | "hasTotalRow" | "hasFilterButton" | "drillsDown" | "ignoresEmptyRows" | "repeatsIfEmpty";

function tableFlag(key: Switch): PropertyDefinition<PivotDescriptor> {
  return {
    type: "boolean",
    get: ({ table }) => table[key],
    set: (object, isOn) => object.change({ [key]: isOn as boolean }),
  };
}

class PivotDescriptor extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "ScDataPilotDescriptorBase",
    services: ["sheet.DataPilotDescriptor"],
    interfaces: ["sheet.XDataPilotDataLayoutFieldSupplier"],
    properties: {
      ColumnGrand: tableFlag("hasTotalColumn"),
      RowGrand: tableFlag("hasTotalRow"),
      ShowFilterButton: tableFlag("hasFilterButton"),
      DrillDownOnDoubleClick: tableFlag("drillsDown"),
      IgnoreEmptyRows: tableFlag("ignoresEmptyRows"),
      RepeatIfEmpty: tableFlag("repeatsIfEmpty"),
      GrandTotalName: {
        type: "string",
        maybeVoid: true,
        get: ({ table }) => table.totalName,
        set: (object, name) => object.change({ totalName: name as string | undefined }),
      },
    } satisfies PropertyTable<PivotDescriptor>,
  };
  readonly table: PivotTable;
  private readonly workbook: Workbook;

  constructor(workbook: Workbook, table: PivotTable) {
    super();
    this.workbook = workbook;
    this.table = table;
  }

  change(values: Partial<PivotTable>): void {
    changePivotTable(this.table, () => Object.assign(this.table, values));
  }

  getName(): string {
    return this.table.name;
  }

  setName(name: string): void {
    this.table.name = name;
  }

  getTag(): string {
    return this.table.tag;
  }

  setTag(tag: string): void {
    this.table.tag = tag;
  }

  getSourceRange(): Partial<RangeAddress> {
    return this.table.source ? rangeAddress(this.table.source) : {};
  }

  setSourceRange(address: RangeAddress): void {
    this.change({ source: areaOf(this.workbook, address), sourceName: undefined });
  }

  getFilterDescriptor(): FilterDescriptor {
    const { table } = this;
    return new FilterDescriptor(this.workbook, {
      hasHeader: true,
      get filter() {
        return table.filter;
      },
      set filter(filter) {
        changePivotTable(table, () => (table.filter = filter));
      },
    });
  }

  getDataPilotFields(): PivotFields {
    return new PivotFields(this.table);
  }

  getColumnFields(): PivotFields {
    return new PivotFields(this.table, Orientation.Column);
  }

  getRowFields(): PivotFields {
    return new PivotFields(this.table, Orientation.Row);
  }

  getPageFields(): PivotFields {
    return new PivotFields(this.table, Orientation.Page);
  }

  getDataFields(): PivotFields {
    return new PivotFields(this.table, Orientation.Data);
  }

  getHiddenFields(): PivotFields {
    return new PivotFields(this.table, Orientation.Hidden);
  }

  getDataLayoutField(): UnoObject {
    return fieldObjectFor(this.table, DATA_LAYOUT);
  }
}

class PivotTableObject extends PivotDescriptor {
  static override readonly uno: UnoDescription = {
    implementation: "ScDataPilotTableObj",
    services: ["sheet.DataPilotTable"],
    interfaces: ["sheet.XDataPilotTable2"],
  };

  private get output(): SheetArea {
    return this.table.output ?? runtimeException("The pivot table has been removed.");
  }

  override $identity(): PivotTable {
    return this.table;
  }

  getOutputRange(): RangeAddress {
    return rangeAddress(this.output);
  }

  getOutputRangeByType(type: number): RangeAddress {
    const { output } = this;
    const { tableTop, resultsTop, rowFields } = new PivotFrame(this.table);
    if (type === RangeType.Whole) return rangeAddress(output);
    if (type === RangeType.Table) return rangeAddress({ ...output, top: output.top + tableTop });
    if (type !== RangeType.Result) illegalArgument(`${type} is no DataPilotOutputRangeType.`);
    return rangeAddress({ ...output, left: output.left + rowFields.length, top: output.top + resultsTop });
  }

  refresh(): void {
    if (this.table.output) refreshPivotTable(this.table);
  }
}

export class PivotTables extends NamedCollection {
  static override readonly uno: UnoDescription = {
    implementation: "ScDataPilotTablesObj",
    services: ["sheet.DataPilotTables"],
  };
  private readonly sheet: Sheet;

  constructor(sheet: Sheet) {
    super();
    this.sheet = sheet;
  }

  private get tables(): PivotTable[] {
    return this.sheet.workbook.pivotTables.filter(({ output }) => output?.sheet === this.sheet);
  }

  getElementNames(): string[] {
    return this.tables.map(({ name }) => name);
  }

  protected elementNamed(name: string): UnoValue {
    const table = this.tables.find((each) => each.name === name);
    return table && new PivotTableObject(this.sheet.workbook, table);
  }

  createDataPilotDescriptor(): UnoObject {
    return new PivotDescriptor(this.sheet.workbook, new PivotTable());
  }

  insertNewByName(name: string, address: CellAddress, descriptor: unknown): void {
    const { workbook } = this.sheet;
    const table = requireInstance(descriptor, PivotDescriptor, "a pivot table's descriptor").table.copy();
    if (this.hasByName(name)) illegalArgument(`There is already a pivot table named "${name}".`);
    let number = 1;
    while (workbook.pivotTables.some((other) => other.name === `DataPilot${number}`)) number++;
    table.name = name || `DataPilot${number}`;
    table.output = cellAt(positionOf(workbook, address));
    refreshPivotTable(table);
    workbook.pivotTables.push(table);
  }

  removeByName(name: string): void {
    removePivotTable(
      this.tables.find((each) => each.name === name) ?? runtimeException(`No pivot table is named "${name}".`),
    );
  }
}
