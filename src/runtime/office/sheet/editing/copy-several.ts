/** Copying several ranges at once. */
import { encloses } from "../../formula/index.ts";
import { type Axis, otherAxis, spanOf, translated, withSpan } from "../model/geometry.ts";
import type { Placed } from "../model/grid.ts";
import { contentOfValue } from "../model/input.ts";
import type { SheetArea } from "../model/sheet.ts";
import { type Copied, copyCells } from "./paste.ts";

/** The way in which they can be put end to end, if there is one. */
export function commonAxis(areas: readonly SheetArea[]): Axis | undefined {
  const spanText = (area: SheetArea, axis: Axis): string => spanOf(area, otherAxis(axis)).join();
  return (["rows", "columns"] as const).find((axis) =>
    areas.every((area) => spanText(area, axis) === spanText(areas[0]!, axis)),
  );
}

/** They close up, from the first on. As in LibreOffice, formulas become their results. */
export function copySeveral(areas: readonly SheetArea[], axis: Axis): Copied {
  const [first] = spanOf(areas[0]!, axis);
  let next = first;
  const parts = areas.map((area) => {
    const [from, to] = spanOf(area, axis);
    const part = copyCells(area, { withResults: true, withFiltered: true });
    const [across, down] = axis === "rows" ? [0, next - from] : [next - from, 0];
    next += to - from + 1;
    const moved = <Item>(items: readonly Placed<Item>[]): Placed<Item>[] =>
      items.map(({ column, row, item }) => ({ column: column + across, row: row + down, item }));
    const cells = moved(part.cells).map(({ column, row, item }, index) => ({
      column,
      row,
      item: contentOfValue({ sheet: area.sheet, column, row }, part.kinds[index]!.result) ?? item,
    }));
    return {
      cells,
      kinds: part.kinds.map(({ flag, resultFlag }) => ({ flag: resultFlag ?? flag })),
      formats: part.formats.map((block) => translated(block, across, down)),
      annotations: moved(part.annotations),
      merges: part.merges.filter((merge) => encloses(area, merge)).map((merge) => translated(merge, across, down)),
    };
  });
  return {
    area: withSpan(areas[0]!, axis, first, next - 1),
    cells: parts.flatMap(({ cells }) => cells),
    kinds: parts.flatMap(({ kinds }) => kinds),
    formats: parts.flatMap(({ formats }) => formats),
    annotations: parts.flatMap(({ annotations }) => annotations),
    merges: parts.flatMap(({ merges }) => merges),
    foreign: [],
    starts: undefined,
  };
}
