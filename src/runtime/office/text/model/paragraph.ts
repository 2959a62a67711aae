import type { XmlAttributes } from "../../../package/xml.ts";
import { Block } from "./body.ts";
import type { Anchor, TextContent } from "./content.ts";
import { type Format, isSameFormat, NO_FORMAT } from "./format.ts";
import type { Edit, Position, Revision, Span } from "./mark.ts";

/** Stands for an inline object in `Paragraph.text`. */
export const OBJECT_CHARACTER = "\uFFFC";

/** Characters of one format, or one inline object. A line feed is a line break. */
export interface Run {
  readonly text: string;
  readonly format: Format;
  readonly inline?: TextContent;
}

const NONE: readonly never[] = [];

function canBeOne(first: Run | undefined, second: Run | undefined): boolean {
  return !first?.inline && !second?.inline && (!first || !second || first.format === second.format);
}

/** Its own methods change this paragraph alone; `editing.ts` has the edits that keep a whole text in order. */
export class Paragraph extends Block {
  /** Paragraph properties, and character properties that hold for all of it. */
  format: Format;
  /** None is empty, and no two neighbours could be one. */
  runs: Run[] = [];
  length = 0;
  anchors: readonly Anchor[] = NONE;
  /** The format that text gets if it is inserted at this offset next. */
  pending: { readonly offset: number; readonly format: Format } | undefined;
  /** Those of its element in a file that the model does not know. */
  attributes: XmlAttributes | undefined;
  private latest: Revision | undefined;
  private joinedText: string | undefined;

  constructor(format: Format = NO_FORMAT) {
    super();
    this.format = format;
  }

  /** With one character for each offset. */
  get text(): string {
    const { runs } = this;
    return runs.length === 1 ? runs[0]!.text : (this.joinedText ??= runs.map((run) => run.text).join(""));
  }

  get start(): Position {
    return { paragraph: this, offset: 0 };
  }

  get end(): Position {
    return { paragraph: this, offset: this.length };
  }

  get span(): Span {
    return { start: this.start, end: this.end };
  }

  revision(): Revision {
    return (this.latest ??= { paragraph: this, edit: undefined, next: undefined });
  }

  record(edit: Edit): void {
    const { latest } = this;
    if (!latest) return;
    this.latest = undefined;
    latest.edit = edit;
    latest.next = this.revision();
  }

  addAnchor(anchor: Anchor): void {
    this.anchors = [...this.anchors, anchor];
  }

  removeAnchor(anchor: Anchor): void {
    this.anchors = this.anchors.filter((other) => other !== anchor);
  }

  offsetOf(inline: TextContent): number {
    let offset = 0;
    for (const run of this.runs) {
      if (run.inline === inline) break;
      offset += run.text.length;
    }
    return offset;
  }

  /** The run of the character at the offset. */
  runAt(offset: number): Run | undefined {
    if (offset < 0 || offset >= this.length) return undefined;
    return this.runs[this.runs.length === 1 ? 0 : this.locate(offset)[0]];
  }

  /** The runs between two offsets, cut to fit. */
  slice(from: number, to: number): readonly Run[] {
    if (from >= to) return NONE;
    if (from === 0 && to === this.length) return this.runs;
    const sliced: Run[] = [];
    for (let [index, start] = this.locate(from); start < to && index < this.runs.length; index++) {
      const run = this.runs[index]!;
      const text = run.text.slice(Math.max(from - start, 0), to - start);
      sliced.push(text.length === run.text.length ? run : { text, format: run.format });
      start += run.text.length;
    }
    return sliced;
  }

  /** Puts runs in the place of those between two offsets, and gives the old ones. Marks are not told. */
  splice(from: number, to: number, inserted: readonly Run[]): Run[] {
    if (this.runs.length <= 1 && inserted.length <= 1 && canBeOne(this.runs[0], inserted[0])) {
      return this.spliceOnlyRun(from, to, inserted[0]);
    }
    const first = this.cutAt(from);
    const removed = this.runs.splice(first, this.cutAt(to) - first);
    const following = this.runs.splice(first);
    this.length -= to - from;
    for (const run of inserted) {
      this.length += run.text.length;
      if (run.inline) run.inline.paragraph = this;
      this.push(run);
    }
    for (const run of following) this.push(run);
    this.joinedText = undefined;
    return removed;
  }

  /** Most paragraphs are of one format, and then need no cutting and joining. */
  private spliceOnlyRun(from: number, to: number, inserted: Run | undefined): Run[] {
    if (to - from === this.length) {
      const { runs } = this;
      this.runs = inserted?.text ? [inserted] : [];
      this.length = inserted?.text.length ?? 0;
      this.joinedText = undefined;
      return runs;
    }
    const old = this.runs[0]?.text ?? "";
    const format = (this.runs[0] ?? inserted)?.format ?? NO_FORMAT;
    const text = old.slice(0, from) + (inserted?.text ?? "") + old.slice(to);
    this.runs = text === "" ? [] : [{ text, format }];
    this.length = text.length;
    this.joinedText = undefined;
    return from === to ? [] : [{ text: old.slice(from, to), format }];
  }

  /** For building a paragraph: marks at its end stay where they are. */
  append(text: string, format: Format = NO_FORMAT): void {
    this.push({ text, format });
    this.length += text.length;
    this.joinedText = undefined;
  }

  appendInline(inline: TextContent, format: Format = NO_FORMAT): void {
    this.splice(this.length, this.length, [{ text: OBJECT_CHARACTER, format, inline }]);
    this.body.scope?.attached?.(inline);
  }

  private push(run: Run): void {
    const { runs } = this;
    const last = runs[runs.length - 1];
    if (run.text === "") return;
    if (last && !last.inline && !run.inline && isSameFormat(last.format, run.format)) {
      runs[runs.length - 1] = { text: last.text + run.text, format: last.format };
    } else {
      runs.push(run);
    }
  }

  /** The index and the start of the run that holds an offset. Most edits are near the end, so it looks from there. */
  private locate(offset: number): [index: number, start: number] {
    let index = this.runs.length;
    let start = this.length;
    while (start > offset) start -= this.runs[--index]!.text.length;
    return [index, start];
  }

  /** Makes a run start at the offset, and gives its index. */
  private cutAt(offset: number): number {
    const [index, start] = this.locate(offset);
    if (start === offset) return index;
    const { text, format } = this.runs[index]!;
    const [head, tail] = [text.slice(0, offset - start), text.slice(offset - start)];
    this.runs.splice(index, 1, { text: head, format }, { text: tail, format });
    return index + 1;
  }
}
