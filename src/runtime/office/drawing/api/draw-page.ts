import { illegalArgument, IndexAccess, requireInstance, type UnoDescription, type UnoValue } from "../../../uno/kit.ts";
import type { OfficeDocument } from "../../document/api/document.ts";
import { formAccess } from "../../document/form-access.ts";
import { group, ungroup } from "../model/editing.ts";
import type { ShapeList } from "../model/shape.ts";
import { shapeObject } from "./shape-classes.ts";
import { listObjects, ShapeObject } from "./shape.ts";
import { addShape, shapeObjectsIn, takeShape } from "./shapes.ts";

/** The shapes of a page, a sheet or a text. */
export class DrawPageObject<Document extends OfficeDocument = OfficeDocument> extends IndexAccess {
  static override readonly uno: UnoDescription = {
    services: ["drawing.ShapeCollection"],
    interfaces: [
      "drawing.XDrawPage",
      "drawing.XShapes2",
      "drawing.XShapeGrouper",
      "lang.XComponent",
      "form.XFormsSupplier",
    ],
  };
  readonly document: Document;
  readonly list: ShapeList;

  constructor(document: Document, list: ShapeList) {
    super();
    this.document = document;
    this.list = list;
    listObjects.set(list, this);
  }

  override getElementType(): string {
    return "drawing.XShape";
  }

  getCount(): number {
    return this.list.shapes.length;
  }

  protected elementAt(index: number): UnoValue {
    return shapeObject(this.document, this.list.shapes[index]!);
  }

  getForms(): UnoValue {
    return formAccess(this.document).formsOf(this.list);
  }

  add(shape: UnoValue): void {
    addShape(this.document, this.list, shape);
  }

  addTop(shape: UnoValue): void {
    this.add(shape);
  }

  addBottom(shape: UnoValue): void {
    this.add(shape);
    (shape as ShapeObject).$setProperty("ZOrder", 0);
  }

  remove(shape: UnoValue): void {
    takeShape(this.list, shape);
  }

  group(collection: UnoValue): ShapeObject {
    const shapes = shapeObjectsIn(collection).flatMap(({ shape }) => (shape.list === this.list ? [shape] : []));
    if (shapes.length === 0) illegalArgument("None of the shapes to group is on this page.");
    this.document.model.changed();
    return shapeObject(this.document, group(this.list, shapes));
  }

  ungroup(given: UnoValue): void {
    const { shape } = requireInstance(given, ShapeObject, "a group");
    if (!shape.members || !shape.list) illegalArgument("The shape is no group on a page.");
    ungroup(shape);
    this.document.model.changed();
  }
}
