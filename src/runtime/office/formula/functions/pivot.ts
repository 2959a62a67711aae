/** GETPIVOTDATA. */

import { type Evaluation, Lacking } from "../evaluation/evaluation.ts";
import { ensure, ERROR, fail } from "../errors.ts";
import { plain, toRange } from "../values/convert.ts";
import { Range } from "../values/range.ts";
import type { Argument, Value } from "../values/value.ts";
import type { PivotQuery } from "../workbook.ts";
import { define, type FunctionGroup } from "./definition.ts";

/** The older form has all in one text: items between blanks, each bare or as `Field[Item]`. */
function queryIn(text: string): PivotQuery {
  const words = [...text.matchAll(/(?:('[^']*'|[^\s[]+)\[)?('[^']*'|[^\s\]]+)\]?/g)];
  const bare = (word: string): string => word.replace(/^'(.*)'$/s, "$1");
  return { filters: words.map(([, field, item]) => ({ field: field && bare(field), item: bare(item!) })) };
}

function pivotData(context: Evaluation, first: Argument, second: Argument, pairs: Argument[]): Value {
  const valueOf = (argument: Argument): number | string => plain(context.scalar(argument)) ?? "";
  const isOlderForm = first instanceof Range && !(second instanceof Range);
  const { sheet, left: column, top: row } = toRange(isOlderForm ? first : second);
  ensure(pairs.length % 2 === 0, ERROR.reference);
  const filters = pairs.flatMap((field, index) =>
    index % 2 === 0 ? { field: String(valueOf(field)), item: valueOf(pairs[index + 1]) } : [],
  );
  const query = isOlderForm ? queryIn(String(valueOf(second))) : { dataName: String(valueOf(first)), filters };
  const result = context.calculator.scope.workbook.pivotValue?.({ sheet, column, row }, query);
  if (result === "lacking") throw new Lacking("GETPIVOTDATA on this pivot table");
  return result ?? fail(ERROR.reference);
}

export function pivotFunctions(): FunctionGroup {
  return { GETPIVOTDATA: define("context any any any...", pivotData) };
}
