/** `CREATE`, `ALTER` and `DROP`. Each gives what is to be done to the schema, once the whole statement has been read. */
import { notBuilt } from "../../../uno/kit.ts";
import type { Schema } from "../sqlite/schema.ts";
import { newNames, query } from "./queries.ts";
import { type ColumnDefinition, columnPart, readDefault, TableParts } from "./table-parts.ts";
import { quoteName, quoteNames } from "./tokens.ts";
import type { Table, Translation } from "./translation.ts";
import { convert, requireType } from "./typing.ts";

export type Definition = (schema: Schema) => void;

const NOT_BUILT = [
  "TRIGGER",
  "PROCEDURE",
  "FUNCTION",
  "DOMAIN",
  "EXCEPTION",
  "ROLE",
  "USER",
  "TEXT TABLE",
  "GLOBAL TEMPORARY",
];

function kindOf(t: Translation, verb: string, ...kinds: string[]): string {
  const missing = t.take(...NOT_BUILT);
  return missing ? notBuilt(`${verb} ${missing} in SQL`) : t.expect(...kinds);
}

const existing = (t: Translation, name: string): Table | undefined =>
  t.catalog.tables.find((table) => table.name === name);

function createTable(t: Translation, replaces: boolean): Definition {
  const mayExist = t.take("IF NOT EXISTS") !== undefined;
  const name = t.newName(t.tableName());
  const parts = new TableParts(t, name);
  t.inBrackets(() => t.list(() => parts.read()));
  parts.finish();
  return (schema) => {
    const old = existing(t, name);
    if (old && mayExist) return;
    if (old && replaces) schema.drop(old);
    schema.createTable(name, [...parts.columns.map(columnPart), ...parts.constraints]);
    if (parts.identityStart !== undefined) schema.setIdentity(name, parts.identityStart);
  };
}

function createView(t: Translation, replaces: boolean): Definition {
  const [name, names] = [t.newName(t.tableName()), newNames(t)];
  t.expect("AS");
  const start = t.position;
  const { sql, columns } = query(t);
  const command = t.textSince(start);
  const described = columns.map(({ name: own, type, precision, scale }, at) => ({
    name: names[at] ?? own,
    type,
    precision,
    scale,
  }));
  return (schema) => {
    if (replaces) schema.run(`DROP VIEW IF EXISTS ${quoteName(name)}`);
    schema.createView({ name, columns: described, view: command }, sql);
  };
}

function createIndex(t: Translation, unique: string): Definition {
  const [condition, name] = [t.take("IF NOT EXISTS") ?? "", t.newName()];
  t.expect("ON");
  const table = t.table();
  const columns = t.inBrackets(() =>
    t.list(() => [t.require("column", table.columns).name, t.take("ASC", "DESC")][0]!),
  );
  return (schema) =>
    schema.run(
      `CREATE ${unique} INDEX ${condition} ${quoteName(name)} ON ${quoteName(table.name)} (${quoteNames(columns)})`,
    );
}

function createSequence(t: Translation): Definition {
  const name = t.newName();
  if (t.catalog.sequences.includes(name)) t.fail(`There is already a sequence "${name}"`);
  if (t.take("AS")) requireType(t);
  const start = t.take("START WITH") ? t.integer() : 0;
  if (t.take("INCREMENT BY", "INCREMENT") && t.integer() !== 1) notBuilt("A sequence with steps other than 1");
  return (schema) => schema.setSequence(name, start - +t.catalog.isHsql);
}

export function create(t: Translation, verb: string): Definition {
  const unique = t.take("UNIQUE") ?? "";
  t.take("CACHED", "MEMORY", "ASC", "ASCENDING", "DESC", "DESCENDING");
  const kind = kindOf(t, verb, "TABLE", "VIEW", "INDEX", "SEQUENCE", "GENERATOR");
  if (kind === "TABLE") return createTable(t, verb === "RECREATE");
  if (kind === "VIEW") return createView(t, verb !== "CREATE");
  return kind === "INDEX" ? createIndex(t, unique) : createSequence(t);
}

export function drop(t: Translation): Definition {
  const kind = kindOf(t, "DROP", "TABLE", "VIEW", "INDEX", "SEQUENCE", "GENERATOR");
  if (kind === "SEQUENCE" || kind === "GENERATOR") {
    const name = t.sequence();
    return (schema) => schema.setSequence(name, undefined);
  }
  const [before, token, after] = [t.take("IF EXISTS"), t.tableName(), t.take("IF EXISTS")];
  t.take("CASCADE", "RESTRICT");
  const indexes = t.catalog.tables.flatMap(({ keys = [] }) => keys.filter((key) => key.kind.endsWith("index")));
  const candidates =
    kind === "INDEX" ? indexes : t.catalog.tables.filter(({ view }) => (view === undefined) === (kind === "TABLE"));
  if ((before ?? after) && t.find<{ name: string }>(candidates, token).length === 0) return () => {};
  const { name } = t.require<{ name: string }>(kind.toLowerCase(), candidates, token);
  return (schema) => (kind === "INDEX" ? schema.run(`DROP INDEX ${quoteName(name)}`) : schema.drop(existing(t, name)!));
}

function addition(t: Translation, table: Table): Definition {
  t.take("COLUMN");
  const parts = new TableParts(t, table.name, table.columns);
  parts.read();
  parts.finish();
  const added = parts.columns.slice(table.columns.length);
  return (schema) => {
    const loose = table.columns.filter(({ name, required }) => !required && parts.primaryKey.includes(name));
    const columns = [...loose.map((column) => ({ ...column, required: true })), ...added];
    // Old rows need numbers for a new identity column.
    const values = new Map(
      added.filter(({ autoIncrement }) => autoIncrement).map(({ name }) => [name, `rowid + ${parts.identityStart}`]),
    );
    schema.rebuild(table.name, { columns, constraints: parts.constraints, values });
    if (values.size > 0) schema.continueIdentity(table.name, added[0]!.name, parts.identityStart!);
  };
}

function columnChange(t: Translation, table: Table): Definition {
  t.take("COLUMN");
  const column = t.require("column", table.columns);
  const change = (changed: Partial<ColumnDefinition>, value?: string): Definition => {
    const values = new Map(value ? [[column.name, value]] : []);
    return (schema) => schema.rebuild(table.name, { columns: [{ ...column, ...changed }], values });
  };
  if (t.take("TO", "RENAME TO")) return renameColumn(table, column.name, t.newName());
  if (t.take("RESTART")) {
    const start = (t.take("WITH") ? t.integer() : 0) - +t.catalog.isHsql;
    return (schema) => schema.setIdentity(table.name, start);
  }
  if (t.take("SET DEFAULT")) return change({ defaultValue: readDefault(t, column) });
  if (t.take("DROP DEFAULT")) return change({ defaultValue: undefined });
  if (t.take("SET NOT NULL")) return change({ required: true });
  if (t.take("DROP NOT NULL", "SET NULL")) return change({ required: false });
  if (t.sees("POSITION")) notBuilt("Moving a column in SQL");
  t.take("TYPE", "SET DATA TYPE");
  const type = { precision: undefined, scale: undefined, ...requireType(t) };
  const required = t.take("NOT NULL") !== undefined || column.required;
  return change({ ...type, required }, convert(t, { ...column, sql: quoteName(column.name) }, type, column.name).sql);
}

function renameColumn(table: Table, from: string, to: string): Definition {
  return (schema) =>
    schema.run(`ALTER TABLE ${quoteName(table.name)} RENAME COLUMN ${quoteName(from)} TO ${quoteName(to)}`);
}

function tableChange(t: Translation, table: Table): Definition {
  const action = t.expect("ADD", "ALTER", "DROP CONSTRAINT", "DROP COLUMN", "DROP", "RENAME TO", "RENAME COLUMN");
  if (action === "ADD") return addition(t, table);
  if (action === "ALTER") return columnChange(t, table);
  if (action === "RENAME TO" || action === "DROP CONSTRAINT") {
    const name = t.newName();
    return (schema) =>
      action === "RENAME TO"
        ? schema.rename(table.name, name)
        : schema.rebuild(table.name, { droppedConstraint: name });
  }
  const { name } = t.require("column", table.columns);
  if (action === "RENAME COLUMN") return renameColumn(table, name, (t.expect("TO"), t.newName()));
  return (schema) => schema.run(`ALTER TABLE ${quoteName(table.name)} DROP COLUMN ${quoteName(name)}`);
}

export function setSequence(t: Translation, ...words: string[]): Definition {
  const name = t.sequence();
  const value = t.expect(...words) === "RESTART" ? 0 : t.integer();
  return (schema) => schema.setSequence(name, value - +t.catalog.isHsql);
}

export function alter(t: Translation): Definition {
  const kind = kindOf(t, "ALTER", "TABLE", "VIEW", "SEQUENCE", "GENERATOR");
  if (kind === "VIEW") return createView(t, true);
  if (kind !== "TABLE") return setSequence(t, "RESTART WITH", "RESTART");
  const table = t.table();
  const changes = t.list(() => tableChange(t, table));
  return (schema) => changes.forEach((change) => change(schema));
}
