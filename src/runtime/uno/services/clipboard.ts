import type { UnoDescription } from "../core/class.ts";
import { throwUno } from "../core/exceptions.ts";
import { UnoObject } from "../core/object.ts";

interface ClipboardOwner {
  lostOwnership(clipboard: SystemClipboard, contents: object | null): void;
}

class EmptyContents extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["datatransfer.XTransferable"] };

  getTransferDataFlavors(): object[] {
    return [];
  }

  isDataFlavorSupported(): boolean {
    return false;
  }

  getTransferData(): never {
    return throwUno("datatransfer.UnsupportedFlavorException", "The clipboard is empty.");
  }
}

/** It holds what a macro has put there. The machine's own clipboard is never read or changed. */
export class SystemClipboard extends UnoObject {
  static override readonly uno: UnoDescription = { services: ["datatransfer.clipboard.SystemClipboard"] };
  private contents: object | null = null;
  private owner: ClipboardOwner | null = null;

  getName(): string {
    return "CLIPBOARD";
  }

  getContents(): object {
    return this.contents ?? new EmptyContents();
  }

  setContents(contents: object | null, owner: ClipboardOwner | null): void {
    const [oldContents, oldOwner] = [this.contents, this.owner];
    [this.contents, this.owner] = [contents, owner];
    if (oldOwner !== owner) oldOwner?.lostOwnership(this, oldContents);
    this.$listeners("contents").notify("changedContents", { Source: this, Contents: contents });
  }

  addClipboardListener(listener: object | null): void {
    this.$listeners("contents").add(listener);
  }

  removeClipboardListener(listener: object | null): void {
    this.$listeners("contents").remove(listener);
  }
}
