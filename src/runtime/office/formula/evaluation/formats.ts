/** The number format that a result suggests for its cell. Undefined is General. */
import type { Category } from "../../../number-format/index.ts";
import type { CellFormat } from "../workbook.ts";

export type Suggestion = CellFormat | undefined;

export const BOOLEAN: CellFormat = { category: "boolean" };
export const PERCENT: CellFormat = { category: "percent" };
const DATE_TIME: CellFormat = { category: "datetime" };
const DURATION: CellFormat = { category: "time", isDuration: true };

const isA = (format: Suggestion, category: Category): boolean => format?.category === category;
const hasDate = (format: Suggestion): boolean => isA(format, "date") || isA(format, "datetime");
const isTemporal = (format: Suggestion): boolean => hasDate(format) || isA(format, "time");
const currencyOf = (left: Suggestion, right: Suggestion): Suggestion =>
  isA(left, "currency") ? left : isA(right, "currency") ? right : undefined;

function formatOfSum(left: Suggestion, right: Suggestion): Suggestion {
  const currency = currencyOf(left, right);
  if (currency) return currency;
  if (!isTemporal(left) && !isTemporal(right))
    return isA(left, "percent") || isA(right, "percent") ? PERCENT : undefined;
  if (!isTemporal(left) || !isTemporal(right)) {
    const { category, isDuration } = (isTemporal(left) ? left : right)!;
    return isDuration ? DURATION : { category };
  }
  if (hasDate(left) !== hasDate(right)) return DATE_TIME;
  return isA(left, "date") && isA(right, "date") ? undefined : DURATION;
}

export function formatOfOperation(operator: string, left: Suggestion, right: Suggestion): Suggestion {
  switch (operator) {
    case "+":
    case "-":
      return formatOfSum(left, right);
    case "*":
      return currencyOf(left, right);
    case "/":
      return isA(right, "currency") ? undefined : currencyOf(left, undefined);
    case "^":
    case "&":
      return undefined;
    default:
      return BOOLEAN;
  }
}

/** A function that passes on its argument's format passes on the very code only for money, dates and times. */
export function inherited(format: Suggestion): Suggestion {
  if (!format || isA(format, "currency") || isTemporal(format)) return format;
  return isA(format, "number") || isA(format, "text") ? undefined : { category: format.category };
}
