/** Fills and strokes as SVG's attributes, and the definitions that they refer to. */
import { type Graphic, naturalSize } from "../../office/document/model/graphic.ts";
import type {
  Dash,
  Gradient,
  Hatch,
  ResourceKind,
  Resources,
  ResourceValues,
} from "../../office/document/model/resources.ts";
import { centreOf, type Rectangle } from "../../office/drawing/model/geometry.ts";
import type { ValueOf } from "../../office/drawing/model/text-layout.ts";
import { FillStyle } from "../../office/drawing/properties/fill.ts";
import { defaultResource } from "../../office/drawing/properties/resources.ts";
import { printColor } from "../../office/text/properties/codecs.ts";
import { element, type XmlAttributes, type XmlElement, type XmlNode } from "../../package/xml.ts";
import { serializeNode } from "../../package/xml-writer.ts";
import { toBase64 } from "../../package/base64.ts";

export type Attributes = Readonly<Record<string, string | number | false | undefined>>;

/** Attributes that are false or undefined are left out. */
export function svg(name: string, given: Attributes = {}, children: XmlNode[] = []): XmlElement {
  const attributes: XmlAttributes = {};
  for (const [key, value] of Object.entries(given)) {
    if (value !== false && value !== undefined)
      attributes[key] = typeof value === "number" ? String(Number(value.toFixed(3))) : value;
  }
  return element(name, attributes, children);
}

export const boxAttributes = ({ X, Y, Width, Height }: Rectangle): Attributes => ({
  x: X,
  y: Y,
  width: Width,
  height: Height,
});

export function picture({ bytes, mediaType }: Graphic, attributes: Attributes): XmlElement {
  return svg("image", {
    ...attributes,
    preserveAspectRatio: "none",
    "xlink:href": `data:${mediaType};base64,${toBase64(bytes)}`,
  });
}

/** The width that a line of no width is drawn with. */
export const HAIRLINE = 28;
const [LINEAR, AXIAL, RADIAL] = [0, 1, 2];
const DASHED = 2;

function shade(color: number, intensity: number): string {
  const channels = [16, 8, 0].map(
    (shift) => Math.min(Math.round((((color >> shift) & 0xff) * intensity) / 100), 0xff) << shift,
  );
  return printColor(channels.reduce((sum, channel) => sum + channel));
}

/** SVG has no square gradients, so those are drawn as elliptic ones. */
function gradientElement(gradient: Gradient, box: Rectangle, stopOf: (color: string) => Attributes): XmlElement {
  const { Style, Angle, Border, XOffset, YOffset } = gradient;
  const [start, end] = [
    shade(gradient.StartColor, gradient.StartIntensity),
    shade(gradient.EndColor, gradient.EndIntensity),
  ];
  const stops = (...list: [number, string][]): XmlElement[] =>
    list.map(([offset, color]) => svg("stop", { offset, ...stopOf(color) }));
  const border = Border / 100;
  const gradientUnits = "userSpaceOnUse";
  if (Style > AXIAL) {
    const [across, down] =
      Style === RADIAL
        ? Array<number>(2).fill(Math.hypot(box.Width, box.Height) / 2)
        : [box.Width, box.Height].map((side) => side / Math.SQRT2);
    const centre = `${box.X + (box.Width * XOffset) / 100} ${box.Y + (box.Height * YOffset) / 100}`;
    const gradientTransform = `translate(${centre}) rotate(${-Angle / 10}) scale(${across || 1} ${down || 1})`;
    return svg(
      "radialGradient",
      { gradientUnits, cx: 0, cy: 0, r: 1, gradientTransform },
      stops([0, end], [1 - border, start]),
    );
  }
  const [sine, cosine] = [Math.sin((Angle * Math.PI) / 1800), Math.cos((Angle * Math.PI) / 1800)];
  const reach = (Math.abs(box.Width * sine) + Math.abs(box.Height * cosine)) / 2;
  const { X, Y } = centreOf(box);
  const line = { x1: X - reach * sine, y1: Y - reach * cosine, x2: X + reach * sine, y2: Y + reach * cosine };
  const colors =
    Style === LINEAR ? stops([border, start], [1, end]) : stops([border / 2, end], [0.5, start], [1 - border / 2, end]);
  return svg("linearGradient", { gradientUnits, ...line }, colors);
}

function hatchElement({ Style, Color, Distance, Angle }: Hatch, background: string | undefined): XmlElement {
  const side = Math.max(Distance, 2 * HAIRLINE);
  const lines = [`M0 ${side / 2}H${side}`, `M${side / 2} 0V${side}`, `M0 ${side}L${side} 0`].slice(0, Style + 1);
  return svg(
    "pattern",
    { patternUnits: "userSpaceOnUse", width: side, height: side, patternTransform: `rotate(${-Angle / 10})` },
    [
      svg("rect", { width: side, height: side, fill: background ?? "none" }),
      svg("path", { d: lines.join(""), stroke: printColor(Color), "stroke-width": HAIRLINE }),
    ],
  );
}

function bitmapElement(graphic: Graphic, valueOf: ValueOf, box: Rectangle): XmlElement {
  const mode = valueOf("FillBitmapMode");
  const natural = naturalSize(graphic, 96);
  const side = (given: number, own: number, whole: number): number =>
    mode === 1 ? whole : given < 0 ? (-given * whole) / 100 : given || own;
  const [width, height] = [
    side(valueOf("FillBitmapSizeX"), natural.Width, box.Width),
    side(valueOf("FillBitmapSizeY"), natural.Height, box.Height),
  ];
  const point = valueOf("FillBitmapRectanglePoint");
  const corner = {
    x: box.X + ((box.Width - width) * (point % 3)) / 2,
    y: box.Y + ((box.Height - height) * Math.floor(point / 3)) / 2,
  };
  const tile = mode === 0 ? { width, height } : { width: width + 2 * box.Width, height: height + 2 * box.Height };
  return svg("pattern", { patternUnits: "userSpaceOnUse", ...corner, ...tile }, [picture(graphic, { width, height })]);
}

function dashArray({ Style, Dots, DotLen, Dashes, DashLen, Distance }: Dash, width: number): string {
  const extent = (given: number): number => Math.round((Style > 1 ? (given * width) / 100 : given) || width);
  const series = (count: number, given: number): string =>
    `${extent(given)} ${extent(Distance)} `.repeat(Math.min(Math.max(count, 0), 100));
  return (series(Dots, DotLen) + series(Dashes, DashLen)).trim();
}

export class Painter {
  private readonly resources: Resources;
  private readonly defined = new Map<string, XmlElement>();

  constructor(resources: Resources) {
    this.resources = resources;
  }

  get definitions(): XmlElement[] {
    return [...this.defined.values()];
  }

  /** Gives the reference to it. */
  define(definition: XmlElement): string {
    const key = serializeNode(definition);
    if (!this.defined.has(key))
      this.defined.set(key, {
        ...definition,
        attributes: { id: `paint${this.defined.size}`, ...definition.attributes },
      });
    return `url(#${this.defined.get(key)!.attributes.id})`;
  }

  resource<Kind extends ResourceKind>(kind: Kind, name: string): ResourceValues[Kind] | undefined {
    return this.resources[kind].get(name)?.value ?? (defaultResource(kind) as ResourceValues[Kind] | undefined);
  }

  private paint(valueOf: ValueOf, box: Rectangle): string {
    const [style, color] = [valueOf("FillStyle"), printColor(valueOf("FillColor"))];
    if (style === FillStyle.Gradient) {
      return this.define(
        gradientElement(this.resource("Gradient", valueOf("FillGradientName"))!, box, (stop) => ({
          "stop-color": stop,
        })),
      );
    }
    if (style === FillStyle.Hatch) {
      return this.define(
        hatchElement(
          this.resource("Hatch", valueOf("FillHatchName"))!,
          valueOf<boolean>("FillBackground") ? color : undefined,
        ),
      );
    }
    const graphic = style === FillStyle.Bitmap ? this.resource("Bitmap", valueOf("FillBitmapName")) : undefined;
    if (graphic) return this.define(bitmapElement(graphic, valueOf, box));
    return style === FillStyle.Solid ? color : "none";
  }

  fill(valueOf: ValueOf, box: Rectangle): Attributes {
    const fading = this.resources.TransparencyGradient.get(valueOf("FillTransparenceGradientName"))?.value;
    const opacityOf = (grey: string): Attributes => ({
      "stop-color": "white",
      "stop-opacity": 1 - parseInt(grey.slice(1, 3), 16) / 0xff,
    });
    const cover =
      fading && svg("rect", { ...boxAttributes(box), fill: this.define(gradientElement(fading, box, opacityOf)) });
    return {
      fill: this.paint(valueOf, box),
      "fill-opacity": valueOf("FillTransparence") > 0 && 1 - valueOf("FillTransparence") / 100,
      mask: cover && this.define(svg("mask", {}, [cover])),
    };
  }

  stroke(valueOf: ValueOf): Attributes {
    const width = valueOf("LineWidth") || HAIRLINE;
    return {
      fill: "none",
      stroke: printColor(valueOf("LineColor")),
      "stroke-width": width,
      "stroke-opacity": valueOf("LineTransparence") > 0 && 1 - valueOf("LineTransparence") / 100,
      "stroke-linejoin": ["bevel", "miter", "bevel", "miter", "round"][valueOf("LineJoint")],
      "stroke-linecap": [undefined, "round", "square"][valueOf("LineCap")],
      "stroke-dasharray":
        valueOf("LineStyle") === DASHED && dashArray(this.resource("Dash", valueOf("LineDashName"))!, width),
    };
  }
}
