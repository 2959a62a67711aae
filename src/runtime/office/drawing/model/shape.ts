import type { XmlAttributes, XmlElement } from "../../../package/xml.ts";
import type { DocumentModel } from "../../document/model/document-model.ts";
import type { Graphic } from "../../document/model/graphic.ts";
import type { Style } from "../../document/model/styles.ts";
import type { TextBody } from "../../text/model/body.ts";
import type { Value } from "../../text/model/format.ts";
import { createBody } from "../../text/model/navigation.ts";
import type { FormatTable } from "../../text/properties/definition.ts";
import { type Frame, ORIGIN, type Point, upright } from "./geometry.ts";
import { type ShapeKind, SHAPE_KINDS } from "./kinds.ts";
import type { Outline } from "./outline.ts";

/** What depends on the kind of document that shapes are in. There is one object for each kind. */
export interface ShapeHost {
  /** All that a shape's style can hold there. */
  readonly properties: FormatTable;
  /** The name of the layer of a new shape. */
  readonly layer: string;
}

export interface GluePoint {
  readonly id: number;
  /** From the point of the shape that `PositionAlignment` names; if relative, from its centre in 1/10000 of its size. */
  readonly Position: Point;
  readonly IsRelative: boolean;
  readonly PositionAlignment: number;
  readonly Escape: number;
}

export interface Connection {
  shape: Shape | undefined;
  /** A glue point's id, or -1 for the nearest. */
  gluePoint: number;
}

/** The width and height of a shape that was given none. */
export const NEW_SIDE = 100;

export class Shape {
  readonly model: DocumentModel;
  readonly host: ShapeHost;
  kind: ShapeKind;
  /** Undefined before it is added and after it is removed. */
  list: ShapeList | undefined;
  name = "";
  title = "";
  description = "";
  layer: string;
  style: Style | undefined;
  /** What is set directly. That includes values of its element, such as `CornerRadius`. */
  values = new Map<string, Value>();
  /** Where it is. Of a shape with outlines only the rotation counts. */
  frame: Frame = upright({ ...ORIGIN, Width: NEW_SIDE, Height: NEW_SIDE });
  /** In the page's coordinates. A connector and a dimension line have their two ends here. */
  outlines: readonly Outline[] = [];
  /** Those of a group. */
  readonly members: ShapeList | undefined;
  readonly connections: readonly [start: Connection, end: Connection] = [
    { shape: undefined, gluePoint: -1 },
    { shape: undefined, gluePoint: -1 },
  ];
  gluePoints: readonly GluePoint[] = [];
  graphic: Graphic | undefined;
  /** Its `presentation:class`, if it is part of a slide's layout. */
  role: string | undefined;
  /** For the area that knows its content: a chart, a control's model. */
  embedded: unknown;
  /** For the kind of document: the cell or the place in the text that it is tied to. */
  anchor: unknown;
  /** What its element in a file held besides. */
  foreign: { attributes: XmlAttributes; children: XmlElement[] } = { attributes: {}, children: [] };
  /** The attributes of the `draw:a` round it. */
  link: XmlAttributes | undefined;
  /** Undefined while it has never had text. */
  text: TextBody | undefined;

  constructor(model: DocumentModel, host: ShapeHost, kind: ShapeKind) {
    this.model = model;
    this.host = host;
    this.kind = kind;
    this.layer = host.layer;
    this.members = kind === "Group" ? new ShapeList(this) : undefined;
  }

  get body(): TextBody {
    return (this.text ??= createBody());
  }

  get geometry(): "frame" | "outlines" | "ends" | "members" {
    return SHAPE_KINDS[this.kind].geometry;
  }

  /** Its own, its style's or the default. */
  value<Kept extends Value = number>(name: string): Kept {
    return (this.values.get(name) ?? this.style?.current?.lookUp(name) ?? this.host.properties[name]?.default) as Kept;
  }

  /** The list of its page, also from within groups. */
  get pageList(): ShapeList | undefined {
    const owner = this.list?.owner;
    return owner instanceof Shape ? owner.pageList : this.list;
  }
}

/** The shapes of a page or a group, from back to front. */
export class ShapeList {
  /** The group, or whatever has the page. */
  readonly owner: object;
  readonly shapes: Shape[] = [];

  constructor(owner: object) {
    this.owner = owner;
  }

  add(shape: Shape, index = this.shapes.length): Shape {
    shape.list?.remove(shape);
    shape.list = this;
    this.shapes.splice(index, 0, shape);
    return shape;
  }

  remove(shape: Shape): void {
    const index = this.shapes.lastIndexOf(shape);
    if (index < 0) return;
    this.shapes.splice(index, 1);
    shape.list = undefined;
  }

  /** Those of `chosen` that it holds, from back to front. */
  among(chosen: readonly Shape[]): Shape[] {
    const wanted = new Set(chosen);
    return this.shapes.filter((shape) => wanted.has(shape));
  }

  /** With those within groups. */
  *all(): Generator<Shape> {
    for (const shape of this.shapes) {
      yield shape;
      if (shape.members) yield* shape.members.all();
    }
  }
}
