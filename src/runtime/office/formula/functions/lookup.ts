import { ensure, ERROR, fail } from "../errors.ts";
import type { Evaluation } from "../evaluation/evaluation.ts";
import { indexKey } from "../evaluation/lookup-cache.ts";
import { compare } from "../values/compare.ts";
import { numberIn, toGrid } from "../values/convert.ts";
import type { Matrix } from "../values/matrix.ts";
import { Range, RangeList } from "../values/range.ts";
import type { Argument, Plain, Scalar, Value } from "../values/value.ts";
import { equalityTest, numberTest } from "./criteria.ts";
import { define, type FunctionDefinition, type FunctionGroup } from "./definition.ts";
import { isPattern } from "./patterns.ts";

/** One row or one column. */
type Vector = Matrix | Range;

const itemAt = (vector: Vector, index: number): Scalar =>
  vector.rows === 1 ? vector.at(0, index) : vector.at(index, 0);

function usedLength(vector: Vector): number {
  if (vector.rows > 1) return vector instanceof Range ? vector.distinctRows : vector.rows;
  return vector instanceof Range ? vector.usedColumns : vector.columns;
}

function findExactly(vector: Vector, wanted: number | string, context: Evaluation): number {
  const { settings, calculator } = context;
  // In cells, a text that looks like a number also finds that number.
  const number = typeof wanted === "string" && vector instanceof Range ? numberIn(wanted, context) : undefined;
  const isLiteral = typeof wanted === "number" || (settings.matchWholeCell && !isPattern(wanted, settings));
  const isCellColumn = vector instanceof Range && vector.columns === 1 && !context.whatIf;
  const index = isLiteral && isCellColumn ? calculator.tracker.lookups.indexOf(vector) : undefined;
  if (index) {
    const rows = [wanted, number ?? wanted].flatMap((key) => index.get(indexKey(key)) ?? []);
    return rows.length > 0 ? Math.min(...rows) : -1;
  }
  const matches = typeof wanted === "string" ? equalityTest(wanted, number, context) : numberTest(wanted);
  for (let at = 0, length = usedLength(vector); at < length; at++) if (matches(itemAt(vector, at))) return at;
  return -1;
}

/** The last item that does not come after `wanted`, by bisection. Only items of its own type count. */
function findSorted(vector: Vector, wanted: number | string, direction: number, context: Evaluation): number {
  const isBeyond = (item: Scalar): boolean => compare(item as Plain, wanted, false, context.locale) * direction > 0;
  if (typeof wanted === "string" && isPattern(wanted, context.settings)) {
    const matches = equalityTest(wanted, undefined, context);
    for (let at = usedLength(vector) - 1; at >= 0; at--) if (matches(itemAt(vector, at))) return at;
  }
  if (typeof itemAt(vector, 0) === typeof wanted && isBeyond(itemAt(vector, 0))) return -1;
  let found = -1;
  let low = 0;
  let high = usedLength(vector) - 1;
  while (low <= high) {
    const middle = (low + high) >> 1;
    let probe = middle;
    while (probe >= low && typeof itemAt(vector, probe) !== typeof wanted) probe--;
    if (probe >= low && isBeyond(itemAt(vector, probe))) {
      high = probe - 1;
    } else {
      if (probe >= low) found = probe;
      low = middle + 1;
    }
  }
  return found;
}

/** `direction` is 1 for ascending items, -1 for descending ones and 0 for an exact match. */
function find(vector: Vector, wanted: Plain, direction: number, context: Evaluation): number {
  ensure(wanted !== null, ERROR.notAvailable);
  const index = direction === 0 ? findExactly(vector, wanted, context) : findSorted(vector, wanted, direction, context);
  return index >= 0 ? index : fail(ERROR.notAvailable);
}

function tableLookup(isVertical: boolean): FunctionDefinition {
  return define("context plain matrix integer logical?", (context, wanted, table, number, isSorted = true) => {
    ensure(number >= 1 && number <= (isVertical ? table.columns : table.rows));
    const keys = isVertical ? table.part(0, 0, table.rows, 1) : table.part(0, 0, 1, table.columns);
    const index = find(keys, wanted, Number(isSorted), context);
    return isVertical ? table.at(index, number - 1) : table.at(number - 1, index);
  });
}

function lookUp(context: Evaluation, wanted: Plain, table: Matrix | Range, results?: Matrix | Range): Scalar {
  const { rows, columns } = table;
  const isVertical = rows >= columns;
  const index = find(isVertical ? table.part(0, 0, rows, 1) : table.part(0, 0, 1, columns), wanted, 1, context);
  if (!results) return isVertical ? table.at(index, columns - 1) : table.at(rows - 1, index);
  ensure(results.rows === 1 || results.columns === 1, ERROR.parameterList);
  ensure(index < results.rows * results.columns, ERROR.notAvailable);
  return results.columns === 1 ? results.at(index, 0) : results.at(0, index);
}

/** 0 stands for all rows or columns. */
function index(source: Argument, row = 0, column?: number, area = 1): Value {
  const grids = source instanceof RangeList ? source.ranges : [toGrid(source)];
  const grid = grids[area - 1] ?? fail(area < 1 ? ERROR.illegalArgument : ERROR.reference);
  // A single index runs along a single row.
  const runsAcross = grid.rows === 1 && (column === undefined || (column === 0 && !(grid instanceof Range)));
  const [down, across] = runsAcross ? [0, row] : [row, column ?? 0];
  ensure(down >= 0 && down <= grid.rows && across >= 0 && across <= grid.columns);
  const part = grid.part(
    Math.max(down - 1, 0),
    Math.max(across - 1, 0),
    down ? 1 : grid.rows,
    across ? 1 : grid.columns,
  );
  return part instanceof Range || part.rows * part.columns > 1 ? part : part.at(0, 0);
}

export function lookupFunctions(): FunctionGroup {
  return {
    VLOOKUP: tableLookup(true),
    HLOOKUP: tableLookup(false),
    LOOKUP: define("context plain matrix matrix?", lookUp),
    MATCH: define("context plain matrix number?", (context, wanted, vector, direction = 1) => {
      ensure(vector.rows === 1 || vector.columns === 1, ERROR.parameterList);
      return find(vector, wanted, Math.sign(direction), context) + 1;
    }),
    INDEX: define("any integer? integer?? integer??", index),
    HYPERLINK: define("text scalar?", (address, shown) => shown ?? address),
  };
}
