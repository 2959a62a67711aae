/** Number formats in forms. */
import { once } from "../../uno/kit.ts";
import { NumberFormatSettings, NumberFormatTable } from "../number-formats/index.ts";
import { type FormPart, pageOf } from "./part.ts";

const looseTable = /* @__PURE__ */ once(() => new NumberFormatTable());

/** Those of its document. */
export const standardFormats = (part: FormPart): NumberFormatTable => pageOf(part)?.model.numberFormats ?? looseTable();

/** The table that the part's `FormatKey` is a key of. */
export function formatsOf(part: FormPart): NumberFormatTable {
  const supplier = part.$properties().has("FormatsSupplier") ? part.$getProperty("FormatsSupplier") : undefined;
  const settings = (supplier as { getNumberFormatSettings?(): unknown } | undefined)?.getNumberFormatSettings?.();
  return settings instanceof NumberFormatSettings ? settings.table : standardFormats(part);
}
