/** GETPIVOTDATA. */
import { contains, type FormulaError, type Position } from "../../formula/index.ts";
import type { PivotQuery } from "../../formula/workbook.ts";
import type { PivotField, PivotTable } from "../model/pivot-table.ts";
import type { Sheet } from "../model/sheet.ts";
import { isSameName } from "../model/workbook.ts";
import { dataCaption } from "./axis.ts";
import { fieldName, PivotFrame } from "./layout.ts";
import { type PivotItem, PivotSource } from "./source.ts";

export function pivotTableAt({ sheet, column, row }: Position): PivotTable | undefined {
  const { pivotTables } = (sheet as Sheet).workbook;
  return pivotTables.find(({ output }) => output?.sheet === sheet && contains(output, column, row));
}

/** It reads the source as it is now. Undefined where the table shows no such result. */
function pivotValue(table: PivotTable, { dataName, filters }: PivotQuery): number | FormulaError | undefined {
  const source = new PivotSource(table, table.source!);
  const { dataFields, rowFields, columnFields } = new PivotFrame(table);
  const isAsked = (field: PivotField): boolean =>
    dataName === undefined
      ? dataFields.length === 1
      : [field.source, dataCaption(field)].some((name) => isSameName(name, dataName));
  const dataField = dataFields.find(isAsked);
  const fields = [...rowFields, ...columnFields].filter((field) => source.has(field));
  let { rows } = source;
  for (const { field: name, item: wanted } of filters) {
    const candidates = fields.filter((field) => name === undefined || isSameName(fieldName(field), name));
    const matches = ({ name, value }: PivotItem): boolean => value === wanted || isSameName(name, String(wanted));
    rows = rows.filter((row) => candidates.some((field) => matches(source.itemAt(field, row))));
  }
  return dataField && source.summary(dataField, rows);
}

export function lookUpInPivotTable(at: Position, query: PivotQuery): ReturnType<typeof pivotValue> | "lacking" {
  const table = pivotTableAt(at);
  // The pivot tables of an .xlsx file are not read.
  if (!table) return (at.sheet as Sheet).workbook.foreign?.origin === "ooxml" ? "lacking" : undefined;
  return table.lacking || !table.source ? "lacking" : pivotValue(table, query);
}
