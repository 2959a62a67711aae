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
  /** The block that joined it last, from which the others are found. */
  private latest: Block | undefined;

  /** A section goes when its last block does. */
  get isAttached(): boolean {
    return this.blockCount > 0;
  }

  count(block: Block, change: 1 | -1): void {
    if (change > 0) this.latest = block;
    this.blockCount += change;
    this.parent?.count(block, change);
  }

  /** The outermost first, and itself last. */
  path(): Section[] {
    return [...(this.parent?.path() ?? []), this];
  }

  private holds(block: Block | undefined): block is Block {
    return block !== undefined && !block.isRemoved && (block.section?.path().includes(this) ?? false);
  }

  blocks(): Block[] {
    if (!this.holds(this.latest)) this.latest = [...(this.body?.blocks() ?? [])].find((block) => this.holds(block));
    let block = this.latest;
    while (this.holds(block?.previous)) block = block.previous;
    const blocks: Block[] = [];
    for (; this.holds(block); block = block.next) blocks.push(block);
    return blocks;
  }
}

export function moveToSection(block: Block, section: Section | undefined): void {
  block.section?.count(block, -1);
  block.section = section;
  section?.count(block, 1);
}
