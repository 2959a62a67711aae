/** What Writer's objects have in common. */
import {
  illegalArgument,
  type Property,
  PropertyState,
  type PropertyTable,
  runtimeException,
  UnoObject,
  type UnoValue,
} from "../../../../uno/kit.ts";
import type { DocumentModel } from "../../../document/model/document-model.ts";
import type { Place } from "../../api/context.ts";
import { userAttributesProperty } from "../../api/user-attributes.ts";
import { deleteSpan } from "../../model/editing.ts";
import { type Format, withValue } from "../../model/format.ts";
import { setFormat } from "../../model/journal.ts";
import type { Position } from "../../model/mark.ts";
import { normalized } from "../../properties/definition.ts";
import { TextModel } from "../model/document.ts";
import type { Registry } from "../model/registry.ts";
import type { WriterContext } from "./context.ts";
import type { TextDocument } from "./document.ts";

/** What `insertTextContent` takes. */
export interface Insertable {
  $insert(where: Place, absorb: boolean): void;
}

export abstract class WriterObject extends UnoObject {
  readonly context: WriterContext;

  constructor(context: WriterContext) {
    super();
    this.context = context;
  }

  get document(): TextDocument {
    return this.context.document;
  }

  get model(): TextModel {
    return this.context.model;
  }
}

/** One whose properties are a format in the model. */
export abstract class FormatObject extends WriterObject {
  protected abstract holder(): { format: Format };

  /** `UserDefinedAttributes`, for the properties element of this group. */
  static userAttributes(group: string): PropertyTable<FormatObject> {
    const row = userAttributesProperty<FormatObject>({
      group,
      modelOf: ({ model }) => model,
      formatOf: (object) => object.holder().format,
      change: (object, change) => object.changeFormat(change),
    });
    return { UserDefinedAttributes: row };
  }

  private changeFormat(change: (format: Format) => Format): void {
    const holder = this.holder();
    setFormat(holder, change(holder.format), this.model.body);
    this.model.endStep();
  }

  protected override $readProperty(property: Property): UnoValue {
    return this.holder().format.get(property.name) ?? property.default;
  }

  protected override $writeProperty(property: Property, value: UnoValue): void {
    this.changeFormat((format) => withValue(format, property.name, normalized(property, value)));
  }

  protected override $resetProperty(property: Property): void {
    this.$writeProperty(property, undefined);
  }

  protected override $propertyState({ name }: Property): number {
    return this.holder().format.has(name) ? PropertyState.Direct : PropertyState.Default;
  }
}

/** The properties of `TextContent` for what flows with the text. */
export function flowingContent(anchorType: number): PropertyTable {
  return {
    AnchorType: { type: "text.TextContentAnchorType", get: () => anchorType },
    AnchorTypes: { type: "[]text.TextContentAnchorType", get: () => [anchorType] },
    TextWrap: { type: "text.WrapTextMode", get: () => 0 },
  };
}

export function requireNew(isInserted: boolean, what: string): void {
  if (isInserted) illegalArgument(`The ${what} is already in a text.`);
}

/** Where a content goes: in the place of the text that it absorbs, or else before it. */
export function insertionPoint({ span }: Place, absorb: boolean): Position {
  return absorb ? deleteSpan(span) : span.start;
}

export function rename<Item extends { name: string }>(
  model: TextModel,
  registry: Registry<Item>,
  item: Item,
  name: string,
): void {
  if (!registry.items.has(item)) item.name = name;
  if (name === item.name) return;
  if (name === "" || registry.named(name)) runtimeException(`The name "${name}" is empty or in use.`);
  registry.rename(item, name);
  model.changed();
}

export function requireText(model: DocumentModel): TextModel {
  return model instanceof TextModel ? model : illegalArgument("Only a text document can be inserted in a text.");
}
