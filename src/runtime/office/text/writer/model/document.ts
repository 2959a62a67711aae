import type { XmlElement } from "../../../../package/xml.ts";
import { DocumentModel } from "../../../document/model/document-model.ts";
import type { Style, StyleFamily } from "../../../document/model/styles.ts";
import type { UndoAction } from "../../../document/model/undo.ts";
import { removeShape } from "../../../drawing/shapes.ts";
import { type Block, type Reversible, TextBody, type TextScope } from "../../model/body.ts";
import type { TextContent } from "../../model/content.ts";
import { Field } from "../../model/field.ts";
import { type Format, isCharacterKey, NO_FORMAT, type Value, withValue } from "../../model/format.ts";
import { ListStyle } from "../../model/list-style.ts";
import type { Position, Span } from "../../model/mark.ts";
import { createBody } from "../../model/navigation.ts";
import { Numbering } from "../../model/numerals.ts";
import { Paragraph } from "../../model/paragraph.ts";
import type { Section } from "../../model/section.ts";
import { styleFamilies } from "../properties/families.ts";
import * as builtIn from "./built-in-styles.ts";
import {
  Bookmark,
  FieldMaster,
  Frame,
  IndexMark,
  masterOf,
  type NamedMark,
  Note,
  ReferenceMark,
  TextFrame,
  VariableType,
} from "./contents.ts";
import { fieldText } from "./field-text.ts";
import { placeOfBlock, placeOfContent } from "./flow.ts";
import { listLabels } from "./lists.ts";
import { paginate, regionsOf } from "./pages.ts";
import { Registry } from "./registry.ts";
import { ShapeFrame, TextShapes } from "./shapes.ts";
import { watchStyles } from "./style-use.ts";
import { Table } from "./table.ts";
import { trackDeletion, TrackedChange, trackInsertion } from "./tracking.ts";
import { UndoStep } from "./undo-step.ts";
import { isSequence } from "./variables.ts";

const SEQUENCES = ["Illustration", "Table", "Text", "Drawing", "Figure"];
const UNNUMBERED = { NumberingType: Numbering.None, Suffix: "", ParentNumbering: 10 };
const UNINDENTED = { IndentAt: 0, FirstLineIndent: 0, ListtabStopPosition: 0 };

/** A text document. */
export class TextModel extends DocumentModel implements TextScope {
  readonly characterStyles: StyleFamily;
  readonly paragraphStyles: StyleFamily;
  readonly pageStyles: StyleFamily;
  readonly frameStyles: StyleFamily;
  readonly listStyles: StyleFamily;
  /** How headings are numbered. */
  outline = new ListStyle("Outline", () => ({ ...UNNUMBERED, ...UNINDENTED }));

  readonly body = new TextBody(this);
  readonly bookmarks = new Registry<NamedMark>(placeOfContent);
  readonly referenceMarks = new Registry<NamedMark>(placeOfContent);
  readonly notes = new Registry<Note>(placeOfContent);
  readonly fields = new Registry<Field>(placeOfContent);
  /** Their order is that of the draw page, from the back. */
  readonly frames = new Registry<Frame>(placeOfContent);
  readonly shapes = new TextShapes(this);
  readonly changes = new Registry<TrackedChange>(placeOfContent);
  readonly indexMarks = new Registry<IndexMark>(placeOfContent);
  readonly tables = new Registry<Table>(placeOfBlock);
  /** With those that have lost their last paragraph. */
  readonly allSections = new Set<Section>();
  /** By their key. */
  readonly masters = new Map<string, FieldMaster>();
  readonly noteSettings: Record<"footnote" | "endnote", { format: Format }> = {
    footnote: { format: NO_FORMAT },
    endnote: { format: withValue(NO_FORMAT, "NumberingType", Numbering.LowerRoman) },
  };

  /** `office:text` with what stands before the paragraphs and the model does not know, such as tracked changes. */
  preamble: XmlElement | undefined;
  /** How many more pages the file counted than it marked. */
  unmarkedPages = 0;
  recordsChanges = false;
  noteCount = 0;
  readonly lineNumbering = { format: NO_FORMAT };
  /** For the fields that show it. */
  location: () => string = () => "";
  private readonly cache = new Map<object, unknown>();
  private readonly underWay = new Set<Field>();
  private isUntracked = false;
  private openStep: UndoStep | undefined;
  private diverted: Reversible[] | undefined;

  /** It has no paragraph yet. */
  constructor() {
    super();
    const families = styleFamilies();
    builtIn.addCharacterStyles((this.characterStyles = this.addStyleFamily(families.character)));
    builtIn.addParagraphStyles((this.paragraphStyles = this.addStyleFamily(families.paragraph)));
    builtIn.addPageStyles((this.pageStyles = this.addStyleFamily(families.page)));
    builtIn.addFrameStyles((this.frameStyles = this.addStyleFamily(families.frame)));
    builtIn.addListStyles((this.listStyles = this.addStyleFamily(families.list)));
    this.addStyleFamily(families.table);
    this.addStyleFamily(families.cell);
    for (const name of SEQUENCES)
      this.addMaster(new FieldMaster("SetExpression", name, [["SubType", VariableType.Sequence]]));
    watchStyles(this);
  }

  static empty(): TextModel {
    const model = new TextModel();
    model.body.insert(new Paragraph());
    return model;
  }

  override changed(action?: UndoAction): void {
    if (this.cache.size > 0) this.forgetDerived(false);
    if (!this.diverted) super.changed(action);
  }

  journal(change: Reversible): void {
    const { undo, diverted } = this;
    const latest = (undo.contexts.at(-1)?.actions ?? undo.done).at(-1);
    if (this.cache.size > 0) this.forgetDerived(change.isInParagraph);
    if (diverted) return void diverted.push(change);
    if (!undo.isRecording) {
      if (latest instanceof UndoStep) latest.isUnrecorded = true;
      return super.changed();
    }
    if (this.openStep && this.openStep === latest) {
      this.isModified = true;
      this.onChange?.();
    } else {
      super.changed((this.openStep = new UndoStep(this)));
    }
    this.openStep.add(change);
  }

  /** The next change begins a new step. */
  endStep(): void {
    this.openStep = undefined;
  }

  /** Makes changes of which neither the undo stack nor listeners hear, and gives them. */
  divert(change: () => void): Reversible[] {
    const outer = this.diverted;
    const changes = (this.diverted = []);
    try {
      change();
    } finally {
      this.diverted = outer;
    }
    return changes;
  }

  untracked(change: () => unknown): void {
    const { isUntracked } = this;
    this.isUntracked = true;
    try {
      change();
    } finally {
      this.isUntracked = isUntracked;
    }
  }

  inserted(span: Span): void {
    const isOfInterest = this.recordsChanges || this.changes.items.size > 0;
    if (isOfInterest && !this.isUntracked && !this.diverted) trackInsertion(this, span);
  }

  deleting(span: Span): Position | undefined {
    return this.recordsChanges && !this.isUntracked && !this.diverted ? trackDeletion(this, span) : undefined;
  }

  /** What `compute` gives, which is kept until the document changes. */
  derived<Result>(compute: (model: TextModel) => Result): Result {
    if (!this.cache.has(compute)) this.cache.set(compute, compute(this));
    return this.cache.get(compute) as Result;
  }

  /** Labels and pages outlast typing, so that a loop which reads one and types it takes no longer than either. */
  private forgetDerived(isInParagraph: boolean): void {
    for (const compute of this.cache.keys())
      if (!isInParagraph || (compute !== listLabels && compute !== paginate)) this.cache.delete(compute);
  }

  /** To be called, in place of `changed`, when blocks or cells have changed places. */
  reordered(): void {
    const { bookmarks, referenceMarks, notes, fields, frames, changes, indexMarks, tables } = this;
    for (const registry of [bookmarks, referenceMarks, notes, fields, frames, changes, indexMarks, tables])
      registry.forgetLists();
    this.changed();
  }

  private registryOf(item: TextContent | Block): Registry<object> | undefined {
    const registries = [
      [Field, this.fields],
      [Bookmark, this.bookmarks],
      [Table, this.tables],
      [Frame, this.frames],
      [Note, this.notes],
      [ReferenceMark, this.referenceMarks],
      [TrackedChange, this.changes],
      [IndexMark, this.indexMarks],
    ] as const;
    return registries.find(([kind]) => item instanceof kind)?.[1] as Registry<object> | undefined;
  }

  attached(item: TextContent | Block): void {
    this.registryOf(item)?.add(item);
    if (item instanceof Note || item instanceof TextFrame) this.forgetDerived(false);
    if (item instanceof Field && isSequence(item) && !item.values.has("SequenceValue"))
      item.values.set("SequenceValue", masterOf(item)!.fieldCount++);
    if (item instanceof ShapeFrame && item.shape.list !== this.shapes) this.shapes.add(item.shape);
  }

  detached(item: TextContent | Block): void {
    this.registryOf(item)?.remove(item);
    if (item instanceof ShapeFrame && item.shape.list === this.shapes) removeShape(item.shape);
  }

  /** The one that the document already has of this name, or else the new one. */
  addMaster(master: FieldMaster): FieldMaster {
    if (!this.masters.has(master.key)) this.masters.set(master.key, master);
    return this.masters.get(master.key)!;
  }

  createBody(owner: object, paragraphStyle: string): TextBody {
    return createBody(this, owner, withValue(NO_FORMAT, "ParaStyleName", paragraphStyle));
  }

  /** Every text but those of cells, the body first. */
  bodies(): TextBody[] {
    const held = [...this.notes.inTextOrder(), ...this.frames.items].flatMap((content) => content.bodies());
    return [this.body, ...held, ...this.pageStyles.styles.flatMap((style) => [...regionsOf(style).values()])];
  }

  sections(): Section[] {
    return [...this.allSections].filter((section) => section.isAttached);
  }

  styleOf({ format }: Paragraph): Style {
    return this.paragraphStyles.find((format.get("ParaStyleName") ?? "") as string) ?? this.paragraphStyles.styles[0]!;
  }

  private linkStyleOf(run: Format): Style | undefined {
    return this.characterStyles.find((run.get("UnvisitedCharStyleName") ?? "Internet link") as string);
  }

  /** From direct formatting or a style; undefined where the property's default holds. */
  valueAt(name: string, paragraph: Paragraph, run: Format = NO_FORMAT): Value {
    const characterStyle = run.get("CharStyleName") as string | undefined;
    return (
      run.get(name) ??
      (characterStyle === undefined ? undefined : this.characterStyles.find(characterStyle)?.lookUp(name)) ??
      (run.has("HyperLinkURL") && isCharacterKey(name) ? this.linkStyleOf(run)?.lookUp(name) : undefined) ??
      paragraph.format.get(name) ??
      this.styleOf(paragraph).lookUp(name)
    );
  }

  /** A field that would show itself, as a count of words or a reference may, shows what it last did. */
  fieldText(field: Field): string | undefined {
    if (this.underWay.has(field)) return undefined;
    this.underWay.add(field);
    try {
      return (field.shown = fieldText(this, field) ?? field.shown);
    } finally {
      this.underWay.delete(field);
    }
  }
}
