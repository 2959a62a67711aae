/** Computes cells on demand, with no limit on the length of a chain. */
import { type ArrayBlock, cornerOf, type FormulaCell } from "../cell.ts";
import { ERROR, errorValue, FormulaError } from "../errors.ts";
import type { FormulaScope } from "../scope.ts";
import { isGrid } from "../values/convert.ts";
import { Matrix } from "../values/matrix.ts";
import type { ResultSource } from "../values/range.ts";
import type { Argument, Scalar } from "../values/value.ts";
import { Evaluation } from "./evaluation.ts";
import { elementOf } from "./operators.ts";
import type { Tracker } from "./tracker.ts";

/** How deep evaluation recurses before it unwinds and goes on from the list of running cells. */
const MAX_DEPTH = 200;

class Unwind extends Error {}
let unwind: Unwind | undefined;

function spreadOver(block: ArrayBlock, value: Argument, evaluation: Evaluation): Matrix {
  const result = isGrid(value) && value.rows * value.columns > 1 ? value : evaluation.scalar(value);
  return new Matrix(block.rows, block.columns, (row, column) => elementOf(result, row, column));
}

export class Calculator implements ResultSource {
  readonly scope: FormulaScope;
  readonly tracker: Tracker;
  /** Whether a cell that is out of date is computed when it is read. A new one always is. */
  isAutomatic = true;
  depth = 0;
  /** The cells being computed; each waits for the next. */
  private readonly running: FormulaCell[] = [];
  /** The running cells that are known to lie on a circle. */
  private readonly circling = new Set<FormulaCell>();
  /** The cells of the circle that have had their first turn, when iterations are on. */
  private readonly circle: FormulaCell[] = [];

  constructor(scope: FormulaScope, tracker: Tracker) {
    this.scope = scope;
    this.tracker = tracker;
  }

  /** The way in from outside, which a Basic function in a cell may also take. */
  resultOf(cell: FormulaCell): Scalar {
    this.tracker.settle();
    return cell.state === "clean" ? cell.result : this.drive(() => this.read(cell));
  }

  /** Runs `action`, and runs it again whenever it had to unwind and the cells that it waited for are done. */
  drive<Result>(action: () => Result): Result {
    const { running, depth } = this;
    const base = running.length;
    try {
      for (;;) {
        this.depth = 0;
        try {
          if (running.length === base) return action();
          this.finish(running.at(-1)!);
        } catch (thrown) {
          if (!(thrown instanceof Unwind)) throw thrown;
        }
      }
    } finally {
      this.depth = depth;
      while (running.length > base) this.abandon(running.pop()!);
    }
  }

  /** The way in from a running formula. */
  read(cell: FormulaCell): Scalar {
    if (cell.state === "clean") return cell.result;
    if (cell.state === "running") return this.closeCircle(cell);
    if (!this.isAutomatic && !cell.isNew) return cell.result;
    cell.state = "running";
    this.running.push(cell);
    if (this.depth > MAX_DEPTH) throw (unwind ??= new Unwind());
    this.finish(cell);
    return cell.result;
  }

  private abandon(cell: FormulaCell): void {
    cell.state = "dirty";
    this.circling.delete(cell);
  }

  private closeCircle(cell: FormulaCell): Scalar {
    const { running, circling } = this;
    for (let index = running.lastIndexOf(cell); index < running.length; index++) circling.add(running[index]!);
    if (!this.scope.settings.iterate) return errorValue(ERROR.circular);
    return cell.result instanceof FormulaError ? 0 : cell.result;
  }

  /** Computes the last of the running cells. */
  private finish(cell: FormulaCell): void {
    const evaluation = this.compute(cell);
    this.running.pop();
    // Without automatic calculation it may have read results that are out of date.
    if (this.isAutomatic && cell.slot >= 0) this.tracker.markClean(cell, evaluation.watched);
    else cell.state = "dirty";
    if (this.circling.size > 0 && this.circling.delete(cell)) this.leaveCircle(cell);
    if (cell.isNew && evaluation.format && typeof cell.result === "number" && cell.slot >= 0) {
      cell.sheet.adoptFormat(cell.column, cell.row, evaluation.format);
    }
    cell.isNew = false;
  }

  private compute(cell: FormulaCell): Evaluation {
    const block = typeof cell.array === "object" ? cell.array : undefined;
    const evaluation = new Evaluation(this, cell, block);
    evaluation.tracksFormat = cell.isNew;
    this.depth++;
    const value = evaluation.run(cell.formula);
    if (block) {
      block.result = spreadOver(block, value, evaluation);
      cell.result = block.result.at(0, 0);
    } else {
      const result = evaluation.scalar(value);

      cell.result = cell.array === "member" ? this.elementFor(cell, result) : result;
    }
    cell.showsNothing = value === null || cell.array !== undefined;
    this.depth--;
    return evaluation;
  }

  private elementFor(member: FormulaCell, cornerResult: Scalar): Scalar {
    const corner = cornerOf(member);
    if (!corner) return errorValue(ERROR.reference);
    // A corner that came from a file has only its own result.
    if (!corner.array.result && corner.state === "clean") this.compute(corner);
    const { result } = corner.array;
    return result ? elementOf(result, member.row - corner.row, member.column - corner.column) : cornerResult;
  }

  private leaveCircle(cell: FormulaCell): void {
    if (!this.scope.settings.iterate) {
      cell.result = errorValue(ERROR.circular);
      if (typeof cell.array === "object") cell.array.result = Matrix.ofColumn([cell.result]);
      return;
    }
    this.circle.push(cell);
    if (this.circling.size === 0) this.iterate(this.circle.splice(0));
  }

  private iterate(cells: readonly FormulaCell[]): void {
    const { iterationCount, iterationEpsilon } = this.scope.settings;
    for (let turn = 1; turn < iterationCount; turn++) {
      const settled = cells.filter((cell) => {
        const before = cell.result;
        this.drive(() => this.compute(cell));
        const isNumber = typeof before === "number" && typeof cell.result === "number";
        return isNumber ? Math.abs(before - (cell.result as number)) <= iterationEpsilon : before === cell.result;
      });
      if (settled.length === cells.length) return;
    }
    for (const cell of cells) cell.result = errorValue(ERROR.noConvergence);
  }
}
