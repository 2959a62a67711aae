/** Lists of shapes: what pages and groups share, and the loose collection. */
import { illegalArgument, IndexAccess, requireInstance, type UnoDescription, type UnoValue } from "../../../uno/kit.ts";
import type { OfficeDocument } from "../../document/api/document.ts";
import { settle } from "../model/placement.ts";
import type { Shape, ShapeList } from "../model/shape.ts";
import { ShapeObject } from "./shape.ts";

/** One that is elsewhere in the document moves. */
export function addShape(document: OfficeDocument, list: ShapeList, given: UnoValue, index?: number): Shape {
  const { shape, document: maker } = requireInstance(given, ShapeObject, "a shape");
  if (maker !== document) illegalArgument("The shape was made by another document.");
  const isAroundList = [shape, ...(shape.members?.all() ?? [])].some(({ members }) => members === list);
  if (isAroundList) illegalArgument("A group cannot be a member of itself.");
  if (shape.list !== list) list.add(shape, index);
  settle(shape);
  (given as ShapeObject).$added();
  document.model.changed();
  return shape;
}

export function takeShape(list: ShapeList, given: UnoValue): void {
  const object = requireInstance(given, ShapeObject, "a shape");
  if (object.shape.list === list) object.dispose();
}

/** Of any `XShapes`, or of one shape. */
export function shapeObjectsIn(given: UnoValue): ShapeObject[] {
  if (given instanceof ShapeObject) return [given];
  const list = requireInstance(given, IndexAccess, "a collection of shapes");
  return Array.from({ length: list.getCount() }, (_, index) =>
    requireInstance(list.getByIndex(index), ShapeObject, "a shape"),
  );
}

export class ShapeCollection extends IndexAccess {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.drawing.SvxShapeCollection",
    services: ["drawing.Shapes", "drawing.ShapeCollection"],
    interfaces: ["lang.XComponent"],
  };
  private objects: ShapeObject[];

  constructor(objects: readonly ShapeObject[] = []) {
    super();
    this.objects = [...objects];
  }

  override getElementType(): string {
    return "drawing.XShape";
  }

  getCount(): number {
    return this.objects.length;
  }

  protected elementAt(index: number): ShapeObject {
    return this.objects[index]!;
  }

  add(shape: UnoValue): void {
    this.objects.push(requireInstance(shape, ShapeObject, "a shape"));
  }

  remove(shape: UnoValue): void {
    this.objects = this.objects.filter((other) => other !== shape);
  }
}
