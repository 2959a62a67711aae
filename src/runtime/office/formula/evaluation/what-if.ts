/** What formulas would give if some cells stood for others. */
import { encloses } from "../address.ts";
import { cornerOf, type FormulaCell } from "../cell.ts";
import { ERROR, errorValue } from "../errors.ts";
import { isGrid } from "../values/convert.ts";
import { Range, type ResultSource } from "../values/range.ts";
import type { Grid, Scalar, Value } from "../values/value.ts";
import type { Area } from "../workbook.ts";
import { Evaluation } from "./evaluation.ts";
import { elementOf } from "./operators.ts";

/** How many formulas wait for each other on the stack before it is unwound. */
const MAX_DEPTH = 50;

class Unwind extends Error {}

export interface Substitution {
  readonly cell: Area;
  readonly replacement: Area;
}

export class WhatIf implements ResultSource {
  private readonly outer: Evaluation;
  private readonly substitutions: readonly Substitution[];
  private readonly results = new Map<FormulaCell, Scalar | Grid>();
  /** Each waits for the next. */
  private readonly waiting: FormulaCell[] = [];
  private depth = 0;

  constructor(outer: Evaluation, substitutions: readonly Substitution[]) {
    this.outer = outer;
    this.substitutions = [...substitutions, ...(outer.whatIf?.substitutions ?? [])];
  }

  /** As in LibreOffice, only a reference to the very cell is redirected, and a range that holds it is an error. */
  resolve(area: Area): Value {
    const found = this.substitutions.find(({ cell }) => cell.sheet === area.sheet && encloses(area, cell));
    if (found && !encloses(found.cell, area)) return errorValue(ERROR.parameterList);
    return found ? this.outer.range(found.replacement) : new Range(area, this);
  }

  /** The value of one cell, however long the chain behind it. */
  valueOf(area: Area): Scalar {
    const { calculator } = this.outer;
    const { depth } = calculator;
    for (;;) {
      this.depth = 0;
      calculator.depth = depth;
      try {
        const last = this.waiting.at(-1);
        if (!last) return new Range(area, this).at(0, 0);
        this.finish(last);
      } catch (thrown) {
        if (!(thrown instanceof Unwind)) throw thrown;
      }
    }
  }

  read(cell: FormulaCell): Scalar {
    // Only a cell that is up to date hears of changes, and passes them on.
    const usual = this.outer.calculator.read(cell);
    const source = cell.array === "member" ? cornerOf(cell) : cell;
    if (!source || source.state === "running") return usual;
    if (!this.results.has(source)) {
      // This is what a circle sees when it comes back.
      this.results.set(source, usual);
      this.waiting.push(source);
      if (this.depth > MAX_DEPTH) throw new Unwind();
      this.finish(source);
    }
    return elementOf(this.results.get(source) ?? null, cell.row - source.row, cell.column - source.column);
  }

  private finish(cell: FormulaCell): void {
    const block = typeof cell.array === "object" ? cell.array : undefined;
    const evaluation = new Evaluation(this.outer.calculator, cell, block);
    evaluation.whatIf = this;
    this.depth++;
    const value = evaluation.run(cell.formula);
    this.results.set(cell, block && isGrid(value) ? value : evaluation.scalar(value));
    this.depth--;
    this.waiting.pop();
    if (evaluation.watched) (this.outer.watched ??= []).push(...evaluation.watched);
  }
}
