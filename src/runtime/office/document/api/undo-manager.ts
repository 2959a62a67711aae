import { notBuilt, throwUno, type UnoDescription, UnoObject } from "../../../uno/kit.ts";
import type { UndoAction, UndoStack } from "../model/undo.ts";
import type { OfficeDocument } from "./document.ts";

interface MacroAction {
  readonly Title?: string;
  undo(): void;
  redo(): void;
}

export class UndoManager extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["document.XUndoManager"] };
  private readonly document: OfficeDocument;
  private readonly stack: UndoStack;

  constructor(document: OfficeDocument) {
    super();
    this.document = document;
    this.stack = document.model.undo;
  }

  private requireNoContext(): void {
    if (this.stack.contexts.length > 0) throwUno("document.UndoContextNotClosedException", "An undo context is open.");
  }

  private topOf(actions: readonly UndoAction[]): UndoAction {
    return actions.at(-1) ?? throwUno("document.EmptyUndoStackException", "There is no such step.");
  }

  getParent(): OfficeDocument {
    return this.document;
  }

  enterUndoContext(title: string): void {
    this.stack.enter(title);
  }

  enterHiddenUndoContext(): void {
    const last = this.topOf(this.stack.contexts.at(-1)?.actions ?? this.stack.done);
    (this.stack.contexts.at(-1)?.actions ?? this.stack.done).pop();
    this.stack.enter(last.title);
    this.stack.contexts.at(-1)!.actions.push(last);
  }

  leaveUndoContext(): void {
    if (this.stack.contexts.length === 0) throwUno("util.InvalidStateException", "No undo context is open.");
    this.stack.leave();
  }

  addUndoAction(action: MacroAction): void {
    this.stack.add({ title: action.Title ?? "", undo: () => action.undo(), redo: () => action.redo() });
  }

  undo(): void {
    this.requireNoContext();
    if (this.topOf(this.stack.done).isUnrecorded) notBuilt("Undoing the last change, which was not recorded,");
    this.stack.undo();
  }

  redo(): void {
    this.requireNoContext();
    this.topOf(this.stack.undone);
    this.stack.redo();
  }

  isUndoPossible(): boolean {
    return this.stack.contexts.length === 0 && this.stack.done.length > 0;
  }

  isRedoPossible(): boolean {
    return this.stack.contexts.length === 0 && this.stack.undone.length > 0;
  }

  getCurrentUndoActionTitle(): string {
    return this.topOf(this.stack.done).title;
  }

  getCurrentRedoActionTitle(): string {
    return this.topOf(this.stack.undone).title;
  }

  getAllUndoActionTitles(): string[] {
    return this.stack.done.map(({ title }) => title).reverse();
  }

  getAllRedoActionTitles(): string[] {
    return this.stack.undone.map(({ title }) => title).reverse();
  }

  clear(): void {
    this.requireNoContext();
    this.stack.clear();
  }

  clearRedo(): void {
    this.requireNoContext();
    this.stack.undone.length = 0;
  }

  reset(): void {
    this.stack.contexts.length = this.stack.locks = 0;
    this.stack.clear();
  }

  lock(): void {
    this.stack.locks++;
  }

  unlock(): void {
    if (!this.isLocked()) throwUno("util.NotLockedException", "The undo manager is not locked.");
    this.stack.locks--;
  }

  isLocked(): boolean {
    return this.stack.locks > 0;
  }
}
