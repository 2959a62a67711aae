/** `sdbc:calc:`. It reaches the cells as a macro does, so that databases need none of Calc's code. */
import { currentFiles } from "../../../host/current-files.ts";
import { pathToUrl } from "../../../host/file-url.ts";
import type { SqliteValue } from "../../../host/sqlite.ts";
import type { UnoObject } from "../../../uno/kit.ts";
import type { OfficeDocument } from "../../document/api/document.ts";
import { loadDocument } from "../../document/loading.ts";
import type { ConnectionRequest, DriverConnection } from "../driver.ts";
import { fail } from "../errors.ts";
import { DAY, type DateFields, millisecondsOf, momentAt, momentText, NO_MOMENT } from "../values/moments.ts";
import { DataType, familyOf, isTemporal } from "../values/types.ts";
import { CopiedTables, distinctNames, type TableContent, type TableSource } from "./copied-tables.ts";

export const CALC = "sdbc:calc:";

interface Cells extends UnoObject {
  /** An empty cell is "", and an error neither a text nor a number. */
  getDataArray(): unknown[][];
  getRangeAddress(): { readonly EndColumn: number; readonly EndRow: number };
  getCellByPosition(column: number, row: number): UnoObject & { getString(): string };
  getColumns(): { getByIndex(index: number): { getName(): string } };
}

interface Sheet extends Cells {
  createCursor(): Cells & { gotoEndOfUsedArea(expand: boolean): void };
  getCellRangeByPosition(left: number, top: number, right: number, bottom: number): Cells;
}

interface Named<Element> {
  getElementNames(): string[];
  getByName(name: string): Element;
}

type Spreadsheet = OfficeDocument & { getSheets(): Named<Sheet> };

/** By the category of a number format. */
const TYPES: Readonly<Record<string, number>> = {
  date: DataType.Date,
  time: DataType.Time,
  datetime: DataType.Timestamp,
  boolean: DataType.Boolean,
};

/** As in LibreOffice, one text makes a column text, and otherwise the format of its first number tells the type. */
function readColumn(
  document: Spreadsheet,
  cells: Cells,
  column: number,
  values: readonly unknown[],
  top: number,
): [number, SqliteValue[]] {
  const cellAt = (row: number): ReturnType<Cells["getCellByPosition"]> => cells.getCellByPosition(column, top + row);
  const first = values.findIndex((value) => typeof value === "number");
  if (first < 0 || values.some((value) => typeof value === "string" && value !== "")) {
    const textAt = (value: unknown, row: number): string =>
      typeof value === "string" ? value : cellAt(row).getString();
    return [DataType.VarChar, values.map((value, row) => textAt(value, row) || null)];
  }
  const { category } = document.model.numberFormats.entry(cellAt(first).$getProperty("NumberFormat") as number);
  const type = TYPES[category] ?? DataType.Double;
  const dayZero = millisecondsOf({ ...NO_MOMENT, ...(document.$getProperty("NullDate") as DateFields) });
  const convert = (value: number): SqliteValue => {
    if (isTemporal({ type })) return momentText(momentAt(dayZero + Math.round(value * DAY)), familyOf({ type }));
    return type === DataType.Boolean ? Number(value !== 0) : value;
  };
  return [type, values.map((value) => (typeof value === "number" ? convert(value) : null))];
}

/** A column without a heading has its letter. */
function readCells(document: Spreadsheet, cells: Cells, hasHeader: boolean): TableContent {
  const [all, top] = [cells.getDataArray(), Number(hasHeader)];
  const body = all.slice(top);
  const heading = (column: number): string =>
    (hasHeader && cells.getCellByPosition(column, 0).getString()) || cells.getColumns().getByIndex(column).getName();
  const names = distinctNames(all[0]!.map((_, column) => heading(column)));
  const read = names.map((_, column) =>
    readColumn(
      document,
      cells,
      column,
      body.map((row) => row[column]),
      top,
    ),
  );
  return {
    columns: names.map((name, column) => ({ name, type: read[column]![0] })),
    rows: body.map((_, row) => read.map(([, values]) => values[row]!)),
  };
}

/** From A1. Undefined for an empty sheet. */
function usedCells(sheet: Sheet): Cells | undefined {
  const cursor = sheet.createCursor();
  cursor.gotoEndOfUsedArea(false);
  const { EndColumn, EndRow } = cursor.getRangeAddress();
  const isEmpty = EndColumn + EndRow === 0 && sheet.getCellByPosition(0, 0).getString() === "";
  return isEmpty ? undefined : sheet.getCellRangeByPosition(0, 0, EndColumn, EndRow);
}

/** The visible sheets that hold something, and the database ranges. */
function tablesIn(document: Spreadsheet): Map<string, TableSource> {
  const tables = new Map<string, TableSource>();
  const add = (name: string, cells: Cells | undefined, hasHeader: boolean): void => {
    if (cells && !tables.has(name))
      tables.set(name, { version: "", read: () => readCells(document, cells, hasHeader) });
  };
  for (const name of document.getSheets().getElementNames()) {
    const sheet = document.getSheets().getByName(name);
    if (sheet.$getProperty("IsVisible")) add(name, usedCells(sheet), true);
  }
  const ranges = document.$getProperty("DatabaseRanges") as Named<UnoObject & { getReferredCells(): Cells }>;
  for (const name of ranges.getElementNames()) {
    const range = ranges.getByName(name);
    add(name, range.getReferredCells(), range.$getProperty("ContainsHeader") as boolean);
  }
  return tables;
}

/** It reads the file as it is stored, also while a macro has it open. */
export function connectToSpreadsheet({ url }: ConnectionRequest): DriverConnection {
  const path = currentFiles().resolve(url.slice(CALC.length));
  if (currentFiles().status(path)?.isFolder !== false) fail(`${CALC} needs a file, and ${path} is none.`);
  const document = loadDocument(pathToUrl(path), new Map([["ReadOnly", true]]));
  if (document.kind !== "scalc") fail(`${CALC} needs a spreadsheet, and ${path} is none.`);
  const tables = tablesIn(document as Spreadsheet);
  return new CopiedTables(path, url, () => tables);
}
