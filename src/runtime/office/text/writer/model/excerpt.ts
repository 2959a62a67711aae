/** What the clipboard holds. */
import { TextBody } from "../../model/body.ts";
import { type Span, spanBetween } from "../../model/mark.ts";
import { endOf, wholeOf } from "../../model/navigation.ts";
import { Paragraph } from "../../model/paragraph.ts";
import { Frame } from "./contents.ts";
import { Copier, insertDocument } from "./copying.ts";
import { TextModel } from "./document.ts";
import { insertRows } from "./table-editing.ts";
import type { Table, TableCell } from "./table.ts";

/** Some text, several stretches of it, all of a text, rows of cells, or a frame. */
export type Part = Span | { readonly spans: readonly Span[] } | TextBody | readonly (readonly TableCell[])[] | Frame;

/** As in LibreOffice, nothing parts them. */
function joinSpans(source: TextModel, spans: readonly Span[], excerpt: TextModel): void {
  excerpt.body.insert(new Paragraph());
  for (const span of spans) insertDocument(excerptOf(source, span), excerpt, spanBetween(endOf(excerpt.body)));
}

/** A document that holds a copy of a part of another. */
export function excerptOf(source: TextModel, part: Part): TextModel {
  const excerpt = new TextModel();
  const copier = new Copier(source, excerpt);
  if (part instanceof TextBody) copier.body(part, excerpt.body);
  else if (part instanceof Frame) copier.frame(part, excerpt.body.insert(new Paragraph()).start);
  else if ("start" in part) copier.span(part, excerpt.body);
  else if ("spans" in part) joinSpans(source, part.spans, excerpt);
  else copier.cells(part, excerpt.body);
  return excerpt;
}

/** Writes a table over the cells from `corner` on. Rows are added as they are needed, but no columns. */
export function pasteCells(copied: Table, corner: TableCell): void {
  const { table, index } = corner.row;
  const lacking = index + copied.rows.length - table.rows.length;
  if (lacking > 0) insertRows(table, table.rows.length, lacking);
  copied.rows.forEach(({ cells }, row) =>
    cells.forEach(({ body, value }, column) => {
      const target = table.rows[index + row]!.cells[corner.columnIndex + column];
      if (!target) return;
      insertDocument(excerptOf(copied.scope as TextModel, body), table.scope as TextModel, wholeOf(target.body));
      target.holdValue(value);
    }),
  );
}
