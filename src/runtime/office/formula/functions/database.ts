/** Functions over the records of a table that meet a table of criteria. Both have their field names in the first row. */
import { ensure, ERROR, fail } from "../errors.ts";
import type { Evaluation } from "../evaluation/evaluation.ts";
import { floor, total } from "../values/arithmetic.ts";
import { plain, toText } from "../values/convert.ts";
import type { Grid, Plain, Scalar, Value } from "../values/value.ts";
import { elementsOf } from "./collect.ts";
import { criterionTest } from "./criteria.ts";
import { define, type FunctionDefinition, type FunctionGroup } from "./definition.ts";
import * as statistics from "./statistics.ts";

function columnNamed(table: Grid, name: Scalar, { locale }: Evaluation): number {
  const key = (heading: Scalar): string => toText(heading, locale).toLowerCase();
  const column = elementsOf(table, 1).map(key).indexOf(key(name));
  return column >= 0 ? column : fail(ERROR.parameterList);
}

/** A record must meet all the criteria of any one row. */
function matchingRows(table: Grid, criteria: Grid, context: Evaluation): number[] {
  const alternatives = new Map<number, ((row: number) => boolean)[]>();
  criteria.forEach((criterion, criteriaRow, criteriaColumn) => {
    if (criteriaRow === 0 || criterion === "") return;
    const column = columnNamed(table, criteria.at(0, criteriaColumn), context);
    const test = criterionTest(criterion, context);
    alternatives.set(criteriaRow, [...(alternatives.get(criteriaRow) ?? []), (row) => test(table.at(row, column))]);
  });
  const rows = Array.from({ length: table.distinctRows - 1 }, (_, index) => index + 1);
  const allTests = [...alternatives.values()];
  return allTests.length === 0
    ? rows
    : rows.filter((row) => allTests.some((tests) => tests.every((test) => test(row))));
}

/** `summarize` gets the field's values that are not empty. Without a field, only counting works. */
function overRecords(summarize: (values: Scalar[]) => Value, countsRecords = false): FunctionDefinition {
  return define("context grid plain grid", (context, table, field: Plain, criteria) => {
    const rows = matchingRows(table, criteria, context);
    if (!field && countsRecords) return rows.length;
    const column = typeof field === "string" ? columnNamed(table, field, context) : floor(field ?? 0) - 1;
    ensure(column >= 0 && column < table.columns, ERROR.parameterList);
    return summarize(rows.map((row) => table.at(row, column)).filter((value) => value !== null));
  });
}

const isNumber = (value: Scalar): value is number => typeof value === "number";
const overNumbers = (statistic: statistics.Statistic): FunctionDefinition =>
  overRecords((values) => statistic(values.map(plain).filter(isNumber)));

export function databaseFunctions(): FunctionGroup {
  return {
    DCOUNT: overRecords((values) => values.filter(isNumber).length, true),
    DCOUNTA: overRecords((values) => values.length, true),
    DGET: overRecords((values) => (values.length > 1 ? fail(ERROR.illegalArgument) : (values[0] ?? fail(ERROR.value)))),
    DSUM: overNumbers(total),
    DAVERAGE: overNumbers(statistics.mean),
    DMIN: overNumbers(statistics.minimum),
    DMAX: overNumbers(statistics.maximum),
    DPRODUCT: overNumbers(statistics.product),
    DSTDEV: overNumbers(statistics.deviation),
    DSTDEVP: overNumbers(statistics.populationDeviation),
    DVAR: overNumbers(statistics.variance),
    DVARP: overNumbers(statistics.populationVariance),
  };
}
