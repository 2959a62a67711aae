/** The SVG elements that charts are drawn with. Lengths are in hundredths of a millimetre. */
import { element, type XmlAttributes, type XmlElement } from "../../../package/xml.ts";
import type { Format } from "../../text/model/format.ts";
import { printColor } from "../../text/properties/codecs.ts";
import { type Box, FillStyle, LineStyle, type Point, SymbolType } from "../model/part.ts";
import { chartProperties } from "../properties.ts";
import { fontSize, LINE_HEIGHT } from "./layout.ts";

/** A line of width 0 is one pixel wide. */
const HAIRLINE = 26;

export const valueIn = (format: Format, name: string): number =>
  (format.get(name) ?? chartProperties()[name]?.default ?? 0) as number;

export const round = (length: number): string => String(Math.round(length));
const pair = ({ x, y }: Point): string => `${round(x)},${round(y)}`;

export function stroke(format: Format): XmlAttributes {
  const style = valueIn(format, "LineStyle");
  if (style === LineStyle.None) return {};
  const width = Math.max(valueIn(format, "LineWidth"), HAIRLINE);
  const transparency = valueIn(format, "LineTransparence");
  return {
    stroke: printColor(valueIn(format, "LineColor")),
    "stroke-width": round(width),
    ...(style === LineStyle.Dash && { "stroke-dasharray": `${width * 4} ${width * 3}` }),
    ...(transparency > 0 && { "stroke-opacity": String(1 - transparency / 100) }),
  };
}

/** Gradients, hatches and bitmaps are drawn in the plain colour. */
export function surface(format: Format): XmlAttributes {
  const transparency = valueIn(format, "FillTransparence");
  return {
    fill: valueIn(format, "FillStyle") === FillStyle.None ? "none" : printColor(valueIn(format, "FillColor")),
    ...(transparency > 0 && { "fill-opacity": String(1 - transparency / 100) }),
    ...stroke(format),
  };
}

export function rectangle({ x, y, width, height }: Box, paint: XmlAttributes): XmlElement {
  return element("rect", { x: round(x), y: round(y), width: round(width), height: round(height), ...paint });
}

export function boxBetween(one: Point, other: Point): Box {
  const [width, height] = [Math.abs(one.x - other.x), Math.abs(one.y - other.y)];
  return { x: Math.min(one.x, other.x), y: Math.min(one.y, other.y), width, height };
}

export function polygon(points: readonly Point[], paint: XmlAttributes): XmlElement {
  return element("polygon", { points: points.map(pair).join(" "), ...paint });
}

export function circle({ x, y }: Point, radius: number, paint: XmlAttributes): XmlElement {
  return element("circle", { cx: round(x), cy: round(y), r: round(radius), ...paint });
}

export function polyline(points: readonly Point[], format: Format): XmlElement {
  return element("polyline", {
    points: points.map(pair).join(" "),
    fill: "none",
    "stroke-linejoin": "round",
    ...stroke(format),
  });
}

/** A smooth line through the points. */
export function curve(points: readonly Point[], format: Format): XmlElement {
  const control = (at: number, sign: number): string => {
    const [before, here, after] = [points[at - 1] ?? points[at]!, points[at]!, points[at + 1] ?? points[at]!];
    return pair({ x: here.x + (sign * (after.x - before.x)) / 6, y: here.y + (sign * (after.y - before.y)) / 6 });
  };
  const steps = points.map((point, at) =>
    at === 0 ? `M${pair(point)}` : `C${control(at - 1, 1)} ${control(at, -1)} ${pair(point)}`,
  );
  return element("path", { d: steps.join(""), fill: "none", ...stroke(format) });
}

/** Angles are in degrees, anticlockwise from the right. */
export function onCircle(centre: Point, radius: number, degrees: number): Point {
  const angle = (degrees * Math.PI) / 180;
  return { x: centre.x + radius * Math.cos(angle), y: centre.y - radius * Math.sin(angle) };
}

/** A piece of a ring, clockwise from `from`. Each arc is drawn in halves, because one arc cannot be a full circle. */
export function sector(
  centre: Point,
  [inner, outer]: readonly [number, number],
  from: number,
  sweep: number,
  paint: XmlAttributes,
): XmlElement {
  const at = (radius: number, part: number): string => pair(onCircle(centre, radius, from - sweep * part));
  const arc = (radius: number, part: number, isClockwise: boolean): string =>
    `A${round(radius)},${round(radius)} 0 0 ${Number(isClockwise)} ${at(radius, part)}`;
  const outside = `M${at(outer, 0)}${arc(outer, 0.5, true)}${arc(outer, 1, true)}`;
  return element("path", {
    d: `${outside}L${at(inner, 1)}${arc(inner, 0.5, false)}${arc(inner, 0, false)}Z`,
    ...paint,
  });
}

/** The corners of the first symbols, in halves of their size. The others are drawn as circles. */
const SYMBOL_CORNERS = [
  ...["-1,-1 1,-1 1,1 -1,1", "0,-1 1,0 0,1 -1,0", "-1,-1 1,-1 0,1", "-1,1 1,1 0,-1", "-1,-1 1,0 -1,1", "1,-1 -1,0 1,1"],
  ...["-1,-1 1,1 1,-1 -1,1", "-1,-1 1,1 -1,1 1,-1"],
];

export function symbol(centre: Point, format: Format, seriesIndex: number): XmlElement[] {
  const type = valueIn(format, "SymbolType");
  if (type === SymbolType.None) return [];
  const half = ((format.get("SymbolSize") as { Width: number } | undefined)?.Width ?? 250) / 2;
  const paint = { fill: printColor(valueIn(format, "FillColor")) };
  const corners = SYMBOL_CORNERS[type < 0 ? seriesIndex : type]
    ?.split(" ")
    .map((corner) => corner.split(",").map(Number));
  if (!corners) return [circle(centre, half, paint)];
  return [
    polygon(
      corners.map(([x, y]) => ({ x: centre.x + x! * half, y: centre.y + y! * half })),
      paint,
    ),
  ];
}

export type Anchor = "start" | "middle" | "end";

/** `at` is half way up the text. */
export function label(text: string, at: Point, format: Format, anchor: Anchor = "middle", degrees = 0): XmlElement {
  const size = fontSize(format);
  const lines = text.split("\n");
  const color = valueIn(format, "CharColor");
  const font = format.get("CharFontName") as string | undefined;
  const attributes = {
    "font-size": round(size),
    "text-anchor": anchor,
    ...(font && { "font-family": `${font.replaceAll(";", ",")}, sans-serif` }),
    ...(color >= 0 && { fill: printColor(color) }),
    ...(valueIn(format, "CharWeight") > 100 && { "font-weight": "bold" }),
    ...(valueIn(format, "CharPosture") > 0 && { "font-style": "italic" }),
    ...(valueIn(format, "CharUnderline") > 0 && { "text-decoration": "underline" }),
    ...(degrees !== 0 && { transform: `rotate(${-degrees} ${pair(at)})` }),
  };
  const baseline = (index: number): number => at.y + size * (0.35 + (index - (lines.length - 1) / 2) * LINE_HEIGHT);
  return element(
    "text",
    attributes,
    lines.map((line, index) => element("tspan", { x: round(at.x), y: round(baseline(index)) }, [line])),
  );
}
