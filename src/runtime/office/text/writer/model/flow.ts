/** The order of a document's text, into and out of tables. */
import type { Block, TextBody } from "../../model/body.ts";
import { TextContent } from "../../model/content.ts";
import type { Position } from "../../model/mark.ts";
import { Paragraph } from "../../model/paragraph.ts";
import { Table, TableCell } from "./table.ts";

export type Direction = "next" | "previous";

export function cellOf({ owner }: TextBody): TableCell | undefined {
  return owner instanceof TableCell ? owner : undefined;
}

/** The text that a cell's table stands in, through any nesting. */
export function outermostBody(body: TextBody): TextBody {
  const cell = cellOf(body);
  return cell ? outermostBody(cell.row.table.body) : body;
}

/** Numbers that sort as the document runs. A frame's or a note's text comes where its anchor is. */
export function placeOfBlock(block: Block): number[] {
  const { owner } = block.body;
  if (owner instanceof TableCell) {
    return [...placeOfBlock(owner.row.table), owner.row.index, owner.columnIndex, block.order];
  }
  if (owner instanceof TextContent) return [...placeOfContent(owner), block.order];
  return [owner ? 0 : 1, block.order];
}

export function placeOfPosition({ paragraph, offset }: Position): number[] {
  return [...placeOfBlock(paragraph), offset];
}

export function placeOfContent({ span }: TextContent): number[] {
  return span ? placeOfPosition(span.start) : [0];
}

export function neighbourCell(cell: TableCell, direction: Direction): TableCell | undefined {
  const step = direction === "next" ? 1 : -1;
  const { row } = cell;
  const neighbour = row.cells[cell.columnIndex + step] ?? row.table.rows[row.index + step]?.cells.at(step > 0 ? 0 : -1);
  return neighbour?.rowSpan === 0 ? neighbourCell(neighbour, direction) : neighbour;
}

/** The first paragraph that is met on entering a text from its start, or from its end. */
export function enterBody(body: TextBody, direction: Direction): Paragraph {
  return enter(direction === "next" ? body.first : body.last, direction)!;
}

function enter(block: Block | undefined, direction: Direction): Paragraph | undefined {
  for (; block; block = block[direction]) {
    if (block instanceof Paragraph) return block;
    if (!(block instanceof Table)) continue;
    const cell = direction === "next" ? block.rows[0]!.cells[0]! : block.rows.at(-1)!.cells.at(-1)!;
    return enterBody((cell.rowSpan === 0 ? neighbourCell(cell, direction)! : cell).body, direction);
  }
  return undefined;
}

/** The paragraph that a reader comes to next. */
export function flowFrom(block: Block, direction: Direction): Paragraph | undefined {
  const inBody = enter(block[direction], direction);
  const cell = cellOf(block.body);
  if (inBody || !cell) return inBody;
  const neighbour = neighbourCell(cell, direction);
  return neighbour ? enterBody(neighbour.body, direction) : flowFrom(cell.row.table, direction);
}
