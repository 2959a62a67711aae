/** The way to a resizable dialog: an empty window from the toolkit, filled with a dialog that has no title bar. */
import { createService, notBuilt, type UnoDescription, UnoObject, type UnoValue } from "../../uno/kit.ts";
import type { Dialog } from "./dialog.ts";
import { DialogProvider, type Handler } from "./provider.ts";

/** Only its content is shown, and takes the title and the listeners. */
export class DialogShell extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "VCLXDialog",
    interfaces: ["awt.XDialog2", "awt.XWindow", "awt.XWindowPeer", "awt.XTopWindow"],
  };
  private content: Dialog | undefined;
  private title = "";
  private waitingListeners: (object | null)[] = [];

  private get dialog(): Dialog {
    return this.content ?? notBuilt("A toolkit's window with no container window in it");
  }

  fill(content: Dialog): void {
    if (this.content) notBuilt("A second container window in one window");
    this.content = content;
    if (this.title) content.setTitle(this.title);
    for (const listener of this.waitingListeners) this.addTopWindowListener(listener);
  }

  getTitle(): string {
    return this.content?.getTitle() ?? this.title;
  }

  setTitle(title: string): void {
    this.title = title;
    this.content?.setTitle(title);
  }

  execute(): number {
    return this.dialog.execute();
  }

  endDialog(result: number): void {
    this.content?.endDialog(result);
  }

  endExecute(): void {
    this.endDialog(0);
  }

  setVisible(isShown: boolean): void {
    this.content?.setVisible(isShown);
  }

  getPosSize(): object {
    return this.dialog.getPosSize();
  }

  /** Until it is filled it has no size of its own. */
  setPosSize(x: number, y: number, width: number, height: number, flags: number): void {
    this.content?.setPosSize(x, y, width, height, flags);
  }

  getToolkit(): object | null {
    return createService("com.sun.star.awt.Toolkit");
  }

  addTopWindowListener(listener: object | null): void {
    if (this.content) this.content.$listeners("TopWindow").add(listener);
    else this.waitingListeners.push(listener);
  }

  removeTopWindowListener(listener: object | null): void {
    this.content?.$listeners("TopWindow").remove(listener);
    this.waitingListeners = this.waitingListeners.filter((other) => other !== listener);
  }

  // No person resizes it, and it is not drawn itself.
  addWindowListener(): void {}
  removeWindowListener(): void {}
  setBackground(): void {}
  setFocus(): void {}
  toFront(): void {}

  override dispose(): void {
    this.content?.dispose();
    super.dispose();
  }
}

export class ContainerWindowProvider extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.scripting.DialogProvider",
    services: ["awt.ContainerWindowProvider"],
  };

  /** With any other parent, the dialog is a window of its own. */
  createContainerWindow(url: string, _type: string, parent: UnoValue, handler: Handler): Dialog {
    const dialog = new DialogProvider().createDialogWithHandler(url, handler);
    if (parent instanceof DialogShell) parent.fill(dialog);
    return dialog;
  }
}
