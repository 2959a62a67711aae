/** Fields, comments and the declarations of variables. */
import type { DateTime } from "../../../../office/document/model/metadata.ts";
import { Field } from "../../../../office/text/model/field.ts";
import { merged, type Value } from "../../../../office/text/model/format.ts";
import { stringOfBody } from "../../../../office/text/model/navigation.ts";
import { Numbering } from "../../../../office/text/model/numerals.ts";
import {
  Annotation,
  FieldMaster,
  masterOf,
  Note,
  VariableType,
} from "../../../../office/text/writer/model/contents.ts";
import type { TextModel } from "../../../../office/text/writer/model/document.ts";
import { referencedBy } from "../../../../office/text/writer/model/field-text.ts";
import { evaluateFields, isSequence, userValue } from "../../../../office/text/writer/model/variables.ts";
import { fieldKinds } from "../../../../office/text/writer/properties/fields.ts";
import {
  childElements,
  element,
  firstChild,
  textContent,
  type XmlAttributes,
  type XmlElement,
} from "../../../../package/xml.ts";
import { dateTime } from "../../common/index.ts";
import { readGroup } from "../format.ts";
import { TextReader } from "../text-reader.ts";
import { characterNodes } from "../text-writer.ts";
import type { WriterTextReader } from "./reader.ts";
import { readOwn, writeOwn } from "./styles.ts";
import type { WriterTextWriter } from "./writer.ts";

const DATA_STYLE = "style:data-style-name";
const DATABASE = {
  DataBaseName: "text:database-name",
  DataTableName: "text:table-name",
  DataColumnName: "text:column-name",
};
const COMMAND_TYPES = ["table", "query", "command"];

function readMaster({ name, attributes }: XmlElement, kind: string, model: TextModel): FieldMaster | undefined {
  if (kind === "User") return model.addMaster(new FieldMaster(kind, attributes["text:name"]));
  if (kind === "SetExpression") {
    const type = name === "text:sequence" ? VariableType.Sequence : VariableType.Number;
    return model.addMaster(new FieldMaster(kind, attributes["text:name"], [["SubType", type]]));
  }
  if (kind !== "Database") return undefined;
  const values = Object.entries(DATABASE).map(([key, attribute]): [string, string] => [
    key,
    attributes[attribute] ?? "",
  ]);
  const master = new FieldMaster(kind, values.map(([, value]) => value).join("."), values);
  master.values.set("DataCommandType", Math.max(COMMAND_TYPES.indexOf(attributes["text:table-type"] ?? ""), 0));
  return model.addMaster(master);
}

/** Undefined for an element that is no field of a known kind. */
export function readField(source: XmlElement, { model, odf }: WriterTextReader): Field | undefined {
  const local = source.name.replace(/^text:/, "");
  const [kind, facts] = [...fieldKinds()].find(([, { elements }]) => elements.includes(local)) ?? [];
  if (!kind || !facts) return undefined;
  const { [DATA_STYLE]: dataStyle, ...attributes } = source.attributes;
  const field = new Field(kind, readGroup({ ...source, attributes }, "own", facts.properties));
  const set = (name: string | undefined, value: Value): void =>
    void (name && value !== undefined && field.values.set(name, value));
  field.shown = textContent(source);
  field.element = source;
  set(facts.variant?.[0], facts.variant?.[1][facts.elements.indexOf(local)]);
  set(facts.content, field.shown);
  set("NumberFormat", odf.numberFormat(dataStyle));
  set("Master", readMaster(source, kind, model));
  if ("NumberingType" in facts.properties && !field.values.has("NumberingType"))
    set("NumberingType", Numbering.AsPageStyle);
  if (kind === "PageNumber" && !field.values.has("SubType")) set("SubType", 1);
  if (attributes["text:note-class"] === "endnote") set("ReferenceFieldSource", 4);
  if (kind === "JumpEdit") set("PlaceHolder", field.shown.replace(/^<|>$/g, ""));
  if (kind === "SetExpression" && attributes["office:value-type"] === "string") {
    set("SubType", VariableType.String);
    set("Content", attributes["office:string-value"] ?? field.shown);
  }
  return field;
}

function valueAttributes(value: string | number): XmlAttributes {
  return typeof value === "string"
    ? { "office:value-type": "string", "office:string-value": value }
    : { "office:value-type": "float", "office:value": String(value || 0) };
}

export function referenceNameOf(target: Field | Note): string {
  if (target instanceof Note) return `ftn${target.serial}`;
  return `ref${masterOf(target)!.name}${target.values.get("SequenceValue") as number}`;
}

function referenceAttributes(field: Field, model: TextModel): XmlAttributes {
  const target = referencedBy(model, field);
  if (!(target instanceof Field || target instanceof Note)) return {};
  const noteClass = target instanceof Note && { "text:note-class": target.isEndnote ? "endnote" : "footnote" };
  return { "text:ref-name": referenceNameOf(target), ...noteClass };
}

/** A file names the notes and numbers that references lead to, and the API counts them. */
export function resolveReferences({ fields, notes }: TextModel): void {
  const targets = new Map<Value, Field | Note>(Array.from(notes.items, (note) => [note.id, note]));
  for (const field of fields.items)
    if (isSequence(field)) targets.set(field.element?.attributes["text:ref-name"], field);
  for (const { kind, values } of fields.items) {
    const source = kind === "GetReference" && (values.get("ReferenceFieldSource") as number);
    if (!source || source === 2) continue;
    const target = targets.get(values.get("SourceName") ?? "");
    if (target instanceof Field) values.set("SourceName", masterOf(target)!.name);
    values.set("SequenceNumber", target instanceof Field ? target.values.get("SequenceValue") : (target?.serial ?? -1));
  }
}

function masterAttributes(field: Field, model: TextModel): XmlAttributes {
  const master = masterOf(field);
  if (field.kind === "GetReference") return referenceAttributes(field, model);
  if (!master) return {};
  if (isSequence(field)) return { "text:name": master.name, "text:ref-name": referenceNameOf(field) };
  if (master.kind === "Database") {
    const names = Object.entries(DATABASE).map(
      ([key, attribute]) => [attribute, (master.values.get(key) ?? "") as string] as const,
    );
    return {
      ...Object.fromEntries(names),
      "text:table-type": COMMAND_TYPES[(master.values.get("DataCommandType") ?? 0) as number]!,
    };
  }
  const hasValue = master.kind === "SetExpression";
  return { "text:name": master.name, ...(hasValue && valueAttributes(model.derived(evaluateFields).get(field) ?? 0)) };
}

function elementNameOf(field: Field): string {
  const { elements, variant } = fieldKinds().get(field.kind)!;
  if (isSequence(field)) return "text:sequence";
  if (!variant) return field.element?.name ?? `text:${elements[0]}`;
  const value = field.values.get(variant[0]) ?? (typeof variant[1][0] === "boolean" ? false : 0);
  return `text:${elements[variant[1].indexOf(value as number)] ?? elements.at(field.kind === "GetExpression" ? 0 : -1)}`;
}

export function writeField(field: Field, { model, odf }: WriterTextWriter): XmlElement {
  if (field.kind === "") return field.element!;
  const { attributes, children } = writeOwn(field.values, fieldKinds().get(field.kind)!.properties);
  const key = field.values.get("NumberFormat") as number | undefined;
  const dataStyle = key !== undefined && key > 0 ? odf.dataStyle(key) : undefined;
  const all = { ...attributes, ...masterAttributes(field, model), ...(dataStyle && { [DATA_STYLE]: dataStyle }) };
  return element(elementNameOf(field), all, [...children, field.text]);
}

const COMMENT_TEXTS = { Author: "dc:creator", Initials: "meta:creator-initials" };

const isCommentText = ({ name }: XmlElement): boolean => name === "text:p" || name === "text:list";

function contentOf(comment: XmlElement): string {
  const unformatted = { format: () => new Map(), listStyle: () => undefined };
  return stringOfBody(new TextReader(unformatted).readBody(childElements(comment).filter(isCommentText)));
}

export function readAnnotation(source: XmlElement): Annotation {
  const textOf = (name: string): string => textContent(firstChild(source, name) ?? "");
  const values = new Map<string, Value>(Object.entries(COMMENT_TEXTS).map(([name, child]) => [name, textOf(child)]));
  values.set("Content", contentOf(source)).set("DateTimeValue", dateTime.read(textOf("dc:date")));
  const own = readOwn(source, fieldKinds().get("Annotation")!.properties, /^$/);
  return Object.assign(new Annotation(merged(values, own)), { element: source });
}

/** Its text keeps its formatting as long as it is unchanged. `name` ties it to the end of its span. */
export function writeAnnotation({ values, element: source }: Annotation, name: string | undefined): XmlElement {
  const text = (key: string): string => (values.get(key) ?? "") as string;
  const date = values.get("DateTimeValue") as DateTime | undefined;
  const paragraphs =
    source && contentOf(source) === text("Content")
      ? childElements(source).filter(isCommentText)
      : text("Content")
          .split(/\r\n|[\r\n]/)
          .map((line) => element("text:p", {}, characterNodes(line)));
  const { attributes } = writeOwn(values, fieldKinds().get("Annotation")!.properties);
  return element("office:annotation", { ...attributes, ...(name && { "office:name": name }) }, [
    element(COMMENT_TEXTS.Author, {}, [text("Author")]),
    ...(date?.Year ? [element("dc:date", {}, [dateTime.write(date)])] : []),
    ...(text("Initials") ? [element(COMMENT_TEXTS.Initials, {}, [text("Initials")])] : []),
    ...paragraphs,
  ]);
}

function declaredValues({ name, attributes }: XmlElement): [string, Value][] {
  const isText = attributes["office:value-type"] === "string";
  if (name === "text:variable-decl") return [["SubType", isText ? VariableType.String : VariableType.Number]];
  if (name === "text:sequence-decl") {
    const level = Number(attributes["text:display-outline-level"] ?? 0) - 1;
    const separator = attributes["text:separation-character"];
    return [
      ["SubType", VariableType.Sequence],
      ["ChapterNumberingLevel", level],
      ["NumberingSeparator", separator],
    ];
  }
  const formula = attributes["text:formula"]?.replace(/^ooow:/, "") ?? attributes["office:value"];
  return [
    ["IsExpression", !isText],
    ["Content", (isText ? attributes["office:string-value"] : formula) ?? ""],
  ];
}

/** False for an element that holds no declarations. */
export function readDeclarations(source: XmlElement, model: TextModel): boolean {
  if (!/^text:(variable|sequence|user-field)-decls$/.test(source.name)) return false;
  for (const declaration of childElements(source)) {
    const kind = declaration.name === "text:user-field-decl" ? "User" : "SetExpression";
    const { values } = model.addMaster(new FieldMaster(kind, declaration.attributes["text:name"]));
    for (const [name, value] of declaredValues(declaration)) values.set(name, value);
  }
  return true;
}

function writeDeclaration(master: FieldMaster, model: TextModel): XmlElement {
  const { kind, values } = master;
  const name = { "text:name": master.name };
  if (kind === "User") {
    const formula = values.get("IsExpression")
      ? { "text:formula": `ooow:${(values.get("Content") ?? "") as string}` }
      : undefined;
    return element("text:user-field-decl", { ...valueAttributes(userValue(model, master)), ...formula, ...name });
  }
  if (values.get("SubType") !== VariableType.Sequence) {
    const type = values.get("SubType") === VariableType.String ? "string" : "float";
    return element("text:variable-decl", { "office:value-type": type, ...name });
  }
  const level = ((values.get("ChapterNumberingLevel") ?? -1) as number) + 1;
  const separator =
    level > 0 ? { "text:separation-character": (values.get("NumberingSeparator") ?? ".") as string } : undefined;
  return element("text:sequence-decl", { "text:display-outline-level": String(level), ...separator, ...name });
}

export function writeDeclarations(model: TextModel): XmlElement[] {
  const masters = [...model.masters.values()].filter(({ kind }) => kind !== "Database");
  const declarations = masters.map((master) => writeDeclaration(master, model));
  return ["text:variable-decl", "text:sequence-decl", "text:user-field-decl"]
    .map((kind) =>
      element(
        `${kind}s`,
        {},
        declarations.filter(({ name }) => name === kind),
      ),
    )
    .filter(({ children }) => children.length > 0);
}
