import type { ControlAction, ControlState } from "../../host/controls.ts";
import { currentHost } from "../../host/current.ts";
import type { OpenDialog } from "../../host/dialogs.ts";
import type { UnoDescription } from "../../uno/kit.ts";
import { BasicError, ErrorCode } from "../../values/errors.ts";
import { PushButtonType } from "../controls/buttons.ts";
import { type Control, deliverEvents, postEvent } from "../controls/index.ts";
import { off, on, picture, row, texts } from "../controls/properties.ts";
import { GEOMETRY, unitAt } from "../controls/units.ts";
import { Container } from "./container.ts";
import { DialogDriver, isReachable } from "./driver.ts";
import { ContainerModel, scrollingRows } from "./models.ts";
import { StringResource } from "./strings.ts";

export class DialogModel extends ContainerModel {
  static override readonly uno: UnoDescription = {
    implementation: "stardiv.Toolkit.UnoControlDialogModel",
    services: ["awt.UnoControlDialogModel", "stardiv.vcl.controlmodel.Dialog"],
    without: ["EnableVisible", "Printable"],
    properties: {
      ...on("Closeable Decoration Moveable"),
      ...off("DesktopAsParent Sizeable"),
      ...texts("Title DialogSourceURL"),
      ...picture(),
      ...scrollingRows(),
      DefaultControl: row("string", "stardiv.vcl.control.Dialog"),
    },
  };
  readonly $kind = "Dialog";
}

const PASSIVE = /^(FixedText|FixedLine|GroupBox|ImageControl|ProgressBar|Frame|Page)$/;
const DRIVER_HINT =
  "Run the macro in a browser with starbasic/browser, or fill the dialog in from JavaScript with setHost({ runDialog }).";

export class Dialog extends Container {
  static override readonly uno: UnoDescription = {
    implementation: "stardiv.Toolkit.UnoDialogControl",
    services: ["awt.UnoControlDialog", "stardiv.vcl.control.Dialog"],
  };
  /** Set while `execute` waits. */
  private run: { result?: number } | undefined;
  private focused: Control | undefined;
  private isOnScreen = false;
  private readonly driver: OpenDialog = new DialogDriver(this);

  get $isModal(): boolean {
    return this.run !== undefined;
  }

  get $isOpen(): boolean {
    return this.isOnScreen;
  }

  protected override $details(): Partial<ControlState> {
    return { ...super.$details(), label: this.$localized(this.getTitle()), closeable: this.model.$flag("Closeable") };
  }

  override $localized(text: string): string {
    const strings = text.startsWith("&") && this.model.$optional("ResourceResolver");
    return strings instanceof StringResource ? strings.$localized(text) : text;
  }

  override $redraw(): void {
    if (this.isOnScreen) currentHost().drawDialog?.(this.driver);
  }

  override moveFocus(control: Control): void {
    const previous = this.focused;
    if (control === this || control === previous) return;
    this.focused = control;
    if (!this.isOnScreen) return;
    previous?.$focusChanged(false, control);
    // A handler of the loss may have moved the focus on.
    if (this.focused === control) control.$focusChanged(true);
    this.$redraw();
  }

  override setFocus(): void {}

  override buttonClicked(button: Control): void {
    const type = button.model.$number("PushButtonType");
    if (type !== PushButtonType.Ok && type !== PushButtonType.Cancel) return;
    if (this.run) this.endDialog(Number(type === PushButtonType.Ok));
    else if (this.isOnScreen) this.fireWindow("windowClosing");
  }

  private reachableControls(): Control[] {
    return this.$descendants()
      .map(({ control }) => control)
      .filter(isReachable);
  }

  private buttonOfType(type: number): Control | undefined {
    return this.reachableControls().find(({ model }) => model.$optional("PushButtonType") === type);
  }

  /** A click on the dialog is the Enter key, which goes to the default button. */
  override $handle({ type }: ControlAction): void {
    if (type === "click") {
      const preferred = this.reachableControls().find(({ model }) => model.$flag("DefaultButton"));
      this.focused?.$finishInput();
      preferred?.$perform({ type });
    } else if (type === "close" && this.model.$flag("Closeable")) {
      this.fireWindow("windowClosing");
      this.endDialog(0);
    } else if (type === "close") {
      this.buttonOfType(PushButtonType.Cancel)?.$perform({ type: "click" });
    }
  }

  private fireWindow(method: string): void {
    this.$fire("TopWindow", method, {}, "lang.EventObject");
  }

  /** As in LibreOffice, a dialog that nobody has hidden appears as soon as it has a peer. */
  private updateScreen(): void {
    const isOnScreen = this.isVisible() && this.getPeer() !== null;
    if (isOnScreen === this.isOnScreen) return;
    this.isOnScreen = isOnScreen;
    const { drawDialog, runDialog } = currentHost();
    drawDialog?.(this.driver);
    this.$fire("Window", isOnScreen ? "windowShown" : "windowHidden", {}, "lang.EventObject");
    this.fireWindow(isOnScreen ? "windowOpened" : "windowClosed");
    if (!isOnScreen) return this.focused?.$focusChanged(false, undefined, true);
    postEvent(() => {
      if (!this.isOnScreen || this.run) return;
      this.activate();
      runDialog?.(this.driver);
    });
  }

  private activate(): void {
    const takesFocus = ({ model }: Control): boolean => model.$optional("Tabstop") ?? !PASSIVE.test(model.$kind);
    const isUnchosen = ({ model }: Control): boolean => model.$kind === "RadioButton" && !model.$number("State");
    const candidates = this.reachableControls().filter(takesFocus);
    this.focused ??= candidates.find((control) => !isUnchosen(control)) ?? candidates[0];
    this.focused?.$focusChanged(true);
    this.fireWindow("windowActivated");
    this.$redraw();
  }

  override createPeer(): void {
    super.createPeer();
    this.updateScreen();
  }

  override setVisible(isShown: boolean): void {
    super.setVisible(isShown);
    if (isShown && this.getModel()) this.createPeer();
    else this.updateScreen();
  }

  /** Unlike a control's, a dialog's model follows. */
  override setPosSize(x: number, y: number, width: number, height: number, flags: number): void {
    const { X, Y, Width, Height } = this.getPosSize();
    const wanted = [x, y, width, height].map((given, bit) =>
      flags & (1 << bit) ? given : [X, Y, Width, Height][bit]!,
    );
    GEOMETRY.forEach((name, position) =>
      this.getModel()?.$setProperty(name, Math.round(wanted[position]! / unitAt(position))),
    );
    super.setPosSize(wanted[0]!, wanted[1]!, wanted[2]!, wanted[3]!, 0b1111);
    if (flags & 0b0011) this.$fire("Window", "windowMoved", this.getPosSize());
    if (flags & 0b1100) this.$fire("Window", "windowResized", this.getPosSize());
  }

  private fail(problem: string): never {
    const error = new BasicError(
      ErrorCode.NotImplemented,
      `The dialog "${this.driver.name || this.getTitle()}" ${problem}`,
    );
    if (!currentHost().runDialog) error.hint = DRIVER_HINT;
    throw error;
  }

  /** Without a peer it gives -1 and shows nothing, as in LibreOffice. */
  execute(): number {
    if (!this.getPeer()) return -1;
    if (this.run) return 0;
    const runDialog =
      currentHost().runDialog ?? this.fail("cannot be shown: this host has no screen and no dialog driver.");
    const run: { result?: number } = (this.run = {});
    try {
      this.setVisible(true);
      this.activate();
      deliverEvents();
      if (run.result === undefined) runDialog(this.driver);
      if (run.result === undefined) deliverEvents();
      return run.result ?? this.fail("is still open, and the host's dialog driver has nothing more to do.");
    } finally {
      this.run = undefined;
      this.setVisible(false);
    }
  }

  endDialog(result: number): void {
    if (!this.run || this.run.result !== undefined) return;
    this.run.result = result;
    this.setVisible(false);
  }

  endExecute(): void {
    this.endDialog(0);
  }

  getTitle(): string {
    return this.model.$string("Title");
  }

  setTitle(title: string): void {
    this.model.$setProperty("Title", title);
  }

  override isActive(): boolean {
    return this.isOnScreen;
  }

  setHelpId(): void {}
  toFront(): void {}
  toBack(): void {}

  override dispose(): void {
    this.endDialog(0);
    this.setVisible(false);
    super.dispose();
  }
}
