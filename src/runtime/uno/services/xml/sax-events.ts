/** What a SAX handler is told, and the walk that tells it of a DOM tree. */
import type * as dom from "@xmldom/xmldom";
import type { UnoDescription } from "../../core/class.ts";
import { UnoObject } from "../../core/object.ts";

export interface DocumentHandler {
  setDocumentLocator(locator: object): void;
  startDocument(): void;
  endDocument(): void;
  startElement(name: string, attributes: AttributeList): void;
  endElement(name: string): void;
  characters(text: string): void;
  processingInstruction(target: string, data: string): void;
  // Only an extended handler has these.
  comment?(text: string): void;
  startCDATA?(): void;
  endCDATA?(): void;
}

export class AttributeList extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["xml.sax.XAttributeList"] };
  private readonly entries: readonly [string, string][];

  constructor(attributes: Readonly<Record<string, string>>) {
    super();
    this.entries = Object.entries(attributes);
  }

  getLength(): number {
    return this.entries.length;
  }

  getNameByIndex(index: number): string {
    return this.entries[index]?.[0] ?? "";
  }

  getValueByIndex(index: number): string {
    return this.entries[index]?.[1] ?? "";
  }

  getValueByName(wanted: string): string {
    return this.entries.find(([name]) => name === wanted)?.[1] ?? "";
  }

  getTypeByIndex(index: number): string {
    return this.entries[index] ? "CDATA" : "";
  }

  getTypeByName(wanted: string): string {
    return this.getTypeByIndex(this.entries.findIndex(([name]) => name === wanted));
  }
}

/** An element that a macro made has a namespace, and no attribute that declares it. */
function needsDeclaration({ prefix, namespaceURI, parentNode }: dom.Node): boolean {
  if (!namespaceURI) return false;
  for (let outer = parentNode; outer; outer = outer.parentNode) {
    if (outer.namespaceURI && outer.prefix === prefix) return outer.namespaceURI !== namespaceURI;
  }
  return parentNode?.lookupNamespaceURI(prefix) !== namespaceURI;
}

function open(node: dom.Node, handler: DocumentHandler, declared: Readonly<Record<string, string>>): void {
  const text = node.nodeValue ?? "";
  if (node.nodeType === node.ELEMENT_NODE) {
    const own = Array.from((node as dom.Element).attributes, ({ name, value }) => [name, value] as const);
    const needed = needsDeclaration(node)
      ? { [node.prefix ? `xmlns:${node.prefix}` : "xmlns"]: node.namespaceURI! }
      : {};
    handler.startElement(node.nodeName, new AttributeList({ ...declared, ...needed, ...Object.fromEntries(own) }));
  } else if (node.nodeType === node.TEXT_NODE) {
    handler.characters(text);
  } else if (node.nodeType === node.CDATA_SECTION_NODE) {
    handler.startCDATA?.();
    handler.characters(text);
    handler.endCDATA?.();
  } else if (node.nodeType === node.COMMENT_NODE) {
    handler.comment?.(text);
  } else if (node.nodeType === node.PROCESSING_INSTRUCTION_NODE) {
    handler.processingInstruction(node.nodeName, text);
  }
}

/** `declared` goes into the root element. */
export function replay(document: dom.Document, handler: DocumentHandler, declared: Record<string, string>): void {
  handler.startDocument();
  const waiting: (dom.Node | string)[] = [document];
  for (let next; (next = waiting.pop()) !== undefined;) {
    if (typeof next === "string") {
      handler.endElement(next);
      continue;
    }
    open(next, handler, next === document.documentElement ? declared : {});
    if (next.nodeType === next.ELEMENT_NODE) waiting.push(next.nodeName);
    for (let child = next.lastChild; child; child = child.previousSibling) waiting.push(child);
  }
  handler.endDocument();
}
