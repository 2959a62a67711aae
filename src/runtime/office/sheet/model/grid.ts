import { MAX_COLUMN, MAX_ROW, type Rectangle } from "../../formula/address.ts";
import { type Axis, boundingBox, coversLines, heightOf, WHOLE_SHEET, widthOf } from "./geometry.ts";
import { SparseColumn } from "./sparse-column.ts";

export interface Placed<Item> {
  readonly column: number;
  readonly row: number;
  readonly item: Item;
}

/** Items by column and row. */
export class Grid<Item> {
  private readonly columns: (SparseColumn<Item> | undefined)[] = [];

  /** No column from this one on has an item. */
  get columnCount(): number {
    return this.columns.length;
  }

  column(column: number): SparseColumn<Item> | undefined {
    return column < this.columns.length ? this.columns[column] : undefined;
  }

  get(column: number, row: number): Item | undefined {
    return this.column(column)?.get(row);
  }

  /** Gives the item that was there. */
  set(column: number, row: number, item: Item | undefined): Item | undefined {
    const items = this.column(column);
    if (items || item === undefined) return items?.set(row, item);
    while (this.columns.length < column) this.columns.push(undefined);
    return (this.columns[column] = new SparseColumn()).set(row, item);
  }

  /** Column by column. */
  forEach({ left, top, right, bottom }: Rectangle, visit: (item: Item, column: number, row: number) => void): void {
    for (let column = left; column <= right && column < this.columns.length; column++) {
      this.columns[column]?.forEach(top, bottom, (item, row) => visit(item, column, row));
    }
  }

  list(area = WHOLE_SHEET): Placed<Item>[] {
    const found: Placed<Item>[] = [];
    this.forEach(area, (item, column, row) => found.push({ column, row, item }));
    return found;
  }

  /** The smallest rectangle around the items in the area. */
  bounds({ left, top, right, bottom } = WHOLE_SHEET): Rectangle | undefined {
    let bounds: Rectangle | undefined;
    for (let column = left; column <= right && column < this.columns.length; column++) {
      const items = this.columns[column];
      const first = items?.nearest(top, 1);
      if (first === undefined || first > bottom) continue;
      const filled = { left: column, top: first, right: column, bottom: items!.nearest(bottom, -1)! };
      bounds = bounds ? boundingBox(bounds, filled) : filled;
    }
    return bounds;
  }

  clear(area: Rectangle): void {
    this.forEach(area, (_item, column, row) => this.set(column, row, undefined));
  }

  /** Removes the items of an area, and gives them. */
  take(area: Rectangle): Placed<Item>[] {
    const taken = this.list(area);
    this.clear(area);
    return taken;
  }

  /** What is put beyond the edge is lost. */
  put(items: readonly Placed<Item>[], across: number, down: number): void {
    for (const { column, row, item } of items) {
      if (column + across <= MAX_COLUMN && row + down <= MAX_ROW) this.set(column + across, row + down, item);
    }
  }

  insert(area: Rectangle, axis: Axis): void {
    if (axis === "rows") {
      for (const items of this.columns.slice(area.left, area.right + 1)) items?.insertRows(area.top, heightOf(area));
    } else if (!coversLines(area, axis)) {
      this.put(this.take({ ...area, right: MAX_COLUMN }), widthOf(area), 0);
    } else if (area.left < this.columns.length) {
      this.columns.splice(area.left, 0, ...new Array<undefined>(widthOf(area)));
      this.columns.splice(MAX_COLUMN + 1);
    }
  }

  remove(area: Rectangle, axis: Axis): void {
    if (axis === "rows") {
      for (const items of this.columns.slice(area.left, area.right + 1)) items?.removeRows(area.top, heightOf(area));
    } else if (coversLines(area, axis)) {
      this.columns.splice(area.left, widthOf(area));
    } else {
      this.clear(area);
      this.put(this.take({ ...area, left: area.right + 1, right: MAX_COLUMN }), -widthOf(area), 0);
    }
  }
}

/** For items that macros go through by index. */
export class ListedGrid<Item> extends Grid<Item> {
  private known: readonly Omit<Placed<Item>, "item">[] | undefined;

  /** Column by column. */
  get places(): readonly Omit<Placed<Item>, "item">[] {
    return (this.known ??= this.list());
  }

  override set(column: number, row: number, item: Item | undefined): Item | undefined {
    const old = super.set(column, row, item);
    if ((old === undefined) !== (item === undefined)) this.known = undefined;
    return old;
  }

  override insert(area: Rectangle, axis: Axis): void {
    super.insert(area, axis);
    this.known = undefined;
  }

  override remove(area: Rectangle, axis: Axis): void {
    super.remove(area, axis);
    this.known = undefined;
  }
}
