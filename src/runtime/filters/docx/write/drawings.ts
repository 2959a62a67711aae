/** Pictures and text frames in DrawingML. */
import { type Graphic, naturalSize } from "../../../office/document/model/graphic.ts";
import { type BorderLine, SIDES } from "../../../office/text/properties/borders.ts";
import { AnchorType, type Frame, Picture, TextFrame } from "../../../office/text/writer/model/contents.ts";
import { SizeType } from "../../../office/text/writer/properties/frame.ts";
import type { XmlElement } from "../../../package/xml.ts";
import { ooxmlNamespace } from "../../ooxml/package.ts";
import { frameValues } from "../../text/frames.ts";
import * as words from "../formats/placement.ts";
import { Values } from "../formats/values.ts";
import { type Children, colorText, EMU_PER_HUNDREDTH, NAMESPACES, node, type Source, twips, w } from "../markup.ts";
import { BodyWriter } from "./body.ts";
import { SHAPE_NAMESPACE } from "./target.ts";

const emu = (values: Values, name: string): number => twips(values.number(name) ?? 0) * 635;
const extentOf = (values: Values): Record<string, number> => ({ cx: emu(values, "Width"), cy: emu(values, "Height") });
const fill = (color: number): XmlElement => node("a:solidFill", {}, [node("a:srgbClr", { val: colorText(color) })]);

/** DrawingML has one line for all four sides. */
function writeLook(name: string, values: Values): XmlElement {
  const line = SIDES.map((side) => values.get(`${side}Border`) as BorderLine).find(({ LineWidth }) => LineWidth > 0);
  const background = values.number("BackColor")!;
  return node(name, {}, [
    node("a:xfrm", {}, [node("a:off", { x: 0, y: 0 }), node("a:ext", extentOf(values))]),
    node("a:prstGeom", { prst: "rect" }, [node("a:avLst")]),
    background === -1 ? node("a:noFill") : fill(background),
    node("a:ln", { w: line && line.LineWidth * EMU_PER_HUNDREDTH }, [
      line ? fill(Math.max(line.Color, 0)) : node("a:noFill"),
    ]),
  ]);
}

function writeCrop(values: Values, graphic: Graphic): Source {
  const crop = values.get("GraphicCrop") as Record<string, number> | undefined;
  const { Width, Height } = naturalSize(graphic, words.SCREEN_DOTS_PER_INCH);
  if (!crop || !Width || !Height) return undefined;
  const cut = (side: string, whole: number): number => Math.round((crop[side]! * words.WHOLE_PICTURE) / whole);
  return node("a:srcRect", {
    l: cut("Left", Width),
    t: cut("Top", Height),
    r: cut("Right", Width),
    b: cut("Bottom", Height),
  });
}

function writePicture(frame: Picture, graphic: Graphic, values: Values, { target, part }: BodyWriter): XmlElement {
  const source =
    graphic.link === undefined
      ? { "r:embed": target.linkGraphic(part, graphic) }
      : { "r:link": target.linkOutside(part, "image", graphic.link) };
  return node("a:graphicData", { uri: ooxmlNamespace(NAMESPACES.pic) }, [
    node("pic:pic", {}, [
      node("pic:nvPicPr", {}, [node("pic:cNvPr", { id: 0, name: frame.name }), node("pic:cNvPicPr")]),
      node("pic:blipFill", {}, [
        node("a:blip", source),
        writeCrop(values, graphic),
        node("a:stretch", {}, [node("a:fillRect")]),
      ]),
      writeLook("pic:spPr", values),
    ]),
  ]);
}

function writeTextBox(frame: TextFrame, values: Values, { target, part }: BodyWriter): XmlElement {
  const insets = SIDES.map((side) => [`${side[0]!.toLowerCase()}Ins`, emu(values, `${side}BorderDistance`)] as const);
  const content = new BodyWriter(target, part, values.number("Width")).write(frame.body);
  return node("a:graphicData", { uri: SHAPE_NAMESPACE }, [
    node("wps:wsp", {}, [
      node("wps:cNvSpPr", { txBox: 1 }),
      writeLook("wps:spPr", values),
      node("wps:txbx", {}, [w("txbxContent", {}, content)]),
      node(
        "wps:bodyPr",
        { ...Object.fromEntries(insets), anchor: words.TEXT_ANCHORS[values.number("TextVerticalAdjust") ?? 0] },
        [node(values.get("SizeType") === SizeType.Fixed ? "a:noAutofit" : "a:spAutoFit")],
      ),
    ]),
  ]);
}

function writePosition(values: Values, axis: "Hori" | "Vert", isAtPage: boolean): XmlElement {
  const [alignments, relations] = words.AXES[axis];
  const alignment = alignments[values.number(`${axis}Orient`) ?? 0];
  const relation = relations[values.number(`${axis}OrientRelation`) ?? 0] || relations[0];
  return node(`wp:position${axis[0]}`, { relativeFrom: isAtPage && relation !== "margin" ? "page" : relation }, [
    alignment
      ? node("wp:align", {}, [alignment])
      : node("wp:posOffset", {}, [`${emu(values, `${axis}OrientPosition`)}`]),
  ]);
}

function writeWrap(mode: number): XmlElement {
  const wrapText = words.WRAPPED_SIDES[mode];
  return wrapText
    ? node("wp:wrapSquare", { wrapText })
    : node(mode === words.Wrap.None ? "wp:wrapTopAndBottom" : "wp:wrapNone");
}

function writeHolder(frame: Frame, values: Values, content: Children, layer: number | undefined): XmlElement {
  const distances = Object.fromEntries(
    SIDES.map((side) => [`dist${side[0]}`, Math.max(emu(values, `${side}Margin`), 0)]),
  );
  const extent = node("wp:extent", extentOf(values));
  if (frame.anchorType === AnchorType.AsCharacter) return node("wp:inline", distances, [extent, ...content]);
  const isAtPage = frame.anchorType === AnchorType.AtPage;
  const stacking = { relativeHeight: layer, behindDoc: Number(values.flag("Opaque") === false) };
  return node("wp:anchor", { ...distances, simplePos: 0, ...stacking, locked: 0, layoutInCell: 1, allowOverlap: 1 }, [
    node("wp:simplePos", { x: 0, y: 0 }),
    writePosition(values, "Hori", isAtPage),
    writePosition(values, "Vert", isAtPage),
    extent,
    writeWrap(values.number("Surround") ?? words.Wrap.Parallel),
    ...content,
  ]);
}

/** Undefined for a shape or an embedded object. */
export function writeDrawing(frame: Frame, writer: BodyWriter): Source {
  const { target, part } = writer;
  const values = new Values(frameValues(frame, target.model));
  const data =
    frame instanceof TextFrame
      ? writeTextBox(frame, values, writer)
      : frame instanceof Picture && frame.graphic && writePicture(frame, frame.graphic, values, writer);
  if (!data) return undefined;
  target.noteLosses(frame.format);
  const address = values.text("HyperLinkURL");
  const about = { id: target.idOf(), name: frame.name, descr: values.text("Description"), title: values.text("Title") };
  const link = address ? node("a:hlinkClick", { "r:id": target.linkOutside(part, "hyperlink", address) }) : undefined;
  const content = [node("wp:docPr", about, [link]), node("a:graphic", {}, [data])];
  return w("drawing", {}, [writeHolder(frame, values, content, target.layers.get(frame))]);
}
