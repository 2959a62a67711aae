/** Shapes, for any kind of document. It carries nothing of Draw's or Impress's own. */
import { registerServices } from "../../uno/kit.ts";
import { type InstanceFactory, type KindName, registerInstances } from "../document/kinds.ts";
import type { ResourceKind } from "../document/model/resources.ts";
import type { ApiHost } from "./api/host.ts";
import { ResourceTable } from "./api/resource-table.ts";
import { shapeObject } from "./api/shape-classes.ts";
import { ShapeCollection } from "./api/shapes.ts";
import { createShape } from "./model/editing.ts";
import { serviceOf, SHAPE_KINDS, type ShapeKind } from "./model/kinds.ts";
import { RESOURCE_TYPES } from "./properties/resources.ts";

export { readShape, isShapeElement } from "../../filters/odf/drawing/read-shape.ts";
export { registerShapeContent } from "../../filters/odf/drawing/content.ts";
export { writeShape } from "../../filters/odf/drawing/write-shape.ts";
export { DrawPageObject } from "./api/draw-page.ts";
export { type ApiHost, createHost, type ShapeClass, UNSTYLED_DEFAULTS } from "./api/host.ts";
export { extendShapes, shapeObject } from "./api/shape-classes.ts";
export { ShapeObject } from "./api/shape.ts";
export { ShapeCollection } from "./api/shapes.ts";
export { createShape, removeShape } from "./model/editing.ts";
export { Shape, ShapeList } from "./model/shape.ts";

/** A macro could put nothing in these. */
const ONLY_FROM_FILES: readonly ShapeKind[] = ["Table", "Media", "Shape3DSceneObject", "OLE2"];

/** Lets the `createInstance` of these kinds make shapes and the tables of gradients and the like. */
export function registerShapes(kinds: readonly KindName[], host: () => ApiHost): void {
  const factories: Record<string, InstanceFactory> = {};
  for (const kind of Object.keys(SHAPE_KINDS) as ShapeKind[]) {
    if (ONLY_FROM_FILES.includes(kind)) continue;
    factories[serviceOf(kind)] = (document) => shapeObject(document, createShape(document.model, host(), kind));
  }
  factories["drawing.PolyPolygonPathShape"] = factories["drawing.PolyPolygonShape"]!;
  factories["drawing.PolyLinePathShape"] = factories["drawing.PolyLineShape"]!;
  for (const kind of Object.keys(RESOURCE_TYPES) as ResourceKind[]) {
    factories[`drawing.${kind}Table`] = (document) => new ResourceTable(document, kind);
  }
  registerInstances(kinds, factories);
  registerServices({ "drawing.ShapeCollection": () => new ShapeCollection() });
}
