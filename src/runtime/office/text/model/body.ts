/** A text is a linked list of blocks, so that an edit costs the same wherever it is and however long the text. */
import type { TextContent } from "./content.ts";
import type { Field } from "./field.ts";
import type { Position, Span } from "./mark.ts";
import type { Section } from "./section.ts";

export interface Reversible {
  readonly title: string;
  /** Set if it changes only the characters of one paragraph, or their formats. */
  readonly isInParagraph: boolean;
  undo(): void;
  redo(): void;
}

/** The document that a text belongs to, which keeps lists of what its texts hold. */
export interface TextScope {
  /** Called during each edit, perhaps several times. */
  changed(): void;
  /** Called instead, where the scope has it, for a change that can be taken back. */
  journal?(change: Reversible): void;
  /** For a document that tracks changes. It gives a position if it has seen to the deletion itself. */
  deleting?(span: Span): Position | undefined;
  inserted?(span: Span): void;
  /** What a field shows now, if the document can tell. */
  fieldText?(field: Field): string | undefined;
  attached?(item: TextContent | Block): void;
  detached?(item: TextContent | Block): void;
}

const ORDER_STEP = 2 ** 16;

/** A paragraph, a table, or something from a file that the model does not know. */
export abstract class Block {
  body!: TextBody;
  previous: Block | undefined;
  /** A removed block keeps this, so that a walk that stands on it can go on. */
  next: Block | undefined;
  /** Grows along the body, with gaps. */
  order = 0;
  /** The innermost one. */
  section: Section | undefined;
  isRemoved = false;

  /** The texts that flow inside it: a table's cells. */
  bodies(): readonly TextBody[] {
    return [];
  }
}

/** One text: a document's body, a cell, a frame, a header, a footnote or a shape's. It always has a paragraph. */
export class TextBody {
  first: Block | undefined;
  last: Block | undefined;
  scope: TextScope | undefined;
  /** What it is the text of, where its document has to know. */
  owner: object | undefined;

  constructor(scope?: TextScope, owner?: object) {
    this.scope = scope;
    this.owner = owner;
  }

  *blocks(): Generator<Block, void> {
    for (let block = this.first; block; block = block.next) yield block;
  }

  /** Appends it if there is no `following` block. */
  insert<Inserted extends Block>(block: Inserted, following?: Block): Inserted {
    const preceding = following ? following.previous : this.last;
    block.body = this;
    block.isRemoved = false;
    block.previous = preceding;
    block.next = following;
    if (preceding) preceding.next = block;
    else this.first = block;
    if (following) following.previous = block;
    else this.last = block;
    number(block);
    block.section?.count(block, 1);
    return block;
  }

  /** Only takes it out of the list: `removeBlock` also sees to its marks and contents. */
  unlink(block: Block): void {
    const { previous, next } = block;
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.last = previous;
    block.isRemoved = true;
    block.section?.count(block, -1);
  }
}

/** Spreads out the fewest following blocks that leave room, which takes logarithmic time on average. */
function number(block: Block): void {
  const floor = block.previous?.order ?? (block.next?.order ?? 0) - 2 * ORDER_STEP;
  let count = 1;
  let limit = block.next;
  while (limit && limit.order - floor <= (count + 1) ** 2) {
    limit = limit.next;
    count++;
  }
  const step = limit ? Math.floor((limit.order - floor) / (count + 1)) : ORDER_STEP;
  let order = floor;
  for (let moved: Block | undefined = block; moved && moved !== limit; moved = moved.next) moved.order = order += step;
}
