import {
  illegalArgument,
  type Property,
  type PropertyTable,
  requireInstance,
  type UnoDescription,
  type UnoObject,
  type UnoValue,
} from "../../../../uno/kit.ts";
import type { Place } from "../../api/context.ts";
import { Text } from "../../api/text.ts";
import { DrawnContext } from "../../drawn/context.ts";
import { Anchor } from "../../model/content.ts";
import { insertInline } from "../../model/editing.ts";
import type { Field } from "../../model/field.ts";
import { isEmptySpan } from "../../model/mark.ts";
import { bodyFromString, stringOfBody } from "../../model/navigation.ts";
import { AnchorType, Annotation, FieldMaster, masterOf, VariableType } from "../model/contents.ts";
import { dateOfField, fieldText } from "../model/field-text.ts";
import { evaluateFields, isSequence } from "../model/variables.ts";
import { fieldKinds } from "../properties/fields.ts";
import { UNBUILT } from "../properties/unbuilt.ts";
import { flowingContent, insertionPoint, requireNew } from "./base.ts";
import { ContentObject } from "./content.ts";
import type { WriterContext } from "./context.ts";
import { MasterObject } from "./field-masters.ts";

const DEPENDENT_KINDS = ["User", "SetExpression", "Database"];

/** What `getPresentation(True)` gives, where it is more than the kind's title. */
const COMMANDS: Readonly<Record<string, (value: (name: string) => string) => string | undefined>> = {
  DateTime: (value) => (value("IsDate") ? "Date" : "Time") + (value("IsFixed") ? " (fixed)" : ""),
  PageNumber: (value) => ["Previous page", "Page number", "Next page"][Number(value("SubType"))],
  HiddenText: (value) => `Hidden text ${value("Condition")} ${value("Content")}`,
  ConditionalText: (value) =>
    `Conditional text ${value("Condition")} ${value("TrueContent")} : ${value("FalseContent")}`,
  GetExpression: (value) => `Show variable ${value("Content")}`,
  GetReference: (value) => value("SourceName"),
  Macro: (value) => ` ${value("MacroName")}`,
  "DocInfo.Custom": (value) => `DocInformation:${value("Name")}`,
};

/** A comment's text is kept as a string, which each edit here replaces. */
function commentText({ content, model }: FieldObject): UnoObject {
  const body = bodyFromString((content.values.get("Content") ?? "") as string);
  const edited = (): void => {
    content.values.set("Content", stringOfBody(body));
    model.changed();
  };
  const context = new DrawnContext({ text: () => text, inherited: () => undefined, edited });
  const text: Text = new Text(() => ({ body, context }));
  return text;
}

class FieldObject extends ContentObject<Field> {
  static override readonly uno: UnoDescription = {
    implementation: "SwXTextField",
    unbuilt: UNBUILT.field,
    interfaces: ["text.XDependentTextField", "util.XUpdatable"],
    properties: {
      ...flowingContent(AnchorType.AsCharacter),
      IsFieldUsed: { type: "boolean", get: ({ content }) => content.paragraph !== undefined },
      IsFieldDisplayed: { type: "boolean", get: ({ content }) => content.paragraph !== undefined },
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
    if (name === "Revision") return (content.paragraph && Number(content.text)) || (content.values.get(name) ?? 0);
    if (name === "SubType" && isSequence(content)) return VariableType.Sequence;
    if ((name === "IsHidden" || name === "IsConditionTrue") && content.paragraph)
      return Boolean(model.derived(evaluateFields).get(content));
    const computed = name === "Value" ? model.derived(evaluateFields).get(content) : undefined;
    return (typeof computed === "number" ? computed : content.values.get(name)) ?? property.default;
  }

  protected override $writeProperty({ name }: Property, value: UnoValue): void {
    const { content } = this;
    if (name === "IsFixed" && value && content.paragraph) this.freeze();
    if (name === "Value") content.values.delete("Content");
    const isUnlisted = name === "SelectedItem" && !(this.$getProperty("Items") as string[]).includes(value as string);
    content.values.set(name, isUnlisted ? "" : value);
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
    const own = COMMANDS[content.kind]?.((name) => this.$getProperty(name) as string);
    if (own) return own;
    const title = fieldKinds().get(content.kind)?.title ?? "";
    const master = masterOf(content);
    if (!master || master.kind === "Database") return master?.name ?? title;
    return `${title} ${master.name} = ${((master.kind === "User" ? master : content).values.get("Content") ?? "") as string}`;
  }

  attachTextFieldMaster(master: unknown): void {
    this.content.values.set("Master", requireInstance(master, MasterObject, "a field master").register());
  }

  getTextFieldMaster(): UnoObject {
    // A field that needs no master has one with no name.
    return this.context.objectFor(masterOf(this.content) ?? new FieldMaster("User"));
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
      properties: {
        ...fieldKinds().get(kind)?.properties,
        ...(kind === "SetExpression" && variableName),
        ...(kind === "Annotation" && { TextRange: { type: "text.XText", get: commentText } }),
      },
    };
  };
}

export function fieldObject(context: WriterContext, field: Field): FieldObject {
  if (!classes.has(field.kind)) classes.set(field.kind, classFor(field.kind));
  return new (classes.get(field.kind)!)(context, field);
}
