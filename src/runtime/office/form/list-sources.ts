/** The entries that a list takes from its form's database. */
import { any, type UnoValue } from "../../uno/kit.ts";
import { CommandType } from "../database/api/connection.ts";
import { RowSet } from "../database/api/row-set.ts";
import { quoteName } from "../database/sql/tokens.ts";
import type { FormControl } from "./control.ts";
import { reportingErrors } from "./errors.ts";
import type { Form } from "./form.ts";

/** `com.sun.star.form.ListSourceType`. */
export const SourceType = { Values: 0, Table: 1, Query: 2, Sql: 3, NativeSql: 4, TableFields: 5 } as const;

export interface Entry {
  readonly text: string;
  /** With its type. This and `valueText` are undefined for NULL. */
  readonly value?: UnoValue;
  readonly valueText?: string | undefined;
}

function rowsOf(form: Form, command: string, type: number): RowSet {
  const rows = new RowSet();
  rows.useConnection(form.connect());
  rows.$setProperty("Command", command);
  rows.$setProperty("CommandType", type);
  rows.execute();
  return rows;
}

function entriesIn(rows: RowSet, boundColumn: number): Entry[] {
  const entries: Entry[] = [];
  while (rows.next()) {
    const [text, column] = [rows.getString(1), boundColumn + 1];
    if (boundColumn < 0) entries.push({ text, value: any("short", entries.length), valueText: String(entries.length) });
    else if (column > rows.columns.length || rows.valueAt(column) === null) entries.push({ text });
    else entries.push({ text, value: rows.getObject(column), valueText: rows.getString(column) });
  }
  return entries;
}

function query(list: FormControl, form: Form, source: string, type: number): Entry[] {
  if (type === SourceType.TableFields) {
    const names = rowsOf(form, source, CommandType.Table).getColumns().getElementNames();
    return names.map((text) => ({ text, value: text, valueText: text }));
  }
  if (type === SourceType.Table && list.$formKind === "ComboBox") {
    const column = list.$field?.column.source?.column ?? list.$string("DataField");
    if (column === "") return [];
    const command = `SELECT DISTINCT ${quoteName(column)} FROM ${quoteName(source)} ORDER BY 1`;
    return entriesIn(rowsOf(form, command, CommandType.Command), 0);
  }
  const commandType = { [SourceType.Table]: CommandType.Table, [SourceType.Query]: CommandType.Query }[type];
  return entriesIn(rowsOf(form, source, commandType ?? CommandType.Command), list.$number("BoundColumn"));
}

/** Undefined for a list that has entries of its own. */
export function entriesFromDatabase(list: FormControl, form: Form): Entry[] | undefined {
  const [source, type] = [
    [list.$optional<string | string[]>("ListSource")].flat().join(""),
    list.$number("ListSourceType"),
  ];
  if (type === SourceType.Values || source === "") return undefined;
  const entries = reportingErrors(list, form, () => query(list, form, source, type)) ?? [];
  const offersNull = list.$formKind === "ListBox" && list.$field && !list.$field.column.required;
  return offersNull && !list.$flag("InputRequired") && entries.every(({ text }) => text !== "")
    ? [{ text: "" }, ...entries]
    : entries;
}
