/** The two other faces of a control: its window, and what assistive tools see. */
import type { Member } from "../../uno/core/members.ts";
import { checkIndex, createService, type UnoDescription, UnoObject, type UnoValue } from "../../uno/kit.ts";
import type { Control } from "./control.ts";
import { postEvent } from "./events.ts";

const PIXELS_PER_METRE = 3779;

/** It has its control's members too, as LibreOffice's has. */
export class Peer extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "VCLXWindow",
    interfaces: ["awt.XVclWindowPeer", "awt.XDevice"],
  };
  readonly control: Control;

  constructor(control: Control) {
    super();
    this.control = control;
  }

  override $supports(interfaceName: string): boolean {
    return super.$supports(interfaceName) || this.control.$supports(interfaceName);
  }

  protected override $findOther(name: string): Member | undefined {
    const { control } = this;
    const member = control.$class().find(name);
    if (!member) return super.$findOther(name);
    return {
      get: () => member.get(control),
      set: (_peer, value) => member.set(control, value),
      call: (_peer, args) => member.call(control, args),
    };
  }

  getToolkit(): object | null {
    return createService("com.sun.star.awt.Toolkit");
  }

  getInfo(): object {
    return {
      ...this.control.getSize(),
      PixelPerMeterX: PIXELS_PER_METRE,
      PixelPerMeterY: PIXELS_PER_METRE,
      BitsPerPixel: 32,
    };
  }

  setBackground(color: number): void {
    this.control.$overrideLook({ background: color & 0xffffff });
  }

  setForeground(color: number): void {
    this.control.$overrideLook({ color: color & 0xffffff });
  }

  getProperty(name: string): UnoValue {
    const { model } = this.control;
    return model.$hasProperty(name) ? model.getPropertyValue(name) : undefined;
  }

  /** Names that no model has, such as `NativeWidgetLook`, concern only the screen. */
  setProperty(name: string, value: UnoValue): void {
    const { model } = this.control;
    if (model.$hasProperty(name)) model.setPropertyValue(name, value);
  }

  setPointer(): void {}
  invalidate(): void {}
  invalidateRect(): void {}
}

/** The numbers of `accessibility.AccessibleRole`. */
const ROLES: Readonly<Record<string, number>> = {
  Button: 44,
  CheckBox: 4,
  RadioButton: 46,
  ComboBox: 7,
  ListBox: 40,
  FixedText: 30,
  FixedHyperlink: 30,
  GroupBox: 40,
  FixedLine: 53,
  ImageControl: 27,
  ProgressBar: 43,
  NumericField: 55,
  SpinButton: 55,
  ScrollBar: 50,
  Dialog: 12,
};
const TEXT_ROLE = 60;

export class AccessibleContext extends UnoObject {
  static override readonly uno: UnoDescription = {
    interfaces: ["accessibility.XAccessibleContext", "accessibility.XAccessibleAction"],
  };
  private readonly control: Control;

  constructor(control: Control) {
    super();
    this.control = control;
  }

  getAccessibleRole(): number {
    return ROLES[this.control.model.$kind] ?? TEXT_ROLE;
  }

  getAccessibleParent(): UnoValue {
    return this.control.getContext();
  }

  getAccessibleName(): string {
    return this.control.$state().label ?? "";
  }

  getAccessibleDescription(): string {
    return this.control.model.$string("HelpText");
  }

  getAccessibleActionCount(): number {
    return /^(Button|CheckBox|RadioButton)$/.test(this.control.model.$kind) ? 1 : 0;
  }

  doAccessibleAction(index: number): boolean {
    checkIndex(index, this.getAccessibleActionCount());
    const click = (): void => this.control.$handle({ type: "click" });
    if (this.control.model.$kind === "Button") postEvent(click);
    else click();
    return true;
  }
}
