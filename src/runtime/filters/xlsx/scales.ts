/** Colour scales, data bars, icon sets and rankings. The model keeps them as the elements that ODF has for them. */
import { parseColor, printColor } from "../../office/text/properties/codecs.ts";
import { childElements, type XmlElement } from "../../package/xml.ts";
import { prefixedElement } from "../odf/sheet/attributes.ts";
import type { Colors } from "./read/colors.ts";
import { descend, isTrue, node } from "./vocabulary.ts";
import { colorNode } from "./write/styles.ts";
import { entryOf } from "../../package/entry-of.ts";

/** By the `type` of a `cfvo`, where ODF's word is another. */
const STOPS: Readonly<Record<string, string>> = { min: "minimum", max: "maximum", num: "number" };

const prefixed = (name: string, values: Parameters<typeof node>[1], ...children: XmlElement[]): XmlElement =>
  prefixedElement("calcext", name, values, children);

/** Undefined for a rule of another kind. `styleName` gives the style that the rule applies. */
export function readScale(rule: XmlElement, colors: Colors, styleName: () => string): XmlElement | undefined {
  const { type = "", rank = "10", percent, bottom, aboveAverage, equalAverage } = rule.attributes;
  const ranking =
    type === "top10"
      ? `${isTrue(bottom) ? "bottom" : "top"}-${isTrue(percent) ? "percent" : "elements"}(${rank})`
      : `${isTrue(aboveAverage, true) ? "above" : "below"}${isTrue(equalAverage) ? "-equal" : ""}-average`;
  if (type === "top10" || type === "aboveAverage")
    return prefixed("condition", { "apply-style-name": styleName(), value: ranking });
  const source = descend(rule, type);
  if (!source) return undefined;
  const painted = childElements(source, "color").map((color) => printColor(colors.ofCell(color) ?? 0));
  const stops = childElements(source, "cfvo").map(({ attributes: { type: kind = "num", val: value = "0" } }, index) =>
    type === "colorScale"
      ? prefixed("color-scale-entry", { value, type: entryOf(STOPS, kind) ?? kind, color: painted[index] })
      : prefixed("formatting-entry", { value, type: entryOf(STOPS, kind) ?? kind }),
  );
  const shown = { "show-value": isTrue(source.attributes.showValue, true) ? undefined : false };
  if (type === "colorScale") return prefixed("color-scale", {}, ...stops);
  if (type === "dataBar") return prefixed("data-bar", { "positive-color": painted[0], ...shown }, ...stops);
  return prefixed("icon-set", { "icon-set-type": source.attributes.iconSet ?? "3TrafficLights1", ...shown }, ...stops);
}

function rankingNode(
  { attributes }: XmlElement,
  priority: number,
  dxfOf: (style: string) => number,
): XmlElement | undefined {
  const [, side, unit, rank] =
    /^(top|bottom|above|below)-([a-z-]+)(?:\((\d+)\))?$/.exec(attributes["calcext:value"] ?? "") ?? [];
  if (!side) return undefined;
  const common = { dxfId: dxfOf(attributes["calcext:apply-style-name"] ?? ""), priority };
  if (rank)
    return node("cfRule", { type: "top10", ...common, percent: unit === "percent", bottom: side === "bottom", rank });
  return node("cfRule", {
    type: "aboveAverage",
    ...common,
    aboveAverage: side === "above",
    equalAverage: unit !== "average",
  });
}

/** The `cfRule`, or undefined for an element of another kind. */
export function scaleNode(
  kept: XmlElement,
  priority: number,
  dxfOf: (style: string) => number,
): XmlElement | undefined {
  const given = (holder: XmlElement, name: string): string | undefined => holder.attributes[`calcext:${name}`];
  const type = { "calcext:color-scale": "colorScale", "calcext:data-bar": "dataBar", "calcext:icon-set": "iconSet" }[
    kept.name
  ];
  if (!type) return rankingNode(kept, priority, dxfOf);
  const entries = childElements(kept).filter(({ name }) => name.endsWith("-entry"));
  const stops = entries.map((entry) => {
    const kind = given(entry, "type")?.replace("auto-", "");
    return node("cfvo", {
      type: Object.keys(STOPS).find((word) => STOPS[word] === kind) ?? kind,
      val: given(entry, "value"),
    });
  });
  const painted = type === "dataBar" ? [given(kept, "positive-color")] : entries.map((entry) => given(entry, "color"));
  const attributes = { iconSet: given(kept, "icon-set-type"), showValue: given(kept, "show-value") };
  const content = node(
    type,
    attributes,
    ...stops,
    ...painted.map((color) => colorNode("color", parseColor(color ?? ""))),
  );
  return node("cfRule", { type, priority }, content);
}
