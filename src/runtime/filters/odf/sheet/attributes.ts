/** Small helpers for the elements of a spreadsheet's body. */
import type { Foreign } from "../../../office/sheet/model/foreign.ts";
import { childElements, element, type XmlAttributes, type XmlElement, type XmlNode } from "../../../package/xml.ts";
import { characterNodes } from "../text/text-writer.ts";
import { MOST_BLANKS } from "../common/expansion.ts";

/** A count of repetitions or of spanned cells: at least 1. */
export function countIn(text: string | undefined): number {
  return text === undefined ? 1 : Math.max(parseInt(text) || 1, 1);
}

/** Leaves out what is undefined, and writes numbers and truth values as text. */
export function defined(values: Readonly<Record<string, string | number | boolean | undefined>>): XmlAttributes {
  return Object.fromEntries(
    Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]])),
  );
}

/** Its name and those of its attributes get the prefix, unless they have one. */
export function prefixedElement(
  prefix: string,
  name: string,
  values: Parameters<typeof defined>[0] = {},
  children: XmlElement[] = [],
): XmlElement {
  const full = (given: string): string => (given.includes(":") ? given : `${prefix}:${given}`);
  const attributes = Object.entries(defined(values)).map(([key, value]) => [full(key), value] as const);
  return element(full(name), Object.fromEntries(attributes), children);
}

/** By `com.sun.star.sheet.GeneralFunction2`. */
export const FUNCTIONS = "none auto sum count average max min product countnums stdev stdevp var varp median".split(
  " ",
);

/** What is left of an element when the attributes and children that `known` matches are taken away. */
export function foreignOf({ attributes, children }: XmlElement, known: RegExp): Foreign | undefined {
  const others = Object.entries(attributes).filter(([name]) => !known.test(name));
  const elements = children.filter(
    (child): child is XmlElement => typeof child !== "string" && !known.test(child.name),
  );
  return others.length + elements.length > 0
    ? { origin: "odf", attributes: Object.fromEntries(others), elements }
    : undefined;
}

/** What ODF can hold of it. */
export function keptOf(foreign: Foreign | undefined): { attributes: XmlAttributes; elements: readonly XmlElement[] } {
  const isOdf = foreign?.origin === "odf";
  return { attributes: (isOdf && foreign.attributes) || {}, elements: (isOdf && foreign.elements) || [] };
}

function inlineText(node: XmlNode): string {
  if (typeof node === "string") return node.replace(/[\t\r\n]/g, " ");
  if (node.name === "text:s") return " ".repeat(Math.min(countIn(node.attributes["text:c"]), MOST_BLANKS));
  return node.name === "text:tab"
    ? "\t"
    : node.name === "text:line-break"
      ? "\n"
      : node.children.map(inlineText).join("");
}

/** As in LibreOffice's cells, runs of blanks count in full. */
export function paragraphsText(paragraphs: readonly XmlElement[]): string {
  return paragraphs.map(inlineText).join("\n");
}

export const textIn = (parent: XmlElement): string => paragraphsText(childElements(parent, "text:p"));

export function paragraphsFor(text: string): XmlElement[] {
  return text.split("\n").map((line) => element("text:p", {}, characterNodes(line)));
}
