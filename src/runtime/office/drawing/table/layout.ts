import { distancesOf, layOut } from "../model/text-layout.ts";
import { fitted, type SlideTable } from "./model.ts";

const NARROWEST_COLUMN = 600;

/** The columns and rows as they fill the shape. A row is at least as high as its text. */
export function measureTable(table: SlideTable): { widths: number[]; heights: number[] } {
  const { Width, Height } = table.shape.frame;
  const widths = fitted(table.columns, Width, () => NARROWEST_COLUMN);
  const least = table.rows.map(() => 1);
  for (const [{ content, columnSpan, rowSpan, isCovered }, column, row] of table.each()) {
    if (isCovered || rowSpan > 1) continue;
    const { across, down } = distancesOf(content);
    const room = widths.slice(column, column + columnSpan).reduce((sum, width) => sum + width, -across);
    least[row] = Math.max(least[row]!, layOut(content, room).at(-1)!.bottom + down);
  }
  return { widths, heights: fitted(table.rows, Height, (row) => least[row]!) };
}
