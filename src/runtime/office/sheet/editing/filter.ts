/** Standard and advanced filters. */
import { FormulaError, wildcardPattern } from "../../formula/index.ts";
import { nearlyEqual } from "../../formula/values/arithmetic.ts";
import { compareTexts, satisfies } from "../../formula/values/compare.ts";
import { readInput } from "../../number-formats/input.ts";
import { inputText } from "../../number-formats/input.ts";
import { icuRegExp, literalPattern } from "../../../uno/services/search/icu-regexp.ts";
import type { FilterCondition, FilterSettings } from "../model/database-range.ts";
import { valueAt } from "../model/display.ts";
import { cellRectangle, isOnSheet, widthOf } from "../model/geometry.ts";
import type { Sheet, SheetArea } from "../model/sheet.ts";
import { clearCells, EVERYTHING } from "./clear.ts";
import { copyCells, paste } from "./paste.ts";
import { editCells, record } from "./recording.ts";
import { linesMemento } from "./sizes.ts";

/** `com.sun.star.sheet.FilterOperator2`. */
export const Operator = { Empty: 0, NotEmpty: 1, Equal: 2, NotEqual: 3, TopValues: 8, Contains: 12 } as const;

/** By operator. */
const COMPARISONS: Readonly<Record<number, string>> = { 2: "=", 3: "<>", 4: ">", 5: ">=", 6: "<", 7: "<=" };

type RowTest = (row: number) => boolean;

/** A number is matched as the input line shows it. */
function textAt(sheet: Sheet, column: number, row: number): string {
  const value = valueAt(sheet, column, row) ?? "";
  if (typeof value === "number")
    return inputText(sheet.workbook.numberFormats, sheet.numberFormatAt(column, row), value);
  return value instanceof FormulaError ? value.message : value;
}

/** For equality and the operators from "contains" on, each of which is followed by its opposite. */
function textPattern({ workbook }: Sheet, operator: number, text: string, settings: FilterSettings): RegExp {
  const { patterns, matchWholeCell } = workbook.engine.settings;
  const flags = settings.isCaseSensitive ? "" : "i";
  const whole = matchWholeCell ? "^@$" : "@";
  const frame = operator < Operator.Contains ? whole : ["@", "^@", "@$"][(operator - Operator.Contains) >> 1]!;
  const framed = (source: string): string => frame.replace("@", () => `(?:${source})`);
  const expression = settings.usesRegularExpressions ? icuRegExp(framed(text), !settings.isCaseSensitive) : undefined;
  const hasWildcards = patterns === "wildcards" && settings.criteria !== undefined;
  if (expression) return expression;
  return new RegExp(framed(hasWildcards ? wildcardPattern(text) : literalPattern(text)), `u${flags}`);
}

function valueTest(
  sheet: Sheet,
  column: number,
  operator: number,
  wanted: number | string,
  settings: FilterSettings,
): RowTest {
  const { numberFormats, locale } = sheet.workbook;
  const number = typeof wanted === "number" ? wanted : readInput(numberFormats, 0, wanted)?.value;
  const text = typeof wanted === "number" ? inputText(numberFormats, 0, wanted) : wanted;
  const comparison = COMPARISONS[operator];
  const isOrdering = comparison !== undefined && operator > Operator.NotEqual;
  const pattern = isOrdering ? undefined : textPattern(sheet, operator, text, settings);
  return (row) => {
    const value = valueAt(sheet, column, row);
    if (comparison && typeof value === "number" && number !== undefined) {
      return satisfies(nearlyEqual(value, number) ? 0 : value - number, comparison);
    }
    if (pattern) return textAt(sheet, column, row).search(pattern) >= 0 === (operator % 2 === 0);
    if (typeof value !== "string" || number !== undefined) return false;
    return satisfies(compareTexts(value, text, settings.isCaseSensitive, locale), comparison!);
  };
}

/** Top values, top per cent, bottom values and bottom per cent. */
function extremesTest({ sheet, top, bottom }: SheetArea, column: number, operator: number, amount: number): RowTest {
  const kind = operator - Operator.TopValues;
  const sign = kind < 2 ? 1 : -1;
  const numbers: number[] = [];
  sheet.forEachInColumn(column, top, bottom, (_content, row) => {
    const value = valueAt(sheet, column, row);
    if (typeof value === "number") numbers.push(sign * value);
  });
  const count = Math.floor(kind % 2 === 0 ? amount : (numbers.length * amount) / 100);
  const least = numbers.sort((one, other) => other - one)[Math.min(Math.max(count, 1), numbers.length) - 1] ?? 0;
  return (row) => {
    const value = valueAt(sheet, column, row);
    return typeof value === "number" && sign * value >= least;
  };
}

function conditionTest(
  data: SheetArea,
  { field, operator, values }: FilterCondition,
  settings: FilterSettings,
): RowTest {
  const { sheet } = data;
  const column = data.left + field;
  if (operator <= Operator.NotEmpty)
    return (row) => (sheet.contentAt(column, row) === undefined) === (operator === Operator.Empty);
  if (operator >= Operator.TopValues && operator < Operator.Contains)
    return extremesTest(data, column, operator, Number(values[0]));
  const tests = values.map((value) => valueTest(sheet, column, operator, value, settings));
  return (row) => tests.some((test) => test(row));
}

export function rowTest(data: SheetArea, settings: FilterSettings): RowTest {
  const alternatives: RowTest[][] = [[]];
  settings.conditions.forEach((condition, index) => {
    if (condition.isOr && index > 0) alternatives.push([]);
    alternatives.at(-1)!.push(conditionTest(data, condition, settings));
  });
  const seen = new Set<string>();
  const width = Math.max(Math.min(data.right + 1, data.sheet.columnCount) - data.left, 0);
  const isNew = (row: number): boolean => {
    const key = JSON.stringify(
      Array.from({ length: width }, (_, offset) => textAt(data.sheet, data.left + offset, row)),
    );
    return seen.size < seen.add(settings.isCaseSensitive ? key : key.toLowerCase()).size;
  };
  return (row) =>
    alternatives.some((tests) => tests.every((test) => test(row))) && (!settings.skipsDuplicates || isNew(row));
}

function copyRows(area: SheetArea, rows: readonly number[], corner: SheetArea): void {
  const { sheet, left, top } = corner;
  const target = { sheet, left, top, right: left + widthOf(area) - 1, bottom: top + rows.length - 1 };
  if (!isOnSheet(target)) return;
  const copies = rows.map((row) => copyCells({ ...area, top: row, bottom: row }, { withFiltered: true }));
  editCells("Filter", [target], () => {
    clearCells(target, EVERYTHING);
    copies.forEach((copied, offset) => paste(copied, { ...target, top: top + offset, bottom: top + offset }));
  });
}

/** Hides the rows that fail, or copies those that pass. */
export function applyFilter(area: SheetArea, hasHeader: boolean, settings: FilterSettings): void {
  const { sheet } = area;
  const { output } = settings;
  const top = area.top + Number(hasHeader);
  const bottom = Math.max(sheet.cells.bounds(area)?.bottom ?? 0, top - 1);
  const passes = rowTest({ ...area, top, bottom }, settings);
  const verdicts = Array.from({ length: bottom - top + 1 }, (_, offset) => passes(top + offset));
  if (output) {
    const rows = verdicts.flatMap((passed, offset) => (passed ? top + offset : []));
    const corner = (output.sheet as Sheet).area(cellRectangle(output.column, output.row));
    return copyRows(area, hasHeader ? [area.top, ...rows] : rows, corner);
  }
  const show = (from: number, to: number, isShown: boolean): void => {
    if (from <= to) sheet.rows.assign(from, to, { isHidden: !isShown, isFiltered: !isShown });
  };
  record(sheet.workbook, "Filter", [], linesMemento(area, "rows"), () => {
    show(top, area.bottom, true);
    verdicts.forEach((passed, offset) => passed || show(top + offset, top + offset, false));
    if (bottom < area.bottom) show(bottom + 1, area.bottom, passes(bottom + 1));
    sheet.workbook.engine.rowsHiddenOrShown();
  });
}

/** Reads a range whose first row names columns of the data. Undefined if it names one that the data lacks. */
export function conditionsIn(criteria: SheetArea, data: SheetArea): FilterCondition[] | undefined {
  const headings = (area: SheetArea): string[] =>
    Array.from({ length: widthOf(area) }, (_, offset) =>
      textAt(area.sheet, area.left + offset, area.top).toLowerCase(),
    );
  const names = headings(data);
  const fields = headings(criteria).map((name) => names.indexOf(name));
  if (fields.includes(-1)) return undefined;
  const conditions: FilterCondition[] = [];
  for (let row = criteria.top + 1; row <= (criteria.sheet.cells.bounds(criteria)?.bottom ?? 0); row++) {
    const count = conditions.length;
    fields.forEach((field, offset) => {
      const [whole, sign = "=", value = ""] = /^(<>|[<>]=?|=)?(.*)$/s.exec(
        textAt(criteria.sheet, criteria.left + offset, row),
      )!;
      const operator = Number(Object.keys(COMPARISONS).find((key) => COMPARISONS[Number(key)] === sign));
      if (whole) conditions.push({ field, operator, values: [value], isOr: count > 0 && conditions.length === count });
    });
  }
  return conditions;
}
