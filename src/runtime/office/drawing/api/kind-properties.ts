/** The properties that only some kinds of shape have, and that are not stored in their style. */
import {
  any,
  byName,
  illegalArgument,
  type NamedValue,
  propertyValue,
  type PropertyTable,
  requireInstance,
  type UnoValue,
} from "../../../uno/kit.ts";
import { GraphicObject, graphicOf, loadGraphic } from "../../document/api/graphic.ts";
import { endsOf, joinedShape, pinEnds } from "../model/connector.ts";
import { isEmptyPlaceholder } from "../model/editing.ts";
import { ORIGIN, type Point, roundPoint } from "../model/geometry.ts";
import type { ShapeKind } from "../model/kinds.ts";
import { effectProperties } from "./effect-properties.ts";
import { outlineProperties } from "./geometry-properties.ts";
import { shapeObject } from "./shape-classes.ts";
import { ShapeObject } from "./shape.ts";
import { mediaProperties } from "./media.ts";

type Table = PropertyTable<ShapeObject>;

function setEnd(object: ShapeObject, side: 0 | 1, point: Point): void {
  const { shape } = object;
  pinEnds(shape);
  shape.connections[side].shape = undefined;
  object.change(() => (shape.outlines = [{ points: shape.outlines[0]!.points.with(side, point), isClosed: false }]));
}

function endProperties(name: string, side: 0 | 1): Table {
  return {
    [`${name}Position`]: {
      type: "awt.Point",
      get: ({ shape }) => roundPoint(endsOf(shape)[side]),
      set: (object, point) => setEnd(object, side, point as Point),
    },
  };
}

function connectionProperties(name: string, side: 0 | 1): Table {
  const joined: Table[string] = {
    type: "drawing.XShape",
    maybeVoid: true,
    get({ document, shape }) {
      const other = joinedShape(shape.connections[side]);
      return other && shapeObject(document, other);
    },
    set(object, other) {
      pinEnds(object.shape);
      const shape = other ? requireInstance(other, ShapeObject, "a shape").shape : undefined;
      object.change(() => Object.assign(object.shape.connections[side], { shape, gluePoint: -1 }));
    },
  };
  const end = endProperties(name, side);
  return {
    ...end,
    [`Edge${name}Point`]: end[`${name}Position`]!,
    [`${name}Shape`]: joined,
    [`Edge${name}Connection`]: joined,
    [`${name}GluePointIndex`]: {
      type: "long",
      get: ({ shape }) => shape.connections[side].gluePoint,
      set: (object, id) => object.change(() => (object.shape.connections[side].gluePoint = id as number)),
    },
  };
}

function pictureProperties(): Table {
  const graphic: Table[string] = {
    type: "graphic.XGraphic",
    get: ({ shape }) => (shape.graphic ? new GraphicObject(shape.graphic) : null),
    set(object, given) {
      // The children are other forms of the old picture.
      object.shape.foreign.children = object.shape.foreign.children.filter(({ name }) => name !== "draw:image");
      object.change(() => (object.shape.graphic = typeof given === "string" ? loadGraphic(given) : graphicOf(given)));
    },
  };
  return {
    Graphic: graphic,
    GraphicURL: { ...graphic, type: "any" },
    GraphicObjectFillBitmap: { ...graphic, type: "awt.XBitmap" },
  };
}

function customProperties(): Table {
  return {
    CustomShapeEngine: { type: "string" },
    CustomShapeData: { type: "string" },
    CustomShapeGeometry: {
      type: "[]beans.PropertyValue",
      get: ({ shape }) =>
        [...(shape.value<Map<string, UnoValue> | undefined>("Geometry") ?? [])].map(([name, value]) =>
          propertyValue(name, name === "Equations" ? any("[]string", value) : value),
        ),
      set(object, entries) {
        const geometry = byName(entries as NamedValue[]);
        if (typeof (geometry.get("Type") ?? "") !== "string") illegalArgument("A custom shape's Type is a string.");
        const old = object.shape.value<Map<string, UnoValue> | undefined>("Geometry");
        // What a file said of the outline no longer holds.
        if (geometry.get("Type") !== old?.get("Type") || geometry.has("Path"))
          object.shape.values.delete("GeometryElement");
        object.change(() => object.shape.values.set("Geometry", geometry));
      },
    },
  };
}

export function kindProperties(kind: ShapeKind): Table {
  const [delta, corners] = [{ type: "long" }, { CornerRadius: { type: "long" } }];
  switch (kind) {
    case "Rectangle":
    case "Text":
      return corners;
    case "Caption":
      return { ...corners, CaptionPoint: { type: "awt.Point", default: ORIGIN } };
    case "Ellipse":
      return {
        ...corners,
        CircleKind: { type: "drawing.CircleKind" },
        CircleStartAngle: { type: "long" },
        CircleEndAngle: { type: "long", default: 36000 },
      };
    case "Connector":
      return {
        ...corners,
        ...connectionProperties("Start", 0),
        ...connectionProperties("End", 1),
        ...{
          EdgeKind: { type: "drawing.ConnectorType" },
          EdgeLine1Delta: delta,
          EdgeLine2Delta: delta,
          EdgeLine3Delta: delta,
        },
        PolyPolygonBezier: outlineProperties().PolyPolygonBezier!,
      };
    case "Measure":
      return { ...corners, ...endProperties("Start", 0), ...endProperties("End", 1) };
    case "GraphicObject":
      return pictureProperties();
    case "Media":
      return mediaProperties();
    case "Custom":
      return customProperties();
    default:
      return {};
  }
}

const MOVED = "presentation:user-transformed";

/** Those of every shape of a drawing or a presentation. */
export function slideShapeProperties(): Table {
  return {
    IsPresentationObject: { type: "boolean", get: ({ shape }) => shape.role !== undefined },
    IsEmptyPresentationObject: { type: "boolean", get: ({ shape }) => isEmptyPlaceholder(shape) },
    IsPlaceholderDependent: {
      type: "boolean",
      get: ({ shape }) => shape.role !== undefined && shape.foreign.attributes[MOVED] !== "true",
      set: (object, follows) => object.change(() => (object.shape.foreign.attributes[MOVED] = String(!follows))),
    },
    ...effectProperties(),
    OnClick: { type: "presentation.ClickAction" },
    Bookmark: { type: "string" },
  };
}
