/** The stand-alone `NumberFormatter` and `NumberFormatsSupplier`. */
import { formatNumber, type Formatted, fromLocalCode, parseFormatCode } from "../../number-format/index.ts";
import { requireInstance, runtimeException, throwUno, type UnoDescription, UnoObject } from "../../uno/kit.ts";
import type { UnoLocale } from "../../uno/services/i18n/locale.ts";
import { localeOf, malformedCode, NumberFormats, NumberFormatSettings } from "./formats.ts";
import { inputText, readInput } from "./input.ts";
import { NumberFormatTable } from "./table.ts";

interface Supplier {
  getNumberFormatSettings(): unknown;
}

export class NumberFormatsSupplier extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.uno.util.numbers.SvNumberFormatsSupplierServiceObject",
    services: ["util.NumberFormatsSupplier"],
    interfaces: ["util.XNumberFormatsSupplier"],
  };
  readonly table: NumberFormatTable;

  constructor(table = new NumberFormatTable()) {
    super();
    this.table = table;
  }

  getNumberFormats(): NumberFormats {
    return new NumberFormats(this.table);
  }

  getNumberFormatSettings(): NumberFormatSettings {
    return new NumberFormatSettings(this.table);
  }
}

export class NumberFormatter extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.uno.util.numbers.SvNumberFormatterServiceObject",
    services: ["util.NumberFormatter"],
    interfaces: ["util.XNumberFormatter2"],
  };
  private supplier: Supplier | null = null;

  private get table(): NumberFormatTable {
    if (!this.supplier) runtimeException("The formatter needs attachNumberFormatsSupplier first.");
    return requireInstance(this.supplier.getNumberFormatSettings(), NumberFormatSettings, "a supplier of formats")
      .table;
  }

  attachNumberFormatsSupplier(supplier: Supplier | null): void {
    if (!supplier || !("getNumberFormatSettings" in supplier)) runtimeException("The argument supplies no formats.");
    this.supplier = supplier;
  }

  getNumberFormatsSupplier(): Supplier | null {
    return this.supplier;
  }

  detectNumberFormat(key: number, text: string): number {
    return this.read(key, text).key;
  }

  convertStringToNumber(key: number, text: string): number {
    return this.read(key, text).value;
  }

  convertNumberToString(key: number, value: number): string {
    return this.table.format(key, value).text;
  }

  queryColorForNumber(key: number, value: number, defaultColor: number): number {
    return this.table.format(key, value).color ?? defaultColor;
  }

  formatString(key: number, text: string): string {
    return this.table.format(key, text).text;
  }

  queryColorForString(key: number, text: string, defaultColor: number): number {
    return this.table.format(key, text).color ?? defaultColor;
  }

  getInputString(key: number, value: number): string {
    return inputText(this.table, key, value);
  }

  convertNumberToPreviewString(code: string, value: number, locale: UnoLocale): string {
    return this.preview(code, value, locale).text;
  }

  queryPreviewColorForNumber(code: string, value: number, locale: UnoLocale, _english: boolean, color: number): number {
    return this.preview(code, value, locale).color ?? color;
  }

  private preview(code: string, value: number, unoLocale: UnoLocale): Formatted {
    const locale = localeOf(unoLocale) ?? this.table.locale;
    return formatNumber(parseFormatCode(fromLocalCode(code, locale)) ?? malformedCode(code), value, locale);
  }

  private read(key: number, text: string): { value: number; key: number } {
    return readInput(this.table, key, text) ?? throwUno("util.NotNumericException", `"${text}" is not a number.`);
  }
}
