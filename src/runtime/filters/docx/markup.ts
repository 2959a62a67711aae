/** The elements and measures of WordprocessingML. */
import { childElements, element, firstChild, type XmlElement, type XmlNode } from "../../package/xml.ts";

/** By prefix, as `ooxmlNamespace` takes them. */
export const NAMESPACES = {
  w: "wordprocessingml/main",
  r: "officeDocument/relationships",
  m: "officeDocument/math",
  wp: "drawingml/wordprocessingDrawing",
  a: "drawingml/main",
  pic: "drawingml/picture",
} as const;

type Attributes = Readonly<Record<string, string | number | undefined>>;
export type Children = readonly (XmlNode | false | undefined)[];

/** Attributes and children that are undefined or false are left out. */
export function node(name: string, attributes: Attributes = {}, children: Children = [], prefix = ""): XmlElement {
  const made = element(name);
  for (const key in attributes) {
    if (attributes[key] !== undefined) made.attributes[key.includes(":") ? key : prefix + key] = `${attributes[key]}`;
  }
  for (const child of children) if (child) made.children.push(child);
  return made;
}

/** The element and those of its attributes that have no prefix get `w:`. */
export function w(name: string, attributes?: Attributes, children?: Children): XmlElement {
  return node(`w:${name}`, attributes, children, "w:");
}

/** An element with a `w:val`, if there is one. */
export function valued(name: string, value: string | number | boolean | undefined): XmlElement | undefined {
  return value === undefined ? undefined : w(name, { val: typeof value === "boolean" ? Number(value) : value });
}

/** Undefined if it would be empty. */
export function unlessEmpty(name: string, attributes: Attributes, children?: Children): XmlElement | undefined {
  const made = w(name, attributes, children);
  return made.children.length > 0 || Object.keys(made.attributes).length > 0 ? made : undefined;
}

export type Source = XmlElement | undefined;

export function child(parent: Source, ...path: string[]): Source {
  for (const name of path) parent &&= firstChild(parent, `w:${name}`);
  return parent;
}

export function children(parent: Source, name?: string): XmlElement[] {
  return parent ? childElements(parent, name && `w:${name}`) : [];
}

export function attribute(source: Source, name = "val"): string | undefined {
  return source?.attributes[`w:${name}`];
}

export function valueOf(parent: Source, ...path: string[]): string | undefined {
  return attribute(child(parent, ...path));
}

export const localName = ({ name }: XmlElement): string => name.slice(name.indexOf(":") + 1);

/** The first with this name in any namespace. It does not look into a text box's text. */
export function descendant(parent: Source, name: string): Source {
  for (const each of children(parent)) {
    const found = localName(each) === name ? each : each.name !== "w:txbxContent" && descendant(each, name);
    if (found) return found;
  }
  return undefined;
}

export const isTrue = (text: string | undefined): boolean => text === "1" || text === "true" || text === "on";

/** A switch is on if it states no value. */
export function switchOf(parent: Source, name: string): boolean | undefined {
  const found = child(parent, name);
  return found && isTrue(attribute(found) ?? "1");
}

/** Undefined for what is no number or would not fit a property. */
export function integer(text: string | undefined): number | undefined {
  const number = Math.round(parseFloat(text ?? ""));
  return Math.abs(number) < 2 ** 30 ? number : undefined;
}

const TWIPS_PER_UNIT = { pt: 20, in: 1440, cm: 1440 / 2.54, mm: 144 / 2.54, pc: 240, pi: 240, px: 15 };

/** Twips, or a length with a unit, in 1/100 mm. */
export function length(text: string | undefined): number | undefined {
  const [, factor = 1] = Object.entries(TWIPS_PER_UNIT).find(([unit]) => text?.endsWith(unit)) ?? [];
  const count = integer(`${parseFloat(text ?? "") * factor}`);
  return count === undefined ? undefined : Math.sign(count) * Math.round((Math.abs(count) * 127) / 72);
}

export function twips(hundredths: number): number;
export function twips(hundredths: number | undefined): number | undefined;
export function twips(hundredths: number | undefined): number | undefined {
  return hundredths === undefined ? undefined : Math.round((hundredths * 72) / 127);
}

export const EMU_PER_HUNDREDTH = 360;

/** -1 is the automatic colour. */
export function color(text: string | undefined): number | undefined {
  return text === undefined ? undefined : /^[\da-f]{6}$/i.test(text) ? parseInt(text, 16) : -1;
}

export function colorText(value: number): string {
  return value === -1 ? "auto" : (value & 0xffffff).toString(16).padStart(6, "0").toUpperCase();
}

/** The place of a word in a list that is ordered by a UNO constant. */
export function indexIn(words: readonly string[], word: string | undefined): number | undefined {
  const index = word ? words.indexOf(word) : -1;
  return index < 0 ? undefined : index;
}
