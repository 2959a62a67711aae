import { localeFor } from "../../../number-format/index.ts";
import { FormulaCell, FormulaError } from "../../formula/index.ts";
import { compareTexts } from "../../formula/values/compare.ts";
import type { SortSettings } from "../model/database-range.ts";
import { type CellValue, valueAt } from "../model/display.ts";
import { type Axis, otherAxis, spanOf, withSpan } from "../model/geometry.ts";
import type { Grid } from "../model/grid.ts";
import type { SheetArea } from "../model/sheet.ts";
import { emptyCells } from "./clip.ts";
import { placeInList, userLists } from "./user-lists.ts";

type Comparison = (one: CellValue, other: CellValue) => number;

const rankOf = (value: CellValue): number => (typeof value === "number" ? 0 : value instanceof FormulaError ? 2 : 1);

/** Numbers, then texts, then errors. */
function ascending(
  { sheet }: SheetArea,
  { userList, localeTag, isCaseSensitive, isNatural }: SortSettings,
): Comparison {
  const locale = localeTag ? localeFor(localeTag) : sheet.workbook.locale;
  const list = userList === undefined ? undefined : userLists(sheet.workbook.locale)[userList];
  const placeOf = (text: string): number => (placeInList(list!, text) + 1 || list!.length + 1) - 1;
  const natural =
    isNatural && new Intl.Collator(locale.tag, { numeric: true, sensitivity: isCaseSensitive ? "variant" : "accent" });
  return (one, other) => {
    if (typeof one === "number" && typeof other === "number") return one - other;
    if (typeof one !== "string" || typeof other !== "string") return rankOf(one) - rankOf(other);
    if (natural && !list) return natural.compare(one, other);
    return (list && placeOf(one) - placeOf(other)) || compareTexts(one, other, isCaseSensitive, locale);
  };
}

/** For each row or column of the area, counted from its start, the one that comes there. */
function sortedOrder(area: SheetArea, axis: Axis, settings: SortSettings): number[] {
  const { sheet } = area;
  const [from, to] = spanOf(area, axis);
  const order = Array.from({ length: to - from + 1 }, (_, index) => index);
  const compare = ascending(area, settings);
  const keys = settings.keys.map(({ field, isAscending }) => {
    const line = spanOf(area, otherAxis(axis))[0] + field;
    const values = order.map((index) =>
      axis === "rows" ? valueAt(sheet, line, from + index) : valueAt(sheet, from + index, line),
    );
    return { values, sign: isAscending ? 1 : -1 };
  });
  return order.sort((first, second) => {
    for (const { values, sign } of keys) {
      const [one, other] = [values[first], values[second]];
      // Empty cells come last in both directions.
      const hasEmpty = one === undefined || other === undefined;
      const difference = hasEmpty
        ? Number(one === undefined) - Number(other === undefined)
        : sign * compare(one, other);
      if (difference !== 0) return difference;
    }
    return 0;
  });
}

function reorderFormats(area: SheetArea, axis: Axis, places: readonly number[]): void {
  const { formats } = area.sheet;
  const [from, to] = spanOf(area, axis);
  const pieces = formats.blocks(area).flatMap((block) => {
    const [start, end] = spanOf(block, axis);
    if (start === from && end === to) return [];
    return places.slice(start - from, end - from + 1).map((place) => withSpan(block, axis, place, place));
  });
  formats.put(
    pieces.sort((one, other) => one.top - other.top),
    0,
    0,
  );
}

/** The part of an area that a sort can change: without its header, and without the empty lines at its end. */
export function sortedPart(area: SheetArea, { byColumns }: SortSettings, hasHeader: boolean): SheetArea | undefined {
  const axis = byColumns ? "columns" : "rows";
  const filled = area.sheet.cells.bounds(area);
  const from = spanOf(area, axis)[0] + Number(hasHeader);
  return filled && from < spanOf(filled, axis)[1] ? withSpan(area, axis, from, spanOf(filled, axis)[1]) : undefined;
}

/** Stable. References to the cells stay as they are. */
export function sortCells(area: SheetArea, settings: SortSettings): void {
  const { sheet } = area;
  const axis = settings.byColumns ? "columns" : "rows";
  const [from] = spanOf(area, axis);
  const order = sortedOrder(area, axis, settings);
  const places = new Array<number>(order.length);
  order.forEach((old, index) => (places[old] = from + index));
  const placeOf = (column: number, row: number): [number, number] =>
    axis === "rows" ? [column, places[row - from]!] : [places[column - from]!, row];
  const cells = sheet.cells.list(area);
  emptyCells(area);
  for (const { item, ...old } of cells) {
    const [column, row] = placeOf(old.column, old.row);
    const content = item instanceof FormulaCell ? sheet.workbook.engine.sortCell(item, { sheet, column, row }) : item;
    sheet.setContent(column, row, content);
  }
  for (const grid of [sheet.annotations, sheet.foreignCells] as Grid<unknown>[]) {
    for (const { column, row, item } of grid.take(area)) grid.set(...placeOf(column, row), item);
  }
  if (settings.movesFormats) reorderFormats(area, axis, places);
}
