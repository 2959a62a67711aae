/** Paragraph properties to and from `w:pPr`. */
import type { Value } from "../../../office/text/model/format.ts";
import type { LineSpacing, TabStop } from "../../../office/text/properties/paragraph.ts";
import { Break } from "../../../office/text/writer/properties/common.ts";
import { entryOf } from "../../../package/entry-of.ts";
import { attribute, child, type Children, children, indexIn, integer, isTrue, length } from "../markup.ts";
import { type Source, switchOf, twips, unlessEmpty, valued, valueOf, w } from "../markup.ts";
import { readBorders, readShading, writeBorders, writeShading } from "./borders.ts";
import { formatOf, mapped, Values } from "./values.ts";

/** By `com.sun.star.style.ParagraphAdjust`, `TabAlign`, `LineSpacingMode` and `text.ParagraphVertAlign`. */
const ALIGNMENTS = ["left", "right", "both", "center", "both"];
const TAB_KINDS = ["left", "center", "right", "decimal"];
const LINE_RULES = ["auto", "atLeast", "", "exact"];
const VERTICAL_ALIGNMENTS = ["auto", "baseline", "top", "center", "bottom"];
const NEWER_WORDS = { start: "left", end: "right", distribute: "both" };
const LEADERS = { dot: ".", hyphen: "-", underscore: "_", middleDot: "·" };
const JUSTIFIED = 2;
const RIGHT_TO_LEFT = 1;
const SINGLE_LINE = 240;
/** What Word puts round a paragraph whose spacing is automatic. */
const AUTOMATIC_SPACING = "280";
/** The `w:outlineLvl` of body text. */
const NO_LEVEL = 9;

const olderWord = (word: string | undefined): string | undefined => entryOf(NEWER_WORDS, word) ?? word;

/** Word's left and right are the start and the end of a line. */
const mirrored = (adjust: number, { get }: Values): number =>
  get("WritingMode") === RIGHT_TO_LEFT && adjust < JUSTIFIED ? 1 - adjust : adjust;

/** Writer counts tab stops from the paragraph's indent, and Word from the margin. */
function stopsFromMargin(values: Values): TabStop[] {
  const indent = twips(values.number("ParaLeftMargin") ?? 0);
  return ((values.get("ParaTabStops") ?? []) as TabStop[])
    .filter(({ Alignment }) => Alignment < TAB_KINDS.length)
    .map((stop) => ({ ...stop, Position: twips(stop.Position) + indent }));
}

function readTabStops(source: Source, indent: number | undefined, inherited: Values): TabStop[] | undefined {
  if (!source && indent === undefined) return undefined;
  const stops = new Map(stopsFromMargin(inherited).map((stop) => [stop.Position, stop]));
  if (!source && stops.size === 0) return undefined;
  for (const tab of children(source, "tab")) {
    const Position = twips(length(attribute(tab, "pos")) ?? 0);
    const Alignment = indexIn(TAB_KINDS, olderWord(attribute(tab)));
    const FillChar = entryOf(LEADERS, attribute(tab, "leader")) ?? " ";
    if (Alignment === undefined) stops.delete(Position);
    else stops.set(Position, { Position, Alignment, DecimalChar: ".", FillChar });
  }
  const origin = twips(indent ?? inherited.number("ParaLeftMargin") ?? 0);
  return [...stops.values()]
    .map((stop) => ({ ...stop, Position: length(`${stop.Position - origin}`)! }))
    .sort((one, other) => one.Position - other.Position);
}

function readLineSpacing(spacing: Source): LineSpacing | undefined {
  const line = attribute(spacing, "line");
  const Mode = indexIn(LINE_RULES, attribute(spacing, "lineRule")) ?? 0;
  return mapped(length(line), (Height) => ({
    Mode,
    Height: Mode === 0 ? Math.round((twips(Height) * 100) / SINGLE_LINE) : Height,
  }));
}

export function readIndents(source: Source): Record<"left" | "right" | "first", number | undefined> {
  const indents = child(source, "ind");
  const measure = (name: string): number | undefined => length(attribute(indents, name));
  return {
    left: measure("left") ?? measure("start"),
    right: measure("right") ?? measure("end"),
    first: mapped(measure("hanging"), (hanging) => 0 - hanging) ?? measure("firstLine"),
  };
}

/** `inherited` is what holds where this states nothing. */
export function readParagraph(source: Source, inherited: Values): Map<string, Value> {
  if (!source) return new Map();
  const spacing = child(source, "spacing");
  const space = (side: string): Value =>
    length(isTrue(attribute(spacing, `${side}Autospacing`)) ? AUTOMATIC_SPACING : attribute(spacing, side));
  const not = (name: string): Value => mapped(switchOf(source, name), (isOn) => !isOn);
  const { left, right, first } = readIndents(source);
  const lines = mapped(switchOf(source, "widowControl"), (isOn) => (isOn ? 2 : 0));
  const WritingMode = mapped(switchOf(source, "bidi"), Number);
  const direction = WritingMode === undefined ? inherited : new Values(() => WritingMode);
  const alignment = valueOf(source, "jc");
  const adjust = indexIn(ALIGNMENTS, olderWord(alignment)) ?? (WritingMode ? 0 : undefined);
  return formatOf({
    ParaAdjust: mapped(adjust, (own) => mirrored(own, direction)),
    ParaLastLineAdjust: alignment === "distribute" ? JUSTIFIED : undefined,
    ParaLeftMargin: left,
    ParaRightMargin: right,
    ParaFirstLineIndent: first,
    ParaTopMargin: space("before"),
    ParaBottomMargin: space("after"),
    ParaLineSpacing: readLineSpacing(spacing),
    ParaTabStops: readTabStops(child(source, "tabs"), left, inherited),
    ParaKeepTogether: switchOf(source, "keepNext"),
    ParaSplit: not("keepLines"),
    ParaWidows: lines,
    ParaOrphans: lines,
    ParaLineNumberCount: not("suppressLineNumbers"),
    ParaContextMargin: switchOf(source, "contextualSpacing"),
    ParaVertAlignment: indexIn(VERTICAL_ALIGNMENTS, valueOf(source, "textAlignment")),
    ParaBackColor: readShading(source),
    WritingMode,
    BreakType: mapped(switchOf(source, "pageBreakBefore"), (isOn) => (isOn ? Break.PageBefore : Break.None)),
    OutlineLevel: mapped(integer(valueOf(source, "outlineLvl")), (level) =>
      level >= 0 && level < NO_LEVEL ? level + 1 : 0,
    ),
    ...readBorders(child(source, "pBdr")),
  });
}

/** Word adds a paragraph's stops to those of its style, so these have to be cleared. */
function writeTabStops(own: Values, inherited: Values, all: Values): Source {
  if (own.get("ParaTabStops") === undefined && own.get("ParaLeftMargin") === undefined) return undefined;
  const stops = stopsFromMargin(all);
  const cleared = stopsFromMargin(inherited).filter((old) => !stops.some(({ Position }) => Position === old.Position));
  return unlessEmpty("tabs", {}, [
    ...cleared.map(({ Position }) => w("tab", { val: "clear", pos: Position })),
    ...stops.map(({ Position, Alignment, FillChar }) => {
      const [leader] = Object.entries(LEADERS).find(([, character]) => character === FillChar) ?? [];
      return w("tab", { val: TAB_KINDS[Alignment], leader, pos: Position });
    }),
  ]);
}

/** Word has no leading, which becomes a least height. */
function lineAttributes({ Mode, Height }: LineSpacing, fontHeight: number): Record<string, string | number> {
  if (Mode === 0) return { line: Math.round((Height * SINGLE_LINE) / 100), lineRule: "auto" };
  const lineRule = LINE_RULES[Mode];
  return { line: twips(Height) + (lineRule ? 0 : Math.round(fontHeight * 23)), lineRule: lineRule || "atLeast" };
}

export function writeIndents(left: number | undefined, right: number | undefined, first: number | undefined): Source {
  const firstLine = first !== undefined && first < 0 ? { hanging: twips(-first) } : { firstLine: twips(first) };
  return unlessEmpty("ind", { left: twips(left), right: twips(right), ...firstLine });
}

/** What stands between `w:pStyle` and `w:rPr`, in the order of the schema. */
export function writeParagraph(own: Values, inherited: Values, numbering?: Source): Children {
  const all = new Values((name) => own.get(name) ?? inherited.get(name));
  const not = (name: string): boolean | undefined => mapped(own.flag(name), (isOn) => !isOn);
  const line = own.get("ParaLineSpacing") as LineSpacing | undefined;
  const adjust = (own.get("WritingMode") === RIGHT_TO_LEFT ? all : own).number("ParaAdjust");
  const isDistributed = adjust === JUSTIFIED && all.get("ParaLastLineAdjust") === JUSTIFIED;
  return [
    valued("keepNext", own.flag("ParaKeepTogether")),
    valued("keepLines", not("ParaSplit")),
    valued(
      "pageBreakBefore",
      own.map("BreakType", (type) => type === Break.PageBefore || type === Break.PageBoth),
    ),
    valued("widowControl", own.map("ParaWidows", Boolean)),
    numbering,
    valued("suppressLineNumbers", not("ParaLineNumberCount")),
    writeBorders("pBdr", own),
    writeShading(own.number("ParaBackColor")),
    writeTabStops(own, inherited, all),
    valued(
      "bidi",
      own.map("WritingMode", (mode) => mode === RIGHT_TO_LEFT),
    ),
    unlessEmpty("spacing", {
      before: twips(own.number("ParaTopMargin")),
      after: twips(own.number("ParaBottomMargin")),
      ...(line && lineAttributes(line, all.number("CharHeight") ?? 12)),
    }),
    writeIndents(own.number("ParaLeftMargin"), own.number("ParaRightMargin"), own.number("ParaFirstLineIndent")),
    valued("contextualSpacing", own.flag("ParaContextMargin")),
    valued("jc", isDistributed ? "distribute" : mapped(adjust, (value) => ALIGNMENTS[mirrored(value, all)])),
    valued(
      "textAlignment",
      own.map("ParaVertAlignment", (value) => VERTICAL_ALIGNMENTS[value]),
    ),
    valued(
      "outlineLvl",
      own.map("OutlineLevel", (level) => (level > 0 ? Math.min(level, NO_LEVEL) - 1 : NO_LEVEL)),
    ),
  ];
}
