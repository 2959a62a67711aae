/** A small XML tree. Comments and processing instructions are not kept. */

export type XmlAttributes = Record<string, string>;

export interface XmlElement {
  /** With its prefix, such as `text:p`. */
  name: string;
  /** By prefixed name, with the `xmlns` declarations among them. */
  attributes: XmlAttributes;
  children: XmlNode[];
}

export type XmlNode = XmlElement | string;

export function element(name: string, attributes: XmlAttributes = {}, children: XmlNode[] = []): XmlElement {
  return { name, attributes, children };
}

/** The child elements, or those called `name`. */
export function childElements(parent: XmlElement, name?: string): XmlElement[] {
  return parent.children.filter(
    (child): child is XmlElement => typeof child !== "string" && (name === undefined || child.name === name),
  );
}

export function firstChild(parent: XmlElement, name: string): XmlElement | undefined {
  return parent.children.find((child): child is XmlElement => typeof child !== "string" && child.name === name);
}

export function textContent(node: XmlNode): string {
  return typeof node === "string" ? node : node.children.map(textContent).join("");
}
