/** What the formula engine needs from a workbook. */
import type { Category, Locale } from "../../number-format/index.ts";
import type { Rectangle } from "./address.ts";
import type { FormulaCell } from "./cell.ts";
import type { FormulaError } from "./errors.ts";

/** Text with formatting or several paragraphs. */
export interface RichText {
  readonly plainText: string;
}

/** An empty cell has no content. */
export type CellContent = number | string | RichText | FormulaCell;

export interface CellFormat {
  /** `number` for General. */
  readonly category: Category;
  /** The workbook's own key. Without one, the standard format of the category is meant. */
  readonly key?: number;
  /** A time that may exceed a day: `[HH]:MM:SS`. */
  readonly isDuration?: boolean;
}

export interface FormulaSheet {
  readonly name: string;
  /** No column from this one on has content. */
  readonly columnCount: number;
  /** No row after this one has content in the column; -1 for an empty column. */
  lastRow(column: number): number;
  contentAt(column: number, row: number): CellContent | undefined;
  /** Visits the filled cells from `top` to `bottom`, in order. */
  forEachInColumn(
    column: number,
    top: number,
    bottom: number,
    visit: (content: CellContent, row: number) => void,
  ): void;
  formatAt(column: number, row: number): CellFormat;
  /** Offers the format that a formula suggests when it is first computed. Only a General cell takes it. */
  adoptFormat(column: number, row: number, format: CellFormat): void;
  /** True for filtered rows too. */
  isRowHidden(row: number): boolean;
  isRowFiltered(row: number): boolean;
  /** For STYLE. An unknown name does nothing. */
  adoptStyle?(column: number, row: number, name: string): void;
  /** For CELL("PROTECT"). */
  isCellLocked?(column: number, row: number): boolean;
}

export interface FormulaWorkbook {
  readonly sheets: readonly FormulaSheet[];
  readonly locale: Locale;
  /** For CELL("FILENAME"); empty until the document is stored. */
  readonly url?: string;
  /** Formulas can name a database range, in any letter case. */
  databaseArea?(name: string): Area | undefined;
  /** And the heading of a column or row. */
  labelled?(name: string): Labelled | undefined;
  /** For GETPIVOTDATA. Undefined where there is no such result. */
  pivotValue?(at: Position, query: PivotQuery): number | FormulaError | "lacking" | undefined;
}

export interface Labelled {
  readonly label: string;
  readonly area: Area;
}

export interface PivotQuery {
  /** It may be left out if there is one data field. */
  readonly dataName?: string | undefined;
  /** Without a field, the item may be of any. */
  readonly filters: readonly { readonly field?: string | undefined; readonly item: number | string }[];
}

export interface Position {
  readonly sheet: FormulaSheet;
  readonly column: number;
  readonly row: number;
}

export interface Area extends Rectangle {
  readonly sheet: FormulaSheet;
}

/** Cells that change their places. */
export type Rearrangement =
  /** `area` becomes empty, and what was there and beyond moves down or to the right. */
  | { readonly kind: "insert"; readonly area: Area; readonly axis: "rows" | "columns" }
  /** `area` goes, and what lies beyond moves up or to the left. */
  | { readonly kind: "remove"; readonly area: Area; readonly axis: "rows" | "columns" }
  /** `area` is cut, and pasted with its corner at `to`. */
  | { readonly kind: "move"; readonly area: Area; readonly to: Position };

/** The document's calculation settings. */
export interface CalculationSettings {
  /** Whether `=` and `<` tell upper from lower case. */
  caseSensitive: boolean;
  matchWholeCell: boolean;
  patterns: "wildcards" | "regularExpressions" | "literal";
  /** Whether INDIRECT understands `Sheet1!A1` too. */
  readsExcelAddresses: boolean;
  iterate: boolean;
  iterationCount: number;
  iterationEpsilon: number;
  /** The date of serial 0, in days after 30 December 1899. */
  nullDate: number;
}

/** `api` is a cell's `Formula`, `local` its `FormulaLocal`. */
export type GrammarName = "api" | "local" | "odf" | "ooxml";
