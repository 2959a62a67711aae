export interface Run<Value> {
  readonly from: number;
  readonly to: number;
  readonly value: Value;
}

/** A value for every row or column, kept as runs of equal values, so that a whole sheet costs as little as a cell. */
export class Runs<Value> {
  /** The last index of each run. The last run reaches the sheet's edge. */
  private ends: number[];
  private values: Value[];
  /** Grows with each change, for those who remember something about the runs. */
  revision = 0;
  protected readonly limit: number;
  private readonly isSame: (one: Value, other: Value) => boolean;

  constructor(limit: number, value: Value, isSame: (one: Value, other: Value) => boolean = Object.is) {
    this.limit = limit;
    this.isSame = isSame;
    this.ends = [limit];
    this.values = [value];
  }

  clone(): Runs<Value> {
    const copy = new Runs<Value>(this.limit, this.values[0]!, this.isSame);
    copy.ends = [...this.ends];
    copy.values = [...this.values];
    return copy;
  }

  map<Other>(convert: (value: Value) => Other): Runs<Other> {
    const values = this.values.map(convert);
    const mapped = new Runs<Other>(this.limit, values[0]!);
    mapped.ends = [...this.ends];
    mapped.values = values;
    mapped.join(1, values.length - 1);
    return mapped;
  }

  equals(other: Runs<Value>): boolean {
    const isSame = (end: number, place: number): boolean =>
      end === other.ends[place] && this.isSame(this.values[place]!, other.values[place]!);
    return this === other || (this.ends.length === other.ends.length && this.ends.every(isSame));
  }

  get(index: number): Value {
    return this.values[this.locate(index)]!;
  }

  /** The whole run that holds the index. */
  runAt(index: number): Run<Value> {
    const place = this.locate(index);
    return { from: this.startOf(place), to: this.ends[place]!, value: this.values[place]! };
  }

  /** The runs between two indices, cut to fit. */
  slice(from = 0, to = this.limit): Run<Value>[] {
    const runs: Run<Value>[] = [];
    for (let place = this.locate(from), start = from; start <= to; start = this.ends[place++]! + 1) {
      runs.push({ from: start, to: Math.min(this.ends[place]!, to), value: this.values[place]! });
    }
    return runs;
  }

  set(from: number, to: number, value: Value): void {
    const first = this.cutBefore(from);
    const count = this.cutBefore(to + 1) - first;
    this.ends.splice(first, count, to);
    this.values.splice(first, count, value);
    this.join(first, first + 1);
  }

  update(from: number, to: number, change: (value: Value) => Value): void {
    const first = this.cutBefore(from);
    const after = this.cutBefore(to + 1);
    for (let place = first; place < after; place++) this.values[place] = change(this.values[place]!);
    this.join(first, after);
  }

  /** What is pushed over the edge is lost. */
  insert(at: number, count: number, value: Value): void {
    const first = this.cutBefore(at);
    for (let place = first; place < this.ends.length; place++) this.ends[place]! += count;
    this.ends.splice(first, 0, at + count - 1);
    this.values.splice(first, 0, value);
    this.ends.length = this.values.length = this.locate(this.limit) + 1;
    this.ends[this.ends.length - 1] = this.limit;
    this.join(first, first + 1);
  }

  /** The indices that come in at the edge get `value`. */
  remove(at: number, count: number, value: Value): void {
    const first = this.cutBefore(at);
    const removed = this.cutBefore(at + count) - first;
    this.ends.splice(first, removed);
    this.values.splice(first, removed);
    for (let place = first; place < this.ends.length; place++) this.ends[place]! -= count;
    this.ends.push(this.limit);
    this.values.push(value);
    this.join(this.ends.length - 1, this.ends.length - 1);
    this.join(first, first);
  }

  private startOf(place: number): number {
    return place === 0 ? 0 : this.ends[place - 1]! + 1;
  }

  private locate(index: number): number {
    const { ends } = this;
    let low = 0;
    let high = ends.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ends[middle]! < index) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Makes a run start at the index, and gives its place. */
  private cutBefore(index: number): number {
    this.revision++;
    if (index > this.limit) return this.ends.length;
    const place = this.locate(index);
    if (this.startOf(place) === index) return place;
    this.ends.splice(place, 0, index - 1);
    this.values.splice(place, 0, this.values[place]!);
    return place + 1;
  }

  /** Joins each run from `first` to `last` with the one before it, if they are equal. */
  private join(first: number, last: number): void {
    const { ends, values } = this;
    const end = Math.min(last, ends.length - 1);
    let kept = Math.max(first, 1) - 1;
    for (let place = kept + 1; place <= end; place++) {
      if (!this.isSame(values[kept]!, values[place]!)) values[++kept] = values[place]!;
      ends[kept] = ends[place]!;
    }
    if (kept >= end) return;
    ends.splice(kept + 1, end - kept);
    values.splice(kept + 1, end - kept);
  }
}
