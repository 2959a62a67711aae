import type { XmlElement } from "../../../package/xml.ts";
import type { Block, TextBody } from "./body.ts";
import { type Format, NO_FORMAT } from "./format.ts";

/** A named run of blocks. Each block points to its section, so edits need not know of sections. */
export class Section {
  name = "";
  parent: Section | undefined;
  body: TextBody | undefined;
  format: Format = NO_FORMAT;
  /** The element that it was read from, without the blocks: a section, an index or an index's title. */
  element: XmlElement | undefined;
  private blockCount = 0;

  /** A section goes when its last block does. */
  get isAttached(): boolean {
    return this.blockCount > 0;
  }

  count(change: number): void {
    this.blockCount += change;
    this.parent?.count(change);
  }

  /** The outermost first, and itself last. */
  path(): Section[] {
    return [...(this.parent?.path() ?? []), this];
  }

  blocks(): Block[] {
    return [...(this.body?.blocks() ?? [])].filter((block) => block.section?.path().includes(this));
  }
}

export function moveToSection(block: Block, section: Section | undefined): void {
  block.section?.count(-1);
  block.section = section;
  section?.count(1);
}
