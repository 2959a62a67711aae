/** Sorting, filtering and searching. */
import { contains } from "../../formula/index.ts";
import { cornerOf } from "../api/addresses.ts";
import type { SheetController } from "../api/controller.ts";
import { importInto } from "../api/database-import.ts";
import { applyFilter } from "../editing/filter.ts";
import { databaseRangeFor, looksHeaded, refreshRange, sortRange } from "../editing/lists.ts";
import { type CellSearch, findAll, findNext, replaceIn } from "../editing/search.ts";
import { type DatabaseRange, NO_FILTER, NO_SORT } from "../model/database-range.ts";
import { isOneCell, WHOLE_SHEET } from "../model/geometry.ts";
import type { PivotTable } from "../model/pivot-table.ts";
import type { SheetArea } from "../model/sheet.ts";
import { currentRegion } from "../model/used-area.ts";
import { pivotTableAt } from "../pivot/lookup.ts";
import { refreshPivotTable, removePivotTable } from "../pivot/output.ts";
import { type Arguments, type Commands, type SheetCommand, textArgument } from "./arguments.ts";

/** The selection, or else the block of data around the cursor. */
const listArea = ({ area }: SheetController): SheetArea => (isOneCell(area) ? currentRegion(area) : area);

function rangeAtCursor({ cursor: { sheet, left, top } }: SheetController): DatabaseRange | undefined {
  return [...sheet.workbook.databaseRanges, sheet.unnamedRange].find(
    (range) => range?.area.sheet === sheet && contains(range.area, left, top),
  );
}

function sorting(isAscending: boolean): SheetCommand {
  return (controller) => {
    const area = listArea(controller);
    const field = Math.min(Math.max(controller.cursor.left, area.left), area.right) - area.left;
    const range = databaseRangeFor(area);
    sortRange(
      Object.assign(range, {
        sort: { ...NO_SORT, keys: [{ field, isAscending }] },
        hasHeader: range.hasAutoFilter || looksHeaded(area),
      }),
    );
    controller.mark([area], controller.cursor);
  };
}

/** Its keys count from 1, and from the sheet's edge. */
function dataSort(controller: SheetController, args: Arguments): void {
  const area = listArea(controller);
  const byColumns = args.get("ByRows") === false;
  const keys = [1, 2, 3]
    .filter((place) => Number(args.get(`Col${place}`)) > 0)
    .map((place) => ({
      field: Number(args.get(`Col${place}`)) - 1 - (byColumns ? area.top : area.left),
      isAscending: args.get(`Ascending${place}`) !== false,
    }));
  const list = Number(args.get("UserDefIndex") ?? 0);
  const sort = {
    keys,
    byColumns,
    isCaseSensitive: Boolean(args.get("CaseSensitive")),
    isNatural: Boolean(args.get("NaturalSort")),
    movesFormats: args.get("IncludeAttribs") !== false,
    userList: list > 0 ? list - 1 : undefined,
  };
  sortRange(Object.assign(databaseRangeFor(area), { sort, hasHeader: Boolean(args.get("HasHeader")) }));
}

function removeFilter(range: DatabaseRange | undefined): void {
  if (range) applyFilter(range.area, range.hasHeader, (range.filter = NO_FILTER));
}

function hideAutoFilter(range: DatabaseRange | undefined): void {
  removeFilter(range);
  if (range) range.hasAutoFilter = false;
}

function toggleAutoFilter(controller: SheetController): void {
  const { sheet } = controller;
  const present = [rangeAtCursor(controller), sheet.unnamedRange].find((range) => range?.hasAutoFilter);
  if (present) return hideAutoFilter(present);
  const area = listArea(controller);
  const bottom = area.top === area.bottom ? currentRegion(area).bottom : area.bottom;
  Object.assign(databaseRangeFor({ ...area, bottom }), { hasAutoFilter: true, hasHeader: true });
  sheet.workbook.changed();
}

const IGNORE_CASE = 256;
const SearchCommand = { Find: 0, FindAll: 1, Replace: 2, ReplaceAll: 3 } as const;

function searchOf(args: Arguments): CellSearch {
  const item = (name: string): number => Number(args.get(`SearchItem.${name}`) ?? 0);
  return {
    text: textArgument(args, "SearchItem.SearchString"),
    caseSensitive: args.has("SearchItem.TransliterateFlags") && !(item("TransliterateFlags") & IGNORE_CASE),
    regularExpression: item("AlgorithmType") === 1 || item("AlgorithmType2") === 2,
    wildcards: item("AlgorithmType2") === 4,
    wholeCells: (item("SearchFlags") & 0x10) !== 0,
    byRows: args.get("SearchItem.RowDirection") !== false,
    backwards: item("Backward") !== 0,
    forStyles: item("Pattern") !== 0,
    within: item("CellType"),
  };
}

/** Gives whether it found something. */
function executeSearch(controller: SheetController, args: Arguments): boolean {
  const { sheet, cursor, area } = controller;
  controller.lastSearch = args;
  const search = searchOf(args);
  const command = Number(args.get("SearchItem.Command") ?? SearchCommand.Find);
  const replacement = (args.get("SearchItem.ReplaceString") as string | undefined) ?? "";
  const sheets = args.get("SearchItem.AllTables") ? sheet.workbook.sheets : [sheet];
  const isInSelection = !isOneCell(area) && (Number(args.get("SearchItem.SearchFlags")) & 0x1800) !== 0;
  const areas = isInSelection ? controller.areas : sheets.map((each) => each.area(WHOLE_SHEET));
  const writable = areas.filter((each) => !each.sheet.protection);
  let found: SheetArea[];
  if (command === SearchCommand.FindAll) found = findAll(areas, search);
  else if (command === SearchCommand.ReplaceAll) found = replaceIn(writable, search, replacement);
  else {
    if (command === SearchCommand.Replace && !sheet.protection) replaceIn([cursor], search, replacement);
    found = [findNext(areas, search, cursor) ?? findNext(areas, search) ?? []].flat();
  }
  if (found[0]) controller.mark(found.filter((cell) => cell.sheet === found[0]!.sheet));
  return found.length > 0;
}

function atPivotTable(action: (table: PivotTable) => void): SheetCommand {
  return ({ cursor }) => {
    const table = pivotTableAt(cornerOf(cursor));
    if (table) action(table);
  };
}

export function dataCommands(): Commands {
  return {
    SortAscending: sorting(true),
    SortDescending: sorting(false),
    DataSort: dataSort,
    DataFilterAutoFilter: toggleAutoFilter,
    DataFilterRemoveFilter: (controller) => removeFilter(rangeAtCursor(controller)),
    DataFilterHideAutoFilter: (controller) => hideAutoFilter(rangeAtCursor(controller)),
    RecalcPivotTable: atPivotTable(refreshPivotTable),
    DeletePivotTable: atPivotTable(removePivotTable),
    ExecuteSearch: executeSearch,
    RepeatSearch: (controller) =>
      controller.lastSearch !== undefined && executeSearch(controller, controller.lastSearch),
    DataAreaRefresh(controller) {
      const range = rangeAtCursor(controller);
      if (!range) return;
      importInto(controller.document, range);
      refreshRange(range);
    },
    SelectDB(controller, args) {
      const area = controller.document.model.databaseArea(textArgument(args, "DbName"));
      if (area) controller.mark([area]);
    },
  };
}
