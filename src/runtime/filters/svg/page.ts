/** A page, or some shapes, as an SVG file. Its unit is 1/100 mm. */
import { currentHost } from "../../host/current.ts";
import { naturalSize } from "../../office/document/model/graphic.ts";
import type { DocumentModel } from "../../office/document/model/document-model.ts";
import { Drawing } from "../../office/drawing/model/drawing.ts";
import { isEmptyPlaceholder } from "../../office/drawing/model/editing.ts";
import { fieldTextOn } from "../../office/drawing/model/field-text.ts";
import {
  boundsOfPoints,
  cornersOf,
  type Frame,
  upright,
  ORIGIN,
  placing,
  type Rectangle,
  roundRectangle,
} from "../../office/drawing/model/geometry.ts";
import { SHAPE_KINDS } from "../../office/drawing/model/kinds.ts";
import { boundsOfOutlines, type Outline, pathDataOf } from "../../office/drawing/model/outline.ts";
import type { Page } from "../../office/drawing/model/page.ts";
import { boundsOf, rotationOf } from "../../office/drawing/model/placement.ts";
import type { Shape } from "../../office/drawing/model/shape.ts";
import type { ValueOf } from "../../office/drawing/model/text-layout.ts";
import { pageStyleProperties } from "../../office/drawing/properties/page.ts";
import type { Crop } from "../../office/drawing/properties/picture.ts";
import { Field } from "../../office/text/model/field.ts";
import type { Run } from "../../office/text/model/paragraph.ts";
import { printColor } from "../../office/text/properties/codecs.ts";
import { serializeXml } from "../../package/xml-writer.ts";
import type { XmlElement } from "../../package/xml.ts";
import { customGeometryOf } from "./custom-outline.ts";
import { partsOf, withArrowHead } from "./outlines.ts";
import { type Attributes, boxAttributes, HAIRLINE, Painter, picture, svg } from "./paint.ts";
import { measureLabel, writeText } from "./text.ts";
import { bordersOf, placedCells } from "./table.ts";
import { SlideTable } from "../../office/drawing/table/model.ts";
import { contentFor } from "../odf/drawing/content.ts";
import { entryOf } from "../../package/entry-of.ts";

/** By a master's placeholder: the property of a slide that shows it. The others are never shown. */
const SHOWN_BY: Readonly<Record<string, string>> = {
  footer: "IsFooterVisible",
  "date-time": "IsDateTimeVisible",
  "page-number": "IsPageNumberVisible",
};
const FIELD_TEXTS: Readonly<Record<string, string>> = {
  "presentation:header": "HeaderText",
  "presentation:footer": "FooterText",
  "presentation:date-time": "DateTimeText",
};
const WHITE = 0xffffff;

const valuesOfPage =
  ({ values }: Page): ValueOf =>
  <Kept>(name: string) =>
    (values.get(name) ?? pageStyleProperties()[name]?.default) as Kept;
const path = (outlines: readonly Outline[], attributes: Attributes): XmlElement =>
  svg("path", { d: pathDataOf(outlines), ...attributes });
const frameTransform = ({ frame }: Pick<Shape, "frame">): string =>
  `matrix(${placing(frame)
    .map((number) => Number(number.toFixed(6)))
    .join(" ")})`;

/** The text of a line runs along it. */
function textFrameOf(shape: Shape): Frame {
  if (shape.geometry === "frame") return shape.frame;
  const [start, end] = shape.outlines[0]?.points ?? [];
  if (shape.kind !== "Line" || !start || !end) return upright(boundsOf(shape));
  const Width = Math.hypot(end.X - start.X, end.Y - start.Y);
  return { X: start.X, Y: start.Y, Width, Height: 0, rotation: rotationOf(shape), shear: 0 };
}

class Scene {
  readonly painter: Painter;
  background = WHITE;
  private readonly model: DocumentModel;
  private readonly page: Page | undefined;

  constructor(model: DocumentModel, page?: Page) {
    this.model = model;
    this.page = page;
    this.painter = new Painter(model.resources);
  }

  private textOf({ inline, text }: Run): string {
    const { page, model } = this;
    if (!(inline instanceof Field && page && model instanceof Drawing)) return inline?.text ?? text;
    const property = entryOf(FIELD_TEXTS, inline.element?.name ?? "");
    return property ? valuesOfPage(page)(property) : (fieldTextOn(inline, model, page) ?? inline.text);
  }

  private line(shape: Shape, outlines: readonly Outline[], stroke: Attributes): XmlElement[] {
    let [first] = outlines;
    const heads: Outline[] = [];
    for (const end of first && !first.isClosed ? ["LineStart", "LineEnd"] : []) {
      const marker = this.painter.resource("Marker", shape.value(`${end}Name`));
      if (!marker?.length) continue;
      const [line, head] = withArrowHead(
        first!,
        end === "LineStart",
        marker,
        shape.value(`${end}Width`),
        shape.value(`${end}Center`),
      );
      first = line;
      heads.push(...head);
    }
    const filled = { fill: stroke.stroke, "fill-opacity": stroke["stroke-opacity"] };
    return first
      ? [path([first, ...outlines.slice(1)], stroke), ...(heads.length > 0 ? [path(heads, filled)] : [])]
      : [];
  }

  /** With a colour, it is drawn as its shadow. */
  private body(shape: Shape, shadow?: string): XmlElement[] {
    const valueOf: ValueOf = (name) => shape.value(name);
    const parts = partsOf(shape).filter(({ outlines }) => outlines.length > 0);
    const box = boundsOfOutlines(parts.flatMap(({ outlines }) => outlines));
    return parts.flatMap(({ outlines, isFilled, isStroked }) => [
      ...(isFilled && (valueOf("FillStyle") !== 0 || (shadow && shape.graphic))
        ? [path(outlines, shadow ? { fill: shadow } : this.painter.fill(valueOf, box))]
        : []),
      ...(isStroked && valueOf("LineStyle") !== 0
        ? this.line(shape, outlines, { ...this.painter.stroke(valueOf), ...(shadow && { stroke: shadow }) })
        : []),
    ]);
  }

  private shadow(shape: Shape): XmlElement[] {
    if (!shape.value<boolean>("Shadow")) return [];
    const transform = `translate(${shape.value("ShadowXDistance")} ${shape.value("ShadowYDistance")})`;
    return [
      svg(
        "g",
        { transform, opacity: 1 - shape.value("ShadowTransparence") / 100 },
        this.body(shape, printColor(shape.value("ShadowColor"))),
      ),
    ];
  }

  private colorFilter(shape: Shape): string | undefined {
    const [slope, mode] = [1 + shape.value("AdjustContrast") / 100, shape.value("GraphicColorMode")];
    const offsets = ["Red", "Green", "Blue"].map(
      (name) => (shape.value(`Adjust${name}`) + shape.value("AdjustLuminance")) / 100 + (1 - slope) / 2,
    );
    if (mode === 0 && slope === 1 && offsets.every((offset) => offset === 0)) return undefined;
    const channels = offsets.map((intercept, index) =>
      svg(`feFunc${"RGB"[index]}`, { type: "linear", slope, intercept }),
    );
    const grey = mode === 1 || mode === 2 ? [svg("feColorMatrix", { type: "saturate", values: 0 })] : [];
    return this.painter.define(
      svg("filter", { "color-interpolation-filters": "sRGB" }, [...grey, svg("feComponentTransfer", {}, channels)]),
    );
  }

  private picture(shape: Shape): XmlElement[] {
    const { graphic, frame } = shape;
    if (!graphic) return [];
    if (graphic.link !== undefined) return this.missing(shape, `The linked picture ${graphic.link}`);
    const natural = naturalSize(graphic, 96);
    const [width, height] = [natural.Width || frame.Width, natural.Height || frame.Height];
    const { Top, Right, Bottom, Left } = shape.value<Crop>("GraphicCrop");
    const image = picture(graphic, {
      ...{ width, height, filter: this.colorFilter(shape), opacity: 1 - shape.value("Transparency") / 100 },
      transform: shape.value<boolean>("IsMirrored") && `matrix(-1 0 0 1 ${width} 0)`,
    });
    const viewBox = [Left, Top, width - Left - Right, height - Top - Bottom].join(" ");
    return [
      svg("g", { transform: frameTransform(shape) }, [
        svg("svg", { width: frame.Width, height: frame.Height, viewBox, preserveAspectRatio: "none" }, [image]),
      ]),
    ];
  }

  private missing(shape: Shape, what: string): XmlElement[] {
    currentHost().warn(`${what} is drawn as an empty frame.`);
    return partsOf(shape).map(({ outlines }) =>
      path(outlines, { fill: "none", stroke: "#808080", "stroke-width": HAIRLINE }),
    );
  }

  private text(shape: Shape): XmlElement[] {
    if (shape.kind === "Measure") return [measureLabel(shape)];
    const custom = shape.kind === "Custom" ? customGeometryOf(shape) : undefined;
    if (custom?.unknownType) currentHost().warn(`The custom shape "${custom.unknownType}" is drawn as a rectangle.`);
    if (!shape.text) return [];
    const frame = textFrameOf(shape);
    const area = custom?.textArea ?? { ...frame, ...ORIGIN };
    const lines = writeText(shape, area, this.background, (run) => this.textOf(run));
    return [svg("g", { transform: frameTransform({ frame }) }, lines)];
  }

  private content(shape: Shape): XmlElement[] {
    if (shape.members) return this.draw(shape.members.shapes);
    if (shape.embedded instanceof SlideTable) {
      const cells = placedCells(shape.embedded);
      return [...cells.flatMap((cell) => this.content(cell)), ...cells.flatMap(bordersOf)];
    }
    const embedded = contentFor(shape)?.picture?.(shape);
    if (embedded) return [embedded];
    if (!SHAPE_KINDS[shape.kind].hasText) return this.missing(shape, `A shape of the kind ${shape.kind}`);
    return [...this.shadow(shape), ...this.body(shape), ...this.picture(shape), ...this.text(shape)];
  }

  private isShown(shape: Shape): boolean {
    const layer =
      this.model instanceof Drawing && !shape.members
        ? this.model.layers.find(({ Name }) => Name === shape.layer)
        : undefined;
    return shape.value<boolean>("Visible") && layer?.IsVisible !== false && !isEmptyPlaceholder(shape);
  }

  draw(shapes: readonly Shape[]): XmlElement[] {
    return shapes
      .filter((shape) => this.isShown(shape))
      .map((shape) => {
        const labels = Object.entries({ title: shape.title, desc: shape.description }).filter(
          ([, text]) => text !== "",
        );
        return svg("g", {}, [...labels.map(([name, text]) => svg(name, {}, [text])), ...this.content(shape)]);
      });
  }

  file(box: Rectangle, content: XmlElement[]): Uint8Array {
    const { X, Y, Width, Height } = roundRectangle(box);
    const attributes = {
      ...{
        xmlns: "http://www.w3.org/2000/svg",
        "xmlns:xlink": "http://www.w3.org/1999/xlink",
        "xml:space": "preserve",
      },
      ...{
        width: `${Width / 100}mm`,
        height: `${Height / 100}mm`,
        viewBox: [X, Y, Width, Height].join(" "),
        "fill-rule": "evenodd",
      },
    };
    return new TextEncoder().encode(
      serializeXml(svg("svg", attributes, [svg("defs", {}, this.painter.definitions), ...content])),
    );
  }
}

export function pageToSvg(drawing: Drawing, page: Page): Uint8Array {
  const scene = new Scene(drawing, page);
  const valueOf = valuesOfPage(page);
  const box = { ...ORIGIN, Width: page.measure("Width"), Height: page.measure("Height") };
  const filled = [page, valueOf<boolean>("IsBackgroundVisible") ? page.master : undefined].find((each) =>
    each?.values.get("FillStyle"),
  );
  const background = filled
    ? [svg("rect", { ...boxAttributes(box), ...scene.painter.fill(valuesOfPage(filled), box) })]
    : [];
  if (filled?.values.get("FillStyle") === 1) scene.background = valuesOfPage(filled)("FillColor");
  const ofMaster = valueOf<boolean>("IsBackgroundObjectsVisible") ? (page.master?.shapes.shapes ?? []) : [];
  const shown = ofMaster.filter(({ role }) => role === undefined || valueOf<boolean>(entryOf(SHOWN_BY, role) ?? ""));
  return scene.file(box, [...background, ...scene.draw([...shown, ...page.shapes.shapes])]);
}

/** The picture is just large enough for them. There is at least one. */
export function shapesToSvg(shapes: readonly Shape[]): Uint8Array {
  const scene = new Scene(shapes[0]!.model);
  const { X, Y, Width, Height } = boundsOfPoints(shapes.flatMap((shape) => cornersOf(boundsOf(shape))));
  const margin = shapes.reduce((widest, shape) => Math.max(widest, shape.value("LineWidth") / 2), HAIRLINE);
  return scene.file(
    { X: X - margin, Y: Y - margin, Width: Width + 2 * margin, Height: Height + 2 * margin },
    scene.draw(shapes),
  );
}
