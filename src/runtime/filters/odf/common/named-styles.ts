/** The styles of `office:styles`. */
import { Style, type StyleFamily } from "../../../office/document/model/styles.ts";
import { childElements, element, type XmlAttributes, type XmlElement } from "../../../package/xml.ts";
import { readFormat, writeFormat } from "../text/format.ts";
import { encodeStyleName } from "../text/style-names.ts";
import type { OdfReadHooks } from "./read.ts";
import type { OdfReader } from "./reader.ts";
import { readResource } from "./resources.ts";
import type { OdfWriteHooks } from "./write.ts";
import type { OdfWriter } from "./writer.ts";
import { PackageError } from "../../../package/package-error.ts";

const MOST_ANCESTORS = 100;
const IDENTITY = /^style:(name|display-name|family|parent-style-name|next-style-name|page-layout-name)$|:hidden$/;
const DATA_STYLE = "style:data-style-name";

/** The built-in style that the element describes, or a new one. */
export function declareStyle(source: XmlElement, family: StyleFamily, reader: OdfReader): Style {
  const { attributes } = source;
  const odfName = attributes["style:name"] ?? "";
  const name = attributes["style:display-name"] ?? odfName;
  const style = family.find(name) ?? family.add(new Style(family.definition, name));
  if (encodeStyleName(style.name) !== odfName) family.renamed.set(odfName, style);
  style.isStored = true;
  style.isHidden = (attributes["loext:hidden"] ?? attributes["style:hidden"]) === "true";
  style.parent = style.follow = undefined;
  const unknown = Object.entries(attributes).filter(([attribute]) => !IDENTITY.test(attribute));
  const children = childElements(source).filter((child) => !child.name.endsWith("-properties"));
  style.foreign = element(source.name, Object.fromEntries(unknown), children);
  reader.registerStyle(family.definition.odfFamily ?? family.definition.name, odfName, style);
  return style;
}

function readNamedStyle(style: Style, source: XmlElement, reader: OdfReader): void {
  const { odfFamily = "", properties } = style.definition;
  const parent = reader.namedStyle(odfFamily, source.attributes["style:parent-style-name"]);
  if (!parent?.inheritsFrom(style)) style.parent = parent;
  style.follow = reader.namedStyle(odfFamily, source.attributes["style:next-style-name"]);
  const key = "NumberFormat" in properties ? reader.numberFormat(source.attributes[DATA_STYLE]) : undefined;
  if (key === undefined) return;
  style.values.set("NumberFormat", key);
  delete style.foreign!.attributes[DATA_STYLE];
}

/** Every look-up of a value walks the chain. */
function refuseLongChain(style: Style, { source }: OdfReader): void {
  let ancestor = style.parent;
  for (let count = 0; ancestor && count < MOST_ANCESTORS; count++) ancestor = ancestor.parent;
  if (!ancestor) return;
  throw new PackageError(
    `${source.fileName} is refused: the style ${style.name} has more than ${MOST_ANCESTORS} ancestors.`,
  );
}

export function readNamedStyles(elements: readonly XmlElement[], reader: OdfReader, hooks: OdfReadHooks): void {
  const declared: [XmlElement, StyleFamily, Style | undefined][] = [];
  const others: XmlElement[] = [];
  for (const child of elements) {
    const family = reader.family(child.attributes["style:family"] ?? "");
    if (family && child.name === "style:style") declared.push([child, family, declareStyle(child, family, reader)]);
    else if (family && child.name === "style:default-style") declared.push([child, family, undefined]);
    else others.push(child);
  }
  reader.model.kept.styles.push(
    ...others.filter((other) => !readResource(other, reader) && !hooks.otherStyle?.(other, reader)),
  );
  const { fonts } = reader;
  for (const [child, family, style] of declared) {
    const values = readFormat(child, family.definition.properties, fonts);
    if (!style) {
      family.defaults = values;
      continue;
    }
    style.values = values;
    readNamedStyle(style, child, reader);
    hooks.style?.(style, child, reader);
  }
  for (const [, , style] of declared) if (style) refuseLongChain(style, reader);
}

/** The attributes that name a style and link it to others, and those that were kept. */
export function styleAttributes(style: Style): XmlAttributes {
  const attributes: XmlAttributes = { "style:name": encodeStyleName(style.name), ...style.foreign?.attributes };
  if (attributes["style:name"] !== style.name) attributes["style:display-name"] = style.name;
  if (style.parent) attributes["style:parent-style-name"] = encodeStyleName(style.parent.name);
  if (style.follow) attributes["style:next-style-name"] = encodeStyleName(style.follow.name);
  if (style.isHidden) attributes["loext:hidden"] = "true";
  return attributes;
}

export function writeNamedStyle(style: Style, writer: OdfWriter, hooks: OdfWriteHooks): XmlElement {
  const { odfFamily = "", properties } = style.definition;
  const children = [...writeFormat(style.values, properties), ...(style.foreign?.children ?? [])];
  const written = element("style:style", { ...styleAttributes(style), "style:family": odfFamily }, children);
  const key = style.values.get("NumberFormat");
  const dataStyle = typeof key === "number" ? writer.dataStyle(key) : undefined;
  if (dataStyle) written.attributes[DATA_STYLE] = dataStyle;
  hooks.style?.(style, written, writer);
  return written;
}

export function writeDefaultStyles({ model }: OdfWriter): XmlElement[] {
  return [...model.styleFamilies.values()].flatMap(({ defaults, definition: { odfFamily, properties } }) =>
    odfFamily === undefined || odfFamily === "master-page" || defaults.size === 0
      ? []
      : [element("style:default-style", { "style:family": odfFamily }, writeFormat(defaults, properties))],
  );
}
