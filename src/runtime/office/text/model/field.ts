import type { XmlElement } from "../../../package/xml.ts";
import { TextContent } from "./content.ts";
import type { Value } from "./format.ts";

/** Text that is worked out: a date, a page number, a variable, or in a shape or a sheet cell a hyperlink. */
export class Field extends TextContent {
  /** The end of its service's name, such as `DateTime`; empty for one that the model does not know. */
  readonly kind: string;
  readonly values: Map<string, Value>;
  /** What it showed when it was last worked out or stored. */
  shown = "";
  /** The element that it was read from. */
  element: XmlElement | undefined;

  constructor(kind: string, values: Iterable<[string, Value]> = []) {
    super();
    this.kind = kind;
    this.values = new Map(values);
  }

  override get text(): string {
    if (this.kind === "URL") return (this.values.get("Representation") as string | undefined) ?? "";
    return this.paragraph?.body.scope?.fieldText?.(this) ?? this.shown;
  }

  override portionType(): string {
    return "TextField";
  }

  override copy(): Field {
    return Object.assign(new Field(this.kind, this.values), { shown: this.shown, element: this.element });
  }
}
