/** A `Format` as the properties elements of an ODF style. What no row of the table stands for is kept. */
import type { Format, Value } from "../../../office/text/model/format.ts";
import type { FormatProperty, FormatTable } from "../../../office/text/properties/definition.ts";
import { childElements, element, type XmlAttributes, type XmlElement } from "../../../package/xml.ts";

/** The order that the schema gives the elements. */
const GROUPS = ["graphic", "table", "table-column", "table-row", "table-cell", "section", "paragraph", "text"];
const SHORTHANDS = ["fo:margin", "fo:border", "fo:padding"];

/** The attributes of `style:font-face` elements, by `style:name`. */
export type FontFaces = ReadonlyMap<string, XmlAttributes>;

function spelledOut(attributes: XmlAttributes, fonts: FontFaces | undefined): XmlAttributes {
  const result = { ...attributes };
  for (const shorthand of SHORTHANDS) {
    const value = result[shorthand];
    if (value === undefined || value.endsWith("%")) continue;
    for (const side of ["left", "right", "top", "bottom"]) result[`${shorthand}-${side}`] ??= value;
    delete result[shorthand];
  }
  for (const script of ["", "-asian", "-complex"]) {
    const name = result[`style:font-name${script}`];
    if (name === undefined) continue;
    const face = fonts?.get(name) ?? {};
    result[script ? `style:font-family${script}` : "fo:font-family"] = face["svg:font-family"] ?? name;
    for (const detail of ["style:font-family-generic", "style:font-pitch", "style:font-charset"]) {
      if (face[detail]) result[detail + script] ??= face[detail];
    }
    delete result[`style:font-name${script}`];
  }
  return result;
}

/** Reads one properties element, whatever its name, with the table's rows of one group. */
export function readGroup(properties: XmlElement, group: string, table: FormatTable, fonts?: FontFaces): Format {
  const format = new Map<string, Value>();
  const source = { ...properties, attributes: spelledOut(properties.attributes, fonts) };
  const understood = new Set<string>();
  for (const [name, row] of Object.entries(table)) {
    const value = row.group === group ? row.codec?.read(source, row.odf!) : undefined;
    if (value === undefined) continue;
    format.set(name, row.normalize ? row.normalize(value) : value);
    for (const attribute of [row.odf!, ...(row.codec!.also ?? [])]) understood.add(attribute);
  }
  for (const [name, value] of Object.entries(source.attributes)) {
    // Revision numbers only tell which sitting typed what, and would cut the text into needless portions.
    if (!understood.has(name) && !name.endsWith("rsid")) format.set(`odf:${group}:${name}`, value);
  }
  for (const child of childElements(source)) {
    if (!understood.has(child.name)) format.set(`odf:${group}:${child.name}`, child);
  }
  return format;
}

/** `style` is a `style:style`, `style:default-style` or `style:page-layout`. */
export function readFormat(style: XmlElement, table: FormatTable, fonts?: FontFaces): Map<string, Value> {
  const entries = childElements(style).flatMap((child) => {
    const group = /^(?:style|loext):(.+)-properties$/.exec(child.name)?.[1];
    if (!group) return [];
    // An extension's element is kept apart from its namesake in the standard.
    return [...readGroup(child, child.name.startsWith("loext:") ? `loext-${group}` : group, table, fonts)];
  });
  return new Map(entries);
}

/** The properties elements. A value whose row has no codec is left out. */
export function writeFormat(format: Format, table: FormatTable): XmlElement[] {
  const elements = new Map<string, XmlElement>();
  const target = (group: string): XmlElement => {
    const name = group.startsWith("loext-") ? group.replace("-", ":") : `style:${group}`;
    if (!elements.has(group)) elements.set(group, element(`${name}-properties`));
    return elements.get(group)!;
  };
  for (const [key, value] of format) {
    const [, group, name] = /^odf:([^:]+):(.+)$/.exec(key) ?? [];
    if (!group || group === "link") continue;
    if (typeof value === "string") target(group).attributes[name!] = value;
    else target(group).children.push(value as XmlElement);
  }
  for (const [name, row] of Object.entries<FormatProperty>(table)) {
    const value = format.get(name);
    if (value !== undefined && row.codec) row.codec.write(target(row.group!), row.odf!, value, format);
  }
  return [...elements]
    .filter(([, { attributes, children }]) => Object.keys(attributes).length + children.length > 0)
    .sort(([one], [other]) => GROUPS.indexOf(one) - GROUPS.indexOf(other))
    .map(([, properties]) => properties);
}
