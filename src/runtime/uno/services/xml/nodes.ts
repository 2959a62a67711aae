/** UNO's DOM interfaces over xmldom's nodes. As in LibreOffice, a name is given and matched without its prefix. */
import type * as dom from "@xmldom/xmldom";
import { DOMException } from "@xmldom/xmldom";
import type { UnoDescription } from "../../core/class.ts";
import { UnoDispatch } from "../../core/dispatch.ts";
import { requireInstance, throwUno } from "../../core/exceptions.ts";

/** UNO's `NodeType`, which is in alphabetical order, by the DOM's own number. */
const NODE_TYPES = [-1, 6, 0, 11, 1, 8, 7, 10, 2, 4, 5, 3, 9];

function withDomException<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (error instanceof DOMException) throwUno("xml.dom.DOMException", error.message);
    throw error;
  }
}

export function unwrap(node: unknown): dom.Node {
  return requireInstance(node, XmlNode, "a node").node;
}

/** LibreOffice counts an element among its own descendants. */
export function* descendants(root: dom.Node): Iterable<dom.Element> {
  const waiting = [root];
  for (let node; (node = waiting.pop());) {
    if (node.nodeType === node.ELEMENT_NODE) yield node as dom.Element;
    for (let child = node.lastChild; child; child = child.previousSibling) waiting.push(child);
  }
}

export class NodeList extends UnoDispatch {
  static override readonly uno: UnoDescription = { interfaces: ["xml.dom.XNodeList"] };
  private readonly nodes: () => ArrayLike<dom.Node>;

  constructor(nodes: () => ArrayLike<dom.Node>) {
    super();
    this.nodes = nodes;
  }

  getLength(): number {
    return this.nodes().length;
  }

  item(index: number): XmlNode | null {
    return wrap(this.nodes()[index]);
  }
}

/** For what makes a node or changes an attribute. */
export function change(action: () => dom.Node | null | void): XmlNode | null {
  return wrap(withDomException(action) ?? null);
}

/** Counts the moves of nodes in any tree, so that a live list is searched again only after one. */
let changeCount = 0;

/** Only an element, or a fragment that may hold one, can be in such a list. */
function move(action: () => dom.Node | null, ...moved: unknown[]): XmlNode | null {
  const mayBeListed = (node: dom.Node): boolean => node.nodeType === node.ELEMENT_NODE || node.hasChildNodes();
  if (moved.map(unwrap).some(mayBeListed)) changeCount++;
  return change(action);
}

function elementList(parent: dom.Node, name: string, namespace?: string): NodeList {
  const matches = ({ localName, namespaceURI }: dom.Element): boolean =>
    localName === name && (namespace === undefined || (namespaceURI ?? "") === namespace);
  let found: dom.Element[] = [];
  let searchedAt = -1;
  return new NodeList(() => {
    if (searchedAt !== changeCount) found = [...descendants(parent)].filter(matches);
    searchedAt = changeCount;
    return found;
  });
}

export class XmlNode<Inner extends dom.Node = dom.Node> extends UnoDispatch {
  static override readonly uno: UnoDescription = { implementation: "XmlNode", interfaces: ["xml.dom.XNode"] };
  readonly node: Inner;

  constructor(node: Inner) {
    super();
    this.node = node;
  }

  getNodeType(): number {
    return NODE_TYPES[this.node.nodeType]!;
  }

  getNodeName(): string {
    return this.node.localName ?? this.node.nodeName;
  }

  getLocalName(): string {
    return this.node.localName ?? "";
  }

  getPrefix(): string {
    return this.node.prefix ?? "";
  }

  getNamespaceURI(): string {
    return this.node.namespaceURI ?? "";
  }

  getNodeValue(): string {
    return this.node.nodeValue ?? "";
  }

  setNodeValue(value: string): void {
    if (this.node.nodeValue === null) throwUno("xml.dom.DOMException", `The node ${this.getNodeName()} has no value.`);
    Object.assign(this.node, { nodeValue: value }, "data" in this.node ? { data: value } : { value });
  }

  getParentNode(): XmlNode | null {
    return wrap(this.node.parentNode);
  }

  getOwnerDocument(): XmlNode | null {
    return wrap(this.node.ownerDocument);
  }

  getChildNodes(): NodeList {
    return new NodeList(() => this.node.childNodes ?? []);
  }

  getFirstChild(): XmlNode | null {
    return wrap(this.node.firstChild);
  }

  getLastChild(): XmlNode | null {
    return wrap(this.node.lastChild);
  }

  getNextSibling(): XmlNode | null {
    return wrap(this.node.nextSibling);
  }

  getPreviousSibling(): XmlNode | null {
    return wrap(this.node.previousSibling);
  }

  hasChildNodes(): boolean {
    return this.node.hasChildNodes();
  }

  getAttributes(): NodeList | null {
    return null;
  }

  hasAttributes(): boolean {
    return (this.getAttributes()?.getLength() ?? 0) > 0;
  }

  appendChild(child: unknown): XmlNode | null {
    return move(() => this.node.appendChild(unwrap(child)), child);
  }

  insertBefore(child: unknown, follower: unknown): XmlNode | null {
    return move(() => this.node.insertBefore(unwrap(child), follower ? unwrap(follower) : null), child);
  }

  removeChild(child: unknown): XmlNode | null {
    return move(() => this.node.removeChild(unwrap(child)), child);
  }

  replaceChild(child: unknown, old: unknown): XmlNode | null {
    move(() => this.node.replaceChild(unwrap(child), unwrap(old)), child, old);
    return wrap(unwrap(old));
  }

  cloneNode(isDeep: boolean): XmlNode | null {
    return wrap(this.node.cloneNode(isDeep));
  }

  normalize(): void {
    this.node.normalize();
  }

  getElementsByTagName(name: string): NodeList {
    return elementList(this.node, name);
  }

  getElementsByTagNameNS(namespace: string, name: string): NodeList {
    return elementList(this.node, name, namespace);
  }
}

type WrapperClass = new (node: never) => XmlNode;

const wrappers = /* @__PURE__ */ new WeakMap<dom.Node, XmlNode>();
let wrapperClasses: Readonly<Record<number, WrapperClass>> = {};

/** By the DOM's node type. They are built on this file, and so are handed to it. */
export function setWrapperClasses(classes: typeof wrapperClasses): void {
  wrapperClasses = classes;
}

/** A node has one wrapper, so that a macro can compare them. */
export function wrap(node: dom.Node | null | undefined): XmlNode | null {
  if (!node) return null;
  let wrapper = wrappers.get(node);
  if (!wrapper) wrappers.set(node, (wrapper = new (wrapperClasses[node.nodeType] ?? XmlNode)(node as never)));
  return wrapper;
}
