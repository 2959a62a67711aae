import { type UnoDescription, UnoObject } from "../../uno/kit.ts";
import type { ShapeList } from "../drawing/model/shape.ts";
import type { FormLayer } from "./layer.ts";
import { controlIn } from "./placing.ts";
import type { FormView } from "./views.ts";

/** The `Context` of a view: all the views on its page. */
export class PageControls extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["awt.XControlContainer"] };
  private readonly layer: FormLayer;
  private readonly page: ShapeList;

  constructor(layer: FormLayer, page: ShapeList) {
    super();
    this.layer = layer;
    this.page = page;
  }

  override $identity(): object {
    return this.page;
  }

  getControls(): FormView[] {
    return [...this.page.all()].flatMap((shape) => controlIn(shape) ?? []).map((model) => this.layer.viewOf(model));
  }

  /** By its model's name. LibreOffice gives these views no names, and finds none. */
  getControl(name: string): FormView | null {
    return this.getControls().find(({ model }) => model.getName() === name) ?? null;
  }
}
