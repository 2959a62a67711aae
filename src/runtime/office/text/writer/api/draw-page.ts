import {
  illegalArgument,
  type IndexAccess,
  requireInstance,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../../../uno/kit.ts";
import { shapeObjectsIn } from "../../../drawing/api/shapes.ts";
import { DrawPageObject, type Shape, ShapeObject, shapeObject } from "../../../drawing/shapes.ts";
import { Mark, spanBetween } from "../../model/mark.ts";
import { enterBody } from "../model/flow.ts";
import { placeFrame } from "../model/placing.ts";
import { frameOf, type ShapeFrame } from "../model/shapes.ts";
import type { TextDocument } from "./document.ts";

/** All the frames, pictures and shapes of a text document, from the back. */
export class TextDrawPage extends DrawPageObject<TextDocument> {
  static override readonly uno: UnoDescription = {
    implementation: "SwXDrawPage",
    services: ["drawing.GenericDrawPage"],
    interfaces: ["container.XEnumerationAccess", "form.XFormsSupplier2"],
  };

  constructor(document: TextDocument) {
    super(document, document.model.shapes);
  }

  hasForms(): boolean {
    return (this.getForms() as IndexAccess).hasElements();
  }

  override getCount(): number {
    return this.document.model.frames.items.size;
  }

  protected override elementAt(index: number): UnoObject {
    return this.document.context.objectFor(this.document.model.frames.inOrderAdded()[index]!);
  }

  /** It is anchored at the start of the text, unless it has been given a place. */
  override add(shape: UnoValue): void {
    const { context, model } = this.document;
    if (shape instanceof ShapeObject && shape.shape.list) return super.add(shape);
    context.insertContent(context.range(spanBetween(enterBody(model.body, "next").start)), shape, false);
  }

  override remove(shape: UnoValue): void {
    requireInstance(shape, UnoObject, "a shape").dispose();
  }

  /** The group is anchored where its first member was. */
  override group(collection: UnoValue): ShapeObject {
    const frames = shapeObjectsIn(collection).map(({ shape }) => frameOf(shape));
    if (frames.some(({ paragraph }) => paragraph)) illegalArgument("A shape that is a character cannot be grouped.");
    return this.inPlaceOf(frames[0], () => [super.group(collection).shape])[0]!;
  }

  override ungroup(given: UnoValue): void {
    const { shape } = requireInstance(given, ShapeObject, "a group");
    const members = [...(shape.members?.shapes ?? [])];
    this.inPlaceOf(frameOf(shape), () => (super.ungroup(given), members));
  }

  private inPlaceOf(old: ShapeFrame | undefined, replace: () => Shape[]): ShapeObject[] {
    const place = old?.span && new Mark(old.span.start);
    return replace().map((shape) => {
      placeFrame(this.document.model, Object.assign(frameOf(shape), { format: old!.format }), place?.position);
      return shapeObject(this.document, shape);
    });
  }
}
