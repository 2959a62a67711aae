/** `form:properties`, which holds the properties that have no attribute, and those that a user has added. */
import { addedProperties, type FormPart } from "../../../office/form/part.ts";
import { childElements, element, type XmlAttributes, type XmlElement } from "../../../package/xml.ts";
import { any, fitToType, isSameValue, type Property, type UnoValue, withoutType } from "../../../uno/kit.ts";

const TYPES: Readonly<Record<string, readonly [attribute: string, unoType: string]>> = {
  string: ["office:string-value", "string"],
  boolean: ["office:boolean-value", "boolean"],
  float: ["office:value", "double"],
};

function valueIn({ attributes }: XmlElement, type: string): UnoValue {
  const text = attributes[TYPES[type]![0]] ?? "";
  return type === "string" ? text : type === "boolean" ? text === "true" : Number(text);
}

/** False for one that is to be kept as it is. */
export function readProperty(source: XmlElement, part: FormPart): boolean {
  const { "form:property-name": name, "office:value-type": type = "" } = source.attributes;
  const property = part.$properties().get(name ?? "");
  if (type === "void" && property?.definition.maybeVoid) return (part.$store(property.name, undefined), true);
  if (!name || !Object.hasOwn(TYPES, type) || property?.readOnly) return false;
  const isList = source.name === "form:list-property";
  const value = isList ? childElements(source).map((item) => valueIn(item, type)) : valueIn(source, type);
  if (!property) return (part.addProperty(name, 0, any(`${isList ? "[]" : ""}${TYPES[type]![1]}`, value)), true);
  const fitted = fitToType(value, property.type);
  if (fitted !== undefined) part.$store(name, fitted);
  return fitted !== undefined;
}

const typeOf = (value: UnoValue): string | undefined =>
  ({ string: "string", boolean: "boolean", number: "float", undefined: "void" })[typeof value as string];

function valueAttributes(given: UnoValue): XmlAttributes {
  const value = withoutType(given) as string | number | boolean | undefined;
  return value === undefined ? {} : { [TYPES[typeOf(value)!]![0]]: String(value) };
}

/** Nothing for a value of a type that ODF cannot hold. */
function propertyElement({ name, type }: Property, value: UnoValue): XmlElement[] {
  const items = Array.isArray(value) ? (value as UnoValue[]).map(withoutType) : undefined;
  const valueType = items ? typeOf(items[0] ?? (type.element.kind === "string" ? "" : 0)) : typeOf(value);
  if (!valueType || items?.some((item) => typeOf(item) !== valueType)) return [];
  const attributes = { "form:property-name": name, "office:value-type": valueType };
  if (!items) return [element("form:property", { ...attributes, ...valueAttributes(value) })];
  const children = items.map((item) => element("form:list-value", valueAttributes(item)));
  return [element("form:list-property", attributes, children)];
}

/** All that differ from their defaults, except those that are `elsewhere`. */
export function writeProperties(part: FormPart, elsewhere: (name: string) => boolean): XmlElement[] {
  const added = addedProperties(part);
  const written = [...part.$properties().values()].flatMap((property) => {
    const isDerived = property.readOnly || (property.definition.get !== undefined && !property.name.startsWith("Font"));
    if (!added.includes(property) && (isDerived || elsewhere(property.name))) return [];
    const value = withoutType(part.$getProperty(property));
    // LibreOffice's own default for a currency follows the locale of whoever opens the file.
    const isStated = added.includes(property) || /CurrencySymbol$/.test(property.name);
    return isStated || !isSameValue(value, property.default) ? propertyElement(property, value) : [];
  });
  const all = [...written, ...part.$kept.properties];
  return all.length > 0 ? [element("form:properties", {}, all)] : [];
}
