import { columnName, MAX_COLUMN, MAX_ROW, quoteSheetName } from "../address.ts";
import { columnOf, type Corner, isColumn, isRow, type Reference, rowOf, spansSheets } from "../references/reference.ts";
import type { GrammarName, Position } from "../workbook.ts";

const DELETED = "#REF!";

function columnText(corner: Corner, at: Position): string {
  const column = columnOf(corner, at);
  return (corner.isColumnFixed ? "$" : "") + (isColumn(column) ? columnName(column) : DELETED);
}

function rowText(corner: Corner, at: Position): string {
  const row = rowOf(corner, at);
  return (corner.isRowFixed ? "$" : "") + (isRow(row) ? row + 1 : DELETED);
}

/** Both corners without their sheets, shortened for whole columns and rows. */
function cornerTexts({ first, last }: Reference, at: Position): string[] {
  const corners = last ? [first, last] : [first];
  const columns = corners.map((corner) => columnText(corner, at));
  const rows = corners.map((corner) => rowText(corner, at));
  if (last && ![...columns, ...rows].some((text) => text.endsWith(DELETED))) {
    if (rowOf(first, at) === 0 && rowOf(last, at) === MAX_ROW) return columns;
    if (columnOf(first, at) === 0 && columnOf(last, at) === MAX_COLUMN) return rows;
  }
  return columns.map((column, index) => column + rows[index]!);
}

const sheetName = ({ link }: Corner): string | undefined => link?.sheet?.name ?? link?.awaitedName;

function calcSheet(corner: Corner): string {
  if (!corner.link) return "";
  const name = sheetName(corner);
  return `${corner.isSheetFixed ? "$" : ""}${name === undefined ? DELETED : quoteSheetName(name)}.`;
}

/** Excel also wants quotes round a name that starts with a digit or could be a cell's. */
export function excelSheets(names: readonly string[]): string {
  const isPlain = names.every((name) => quoteSheetName(name) === name && !/^(\d|[A-Z]{1,3}\d+$|R\d*C\d*$)/i.test(name));
  return isPlain ? `${names.join(":")}!` : `'${names.join(":").replaceAll("'", "''")}'!`;
}

function excelReference(reference: Reference, at: Position): string {
  const { first, last } = reference;
  const cells = cornerTexts(reference, at).join(":");
  const firstName = first.link ? sheetName(first) : at.sheet.name;
  const names = spansSheets(reference) ? [firstName, sheetName(last!)] : first.link ? [firstName] : [];
  if (cells.includes(DELETED) || !names.every((name) => name !== undefined)) return DELETED;
  return names.length > 0 ? excelSheets(names) + cells : cells;
}

export function printReference(reference: Reference, at: Position, grammar: GrammarName): string {
  if (grammar === "ooxml") return excelReference(reference, at);
  const corners = [reference.first, reference.last];
  const noSheet = grammar === "odf" ? "." : "";
  const text = cornerTexts(reference, at)
    .map((cell, index) => (calcSheet(corners[index]!) || noSheet) + cell)
    .join(":");
  return grammar === "odf" ? `[${text}]` : text;
}
