import type { Style } from "../../../office/document/model/styles.ts";
import { endsOf, joinedShape, routeOf } from "../../../office/drawing/model/connector.ts";
import { isEmptyPlaceholder } from "../../../office/drawing/model/editing.ts";
import { mapPoint, type Point, roundRectangle, translation, turning } from "../../../office/drawing/model/geometry.ts";
import { SHAPE_KINDS, type ShapeKind } from "../../../office/drawing/model/kinds.ts";
import { boundsOfOutlines, hasCurves, mapOutlines, pathDataOf } from "../../../office/drawing/model/outline.ts";
import { Page } from "../../../office/drawing/model/page.ts";
import type { Shape, ShapeHost, ShapeList } from "../../../office/drawing/model/shape.ts";
import { type Format, isCharacterKey, merged } from "../../../office/text/model/format.ts";
import { SHAPE_LIST_STYLE } from "../../../office/text/model/list-style.ts";
import type { Paragraph } from "../../../office/text/model/paragraph.ts";
import { printLength } from "../../../office/text/properties/codecs.ts";
import { element, type XmlAttributes, type XmlElement } from "../../../package/xml.ts";
import type { OdfWriter, TableOf } from "../common/index.ts";
import { StyleWriter } from "../text/automatic-styles.ts";
import { type ListPlace, TextWriter } from "../text/text-writer.ts";
import { elementProperties, frameAttributes, LIST_STYLE, writeGluePoint } from "./attributes.ts";
import { writeClick } from "./click.ts";
import { contentFor } from "./content.ts";
import { writeCustomGeometry } from "./custom-geometry.ts";

const ELEMENTS: Readonly<Partial<Record<ShapeKind, string>>> = {
  Rectangle: "draw:rect",
  Ellipse: "draw:ellipse",
  Line: "draw:line",
  Connector: "draw:connector",
  Measure: "draw:measure",
  Caption: "draw:caption",
  Custom: "draw:custom-shape",
  Group: "draw:g",
  Page: "draw:page-thumbnail",
  Control: "draw:control",
  Shape3DSceneObject: "dr3d:scene",
};
/** With no named style behind it, a shape states these itself, because readers' defaults differ. */
const STATED = ["FillStyle", "FillColor", "LineStyle", "LineColor", "ShadowXDistance", "ShadowYDistance"];

const ROUNDED: readonly ShapeKind[] = ["Rectangle", "Text", "Caption"];

class ShapeStyleWriter extends StyleWriter {
  protected override attributesOf(_family: string, format: Format): XmlAttributes {
    return format.has(LIST_STYLE) ? { [LIST_STYLE]: format.get(LIST_STYLE) as string } : {};
  }
}

const tables = /* @__PURE__ */ new WeakMap<ShapeHost, TableOf>();

export function stylesOf(writer: OdfWriter, host: ShapeHost): StyleWriter {
  if (!tables.has(host)) tables.set(host, () => host.properties);
  const tableOf = tables.get(host)!;
  return writer.styles(tableOf, (prefix) => new ShapeStyleWriter(tableOf, prefix));
}

/** A master's styles share one family in a file, and are told apart by its name. */
const isPresentationStyle = ({ definition }: Style): boolean => definition.odfFamily === undefined;
export const fullStyleName = (style: Style): string => `${style.definition.name}-${style.name}`;

function textFormatOf({ values }: Shape): Format {
  return new Map([...values].filter(([name]) => isCharacterKey(name) || name.startsWith("Para")));
}

function styleAttributes(shape: Shape, styles: StyleWriter): XmlAttributes {
  const format = new Map(shape.values);
  const style = shape.style?.current;
  const isOfMaster = style !== undefined && isPresentationStyle(style);
  if (style) format.set(isOfMaster ? "StyleName" : "FrameStyleName", isOfMaster ? fullStyleName(style) : style.name);
  else if (SHAPE_KINDS[shape.kind].hasText) for (const name of STATED) format.set(name, shape.value(name));
  const name = styles.name(isOfMaster ? "presentation" : "graphic", format);
  const textStyle = styles.name("paragraph", textFormatOf(shape));
  return {
    ...(name && { [isOfMaster ? "presentation:style-name" : "draw:style-name"]: name }),
    ...(textStyle && { "draw:text-style-name": textStyle }),
  };
}

function endAttributes([start, end]: readonly Point[]): XmlAttributes {
  const lengths = { x1: start?.X, y1: start?.Y, x2: end?.X, y2: end?.Y };
  return Object.fromEntries(Object.entries(lengths).map(([name, value]) => [`svg:${name}`, printLength(value ?? 0)]));
}

function outlineElement(shape: Shape): XmlElement {
  const { rotation } = shape.frame;
  const unturned = mapOutlines(shape.outlines, turning(-rotation));
  const box = roundRectangle(boundsOfOutlines(unturned));
  const outlines = mapOutlines(unturned, translation(-box.X, -box.Y));
  const frame = { ...mapPoint(turning(rotation), box), rotation, shear: 0 };
  const attributes = { ...frameAttributes(frame), "svg:viewBox": `0 0 ${box.Width || 1} ${box.Height || 1}` };
  if (outlines.length !== 1 || hasCurves(outlines))
    return element("draw:path", { ...attributes, "svg:d": pathDataOf(outlines) });
  const points = outlines[0]!.points.map(({ X, Y }) => `${Math.round(X)},${Math.round(Y)}`).join(" ");
  return element(outlines[0]!.isClosed ? "draw:polygon" : "draw:polyline", { ...attributes, "draw:points": points });
}

const identifiers = /* @__PURE__ */ new WeakMap<OdfWriter, Map<ShapeList, Map<Shape, string>>>();

/** The ids of the shapes on a page that connectors are tied to. */
function joinedIds(page: ShapeList, writer: OdfWriter): ReadonlyMap<Shape, string> {
  if (!identifiers.has(writer)) identifiers.set(writer, new Map());
  const byPage = identifiers.get(writer)!;
  if (!byPage.has(page)) {
    const taken = new Set([...page.all()].map(({ foreign }) => foreign.attributes["xml:id"]));
    const fresh = (): string => {
      const id = writer.freshName(`joined${byPage.size}-`);
      return taken.has(id) ? fresh() : id;
    };
    const joined = [...page.all()].flatMap(({ connections }) => connections.flatMap((each) => joinedShape(each) ?? []));
    byPage.set(
      page,
      new Map(
        joined.map((shape) => [
          shape,
          shape.foreign.attributes["xml:id"] ?? shape.foreign.attributes["draw:id"] ?? fresh(),
        ]),
      ),
    );
  }
  return byPage.get(page)!;
}

function connectorAttributes(shape: Shape, ids: ReadonlyMap<Shape, string>): XmlAttributes {
  const route = [routeOf(shape)];
  const { Width, Height } = roundRectangle(boundsOfOutlines(route));
  const attributes = {
    ...endAttributes(endsOf(shape)),
    "svg:d": pathDataOf(route),
    "svg:viewBox": `0 0 ${Width + 1} ${Height + 1}`,
  };
  const joints = shape.connections.flatMap(({ shape: joined, gluePoint }, side) => {
    const [prefix, id] = [side === 0 ? "draw:start" : "draw:end", joined && ids.get(joined)];
    return id
      ? [{ [`${prefix}-shape`]: id }, gluePoint < 0 ? {} : { [`${prefix}-glue-point`]: String(gluePoint) }]
      : [];
  });
  return Object.assign(attributes, ...joints) as XmlAttributes;
}

function geometryElement(shape: Shape, ids: ReadonlyMap<Shape, string>): XmlElement {
  const name = ELEMENTS[shape.kind];
  if (shape.geometry === "frame") return element(name ?? "draw:frame", frameAttributes(shape.frame));
  if (shape.kind === "Connector") return element(name!, connectorAttributes(shape, ids));
  if (shape.members) return element(name!);
  return name ? element(name, endAttributes(shape.outlines[0]?.points ?? [])) : outlineElement(shape);
}

/** LibreOffice shows a paragraph by its own style alone, so that also has what the shape sets. */
export class ShapeTextWriter extends TextWriter {
  private readonly shape: Shape;
  private readonly writer: OdfWriter;

  constructor(shape: Shape, writer: OdfWriter) {
    super(stylesOf(writer, shape.host));
    this.shape = shape;
    this.writer = writer;
  }

  /** A list with no rules of its own has those of the shape's style. */
  protected override listAttributes(place: ListPlace): XmlAttributes {
    const ofStyle = this.shape.value<XmlElement | undefined>(SHAPE_LIST_STYLE);
    if (place.style || !ofStyle) return super.listAttributes(place);
    return { "text:style-name": this.writer.automaticElement({ ...ofStyle, attributes: {} }, "L") };
  }

  protected override writeParagraph(paragraph: Paragraph): XmlElement {
    const written = super.writeParagraph(paragraph);
    const name = this.styles.name("paragraph", merged(textFormatOf(this.shape), paragraph.format));
    if (name) written.attributes["text:style-name"] = name;
    return written;
  }
}

function contentOf(shape: Shape, target: XmlElement, writer: OdfWriter): XmlElement[] {
  const textWriter = new ShapeTextWriter(shape, writer);
  const text = shape.text && !isEmptyPlaceholder(shape) ? textWriter.writeBody(shape.text) : [];
  if (shape.kind === "GraphicObject") {
    const image = shape.graphic
      ? writer.graphic("draw:image", shape.graphic)
      : element("draw:image", { "xlink:href": "" });
    return [{ ...image, children: [...image.children, ...text] }];
  }
  if (shape.kind === "Text") {
    const { "draw:corner-radius": radius, ...others } = target.attributes;
    target.attributes = others;
    const attributes = {
      ...shape.value<XmlAttributes | undefined>("TextBoxAttributes"),
      ...(radius && { "draw:corner-radius": radius }),
    };
    return [element("draw:text-box", attributes, text)];
  }
  if (shape.members) return shape.members.shapes.map((member) => writeShape(member, writer));
  if (shape.kind === "OLE2" && !shape.embedded && shape.foreign.children.length === 0) return [element("draw:object")];
  return shape.kind === "Custom" ? [...text, writeCustomGeometry(shape)] : text;
}

export function writeShape(shape: Shape, writer: OdfWriter): XmlElement {
  const { pageList, role, title, description } = shape;
  const ids = pageList ? joinedIds(pageList, writer) : new Map<Shape, string>();
  const written = geometryElement(shape, ids);
  const id = ids.get(shape);
  Object.assign(written.attributes, styleAttributes(shape, stylesOf(writer, shape.host)), shape.foreign.attributes, {
    ...(shape.name && { "draw:name": shape.name }),
    ...(pageList?.owner instanceof Page && !shape.members && { "draw:layer": shape.layer }),
    ...(id && { "xml:id": id, "draw:id": id }),
    ...(role && { "presentation:class": role }),
    ...(isEmptyPlaceholder(shape) && { "presentation:placeholder": "true" }),
  });
  for (const [name, { odf, codec }] of Object.entries(elementProperties())) {
    if (shape.values.get(name) !== undefined) codec!.write(written, odf!, shape.values.get(name), shape.values);
  }
  // Other kinds take the value, as in LibreOffice, and have no corners to round.
  if (!ROUNDED.includes(shape.kind)) delete written.attributes["draw:corner-radius"];
  const labels = Object.entries({ "svg:title": title, "svg:desc": description }).flatMap(([name, text]) =>
    text ? [element(name, {}, [text])] : [],
  );
  const extras = [...writeClick(shape), ...shape.gluePoints.map(writeGluePoint)];
  const [content, kept] = [contentOf(shape, written, writer), shape.foreign.children];
  written.children =
    written.name === "draw:frame"
      ? [...content, ...kept, ...extras, ...labels]
      : [...labels, ...kept, ...extras, ...content];
  contentFor(shape)?.write(shape, written, writer);
  return shape.link ? element("draw:a", shape.link, [written]) : written;
}
