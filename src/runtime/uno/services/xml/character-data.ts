import type * as dom from "@xmldom/xmldom";
import type { UnoDescription } from "../../core/class.ts";
import { throwUno } from "../../core/exceptions.ts";
import { change, XmlNode } from "./nodes.ts";

class CharacterData extends XmlNode<dom.CharacterData> {
  static override readonly uno: UnoDescription = { interfaces: ["xml.dom.XCharacterData"] };

  getData(): string {
    return this.node.data;
  }

  setData(data: string): void {
    this.setNodeValue(data);
  }

  getLength(): number {
    return this.node.data.length;
  }

  subStringData(offset: number, count: number): string {
    return this.node.data.slice(offset, offset + count);
  }

  replaceData(offset: number, count: number, text: string): void {
    const { data } = this.node;
    if (offset < 0 || offset > data.length || count < 0)
      throwUno("xml.dom.DOMException", `The text has no offset ${offset}.`);
    this.setData(data.slice(0, offset) + text + data.slice(offset + count));
  }

  appendData(text: string): void {
    this.setData(this.node.data + text);
  }

  insertData(offset: number, text: string): void {
    this.replaceData(offset, 0, text);
  }

  deleteData(offset: number, count: number): void {
    this.replaceData(offset, count, "");
  }
}

export class Text extends CharacterData {
  static override readonly uno: UnoDescription = { interfaces: ["xml.dom.XText"] };

  splitText(offset: number): XmlNode | null {
    return change(() => (this.node as dom.Text).splitText(offset));
  }
}

export class CDataSection extends Text {
  static override readonly uno: UnoDescription = { interfaces: ["xml.dom.XCDATASection"] };
}

export class Comment extends CharacterData {
  static override readonly uno: UnoDescription = { interfaces: ["xml.dom.XComment"] };
}

export class ProcessingInstruction extends CharacterData {
  static override readonly uno: UnoDescription = {
    interfaces: ["xml.dom.XProcessingInstruction"],
    without: ["xml.dom.XCharacterData"],
  };

  getTarget(): string {
    return this.node.nodeName;
  }
}
