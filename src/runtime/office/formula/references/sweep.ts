/** A short way for the many formulas that a change passes by, or takes along whole. */
import { encloses, MAX_COLUMN, MAX_ROW, overlaps } from "../address.ts";
import type { FormulaCell } from "../cell.ts";
import type { Formula } from "../syntax/formula.ts";
import type { Area, Position, Rearrangement } from "../workbook.ts";
import type { ReferenceAdjuster } from "./adjust.ts";
import { targetOf } from "./rearrange.ts";
import { areaOf, cellArea, type Corner, spansSheets } from "./reference.ts";

const Fate = { Stays: 0, Shifts: 1, Other: 2 } as const;
/** Each reference has a bit in a formula's key. */
const MOST_REFERENCES = 29;

/** One change, applied to one formula after the other. */
export class Sweep {
  /** Of the formula that was adjusted last: whether it has moved against a range that stands for one of its cells. */
  hasSlid = false;
  private readonly change: Rearrangement;
  private readonly adjuster: ReferenceAdjuster;
  private readonly isRows: boolean;
  /** By which of a formula's references shift, and whether its cell does. */
  private readonly adjusted = new Map<Formula, Map<number, Formula>>();
  /** The cells that shift. Those at the sheet's edge follow other rules, and are left out. */
  private readonly shifting: Area | undefined;
  private readonly disturbed: readonly Area[];
  private readonly distance: number;

  constructor(change: Rearrangement, adjuster: ReferenceAdjuster) {
    const { area } = change;
    this.change = change;
    this.adjuster = adjuster;
    this.isRows = change.kind !== "move" && change.axis === "rows";
    const count = this.isRows ? area.bottom - area.top + 1 : area.right - area.left + 1;
    const removed = change.kind === "remove" ? count : 0;
    this.distance = change.kind === "remove" ? -count : count;
    if (change.kind === "move") {
      this.disturbed = [area, targetOf(change)];
    } else if (this.isRows) {
      this.disturbed = [{ ...area, bottom: MAX_ROW }];
      this.shifting = { ...area, top: area.top + removed, bottom: MAX_ROW - count - 1 };
    } else {
      this.disturbed = [{ ...area, right: MAX_COLUMN }];
      this.shifting = { ...area, left: area.left + removed, right: MAX_COLUMN - count - 1 };
    }
  }

  /** Gives the cell its new formula and place. False, with nothing done, unless its references see what they saw before. */
  adjust(cell: FormulaCell): boolean {
    const { formula } = cell;
    const { references } = formula;
    const own = this.fateOf(cellArea(cell));
    if (own === Fate.Other || references.length > MOST_REFERENCES) return false;
    let key: number = own;
    let isSame = true;
    this.hasSlid = false;
    for (const reference of references) {
      const area = spansSheets(reference) ? undefined : areaOf(reference, cell);
      const fate = area ? this.fateOf(area) : Fate.Other;
      if (fate === Fate.Other) return false;
      key = key * 2 + fate;
      isSame &&= this.keeps(reference.first, fate, own) && this.keeps(reference.last ?? reference.first, fate, own);
      this.hasSlid ||= fate !== own && this.runsAlong(area!);
    }
    const step = own * this.distance;
    const column = this.isRows ? cell.column : cell.column + step;
    const row = this.isRows ? cell.row + step : cell.row;
    if (!isSame) cell.formula = this.formulaFor(cell, key, { sheet: cell.sheet, column, row });
    cell.column = column;
    cell.row = row;
    return true;
  }

  private fateOf(area: Area): number {
    if (this.shifting?.sheet === area.sheet && encloses(this.shifting, area)) return Fate.Shifts;
    for (const other of this.disturbed) if (other.sheet === area.sheet && overlaps(other, area)) return Fate.Other;
    return Fate.Stays;
  }

  private keeps({ isRowFixed, isColumnFixed }: Corner, fate: number, own: number): boolean {
    return fate === ((this.isRows ? isRowFixed : isColumnFixed) ? Fate.Stays : own);
  }

  private runsAlong({ left, top, right, bottom }: Area): boolean {
    return this.isRows ? left === right && top < bottom : top === bottom && left < right;
  }

  private formulaFor(cell: FormulaCell, key: number, to: Position): Formula {
    let known = this.adjusted.get(cell.formula);
    if (!known) this.adjusted.set(cell.formula, (known = new Map<number, Formula>()));
    if (!known.has(key)) known.set(key, this.adjuster.rearranged(cell.formula, cell, to, this.change));
    return known.get(key)!;
  }
}
