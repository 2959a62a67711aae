/** What a text document's `createInstance` makes, and which object stands for each thing in the model. */
import type { UnoObject } from "../../../../uno/kit.ts";
import { type InstanceFactory, registerInstances } from "../../../document/kinds.ts";
import { registerShapes, shapeObject } from "../../../drawing/shapes.ts";
import { NumberingRules } from "../../api/numbering-rules.ts";
import { Field } from "../../model/field.ts";
import { ListStyle } from "../../model/list-style.ts";
import { Section } from "../../model/section.ts";
import {
  Annotation,
  Bookmark,
  EmbeddedObject,
  FieldMaster,
  IndexMark,
  type IndexMarkKind,
  Note,
  Picture,
  ReferenceMark,
  TextFrame,
} from "../model/contents.ts";
import type { TextModel } from "../model/document.ts";
import { INDEX_KINDS, newIndex } from "../model/indexes.ts";
import { ShapeFrame } from "../model/shapes.ts";
import { Table, TableCell, TableRow } from "../model/table.ts";
import { TrackedChange } from "../model/tracking.ts";
import { fieldKinds } from "../properties/fields.ts";
import { ChangeObject } from "./changes.ts";
import { TextColumns } from "./columns.ts";
import { BookmarkObject, EndnoteObject, FootnoteObject, ReferenceMarkObject } from "./content.ts";
import { registerContentObject } from "./context.ts";
import type { TextDocument } from "./document.ts";
import { EmbeddedObjectObject } from "./embedded-objects.ts";
import { masterObject } from "./field-masters.ts";
import { fieldObject, serviceNamesOf } from "./fields.ts";
import { PictureObject, TextFrameObject } from "./frames.ts";
import { IndexMarkObject, MARK_SERVICES } from "./indexes.ts";
import { SectionObject } from "./sections.ts";
import { TextDefaults } from "./settings.ts";
import { textShapeHost } from "./shapes.ts";
import { CellObject } from "./table-cell.ts";
import { RowObject } from "./table-lines.ts";
import { TableObject } from "./table.ts";
import { NewParagraph } from "./writer-text.ts";

function registerObjects(): void {
  registerContentObject(Bookmark, (context, mark) => new BookmarkObject(context, mark));
  registerContentObject(ReferenceMark, (context, mark) => new ReferenceMarkObject(context, mark));
  registerContentObject(Note, (context, note) => new (note.isEndnote ? EndnoteObject : FootnoteObject)(context, note));
  registerContentObject(Field, fieldObject);
  registerContentObject(FieldMaster, masterObject);
  registerContentObject(TextFrame, (context, frame) => new TextFrameObject(context, frame));
  registerContentObject(Picture, (context, picture) => new PictureObject(context, picture));
  registerContentObject(EmbeddedObject, (context, object) => new EmbeddedObjectObject(context, object));
  registerContentObject(ShapeFrame, ({ document }, { shape }) => shapeObject(document, shape));
  registerContentObject(IndexMark, (context, mark) => new IndexMarkObject(context, mark));
  registerContentObject(TrackedChange, (context, change) => new ChangeObject(context, change));
  registerContentObject(Section, (context, section) => new SectionObject(context, section));
  registerContentObject(Table, (context, table) => new TableObject(context, table));
  registerContentObject(TableRow, (context, row) => new RowObject(context, row));
  registerContentObject(TableCell, (context, cell) => new CellObject(context, cell));
}

function making(create: (model: TextModel) => object): InstanceFactory<TextDocument> {
  return ({ model, context }): UnoObject => context.objectFor(create(model));
}

function newNote(model: TextModel, isEndnote: boolean): Note {
  const note = new Note(model, isEndnote);
  note.body = model.createBody(note, isEndnote ? "Endnote" : "Footnote");
  return note;
}

function newTextFrame(model: TextModel): TextFrame {
  const frame = new TextFrame();
  frame.format = new Map([["FrameStyleName", "Frame"]]);
  frame.body = model.createBody(frame, "Frame contents");
  return frame;
}

function newPicture(): Picture {
  return Object.assign(new Picture(), { format: new Map([["FrameStyleName", "Graphics"]]) });
}

/** What a field has that nobody set, where a file would take its absence for something else. */
function newField(kind: string): Field {
  if (kind === "Annotation") return new Annotation();
  const { properties } = fieldKinds().get(kind)!;
  const stated = ["NumberingType", "SubType", "Offset"].filter((name) => properties[name]?.codec);
  return new Field(
    kind,
    stated.map((name) => [name, 0]),
  );
}

function fieldFactories(): Record<string, InstanceFactory<TextDocument>> {
  const fields = [...fieldKinds().keys()].flatMap((kind) =>
    serviceNamesOf(kind).map((name) => [name, making(() => newField(kind))] as const),
  );
  const masters = (["User", "SetExpression", "Database"] as const).flatMap((kind) =>
    ["FieldMaster", "fieldmaster"].map(
      (module) => [`text.${module}.${kind}`, making(() => new FieldMaster(kind))] as const,
    ),
  );
  return Object.fromEntries([...fields, ...masters]);
}

function indexFactories(): Record<string, InstanceFactory<TextDocument>> {
  const factories: Record<string, InstanceFactory<TextDocument>> = {};
  for (const [name, { service }] of Object.entries(INDEX_KINDS))
    factories[`text.${service}`] = ({ context }) => context.index(newIndex(name));
  for (const [kind, service] of Object.entries(MARK_SERVICES))
    factories[service] = making(() => new IndexMark(kind as IndexMarkKind));
  return factories;
}

export function registerTextInstances(): void {
  registerObjects();
  registerShapes(["swriter"], textShapeHost);
  registerInstances<TextDocument>(["swriter"], {
    ...fieldFactories(),
    "text.Bookmark": making(() => new Bookmark()),
    "text.ReferenceMark": making(() => new ReferenceMark()),
    "text.Footnote": making((model) => newNote(model, false)),
    "text.Endnote": making((model) => newNote(model, true)),
    "text.TextFrame": making(newTextFrame),
    "text.GraphicObject": making(newPicture),
    "text.TextGraphicObject": making(newPicture),
    "text.TextEmbeddedObject": making(() =>
      Object.assign(new EmbeddedObject(), { format: new Map([["FrameStyleName", "Formula"]]) }),
    ),
    "text.TextTable": making((model) => new Table(model)),
    "text.TextSection": making(() => Object.assign(new Section(), { name: "TextSection" })),
    ...indexFactories(),
    "text.Paragraph": () => new NewParagraph(),
    "text.NumberingRules": ({ model }) => new NumberingRules(new ListStyle(), () => model.changed()),
    "text.TextColumns": () => new TextColumns(),
    "text.Defaults": ({ context }) => new TextDefaults(context),
  });
}
