/** Drawn shapes in a text. Each has a frame that anchors it, and that gives it its place among frames and pictures. */
import { copyShapes } from "../../../drawing/model/editing.ts";
import { type Shape, ShapeList } from "../../../drawing/model/shape.ts";
import { AnchorType, Frame } from "./contents.ts";
import type { TextModel } from "./document.ts";
import { placeFrame, removeFrame } from "./placing.ts";

export class ShapeFrame extends Frame {
  readonly shape: Shape;

  constructor(shape: Shape) {
    super();
    this.shape = shape;
    this.format = new Map([["AnchorType", AnchorType.AsCharacter]]);
    shape.anchor = this;
  }

  copyFor(model: TextModel): ShapeFrame {
    const [shape] = copyShapes([this.shape], model, this.shape.host);
    return Object.assign(new ShapeFrame(shape!), { format: this.format });
  }
}

export function frameOf(shape: Shape): ShapeFrame {
  return (shape.anchor as ShapeFrame | undefined) ?? new ShapeFrame(shape);
}

/** The shapes that are in no group. Whatever joins or leaves the list is anchored in the text or taken out of it. */
export class TextShapes extends ShapeList {
  declare readonly owner: TextModel;

  override add(shape: Shape, index?: number): Shape {
    const frame = frameOf(shape);
    super.add(shape, index);
    if (!this.owner.frames.items.has(frame)) placeFrame(this.owner, frame);
    return shape;
  }

  override remove(shape: Shape): void {
    super.remove(shape);
    if (this.owner.frames.items.has(frameOf(shape))) removeFrame(this.owner, frameOf(shape));
  }
}
