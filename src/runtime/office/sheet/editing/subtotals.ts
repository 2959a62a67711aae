/** Rows of totals between the groups of a list. */
import { columnName, FormulaCell } from "../../formula/index.ts";
import { NO_SORT, type SubtotalSettings } from "../model/database-range.ts";
import { shownText } from "../model/display.ts";
import { cellRectangle } from "../model/geometry.ts";
import type { SheetArea } from "../model/sheet.ts";
import { CELL_STYLE } from "../model/style-use.ts";
import { rearrange, wholeLines } from "./rearrange.ts";
import { editCells } from "./recording.ts";
import { sortCells } from "./sort.ts";
import { summaryWord } from "./summaries.ts";

/** The codes of SUBTOTAL, by `com.sun.star.sheet.GeneralFunction`. */
const CODES = [9, 9, 9, 3, 1, 4, 5, 6, 2, 7, 8, 10, 11];

interface TotalRow {
  readonly group: SubtotalSettings["groups"][number];
  readonly name: string | undefined;
  readonly from: number;
  readonly to: number;
  readonly row: number;
}

const rowOf = (area: SheetArea, row: number): SheetArea => wholeLines({ ...area, top: row, bottom: row }, "rows");

/** Gives what is left of the area. */
export function removeSubtotals(area: SheetArea): SheetArea {
  const { sheet } = area;
  const rows = new Set<number>();
  sheet.cells.forEach({ ...area, top: area.top + 1 }, (content, _column, row) => {
    if (content instanceof FormulaCell && sheet.workbook.engine.textOf(content).includes("SUBTOTAL(")) rows.add(row);
  });
  for (const row of [...rows].sort((one, other) => other - one)) {
    rearrange({ kind: "remove", area: rowOf(area, row), axis: "rows" });
  }
  sheet.rows.groups = sheet.rows.groups.filter(({ from, to }) => to < area.top || from > area.bottom);
  return { ...area, bottom: area.bottom - rows.size };
}

/** Where the rows of totals will stand once all are inserted, from the top down. */
function planTotals(data: SheetArea, { groups, isCaseSensitive }: SubtotalSettings): TotalRow[] {
  const namesAt = (row: number): string[] => groups.map(({ field }) => shownText(data.sheet, data.left + field, row));
  const fold = (name: string): string => (isCaseSensitive ? name : name.toLowerCase());
  const totals: TotalRow[] = [];
  const starts = groups.map(() => data.top);
  let lastData = data.top;
  for (let row = data.top; row <= data.bottom; row++) {
    const [names, following] = [namesAt(row), namesAt(row + 1)];
    const ending = row === data.bottom ? 0 : names.findIndex((name, level) => fold(name) !== fold(following[level]!));
    lastData = row + totals.length;
    for (let level = groups.length - 1; ending >= 0 && level >= ending; level--) {
      totals.push({
        group: groups[level]!,
        name: names[level],
        from: starts[level]!,
        to: lastData,
        row: row + totals.length + 1,
      });
    }
    if (ending >= 0) starts.fill(row + totals.length + 1, ending);
  }
  const row = data.bottom + totals.length + 1;
  return [...totals, { group: groups[0]!, name: undefined, from: data.top, to: lastData, row }];
}

function writeTotal({ sheet, left }: SheetArea, { group, name, from, to, row }: TotalRow): void {
  const [kind, otherKind] = new Set(group.totals.map((total) => total.function));
  const word = kind === undefined || otherKind !== undefined ? "Result" : summaryWord(kind);
  const label = `${name === undefined ? "Grand" : name || "(empty)"} ${word}`;
  sheet.setContent(left + group.field, row, label);
  group.totals.forEach(({ field, function: used }) => {
    const column = left + field;
    const text = `=SUBTOTAL(${CODES[used] ?? 9};$${columnName(column)}$${from + 1}:$${columnName(column)}$${to + 1})`;
    sheet.setContent(column, row, sheet.workbook.engine.createCell(text, { sheet, column, row }));
  });
  for (const { field } of [group, ...group.totals])
    sheet.setFormatValue(cellRectangle(left + field, row), CELL_STYLE, "Result");
}

/** The first row is a header. Gives the area with its totals. */
export function applySubtotals(area: SheetArea, settings: SubtotalSettings): SheetArea {
  const { sheet } = area;
  const data = { ...area, top: area.top + 1, bottom: sheet.cells.bounds(area)?.bottom ?? 0 };
  if (settings.groups.length === 0 || data.top > data.bottom) return area;
  const { isAscending, isCaseSensitive, movesFormats = false } = settings;
  const keys = settings.groups.map(({ field }) => ({ field, isAscending }));
  if (settings.sortsFirst)
    editCells("Sort", [data], () => sortCells(data, { ...NO_SORT, keys, isCaseSensitive, movesFormats }));
  const totals = planTotals(data, settings);
  for (const { row } of totals) rearrange({ kind: "insert", area: rowOf(area, row), axis: "rows" });
  const whole = { ...area, bottom: area.bottom + totals.length };
  editCells("Subtotals", [whole], () => totals.forEach((total) => writeTotal(area, total)));
  const groups = totals.map(({ from, row }) => ({ from, to: row - 1, isCollapsed: false }));
  sheet.rows.addGroups(groups);
  for (const { row, group } of settings.insertsPageBreaks ? totals.slice(0, -2) : []) {
    if (group === settings.groups[0]) sheet.rows.assign(row + 1, row + 1, { hasBreak: true });
  }
  return whole;
}
