import { MAX_ROW } from "../../formula/address.ts";

/** Neighbouring rows, some of which may be empty. */
interface Segment<Item> {
  start: number;
  readonly items: (Item | undefined)[];
}

/** A segment spans a gap of up to this many rows. */
const GAP = 32;
/** Inserting a row shifts the items of one segment, and only the starts of the others. */
const LONGEST_SEGMENT = 4096;

/** The items of one column, by row. */
export class SparseColumn<Item> {
  private segments: Segment<Item>[] = [];
  /** Macros walk down a column, so the next row is usually in this segment too. */
  private recent: Segment<Item> | undefined;

  /** The last row that has an item, or -1. */
  get lastRow(): number {
    for (let last = this.segments.at(-1); last; last = this.segments.at(-1)) {
      const { items } = last;
      while (items.length > 0 && items[items.length - 1] === undefined) items.pop();
      if (items.length > 0) return last.start + items.length - 1;
      this.segments.pop();
    }
    return -1;
  }

  get(row: number): Item | undefined {
    const segment = this.segmentNear(row);
    return segment && row - segment.start < segment.items.length ? segment.items[row - segment.start] : undefined;
  }

  /** Gives the item that was there. */
  set(row: number, item: Item | undefined): Item | undefined {
    const segment = this.segmentNear(row);
    if (segment && row - segment.start < segment.items.length) {
      const old = segment.items[row - segment.start];
      segment.items[row - segment.start] = item;
      return old;
    }
    if (item === undefined) return undefined;
    const { start, items } = this.segmentToExtend(segment, row);
    while (items.length < row - start) items.push(undefined);
    items.push(item);
    return undefined;
  }

  forEach(top: number, bottom: number, visit: (item: Item, row: number) => void): void {
    for (let place = Math.max(this.locate(top), 0); place < this.segments.length; place++) {
      const { start, items } = this.segments[place]!;
      if (start > bottom) return;
      const last = Math.min(items.length - 1, bottom - start);
      for (let index = Math.max(top - start, 0); index <= last; index++) {
        const item = items[index];
        if (item !== undefined) visit(item, start + index);
      }
    }
  }

  /** The nearest row that has an item, from this one on in a direction. */
  nearest(row: number, direction: 1 | -1): number | undefined {
    const from = direction === 1 ? Math.max(this.locate(row), 0) : this.locate(row);
    for (let place = from; place >= 0 && place < this.segments.length; place += direction) {
      const { start, items } = this.segments[place]!;
      let index = direction === 1 ? Math.max(row - start, 0) : Math.min(row - start, items.length - 1);
      for (; index >= 0 && index < items.length; index += direction) {
        if (items[index] !== undefined) return start + index;
      }
    }
    return undefined;
  }

  /** What is pushed over the edge is lost. */
  insertRows(at: number, count: number): void {
    this.forEach(Math.max(at, MAX_ROW - count + 1), MAX_ROW, (_item, row) => this.set(row, undefined));
    if (this.lastRow < at) return;
    const place = this.locate(at - 1);
    for (let later = place + 1; later < this.segments.length; later++) this.segments[later]!.start += count;
    if (place < 0) return;
    const { start, items } = this.segments[place]!;
    if (at - start >= items.length) return;
    if (count <= GAP && items.length < LONGEST_SEGMENT) items.splice(at - start, 0, ...new Array<undefined>(count));
    else this.segments.splice(place + 1, 0, { start: at + count, items: items.splice(at - start) });
  }

  removeRows(at: number, count: number): void {
    for (let place = Math.max(this.locate(at), 0); place < this.segments.length; place++) {
      const segment = this.segments[place]!;
      const offset = at - segment.start;
      if (offset + count > 0) segment.items.splice(Math.max(offset, 0), Math.min(count, offset + count));
      if (offset < 0) segment.start = Math.max(at, segment.start - count);
    }
    this.segments = this.segments.filter(({ items }) => items.length > 0);
    this.recent = undefined;
  }

  /** The last segment that starts at or before the row. */
  private segmentNear(row: number): Segment<Item> | undefined {
    const { recent } = this;
    if (recent && row >= recent.start && row - recent.start < recent.items.length) return recent;
    const place = this.locate(row);
    return place < 0 ? undefined : (this.recent = this.segments[place]);
  }

  private segmentToExtend(before: Segment<Item> | undefined, row: number): Segment<Item> {
    const end = before ? before.start + before.items.length : 0;
    if (before && row - end <= GAP && before.items.length < LONGEST_SEGMENT) return before;
    // Leaves room above, for a macro that works upwards.
    const segment = { start: Math.max(end, row - (row % GAP)), items: [] };
    this.segments.splice(this.locate(row) + 1, 0, segment);
    return segment;
  }

  private locate(row: number): number {
    const { segments } = this;
    let low = -1;
    let high = segments.length - 1;
    if (high < 0 || segments[high]!.start <= row) return high;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (segments[middle]!.start <= row) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
