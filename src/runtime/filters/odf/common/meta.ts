/** The children of `office:meta`. */
import {
  type DateTime,
  type LocaleFields,
  Metadata,
  type UserProperty,
} from "../../../office/document/model/metadata.ts";
import { element, textContent, type XmlElement } from "../../../package/xml.ts";
import { dateText, dateTime, type Duration, duration, seconds, type TextForm } from "./dates.ts";

const text: TextForm<string> = { read: String, write: String };
const integer: TextForm<number> = { read: (digits) => parseInt(digits) || 0, write: String };
const language: TextForm<LocaleFields> = {
  read(tag) {
    const [Language = "", Country = ""] = tag.split("-");
    return { Language, Country, Variant: "" };
  },
  write: ({ Language, Country }) => [Language, Country].filter(Boolean).join("-"),
};

type Field = readonly [name: keyof Metadata, element: string, form: TextForm<unknown>, attribute?: string];

const FIELDS: readonly Field[] = [
  ["Generator", "meta:generator", text],
  ["Title", "dc:title", text],
  ["Subject", "dc:subject", text],
  ["Description", "dc:description", text],
  ["Author", "meta:initial-creator", text],
  ["CreationDate", "meta:creation-date", dateTime],
  ["ModifiedBy", "dc:creator", text],
  ["ModificationDate", "dc:date", dateTime],
  ["PrintedBy", "meta:printed-by", text],
  ["PrintDate", "meta:print-date", dateTime],
  ["Language", "dc:language", language],
  ["EditingCycles", "meta:editing-cycles", integer],
  ["EditingDuration", "meta:editing-duration", seconds],
  ["TemplateURL", "meta:template", text, "xlink:href"],
  ["TemplateName", "meta:template", text, "xlink:title"],
  ["TemplateDate", "meta:template", dateTime, "meta:date"],
  ["AutoloadURL", "meta:auto-reload", text, "xlink:href"],
  ["AutoloadSecs", "meta:auto-reload", seconds, "meta:delay"],
  ["DefaultTarget", "meta:hyperlink-behaviour", text, "office:target-frame-name"],
];

function readUserValue(type: string | undefined, content: string): Pick<UserProperty, "type" | "value"> {
  if (type === "float") return { type: "double", value: Number(content) };
  if (type === "boolean") return { type, value: content === "true" };
  const span = type === "time" && duration.read(content);
  if (span) return { type: "util.Duration", value: span };
  const date = type === "date" && dateTime.read(content);
  if (date) return { type: content.includes("T") ? "util.DateTime" : "util.Date", value: date };
  return { type: "string", value: content };
}

function writeUserValue({ type, value }: UserProperty): [type: string, content: string] {
  if (typeof value !== "object") return [typeof value === "number" ? "float" : typeof value, String(value)];
  if (type.endsWith("util.Duration")) return ["time", duration.write(value as Duration)];
  if (type.endsWith("util.Time")) return ["time", seconds.write(secondsOfDay(value as DateTime))];
  return ["date", type.endsWith("util.Date") ? dateText(value as DateTime) : dateTime.write(value as DateTime)];
}

const secondsOfDay = (time: DateTime): number => (time.Hours * 60 + time.Minutes) * 60 + time.Seconds;

/** `meta:page-count` is `PageCount`. */
function readStatistics({ attributes }: XmlElement): Map<string, number> {
  const nameOf = (attribute: string): string =>
    attribute.replace(/(?:^meta:|-)(.)/g, (_, letter: string) => letter.toUpperCase());
  const counts = Object.entries(attributes).filter(([name]) => name.startsWith("meta:"));
  return new Map(counts.map(([name, count]) => [nameOf(name), Number(count)]));
}

function writeStatistics(statistics: ReadonlyMap<string, number>): XmlElement {
  const attributeOf = (name: string): string => `meta:${name.replace(/\B[A-Z]/g, "-$&").toLowerCase()}`;
  const counts = [...statistics].filter(([name]) => /^[A-Za-z]+$/.test(name));
  return element(
    "meta:document-statistic",
    Object.fromEntries(counts.map(([name, count]) => [attributeOf(name), String(count)])),
  );
}

export function readMetadata(elements: readonly XmlElement[]): Metadata {
  const metadata = new Metadata();
  for (const child of elements) {
    const content = textContent(child);
    const fields = FIELDS.filter(([, name]) => name === child.name);
    for (const [field, , form, attribute] of fields) {
      const value = form.read(attribute ? (child.attributes[attribute] ?? "") : content);
      if (value !== undefined) Object.assign(metadata, { [field]: value });
    }
    if (child.name === "meta:keyword") metadata.Keywords = [...metadata.Keywords, content];
    else if (child.name === "meta:document-statistic") metadata.statistics = readStatistics(child);
    else if (child.name === "meta:user-defined") {
      const property = { ...readUserValue(child.attributes["meta:value-type"], content), isRemovable: true };
      metadata.userDefined.set(child.attributes["meta:name"] ?? "", property);
    } else if (fields.length === 0) metadata.foreign.push(child);
  }
  return metadata;
}

export function writeMetadata(metadata: Metadata): XmlElement[] {
  const fixed = new Map<string, XmlElement>();
  for (const [field, name, form, attribute] of FIELDS) {
    const value = field === "Generator" ? "starbasic" : metadata[field];
    const content = value ? form.write(value) : undefined;
    if (!content) continue;
    if (!fixed.has(name)) fixed.set(name, element(name));
    if (attribute) fixed.get(name)!.attributes[attribute] = content;
    else fixed.get(name)!.children.push(content);
  }
  const userDefined = [...metadata.userDefined].map(([name, property]) => {
    const [type, content] = writeUserValue(property);
    return element("meta:user-defined", { "meta:name": name, "meta:value-type": type }, [content]);
  });
  const keywords = metadata.Keywords.map((keyword) => element("meta:keyword", {}, [keyword]));
  return [...fixed.values(), ...keywords, writeStatistics(metadata.statistics), ...userDefined, ...metadata.foreign];
}
