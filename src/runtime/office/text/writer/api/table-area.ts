/** What a table and a range of its cells share. */
import {
  byName,
  illegalArgument,
  type NamedValue,
  type Property,
  type PropertyTable,
  runtimeException,
  throwUno,
  type UnoDescription,
  type UnoObject,
  type UnoValue,
  withoutType,
} from "../../../../uno/kit.ts";
import type { Format } from "../../model/format.ts";
import { stringOfBody, wholeOf } from "../../model/navigation.ts";
import { cellsBetween, parseCellName, type TableCell } from "../model/table.ts";
import { cellProperties } from "../properties/table.ts";
import { UNBUILT } from "../properties/unbuilt.ts";
import { FormatObject } from "./base.ts";
import type { WriterContext } from "./context.ts";
import { sortDescriptor, sortLines } from "./sort.ts";
import type { CellObject } from "./table-cell.ts";
import { formatProperties } from "./text-properties.ts";

export type Area = readonly (readonly TableCell[])[];

export abstract class CellArea extends FormatObject {
  static override readonly uno: UnoDescription = {
    interfaces: ["table.XCellRange", "sheet.XCellRangeData", "chart.XChartDataArray", "util.XSortable"],
  };

  protected abstract area(): Area;

  /** A table has a quicker way. */
  protected cellAt(column: number, row: number): TableCell | undefined {
    return this.area()[row]?.[column];
  }

  protected object(cell: TableCell): CellObject {
    return this.context.objectFor(cell) as CellObject;
  }

  getCellByPosition(column: number, row: number): CellObject {
    const cell = this.cellAt(column, row);
    return cell
      ? this.object(cell)
      : throwUno("lang.IndexOutOfBoundsException", `There is no cell at ${column}, ${row}.`);
  }

  /** Null where it reaches outside. */
  getCellRangeByPosition(left: number, top: number, right: number, bottom: number): CellRange | null {
    if (left < 0 || top < 0 || left > right || top > bottom) {
      throwUno("lang.IndexOutOfBoundsException", "The range's corners are not in order.");
    }
    const [first, last] = [this.cellAt(left, top), this.cellAt(right, bottom)];
    return first && last ? new CellRange(this.context, first, last) : null;
  }

  getCellRangeByName(name: string): CellRange | null {
    const [one, other] = name.split(":").map(parseCellName);
    if (!one || !other) return runtimeException(`"${name}" is not a range such as A1:B2.`);
    const [first, last] = [one, other].map(({ column, row }) => this.cellAt(column, row));
    return first && last ? new CellRange(this.context, first, last) : null;
  }

  getDataArray(): UnoValue[][] {
    return this.area().map((cells) => cells.map((cell) => cell.value ?? stringOfBody(cell.body)));
  }

  setDataArray(rows: readonly (readonly UnoValue[])[]): void {
    this.fill(this.area(), rows);
  }

  private fill(area: Area, rows: readonly (readonly UnoValue[])[]): void {
    if (rows.length !== area.length || rows.some((values, row) => values.length !== area[row]!.length)) {
      runtimeException(`The data must have ${area.length} rows of ${area[0]?.length} values.`);
    }
    area.forEach((cells, row) =>
      cells.forEach((cell, column) => {
        const value = withoutType(rows[row]![column]);
        if (typeof value === "number") this.object(cell).setValue(value);
        else this.object(cell).setString(typeof value === "string" ? value : "");
      }),
    );
  }

  /** How many rows and columns are labels: none or one. */
  private labels(): [rows: number, columns: number] {
    return [Number(this.$getProperty("ChartRowAsLabel")), Number(this.$getProperty("ChartColumnAsLabel"))];
  }

  private dataArea(): Area {
    const [rows, columns] = this.labels();
    return this.area()
      .slice(rows)
      .map((cells) => cells.slice(columns));
  }

  getData(): number[][] {
    return this.dataArea().map((cells) => cells.map((cell) => this.object(cell).getValue()));
  }

  setData(rows: readonly (readonly number[])[]): void {
    this.fill(this.dataArea(), rows);
  }

  /** The cells that label the rows, or else the columns. */
  private labelCells(ofRows: boolean): readonly TableCell[] {
    const [rows, columns] = this.labels();
    if (ofRows)
      return columns === 0
        ? []
        : this.area()
            .slice(rows)
            .map(([cell]) => cell!);
    return rows === 0 ? [] : this.area()[0]!.slice(columns);
  }

  private setLabels(ofRows: boolean, texts: readonly string[]): void {
    const cells = this.labelCells(ofRows);
    if (cells.length > texts.length) runtimeException(`There must be ${cells.length} descriptions.`);
    cells.forEach((cell, index) => this.object(cell).setString(texts[index]!));
  }

  getRowDescriptions(): string[] {
    return this.labelCells(true).map(({ body }) => stringOfBody(body));
  }

  getColumnDescriptions(): string[] {
    return this.labelCells(false).map(({ body }) => stringOfBody(body));
  }

  setRowDescriptions(texts: readonly string[]): void {
    this.setLabels(true, texts);
  }

  setColumnDescriptions(texts: readonly string[]): void {
    this.setLabels(false, texts);
  }

  createSortDescriptor(): NamedValue[] {
    return sortDescriptor(true);
  }

  sort(descriptor: readonly NamedValue[]): void {
    const area = this.area();
    const headings = (area[0]![0]!.row.table.format.get("HeaderRowCount") ?? 0) as number;
    const options = byName(descriptor);
    const columns = area[0]!.map((_, column) => area.flatMap((cells) => cells[column] ?? []));
    sortLines(options.get("IsSortColumns") ? columns : area.filter(([cell]) => cell!.row.index >= headings), options);
  }
}

/** A range or a cursor has the properties of its cells, and of the text in them. */
export function areaDescription(implementation: string, service: string, own?: PropertyTable): UnoDescription {
  const services = [service, "style.CharacterProperties", "style.ParagraphProperties"];
  return {
    implementation,
    services,
    unbuilt: UNBUILT.cells,
    properties: { ...formatProperties(), ...cellProperties(), ...own },
  };
}

function targetIn(context: WriterContext, cell: TableCell, { name }: Property): UnoObject {
  return name in cellProperties() ? context.objectFor(cell) : context.range(wholeOf(cell.body));
}

export function readFromArea(context: WriterContext, area: Area, property: Property): UnoValue {
  return targetIn(context, area[0]![0]!, property).$getProperty(property.name);
}

export function writeToArea(context: WriterContext, area: Area, property: Property, value: UnoValue): void {
  for (const cell of area.flat()) targetIn(context, cell, property).$setProperty(property.name, value);
}

function labelSwitch(axis: "rows" | "columns"): PropertyTable<CellRange>[string] {
  return {
    type: "boolean",
    get: ({ hasLabels }) => hasLabels[axis],
    set: ({ hasLabels }, isLabel) => (hasLabels[axis] = isLabel as boolean),
  };
}

export class CellRange extends CellArea {
  static override readonly uno = areaDescription("SwXCellRange", "text.CellRange", {
    ChartRowAsLabel: labelSwitch("rows"),
    ChartColumnAsLabel: labelSwitch("columns"),
  });

  readonly hasLabels = { rows: false, columns: false };
  readonly corners: readonly [TableCell, TableCell];

  constructor(context: WriterContext, first: TableCell, last: TableCell) {
    super(context);
    this.corners = [first, last];
  }

  protected area(): Area {
    if (this.corners.some(({ isRemoved }) => isRemoved)) illegalArgument("The range's cells have been removed.");
    return cellsBetween(...this.corners);
  }

  protected holder(): { format: Format } {
    return this.corners[0];
  }

  protected override $readProperty(property: Property): UnoValue {
    return readFromArea(this.context, this.area(), property);
  }

  protected override $writeProperty(property: Property, value: UnoValue): void {
    writeToArea(this.context, this.area(), property, value);
  }
}
