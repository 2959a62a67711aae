/** A DrawingML shape, line, picture or group as a shape of the model. */
import { graphicFrom } from "../../../office/document/model/graphic.ts";
import { createShape } from "../../../office/drawing/model/editing.ts";
import { about, centreOf, type Rectangle, scaling, turning, upright } from "../../../office/drawing/model/geometry.ts";
import type { ShapeKind } from "../../../office/drawing/model/kinds.ts";
import { hasCurves, mapOutlines, type Outline, outlinesFromPathData } from "../../../office/drawing/model/outline.ts";
import { settle, transformShape } from "../../../office/drawing/model/placement.ts";
import type { Shape } from "../../../office/drawing/model/shape.ts";
import { sheetHost } from "../../../office/sheet/drawing/host.ts";
import type { Workbook } from "../../../office/sheet/model/workbook.ts";
import { Paragraph, TextBody } from "../../../office/text/shared.ts";
import { childElements, type XmlElement } from "../../../package/xml.ts";
import { ANGLE_UNIT } from "../chart-vocabulary.ts";
import { OTHER_PRESET, PRESETS, TEXT_ALIGNMENTS, TEXT_ANCHORS } from "../shape-vocabulary.ts";
import { descend, EMU, isTrue, itemsOf, numberIn } from "../vocabulary.ts";
import type { XlsxSource } from "./cells.ts";
import { readChart } from "./chart.ts";
import { characterValues, isFlattened, runsOf, runText, stated, surfaceValues } from "./look.ts";
import { formatOf } from "./styles.ts";
import { entryOf } from "../../../package/entry-of.ts";

const PATH_LETTERS: Readonly<Record<string, string>> = {
  "a:moveTo": "M",
  "a:lnTo": "L",
  "a:cubicBezTo": "C",
  "a:quadBezTo": "Q",
  "a:close": "Z",
};
const INSETS = { Left: ["lIns", 254], Right: ["rIns", 254], Upper: ["tIns", 127], Lower: ["bIns", 127] } as const;

export const isDrawnElement = ({ name }: XmlElement): boolean => /^xdr:(sp|cxnSp|pic|grpSp|graphicFrame)$/.test(name);

const transformOf = (source: XmlElement): XmlElement | undefined =>
  descend(source, "xdr:xfrm") ?? descend(descend(source, "xdr:spPr") ?? descend(source, "xdr:grpSpPr"), "a:xfrm");

function rectangleIn(transform: XmlElement | undefined, offset: string, extent: string): Rectangle {
  const length = (holder: string, name: string): number => (numberIn(descend(transform, holder), name) ?? 0) / EMU;
  return { X: length(offset, "x"), Y: length(offset, "y"), Width: length(extent, "cx"), Height: length(extent, "cy") };
}

function outlinesIn(geometry: XmlElement, box: Rectangle): Outline[] {
  return itemsOf(geometry, "a:pathLst").flatMap((path) => {
    const steps = childElements(path).map((step) => {
      const points = childElements(step, "a:pt").map(
        (point) => `${numberIn(point, "x") ?? 0} ${numberIn(point, "y") ?? 0}`,
      );
      return entryOf(PATH_LETTERS, step.name) ? PATH_LETTERS[step.name]! + points.join(" ") : "";
    });
    const scale = (extent: number, name: string): number => extent / (numberIn(path, name) || extent * EMU || 1);
    const fitting = [scale(box.Width, "w"), 0, 0, scale(box.Height, "h"), box.X, box.Y] as const;
    return mapOutlines(outlinesFromPathData(steps.join("")), fitting);
  });
}

export class ShapeReader {
  private readonly workbook: Workbook;
  private readonly file: XlsxSource;
  private readonly targets: ReadonlyMap<string | undefined, string>;

  /** `part` is the drawing's path. */
  constructor(part: string, workbook: Workbook, file: XlsxSource) {
    this.workbook = workbook;
    this.file = file;
    this.targets = new Map(file.source.relationships(part).map(({ id, target }) => [id, target]));
  }

  /** Undefined for what the model cannot hold. `place` is where it stands before it is turned. */
  read(source: XmlElement, place: Rectangle): Shape | undefined {
    const shape = this.create(source, place);
    if (!shape) return undefined;
    const transform = transformOf(source);
    const names = descend(childElements(source)[0], "xdr:cNvPr");
    const { name = "", descr = "", title = "", hidden } = names?.attributes ?? {};
    const link = this.targets.get(descend(names, "a:hlinkClick")?.attributes["r:id"]);
    const [across, down] = ["flipH", "flipV"].map((flip) => (isTrue(transform?.attributes[flip]) ? -1 : 1));
    const angle = (numberIn(transform, "rot") ?? 0) / ANGLE_UNIT;
    Object.assign(shape, {
      name,
      description: descr,
      title,
      link: link && { "xlink:type": "simple", "xlink:href": link },
    });
    if (isTrue(hidden)) shape.values.set("Visible", false);
    if (across! + down! < 2) transformShape(shape, about(centreOf(place), scaling(across!, down!)));
    if (angle !== 0) transformShape(shape, about(centreOf(place), turning(angle)));
    return shape;
  }

  /** The anchor of a shape that is turned by about a right angle has its sides exchanged. */
  unturned(source: XmlElement, box: Rectangle): Rectangle {
    const quarters = Math.round((numberIn(transformOf(source), "rot") ?? 0) / ANGLE_UNIT / 9000);
    const { X, Y } = centreOf(box);
    if (quarters % 2 === 0) return box;
    return { X: X - box.Height / 2, Y: Y - box.Width / 2, Width: box.Height, Height: box.Width };
  }

  private shape(kind: ShapeKind, place: Rectangle, fields: Partial<Shape> = {}): Shape {
    return Object.assign(createShape(this.workbook, sheetHost(), kind), { frame: upright(place) }, fields);
  }

  private create(source: XmlElement, place: Rectangle): Shape | undefined {
    const { source: archive, styles, unread } = this.file;
    if (source.name === "xdr:grpSp") return this.group(source, place);
    if (source.name === "xdr:pic") {
      const part = this.targets.get(descend(source, "xdr:blipFill", "a:blip")?.attributes["r:embed"]);
      const bytes = archive.archive.read(part ?? "");
      const graphic = bytes && graphicFrom(bytes);
      if (!graphic) unread.add("linked pictures");
      return graphic && this.shape("GraphicObject", place, { graphic });
    }
    if (source.name !== "xdr:graphicFrame") return this.withLook(this.drawn(source, place), source);
    const part = this.targets.get(descend(source, "a:graphic", "a:graphicData", "c:chart")?.attributes["r:id"]);
    const chart =
      part === undefined
        ? undefined
        : readChart(archive.parse(part), { width: place.Width, height: place.Height }, this.workbook, styles.colors);
    unread.add(chart ? "the finer formatting of charts" : "charts of other kinds");
    return chart && this.shape("OLE2", place, { embedded: chart });
  }

  private group(source: XmlElement, place: Rectangle): Shape {
    const whole = this.shape("Group", place);
    const inner = rectangleIn(transformOf(source), "a:chOff", "a:chExt");
    const [across, down] = [place.Width / (inner.Width || 1), place.Height / (inner.Height || 1)];
    for (const child of childElements(source).filter(isDrawnElement)) {
      const { X, Y, Width, Height } = rectangleIn(transformOf(child), "a:off", "a:ext");
      const corner = { X: place.X + (X - inner.X) * across, Y: place.Y + (Y - inner.Y) * down };
      const member = this.read(child, { ...corner, Width: Width * across, Height: Height * down });
      if (member) whole.members!.add(member);
    }
    return whole;
  }

  private drawn(source: XmlElement, place: Rectangle): Shape {
    const own = descend(source, "xdr:spPr", "a:custGeom");
    const outlines = own ? outlinesIn(own, place) : [];
    if (outlines.length > 0) {
      const kinds = hasCurves(outlines)
        ? (["OpenBezier", "ClosedBezier"] as const)
        : (["PolyLine", "PolyPolygon"] as const);
      return this.shape(kinds[Number(outlines.some(({ isClosed }) => isClosed))]!, place, { outlines });
    }
    const preset = descend(source, "xdr:spPr", "a:prstGeom")?.attributes.prst ?? "rect";
    const isLine = preset === "line" || source.name === "xdr:cxnSp";
    const shape = this.shape(isLine ? "Line" : "Custom", place);
    const type = Object.hasOwn(PRESETS, preset) ? PRESETS[preset] : OTHER_PRESET + preset;
    if (isLine) settle(shape);
    else shape.values.set("Geometry", new Map([["Type", type]]));
    return shape;
  }

  /** What a shape does not state comes from its `style`, which names colours of the theme. */
  private withLook(shape: Shape, source: XmlElement): Shape {
    const { colors } = this.file.styles;
    const [fill, line, font] = ["fill", "ln", "font"].map((part) => descend(source, "xdr:style", `a:${part}Ref`));
    const [body, properties] = [descend(source, "xdr:txBody"), descend(source, "xdr:txBody", "a:bodyPr")];
    const insets = Object.entries(INSETS).map(
      ([side, [name, usual]]) =>
        [`Text${side}Distance`, Math.round((numberIn(properties, name) ?? usual * EMU) / EMU)] as const,
    );
    const values = stated({
      FillStyle: Number(numberIn(fill, "idx")! > 0),
      FillColor: colors.ofFill(fill),
      LineStyle: Number(numberIn(line, "idx")! > 0),
      LineColor: colors.ofFill(line),
      CharColor: colors.ofFill(font),
      CharHeight: 11,
      TextAutoGrowHeight: false,
      TextWordWrap: properties?.attributes.wrap !== "none",
      TextVerticalAdjust: Math.max(TEXT_ANCHORS.indexOf(properties?.attributes.anchor ?? ""), 0),
      ...Object.fromEntries(insets),
      ...surfaceValues(descend(source, "xdr:spPr"), colors),
    });
    for (const [name, value] of Object.entries(values)) shape.values.set(name, value);
    if (isFlattened(descend(source, "xdr:spPr"))) this.file.unread.add("gradients, hatches and bitmaps in shapes");
    const paragraphs = body ? childElements(body, "a:p") : [];
    if (paragraphs.some((paragraph) => runsOf(paragraph).length > 0)) shape.text = this.text(paragraphs);
    return shape;
  }

  private text(paragraphs: readonly XmlElement[]): TextBody {
    const body = new TextBody();
    for (const source of paragraphs) {
      const ParaAdjust = Math.max(TEXT_ALIGNMENTS.indexOf(descend(source, "a:pPr")?.attributes.algn ?? ""), 0);
      const paragraph = body.insert(new Paragraph(formatOf({ ParaAdjust })));
      for (const run of runsOf(source))
        paragraph.append(runText(run), formatOf(characterValues(descend(run, "a:rPr"), this.file.styles.colors)));
    }
    return body;
  }
}
