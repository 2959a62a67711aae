/** Where a sheet's data lies. */
import { MAX_COLUMN, MAX_ROW, type Rectangle } from "../../formula/index.ts";
import type { Format } from "../../text/model/format.ts";
import type { BorderLine } from "../../text/properties/borders.ts";
import { type Axis, boundingBox, cellRectangle, isOnSheet, isSameRectangle, limitOf } from "./geometry.ts";
import type { Runs } from "./runs.ts";
import type { Sheet, SheetArea } from "./sheet.ts";

/** LibreOffice takes this many rows, or columns, that look alike for the formatting of the sheet and not of its data. */
const MANY_ROWS = 84;
const MANY_COLUMNS = 30;

const LINES = ["TopBorder", "BottomBorder", "LeftBorder", "RightBorder", "DiagonalTLBR", "DiagonalBLTR"];

/** What an empty cell of the format shows, as a text that is empty if it shows nothing. */
function lookOf({ workbook }: Sheet, format: Format): string {
  const color = workbook.valueIn(format, "CellBackColor") ?? -1;
  const lines = LINES.map((name) => (workbook.valueIn(format, name) as BorderLine | undefined)?.LineWidth ?? 0);
  const shadow = (workbook.valueIn(format, "ShadowFormat") as { Location: number } | undefined)?.Location ?? 0;
  return color === -1 && shadow === 0 && !lines.some(Boolean) ? "" : JSON.stringify([color, shadow, lines]);
}

/** Macros ask for the used area before each row that they append, so a column's looks are kept until it changes. */
const knownLooks = /* @__PURE__ */ new WeakMap<Runs<Format>, { revision: number; looks: Runs<string> }>();

function looksIn(sheet: Sheet, formats: Runs<Format>): Runs<string> {
  const revision = formats.revision + sheet.workbook.styleRevision;
  const known = knownLooks.get(formats);
  if (known?.revision === revision) return known.looks;
  const byFormat = new Map<Format, string>();
  const looks = formats.map((format) => {
    if (!byFormat.has(format)) byFormat.set(format, lookOf(sheet, format));
    return byFormat.get(format)!;
  });
  knownLooks.set(formats, { revision, looks });
  return looks;
}

function lastShownRow(looks: Runs<string>, lastDataRow: number): number {
  let last = -1;
  for (const { from, to, value } of looks.slice(lastDataRow)) {
    if (to + 1 - Math.max(from, lastDataRow + 1) >= MANY_ROWS) break;
    if (value) last = to;
  }
  return last;
}

/** A look that starts in the first row and goes on is the column's, and does not count. */
function firstShownRow(looks: Runs<string>): number | undefined {
  for (let run = looks.runAt(0); ; run = looks.runAt(run.to + 1)) {
    if (run.value && (run.from > 0 || run.to === 0)) return run.from;
    if (run.to === MAX_ROW) return undefined;
  }
}

function dataBounds({ cells, annotations }: Sheet): Rectangle | undefined {
  const [filled, annotated] = [cells.bounds(), annotations.bounds()];
  return filled && annotated ? boundingBox(filled, annotated) : (filled ?? annotated);
}

/** With the empty cells that have a colour or a border. A1 for an empty sheet. */
export function usedArea(sheet: Sheet): SheetArea {
  const data = dataBounds(sheet);
  // For each column, and last for all the rest.
  const looks = Array.from({ length: Math.min(sheet.formats.columnCount, MAX_COLUMN) + 1 }, (_, column) =>
    looksIn(sheet, sheet.formats.column(column)),
  );
  let { left, top, right, bottom } = data ?? { left: Infinity, top: Infinity, right: 0, bottom: 0 };
  let isStopped = false;
  looks.forEach((runs, column) => {
    const last = lastShownRow(runs, Math.max(sheet.lastRow(column), 0));
    const first = firstShownRow(runs);
    if (last < 0 && first === undefined) return;
    isStopped ||=
      column > (data?.right ?? -1) && looks.slice(column, column + MANY_COLUMNS).every((other) => other.equals(runs));
    if (last >= 0) bottom = Math.max(bottom, last);
    if (last >= 0 && !isStopped) right = Math.max(right, column);
    if (first !== undefined) top = Math.min(top, first);
    if (first !== undefined && column < left && !(runs.equals(looks[0]!) && runs.equals(looks[1] ?? runs)))
      left = column;
  });
  return sheet.area({ left: left > right ? 0 : left, top: top > bottom ? 0 : top, right, bottom });
}

export function hasContent({ cells }: Sheet, area: Rectangle): boolean {
  return isOnSheet(area) && cells.bounds(area) !== undefined;
}

/** The area grown until only empty cells surround it. */
export function currentRegion(start: SheetArea): SheetArea {
  const { sheet } = start;
  let { left, top, right, bottom } = start;
  for (let before: Rectangle | undefined; !before || !isSameRectangle(before, { left, top, right, bottom });) {
    before = { left, top, right, bottom };
    while (hasContent(sheet, { left, right, top: bottom + 1, bottom: bottom + 1 })) bottom++;
    while (hasContent(sheet, { left, right, top: top - 1, bottom: top - 1 })) top--;
    const rows = { top: Math.max(top - 1, 0), bottom: Math.min(bottom + 1, MAX_ROW) };
    if (hasContent(sheet, { ...rows, left: right + 1, right: right + 1 })) right++;
    if (hasContent(sheet, { ...rows, left: left - 1, right: left - 1 })) left--;
  }
  return { sheet, left, top, right, bottom };
}

/** Without the empty rows and columns at its edges. */
export function trimmed(area: SheetArea): SheetArea {
  return area.sheet.area(area.sheet.cells.bounds(area) ?? cellRectangle(area.left, area.top));
}

/** Where Ctrl and an arrow key lead: the end of this block of data, the start of the next, or the sheet's edge. */
export function dataEdge(sheet: Sheet, column: number, row: number, axis: Axis, step: 1 | -1): number {
  const isFilled = (index: number): boolean =>
    (axis === "rows" ? sheet.contentAt(column, index) : sheet.contentAt(index, row)) !== undefined;
  const edge = step === 1 ? limitOf(axis) : 0;
  // Hidden rows and columns do not count.
  const shownAfter = (index: number): number | undefined => {
    for (let next = index + step; next >= 0 && next <= limitOf(axis);) {
      const { from, to, value } = sheet[axis].runAt(next);
      if (!value.isHidden) return next;
      next = (step === 1 ? to : from) + step;
    }
    return undefined;
  };
  let index = axis === "rows" ? row : column;
  let next = shownAfter(index);
  if (next === undefined) return index;
  if (isFilled(index) && isFilled(next)) {
    for (; next !== undefined && isFilled(next); next = shownAfter(index)) index = next;
    return index;
  }
  while (next !== undefined && !isFilled(next)) {
    const nearest: number | undefined = axis === "rows" ? sheet.cells.column(column)?.nearest(next, step) : next + step;
    next = nearest === undefined ? undefined : shownAfter(nearest - step);
  }
  return next ?? edge;
}
