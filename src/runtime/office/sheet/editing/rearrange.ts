/** Inserting, removing and moving cells, with all that refers to them. */
import {
  contains,
  encloses,
  FormulaCell,
  overlaps,
  rearrangedArea,
  type Rectangle,
  type RewriteListener,
  targetOf as targetOfMove,
} from "../../formula/index.ts";
import { NO_FORMAT } from "../../text/model/format.ts";
import { followedArea } from "../model/addresses.ts";
import { type Axis, coversLines, isOneCell, isOnSheet, limitOf, otherAxis } from "../model/geometry.ts";
import { spanOf, translated, withSpan } from "../model/geometry.ts";
import type { Grid } from "../model/grid.ts";
import { DEFAULT_LINES } from "../model/lines.ts";
import { Merges } from "../model/merges.ts";
import type { Sheet, SheetArea } from "../model/sheet.ts";
import { hasContent } from "../model/used-area.ts";
import { isEditable, isLocked, splitsArray } from "./clip.ts";
import { cellsMemento } from "./recording.ts";
import { copyLineSizes, linesMemento } from "./sizes.ts";

interface Shift {
  readonly kind: "insert" | "remove";
  readonly area: SheetArea;
  readonly axis: Axis;
}

interface Move {
  readonly kind: "move";
  readonly area: SheetArea;
  readonly to: { readonly sheet: Sheet; readonly column: number; readonly row: number };
}

export type Change = Shift | Move;

const gridsOf = ({ cells, annotations, foreignCells }: Sheet): Grid<unknown>[] => [cells, annotations, foreignCells];

const targetOf = (move: Move): SheetArea => targetOfMove(move) as SheetArea;

function shiftLines({ kind, area, axis }: Shift): void {
  const lines = area.sheet[axis];
  const [from, to] = spanOf(area, axis);
  // New rows are as high as the one above, and new columns have the default width.
  const { size, isOptimal } = axis === "rows" && from > 0 ? lines.get(from - 1) : DEFAULT_LINES[axis];
  // In front of a hidden one they are hidden too.
  const { isHidden, isFiltered } = lines.get(from);
  if (kind === "insert")
    lines.insert(from, to - from + 1, { ...DEFAULT_LINES[axis], size, isOptimal, isHidden, isFiltered });
  else lines.remove(from, to - from + 1, DEFAULT_LINES[axis]);
  lines.groups = lines.groups.flatMap((group) => {
    const moved = rearrangedArea(withSpan(area, axis, group.from, group.to), { kind, area, axis });
    return moved ? { ...group, from: spanOf(moved, axis)[0], to: spanOf(moved, axis)[1] } : [];
  });
}

function moveStorage(change: Move): void {
  const { area } = change;
  const target = targetOf(change);
  const [across, down] = [target.left - area.left, target.top - area.top];
  gridsOf(area.sheet).forEach((grid, index) => {
    const items = grid.take(area);
    const receiving = gridsOf(target.sheet)[index]!;
    receiving.clear(target);
    receiving.put(items, across, down);
  });
  copyLineSizes(area, target);
  const blocks = area.sheet.formats.blocks(area);
  area.sheet.formats.set(area, NO_FORMAT);
  target.sheet.formats.put(blocks, across, down);
  const merges = area.sheet.merges.overlapping(area).filter((merge) => encloses(area, merge));
  area.sheet.merges.replace(merges);
  const moved = merges.map((merge) => translated(merge, across, down));
  target.sheet.merges.replace(target.sheet.merges.overlapping(target), moved);
}

function shiftStorage(change: Shift): void {
  const { kind, area, axis } = change;
  const { sheet } = area;
  for (const grid of [...gridsOf(sheet), sheet.formats]) grid[kind](area, axis);
  if (coversLines(area, axis)) shiftLines(change);
  // A merge belongs to its first cell, and is removed with it.
  if (kind === "remove") sheet.merges.replace(sheet.merges.list().filter(({ left, top }) => contains(area, left, top)));
  const merges = sheet.merges.list().flatMap((merge) => followed(sheet, merge, change) ?? []);
  sheet.merges = new Merges(merges.filter((merge) => !isOneCell(merge)));
}

function followed(sheet: Sheet, cells: Rectangle, change: Change): Rectangle | undefined {
  const moved = rearrangedArea(sheet.area(cells), change);
  return moved && { left: moved.left, top: moved.top, right: moved.right, bottom: moved.bottom };
}

/** Repeated titles stand for whole rows or columns, whichever cells name them. */
function followedTitles(
  sheet: Sheet,
  titles: Rectangle | undefined,
  axis: Axis,
  change: Change,
): Rectangle | undefined {
  const moved = titles && followedArea(wholeLines(sheet.area(titles), axis), change);
  return moved && withSpan(titles, axis, ...spanOf(moved, axis));
}

function apply(change: Change, beforeRewrite?: RewriteListener): void {
  const { sheet } = change.area;
  const { workbook, print } = sheet;
  workbook.engine.rearrange(change, beforeRewrite);
  if (change.kind === "move") moveStorage(change);
  else shiftStorage(change);
  sheet.print = {
    ...print,
    areas: print.areas.flatMap((area) => followed(sheet, area, change) ?? []),
    titleRows: followedTitles(sheet, print.titleRows, "rows", change),
    titleColumns: followedTitles(sheet, print.titleColumns, "columns", change),
  };
  const follow = (area: SheetArea): SheetArea => followedArea(area, change) ?? area;
  if (workbook.databaseRanges.some(({ area }) => !followedArea(area, change))) {
    workbook.databaseRanges = workbook.databaseRanges.filter(({ area }) => followedArea(area, change));
    workbook.engine.settingsChanged();
  }
  for (const range of [...workbook.databaseRanges, sheet.unnamedRange]) if (range) range.area = follow(range.area);
  for (const range of workbook.labelRanges)
    for (const key of ["labels", "data"] as const) range[key] = follow(range[key]);
  for (const table of workbook.pivotTables)
    for (const key of ["source", "output"] as const) table[key] &&= follow(table[key]);
  const revision = {};
  workbook.revision.following = { change, revision };
  workbook.revision = revision;
  for (const observer of workbook.observers) observer.rearranged?.(change);
}

/** Makes a change that destroys references and ranges, and gives what mends them once the cells are back. */
function applyMendably(change: Change): () => void {
  const { sheet } = change.area;
  const { engine, databaseRanges } = sheet.workbook;
  const names = engine.names.all().map((named) => ({ named, formula: named.formula }));
  const ranges = databaseRanges.map((range) => ({ range, area: range.area }));
  const [print, merges] = [sheet.print, sheet.merges.list()];
  // Moving the cells back would take along what referred to the target all along.
  const bystanders = new Set(change.kind === "move" ? engine.dependentsOf([targetOf(change)]) : []);
  const altered: FormulaCell[] = [];
  apply(change, (cell, isRewritten) => {
    if (isRewritten || bystanders.has(cell)) altered.push(engine.copyCell(cell, cell));
  });
  return () => {
    for (const cell of altered) (cell.sheet as Sheet).setContent(cell.column, cell.row, engine.copyCell(cell, cell));
    for (const { named, formula } of names) engine.names.add(Object.assign(named, { formula }));
    for (const { range, area } of ranges) range.area = area;
    if (sheet.workbook.databaseRanges.length < ranges.length) {
      sheet.workbook.databaseRanges = ranges.map(({ range }) => range);
      engine.settingsChanged();
    }
    Object.assign(sheet, { print, merges: new Merges(merges) });
  };
}

/** Makes the change, and gives what undoes it. */
function applyUndoably(change: Change): () => void {
  const { area } = change;
  const { sheet } = area;
  if (change.kind === "insert") {
    apply(change);
    return () => apply({ ...change, kind: "remove" });
  }
  const isMove = change.kind === "move";
  const inverse: Change = isMove
    ? { kind: "move", area: targetOf(change), to: { sheet, column: area.left, row: area.top } }
    : { ...change, kind: "insert" };
  const restoreCells = cellsMemento(isMove ? [targetOf(change), area] : [area])();
  const restoreLines = !isMove && coversLines(area, change.axis) ? linesMemento(area, change.axis)() : undefined;
  const mend = applyMendably(change);
  return () => {
    apply(inverse);
    restoreCells();
    restoreLines?.();
    mend();
  };
}

/** All the cells that a shift touches. */
function shiftedArea({ area, axis }: Shift): SheetArea {
  return withSpan(area, axis, spanOf(area, axis)[0], limitOf(axis));
}

/** Why LibreOffice would refuse the change, if it would. */
export function obstacleTo(change: Change): string | undefined {
  const { area } = change;
  const { sheet } = area;
  if (change.kind === "move") {
    if (!isOnSheet(targetOf(change))) return "the cells would leave the sheet";
    const target = targetOf(change);
    const stays = (merge: Rectangle): boolean => target.sheet !== sheet || !encloses(area, merge);
    if (sheet.merges.startingIn(area).length > 0 && target.sheet.merges.overlapping(target).some(stays))
      return "merged cells would land on others";
    return isEditable(area) && isEditable(target) ? undefined : "the cells are protected, or part of an array";
  }
  const { kind, axis } = change;
  const shifted = shiftedArea(change);
  if (sheet.protection && (coversLines(area, axis) || isLocked(shifted))) return "the sheet is protected";
  if (splitsArray(shifted) || (kind === "remove" && splitsArray(area))) return "it would split an array formula";
  const [from, to] = spanOf(area, axis);
  if (kind === "insert" && hasContent(sheet, withSpan(area, axis, limitOf(axis) - (to - from), limitOf(axis)))) {
    return "filled cells would be pushed off the sheet";
  }
  const [first, last] = spanOf(area, otherAxis(axis));
  const isTorn = (merge: Rectangle): boolean => {
    const [start, end] = spanOf(merge, otherAxis(axis));
    return overlaps(merge, shifted) && (start < first || end > last);
  };
  return sheet.merges.list().some(isTorn) ? "it would split merged cells" : undefined;
}

const TITLES = { insert: "Insert", remove: "Delete", move: "Move" };

/** Ask `obstacleTo` first. */
export function rearrange(change: Change): void {
  const { workbook } = change.area.sheet;
  const areas = change.kind === "move" ? [change.area, targetOf(change)] : [shiftedArea(change)];
  let undo: () => void;
  const redo = (): void => {
    undo = applyUndoably(change);
  };
  redo();
  workbook.edited(areas, { title: TITLES[change.kind], undo: () => undo(), redo });
}

/** Does nothing where LibreOffice would refuse, and tells which it was. */
export function tryRearrange(change: Change): boolean {
  const isPossible = obstacleTo(change) === undefined;
  if (isPossible) rearrange(change);
  return isPossible;
}

export function wholeLines(area: SheetArea, axis: Axis): SheetArea {
  return withSpan(area, otherAxis(axis), 0, limitOf(otherAxis(axis)));
}
