/** Controls for a whole number within a range. */
import type { ControlAction, ControlState } from "../../host/controls.ts";
import type { UnoDescription } from "../../uno/kit.ts";
import { Control } from "./control.ts";
import { colorOf } from "./look.ts";
import { clamp } from "./spin-field.ts";

const AdjustmentType = { Line: 0, Page: 1, Absolute: 2 };

abstract class Range extends Control {
  /** The model's property for the value. Its limits have `Min` and `Max` after that name. */
  protected abstract readonly property: string;

  protected get highest(): number {
    return this.getMaximum();
  }

  protected get position(): number {
    return clamp(this.model.$number(this.property), this.getMinimum(), this.highest);
  }

  protected override $details(): Partial<ControlState> {
    return { value: this.position, min: this.getMinimum(), max: this.highest, vertical: this.getOrientation() === 1 };
  }

  getValue(): number {
    return this.position;
  }

  setValue(value: number): void {
    this.model.$setProperty(this.property, value);
  }

  getMinimum(): number {
    return this.model.$number(`${this.property}Min`);
  }

  setMinimum(minimum: number): void {
    this.model.$setProperty(`${this.property}Min`, minimum);
  }

  getMaximum(): number {
    return this.model.$number(`${this.property}Max`);
  }

  setMaximum(maximum: number): void {
    this.model.$setProperty(`${this.property}Max`, maximum);
  }

  getOrientation(): number {
    return this.model.$number("Orientation");
  }

  setOrientation(orientation: number): void {
    this.model.$setProperty("Orientation", orientation);
  }
}

export class ProgressBar extends Range {
  protected readonly property = "ProgressValue";

  protected override $details(): Partial<ControlState> {
    return { ...super.$details(), fillColor: colorOf(this.model, "FillColor") };
  }

  override getValue(): number {
    return this.model.$number(this.property);
  }

  setRange(first: number, second: number): void {
    this.setMinimum(Math.min(first, second));
    this.setMaximum(Math.max(first, second));
  }

  setForegroundColor(color: number): void {
    this.model.$setProperty("FillColor", color);
  }

  setBackgroundColor(color: number): void {
    this.model.$setProperty("BackgroundColor", color);
  }
}

abstract class Adjustable extends Range {
  protected abstract increment(byPage: boolean): number;

  override $handle(action: ControlAction): void {
    if (action.type === "value") this.adjust(Math.round(action.value), AdjustmentType.Absolute);
    if (action.type !== "spin") return;
    const { direction, byPage = false } = action;
    this.adjust(this.position + direction * this.increment(byPage), AdjustmentType[byPage ? "Page" : "Line"]);
  }

  private adjust(wanted: number, Type: number): void {
    const Value = clamp(wanted, this.getMinimum(), this.highest);
    if (Value === this.position) return;
    this.setValue(Value);
    this.$fire("Adjustment", "adjustmentValueChanged", { Value, Type });
  }
}

export class ScrollBar extends Adjustable {
  protected readonly property = "ScrollValue";

  protected override get highest(): number {
    return this.getMaximum() - this.getVisibleSize();
  }

  protected increment(byPage: boolean): number {
    return byPage ? this.getBlockIncrement() : this.getLineIncrement();
  }

  setValues(value: number, visibleSize: number, maximum: number): void {
    this.setValue(value);
    this.setVisibleSize(visibleSize);
    this.setMaximum(maximum);
  }

  getLineIncrement(): number {
    return this.model.$number("LineIncrement");
  }

  setLineIncrement(increment: number): void {
    this.model.$setProperty("LineIncrement", increment);
  }

  getBlockIncrement(): number {
    return this.model.$number("BlockIncrement");
  }

  setBlockIncrement(increment: number): void {
    this.model.$setProperty("BlockIncrement", increment);
  }

  getVisibleSize(): number {
    return this.model.$number("VisibleSize");
  }

  setVisibleSize(size: number): void {
    this.model.$setProperty("VisibleSize", size);
  }
}

export class SpinButton extends Adjustable {
  static override readonly uno: UnoDescription = { interfaces: ["awt.XSpinValue"] };
  protected readonly property = "SpinValue";

  protected increment(): number {
    return this.getSpinIncrement();
  }

  setValues(minimum: number, maximum: number, value: number): void {
    this.setMinimum(minimum);
    this.setMaximum(maximum);
    this.setValue(value);
  }

  getSpinIncrement(): number {
    return this.model.$number("SpinIncrement");
  }

  setSpinIncrement(increment: number): void {
    this.model.$setProperty("SpinIncrement", increment);
  }
}
