import { escapeAttribute, escapeText, XML_DECLARATION } from "../../../package/xml-writer.ts";
import type { UnoDescription } from "../../core/class.ts";
import { throwUno } from "../../core/exceptions.ts";
import { OutputFilter } from "../files/filters.ts";
import type { AttributeList } from "./sax-events.ts";

const escapeQuotes = (text: string): string => text.replaceAll("'", "&apos;").replaceAll('"', "&quot;");

/** LibreOffice writes tabs and line ends in hexadecimal. */
function escapeValue(value: string): string {
  return escapeQuotes(escapeAttribute(value)).replace(
    /&#(\d+);/g,
    (_, code: string) => `&#x0${Number(code).toString(16)};`,
  );
}

export class SaxWriter extends OutputFilter {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.extensions.xml.sax.Writer",
    services: ["xml.sax.Writer"],
  };
  private readonly encoder = new TextEncoder();
  /** A start tag is left open, because the element may turn out to be empty. */
  private isTagOpen = false;
  private isInCData = false;
  private breaksLine = false;
  private depth = 0;

  private write(text: string): void {
    const indent = this.breaksLine ? `\n${" ".repeat(this.depth)}` : "";
    this.writeBytes(this.encoder.encode((this.isTagOpen ? ">" : "") + indent + text));
    this.isTagOpen = this.breaksLine = false;
  }

  startDocument(): void {
    this.write(XML_DECLARATION);
  }

  endDocument(): void {
    if (this.depth > 0) throwUno("xml.sax.SAXException", "The document ends within an element.");
    this.closeOutput();
  }

  startElement(name: string, attributes: AttributeList | null): void {
    let tag = `<${name}`;
    for (let index = 0; attributes && index < attributes.getLength(); index++) {
      tag += ` ${attributes.getNameByIndex(index)}="${escapeValue(attributes.getValueByIndex(index))}"`;
    }
    this.write(tag);
    this.isTagOpen = true;
    this.depth++;
  }

  endElement(name: string): void {
    if (this.depth === 0) throwUno("xml.sax.SAXException", `The element ${name} was never started.`);
    const isEmpty = this.isTagOpen;
    this.depth--;
    if (isEmpty) this.isTagOpen = this.breaksLine = false;
    this.write(isEmpty ? "/>" : `</${name}>`);
  }

  characters(text: string): void {
    if (text !== "")
      this.write(this.isInCData ? text.replaceAll("]]>", "]]]]><![CDATA[>") : escapeQuotes(escapeText(text)));
  }

  /** LibreOffice takes any such blanks as the wish for a new, indented line. */
  ignorableWhitespace(): void {
    this.breaksLine = true;
  }

  processingInstruction(target: string, data: string): void {
    this.write(`<?${target} ${data}?>`);
  }

  startCDATA(): void {
    this.write("<![CDATA[");
    this.isInCData = true;
  }

  endCDATA(): void {
    this.write("]]>");
    this.isInCData = false;
  }

  comment(text: string): void {
    this.write(`<!--${text}-->`);
  }

  unknown(markup: string): void {
    this.write(markup);
  }
}
