import type { OpenDialog } from "../../host/dialogs.ts";
import type { WorkerChannel } from "./channel.ts";

/** A busy macro's changes are sent at once, up to this many in a row, and from then on one in each interval. */
const [BURST, INTERVAL] = [40, 30];

/** Keeps the page's windows in step with the macro's dialogs, and hands on what is done in them. */
export class DialogMirror {
  private readonly channel: WorkerChannel;
  /** With the `id` of their state. */
  private readonly open = new Map<OpenDialog, number>();
  private readonly changed = new Set<OpenDialog>();
  private started = 0;
  private seen = 0;
  private allowedFrom = 0;

  constructor(channel: WorkerChannel) {
    this.channel = channel;
    channel.beforeBlocking.add(() => this.settle());
    channel.on("action", ({ serial, window, control, action }) => {
      this.started = serial;
      const dialogs = [...this.open.keys()];
      const position = dialogs.findIndex((dialog) => this.open.get(dialog) === window);
      if (position < 0) return;
      // The second half of a double click must not reach a dialog that the first half has covered with another.
      if (dialogs.slice(position + 1).some(({ isModal }) => isModal)) this.changed.add(dialogs[position]!);
      else dialogs[position]!.perform(control, action);
    });
  }

  private maySend(): boolean {
    const now = performance.now();
    if (now < this.allowedFrom) return false;
    this.allowedFrom = Math.max(this.allowedFrom, now - BURST * INTERVAL) + INTERVAL;
    return true;
  }

  private send(dialog: OpenDialog, isSettled: boolean): void {
    const state = dialog.state();
    this.open.set(dialog, state.id);
    this.channel.send("dialog", { state, isModal: dialog.isModal, isSettled, seen: this.seen });
  }

  draw(dialog: OpenDialog): void {
    const window = this.open.get(dialog);
    if (dialog.isOpen) {
      this.changed.add(dialog);
      if (this.maySend() || window === undefined) this.send(dialog, false);
    } else if (window !== undefined) {
      this.open.delete(dialog);
      this.changed.delete(dialog);
      this.channel.send("dialogClosed", { window });
    }
  }

  settle(): void {
    this.seen = this.started;
    for (const dialog of this.changed) this.send(dialog, true);
    this.changed.clear();
  }

  /** For `DoEvents`, which a loop may call very often. */
  settleIfDue(): void {
    if (this.changed.size > 0 && this.maySend()) this.settle();
  }
}
