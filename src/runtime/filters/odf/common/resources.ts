/** The elements of named gradients, hatches, dashes, arrow heads and bitmaps. */
import {
  type Dash,
  type Gradient,
  gradient,
  type Hatch,
  type ResourceKind,
  type ResourceValues,
} from "../../../office/document/model/resources.ts";
import { boundsOfOutlines, outlinesFromPathData, pathDataOf } from "../../../office/drawing/model/outline.ts";
import {
  parseColor,
  parseLength,
  parsePercent,
  printColor,
  printLength,
} from "../../../office/text/properties/codecs.ts";
import { element, type XmlAttributes, type XmlElement } from "../../../package/xml.ts";
import { decodeStyleName, encodeStyleName } from "../text/style-names.ts";
import type { OdfReader } from "./reader.ts";
import type { OdfWriter } from "./writer.ts";

const GRADIENT_STYLES = ["linear", "axial", "radial", "ellipsoid", "square", "rectangular"];
const HATCH_STYLES = ["single", "double", "triple"];

/** In tenths of a degree, which is also what LibreOffice means by a bare number. */
function readAngle(text = "0"): number {
  const factor = text.endsWith("deg") ? 10 : text.endsWith("grad") ? 9 : text.endsWith("rad") ? 1800 / Math.PI : 1;
  return Math.round(parseFloat(text) * factor) || 0;
}

const styleIn = (words: readonly string[], word = ""): number => Math.max(words.indexOf(word), 0);

function readPlacing(attributes: XmlAttributes): Partial<Gradient> {
  return {
    Style: styleIn(GRADIENT_STYLES, attributes["draw:style"]),
    Angle: readAngle(attributes["draw:angle"]),
    Border: parsePercent(attributes["draw:border"]) ?? 0,
    XOffset: parsePercent(attributes["draw:cx"]) ?? 0,
    YOffset: parsePercent(attributes["draw:cy"]) ?? 0,
  };
}

function writePlacing({ Style, Angle, Border, XOffset, YOffset }: Gradient): XmlAttributes {
  return {
    "draw:style": GRADIENT_STYLES[Style] ?? "linear",
    ...(Style > 1 && { "draw:cx": `${XOffset}%`, "draw:cy": `${YOffset}%` }),
    "draw:angle": `${Angle / 10}deg`,
    "draw:border": `${Border}%`,
  };
}

const greyOf = (opacity = "100%"): number => Math.floor(((100 - (parsePercent(opacity) ?? 100)) * 255) / 100) * 0x10101;
const opacityOf = (grey: number): string => `${100 - Math.floor(((((grey >> 16) & 0xff) + 1) * 100) / 255)}%`;

function readDash({ attributes }: XmlElement): Dash {
  const lengths = ["dots1-length", "dots2-length", "distance"].map((name) => attributes[`draw:${name}`]);
  const [DotLen = 0, DashLen = 0, Distance = 0] = lengths.map((text) => parseLength(text) ?? parsePercent(text));
  const isRelative = lengths.some((text) => text?.endsWith("%"));
  const Style = Number(attributes["draw:style"] === "round") + (isRelative ? 2 : 0);
  return {
    Style,
    DotLen,
    DashLen,
    Distance,
    Dots: Number(attributes["draw:dots1"]) || 0,
    Dashes: Number(attributes["draw:dots2"]) || 0,
  };
}

function writeDash({ Style, Dots, DotLen, Dashes, DashLen, Distance }: Dash): XmlAttributes {
  const length = (value: number): string => (Style > 1 ? `${value}%` : printLength(value));
  const series = (name: string, count: number, extent: number): XmlAttributes =>
    count > 0 ? { [name]: String(count), ...(extent > 0 && { [`${name}-length`]: length(extent) }) } : {};
  const dots = { ...series("draw:dots1", Dots, DotLen), ...series("draw:dots2", Dashes, DashLen) };
  return { "draw:style": Style % 2 === 1 ? "round" : "rect", ...dots, "draw:distance": length(Distance) };
}

interface Form<Value> {
  readonly name: string;
  read(source: XmlElement, reader: OdfReader): Value | undefined;
  write(value: Value, writer: OdfWriter): XmlElement;
}

function form<Value>(
  name: string,
  read: Form<Value>["read"],
  attributesOf: (value: Value) => XmlAttributes,
): Form<Value> {
  return { name, read, write: (value) => element(name, attributesOf(value)) };
}

const forms = (): { [Kind in ResourceKind]: Form<ResourceValues[Kind]> } => ({
  Gradient: form<Gradient>(
    "draw:gradient",
    ({ attributes }) =>
      gradient({
        ...readPlacing(attributes),
        StartColor: parseColor(attributes["draw:start-color"] ?? "") ?? 0,
        EndColor: parseColor(attributes["draw:end-color"] ?? "") ?? 0,
        StartIntensity: parsePercent(attributes["draw:start-intensity"]) ?? 100,
        EndIntensity: parsePercent(attributes["draw:end-intensity"]) ?? 100,
      }),
    (value) => ({
      ...writePlacing(value),
      "draw:start-color": printColor(value.StartColor),
      "draw:end-color": printColor(value.EndColor),
      "draw:start-intensity": `${value.StartIntensity}%`,
      "draw:end-intensity": `${value.EndIntensity}%`,
    }),
  ),
  TransparencyGradient: form<Gradient>(
    "draw:opacity",
    ({ attributes }) =>
      gradient({
        ...readPlacing(attributes),
        StartColor: greyOf(attributes["draw:start"]),
        EndColor: greyOf(attributes["draw:end"]),
      }),
    (value) => ({
      ...writePlacing(value),
      "draw:start": opacityOf(value.StartColor),
      "draw:end": opacityOf(value.EndColor),
    }),
  ),
  Hatch: form<Hatch>(
    "draw:hatch",
    ({ attributes }) => ({
      Style: styleIn(HATCH_STYLES, attributes["draw:style"]),
      Color: parseColor(attributes["draw:color"] ?? "") ?? 0,
      Distance: parseLength(attributes["draw:distance"]) ?? 0,
      Angle: readAngle(attributes["draw:rotation"]),
    }),
    ({ Style, Color, Distance, Angle }) => ({
      "draw:style": HATCH_STYLES[Style] ?? "single",
      "draw:color": printColor(Color),
      "draw:distance": printLength(Distance),
      "draw:rotation": String(Angle),
    }),
  ),
  Dash: form("draw:stroke-dash", readDash, writeDash),
  Marker: form<ResourceValues["Marker"]>(
    "draw:marker",
    ({ attributes }) => outlinesFromPathData(attributes["svg:d"] ?? ""),
    (outlines) => {
      const { X, Y, Width, Height } = boundsOfOutlines(outlines);
      return { "svg:viewBox": [X, Y, Width, Height].map(Math.round).join(" "), "svg:d": pathDataOf(outlines) };
    },
  ),
  Bitmap: {
    name: "draw:fill-image",
    read: (source, reader) => reader.graphic(source),
    write: (graphic, writer) => writer.graphic("draw:fill-image", graphic),
  },
});

const formList = (): [ResourceKind, Form<ResourceValues[ResourceKind]>][] =>
  Object.entries(forms()) as [ResourceKind, Form<ResourceValues[ResourceKind]>][];

/** False if the element is none of them. */
export function readResource(source: XmlElement, reader: OdfReader): boolean {
  const [kind, found] =
    (source.name.startsWith("draw:") && formList().find(([, { name }]) => name === source.name)) || [];
  const value = found?.read(source, reader);
  if (!kind || !value) return false;
  const table: Map<string, object> = reader.model.resources[kind];
  table.set(decodeStyleName(source.attributes["draw:name"] ?? ""), {
    value,
    element: kind === "Bitmap" ? undefined : source,
  });
  return true;
}

export function writeResources(writer: OdfWriter): XmlElement[] {
  return formList().flatMap(([kind, found]) =>
    [...writer.model.resources[kind]].map(([name, resource]) => {
      const written = resource.element ?? found.write(resource.value, writer);
      const names = {
        "draw:name": encodeStyleName(name),
        "draw:display-name": written.attributes["draw:display-name"] ?? name,
      };
      return { ...written, attributes: { ...written.attributes, ...names } };
    }),
  );
}
