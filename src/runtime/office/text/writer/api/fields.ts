import { illegalArgument, type Property, type PropertyTable, requireInstance } from "../../../../uno/kit.ts";
import type { UnoDescription, UnoObject, UnoValue } from "../../../../uno/kit.ts";
import type { Place } from "../../api/context.ts";
import { Anchor } from "../../model/content.ts";
import { insertInline } from "../../model/editing.ts";
import type { Field } from "../../model/field.ts";
import { isEmptySpan } from "../../model/mark.ts";
import { AnchorType, Annotation, masterOf } from "../model/contents.ts";
import { dateOfField, fieldText } from "../model/field-text.ts";
import { evaluateFields } from "../model/variables.ts";
import { fieldKinds } from "../properties/fields.ts";
import { flowingContent, insertionPoint, requireNew } from "./base.ts";
import { ContentObject } from "./content.ts";
import type { WriterContext } from "./context.ts";
import { MasterObject } from "./field-masters.ts";

const DEPENDENT_KINDS = ["User", "SetExpression", "Database"];

export class FieldObject extends ContentObject<Field> {
  static override readonly uno: UnoDescription = {
    implementation: "SwXTextField",
    interfaces: ["text.XDependentTextField", "util.XUpdatable"],
    properties: {
      ...flowingContent(AnchorType.AsCharacter),
      CurrentPresentation: {
        type: "string",
        get: ({ content }) => content.text,
        set: ({ content }, text) => (content.shown = text as string),
      },
    } satisfies PropertyTable<FieldObject>,
  };

  protected override $readProperty(property: Property): UnoValue {
    const { content, model } = this;
    const { name } = property;
    if (name === "DateTimeValue" && content.kind === "DateTime") return dateOfField(content);
    const computed = name === "Value" ? model.derived(evaluateFields).get(content) : undefined;
    return (typeof computed === "number" ? computed : content.values.get(name)) ?? property.default;
  }

  protected override $writeProperty({ name }: Property, value: UnoValue): void {
    const { content } = this;
    if (name === "IsFixed" && value && content.paragraph) this.freeze();
    if (name === "Value") content.values.delete("Content");
    content.values.set(name, value);
    if (content.paragraph) this.model.changed();
  }

  /** A field that becomes fixed keeps what it shows now. */
  private freeze(): void {
    const { content, model } = this;
    const isFixed = content.values.get("IsFixed");
    if (content.kind === "DateTime") return void content.values.set("DateTimeValue", dateOfField(content));
    content.values.delete("IsFixed");
    content.shown ||= fieldText(model, content) ?? "";
    content.values.set("IsFixed", isFixed);
  }

  $insert(where: Place, absorb: boolean): void {
    const { content } = this;
    const { span } = where;
    requireNew(content.span !== undefined, "field");
    if (DEPENDENT_KINDS.includes(content.kind) && !masterOf(content)) illegalArgument("The field has no master.");
    if (content instanceof Annotation && absorb && !isEmptySpan(span)) {
      insertInline(span.end, content);
      content.start = new Anchor(content, span.start, "after");
    } else {
      insertInline(insertionPoint(where, absorb), content);
    }
    if (content.values.get("IsFixed")) this.freeze();
  }

  getPresentation(showsCommand: boolean): string {
    const { content } = this;
    if (!showsCommand) return content.text;
    if (content.kind === "DateTime" && !content.values.get("IsDate")) return "Time";
    const title = fieldKinds().get(content.kind)?.title ?? "";
    const master = masterOf(content);
    if (!master || master.kind === "Database") return master?.name ?? title;
    return `${title} ${master.name} = ${((master.kind === "User" ? master : content).values.get("Content") ?? "") as string}`;
  }

  attachTextFieldMaster(master: unknown): void {
    this.content.values.set("Master", requireInstance(master, MasterObject, "a field master").register());
  }

  getTextFieldMaster(): UnoObject | null {
    const master = masterOf(this.content);
    return master ? this.context.objectFor(master) : null;
  }

  update(): void {
    // A field is worked out whenever it is read.
  }
}

const classes = /* @__PURE__ */ new Map<string, typeof FieldObject>();

export function serviceNamesOf(kind: string): string[] {
  return [`text.TextField.${kind}`, `text.textfield.${kind.replace("DocInfo", "docinfo")}`];
}

function classFor(kind: string): typeof FieldObject {
  const variableName = {
    VariableName: { type: "string", get: ({ content }: FieldObject) => masterOf(content)?.name ?? "" },
  };
  return class extends FieldObject {
    static override readonly uno: UnoDescription = {
      services: kind === "" ? [] : serviceNamesOf(kind),
      properties: { ...fieldKinds().get(kind)?.properties, ...(kind === "SetExpression" && variableName) },
    };
  };
}

export function fieldObject(context: WriterContext, field: Field): FieldObject {
  if (!classes.has(field.kind)) classes.set(field.kind, classFor(field.kind));
  return new (classes.get(field.kind)!)(context, field);
}
