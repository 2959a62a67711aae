/** The commands that move the view's cursor and select. */
import { comparePlaces, spanBetween } from "../../model/mark.ts";
import { startOf, stepFrom, wholeOf } from "../../model/navigation.ts";
import type { ViewCursor } from "../api/view-cursor.ts";
import { Note } from "../model/contents.ts";
import { cellOf, type Direction, enterBody, flowFrom, neighbourCell, placeOfBlock } from "../model/flow.ts";
import * as moves from "../model/moves.ts";
import { type Area, pageOf, shownRegion } from "../model/pages.ts";
import { insertRows } from "../model/table-editing.ts";
import { type Commands, required, type TextCommand, textOf } from "./command.ts";

type Motion = (cursor: ViewCursor, expand: boolean) => unknown;

const by =
  (move: moves.Move): Motion =>
  (cursor, expand) =>
    cursor.moveTo(move(cursor.position), expand);

export const previousWord: moves.Move = (at) =>
  moves.previousWordInParagraph(at) ?? (at.offset > 0 ? at.paragraph.start : stepFrom(at, -1));
export const startOfParagraph: moves.Move = ({ paragraph }) => paragraph.start;
export const endOfParagraph: moves.Move = ({ paragraph }) => paragraph.end;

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

function jumpToTable(direction: 1 | -1): TextCommand {
  return ({ cursor, document: { model } }) => {
    const { paragraph } = cursor.position;
    const here = placeOfBlock(cellOf(paragraph.body)?.row.table ?? paragraph);
    const ahead = model.tables
      .inTextOrder()
      .filter((table) => direction * comparePlaces(placeOfBlock(table), here) > 0);
    const table = ahead.at(direction > 0 ? 0 : -1);
    if (table) cursor.moveTo(enterBody(table.rows[0]!.cells[0]!.body, "next").start, false);
  };
}

/** From within the header or the footer it goes to that end of the page's text. */
function jumpToRegion(area: Area): TextCommand {
  return ({ cursor, document: { model } }) => {
    const { paragraph } = cursor.position;
    const body = shownRegion(model, pageOf(model, paragraph).style, area, "");
    if (body !== paragraph.body) cursor.moveTo(body && startOf(body), false);
    else if (area === "Header") cursor.jumpToStartOfPage();
    else cursor.jumpToEndOfPage();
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
    GotoPage: ({ cursor }, args) => cursor.jumpToPage(Number(required(args, "GotoPage"))),
    JumpToNextTable: jumpToTable(1),
    JumpToPrevTable: jumpToTable(-1),
    JumpToHeader: jumpToRegion("Header"),
    JumpToFooter: jumpToRegion("Footer"),
    JumpToNextCell: jumpToCell("next"),
    JumpToPrevCell: jumpToCell("previous"),
    JumpToMark: (view, args) => view.jumpTo(textOf(args, "Bookmark")),
  };
}
