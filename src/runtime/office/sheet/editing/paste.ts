/** Copying cells, and pasting them whole or in part. */
import {
  type CellContent,
  columnName,
  encloses,
  FormulaCell,
  MAX_ROW,
  quoteSheetName,
  type Rectangle,
} from "../../formula/index.ts";
import type { CellValue } from "../model/display.ts";
import { cellRectangle, heightOf, isOnSheet, widthOf } from "../model/geometry.ts";
import type { Placed } from "../model/grid.ts";
import { contentOfValue } from "../model/input.ts";
import { Runs } from "../model/runs.ts";
import type { Sheet, SheetArea } from "../model/sheet.ts";
import { clearCells, CONTENTS, EVERYTHING, Flag, flagOf, flagOfNumber, FORMATS } from "./clear.ts";
import { type Clip, contentFor, takeClip } from "./clip.ts";
import { formatTranslator } from "./foreign-format.ts";

export interface Copied extends Clip {
  /** For each of `cells`: its `Flag`, and for a formula its result and the flag of that. */
  readonly kinds: readonly { flag: number; result?: CellValue; resultFlag?: number }[];
  /** Undefined unless a filter hid rows, which are left out. For each row, where its run starts among those that are pasted. */
  readonly starts: Runs<{ from: number; start: number; isSkipped: boolean }> | undefined;
}

export interface PasteOptions {
  readonly flags?: number;
  readonly operator?: "+" | "-" | "*" | "/" | undefined;
  readonly skipsEmpty?: boolean;
  readonly transposes?: boolean;
  readonly links?: boolean;
}

/** Results cost a calculation, so they are taken only for the clipboard. */
export function copyCells(area: SheetArea, { withResults = false, withFiltered = false } = {}): Copied {
  const { sheet } = area;
  const kinds = sheet.cells.list(area).map(({ column, row, item }) => {
    const flag = flagOf(sheet, item, column, row);
    if (!withResults || !(item instanceof FormulaCell)) return { flag };
    const result = sheet.workbook.engine.resultToStore(item) ?? 0;
    const resultFlag =
      typeof result === "string" ? Flag.String : flagOfNumber(sheet, sheet.numberFormatAt(column, row));
    return { flag, result, resultFlag };
  });
  return { ...takeClip(area), kinds, starts: withFiltered ? undefined : startsOfRuns(area) };
}

function startsOfRuns({ sheet, top, bottom }: SheetArea): Copied["starts"] {
  const runs = sheet.rows.slice(top, bottom);
  if (!runs.some(({ value }) => value.isFiltered)) return undefined;
  const starts = new Runs(MAX_ROW + 1, { from: top, start: 0, isSkipped: false });
  let start = 0;
  for (const {
    from,
    to,
    value: { isFiltered: isSkipped },
  } of runs) {
    starts.set(from, MAX_ROW + 1, { from, start, isSkipped });
    if (!isSkipped) start += to - from + 1;
  }
  return starts;
}

/** How many rows above this one are pasted. */
function keptBefore({ area, starts }: Copied, row: number): number {
  if (!starts) return row - area.top;
  const { from, start, isSkipped } = starts.get(row);
  return isSkipped ? start : start + row - from;
}

/** Where some of the copied cells land if the corner lands on `corner`. It is upside down if they are all skipped. */
function landing(copied: Copied, cells: Rectangle, corner: Rectangle, transposes = false): Rectangle {
  const columns = [cells.left - copied.area.left, cells.right - copied.area.left] as const;
  const rows = [keptBefore(copied, cells.top), keptBefore(copied, cells.bottom + 1) - 1] as const;
  const [[left, right], [top, bottom]] = transposes ? [rows, columns] : [columns, rows];
  return { left: corner.left + left, top: corner.top + top, right: corner.left + right, bottom: corner.top + bottom };
}

/** The cells that one copy covers. They may reach beyond the sheet. */
export function pastedArea(copied: Copied, corner: SheetArea, transposes = false): SheetArea {
  return corner.sheet.area(landing(copied, copied.area, corner, transposes));
}

function pastedContent(copied: Copied, index: number, at: SheetArea, options: PasteOptions): CellContent | undefined {
  const { flags = EVERYTHING } = options;
  const { sheet, left: column, top: row } = at;
  const { engine } = sheet.workbook;
  const source = copied.cells[index]!;
  const { flag, result, resultFlag = 0 } = copied.kinds[index]!;
  if (options.links) {
    const text = `=$${quoteSheetName(copied.area.sheet.name)}.$${columnName(source.column)}$${source.row + 1}`;
    return engine.createCell(text, { sheet, column, row });
  }
  if (flags & flag && options.transposes && source.item instanceof FormulaCell)
    return engine.transposeCell(source.item, { sheet, column, row });
  if (flags & flag) return contentFor(source.item, sheet, column, row);
  if (!(flags & resultFlag)) return undefined;
  return result === "" ? undefined : contentOfValue({ sheet, column, row }, result);
}

/** Numbers are worked out, and formulas are joined into one. Text takes no part. */
function combined(at: SheetArea, pasted: CellContent | undefined, operator: string): CellContent | undefined {
  const { sheet, left: column, top: row } = at;
  const { engine } = sheet.workbook;
  const old = sheet.contentAt(column, row);
  const operands = [old ?? 0, pasted ?? 0];
  if (!operands.every((operand) => typeof operand === "number" || operand instanceof FormulaCell)) return old ?? pasted;
  const texts = operands.map((operand) =>
    typeof operand === "number" ? `${operand}` : `(${engine.textOf(operand).slice(1)})`,
  );
  const formula = engine.createCell(`=${texts.join(operator)}`, { sheet, column, row });
  if (operands.some((operand) => operand instanceof FormulaCell)) return formula;
  const value = engine.evaluate({ formula: formula.formula, position: formula });
  return typeof value === "number" ? value : formula;
}

function pasteFormats(copied: Copied, target: SheetArea, { transposes }: PasteOptions): void {
  const { sheet } = target;
  const translate = formatTranslator(copied.area.sheet, sheet);
  for (const block of copied.formats) {
    const cells = landing(copied, block, target, transposes);
    if (isOnSheet(cells)) sheet.formats.set(cells, translate(block.format));
  }
  const merges = copied.merges.filter((merge) => encloses(copied.area, merge));
  const landed = merges.map((merge) => landing(copied, merge, target, transposes)).filter(isOnSheet);
  sheet.merges.replace(sheet.merges.startingIn(target), landed);
}

function pasteOnce(copied: Copied, target: SheetArea, options: PasteOptions): void {
  const { flags = EVERYTHING, operator, skipsEmpty, transposes } = options;
  const { sheet } = target;
  const each = <Item>(items: readonly Placed<Item>[], put: (at: SheetArea, item: Item, index: number) => void): void =>
    items.forEach(({ column, row, item }, index) => {
      const at = landing(copied, cellRectangle(column, row), target, transposes);
      if (isOnSheet(at)) put(sheet.area(at), item, index);
    });
  if (!skipsEmpty && !operator) clearCells(target, (flags & CONTENTS ? CONTENTS : 0) | (flags & Flag.Annotation));
  each(copied.cells, (at, _item, index) => {
    const content = pastedContent(copied, index, at, options);
    if (content !== undefined) sheet.setContent(at.left, at.top, operator ? combined(at, content, operator) : content);
  });
  if (flags & Flag.Annotation) each(copied.annotations, (at, item) => sheet.annotations.set(at.left, at.top, item));
  if (flags & FORMATS) pasteFormats(copied, target, options);
}

/** Fills the target with as many copies as fit. */
export function paste(copied: Copied, target: SheetArea, options: PasteOptions = {}): void {
  const first = pastedArea(copied, target, options.transposes);
  if (!isOnSheet(first)) return;
  const [width, height] = [widthOf(first), heightOf(first)];
  const { sheet } = target;
  for (let left = target.left; left + width - 1 <= target.right; left += width) {
    for (let top = target.top; top + height - 1 <= target.bottom; top += height) {
      pasteOnce(copied, { sheet, left, top, right: left + width - 1, bottom: top + height - 1 }, options);
    }
  }
}

export function copyRange(source: SheetArea, sheet: Sheet, column: number, row: number): void {
  const copied = copyCells(source);
  paste(copied, pastedArea(copied, sheet.area(cellRectangle(column, row))));
}
