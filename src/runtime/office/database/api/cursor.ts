import { any, type UnoValue } from "../../../uno/kit.ts";
import { sqlError } from "../errors.ts";
import { Row } from "./row.ts";
import type { Values } from "./row-writer.ts";

export interface StoredRow {
  bookmark: number;
  values: Values;
  state?: "updated" | "inserted";
}

/** The moves of `XResultSet` and the bookmarks of `XRowLocate`, over rows that are all in memory. */
export abstract class Cursor extends Row {
  protected rows: StoredRow[] = [];
  /** From 1. It is 0 before the first row, and one more than their number after the last. */
  protected position = 0;
  /** The row at `position` has been deleted, and the cursor stands in the gap before the one that took its number. */
  protected isInGap = false;

  protected abstract requireOpen(): void;
  /** Puts the cursor at a position that is in range. False if that is refused. */
  protected abstract moveTo(position: number): boolean;

  get rowCount(): number {
    return this.rows.length;
  }

  protected get storedRow(): StoredRow | undefined {
    return this.isInGap ? undefined : this.rows[this.position - 1];
  }

  protected requireRow(): StoredRow {
    this.requireOpen();
    const place = this.isInGap
      ? "on a deleted row"
      : this.position === 0
        ? "before the first row"
        : "after the last row";
    return this.storedRow ?? sqlError(`The cursor is ${place}; next() moves it, and tells whether there is a row.`);
  }

  private move(position: number): boolean {
    this.requireOpen();
    return this.moveTo(Math.max(0, Math.min(position, this.rows.length + 1))) && this.storedRow !== undefined;
  }

  next(): boolean {
    return this.move(this.position + (this.isInGap ? 0 : 1));
  }

  previous(): boolean {
    return this.move(this.position - 1);
  }

  first(): boolean {
    return this.move(1);
  }

  last(): boolean {
    return this.move(this.rows.length);
  }

  beforeFirst(): void {
    this.move(0);
  }

  afterLast(): void {
    this.move(Infinity);
  }

  absolute(row: number): boolean {
    return this.move(row < 0 ? this.rows.length + 1 + row : row);
  }

  relative(rows: number): boolean {
    return this.move(this.position + rows - (this.isInGap && rows > 0 ? 1 : 0));
  }

  isBeforeFirst(): boolean {
    return this.position === 0;
  }

  isAfterLast(): boolean {
    return this.position > this.rows.length && !this.isInGap;
  }

  isFirst(): boolean {
    return this.position === 1 && this.storedRow !== undefined;
  }

  isLast(): boolean {
    return this.position === this.rows.length && this.storedRow !== undefined;
  }

  getRow(): number {
    return this.position;
  }

  rowUpdated(): boolean {
    return this.storedRow?.state === "updated";
  }

  rowInserted(): boolean {
    return this.storedRow?.state === "inserted";
  }

  rowDeleted(): boolean {
    return this.isInGap;
  }

  getBookmark(): UnoValue {
    return any("long", this.requireRow().bookmark);
  }

  /** Gives the rows the bookmarks that another cursor has for them. */
  renumber(bookmarks: readonly number[]): void {
    this.rows.forEach((row, at) => (row.bookmark = bookmarks[at]!));
  }

  /** 0 if no row has it. Bookmarks rise from row to row. */
  private positionOf(bookmark: UnoValue): number {
    let [low, high] = [0, this.rows.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.rows[middle]!.bookmark < Number(bookmark)) low = middle + 1;
      else high = middle;
    }
    return low < this.rows.length && this.rows[low]!.bookmark === bookmark ? low + 1 : 0;
  }

  moveToBookmark(bookmark: UnoValue): boolean {
    return this.moveRelativeToBookmark(bookmark, 0);
  }

  moveRelativeToBookmark(bookmark: UnoValue, rows: number): boolean {
    const position = this.positionOf(bookmark);
    return position > 0 && this.move(position + rows);
  }

  compareBookmarks(first: UnoValue, second: UnoValue): number {
    return Math.sign(Number(first) - Number(second));
  }

  hasOrderedBookmarks(): boolean {
    return true;
  }

  hashBookmark(bookmark: UnoValue): number {
    return Number(bookmark);
  }
}
