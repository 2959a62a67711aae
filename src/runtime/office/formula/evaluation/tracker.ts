/** Knows which formula cells are out of date. A cell listens to its precedents exactly while it is clean. */
import { contains } from "../address.ts";
import type { FormulaCell } from "../cell.ts";
import type { FormulaScope } from "../scope.ts";
import { Trait } from "../syntax/formula.ts";
import type { Area, FormulaSheet, Position } from "../workbook.ts";
import { DependencyGraph } from "./dependency-graph.ts";
import { LookupCache } from "./lookup-cache.ts";

/** Building the graph costs about as much as looking through all formulas this often. */
const MOST_SCANS = 6;
const MOST_PLACES_PER_SCAN = 16;

export class Tracker {
  /** All formula cells, in no order. */
  readonly cells: FormulaCell[] = [];
  readonly lookups = new LookupCache();
  onDirty: ((cell: FormulaCell) => void) | undefined = undefined;
  /** Places that changed while there was no graph. */
  waiting: Position[] = [];
  /** Undefined after loading and after cells or names change their places, until something needs it. */
  private graph: DependencyGraph | undefined = new DependencyGraph();
  private scansLeft = 0;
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
    this.noteIfVolatile(cell);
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
    this.scansLeft = MOST_SCANS;
    this.lookups.clear();
  }

  /** Lets the waiting changes reach their dependents. Until then, a clean cell may be out of date. */
  settle(): void {
    while (this.waiting.length > 0 && this.waiting.length <= MOST_PLACES_PER_SCAN && this.scansLeft-- > 0) this.scan();
    if (this.waiting.length === 0) return;
    const graph = (this.graph = new DependencyGraph());
    for (const cell of this.cells) {
      if (cell.state !== "clean") continue;
      this.noteIfVolatile(cell);
      this.listen(cell, graph);
    }
    for (const { sheet, column, row } of this.waiting.splice(0)) this.spreadFrom(sheet, column, row, graph);
    this.markVolatileDirty();
  }

  /** The areas that the formula names, and those that it read besides when it last ran. */
  forEachPrecedent(cell: FormulaCell, visit: (area: Area) => void): void {
    this.scope.forEachArea(cell.formula, cell, visit);
    if (this.watched.size > 0) this.watched.get(cell)?.forEach(visit);
  }

  /** Whether it read cells that its formula does not name. */
  watchesOthers(cell: FormulaCell): boolean {
    return this.watched.size > 0 && this.watched.has(cell);
  }

  /** Takes the waiting changes one step further without a graph, which the next inserted row would only drop again. */
  private scan(): void {
    const places = this.waiting.splice(0);
    let isReached = false;
    const test = (area: Area): void => {
      for (const { sheet, column, row } of places)
        if (sheet === area.sheet && contains(area, column, row)) isReached = true;
    };
    for (const cell of this.cells) {
      if (cell.state !== "clean") continue;
      isReached = this.isVolatile(cell);
      this.forEachPrecedent(cell, test);
      if (isReached) this.markDirty(cell);
    }
  }

  private isVolatile(cell: FormulaCell): boolean {
    return (this.scope.traitsOf(cell) & (Trait.volatile | Trait.lacking)) === Trait.volatile;
  }

  private noteIfVolatile(cell: FormulaCell): void {
    if (this.isVolatile(cell)) this.volatile.add(cell);
  }

  private listen(cell: FormulaCell, graph: DependencyGraph): void {
    this.forEachPrecedent(cell, (area) => graph.listen(area, cell));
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
