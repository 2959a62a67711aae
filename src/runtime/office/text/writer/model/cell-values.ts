/** Numbers and formulas in table cells. */
import { deleteSpan, insertText } from "../../model/editing.ts";
import { withValue } from "../../model/format.ts";
import { stringOfBody, wholeOf } from "../../model/navigation.ts";
import { TEXT_FORMAT } from "../properties/table.ts";
import { calculate } from "./calculator.ts";
import type { TextModel } from "./document.ts";
import { type CellFormula, cellsBetween, type Table, type TableCell } from "./table.ts";
import { variablesOf } from "./variables.ts";

/** Writer's general format has two decimals at most. */
export function numberText({ numberFormats }: TextModel, value: number, key: number): string {
  if (Number.isNaN(value)) return "** Expression is faulty **";
  const isGeneral = key === TEXT_FORMAT || (numberFormats.find(key)?.isGeneral ?? true);
  return isGeneral ? numberFormats.format(0, Number(value.toFixed(2))).text : numberFormats.format(key, value).text;
}

export function showValue(model: TextModel, cell: TableCell, value: number): void {
  const key = (cell.format.get("NumberFormat") ?? TEXT_FORMAT) as number;
  if (key === TEXT_FORMAT) cell.format = withValue(cell.format, "NumberFormat", 0);
  const text = numberText(model, value, key);
  if (text !== stringOfBody(cell.body)) insertText(deleteSpan(wholeOf(cell.body)), text);
  cell.holdValue(value);
}

export function parseFormula(table: Table, text: string): CellFormula {
  return text
    .split(/((?<=<|<\w+:)[A-Za-z]+\d+(?=[:>]))/)
    .map((part, index) => (index % 2 && table.cellNamed(part)) || part);
}

export function formulaText(formula: CellFormula): string {
  return formula.map((part) => (typeof part === "string" ? part : part.isRemoved ? "?" : part.name)).join("");
}

/** Works out a table's formulas. Text that reads as a number counts as that. */
export function recalculate(model: TextModel, table: Table): void {
  const started = new Set<TableCell>();
  const numberIn = (cell: TableCell): number => {
    const { formulas } = cell.row.table;
    if (cell.row.table === table && formulas.has(cell) && !started.has(cell)) {
      started.add(cell);
      showValue(model, cell, calculate(formulaText(formulas.get(cell)!), { ...variablesOf(model), cells }));
    }
    return cell.value ?? (parseFloat(stringOfBody(cell.body)) || 0);
  };
  const cells = (reference: string): number[] | undefined => {
    const [, name, range] = /^(?:(.+)\.)?([^.]+)$/.exec(reference) ?? [];
    const source = name === undefined ? table : model.tables.named(name);
    const corners = range?.split(":").map((corner) => source?.cellNamed(corner)) ?? [];
    const [first, last] = [corners[0], corners.at(-1)];
    return first && last && cellsBetween(first, last).flat().map(numberIn);
  };
  for (const cell of table.formulas.keys()) numberIn(cell);
}
