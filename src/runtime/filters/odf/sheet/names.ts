/** Named ranges and expressions, and label ranges. */
import type { Sheet } from "../../../office/sheet/model/sheet.ts";
import type { Workbook } from "../../../office/sheet/model/workbook.ts";
import { childElements, element, type XmlElement } from "../../../package/xml.ts";
import { areasText, positionText, readAreas, readPosition } from "./addresses.ts";
import { defined } from "./attributes.ts";

/** In the order of the bits of `com.sun.star.sheet.NamedRangeFlag`. */
const USES = ["filter", "print-range", "repeat-column", "repeat-row"];

export function readNames(source: XmlElement, home: Sheet, scope?: Sheet): void {
  for (const { attributes } of childElements(source)) {
    const { "table:name": name, "table:cell-range-address": range, "table:expression": expression = "" } = attributes;
    if (!name) continue;
    const at = readPosition(attributes["table:base-cell-address"], home);
    const named = home.workbook.engine.names.define(name, range === undefined ? expression : `[${range}]`, at, {
      scope,
      grammar: "odf",
    });
    const uses = attributes["table:range-usable-as"]?.split(" ") ?? [];
    named.type = USES.reduce((flags, use, bit) => (uses.includes(use) ? flags | (1 << bit) : flags), 0);
  }
}

export function writeNames({ engine: { names } }: Workbook, scope?: Sheet): XmlElement[] {
  const children = names.list(scope).map((named) => {
    const text = names.textOf(named, "odf").replace(/^(of:)?=/, "");
    const common = { "table:name": named.name, "table:base-cell-address": positionText(named.position) };
    if (!/^\[[^\]]*\]$/.test(text))
      return element("table:named-expression", { ...common, "table:expression": `of:=${text}` });
    const uses = USES.filter((_, bit) => named.type & (1 << bit)).join(" ") || undefined;
    return element(
      "table:named-range",
      defined({ ...common, "table:cell-range-address": text.slice(1, -1), "table:range-usable-as": uses }),
    );
  });
  return children.length > 0 ? [element("table:named-expressions", {}, children)] : [];
}

export const LABEL_RANGES = "table:label-ranges";
const [LABELS, DATA] = ["table:label-cell-range-address", "table:data-cell-range-address"];

export function readLabelRange({ attributes }: XmlElement, home: Sheet): void {
  const [labels, data] = [LABELS, DATA].map((name) => readAreas(attributes[name], home)[0]);
  const axis = attributes["table:orientation"] === "column" ? "columns" : "rows";
  if (labels && data) home.workbook.labelRanges.push({ axis, labels, data });
}

export function writeLabelRanges({ labelRanges }: Workbook): XmlElement[] {
  const children = labelRanges.map(({ axis, labels, data }) =>
    element("table:label-range", {
      [LABELS]: areasText([labels]),
      [DATA]: areasText([data]),
      "table:orientation": axis.slice(0, -1),
    }),
  );
  return children.length > 0 ? [element(LABEL_RANGES, {}, children)] : [];
}
