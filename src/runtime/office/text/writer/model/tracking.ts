/** Tracked changes. As in Writer, deleted text stays in its place until the deletion is accepted. */
import { currentHost } from "../../../../host/current.ts";
import { type DateTime, dateTimeAt } from "../../../document/model/metadata.ts";
import { anchorAt, TextContent } from "../../model/content.ts";
import { deleteSpan, journalAnchoring, removeContent } from "../../model/editing.ts";
import { comparePositions, Mark, type Position, type Span } from "../../model/mark.ts";
import type { TextModel } from "./document.ts";

export type ChangeType = "Insert" | "Delete" | "Format";

export interface ChangeFacts {
  readonly type: ChangeType;
  readonly author: string;
  readonly date: DateTime | undefined;
  readonly comment: string;
}

/** What LibreOffice calls a user who has given no name. */
const AUTHOR = "Unknown Author";

let changeCount = 0;

export class TrackedChange extends TextContent {
  readonly serial = ++changeCount;
  facts: ChangeFacts;

  constructor(facts: ChangeFacts) {
    super();
    this.facts = facts;
  }

  override portionType(): string {
    return "Redline";
  }

  override isDeletedWith(deleted: Span): boolean {
    return encloses(deleted, this.span!);
  }
}

function encloses(outer: Span, { start, end }: Span): boolean {
  return comparePositions(outer.start, start) <= 0 && comparePositions(end, outer.end) <= 0;
}

const earlier = (one: Position, other: Position): Position => (comparePositions(one, other) <= 0 ? one : other);
const later = (one: Position, other: Position): Position => (comparePositions(one, other) >= 0 ? one : other);

/** Those that overlap or touch the span, in the order of the text. */
export function changesAt({ changes }: TextModel, { start, end }: Span): TrackedChange[] {
  const meets = (other: Span): boolean =>
    other.start.paragraph.body === start.paragraph.body &&
    comparePositions(other.start, end) <= 0 &&
    comparePositions(start, other.end) <= 0;
  const found = [...changes.items].filter(({ span }) => meets(span!));
  return found.sort((one, other) => comparePositions(one.span!.start, other.span!.start));
}

function place(facts: ChangeFacts, start: Position, end: Position): void {
  if (comparePositions(start, end) >= 0) return;
  const change = new TrackedChange(facts);
  anchorAt(change, start, end);
  journalAnchoring(change);
}

const isOwn = ({ facts }: TrackedChange, type: ChangeType): boolean => facts.type === type && facts.author === AUTHOR;

/** It becomes one with the like changes that it touches. */
function record(model: TextModel, type: ChangeType, span: Span): void {
  let { start, end } = span;
  for (const neighbour of changesAt(model, span).filter((change) => isOwn(change, type))) {
    [start, end] = [earlier(start, neighbour.span!.start), later(end, neighbour.span!.end)];
    removeContent(neighbour);
  }
  place({ type, author: AUTHOR, date: dateTimeAt(currentHost().now()), comment: "" }, start, end);
}

/** New text parts the change that it is put into. */
export function trackInsertion(model: TextModel, span: Span): void {
  for (const change of changesAt(model, span)) {
    const { start, end } = change.span!;
    if (!encloses({ start, end }, span)) continue;
    removeContent(change);
    place(change.facts, start, span.start);
    place(change.facts, span.end, end);
  }
  if (model.recordsChanges) record(model, "Insert", span);
}

/** What the same author inserted goes at once. Gives the position behind what is marked as deleted. */
export function trackDeletion(model: TextModel, span: Span): Position {
  const [from, to] = [new Mark(span.start, "before"), new Mark(span.end)];
  for (const own of changesAt(model, span).filter((change) => isOwn(change, "Insert"))) {
    const { start, end } = own.span!;
    model.untracked(() => deleteSpan({ start: later(start, from.position), end: earlier(end, to.position) }));
  }
  let start = from.position;
  const end = to.position;
  const deleted = changesAt(model, { start, end }).filter(({ facts }) => facts.type === "Delete");
  for (const gap of [...deleted.map((change) => change.span!), { start: end, end }]) {
    if (comparePositions(start, gap.start) < 0) record(model, "Delete", { start, end: gap.start });
    start = later(start, gap.end);
  }
  return end;
}

/** Rejecting a change of format keeps the format, since a file does not tell the one before. */
export function resolveChanges(model: TextModel, changes: readonly TrackedChange[], accepts: boolean): void {
  for (const change of changes) {
    const { span, facts } = change;
    removeContent(change);
    if (span && facts.type === (accepts ? "Delete" : "Insert")) model.untracked(() => deleteSpan(span));
  }
}

/** For a format that has no tracked changes. The document is afterwards as it was. */
export function asIfAccepted<Result>(model: TextModel, use: () => Result): Result {
  const deletions = [...model.changes.items].filter(({ facts }) => facts.type === "Delete");
  const edits = model.divert(() => resolveChanges(model, deletions, true));
  try {
    return use();
  } finally {
    model.divert(() => edits.toReversed().forEach((edit) => edit.undo()));
  }
}
