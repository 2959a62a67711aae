import { throughTwips } from "../../../document/page-properties.ts";
import { LENGTH } from "../../properties/codecs.ts";
import { type FormatTable, mapRows } from "../../properties/definition.ts";

/** Writer keeps every length in twips. */
export function inTwips(table: FormatTable): FormatTable {
  const normalize = (length: unknown): number => throughTwips(length as number);
  return mapRows(table, (definition) => (definition.codec === LENGTH ? { ...definition, normalize } : definition));
}
