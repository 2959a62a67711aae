/** Number formats, for every kind of document and as stand-alone services. */
import { registerServices } from "../../uno/kit.ts";
import type { UnoLocale } from "../../uno/services/i18n/locale.ts";
import { localeOf } from "./formats.ts";
import { NumberFormatsSupplier, NumberFormatter } from "./formatter.ts";
import { NumberFormatTable } from "./table.ts";

export { NumberFormats, NumberFormatSettings } from "./formats.ts";
export { NumberFormatsSupplier } from "./formatter.ts";
export { inputText, plainNumberText, readInput } from "./input.ts";
export { NumberFormatTable } from "./table.ts";

export function installNumberFormats(): void {
  registerServices({
    "util.NumberFormatter": () => new NumberFormatter(),
    "util.NumberFormatsSupplier": ([locale]) =>
      new NumberFormatsSupplier(new NumberFormatTable(locale ? localeOf(locale as UnoLocale) : undefined)),
  });
}
