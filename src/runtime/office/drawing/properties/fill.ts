import { loadGraphic, GraphicObject } from "../../document/api/graphic.ts";
import {
  attributeCodec,
  BOOLEAN,
  choice,
  COLOR,
  LENGTH,
  NUMBER,
  parseLength,
  parsePercent,
  PERCENT,
  printLength,
} from "../../text/properties/codecs.ts";
import { alias, type Codec, type FormatProperty, type FormatTable, row } from "../../text/properties/definition.ts";
import { resourceProperties } from "./resources.ts";

/** For the words of 0, 1, 2 and so on. */
export function listed(...words: string[]): Codec {
  return choice(Object.fromEntries(words.map((word, value) => [word, value])));
}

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

const [REPEAT, STRETCH, NO_REPEAT] = [0, 1, 2];

function modeFlag(mode: number): FormatProperty {
  return {
    type: "boolean",
    get: (owner) => owner.$getProperty("FillBitmapMode") === mode,
    set(owner, isSet) {
      if (isSet) owner.$setProperty("FillBitmapMode", mode);
      else if (owner.$getProperty("FillBitmapMode") === mode)
        owner.$setProperty("FillBitmapMode", mode === REPEAT ? STRETCH : NO_REPEAT);
    },
  };
}

/** They have no group. The object that has them has a `document`. */
export function fillProperties(): FormatTable {
  const points = ["top-left", "top", "top-right", "left", "center", "right", "bottom-left", "bottom", "bottom-right"];
  return {
    FillStyle: row("drawing.FillStyle", "draw:fill", listed("none", "solid", "gradient", "hatch", "bitmap"), 1),
    FillColor: row("long", "draw:fill-color", COLOR, 0x729fcf),
    FillColor2: row("long", "draw:secondary-fill-color", COLOR, 0x729fcf),
    FillTransparence: transparency("draw:opacity"),
    FillBackground: row("boolean", "draw:fill-hatch-solid", BOOLEAN, false),
    FillGradientStepCount: row("short", "draw:gradient-step-count", NUMBER, 0),
    ...resourceProperties("FillGradient", "Gradient", "draw:fill-gradient-name"),
    ...resourceProperties("FillTransparenceGradient", "TransparencyGradient", "draw:opacity-name"),
    ...resourceProperties("FillHatch", "Hatch", "draw:fill-hatch-name"),
    ...resourceProperties("FillBitmap", "Bitmap", "draw:fill-image-name"),
    FillBitmapURL: {
      ...alias("any", "FillBitmap"),
      set(owner, url) {
        const graphic = typeof url === "string" ? loadGraphic(url) : undefined;
        if (graphic) owner.$setProperty("FillBitmap", new GraphicObject(graphic));
      },
    },
    FillBitmapMode: row("drawing.BitmapMode", "style:repeat", listed("repeat", "stretch", "no-repeat"), REPEAT),
    FillBitmapTile: modeFlag(REPEAT),
    FillBitmapStretch: modeFlag(STRETCH),
    FillBitmapLogicalSize: { type: "boolean", default: true },
    FillBitmapSizeX: row("long", "draw:fill-image-width", tileSize(), 0),
    FillBitmapSizeY: row("long", "draw:fill-image-height", tileSize(), 0),
    FillBitmapOffsetX: tileOffset("horizontal"),
    FillBitmapOffsetY: tileOffset("vertical"),
    FillBitmapPositionOffsetX: row("long", "draw:fill-image-ref-point-x", PERCENT, 0),
    FillBitmapPositionOffsetY: row("long", "draw:fill-image-ref-point-y", PERCENT, 0),
    FillBitmapRectanglePoint: row("drawing.RectanglePoint", "draw:fill-image-ref-point", listed(...points), 4),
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
