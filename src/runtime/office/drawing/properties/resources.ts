/** A fill or a line keeps only the name of its gradient, hatch, dash, arrow head or bitmap. */
import { decodeStyleName, encodeStyleName } from "../../../filters/odf/text/style-names.ts";
import { illegalArgument, isSameValue, struct, type UnoObject, type UnoValue } from "../../../uno/kit.ts";
import type { OfficeDocument } from "../../document/api/document.ts";
import { GraphicObject, graphicOf, loadGraphic } from "../../document/api/graphic.ts";
import { gradient, type ResourceKind, type ResourceValues } from "../../document/model/resources.ts";
import { attributeCodec } from "../../text/properties/codecs.ts";
import { type FormatTable, row, stored } from "../../text/properties/definition.ts";
import { type BezierCoordinates, fromBezierCoordinates, toBezierCoordinates } from "../model/outline.ts";
import { fromPalette } from "./palettes.ts";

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

export const tableOf = (document: Pick<OfficeDocument, "model">, kind: ResourceKind): Table =>
  document.model.resources[kind];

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
function requireResource(document: OfficeDocument, kind: ResourceKind, name: string): void {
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
        owner.$setProperty(stored(nameProperty), given);
      },
    },
    [name]: {
      type: RESOURCE_TYPES[kind],
      maybeVoid: kind === "Marker",
      basis: [nameProperty],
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
