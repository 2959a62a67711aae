/** What a file holds in its text and the model does not know. It keeps its place and is written back. */
import type { XmlElement } from "../../../package/xml.ts";
import { Block } from "./body.ts";
import { TextContent } from "./content.ts";

export class ForeignBlock extends Block {
  readonly element: XmlElement;

  constructor(element: XmlElement) {
    super();
    this.element = element;
  }
}

/** An element with no text, such as the start of a tracked change. */
export class ForeignMark extends TextContent {
  readonly element: XmlElement;

  constructor(element: XmlElement) {
    super();
    this.element = element;
  }

  /** It may be one of a pair, which the other must not outlive. */
  override isDeletedWith(): boolean {
    return false;
  }
}
