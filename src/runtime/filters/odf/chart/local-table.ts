/** The table in a chart's file: its own data, or a copy of its cells' for readers that do not look at the sheets. */
import type { Chart } from "../../../office/chart/model/chart.ts";
import type { Datum, Sequence } from "../../../office/chart/model/series.ts";
import { dataLinesOf, type DataTable } from "../../../office/chart/model/source.ts";
import { columnName } from "../../../office/formula/index.ts";
import { childElements, element, type XmlElement } from "../../../package/xml.ts";
import { type NamedArea } from "../sheet/addresses.ts";
import { countIn, paragraphsFor, textIn } from "../sheet/attributes.ts";
import { LOCAL_TABLE } from "./vocabulary.ts";

const MOST_REPEATS = 1000;

function rowsIn(parent: XmlElement): XmlElement[] {
  return childElements(parent).flatMap((child) => (child.name === "table:table-row" ? [child] : rowsIn(child)));
}

function dataIn(cell: XmlElement): Datum[] {
  const { "office:value": text, "table:number-columns-repeated": repeats } = cell.attributes;
  const datum = text === undefined ? textIn(cell) : Number.isFinite(parseFloat(text)) ? parseFloat(text) : undefined;
  return new Array<Datum>(Math.min(countIn(repeats), MOST_REPEATS)).fill(datum);
}

/** Gives the way to the data of a range. */
export function readLocalTable(table: XmlElement | undefined): (area: NamedArea) => Datum[] {
  const rows = table ? rowsIn(table).map((row) => childElements(row).flatMap(dataIn)) : [];
  return ({ left, top, right, bottom }) => rows.slice(top, bottom + 1).flatMap((row) => row.slice(left, right + 1));
}

export function writeLocalTable({ rows, rowLabels, columnLabels }: DataTable): XmlElement {
  const text = (label: string): XmlElement =>
    element("table:table-cell", { "office:value-type": "string" }, paragraphsFor(label));
  const number = (value = NaN): XmlElement =>
    element("table:table-cell", { "office:value-type": "float", "office:value": String(value) });
  const row = (cells: XmlElement[]): XmlElement => element("table:table-row", {}, cells);
  const columns = element("table:table-column", { "table:number-columns-repeated": String(columnLabels.length || 1) });
  return element("table:table", { "table:name": LOCAL_TABLE }, [
    element("table:table-header-columns", {}, [element("table:table-column")]),
    element("table:table-columns", {}, [columns]),
    element("table:table-header-rows", {}, [row(["", ...columnLabels].map(text))]),
    element(
      "table:table-rows",
      {},
      rows.map((values, index) => row([text(rowLabels[index] ?? ""), ...values.map((value) => number(value))])),
    ),
  ]);
}

/** Where each of the chart's sequences stands in that table. */
export function localAddresses(chart: Chart, { rows, columnLabels }: DataTable): Map<Sequence | undefined, string> {
  const { hasSeriesInRows } = chart.source;
  const length = Math.max(hasSeriesInRows ? columnLabels.length : rows.length, 1);
  const cell = (line: number, place: number): string =>
    hasSeriesInRows ? `.$${columnName(place)}$${line + 1}` : `.$${columnName(line)}$${place + 1}`;
  const whole = (line: number): string => `${LOCAL_TABLE}${cell(line, 1)}:${cell(line, length)}`;
  const entries = dataLinesOf(chart).flatMap(({ label, values }, index) => [
    [label, LOCAL_TABLE + cell(index + 1, 0)] as const,
    [values, whole(index + 1)] as const,
  ]);
  return new Map([[chart.categories, whole(0)], ...entries]);
}
