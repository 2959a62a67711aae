/** Moving the cell cursor, and selecting. */
import { requireService, type UnoObject } from "../../../uno/kit.ts";
import type { Arguments } from "../../document/media-descriptor.ts";
import { columnName, type Rectangle } from "../../formula/index.ts";
import { type SheetController, VISIBLE } from "../api/controller.ts";
import { CellCursor } from "../api/cursor.ts";
import { withMerges } from "../editing/formatting.ts";
import { relatives, visibleCells } from "../editing/queries.ts";
import { wholeLines } from "../editing/rearrange.ts";
import { withoutArea } from "../model/area-list.ts";
import { type Axis, boundingBox, cellRectangle, limitOf, spanOf, WHOLE_SHEET, withSpan } from "../model/geometry.ts";
import type { Sheet, SheetArea } from "../model/sheet.ts";
import { currentRegion, dataEdge, usedArea } from "../model/used-area.ts";
import { type Commands, named, numberArgument, type SheetCommand, textArgument } from "./arguments.ts";

const SCREEN_ONLY =
  "Cancel Escape SetInputMode GoToCurrentCell FocusCellAddress FocusInputLine AutoComplete NormalViewMode " +
  "PagebreakMode UpdateChart TableDeselectAll";

type Motion = (from: SheetArea) => Rectangle;

/** One cell on, past what is hidden or merged. */
function step(axis: Axis, direction: 1 | -1): Motion {
  return (from) => {
    let index = spanOf(withMerges(from), axis)[direction === 1 ? 1 : 0] + direction;
    while (index >= 0 && index <= limitOf(axis)) {
      const run = from.sheet[axis].runAt(index);
      if (!run.value.isHidden) return withSpan(from, axis, index, index);
      index = (direction === 1 ? run.to : run.from) + direction;
    }
    return from;
  };
}

function jump(axis: Axis, direction: 1 | -1): Motion {
  return (from) => {
    const index = dataEdge(from.sheet, from.left, from.top, axis, direction);
    return withSpan(from, axis, index, index);
  };
}

function page(direction: 1 | -1): Motion {
  return ({ left, top }) => cellRectangle(left, Math.min(Math.max(top + direction * VISIBLE.rows, 0), limitOf("rows")));
}

/** A number alone is a row of the cursor's column. */
function goToCell(controller: SheetController, args: Arguments): void {
  const target = textArgument(args, "ToPoint");
  controller.jumpTo(/^\d+$/.test(target) ? columnName(controller.cursor.left) + target : target);
}

/** Selects cells of the active sheet, unless there are none. */
function marking(areasOf: (controller: SheetController) => SheetArea[]): SheetCommand {
  return (controller) => {
    const areas = areasOf(controller).filter(({ sheet }) => sheet === controller.sheet);
    if (areas.length > 0) controller.mark(areas);
  };
}

function markingRelatives(kind: "precedents" | "dependents"): SheetCommand {
  return marking(({ areas }) => areas.reduce<SheetArea[]>(withoutArea, relatives(areas, kind, false)));
}

function arrayAtCursor({ document, cursor }: SheetController): SheetArea[] {
  const walker = new CellCursor(document, cursor);
  walker.collapseToCurrentArray();
  return [walker.area];
}

function unprotectedCells({ sheet }: { sheet: Sheet }): SheetArea[] {
  return sheet.formats.blocks().flatMap((block) => (sheet.workbook.isLocked(block.format) ? [] : sheet.area(block)));
}

/** Row by row, and after the last to the first. */
function nextUnprotected(from: SheetArea): Rectangle {
  const areas = unprotectedCells(from);
  const later = areas.flatMap(({ left, top, right, bottom }) => {
    if (top <= from.top && from.top <= bottom && right > from.left)
      return cellRectangle(Math.max(left, from.left + 1), from.top);
    return bottom > from.top ? cellRectangle(left, Math.max(top, from.top + 1)) : [];
  });
  const [first = from] = (later.length > 0 ? later : areas).toSorted(
    (one, other) => one.top - other.top || one.left - other.left,
  );
  return cellRectangle(first.left, first.top);
}

const MOTIONS: Readonly<Record<string, Motion>> = {
  GoDown: step("rows", 1),
  GoUp: step("rows", -1),
  GoRight: step("columns", 1),
  GoLeft: step("columns", -1),
  GoDownToEndOfData: jump("rows", 1),
  GoUpToStartOfData: jump("rows", -1),
  GoRightToEndOfData: jump("columns", 1),
  GoLeftToStartOfData: jump("columns", -1),
  GoDownBlock: page(1),
  GoUpBlock: page(-1),
  GoToStart: () => cellRectangle(0, 0),
  GoToEndOfData: ({ sheet }) => cellRectangle(usedArea(sheet).right, usedArea(sheet).bottom),
  GoToStartOfRow: ({ top }) => cellRectangle(0, top),
  GoToEndOfRow: ({ sheet, top }) => cellRectangle(usedArea(sheet).right, top),
};

/** The cursor stays where a selection was begun. */
function move(controller: SheetController, motion: Motion, count: number, selects: boolean): void {
  const { sheet, cursor, area } = controller;
  const far = cellRectangle(
    cursor.left === area.left ? area.right : area.left,
    cursor.top === area.top ? area.bottom : area.top,
  );
  let at = selects ? sheet.area(controller.movingCorner ?? far) : cursor;
  for (let done = 0; done < count; done++) at = sheet.area(motion(at));
  if (!selects) return controller.moveTo(at);
  controller.mark([boundingBox(cursor, at)], cursor);
  controller.movingCorner = at;
}

function motionCommands([name, motion]: [string, Motion]): [string, SheetCommand][] {
  const command =
    (selects: boolean): SheetCommand =>
    (controller, args) =>
      move(controller, motion, Number(args.get("By") ?? 1), selects || Boolean(args.get("Sel")));
  return [
    [name, command(false)],
    [`${name}Sel`, command(true)],
  ];
}

/** `turns` counts right angles from the direction that the options give. */
function afterEnter(turns: number): SheetCommand {
  return (controller) => {
    const settings = requireService("sheet.GlobalSheetSettings") as UnoObject;
    const direction = ((settings.$getProperty("MoveDirection") as number) + turns) & 3;
    const motion = MOTIONS[`Go${["Down", "Right", "Up", "Left"][direction]}`]!;
    if (settings.$getProperty("MoveSelection")) move(controller, motion, 1, false);
  };
}

function switchSheet(direction: 1 | -1): SheetCommand {
  return (controller) => {
    const visible = controller.document.model.sheets.filter(({ isVisible }) => isVisible);
    controller.activate(visible[visible.indexOf(controller.sheet) + direction] ?? controller.sheet);
  };
}

function selecting(areasOf: (controller: SheetController) => SheetArea[]): SheetCommand {
  return (controller) => controller.mark(areasOf(controller), controller.cursor);
}

export function navigationCommands(): Commands {
  return {
    ...Object.fromEntries(Object.entries(MOTIONS).flatMap(motionCommands)),
    GoToCell: goToCell,
    JumpToNextCell: afterEnter(0),
    JumpToPreviousCell: afterEnter(2),
    JumpToNextUnprotected: (controller) =>
      move(controller, controller.sheet.protection ? nextUnprotected : MOTIONS.GoRight!, 1, false),
    JumpToTable(controller, args) {
      controller.activate(controller.document.model.sheets[numberArgument(args, "Nr") - 1] ?? controller.sheet);
    },
    JumpToNextTable: switchSheet(1),
    JumpToPrevTable: switchSheet(-1),
    SelectAll: selecting(({ sheet }) => [sheet.area(WHOLE_SHEET)]),
    SelectRow: selecting(({ areas }) => areas.map((area) => wholeLines(area, "rows"))),
    SelectColumn: selecting(({ areas }) => areas.map((area) => wholeLines(area, "columns"))),
    SelectData: selecting(({ cursor }) => [currentRegion(cursor)]),
    Deselect: selecting(() => []),
    SelectArrayFormula: marking(arrayAtCursor),
    SelectUnprotectedCells: marking(unprotectedCells),
    ...named(
      "SelectVisibleRows SelectVisibleColumns",
      marking(({ areas }) => visibleCells(areas)),
    ),
    MarkPrecedents: markingRelatives("precedents"),
    MarkDependents: markingRelatives("dependents"),
    // These end the editing of a cell, scroll to it or change how it is drawn, which only a screen would show.
    ...named(SCREEN_ONLY, () => undefined),
  };
}
