/** The conditions of an `autoFilter`. A file has at most two for a column, and all columns must hold. */
import type { FilterCondition } from "../../office/sheet/model/database-range.ts";
import { childElements, type XmlElement } from "../../package/xml.ts";
import { descend, isTrue, itemsOf, node, numberIn, OPERATORS } from "./vocabulary.ts";

/** Of `com.sun.star.sheet.FilterOperator2`. Each from `CONTAINS` on is followed by its opposite. */
const [EMPTY, NOT_EMPTY, EQUAL, NOT_EQUAL, TOP_VALUES, CONTAINS] = [0, 1, 2, 3, 8, 12];
/** For "contains", "begins with" and "ends with". */
const PATTERNS = [/^\*([^*?]+)\*$/, /^([^*?]+)\*$/, /^\*([^*?]+)$/];

type Test = Pick<FilterCondition, "operator" | "values">;

const valueOf = (text: string): number | string =>
  text.trim() !== "" && Number.isFinite(Number(text)) ? Number(text) : text;

function readTest({ attributes: { operator: word = "equal", val: text = "" } }: XmlElement): Test {
  const operator = Math.max(OPERATORS.indexOf(word), 1) + 1;
  if (operator <= NOT_EQUAL && text.trim() === "") return { operator: operator - EQUAL, values: [""] };
  const kind = operator <= NOT_EQUAL ? PATTERNS.findIndex((pattern) => pattern.test(text)) : -1;
  if (kind < 0) return { operator, values: [valueOf(text)] };
  return { operator: CONTAINS + 2 * kind + operator - EQUAL, values: [PATTERNS[kind]!.exec(text)![1]!] };
}

function readColumn(source: XmlElement): Test[] {
  const [listed, extremes] = [descend(source, "filters"), descend(source, "top10")];
  if (extremes) {
    const kind = 2 * Number(!isTrue(extremes.attributes.top, true)) + Number(isTrue(extremes.attributes.percent));
    return [{ operator: TOP_VALUES + kind, values: [numberIn(extremes) ?? 10] }];
  }
  if (!listed) return itemsOf(source, "customFilters").map(readTest);
  if (descend(listed, "dateGroupItem")) return [];
  const values = childElements(listed, "filter").map(({ attributes }) => attributes.val ?? "");
  if (values.length === 0) return [{ operator: EMPTY, values: [""] }];
  return [{ operator: EQUAL, values: isTrue(listed.attributes.blank) ? [...values, ""] : values }];
}

/** Undefined where the model cannot hold them, as for colours and dates. */
export function readFilterConditions(filter: XmlElement): FilterCondition[] | undefined {
  // And binds more tightly in the model, so a column's alternatives multiply those of the others.
  let alternatives: FilterCondition[][] = [[]];
  for (const column of childElements(filter, "filterColumn").filter((each) => childElements(each).length > 0)) {
    const tests = readColumn(column).map((test) => ({ ...test, field: numberIn(column, "colId") ?? 0, isOr: false }));
    const choices = isTrue(descend(column, "customFilters")?.attributes.and) ? [tests] : tests.map((test) => [test]);
    if (tests.length === 0 || alternatives.length > 8) return undefined;
    alternatives = alternatives.flatMap((before) => choices.map((choice) => [...before, ...choice]));
  }
  return alternatives.flatMap((all, number) =>
    all.map((each, index) => ({ ...each, isOr: number > 0 && index === 0 })),
  );
}

function testNode({ operator, values: [value = ""] }: Test): XmlElement {
  if (operator <= NOT_EMPTY) return node("customFilter", { operator: OPERATORS[operator + 1], val: " " });
  if (operator < CONTAINS) return node("customFilter", { operator: OPERATORS[operator - 1], val: value });
  const pattern = [`*${value}*`, `${value}*`, `*${value}`][(operator - CONTAINS) >> 1];
  return node("customFilter", { operator: OPERATORS[1 + (operator % 2)], val: pattern });
}

function columnContent(tests: readonly FilterCondition[]): XmlElement | undefined {
  const [{ operator, values }, second] = tests as [FilterCondition, FilterCondition?];
  const isExtreme = (test: Test): boolean => test.operator >= TOP_VALUES && test.operator < CONTAINS;
  if (!second && isExtreme(tests[0]!))
    return node("top10", { top: operator < TOP_VALUES + 2, percent: operator % 2 === 1, val: values[0] });
  if (!second && (operator === EMPTY || (operator === EQUAL && values.some((value) => typeof value === "string")))) {
    const listed = operator === EMPTY ? [] : values.filter((value) => value !== "");
    return node("filters", { blank: listed.length < values.length }, ...listed.map((val) => node("filter", { val })));
  }
  if (tests.length > 2 || tests.some((test) => isExtreme(test) || test.values.length > 1)) return undefined;
  return node("customFilters", { and: !second?.isOr }, ...tests.map(testNode));
}

/** The `filterColumn`s, or undefined where a file cannot hold the conditions. */
export function filterColumnNodes(conditions: readonly FilterCondition[]): XmlElement[] | undefined {
  const fields = [...new Set(conditions.map(({ field }) => field))];
  if (fields.length > 1 && conditions.slice(1).some(({ isOr }) => isOr)) return undefined;
  const contents = fields.map((field) => columnContent(conditions.filter((each) => each.field === field)));
  if (contents.includes(undefined)) return undefined;
  return fields.map((colId, index) => node("filterColumn", { colId }, contents[index]));
}
