/**
 * The fills of frames, paragraphs, pages, headers and footers.
 *
 * A plain fill is kept as the background colour, which every file format knows. A stored `FillStyle` counts only where
 * it is a gradient, a hatch or a bitmap.
 */
import type { UnoObject, UnoValue } from "../../../../uno/kit.ts";
import { GraphicObject, loadGraphic } from "../../../document/api/graphic.ts";
import { fillProperties, FillStyle, NO_REPEAT, REPEAT, STRETCH } from "../../../drawing/properties/fill.ts";
import type { Format, Value } from "../../model/format.ts";
import { parsePercent, printColor } from "../../properties/codecs.ts";
import { type Codec, type FormatProperty, type FormatTable, stored } from "../../properties/definition.ts";

const NO_COLOR = -1;
const PREFIXES = ["", "Header", "Footer"];

/** `com.sun.star.style.GraphicLocation`, whose nine places lie between the first two. */
const Location = { None: 0, Area: 10, Tiled: 11 } as const;

/** The stems of an object's names, and the properties element that has its background. */
interface Names {
  /** `Fill`, or such as `HeaderFill`. */
  readonly fill: string;
  /** `Back`, or such as `ParaBack`. */
  readonly back: string;
  readonly group: string;
}

const isPatterned = (style: Value): boolean => ((style ?? FillStyle.None) as number) > FillStyle.Solid;

/** A file states a plain fill twice, and LibreOffice heeds `draw:fill`, so that has to follow the colour. */
function followingColor(codec: Codec, { fill, back }: Names): Codec {
  return {
    ...codec,
    write(target, name, value, format) {
      const color = format.get(`${back}Color`) as number | undefined;
      const isPlain = !isPatterned(format.get(`${fill}Style`));
      if (!isPlain || name !== "draw:fill") codec.write(target, name, value, format);
      if (!isPlain || color === undefined) return;
      target.attributes["draw:fill"] = color === NO_COLOR ? "none" : "solid";
      if (color !== NO_COLOR) target.attributes["draw:fill-color"] = printColor(color);
    },
  };
}

/** Older files have only the second attribute, which is also 100% where there is no background. */
function withBackgroundTransparency(codec: Codec): Codec {
  const older = "style:background-transparency";
  return {
    ...codec,
    also: [older],
    read(source, name) {
      const percent = parsePercent(source.attributes[older]);
      return codec.read(source, name) ?? (percent && percent % 100);
    },
  };
}

/** Gives a plain fill that a file states only as `draw:fill` its background colour. */
export function completePlainFill(values: Map<string, Value>, odfFamily: string | undefined): void {
  for (const prefix of PREFIXES) {
    const [style, name] = [values.get(`${prefix}FillStyle`), `${odfFamily === "paragraph" ? "Para" : prefix}BackColor`];
    if (style === undefined || isPatterned(style) || values.has(name)) continue;
    const color = style === FillStyle.Solid ? values.get(`${prefix}FillColor`) : NO_COLOR;
    if (color !== undefined) values.set(name, color);
  }
}

/** What a warning calls them. */
export const PATTERNED_FILLS = "gradients, hatches and bitmaps as backgrounds";

export function hasPatternedFill(format: Format): boolean {
  return PREFIXES.some((prefix) => isPatterned(format.get(`${prefix}FillStyle`)));
}

function plainRows(names: Names, shared: FormatTable): FormatTable {
  const { fill, back, group } = names;
  const [style, color, transparency] = [`${fill}Style`, `${fill}Color`, `${fill}Transparence`];
  const background = (owner: UnoObject): UnoValue => owner.$getProperty(`${back}Color`);
  const isSolid = (owner: UnoObject): boolean => owner.$getProperty(style) === FillStyle.Solid;
  const rowOf = (name: string, codec = shared[name]!.codec!): FormatProperty => ({
    ...shared[name]!,
    codec: followingColor(codec, names),
  });
  return {
    [style]: {
      ...rowOf(style),
      default: FillStyle.None,
      basis: [style, `${back}Color`],
      get(owner) {
        const kept = owner.$getProperty(stored(style));
        return isPatterned(kept) ? kept : Number(background(owner) !== NO_COLOR);
      },
      set(owner, given) {
        const current = owner.$getProperty(color);
        owner.$setProperty(stored(color), current);
        owner.$setProperty(stored(`${back}Color`), given === FillStyle.Solid ? current : NO_COLOR);
        owner.$setProperty(stored(style), given);
        // An older file's picture would show where there is now no fill.
        owner.$setProperty(stored(`odf:${group}:style:background-image`), undefined);
      },
    },
    [color]: {
      ...rowOf(color),
      basis: [color, `${back}Color`],
      get: (owner) =>
        isSolid(owner) ? background(owner) : (owner.$getProperty(stored(color)) ?? shared[color]!.default),
      set(owner, given) {
        if (isSolid(owner)) owner.$setProperty(stored(`${back}Color`), given);
        owner.$setProperty(stored(color), given);
      },
    },
    [transparency]: rowOf(transparency, withBackgroundTransparency(shared[transparency]!.codec!)),
  };
}

/** The older way to ask for a bitmap fill. */
function pictureRows({ fill, back }: Names): FormatTable {
  const hasPicture = (owner: UnoObject): boolean => owner.$getProperty(`${fill}Style`) === FillStyle.Bitmap;
  const basis = [`${fill}BitmapName`];
  function setPicture(owner: UnoObject, picture: UnoValue): void {
    if (!picture && hasPicture(owner)) owner.$setProperty(`${fill}Style`, FillStyle.None);
    if (!picture) return;
    const mode = `${fill}BitmapMode`;
    if (!hasPicture(owner) && owner.$getProperty(stored(mode)) === undefined) owner.$setProperty(mode, NO_REPEAT);
    owner.$setProperty(`${fill}Bitmap`, picture);
    owner.$setProperty(`${fill}Style`, FillStyle.Bitmap);
  }
  return {
    [`${back}Graphic`]: {
      type: "graphic.XGraphic",
      basis,
      get: (owner) => (hasPicture(owner) ? owner.$getProperty(`${fill}Bitmap`) : null),
      set: setPicture,
    },
    // As in LibreOffice, it can be set and reads as void.
    [`${back}GraphicURL`]: {
      type: "string",
      maybeVoid: true,
      basis,
      get: () => undefined,
      set(owner, url) {
        const graphic = url ? loadGraphic(url as string) : undefined;
        setPicture(owner, graphic && new GraphicObject(graphic));
      },
    },
    // The picture itself is kept, and tells its format.
    [`${back}GraphicFilter`]: { type: "string" },
    [`${back}GraphicLocation`]: {
      type: "style.GraphicLocation",
      basis,
      get(owner) {
        if (!hasPicture(owner)) return Location.None;
        const mode = owner.$getProperty(`${fill}BitmapMode`);
        if (mode !== NO_REPEAT) return mode === REPEAT ? Location.Tiled : Location.Area;
        return (owner.$getProperty(`${fill}BitmapRectanglePoint`) as number) + 1;
      },
      set(owner, given) {
        const location = given as number;
        if (location === Location.None) return setPicture(owner, null);
        const mode = location === Location.Tiled ? REPEAT : location === Location.Area ? STRETCH : NO_REPEAT;
        owner.$setProperty(`${fill}BitmapMode`, mode);
        owner.$setProperty(`${fill}BitmapRectanglePoint`, mode === NO_REPEAT ? location - 1 : 0);
      },
    },
  };
}

/** The rows have no group. `prefix` is that of the `Fill` properties, and `back` the stem of the background's. */
export function writerFillProperties(prefix: string, back: string, group: string): FormatTable {
  const names = { fill: `${prefix}Fill`, back, group };
  const shared = fillProperties(prefix);
  return { ...shared, ...plainRows(names, shared), ...pictureRows(names) };
}

/** Makes the row of a background colour put an end to any other fill. */
export function replacingFill(row: FormatProperty, prefix: string): FormatProperty {
  return {
    ...row,
    basis: [`${prefix}BackColor`, `${prefix}FillStyle`],
    set(owner, color) {
      if (color !== NO_COLOR) owner.$setProperty(`${prefix}FillColor`, color);
      owner.$setProperty(`${prefix}FillStyle`, color === NO_COLOR ? FillStyle.None : FillStyle.Solid);
      owner.$setProperty(`${prefix}FillTransparence`, 0);
    },
  };
}
