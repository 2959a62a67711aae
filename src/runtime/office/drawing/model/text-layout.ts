/** Breaks a shape's text into lines. No font is read: the widths are those of Liberation Sans, the default. */
import type { Value } from "../../text/model/format.ts";
import { paragraphsOf } from "../../text/model/navigation.ts";
import type { Paragraph, Run } from "../../text/model/paragraph.ts";
import { mapPoint, placing } from "./geometry.ts";
import type { Shape } from "./shape.ts";

/** Of the characters from the blank to the tilde, in hundredths of the font's size. */
const WIDTHS = [
  28, 28, 35, 56, 56, 89, 67, 19, 33, 33, 39, 58, 28, 33, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56, 56, 56, 28, 28, 58,
  58, 58, 56, 102, 67, 67, 72, 72, 67, 61, 78, 72, 28, 50, 67, 56, 83, 72, 78, 67, 78, 72, 67, 61, 72, 67, 94, 67, 67,
  61, 28, 28, 28, 47, 56, 33, 56, 56, 50, 56, 56, 28, 56, 56, 22, 22, 50, 22, 83, 56, 56, 56, 56, 33, 50, 28, 56, 50,
  72, 50, 50, 50, 33, 26, 33, 58,
];
const BOLD_WIDENING = 1.08;
const LINE_HEIGHT = 1.121;
const FIRST_WIDE_CHARACTER = 0x2e80;
const LIST_INDENT = 1200;
export const POINT = 2540 / 72;

export type ValueOf = <Kept extends Value = number>(name: string) => Kept;

export interface Piece {
  text: string;
  readonly run: Run;
  readonly valueOf: ValueOf;
}

export interface Line {
  readonly paragraph: Paragraph;
  readonly valueOf: ValueOf;
  readonly pieces: Piece[];
  readonly isFirst: boolean;
  readonly indent: number;
  width: number;
  /** The size of its largest letters. */
  size: number;
  /** From the top of the text to its bottom edge. */
  bottom: number;
}

/** In an outline, each level has a style of its own. */
function valuesIn(shape: Shape, paragraph: Paragraph, run?: Run): ValueOf {
  const level = (paragraph.format.get("NumberingLevel") ?? 0) as number;
  const levelStyle = shape.role === "outline" ? shape.style?.family?.find(`outline${level + 1}`) : undefined;
  return <Kept>(name: string) =>
    (run?.format.get(name) ??
      paragraph.format.get(name) ??
      shape.values.get(name) ??
      levelStyle?.lookUp(name) ??
      shape.value(name)) as Kept;
}

function widthOf(text: string, valueOf: ValueOf): number {
  let width = 0;
  for (const character of text) {
    const code = character.codePointAt(0)!;
    width += WIDTHS[code - 32] ?? (code >= FIRST_WIDE_CHARACTER ? 100 : 56);
  }
  return (width / 100) * valueOf("CharHeight") * POINT * (valueOf("CharWeight") > 100 ? BOLD_WIDENING : 1);
}

function breakParagraph(shape: Shape, paragraph: Paragraph, room: number, textOf: (run: Run) => string): Line[] {
  const ownValue = valuesIn(shape, paragraph);
  const level = (paragraph.format.get("NumberingLevel") ?? -1) as number;
  const indent =
    (ownValue("ParaLeftMargin") || 0) + (level + 1) * (shape.role === "outline" ? LIST_INDENT : LIST_INDENT / 2);
  const lines: Line[] = [];
  const startLine = (): Line => {
    lines.push({
      paragraph,
      valueOf: ownValue,
      pieces: [],
      isFirst: lines.length === 0,
      indent,
      width: 0,
      size: 0,
      bottom: 0,
    });
    return lines.at(-1)!;
  };
  let line = startLine();
  for (const run of paragraph.runs) {
    const valueOf = valuesIn(shape, paragraph, run);
    for (const word of textOf(run).match(/\n|[^ \n-]+[ -]*|[ -]+/g) ?? []) {
      if (word === "\n" || (line.width > 0 && indent + line.width + widthOf(word.trimEnd(), valueOf) > room))
        line = startLine();
      if (word === "\n") continue;
      if (line.pieces.at(-1)?.run === run) line.pieces.at(-1)!.text += word;
      else line.pieces.push({ text: word, run, valueOf });
      line.width += widthOf(word, valueOf);
      line.size = Math.max(line.size, valueOf("CharHeight") * POINT);
    }
  }
  for (const each of lines) each.size ||= ownValue("CharHeight") * POINT;
  return lines;
}

export function layOut(
  shape: Shape,
  room: number,
  textOf = (run: Run): string => run.inline?.text ?? run.text,
): Line[] {
  const lines = [...paragraphsOf(shape.body)].flatMap((paragraph) => breakParagraph(shape, paragraph, room, textOf));
  let bottom = 0;
  for (const [index, line] of lines.entries()) {
    const { Mode, Height } = line.valueOf<{ Mode: number; Height: number }>("ParaLineSpacing");
    const gap = Math.max(line.valueOf("ParaTopMargin") || 0, lines[index - 1]?.valueOf("ParaBottomMargin") || 0);
    if (line.isFirst && index > 0) bottom += gap;
    line.bottom = bottom += Math.round(line.size * LINE_HEIGHT * (Mode === 0 ? Height / 100 : 1));
  }
  return lines;
}

export function widestOf(lines: readonly Line[]): number {
  return lines.reduce((width, line) => Math.max(width, line.indent + line.width), 0);
}

/** Only in these does the text break at the edge, and can it make the shape grow. */
export const isTextFrame = ({ kind }: Shape): boolean => kind === "Text" || kind === "Caption" || kind === "Custom";

export function distancesOf(shape: Shape): { across: number; down: number } {
  return {
    across: shape.value("TextLeftDistance") + shape.value("TextRightDistance"),
    down: shape.value("TextUpperDistance") + shape.value("TextLowerDistance"),
  };
}

/** The share of the free room that lies before the text, by `TextHorizontalAdjust` or `TextVerticalAdjust`. */
export const SHARE_BEFORE = [0, 0.5, 1, 0.5] as const;

/** The size that is set is the least that it shrinks to again. */
export function rememberSize(shape: Shape): void {
  if (!isTextFrame(shape)) return;
  const { across, down } = distancesOf(shape);
  shape.values.set("TextMinimumFrameHeight", Math.max(Math.round(shape.frame.Height) - down, 0));
  if (shape.value<boolean>("TextAutoGrowWidth"))
    shape.values.set("TextMinimumFrameWidth", Math.max(Math.round(shape.frame.Width) - across, 0));
}

export function fitToText(shape: Shape): void {
  const [growsDown, growsAcross] = [
    shape.value<boolean>("TextAutoGrowHeight"),
    shape.value<boolean>("TextAutoGrowWidth"),
  ];
  if (!isTextFrame(shape) || !shape.text || !(growsDown || growsAcross)) return;
  const { frame } = shape;
  const { across, down } = distancesOf(shape);
  const lines = layOut(shape, growsAcross ? Infinity : frame.Width - across);
  if (lines.length === 1 && lines[0]!.pieces.length === 0) return;
  const widest = widestOf(lines);
  const Width = growsAcross ? Math.round(Math.max(widest, shape.value("TextMinimumFrameWidth"))) + across : frame.Width;
  const Height = growsDown
    ? Math.max(lines.at(-1)!.bottom, shape.value("TextMinimumFrameHeight")) + down
    : frame.Height;
  const corner = mapPoint(placing(frame), {
    X: (frame.Width - Width) * (SHARE_BEFORE[shape.value("TextHorizontalAdjust")] ?? 0),
    Y: (frame.Height - Height) * (SHARE_BEFORE[shape.value("TextVerticalAdjust")] ?? 0),
  });
  shape.frame = { ...frame, ...corner, Width, Height };
}
