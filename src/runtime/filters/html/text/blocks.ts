/** The paragraphs, lists, tables and sections of a text. */
import type { Style } from "../../../office/document/model/styles.ts";
import type { Block, TextBody } from "../../../office/text/model/body.ts";
import { runsOf } from "../../../office/text/model/grouping.ts";
import { Numbering } from "../../../office/text/model/numerals.ts";
import { Paragraph } from "../../../office/text/model/paragraph.ts";
import type { Section } from "../../../office/text/model/section.ts";
import type { ColumnLayout } from "../../../office/text/writer/model/columns.ts";
import type { Frame, Note } from "../../../office/text/writer/model/contents.ts";
import type { TextModel } from "../../../office/text/writer/model/document.ts";
import { type ListItem, listItemOf, listLabels, outlineLevelOf } from "../../../office/text/writer/model/lists.ts";
import { columnSpanOf, ROW_WIDTH, Table, type TableRow } from "../../../office/text/writer/model/table.ts";
import { hasPatternedFill, PATTERNED_FILLS } from "../../../office/text/writer/properties/fill.ts";
import { escapeText } from "../../../package/xml-writer.ts";
import { cssColor, cssString, millimetres, printRules } from "../css.ts";
import { tag } from "../page.ts";
import { cellRules, paragraphRules, tableRules } from "./css.ts";
import { holdsTextFrame, writeInline } from "./inline.ts";

const lines = (parts: readonly string[]): string => `\n${parts.join("\n")}\n`;

interface Entry {
  readonly block: Block;
  readonly item: ListItem | undefined;
}

const isLabelled = ({ block }: Entry): boolean => (block as Paragraph).format.get("NumberingIsNumber") !== false;

export class BlockWriter {
  readonly model: TextModel;
  /** What the document holds and the page will not. */
  readonly lost = new Set<string>();
  /** In the order of their marks. */
  readonly notes: Note[] = [];
  /** The class of each paragraph style that is used. */
  readonly classes = new Map<Style, string>();
  /** Markup that goes before the text of the next paragraph. */
  label = "";
  /** Gives markup to write in place of a frame, such as the room for a live control. */
  standIn: ((frame: Frame) => string | undefined) | undefined;

  constructor(model: TextModel) {
    this.model = model;
  }

  write(body: TextBody): string {
    return this.writeSections([...body.blocks()], 0).join("\n");
  }

  private writeSections(blocks: readonly Block[], depth: number): string[] {
    const sectionOf = (block: Block): Section | undefined => block.section?.path()[depth];
    return runsOf(blocks, (one, next) => sectionOf(one) === sectionOf(next)).flatMap((run) => {
      const section = sectionOf(run[0]!);
      if (!section) return this.writeBlocks(run);
      const { format, name } = section;
      if (format.get("IsVisible") === false) {
        this.lost.add("hidden sections");
        return [];
      }
      const columns = format.get("ColumnLayout") as ColumnLayout | undefined;
      const style = printRules({
        "column-count": columns?.widths.length ? `${columns.widths.length}` : undefined,
        "column-gap": columns && millimetres(columns.gap),
        background: cssColor(format.get("BackColor")),
      });
      return tag("div", { id: name, style }, lines(this.writeSections(run, depth + 1)));
    });
  }

  private writeBlocks(blocks: readonly Block[]): string[] {
    const entries = blocks.map((block): Entry => {
      const item = block instanceof Paragraph ? listItemOf(this.model, block) : undefined;
      return { block, item: item?.style === this.model.outline ? undefined : item };
    });
    const belong = (one: Entry, next: Entry): boolean =>
      one.item?.style === next.item?.style && one.item?.id === next.item?.id;
    return runsOf(entries, belong).flatMap((run) =>
      run[0]!.item ? this.writeList(run, 0) : run.flatMap(({ block }) => this.writeBlock(block)),
    );
  }

  private writeBlock(block: Block): string[] {
    if (block instanceof Paragraph) return [this.writeParagraph(block, false)];
    if (block instanceof Table) return [this.writeTable(block)];
    this.lost.add("parts of the text that only ODF has");
    return [];
  }

  /** Each item states its label, since a browser cannot count as Writer does. */
  private writeList(entries: readonly Entry[], level: number): string {
    const { levels } = entries[0]!.item!.style;
    const { NumberingType, BulletChar, IndentAt } = levels[level]!;
    const isBullet = NumberingType === Numbering.Bullet;
    const isOwn = (entry: Entry): boolean => entry.item!.level === level;
    const items = runsOf(entries, (_, next) => !isOwn(next) || !isLabelled(next)).map((item) => {
      const first = item[0]!;
      const label = isBullet ? BulletChar : this.model.derived(listLabels).get(first.block as Paragraph);
      const content = runsOf(item, (one, next) => isOwn(one) === isOwn(next)).flatMap((run) =>
        isOwn(run[0]!)
          ? run.map(({ block }) => this.writeParagraph(block as Paragraph, true))
          : this.writeList(run, level + 1),
      );
      const marker = isOwn(first) && isLabelled(first) && label ? cssString(`${label}  `) : "none";
      return tag("li", { style: `list-style-type:${marker}` }, content.join("\n"));
    });
    const indent = millimetres(IndentAt - (levels[level - 1]?.IndentAt ?? 0));
    return tag(isBullet ? "ul" : "ol", { style: `margin-left:${indent}` }, lines(items));
  }

  private writeParagraph(paragraph: Paragraph, isInList: boolean): string {
    const { model, classes } = this;
    const [style, level] = [model.styleOf(paragraph), outlineLevelOf(model, paragraph)];
    if (!classes.has(style)) classes.set(style, `p${classes.size}`);
    const number = level > 0 && !isInList ? model.derived(listLabels).get(paragraph) : undefined;
    const label = this.label + (number ? `${escapeText(number)} ` : "");
    this.label = "";
    const { format } = paragraph;
    if (hasPatternedFill(format) || hasPatternedFill(style.values)) this.lost.add(PATTERNED_FILLS);
    const isPlain = format.size === Number(format.has("ParaStyleName"));
    const own = isPlain ? "" : printRules(paragraphRules((name) => format.get(name)));
    // A `p` cannot hold the paragraphs of a frame.
    const name = holdsTextFrame(paragraph) ? "div" : level > 0 ? `h${Math.min(level, 6)}` : "p";
    return tag(name, { class: classes.get(style), style: own }, writeInline(paragraph, this, label));
  }

  private writeRow(row: TableRow, edges: readonly number[], cellName: string): string {
    const cells = row.cells
      .filter(({ rowSpan }) => rowSpan > 0)
      .map((cell) => {
        const columns = columnSpanOf(cell, edges);
        const style = printRules(cellRules((name) => cell.format.get(name)));
        return tag(
          cellName,
          { colspan: columns > 1 && columns, rowspan: cell.rowSpan > 1 && cell.rowSpan, style },
          this.write(cell.body),
        );
      });
    const height = row.format.get("Height") as number | undefined;
    const style = printRules({
      height: height ? millimetres(height) : undefined,
      background: cssColor(row.format.get("BackColor")),
    });
    return tag("tr", { style }, lines(cells));
  }

  /** The heading rows are in no `thead`, whose cells could not be merged with those below. */
  private writeTable(table: Table): string {
    const edges = table.columnEdges();
    const percent = (width: number): string => `width:${Math.round((width * 10000) / ROW_WIDTH) / 100}%`;
    const columns = edges.map((edge, index) => tag("col", { style: percent(edge - (edges[index - 1] ?? 0)) }));
    const headings = (table.format.get("HeaderRowCount") ?? 0) as number;
    const rows = table.rows.map((row, index) => this.writeRow(row, edges, index < headings ? "th" : "td"));
    const style = printRules(tableRules((name) => table.format.get(name)));
    return tag("table", { style }, lines([tag("colgroup", {}, columns.join("")), ...rows]));
  }
}
