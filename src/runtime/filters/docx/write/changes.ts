/** Tracked insertions and deletions, which Word states for each run and each paragraph's end. */
import type { TrackedChange } from "../../../office/text/writer/model/tracking.ts";
import type { DateTime } from "../../../office/document/model/metadata.ts";
import { entryOf } from "../../../package/entry-of.ts";
import type { XmlElement } from "../../../package/xml.ts";
import { dateTime } from "../../odf/common/dates.ts";
import { children, w } from "../markup.ts";
import type { DocxTarget } from "./target.ts";

const WHEN_DELETED = { "w:t": "w:delText", "w:instrText": "w:delInstrText" };

export function dateAttribute(date: DateTime | undefined): string | undefined {
  return date?.Year ? `${dateTime.write({ ...date, NanoSeconds: 0 })}Z` : undefined;
}

/** The changes that cover the place that is being written. */
export class OpenChanges {
  private readonly target: DocxTarget;
  private readonly open = new Set<TrackedChange>();

  constructor(target: DocxTarget) {
    this.target = target;
  }

  pass(change: TrackedChange, isStart: boolean): void {
    if (change.facts.comment) this.target.lost.add("the comments of tracked changes");
    if (change.facts.type === "Format") this.target.lost.add("tracked changes of format (as if accepted)");
    else if (isStart) this.open.add(change);
    else this.open.delete(change);
  }

  /** An empty `w:ins`, `w:del` or both, in that order. */
  marks(): XmlElement[] {
    if (this.open.size === 0) return [];
    return Object.entries({ Insert: "ins", Delete: "del" }).flatMap(([type, name]) => {
      const facts = [...this.open].find((change) => change.facts.type === type)?.facts;
      return facts ? w(name, { id: this.target.idOf(), author: facts.author, date: dateAttribute(facts.date) }) : [];
    });
  }

  wrap(content: XmlElement[]): XmlElement[] {
    const marks = content.length === 0 ? [] : this.marks();
    if (marks.at(-1)?.name === "w:del") {
      const runs = content.flatMap((each) => (each.name === "w:sdt" ? children(children(each).at(-1)) : each));
      for (const part of runs.flatMap((run) => children(run)))
        part.name = entryOf(WHEN_DELETED, part.name) ?? part.name;
    }
    return marks.reduceRight((inner, mark) => [{ ...mark, children: inner }], content);
  }
}
