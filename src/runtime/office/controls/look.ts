/** From a model's properties to what is drawn. */
import type { ControlLook, ControlState } from "../../host/controls.ts";
import { toBase64 } from "../../package/base64.ts";
import { GraphicObject } from "../document/api/graphic.ts";
import type { Graphic } from "../document/model/graphic.ts";
import type { ControlModel } from "./model.ts";

/** -1 stands for automatic. */
export function colorOf(model: ControlModel, name: string): number | undefined {
  const color = model.$optional<number>(name);
  return color === undefined || color === -1 ? undefined : color & 0xffffff;
}

export function lookOf(model: ControlModel): ControlLook {
  const oneOf = <Name>(property: string, ...names: Name[]): Name | undefined =>
    names[model.$optional<number>(property) ?? -1];
  return {
    color: colorOf(model, "TextColor"),
    background: colorOf(model, "BackgroundColor"),
    border: oneOf("Border", "none", "sunken", "flat"),
    borderColor: colorOf(model, "BorderColor"),
    fontName: model.$string("FontName") || undefined,
    fontSize: model.$number("FontHeight") || undefined,
    bold: model.$number("FontWeight") > 100,
    italic: [1, 2].includes(model.$number("FontSlant")),
    underline: ![0, 4].includes(model.$number("FontUnderline")),
    strikeout: ![0, 3].includes(model.$number("FontStrikeout")),
    align: oneOf("Align", "left", "center", "right"),
    verticalAlign: oneOf("VerticalAlign", "top", "middle", "bottom"),
  };
}

/** `~` marks the access key, and `~~` is a tilde. */
export function captionOf(marked: string): Pick<ControlState, "label" | "mnemonic"> {
  const unmarked = (text: string): string => text.replace(/~(.)/gs, "$1");
  const before = /^(?:[^~]|~~)*(?=~[^~])/.exec(marked)?.[0];
  return { label: unmarked(marked), mnemonic: before === undefined ? undefined : unmarked(before).length };
}

const imageUrls = /* @__PURE__ */ new WeakMap<Graphic, string>();

export function imageOf(model: ControlModel): string | undefined {
  const object = model.$optional("Graphic");
  if (!(object instanceof GraphicObject)) return undefined;
  const { graphic } = object;
  if (!imageUrls.has(graphic)) imageUrls.set(graphic, `data:${graphic.mediaType};base64,${toBase64(graphic.bytes)}`);
  return imageUrls.get(graphic);
}

/** An estimate, since no font is at hand to measure. */
export function textSize(model: ControlModel, text: string): { Width: number; Height: number } {
  const scale = (model.$number("FontHeight") || 8) / 8;
  const lines = text.split("\n");
  const longest = lines.reduce((most, line) => Math.max(most, line.length), 0);
  return { Width: Math.round(longest * 5.55 * scale), Height: Math.round(lines.length * 13 * scale) };
}
