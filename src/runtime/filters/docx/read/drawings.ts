/** Pictures and text boxes, in DrawingML and in the older VML. */
import { type Graphic, graphicFrom, naturalSize } from "../../../office/document/model/graphic.ts";
import { throughTwips } from "../../../office/document/page-properties.ts";
import { TextBody } from "../../../office/text/model/body.ts";
import { anchorAt } from "../../../office/text/model/content.ts";
import type { Format, Value } from "../../../office/text/model/format.ts";
import { borderLine, SIDES } from "../../../office/text/properties/borders.ts";
import { AnchorType, type Frame, Picture, TextFrame } from "../../../office/text/writer/model/contents.ts";
import { nameFrame } from "../../../office/text/writer/model/placing.ts";
import { SizeType } from "../../../office/text/writer/properties/frame.ts";
import { textContent, type XmlElement } from "../../../package/xml.ts";
import * as words from "../formats/placement.ts";
import { formatOf, mapped } from "../formats/values.ts";
import { children, color, descendant, EMU_PER_HUNDREDTH, indexIn, integer, isTrue, length } from "../markup.ts";
import { localName, type Source } from "../markup.ts";
import type { BodyReader } from "./body.ts";

type Properties = Record<string, Value>;

/** What Word leaves round the text of a box that states nothing. */
const USUAL_INSETS = { Left: 254, Right: 254, Top: 127, Bottom: 127 };

const fromEmu = (text: string | undefined): number | undefined =>
  mapped(integer(text), (emu) => throughTwips(emu / EMU_PER_HUNDREDTH));

const own = (parent: Source, name: string): Source => children(parent).find((each) => localName(each) === name);

function readPosition(source: Source, axis: "Hori" | "Vert"): Properties {
  const [alignments, relations] = words.AXES[axis];
  const relation = source?.attributes.relativeFrom;
  return {
    [`${axis}Orient`]: indexIn(alignments, textContent(descendant(source, "align") ?? "")) ?? 0,
    [`${axis}OrientPosition`]: fromEmu(textContent(descendant(source, "posOffset") ?? "")),
    [`${axis}OrientRelation`]: relation === "line" ? 9 : (indexIn(relations, relation) ?? 7),
  };
}

function readPlacement(holder: XmlElement): Properties {
  const { attributes } = holder;
  const { cx, cy } = own(holder, "extent")?.attributes ?? {};
  const { title, descr } = own(holder, "docPr")?.attributes ?? {};
  const values: Properties = { Width: fromEmu(cx), Height: fromEmu(cy), Title: title, Description: descr };
  for (const side of SIDES) values[`${side}Margin`] = fromEmu(attributes[`dist${side[0]}`]) ?? 0;
  if (holder.name === "wp:inline") return { ...values, AnchorType: AnchorType.AsCharacter, VertOrient: 1 };
  const wrap = children(holder).find(({ name }) => name.startsWith("wp:wrap"));
  const usual = !wrap || wrap.name === "wp:wrapNone" ? words.Wrap.Through : words.Wrap.None;
  return {
    ...values,
    ...readPosition(descendant(holder, "positionH"), "Hori"),
    ...readPosition(descendant(holder, "positionV"), "Vert"),
    AnchorType: AnchorType.AtCharacter,
    Surround: indexIn(words.WRAPPED_SIDES, wrap?.attributes.wrapText) ?? usual,
    Opaque: !isTrue(attributes.behindDoc),
  };
}

/** VML has all in a `style` attribute, as CSS would. */
function readOldPlacement(shape: Source): Properties {
  const rules = shape?.attributes.style?.split(";").map((rule) => rule.split(":").map((part) => part.trim())) ?? [];
  const style = new Map(rules.map(([name, value]) => [name, value]));
  const size = {
    Width: length(style.get("width")),
    Height: length(style.get("height")),
    Description: shape?.attributes.alt,
  };
  if (style.get("position") !== "absolute") return { ...size, AnchorType: AnchorType.AsCharacter, VertOrient: 1 };
  return {
    ...size,
    AnchorType: AnchorType.AtCharacter,
    HoriOrient: indexIn(words.HORIZONTAL_ALIGNMENTS, style.get("mso-position-horizontal")) ?? 0,
    VertOrient: indexIn(words.VERTICAL_ALIGNMENTS, style.get("mso-position-vertical")) ?? 0,
    HoriOrientRelation: indexIn(words.HORIZONTAL_RELATIONS, style.get("mso-position-horizontal-relative")) ?? 0,
    VertOrientRelation: indexIn(words.VERTICAL_RELATIONS, style.get("mso-position-vertical-relative")) ?? 0,
    HoriOrientPosition: length(style.get("margin-left")),
    VertOrientPosition: length(style.get("margin-top")),
    Surround: own(shape, "wrap") ? words.Wrap.Parallel : words.Wrap.Through,
  };
}

function readLook(properties: Source): Properties {
  const colorIn = (parent: Source): number | undefined =>
    color(own(own(parent, "solidFill"), "srgbClr")?.attributes.val);
  const line = own(properties, "ln");
  const LineWidth = own(line, "solidFill") ? (fromEmu(line!.attributes.w) ?? 26) : 0;
  const border = borderLine({ LineWidth, Color: colorIn(line) ?? 0 });
  return { BackColor: colorIn(properties), ...Object.fromEntries(SIDES.map((side) => [`${side}Border`, border])) };
}

function readTextBox(content: XmlElement, box: Source, reader: BodyReader): [Frame, Properties] {
  const { document } = reader;
  const frame = new TextFrame();
  frame.body = document.readBody(content, new TextBody(document.source.model, frame), reader.part);
  const values: Properties = {
    FrameStyleName: "Frame",
    SizeType: own(box, "spAutoFit") ? SizeType.Minimum : SizeType.Fixed,
    TextVerticalAdjust: indexIn(words.TEXT_ANCHORS, box?.attributes.anchor),
  };
  for (const side of SIDES) {
    values[`${side}BorderDistance`] = fromEmu(box?.attributes[`${side[0]!.toLowerCase()}Ins`]) ?? USUAL_INSETS[side];
  }
  return [frame, values];
}

function readCrop(rectangle: Source, graphic: Graphic): Value {
  if (!rectangle || Object.keys(rectangle.attributes).length === 0) return undefined;
  const { Width, Height } = naturalSize(graphic, words.SCREEN_DOTS_PER_INCH);
  const cut = (side: string, whole: number): number =>
    Math.round(((integer(rectangle.attributes[side]) ?? 0) * whole) / words.WHOLE_PICTURE);
  return { Top: cut("t", Height), Bottom: cut("b", Height), Left: cut("l", Width), Right: cut("r", Width) };
}

function readPicture(image: XmlElement, drawing: XmlElement, reader: BodyReader): [Frame, Properties] | undefined {
  const { attributes } = image;
  const path = reader.target(attributes["r:embed"] ?? attributes["r:id"]);
  const link = reader.target(attributes["r:link"]);
  // A linked picture is never fetched.
  const linked = link === undefined ? undefined : { bytes: new Uint8Array(), mediaType: "", link };
  const graphic = mapped(path, (name) => reader.document.graphicAt(name)) ?? linked;
  if (!graphic) return undefined;
  const GraphicCrop = readCrop(descendant(drawing, "srcRect"), graphic);
  return [Object.assign(new Picture(), { graphic }), { FrameStyleName: "Graphics", GraphicCrop }];
}

export function graphicOf(bytes: Uint8Array, path: string): Graphic {
  // Word's metafiles lack the header that tells their format.
  return graphicFrom(bytes) ?? { bytes, mediaType: /\.wmf$/i.test(path) ? "image/x-wmf" : "application/octet-stream" };
}

function lossOf(drawing: XmlElement): string {
  if (descendant(drawing, "chart")) return "charts";
  if (descendant(drawing, "relIds")) return "SmartArt";
  return descendant(drawing, "blip") && !descendant(drawing, "wgp") ? "pictures whose files are missing" : "shapes";
}

/** For `w:drawing`, `w:pict` and `w:object`. */
export function readDrawing(drawing: XmlElement, format: Format, reader: BodyReader): void {
  const { model, lost } = reader.document.source;
  const isOld = drawing.name !== "w:drawing";
  const holder = isOld ? children(drawing).find((each) => "style" in each.attributes) : children(drawing)[0];
  const [text, image] = [descendant(holder, "txbxContent"), descendant(holder, isOld ? "imagedata" : "blip")];
  const read = text
    ? readTextBox(text, descendant(holder, "bodyPr"), reader)
    : image && readPicture(image, drawing, reader);
  if (drawing.name === "w:object") lost.add("embedded objects (their pictures stay)");
  if (!read || !holder) return void lost.add(lossOf(drawing));
  if (["wgp", "wpc", "group"].some((name) => descendant(drawing, name)))
    lost.add("groups of shapes (one member stays)");
  if (Number(descendant(holder, "xfrm")?.attributes.rot)) lost.add("the rotation of pictures and text boxes");
  const [frame, values] = read;
  const about = own(holder, "docPr");
  const HyperLinkURL = reader.target(own(about, "hlinkClick")?.attributes["r:id"]);
  const placement = isOld ? readOldPlacement(holder) : readPlacement(holder);
  frame.format = formatOf({ ...values, ...readLook(descendant(holder, "spPr")), ...placement, HyperLinkURL });
  frame.name = about?.attributes.name ?? "";
  nameFrame(model, frame);
  reader.document.layers.set(frame, Number(holder.attributes.relativeHeight) || 0);
  const paragraph = reader.paragraphForContent();
  if (frame.anchorType === AnchorType.AsCharacter) paragraph.appendInline(frame, format);
  else anchorAt(frame, paragraph.end);
}
