import { DOMImplementation, DOMParser } from "@xmldom/xmldom";
import { decodeStrictly } from "../../../package/encoding.ts";
import { xmlEncoding } from "../../../package/xml-reader.ts";
import type { UnoDescription } from "../../core/class.ts";
import { runtimeException, throwUno } from "../../core/exceptions.ts";
import { UnoObject } from "../../core/object.ts";
import { SimpleFileAccess } from "../files/file-access.ts";
import { type InputStream, readAllBytes } from "../streams.ts";
import { CDataSection, Comment, ProcessingInstruction, Text } from "./character-data.ts";
import { declarations, Document, DocumentType, Fragment } from "./document.ts";
import { Attribute, Element } from "./element.ts";
import { setWrapperClasses, wrap, type XmlNode } from "./nodes.ts";

export function malformed(cause: string): never {
  return throwUno("xml.sax.SAXParseException", `The XML is malformed: ${cause}`);
}

export function readXmlText(stream: InputStream | null): string {
  const bytes = readAllBytes(stream ?? runtimeException("There is no stream to read the XML from."));
  try {
    return decodeStrictly(bytes, xmlEncoding(bytes));
  } catch {
    return malformed(`it cannot be read as ${xmlEncoding(bytes)}.`);
  }
}

/** No DTD or entity is ever fetched. */
export class DocumentBuilder extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.xml.dom.DocumentBuilder",
    services: ["xml.dom.DocumentBuilder"],
  };

  constructor() {
    super();
    setWrapperClasses({
      1: Element,
      2: Attribute,
      3: Text,
      4: CDataSection,
      7: ProcessingInstruction,
      8: Comment,
      9: Document,
      10: DocumentType,
      11: Fragment,
    });
  }

  newDocument(): XmlNode | null {
    return wrap(new DOMImplementation().createDocument(null, ""));
  }

  parse(stream: InputStream | null): XmlNode | null {
    const text = readXmlText(stream);
    let problem: string | undefined;
    const parser = new DOMParser({
      onError: (_level, message) => void (message.includes("replacement character") || (problem ??= message)),
      normalizeLineEndings: (source) => source.replace(/\r\n?/g, "\n"),
    });
    let document;
    try {
      document = parser.parseFromString(text, "text/xml");
    } catch (error) {
      problem ??= (error as Error).message;
    }
    if (!document || problem !== undefined) return malformed(problem!);
    // xmldom keeps the declaration and the blanks round the root element as nodes.
    for (const child of [...document.childNodes]) {
      if (child.nodeName === "xml" && child.nodeType === child.PROCESSING_INSTRUCTION_NODE) {
        declarations.set(
          document,
          `<?xml ${child.nodeValue!.replace(/(encoding\s*=\s*)(["'])(?!utf-8).*?\2/i, '$1"UTF-8"')}?>`,
        );
      } else if (child.nodeType !== child.TEXT_NODE) continue;
      document.removeChild(child);
    }
    return wrap(document);
  }

  parseURI(url: string): XmlNode | null {
    return this.parse(new SimpleFileAccess().openFileRead(url));
  }

  /** It is never asked, as no entity is fetched. */
  setEntityResolver(): void {}

  isNamespaceAware(): boolean {
    return true;
  }

  isValidating(): boolean {
    return false;
  }
}
