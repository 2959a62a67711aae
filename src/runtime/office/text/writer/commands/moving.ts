/** The commands that move the view's cursor, select and delete. */
import { deleteSpan } from "../../model/editing.ts";
import { spanBetween } from "../../model/mark.ts";
import { startOf, stepFrom, wholeOf } from "../../model/navigation.ts";
import { Paragraph } from "../../model/paragraph.ts";
import type { ViewCursor } from "../api/view-cursor.ts";
import { Note } from "../model/contents.ts";
import { cellOf, type Direction, enterBody, flowFrom, neighbourCell } from "../model/flow.ts";
import * as moves from "../model/moves.ts";
import { insertRows } from "../model/table-editing.ts";
import { type Commands, type TextCommand, textOf } from "./command.ts";

type Motion = (cursor: ViewCursor, expand: boolean) => unknown;

const by =
  (move: moves.Move): Motion =>
  (cursor, expand) =>
    cursor.moveTo(move(cursor.position), expand);

const previousWord: moves.Move = (at) =>
  moves.previousWordInParagraph(at) ?? (at.offset > 0 ? at.paragraph.start : stepFrom(at, -1));
const startOfParagraph: moves.Move = ({ paragraph }) => paragraph.start;
const endOfParagraph: moves.Move = ({ paragraph }) => paragraph.end;

function toEdge(edge: "start" | "end"): Motion {
  return (cursor, expand) => {
    const { body } = cursor.position.paragraph;
    if (cellOf(body)) return edge === "start" ? cursor.gotoStart(expand) : cursor.gotoEnd(expand);
    const paragraph = enterBody(body, edge === "start" ? "next" : "previous");
    return cursor.moveTo(expand && paragraph.body !== body ? wholeOf(body)[edge] : paragraph[edge], expand);
  };
}

/** With a selection, an arrow key first goes to that end of it. */
function across(direction: Direction): Motion {
  return (cursor, expand) => {
    if (!expand && !cursor.isCollapsed())
      return direction === "next" ? cursor.collapseToEnd() : cursor.collapseToStart();
    return direction === "next" ? cursor.goRight(1, expand) : cursor.goLeft(1, expand);
  };
}

/** For the cursor's jumps, which cannot select by themselves. */
function onPages(jump: (cursor: ViewCursor) => unknown): Motion {
  return (cursor, expand) => {
    const { origin } = cursor;
    jump(cursor);
    const target = cursor.position;
    if (!expand) return;
    cursor.moveTo(origin, false);
    cursor.moveTo(target, true);
  };
}

/** The selected paragraphs change places with their neighbour. */
function shifting(direction: Direction): TextCommand {
  return ({ cursor: { span }, document }) => {
    const [first, last] = [span.start.paragraph, span.end.paragraph];
    const other = direction === "next" ? last.next : first.previous;
    if (!(other instanceof Paragraph) || other.section !== first.section) return;
    first.body.unlink(other);
    first.body.insert(other, direction === "next" ? first : last.next);
    document.model.changed();
  };
}

/** The command that moves, the one that selects, and the motion. */
const MOTIONS: readonly (readonly [string, string | undefined, Motion])[] = [
  ["GoLeft", "CharLeftSel", across("previous")],
  ["GoRight", "CharRightSel", across("next")],
  ["GoUp", "LineUpSel", (cursor, expand) => cursor.goUp(1, expand)],
  ["GoDown", "LineDownSel", (cursor, expand) => cursor.goDown(1, expand)],
  ["GoToStartOfLine", "StartOfLineSel", by(moves.startOfLine)],
  ["GoToEndOfLine", "EndOfLineSel", by(moves.endOfLine)],
  ["GoToStartOfDoc", "StartOfDocumentSel", toEdge("start")],
  ["GoToEndOfDoc", "EndOfDocumentSel", toEdge("end")],
  ["GoToStartOfPara", "StartOfParaSel", by(startOfParagraph)],
  ["GoToEndOfPara", "EndOfParaSel", by(endOfParagraph)],
  ["GoToNextWord", "WordRightSel", by(moves.nextWord)],
  ["GoToPrevWord", "WordLeftSel", by(previousWord)],
  ["GoToNextSentence", "GotoNextSentenceSel", by(moves.nextSentence)],
  ["GoToPrevSentence", "GotoPrevSentenceSel", by(moves.previousSentence)],
  ["GoToNextPara", undefined, by(({ paragraph }) => flowFrom(paragraph, "next")?.start ?? paragraph.end)],
  [
    "GoToPrevPara",
    undefined,
    by(({ paragraph, offset }) => (offset > 0 ? paragraph : flowFrom(paragraph, "previous"))?.start),
  ],
  ["GoToStartOfPage", "StartOfPageSel", onPages((cursor) => cursor.jumpToStartOfPage())],
  ["GoToEndOfPage", "EndOfPageSel", onPages((cursor) => cursor.jumpToEndOfPage())],
  ["GoToStartOfNextPage", "StartOfNextPageSel", onPages((cursor) => cursor.jumpToNextPage())],
  ["GoToStartOfPrevPage", "StartOfPrevPageSel", onPages((cursor) => cursor.jumpToPreviousPage())],
  ["GoToEndOfNextPage", "EndOfNextPageSel", onPages((cursor) => cursor.jumpToNextPage() && cursor.jumpToEndOfPage())],
  [
    "GoToEndOfPrevPage",
    "EndOfPrevPageSel",
    onPages((cursor) => cursor.jumpToPreviousPage() && cursor.jumpToEndOfPage()),
  ],
  ["PageDown", "PageDownSel", onPages((cursor) => cursor.screenDown())],
  ["PageUp", "PageUpSel", onPages((cursor) => cursor.screenUp())],
];

function moving(motion: Motion, alwaysSelects: boolean): TextCommand {
  return ({ cursor }, args) => {
    const expand = alwaysSelects || Boolean(args.get("Select"));
    for (let count = Number(args.get("Count") ?? 1); count > 0; count--) motion(cursor, expand);
  };
}

function selecting(start: moves.Move, end: moves.Move): TextCommand {
  return ({ cursor }) => {
    const from = start(cursor.position) ?? cursor.position;
    cursor.select(spanBetween(from, end(from)));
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

/** After the last cell comes a new row. */
function jumpToCell(direction: Direction): TextCommand {
  return ({ cursor }) => {
    const cell = cellOf(cursor.position.paragraph.body);
    if (!cell) return;
    if (direction === "next" && !neighbourCell(cell, direction))
      insertRows(cell.row.table, cell.row.table.rows.length, 1);
    cursor.moveTo(startOf((neighbourCell(cell, direction) ?? cell).body), false);
  };
}

export function movingCommands(): Commands {
  const motions = MOTIONS.flatMap(([move, select, motion]) => [
    [move, moving(motion, false)] as const,
    ...(select ? [[select, moving(motion, true)] as const] : []),
  ]);
  return {
    ...Object.fromEntries(motions),
    SelectAll: (view) => view.selectAll(),
    DelLine: ({ cursor }) =>
      deleteSpan(spanBetween(moves.startOfLine(cursor.position), moves.endOfLine(cursor.position))),
    MoveUp: shifting("previous"),
    MoveDown: shifting("next"),
    SelectWord: selecting(moves.startOfWord, moves.endOfWord),
    SelectSentence: selecting(moves.startOfSentence, moves.endOfSentence),
    SelectText: selecting(startOfParagraph, endOfParagraph),
    Escape: ({ cursor }) => cursor.moveTo(cursor.position, false),
    JumpToFootnoteOrAnchor: ({ cursor }) => {
      const { paragraph, offset } = cursor.position;
      const { owner } = paragraph.body;
      const note = [offset, offset - 1]
        .map((at) => paragraph.runAt(at)?.inline)
        .find((inline) => inline instanceof Note);
      cursor.moveTo(owner instanceof Note ? owner.span!.start : note && startOf(note.body), false);
    },
    JumpToNextCell: jumpToCell("next"),
    JumpToPrevCell: jumpToCell("previous"),
    JumpToMark: (view, args) => view.jumpTo(textOf(args, "Bookmark")),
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
