/** The tracked insertions and deletions of one text. */
import { anchorAt } from "../../../office/text/model/content.ts";
import { comparePositions, type Position } from "../../../office/text/model/mark.ts";
import { type ChangeFacts, type ChangeType, TrackedChange } from "../../../office/text/writer/model/tracking.ts";
import { entryOf } from "../../../package/entry-of.ts";
import type { XmlElement } from "../../../package/xml.ts";
import { dateTime } from "../../odf/common/dates.ts";
import { attribute } from "../markup.ts";

/** A move is a deletion and an insertion. */
const TYPES: Readonly<Record<string, ChangeType>> = {
  "w:ins": "Insert",
  "w:moveTo": "Insert",
  "w:del": "Delete",
  "w:moveFrom": "Delete",
};

export const isChange = ({ name }: XmlElement): boolean => entryOf(TYPES, name) !== undefined;

export class Changes {
  private readonly found: { key: string; facts: ChangeFacts; start: Position; end: Position }[] = [];

  /** A file states a change once for each run and each paragraph's end that it covers. */
  add(source: XmlElement, start: Position, end: Position): void {
    if (comparePositions(start, end) === 0) return;
    const [type, author, date] = [
      TYPES[source.name]!,
      attribute(source, "author") ?? "",
      attribute(source, "date") ?? "",
    ];
    const key = `${type} ${date} ${author}`;
    const last = this.found.at(-1);
    if (last?.key === key && comparePositions(last.end, start) === 0) last.end = end;
    else this.found.push({ key, facts: { type, author, date: dateTime.read(date), comment: "" }, start, end });
  }

  place(): void {
    for (const { facts, start, end } of this.found) anchorAt(new TrackedChange(facts), start, end);
  }
}
