/** `text:list-style` and `text:outline-style`. */
import { type ListLevel, ListStyle } from "../../../office/text/model/list-style.ts";
import { Numbering } from "../../../office/text/model/numerals.ts";
import {
  NUMBERING_TYPE,
  parseColor,
  parseLength,
  parsePercent,
  printColor,
  printLength,
} from "../../../office/text/properties/codecs.ts";
import { childElements, element, firstChild, type XmlAttributes, type XmlElement } from "../../../package/xml.ts";
import { decodeStyleName, encodeStyleName } from "./style-names.ts";

const FOLLOWERS = ["listtab", "space", "nothing"];
/** By `com.sun.star.text.HoriOrientation`. */
const ALIGNMENTS = ["start", "end", "center"];

function readLevel(source: XmlElement): Partial<ListLevel> {
  const { attributes } = source;
  const properties = firstChild(source, "style:list-level-properties") ?? element("");
  const layout = firstChild(properties, "style:list-level-label-alignment")?.attributes;
  const [before, width] = ["text:space-before", "text:min-label-width"].map((name) => properties.attributes[name]);
  const look = firstChild(source, "style:text-properties")?.attributes ?? {};
  const isNumbered = "style:num-format" in attributes;
  const type = NUMBERING_TYPE.read(source, "style:num-format") as number | undefined;
  return {
    element: source,
    NumberingType: isNumbered ? (type ?? Numbering.Arabic) : Numbering.Bullet,
    Prefix: attributes["style:num-prefix"] ?? "",
    Suffix: attributes["style:num-suffix"] ?? "",
    StartWith: Number(attributes["text:start-value"] ?? 1),
    ParentNumbering: Number(attributes["text:display-levels"] ?? 1),
    CharStyleName: decodeStyleName(attributes["text:style-name"] ?? ""),
    BulletChar: attributes["text:bullet-char"] ?? "•",
    BulletColor: parseColor(look["fo:color"] ?? "") ?? -1,
    BulletRelSize: parsePercent(attributes["text:bullet-relative-size"] ?? look["fo:font-size"]) ?? 100,
    hasLabelWidth: !layout,
    Adjust: Math.max(ALIGNMENTS.indexOf(properties.attributes["fo:text-align"] ?? ""), 0) || 3,
    LabelFollowedBy: Math.max(FOLLOWERS.indexOf(layout?.["text:label-followed-by"] ?? ""), 0),
    ListtabStopPosition: parseLength(layout?.["text:list-tab-stop-position"]) ?? 0,
    FirstLineIndent: parseLength(layout?.["fo:text-indent"]) ?? 0 - (parseLength(width) ?? 0),
    IndentAt: parseLength(layout?.["fo:margin-left"]) ?? (parseLength(before) ?? 0) + (parseLength(width) ?? 0),
  };
}

export function readListStyle(source: XmlElement, name: string): ListStyle {
  const levels = new Map(childElements(source).map((level) => [Number(level.attributes["text:level"]) - 1, level]));
  return new ListStyle(name, (level) => (levels.has(level) ? readLevel(levels.get(level)!) : {}));
}

function writeIndents(level: ListLevel): XmlElement {
  const properties = element("style:list-level-properties", { "fo:text-align": ALIGNMENTS[level.Adjust] ?? "start" });
  if (level.hasLabelWidth) {
    properties.attributes["text:space-before"] = printLength(level.IndentAt + level.FirstLineIndent);
    properties.attributes["text:min-label-width"] = printLength(-level.FirstLineIndent);
    return properties;
  }
  properties.attributes["text:list-level-position-and-space-mode"] = "label-alignment";
  const layout = element("style:list-level-label-alignment", {
    "text:label-followed-by": FOLLOWERS[level.LabelFollowedBy] ?? "listtab",
    "text:list-tab-stop-position": printLength(level.ListtabStopPosition),
    "fo:text-indent": printLength(level.FirstLineIndent),
    "fo:margin-left": printLength(level.IndentAt),
  });
  return { ...properties, children: [layout] };
}

function writeLevel(level: ListLevel, index: number, isOutline: boolean): XmlElement {
  const isBullet = level.NumberingType === Numbering.Bullet && !isOutline;
  const attributes: XmlAttributes = { "text:level": String(index + 1) };
  const kind = isOutline ? "text:outline-level-style" : `text:list-level-style-${isBullet ? "bullet" : "number"}`;
  const result = element(kind, attributes);
  if (level.CharStyleName) attributes["text:style-name"] = encodeStyleName(level.CharStyleName);
  if (level.Prefix) attributes["style:num-prefix"] = level.Prefix;
  if (level.Suffix) attributes["style:num-suffix"] = level.Suffix;
  if (isBullet) {
    attributes["text:bullet-char"] = level.BulletChar || "•";
  } else {
    attributes["style:num-format"] = "1";
    NUMBERING_TYPE.write(result, "style:num-format", level.NumberingType, new Map());
    attributes["text:start-value"] = String(level.StartWith);
    attributes["text:display-levels"] = String(Math.max(Math.min(level.ParentNumbering, index + 1), 1));
  }
  const look = {
    ...(isBullet && level.BulletFontName && { "fo:font-family": level.BulletFontName }),
    ...(level.BulletColor !== -1 && { "fo:color": printColor(level.BulletColor) }),
    ...(level.BulletRelSize !== 100 && { "fo:font-size": `${level.BulletRelSize}%` }),
  };
  result.children.push(writeIndents(level));
  if (Object.keys(look).length > 0) result.children.push(element("style:text-properties", look));
  return result;
}

export function writeListStyle({ levels }: ListStyle, attributes: XmlAttributes, isOutline = false): XmlElement {
  const children = levels.map((level, index) => level.element ?? writeLevel(level, index, isOutline));
  return element(isOutline ? "text:outline-style" : "text:list-style", attributes, children);
}
