/** Bookmarks and comments, whose two ends may lie anywhere, even between paragraphs. */
import { Anchor } from "../../../office/text/model/content.ts";
import { type Position, spanBetween } from "../../../office/text/model/mark.ts";
import type { Paragraph } from "../../../office/text/model/paragraph.ts";
import { Annotation, Bookmark } from "../../../office/text/writer/model/contents.ts";
import { placeMark } from "../../../office/text/writer/model/placing.ts";
import { textContent, type XmlElement } from "../../../package/xml.ts";
import { dateTime } from "../../odf/common/dates.ts";
import { formatOf } from "../formats/values.ts";
import { attribute, children } from "../markup.ts";
import type { DocxSource } from "./source.ts";

const CHARACTERS: Readonly<Record<string, string>> = {
  "w:tab": "\t",
  "w:ptab": "\t",
  "w:br": "\n",
  "w:cr": "\n",
  "w:noBreakHyphen": "\u2011",
  "w:softHyphen": "\u00AD",
};

/** What an element shows, without formats. */
export function plainText(source: XmlElement): string {
  const { name } = source;
  if (name === "w:t" || name === "w:delText" || name === "m:t")
    return textContent(source).replace(/\r\n?|[\n\uFFFC]/g, " ");
  if (Object.hasOwn(CHARACTERS, name)) return CHARACTERS[name]!;
  return /^w:(pPr|del|moveFrom|rt)$/.test(name) ? "" : children(source).map(plainText).join("");
}

export function isMark({ name }: XmlElement): boolean {
  return name === "w:bookmarkStart" || name === "w:bookmarkEnd" || name === "w:commentRangeStart";
}

export class Marks {
  private readonly source: DocxSource;
  private readonly bookmarks = new Map<string | undefined, { name: string; start: Position }>();
  private readonly comments = new Map<string | undefined, Position>();
  private waiting: XmlElement[] = [];

  constructor(source: DocxSource) {
    this.source = source;
  }

  read(mark: XmlElement, at: Position): void {
    const id = attribute(mark, "id");
    if (mark.name === "w:commentRangeStart") this.comments.set(id, at);
    else if (mark.name === "w:bookmarkStart")
      this.bookmarks.set(id, { name: attribute(mark, "name") ?? "", start: at });
    else this.closeBookmark(id, at);
  }

  /** An end belongs to the paragraph before it, and a start to the next. */
  readBetween(mark: XmlElement, previous: Paragraph | undefined): void {
    const isEnd = mark.name === "w:bookmarkEnd" && this.bookmarks.has(attribute(mark, "id"));
    if (isEnd && previous) this.read(mark, previous.end);
    else this.waiting.push(mark);
  }

  placeWaiting(at: Position): void {
    for (const mark of this.waiting.splice(0)) this.read(mark, at);
  }

  /** A bookmark that never ends marks its start. */
  finish(): void {
    for (const [id, { start }] of this.bookmarks) this.closeBookmark(id, start);
  }

  readComment(reference: XmlElement, paragraph: Paragraph): void {
    const id = attribute(reference, "id");
    const source = this.source.take("comments", id);
    if (!source) return;
    const values = formatOf({
      Author: attribute(source, "author"),
      Initials: attribute(source, "initials"),
      DateTimeValue: dateTime.read(attribute(source, "date") ?? ""),
      Content: children(source).map(plainText).join("\n"),
    });
    const comment = new Annotation(values);
    const start = this.comments.get(id);
    const isOnSpan =
      start?.paragraph.body === paragraph.body && (start.paragraph !== paragraph || start.offset < paragraph.length);
    paragraph.appendInline(comment);
    if (isOnSpan) comment.start = new Anchor(comment, start, "after");
  }

  private closeBookmark(id: string | undefined, end: Position): void {
    const { name, start } = this.bookmarks.get(id) ?? {};
    this.bookmarks.delete(id);
    if (!start) return;
    const span = spanBetween(start, start.paragraph.body === end.paragraph.body ? end : start);
    placeMark(this.source.model, Object.assign(new Bookmark(), { name }), span);
  }
}
