/** A document's title, author, dates and user-defined properties. */
import type { Metadata } from "../../office/document/model/metadata.ts";
import { childElements, element, textContent, type XmlElement } from "../../package/xml.ts";
import { dateTime } from "../odf/common/dates.ts";
import { type OoxmlBuilder, ooxmlNamespace, type OoxmlPackage } from "./package.ts";

const TEXTS = {
  "dc:title": "Title",
  "dc:subject": "Subject",
  "dc:creator": "Author",
  "dc:description": "Description",
  "cp:lastModifiedBy": "ModifiedBy",
} as const;
const DATES = { "dcterms:created": "CreationDate", "dcterms:modified": "ModificationDate" } as const;
/** The set that all user-defined properties belong to. */
const USER_SET = "{D5CDD505-2E9C-101B-9397-08002B2CF9AE}";

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

function partsOf(source: OoxmlPackage, kind: string): XmlElement[] {
  const path = source.related("", kind);
  return path === undefined ? [] : childElements(source.parse(path));
}

function typedValue(typed: XmlElement): { type: string; value: boolean | number | string | object } {
  const [kind, text] = [localName(typed.name), textContent(typed)];
  const date = kind === "filetime" ? dateTime.read(text) : undefined;
  if (date) return { type: "util.DateTime", value: date };
  if (kind === "bool") return { type: "boolean", value: text === "true" || text === "1" };
  return /^(u?i|r)\d$|int$/.test(kind) ? { type: "double", value: Number(text) || 0 } : { type: "string", value: text };
}

export function readProperties(source: OoxmlPackage, metadata: Metadata): void {
  const texts = new Map(partsOf(source, "core-properties").map((part) => [localName(part.name), textContent(part)]));
  for (const [name, field] of Object.entries(TEXTS)) metadata[field] = texts.get(localName(name)) ?? "";
  for (const [name, field] of Object.entries(DATES)) metadata[field] = dateTime.read(texts.get(localName(name)) ?? "");
  metadata.Keywords = texts.get("keywords")?.split(/, */).filter(Boolean) ?? [];
  for (const property of partsOf(source, "custom-properties")) {
    const [typed] = childElements(property);
    if (typed) metadata.userDefined.set(property.attributes.name ?? "", { ...typedValue(typed), isRemovable: true });
  }
}

function typedElement(value: boolean | number | string | object): XmlElement {
  if (typeof value !== "object") {
    return element(typeof value === "string" ? "vt:lpwstr" : typeof value === "number" ? "vt:r8" : "vt:bool", {}, [
      String(value),
    ]);
  }
  if (!("Year" in value)) return element("vt:lpwstr", {}, [JSON.stringify(value)]);
  return element("vt:filetime", {}, [
    `${dateTime.write({ ...dateTime.read("2000-01-01")!, ...(value as object), NanoSeconds: 0 })}Z`,
  ]);
}

export function writeProperties(builder: OoxmlBuilder, metadata: Metadata): void {
  const texts = Object.entries(TEXTS).map(([name, field]) => element(name, {}, [metadata[field]]));
  const dates = Object.entries(DATES).flatMap(([name, field]) => {
    const date = metadata[field];
    return date
      ? [element(name, { "xsi:type": "dcterms:W3CDTF" }, [`${dateTime.write({ ...date, NanoSeconds: 0 })}Z`])]
      : [];
  });
  const namespaces = {
    "xmlns:cp": ooxmlNamespace("package/metadata/core-properties"),
    "xmlns:dc": "http://purl.org/dc/elements/1.1/",
    "xmlns:dcterms": "http://purl.org/dc/terms/",
    "xmlns:xsi": "http://www.w3.org/2001/XMLSchema-instance",
  };
  const core = element("cp:coreProperties", namespaces, [
    ...texts,
    element("cp:keywords", {}, [metadata.Keywords.join(", ")]),
    ...dates,
  ]);
  builder.add("docProps/core.xml", "application/vnd.openxmlformats-package.core-properties+xml", core);
  builder.link("", ooxmlNamespace("package/relationships/metadata/core-properties"), "docProps/core.xml");
  if (metadata.userDefined.size === 0) return;
  const properties = [...metadata.userDefined].map(([name, { value }], index) =>
    element("property", { fmtid: USER_SET, pid: String(index + 2), name }, [typedElement(value)]),
  );
  const own = {
    xmlns: ooxmlNamespace("officeDocument/custom-properties"),
    "xmlns:vt": ooxmlNamespace("officeDocument/docPropsVTypes"),
  };
  builder.add("docProps/custom.xml", "custom-properties+xml", element("Properties", own, properties));
  builder.link("", "custom-properties", "docProps/custom.xml");
}
