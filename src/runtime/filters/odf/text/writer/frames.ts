/** Frames, pictures, embedded objects and shapes in a text. */
import { isShapeElement, readShape, writeShape } from "../../../../office/drawing/shapes.ts";
import { TextBody } from "../../../../office/text/model/body.ts";
import { type Format, merged, type Value, without, withValue } from "../../../../office/text/model/format.ts";
import { parseLength, printLength } from "../../../../office/text/properties/codecs.ts";
import { textShapeHost } from "../../../../office/text/writer/api/shapes.ts";
import {
  AnchorType,
  EmbeddedObject,
  Frame,
  Picture,
  TextFrame,
} from "../../../../office/text/writer/model/contents.ts";
import { nameFrame } from "../../../../office/text/writer/model/placing.ts";
import { ShapeFrame } from "../../../../office/text/writer/model/shapes.ts";
import { frameProperties, placementProperties, SizeType } from "../../../../office/text/writer/properties/frame.ts";
import { childElements, element, firstChild, textContent, type XmlElement } from "../../../../package/xml.ts";
import type { WriterTextReader } from "./reader.ts";
import { readOwn, writeOwn } from "./styles.ts";
import type { WriterTextWriter } from "./writer.ts";

/** A drawing of a kind that is not known, which is kept as the file had it. */
class ForeignShape extends Frame {
  element!: XmlElement;
}

const DESCRIPTIONS = { Title: "svg:title", Description: "svg:desc" };
const LINK = { HyperLinkURL: "xlink:href", HyperLinkName: "office:name", HyperLinkTarget: "office:target-frame-name" };
const TEXT_BOX = "odf:text-box:";

export function isDrawing({ name }: XmlElement): boolean {
  return name.startsWith("draw:") || name.startsWith("dr3d:");
}

function defined(entries: [string, Value][]): Format {
  return new Map(entries.filter(([, value]) => value !== undefined));
}

function readTextBox(box: XmlElement, frame: TextFrame, reader: WriterTextReader): Format {
  const { "fo:min-height": height, "fo:min-width": width, "draw:chain-next-name": next, ...others } = box.attributes;
  frame.body = reader.readBody(box.children, new TextBody(reader.model, frame));
  return defined([
    ["SizeType", height === undefined ? SizeType.Fixed : SizeType.Minimum],
    ["Height", parseLength(height)],
    ["ChainNextName", next],
    ["WidthType", width && SizeType.Minimum],
    ["Width", parseLength(width)],
    ...Object.entries(others).map(([name, value]): [string, Value] => [TEXT_BOX + name, value]),
  ]);
}

/** A text box whose style has no parent is a drawing's text shape. */
function frameFor(content: XmlElement | undefined, style: Format): Frame | undefined {
  if (content?.name === "draw:text-box") return style.has("FrameStyleName") ? new TextFrame() : undefined;
  return content && (content.name === "draw:image" ? new Picture() : new EmbeddedObject());
}

export function readFrame(source: XmlElement, reader: WriterTextReader): Frame {
  const link = source.name === "draw:a" ? source : undefined;
  const inner = (link && childElements(link)[0]) ?? source;
  const style = reader.styles.format("graphic", inner.attributes["draw:style-name"]);
  const [content, ...others] = inner.name === "draw:frame" ? childElements(inner) : [];
  const frame = frameFor(content, style);
  if (!frame) return readShapeFrame(source, inner, reader);
  reader.noteLayer(frame, inner);
  const texts = defined([
    ...Object.entries(DESCRIPTIONS).map(([name, child]): [string, Value] => [
      name,
      textContent(firstChild(inner, child) ?? "") || undefined,
    ]),
    ...Object.entries(LINK).map(([name, attribute]): [string, Value] => [name, link?.attributes[attribute]]),
  ]);
  frame.name = inner.attributes["draw:name"] ?? "";
  frame.format = merged(merged(style, texts), readOwn(inner, frameProperties(), /^draw:(name|style-name|z-index)$/));
  frame.children = others.filter(({ name }) => !Object.values(DESCRIPTIONS).includes(name));
  nameFrame(reader.model, frame);
  reader.model.attached(frame);
  if (frame instanceof TextFrame) frame.format = merged(frame.format, readTextBox(content!, frame, reader));
  else if (frame instanceof Picture) frame.graphic = reader.odf.graphic(content!);
  else frame.children = [content!, ...frame.children];
  return frame;
}

function readShapeFrame(source: XmlElement, inner: XmlElement, reader: WriterTextReader): Frame {
  const frame = isShapeElement(source)
    ? new ShapeFrame(readShape(source, reader.odf, textShapeHost()))
    : Object.assign(new ForeignShape(), { element: source });
  frame.name = inner.attributes["draw:name"] ?? "";
  frame.format = readOwn(inner, placementProperties(), /^(?!text:anchor)/);
  reader.noteLayer(frame, inner);
  return frame;
}

function writeShapeFrame(frame: ShapeFrame, writer: WriterTextWriter): XmlElement {
  const { shape, anchorType } = frame;
  shape.values.set("AnchorType", anchorType);
  // A reader takes other defaults for these than a new shape has.
  for (const name of ["Surround", "Opaque", "HoriOrient", "VertOrient", "HoriOrientRelation", "VertOrientRelation"]) {
    shape.values.set(name, shape.value(name) ?? 0);
  }
  delete shape.foreign.attributes["text:anchor-page-number"];
  const written = writeShape(shape, writer.odf);
  const anchor = without(
    withValue(frame.format, "AnchorType", anchorType),
    (name) => name === "AnchorPageNo" && anchorType !== AnchorType.AtPage,
  );
  Object.assign(
    (shape.link ? childElements(written)[0]! : written).attributes,
    writeOwn(anchor, placementProperties()).attributes,
    {
      "draw:z-index": String(writer.layerOf(frame)),
    },
  );
  return written;
}

function writeTextBox(frame: TextFrame, own: XmlElement, writer: WriterTextWriter): XmlElement {
  const box = element("draw:text-box", {}, writer.writeBody(frame.body));
  const { format } = frame;
  for (const [key, value] of format)
    if (key.startsWith(TEXT_BOX)) box.attributes[key.slice(TEXT_BOX.length)] = value as string;
  if (format.get("ChainNextName")) box.attributes["draw:chain-next-name"] = format.get("ChainNextName") as string;
  const grows = {
    height: format.get("SizeType") !== SizeType.Fixed,
    width: format.get("WidthType") === SizeType.Minimum,
  };
  for (const side of (["height", "width"] as const).filter((name) => grows[name])) {
    box.attributes[`fo:min-${side}`] = own.attributes[`svg:${side}`] ?? printLength(0);
    delete own.attributes[`svg:${side}`];
  }
  return box;
}

function writeContent(frame: Frame, own: XmlElement, writer: WriterTextWriter): XmlElement[] {
  if (frame instanceof TextFrame) return [writeTextBox(frame, own, writer)];
  if (!(frame instanceof Picture)) return [];
  return [frame.graphic ? writer.odf.graphic("draw:image", frame.graphic) : element("draw:image")];
}

/** What the element has to state, where the frame only has it from its style or by default. */
function completed({ format, anchorType }: Frame, { model }: WriterTextWriter): Format {
  const style = model.frameStyles.find((format.get("FrameStyleName") ?? "") as string);
  const names = ["AnchorType", "Width", "Height", ...(anchorType === AnchorType.AsCharacter ? ["VertOrient"] : [])];
  const usual = names.map((name): [string, Value] => [
    name,
    style?.lookUp(name) ?? frameProperties()[name]!.default ?? 0,
  ]);
  return merged(
    new Map(usual).set("AnchorType", anchorType),
    without(format, (key) => key.startsWith(TEXT_BOX)),
  );
}

export function writeFrame(frame: Frame, writer: WriterTextWriter): XmlElement {
  if (frame instanceof ForeignShape) return frame.element;
  if (frame instanceof ShapeFrame) return writeShapeFrame(frame, writer);
  const format = completed(frame, writer);
  const own = writeOwn(format, frameProperties());
  const descriptions = Object.entries(DESCRIPTIONS).filter(([name]) => format.get(name));
  const children = [
    ...writeContent(frame, own, writer),
    ...frame.children,
    ...descriptions.map(([name, child]) => element(child, {}, [format.get(name) as string])),
  ];
  const attributes = {
    ...writer.styleAttribute("draw:style-name", "graphic", format),
    "draw:name": frame.name,
    ...own.attributes,
    "draw:z-index": String(writer.layerOf(frame)),
  };
  const written = element("draw:frame", attributes, children);
  if (!format.get("HyperLinkURL")) return written;
  const link = Object.entries(LINK).filter(([name]) => format.get(name));
  const target = Object.fromEntries(link.map(([name, attribute]) => [attribute, format.get(name) as string]));
  return element("draw:a", { "xlink:type": "simple", ...target }, [written]);
}
