/** Changing a table's rows, columns and merged cells. */
import { forgetBody, insertBlock, removeBlock, sendMarks } from "../../model/editing.ts";
import { type Format, isBreakKey, merged, NO_FORMAT, without, withValue } from "../../model/format.ts";
import type { Position } from "../../model/mark.ts";
import { nextParagraph, paragraphsOf, previousParagraph, startOf } from "../../model/navigation.ts";
import { Paragraph } from "../../model/paragraph.ts";
import { borderLine, SIDES } from "../../properties/borders.ts";
import type { TextModel } from "./document.ts";
import { ROW_WIDTH, type Table, TableCell, TableRow } from "./table.ts";
import { breakParagraph } from "./typing.ts";

export function addCell(row: TableRow, index: number, width: number, format: Format, paragraph: Format): TableCell {
  const cell = new TableCell(row, width, format);
  cell.body.insert(new Paragraph(paragraph));
  row.cells.splice(index, 0, cell);
  return cell;
}

function addCellLike(model: TableCell, row: TableRow, index: number, width = model.width): TableCell {
  return addCell(row, index, width, model.format, without(startOf(model.body).paragraph.format, isBreakKey));
}

/** A line between two cells belongs to the one on the right, or above. */
function gridFormat(isTop: boolean, isRight: boolean): Format {
  const sides = SIDES.filter((side) => (side !== "Top" || isTop) && (side !== "Right" || isRight));
  const distances = new Map(SIDES.map((side) => [`${side}BorderDistance`, 97]));
  return merged(distances, new Map(sides.map((side) => [`${side}Border`, borderLine({ LineWidth: 18 })])));
}

export function fillTable(table: Table, rowCount: number, columnCount: number): void {
  table.format = merged(new Map([["CollapsingBorders", true]]), table.format);
  for (let index = 0; index < rowCount; index++) {
    const row = new TableRow(table);
    const style = index === 0 && rowCount > 1 ? "Table Heading" : "Table Contents";
    const paragraph = withValue(NO_FORMAT, "ParaStyleName", style);
    const [inner, last] = [gridFormat(index === 0, false), gridFormat(index === 0, true)];
    for (let column = 0; column < columnCount; column++) {
      addCell(row, column, ROW_WIDTH / columnCount, column === columnCount - 1 ? last : inner, paragraph);
    }
    table.rows.push(row);
  }
}

/** It goes before the paragraph, which is split unless the position is its start. */
export function insertTable(table: Table, at: Position): void {
  const { paragraph, offset } = at;
  if (offset > 0) breakParagraph(table.scope as TextModel, at);
  paragraph.pending = undefined;
  table.section = paragraph.section;
  insertBlock(paragraph.body, table, paragraph);
}

export function removeTable(table: Table): void {
  const { body } = table;
  const refuge = nextParagraph(table)?.start ?? previousParagraph(table)?.end ?? body.insert(new Paragraph()).start;
  removeBlock(table, refuge);
}

/** The cell that covers this one, or itself. */
export function coveringCell(cell: TableCell): TableCell {
  const { rows } = cell.row.table;
  const { left } = cell;
  for (let index = cell.row.index - 1; cell.rowSpan === 0 && index >= 0; index--) cell = rows[index]!.cellAt(left);
  return cell;
}

/** New rows look like the one that they go before, or at the end like the last. */
export function insertRows(table: Table, index: number, count: number): void {
  const isAtEnd = index === table.rows.length;
  const model = table.rows[isAtEnd ? index - 1 : index]!;
  const covering = model.cells.map((cell) => (cell.rowSpan === 0 && !isAtEnd ? coveringCell(cell) : undefined));
  for (let added = 0; added < count; added++) {
    const row = new TableRow(table, model.format);
    model.cells.forEach((like, column) => {
      const cell = addCellLike(like, row, column);
      if (index + added > 0 && model.index === 0) cell.format = withValue(cell.format, "TopBorder", undefined);
      if (!covering[column]) return;
      cell.rowSpan = 0;
      covering[column].rowSpan++;
    });
    table.rows.splice(index + added, 0, row);
  }
  table.scope.changed();
}

function discard(cell: TableCell, refuge: TableCell): void {
  const paragraphs = [...paragraphsOf(cell.body)];
  forgetBody(cell.body);
  cell.row.table.formulas.delete(cell);
  for (const paragraph of paragraphs) sendMarks(paragraph, "drop", startOf(refuge.body));
}

export function removeRows(table: Table, index: number, count: number): void {
  const { rows } = table;
  if (count === rows.length) return removeTable(table);
  const refuge = (rows[index + count] ?? rows[index - 1]!).cells[0]!;
  for (let left = count; left > 0; left--) {
    for (const cell of rows[index]!.cells) {
      const below = rows[index + 1]?.cellAt(cell.left);
      if (cell.rowSpan === 0) coveringCell(cell).rowSpan--;
      else if (cell.rowSpan > 1 && below) below.rowSpan = cell.rowSpan - 1;
      discard(cell, refuge);
    }
    rows.splice(index, 1);
  }
  table.scope.changed();
}

function fitWidths({ cells }: TableRow): void {
  const total = cells.reduce((sum, cell) => sum + cell.width, 0);
  for (const cell of cells) cell.width *= ROW_WIDTH / total;
}

/** The index counts the first row's cells. The table keeps its width. */
export function insertColumns(table: Table, index: number, count: number): void {
  const top = table.rows[0]!.cells;
  const isAtEnd = index === top.length;
  const { left, width } = top[isAtEnd ? index - 1 : index]!;
  for (const row of table.rows) {
    const model = isAtEnd ? row.cells.at(-1)! : row.cellAt(left);
    const first = isAtEnd ? row.cells.length : model.columnIndex;
    for (let added = 0; added < count; added++) addCellLike(model, row, first + added, width);
    fitWidths(row);
  }
  table.scope.changed();
}

export function removeColumns(table: Table, index: number, count: number): void {
  const top = table.rows[0]!.cells;
  if (count === top.length) return removeTable(table);
  const from = top[index]!.left;
  const to = top[index + count]?.left ?? ROW_WIDTH;
  for (const row of table.rows) {
    const lastBorder = row.cells.at(-1)!.format.get("RightBorder");
    const edges = row.cells.map((cell) => cell.left);
    row.cells.forEach((cell, column) => {
      cell.width -= Math.max(0, Math.min(to, edges[column]! + cell.width) - Math.max(from, edges[column]!));
    });
    const kept = row.cells.filter((cell) => cell.width > 2);
    for (const cell of row.cells) if (!kept.includes(cell)) discard(cell, kept[0]!);
    row.cells.splice(0, Infinity, ...kept);
    kept.at(-1)!.format = withValue(kept.at(-1)!.format, "RightBorder", lastBorder);
    fitWidths(row);
  }
  table.scope.changed();
}

function isEmpty({ body }: TableCell): boolean {
  return body.first === body.last && body.first instanceof Paragraph && body.first.length === 0;
}

/** Leaves an empty paragraph behind. */
function moveText(source: TableCell, target: TableCell): void {
  if (isEmpty(source)) return;
  const placeholder = isEmpty(target) ? target.body.first : undefined;
  const { format } = startOf(source.body).paragraph;
  for (const block of [...source.body.blocks()]) {
    source.body.unlink(block);
    target.body.insert(block);
  }
  source.body.insert(new Paragraph(format));
  if (placeholder) removeBlock(placeholder, nextParagraph(placeholder)!.start);
}

/** Takes rows of cells; false if they do not form a rectangle. */
export function mergeCells(area: readonly (readonly TableCell[])[]): boolean {
  const widths = area.map((cells) => cells.reduce((sum, cell) => sum + cell.width, 0));
  const target = area[0]?.[0];
  if (!target || area.flat().length < 2 || widths.some((width) => Math.abs(width - widths[0]!) > 2)) return false;
  const reachesOut = (cell: TableCell, depth: number): boolean =>
    depth + cell.rowSpan > area.length || (depth === 0 && cell.rowSpan === 0);
  if (area.some((cells, depth) => cells.some((cell) => reachesOut(cell, depth)))) return false;
  for (const cell of area.flat().slice(1)) moveText(cell, target);
  for (const [first, ...others] of area) {
    first!.format = withValue(first!.format, "RightBorder", (others.at(-1) ?? first!).format.get("RightBorder"));
    first!.width = widths[0]!;
    first!.rowSpan = first === target ? area.length : 0;
    for (const cell of others) discard(cell, target);
    first!.row.cells.splice(first!.columnIndex + 1, others.length);
  }
  target.row.table.scope.changed();
  return true;
}

/** Into `count` + 1 cells side by side. */
export function splitCellAcross(cell: TableCell, count: number): void {
  const { rows } = cell.row.table;
  const { left } = cell;
  for (const row of rows.slice(cell.row.index, cell.row.index + cell.rowSpan)) {
    const part = row.cellAt(left);
    part.width /= count + 1;
    for (let added = 0; added < count; added++) addCellLike(part, row, part.columnIndex + 1).rowSpan = part.rowSpan;
  }
  cell.row.table.scope.changed();
}

/** Each of some cells of one row into `count` + 1 cells, one above another. The others grow to cover the new rows. */
export function splitCellsDown(cells: readonly TableCell[], count: number): void {
  const model = cells[0]!.row;
  const { table } = model;
  for (const cell of cells.filter(({ rowSpan }) => rowSpan > count)) {
    const rest = cell.rowSpan - count;
    for (let depth = rest; depth < cell.rowSpan; depth++)
      table.rows[model.index + depth]!.cellAt(cell.left).rowSpan = 1;
    cell.rowSpan = rest;
    cells = cells.filter((other) => other !== cell);
  }
  for (let added = 0; added < count && cells.length > 0; added++) {
    const row = new TableRow(table, model.format);
    model.cells.forEach((like, column) => {
      const cell = addCellLike(like, row, column);
      if (cells.includes(like) && like.rowSpan === 1) return;
      cell.rowSpan = 0;
      coveringCell(like).rowSpan++;
    });
    table.rows.splice(model.index + 1, 0, row);
  }
  table.scope.changed();
}
