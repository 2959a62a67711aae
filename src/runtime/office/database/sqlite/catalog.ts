/** Reads SQLite's schema as the tables that a macro knows. */
import type { SqliteHandle } from "../../../host/sqlite.ts";
import type { SqlKey, SqlType } from "../driver.ts";
import { Cursor, spells } from "../sql/tokens.ts";
import type { Table, TableColumn } from "../sql/translation.ts";
import { DOUBLE, readType } from "../sql/typing.ts";
import { DataType, familyOf, KEY_RULES } from "../values/types.ts";

/** The blank keeps it apart from the names of sequences, which macros rarely quote. */
export const identityOf = (table: string): string => `IDENTITY OF ${table}`;

/** The parts between the brackets of `CREATE TABLE`, and what follows them. */
export function splitTable(sql: string): { parts: Cursor[]; end: string } {
  const whole = new Cursor(sql);
  const parts: Cursor[] = [];
  while (whole.peek().kind !== "end" && !spells(whole.next(), "("));
  for (let start = whole.position; whole.peek().kind !== "end"; whole.next()) {
    const { depth, end } = whole.peek();
    if (depth > 1 || (depth === 1 && !whole.sees(","))) continue;
    parts.push(new Cursor(whole.textSince(start)));
    if (depth === 0) return { parts, end: sql.slice(end) };
    start = whole.position + 1;
  }
  return { parts, end: "" };
}

/** SQLite takes any word for a type, and no value is bound by it, so a foreign file's types are read loosely. */
function declaredType(declaration: string, isNative: boolean): SqlType {
  const type = readType(new Cursor(declaration));
  if (!type) return /INT/i.test(declaration) ? { type: DataType.BigInt } : {};
  if (!isNative) return type;
  if (type.type === DataType.Float || (familyOf(type) === "decimal" && !type.precision)) return DOUBLE;
  return familyOf(type) === "whole"
    ? { type: type.type }
    : type.type === DataType.Char
      ? { ...type, type: DataType.VarChar }
      : type;
}

function readColumns(handle: SqliteHandle, table: string, isNative: boolean): [TableColumn[], key: string[]] {
  const query = 'SELECT name, type, "notnull", dflt_value, pk, hidden FROM pragma_table_xinfo(?) WHERE hidden <> 1';
  const rows = handle.run(query, [table]) as [string, string, number, string | null, number, number][];
  const key = rows.filter((row) => row[4] > 0).sort((first, second) => first[4] - second[4]);
  const columns = rows.map(([name, declaration, required, defaultValue, inKey, hidden]) => {
    const isIdentity = / IDENTITY$/.test(declaration);
    const isRowId = inKey > 0 && key.length === 1 && declaration.toUpperCase() === "INTEGER";
    return {
      ...declaredType(declaration, isNative),
      name,
      required: required > 0 || isRowId,
      defaultValue: defaultValue ?? undefined,
      autoIncrement: isIdentity || isRowId,
      sequence: isIdentity ? identityOf(table) : undefined,
      isComputed: hidden > 0,
    };
  });
  return [columns, key.map(([name]) => name)];
}

/** The pragmas do not tell the names of constraints. */
function constraintNames(sql: string): Map<string, string> {
  const names = new Map<string, string>();
  for (const part of splitTable(sql).parts) {
    const name = part.take("CONSTRAINT") && part.next().text;
    const kind = part.take("PRIMARY KEY (", "FOREIGN KEY (", "UNIQUE (");
    if (name && kind) names.set(`${kind[0]} ${part.list(() => part.next().text).join()}`, name);
  }
  return names;
}

function readKeys(handle: SqliteHandle, table: string, sql: string, primary: readonly string[]): SqlKey[] {
  const names = constraintNames(sql);
  const key = (kind: SqlKey["kind"], columns: readonly string[], otherwise: string): SqlKey => ({
    name: names.get(`${kind[0]!.toUpperCase()} ${columns.join()}`) ?? otherwise,
    kind,
    columns,
  });
  const column = (query: string, name: string): string[] => handle.run(query, [name]).map(([value]) => value as string);
  const keys = primary.length > 0 ? [key("primary", primary, `PK_${table}`)] : [];
  const indexes = handle.run(
    `SELECT name, "unique", origin FROM pragma_index_list(?) WHERE origin <> 'pk' ORDER BY seq DESC`,
    [table],
  );
  for (const [name, isUnique, origin] of indexes as [string, number, string][]) {
    const columns = column("SELECT coalesce(name, '') FROM pragma_index_info(?)", name);
    keys.push(
      origin === "u" ? key("unique", columns, name) : { name, kind: isUnique ? "unique index" : "index", columns },
    );
  }
  const links = handle.run(
    'SELECT id, "table", "from", "to", on_update, on_delete FROM pragma_foreign_key_list(?) ORDER BY id DESC, seq',
    [table],
  ) as [number, string, string, string | null, string, string][];
  for (const id of new Set(links.map(([number]) => number))) {
    const parts = links.filter(([number]) => number === id);
    const [, target, , , onUpdate, onDelete] = parts[0]!;
    const targetKey = column("SELECT name FROM pragma_table_info(?) WHERE pk > 0 ORDER BY pk", target);
    const columns = parts.map((part, at) => part[3] ?? targetKey[at] ?? "");
    const references = {
      table: target,
      columns,
      onUpdate: KEY_RULES.indexOf(onUpdate),
      onDelete: KEY_RULES.indexOf(onDelete),
    };
    keys.push({
      ...key(
        "foreign",
        parts.map((part) => part[2]),
        `FK_${table}_${id}`,
      ),
      references,
    });
  }
  return keys;
}

function readTable(handle: SqliteHandle, kind: string, name: string, sql: string, isNative: boolean): Table {
  const note = kind === "view" ? /\/\*starbasic (\{[^*]*\})\*\//.exec(sql)?.[1] : undefined;
  if (note) return { ...(JSON.parse(note) as Table), name };
  const [columns, primary] = readColumns(handle, name, isNative);
  if (kind === "view") return { name, columns, view: sql.replace(/^.*?\sAS\s/is, "") };
  return { name, columns, keys: readKeys(handle, name, sql, primary) };
}

export function readTables(handle: SqliteHandle, isNative: boolean): Table[] {
  const query =
    "SELECT type, name, sql FROM sqlite_schema WHERE type IN ('table', 'view') AND name NOT GLOB 'sqlite_*' " +
    "AND name NOT GLOB 'starbasic_*' ORDER BY name";
  return (handle.run(query) as [string, string, string][]).map(([kind, name, sql]) => {
    try {
      return readTable(handle, kind, name, sql, isNative);
    } catch (error) {
      // A view of a dropped table, or a virtual table whose module is missing, must not hide all the others.
      if (!/no such/.test((error as Error).message)) throw error;
      return { name, columns: [], view: kind === "view" ? "" : undefined };
    }
  });
}
