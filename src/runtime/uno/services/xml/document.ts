import type * as dom from "@xmldom/xmldom";
import { XMLSerializer } from "@xmldom/xmldom";
import type { UnoDescription } from "../../core/class.ts";
import { runtimeException } from "../../core/exceptions.ts";
import type { OutputStream } from "../streams.ts";
import { change, descendants, unwrap, wrap, XmlNode } from "./nodes.ts";
import { type DocumentHandler, replay } from "./sax-events.ts";

export class Fragment extends XmlNode {
  static override readonly uno: UnoDescription = { interfaces: ["xml.dom.XDocumentFragment"] };
}

export class DocumentType extends XmlNode<dom.DocumentType> {
  static override readonly uno: UnoDescription = { interfaces: ["xml.dom.XDocumentType"] };

  getName(): string {
    return this.node.name;
  }

  // xmldom keeps the quotes.
  getPublicId(): string {
    return (this.node.publicId || "").slice(1, -1);
  }

  getSystemId(): string {
    return (this.node.systemId || "").slice(1, -1);
  }
}

/** The declaration that each parsed document came with. */
export const declarations = /* @__PURE__ */ new WeakMap<dom.Node, string>();

export class Document extends XmlNode<dom.Document> {
  static override readonly uno: UnoDescription = {
    interfaces: ["xml.dom.XDocument", "io.XActiveDataSource", "io.XActiveDataControl", "xml.sax.XSAXSerializable"],
  };
  private output: OutputStream | null = null;

  getDocumentElement(): XmlNode | null {
    return wrap(this.node.documentElement);
  }

  getDoctype(): XmlNode | null {
    return wrap(this.node.doctype);
  }

  serialize(handler: DocumentHandler | null, namespaces: readonly { First: string; Second: string }[]): void {
    const declared = namespaces.map(({ First, Second }) => [First ? `xmlns:${First}` : "xmlns", Second] as const);
    replay(this.node, handler ?? runtimeException("There is no handler to tell."), Object.fromEntries(declared));
  }

  getElementById(id: string): XmlNode | null {
    return wrap([...descendants(this.node)].find((element) => element.getAttribute("xml:id") === id));
  }

  createElement(name: string): XmlNode | null {
    return change(() => this.node.createElement(name));
  }

  createElementNS(namespace: string, name: string): XmlNode | null {
    return change(() => this.node.createElementNS(namespace, name));
  }

  createAttribute(name: string): XmlNode | null {
    return change(() => this.node.createAttribute(name));
  }

  createAttributeNS(namespace: string, name: string): XmlNode | null {
    return change(() => this.node.createAttributeNS(namespace, name));
  }

  createTextNode(data: string): XmlNode | null {
    return wrap(this.node.createTextNode(data));
  }

  createComment(data: string): XmlNode | null {
    return wrap(this.node.createComment(data));
  }

  createCDATASection(data: string): XmlNode | null {
    return change(() => this.node.createCDATASection(data));
  }

  createProcessingInstruction(target: string, data: string): XmlNode | null {
    return change(() => this.node.createProcessingInstruction(target, data));
  }

  createDocumentFragment(): XmlNode | null {
    return wrap(this.node.createDocumentFragment());
  }

  importNode(node: unknown, isDeep: boolean): XmlNode | null {
    return wrap(this.node.importNode(unwrap(node), isDeep));
  }

  setOutputStream(stream: OutputStream | null): void {
    this.output = stream;
  }

  getOutputStream(): OutputStream | null {
    return this.output;
  }

  /** Writes the document and closes the stream. With no encoding declared, all but ASCII is written as references. */
  start(): void {
    const output = this.output ?? runtimeException("The document has no output stream.");
    const declaration = declarations.get(this.node) ?? '<?xml version="1.0"?>';
    const parts = [...this.node.childNodes].map((child) => new XMLSerializer().serializeToString(child));
    const reference = (character: string): string => `&#x${character.codePointAt(0)!.toString(16).toUpperCase()};`;
    const escape = (text: string): string =>
      text.replace(
        /<!\[CDATA\[.*?\]\]>|<!--.*?-->|<\?.*?\?>|<\/?[^\s>]+|\s[^\s=<>"]+="|([^\0-~])/gsu,
        (whole, wide?: string) => (wide ? reference(wide) : whole),
      );
    const body = parts.map((part) => `${declaration.includes("encoding") ? part : escape(part)}\n`).join("");
    output.writeBytes(new TextEncoder().encode(`${declaration}\n${body}`));
    output.closeOutput();
  }
}
