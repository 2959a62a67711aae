/** The formulas of one workbook. The workbook stores the cells, and tells the engine of every change. */
import { notBuilt } from "../../uno/kit.ts";
import { columnName, overlaps } from "./address.ts";
import { type CellResult, cornerOf, FormulaCell } from "./cell.ts";
import { Calculator } from "./evaluation/calculator.ts";
import { DependencyGraph } from "./evaluation/dependency-graph.ts";
import { Evaluation, Lacking } from "./evaluation/evaluation.ts";
import { Tracker } from "./evaluation/tracker.ts";
import type { AnchoredFormula, NamedExpressions } from "./names.ts";
import { areaOf } from "./references/reference.ts";
import { FormulaScope } from "./scope.ts";
import { type RewriteListener, Structure } from "./structure.ts";
import { type Formula, Trait } from "./syntax/formula.ts";
import { readReference } from "./syntax/read-reference.ts";
import type {
  Area,
  CalculationSettings,
  CellContent,
  FormulaSheet,
  FormulaWorkbook,
  GrammarName,
  Position,
  Rearrangement,
} from "./workbook.ts";

function explainLack(thrown: unknown, { sheet, column, row }: Position): never {
  if (!(thrown instanceof Lacking)) throw thrown;
  const place = `${sheet.name}.${columnName(column)}${row + 1}`;
  return notBuilt(thrown.message, `${place} cannot be recalculated. Formulas keep their text and stored values.`);
}

function sheetsOf(cells: readonly FormulaCell[]): Set<FormulaSheet> {
  const sheets = new Set<FormulaSheet>();
  for (const { sheet } of cells) sheets.add(sheet);
  return sheets;
}

export class FormulaEngine {
  readonly names: NamedExpressions;
  readonly settings: CalculationSettings;
  private readonly scope: FormulaScope;
  private readonly tracker: Tracker;
  private readonly calculator: Calculator;
  private readonly structure: Structure;

  constructor(workbook: FormulaWorkbook) {
    this.scope = new FormulaScope(workbook);
    this.tracker = new Tracker(this.scope);
    this.calculator = new Calculator(this.scope, this.tracker);
    this.structure = new Structure(this.scope, this.tracker);
    this.names = this.scope.names;
    this.settings = this.scope.settings;
  }

  get automatic(): boolean {
    return this.calculator.isAutomatic;
  }

  set automatic(isOn: boolean) {
    // LibreOffice has every result ready by now, and those are what the cells go on showing.
    if (!isOn && this.automatic) this.calculate();
    this.calculator.isAutomatic = isOn;
    this.tracker.lookups.clear();
  }

  /** Hears of each cell whose result goes out of date. */
  set onDirty(listener: ((cell: FormulaCell) => void) | undefined) {
    this.tracker.onDirty = listener;
  }

  /** What an address such as `B2:C3` or `$Prices.A1` means, seen from a sheet. */
  areaAt(text: string, sheet: FormulaSheet): Area | undefined {
    const at = { sheet, column: 0, row: 0 };
    const found = readReference({ text, at, links: this.scope.links, isExcel: false, awaitsSheets: false }, 0);
    return found?.end === text.length ? areaOf(found.reference, at) : undefined;
  }

  createCell(text: string, at: Position, grammar: GrammarName = "api"): FormulaCell {
    return new FormulaCell(this.scope.parse(text, at, grammar), at.sheet, at.column, at.row);
  }

  /** The cells of an array formula, the top left one first. */
  createArray(text: string, { sheet, left, top, right, bottom }: Area, grammar: GrammarName = "api"): FormulaCell[] {
    const corner = this.createCell(text.replace(/^\{(=.*)\}$/s, "$1"), { sheet, column: left, row: top }, grammar);
    corner.array = { columns: right - left + 1, rows: bottom - top + 1 };
    const cells = [corner];
    for (let column = left; column <= right; column++) {
      for (let row = column === left ? top + 1 : top; row <= bottom; row++) {
        const member = this.createCell(`${columnName(left)}${top + 1}`, { sheet, column, row });
        member.array = "member";
        cells.push(member);
      }
    }
    return cells;
  }

  copyCell(cell: FormulaCell, to: Position): FormulaCell {
    return this.duplicate(cell, this.scope.adjuster.copied(cell.formula, cell.sheet, to.sheet), to);
  }

  /** For a copy of a whole sheet: LibreOffice measures the distances between sheets without the new one. */
  copyCellToNewSheet(cell: FormulaCell, sheet: FormulaSheet): FormulaCell {
    const order = this.scope.workbook.sheets.filter((each) => each !== sheet);
    const formula = this.scope.adjuster.copied(cell.formula, cell.sheet, sheet, order);
    return this.duplicate(cell, formula, { sheet, column: cell.column, row: cell.row });
  }

  transposeCell(cell: FormulaCell, to: Position): FormulaCell {
    const { adjuster } = this.scope;
    const copy = this.duplicate(cell, adjuster.transposed(adjuster.copied(cell.formula, cell.sheet, to.sheet)), to);
    if (typeof cell.array === "object") copy.array = { columns: cell.array.rows, rows: cell.array.columns };
    return copy;
  }

  sortCell(cell: FormulaCell, to: Position): FormulaCell {
    return this.duplicate(cell, this.scope.adjuster.sorted(cell.formula, cell, to), to);
  }

  copyNames(from: FormulaSheet, to: FormulaSheet): void {
    for (const named of this.names.list(from)) {
      const formula = this.scope.adjuster.redirected(named.formula, from, to);
      this.names.add({ ...named, scope: to, formula, position: { ...named.position, sheet: to } });
    }
  }

  /** Follows every write to a sheet's storage. */
  changed(sheet: FormulaSheet, column: number, row: number, old?: CellContent, content?: CellContent): void {
    if (old instanceof FormulaCell) this.tracker.remove(old);
    if (content instanceof FormulaCell) this.tracker.add(content);
    this.tracker.contentChanged(sheet, column, row);
  }

  /** Takes the place of `changed` while a file is read. */
  loaded(cell: FormulaCell, storedResult: CellResult | undefined): void {
    const { tracker } = this;
    const { traits } = cell.formula.template;
    tracker.add(cell);
    tracker.dropGraph();
    if (storedResult !== undefined) {
      cell.result = storedResult;
      cell.isNew = false;
    }
    const mustRun = traits & (Trait.volatile | Trait.indirect) && !(traits & Trait.lacking);
    if (storedResult === undefined || mustRun) tracker.waiting.push(cell);
    else tracker.markClean(cell);
  }

  /** Precedes the same change in the sheets' storage. */
  rearrange(change: Rearrangement, beforeRewrite?: RewriteListener): void {
    this.structure.rearrange(change, beforeRewrite);
  }

  /** Follows the insertion, renaming or moving of a sheet. */
  sheetsChanged(): void {
    this.structure.sheetsChanged();
  }

  /** Precedes the removal of the sheet. */
  removeSheet(sheet: FormulaSheet): void {
    this.structure.removeSheet(sheet);
  }

  rowsHiddenOrShown(): void {
    this.structure.markDirtyWhere((_cell, traits) => (traits & Trait.hiddenRows) !== 0);
  }

  /** Follows a change of `settings`, or of a database range. */
  settingsChanged(): void {
    this.tracker.dropGraph();
    this.structure.markDirtyWhere(() => true);
  }

  resultOf(cell: FormulaCell): CellResult {
    this.scope.links.resolve();
    try {
      return this.calculator.resultOf(cell);
    } catch (thrown) {
      return explainLack(thrown, cell);
    }
  }

  /** As `resultOf`, but a formula that cannot be computed keeps its last result. */
  resultToStore(cell: FormulaCell): CellResult {
    this.scope.links.resolve();
    try {
      return this.calculator.resultOf(cell);
    } catch (thrown) {
      if (thrown instanceof Lacking) return cell.result;
      throw thrown;
    }
  }

  /** Computes all that is out of date, even while automatic calculation is off. Gives the sheets on which there was any. */
  calculate(): Set<FormulaSheet> {
    this.tracker.markVolatileDirty();
    this.tracker.settle();
    return this.computeDirtyCells((cell) => this.resultToStore(cell));
  }

  /** As `calculate`, but only what reading the cells would compute. */
  catchUp(): Set<FormulaSheet> {
    this.tracker.settle();
    const due = this.tracker.cells.filter(({ state, isNew }) => state === "dirty" && (isNew || this.automatic));
    for (const cell of due) this.resultToStore(cell);
    return sheetsOf(due);
  }

  calculateAll(): Set<FormulaSheet> {
    this.tracker.dropGraph();
    for (const cell of this.tracker.cells) this.tracker.markDirty(cell);
    return this.computeDirtyCells((cell) => this.resultOf(cell));
  }

  textOf(cell: FormulaCell, grammar: GrammarName = "api"): string {
    return this.scope.textOf(cell, grammar);
  }

  /** The cells of the array formula that the cell belongs to. */
  arrayAreaOf(cell: FormulaCell): Area | undefined {
    const corner = cell.array === "member" ? cornerOf(cell) : cell;
    if (typeof corner?.array !== "object") return undefined;
    const { sheet, column: left, row: top, array } = corner;
    return { sheet, left, top, right: left + array.columns - 1, bottom: top + array.rows - 1 };
  }

  precedentsOf(cell: FormulaCell): Area[] {
    const areas: Area[] = [];
    this.scope.forEachArea(cell.formula, cell, (area) => areas.push(area));
    return areas;
  }

  dependentsOf(areas: readonly Area[], isRecursive = false): FormulaCell[] {
    const { cells } = this.tracker;
    const touches = (other: Area): boolean => areas.some((area) => other.sheet === area.sheet && overlaps(other, area));
    const open = cells.filter((cell) => this.precedentsOf(cell).some(touches));
    if (!isRecursive) return open;
    // The tracker's graph lacks the cells that are out of date.
    const graph = new DependencyGraph();
    for (const cell of cells) for (const area of this.precedentsOf(cell)) graph.listen(area, cell);
    const found = new Set<FormulaCell>();
    for (let cell = open.pop(); cell; cell = open.pop()) {
      if (found.size < found.add(cell).size) graph.collect(cell.sheet, cell.column, cell.row, open);
    }
    return [...found];
  }

  /** A formula of a validation or a conditional format. The engine keeps its references adjusted. */
  anchor(text: string, { sheet, column, row }: Position, grammar: GrammarName = "api"): AnchoredFormula {
    const position = { sheet, column, row };
    return this.structure.keepAdjusted({ formula: this.scope.parse(text, position, grammar), position });
  }

  print({ formula, position }: AnchoredFormula, grammar: GrammarName = "api"): string {
    return this.scope.print(formula, position, grammar);
  }

  evaluate({ formula, position }: AnchoredFormula, at: Position = position): CellResult {
    this.scope.links.resolve();
    this.tracker.settle();
    try {
      return this.calculator.drive(() => {
        const evaluation = new Evaluation(this.calculator, at);
        return evaluation.scalar(evaluation.run(formula));
      });
    } catch (thrown) {
      return explainLack(thrown, at);
    }
  }

  private duplicate({ array, result }: FormulaCell, formula: Formula, to: Position): FormulaCell {
    const copy = new FormulaCell(formula, to.sheet, to.column, to.row);
    copy.array = typeof array === "object" ? { columns: array.columns, rows: array.rows } : array;
    // All that is left to store if the formula cannot be computed.
    if (formula.template.traits & Trait.lacking) copy.result = result;
    return copy;
  }

  private computeDirtyCells(compute: (cell: FormulaCell) => void): Set<FormulaSheet> {
    const { calculator, tracker } = this;
    const { isAutomatic } = calculator;
    calculator.isAutomatic = true;
    tracker.lookups.clear();
    try {
      const due = tracker.cells.filter(({ state }) => state === "dirty");
      for (const cell of due) compute(cell);
      return sheetsOf(due);
    } finally {
      calculator.isAutomatic = isAutomatic;
    }
  }
}
