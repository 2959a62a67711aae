/** Functions that make references, or tell where they point. */
import { columnName, MAX_COLUMN, MAX_ROW, quoteSheetName } from "../address.ts";
import { ensure, ERROR, fail } from "../errors.ts";
import type { Evaluation } from "../evaluation/evaluation.ts";
import { WhatIf } from "../evaluation/what-if.ts";
import { Trait } from "../syntax/formula.ts";
import { excelSheets } from "../syntax/print-reference.ts";
import { readReference } from "../syntax/read-reference.ts";
import { total } from "../values/arithmetic.ts";
import { rangesOf, toGrid, toRange } from "../values/convert.ts";
import { Matrix } from "../values/matrix.ts";
import { Range, RangeList } from "../values/range.ts";
import type { Argument, Value } from "../values/value.ts";
import type { Position } from "../workbook.ts";
import { define, type FunctionDefinition, type FunctionGroup } from "./definition.ts";

const R1C1_CORNER = /^(R(?:(\d+)|\[([+-]?\d+)\])?)?(C(?:(\d+)|\[([+-]?\d+)\])?)?$/i;

/** Spells a reference in R1C1 notation in Excel's A1 notation. */
function fromR1C1(text: string, at: Position): string {
  const sheetEnd = text.lastIndexOf("!") + 1;
  const corners = text
    .slice(sheetEnd)
    .split(":")
    .map((corner) => {
      const [, hasRow, row, down = 0, hasColumn, column, across = 0] = R1C1_CORNER.exec(corner) ?? [];
      const columnIndex = column ? Number(column) - 1 : at.column + Number(across);
      const letters = columnIndex >= 0 && columnIndex <= MAX_COLUMN ? columnName(columnIndex) : "?";
      return (hasColumn ? letters : "") + (hasRow ? (row ?? at.row + Number(down) + 1) : "");
    });
  if (corners.length === 1 && !/\D\d/.test(corners[0]!)) corners.push(corners[0]!);
  return text.slice(0, sheetEnd) + corners.join(":");
}

function indirect(context: Evaluation, address: string, isA1 = true): Value {
  const { position: at } = context;
  const { links, names, workbook } = context.calculator.scope;
  const text = isA1 ? address : fromR1C1(address, at);
  let found: Argument;
  for (const isExcel of context.settings.readsExcelAddresses || !isA1 ? [false, true] : [false]) {
    const read = readReference({ text, at, links, isExcel, awaitsSheets: false }, 0);
    if (read?.end === text.length) found ??= context.resolve(read.reference);
  }
  if (names.visibleFrom(address, at.sheet) ?? workbook.databaseArea?.(address)) found ??= context.evaluateName(address);
  ensure(found instanceof Range || found instanceof RangeList, ERROR.reference);
  for (const range of rangesOf(found)) context.watchedRange(range);
  return found;
}

function offset(
  context: Evaluation,
  start: Range,
  down: number,
  across: number,
  rows = start.rows,
  columns = start.columns,
): Range {
  const range = start.part(down, across, rows, columns);
  ensure(rows > 0 && columns > 0 && range.top >= 0 && range.left >= 0);
  ensure(range.bottom <= MAX_ROW && range.right <= MAX_COLUMN);
  return context.watchedRange(range);
}

function address({ position }: Evaluation, row: number, column: number, mode = 1, isA1 = true, sheet = ""): string {
  ensure(mode >= 1 && mode <= 8);
  const isRowFixed = (mode - 1) % 4 < 2;
  const isColumnFixed = mode % 2 === 1;
  // In R1C1, a relative number is a distance.
  const rowIndex = isA1 || isRowFixed ? row - 1 : position.row + row;
  const columnIndex = isA1 || isColumnFixed ? column - 1 : position.column + column;
  ensure(rowIndex >= 0 && rowIndex <= MAX_ROW && columnIndex >= 0 && columnIndex <= MAX_COLUMN);
  if (isA1) {
    const prefix = sheet && `${/^'.*'$/.test(sheet) ? sheet : quoteSheetName(sheet)}.`;
    return `${prefix}${isColumnFixed ? "$" : ""}${columnName(columnIndex)}${isRowFixed ? "$" : ""}${row}`;
  }
  const part = (number: number, isFixed: boolean): string => (isFixed ? String(number) : number ? `[${number}]` : "");
  return `${sheet && excelSheets([sheet])}R${part(row, isRowFixed)}C${part(column, isColumnFixed)}`;
}

/** ROW or COLUMN: an array of numbers for several of them. */
function numbering(isRow: boolean): FunctionDefinition {
  return define(
    "context any?",
    ({ position, block }, reference) => {
      const own = { top: position.row, left: position.column, rows: block?.rows ?? 1, columns: block?.columns ?? 1 };
      const { top, left, rows, columns } = reference === undefined ? own : toRange(reference);
      if (isRow) return rows > 1 ? new Matrix(rows, 1, (row) => top + row + 1) : top + 1;
      return columns > 1 ? new Matrix(1, columns, (_row, column) => left + column + 1) : left + 1;
    },
    { traits: Trait.positional },
  );
}

const counting = (size: "rows" | "columns"): FunctionDefinition =>
  define("any...", (args) => {
    const grids = args.flatMap((each): readonly (Matrix | Range)[] =>
      each instanceof RangeList ? each.ranges : [toGrid(each)],
    );
    return total(grids.map((grid) => grid[size]));
  });

function sheetNumber({ calculator, position }: Evaluation, which: Argument): number {
  const { workbook, links } = calculator.scope;
  if (which === undefined) return workbook.sheets.indexOf(position.sheet) + 1;
  const sheet = typeof which === "string" ? links.named(which)?.sheet : rangesOf(which)[0]!.sheet;
  return workbook.sheets.indexOf(sheet ?? fail(ERROR.illegalArgument)) + 1;
}

/** `pairs` alternates an input cell and the cell that stands for it. */
function multipleOperations(context: Evaluation, formula: Argument, pairs: Argument[]): Value {
  ensure(pairs.length === 2 || pairs.length === 4, ERROR.parameterList);
  const cellOf = (given: Argument): Range => (toRange(given).isCell ? toRange(given) : fail(ERROR.parameterList));
  const substitutions = pairs.flatMap((cell, index) =>
    index % 2 === 0 ? { cell: cellOf(cell), replacement: cellOf(pairs[index + 1]) } : [],
  );
  return new WhatIf(context, substitutions).valueOf(cellOf(formula)) ?? "";
}

export function referenceFunctions(): FunctionGroup {
  const positional = { traits: Trait.positional };
  return {
    INDIRECT: define("context text logical??", indirect, { traits: Trait.indirect }),
    OFFSET: define("context range integer integer integer?? integer??", offset, { traits: Trait.indirect }),
    ADDRESS: define("context integer integer integer?? logical?? text??", address),
    "MULTIPLE.OPERATIONS": define("context any any...", multipleOperations),
    ROW: numbering(true),
    COLUMN: numbering(false),
    ROWS: counting("rows"),
    COLUMNS: counting("columns"),
    AREAS: define("any", (reference) => rangesOf(reference).length),
    SHEET: define("context any?", sheetNumber, positional),
    SHEETS: define(
      "context any?",
      ({ calculator }, reference) =>
        (reference === undefined ? calculator.scope.workbook.sheets : rangesOf(reference)).length,
      positional,
    ),
  };
}
