import { SaxesParser } from "saxes";
import type { UnoDescription } from "../../core/class.ts";
import { UnoObject } from "../../core/object.ts";
import type { InputStream } from "../streams.ts";
import { malformed, readXmlText } from "./document-builder.ts";
import { AttributeList, type DocumentHandler } from "./sax-events.ts";

class Locator extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["xml.sax.XLocator"] };
  private readonly parser: SaxesParser;

  constructor(parser: SaxesParser) {
    super();
    this.parser = parser;
  }

  getLineNumber(): number {
    return this.parser.line;
  }

  getColumnNumber(): number {
    return this.parser.column;
  }
}

export class SaxParser extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.extensions.xml.sax.ParserExpat",
    services: ["xml.sax.Parser"],
  };
  private handler: DocumentHandler | null = null;

  setDocumentHandler(handler: DocumentHandler | null): void {
    this.handler = handler;
  }

  parseStream({ aInputStream }: { aInputStream: InputStream | null }): void {
    const { handler } = this;
    const text = readXmlText(aInputStream);
    const parser = new SaxesParser();
    let depth = 0;
    // LibreOffice reports each line break and entity on its own.
    const onText = (run: string): void => {
      for (const piece of depth > 0 ? (run.match(/[\n&<]|[^\n&<]+/g) ?? []) : []) handler?.characters(piece);
    };
    parser.on("error", ({ message }) => malformed(message));
    parser.on("opentag", ({ name, attributes }) => {
      depth++;
      handler?.startElement(name, new AttributeList(attributes));
    });
    parser.on("closetag", ({ name }) => {
      depth--;
      handler?.endElement(name);
    });
    parser.on("text", onText);
    parser.on("cdata", onText);
    parser.on("processinginstruction", ({ target, body }) => handler?.processingInstruction(target, body));
    handler?.setDocumentLocator(new Locator(parser));
    handler?.startDocument();
    parser.write(text).close();
    handler?.endDocument();
  }
}
