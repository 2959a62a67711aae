/** Headings that formulas can use as the names of their columns or rows. */
import type { Labelled } from "../../formula/index.ts";
import { type Axis, withSpan } from "./geometry.ts";
import type { SheetArea } from "./sheet.ts";

export interface LabelRange {
  readonly axis: Axis;
  labels: SheetArea;
  data: SheetArea;
}

/** The name may stand in single quotes, and is found in any letter case. */
export function findLabel(ranges: readonly LabelRange[], name: string): Labelled | undefined {
  const wanted = name.replace(/^'(.*)'$/s, (_quoted, inner: string) => inner.replaceAll("''", "'")).toUpperCase();
  for (const { axis, labels, data } of ranges) {
    for (const { column, row, item: label } of labels.sheet.cells.list(labels)) {
      if (typeof label !== "string" || label.toUpperCase() !== wanted) continue;
      const line = axis === "rows" ? row : column;
      return { label, area: withSpan(data, axis, line, line) };
    }
  }
  return undefined;
}
