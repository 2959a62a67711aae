/** Groups of rows or columns. */
import { FormulaCell } from "../../formula/index.ts";
import { type Axis, isOneCell, spanOf } from "../model/geometry.ts";
import type { Group } from "../model/lines.ts";
import type { Sheet, SheetArea } from "../model/sheet.ts";

const AXES = ["rows", "columns"] as const;

const holds = (outer: Omit<Group, "isCollapsed">, inner: Omit<Group, "isCollapsed">): boolean =>
  outer.from <= inner.from && inner.to <= outer.to;

/** A group that would cross another is not made. */
export function group(area: SheetArea, axis: Axis): void {
  const lines = area.sheet[axis];
  const [from, to] = spanOf(area, axis);
  const added = { from, to, isCollapsed: false };
  const crosses = (other: Group): boolean =>
    other.from <= to && from <= other.to && !holds(other, added) && !holds(added, other);
  if (lines.groups.some(crosses)) return;
  lines.addGroups([added]);
  area.sheet.workbook.changed();
}

/** Removes the innermost groups that the area touches. */
export function ungroup(area: SheetArea, axis: Axis): void {
  const lines = area.sheet[axis];
  const [from, to] = spanOf(area, axis);
  const hasEnd = (each: Group): boolean => [from, to].some((end) => each.from <= end && end <= each.to);
  const depths = lines.depths();
  const depth = Math.max(0, ...lines.groups.filter(hasEnd).map((each) => depths.get(each)!));
  const removed = new Set(
    lines.groups.filter((each) => each.from <= to && from <= each.to && depths.get(each) === depth),
  );
  collapse(area.sheet, axis, (each) => (removed.has(each) ? false : undefined), removed);
}

/** `decide` gives undefined for a group that stays as it is. */
function collapse(
  sheet: Sheet,
  axis: Axis,
  decide: (group: Group) => boolean | undefined,
  removed?: ReadonlySet<Group>,
): void {
  const lines = sheet[axis];
  const decisions = lines.groups.map(decide);
  lines.groups = lines.groups.flatMap((each, index) => {
    const opens = decisions[index] === false && each.isCollapsed;
    if (opens) lines.update(each.from, each.to, (line) => ({ ...line, isHidden: line.isFiltered }));
    return removed?.has(each) ? [] : { ...each, isCollapsed: decisions[index] ?? each.isCollapsed };
  });
  for (const { from, to, isCollapsed } of lines.groups) if (isCollapsed) lines.assign(from, to, { isHidden: true });
  sheet.workbook.engine.rowsHiddenOrShown();
  sheet.workbook.changed();
}

export function showDetail(area: SheetArea, isShown: boolean): void {
  for (const axis of AXES) {
    const lines = area.sheet[axis];
    const [from, to] = spanOf(area, axis);
    const touched = new Set(lines.groups.filter((each) => each.from <= to && from <= each.to));
    const depths = lines.depths();
    const depth = [...touched].reduce((most, each) => Math.max(most, depths.get(each)!), 0);
    const isMeant = (each: Group): boolean =>
      isShown ? holds({ from, to }, each) : touched.has(each) && depths.get(each) === depth;
    collapse(area.sheet, axis, (each) => (isMeant(each) ? !isShown : undefined));
  }
}

export function showLevel(sheet: Sheet, axis: Axis, level: number): void {
  const depths = sheet[axis].depths();
  collapse(sheet, axis, (each) => depths.get(each)! >= level);
}

export function clearOutline(sheet: Sheet): void {
  for (const axis of AXES) collapse(sheet, axis, () => false, new Set(sheet[axis].groups));
}

/** Groups the rows, or columns, that a formula beside them takes as its one range. */
export function autoOutline(area: SheetArea): void {
  const { sheet } = area;
  clearOutline(sheet);
  sheet.cells.forEach(area, (content, column, row) => {
    const [range, other] = content instanceof FormulaCell ? sheet.workbook.engine.precedentsOf(content) : [];
    if (range?.sheet !== sheet || other || isOneCell(range)) return;
    const axis = range.left === column && range.right === column ? "rows" : "columns";
    const [from, to] = spanOf(range, axis);
    const isBeside = axis === "rows" || (range.top === row && range.bottom === row);
    if (isBeside && !sheet[axis].groups.some((known) => known.from === from && known.to === to))
      group(sheet.area(range), axis);
  });
}
