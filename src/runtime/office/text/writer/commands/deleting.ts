/** The commands that delete text, and move paragraphs. */
import { deleteSpan } from "../../model/editing.ts";
import { spanBetween } from "../../model/mark.ts";
import { Paragraph } from "../../model/paragraph.ts";
import type { Direction } from "../model/flow.ts";
import * as moves from "../model/moves.ts";
import type { Commands, TextCommand } from "./command.ts";
import { endOfParagraph, previousWord, startOfParagraph } from "./moving.ts";

/** The selected paragraphs change places with their neighbour. */
function shifting(direction: Direction): TextCommand {
  return ({ cursor: { span }, document }) => {
    const [first, last] = [span.start.paragraph, span.end.paragraph];
    const other = direction === "next" ? last.next : first.previous;
    if (!(other instanceof Paragraph) || other.section !== first.section) return;
    first.body.unlink(other);
    first.body.insert(other, direction === "next" ? first : last.next);
    document.model.reordered();
  };
}

/** It deletes the selection, or if there is none as far as the move goes. */
function deleting(move: moves.Move): TextCommand {
  return (view) => {
    const { cursor, selectedFrame } = view;
    if (selectedFrame) {
      selectedFrame.dispose();
      return cursor.collapseToStart();
    }
    if (cursor.isCollapsed() && view.spans().length === 1) cursor.moveTo(move(cursor.position), true);
    for (const span of view.spans().reverse()) deleteSpan(span);
    cursor.collapseToStart();
  };
}

/** No paragraph is joined to another across a table. */
function neighbour(direction: Direction): moves.Move {
  return (at) => {
    const to = moves.stepInFlow(at, direction);
    return to?.paragraph.body === at.paragraph.body ? to : undefined;
  };
}

export function deletingCommands(): Commands {
  return {
    DelLine: ({ cursor }) =>
      deleteSpan(spanBetween(moves.startOfLine(cursor.position), moves.endOfLine(cursor.position))),
    MoveUp: shifting("previous"),
    MoveDown: shifting("next"),
    Delete: deleting(neighbour("next")),
    SwBackspace: deleting(neighbour("previous")),
    ShiftBackspace: deleting(neighbour("previous")),
    DelToEndOfWord: deleting(moves.nextWord),
    DelToStartOfWord: deleting(previousWord),
    DelToEndOfLine: deleting(moves.endOfLine),
    DelToStartOfLine: deleting(moves.startOfLine),
    DelToEndOfPara: deleting(endOfParagraph),
    DelToStartOfPara: deleting(startOfParagraph),
    DelToEndOfSentence: deleting(moves.nextSentence),
    DelToStartOfSentence: deleting(moves.startOfSentence),
  };
}
