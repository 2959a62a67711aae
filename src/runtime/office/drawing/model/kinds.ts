interface KindFacts {
  readonly geometry: "frame" | "outlines" | "ends" | "members";
  readonly hasFill: boolean;
  readonly hasLine: boolean;
  readonly hasText: boolean;
  /** Its `drawing.PolygonKind`. */
  readonly polygonKind?: number;
}

const AREA = { geometry: "frame", hasFill: true, hasLine: true, hasText: true } as const;
const CLOSED = { geometry: "outlines", hasFill: true, hasLine: true, hasText: true } as const;
const ENDS = { geometry: "ends", hasFill: false, hasLine: true, hasText: true } as const;
const OPAQUE = { geometry: "frame", hasFill: false, hasLine: false, hasText: false } as const;

const path = (polygonKind: number, hasFill: boolean): KindFacts => ({ ...CLOSED, hasFill, polygonKind });

const KINDS = {
  Rectangle: AREA,
  Ellipse: AREA,
  Text: AREA,
  Caption: AREA,
  Custom: AREA,
  Line: /* @__PURE__ */ path(0, false),
  PolyPolygon: /* @__PURE__ */ path(1, true),
  PolyLine: /* @__PURE__ */ path(2, false),
  OpenBezier: /* @__PURE__ */ path(3, false),
  ClosedBezier: /* @__PURE__ */ path(4, true),
  OpenFreeHand: /* @__PURE__ */ path(5, false),
  ClosedFreeHand: /* @__PURE__ */ path(6, true),
  Connector: ENDS,
  Measure: ENDS,
  GraphicObject: { geometry: "frame", hasFill: false, hasLine: false, hasText: true },
  Group: { geometry: "members", hasFill: false, hasLine: false, hasText: false },
  Page: OPAQUE,
  Control: OPAQUE,
  OLE2: OPAQUE,
  Table: OPAQUE,
  Media: OPAQUE,
  Shape3DSceneObject: OPAQUE,
} as const;

/** `Rectangle` stands for `com.sun.star.drawing.RectangleShape`. */
export type ShapeKind = keyof typeof KINDS;

export const SHAPE_KINDS: Readonly<Record<ShapeKind, KindFacts>> = KINDS;

/** By `presentation:class`: the name of the service, and the kind of a new one. */
export const ROLES: Readonly<Record<string, readonly [service: string, kind: ShapeKind]>> = {
  title: ["TitleText", "Text"],
  subtitle: ["Subtitle", "Text"],
  outline: ["Outliner", "Text"],
  notes: ["Notes", "Text"],
  header: ["Header", "Text"],
  footer: ["Footer", "Text"],
  "date-time": ["DateTime", "Text"],
  "page-number": ["SlideNumber", "Text"],
  page: ["Page", "Page"],
  handout: ["Handout", "Page"],
  graphic: ["GraphicObject", "GraphicObject"],
  object: ["OLE2", "OLE2"],
  chart: ["Chart", "OLE2"],
  table: ["Table", "Table"],
};

export function serviceOf(kind: ShapeKind): string {
  return kind === "Shape3DSceneObject" ? `drawing.${kind}` : `drawing.${kind}Shape`;
}
