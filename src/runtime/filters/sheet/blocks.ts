import type { Rectangle } from "../../office/formula/index.ts";

interface Block<Value> {
  left: number;
  top: number;
  right: number;
  bottom: number;
  readonly value: Value;
}

/** Joins the runs of cells that a reader meets row by row into tall blocks, which are far cheaper to format. */
export class BlockCollector<Value> {
  private readonly finished: Block<Value>[] = [];
  /** By their left column. */
  private readonly growing = new Map<number, Block<Value>>();
  private run: Block<Value> | undefined;

  /** Areas come from left to right, and then downwards. */
  add(left: number, top: number, right: number, bottom: number, value: Value): void {
    const { run } = this;
    if (run && run.value === value && run.top === top && run.right + 1 === left) {
      run.right = right;
      return;
    }
    this.endRun();
    this.run = { left, top, right, bottom, value };
  }

  /** From the top down. */
  blocks(): (Rectangle & { readonly value: Value })[] {
    this.endRun();
    return [...this.finished, ...this.growing.values()].sort((one, other) => one.top - other.top);
  }

  private endRun(): void {
    const { run } = this;
    if (!run) return;
    this.run = undefined;
    const above = this.growing.get(run.left);
    if (above && above.value === run.value && above.right === run.right && above.bottom + 1 === run.top) {
      above.bottom = run.bottom;
      return;
    }
    if (above) this.finished.push(above);
    this.growing.set(run.left, run);
  }
}
