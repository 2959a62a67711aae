/** The paragraph properties that all texts have. */
import { childElements, element, firstChild, type XmlElement } from "../../../package/xml.ts";
import { BOOLEAN, choice, flag, LENGTH, parseLength, parsePercent, printLength, WRITING_MODE } from "./codecs.ts";
import { type Codec, type FormatTable, inGroup, row } from "./definition.ts";

export interface LineSpacing {
  readonly Mode: number;
  readonly Height: number;
}

export interface TabStop {
  readonly Position: number;
  readonly Alignment: number;
  readonly DecimalChar: string;
  readonly FillChar: string;
}

/** By `com.sun.star.style.LineSpacingMode`: proportional, minimum, leading, fixed. */
const SPACING_ATTRIBUTES = ["fo:line-height", "style:line-height-at-least", "style:line-spacing", "fo:line-height"];

const LINE_SPACING: Codec = {
  also: SPACING_ATTRIBUTES,
  read: ({ attributes }, name): LineSpacing | undefined => {
    const percent = attributes[name] === "normal" ? 100 : parsePercent(attributes[name]);
    if (percent !== undefined) return { Mode: 0, Height: percent };
    const Mode = SPACING_ATTRIBUTES.findLastIndex((attribute) => parseLength(attributes[attribute]) !== undefined);
    return Mode < 0 ? undefined : { Mode, Height: parseLength(attributes[SPACING_ATTRIBUTES[Mode]!])! };
  },
  write: ({ attributes }, name, value) => {
    const { Mode, Height } = value as LineSpacing;
    attributes[SPACING_ATTRIBUTES[Mode] ?? name] = Mode === 0 ? `${Height}%` : printLength(Height);
  },
};

/** By `com.sun.star.style.TabAlign`, whose fifth is for the stops that nobody has set. */
const TAB_TYPES = ["left", "center", "right", "char"];

function readTabStop({ attributes }: XmlElement): TabStop {
  const hasLeader = (attributes["style:leader-style"] ?? "none") !== "none";
  return {
    Position: parseLength(attributes["style:position"]) ?? 0,
    Alignment: Math.max(TAB_TYPES.indexOf(attributes["style:type"] ?? ""), 0),
    DecimalChar: attributes["style:char"] ?? ".",
    FillChar: attributes["style:leader-text"] ?? (hasLeader ? "." : " "),
  };
}

function writeTabStop({ Position, Alignment, DecimalChar, FillChar }: TabStop): XmlElement {
  const leader = { "style:leader-style": FillChar === "." ? "dotted" : "solid", "style:leader-text": FillChar };
  return element("style:tab-stop", {
    "style:position": printLength(Position),
    "style:type": TAB_TYPES[Alignment]!,
    ...(TAB_TYPES[Alignment] === "char" && { "style:char": DecimalChar }),
    ...(FillChar !== " " && leader),
  });
}

const TAB_STOPS: Codec = {
  read: (source, name) => {
    const list = firstChild(source, name);
    return list && childElements(list).map(readTabStop);
  },
  write: ({ children }, name, stops) => {
    const own = (stops as TabStop[]).filter(({ Alignment }) => Alignment < TAB_TYPES.length);
    children.unshift(element(name, {}, own.map(writeTabStop)));
  },
};

export function sortedTabStops(stops: readonly TabStop[]): TabStop[] {
  const orElse = (character: string, usual: string): string => (character === "\0" ? usual : character);
  return stops
    .map((stop) => ({ ...stop, DecimalChar: orElse(stop.DecimalChar, "."), FillChar: orElse(stop.FillChar, " ") }))
    .sort((one, other) => one.Position - other.Position);
}

export function paragraphProperties(): FormatTable {
  const alignment = choice({ start: 0, end: 1, justify: 2, center: 3, left: 0, right: 1 });
  return inGroup("paragraph", {
    ParaAdjust: row("short", "fo:text-align", alignment),
    ParaLastLineAdjust: row("short", "fo:text-align-last", alignment),
    ParaLeftMargin: row("long", "fo:margin-left", LENGTH),
    ParaRightMargin: row("long", "fo:margin-right", LENGTH),
    ParaTopMargin: row("long", "fo:margin-top", LENGTH),
    ParaBottomMargin: row("long", "fo:margin-bottom", LENGTH),
    ParaFirstLineIndent: row("long", "fo:text-indent", LENGTH),
    ParaLineSpacing: row("style.LineSpacing", "fo:line-height", LINE_SPACING, { Mode: 0, Height: 100 }),
    ParaTabStops: {
      ...row("[]style.TabStop", "style:tab-stops", TAB_STOPS),
      normalize: (stops) => sortedTabStops(stops as TabStop[]),
    },
    ParaIsHyphenation: { ...row("boolean", "fo:hyphenate", BOOLEAN), group: "text" },
    ParaIsCharacterDistance: row("boolean", "style:text-autospace", flag("ideograph-alpha", "none"), true),
    ParaIsForbiddenRules: row("boolean", "style:line-break", flag("strict", "normal"), true),
    ParaIsHangingPunctuation: row("boolean", "style:punctuation-wrap", flag("hanging", "simple"), true),
    WritingMode: row("short", "style:writing-mode", WRITING_MODE, 4),
  });
}

/** What makes a paragraph an item of a list. A file says it with the elements round the paragraph. */
export function listItemProperties(): FormatTable {
  return {
    NumberingLevel: { type: "short" },
    NumberingIsNumber: { type: "boolean", default: true },
    NumberingStartValue: { type: "short", default: -1 },
    ParaIsNumberingRestart: { type: "boolean" },
  };
}
