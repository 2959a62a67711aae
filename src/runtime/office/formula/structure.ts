/** Keeps formulas right when cells, sheets and names change their places. */
import type { FormulaCell } from "./cell.ts";
import type { Tracker } from "./evaluation/tracker.ts";
import type { AnchoredFormula, NamedExpression } from "./names.ts";
import { altersContents, displacedArea, isOverwritten, rearrangedArea } from "./references/rearrange.ts";
import { cellArea, spansSheets } from "./references/reference.ts";
import { Sweep } from "./references/sweep.ts";
import type { FormulaScope } from "./scope.ts";
import { type Formula, Trait } from "./syntax/formula.ts";
import { withName } from "./syntax/parse.ts";
import type { FormulaSheet, Position, Rearrangement } from "./workbook.ts";

const PLACE_BOUND = Trait.positional | Trait.indirect;

/** The same object if it stays. Undefined if the cell is removed. */
function rearrangedPosition(position: Position, change: Rearrangement): Position | undefined {
  const before = cellArea(position);
  const after = rearrangedArea(before, change);
  return after === before ? position : after && { sheet: after.sheet, column: after.left, row: after.top };
}

/** Hears of each cell that the opposite change might not put right, while it is still as it was. */
export type RewriteListener = (cell: FormulaCell, isRewritten: boolean) => void;

export class Structure {
  /** Held weakly: their owners never say when they are done with one. */
  private anchors: WeakRef<AnchoredFormula>[] = [];
  private readonly scope: FormulaScope;
  private readonly tracker: Tracker;

  constructor(scope: FormulaScope, tracker: Tracker) {
    this.scope = scope;
    this.tracker = tracker;
    scope.names.beforeChange = (name) => this.nameChanges(name);
    scope.names.onRename = (named, newName) => this.rename(named, newName);
  }

  keepAdjusted(anchored: AnchoredFormula): AnchoredFormula {
    this.anchors.push(new WeakRef(anchored));
    return anchored;
  }

  rearrange(change: Rearrangement, beforeRewrite?: RewriteListener): void {
    const { tracker } = this;
    const { adjuster, names } = this.scope;
    tracker.dropGraph();
    tracker.waiting = tracker.waiting.flatMap((position) => {
      const { sheet, column, row } = position;
      return rearrangedPosition({ sheet, column, row }, change) ?? [];
    });
    const sweep = new Sweep(change, adjuster);
    // Backwards, because removing a cell puts the last one in its slot.
    for (let slot = tracker.cells.length - 1; slot >= 0; slot--) {
      const cell = tracker.cells[slot]!;
      if (this.dependsOnPlace(cell) || !sweep.adjust(cell)) this.rearrangeCell(cell, change, beforeRewrite);
      else if (sweep.hasSlid && !(cell.formula.template.traits & Trait.lacking)) tracker.markDirty(cell);
    }
    for (const named of names.all()) named.formula = adjuster.rearrangedName(named.formula, named.position, change);
    for (const anchored of this.liveAnchors()) {
      const to = rearrangedPosition(anchored.position, change) ?? anchored.position;
      anchored.formula = adjuster.rearranged(anchored.formula, anchored.position, to, change);
      anchored.position = to;
    }
  }

  sheetsChanged(): void {
    this.tracker.dropGraph();
    this.scope.forgetGuesses();
    for (const sheet of this.scope.workbook.sheets) this.scope.links.revive(sheet);
    this.scope.links.resolve();
    const readsSheetOrder = ({ references }: Formula): boolean => references.some(spansSheets);
    this.markDirtyWhere(
      (cell, traits) =>
        (traits & PLACE_BOUND) !== 0 ||
        readsSheetOrder(cell.formula) ||
        this.scope.names.usedBy(cell.formula, cell).some(readsSheetOrder),
    );
  }

  removeSheet(sheet: FormulaSheet): void {
    const { tracker } = this;
    const { adjuster, names, links, workbook } = this.scope;
    this.sheetsChanged();
    for (const cell of tracker.cells.filter((each) => each.sheet === sheet)) tracker.remove(cell);
    for (const named of names.list(sheet)) names.remove(named);
    for (const cell of tracker.cells) {
      tracker.forEachPrecedent(cell, (area) => area.sheet === sheet && tracker.markDirty(cell));
      cell.formula = adjuster.withoutSheet(cell.formula, cell, sheet);
    }
    const otherSheet = workbook.sheets.find((each) => each !== sheet) ?? sheet;
    for (const anchored of [...names.all(), ...this.liveAnchors()]) {
      anchored.formula = adjuster.withoutSheet(anchored.formula, anchored.position, sheet);
      if (anchored.position.sheet === sheet) anchored.position = { ...anchored.position, sheet: otherSheet };
    }
    links.remove(sheet);
  }

  /** Spares the formulas that could not be computed again. */
  markDirtyWhere(isAffected: (cell: FormulaCell, traits: number) => boolean): void {
    for (const cell of this.tracker.cells) {
      if (cell.state !== "clean") continue;
      const traits = this.scope.traitsOf(cell);
      if (!(traits & Trait.lacking) && isAffected(cell, traits)) this.tracker.markDirty(cell);
    }
  }

  /** Whether its result can go out of date by more than its own references tell. */
  private dependsOnPlace(cell: FormulaCell): boolean {
    if (cell.state !== "clean") return false;
    return (cell.formula.template.traits & (PLACE_BOUND | Trait.names)) !== 0 || this.tracker.watchesOthers(cell);
  }

  private rearrangeCell(cell: FormulaCell, change: Rearrangement, beforeRewrite?: RewriteListener): void {
    const to = isOverwritten(cell, change) ? undefined : rearrangedPosition(cell, change);
    if (!to) return this.tracker.remove(cell);
    const isAffected = cell.state === "clean" && this.isAffected(cell, to, change);
    const formula = this.scope.adjuster.rearranged(cell.formula, cell, to, change);
    beforeRewrite?.(cell, formula !== cell.formula);
    cell.formula = formula;
    cell.sheet = to.sheet;
    cell.column = to.column;
    cell.row = to.row;
    if (isAffected) this.tracker.markDirty(cell);
  }

  private isAffected(cell: FormulaCell, to: Position, change: Rearrangement): boolean {
    const traits = this.scope.traitsOf(cell);
    const canRecalculate = !(traits & Trait.lacking);
    if (canRecalculate && traits & (PLACE_BOUND | Trait.names)) return true;
    let isAffected = false;
    this.tracker.forEachPrecedent(cell, (area) => {
      if (altersContents(area, change)) isAffected = true;
      else if (canRecalculate && (area.top !== area.bottom || area.left !== area.right)) {
        // Which of its cells a range stands for depends on where the formula is.
        const { top, left } = displacedArea(area, change);
        isAffected ||= top - area.top !== to.row - cell.row || left - area.left !== to.column - cell.column;
      }
    });
    return isAffected;
  }

  private nameChanges(name: string): void {
    const key = name.toUpperCase();
    this.tracker.dropGraph();
    this.markDirtyWhere((cell, traits) => {
      if (traits & Trait.indirect) return true;
      return (traits & Trait.names) !== 0 && this.scope.names.reachedFrom(cell.formula, cell).has(key);
    });
  }

  private rename(named: NamedExpression, newName: string): void {
    const { names } = this.scope;
    const renamed = new Map<Formula, Formula>();
    const respell = (user: { formula: Formula }, { sheet }: Position): void => {
      if (!(user.formula.template.traits & Trait.names) || names.visibleFrom(named.name, sheet) !== named) return;
      if (!renamed.has(user.formula)) renamed.set(user.formula, withName(user.formula, named.name, newName));
      user.formula = renamed.get(user.formula)!;
    };
    this.tracker.dropGraph();
    for (const cell of this.tracker.cells) respell(cell, cell);
    for (const anchored of [...names.all(), ...this.liveAnchors()]) respell(anchored, anchored.position);
  }

  private liveAnchors(): AnchoredFormula[] {
    this.anchors = this.anchors.filter((anchor) => anchor.deref());
    return this.anchors.map((anchor) => anchor.deref()!);
  }
}
