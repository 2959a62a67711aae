/** The commands that move the view's cursor, select and delete. */
import { deleteSpan } from "../../model/editing.ts";
import { spanBetween } from "../../model/mark.ts";
import { startOf, stepFrom, wholeOf } from "../../model/navigation.ts";
import type { ViewCursor } from "../api/view-cursor.ts";
import { cellOf, type Direction, enterBody, flowFrom, neighbourCell, outermostBody } from "../model/flow.ts";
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

function toEdge(direction: Direction): Motion {
  return (cursor, expand) => {
    const { body } = cursor.position.paragraph;
    const paragraph = enterBody(expand ? body : outermostBody(body), direction);
    const edge = direction === "next" ? paragraph.start : paragraph.end;
    return cursor.moveTo(expand && paragraph.body !== body ? startOf(body) : edge, expand);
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

/** The command that moves, the one that selects, and the motion. */
const MOTIONS: readonly (readonly [string, string | undefined, Motion])[] = [
  ["GoLeft", "CharLeftSel", across("previous")],
  ["GoRight", "CharRightSel", across("next")],
  ["GoUp", "LineUpSel", (cursor, expand) => cursor.goUp(1, expand)],
  ["GoDown", "LineDownSel", (cursor, expand) => cursor.goDown(1, expand)],
  ["GoToStartOfLine", "StartOfLineSel", by(moves.startOfLine)],
  ["GoToEndOfLine", "EndOfLineSel", by(moves.endOfLine)],
  ["GoToStartOfDoc", "StartOfDocumentSel", toEdge("next")],
  ["GoToEndOfDoc", "EndOfDocumentSel", toEdge("previous")],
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
  ["GoToStartOfPage", undefined, (cursor) => cursor.jumpToStartOfPage()],
  ["GoToEndOfPage", undefined, (cursor) => cursor.jumpToEndOfPage()],
  ["GoToStartOfNextPage", undefined, (cursor) => cursor.jumpToNextPage()],
  ["GoToStartOfPrevPage", undefined, (cursor) => cursor.jumpToPreviousPage()],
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
    const { cursor } = view;
    if (cursor.isCollapsed() && view.spans().length === 1) cursor.moveTo(move(cursor.position), true);
    for (const span of view.spans().reverse()) deleteSpan(span);
    cursor.collapseToStart();
  };
}

/** No paragraph is joined to another across a table. */
function neighbour(direction: Direction): moves.Move {
  return (at) => [moves.stepInFlow(at, direction)].find((to) => to?.paragraph.body === at.paragraph.body);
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
    SelectAll: ({ cursor }) => cursor.select(wholeOf(cursor.position.paragraph.body)),
    SelectWord: selecting(moves.startOfWord, moves.endOfWord),
    SelectSentence: selecting(moves.startOfSentence, moves.endOfSentence),
    SelectText: selecting(startOfParagraph, endOfParagraph),
    Escape: ({ cursor }) => cursor.moveTo(cursor.position, false),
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
