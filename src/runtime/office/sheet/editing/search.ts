/** Finding and replacing in cells. */
import { FormulaCell } from "../../formula/index.ts";
import { allMatches, createMatcher, replacementFor, type SearchOptions } from "../../text/search/matcher.ts";
import { shownText } from "../model/display.ts";
import { cellRectangle, intersection } from "../model/geometry.ts";
import { editableText, putEntry, typedEntry } from "../model/input.ts";
import type { Sheet, SheetArea } from "../model/sheet.ts";
import { CELL_STYLE, DEFAULT_STYLE } from "../model/style-use.ts";
import { editCells } from "./recording.ts";

/** The values of `SearchType`. */
export const Within = { Formulas: 0, Values: 1, Notes: 2 } as const;

export interface CellSearch extends SearchOptions {
  readonly wholeCells: boolean;
  readonly byRows: boolean;
  readonly backwards: boolean;
  readonly within: number;
  /** Whether the text is a style's name. */
  readonly forStyles: boolean;
}

type CellTest = (sheet: Sheet, column: number, row: number) => boolean;

function searchedText(sheet: Sheet, column: number, row: number, within: number): string {
  if (within === Within.Notes) return sheet.annotations.get(column, row)?.text ?? "";
  const isShown = within === Within.Values && typeof sheet.contentAt(column, row) !== "number";
  return isShown ? shownText(sheet, column, row) : editableText(sheet, column, row);
}

const seeksEmptyCells = ({ text, regularExpression }: CellSearch): boolean =>
  text === "" || (regularExpression === true && text === "^$");

function cellTest(search: CellSearch): CellTest {
  if (search.forStyles)
    return (sheet, column, row) => sheet.workbook.styleOf(sheet.formats.get(column, row)).name === search.text;
  if (seeksEmptyCells(search)) return (sheet, column, row) => sheet.contentAt(column, row) === undefined;
  const matcher = createMatcher({ ...search, words: false });
  return (sheet, column, row) => {
    const text = searchedText(sheet, column, row, search.within);
    const match = text === "" ? undefined : matcher(text, 0);
    return match !== undefined && (!search.wholeCells || (match.from === 0 && match.to === text.length));
  };
}

/** The cells of an area that could match, in the search's order and after `start`. */
function* candidates(area: SheetArea, search: CellSearch, start?: SheetArea): Generator<[number, number]> {
  const grid = search.within === Within.Notes ? area.sheet.annotations : area.sheet.cells;
  const visitsAll = search.forStyles || seeksEmptyCells(search);
  const data = grid.bounds();
  const bounds = data && intersection(area, visitsAll ? { ...data, left: 0, top: 0 } : data);
  if (!bounds) return;
  const step = search.backwards ? -1 : 1;
  const [columns, rows] = [[bounds.left, bounds.right] as const, [bounds.top, bounds.bottom] as const];
  const [[firstLine, lastLine], [first, last]] = search.byRows ? [rows, columns] : [columns, rows];
  const [startLine, startIndex] = search.byRows ? [start?.top, start?.left] : [start?.left, start?.top];
  const begin = (low: number, high: number, from?: number): number =>
    step === 1 ? Math.max(low, from ?? low) : Math.min(high, from ?? high);
  for (let line = begin(firstLine, lastLine, startLine); line >= firstLine && line <= lastLine; line += step) {
    let index = begin(first, last, line === startLine ? startIndex! + step : undefined);
    for (; index >= first && index <= last; index += step) {
      if (!search.byRows && !visitsAll) index = grid.column(line)?.nearest(index, step) ?? NaN;
      const [column, row] = search.byRows ? [index, line] : [line, index];
      if (index >= first && index <= last && (visitsAll || grid.get(column, row) !== undefined)) yield [column, row];
    }
  }
}

/** Rows that a filter hides are left out. */
function* matchesIn(area: SheetArea, search: CellSearch, test: CellTest, start?: SheetArea): Generator<SheetArea> {
  const { sheet } = area;
  for (const [column, row] of candidates(area, search, start)) {
    if (test(sheet, column, row) && !sheet.isRowFiltered(row)) yield sheet.area(cellRectangle(column, row));
  }
}

function searchOrder({ byRows, backwards }: CellSearch): (one: SheetArea, other: SheetArea) => number {
  return (one, other) => {
    const [across, down] = [one.left - other.left, one.top - other.top];
    return (backwards ? -1 : 1) * (one.sheet.index - other.sheet.index || (byRows ? down || across : across || down));
  };
}

export function findNext(areas: readonly SheetArea[], search: CellSearch, start?: SheetArea): SheetArea | undefined {
  const [test, order] = [cellTest(search), searchOrder(search)];
  const firsts = areas.flatMap((area) => {
    const isOwnSheet = start?.sheet === area.sheet;
    if (start && !isOwnSheet && order(area, start) < 0) return [];
    const [first] = matchesIn(area, search, test, isOwnSheet ? start : undefined);
    return first ?? [];
  });
  return firsts.sort(order)[0];
}

/** The areas must not overlap. */
export function findAll(areas: readonly SheetArea[], search: CellSearch): SheetArea[] {
  const test = cellTest(search);
  return areas.flatMap((area) => [...matchesIn(area, search, test)]).sort(searchOrder(search));
}

function replacer(search: CellSearch, replacement: string): (cell: SheetArea) => void {
  const matcher = createMatcher({ ...search, words: false });
  const replaced = (text: string): string => {
    const matches = allMatches(matcher, text);
    const pieces = matches.map(
      (match, index) => text.slice(matches[index - 1]?.to ?? 0, match.from) + replacementFor(match, replacement),
    );
    return matches.length === 0
      ? replacement
      : (pieces.join("") + text.slice(matches.at(-1)!.to)).replaceAll("\r", "\n");
  };
  return (cell) => {
    const { sheet, left: column, top: row } = cell;
    if (search.forStyles) {
      const name = sheet.workbook.cellStyles.find(replacement)?.name;
      return void (name && sheet.setFormatValue(cell, CELL_STYLE, name === DEFAULT_STYLE ? undefined : name));
    }
    const text = replaced(searchedText(sheet, column, row, search.within));
    const [content, note] = [sheet.contentAt(column, row), sheet.annotations.get(column, row)];
    if (search.within === Within.Notes)
      sheet.annotations.set(column, row, note && { ...note, text, foreign: undefined });
    else if (!(content instanceof FormulaCell && content.array))
      putEntry(sheet, column, row, typedEntry(sheet, column, row, text));
  };
}

/** What results is entered as if it were typed. Gives the cells that matched. */
export function replaceIn(areas: readonly SheetArea[], search: CellSearch, replacement: string): SheetArea[] {
  const cells = findAll(areas, search);
  editCells("Replace", cells, () => cells.forEach(replacer(search, replacement)));
  return cells;
}
