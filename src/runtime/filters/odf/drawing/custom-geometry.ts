/** `CustomShapeGeometry` to and from `draw:enhanced-geometry`. What a file says beyond it stays in its element. */
import { currentHost } from "../../../host/current.ts";
import type { Rectangle } from "../../../office/drawing/model/geometry.ts";
import type { Shape } from "../../../office/drawing/model/shape.ts";
import { childElements, element, type XmlElement } from "../../../package/xml.ts";
import { any, byName, type NamedValue, struct, type UnoValue, withoutType } from "../../../uno/kit.ts";

interface Parameter {
  readonly Value: UnoValue;
  readonly Type: number;
}

/** By `drawing.EnhancedCustomShapeSegmentCommand`, with the number of points that each takes. */
const COMMANDS = [
  "",
  "M1",
  "L1",
  "C3",
  "Z0",
  "N0",
  "F0",
  "S0",
  "T3",
  "U3",
  "A4",
  "B4",
  "W4",
  "V4",
  "X1",
  "Y1",
  "Q2",
  "G2",
];
const [EQUATION, ADJUSTMENT] = [1, 2];

export function readCustomGeometry(shape: Shape, source: XmlElement): void {
  const { attributes } = source;
  const geometry = new Map<string, UnoValue>([["Type", attributes["draw:type"] ?? "non-primitive"]]);
  geometry.set("MirroredX", attributes["draw:mirror-horizontal"] === "true");
  geometry.set("MirroredY", attributes["draw:mirror-vertical"] === "true");
  const [X, Y, Width, Height] = attributes["svg:viewBox"]?.split(" ").map(Number) ?? [];
  if (Height !== undefined) geometry.set("ViewBox", struct("awt.Rectangle", { X, Y, Width, Height }));
  const adjustments = (attributes["draw:modifiers"]?.split(" ") ?? []).map((text) =>
    struct("drawing.EnhancedCustomShapeAdjustmentValue", { Value: Number(text) }),
  );
  geometry.set("AdjustmentValues", any("[]drawing.EnhancedCustomShapeAdjustmentValue", adjustments));
  shape.values.set("Geometry", geometry).set("GeometryElement", source);
}

function parameterText({ Value, Type }: Parameter): string {
  return `${Type === EQUATION ? "?f" : Type === ADJUSTMENT ? "$" : ""}${Number(withoutType(Value))}`;
}

function pathText(path: ReadonlyMap<string, UnoValue>): string {
  const pairs = (path.get("Coordinates") ?? []) as { First: Parameter; Second: Parameter }[];
  const points = pairs.map(({ First, Second }) => `${parameterText(First)} ${parameterText(Second)}`);
  const segments = path.get("Segments") as { Command: number; Count: number }[] | undefined;
  if (!segments?.length) return `M ${points[0] ?? "0 0"} L ${points.slice(1).join(" ")} Z N`;
  return segments
    .map(({ Command, Count }) => {
      const [letter = "", taken = 0] = COMMANDS[Command] ?? "";
      return [letter, ...points.splice(0, Number(taken) * Count)].join(" ");
    })
    .join(" ");
}

function writeEntry(name: string, value: UnoValue, { attributes, children }: XmlElement): void {
  if (name === "Type") attributes["draw:type"] = value as string;
  else if (name === "MirroredX") attributes["draw:mirror-horizontal"] = String(Boolean(value));
  else if (name === "MirroredY") attributes["draw:mirror-vertical"] = String(Boolean(value));
  else if (name === "TextRotateAngle") attributes["draw:text-rotate-angle"] = String(Number(value));
  else if (name === "Path") attributes["draw:enhanced-path"] = pathText(byName(value as NamedValue[]));
  else if (name === "ViewBox") {
    const { X, Y, Width, Height } = value as Rectangle;
    attributes["svg:viewBox"] = [X, Y, Width, Height].join(" ");
  } else if (name === "AdjustmentValues") {
    const numbers = (value as Parameter[]).map(({ Value }) => Number(withoutType(Value)));
    if (numbers.length > 0) attributes["draw:modifiers"] = numbers.join(" ");
  } else if (name === "Equations") {
    const equations = (value as string[]).map((formula, index) =>
      element("draw:equation", { "draw:name": `f${index}`, "draw:formula": formula.replace(/\?(?=\d)/g, "?f") }),
    );
    children.splice(0, children.length, ...equations);
  } else currentHost().warn(`The entry ${name} of a custom shape's geometry is not stored.`);
}

export function writeCustomGeometry(shape: Shape): XmlElement {
  const source = shape.value<XmlElement | undefined>("GeometryElement");
  const written = element("draw:enhanced-geometry", { ...source?.attributes }, source ? childElements(source) : []);
  for (const [name, value] of shape.value<Map<string, UnoValue> | undefined>("Geometry") ?? [])
    writeEntry(name, withoutType(value), written);
  return written;
}
