/** A table's rows and columns, and the lines between them. */
import { IndexAccess, illegalArgument, runtimeException, throwUno, type UnoDescription } from "../../../../uno/kit.ts";
import type { PropertyTable, UnoObject, UnoValue } from "../../../../uno/kit.ts";
import { throughTwips } from "../../../document/page-properties.ts";
import { type Format, withValue } from "../../model/format.ts";
import { type BorderLine, borderLine, SIDES } from "../../properties/borders.ts";
import { insertColumns, insertRows, removeColumns, removeRows } from "../model/table-editing.ts";
import { ROW_WIDTH, type Table, type TableCell, type TableRow } from "../model/table.ts";
import { rowProperties } from "../properties/table.ts";
import { UNBUILT } from "../properties/unbuilt.ts";
import { FormatObject } from "./base.ts";
import type { WriterContext } from "./context.ts";

export interface Separator {
  readonly Position: number;
  readonly IsVisible: boolean;
}

export function separatorsOf({ cells }: TableRow): Separator[] {
  return cells.slice(1).map(({ left }) => ({ Position: Math.floor(left + 0.01), IsVisible: true }));
}

/** Separators that do not fit the row change nothing. */
export function setSeparators({ cells, table }: TableRow, separators: readonly Separator[]): void {
  const edges = [0, ...separators.map(({ Position }) => Position), ROW_WIDTH];
  if (separators.length !== cells.length - 1 || edges.some((edge, index) => edge < (edges[index - 1] ?? 0))) return;
  cells.forEach((cell, index) => (cell.width = edges[index + 1]! - edges[index]!));
  table.scope.changed();
}

export class RowObject extends FormatObject {
  static override readonly uno: UnoDescription = {
    implementation: "SwXTextTableRow",
    unbuilt: UNBUILT.row,
    services: ["text.TextTableRow"],
    properties: {
      ...rowProperties(),
      ...({
        TableColumnSeparators: {
          type: "[]text.TableColumnSeparator",
          get: ({ row }) => separatorsOf(row),
          set: ({ row }, separators) => setSeparators(row, separators as Separator[]),
        },
      } satisfies PropertyTable<RowObject>),
    },
  };
  readonly row: TableRow;

  constructor(context: WriterContext, row: TableRow) {
    super(context);
    this.row = row;
  }

  protected holder(): { format: Format } {
    return this.row;
  }
}

abstract class Lines extends IndexAccess {
  protected readonly context: WriterContext;
  protected readonly table: Table;

  constructor(context: WriterContext, table: Table) {
    super();
    this.context = context;
    this.table = table;
  }

  protected abstract insert(index: number, count: number): void;
  protected abstract remove(index: number, count: number): void;

  insertByIndex(index: number, count: number): void {
    if (count === 0) return;
    if (count < 0 || index < 0 || index > this.getCount()) runtimeException(`${count} cannot be inserted at ${index}.`);
    this.insert(index, count);
  }

  removeByIndex(index: number, count: number): void {
    if (count === 0) return;
    if (count < 0 || index < 0 || index + count > this.getCount()) {
      throwUno("lang.IndexOutOfBoundsException", `${count} cannot be removed at ${index}.`);
    }
    this.remove(index, count);
  }
}

export class TableRows extends Lines {
  static override readonly uno: UnoDescription = { services: ["text.TableRows"], interfaces: ["table.XTableRows"] };

  getCount(): number {
    return this.table.rows.length;
  }

  protected elementAt(index: number): UnoObject {
    return this.context.objectFor(this.table.rows[index]!);
  }

  protected insert(index: number, count: number): void {
    insertRows(this.table, index, count);
  }

  protected remove(index: number, count: number): void {
    removeRows(this.table, index, count);
  }
}

/** They are counted in the first row, and are no objects. */
export class TableColumns extends Lines {
  static override readonly uno: UnoDescription = {
    services: ["text.TableColumns"],
    interfaces: ["table.XTableColumns"],
  };

  getCount(): number {
    return this.table.rows[0]?.cells.length ?? 0;
  }

  protected elementAt(): null {
    return null;
  }

  protected insert(index: number, count: number): void {
    insertColumns(this.table, index, count);
  }

  protected remove(index: number, count: number): void {
    removeColumns(this.table, index, count);
  }
}

const LINES = ["Top", "Bottom", "Left", "Right", "Horizontal", "Vertical"];

/** The sides of cells that make up a line of a `TableBorder`. An inner line is its lower or its right cell's. */
function sidesOf({ rows }: Table, line: string): [TableCell, string][] {
  const cells: Record<string, () => TableCell[]> = {
    Top: () => rows[0]!.cells,
    Bottom: () => rows.at(-1)!.cells,
    Left: () => rows.map((row) => row.cells[0]!),
    Right: () => rows.map((row) => row.cells.at(-1)!),
    Horizontal: () => rows.slice(0, -1).flatMap((row) => row.cells),
    Vertical: () => rows.flatMap((row) => row.cells.slice(1)),
  };
  const side = { Horizontal: "Bottom", Vertical: "Left" }[line] ?? line;
  return cells[line]!().map((cell) => [cell, `${side}Border`]);
}

export function tableBorderOf(table: Table, type: string): Record<string, UnoValue> {
  const border: Record<string, UnoValue> = { Distance: table.rows[0]!.cells[0]!.format.get("LeftBorderDistance") ?? 0 };
  for (const name of LINES) {
    const lines = sidesOf(table, name).map(([cell, side]) => (cell.format.get(side) ?? borderLine()) as BorderLine);
    const [first = borderLine()] = lines;
    border[`${name}Line`] = type.endsWith("2") ? first : Object.fromEntries(Object.entries(first));
    border[`Is${name}LineValid`] = lines.every(
      ({ LineWidth, Color }) => LineWidth === first.LineWidth && Color === first.Color,
    );
  }
  return { ...border, IsDistanceValid: true };
}

function setOnCells(cells: readonly TableCell[], name: string, value: UnoValue): void {
  for (const cell of cells) cell.format = withValue(cell.format, name, value);
}

export function setTableBorder(table: Table, border: Record<string, UnoValue>): void {
  if (table.rows.length === 0) illegalArgument("The table is in no text yet.");
  const { rows } = table;
  if (border.IsHorizontalLineValid)
    setOnCells(
      rows.slice(1).flatMap(({ cells }) => cells),
      "TopBorder",
      undefined,
    );
  if (border.IsVerticalLineValid)
    setOnCells(
      rows.flatMap(({ cells }) => cells.slice(0, -1)),
      "RightBorder",
      undefined,
    );
  for (const name of LINES.filter((line) => border[`Is${line}LineValid`])) {
    const line = borderLine(border[`${name}Line`] as BorderLine);
    for (const [cell, side] of sidesOf(table, name)) setOnCells([cell], side, line);
  }
  for (const side of border.IsDistanceValid ? SIDES : []) {
    setOnCells(table.cells(), `${side}BorderDistance`, throughTwips(border.Distance as number));
  }
  table.scope.changed();
}

export function borderDistancesOf(table: Table): Record<string, UnoValue> {
  const { format } = table.rows[0]!.cells[0]!;
  return Object.fromEntries(
    SIDES.flatMap((side): [string, UnoValue][] => [
      [`${side}Distance`, format.get(`${side}BorderDistance`) ?? 0],
      [`Is${side}DistanceValid`, true],
    ]),
  );
}

export function setBorderDistances(table: Table, distances: Record<string, UnoValue>): void {
  for (const side of SIDES.filter((name) => distances[`Is${name}DistanceValid`])) {
    setOnCells(table.cells(), `${side}BorderDistance`, throughTwips(distances[`${side}Distance`] as number));
  }
  table.scope.changed();
}
