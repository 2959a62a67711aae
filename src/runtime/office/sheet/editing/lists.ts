/** Sorts and filters, with the database range that remembers them. */
import { DatabaseRange, type FilterSettings, NO_FILTER } from "../model/database-range.ts";
import { heightOf, isOnSheet, isSameRectangle, widthOf } from "../model/geometry.ts";
import type { Sheet, SheetArea } from "../model/sheet.ts";
import { isEditable } from "./clip.ts";
import { applyFilter, conditionsIn } from "./filter.ts";
import { hasMerges } from "./formatting.ts";
import { copyRange } from "./paste.ts";
import { hasFilteredRows } from "./queries.ts";
import { editCells } from "./recording.ts";
import { sortCells, sortedPart } from "./sort.ts";
import { applySubtotals, removeSubtotals } from "./subtotals.ts";

export function findDatabaseRange(area: SheetArea): DatabaseRange | undefined {
  const { workbook, unnamedRange } = area.sheet;
  return [...workbook.databaseRanges, unnamedRange].find(
    (range) => range?.area.sheet === area.sheet && isSameRectangle(range.area, area),
  );
}

/** LibreOffice's guess: the first row is all text, and the second is not. */
export function looksHeaded({ sheet, left, top, right, bottom }: SheetArea): boolean {
  const width = Math.min(right, sheet.columnCount) - left + 1;
  const isText = (row: number): boolean =>
    Array.from({ length: width }, (_, offset) => sheet.contentAt(left + offset, row)).every(
      (content) => typeof content === "string" || (typeof content === "object" && "plainText" in content),
    );
  return top < bottom && isText(top) && !isText(top + 1);
}

/** The sheet's unnamed range moves here, unless it has the buttons of an AutoFilter. */
export function databaseRangeFor(area: SheetArea): DatabaseRange {
  const known = findDatabaseRange(area);
  if (known) return known;
  const range = new DatabaseRange("", area);
  range.hasHeader = looksHeaded(area);
  if (!area.sheet.unnamedRange?.hasAutoFilter) area.sheet.unnamedRange = range;
  return range;
}

/** Protected and merged cells are left alone, as in LibreOffice. */
export function sortRange({
  area: source,
  sort,
  hasHeader,
  filter = NO_FILTER,
}: Pick<DatabaseRange, "area" | "sort" | "hasHeader"> & { filter?: FilterSettings }): void {
  const { output } = sort;
  const area = output
    ? (output.sheet as Sheet).area({
        left: output.column,
        top: output.row,
        right: output.column + widthOf(source) - 1,
        bottom: output.row + heightOf(source) - 1,
      })
    : source;
  if (!isOnSheet(area) || !isEditable(area) || hasMerges(area)) return;
  const { undo } = area.sheet.workbook;
  undo.enter("Sort");
  try {
    editCells("Sort", [area], () => {
      if (output) copyRange(source, area.sheet, area.left, area.top);
      const part = sortedPart(area, sort, hasHeader);
      if (part) sortCells(part, sort);
    });
    // What a filter hid stays hidden in its new place.
    if (filter.conditions.length > 0 && !filter.output && !output && hasFilteredRows(area))
      applyFilter(area, hasHeader, filter);
  } finally {
    undo.leave();
  }
}

/** Repeats its sort, filter and subtotals. */
export function refreshRange(range: DatabaseRange): void {
  const { criteria } = range.filter;
  const hasSubtotals = range.subtotals.groups.length > 0;
  if (hasSubtotals) range.area = removeSubtotals(range.area);
  if (range.sort.keys.length > 0) sortRange(range);
  if (criteria) range.filter = { ...range.filter, conditions: conditionsIn(criteria, range.area) ?? [] };
  if (range.filter.conditions.length > 0) applyFilter(range.area, range.hasHeader, range.filter);
  if (hasSubtotals) range.area = applySubtotals(range.area, range.subtotals);
}
