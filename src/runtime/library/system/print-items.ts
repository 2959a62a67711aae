/** The text of `Print` and `Write`, whether it goes to the console or to a file. */
import { currentHost } from "../../host/current.ts";
import { toText } from "../../values/convert.ts";
import { Currency } from "../../values/currency.ts";
import { Type } from "../../values/type.ts";
import { hasType, TypedNumber, type Variant } from "../../values/variant.ts";

/** A comma in a `Print` statement. */
export const NextZone: unique symbol = /* @__PURE__ */ Symbol("NextZone");
/** A `;` or `,` at the end of the statement. */
export const SameLine: unique symbol = /* @__PURE__ */ Symbol("SameLine");

export type PrintItem = Variant | typeof NextZone | typeof SameLine;

const ZONE_WIDTH = 14;

function printedValue(value: Variant): string {
  const hasBlank =
    value instanceof TypedNumber ? value.type >= Type.Integer && value.type <= Type.Double : typeof value === "number";
  return hasBlank ? ` ${toText(value)}` : toText(value);
}

/** LibreOffice keeps no column: a comma pads the item before it to the width of a zone. */
export function printedText(items: readonly PrintItem[]): string {
  let text = "";
  let itemStart = 0;
  for (const item of items) {
    if (item === SameLine) return text;
    const zoneEnd = itemStart + ZONE_WIDTH;
    if (item === NextZone) text = text.padEnd(zoneEnd);
    itemStart = text.length;
    if (item !== NextZone) text += printedValue(item);
  }
  return `${text}\n`;
}

/** Quotes within a string are not doubled. */
function writtenValue(value: Variant): string {
  if (typeof value === "string") return `"${value}"`;
  const isMarked = typeof value === "boolean" || value instanceof Currency || hasType(value, Type.Date);
  return isMarked ? `#${toText(value)}#` : toText(value);
}

export function writtenText(items: readonly PrintItem[]): string {
  const fields = items.filter((item) => typeof item !== "symbol").map(writtenValue);
  return fields.join(",") + (items.at(-1) === SameLine ? "," : "\n");
}

export function print(...items: PrintItem[]): void {
  currentHost().output(printedText(items));
}

export function write(...items: PrintItem[]): void {
  currentHost().output(writtenText(items));
}
