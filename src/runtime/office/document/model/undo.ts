export interface UndoAction {
  readonly title: string;
  readonly isUnrecorded?: boolean;
  undo(): void;
  redo(): void;
}

/** Stands for changes that nobody recorded. Nothing before it can be undone either. */
export const UNRECORDED: UndoAction = { title: "", isUnrecorded: true, undo() {}, redo() {} };

/** As in LibreOffice's default settings. */
const MOST_STEPS = 100;

interface Context {
  readonly title: string;
  readonly actions: UndoAction[];
}

function grouped({ title, actions }: Context): UndoAction {
  if (actions.some((action) => action.isUnrecorded)) return { ...UNRECORDED, title };
  return {
    title,
    undo: () => actions.toReversed().forEach((action) => action.undo()),
    redo: () => actions.forEach((action) => action.redo()),
  };
}

export class UndoStack {
  readonly done: UndoAction[] = [];
  readonly undone: UndoAction[] = [];
  readonly contexts: Context[] = [];
  locks = 0;

  /** Whether an action would be kept, so that one that is costly to make can be saved. */
  get isRecording(): boolean {
    return this.locks === 0;
  }

  add(action: UndoAction): void {
    if (this.locks > 0) return;
    const actions = this.contexts.at(-1)?.actions ?? this.done;
    if (this.undone.length > 0) this.undone.length = 0;
    if (action === UNRECORDED && actions.at(-1) === UNRECORDED) return;
    actions.push(action);
    if (this.done.length > MOST_STEPS) this.done.shift();
  }

  /** Changes made by `change` leave no step: for those that the caller records as one, and for loading. */
  without<Result>(change: () => Result): Result {
    this.locks++;
    try {
      return change();
    } finally {
      this.locks--;
    }
  }

  enter(title: string): void {
    this.contexts.push({ title, actions: [] });
  }

  leave(): void {
    const context = this.contexts.pop()!;
    if (context.actions.length > 0) this.add(grouped(context));
  }

  undo(): void {
    const action = this.done.pop()!;
    this.without(() => action.undo());
    this.undone.push(action);
  }

  redo(): void {
    const action = this.undone.pop()!;
    this.without(() => action.redo());
    this.done.push(action);
  }

  clear(): void {
    this.done.length = this.undone.length = 0;
  }
}
