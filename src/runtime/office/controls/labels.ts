/** The controls that mainly show something. */
import type { ControlAction, ControlState } from "../../host/controls.ts";
import type { UnoDescription } from "../../uno/kit.ts";
import { Control } from "./control.ts";

export class FixedText extends Control {
  protected override $details(): Partial<ControlState> {
    return this.model.$flag("NoLabel") ? { label: this.$localized(this.getText()), mnemonic: undefined } : {};
  }

  getText(): string {
    return this.model.$string("Label");
  }

  setText(text: string): void {
    this.model.$setProperty("Label", text);
  }

  getAlignment(): number {
    return this.model.$number("Align");
  }

  setAlignment(alignment: number): void {
    this.model.$setProperty("Align", alignment);
  }
}

export class FixedHyperlink extends FixedText {
  /** A listener takes the place of opening the address. */
  protected override $details(): Partial<ControlState> {
    return { ...super.$details(), url: this.$listeners("XActionListener").size > 0 ? undefined : this.getURL() };
  }

  getURL(): string {
    return this.model.$string("URL");
  }

  setURL(url: string): void {
    this.model.$setProperty("URL", url);
  }

  override $handle({ type }: ControlAction): void {
    if (type === "click") this.$fire("Action", "actionPerformed");
  }
}

export class GroupBox extends Control {}

export class FixedLine extends Control {
  protected override $details(): Partial<ControlState> {
    return { vertical: this.model.$number("Orientation") === 1 };
  }
}

export class ImageControl extends Control {
  static override readonly uno: UnoDescription = {
    services: ["awt.UnoControlImageButton"],
    interfaces: ["awt.XLayoutConstrains"],
  };

  protected override $details(): Partial<ControlState> {
    return { imageFit: (["none", "contain", "fill"] as const)[this.model.$number("ScaleMode")] };
  }
}
