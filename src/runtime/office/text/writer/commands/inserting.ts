/** The commands that put something at the view's cursor. */
import { fullName, type UnoObject, type UnoValue } from "../../../../uno/kit.ts";
import { loadDocument } from "../../../document/loading.ts";
import { deleteSpan } from "../../model/editing.ts";
import { withValue } from "../../model/format.ts";
import { setFormat } from "../../model/journal.ts";
import { spanBetween } from "../../model/mark.ts";
import { startOf, stringOfBody } from "../../model/navigation.ts";
import { Numbering } from "../../model/numerals.ts";
import type { TextTransferable } from "../api/clipboard.ts";
import type { FootnoteObject } from "../api/content.ts";
import type { TextView } from "../api/controller.ts";
import type { TableObject } from "../api/table.ts";
import { isIndex } from "../model/indexes.ts";
import { textWidth } from "../model/pages.ts";
import { Break } from "../properties/common.ts";
import { type Commands, required, type TextCommand, textOf } from "./command.ts";

/** It is the program's own: that of the system is not touched. */
let clipboard: TextTransferable | undefined;

function type({ cursor }: TextView, text: string): void {
  cursor.setString(text);
  cursor.collapseToEnd();
}

const typing =
  (text: string): TextCommand =>
  (view) =>
    type(view, text);

function breakWith(view: TextView, name: string, value: UnoValue): void {
  type(view, "\r");
  const { paragraph } = view.cursor.position;
  setFormat(paragraph, withValue(paragraph.format, name, value), paragraph.body);
}

function create<Created extends UnoObject>(
  { document }: TextView,
  service: string,
  values: Record<string, UnoValue> = {},
): Created {
  const object = document.createInstance(fullName(`text.${service}`)) as Created;
  for (const [name, value] of Object.entries(values)) object.$setProperty(name, value);
  return object;
}

function insert(view: TextView, content: UnoObject): void {
  view.document.context.insertContent(view.cursor, content, true);
}

const field =
  (kind: string, values: Record<string, UnoValue> = {}): TextCommand =>
  (view) =>
    insert(view, create(view, `TextField.${kind}`, values));

/** The cursor goes into the note. */
function note(service: string): TextCommand {
  return (view) => {
    const created = create<FootnoteObject>(view, service);
    view.cursor.collapseToEnd();
    insert(view, created);
    view.cursor.moveTo(startOf(created.content.body), false);
  };
}

const insertBreak: TextCommand = (view, args) => {
  const [kind, style] = [Number(required(args, "Kind")), textOf(args, "TemplateName")];
  if (kind === 1) return type(view, "\n");
  if (kind === 2 || style === "")
    return breakWith(view, "BreakType", kind === 2 ? Break.ColumnBefore : Break.PageBefore);
  type(view, "\r");
  view.cursor.$setProperty("PageDescName", style);
  if (args.get("PageNumber")) view.cursor.$setProperty("PageNumberOffset", args.get("PageNumber"));
};

const insertTable: TextCommand = (view, args) => {
  const object = create<TableObject>(view, "TextTable");
  object.initialize(Number(required(args, "Rows")), Number(required(args, "Columns")));
  object.table.name = textOf(args, "TableName");
  insert(view, object);
  view.select(object);
};

/** At its own size, unless that is wider than the text. */
const insertGraphic: TextCommand = (view, args) => {
  const picture = create(view, "TextGraphicObject", { GraphicURL: required(args, "FileName"), AnchorType: 4 });
  const { Width, Height } = picture.$getProperty("ActualSize") as { Width: number; Height: number };
  const scale = Math.min(textWidth(view.document.model) / Width, 1);
  if (Width > 0) picture.$setProperty("Size", { Width: Width * scale, Height: Height * scale });
  insert(view, picture);
  view.select(picture);
};

const insertBookmark: TextCommand = (view, args) => {
  const mark = create<UnoObject & { setName(name: string): void }>(view, "Bookmark");
  mark.setName(required(args, "Bookmark") as string);
  insert(view, mark);
};

const setHyperlink: TextCommand = ({ cursor }, args) => {
  const url = required(args, "Hyperlink.URL") as string;
  cursor.setString(textOf(args, "Hyperlink.Text") || cursor.getString() || url);
  cursor.$setProperty("HyperLinkURL", url);
  cursor.collapseToEnd();
};

const copy: TextCommand = (view) => {
  if (!view.cursor.isCollapsed()) clipboard = view.getTransferable();
};

const updateIndexes: TextCommand = ({ document: { model, context } }) => {
  for (const section of model.sections().filter(isIndex)) context.index(section).update();
};

export function insertingCommands(): Commands {
  const arabic = { NumberingType: Numbering.Arabic };
  return {
    InsertText: (view, args) => type(view, textOf(args, "Text")),
    InsertSymbol: (view, args) => type(view, required(args, "Symbols") as string),
    InsertPara: typing("\r"),
    InsertLinebreak: typing("\n"),
    InsertNonBreakingSpace: typing("\u00A0"),
    InsertHardHyphen: typing("\u2011"),
    InsertSoftHyphen: typing("\u00AD"),
    InsertPagebreak: (view) => breakWith(view, "BreakType", Break.PageBefore),
    InsertColumnBreak: (view) => breakWith(view, "BreakType", Break.ColumnBefore),
    InsertBreak: insertBreak,
    InsertTable: insertTable,
    InsertGraphic: insertGraphic,
    InsertBookmark: insertBookmark,
    InsertFootnote: note("Footnote"),
    InsertEndnote: note("Endnote"),
    InsertDateField: field("DateTime", { IsDate: true, IsFixed: true }),
    InsertTimeField: field("DateTime", { IsDate: false, IsFixed: true }),
    InsertPageNumberField: field("PageNumber", { ...arabic, SubType: 1 }),
    InsertPageCountField: field("PageCount", arabic),
    InsertTitleField: field("DocInfo.Title"),
    InsertSubjectField: field("DocInfo.Subject"),
    InsertAuthorField: field("Author", { FullName: true }),
    InsertAnnotation: (view, args) =>
      insert(
        view,
        create(view, "TextField.Annotation", { Content: textOf(args, "Text"), Author: textOf(args, "Author") }),
      ),
    InsertDoc: ({ cursor, document }, args) =>
      document.context.insertDocument(cursor, loadDocument(required(args, "Name") as string, new Map()).model),
    SetHyperlink: setHyperlink,
    Copy: copy,
    Cut: (view, args) => {
      copy(view, args);
      view.cursor.select(spanBetween(deleteSpan(view.cursor.span)));
    },
    Paste: (view) => clipboard && view.insertTransferable(clipboard),
    PasteUnformatted: (view) => clipboard && type(view, stringOfBody(clipboard.excerpt.body).replaceAll("\n", "\r")),
    UpdateFields: ({ document }) => document.refresh(),
    UpdateAllIndexes: updateIndexes,
    UpdateAll: (view, args) => {
      view.document.refresh();
      updateIndexes(view, args);
    },
  };
}
