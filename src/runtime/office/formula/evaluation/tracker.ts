/** Knows which formula cells are out of date. A cell listens to its precedents exactly while it is clean. */
import type { FormulaCell } from "../cell.ts";
import type { FormulaScope } from "../scope.ts";
import { Trait } from "../syntax/formula.ts";
import type { Area, FormulaSheet, Position } from "../workbook.ts";
import { DependencyGraph } from "./dependency-graph.ts";
import { LookupCache } from "./lookup-cache.ts";

export class Tracker {
  /** All formula cells, in no order. */
  readonly cells: FormulaCell[] = [];
  readonly lookups = new LookupCache();
  onDirty: ((cell: FormulaCell) => void) | undefined = undefined;
  /** Places that changed while there was no graph. */
  waiting: Position[] = [];
  /** Undefined after loading and after cells or names change their places, until something needs it. */
  private graph: DependencyGraph | undefined = new DependencyGraph();
  private readonly watched = new Map<FormulaCell, readonly Area[]>();
  private readonly volatile = new Set<FormulaCell>();
  private readonly scope: FormulaScope;

  constructor(scope: FormulaScope) {
    this.scope = scope;
  }

  add(cell: FormulaCell): void {
    if (cell.slot < 0) cell.slot = this.cells.push(cell) - 1;
  }

  remove(cell: FormulaCell): void {
    if (cell.slot < 0) return;
    if (cell.state === "clean") this.soil(cell);
    const last = this.cells.pop()!;
    if (last !== cell) this.cells[(last.slot = cell.slot)] = last;
    cell.slot = -1;
  }

  markClean(cell: FormulaCell, watched?: readonly Area[]): void {
    cell.state = "clean";
    if (watched) this.watched.set(cell, watched);
    if (this.graph) this.listen(cell, this.graph);
  }

  /** The cell, and all that depend on it, must be computed again. */
  markDirty(cell: FormulaCell): void {
    if (cell.state !== "clean") return;
    this.soil(cell);
    this.onDirty?.(cell);
    this.lookups.forget(cell.sheet, cell.column);
    if (this.graph) this.spreadFrom(cell.sheet, cell.column, cell.row, this.graph);
    else this.waiting.push(cell);
  }

  contentChanged(sheet: FormulaSheet, column: number, row: number): void {
    this.lookups.forget(sheet, column);
    if (this.cells.length === 0) return;
    if (this.graph) {
      this.spreadFrom(sheet, column, row, this.graph);
      this.markVolatileDirty();
      return;
    }
    this.waiting.push({ sheet, column, row });
    // With more changes than formulas, building the graph is cheaper than keeping them.
    if (this.waiting.length > this.cells.length || this.onDirty) this.settle();
  }

  markVolatileDirty(): void {
    if (this.volatile.size > 0) for (const cell of [...this.volatile]) this.markDirty(cell);
  }

  /** Must precede whatever changes where references point. */
  dropGraph(): void {
    this.graph = undefined;
    this.lookups.clear();
  }

  /** Lets the waiting changes reach their dependents. Until then, a clean cell may be out of date. */
  settle(): void {
    if (this.waiting.length === 0) return;
    const graph = (this.graph = new DependencyGraph());
    for (const cell of this.cells) if (cell.state === "clean") this.listen(cell, graph);
    for (const { sheet, column, row } of this.waiting.splice(0)) this.spreadFrom(sheet, column, row, graph);
    this.markVolatileDirty();
  }

  /** The areas that the formula names, and those that it read besides when it last ran. */
  forEachPrecedent(cell: FormulaCell, visit: (area: Area) => void): void {
    this.scope.forEachArea(cell.formula, cell, visit);
    if (this.watched.size > 0) this.watched.get(cell)?.forEach(visit);
  }

  private listen(cell: FormulaCell, graph: DependencyGraph): void {
    this.forEachPrecedent(cell, (area) => graph.listen(area, cell));
    if ((this.scope.traitsOf(cell) & (Trait.volatile | Trait.lacking)) === Trait.volatile) this.volatile.add(cell);
  }

  private soil(cell: FormulaCell): void {
    const { graph } = this;
    cell.state = "dirty";
    if (graph) this.forEachPrecedent(cell, (area) => graph.stopListening(area, cell));
    if (this.watched.size > 0) this.watched.delete(cell);
    if (this.volatile.size > 0) this.volatile.delete(cell);
  }

  private spreadFrom(sheet: FormulaSheet, column: number, row: number, graph: DependencyGraph): void {
    const reached: FormulaCell[] = [];
    graph.collect(sheet, column, row, reached);
    for (let cell = reached.pop(); cell; cell = reached.pop()) {
      if (cell.state !== "clean") continue;
      this.soil(cell);
      this.onDirty?.(cell);
      this.lookups.forget(cell.sheet, cell.column);
      graph.collect(cell.sheet, cell.column, cell.row, reached);
    }
  }
}
