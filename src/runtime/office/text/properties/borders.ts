/** Borders, their distances and shadows, as paragraphs, cells, frames and pages have them. */
import { struct } from "../../../uno/kit.ts";
import { attributeCodec, LENGTH, parseColor, parseLength, printColor, printLength } from "./codecs.ts";
import { type FormatProperty, type FormatTable, row } from "./definition.ts";

export interface BorderLine {
  readonly Color: number;
  readonly InnerLineWidth: number;
  readonly OuterLineWidth: number;
  readonly LineDistance: number;
  readonly LineStyle: number;
  readonly LineWidth: number;
}

interface Shadow {
  readonly Location: number;
  readonly ShadowWidth: number;
  readonly Color: number;
}

export const SIDES = ["Left", "Right", "Top", "Bottom"] as const;

const NO_LINE_STYLE = 0x7fff;
const DOUBLE = 3;
const LINE_STYLES: Readonly<Record<string, number>> = {
  solid: 0,
  dotted: 1,
  dashed: 2,
  double: DOUBLE,
  ridge: 10,
  groove: 11,
  outset: 12,
  inset: 13,
  "fine-dashed": 14,
  "double-thin": 15,
  "dash-dot": 16,
  "dash-dot-dot": 17,
};

/** Completes a `BorderLine` or a `BorderLine2`, whose width may be given as a whole or in parts. */
export function borderLine(given: Partial<BorderLine> = {}): BorderLine {
  const { Color = 0, InnerLineWidth = 0, OuterLineWidth = 0, LineDistance = 0 } = given;
  const LineWidth = given.LineWidth || InnerLineWidth + OuterLineWidth + (InnerLineWidth && LineDistance);
  const LineStyle = given.LineStyle || (InnerLineWidth && OuterLineWidth && DOUBLE);
  const make = (fields: Partial<BorderLine>): BorderLine => struct("table.BorderLine2", fields) as BorderLine;
  if (LineWidth === 0 || (LineStyle === NO_LINE_STYLE && given.LineWidth)) return make({ LineStyle: NO_LINE_STYLE });
  const line = { Color, LineWidth, LineStyle: LineStyle === NO_LINE_STYLE ? 0 : LineStyle };
  if (LineStyle !== DOUBLE) return make({ ...line, OuterLineWidth: LineWidth });
  if (InnerLineWidth) return make({ ...line, InnerLineWidth, OuterLineWidth, LineDistance });
  const third = Math.round(LineWidth / 3);
  return make({ ...line, InnerLineWidth: third, OuterLineWidth: third, LineDistance: third });
}

function parseBorder(text: string): BorderLine | undefined {
  if (text === "none" || text === "hidden") return borderLine();
  const words = text.split(/\s+/);
  const LineWidth = words.map(parseLength).find((width) => width !== undefined);
  const LineStyle = LINE_STYLES[words.find((word) => Object.hasOwn(LINE_STYLES, word)) ?? ""];
  if (LineWidth === undefined || LineStyle === undefined) return undefined;
  return borderLine({ LineWidth: Math.max(LineWidth, 1), LineStyle, Color: words.map(parseColor).find(Boolean) });
}

function printBorder({ LineWidth, LineStyle, Color }: BorderLine): string {
  const style = Object.keys(LINE_STYLES).find((word) => LINE_STYLES[word] === LineStyle) ?? "double";
  return LineWidth === 0 ? "none" : `${Number(((LineWidth * 72) / 2540).toFixed(2))}pt ${style} ${printColor(Color)}`;
}

export const BORDER = /* @__PURE__ */ attributeCodec(parseBorder, printBorder);

/** `LeftBorder`, `LeftBorderDistance` and so on, and `BorderDistance` for all sides. */
export function borderProperties(prefix = ""): FormatTable {
  const table: Record<string, FormatProperty> = {};
  const none = borderLine();
  for (const side of SIDES) {
    const line = row("table.BorderLine", `fo:border-${side.toLowerCase()}`, BORDER, none);
    table[`${prefix}${side}Border`] = { ...line, normalize: (value) => borderLine(value as BorderLine) };
    table[`${prefix}${side}BorderDistance`] = row("long", `fo:padding-${side.toLowerCase()}`, LENGTH);
  }
  const distances = SIDES.map((side) => `${prefix}${side}BorderDistance`);
  table[`${prefix}BorderDistance`] = {
    type: "long",
    basis: distances,
    get: (owner) => {
      const lengths = distances.map((name) => owner.$getProperty(name) as number).filter(Boolean);
      return lengths.length === 0 ? 0 : Math.min(...lengths);
    },
    set: (owner, distance) => distances.forEach((name) => owner.$setProperty(name, distance)),
  };
  return table;
}

const NO_SHADOW: Shadow = { Location: 0, ShadowWidth: 176, Color: 0x808080 };

/** The locations 1 to 4 are top left, top right, bottom left and bottom right. */
export function shadowProperty(): FormatProperty {
  const parse = (text: string): Shadow | undefined => {
    if (text === "none") return NO_SHADOW;
    const words = text.split(/\s+/);
    const [across, down] = words.map(parseLength).filter((length) => length !== undefined);
    if (across === undefined || down === undefined) return undefined;
    const Location = 1 + Number(across > 0) + 2 * Number(down > 0);
    return { Location, ShadowWidth: Math.abs(across), Color: words.map(parseColor).find(Boolean) ?? 0 };
  };
  const print = ({ Location, ShadowWidth, Color }: Shadow): string => {
    const offsets = [Location % 2 === 0, Location > 2].map((isPositive) => (isPositive ? ShadowWidth : -ShadowWidth));
    return Location === 0 ? "none" : [printColor(Color), ...offsets.map(printLength)].join(" ");
  };
  return row("table.ShadowFormat", "style:shadow", attributeCodec(parse, print), NO_SHADOW);
}
