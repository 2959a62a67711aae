/** Rows of totals between the groups of a list. */
import { columnName, FormulaCell } from "../../formula/index.ts";
import type { SubtotalSettings } from "../model/database-range.ts";
import { NO_SORT } from "../model/database-range.ts";
import { shownText } from "../model/display.ts";
import { cellRectangle } from "../model/geometry.ts";
import type { SheetArea } from "../model/sheet.ts";
import { CELL_STYLE } from "../model/style-use.ts";
import { rearrange, wholeLines } from "./rearrange.ts";
import { editCells } from "./recording.ts";
import { sortCells } from "./sort.ts";

/** By `com.sun.star.sheet.GeneralFunction`: the code of SUBTOTAL, and the word in the row's label. */
const FUNCTIONS: Readonly<Record<number, readonly [code: number, word: string]>> = {
  2: [9, "Sum"],
  3: [3, "Count"],
  4: [1, "Average"],
  5: [4, "Max"],
  6: [5, "Min"],
  7: [6, "Product"],
  8: [2, "Count"],
  9: [7, "StDev"],
  10: [8, "StDev"],
  11: [10, "Var"],
  12: [11, "Var"],
};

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
  const functions = group.totals.map((total) => FUNCTIONS[total.function] ?? FUNCTIONS[2]!);
  const word = functions.every((each) => each === functions[0]) ? (functions[0]?.[1] ?? "Result") : "Result";
  const label = `${name === undefined ? "Grand" : name || "(empty)"} ${word}`;
  sheet.setContent(left + group.field, row, label);
  group.totals.forEach(({ field }, index) => {
    const column = left + field;
    const text = `=SUBTOTAL(${functions[index]![0]};$${columnName(column)}$${from + 1}:$${columnName(column)}$${to + 1})`;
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
  sheet.rows.groups = [...sheet.rows.groups, ...groups].sort(
    (one, other) => one.from - other.from || other.to - one.to,
  );
  for (const { row, group } of settings.insertsPageBreaks ? totals.slice(0, -2) : []) {
    if (group === settings.groups[0]) sheet.rows.assign(row + 1, row + 1, { hasBreak: true });
  }
  return whole;
}
