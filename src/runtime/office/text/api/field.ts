import { type Property, type UnoDescription, UnoObject, type UnoValue } from "../../../uno/kit.ts";
import { removeContent } from "../model/editing.ts";
import type { Field } from "../model/field.ts";
import type { TextContext } from "./context.ts";

/** A field, with its properties in the model. */
export class TextField extends UnoObject {
  static override readonly uno: UnoDescription = { services: ["text.TextContent"], interfaces: ["text.XTextField"] };
  readonly field: Field;
  /** Known once it is in a text. */
  context: TextContext | undefined;

  constructor(field: Field, context?: TextContext) {
    super();
    this.field = field;
    this.context = context;
  }

  override $identity(): object {
    return this.field;
  }

  protected override $readProperty(property: Property): UnoValue {
    return this.field.values.get(property.name) ?? property.default;
  }

  protected override $writeProperty({ name }: Property, value: UnoValue): void {
    this.field.values.set(name, value);
    this.field.paragraph?.body.scope?.changed();
    if (this.field.paragraph) this.context?.edited();
  }

  getPresentation(showsCommand: boolean): string {
    return showsCommand ? this.field.kind : this.field.text;
  }

  getAnchor(): UnoObject | null {
    const { span } = this.field;
    return span && this.context ? this.context.range(span) : null;
  }

  override dispose(): void {
    removeContent(this.field);
    this.context?.edited();
    super.dispose();
  }
}
