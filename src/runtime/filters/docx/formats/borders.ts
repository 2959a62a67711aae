/** Borders and shading, as paragraphs, cells and pages have them. */
import type { Format, Value } from "../../../office/text/model/format.ts";
import { type BorderLine, borderLine, SIDES } from "../../../office/text/properties/borders.ts";
import type { XmlElement } from "../../../package/xml.ts";
import { attribute, child, color, colorText, indexIn, integer, length, type Source } from "../markup.ts";
import { twips, unlessEmpty, w } from "../markup.ts";
import { mapped, type Values } from "./values.ts";

export type Side = (typeof SIDES)[number];

/** In the order of the schema. */
export const WORD_SIDES: readonly Side[] = ["Top", "Left", "Bottom", "Right"];

/** By `com.sun.star.table.BorderLineStyle`. */
const LINE_STYLES = [
  ...["single", "dotted", "dashed", "double", "thinThickSmallGap", "thinThickMediumGap", "thinThickLargeGap"],
  ...["thickThinSmallGap", "thickThinMediumGap", "thickThinLargeGap", "threeDEmboss", "threeDEngrave", "outset"],
  ...["inset", "dashSmallGap", "double", "dotDash", "dotDotDash"],
];

/** Word states the width of one stroke, and Writer that of the whole line. */
const strokesIn = (style: number): number => (LINE_STYLES[style] === "double" ? 3 : 1);

/** Newer files say `start` and `end`. */
export function sideOf(parent: Source, side: Side): Source {
  const newer = side === "Left" ? "start" : side === "Right" ? "end" : undefined;
  return child(parent, side.toLowerCase()) ?? (newer && child(parent, newer));
}

/** Word places a table by the outer edge of its left border, and Writer by the middle. */
export function halfLeftBorder(format: Format): number {
  return length(`${Math.floor(twips((format.get("LeftBorder") as BorderLine | undefined)?.LineWidth ?? 0) / 2)}`)!;
}

export function readBorder(source: XmlElement): BorderLine {
  const word = attribute(source) ?? "nil";
  if (word === "nil" || word === "none") return borderLine();
  const LineStyle = indexIn(LINE_STYLES, word) ?? 0;
  const eighths = Math.max(integer(attribute(source, "sz")) ?? 0, 1);
  const LineWidth = length(`${Math.floor(eighths * 2.5 * strokesIn(LineStyle))}`);
  return borderLine({ LineStyle, LineWidth, Color: Math.max(color(attribute(source, "color")) ?? 0, 0) });
}

/** Each with its distance from the text. */
export function readBorders(parent: Source): Record<string, Value> {
  const values: Record<string, Value> = {};
  for (const side of parent ? SIDES : []) {
    const source = sideOf(parent, side);
    if (!source) continue;
    values[`${side}Border`] = readBorder(source);
    values[`${side}BorderDistance`] = length(`${attribute(source, "space") ?? 0}pt`);
  }
  return values;
}

function writeBorder(side: Side, { LineWidth, LineStyle, Color }: BorderLine, distance: number): XmlElement {
  if (LineWidth === 0) return w(side.toLowerCase(), { val: "nil" });
  return w(side.toLowerCase(), {
    val: LINE_STYLES[LineStyle] ?? "single",
    sz: Math.min(Math.max(Math.round(twips(LineWidth) / 2.5 / strokesIn(LineStyle)), 2), 96),
    space: Math.min(Math.round(twips(distance) / 20), 31),
    color: colorText(Color),
  });
}

export function writeBorders(name: string, values: Values, hasDistances = true): Source {
  const sides = WORD_SIDES.map((side) =>
    mapped(values.get(`${side}Border`) as BorderLine | undefined, (line) =>
      writeBorder(side, line, (hasDistances && values.number(`${side}BorderDistance`)) || 0),
    ),
  );
  return unlessEmpty(name, {}, sides);
}

/** A pattern becomes the colour that it looks like. */
export function readShading(parent: Source): number | undefined {
  const source = child(parent, "shd");
  if (!source) return undefined;
  const pattern = attribute(source) ?? "clear";
  const [fill = -1, ink = -1] = [color(attribute(source, "fill")), color(attribute(source, "color"))];
  const share = pattern === "solid" ? 1 : Number(/^pct(\d\d?)$/.exec(pattern)?.[1] ?? 0) / 100;
  if (share === 0) return pattern === "nil" ? -1 : fill;
  const channel = (shift: number): number =>
    Math.floor(((Math.max(ink, 0) >> shift) & 0xff) * share + ((fill >> shift) & 0xff) * (1 - share)) << shift;
  return channel(16) | channel(8) | channel(0);
}

export function writeShading(fill: number | undefined): Source {
  return mapped(fill, (value) => w("shd", { val: "clear", color: "auto", fill: colorText(value) }));
}
