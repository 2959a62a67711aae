/** How a picture is cropped and coloured, as a shape and in a text. */
import {
  attributeCodec,
  listed,
  parseLength,
  parsePercent,
  PERCENT,
  printLength,
} from "../../text/properties/codecs.ts";
import { type FormatProperty, type FormatTable, row } from "../../text/properties/definition.ts";
import { transparency } from "./fill.ts";

export interface Crop {
  readonly Top: number;
  readonly Right: number;
  readonly Bottom: number;
  readonly Left: number;
}

const NO_CROP: Crop = { Top: 0, Right: 0, Bottom: 0, Left: 0 };

function parseCrop(text: string): Crop | undefined {
  const [Top, Right = 0, Bottom = 0, Left = 0] = text
    .split(/[\s,()]+/)
    .slice(1)
    .map(parseLength);
  return Top === undefined ? undefined : { Top, Right, Bottom, Left };
}

function printCrop({ Top, Right, Bottom, Left }: Crop): string {
  return `rect(${[Top, Right, Bottom, Left].map(printLength).join(", ")})`;
}

export function pictureLookProperties(): FormatTable {
  const adjustment = (name: string): FormatProperty => row("short", `draw:${name}`, PERCENT, 0);
  const gamma = attributeCodec(
    (text) => (parsePercent(text) ?? 100) / 100,
    (value) => `${Math.round(value * 100)}%`,
  );
  const colorModes = listed("standard", "greyscale", "mono", "watermark");
  return {
    AdjustLuminance: adjustment("luminance"),
    AdjustContrast: adjustment("contrast"),
    AdjustRed: adjustment("red"),
    AdjustGreen: adjustment("green"),
    AdjustBlue: adjustment("blue"),
    Gamma: row("double", "draw:gamma", gamma, 1),
    Transparency: transparency("draw:image-opacity"),
    GraphicColorMode: row("drawing.ColorMode", "draw:color-mode", colorModes, 0),
    GraphicCrop: row("text.GraphicCrop", "fo:clip", attributeCodec(parseCrop, printCrop), NO_CROP),
  };
}
