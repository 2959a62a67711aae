/** Ranges that are filled from a database. A range keeps its source as the element that ODF has for it. */
import { element } from "../../../package/xml.ts";
import { any, byName, type NamedValue, propertyValue } from "../../../uno/kit.ts";
import { importRows, storedImport } from "../../database/sheet-import.ts";
import { textArgument } from "../../document/media-descriptor.ts";
import type { DatabaseRange } from "../model/database-range.ts";
import { replaceKeptElement } from "../model/kept.ts";
import type { SpreadsheetDocument } from "./document.ts";

/** By `com.sun.star.sheet.DataImportMode`, from 1: the element, and its attribute for the command. */
const SOURCES = [
  ["sql", "sql-statement"],
  ["table", "database-table-name"],
  ["query", "query-name"],
] as const;
const NO_SOURCE = { DatabaseName: "", SourceType: 0, SourceObject: "" };

const sourceOf = (range: DatabaseRange | undefined): NamedValue[] | undefined =>
  storedImport(range?.foreign?.elements ?? []);

export function describeImport(range?: DatabaseRange): NamedValue[] {
  const values = { ...NO_SOURCE, ...Object.fromEntries(byName(sourceOf(range) ?? [])), IsNative: false };
  return Object.entries({ ...values, SourceType: any("sheet.DataImportMode", values.SourceType) }).map(
    ([name, value]) => propertyValue(name, value),
  );
}

/** The range takes the size of what comes. Without a descriptor it repeats its last import, if it has had one. */
export function importInto(
  document: SpreadsheetDocument,
  range: DatabaseRange,
  descriptor: readonly NamedValue[] | undefined = sourceOf(range),
): void {
  if (!descriptor) return;
  const { area } = range;
  const { width, height } = importRows(document.range(area), document.getNumberFormats(), descriptor);
  range.area = { ...area, right: area.left + width - 1, bottom: area.top + height - 1 };
  range.hasHeader = true;
  if (range.name !== "") document.model.engine.settingsChanged();
}

export function rememberImport(range: DatabaseRange, descriptor: readonly NamedValue[]): void {
  const given = byName(descriptor);
  const [kind, attribute] = SOURCES[Number(given.get("SourceType")) - 1]!;
  const source = element(`table:database-source-${kind}`, {
    "table:database-name": textArgument(given, "DatabaseName"),
    [`table:${attribute}`]: textArgument(given, "SourceObject"),
  });
  for (const [other] of SOURCES)
    replaceKeptElement(range, `table:database-source-${other}`, other === kind ? source : undefined);
}
