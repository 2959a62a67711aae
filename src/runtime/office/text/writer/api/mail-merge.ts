/** Fills a document's database fields from each row of a table or a query. */
import { currentFiles } from "../../../../host/current-files.ts";
import {
  illegalArgument,
  type NamedValue,
  notBuilt,
  requireService,
  type UnoDescription,
  UnoObject,
  type UnoValue,
  withoutType,
} from "../../../../uno/kit.ts";
import type { OfficeDocument } from "../../../document/api/document.ts";
import { loadDocument } from "../../../document/loading.ts";
import { fileNameOf } from "../../../document/media-descriptor.ts";
import { filterForStoring, storeDocument } from "../../../document/storing.ts";
import { deleteSpan, insertText, splitParagraph } from "../../model/editing.ts";
import { endOf } from "../../model/navigation.ts";
import { calculate } from "../model/calculator.ts";
import { masterOf } from "../model/contents.ts";
import { insertDocument } from "../model/copying.ts";
import type { TextModel } from "../model/document.ts";
import { variablesOf } from "../model/variables.ts";
import { Break } from "../properties/common.ts";
import { requireText } from "./base.ts";

/** What is needed of the database area's row set, which is reached as a service so that Writer does not carry it. */
interface Rows extends UnoObject {
  execute(): void;
  next(): boolean;
  beforeFirst(): void;
  getRow(): number;
  getColumns(): { hasByName(name: string): boolean; getByName(name: string): { getString(): string } };
}

/** `com.sun.star.text.MailMergeType`. */
const TO_FILES = 2;
const TEXT = { type: "string" };
const FLAG = { type: "boolean" };
const SOURCE = ["DataSourceName", "Command", "CommandType", "EscapeProcessing", "Filter"];

/** Fields that go on to the next record do so in the order of the text. */
function fillFields(model: TextModel, rows: Rows): void {
  let hasRow = true;
  for (const field of model.fields.inTextOrder()) {
    const condition = (field.values.get("Condition") ?? "") as string;
    if (field.kind === "DatabaseNextSet" && (condition === "" || calculate(condition, variablesOf(model))))
      hasRow &&= rows.next();
    if (field.kind === "DatabaseSetNumber") field.shown = hasRow ? String(rows.getRow()) : "";
    if (field.kind !== "Database") continue;
    const column = masterOf(field)!.values.get("DataColumnName") as string;
    if (!rows.getColumns().hasByName(column)) illegalArgument(`The data have no column "${column}".`);
    field.values.set("Content", hasRow ? rows.getColumns().getByName(column).getString() : "");
  }
  model.changed();
}

function turnFieldsToText(model: TextModel): void {
  for (const field of [...model.fields.items].filter(({ kind }) => kind.startsWith("Database"))) {
    const { text, span } = field;
    const { format } = span!.start.paragraph.runAt(span!.start.offset)!;
    insertText(deleteSpan(span!), text, format);
  }
}

function appendOnNewPage(source: TextModel, target: TextModel): void {
  const end = endOf(target.body);
  splitParagraph(end);
  end.paragraph.format = new Map([["BreakType", Break.PageBefore]]);
  insertDocument(source, target, end.paragraph.span);
}

export class MailMerge extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "SwXMailMerge",
    services: ["text.MailMerge"],
    interfaces: ["task.XJob", "lang.XComponent"],
    properties: {
      DataSourceName: TEXT,
      Command: TEXT,
      CommandType: { type: "long" },
      EscapeProcessing: { type: "boolean", default: true },
      Filter: TEXT,
      ActiveConnection: { type: "sdbc.XConnection" },
      ResultSet: { type: "sdbc.XResultSet" },
      Selection: { type: "[]any" },
      DocumentURL: TEXT,
      OutputType: { type: "short", default: 1 },
      OutputURL: TEXT,
      FileNamePrefix: TEXT,
      FileNameFromColumn: FLAG,
      SaveAsSingleFile: FLAG,
      SaveFilter: TEXT,
    },
  };

  private readonly firstFree = new Map<string, number>();

  private text(name: string): string {
    return this.$getProperty(name) as string;
  }

  private openRows(): Rows {
    const rows = requireService("com.sun.star.sdb.RowSet") as Rows;
    for (const name of SOURCE) rows.setPropertyValue(name, this.$getProperty(name));
    if (this.$getProperty("ActiveConnection"))
      rows.setPropertyValue("ActiveConnection", this.$getProperty("ActiveConnection"));
    rows.setPropertyValue("ApplyFilter", this.text("Filter") !== "");
    rows.execute();
    return rows;
  }

  /** No file is overwritten: the name gets the first number that makes it new. One from a column first tries none. */
  private store(document: OfficeDocument, stem: string, isFromColumn: boolean): void {
    const filter = filterForStoring(document, this.text("SaveFilter"));
    const folder = (this.text("OutputURL") || this.text("DocumentURL").replace(/[^/]*$/, "")).replace(/\/?$/, "/");
    // A value from the data cannot lead out of the folder.
    const name = encodeURIComponent(stem.replace(/[\\/:]/g, "_"));
    const urlFor = (number: number): string => `${folder}${name}${number < 0 ? "" : number}.${filter.extensions[0]}`;
    let number = isFromColumn ? -1 : (this.firstFree.get(name) ?? 0);
    while (currentFiles().status(urlFor(number))) number++;
    this.firstFree.set(name, Math.max(number, 0));
    storeDocument(document, urlFor(number), new Map([["FilterName", filter.name]]));
  }

  private merge(rows: Rows): void {
    const chosen = (this.$getProperty("Selection") as UnoValue[]).map(withoutType);
    const isSingle = this.$getProperty("SaveAsSingleFile") as boolean;
    const isFromColumn = !isSingle && (this.$getProperty("FileNameFromColumn") as boolean);
    const prefix = this.text("FileNamePrefix") || fileNameOf(this.text("DocumentURL")).replace(/\.[^.]*$/, "");
    let all: OfficeDocument | undefined;
    while (rows.next()) {
      if (chosen.length > 0 && !chosen.includes(rows.getRow())) continue;
      const stem = isFromColumn ? rows.getColumns().getByName(prefix).getString() : prefix;
      const letter = loadDocument(this.text("DocumentURL"), new Map([["AsTemplate", true]]));
      const model = requireText(letter.model);
      fillFields(model, rows);
      if (isSingle) turnFieldsToText(model);
      else this.store(letter, stem, isFromColumn);
      if (all) appendOnNewPage(model, requireText(all.model));
      else if (isSingle) all = letter;
    }
    if (all) this.store(all, prefix, false);
  }

  execute(args: readonly NamedValue[]): UnoValue {
    for (const { Name, Value } of args) this.setPropertyValue(Name, Value);
    if (this.$getProperty("OutputType") !== TO_FILES) notBuilt("A mail merge to anything but files");
    const given = this.$getProperty("ResultSet") as Rows | null;
    const rows = given ?? this.openRows();
    try {
      given?.beforeFirst();
      this.merge(rows);
    } finally {
      if (!given) rows.dispose();
    }
    return true;
  }
}
