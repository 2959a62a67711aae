/** Copying text with all that it holds, within a document or into another. */
import { currentHost } from "../../../../host/current.ts";
import { Style, type StyleFamily } from "../../../document/model/styles.ts";
import { adoptResources } from "../../../document/model/resource-use.ts";
import { type Block, TextBody } from "../../model/body.ts";
import type { Anchor, TextContent } from "../../model/content.ts";
import { deleteSpan, insertBlock, insertRuns, splitParagraph } from "../../model/editing.ts";
import { Field } from "../../model/field.ts";
import type { ForeignBlock } from "../../model/foreign.ts";
import { type Format, isBreakKey, isCharacterKey, merged, NO_FORMAT, without } from "../../model/format.ts";
import { setFormat } from "../../model/journal.ts";
import { ListStyle } from "../../model/list-style.ts";
import { Mark, type Position, type Span } from "../../model/mark.ts";
import { Paragraph, type Run } from "../../model/paragraph.ts";
import { Section } from "../../model/section.ts";
import { formulaText, parseFormula } from "./cell-values.ts";
import {
  AnchorType,
  Bookmark,
  FieldMaster,
  Frame,
  IndexMark,
  masterOf,
  NamedMark,
  Note,
  ReferenceMark,
  TextFrame,
} from "./contents.ts";
import type { TextModel } from "./document.ts";
import { adoptFiles } from "./embedded-files.ts";
import { listStyleOf } from "./lists.ts";
import { regionsOf } from "./pages.ts";
import { addSection, nameFrame, placeFrame, placeIndexMark, placeMark } from "./placing.ts";
import { ShapeFrame } from "./shapes.ts";
import { ROW_WIDTH, Table, TableCell, TableRow } from "./table.ts";

export class Copier {
  private readonly source: TextModel;
  private readonly target: TextModel;
  private readonly formats = new Map<Format, Format>();
  private readonly sections = new Map<Section, Section>();
  /** Where the copies of the anchors go. */
  private readonly places = new Map<Anchor, Mark>();

  constructor(source: TextModel, target: TextModel) {
    this.source = source;
    this.target = target;
  }

  /** Copies into a new text. */
  body(from: TextBody, into: TextBody): TextBody {
    for (const block of from.blocks()) this.block(block, into);
    this.finish();
    return into;
  }

  /** Fills an empty text with the part of each block that a span covers. */
  span({ start, end }: Span, into: TextBody): void {
    for (let block: Block | undefined = start.paragraph; block; block = block.next) {
      this.block(
        block,
        into,
        block === start.paragraph ? start.offset : 0,
        block === end.paragraph ? end.offset : undefined,
      );
      if (block === end.paragraph) break;
    }
    this.finish();
  }

  /** Fills an empty text with a table of some cells. */
  cells(area: readonly (readonly TableCell[])[], into: TextBody): void {
    this.table(area[0]![0]!.row.table, into.insert(new Table(this.target)), area);
    into.insert(new Paragraph());
    this.finish();
  }

  frame(frame: Frame, at: Position): void {
    placeFrame(this.target, this.content(frame) as Frame, at);
  }

  /** Inserts the source's body. Its first and last paragraph join the one that is there. Gives the end. */
  insertAt(at: Position): Position {
    const { first, last } = this.source.body;
    for (const frame of this.source.frames.items) {
      if (frame.anchorType === AnchorType.AtPage) placeFrame(this.target, this.content(frame) as Frame);
    }
    const host = at.paragraph;
    const end = new Mark(at);
    const breaks = at.offset === 0 ? without(host.format, (name) => !isBreakKey(name)) : NO_FORMAT;
    const before = host.previous;
    if (breaks.size > 0) setFormat(host, without(host.format, isBreakKey), host.body);
    for (const block of this.source.body.blocks()) {
      if (block instanceof Paragraph && (block === last || (block === first && at.offset > 0))) {
        this.merge(block, end.position);
        if (block !== last) splitParagraph(end.position);
      } else {
        if (end.position.offset > 0) splitParagraph(end.position);
        this.block(block, host.body, 0, undefined, host);
      }
    }
    this.finish();
    // A break before the paragraph stays before all that is inserted.
    const opening = (before ? before.next : host.body.first) as Paragraph | Table;
    if (breaks.size > 0) setFormat(opening, merged(opening.format, breaks), host.body);
    return end.position;
  }

  private merge(paragraph: Paragraph, at: Position): void {
    const format = this.format(paragraph.format);
    const takesOver = at.paragraph.length === 0;
    if (takesOver) setFormat(at.paragraph, format, at.paragraph.body);
    const common = takesOver ? NO_FORMAT : without(format, (name) => !isCharacterKey(name));
    const runs = paragraph.runs.map((run) => this.run({ ...run, format: merged(common, run.format) }));
    insertRuns(at, runs);
    for (const anchor of paragraph.anchors) {
      this.places.set(anchor, new Mark({ ...at, offset: at.offset + anchor.position.offset }, "before"));
    }
  }

  private block(block: Block, into: TextBody, from = 0, to?: number, before?: Block): void {
    const copy =
      block instanceof Paragraph
        ? new Paragraph(this.format(block.format))
        : block instanceof Table && new Table(this.target);
    if (!copy)
      return currentHost().warn(`The element ${(block as ForeignBlock).element.name} is not copied with its text.`);
    copy.section = this.section(block.section, into, before?.section);
    // Only what joins a text that was there before has to be taken back.
    if (copy instanceof Table) this.table(block as Table, copy);
    if (before) insertBlock(into, copy, before);
    else into.insert(copy);
    if (copy instanceof Table) return;
    const paragraph = block as Paragraph;
    to ??= paragraph.length;
    insertRuns(
      copy.start,
      paragraph.slice(from, to).map((run) => this.run(run)),
    );
    for (const anchor of paragraph.anchors) {
      const { offset } = anchor.position;
      if (offset >= from && offset <= to) this.places.set(anchor, new Mark({ paragraph: copy, offset: offset - from }));
    }
  }

  private section(section: Section | undefined, body: TextBody, outer: Section | undefined): Section | undefined {
    if (!section) return outer;
    if (!this.sections.has(section)) {
      const { name, format, element } = section;
      const parent = this.section(section.parent, body, outer);
      this.sections.set(section, Object.assign(new Section(), { name, format, element, body, parent }));
      addSection(this.target, this.sections.get(section)!);
    }
    return this.sections.get(section);
  }

  private table(table: Table, copy: Table, area?: readonly (readonly TableCell[])[]): void {
    copy.name = this.target.tables.freeName(table.name, "Table");
    copy.format = this.format(table.format);
    this.target.attached(copy);
    for (const cells of area ?? table.rows.map((row) => row.cells)) {
      const row = new TableRow(copy, cells[0]!.row.format);
      const scale = ROW_WIDTH / cells.reduce((sum, { width }) => sum + width, 0);
      copy.rows.push(row);
      for (const original of cells) {
        const cell = new TableCell(row, original.width * scale, this.format(original.format));
        row.cells.push(cell);
        cell.rowSpan = original.rowSpan;
        for (const block of original.body.blocks()) this.block(block, cell.body);
        cell.holdValue(original.value);
      }
    }
    for (const [{ name }, formula] of area ? [] : table.formulas) {
      copy.formulas.set(copy.cellNamed(name)!, parseFormula(copy, formulaText(formula)));
    }
  }

  private run({ text, format, inline }: Run): Run {
    return { text, format: this.format(format), inline: inline && this.content(inline) };
  }

  private content(content: TextContent): TextContent | undefined {
    const { source, target } = this;
    const inner = (body: TextBody, owner: object): TextBody =>
      new Copier(source, target).body(body, new TextBody(target, owner));
    if (content instanceof Note) {
      const note = new Note(target, content.isEndnote);
      return Object.assign(note, { label: content.label, body: inner(content.body, note) });
    }
    if (content instanceof Frame) {
      const frame = content instanceof ShapeFrame ? content.copyFor(target) : content.copy();
      frame.format = this.format(content.format);
      if (source !== target) frame.children = adoptFiles(frame.children, source.kept, target.kept);
      nameFrame(target, frame);
      target.frames.add(frame);
      if (content instanceof TextFrame) (frame as TextFrame).body = inner(content.body, frame);

      return frame;
    }
    const copy = content.copy();
    if (copy instanceof Field) this.adoptField(copy);
    return copy;
  }

  private adoptField(field: Field): void {
    const master = masterOf(field);
    for (const [name, value] of this.format(new Map(field.values))) field.values.set(name, value);
    field.values.delete("SequenceValue");
    if (master)
      field.values.set("Master", this.target.addMaster(new FieldMaster(master.kind, master.name, master.values)));
  }

  /** Sets the anchored things whose every anchor was copied. */
  private finish(): void {
    for (const [anchor, { position: start }] of this.places) {
      const { content } = anchor;
      const end = content.end ? this.places.get(content.end)?.position : start;
      if (anchor !== content.start || !end) continue;
      if (content instanceof Frame) placeFrame(this.target, this.content(content) as Frame, start);
      if (content instanceof IndexMark)
        placeIndexMark(Object.assign(new IndexMark(content.kind), { format: content.format }), { start, end });
      if (!(content instanceof NamedMark)) continue;
      const mark = content instanceof Bookmark ? new Bookmark() : new ReferenceMark();
      placeMark(this.target, Object.assign(mark, { name: content.name }), { start, end });
    }
    this.places.clear();
  }

  /** Brings along the styles that the target lacks. Those that it has stay as they are. */
  private format(format: Format): Format {
    const { source, target } = this;
    if (source === target || format.size === 0) return format;
    if (!this.formats.has(format)) {
      const families = {
        ParaStyleName: "paragraphStyles",
        CharStyleName: "characterStyles",
        FrameStyleName: "frameStyles",
        PageDescName: "pageStyles",
      } as const;
      for (const [key, family] of Object.entries(families)) {
        this.style(source[family].find((format.get(key) ?? "") as string), target[family]);
      }
      const [key, list] = [format.get("NumberFormat"), format.get("NumberingRules")];
      const copy = adoptResources(format, source.resources, target.resources);
      if (typeof key === "number") copy.set("NumberFormat", target.numberFormats.adopt(key, source.numberFormats));
      const named =
        list instanceof ListStyle ? this.style(source.listStyles.find(list.name), target.listStyles) : undefined;
      if (named) copy.set("NumberingRules", listStyleOf(named));
      this.formats.set(format, copy);
    }
    return this.formats.get(format)!;
  }

  private style(style: Style | undefined, family: StyleFamily): Style | undefined {
    const known = style && family.find(style.name);
    if (!style || known) return known;
    const copy = family.add(new Style(family.definition, style.name));
    copy.values = adoptResources(style.values, this.source.resources, this.target.resources);
    copy.extra = style.extra instanceof ListStyle ? style.extra.copy() : style.extra;
    copy.parent = this.style(style.parent, family);
    copy.follow = this.style(style.follow, family);
    family.changed(copy);
    return copy;
  }
}

/** A page style that came from another document gets headers and footers of its own. */
export function adoptRegions(model: TextModel, style: Style): void {
  const regions = [...regionsOf(style)];
  if (regions.every(([, body]) => body.scope === model)) return;
  style.extra = new Map();
  for (const [name, body] of regions) {
    regionsOf(style).set(name, new Copier(body.scope as TextModel, model).body(body, new TextBody(model, style)));
  }
}

/** Puts a whole document in the place of a span, and gives the end of what was inserted. */
export function insertDocument(source: TextModel, target: TextModel, span: Span): Position {
  return new Copier(source, target).insertAt(deleteSpan(span));
}
