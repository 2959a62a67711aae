import { type NamedCollection, requireInstance, type UnoDescription, type UnoObject } from "../../../../uno/kit.ts";
import { OfficeDocument } from "../../../document/api/document.ts";
import { Listed } from "../../../document/api/listed.ts";
import { NumberFormats, NumberFormatSettings } from "../../../number-formats/index.ts";
import { placeOf } from "../../api/text.ts";
import type { Position } from "../../model/mark.ts";
import { recalculate } from "../model/cell-values.ts";
import { EmbeddedObject, type Frame, type NamedMark, type Note, Picture, TextFrame } from "../model/contents.ts";
import type { TextModel } from "../model/document.ts";
import { enterBody } from "../model/flow.ts";
import { isIndex } from "../model/indexes.ts";
import type { Registry } from "../model/registry.ts";
import { findAll, findFrom, replaceAll } from "../model/search.ts";
import { UNBUILT } from "../properties/unbuilt.ts";
import { ChapterNumbering } from "./chapter-numbering.ts";
import { IndexedContents, NamedContents, TextRanges } from "./collections.ts";
import { NoteSettings } from "./content.ts";
import { WriterContext } from "./context.ts";
import { TextView } from "./controller.ts";
import { TextDrawPage } from "./draw-page.ts";
import { FieldMasters, TextFields } from "./field-masters.ts";
import { linkTargetsOf } from "./link-targets.ts";
import { WriterSearch } from "./search.ts";
import type { SectionObject } from "./sections.ts";
import { documentProperties, LineNumbering } from "./settings.ts";

const searchOf = (descriptor: unknown): WriterSearch =>
  requireInstance(descriptor, WriterSearch, "a search descriptor of a text document");

/** LibreOffice does not list the bookmarks that it sets for references to headings and numbered paragraphs. */
const isListed = ({ name }: NamedMark): boolean => !/^__Ref(Heading|NumPara)__/.test(name);
const isTextFrame = (frame: Frame): boolean => frame instanceof TextFrame;
const isPicture = (frame: Frame): boolean => frame instanceof Picture;
const isEmbeddedObject = (frame: Frame): boolean => frame instanceof EmbeddedObject;
const isFootnote = (note: Note): boolean => !note.isEndnote;
const isEndnote = (note: Note): boolean => note.isEndnote;

export class TextDocument extends OfficeDocument<TextModel> {
  static override readonly uno: UnoDescription = {
    implementation: "SwXTextDocument",
    unbuilt: UNBUILT.document,
    services: ["text.GenericTextDocument", "text.TextDocument"],
    interfaces: [
      ...["util.XReplaceable", "util.XRefreshable", "util.XNumberFormatsSupplier", "drawing.XDrawPageSupplier"],
      ...["text.XBookmarksSupplier", "text.XChapterNumberingSupplier", "text.XDocumentIndexesSupplier"],
      ...["text.XEndnotesSupplier", "text.XFootnotesSupplier", "text.XReferenceMarksSupplier"],
      ...["text.XTextEmbeddedObjectsSupplier", "text.XTextFieldsSupplier", "text.XTextFramesSupplier"],
      ...["text.XTextGraphicObjectsSupplier", "text.XTextSectionsSupplier", "text.XTextTablesSupplier"],
      ...["text.XLineNumberingProperties", "text.XPagePrintable", "document.XRedlinesSupplier", "util.XLinkUpdate"],
      ...["drawing.XDrawPagesSupplier", "document.XLinkTargetSupplier", "style.XAutoStylesSupplier"],
      ...["view.XRenderable", "util.XCloneable", "document.XDocumentLanguages"],
    ],
    properties: documentProperties(),
  };
  readonly kind = "swriter";
  readonly context: WriterContext;

  constructor(model: TextModel) {
    super(model);
    this.context = new WriterContext(this);
    model.location = () => this.getURL();
  }

  protected createController(): TextView {
    return new TextView(this);
  }

  getText(): UnoObject {
    return this.context.textOf(this.model.body);
  }

  getLinks(): UnoObject {
    return linkTargetsOf(this);
  }

  getLineNumberingProperties(): UnoObject {
    return new LineNumbering(this.context);
  }

  updateLinks(): void {
    for (const section of this.model.sections()) (this.context.objectFor(section) as SectionObject).updateLink();
  }

  reformat(): void {
    // There is no layout to redo.
  }

  /** Fields are worked out whenever they are read, which leaves the formulas of tables. */
  refresh(): void {
    for (const table of this.model.tables.items) recalculate(this.model, table);
    this.$listeners("refresh").notify("refreshed", { Source: this });
  }

  addRefreshListener(listener: object | null): void {
    this.$listeners("refresh").add(listener);
  }

  removeRefreshListener(listener: object | null): void {
    this.$listeners("refresh").remove(listener);
  }

  private listOf<Item extends { name: string }>(
    service: string,
    registry: Registry<Item>,
    items: () => readonly Item[],
  ): NamedCollection {
    const objectFor = (item: Item): UnoObject => this.context.objectFor(item);
    return new NamedContents({ service, items, objectFor, named: (name) => registry.named(name) });
  }

  getBookmarks(): NamedCollection {
    const { bookmarks } = this.model;
    return this.listOf("text.Bookmarks", bookmarks, () => bookmarks.inTextOrder(isListed));
  }

  getReferenceMarks(): UnoObject {
    const { referenceMarks } = this.model;
    return this.listOf("text.ReferenceMarks", referenceMarks, () => referenceMarks.inOrderAdded());
  }

  /** In the order in which they were made. */
  getTextTables(): NamedCollection {
    const { tables } = this.model;
    return this.listOf("text.TextTables", tables, () => tables.inOrderAdded());
  }

  private framesOf(service: string, isOfKind: (frame: Frame) => boolean): NamedCollection {
    const items = (): readonly Frame[] => this.model.frames.inOrderAdded(isOfKind);
    return new NamedContents({ service, items, objectFor: (frame) => this.context.objectFor(frame) });
  }

  getTextFrames(): NamedCollection {
    return this.framesOf("text.TextFrames", isTextFrame);
  }

  getGraphicObjects(): NamedCollection {
    return this.framesOf("text.TextGraphicObjects", isPicture);
  }

  getEmbeddedObjects(): NamedCollection {
    return this.framesOf("text.TextEmbeddedObjects", isEmbeddedObject);
  }

  getDrawPage(): TextDrawPage {
    return this.part(TextDrawPage, () => new TextDrawPage(this));
  }

  getDrawPages(): Listed {
    return new Listed(() => [this.getDrawPage()]);
  }

  getTextSections(): NamedCollection {
    const { model, context } = this;
    return new NamedContents({
      service: "text.TextSections",
      items: () => model.sections(),
      objectFor: (section) => context.objectFor(section),
    });
  }

  getDocumentIndexes(): UnoObject {
    const { model, context } = this;
    return new NamedContents({
      service: "text.DocumentIndexes",
      items: () => model.sections().filter(isIndex),
      objectFor: (section) => context.index(section),
    });
  }

  getRedlines(): UnoObject {
    const { model, context } = this;
    return new IndexedContents({
      service: "text.Redlines",
      items: () => model.changes.inTextOrder(),
      objectFor: (change) => context.objectFor(change),
    });
  }

  private notes(isOfKind: (note: Note) => boolean): UnoObject {
    const { model, context } = this;
    return new IndexedContents({
      service: "text.Footnotes",
      items: () => model.notes.inTextOrder(isOfKind),
      objectFor: (note) => context.objectFor(note),
    });
  }

  getFootnotes(): UnoObject {
    return this.notes(isFootnote);
  }

  getEndnotes(): UnoObject {
    return this.notes(isEndnote);
  }

  getFootnoteSettings(): UnoObject {
    return new NoteSettings(this.context, "footnote");
  }

  getEndnoteSettings(): UnoObject {
    return new NoteSettings(this.context, "endnote");
  }

  getTextFields(): UnoObject {
    return new TextFields(this.context);
  }

  getTextFieldMasters(): UnoObject {
    return new FieldMasters(this.context);
  }

  getChapterNumberingRules(): UnoObject {
    return new ChapterNumbering(this.model);
  }

  getNumberFormats(): UnoObject {
    return this.part(NumberFormats, () => new NumberFormats(this.model.numberFormats));
  }

  getNumberFormatSettings(): UnoObject {
    return new NumberFormatSettings(this.model.numberFormats);
  }

  createSearchDescriptor(): WriterSearch {
    return new WriterSearch();
  }

  createReplaceDescriptor(): WriterSearch {
    return new WriterSearch();
  }

  private find(descriptor: WriterSearch, from: Position): UnoObject | null {
    const span = findFrom(
      this.model,
      descriptor.search,
      from,
      descriptor.isSet("SearchBackwards") ? "previous" : "next",
    );
    return span ? this.context.cursor(span) : null;
  }

  /** Even backwards it starts at the start, and so finds nothing in the body. */
  findFirst(descriptor: unknown): UnoObject | null {
    return this.find(searchOf(descriptor), enterBody(this.model.body, "next").start);
  }

  findNext(range: unknown, descriptor: unknown): UnoObject | null {
    const { start, end } = placeOf(range).span;
    return this.find(searchOf(descriptor), searchOf(descriptor).isSet("SearchBackwards") ? start : end);
  }

  findAll(descriptor: unknown): TextRanges {
    const ranges = findAll(this.model, searchOf(descriptor).search).map((span) => this.context.range(span));
    return new TextRanges(searchOf(descriptor).isSet("SearchBackwards") ? ranges.reverse() : ranges);
  }

  replaceAll(descriptor: unknown): number {
    const given = searchOf(descriptor);
    const count = replaceAll(this.model, given.search, given.getReplaceString(), given.replaceAttributes);
    this.model.endStep();
    return count;
  }
}
