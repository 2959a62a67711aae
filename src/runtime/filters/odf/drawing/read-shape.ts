import { footerField } from "../../../office/drawing/model/field-text.ts";
import {
  chain,
  mapFrame,
  type Point,
  type Rectangle,
  scaling,
  translation,
  upright,
} from "../../../office/drawing/model/geometry.ts";
import { ROLES, SHAPE_KINDS, type ShapeKind } from "../../../office/drawing/model/kinds.ts";
import {
  boundsOfOutlines,
  hasCurves,
  mapOutlines,
  outline,
  type Outline,
  outlinesFromPathData,
} from "../../../office/drawing/model/outline.ts";
import { Shape, type ShapeHost } from "../../../office/drawing/model/shape.ts";
import { type Format, isCharacterKey, type Value } from "../../../office/text/model/format.ts";
import type { Paragraph } from "../../../office/text/model/paragraph.ts";
import { parseLength } from "../../../office/text/properties/codecs.ts";
import { childElements, textContent, type XmlAttributes, type XmlElement } from "../../../package/xml.ts";
import { DocumentStyleReader, type OdfReader } from "../common/index.ts";
import { readFormat } from "../text/format.ts";
import { TextReader } from "../text/text-reader.ts";
import { elementProperties, LIST_STYLE, readGluePoint, readTransform } from "./attributes.ts";
import { readClick } from "./click.ts";
import { contentFor } from "./content.ts";
import { readCustomGeometry } from "./custom-geometry.ts";
import type { TextBody } from "../../../office/text/model/body.ts";
import { entryOf } from "../../../package/entry-of.ts";

const KINDS: Readonly<Record<string, ShapeKind>> = {
  "draw:rect": "Rectangle",
  "draw:ellipse": "Ellipse",
  "draw:circle": "Ellipse",
  "draw:line": "Line",
  "draw:polygon": "PolyPolygon",
  "draw:polyline": "PolyLine",
  "draw:path": "OpenBezier",
  "draw:connector": "Connector",
  "draw:measure": "Measure",
  "draw:caption": "Caption",
  "draw:custom-shape": "Custom",
  "draw:g": "Group",
  "draw:page-thumbnail": "Page",
  "draw:control": "Control",
  "draw:frame": "OLE2",
  "dr3d:scene": "Shape3DSceneObject",
};
/** A frame is of the kind of its first content. */
const CONTENT_KINDS: Readonly<Record<string, ShapeKind>> = {
  "draw:text-box": "Text",
  "draw:image": "GraphicObject",
  "table:table": "Table",
  "draw:plugin": "Media",
};
const UNDERSTOOD =
  /^(svg:(x|y|width|height|[xy][12]|viewBox|d|c[xy]|r[xy]?)|draw:(name|layer|transform|points|z-index|(text-)?style-name|(start|end)-(shape|glue-point)|page-number)|presentation:(style-name|class|placeholder))$/;

const unwrapped = (source: XmlElement): XmlElement => (source.name === "draw:a" && childElements(source)[0]) || source;

export const isShapeElement = (source: XmlElement): boolean => Object.hasOwn(KINDS, unwrapped(source).name);

/** Shapes hold their styles themselves, so they need the names that the file has for them. */
class ShapeStyleReader extends DocumentStyleReader {
  protected override readAutomatic(style: XmlElement, family: string): Map<string, Value> {
    const values = super.readAutomatic(style, family);
    const list = family === "graphic" && style.attributes[LIST_STYLE];
    return list ? values.set(LIST_STYLE, list) : values;
  }

  protected override nameOf(family: string, nameInFile: string): string {
    return family === "graphic" || family === "presentation" ? nameInFile : super.nameOf(family, nameInFile);
  }
}

/** The elements for a slide's footer, header and date are empty, and are fields all the same. */
class ShapeTextReader extends TextReader {
  protected override readInline(source: XmlElement, paragraph: Paragraph, format: Format): void {
    const role = /^presentation:(header|footer|date-time)$/.exec(source.name)?.[1];
    if (role) paragraph.appendInline(Object.assign(footerField(role), { element: source }), format);
    else super.readInline(source, paragraph, format);
  }
}

/** What the shapes of one part of a file share. */
interface Session {
  readonly styles: ShapeStyleReader;
  /** The default graphic style, where the document has no graphic styles for shapes. */
  readonly defaults: Format;
  readonly byId: Map<string, Shape>;
  /** What is to be done when the shape with an id has been read. */
  readonly waiting: Map<string, ((shape: Shape) => void)[]>;
}

function sessionOf(reader: OdfReader, host: ShapeHost): Session {
  return reader.inScope(host, () => {
    const source = reader.model.styleFamilies.has("graphics") ? undefined : reader.styleElement("graphic", "");
    const defaults = [...(source ? readFormat(source, host.properties, reader.fonts) : [])].filter(([name]) =>
      /^(Fill|Line|Shadow)/.test(name),
    );
    return {
      styles: new ShapeStyleReader(reader, () => host.properties),
      defaults: new Map(defaults),
      byId: new Map(),
      waiting: new Map(),
    };
  });
}

export const shapeStyles = (reader: OdfReader, host: ShapeHost): DocumentStyleReader => sessionOf(reader, host).styles;

/** Undefined where the blocks hold nothing. */
export function readText(blocks: XmlElement[], reader: OdfReader, host: ShapeHost): TextBody | undefined {
  const hasText = blocks.some((block) => block.children.length > 0);
  return hasText ? new ShapeTextReader(shapeStyles(reader, host)).readBody(blocks) : undefined;
}

function readStyle(shape: Shape, attributes: XmlAttributes, reader: OdfReader): void {
  const { styles, defaults } = sessionOf(reader, shape.host);
  const family = "presentation:style-name" in attributes ? "presentation" : "graphic";
  const format = styles.format(family, attributes["presentation:style-name"] ?? attributes["draw:style-name"]);
  const ofText = [...styles.format("paragraph", attributes["draw:text-style-name"])].filter(
    ([name]) => isCharacterKey(name) || (name.startsWith("Para") && name !== "ParaStyleName"),
  );
  shape.values = new Map<string, Value>([...defaults, ...format, ...ofText]);
  const key = family === "graphic" ? "FrameStyleName" : "StyleName";
  shape.style = reader.namedStyle(family, format.get(key) as string | undefined);
  shape.values.delete(key);
}

function readFrame(attributes: XmlAttributes): Rectangle {
  const length = (name: string): number | undefined => parseLength(attributes[`svg:${name}`]);
  const [across, down] = [length("rx") ?? length("r") ?? 0, length("ry") ?? length("r") ?? 0];
  const [X, Y] = [length("x") ?? (length("cx") ?? across) - across, length("y") ?? (length("cy") ?? down) - down];
  return { X, Y, Width: length("width") ?? 2 * across, Height: length("height") ?? 2 * down };
}

const numbersIn = (text = ""): number[] =>
  text
    .trim()
    .split(/[\s,]+/)
    .map(Number)
    .filter(Number.isFinite);

/** In the coordinates of the view box. */
function drawnOutlines({ name, attributes }: XmlElement): Outline[] {
  if (name === "draw:path") return outlinesFromPathData(attributes["svg:d"] ?? "");
  const numbers = numbersIn(attributes["draw:points"]);
  const points = Array.from({ length: numbers.length >> 1 }, (_, index) => ({
    X: numbers[2 * index]!,
    Y: numbers[2 * index + 1]!,
  }));
  return [outline(points, name === "draw:polygon")];
}

function readOutlines(source: XmlElement, box: Rectangle): Outline[] {
  const { attributes } = source;
  if (source.name === "draw:line" || source.name === "draw:connector" || source.name === "draw:measure") {
    const end = (number: number): Point => ({
      X: parseLength(attributes[`svg:x${number}`]) ?? 0,
      Y: parseLength(attributes[`svg:y${number}`]) ?? 0,
    });
    return [{ points: [end(1), end(2)], isClosed: false }];
  }
  const [left = 0, top = 0, width = box.Width, height = box.Height] = numbersIn(attributes["svg:viewBox"]);
  // LibreOffice's view box is one longer than the shape, and is not meant to shrink it.
  const scale = (extent: number, view: number): number =>
    view === 0 || Math.abs(extent - view) <= 1 ? 1 : extent / view;
  const fitting = chain(
    translation(-left, -top),
    scaling(scale(box.Width, width), scale(box.Height, height)),
    translation(box.X, box.Y),
  );
  return mapOutlines(drawnOutlines(source), fitting);
}

function kindOf(source: XmlElement): ShapeKind {
  if (source.name === "draw:frame")
    return entryOf(CONTENT_KINDS, childElements(source)[0]?.name ?? "draw:text-box") ?? "OLE2";
  if (source.name !== "draw:path") return KINDS[source.name]!;
  const outlines = drawnOutlines(source);
  const isClosed = outlines.some((each) => each.isClosed);
  if (hasCurves(outlines)) return isClosed ? "ClosedBezier" : "OpenBezier";
  return isClosed ? "PolyPolygon" : "PolyLine";
}

function readGeometry(shape: Shape, source: XmlElement): void {
  const box = readFrame(source.attributes);
  const transform = readTransform(source.attributes["draw:transform"]);
  shape.frame = mapFrame(upright(box), transform);
  if (shape.geometry !== "outlines" && shape.geometry !== "ends") return;
  shape.outlines = mapOutlines(readOutlines(source, box), transform);
  shape.frame = { ...shape.frame, ...boundsOfOutlines(shape.outlines) };
}

function readConnections(shape: Shape, { attributes }: XmlElement, { byId, waiting }: Session): void {
  shape.values.set("Route", outlinesFromPathData(attributes["svg:d"] ?? "")[0]);
  shape.connections.forEach((connection, side) => {
    const prefix = side === 0 ? "draw:start" : "draw:end";
    const id = attributes[`${prefix}-shape`] ?? "";
    connection.gluePoint = Number(attributes[`${prefix}-glue-point`] ?? -1);
    connection.shape = byId.get(id);
    if (id && !connection.shape) waiting.set(id, [...(waiting.get(id) ?? []), (joined) => (connection.shape = joined)]);
  });
}

const isText = ({ name }: XmlElement): boolean => /^text:(p|h|list)$/.test(name);

/** False for a child that is to be kept. */
function readChild(shape: Shape, child: XmlElement, reader: OdfReader): boolean {
  if (child.name === "svg:title") shape.title = textContent(child);
  else if (child.name === "svg:desc") shape.description = textContent(child);
  else if (child.name === "draw:glue-point") shape.gluePoints = [...shape.gluePoints, readGluePoint(child)];
  else if (child.name === "draw:enhanced-geometry") readCustomGeometry(shape, child);
  else if (child.name === "office:event-listeners") return readClick(shape, child);
  else if (shape.members && isShapeElement(child)) shape.members.add(readShape(child, reader, shape.host));
  else return isText(child) && SHAPE_KINDS[shape.kind].hasText;
  return true;
}

function readContent(shape: Shape, source: XmlElement, reader: OdfReader): void {
  const children = childElements(source);
  const isFramed = source.name === "draw:frame" && SHAPE_KINDS[shape.kind].hasText;
  const holder = (isFramed && children.shift()) || source;
  if (shape.kind === "GraphicObject") shape.graphic = reader.graphic(holder);
  if (holder.name === "draw:text-box") {
    shape.values.set("TextBoxAttributes", holder.attributes);
    if (holder.attributes["draw:corner-radius"])
      shape.values.set("CornerRadius", parseLength(holder.attributes["draw:corner-radius"]));
  }
  const blocks = childElements(holder).filter((child) => isText(child) || holder.name === "draw:text-box");
  if (SHAPE_KINDS[shape.kind].hasText) shape.text = readText(blocks, reader, shape.host);
  shape.foreign.children = children.filter((child) => !readChild(shape, child, reader));
}

/** `given` is an element for which `isShapeElement` holds. What the model does not know stays in `shape.foreign`. */
export function readShape(given: XmlElement, reader: OdfReader, host: ShapeHost): Shape {
  const source = unwrapped(given);
  const { attributes } = source;
  const session = sessionOf(reader, host);
  const shape = new Shape(reader.model, host, kindOf(source));
  const role = attributes["presentation:class"];
  shape.role = role !== undefined && Object.hasOwn(ROLES, role) ? role : undefined;
  shape.link = given === source ? undefined : given.attributes;
  shape.name = attributes["draw:name"] ?? "";
  shape.layer = attributes["draw:layer"] ?? host.layer;
  shape.foreign.attributes = Object.fromEntries(Object.entries(attributes).filter(([name]) => !UNDERSTOOD.test(name)));
  readStyle(shape, attributes, reader);
  for (const [name, { odf, codec }] of Object.entries(elementProperties())) {
    const value = codec!.read(source, odf!);
    if (value === undefined) continue;
    shape.values.set(name, value);
    for (const attribute of [odf!, ...(codec!.also ?? [])]) delete shape.foreign.attributes[attribute];
  }
  readGeometry(shape, source);
  if (shape.kind === "Connector") readConnections(shape, source, session);
  readContent(shape, source, reader);
  const id = attributes["xml:id"] ?? attributes["draw:id"];
  if (id !== undefined) session.byId.set(id, shape);
  for (const join of session.waiting.get(id ?? "") ?? []) join(shape);
  contentFor(shape)?.read(shape, reader, source);
  return shape;
}
