/** `doImport` of a cell range. It reaches the databases through their service, so Calc alone carries none of them. */
import { firstChild, type XmlElement } from "../../package/xml.ts";
import { byName, constant, illegalArgument, type NamedValue, requireService, type UnoObject } from "../../uno/kit.ts";
import type { NumberFormats } from "../number-formats/formats.ts";
import type { RowSet } from "./api/row-set.ts";
import type { SqlColumn, SqlValue } from "./driver.ts";
import { asNumber, asText } from "./values/reading.ts";
import { type Family, familyOf } from "./values/types.ts";

interface Block extends UnoObject {
  setDataArray(rows: (string | number)[][]): void;
}

interface Sheet {
  getCellRangeByPosition(left: number, top: number, right: number, bottom: number): Block;
}

export interface ImportTarget {
  getRangeAddress(): { readonly StartColumn: number; readonly StartRow: number };
  getSpreadsheet(): object;
  clearContents(flags: number): void;
}

/** `CommandType`, by `com.sun.star.sheet.DataImportMode`. */
const COMMAND_TYPES = [undefined, 2, 0, 1];
const FORMATS: Partial<Record<Family, string>> = {
  date: "DATE",
  time: "TIME",
  timestamp: "DATETIME",
  boolean: "LOGICAL",
};
/** A sheet counts its days from two days before the database does. */
const DAY_SHIFT = 2;
/** The `com.sun.star.sheet.CellFlags` of numbers, dates, texts and formulas. */
const CONTENTS = 1 + 2 + 4 + 16;

function cellValue(value: SqlValue, column: SqlColumn): string | number {
  const family = familyOf(column);
  if (value === null || family === "text" || family === "bytes") return asText(value, column);
  return asNumber(value, column) + (family === "date" || family === "timestamp" ? DAY_SHIFT : 0);
}

function fetchRows(given: ReadonlyMap<string, unknown>, type: number): [readonly SqlColumn[], (string | number)[][]] {
  const text = (name: string): string => (typeof given.get(name) === "string" ? (given.get(name) as string) : "");
  const rowSet = requireService("sdb.RowSet") as RowSet;
  rowSet.$setProperty("DataSourceName", text("DatabaseName") || text("ConnectionResource"));
  rowSet.$setProperty("Command", text("SourceObject"));
  rowSet.$setProperty("CommandType", type);
  try {
    rowSet.execute();
    const { columns } = rowSet;
    const rows: (string | number)[][] = [columns.map(({ name }) => name)];
    while (rowSet.next()) rows.push(columns.map((column, at) => cellValue(rowSet.valueAt(at + 1), column)));
    return [columns, rows];
  } finally {
    rowSet.dispose();
  }
}

/** Writes the names of the columns and then the rows, from the emptied target's first cell on. Gives the size of what it wrote. */
export function importRows(
  target: ImportTarget,
  formats: NumberFormats,
  descriptor: readonly NamedValue[],
): { width: number; height: number } {
  const given = byName(descriptor);
  const type =
    COMMAND_TYPES[Number(given.get("SourceType"))] ?? illegalArgument("SourceType must be SQL, TABLE or QUERY.");
  const [columns, rows] = fetchRows(given, type);
  const { StartColumn: left, StartRow: top } = target.getRangeAddress();
  const [sheet, bottom] = [target.getSpreadsheet() as Sheet, top + rows.length - 1];
  target.clearContents(CONTENTS);
  sheet.getCellRangeByPosition(left, top, left + columns.length - 1, bottom).setDataArray(rows);
  columns.forEach((column, at) => {
    const kind = FORMATS[familyOf(column)!];
    if (!kind || bottom === top) return;
    const key = formats.getStandardFormat(constant(`util.NumberFormat.${kind}`), {
      Language: "",
      Country: "",
      Variant: "",
    });
    sheet.getCellRangeByPosition(left + at, top + 1, left + at, bottom).$setProperty("NumberFormat", key);
  });
  return { width: columns.length, height: rows.length };
}

/** By `DataImportMode`, from 1: the element in which a stored database range names its source, and its attributes. */
const STORED_SOURCES = [
  ["table:database-source-sql", "table:sql-statement"],
  ["table:database-source-table", "table:database-table-name", "table:table-name"],
  ["table:database-source-query", "table:query-name"],
];

/** The descriptor for `importRows`, if a stored database range with these children comes from a database. */
export function storedImport(children: readonly XmlElement[]): NamedValue[] | undefined {
  for (const [at, [name, ...attributes]] of STORED_SOURCES.entries()) {
    const source = children.find((child) => child.name === name);
    if (!source) continue;
    const resource = firstChild(source, "form:connection-resource")?.attributes["xlink:href"];
    return Object.entries({
      DatabaseName: source.attributes["table:database-name"] ?? resource ?? "",
      SourceType: at + 1,
      SourceObject: attributes.map((attribute) => source.attributes[attribute]).find(Boolean) ?? "",
    }).map(([Name, Value]) => ({ Name, Value }));
  }
  return undefined;
}
