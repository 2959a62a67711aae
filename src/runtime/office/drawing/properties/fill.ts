import { GraphicObject, graphicOf, loadGraphic } from "../../document/api/graphic.ts";
import {
  attributeCodec,
  BOOLEAN,
  COLOR,
  LENGTH,
  listed,
  NUMBER,
  parseLength,
  parsePercent,
  PERCENT,
  printLength,
} from "../../text/properties/codecs.ts";
import { alias, type Codec, type FormatProperty, type FormatTable, row } from "../../text/properties/definition.ts";
import { resourceProperties } from "./resources.ts";

/** A transparency in per cent, which a file states as an opacity. */
export function transparency(odf: string): FormatProperty {
  const parse = (text: string): number | undefined => {
    const opacity = parsePercent(text) ?? Math.round(Number(text) * 100);
    return Number.isNaN(opacity) ? undefined : 100 - opacity;
  };
  return row(
    "short",
    odf,
    attributeCodec(parse, (value) => `${100 - value}%`),
    0,
  );
}

/** A negative size is a percentage. */
const tileSize = (): Codec =>
  attributeCodec(
    (text) => parseLength(text) ?? (text.endsWith("%") ? -parseFloat(text) : undefined),
    (size) => (size < 0 ? `${-size}%` : printLength(size)),
  );

function tileOffset(direction: string): FormatProperty {
  const parse = (text: string): number | undefined =>
    text.endsWith(direction) ? parsePercent(text.split(" ")[0]) : undefined;
  return row(
    "long",
    "draw:tile-repeat-offset",
    attributeCodec(parse, (offset) => (offset ? `${offset}% ${direction}` : undefined)),
    0,
  );
}

/** By `com.sun.star.drawing.RectanglePoint`. */
export const RECTANGLE_POINTS = [
  "top-left",
  "top",
  "top-right",
  "left",
  "center",
  "right",
  "bottom-left",
  "bottom",
  "bottom-right",
];

/** `com.sun.star.drawing.FillStyle`. */
export const FillStyle = { None: 0, Solid: 1, Gradient: 2, Hatch: 3, Bitmap: 4 } as const;

/** `com.sun.star.drawing.BitmapMode`. */
export const [REPEAT, STRETCH, NO_REPEAT] = [0, 1, 2];

function modeFlag(name: string, mode: number): FormatProperty {
  return {
    type: "boolean",
    basis: [name],
    get: (owner) => owner.$getProperty(name) === mode,
    set(owner, isSet) {
      if (isSet) owner.$setProperty(name, mode);
      else if (owner.$getProperty(name) === mode) owner.$setProperty(name, mode === REPEAT ? STRETCH : NO_REPEAT);
    },
  };
}

/** They have no group. The object that has them has a `document`. A header's have the prefix `Header`. */
export function fillProperties(prefix = ""): FormatTable {
  const fill = `${prefix}Fill`;
  return {
    [`${fill}Style`]: row("drawing.FillStyle", "draw:fill", listed("none", "solid", "gradient", "hatch", "bitmap"), 1),
    [`${fill}Color`]: row("long", "draw:fill-color", COLOR, 0x729fcf),
    [`${fill}Color2`]: row("long", "draw:secondary-fill-color", COLOR, 0x729fcf),
    [`${fill}Transparence`]: transparency("draw:opacity"),
    [`${fill}Background`]: row("boolean", "draw:fill-hatch-solid", BOOLEAN, false),
    [`${fill}GradientStepCount`]: row("short", "draw:gradient-step-count", NUMBER, 0),
    ...resourceProperties(`${fill}Gradient`, "Gradient", "draw:fill-gradient-name"),
    ...resourceProperties(`${fill}TransparenceGradient`, "TransparencyGradient", "draw:opacity-name"),
    ...resourceProperties(`${fill}Hatch`, "Hatch", "draw:fill-hatch-name"),
    ...resourceProperties(`${fill}Bitmap`, "Bitmap", "draw:fill-image-name"),
    [`${fill}BitmapURL`]: {
      ...alias("any", `${fill}Bitmap`),
      basis: [`${fill}BitmapName`],
      set(owner, url) {
        const graphic = typeof url === "string" ? loadGraphic(url) : graphicOf(url);
        if (graphic) owner.$setProperty(`${fill}Bitmap`, new GraphicObject(graphic));
      },
    },
    [`${fill}BitmapMode`]: row("drawing.BitmapMode", "style:repeat", listed("repeat", "stretch", "no-repeat"), REPEAT),
    [`${fill}BitmapTile`]: modeFlag(`${fill}BitmapMode`, REPEAT),
    [`${fill}BitmapStretch`]: modeFlag(`${fill}BitmapMode`, STRETCH),
    [`${fill}BitmapLogicalSize`]: { type: "boolean", default: true },
    [`${fill}BitmapSizeX`]: row("long", "draw:fill-image-width", tileSize(), 0),
    [`${fill}BitmapSizeY`]: row("long", "draw:fill-image-height", tileSize(), 0),
    [`${fill}BitmapOffsetX`]: tileOffset("horizontal"),
    [`${fill}BitmapOffsetY`]: tileOffset("vertical"),
    [`${fill}BitmapPositionOffsetX`]: row("long", "draw:fill-image-ref-point-x", PERCENT, 0),
    [`${fill}BitmapPositionOffsetY`]: row("long", "draw:fill-image-ref-point-y", PERCENT, 0),
    [`${fill}BitmapRectanglePoint`]: row(
      "drawing.RectanglePoint",
      "draw:fill-image-ref-point",
      listed(...RECTANGLE_POINTS),
      4,
    ),
  };
}

export function lineProperties(): FormatTable {
  const end = (name: string, odf: string): FormatTable => ({
    ...resourceProperties(name, "Marker", odf),
    [`${name}Width`]: row("long", `${odf}-width`, LENGTH, 200),
    [`${name}Center`]: row("boolean", `${odf}-center`, BOOLEAN, false),
  });
  return {
    LineStyle: row("drawing.LineStyle", "draw:stroke", listed("none", "solid", "dash"), 1),
    LineColor: row("long", "svg:stroke-color", COLOR, 0x3465a4),
    LineWidth: row("long", "svg:stroke-width", LENGTH, 0),
    LineTransparence: transparency("svg:stroke-opacity"),
    LineJoint: row("drawing.LineJoint", "draw:stroke-linejoin", listed("none", "middle", "bevel", "miter", "round"), 4),
    LineCap: row("drawing.LineCap", "svg:stroke-linecap", listed("butt", "round", "square"), 0),
    ...resourceProperties("LineDash", "Dash", "draw:stroke-dash"),
    ...end("LineStart", "draw:marker-start"),
    ...end("LineEnd", "draw:marker-end"),
  };
}
