/**
 * Places in a text that stay valid across edits.
 *
 * A paragraph does not know its marks. It appends each edit to a chain of revisions, and a mark catches up when it is
 * next read. So the million ranges that a macro has made and forgotten cost an edit nothing, and are collected.
 */
import type { Paragraph } from "./paragraph.ts";

export interface Position {
  readonly paragraph: Paragraph;
  /** In UTF-16 units. An inline object counts as one. */
  readonly offset: number;
}

/** Both ends lie in one body, and `start` is not after `end`. */
export interface Span {
  readonly start: Position;
  readonly end: Position;
}

/**
 * Where a mark goes when something is inserted just at it.
 * - `after`: behind it, like a cursor or the start of a bookmark.
 * - `point`: before text but behind a paragraph break, like an empty bookmark.
 * - `before`: before either, like the end of a bookmark.
 */
export type Gravity = "after" | "point" | "before";

export type Edit =
  | { readonly kind: "insert" | "erase"; readonly at: number; readonly length: number }
  /** What lies before `at` has moved to another paragraph. */
  | { readonly kind: "split"; readonly at: number; readonly target: Revision }
  /** The paragraph is gone, and what was left of its text starts at `at` in another. */
  | { readonly kind: "join" | "drop"; readonly at: number; readonly target: Revision };

export interface Revision {
  readonly paragraph: Paragraph;
  edit: Edit | undefined;
  next: Revision | undefined;
}

export class Mark {
  gravity: Gravity;
  private revision: Revision;
  private offset: number;

  constructor({ paragraph, offset }: Position, gravity: Gravity = "after") {
    this.gravity = gravity;
    this.revision = paragraph.revision();
    this.offset = offset;
  }

  get position(): Position {
    while (this.revision.edit) this.follow(this.revision.edit);
    return { paragraph: this.revision.paragraph, offset: this.offset };
  }

  moveTo({ paragraph, offset }: Position): void {
    this.revision = paragraph.revision();
    this.offset = offset;
  }

  private follow(edit: Edit): void {
    const { offset, gravity } = this;
    this.revision = this.revision.next!;
    switch (edit.kind) {
      case "insert":
        if (offset > edit.at || (offset === edit.at && gravity === "after")) this.offset += edit.length;
        break;
      case "erase":
        if (offset > edit.at) this.offset = Math.max(edit.at, offset - edit.length);
        break;
      case "split":
        if (offset < edit.at || (offset === edit.at && gravity === "before")) this.revision = edit.target;
        else this.offset -= edit.at;
        break;
      default:
        this.revision = edit.target;
        this.offset = edit.kind === "join" ? edit.at + offset : edit.at;
    }
  }
}

/** Negative if `first` comes first. Both lie in one body. */
export function comparePositions(first: Position, second: Position): number {
  return first.paragraph === second.paragraph
    ? first.offset - second.offset
    : first.paragraph.order - second.paragraph.order;
}

export function spanBetween(one: Position, other: Position = one): Span {
  return comparePositions(one, other) <= 0 ? { start: one, end: other } : { start: other, end: one };
}

export function isEmptySpan({ start, end }: Span): boolean {
  return start.paragraph === end.paragraph && start.offset === end.offset;
}

/** For places in different texts, each given as numbers that sort as the document runs. */
export function comparePlaces(one: readonly number[], other: readonly number[]): number {
  const index = one.findIndex((number, position) => number !== other[position]);
  return index < 0 ? one.length - other.length : one[index]! - (other[index] ?? -Infinity);
}
