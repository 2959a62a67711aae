import { DURATION_KEY } from "../../number-formats/built-in.ts";
import type { Area, CellContent, CellFormat, FormulaSheet, Rectangle } from "../../formula/index.ts";
import type { Value } from "../../text/model/format.ts";
import type { DatabaseRange } from "./database-range.ts";
import type { Foreign } from "./foreign.ts";
import { FormatGrid } from "./format-grid.ts";
import { cellRectangle } from "./geometry.ts";
import { Grid, ListedGrid } from "./grid.ts";
import { Lines } from "./lines.ts";
import { Merges } from "./merges.ts";
import { CELL_STYLE, DEFAULT_STYLE } from "./style-use.ts";
import type { Workbook } from "./workbook.ts";

export interface SheetArea extends Area {
  readonly sheet: Sheet;
}

/** A comment on a cell. Copies of the cell share it, so a change makes a new one. */
export interface Annotation {
  /** With line feeds between paragraphs. */
  readonly text: string;
  readonly author: string;
  /** As ISO 8601 has it, or empty. */
  readonly date: string;
  readonly isVisible: boolean;
  /** Its shape and formatted text. A change of `text` drops the elements. */
  readonly foreign?: Foreign | undefined;
}

export interface Protection {
  /** Empty if there is none, and undefined if only its hash is known. */
  readonly password?: string | undefined;
  /** `algorithm` is the URI that ODF gives, and `digest` is in Base64. */
  readonly hash?: { readonly algorithm: string; readonly digest: string } | undefined;
  readonly foreign?: Foreign | undefined;
}

/** Where a document's settings have those of its window. */
export const VIEW_SETTINGS = ["ooo:view-settings", "Views", 0] as const;

/** How a sheet stands in its window. */
export interface SheetView {
  cursor: { readonly column: number; readonly row: number };
  /** The numbers of columns and rows before the split. */
  split: { readonly columns: number; readonly rows: number; readonly isFrozen: boolean } | undefined;
  firstColumn: number;
  firstRow: number;
  /** Where these are undefined, the window's settings hold. */
  zoom?: number | undefined;
  showsGrid?: boolean | undefined;
}

export interface PrintSettings {
  readonly areas: readonly Rectangle[];
  /** Whether all of it is printed when it has no areas, even if other sheets have some. */
  readonly printsAll: boolean;
  readonly titleRows: Rectangle | undefined;
  readonly titleColumns: Rectangle | undefined;
}

export class Sheet implements FormulaSheet {
  readonly workbook: Workbook;
  /** Change it through the workbook. */
  name: string;
  /** Write through `setContent`, except while a file is read. */
  readonly cells = new Grid<CellContent>();
  readonly formats = new FormatGrid();
  readonly annotations = new ListedGrid<Annotation>();
  readonly foreignCells = new Grid<Foreign>();
  readonly rows = new Lines("rows");
  readonly columns = new Lines("columns");
  /** They do not overlap. Covered cells keep their contents. */
  merges = new Merges();
  isVisible = true;
  isRightToLeft = false;
  /** -1 for none. */
  tabColor = -1;
  pageStyle = "Default";
  codeName: string;
  protection: Protection | undefined;
  print: PrintSettings = { areas: [], printsAll: true, titleRows: undefined, titleColumns: undefined };
  view: SheetView = { cursor: { column: 0, row: 0 }, split: undefined, firstColumn: 0, firstRow: 0 };
  /** What was last sorted or filtered outside the named database ranges. */
  unnamedRange: DatabaseRange | undefined;
  foreign: Foreign | undefined;

  constructor(workbook: Workbook, name: string) {
    this.workbook = workbook;
    this.name = this.codeName = name;
  }

  /** -1 once it is removed. */
  get index(): number {
    return this.workbook.sheets.indexOf(this);
  }

  get columnCount(): number {
    return this.cells.columnCount;
  }

  area({ left, top, right, bottom }: Rectangle): SheetArea {
    return { sheet: this, left, top, right, bottom };
  }

  lastRow(column: number): number {
    return this.cells.column(column)?.lastRow ?? -1;
  }

  contentAt(column: number, row: number): CellContent | undefined {
    return this.cells.get(column, row);
  }

  /** Undefined empties the cell. */
  setContent(column: number, row: number, content: CellContent | undefined): void {
    const old = this.cells.set(column, row, content);
    this.workbook.engine.changed(this, column, row, old, content);
  }

  forEachInColumn(
    column: number,
    top: number,
    bottom: number,
    visit: (content: CellContent, row: number) => void,
  ): void {
    this.cells.column(column)?.forEach(top, bottom, visit);
  }

  /** A property of a cell: its own, or else its style's. */
  formatValue(column: number, row: number, name: string): Value {
    return this.workbook.valueIn(this.formats.get(column, row), name);
  }

  /** Undefined removes the direct value. */
  setFormatValue(area: Rectangle, name: string, value: Value): void {
    const { formats } = this.workbook;
    this.formats.update(area, (format) => formats.withValue(format, name, value));
  }

  numberFormatAt(column: number, row: number): number {
    return (this.formatValue(column, row, "NumberFormat") ?? 0) as number;
  }

  formatAt(column: number, row: number): CellFormat {
    const entry = this.workbook.numberFormats.entry(this.numberFormatAt(column, row));
    return entry.isGeneral ? { category: "number" } : entry;
  }

  adoptFormat(column: number, row: number, { category, key, isDuration }: CellFormat): void {
    const { numberFormats } = this.workbook;
    const current = this.numberFormatAt(column, row);
    if (!numberFormats.entry(current).isGeneral) return;
    const locale = numberFormats.explicitLocale(current);
    const adopted = key ?? (isDuration ? current + DURATION_KEY : numberFormats.standardKey(category, locale));
    if (adopted !== current) this.setFormatValue(cellRectangle(column, row), "NumberFormat", adopted);
  }

  adoptStyle(column: number, row: number, name: string): void {
    const found = this.workbook.cellStyles.find(name)?.name;
    if (found) this.setFormatValue(cellRectangle(column, row), CELL_STYLE, found === DEFAULT_STYLE ? undefined : found);
  }

  isRowHidden(row: number): boolean {
    return this.rows.get(row).isHidden;
  }

  isRowFiltered(row: number): boolean {
    return this.rows.get(row).isFiltered;
  }

  isCellLocked(column: number, row: number): boolean {
    return this.workbook.isLocked(this.formats.get(column, row));
  }
}
