/** Several shapes as one outline, and back. */
import { partsOf } from "../../../filters/svg/outlines.ts";
import { notBuilt } from "../../../uno/kit.ts";
import { stringOfBody } from "../../text/model/navigation.ts";
import { createShape, removeShape } from "./editing.ts";
import { upright } from "./geometry.ts";
import { SHAPE_KINDS } from "./kinds.ts";
import { boundsOfOutlines, hasCurves, outline, type Outline } from "./outline.ts";
import type { Shape, ShapeList } from "./shape.ts";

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

/** It looks like the lowest, and takes the place of the topmost. */
export function combine(list: ShapeList, chosen: readonly Shape[]): Shape {
  const inOrder = list.shapes.filter((shape) => chosen.includes(shape));
  const pieces = inOrder
    .flatMap((shape) => (shape.members ? [...shape.members.all()] : [shape]))
    .filter(({ members }) => !members);
  if (pieces.some(({ kind, text }) => !SHAPE_KINDS[kind].hasLine || (text && stringOfBody(text) !== ""))) {
    notBuilt("Combining shapes that hold text, pictures or objects");
  }
  const outlines = pieces.flatMap(partsOf).flatMap((part) => part.outlines);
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
