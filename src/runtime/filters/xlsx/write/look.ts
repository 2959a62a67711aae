/** Fills, lines and fonts in DrawingML, which charts and shapes share. */
import { FillStyle, LineStyle } from "../../../office/chart/model/part.ts";
import type { Value } from "../../../office/text/model/format.ts";
import { printColor } from "../../../office/text/properties/codecs.ts";
import type { XmlElement } from "../../../package/xml.ts";
import { EMU, node } from "../vocabulary.ts";

export function solidFill(color: number, transparency = 0): XmlElement {
  const alpha = transparency > 0 && node("a:alpha", { val: (100 - transparency) * 1000 });
  return node("a:solidFill", {}, node("a:srgbClr", { val: printColor(color).slice(1) }, alpha));
}

export function fillNode(valueOf: (name: string) => Value): XmlElement {
  if (valueOf("FillStyle") === FillStyle.None) return node("a:noFill");
  return solidFill(valueOf("FillColor") as number, valueOf("FillTransparence") as number);
}

export function lineNode(valueOf: (name: string) => Value): XmlElement {
  const style = valueOf("LineStyle");
  return node(
    "a:ln",
    { w: Math.round((valueOf("LineWidth") as number) * EMU) },
    style === LineStyle.None ? node("a:noFill") : solidFill(valueOf("LineColor") as number),
    style === LineStyle.Dash && node("a:prstDash", { val: "dash" }),
    Boolean(valueOf("LineStartName")) && node("a:headEnd", { type: "triangle" }),
    Boolean(valueOf("LineEndName")) && node("a:tailEnd", { type: "triangle" }),
  );
}

export function characterNode(name: "a:rPr" | "a:defRPr", valueOf: (name: string) => Value): XmlElement {
  const number = (property: string): number => (valueOf(property) ?? 0) as number;
  const attributes = {
    sz: Math.round(number("CharHeight") * 100),
    b: Number(number("CharWeight") > 100),
    i: Number(number("CharPosture") > 0),
    u: number("CharUnderline") > 0 ? "sng" : undefined,
  };
  const font = valueOf("CharFontName") as string;
  return node(
    name,
    attributes,
    number("CharColor") >= 0 && solidFill(number("CharColor")),
    node("a:latin", { typeface: font }),
  );
}
