/** A shape's text, line by line. */
import { directionOf, ORIGIN, type Rectangle } from "../../office/drawing/model/geometry.ts";
import type { Shape } from "../../office/drawing/model/shape.ts";
import {
  distancesOf,
  isTextFrame,
  layOut,
  type Line,
  type Piece,
  POINT,
  SHARE_BEFORE,
  widestOf,
} from "../../office/drawing/model/text-layout.ts";
import type { ListStyle } from "../../office/text/model/list-style.ts";
import { Numbering, numeral } from "../../office/text/model/numerals.ts";
import type { Run } from "../../office/text/model/paragraph.ts";
import { SMALL_CAPITALS } from "../../office/text/properties/character.ts";
import { printColor } from "../../office/text/properties/codecs.ts";
import type { XmlElement } from "../../package/xml.ts";
import { svg } from "./paint.ts";

/** The share of a line's height that lies below its base, by the size of its letters. */
const DESCENT = 0.236;
/** By `style.CaseMap`. */
const CASES = [undefined, "uppercase", "lowercase", "capitalize"];
const BLOCK = 3;
/** By `style.ParagraphAdjust`. */
const ALIGNMENTS = [
  ["start", 0],
  ["end", 1],
  ["start", 0],
  ["middle", 0.5],
] as const;

function isDark(color: number): boolean {
  return (((color >> 16) & 0xff) * 76 + ((color >> 8) & 0xff) * 151 + (color & 0xff) * 29) >> 8 <= 62;
}

function writePiece({ text, valueOf }: Piece, automaticColor: number): XmlElement {
  const decorations = [valueOf("CharUnderline") > 0 && "underline", valueOf("CharStrikeout") > 0 && "line-through"];
  const [color, escapement] = [valueOf("CharColor"), valueOf("CharEscapement") || 0];
  const attributes = {
    "font-family": `${JSON.stringify(valueOf<string>("CharFontName"))}, sans-serif`,
    "font-size": Math.round(
      (valueOf("CharHeight") * POINT * (escapement === 0 ? 100 : valueOf("CharEscapementHeight"))) / 100,
    ),
    "font-weight": valueOf("CharWeight") > 100 && "bold",
    "font-style": valueOf("CharPosture") > 0 && "italic",
    "text-decoration": decorations.filter(Boolean).join(" ") || undefined,
    "font-variant": valueOf("CharCaseMap") === SMALL_CAPITALS && "small-caps",
    style: CASES[valueOf("CharCaseMap")] && `text-transform:${CASES[valueOf("CharCaseMap")]}`,
    "baseline-shift": escapement !== 0 && (escapement > 0 ? "super" : "sub"),
    fill: printColor(color === -1 ? automaticColor : color),
  };
  return svg("tspan", attributes, [text]);
}

/** `counts` holds the number of the last item of each level. */
function labelOf({ paragraph: { format }, isFirst, pieces }: Line, counts: number[]): string | undefined {
  const level = (format.get("NumberingLevel") ?? -1) as number;
  if (!isFirst || level < 0 || pieces.length === 0 || format.get("NumberingIsNumber") === false) return undefined;
  const rule = (format.get("NumberingRules") as ListStyle | undefined)?.levels[level];
  counts.length = level + 1;
  counts[level] = (counts[level] ?? (rule?.StartWith ?? 1) - 1) + 1;
  if (rule && rule.NumberingType !== Numbering.Bullet)
    return rule.Prefix + numeral(counts[level], rule.NumberingType) + rule.Suffix;
  // A private character is one of a font that a reader of the picture lacks.
  if (rule && /^\P{Co}$/u.test(rule.BulletChar)) return rule.BulletChar;
  return level % 2 === 1 ? "–" : "•";
}

const AUTOFIT = 3;

/** Text that is to shrink until it fits is laid out in a larger area, which is then scaled down. */
export function writeText(
  shape: Shape,
  box: Rectangle,
  background: number,
  textOf: (run: Run) => string,
): XmlElement[] {
  const { across, down } = distancesOf(shape);
  if ([1, 2].includes(shape.value("TextFitToSize"))) return [writeStretched(shape, box, background, textOf)];
  const fits = (scale: number): boolean =>
    layOut(shape, box.Width / scale - across, textOf).at(-1)!.bottom + down <= box.Height / scale;
  const scale = (shape.value("TextFitToSize") === AUTOFIT && [1, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3].find(fits)) || 1;
  if (scale === 1) return writeLines(shape, box, background, textOf);
  const enlarged = { X: box.X / scale, Y: box.Y / scale, Width: box.Width / scale, Height: box.Height / scale };
  return [svg("g", { transform: `scale(${scale})` }, writeLines(shape, enlarged, background, textOf))];
}

/** The text keeps its lines, and is stretched in both directions until it fills the shape. */
function writeStretched(shape: Shape, box: Rectangle, background: number, textOf: (run: Run) => string): XmlElement {
  const { across, down } = distancesOf(shape);
  const lines = layOut(shape, Infinity, textOf);
  const [width, height] = [widestOf(lines) || 1, lines.at(-1)!.bottom || 1];
  const [left, top] = [shape.value("TextLeftDistance"), shape.value("TextUpperDistance")];
  const scale = `scale(${(box.Width - across) / width} ${(box.Height - down) / height})`;
  const natural = { X: -left, Y: -top, Width: width + across + 1, Height: height + down };
  const transform = `translate(${box.X + left} ${box.Y + top}) ${scale}`;
  return svg("g", { transform }, writeLines(shape, natural, background, textOf));
}

/** `box` is the area of the shape, in the coordinates that the text is drawn in. */
function writeLines(shape: Shape, box: Rectangle, background: number, textOf: (run: Run) => string): XmlElement[] {
  const { across, down } = distancesOf(shape);
  const wraps =
    isTextFrame(shape) &&
    !shape.value<boolean>("TextAutoGrowWidth") &&
    (shape.kind !== "Custom" || shape.value<boolean>("TextWordWrap"));
  const room = box.Width - across;
  const lines = layOut(shape, wraps ? room : Infinity, textOf);
  const adjust = shape.value("TextHorizontalAdjust");
  const widest = widestOf(lines);
  const width = adjust === BLOCK && (wraps || widest < room) ? room : widest;
  const left = box.X + shape.value("TextLeftDistance") + (room - width) * (SHARE_BEFORE[adjust] ?? 0);
  const top =
    box.Y +
    shape.value("TextUpperDistance") +
    (box.Height - down - lines.at(-1)!.bottom) * (SHARE_BEFORE[shape.value("TextVerticalAdjust")] ?? 0);
  const automaticColor = isDark(shape.value("FillStyle") === 1 ? shape.value("FillColor") : background) ? 0xffffff : 0;
  const counts: number[] = [];
  return lines.flatMap((line) => {
    const [anchor, share] = ALIGNMENTS[line.valueOf("ParaAdjust")] ?? ALIGNMENTS[0];
    const y = Math.round(top + line.bottom - line.size * DESCENT);
    const pieces = line.pieces.map((piece, index) =>
      index === line.pieces.length - 1 ? { ...piece, text: piece.text.trimEnd() } : piece,
    );
    const label = labelOf(line, counts);
    const textAt = (x: number, alignment: string, some: Piece[]): XmlElement =>
      svg(
        "text",
        { x: Math.round(x), y, "text-anchor": alignment },
        some.map((piece) => writePiece(piece, automaticColor)),
      );
    return [
      ...(label ? [textAt(left + line.indent - line.size / 4, "end", [{ ...pieces[0]!, text: label }])] : []),
      ...(pieces.length > 0 ? [textAt(left + line.indent + (width - line.indent) * share, anchor, pieces)] : []),
    ];
  });
}

/** By `MeasureUnit`: the symbol, and the length in 1/100 mm. Any other is shown in centimetres. */
const UNITS: Readonly<Record<number, readonly [string, number]>> = {
  1: ["mm", 100],
  3: ["m", 1e5],
  6: ["pt", POINT],
  8: ['"', 2540],
};

/** The length that a dimension line measures, above its middle. */
export function measureLabel(shape: Shape): XmlElement {
  const [start = ORIGIN, end = ORIGIN] = shape.outlines[0]?.points ?? [];
  const length = Math.hypot(end.X - start.X, end.Y - start.Y);
  const [symbol, unit] = UNITS[shape.value("MeasureUnit")] ?? ["cm", 1000];
  const amount = (length / unit).toFixed(Math.min(Math.max(shape.value("MeasureDecimalPlaces"), 0), 10));
  const y = (shape.value<boolean>("MeasureBelowReferenceEdge") ? 1 : -1) * shape.value("MeasureLineDistance") - 200;
  const transform = `translate(${start.X} ${start.Y}) rotate(${-directionOf(end.X - start.X, end.Y - start.Y) / 100})`;
  const font = { "font-family": "sans-serif", "font-size": Math.round(shape.value("CharHeight") * POINT) };
  return svg("text", { transform, x: length / 2, y, "text-anchor": "middle", ...font }, [
    shape.value<boolean>("MeasureShowUnit") ? `${amount} ${symbol}` : amount,
  ]);
}
