/** The commands for tracked changes. */
import { comparePlaces, comparePositions, isEmptySpan, type Span } from "../../model/mark.ts";
import type { TextModel } from "../model/document.ts";
import { placeOfContent, placeOfPosition } from "../model/flow.ts";
import { changesAt, resolveChanges, type TrackedChange } from "../model/tracking.ts";
import type { Commands, TextCommand } from "./command.ts";

/** A selection does not take those that it only touches. */
function changesIn(model: TextModel, span: Span): TrackedChange[] {
  const overlaps = ({ start, end }: Span): boolean =>
    comparePositions(start, span.end) < 0 && comparePositions(span.start, end) < 0;
  return changesAt(model, span).filter((change) => isEmptySpan(span) || overlaps(change.span!));
}

function resolving(accepts: boolean, isForAll: boolean): TextCommand {
  return ({ cursor, document: { model } }) =>
    resolveChanges(model, isForAll ? model.changes.inTextOrder() : changesIn(model, cursor.span), accepts);
}

function selecting(direction: 1 | -1): TextCommand {
  return ({ cursor, document: { model } }) => {
    const here = placeOfPosition(cursor.span.start);
    const isAhead = (change: TrackedChange): boolean => direction * comparePlaces(placeOfContent(change), here) > 0;
    const ahead = model.changes.inTextOrder().filter(isAhead);
    const span = ahead.at(direction > 0 ? 0 : -1)?.span;
    if (span) cursor.select(span);
  };
}

export function trackingCommands(): Commands {
  return {
    TrackChanges: ({ document: { model } }, args) =>
      void (model.recordsChanges = Boolean(args.get("TrackChanges") ?? !model.recordsChanges)),
    ShowTrackedChanges: ({ document }, args) =>
      document.$setProperty("ShowChanges", args.get("ShowTrackedChanges") ?? !document.$getProperty("ShowChanges")),
    AcceptAllTrackedChanges: resolving(true, true),
    RejectAllTrackedChanges: resolving(false, true),
    AcceptTrackedChange: resolving(true, false),
    RejectTrackedChange: resolving(false, false),
    NextTrackedChange: selecting(1),
    PreviousTrackedChange: selecting(-1),
  };
}
