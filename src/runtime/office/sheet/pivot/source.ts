/** The list that a pivot table sums up. */
import { columnName, FormulaError } from "../../formula/index.ts";
import { compare } from "../../formula/values/compare.ts";
import { rowTest } from "../editing/filter.ts";
import { summaryOf } from "../editing/summaries.ts";
import { shownText, shownValue, valueAt } from "../model/display.ts";
import { Orientation, type PivotField, type PivotTable } from "../model/pivot-table.ts";
import type { SheetArea } from "../model/sheet.ts";
import { hasContent } from "../model/used-area.ts";

export const EMPTY_ITEM = "(empty)";

/** One of the different values of a column. Letter case makes no difference. */
export interface PivotItem {
  readonly name: string;
  readonly value: number | string | undefined;
}

/** Empty and repeated headings are replaced as in LibreOffice. */
export function headingsOf(source: SheetArea | undefined): string[] {
  const headings: string[] = [];
  for (let column = source?.left ?? 0; source && column <= source.right; column++) {
    const heading = shownText(source.sheet, column, source.top) || `Column ${columnName(column)}`;
    let name = heading;
    for (let count = 2; headings.includes(name); count++) name = heading + count;
    headings.push(name);
  }
  return headings;
}

export class PivotSource {
  readonly area: SheetArea;
  /** The rows of the sheet that pass the filter, the page fields and the hidden items. */
  readonly rows: readonly number[];
  private readonly table: PivotTable;
  private readonly headings: string[];
  private readonly lastRow: number;
  private readonly itemsByField = new Map<string, PivotItem[]>();

  constructor(table: PivotTable, area: SheetArea) {
    const { sheet, top } = area;
    this.table = table;
    this.area = area;
    this.headings = headingsOf(area);
    // The empty rows at the end of a long range count as one.
    this.lastRow = Math.min((sheet.cells.bounds(area)?.bottom ?? top) + 1, area.bottom);
    const passes = rowTest({ ...area, top: top + 1, bottom: this.lastRow }, table.filter);
    const limiting = table.fields.filter(
      (field) => field.orientation !== Orientation.Hidden && field.orientation !== Orientation.Data && this.has(field),
    );
    this.rows = Array.from({ length: this.lastRow - top }, (_, offset) => top + 1 + offset).filter(
      (row) =>
        passes(row) &&
        (!table.ignoresEmptyRows || hasContent(sheet, { ...area, top: row, bottom: row })) &&
        limiting.every((field) => isShown(field, this.itemAt(field, row))),
    );
  }

  has({ source }: PivotField): boolean {
    return this.headings.includes(source);
  }

  itemAt(field: PivotField, row: number): PivotItem {
    return this.itemColumn(field)[row - this.area.top - 1]!;
  }

  /** Numbers, then texts, then the empty one. */
  itemsOf(field: PivotField): PivotItem[] {
    const { locale } = this.area.sheet.workbook;
    return [...new Set(this.itemColumn(field))].sort(({ value: one }, { value: other }) =>
      one === undefined || other === undefined
        ? Number(one === undefined) - Number(other === undefined)
        : compare(one, other, false, locale),
    );
  }

  summary(field: PivotField, rows: readonly number[], kind = field.summary): ReturnType<typeof summaryOf> {
    const column = this.columnOf(field);
    const values = rows.map((row) => valueAt(this.area.sheet, column, row));
    return summaryOf(
      values.filter((value) => value !== undefined),
      kind,
    );
  }

  numberFormatOf(field: PivotField): number {
    return this.area.sheet.numberFormatAt(this.columnOf(field), this.area.top + 1);
  }

  private columnOf({ source }: PivotField): number {
    return this.area.left + this.headings.indexOf(source);
  }

  private itemColumn(field: PivotField): PivotItem[] {
    let items = this.itemsByField.get(field.source);
    if (items) return items;
    const { sheet, top } = this.area;
    const column = this.columnOf(field);
    const known = new Map<PivotItem["value"], PivotItem>();
    this.itemsByField.set(field.source, (items = []));
    for (let row = top + 1; row <= this.lastRow; row++) {
      const found = valueAt(sheet, column, row);
      const own = found instanceof FormulaError ? found.message : found;
      const value: PivotItem["value"] = own ?? (this.table.repeatsIfEmpty ? items.at(-1)?.value : undefined);
      const key = typeof value === "string" ? value.toLowerCase() : value;
      if (!known.has(key)) known.set(key, { value, name: shownValue(sheet, column, row, value) });
      items.push(known.get(key)!);
    }
    return items;
  }
}

function isShown({ hiddenItems, selectedPage, orientation }: PivotField, { name }: PivotItem): boolean {
  const isOtherPage = orientation === Orientation.Page && selectedPage !== undefined && selectedPage !== name;
  return !isOtherPage && !hiddenItems.includes(name);
}
