/** The kinds of field in a Writer text: their properties, their elements in a file, and their names. */
import { dateTime } from "../../../../filters/odf/common/dates.ts";
import { entryOf } from "../../../../package/entry-of.ts";
import { childElements, element } from "../../../../package/xml.ts";
import { once } from "../../../../uno/kit.ts";
import type { DateTime } from "../../../document/model/metadata.ts";
import { BOOLEAN, choice, flag, FROM_ONE, NUMBER, NUMBERING_TYPE, STRING } from "../../properties/codecs.ts";
import { alias, type Codec, type FormatTable, inGroup, row } from "../../properties/definition.ts";
import { OWN } from "./common.ts";
import { FORMULA } from "./table.ts";

export interface FieldKind {
  /** What `getPresentation(True)` gives. */
  readonly title: string;
  /** Without `text:`. Where there are several, `variant` tells which. */
  readonly elements: readonly string[];
  /** The property whose value chooses the element, and its value for each. */
  readonly variant?: readonly [property: string, values: readonly (boolean | number)[]];
  /** The property that holds the element's text. */
  readonly content?: string;
  readonly properties: FormatTable;
}

const TEXT = { type: "string" };
const FLAG = { type: "boolean" };
const SHORT = { type: "short" };
const NUMBER_FORMAT = { NumberFormat: { type: "long" }, IsFixedLanguage: { type: "boolean", default: true } };

const fixed = (): FormatTable => ({ IsFixed: row("boolean", "text:fixed", BOOLEAN) });
const numbered = (): FormatTable => ({ NumberingType: row("short", "style:num-format", NUMBERING_TYPE) });
const visible = (): FormatTable => ({ IsVisible: row("boolean", "text:display", flag("value", "none"), true) });
const hint = (): FormatTable => ({ Hint: row("string", "text:description", STRING), Help: TEXT, Tooltip: TEXT });
const condition = (): FormatTable => ({ Condition: row("string", "text:condition", FORMULA) });

const database = (): FormatTable => ({
  DataBaseName: row("string", "text:database-name", STRING),
  DataTableName: row("string", "text:table-name", STRING),
  DataCommandType: row("long", "text:table-type", choice({ table: 0, query: 1, command: 2 })),
});

const NAME_OR_FORMULA: Codec = {
  also: ["text:formula"],
  read: (source, name) => source.attributes[name] ?? FORMULA.read(source, "text:formula"),
  write: (target, name, value, format) =>
    format.get("SubType") === 2
      ? FORMULA.write(target, "text:formula", value, format)
      : STRING.write(target, name, value, format),
};

const DATE_VALUE: Codec = {
  also: ["text:time-value"],
  read: ({ attributes }, name) => dateTime.read(attributes[name] ?? attributes["text:time-value"] ?? ""),
  write: ({ attributes }, name, value, format) => {
    attributes[format.get("IsDate") ? name : "text:time-value"] = dateTime.write(value as DateTime);
  },
};

/** In a file, the offset counts from the previous or next page where one of these is chosen. */
const PAGE_OFFSET: Codec = {
  read: ({ attributes }, name) =>
    (Number(attributes[name]) || 0) + (entryOf({ previous: -1, next: 1 }, attributes["text:select-page"]) ?? 0),
  write: ({ attributes }, name, offset, format) => {
    const adjustment = (offset as number) + 1 - (format.get("SubType") as number);
    if (adjustment !== 0) attributes[name] = String(adjustment);
  },
};

const ITEMS: Codec = {
  read: (source, name) => childElements(source, name).map(({ attributes }) => attributes["text:value"] ?? ""),
  write: ({ children }, name, items, format) => {
    for (const item of items as string[]) {
      const isSelected = item === format.get("SelectedItem");
      children.push(element(name, { "text:value": item, ...(isSelected && { "text:current-selected": "true" }) }));
    }
  },
};

const SENDER_ELEMENTS = [
  ...["company", "firstname", "lastname", "initials", "street", "country", "postal-code", "city", "title"],
  ...["position", "phone-private", "phone-work", "fax", "email", "state-or-province"],
];

function kind(title: string, name: string, properties: FormatTable, content?: string): FieldKind {
  return { title, elements: [name], properties, content };
}

function documentInformation(): Record<string, FieldKind> {
  const text = (title: string, name: string, content: string, own: FormatTable = {}): FieldKind =>
    kind(`DocInformation:${title}`, name, { ...fixed(), [content]: TEXT, ...own }, content);
  const date = (title: string, event: string): FieldKind => ({
    title: `DocInformation:${title}`,
    elements: [`${event}-date`, `${event}-time`],
    variant: ["IsDate", [true, false]],
    properties: { ...fixed(), ...NUMBER_FORMAT, IsDate: FLAG },
  });
  return {
    "DocInfo.Title": text("Title", "title", "Content"),
    "DocInfo.Subject": text("Subject", "subject", "Content"),
    "DocInfo.KeyWords": text("Keywords", "keywords", "Content"),
    "DocInfo.Description": text("Comments", "description", "Content"),
    "DocInfo.CreateAuthor": text("Created", "initial-creator", "Author"),
    "DocInfo.ChangeAuthor": text("Modified", "creator", "Author"),
    "DocInfo.PrintAuthor": text("Last printed", "printed-by", "Author"),
    "DocInfo.CreateDateTime": date("Created", "creation"),
    "DocInfo.ChangeDateTime": date("Modified", "modification"),
    "DocInfo.PrintDateTime": date("Last printed", "print"),
    "DocInfo.Revision": kind("DocInformation:Revision number", "editing-cycles", { ...fixed(), Revision: SHORT }),
    "DocInfo.EditTime": kind("DocInformation:Total editing time", "editing-duration", { ...fixed(), ...NUMBER_FORMAT }),
    "DocInfo.Custom": kind("DocInformation:", "user-defined", {
      ...fixed(),
      ...NUMBER_FORMAT,
      Name: row("string", "text:name", STRING),
    }),
  };
}

function variables(): Record<string, FieldKind> {
  const shown = { ...NUMBER_FORMAT, ...visible(), IsShowFormula: FLAG };
  return {
    User: kind("User Field", "user-field-get", shown),
    InputUser: kind("Input field", "user-field-input", { ...hint(), Content: row("string", "text:name", STRING) }),
    SetExpression: {
      title: "Set variable",
      elements: ["variable-set", "sequence", "variable-input"],
      properties: {
        ...shown,
        ...numbered(),
        ...hint(),
        Content: row("string", "text:formula", FORMULA),
        Value: row("double", "office:value", NUMBER),
        SubType: SHORT,
        SequenceValue: SHORT,
        IsInput: FLAG,
        Input: alias("boolean", "IsInput"),
      },
    },
    GetExpression: {
      title: "Show variable",
      elements: ["variable-get", "expression"],
      variant: ["SubType", [0, 2]],
      properties: {
        ...shown,
        Content: row("string", "text:name", NAME_OR_FORMULA),
        Value: { type: "double" },
        SubType: SHORT,
        VariableSubtype: SHORT,
      },
    },
    DatabaseName: kind("Database Name", "database-name", database()),
    DatabaseNextSet: kind("Next record", "database-next", { ...database(), ...condition() }),
    DatabaseSetNumber: kind("Record number", "database-row-number", {
      ...database(),
      ...numbered(),
      SetNumber: row("long", "text:value", NUMBER),
    }),
    Database: kind(
      "Mail merge fields",
      "database-display",
      { ...shown, Content: TEXT, DataBaseFormat: FLAG },
      "Content",
    ),
    ConditionalText: kind("Conditional text", "conditional-text", {
      ...condition(),
      IsConditionTrue: row("boolean", "text:current-value", BOOLEAN),
      TrueContent: row("string", "text:string-value-if-true", STRING),
      FalseContent: row("string", "text:string-value-if-false", STRING),
    }),
    HiddenText: kind("Hidden text", "hidden-text", {
      ...condition(),
      Content: row("string", "text:string-value", STRING),
      IsHidden: row("boolean", "text:is-hidden", BOOLEAN),
    }),
    HiddenParagraph: kind("Hidden Paragraph", "hidden-paragraph", {
      ...condition(),
      IsHidden: row("boolean", "text:is-hidden", BOOLEAN),
    }),
  };
}

function others(): Record<string, FieldKind> {
  const chapterFormats = choice({
    name: 0,
    number: 1,
    "number-and-name": 2,
    "plain-number-and-name": 3,
    "plain-number": 4,
  });
  const parts = choice({
    page: 0,
    chapter: 1,
    text: 2,
    direction: 3,
    "category-and-value": 5,
    caption: 6,
    value: 7,
    number: 8,
  });
  const placeholders = choice({ text: 0, table: 1, "text-box": 2, image: 3, object: 4 });
  return {
    DateTime: {
      title: "Date",
      elements: ["date", "time"],
      variant: ["IsDate", [true, false]],
      properties: {
        ...fixed(),
        ...NUMBER_FORMAT,
        IsDate: FLAG,
        DateTimeValue: row("util.DateTime", "text:date-value", DATE_VALUE),
        Adjust: { type: "long" },
      },
    },
    PageNumber: kind("Page number", "page-number", {
      ...numbered(),
      SubType: row("text.PageNumberType", "text:select-page", choice({ previous: 0, current: 1, next: 2 })),
      Offset: row("short", "text:page-adjust", PAGE_OFFSET),
      UserText: TEXT,
    }),
    Author: {
      ...kind("Author", "", { ...fixed(), Content: TEXT, FullName: FLAG }, "Content"),
      elements: ["author-name", "author-initials"],
      variant: ["FullName", [true, false]],
    },
    ExtendedUser: {
      ...kind("Sender", "", { ...fixed(), Content: TEXT, UserDataType: SHORT }, "Content"),
      elements: SENDER_ELEMENTS.map((name) => `sender-${name}`),
      variant: ["UserDataType", SENDER_ELEMENTS.map((_, index) => index)],
    },
    FileName: kind("File name", "file-name", {
      ...fixed(),
      FileFormat: row("short", "text:display", choice({ full: 0, path: 1, name: 2, "name-and-extension": 3 })),
    }),
    Chapter: kind("Chapter", "chapter", {
      ChapterFormat: row("short", "text:display", chapterFormats),
      Level: row("byte", "text:outline-level", FROM_ONE),
    }),
    GetReference: {
      title: "",
      elements: ["reference-ref", "sequence-ref", "bookmark-ref", "note-ref"],
      variant: ["ReferenceFieldSource", [0, 1, 2, 3]],
      properties: {
        SourceName: row("string", "text:ref-name", STRING),
        ReferenceFieldSource: SHORT,
        ReferenceFieldPart: row("short", "text:reference-format", parts),
        SequenceNumber: SHORT,
      },
    },
    Macro: kind(
      "",
      "execute-macro",
      { MacroName: row("string", "text:name", STRING), MacroLibrary: TEXT, Hint: TEXT },
      "Hint",
    ),
    TemplateName: kind("Templates", "template-name", {
      FileFormat: row(
        "short",
        "text:display",
        choice({ full: 0, path: 1, name: 2, "name-and-extension": 3, area: 4, title: 5 }),
      ),
    }),
    Input: kind("Input field", "text-input", { ...hint(), Content: TEXT }, "Content"),
    JumpEdit: kind("Placeholder", "placeholder", {
      ...hint(),
      PlaceHolder: TEXT,
      PlaceHolderType: row("short", "text:placeholder-type", placeholders),
    }),
    DropDown: kind(
      "Input list",
      "drop-down",
      {
        Name: row("string", "text:name", STRING),
        Items: row("[]string", "text:label", ITEMS),
        SelectedItem: TEXT,
        Help: row("string", "text:help", STRING),
        Tooltip: row("string", "text:hint", STRING),
      },
      "SelectedItem",
    ),
    Annotation: {
      title: "Note",
      elements: [],
      properties: {
        Author: TEXT,
        Content: TEXT,
        Initials: TEXT,
        Name: row("string", "office:name", STRING),
        Resolved: row("boolean", "loext:resolved", BOOLEAN),
        DateTimeValue: { type: "util.DateTime" },
        Date: {
          type: "util.Date",
          get: (field) => {
            const { Year, Month, Day } = field.$getProperty("DateTimeValue") as DateTime;
            return { Year, Month, Day };
          },
          set: (field, date) => {
            const { Year, Month, Day } = date as DateTime;
            field.$setProperty("DateTimeValue", { Year, Month, Day, Hours: 0, Minutes: 0, Seconds: 0, NanoSeconds: 0 });
          },
        },
      },
    },
  };
}

const COUNTS = {
  PageCount: "page",
  ParagraphCount: "paragraph",
  WordCount: "word",
  CharacterCount: "character",
  TableCount: "table",
  GraphicObjectCount: "image",
  EmbeddedObjectCount: "object",
};

export const fieldKinds = /* @__PURE__ */ once((): ReadonlyMap<string, FieldKind> => {
  const counts = Object.entries(COUNTS).map(
    ([name, thing]) => [name, kind("Statistics", `${thing}-count`, numbered())] as const,
  );
  const all = [...counts, ...Object.entries({ ...documentInformation(), ...variables(), ...others() })];
  return new Map(all.map(([name, given]) => [name, { ...given, properties: inGroup(OWN, given.properties) }]));
});
