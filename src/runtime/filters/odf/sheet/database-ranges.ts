/** Database ranges, with what they remember of sorting, filtering and subtotals. */
import type { Position } from "../../../office/formula/index.ts";
import {
  DatabaseRange,
  type FilterCondition,
  type FilterSettings,
} from "../../../office/sheet/model/database-range.ts";
import type { SortSettings, SubtotalSettings } from "../../../office/sheet/model/database-range.ts";
import type { Sheet } from "../../../office/sheet/model/sheet.ts";
import type { Workbook } from "../../../office/sheet/model/workbook.ts";
import { childElements, element, firstChild, type XmlAttributes, type XmlElement } from "../../../package/xml.ts";
import { areasText, positionText, readAreas, readPosition } from "./addresses.ts";
import { foreignOf, FUNCTIONS, keptOf, prefixedElement } from "./attributes.ts";

const UNNAMED = "__Anonymous_Sheet_DB__";
/** By `com.sun.star.sheet.FilterOperator2`. */
const OPERATORS = [
  ...["empty", "!empty", "=", "!=", ">", ">=", "<", "<=", "top values", "top percent", "bottom values"],
  ...["bottom percent", "contains", "!contains", "begins", "!begins", "ends", "!ends"],
];
const MATCHES: Readonly<Record<string, string>> = { "=": "match", "!=": "!match" };

const tableElement = (
  name: string,
  values: Parameters<typeof prefixedElement>[2],
  children?: XmlElement[],
): XmlElement => prefixedElement("table", name, values, children);

const isSet = ({ attributes }: XmlElement, name: string, otherwise = false): boolean =>
  (attributes[`table:${name}`] ?? String(otherwise)) === "true";

const fieldOf = ({ attributes }: XmlElement, name = "field-number"): number =>
  Math.max(parseInt(attributes[`table:${name}`] ?? "") || 0, 0);

function outputOf({ attributes }: XmlElement, home: Sheet): Position | undefined {
  const address = attributes["table:target-range-address"];
  return address === undefined ? undefined : readPosition(address, home);
}

/** An `or` holds conditions and `and`s; the first of each further member joins with Or. */
function readConditions(source: XmlElement): FilterCondition[] {
  if (source.name !== "table:filter-condition") {
    return childElements(source).flatMap((child, member) =>
      readConditions(child).map((condition, index) =>
        index === 0 && member > 0 ? { ...condition, isOr: source.name === "table:filter-or" } : condition,
      ),
    );
  }
  const { "table:operator": given = "=", "table:data-type": type } = source.attributes;
  const items = childElements(source, "table:filter-set-item");
  const texts = (items.length > 0 ? items : [source]).map(({ attributes }) => attributes["table:value"] ?? "");
  const operator = Math.max(
    OPERATORS.indexOf(Object.keys(MATCHES).find((sign) => MATCHES[sign] === given) ?? given),
    0,
  );
  return [
    {
      isOr: false,
      field: fieldOf(source),
      operator,
      values: texts.map((text) => (type === "number" ? Number(text) || 0 : text)),
    },
  ];
}

function descendantAttributes(source: XmlElement): XmlAttributes[] {
  return [source.attributes, ...childElements(source).flatMap(descendantAttributes)];
}

export function readFilter(source: XmlElement, home: Sheet): FilterSettings {
  const all = descendantAttributes(source);
  return {
    conditions: readConditions(source),
    isCaseSensitive: all.some((attributes) => attributes["table:case-sensitive"] === "true"),
    usesRegularExpressions: all.some((attributes) => attributes["table:operator"]?.endsWith("match")),
    skipsDuplicates: !isSet(source, "display-duplicates", true),
    output: outputOf(source, home),
    criteria: readAreas(source.attributes["table:condition-source-range-address"], home)[0],
  };
}

export function writeFilter(filter: FilterSettings): XmlElement[] {
  const groups: XmlElement[][] = [];
  for (const { isOr, field, operator, values } of filter.conditions) {
    const sign = OPERATORS[operator] ?? "=";
    const attributes = {
      "field-number": field,
      "case-sensitive": filter.isCaseSensitive || undefined,
      "data-type": values.length === 1 && typeof values[0] === "number" ? "number" : undefined,
      value: values[0] ?? "",
      operator: (filter.usesRegularExpressions && MATCHES[sign]) || sign,
    };
    const items = values.length > 1 ? values.map((value) => tableElement("filter-set-item", { value })) : [];
    if (isOr || groups.length === 0) groups.push([]);
    groups.at(-1)!.push(tableElement("filter-condition", attributes, items));
  }
  if (groups.length === 0) return [];
  const members = groups.map((group) =>
    group.length === 1 && groups.length > 1 ? group[0]! : tableElement("filter-and", {}, group),
  );
  const attributes = {
    "target-range-address": filter.output && positionText(filter.output),
    "condition-source-range-address": filter.criteria && areasText([filter.criteria]),
    "display-duplicates": !filter.skipsDuplicates,
  };
  return [
    tableElement("filter", attributes, members.length === 1 ? members : [tableElement("filter-or", {}, members)]),
  ];
}

function readSort(source: XmlElement, byColumns: boolean, home: Sheet): SortSettings {
  const keys = childElements(source, "table:sort-by");
  const list = /^UserList(\d+)/.exec(keys[0]?.attributes["table:data-type"] ?? "")?.[1];
  const { "table:language": language, "table:country": country } = source.attributes;
  return {
    keys: keys.map((key) => ({ field: fieldOf(key), isAscending: key.attributes["table:order"] !== "descending" })),
    byColumns,
    isCaseSensitive: isSet(source, "case-sensitive"),
    movesFormats: isSet(source, "bind-styles-to-content", true),
    userList: list === undefined ? undefined : Number(list),
    localeTag: language && (country ? `${language}-${country}` : language),
    output: outputOf(source, home),
  };
}

function writeSort(sort: SortSettings): XmlElement[] {
  const type = sort.userList === undefined ? "automatic" : `UserList${sort.userList}`;
  const keys = sort.keys.map(({ field, isAscending }) =>
    tableElement("sort-by", {
      "field-number": field,
      "data-type": type,
      order: isAscending ? "ascending" : "descending",
    }),
  );
  const [language, country] = sort.localeTag?.split("-") ?? [];
  const attributes = {
    "bind-styles-to-content": sort.movesFormats,
    "target-range-address": sort.output && positionText(sort.output),
    "case-sensitive": sort.isCaseSensitive,
    language,
    country,
  };
  return keys.length > 0 ? [tableElement("sort", attributes, keys)] : [];
}

function readSubtotals(source: XmlElement): SubtotalSettings {
  const sorting = firstChild(source, "table:sort-groups");
  const totalOf = (total: XmlElement): { field: number; function: number } => ({
    field: fieldOf(total),
    function: Math.max(FUNCTIONS.indexOf(total.attributes["table:function"] ?? ""), 0),
  });
  return {
    groups: childElements(source, "table:subtotal-rule").map((rule) => ({
      field: fieldOf(rule, "group-by-field-number"),
      totals: childElements(rule).map(totalOf),
    })),
    isCaseSensitive: isSet(source, "case-sensitive"),
    sortsFirst: sorting !== undefined,
    isAscending: sorting?.attributes["table:order"] !== "descending",
    insertsPageBreaks: isSet(source, "page-breaks-on-group-change"),
  };
}

function writeSubtotals(subtotals: SubtotalSettings): XmlElement[] {
  const rules = subtotals.groups.map(({ field, totals }) =>
    tableElement(
      "subtotal-rule",
      { "group-by-field-number": field },
      totals.map((total) =>
        tableElement("subtotal-field", { "field-number": total.field, function: FUNCTIONS[total.function] }),
      ),
    ),
  );
  const sorting = subtotals.sortsFirst
    ? [tableElement("sort-groups", { order: subtotals.isAscending ? "ascending" : "descending" })]
    : [];
  const attributes = {
    "case-sensitive": subtotals.isCaseSensitive,
    "page-breaks-on-group-change": subtotals.insertsPageBreaks,
  };
  return rules.length > 0 ? [tableElement("subtotal-rules", attributes, [...sorting, ...rules])] : [];
}

const KNOWN =
  /^table:(name|target-range-address|contains-header|display-filter-buttons|on-update-keep-\w+|has-persistent-data|orientation|filter|sort|subtotal-rules)$/;

export function readDatabaseRange(source: XmlElement, home: Sheet): void {
  const [area] = readAreas(source.attributes["table:target-range-address"], home);
  if (!area) return;
  const name = source.attributes["table:name"] ?? UNNAMED;
  const range = new DatabaseRange(name.startsWith(UNNAMED) ? "" : name, area);
  const [filter, sort, subtotals] = ["filter", "sort", "subtotal-rules"].map((part) =>
    firstChild(source, `table:${part}`),
  );
  range.hasHeader = isSet(source, "contains-header", true);
  range.hasAutoFilter = isSet(source, "display-filter-buttons");
  range.keepsFormats = isSet(source, "on-update-keep-styles");
  range.movesCells = !isSet(source, "on-update-keep-size", true);
  range.stripsData = !isSet(source, "has-persistent-data", true);
  if (filter) range.filter = readFilter(filter, area.sheet);
  if (sort) range.sort = readSort(sort, source.attributes["table:orientation"] === "column", area.sheet);
  if (subtotals) range.subtotals = readSubtotals(subtotals);
  range.foreign = foreignOf(source, KNOWN);
  if (range.name) home.workbook.databaseRanges.push(range);
  else area.sheet.unnamedRange = range;
}

export function writeDatabaseRanges({ databaseRanges, sheets }: Workbook): XmlElement[] {
  const ranges = [...databaseRanges, ...sheets.flatMap((sheet) => sheet.unnamedRange ?? [])].map((range) => {
    const kept = keptOf(range.foreign);
    const attributes = {
      name: range.name || UNNAMED + range.area.sheet.index,
      "target-range-address": areasText([range.area]),
      "contains-header": range.hasHeader,
      "display-filter-buttons": range.hasAutoFilter,
      "on-update-keep-styles": range.keepsFormats,
      "on-update-keep-size": !range.movesCells,
      "has-persistent-data": !range.stripsData,
      orientation: range.sort.byColumns ? "column" : undefined,
    };
    const children = [
      ...kept.elements,
      ...writeFilter(range.filter),
      ...writeSort(range.sort),
      ...writeSubtotals(range.subtotals),
    ];
    const written = tableElement("database-range", attributes, children);
    return { ...written, attributes: { ...kept.attributes, ...written.attributes } };
  });
  return ranges.length > 0 ? [element("table:database-ranges", {}, ranges)] : [];
}
