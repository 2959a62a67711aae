/** The elements of the fields that shapes, sheet cells and sheet headers have. */
import type { DateTime } from "../../../office/document/model/metadata.ts";
import { Field } from "../../../office/text/model/field.ts";
import type { Value } from "../../../office/text/model/format.ts";
import { element, textContent, type XmlElement } from "../../../package/xml.ts";
import { entryOf } from "../../../package/entry-of.ts";
import { dateTime } from "../common/dates.ts";

const KINDS: Readonly<Record<string, string>> = {
  "text:a": "URL",
  "text:date": "DateTime",
  "text:time": "DateTime",
  "text:file-name": "FileName",
  "text:author-name": "Author",
  "text:page-number": "PageNumber",
  "text:page-count": "PageCount",
  "text:page-name": "PageName",
  "text:sheet-name": "SheetName",
  "text:title": "DocInfo.Title",
};

/** An element that is none of these gives a field of no kind, which shows its text and is written back. */
export function readDrawnField(source: XmlElement): Field {
  const { name, attributes } = source;
  const field = new Field(entryOf(KINDS, name) ?? "");
  const values: Record<string, Value> = {
    URL: attributes["xlink:href"],
    TargetFrame: attributes["office:target-frame-name"],
    Representation: field.kind === "URL" ? textContent(source) : undefined,
    IsDate: field.kind === "DateTime" ? name === "text:date" : undefined,
    DateTime: dateTime.read(attributes["text:date-value"] ?? attributes["text:time-value"] ?? ""),
    Content: field.kind === "Author" ? textContent(source) : undefined,
    IsFixed: attributes["text:fixed"] && attributes["text:fixed"] === "true",
  };
  for (const [key, value] of Object.entries(values)) if (value !== undefined) field.values.set(key, value);
  field.shown = textContent(source);
  field.element = source;
  return field;
}

export function writeDrawnField(field: Field): XmlElement {
  const { kind, values, element: source } = field;
  if (source && kind === "") return source;
  const isTime = values.get("IsDate") === false;
  const name = isTime ? "text:time" : Object.keys(KINDS).find((other) => KINDS[other] === kind)!;
  const attributes = { ...(source?.name === name && source.attributes) };
  if (values.has("IsFixed")) attributes["text:fixed"] = String(values.get("IsFixed") === true);
  const fixed = values.get("IsFixed") ? (values.get("DateTime") as DateTime | undefined) : undefined;
  if (fixed) attributes[`${name}-value`] = dateTime.write(fixed);
  if (kind === "URL") {
    attributes["xlink:type"] = "simple";
    attributes["xlink:href"] = (values.get("URL") ?? "") as string;
    if (values.get("TargetFrame")) attributes["office:target-frame-name"] = values.get("TargetFrame") as string;
  }
  return element(name, attributes, [field.text]);
}
