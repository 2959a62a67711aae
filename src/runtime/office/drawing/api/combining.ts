/** Several shapes as one outline, and back. */
import { partsOf } from "../../../filters/svg/outlines.ts";
import { notBuilt } from "../../../uno/kit.ts";
import { stringOfBody } from "../../text/model/navigation.ts";
import { createShape, removeShape } from "../model/editing.ts";
import { upright } from "../model/geometry.ts";
import { SHAPE_KINDS } from "../model/kinds.ts";
import { boundsOfOutlines, hasCurves, outline, type Outline } from "../model/outline.ts";
import type { Shape, ShapeList } from "../model/shape.ts";

/** With the format of `model`. */
function shapeOf(outlines: readonly Outline[], model: Shape): Shape {
  const isClosed = outlines.some((each) => each.isClosed);
  const [curved, straight] = isClosed
    ? (["ClosedBezier", "PolyPolygon"] as const)
    : (["OpenBezier", "PolyLine"] as const);
  const shape = createShape(model.model, model.host, hasCurves(outlines) ? curved : straight);
  const values = new Map([...model.values].filter(([name]) => name in model.host.properties));
  const frame = upright(boundsOfOutlines(outlines));
  return Object.assign(shape, { outlines, frame, values, style: model.style, layer: model.layer });
}

function outlinesOfAll(shapes: readonly Shape[]): Outline[] {
  if (shapes.some(({ kind, text }) => !SHAPE_KINDS[kind].hasLine || (text && stringOfBody(text) !== ""))) {
    notBuilt("Turning text, pictures, groups or objects into curves");
  }
  return shapes.flatMap(partsOf).flatMap((part) => part.outlines);
}

/** It looks like the lowest, and takes the place of the topmost. */
export function combine(list: ShapeList, chosen: readonly Shape[]): Shape {
  const inOrder = list.among(chosen);
  const pieces = inOrder
    .flatMap((shape) => (shape.members ? [...shape.members.all()] : [shape]))
    .filter(({ members }) => !members);
  const outlines = outlinesOfAll(pieces);
  const whole = shapeOf(
    outlines.map(({ points }) => outline(points, true)),
    pieces[0] ?? inOrder[0]!,
  );
  list.add(whole, list.shapes.indexOf(inOrder.at(-1)!) + 1);
  inOrder.forEach(removeShape);
  return whole;
}

export function split(whole: Shape): Shape[] {
  const list = whole.list!;
  if (whole.geometry !== "outlines" || whole.outlines.length < 2) return [whole];
  const pieces = whole.outlines.map((each) => list.add(shapeOf([each], whole), list.shapes.indexOf(whole)));
  pieces.at(-1)!.text = whole.text;
  removeShape(whole);
  return pieces;
}

/** The curve takes the shape's place. */
export function toCurve(shape: Shape): Shape {
  const list = shape.list!;
  const curve = shapeOf(outlinesOfAll([shape]), shape);
  curve.kind = SHAPE_KINDS[curve.kind].hasFill ? "ClosedBezier" : "OpenBezier";
  curve.name = shape.name;
  list.add(curve, list.shapes.indexOf(shape));
  removeShape(shape);
  return curve;
}
