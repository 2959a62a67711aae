import { currentLocale } from "../../locale/locale.ts";
import { formatNumber, parseFormatCode } from "../../number-format/index.ts";
import type { UnoValue } from "../../uno/kit.ts";
import { inputText, NumberFormatSettings, NumberFormatTable, readInput } from "../number-formats/index.ts";
import { clamp, SpinField } from "./spin-field.ts";

/** `code` is a format code in its en-US spelling. */
export function formatted(code: string, value: number): string {
  return formatNumber(parseFormatCode(code)!, value, currentLocale()).text;
}

/** To the next multiple of the step. */
function nextMultiple(value: number, step: number, direction: number): number {
  const steps = Number((value / step).toPrecision(14));
  return Number((((direction > 0 ? Math.floor(steps) : Math.ceil(steps)) + direction) * step).toPrecision(14));
}

export class NumericField extends SpinField {
  protected readonly names = ["Value", "ValueMin", "ValueMax"] as const;

  protected format(value: number): string {
    const decimals = "0".repeat(clamp(this.getDecimalDigits(), 0, 20));
    return formatted(
      `${this.model.$flag("ShowThousandsSeparator") ? "#,##0" : "0"}${decimals && "."}${decimals}`,
      value,
    );
  }

  private bare(text: string): string {
    const { groupSeparator, decimalSeparator } = currentLocale();
    const digits = text.replace(this.model.$string("CurrencySymbol"), "").replaceAll(groupSeparator, "");
    return digits.replace(/\s/g, "").replace(decimalSeparator, ".");
  }

  protected parse(text: string): number | undefined {
    const bare = this.bare(text);
    return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(bare) ? Number(bare) : undefined;
  }

  protected override $accepts(text: string): boolean {
    return !this.isStrictFormat() || /^[-+]?\d*\.?\d*$/.test(this.bare(text));
  }

  protected stepped(value: number, direction: number): number {
    return nextMultiple(value, this.getSpinSize() || 1, direction);
  }

  /** As in LibreOffice, a field that is cleared has the value 0. */
  protected override $typed(text: string): void {
    if (text.trim() !== "") return super.$typed(text);
    this.setValue(0);
    this.$storeText("");
  }

  override getText(): string {
    return this.$shownText();
  }

  override setText(text: string): void {
    this.$typed(text);
    if (text.trim() !== "" && this.parse(text) === undefined) this.$finishInput();
    this.$textChanged();
  }

  getValue(): number {
    return this.model.$number("Value");
  }

  setValue(value: number): void {
    this.model.$setProperty("Value", value);
  }

  getSpinSize(): number {
    return this.model.$number("ValueStep");
  }

  setSpinSize(step: number): void {
    this.model.$setProperty("ValueStep", step);
  }

  getDecimalDigits(): number {
    return this.model.$number("DecimalAccuracy");
  }

  setDecimalDigits(digits: number): void {
    this.model.$setProperty("DecimalAccuracy", digits);
  }
}

export class CurrencyField extends NumericField {
  protected override format(value: number): string {
    const [number, symbol] = [super.format(value), this.model.$string("CurrencySymbol").trim()];
    return (this.model.$flag("PrependCurrencySymbol") ? `${symbol} ${number}` : `${number} ${symbol}`).trim();
  }
}

export class FormattedField extends SpinField {
  protected readonly names = ["EffectiveValue", "EffectiveMin", "EffectiveMax"] as const;
  private ownTable: NumberFormatTable | undefined;

  private get table(): NumberFormatTable {
    const settings = this.model
      .$optional<{ getNumberFormatSettings(): unknown }>("FormatsSupplier")
      ?.getNumberFormatSettings();
    return settings instanceof NumberFormatSettings ? settings.table : (this.ownTable ??= new NumberFormatTable());
  }

  private get key(): number {
    return this.model.$number("FormatKey");
  }

  private get holdsText(): boolean {
    return !this.model.$flag("TreatAsNumber") || this.table.entry(this.key).category === "text";
  }

  protected override numberIn(property: string): number | undefined {
    const value: UnoValue = this.model.$optional(property);
    return typeof value === "number" ? value : undefined;
  }

  protected format(value: number): string {
    return this.key === 0 ? inputText(this.table, 0, value) : this.table.format(this.key, value).text;
  }

  protected parse(text: string): number | undefined {
    const isBarePercent = this.table.entry(this.key).category === "percent" && !text.includes("%");
    return readInput(this.table, this.key, isBarePercent ? `${text}%` : text)?.value;
  }

  protected stepped(value: number, direction: number): number {
    return nextMultiple(value, 1, direction);
  }

  protected override $typed(text: string): void {
    if (this.holdsText) this.model.$setProperty("EffectiveValue", text);
    else super.$typed(text);
  }

  override $finishInput(): void {
    if (!this.holdsText) super.$finishInput();
  }

  protected override $modelChanged(property: string): void {
    super.$modelChanged(property);
    if (!/^(EffectiveValue|FormatKey|FormatsSupplier)$/.test(property)) return;
    const value = this.model.$optional("EffectiveValue");
    if (typeof value === "number") this.$storeText(this.format(value));
    else if (property === "EffectiveValue") this.$storeText(typeof value === "string" ? value : "");
  }

  override createPeer(): void {
    super.createPeer();
    if (this.model.$optional("EffectiveValue") !== undefined) this.$modelChanged("EffectiveValue");
  }
}
