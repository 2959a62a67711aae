/** Which conditional format applies to a cell. */
import type { AnchoredFormula } from "../../../office/formula/index.ts";
import { type CellValue, valueAt } from "../../../office/sheet/model/display.ts";
import { type Condition, CONDITIONAL_FORMATS, type ConditionalFormat } from "../../../office/sheet/model/rules.ts";
import type { Sheet } from "../../../office/sheet/model/sheet.ts";

const FORMULA = 9;

/** NaN for values that cannot be compared. */
function compare(one: CellValue, other: CellValue): number {
  if (typeof one === "string" && typeof other === "string")
    return one.localeCompare(other, undefined, { sensitivity: "accent" });
  return typeof other === "number" && (one === undefined || typeof one === "number") ? (one ?? 0) - other : NaN;
}

function holds({ operator, first, second }: Condition, sheet: Sheet, column: number, row: number): boolean {
  const evaluate = (formula: AnchoredFormula | undefined): CellValue =>
    formula && (sheet.workbook.engine.evaluate(formula, { sheet, column, row }) ?? 0);
  if (operator === FORMULA) return Math.abs(compare(evaluate(first), 0)) > 0;
  const [toFirst, toSecond] = [first, second].map((operand) =>
    compare(valueAt(sheet, column, row), evaluate(operand)),
  ) as [number, number];
  const isBetween = toFirst * toSecond <= 0;
  // By com.sun.star.sheet.ConditionOperator.
  return (
    [false, toFirst === 0, toFirst !== 0, toFirst > 0, toFirst >= 0, toFirst < 0, toFirst <= 0, isBetween, !isBetween][
      operator
    ] ?? false
  );
}

/** The name of a cell style. */
export function conditionalStyleAt(sheet: Sheet, column: number, row: number): string | undefined {
  const formats = sheet.formats.get(column, row).get(CONDITIONAL_FORMATS) as readonly ConditionalFormat[] | undefined;
  return formats?.flatMap(({ entries }) => entries).find((entry) => holds(entry, sheet, column, row))?.styleName;
}
