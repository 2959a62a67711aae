/** The commands that put something at the view's cursor. */
import { fullName, notBuilt, type UnoObject, type UnoValue } from "../../../../uno/kit.ts";
import { loadDocument } from "../../../document/loading.ts";
import { withValue } from "../../model/format.ts";
import { setFormat } from "../../model/journal.ts";
import { startOf } from "../../model/navigation.ts";
import { Numbering } from "../../model/numerals.ts";
import type { FootnoteObject } from "../api/content.ts";
import type { TextView } from "../api/controller.ts";
import { FORMULA_CLASS } from "../api/embedded-objects.ts";
import type { SectionObject } from "../api/sections.ts";
import type { TableObject } from "../api/table.ts";
import { AnchorType } from "../model/contents.ts";
import { textWidth } from "../model/pages.ts";
import { Break } from "../properties/common.ts";
import { type Commands, required, type TextCommand, textOf } from "./command.ts";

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

const REPEATS_HEADING = 2;

const insertTable: TextCommand = (view, args) => {
  const object = create<TableObject>(view, "TextTable");
  object.initialize(Number(required(args, "Rows")), Number(required(args, "Columns")));
  object.table.name = textOf(args, "TableName");
  if (Number(args.get("Flags")) & REPEATS_HEADING) object.$setProperty("RepeatHeadline", true);
  insert(view, object);
  object.autoFormat(textOf(args, "AutoFormat"));
  view.select(object);
};

/** At its own size, unless that is wider than the text. */
const insertGraphic: TextCommand = (view, args) => {
  const picture = create(view, "TextGraphicObject", {
    GraphicURL: required(args, "FileName"),
    AnchorType: AnchorType.AtCharacter,
  });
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

/** The link stays selected. */
const setHyperlink: TextCommand = ({ cursor }, args) => {
  const url = required(args, "Hyperlink.URL") as string;
  cursor.setString(textOf(args, "Hyperlink.Text") || cursor.getString() || url);
  cursor.$setProperty("HyperLinkURL", url);
  for (const name of ["Target", "Name"].filter((part) => args.get(`Hyperlink.${part}`)))
    cursor.$setProperty(`HyperLink${name}`, textOf(args, `Hyperlink.${name}`));
};

/** By the numbers that Writer's dialog has for them. */
const insertField: TextCommand = (view, args) => {
  const [type, subType, format] = ["Type", "SubType", "Format"].map((name) => Number(args.get(name) ?? 0));
  const [name, content] = [textOf(args, "Name"), textOf(args, "Content")];
  const commands: Record<number, TextCommand> = {
    0: field("DateTime", { IsDate: true, IsFixed: subType === 0, NumberFormat: format }),
    1: field("DateTime", { IsDate: false, IsFixed: subType === 0, NumberFormat: format }),
    2: field("FileName", { FileFormat: [3, 0, 1, 2][format! & 0xff] ?? 0 }),
    5: field("PageNumber", { NumberingType: format, SubType: 1, Offset: Number(content) || 0 }),
    6: field(["PageCount", "ParagraphCount", "WordCount", "CharacterCount"][subType!] ?? "TableCount", {
      NumberingType: format,
    }),
    7: field("Author", { FullName: true }),
    11: field("HiddenText", { Condition: name, Content: content }),
  };
  (commands[type!] ?? notBuilt(`InsertField with the type ${type}`))(view, args);
};

const insertSection: TextCommand = (view, args) => {
  const section = create<SectionObject>(view, "TextSection", {
    IsVisible: !args.get("RegionHidden"),
    IsProtected: Boolean(args.get("RegionProtect")),
    Condition: textOf(args, "RegionCondition"),
  });
  section.setName(required(args, "RegionName") as string);
  insert(view, section);
};

const insertFrame: TextCommand = (view, args) => {
  const size = { Width: required(args, "Size.Width"), Height: required(args, "Size.Height") };
  const frame = create(view, "TextFrame", { ...size, AnchorType: args.get("AnchorType") ?? AnchorType.AtParagraph });
  view.cursor.collapseToEnd();
  insert(view, frame);
  view.select(frame);
};

/** The selected text becomes the formula's source. */
const insertFormula: TextCommand = (view) => {
  const formula = create(view, "TextEmbeddedObject", { CLSID: FORMULA_CLASS, AnchorType: AnchorType.AsCharacter });
  const source = view.cursor.getString();
  type(view, "");
  insert(view, formula);
  (formula.$getProperty("Model") as UnoObject).$setProperty("Formula", source);
  view.select(formula);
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
    InsertNarrowNobreakSpace: typing("\u202F"),
    InsertZWSP: typing("\u200B"),
    InsertLRM: typing("\u200E"),
    InsertRLM: typing("\u200F"),
    InsertField: insertField,
    InsertDateFieldVar: field("DateTime", { IsDate: true }),
    InsertTimeFieldVar: field("DateTime", { IsDate: false }),
    InsertSection: insertSection,
    InsertFrame: insertFrame,
    InsertObjectStarMath: insertFormula,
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
  };
}
