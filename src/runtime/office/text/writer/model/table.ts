/** A text table as Writer has it: each row has its own cells, and columns are only where their edges line up. */
import { Block, TextBody, type TextScope } from "../../model/body.ts";
import { type Format, NO_FORMAT } from "../../model/format.ts";
import { stringOfBody } from "../../model/navigation.ts";

/** What the widths of a row's cells add up to. */
export const ROW_WIDTH = 10000;

/** Text, and references that follow their cells when rows and columns come and go. */
export type CellFormula = readonly (string | TableCell)[];

export class TableCell {
  row: TableRow;
  readonly body: TextBody;
  format: Format;
  width: number;
  /** 0 for a cell that one above covers. */
  rowSpan = 1;
  private number: { value: number; text: string } | undefined;

  constructor(row: TableRow, width: number, format: Format = NO_FORMAT) {
    this.row = row;
    this.width = width;
    this.format = format;
    this.body = new TextBody(row.table.scope, this);
  }

  /** A cell holds its number only as long as it shows it. */
  get value(): number | undefined {
    return this.number?.text === stringOfBody(this.body) ? this.number.value : undefined;
  }

  /** Says that the present text stands for this number. */
  holdValue(value: number | undefined): void {
    this.number = value === undefined ? undefined : { value, text: stringOfBody(this.body) };
  }

  get left(): number {
    const { cells } = this.row;
    return cells.slice(0, cells.indexOf(this)).reduce((sum, cell) => sum + cell.width, 0);
  }

  get columnIndex(): number {
    return this.row.cells.indexOf(this);
  }

  get name(): string {
    return cellName(this.columnIndex, this.row.index);
  }

  get isRemoved(): boolean {
    return this.body.first?.isRemoved ?? true;
  }
}

export class TableRow {
  readonly table: Table;
  readonly cells: TableCell[] = [];
  format: Format;
  private knownIndex = 0;

  constructor(table: Table, format: Format = NO_FORMAT) {
    this.table = table;
    this.format = format;
  }

  /** -1 once it has been removed. */
  get index(): number {
    const { rows } = this.table;
    return rows[this.knownIndex] === this ? this.knownIndex : (this.knownIndex = rows.lastIndexOf(this));
  }

  /** The cell that reaches over a point just right of this distance from the table's left edge. */
  cellAt(left: number): TableCell {
    let right = 0;
    return this.cells.find((cell) => (right += cell.width) > left + 1) ?? this.cells.at(-1)!;
  }
}

export class Table extends Block {
  name = "";
  format: Format = NO_FORMAT;
  readonly rows: TableRow[] = [];
  readonly formulas = new Map<TableCell, CellFormula>();
  readonly scope: TextScope;

  constructor(scope: TextScope) {
    super();
    this.scope = scope;
  }

  /** Without the covered ones. */
  cells(): TableCell[] {
    return this.rows.flatMap((row) => row.cells.filter((cell) => cell.rowSpan > 0));
  }

  override bodies(): TextBody[] {
    return this.rows.flatMap((row) => row.cells.map((cell) => cell.body));
  }

  cellNamed(name: string): TableCell | undefined {
    const address = parseCellName(name);
    return address && this.rows[address.row]?.cells[address.column];
  }

  /** Where any cell ends, from left to right. */
  columnEdges(): number[] {
    const edges: number[] = [];
    for (const { cells } of this.rows) {
      let right = 0;
      for (const { width } of cells) {
        right += width;
        if (!edges.some((edge) => Math.abs(edge - right) < 2)) edges.push(right);
      }
    }
    return edges.sort((one, other) => one - other);
  }
}

const COLUMN_LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

export function cellName(column: number, row: number): string {
  let letters = "";
  for (let rest = column; rest >= 0; rest = Math.floor(rest / 52) - 1) letters = COLUMN_LETTERS[rest % 52]! + letters;
  return `${letters}${row + 1}`;
}

export function parseCellName(name: string): { column: number; row: number } | undefined {
  const [, letters, digits] = /^([A-Za-z]+)(\d+)$/.exec(name) ?? [];
  if (!letters) return undefined;
  const column = [...letters].reduce((sum, letter) => sum * 52 + COLUMN_LETTERS.indexOf(letter) + 1, 0) - 1;
  return { column, row: Number(digits) - 1 };
}

/** The rows of cells in the rectangle that two cells span. A cell belongs if its middle does. */
export function cellsBetween(one: TableCell, other: TableCell): TableCell[][] {
  const left = Math.min(one.left, other.left);
  const right = Math.max(one.left + one.width, other.left + other.width);
  const [top, bottom] = [one.row.index, other.row.index].sort((first, second) => first - second);
  return one.row.table.rows.slice(top, bottom! + 1).map(({ cells }) => {
    let edge = 0;
    return cells.filter(({ width }) => {
      edge += width;
      return edge - width / 2 >= left && edge - width / 2 <= right;
    });
  });
}

/** How many of the table's columns a cell covers. */
export function columnSpanOf(cell: TableCell, edges: readonly number[]): number {
  const { left, width } = cell;
  return Math.max(1, edges.filter((edge) => edge > left + 2 && edge < left + width + 2).length);
}
