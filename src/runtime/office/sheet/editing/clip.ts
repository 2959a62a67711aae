/** A copy of some cells, for the clipboard and for undoing. */
import { type CellContent, encloses, FormulaCell, MAX_COLUMN, MAX_ROW, type Rectangle } from "../../formula/index.ts";
import type { Foreign } from "../model/foreign.ts";
import type { FormatBlock } from "../model/format-grid.ts";
import type { Placed } from "../model/grid.ts";
import type { Annotation, Sheet, SheetArea } from "../model/sheet.ts";

export interface Clip {
  readonly area: SheetArea;
  readonly cells: readonly Placed<CellContent>[];
  readonly formats: readonly FormatBlock[];
  readonly annotations: readonly Placed<Annotation>[];
  readonly foreign: readonly Placed<Foreign>[];
  readonly merges: readonly Rectangle[];
}

/** The content for another place: a formula's relative references follow. */
export function contentFor(
  content: CellContent | undefined,
  sheet: Sheet,
  column: number,
  row: number,
): CellContent | undefined {
  return content instanceof FormulaCell ? sheet.workbook.engine.copyCell(content, { sheet, column, row }) : content;
}

export function takeClip(area: SheetArea): Clip {
  const { sheet } = area;
  const cells: Placed<CellContent>[] = [];
  sheet.cells.forEach(area, (content, column, row) => {
    cells.push({ column, row, item: contentFor(content, sheet, column, row)! });
  });
  return {
    area,
    cells,
    formats: sheet.formats.blocks(area),
    annotations: sheet.annotations.list(area),
    foreign: sheet.foreignCells.list(area),
    merges: sheet.merges.overlapping(area),
  };
}

export function emptyCells(area: SheetArea): void {
  area.sheet.cells.forEach(area, (_content, column, row) => area.sheet.setContent(column, row, undefined));
}

/** Puts a clip back where it was taken. */
export function restoreClip({ area, cells, formats, annotations, foreign, merges }: Clip): void {
  const { sheet } = area;
  emptyCells(area);
  for (const { column, row, item } of cells) sheet.setContent(column, row, contentFor(item, sheet, column, row));
  sheet.formats.put(formats, 0, 0);
  sheet.annotations.clear(area);
  sheet.annotations.put(annotations, 0, 0);
  sheet.foreignCells.clear(area);
  sheet.foreignCells.put(foreign, 0, 0);
  sheet.merges.replace(sheet.merges.overlapping(area), merges);
}

/** Whether the area has part of an array formula and not all of it. */
export function splitsArray(area: SheetArea): boolean {
  const { sheet, left, top, right, bottom } = area;
  // No array reaches over the sheet's own edges.
  const edges = [
    top > 0 && { ...area, bottom: top },
    bottom < MAX_ROW && { ...area, top: bottom },
    left > 0 && { ...area, right: left },
    right < MAX_COLUMN && { ...area, left: right },
  ].filter((edge) => edge !== false);
  let splits = false;
  for (const edge of edges) {
    sheet.cells.forEach(edge, (content) => {
      const array = content instanceof FormulaCell && content.array && sheet.workbook.engine.arrayAreaOf(content);
      splits ||= !!array && !encloses(area, array);
    });
  }
  return splits;
}

export function isLocked(area: SheetArea): boolean {
  const { protection, formats, workbook } = area.sheet;
  return protection !== undefined && formats.blocks(area).some(({ format }) => workbook.isLocked(format));
}

export const isEditable = (area: SheetArea): boolean => !isLocked(area) && !splitsArray(area);
