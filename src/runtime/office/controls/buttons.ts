import type { ControlAction, ControlState } from "../../host/controls.ts";
import type { UnoDescription } from "../../uno/kit.ts";
import { Control } from "./control.ts";

export const PushButtonType = { Standard: 0, Ok: 1, Cancel: 2, Help: 3 } as const;
/** The third `State` of a check box. */
export const UNDECIDED = 2;
const IMAGE_SIDES = ["left", "right", "top", "bottom"] as const;
const STANDARD_LABELS = ["", "OK", "Cancel", "Help"];

abstract class ButtonBase extends Control {
  static override readonly uno: UnoDescription = { interfaces: ["awt.XButton", "awt.XLayoutConstrains"] };
  private command = "";

  setLabel(label: string): void {
    this.model.$setProperty("Label", label);
  }

  setActionCommand(command: string): void {
    this.command = command;
  }

  protected override $details(): Partial<ControlState> {
    const imageSide = IMAGE_SIDES[Math.floor(this.model.$number("ImagePosition") / 3)];
    return { checked: this.model.$number("State"), imageSide };
  }

  protected changeState(state: number): void {
    this.model.$setProperty("State", state);
    this.$fire("Item", "itemStateChanged", { Selected: state });
  }

  protected fireAction(): void {
    this.$fire("Action", "actionPerformed", { ActionCommand: this.command });
  }

  override getMinimumSize(): { Width: number; Height: number } {
    const { Width, Height } = super.getMinimumSize();
    return { Width: Width + 24, Height: this instanceof Button ? Height + 13 : Height + 3 };
  }
}

export class Button extends ButtonBase {
  static override readonly uno: UnoDescription = { interfaces: ["awt.XToggleButton"] };

  protected override $details(): Partial<ControlState> {
    const { model } = this;
    return {
      ...super.$details(),
      ...(!model.$flag("Toggle") && { checked: undefined }),
      ...(model.$string("Label") === "" && { label: STANDARD_LABELS[model.$number("PushButtonType")] ?? "" }),
      isDefault: model.$flag("DefaultButton"),
    };
  }

  override $handle({ type }: ControlAction): void {
    if (type !== "click") return;
    if (this.model.$flag("Toggle")) this.changeState(this.model.$number("State") ? 0 : 1);
    this.fireAction();
    this.$owner?.buttonClicked?.(this);
  }

  override getPreferredSize(): { Width: number; Height: number } {
    const { Width, Height } = this.getMinimumSize();
    return { Width: Width + 16, Height: Height + 10 };
  }
}

export class CheckBox extends ButtonBase {
  static override readonly uno: UnoDescription = { interfaces: ["awt.XCheckBox"] };

  getState(): number {
    return this.model.$number("State");
  }

  setState(state: number): void {
    this.model.$setProperty("State", state);
  }

  enableTriState(hasThirdState: boolean): void {
    this.model.$setProperty("TriState", hasThirdState);
  }

  override $handle({ type }: ControlAction): void {
    if (type !== "click") return;
    const state = this.getState();
    this.changeState(state === 0 ? 1 : state === 1 && this.model.$flag("TriState") ? UNDECIDED : 0);
    this.fireAction();
  }
}

/** Its owner clears the others of its group, by observing the model. */
export class RadioButton extends ButtonBase {
  static override readonly uno: UnoDescription = { interfaces: ["awt.XRadioButton"] };

  getState(): boolean {
    return this.model.$number("State") !== 0;
  }

  setState(isChosen: boolean): void {
    this.model.$setProperty("State", Number(isChosen));
  }

  override $handle({ type }: ControlAction): void {
    if (type !== "click") return;
    if (!this.getState()) this.changeState(1);
    this.fireAction();
  }
}
