/** Parts of ranges that are picked by what they hold. */
import { type CellContent, FormulaCell, FormulaError, type Rectangle } from "../../formula/index.ts";
import { ColumnRuns, joinedAreas, joinInto, normalizedAreas } from "../model/area-list.ts";
import { CellText } from "../model/cell-text.ts";
import { type CellValue, valueOfContent } from "../model/display.ts";
import { type Axis, cellRectangle, intersection } from "../model/geometry.ts";
import type { Sheet, SheetArea } from "../model/sheet.ts";
import { Flag, flagOf } from "./clear.ts";
import { summarize } from "./summaries.ts";

type Areas = readonly SheetArea[];

function cellsWhere(
  areas: Areas,
  test: (sheet: Sheet, content: CellContent, column: number, row: number) => boolean,
): SheetArea[] {
  const runs = new ColumnRuns();
  for (const area of areas) {
    area.sheet.cells.forEach(area, (content, column, row) => {
      if (test(area.sheet, content, column, row)) runs.add(area.sheet, column, row);
    });
  }
  return areas.length > 1 ? normalizedAreas(runs.areas()) : runs.areas();
}

export function contentCells(areas: Areas, flags: number): SheetArea[] {
  const found = cellsWhere(areas, (sheet, content, column, row) => {
    const isFormatted = content instanceof CellText || (typeof content === "string" && content.includes("\n"));
    return (flags & (flagOf(sheet, content, column, row) | (isFormatted ? Flag.Formatted : 0))) !== 0;
  });
  if (!(flags & Flag.Annotation)) return found;
  const annotated = areas.flatMap((area) =>
    area.sheet.annotations.list(area).map(({ column, row }) => area.sheet.area(cellRectangle(column, row))),
  );
  return normalizedAreas([...found, ...annotated]);
}

/** `com.sun.star.sheet.FormulaResult`. */
export function resultFlagOf(value: unknown): number {
  return value instanceof FormulaError ? 4 : typeof value === "number" ? 1 : 2;
}

export function formulaCells(areas: Areas, resultFlags: number): SheetArea[] {
  return cellsWhere(
    areas,
    (sheet, content) =>
      content instanceof FormulaCell && (resultFlagOf(valueOfContent(sheet, content)) & resultFlags) !== 0,
  );
}

export function emptyCellsOf(areas: Areas): SheetArea[] {
  const runs = new ColumnRuns();
  for (const { sheet, left, top, right, bottom } of normalizedAreas(areas)) {
    const lastFilled = Math.min(right, sheet.columnCount - 1);
    for (let column = left; column <= lastFilled; column++) {
      let from = top;
      sheet.forEachInColumn(column, top, bottom, (_content, row) => {
        if (from < row) runs.add(sheet, column, from, column, row - 1);
        from = row + 1;
      });
      if (from <= bottom) runs.add(sheet, column, from, column, bottom);
    }
    if (lastFilled < right) runs.add(sheet, Math.max(left, lastFilled + 1), top, right, bottom);
  }
  return runs.areas();
}

export function visibleCells(areas: Areas): SheetArea[] {
  const runs = new ColumnRuns();
  for (const { sheet, left, top, right, bottom } of normalizedAreas(areas)) {
    const rows = sheet.rows.slice(top, bottom).filter(({ value }) => !value.isHidden);
    for (const columns of sheet.columns.slice(left, right).filter(({ value }) => !value.isHidden)) {
      for (const { from, to } of rows) runs.add(sheet, columns.from, from, columns.to, to);
    }
  }
  return runs.areas();
}

export function withoutFilteredRows(area: SheetArea): SheetArea[] {
  const shown = area.sheet.rows.slice(area.top, area.bottom).filter(({ value }) => !value.isFiltered);
  return joinedAreas(shown.map(({ from, to }) => ({ ...area, top: from, bottom: to })));
}

export function hasFilteredRows({ sheet, top, bottom }: SheetArea): boolean {
  return sheet.rows.slice(top, bottom).some(({ value }) => value.isFiltered);
}

function isSameContent(one: CellContent | undefined, other: CellContent | undefined): boolean {
  if (one instanceof FormulaCell && other instanceof FormulaCell) return one.formula === other.formula;
  return (one instanceof CellText ? one.plainText : one) === (other instanceof CellText ? other.plainText : other);
}

/** The cells that differ from the one in a given row of their column, or in a given column of their row. */
export function differingCells(areas: Areas, axis: Axis, line: number): SheetArea[] {
  const model = (sheet: Sheet, column: number, row: number): CellContent | undefined =>
    axis === "rows" ? sheet.contentAt(column, line) : sheet.contentAt(line, row);
  const filled = cellsWhere(areas, (sheet, content, column, row) => !isSameContent(content, model(sheet, column, row)));
  const empty = emptyCellsOf(areas).flatMap((area) => {
    const models: Rectangle =
      axis === "rows" ? { ...area, top: line, bottom: line } : { ...area, left: line, right: line };
    return area.sheet.cells
      .list(models)
      .map(({ column, row }) =>
        axis === "rows" ? { ...area, left: column, right: column } : { ...area, top: row, bottom: row },
      );
  });
  return normalizedAreas([...filled, ...empty]);
}

export function intersected(areas: Areas, other: SheetArea): SheetArea[] {
  const list: SheetArea[] = [];
  for (const area of areas) {
    const shared = area.sheet === other.sheet && intersection(area, other);
    if (shared) joinInto(list, shared);
  }
  return list;
}

function formulasIn(area: SheetArea): FormulaCell[] {
  return area.sheet.cells.list(area).flatMap(({ item }) => (item instanceof FormulaCell ? item : []));
}

function withPrecedents(areas: Areas, isRecursive: boolean): SheetArea[] {
  const found = [...areas];
  const seen = new Set<FormulaCell>();
  for (let index = 0; index < (isRecursive ? found.length : areas.length); index++) {
    const area = found[index]!;
    const unseen = formulasIn(area).filter((cell) => seen.size < seen.add(cell).size);
    for (const cell of unseen) found.push(...(area.sheet.workbook.engine.precedentsOf(cell) as SheetArea[]));
  }
  return found;
}

/** With the areas themselves, as in LibreOffice. */
export function relatives(areas: Areas, kind: "precedents" | "dependents", isRecursive: boolean): SheetArea[] {
  if (kind === "precedents") return normalizedAreas(withPrecedents(areas, isRecursive));
  const cells = areas[0]?.sheet.workbook.engine.dependentsOf(areas, isRecursive) ?? [];
  return normalizedAreas([
    ...areas,
    ...cells.map(({ sheet, column, row }) => (sheet as Sheet).area(cellRectangle(column, row))),
  ]);
}

/** Hidden rows and columns do not count. NaN where there is no result. */
export function computeFunction(areas: Areas, kind: number): number {
  const values: CellValue[] = [];
  for (const area of visibleCells(areas))
    area.sheet.cells.forEach(area, (content) => values.push(valueOfContent(area.sheet, content)));
  return summarize(values, kind);
}
