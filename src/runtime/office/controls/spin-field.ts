import type { ControlAction, ControlState } from "../../host/controls.ts";
import type { UnoDescription, UnoValue } from "../../uno/kit.ts";
import { Edit } from "./edit.ts";

export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(value, max));

/** A field whose text stands for a value, which is a number here whatever its type on the model. */
export abstract class SpinField extends Edit {
  static override readonly uno: UnoDescription = { interfaces: ["awt.XSpinField"] };
  /** The model's properties for the value and its limits. */
  protected abstract readonly names: readonly [value: string, min: string, max: string];
  /** What stands in the field, until the value is set in another way. */
  private entered: string | undefined;
  private ends: { first?: UnoValue; last?: UnoValue } = {};

  protected abstract format(value: number): string;
  protected abstract parse(text: string): number | undefined;
  protected abstract stepped(value: number, direction: number): number;

  protected toNumber(value: UnoValue): number {
    return value as number;
  }

  protected fromNumber(value: number): UnoValue {
    return value;
  }

  protected numberIn(property: string): number | undefined {
    const value = this.model.$optional(property);
    return value === undefined ? undefined : this.toNumber(value);
  }

  protected limited(value: number): number {
    return clamp(value, this.numberIn(this.names[1]) ?? -Infinity, this.numberIn(this.names[2]) ?? Infinity);
  }

  protected override $shownText(): string {
    const value = this.numberIn(this.names[0]);
    return this.entered ?? (value === undefined ? this.model.$string("Text") : this.format(this.limited(value)));
  }

  protected override $details(): Partial<ControlState> {
    return { ...super.$details(), hasSpin: this.model.$flag("Spin") };
  }

  protected override $modelChanged(property: string): void {
    super.$modelChanged(property);
    if (property === this.names[0]) this.entered = undefined;
    if (property === "Text") this.entered = this.model.$string("Text");
  }

  protected override $storeText(text: string): void {
    if (this.model.$hasProperty("Text")) super.$storeText(text);
    this.entered = text;
    this.$redraw();
  }

  /** Text that is no value leaves the last one in place. */
  protected override $typed(text: string): void {
    const value = this.parse(text);
    if (value !== undefined) this.model.$setProperty(this.names[0], this.fromNumber(this.limited(value)));
    else if (text.trim() === "") this.model.$setProperty(this.names[0], undefined);
    this.$storeText(text);
  }

  protected enter(value: number): void {
    const limited = this.limited(value);
    this.model.$setProperty(this.names[0], this.fromNumber(limited));
    this.$storeText(this.format(limited));
    this.$textChanged();
  }

  override $finishInput(): void {
    const value = this.numberIn(this.names[0]);
    if (!this.entered || !this.model.$flag("EnforceFormat") || !this.isEditable()) return;
    this.$storeText(value === undefined ? "" : this.format(this.limited(value)));
  }

  override $handle(action: ControlAction): void {
    if (action.type !== "spin") super.$handle(action);
    else if (action.direction > 0) this.up();
    else this.down();
  }

  private spinTo(value: number, method: string): void {
    this.enter(value);
    this.$fire("Spin", method);
  }

  up(): void {
    this.spinTo(this.stepped(this.numberIn(this.names[0]) ?? this.limited(0), 1), "up");
  }

  down(): void {
    this.spinTo(this.stepped(this.numberIn(this.names[0]) ?? this.limited(0), -1), "down");
  }

  first(): void {
    this.spinTo(this.toNumber(this.getFirst() ?? 0), "first");
  }

  last(): void {
    this.spinTo(this.toNumber(this.getLast() ?? 0), "last");
  }

  getFirst(): UnoValue {
    return this.ends.first ?? this.getMin();
  }

  setFirst(first: UnoValue): void {
    this.ends.first = first;
  }

  getLast(): UnoValue {
    return this.ends.last ?? this.getMax();
  }

  setLast(last: UnoValue): void {
    this.ends.last = last;
  }

  getMin(): UnoValue {
    return this.model.$optional(this.names[1]);
  }

  setMin(min: UnoValue): void {
    this.model.$setProperty(this.names[1], min);
  }

  getMax(): UnoValue {
    return this.model.$optional(this.names[2]);
  }

  setMax(max: UnoValue): void {
    this.model.$setProperty(this.names[2], max);
  }

  isEmpty(): boolean {
    return this.$shownText() === "";
  }

  setEmpty(): void {
    this.$typed("");
    this.$textChanged();
  }

  isStrictFormat(): boolean {
    return this.model.$flag("StrictFormat");
  }

  setStrictFormat(isStrict: boolean): void {
    this.model.$setProperty("StrictFormat", isStrict);
  }

  enableRepeat(repeats: boolean): void {
    this.model.$setProperty("Repeat", repeats);
  }
}
