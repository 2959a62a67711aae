/** What shapes' elements say besides their style, in both directions. */
import {
  chain,
  type Frame,
  IDENTITY,
  type Matrix,
  radians,
  scaling,
  shearing,
  translation,
  turning,
  FULL_TURN,
} from "../../../office/drawing/model/geometry.ts";
import type { GluePoint } from "../../../office/drawing/model/shape.ts";
import { RECTANGLE_POINTS } from "../../../office/drawing/properties/fill.ts";
import {
  attributeCodec,
  LENGTH,
  listed,
  parseLength,
  printLength,
  STRING,
} from "../../../office/text/properties/codecs.ts";
import { type Codec, type FormatTable, row } from "../../../office/text/properties/definition.ts";
import { element, type XmlAttributes, type XmlElement } from "../../../package/xml.ts";

/** An attribute of a shape's automatic style, which the shape keeps among its values. */
export const LIST_STYLE = "style:list-style-name";

const CAPTION_POINT: Codec = {
  also: ["draw:caption-point-y"],
  read: ({ attributes }, odf) =>
    attributes[odf] && {
      X: parseLength(attributes[odf]) ?? 0,
      Y: parseLength(attributes["draw:caption-point-y"]) ?? 0,
    },
  write({ attributes }, odf, value) {
    const { X, Y } = value as { X: number; Y: number };
    Object.assign(attributes, { [odf]: printLength(X), "draw:caption-point-y": printLength(Y) });
  },
};

const DELTAS = ["EdgeLine1Delta", "EdgeLine2Delta", "EdgeLine3Delta"];

function lineSkew(index: number): Codec {
  return {
    read: ({ attributes }, odf) => parseLength(attributes[odf]?.split(" ")[index]),
    write({ attributes }, odf, _value, format) {
      attributes[odf] = DELTAS.map((name) => printLength((format.get(name) ?? 0) as number)).join(" ");
    },
  };
}

let table: FormatTable | undefined;

/** The values that stand on a shape's own element. */
export function elementProperties(): FormatTable {
  const degrees = attributeCodec(
    (text) => Math.round(parseFloat(text) * 100) || 0,
    (angle) => String(angle / 100),
  );
  return (table ??= {
    CornerRadius: row("long", "draw:corner-radius", LENGTH),
    CircleKind: row("long", "draw:kind", listed("full", "section", "cut", "arc")),
    CircleStartAngle: row("long", "draw:start-angle", degrees),
    CircleEndAngle: row("long", "draw:end-angle", degrees),
    EdgeKind: row("long", "draw:type", listed("standard", "curve", "line", "lines")),
    CaptionPoint: row("awt.Point", "draw:caption-point-x", CAPTION_POINT),
    CustomShapeEngine: row("string", "draw:engine", STRING),
    CustomShapeData: row("string", "draw:data", STRING),
    ...Object.fromEntries(DELTAS.map((name, index) => [name, row("long", "draw:line-skew", lineSkew(index))])),
  });
}

/** Unlike in SVG, the steps apply from left to right, and angles are in radians and anticlockwise. */
export function readTransform(text = ""): Matrix {
  const steps = [...text.matchAll(/(\w+)\s*\(([^)]*)\)/g)].map(([, name, list]): Matrix => {
    const numbers = list!
      .trim()
      .split(/[\s,]+/)
      .map((word) => parseLength(word) ?? (Number(word) || 0));
    const [first = 0, second] = numbers;
    const angle = first / radians(1);
    if (name === "rotate") return turning(angle);
    if (name === "skewX") return shearing(angle);
    if (name === "skewY") return [1, -Math.tan(first), 0, 1, 0, 0];
    if (name === "translate") return translation(first, second ?? 0);
    if (name === "scale") return scaling(first, second ?? first);
    return name === "matrix" && numbers.length === 6 ? (numbers as unknown as Matrix) : IDENTITY;
  });
  return chain(...steps);
}

export function frameAttributes({ X, Y, Width, Height, rotation, shear }: Frame): XmlAttributes {
  const size = { "svg:width": printLength(Width), "svg:height": printLength(Height) };
  if (rotation % FULL_TURN === 0 && shear === 0) return { ...size, "svg:x": printLength(X), "svg:y": printLength(Y) };
  const steps = [
    shear && `skewX (${radians(shear)})`,
    rotation && `rotate (${radians(rotation)})`,
    `translate (${printLength(X)} ${printLength(Y)})`,
  ];
  return { ...size, "draw:transform": steps.filter(Boolean).join(" ") };
}

const ESCAPES = ["auto", "left", "right", "up", "down", "horizontal", "vertical"];

/** LibreOffice writes the shares of a relative one as if they were lengths. */
export function readGluePoint({ attributes }: XmlElement): GluePoint {
  const coordinate = (text = "0"): number => parseLength(text) ?? (Math.round(parseFloat(text) * 100) || 0);
  const alignment = RECTANGLE_POINTS.indexOf(attributes["draw:align"] ?? "");
  return {
    id: Number(attributes["draw:id"]) || 4,
    Position: { X: coordinate(attributes["svg:x"]), Y: coordinate(attributes["svg:y"]) },
    IsRelative: alignment < 0,
    PositionAlignment: alignment < 0 ? 4 : alignment,
    Escape: Math.max(ESCAPES.indexOf(attributes["draw:escape-direction"] ?? ""), 0),
  };
}

export function writeGluePoint({ id, Position, IsRelative, PositionAlignment, Escape }: GluePoint): XmlElement {
  return element("draw:glue-point", {
    "draw:id": String(id),
    "svg:x": printLength(Position.X),
    "svg:y": printLength(Position.Y),
    ...(!IsRelative && { "draw:align": RECTANGLE_POINTS[PositionAlignment] ?? "center" }),
    "draw:escape-direction": ESCAPES[Escape] ?? "auto",
  });
}
