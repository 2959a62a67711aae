/** The values of user fields, variables and sequences. */
import type { Field } from "../../model/field.ts";
import type { Paragraph } from "../../model/paragraph.ts";
import { calculate, type Operand, type Variables } from "./calculator.ts";
import { type FieldMaster, masterOf, VariableType } from "./contents.ts";
import type { TextModel } from "./document.ts";
import { headingAbove } from "./lists.ts";

const textOf = ({ values }: Field | FieldMaster, name: string): string => (values.get(name) ?? "") as string;

/** What the database fields show, by `source.table.column` and by the column alone. */
function columnValues({ fields }: TextModel): Map<string, Operand> {
  const shown = [...fields.items].filter(({ kind }) => kind === "Database");
  return new Map(
    shown.flatMap((field) =>
      [masterOf(field)!.name, textOf(masterOf(field)!, "DataColumnName")].map(
        (name) => [name.toLowerCase(), textOf(field, "Content")] as const,
      ),
    ),
  );
}

/** `set` holds the variables that fields have set so far; the document's user fields hold everywhere. */
export function variablesOf(model: TextModel, set: ReadonlyMap<string, Operand> = new Map(), depth = 0): Variables {
  return {
    variable: (name) => {
      const master = model.masters.get(`user.${name}`);
      return (
        set.get(name) ??
        (master && depth < 50 ? userValue(model, master, depth + 1) : model.derived(columnValues).get(name))
      );
    },
  };
}

export function userValue(model: TextModel, master: FieldMaster, depth = 0): Operand {
  const content = textOf(master, "Content");
  return master.values.get("IsExpression") ? calculate(content, variablesOf(model, undefined, depth)) : content;
}

export function isSequence(field: Field): boolean {
  return masterOf(field)?.values.get("SubType") === VariableType.Sequence;
}

/** The heading with which a sequence that is numbered by chapter last began again. */
export function chapterOf(model: TextModel, field: Field): Paragraph | undefined {
  const level = (masterOf(field)?.values.get("ChapterNumberingLevel") ?? -1) as number;
  return level < 0 ? undefined : headingAbove(model, field.paragraph!, level + 1);
}

function assignedValue(field: Field, variables: Variables): Operand {
  const { name, values } = masterOf(field)!;
  const content = textOf(field, "Content");
  if (isSequence(field)) return calculate(content || `[${name}]+1`, variables);
  if ([field.values, values].some((some) => some.get("SubType") === VariableType.String)) return content;
  return content === "" ? ((field.values.get("Value") ?? 0) as number) : calculate(content, variables);
}

/** Goes through the text, and gives each field that sets, shows or tests a variable its value there. */
export function evaluateFields(model: TextModel): Map<Field, Operand> {
  const results = new Map<Field, Operand>();
  const set = new Map<string, Operand>();
  const chapters = new Map<FieldMaster, Paragraph | undefined>();
  const variables = variablesOf(model, set);
  for (const field of model.fields.inTextOrder()) {
    const master = masterOf(field);
    if (field.kind === "SetExpression" && master) {
      const chapter = chapterOf(model, field);
      if (chapter !== chapters.get(master)) set.delete(master.name.toLowerCase());
      chapters.set(master, chapter);
      results.set(field, assignedValue(field, variables));
      set.set(master.name.toLowerCase(), results.get(field)!);
    } else if (field.kind === "GetExpression") {
      const content = textOf(field, "Content");
      results.set(field, variables.variable(content.toLowerCase()) ?? calculate(content, variables));
    } else if (field.values.has("Condition")) {
      results.set(field, calculate(textOf(field, "Condition"), variables));
    }
  }
  return results;
}
