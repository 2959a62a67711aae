import type * as dom from "@xmldom/xmldom";
import type { UnoDescription } from "../../core/class.ts";
import { requireInstance } from "../../core/exceptions.ts";
import { change, NodeList, wrap, XmlNode } from "./nodes.ts";

const XMLNS = "http://www.w3.org/2000/xmlns/";

export class Attribute extends XmlNode<dom.Attr> {
  static override readonly uno: UnoDescription = { interfaces: ["xml.dom.XAttr"] };

  getName(): string {
    return this.getNodeName();
  }

  getValue(): string {
    return this.node.value;
  }

  setValue(value: string): void {
    Object.assign(this.node, { value, nodeValue: value });
  }

  /** No DTD is read, so none comes from a default. */
  getSpecified(): boolean {
    return true;
  }

  getOwnerElement(): XmlNode | null {
    return wrap(this.node.ownerElement);
  }
}

/** The declarations of namespaces are no attributes here. */
function attributesOf(element: dom.Element): dom.Attr[] {
  return [...element.attributes].filter(({ namespaceURI }) => namespaceURI !== XMLNS);
}

class AttributeMap extends NodeList {
  static override readonly uno: UnoDescription = {
    interfaces: ["xml.dom.XNamedNodeMap"],
    without: ["xml.dom.XNodeList"],
  };
  private readonly element: Element;

  constructor(element: Element) {
    super(() => attributesOf(element.node));
    this.element = element;
  }

  getNamedItem(name: string): XmlNode | null {
    return this.element.getAttributeNode(name);
  }

  getNamedItemNS(namespace: string, name: string): XmlNode | null {
    return this.element.getAttributeNodeNS(namespace, name);
  }

  setNamedItem(attribute: unknown): XmlNode | null {
    return this.element.setAttributeNode(attribute);
  }

  removeNamedItem(name: string): XmlNode | null {
    return this.element.removeAttributeNode(this.getNamedItem(name));
  }
}

export class Element extends XmlNode<dom.Element> {
  static override readonly uno: UnoDescription = { interfaces: ["xml.dom.XElement"] };

  getTagName(): string {
    return this.getNodeName();
  }

  override getAttributes(): AttributeMap {
    return new AttributeMap(this);
  }

  getAttributeNode(name: string): XmlNode | null {
    return wrap(attributesOf(this.node).find((attribute) => attribute.localName === name));
  }

  getAttributeNodeNS(namespace: string, name: string): XmlNode | null {
    return wrap(this.node.getAttributeNodeNS(namespace || null, name));
  }

  getAttribute(name: string): string {
    return this.getAttributeNode(name)?.getNodeValue() ?? "";
  }

  getAttributeNS(namespace: string, name: string): string {
    return this.getAttributeNodeNS(namespace, name)?.getNodeValue() ?? "";
  }

  hasAttribute(name: string): boolean {
    return this.getAttributeNode(name) !== null;
  }

  hasAttributeNS(namespace: string, name: string): boolean {
    return this.getAttributeNodeNS(namespace, name) !== null;
  }

  setAttribute(name: string, value: string): void {
    change(() => this.node.setAttribute(name, value));
  }

  setAttributeNS(namespace: string, name: string, value: string): void {
    change(() => this.node.setAttributeNS(namespace, name, value));
  }

  setAttributeNode(attribute: unknown): XmlNode | null {
    const added = requireInstance(attribute, Attribute, "an attribute");
    change(() => this.node.setAttributeNode(added.node));
    return added;
  }

  removeAttribute(name: string): void {
    this.node.removeAttribute(name);
  }

  removeAttributeNS(namespace: string, name: string): void {
    this.node.removeAttributeNS(namespace, name);
  }

  removeAttributeNode(attribute: unknown): XmlNode | null {
    return change(() => this.node.removeAttributeNode(requireInstance(attribute, Attribute, "an attribute").node));
  }
}
