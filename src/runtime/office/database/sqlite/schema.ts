/** Changes to the schema. The caller has opened a transaction, with foreign keys turned off. */
import type { SqliteHandle } from "../../../host/sqlite.ts";
import { type ColumnDefinition, columnPart } from "../sql/table-parts.ts";
import { type Cursor, quoteName, quoteNames, spells } from "../sql/tokens.ts";
import type { Table } from "../sql/translation.ts";
import { identityOf, splitTable } from "./catalog.ts";
import type { Sequences } from "./sequences.ts";

export interface Rebuilding {
  /** Each takes the place of the one with its name, or is added. */
  readonly columns?: readonly ColumnDefinition[];
  readonly constraints?: readonly string[];
  readonly droppedConstraint?: string;
  /** SQL for the values of columns, where they are not simply the old ones. */
  readonly values?: ReadonlyMap<string, string>;
}

const DRAFT = "starbasic_draft";
const CONSTRAINT_WORDS = ["CONSTRAINT", "PRIMARY", "FOREIGN", "UNIQUE", "CHECK"];

const isConstraint = (part: Cursor): boolean => CONSTRAINT_WORDS.some((word) => part.sees(word));
const isNamed = (part: Cursor, at: number, name: string): boolean =>
  part.peek(at).text.toUpperCase() === name.toUpperCase();

function replacedColumn(part: Cursor, column: ColumnDefinition): string {
  if (part.tokens.some((token) => [...CONSTRAINT_WORDS, "REFERENCES", "AS"].some((word) => spells(token, word)))) {
    throw new Error(`The column "${column.name}" cannot be changed, for a constraint or a formula is part of it`);
  }
  const collation = part.tokens.some((token) => spells(token, "NOCASE")) ? "NOCASE" : undefined;
  return columnPart({ ...column, collation });
}

export class Schema {
  private readonly handle: SqliteHandle;
  private readonly sequences: Sequences;
  private readonly tables: readonly Table[];

  constructor(handle: SqliteHandle, sequences: Sequences, tables: readonly Table[]) {
    this.handle = handle;
    this.sequences = sequences;
    this.tables = tables;
  }

  run(sql: string): void {
    this.handle.run(sql);
  }

  createTable(name: string, parts: readonly string[], end = ""): void {
    this.run(`CREATE TABLE ${quoteName(name)} (${parts.join(", ")})${end}`);
  }

  /** A comment in the view keeps its query as it was written, and the types of its columns. */
  createView({ name, columns, view }: Table, sql: string): void {
    const note = JSON.stringify({ columns, view }).replaceAll("*", "\\u002a");
    const names = columns.map((column) => column.name);
    if (new Set(names).size < names.length) throw new Error("Each column of a view needs a name of its own");
    this.run(`CREATE VIEW ${quoteName(name)} /*starbasic ${note}*/ (${quoteNames(names)}) AS ${sql}`);
  }

  drop({ name, view }: Table): void {
    const dependent = this.tables.find(
      (other) => other.name !== name && other.keys?.some(({ references }) => references?.table === name),
    );
    if (dependent) throw new Error(`"${name}" cannot be dropped, for "${dependent.name}" refers to it`);
    this.run(`DROP ${view === undefined ? "TABLE" : "VIEW"} ${quoteName(name)}`);
    for (const other of this.tables.filter((table) => table.view && table.name !== name)) {
      try {
        this.run(`SELECT 1 FROM ${quoteName(other.name)} LIMIT 0`);
      } catch {
        throw new Error(`"${name}" cannot be dropped, for the view "${other.name}" needs it`);
      }
    }
    this.setSequence(identityOf(name), undefined);
  }

  rename(from: string, to: string): void {
    this.run(`ALTER TABLE ${quoteName(from)} RENAME TO ${quoteName(to)}`);
    this.setSequence(identityOf(to), this.sequences.valueOf(identityOf(from)));
    this.setSequence(identityOf(from), undefined);
  }

  setSequence(name: string, value: number | undefined): void {
    this.sequences.define(this.handle, name, value);
  }

  setIdentity(table: string, value: number): void {
    this.setSequence(identityOf(table), value);
  }

  continueIdentity(table: string, column: string, otherwise: number): void {
    const [[highest]] = this.handle.run(`SELECT max(${quoteName(column)}) FROM ${quoteName(table)}`) as [
      [number | null],
    ];
    this.setIdentity(table, highest ?? otherwise);
  }

  /** SQLite can change little of a table, so its rows are copied into a new one. */
  rebuild(name: string, { columns = [], constraints = [], droppedConstraint, values = new Map() }: Rebuilding): void {
    const objects = "SELECT sql FROM sqlite_schema WHERE tbl_name = ? AND sql IS NOT NULL ORDER BY type <> 'table'";
    const [definition, ...dependents] = this.handle.run(objects, [name]).map(([sql]) => sql as string);
    const { parts, end } = splitTable(definition!);
    const isDropped = (part: Cursor): boolean => droppedConstraint !== undefined && isNamed(part, 1, droppedConstraint);
    const [oldColumns, oldConstraints] = [parts.filter((part) => !isConstraint(part)), parts.filter(isConstraint)];
    if (droppedConstraint !== undefined && !oldConstraints.some(isDropped)) {
      throw new Error(`"${name}" has no constraint "${droppedConstraint}"`);
    }
    const changed = oldColumns.map((part) => {
      const column = columns.find((candidate) => isNamed(part, 0, candidate.name));
      return column ? replacedColumn(part, column) : part.sql;
    });
    const added = columns.filter((column) => !oldColumns.some((part) => isNamed(part, 0, column.name))).map(columnPart);
    const kept = oldConstraints.filter((part) => !isDropped(part)).map((part) => part.sql);
    this.createTable(DRAFT, [...changed, ...added, ...kept, ...constraints], end);

    const stored = this.handle.run("SELECT name FROM pragma_table_info(?)", [name]).map(([column]) => column as string);
    const copied = new Map([...stored.map((column) => [column, quoteName(column)] as const), ...values]);
    this.run(
      `INSERT INTO ${DRAFT} (${quoteNames([...copied.keys()])}) SELECT ${[...copied.values()].join(", ")} FROM ${quoteName(name)}`,
    );
    this.run(`DROP TABLE ${quoteName(name)}`);
    // Otherwise SQLite would check the views, which miss their table just now.
    this.run("PRAGMA legacy_alter_table = ON");
    try {
      this.run(`ALTER TABLE ${DRAFT} RENAME TO ${quoteName(name)}`);
    } finally {
      this.run("PRAGMA legacy_alter_table = OFF");
    }
    for (const sql of dependents) this.run(sql);
    if (constraints.length > 0 && this.handle.run("SELECT 1 FROM pragma_foreign_key_check(?)", [name]).length > 0) {
      throw new Error(`Rows of "${name}" break the foreign key`);
    }
  }
}
