/** Commands that rewrite what cells hold, and those on comments. */
import type { Arguments } from "../../document/media-descriptor.ts";
import { type CellContent, columnName, FormulaCell, type Position, type Rectangle } from "../../formula/index.ts";
import { annotate, AnnotationObject, setAnnotation } from "../api/annotations.ts";
import type { SheetController } from "../api/controller.ts";
import { Flag } from "../editing/clear.ts";
import { isEditable } from "../editing/clip.ts";
import { editCells, enter } from "../editing/recording.ts";
import { valueAt } from "../model/display.ts";
import {
  type Axis,
  cellRectangle,
  isOneCell,
  limitOf,
  otherAxis,
  spanOf,
  WHOLE_SHEET,
  withSpan,
} from "../model/geometry.ts";
import { contentOfValue, englishEntry } from "../model/input.ts";
import type { Sheet, SheetArea } from "../model/sheet.ts";
import { hasContent } from "../model/used-area.ts";
import { type Commands, type SheetCommand, textArgument } from "./arguments.ts";

function rewrite(
  { areas }: SheetController,
  title: string,
  change: (content: CellContent, at: Position & { sheet: Sheet }) => CellContent | undefined,
): void {
  if (!areas.every(isEditable)) return;
  editCells(title, areas, () => {
    for (const area of areas) {
      const { sheet } = area;
      const changed = sheet.cells
        .list(area)
        .map(({ column, row, item }) => ({ column, row, item, content: change(item, { sheet, column, row }) }));
      for (const { column, row, item, content } of changed)
        if (content !== item) sheet.setContent(column, row, content);
    }
  });
}

function changingCase(change: (text: string) => string): SheetCommand {
  return (controller) =>
    rewrite(controller, "Change Case", (content) => (typeof content === "string" ? change(content) : content));
}

const upper = (text: string): string => text.toUpperCase();
const lower = (text: string): string => text.toLowerCase();

/** `A1` becomes `$A$1`, then `A$1`, then `$A1`. */
const NEXT_ANCHORING: Readonly<Record<string, readonly [column: string, row: string]>> = {
  ",": ["$", "$"],
  "$,$": ["", "$"],
  ",$": ["$", ""],
  "$,": ["", ""],
};
const QUOTED_OR_CELL = /"[^"]*"|'[^']*'|(?<![\w$])(\$?)([A-Z]{1,3})(\$?)(\d+)(?![\w(.])/g;

function toggleAnchoring(content: CellContent, at: Position & { sheet: Sheet }): CellContent | undefined {
  if (!(content instanceof FormulaCell) || content.array) return content;
  const { engine } = at.sheet.workbook;
  const toggled = (
    whole: string,
    across: string,
    letters: string | undefined,
    down: string,
    digits: string,
  ): string => {
    const [column, row] = NEXT_ANCHORING[`${across},${down}`] ?? [];
    return letters === undefined ? whole : `${column}${letters}${row}${digits}`;
  };
  return engine.createCell(engine.textOf(content).replace(QUOTED_OR_CELL, toggled), at);
}

function resultOf(content: CellContent, at: Position & { sheet: Sheet }): CellContent | undefined {
  if (!(content instanceof FormulaCell)) return content;
  const result = at.sheet.workbook.engine.resultToStore(content) ?? 0;
  return result === "" ? undefined : contentOfValue(at, result);
}

/** The numbers that end just before a cell. */
function numbersBefore(cell: SheetArea, axis: Axis): SheetArea | undefined {
  const [end] = spanOf(cell, axis);
  const isNumber = (index: number): boolean => {
    const { left, top } = withSpan(cell, axis, index, index);
    return typeof valueAt(cell.sheet, left, top) === "number";
  };
  let start = end;
  while (start > 0 && isNumber(start - 1)) start--;
  return start < end ? withSpan(cell, axis, start, end - 1) : undefined;
}

function enterSum(cell: SheetArea, { left, top, right, bottom }: Rectangle): void {
  const text = `=SUM(${columnName(left)}${top + 1}:${columnName(right)}${bottom + 1})`;
  if (isEditable(cell)) enter(cell, englishEntry(cell.sheet, cell.left, cell.top, text));
}

/** The sums go into the selection's last row if that is empty, and else into the first empty one after it. */
function autoSum(controller: SheetController): void {
  const { area, sheet } = controller;
  if (isOneCell(area)) {
    const numbers = numbersBefore(area, "rows") ?? numbersBefore(area, "columns");
    if (numbers) enterSum(area, numbers);
    return;
  }
  const axis = area.top === area.bottom ? "columns" : "rows";
  const [from, to] = spanOf(area, axis);
  let line = to;
  while (hasContent(sheet, withSpan(area, axis, line, line))) line++;
  const filled = sheet.cells.bounds(area);
  if (!filled || line > limitOf(axis)) return;
  const [first, last] = spanOf(filled, otherAxis(axis));
  for (let index = first; index <= last; index++) {
    const strip = withSpan(area, otherAxis(axis), index, index);
    enterSum(withSpan(strip, axis, line, line), withSpan(strip, axis, from, Math.min(to, line - 1)));
  }
  controller.mark([withSpan(area, axis, from, Math.min(line, to + 1))], controller.cursor);
}

function insertNote({ cursor, document }: SheetController, args: Arguments): void {
  annotate(cursor, textArgument(args, "Text"));
  if (args.has("Author")) new AnnotationObject(document.cell(cursor)).change({ author: textArgument(args, "Author") });
}

function showNotes(area: SheetArea, isVisible: boolean): void {
  for (const { column, row, item } of area.sheet.annotations.list(area))
    setAnnotation(area.sheet.area(cellRectangle(column, row)), { ...item, isVisible });
}

export function contentCommands(): Commands {
  return {
    ChangeCaseToUpper: changingCase(upper),
    ChangeCaseToLower: changingCase(lower),
    ChangeCaseToTitleCase: changingCase((text) => lower(text).replace(/(?<![\p{L}\p{N}]['’]?)\p{L}/gu, upper)),
    ChangeCaseToSentenceCase: changingCase((text) => lower(text).replace(/(?<=^\s*|[.!?]\s+)\p{L}/gu, upper)),
    ChangeCaseToToggleCase: changingCase((text) =>
      text.replace(/\p{L}/gu, (letter) => (letter === lower(letter) ? upper(letter) : lower(letter))),
    ),
    ToggleRelative: (controller) => rewrite(controller, "Insert", toggleAnchoring),
    ConvertFormulaToValue: (controller) => rewrite(controller, "Convert Formula to Value", resultOf),
    AutoSum: autoSum,
    InsertAnnotation: insertNote,
    ShowNote: ({ area }) => showNotes(area, true),
    HideNote: ({ area }) => showNotes(area, false),
    NoteVisible: ({ cursor, sheet }) => showNotes(cursor, !sheet.annotations.get(cursor.left, cursor.top)?.isVisible),
    ShowAllNotes: ({ sheet }) => showNotes(sheet.area(WHOLE_SHEET), true),
    HideAllNotes: ({ sheet }) => showNotes(sheet.area(WHOLE_SHEET), false),
    DeleteAllNotes: (controller) => controller.getActiveSheet().clearContents(Flag.Annotation),
  };
}
