/** Fills, lines and fonts in DrawingML, which charts and shapes share. */
import { FillStyle, LineStyle, type Values } from "../../../office/chart/model/part.ts";
import { childElements, textContent, type XmlElement } from "../../../package/xml.ts";
import { descend, EMU, isTrue, itemsOf, numberIn } from "../vocabulary.ts";
import type { Colors } from "./colors.ts";

export const stated = (values: Values): Values =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));

/** A gradient or a pattern is read as its first colour. */
function fillOf(holder: XmlElement | undefined): XmlElement | undefined {
  return (
    descend(holder, "a:solidFill") ??
    descend(holder, "a:gradFill", "a:gsLst", "a:gs") ??
    descend(holder, "a:pattFill", "a:fgClr")
  );
}

/** Whether the fill or the line of an `spPr` is more than one colour. */
export const isFlattened = (shape: XmlElement | undefined): boolean =>
  [shape, descend(shape, "a:ln")].some((holder) =>
    ["a:gradFill", "a:pattFill", "a:blipFill"].some((name) => descend(holder, name)),
  );

/** Of an `spPr`. */
export function surfaceValues(shape: XmlElement | undefined, colors: Colors): Values {
  const line = descend(shape, "a:ln");
  const styleOf = (holder: XmlElement | undefined): number | undefined =>
    descend(holder, "a:noFill") ? FillStyle.None : fillOf(holder) && FillStyle.Solid;
  const [width, opacity] = [numberIn(line, "w"), numberIn(descend(itemsOf(fillOf(shape))[0], "a:alpha"))];
  const isDashed = (descend(line, "a:prstDash")?.attributes.val ?? "solid") !== "solid";
  return stated({
    FillStyle: styleOf(shape),
    FillColor: colors.ofFill(fillOf(shape)),
    FillTransparence: opacity === undefined ? undefined : Math.round(100 - opacity / 1000),
    LineStyle: isDashed && styleOf(line) !== LineStyle.None ? LineStyle.Dash : styleOf(line),
    LineColor: colors.ofFill(fillOf(line)),
    LineWidth: width && Math.round(width / EMU),
  });
}

/** Of an `a:rPr` or an `a:defRPr`. */
export function characterValues(font: XmlElement | undefined, colors: Colors): Values {
  const { b: bold, i: italic, u: underline = "none" } = font?.attributes ?? {};
  const [size, name] = [numberIn(font, "sz"), descend(font, "a:latin")?.attributes.typeface];
  return stated({
    CharHeight: size && size / 100,
    CharWeight: bold === undefined ? undefined : isTrue(bold) ? 150 : 100,
    CharPosture: isTrue(italic) ? 2 : undefined,
    CharUnderline: underline === "none" ? undefined : 1,
    CharColor: colors.ofFill(descend(font, "a:solidFill")),
    // Such as `+mn-lt` stands for a font of the theme.
    CharFontName: name?.startsWith("+") ? undefined : name,
  });
}

export const runText = (run: XmlElement): string =>
  run.name === "a:br" ? "\n" : textContent(descend(run, "a:t") ?? "");

export const runsOf = (paragraph: XmlElement): XmlElement[] =>
  childElements(paragraph).filter(({ name }) => /^a:(r|fld|br)$/.test(name));
