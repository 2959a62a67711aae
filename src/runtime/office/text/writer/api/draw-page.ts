import { IndexAccess, requireInstance, type UnoDescription, UnoObject } from "../../../../uno/kit.ts";
import { spanBetween } from "../../model/mark.ts";
import { startOf } from "../../model/navigation.ts";
import type { WriterContext } from "./context.ts";

/** All the frames, pictures and shapes of a text document, from the back. */
export class TextDrawPage extends IndexAccess {
  static override readonly uno: UnoDescription = {
    implementation: "SwXDrawPage",
    services: ["drawing.GenericDrawPage"],
    interfaces: ["drawing.XDrawPage", "container.XEnumerationAccess"],
  };
  readonly context: WriterContext;

  constructor(context: WriterContext) {
    super();
    this.context = context;
  }

  override getElementType(): string {
    return "drawing.XShape";
  }

  getCount(): number {
    return this.context.model.frames.items.size;
  }

  protected elementAt(index: number): UnoObject {
    return this.context.objectFor([...this.context.model.frames.items][index]!);
  }

  /** It is anchored at the start of the text. */
  add(shape: unknown): void {
    const { context } = this;
    context.insertContent(context.range(spanBetween(startOf(context.model.body))), shape, false);
  }

  remove(shape: unknown): void {
    requireInstance(shape, UnoObject, "a shape").dispose();
  }
}
