import type * as dom from "@xmldom/xmldom";
import xpath, { type XPathEvaluationResult, type XPathNodeSet } from "xpath";
import type { UnoDescription } from "../../core/class.ts";
import { throwUno } from "../../core/exceptions.ts";
import { UnoObject } from "../../core/object.ts";
import { NodeList, unwrap, type XmlNode } from "./nodes.ts";

const ObjectType = { nodes: 1, boolean: 2, number: 3, string: 4 } as const;

class XPathObject extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["xml.xpath.XXPathObject"] };
  private readonly result: XPathEvaluationResult;

  constructor(result: XPathEvaluationResult) {
    super();
    this.result = result;
  }

  /** The library's results tell their kind only by their fields. */
  getObjectType(): number {
    if ("toArray" in this.result) return ObjectType.nodes;
    if ("num" in this.result) return ObjectType.number;
    return "str" in this.result ? ObjectType.string : ObjectType.boolean;
  }

  getNodeList(): NodeList {
    const nodes = "toArray" in this.result ? (this.result as XPathNodeSet).toArray() : [];
    return new NodeList(() => nodes as unknown as dom.Node[]);
  }

  getBoolean(): boolean {
    return this.result.booleanValue();
  }

  getString(): string {
    return this.result.stringValue();
  }

  getDouble(): number {
    return this.result.numberValue();
  }

  getFloat(): number {
    return this.getDouble();
  }

  getHyper(): number {
    return Math.trunc(this.getDouble()) || 0;
  }

  getLong(): number {
    return this.getHyper();
  }

  getShort(): number {
    return (this.getHyper() << 16) >> 16;
  }
}

export class XPathAPI extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.xml.xpath.XPathAPI",
    services: ["xml.xpath.XPathAPI"],
  };
  private readonly namespaces = new Map<string, string>();

  registerNS(prefix: string, uri: string): void {
    this.namespaces.set(prefix, uri);
  }

  unregisterNS(prefix: string): void {
    this.namespaces.delete(prefix);
  }

  eval(context: unknown, expression: string): XPathObject {
    return this.evalNS(context, expression, null);
  }

  evalNS(context: unknown, expression: string, namespaceNode: unknown): XPathObject {
    const node = unwrap(context) as unknown as Node;
    const scope = namespaceNode ? unwrap(namespaceNode) : undefined;
    const namespaces = (prefix: string): string | null | undefined =>
      this.namespaces.get(prefix) ?? scope?.lookupNamespaceURI(prefix);
    try {
      return new XPathObject(xpath.parse(expression).evaluate({ node, namespaces }));
    } catch (error) {
      return throwUno("xml.xpath.XPathException", `${expression}: ${(error as Error).message}`);
    }
  }

  selectNodeList(context: unknown, expression: string): NodeList {
    return this.eval(context, expression).getNodeList();
  }

  selectNodeListNS(context: unknown, expression: string, namespaceNode: unknown): NodeList {
    return this.evalNS(context, expression, namespaceNode).getNodeList();
  }

  selectSingleNode(context: unknown, expression: string): XmlNode | null {
    return this.selectNodeList(context, expression).item(0);
  }

  selectSingleNodeNS(context: unknown, expression: string, namespaceNode: unknown): XmlNode | null {
    return this.selectNodeListNS(context, expression, namespaceNode).item(0);
  }
}
