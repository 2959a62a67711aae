/** What LibreOffice calls a shape in its status bar. Macros show it, and some tell shapes apart by it. */
import type { PropertyTable } from "../../../uno/kit.ts";
import type { ShapeKind } from "../model/kinds.ts";
import type { Shape } from "../model/shape.ts";
import type { ShapeObject } from "./shape.ts";

/** The plural is given where it is more than an `s`. */
const NAMES: Readonly<Record<ShapeKind, readonly [singular: string, plural?: string]>> = {
  Rectangle: ["Rectangle"],
  Ellipse: ["Ellipse"],
  Text: ["Text Frame", "Text Frame"],
  Caption: ["Callout"],
  Custom: ["Shape"],
  Line: ["Line"],
  PolyPolygon: ["Polygon"],
  PolyLine: ["Polyline"],
  OpenBezier: ["Bézier curve"],
  ClosedBezier: ["Bézier curve"],
  OpenFreeHand: ["Freeform Line"],
  ClosedFreeHand: ["Freeform Line"],
  Connector: ["Object Connectors", "Object Connectors"],
  Measure: ["Dimension line", "Dimensioning objects"],
  GraphicObject: ["Image"],
  Group: ["Group object"],
  Page: ["Preview object"],
  Control: ["Control"],
  OLE2: ["embedded object (OLE)", "Embedded objects (OLE)"],
  Table: ["Table"],
  Media: ["Media object"],
  Shape3DSceneObject: ["3D scene"],
};

function namesOf({ kind, frame, members, graphic }: Shape): readonly [singular: string, plural?: string] {
  if (members?.shapes.length === 0) return ["Blank group object"];
  if (kind === "GraphicObject" && !graphic) return ["Blank image object"];
  const isEven = Math.round(frame.Width) === Math.round(frame.Height);
  if (isEven && (kind === "Rectangle" || kind === "Ellipse")) return [kind === "Ellipse" ? "Circle" : "Square"];
  return NAMES[kind];
}

function singularOf(shape: Shape): string {
  const corners = `${shape.outlines.reduce((count, { points }) => count + points.length, 0)} corners`;
  const detail = shape.kind === "PolyLine" ? `with ${corners}` : shape.kind === "PolyPolygon" && corners;
  return [namesOf(shape)[0], detail, shape.name && `'${shape.name}'`].filter(Boolean).join(" ");
}

export function uiNameProperties(): PropertyTable<ShapeObject> {
  return {
    UINameSingular: { type: "string", get: ({ shape }) => singularOf(shape) },
    UINamePlural: { type: "string", get: ({ shape }) => namesOf(shape)[1] ?? `${namesOf(shape)[0]}s` },
  };
}
