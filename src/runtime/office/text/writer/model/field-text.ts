/** What each kind of field shows. */
import { currentHost } from "../../../../host/current.ts";
import { locationToPath } from "../../../../host/file-url.ts";
import { type DateTime, dateTimeAt } from "../../../document/model/metadata.ts";
import type { TextContent } from "../../model/content.ts";
import { Field } from "../../model/field.ts";
import { LEVEL_COUNT } from "../../model/list-style.ts";
import { comparePlaces } from "../../model/mark.ts";
import { stringOfRuns, stringOfSpan } from "../../model/navigation.ts";
import { Numbering, numeral } from "../../model/numerals.ts";
import type { Paragraph } from "../../model/paragraph.ts";
import type { Operand } from "./calculator.ts";
import { numberText } from "./cell-values.ts";
import { masterOf } from "./contents.ts";
import type { TextModel } from "./document.ts";
import { placeOfContent } from "./flow.ts";
import { captionPart } from "./index-entries.ts";
import { headingAbove, listLabels } from "./lists.ts";
import { pageCount, pageOf } from "./pages.ts";
import { statistics } from "./statistics.ts";
import { chapterOf, evaluateFields, isSequence, userValue } from "./variables.ts";

/** Undefined leaves what the field showed before. */
type Show = (model: TextModel, field: Field) => string | undefined;

const DAY = 86_400_000;
const NULL_DATE = /* @__PURE__ */ Date.UTC(1899, 11, 30);

const text = ({ values }: Field, name: string): string => (values.get(name) ?? "") as string;
const number = ({ values }: Field, name: string): number => (values.get(name) ?? 0) as number;

function dateText(model: TextModel, field: Field, date: Partial<DateTime> | undefined): string {
  if (!date) return "";
  const { Year = 0, Month = 1, Day = 1, Hours = 0, Minutes = 0, Seconds = 0 } = date;
  const time = Date.UTC(Year || 1899, Month - 1, Day, Hours, Minutes + number(field, "Adjust"), Seconds);
  const { numberFormats } = model;
  const key = number(field, "NumberFormat") || numberFormats.standardKey(field.values.get("IsDate") ? "date" : "time");
  return numberFormats.format(key, (time - NULL_DATE) / DAY).text;
}

export function dateOfField(field: Field): DateTime {
  const fixed = field.values.get("IsFixed") ? (field.values.get("DateTimeValue") as DateTime | undefined) : undefined;
  return fixed ?? dateTimeAt(currentHost().now());
}

function operandText(model: TextModel, field: Field, value: Operand | undefined): string {
  if (field.values.get("IsVisible") === false) return "";
  return typeof value === "number" ? numberText(model, value, number(field, "NumberFormat")) : (value ?? "");
}

function pageNumeral(model: TextModel, field: Field, value: number): string {
  const type = number(field, "NumberingType");
  const ofPage = (): number =>
    (pageOf(model, field.paragraph!).style.lookUp("NumberingType") ?? Numbering.Arabic) as number;
  return numeral(value, type === Numbering.AsPageStyle ? ofPage() : type);
}

const showPageNumber: Show = (model, field) => {
  const page = pageOf(model, field.paragraph!);
  // Told to show the previous page and given no offset, as a new field is, it shows nothing.
  if (field.values.get("SubType") === 0 && !field.values.get("Offset") && page.index === 1) return "";
  const offset = number(field, "Offset");
  const exists = page.index + offset >= 1 && page.index + offset <= pageCount(model);
  return exists ? pageNumeral(model, field, page.number + offset) : "";
};

const showFileName: Show = (model, field) => {
  const path = model.location() && locationToPath(model.location());
  const name = path.replace(/^.*[\\/]/s, "");
  return [path, path.slice(0, path.length - name.length), name.replace(/\.[^.]*$/, ""), name][
    number(field, "FileFormat")
  ];
};

const showChapter: Show = (model, field) => {
  if (field.paragraph!.body.owner && field.shown) return undefined;
  const paragraph = headingAbove(model, field.paragraph!, number(field, "Level") + 1);
  if (!paragraph) return "";
  const [name, label] = [stringOfRuns(paragraph.runs), model.derived(listLabels).get(paragraph) ?? ""];
  return [name, label, label + name, label + name, label][number(field, "ChapterFormat")];
};

const SEQUENCE_SOURCE = 1;
const BOOKMARK_SOURCE = 2;

/** What a reference points to. */
export function referencedBy(model: TextModel, field: Field): TextContent | undefined {
  const [source, name, serial] = [
    number(field, "ReferenceFieldSource"),
    text(field, "SourceName"),
    number(field, "SequenceNumber"),
  ];
  if (source === 0 || source === BOOKMARK_SOURCE)
    return (source === 0 ? model.referenceMarks : model.bookmarks).named(name);
  return model.derived(numberedTargets).get(source === SEQUENCE_SOURCE ? `${serial} ${name}` : serial);
}

/** Notes by their serial, and the fields of sequences by their number and the sequence's name. */
function numberedTargets({ notes, fields }: TextModel): Map<number | string, TextContent> {
  const targets = new Map<number | string, TextContent>(Array.from(notes.items, (note) => [note.serial, note]));
  for (const field of [...fields.items].filter(isSequence).reverse())
    targets.set(`${number(field, "SequenceValue")} ${masterOf(field)!.name}`, field);
  return targets;
}

/** By `com.sun.star.text.ReferenceFieldPart`. */
const CAPTION_PARTS: Readonly<Record<number, string>> = { 2: "text", 5: "category-and-value", 6: "caption" };

const showReference: Show = (model, field) => {
  const target = referencedBy(model, field);
  const span = target?.span;
  if (!target || !span) return field.shown || (text(field, "SourceName") && "Error: Reference source not found");
  const { paragraph } = span.start;
  const part = number(field, "ReferenceFieldPart");
  const label = (of: Paragraph | undefined): string => (of && model.derived(listLabels).get(of)) ?? "";
  if (part === 0 || part === 4) return String(pageOf(model, paragraph).number);
  if (part === 1) return label(headingAbove(model, paragraph, LEVEL_COUNT));
  if (part === 3) return comparePlaces(placeOfContent(target), placeOfContent(field)) < 0 ? "above" : "below";
  if (part >= 8) return label(paragraph);
  if (target instanceof Field && CAPTION_PARTS[part]) return captionPart(target, CAPTION_PARTS[part]);
  return stringOfSpan(span).replaceAll("\n", " ");
};

const showUserProperty: Show = (model, field) => {
  const value = model.metadata.userDefined.get(text(field, "Name"))?.value;
  if (typeof value === "object") return "Year" in value ? dateText(model, field, value as DateTime) : undefined;
  return typeof value === "boolean" ? String(Number(value)) : operandText(model, field, value);
};

const showUserField: Show = (model, field) => {
  const master = masterOf(field) ?? model.masters.get(`user.${text(field, "Content").toLowerCase()}`);
  return master && operandText(model, field, userValue(model, master));
};

const showVariable: Show = (model, field) => {
  const value = model.derived(evaluateFields).get(field);
  if (!isSequence(field)) return operandText(model, field, value);
  const { values } = masterOf(field)!;
  const heading = chapterOf(model, field);
  const chapter =
    heading &&
    model
      .derived(listLabels)
      .get(heading)
      ?.replace(/^\W+|\W+$/g, "");
  const own = numeral(value as number, number(field, "NumberingType"));
  return chapter ? chapter + ((values.get("NumberingSeparator") ?? ".") as string) + own : own;
};

const holds = (model: TextModel, field: Field): boolean => Boolean(model.derived(evaluateFields).get(field));

const SHOW: Readonly<Record<string, Show>> = {
  PageNumber: showPageNumber,
  PageCount: (model, field) => pageNumeral(model, field, pageCount(model)),
  FileName: showFileName,
  Chapter: showChapter,
  GetReference: showReference,
  User: showUserField,
  InputUser: showUserField,
  SetExpression: showVariable,
  GetExpression: showVariable,
  ConditionalText: (model, field) => text(field, holds(model, field) ? "TrueContent" : "FalseContent"),
  HiddenText: (model, field) => (holds(model, field) ? "" : text(field, "Content")),
  Input: (_, field) => text(field, "Content"),
  Database: (_, field) => text(field, "Content"),
  DropDown: (_, field) =>
    text(field, "SelectedItem") || ((field.values.get("Items") as string[] | undefined)?.[0] ?? " ".repeat(10)),
  Macro: (_, field) => text(field, "Hint"),
  DatabaseName: (_, field) => `${text(field, "DataBaseName")}.${text(field, "DataTableName")}`,
  "DocInfo.EditTime": ({ metadata, numberFormats }, field) =>
    numberFormats.format(
      number(field, "NumberFormat") || numberFormats.keyFor("HH:MM")!,
      metadata.EditingDuration / 86_400,
    ).text,
  JumpEdit: (_, field) => `<${text(field, "PlaceHolder")}>`,
  "DocInfo.Title": ({ metadata }) => metadata.Title,
  "DocInfo.Subject": ({ metadata }) => metadata.Subject,
  "DocInfo.KeyWords": ({ metadata }) => metadata.Keywords.join(", "),
  "DocInfo.Description": ({ metadata }) => metadata.Description,
  "DocInfo.CreateAuthor": ({ metadata }) => metadata.Author,
  "DocInfo.ChangeAuthor": ({ metadata }) => metadata.ModifiedBy,
  "DocInfo.PrintAuthor": ({ metadata }) => metadata.PrintedBy,
  "DocInfo.CreateDateTime": (model, field) => dateText(model, field, model.metadata.CreationDate),
  "DocInfo.ChangeDateTime": (model, field) => dateText(model, field, model.metadata.ModificationDate),
  "DocInfo.PrintDateTime": (model, field) => dateText(model, field, model.metadata.PrintDate),
  "DocInfo.Revision": ({ metadata }) => String(metadata.EditingCycles),
  "DocInfo.Custom": showUserProperty,
};

export function fieldText(model: TextModel, field: Field): string | undefined {
  const { kind, values } = field;
  if (kind === "DateTime") return dateText(model, field, dateOfField(field));
  if (values.get("IsFixed"))
    return (
      (values.get("Content") ?? values.get("Author") ?? values.get("Revision")) as string | number | undefined
    )?.toString();
  if (SHOW[kind]) return SHOW[kind](model, field);
  return kind.endsWith("Count") ? pageNumeral(model, field, model.derived(statistics)[kind]!) : undefined;
}
