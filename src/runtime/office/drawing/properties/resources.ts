/** A fill or a line keeps only the name of its gradient, hatch, dash, arrow head or bitmap. */
import { decodeStyleName, encodeStyleName } from "../../../filters/odf/text/style-names.ts";
import { illegalArgument, isSameValue, Property, struct, type UnoObject, type UnoValue } from "../../../uno/kit.ts";
import type { OfficeDocument } from "../../document/api/document.ts";
import { GraphicObject, graphicOf, loadGraphic } from "../../document/api/graphic.ts";
import { gradient, type ResourceKind, type ResourceValues } from "../../document/model/resources.ts";
import { attributeCodec } from "../../text/properties/codecs.ts";
import { type FormatTable, row } from "../../text/properties/definition.ts";
import {
  type BezierCoordinates,
  fromBezierCoordinates,
  outlinesFromPathData,
  toBezierCoordinates,
} from "../model/outline.ts";

type AnyResource = ResourceValues[ResourceKind];
type Table = Map<string, { value: AnyResource }>;

export const RESOURCE_TYPES: Readonly<Record<ResourceKind, string>> = {
  Gradient: "awt.Gradient",
  TransparencyGradient: "awt.Gradient",
  Hatch: "drawing.Hatch",
  Dash: "drawing.LineDash",
  Marker: "drawing.PolyPolygonBezierCoords",
  Bitmap: "awt.XBitmap",
};

export const tableOf = (document: OfficeDocument, kind: ResourceKind): Table => document.model.resources[kind];

export function toUnoResource(kind: ResourceKind, value: AnyResource): UnoValue {
  if (kind === "Bitmap") return new GraphicObject(value as ResourceValues["Bitmap"]);
  return struct(
    RESOURCE_TYPES[kind],
    kind === "Marker" ? toBezierCoordinates(value as ResourceValues["Marker"]) : value,
  );
}

export function fromUnoResource(kind: ResourceKind, value: UnoValue): AnyResource | undefined {
  if (kind === "Bitmap") return typeof value === "string" ? loadGraphic(value) : graphicOf(value);
  if (!value) return undefined;
  if (kind !== "Marker") return { ...(value as AnyResource) };
  const outlines = fromBezierCoordinates(value as BezierCoordinates, true);
  return outlines.length > 0 ? outlines : undefined;
}

/** Those of LibreOffice's palettes that macros ask for most. */
const MARKERS: Readonly<Record<string, string>> = {
  Arrow: "M10 0L0 30H20Z",
  "Arrow short": "M0 20L10 7L20 20Z",
  "Double Arrow": "M737 1131H1131L567 0L0 1131H398L0 1918H1131Z",
  Triangle: "M507 0L0 1130H1013Z",
  Square: "M0 0H10V10H0Z",
  "Square 45": "M0 564L564 1131L1131 564L564 0Z",
  Diamond: "M1500 0L3000 3000L1500 6000L0 3000Z",
  Circle: "M0 565A565 565 0 1 1 1130 565A565 565 0 1 1 0 565Z",
};
const DASHES: Readonly<Record<string, readonly number[]>> = {
  Dot: [2, 1, 100, 0, 0, 100],
  Dash: [2, 1, 300, 0, 0, 100],
  "Long Dash": [2, 1, 400, 0, 0, 300],
  "Dash Dot": [2, 1, 300, 1, 100, 100],
  "Fine Dashed": [2, 1, 197, 0, 0, 197],
  "Fine Dotted": [0, 1, 0, 0, 0, 457],
  "Ultrafine Dashed": [0, 1, 51, 1, 51, 51],
};

function fromPalette(kind: ResourceKind, name: string): AnyResource | undefined {
  if (kind === "Marker" && Object.hasOwn(MARKERS, name)) return outlinesFromPathData(MARKERS[name]!);
  if (kind !== "Dash" || !Object.hasOwn(DASHES, name)) return undefined;
  const [Style = 0, Dots = 0, DotLen = 0, Dashes = 0, DashLen = 0, Distance = 0] = DASHES[name]!;
  return { Style, Dots, DotLen, Dashes, DashLen, Distance };
}

export function defaultResource(kind: ResourceKind): AnyResource | undefined {
  if (kind === "Gradient") return gradient({ StartColor: 0x3465a4, EndColor: 0xffffff });
  if (kind === "Hatch") return { Style: 0, Color: 0x3465a4, Distance: 20, Angle: 0 };
  if (kind === "Dash") return { Style: 0, Dots: 1, DotLen: 20, Dashes: 1, DashLen: 20, Distance: 20 };
  return kind === "Bitmap" ? undefined : kind === "Marker" ? [] : gradient({});
}

/** That of an equal one, or a new one. */
function nameFor(table: Table, kind: ResourceKind, value: AnyResource): string {
  const isSame = (other: AnyResource): boolean => (kind === "Bitmap" ? other === value : isSameValue(other, value));
  const known = [...table].find(([, resource]) => isSame(resource.value))?.[0];
  if (known !== undefined) return known;
  const stem =
    { Marker: "Arrowheads", Dash: "Line Style", Hatch: "Hatching", TransparencyGradient: "Transparency" }[
      kind as string
    ] ?? kind;
  let number = 1;
  while (table.has(`${stem} ${number}`)) number++;
  table.set(`${stem} ${number}`, { value });
  return `${stem} ${number}`;
}

/** An object with these rows has the document as `document`. */
const documentOf = (owner: UnoObject): OfficeDocument => (owner as UnoObject & { document: OfficeDocument }).document;

/** Refuses a name that the document does not know, as LibreOffice does. */
export function requireResource(document: OfficeDocument, kind: ResourceKind, name: string): void {
  const table = tableOf(document, kind);
  if (name === "" || table.has(name)) return;
  const value = fromPalette(kind, name);
  if (value) table.set(name, { value });
  else illegalArgument(`The document's ${kind}Table has no "${name}".`);
}

/** The property of that name, and the one with `Name` after it. */
export function resourceProperties(name: string, kind: ResourceKind, odf: string): FormatTable {
  const nameProperty = `${name}Name`;
  return {
    [nameProperty]: {
      ...row("string", odf, attributeCodec(decodeStyleName, encodeStyleName), ""),
      set(owner, given) {
        requireResource(documentOf(owner), kind, given as string);
        owner.$setProperty(new Property(nameProperty, { type: "string" }), given);
      },
    },
    [name]: {
      type: RESOURCE_TYPES[kind],
      maybeVoid: kind === "Marker",
      get(owner) {
        const value =
          tableOf(documentOf(owner), kind).get(owner.$getProperty(nameProperty) as string)?.value ??
          defaultResource(kind);
        return value ? toUnoResource(kind, value) : null;
      },
      set(owner, given) {
        const value = fromUnoResource(kind, given);
        owner.$setProperty(nameProperty, value ? nameFor(tableOf(documentOf(owner), kind), kind, value) : "");
      },
    },
  };
}
