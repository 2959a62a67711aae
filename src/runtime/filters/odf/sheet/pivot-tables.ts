/** `table:data-pilot-table`. One that was not laid out anew is written back as it came. */

import { areaNamed } from "../../../office/sheet/model/addresses.ts";
import { NO_FILTER } from "../../../office/sheet/model/database-range.ts";
import { cellRectangle } from "../../../office/sheet/model/geometry.ts";
import { DATA_LAYOUT, Orientation, PivotField, PivotTable, Summary } from "../../../office/sheet/model/pivot-table.ts";
import type { Sheet } from "../../../office/sheet/model/sheet.ts";
import type { Workbook } from "../../../office/sheet/model/workbook.ts";
import { buttonsOf } from "../../../office/sheet/pivot/layout.ts";
import { PivotSource } from "../../../office/sheet/pivot/source.ts";
import { childElements, element, firstChild, type XmlAttributes, type XmlElement } from "../../../package/xml.ts";
import { areasText, positionText, readAreas } from "./addresses.ts";
import { defined, FUNCTIONS, prefixedElement } from "./attributes.ts";
import { readFilter, writeFilter } from "./database-ranges.ts";
import { followAddresses, type KeptAddresses, updateAddresses } from "./kept-addresses.ts";

export const PIVOT_TABLES = "table:data-pilot-tables";
/** By their numbers in the API. */
const ORIENTATIONS = ["hidden", "column", "row", "page", "data"];
/** By whether there is a total row, and a total column. */
const GRAND_TOTALS = ["none", "column", "row", "both"];

const functionIn = ({ attributes }: XmlElement): number =>
  Math.max(FUNCTIONS.indexOf(attributes["table:function"] ?? ""), Summary.Auto);
const displayNameIn = ({ attributes }: XmlElement): string | undefined =>
  attributes["table:display-name"] ?? attributes["tableooo:display-name"];

function descendants(parent: XmlElement, name: string): XmlElement[] {
  return childElements(parent).flatMap((child) =>
    child.name === `table:data-pilot-${name}` ? child : descendants(child, name),
  );
}

function lackOf(source: XmlElement): string | undefined {
  const has = (name: string, test: (attributes: XmlAttributes) => boolean): boolean =>
    descendants(source, name).some(({ attributes }) => test(attributes));
  if (!firstChild(source, "table:source-cell-range")) return "a database as its source";
  if (descendants(source, "groups").length > 0) return "grouped items";
  if (has("field-reference", (given) => given["table:type"] !== "none")) return "values relative to others";
  if (has("display-info", (given) => given["table:enabled"] === "true")) return "only its top or bottom items";
  if (descendants(source, "member").some(displayNameIn)) return "renamed items";
  const isOutline = (given: XmlAttributes): boolean =>
    given["table:layout-mode"]?.startsWith("outline") === true || given["table:add-empty-lines"] === "true";
  return has("layout-info", isOutline) ? "an outline layout" : undefined;
}

function readField(source: XmlElement): PivotField {
  const { attributes } = source;
  const isDataLayout = attributes["table:is-data-layout-field"] === "true";
  const field = new PivotField(isDataLayout ? DATA_LAYOUT : (attributes["table:source-field-name"] ?? ""));
  const [level = {}, sort = {}] = ["level", "sort-info"].map((name) => descendants(source, name)[0]?.attributes);
  const members = descendants(source, "member").map((member) => member.attributes);
  const namesOf = (list: XmlAttributes[]): string[] => list.map((member) => member["table:name"] ?? "");
  const isSorted = ["name", "data"].includes(sort["table:sort-mode"] ?? "");
  const ignoresPage = attributes["loext:ignore-selected-page"] === "true";
  return Object.assign(field, {
    displayName: displayNameIn(source),
    orientation: Math.max(ORIENTATIONS.indexOf(attributes["table:orientation"] ?? ""), 0),
    summary: Math.max(functionIn(source), Summary.Sum),
    subtotals: descendants(source, "subtotal").map(functionIn),
    hiddenItems: namesOf(members.filter((member) => member["table:display"] === "false")),
    collapsedItems: namesOf(members.filter((member) => member["table:show-details"] === "false")),
    itemOrder: namesOf(members),
    selectedPage: (!ignoresPage && attributes["table:selected-page"]) || undefined,
    sort: isSorted
      ? { isAscending: sort["table:order"] !== "descending", dataField: sort["table:data-field"] }
      : undefined,
    showsEmpty: level["table:show-empty"] === "true",
    repeatsLabels: level["calcext:repeat-item-labels"] === "true",
  } satisfies Partial<PivotField>);
}

export function readPivotTable(source: XmlElement, home: Sheet): void {
  const { attributes } = source;
  const range = firstChild(source, "table:source-cell-range");
  const filter = range && firstChild(range, "table:filter");
  const sourceName = range?.attributes["table:name"];
  const totals = GRAND_TOTALS.indexOf(attributes["table:grand-total"] ?? "both");
  const table = Object.assign(new PivotTable(), {
    name: attributes["table:name"] ?? "",
    tag: attributes["table:application-data"] ?? "",
    source:
      (sourceName && areaNamed(home, sourceName)) || readAreas(range?.attributes["table:cell-range-address"], home)[0],
    sourceName,
    output: readAreas(attributes["table:target-range-address"], home)[0] ?? home.area(cellRectangle(0, 0)),
    fields: childElements(source, "table:data-pilot-field").map(readField),
    filter: filter ? readFilter(filter, home) : NO_FILTER,
    hasTotalColumn: (totals & 1) !== 0,
    hasTotalRow: (totals & 2) !== 0,
    totalName: childElements(source)
      .filter(({ name }) => name.endsWith("grand-total"))
      .map(displayNameIn)[0],
    hasFilterButton: attributes["table:show-filter-button"] !== "false",
    drillsDown: attributes["table:drill-down-on-double-click"] !== "false",
    ignoresEmptyRows: attributes["table:ignore-empty-rows"] === "true",
    repeatsIfEmpty: attributes["table:identify-categories"] === "true",
    lacking: lackOf(source),
    foreign: { origin: "odf", elements: [source], extra: followAddresses([source], home) },
  } satisfies Partial<PivotTable>);
  home.workbook.pivotTables.push(table);
}

const part = (name: string, values: Parameters<typeof defined>[0], children?: XmlElement[]): XmlElement =>
  prefixedElement("table", `data-pilot-${name}`, values, children);

function writeLevel(field: PivotField, itemNames: readonly string[]): XmlElement {
  const { hiddenItems, collapsedItems, selectedPage, sort } = field;
  const subtotals = field.subtotals.map((kind) => part("subtotal", { function: FUNCTIONS[kind] }));
  const members = itemNames.map((name) => {
    const display = !hiddenItems.includes(name) && (selectedPage ?? name) === name;
    return part("member", { name, display, "show-details": !collapsedItems.includes(name) });
  });
  const order = sort?.isAscending ? "ascending" : "descending";
  return part("level", { "show-empty": field.showsEmpty, "calcext:repeat-item-labels": field.repeatsLabels }, [
    ...(subtotals.length > 0 ? [part("subtotals", {}, subtotals)] : []),
    ...(members.length > 0 ? [part("members", {}, members)] : []),
    ...(sort
      ? [part("sort-info", { order, "sort-mode": sort.dataField ? "data" : "name", "data-field": sort.dataField })]
      : []),
  ]);
}

function writeField(field: PivotField, source: PivotSource): XmlElement {
  const isData = field.orientation === Orientation.Data;
  const hasItems = !isData && field.orientation !== Orientation.Hidden && source.has(field);
  const present = hasItems ? source.itemsOf(field).map(({ name }) => name) : [];
  const values = {
    "source-field-name": field.source,
    "tableooo:display-name": field.displayName,
    "is-data-layout-field": field.source === DATA_LAYOUT || undefined,
    orientation: ORIENTATIONS[field.orientation],
    "used-hierarchy": 0,
    function: FUNCTIONS[isData ? Math.max(field.summary, Summary.Auto) : Summary.Auto],
    "selected-page": field.orientation === Orientation.Page ? (field.selectedPage ?? "") : undefined,
    "loext:ignore-selected-page": field.orientation === Orientation.Page || undefined,
  };
  return part("field", values, [writeLevel(field, [...new Set([...field.itemOrder, ...present])])]);
}

function writeTable(table: PivotTable): XmlElement {
  const names = { name: table.name, "application-data": table.tag };
  const [loaded] = table.foreign?.elements ?? [];
  if (loaded) {
    updateAddresses(table.foreign!.extra as KeptAddresses);
    return { ...loaded, attributes: { ...loaded.attributes, ...part("table", names).attributes } };
  }
  const { sheet, left, top } = table.output!;
  const buttons = buttonsOf(table).map(({ column, row }) =>
    positionText({ sheet, column: left + column, row: top + row }),
  );
  const values = {
    ...names,
    "target-range-address": areasText([table.output!]),
    buttons: buttons.join(" "),
    "grand-total": GRAND_TOTALS[Number(table.hasTotalColumn) + 2 * Number(table.hasTotalRow)],
    "show-filter-button": table.hasFilterButton,
    "drill-down-on-double-click": table.drillsDown,
    "ignore-empty-rows": table.ignoresEmptyRows,
    "identify-categories": table.repeatsIfEmpty,
  };
  const totalNames = Object.entries({ row: table.hasTotalRow, column: table.hasTotalColumn }).map(
    ([orientation, display]) => ({
      ...part("grand-total", { display, orientation, "tableooo:display-name": table.totalName }),
      name: "tableooo:data-pilot-grand-total",
    }),
  );
  const range = defined({ "table:name": table.sourceName, "table:cell-range-address": areasText([table.source!]) });
  const source = new PivotSource(table, table.source!);
  return part("table", values, [
    ...(table.totalName === undefined ? [] : totalNames),
    element("table:source-cell-range", range, writeFilter(table.filter)),
    ...table.fields.map((field) => writeField(field, source)),
  ]);
}

export function writePivotTables({ pivotTables }: Workbook): XmlElement[] {
  return pivotTables.length > 0 ? [element(PIVOT_TABLES, {}, pivotTables.map(writeTable))] : [];
}
