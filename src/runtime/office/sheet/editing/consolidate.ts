/** Several ranges summed up into one. */

import { type CellValue, shownText, valueOfContent } from "../model/display.ts";
import { boundingBox, heightOf, isOnSheet, translated, widthOf } from "../model/geometry.ts";
import { Grid } from "../model/grid.ts";
import { contentOfValue } from "../model/input.ts";
import type { SheetArea } from "../model/sheet.ts";
import { emptyCells, isEditable } from "./clip.ts";
import { editCells } from "./recording.ts";
import { summaryOf } from "./summaries.ts";

export interface Consolidation {
  readonly sources: readonly SheetArea[];
  /** A `com.sun.star.sheet.GeneralFunction`. */
  readonly kind: number;
  /** Whether the first row, or column, names the lines that belong together. Otherwise their places count. */
  readonly byColumnLabels: boolean;
  readonly byRowLabels: boolean;
}

/** The place in the result for each label, in the order in which they come. */
function placeFor(labels: Map<string, number>, label: string): number {
  if (label !== "" && !labels.has(label)) labels.set(label, labels.size);
  return labels.get(label) ?? -1;
}

export function consolidate({ sources, kind, byColumnLabels, byRowLabels }: Consolidation, corner: SheetArea): void {
  const [labelColumns, labelRows] = [Number(byRowLabels), Number(byColumnLabels)];
  const [columnLabels, rowLabels] = [new Map<string, number>(), new Map<string, number>()];
  const gathered = new Grid<CellValue[]>();
  for (const source of sources) {
    const { sheet, left, top } = source;
    const { right, bottom } = sheet.cells.bounds(source) ?? { right: -1, bottom: -1 };
    const data = { left: left + labelColumns, top: top + labelRows, right, bottom };
    const columns = Array.from({ length: widthOf(data) }, (_, offset) =>
      byColumnLabels ? placeFor(columnLabels, shownText(sheet, data.left + offset, top)) : offset,
    );
    const rows = Array.from({ length: heightOf(data) }, (_, offset) =>
      byRowLabels ? placeFor(rowLabels, shownText(sheet, left, data.top + offset)) : offset,
    );
    sheet.cells.forEach(data, (content, column, row) => {
      const [across, down, value] = [
        columns[column - data.left]!,
        rows[row - data.top]!,
        valueOfContent(sheet, content),
      ];
      if (across >= 0 && down >= 0 && !gathered.get(across, down)?.push(value)) gathered.set(across, down, [value]);
    });
  }
  const results = [
    ...[...columnLabels].map(([value, index]) => ({ column: labelColumns + index, row: 0, value })),
    ...[...rowLabels].map(([value, index]) => ({ column: 0, row: labelRows + index, value })),
    ...gathered.list().map(({ column, row, item }) => ({
      column: labelColumns + column,
      row: labelRows + row,
      value: summaryOf(item, kind),
    })),
  ].map(({ column, row, value }) => ({ cell: translated(corner, column, row), value }));
  const target = results.map(({ cell }) => cell).reduce(boundingBox, corner);
  if (!isOnSheet(target) || !isEditable(target)) return;
  editCells("Consolidate", [target], () => {
    emptyCells(target);
    for (const {
      cell: { sheet, left: column, top: row },
      value,
    } of results)
      sheet.setContent(column, row, contentOfValue({ sheet, column, row }, value));
  });
}
