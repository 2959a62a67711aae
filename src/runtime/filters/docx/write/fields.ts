/** Writer's fields as Word's. */
import type { Field } from "../../../office/text/model/field.ts";
import { masterOf } from "../../../office/text/writer/model/contents.ts";
import type { TextModel } from "../../../office/text/writer/model/document.ts";
import { isSequence } from "../../../office/text/writer/model/variables.ts";
import { entryOf } from "../../../package/entry-of.ts";
import type { XmlElement } from "../../../package/xml.ts";
import { pictureOfCode } from "../formats/date-pictures.ts";
import { isCounting, NUMERAL_SWITCHES, PLAIN_FIELDS, quoted } from "../formats/field-codes.ts";
import { Values } from "../formats/values.ts";
import { type Source, valued, w } from "../markup.ts";

/** Word allows no blank in a bookmark's name, and has no reference marks but bookmarks. */
export function bookmarkName(name: string, isReferenceMark: boolean): string {
  return (isReferenceMark ? "Ref_" : "") + name.replace(/\s/g, "_");
}

function numeralSwitch(values: Values): string {
  const word = NUMERAL_SWITCHES[values.number("NumberingType") ?? 0];
  return word ? ` \\* ${word}` : "";
}

function plainInstruction({ kind }: Field, values: Values, { numberFormats }: TextModel): string | undefined {
  const [keyword] =
    Object.entries(PLAIN_FIELDS).find(
      ([, own]) =>
        own.kind === kind &&
        Object.entries(own.values ?? {}).every(
          ([key, value]) => (values.get(key) ?? false) === value || isCounting(kind),
        ),
    ) ?? [];
  if (!keyword || values.number("Offset") || values.number("Adjust")) return undefined;
  if (isCounting(kind)) return keyword + numeralSwitch(values);
  if (kind === "FileName") return values.number("FileFormat") ? keyword : `${keyword} \\p`;
  if (!kind.endsWith("DateTime")) return keyword;
  const key = values.number("NumberFormat") || numberFormats.standardKey(values.flag("IsDate") ? "date" : "time");
  return `${keyword} \\@ ${quoted(pictureOfCode(numberFormats.entry(key).code))}`;
}

/** By `com.sun.star.text.ReferenceFieldPart`; `#` stands for the name. */
const REFERENCES = { 0: "PAGEREF #", 2: "REF #", 3: "REF # \\p", 4: "PAGEREF #", 8: "REF # \\r" };

function referenceInstruction(values: Values): string | undefined {
  const source = values.number("ReferenceFieldSource") ?? 0;
  const pattern =
    source === 0 || source === 2 ? entryOf(REFERENCES, `${values.number("ReferenceFieldPart") ?? 0}`) : undefined;
  const name = quoted(bookmarkName(values.text("SourceName") ?? "", source === 0));
  return pattern && `${pattern.replace("#", () => name)} \\h`;
}

/** Undefined for a field that Word has nothing like. */
export function instructionOf(field: Field, model: TextModel): string | undefined {
  const values = Values.of(field.values);
  const master = masterOf(field);
  switch (field.kind) {
    case "GetReference":
      return referenceInstruction(values);
    case "Input":
      return `FILLIN ${quoted(values.text("Hint") ?? "")}`;
    case "DocInfo.Custom":
      return `DOCPROPERTY ${quoted(values.text("Name") ?? "")}`;
    case "User":
      return master && `DOCVARIABLE ${quoted(master.name)}`;
    case "Database":
      return master && `MERGEFIELD ${quoted((master.values.get("DataColumnName") ?? "") as string)}`;
    case "SetExpression": {
      const restart = /^\d+$/.test(values.text("Content") ?? "") ? ` \\r ${values.text("Content")}` : "";
      return isSequence(field) ? `SEQ ${quoted(master!.name)}${numeralSwitch(values)}${restart}` : undefined;
    }
    default:
      return plainInstruction(field, values, model);
  }
}

/** The `w:sdtPr` of a field that Word has as a content control. */
export function controlOf({ kind, values }: Field): Source {
  const own = values.get("Control") as { alias?: string; tag?: string } | undefined;
  const names = [valued("alias", (values.get("Name") as string | undefined) || own?.alias), valued("tag", own?.tag)];
  if (kind === "JumpEdit") return w("sdtPr", {}, [w("temporary"), w("showingPlcHdr"), w("text")]);
  if (kind !== "DropDown") return own && w("sdtPr", {}, [...names, w("text")]);
  const items = ((values.get("Items") ?? []) as string[]).map((item) =>
    w("listItem", { displayText: item, value: item }),
  );
  return w("sdtPr", {}, [...names, w("dropDownList", {}, items)]);
}

/** The runs that go before a field's result, and the one that goes after it. */
export function fieldRuns(instruction: string, properties?: XmlElement, isLocked = false): [XmlElement[], XmlElement] {
  const run = (content: XmlElement): XmlElement => w("r", {}, [properties, content]);
  const opening = [
    w("fldChar", { fldCharType: "begin", fldLock: isLocked ? "true" : undefined }),
    w("instrText", { "xml:space": "preserve" }, [` ${instruction} `]),
    w("fldChar", { fldCharType: "separate" }),
  ];
  return [opening.map(run), run(w("fldChar", { fldCharType: "end" }))];
}
