import type { UndoAction } from "../../../document/model/undo.ts";
import type { Reversible } from "../../model/body.ts";
import type { TextModel } from "./document.ts";

/** Keeping more would cost a long replacement more time than its edits do. */
const MOST_CHANGES = 5000;

/** The changes of one call, which are undone together. */
export class UndoStep implements UndoAction {
  private readonly changes: Reversible[] = [];
  /** Set when the text has changed since without a record, so that the changes no longer fit it. */
  isUnrecorded = false;
  private readonly model: TextModel;

  constructor(model: TextModel) {
    this.model = model;
  }

  add(change: Reversible): void {
    if (this.isUnrecorded || this.changes.push(change) <= MOST_CHANGES) return;
    this.isUnrecorded = true;
    this.changes.length = 1;
  }

  get title(): string {
    return this.changes[0]?.title ?? "";
  }

  undo(): void {
    this.model.divert(() => this.changes.toReversed().forEach((change) => change.undo()));
    this.model.changed();
  }

  redo(): void {
    this.model.divert(() => this.changes.forEach((change) => change.redo()));
    this.model.changed();
  }
}
