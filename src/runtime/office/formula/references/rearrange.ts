/** Where cells end up when others are inserted, removed or moved. */
import { contains, encloses, MAX_COLUMN, MAX_ROW, overlaps } from "../address.ts";
import type { Area, Position, Rearrangement } from "../workbook.ts";

type Shift = Exclude<Rearrangement, { kind: "move" }>;

/** The new ends of a run of rows or columns. Both are NaN if nothing is left of it. */
function shiftedSpan(start: number, end: number, { kind, axis, area }: Shift): [start: number, end: number] {
  const [from, to, limit] = axis === "rows" ? [area.top, area.bottom, MAX_ROW] : [area.left, area.right, MAX_COLUMN];
  const count = to - from + 1;
  if (start === 0 && end === limit) return [start, end];
  if (kind === "insert") {
    const newStart = start >= from ? start + count : start;
    return newStart > limit ? [NaN, NaN] : [newStart, Math.min(end >= from ? end + count : end, limit)];
  }
  if (start >= from && end <= to) return [NaN, NaN];
  const newStart = start > to ? start - count : Math.min(start, from);
  // A range that reaches the sheet's edge sticks to it.
  if (end === limit && start < end) return [newStart, end];
  return [newStart, end > to ? end - count : Math.min(end, from - 1)];
}

/** The same object if the change leaves it alone. The edges that were deleted are NaN. */
export function displacedArea(area: Area, change: Rearrangement): Area {
  const { sheet, left, top, right, bottom } = area;
  const changed = change.area;
  if (sheet !== changed.sheet) return area;
  if (change.kind === "move") {
    if (!encloses(changed, area)) return area;
    const across = change.to.column - changed.left;
    const down = change.to.row - changed.top;
    return {
      sheet: change.to.sheet,
      left: left + across,
      top: top + down,
      right: right + across,
      bottom: bottom + down,
    };
  }
  if (change.axis === "rows") {
    if (bottom < changed.top || left < changed.left || right > changed.right) return area;
    const [newTop, newBottom] = shiftedSpan(top, bottom, change);
    return newTop === top && newBottom === bottom ? area : { sheet, left, top: newTop, right, bottom: newBottom };
  }
  if (right < changed.left || top < changed.top || bottom > changed.bottom) return area;
  const [newLeft, newRight] = shiftedSpan(left, right, change);
  return newLeft === left && newRight === right ? area : { sheet, left: newLeft, top, right: newRight, bottom };
}

/** What becomes of an area, by the rules for references. Undefined if all of it is removed. */
export function rearrangedArea(area: Area, change: Rearrangement): Area | undefined {
  const displaced = displacedArea(area, change);
  return Number.isNaN(displaced.left + displaced.top) ? undefined : displaced;
}

/** The cells that a move pastes over. */
export function targetOf({ area, to }: Extract<Rearrangement, { kind: "move" }>): Area {
  const right = to.column + area.right - area.left;
  return { sheet: to.sheet, left: to.column, top: to.row, right, bottom: to.row + area.bottom - area.top };
}

/** Whether a move pastes over the cell. */
export function isOverwritten({ sheet, column, row }: Position, change: Rearrangement): boolean {
  if (change.kind !== "move" || sheet !== change.to.sheet) return false;
  const isMoved = sheet === change.area.sheet && contains(change.area, column, row);
  return !isMoved && contains(targetOf(change), column, row);
}

/** Whether a reference to the area sees other contents afterwards, even though it follows the change. */
export function altersContents(area: Area, change: Rearrangement): boolean {
  const displaced = displacedArea(area, change);
  if (displaced !== area) {
    const keepsWidth = displaced.right - displaced.left === area.right - area.left;
    return !keepsWidth || displaced.bottom - displaced.top !== area.bottom - area.top;
  }
  const touches = (other: Area): boolean => other.sheet === area.sheet && overlaps(other, area);
  if (change.kind === "move") return touches(change.area) || touches(targetOf(change));
  if (!(area.sheet === change.area.sheet && area.right >= change.area.left && area.bottom >= change.area.top)) {
    return false;
  }
  return change.axis === "rows" ? area.left <= change.area.right : area.top <= change.area.bottom;
}
