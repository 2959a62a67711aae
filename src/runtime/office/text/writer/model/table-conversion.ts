/** Turning paragraphs into a table and back, and cutting a table in two. */
import { insertBlock, removeParagraph } from "../../model/editing.ts";
import { withValue } from "../../model/format.ts";
import { changeParagraphs } from "../../model/formatting.ts";
import { type Span, spanBetween } from "../../model/mark.ts";
import { piecesOf, wholeOf } from "../../model/navigation.ts";
import { Paragraph } from "../../model/paragraph.ts";
import { insertDocument } from "./copying.ts";
import type { TextModel } from "./document.ts";
import { excerptOf } from "./excerpt.ts";
import { fillTable, insertTable, removeRows, removeTable } from "./table-editing.ts";
import { Table } from "./table.ts";
import { typeText } from "./typing.ts";

/** The part of a paragraph between each two delimiters. */
function fieldsOf(paragraph: Paragraph, delimiter: string): Span[] {
  let offset = 0;
  return (delimiter ? paragraph.text.split(delimiter) : [paragraph.text]).map(({ length }) => {
    const span = { start: { paragraph, offset }, end: { paragraph, offset: offset + length } };
    offset += length + delimiter.length;
    return span;
  });
}

export function textToTable(model: TextModel, span: Span, delimiter: string, hasHeading: boolean): Table {
  const paragraphs = piecesOf(span)
    .map(({ paragraph }) => paragraph)
    .filter(({ body }) => body === span.start.paragraph.body);
  const rows = paragraphs.map((paragraph) => fieldsOf(paragraph, delimiter));
  const table = Object.assign(new Table(model), { name: model.tables.freshName("Table") });
  fillTable(
    table,
    rows.length,
    rows.reduce((most, { length }) => Math.max(most, length), 1),
  );
  insertTable(table, paragraphs[0]!.start);
  rows.forEach((fields, row) =>
    table.rows[row]!.cells.forEach(({ body }, column) => {
      if (fields[column]) insertDocument(excerptOf(model, fields[column]), model, wholeOf(body));
      const style = row === 0 && hasHeading ? "Table Heading" : "Table Contents";
      changeParagraphs(wholeOf(body), (format) => withValue(format, "ParaStyleName", style));
    }),
  );
  paragraphs.forEach(removeParagraph);
  return table;
}

export function tableToText(model: TextModel, table: Table, delimiter: string): void {
  for (const { cells } of table.rows) {
    let at = insertBlock(table.body, Object.assign(new Paragraph(), { section: table.section }), table).start;
    for (const cell of cells) {
      if (cell !== cells[0]) at = typeText(model, at, delimiter || "\r");
      at = insertDocument(excerptOf(model, cell.body), model, spanBetween(at));
    }
  }
  removeTable(table);
}

/** The rows from `index` on become a table of their own, behind an empty paragraph. */
export function splitTable(model: TextModel, table: Table, index: number): void {
  const area = table.rows.slice(index).map(({ cells }) => cells);
  const excerpt = excerptOf(model, area);
  const gap = insertBlock(table.body, Object.assign(new Paragraph(), { section: table.section }), table.next);
  const rest = insertBlock(table.body, Object.assign(new Paragraph(), { section: table.section }), gap.next);
  removeRows(table, index, area.length);
  insertDocument(excerpt, model, rest.span);
  removeParagraph(rest);
}
