/** Indexes the columns that exact lookups search again and again, so that n lookups in n rows cost n and not n². */
import { tidy } from "../values/arithmetic.ts";
import type { Range } from "../values/range.ts";
import type { FormulaSheet } from "../workbook.ts";

/** From a number, or a text in lower case, to its first row. */
export type ColumnIndex = Map<number | string, number>;

interface Entry {
  searches: number;
  index: ColumnIndex | undefined;
}

const LEAST_ROWS = 32;
/** Building an index costs about as much as this many searches. */
const SEARCHES_BEFORE_INDEX = 4;
const MAX_RANGES_PER_COLUMN = 8;

export const indexKey = (value: number | string): number | string =>
  typeof value === "string" ? value.toLowerCase() : tidy(value);

function buildIndex(column: Range): ColumnIndex {
  const index: ColumnIndex = new Map();
  column.forEach((value, row) => {
    if (typeof value !== "object" && !index.has(indexKey(value))) index.set(indexKey(value), row);
  });
  return index;
}

export class LookupCache {
  private readonly sheets = new Map<FormulaSheet, Map<number, Map<string, Entry>>>();

  /** Undefined while scanning the column is cheaper. */
  indexOf(column: Range): ColumnIndex | undefined {
    if (column.rows < LEAST_ROWS) return undefined;
    const columns = this.sheets.get(column.sheet) ?? new Map<number, Map<string, Entry>>();
    const entries = columns.get(column.left) ?? new Map<string, Entry>();
    const key = `${column.top}:${column.bottom}`;
    let entry = entries.get(key);
    if (!entry) {
      if (entries.size >= MAX_RANGES_PER_COLUMN) entries.clear();
      entries.set(key, (entry = { searches: 0, index: undefined }));
      this.sheets.set(column.sheet, columns.set(column.left, entries));
    }
    return ++entry.searches > SEARCHES_BEFORE_INDEX ? (entry.index ??= buildIndex(column)) : undefined;
  }

  forget(sheet: FormulaSheet, column: number): void {
    if (this.sheets.size > 0) this.sheets.get(sheet)?.delete(column);
  }

  clear(): void {
    this.sheets.clear();
  }
}
