/** Rows and columns as wholes. */
import type { Foreign } from "./foreign.ts";
import { type Axis, limitOf } from "./geometry.ts";
import { Runs } from "./runs.ts";

export interface Line {
  /** Its height or width in twips, also while it is hidden. */
  readonly size: number;
  /** Whether its size was never set, or was fitted to the contents. */
  readonly isOptimal: boolean;
  /** True for a filtered row too. */
  readonly isHidden: boolean;
  readonly isFiltered: boolean;
  /** A manual page break before it. */
  readonly hasBreak: boolean;
  readonly foreign: Foreign | undefined;
}

/** An outline group. Groups nest or lie apart. */
export interface Group {
  readonly from: number;
  readonly to: number;
  readonly isCollapsed: boolean;
}

const PLAIN = { isOptimal: true, isHidden: false, isFiltered: false, hasBreak: false, foreign: undefined };

export const DEFAULT_LINES: Readonly<Record<Axis, Line>> = {
  rows: { size: 256, ...PLAIN },
  columns: { size: 1280, ...PLAIN },
};

function isSameLine(one: Line, other: Line): boolean {
  return one === other || (Object.keys(one) as (keyof Line)[]).every((key) => one[key] === other[key]);
}

const shownSize = ({ isHidden, size }: Line): number => (isHidden ? 0 : size);

export class Lines extends Runs<Line> {
  /** Outer ones before inner ones, else in order. */
  groups: readonly Group[] = [];

  /** The distance of each run from the sheet's edge, by its first index. */
  private starts: { readonly byRun: Map<number, number>; last: number } | undefined;
  private measuredAt = -1;

  constructor(axis: Axis) {
    super(limitOf(axis), DEFAULT_LINES[axis], isSameLine);
  }

  addGroups(added: readonly Group[]): void {
    this.groups = [...this.groups, ...added].sort((one, other) => one.from - other.from || other.to - one.to);
  }

  /** For each group, how many others it lies in. */
  depths(): Map<Group, number> {
    const open: Group[] = [];
    return new Map(
      this.groups.map((group) => {
        while (open.length > 0 && open.at(-1)!.to < group.to) open.pop();
        return [group, open.push(group) - 1];
      }),
    );
  }

  /** For each line, how many groups it lies in. */
  levels(): Runs<number> {
    const levels = new Runs(this.limit, 0);
    for (const [{ from, to }, depth] of this.depths()) levels.set(from, to, depth + 1);
    return levels;
  }

  assign(from: number, to: number, values: Partial<Line>): void {
    this.update(from, to, (line) => ({ ...line, ...values }));
  }

  /** In twips, without what is hidden. */
  extent(from: number, to: number): number {
    return to < from ? 0 : this.distanceTo(to + 1) - this.distanceTo(from);
  }

  private distanceTo(index: number): number {
    const { from, value } = this.runAt(Math.min(index, this.limit));
    if (this.measuredAt !== this.revision) this.starts = undefined;
    this.measuredAt = this.revision;
    // Only as far as has been asked for, since a macro may size a row after each question.
    const known = (this.starts ??= { byRun: new Map([[0, 0]]), last: 0 });
    while (known.last < from) {
      const run = this.runAt(known.last);
      known.byRun.set(run.to + 1, known.byRun.get(run.from)! + (run.to - run.from + 1) * shownSize(run.value));
      known.last = run.to + 1;
    }
    return known.byRun.get(from)! + (index - from) * shownSize(value);
  }
}
