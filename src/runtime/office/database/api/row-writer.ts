import type { SqlColumn, SqlResult, SqlTable, SqlValue } from "../driver.ts";
import { sqlError } from "../errors.ts";
import { quoteName, quoteNames } from "../sql/tokens.ts";
import type { Connection } from "./connection.ts";

export type Values = readonly SqlValue[];
/** New values, by the position of their column from 0. */
export type Changes = ReadonlyMap<number, SqlValue>;

/** Writes the rows of a result back to their table, where it finds them by the primary key. */
export class RowWriter {
  private readonly connection: Connection;
  private readonly columns: readonly SqlColumn[];
  private readonly table: string;
  private readonly key: readonly number[];

  private constructor(connection: Connection, columns: readonly SqlColumn[], table: string, key: readonly number[]) {
    this.connection = connection;
    this.columns = columns;
    this.table = table;
    this.key = key;
  }

  /** For the first table, or the one named, whose whole primary key is among the columns. */
  static for(connection: Connection, columns: readonly SqlColumn[], wanted = ""): RowWriter | undefined {
    if (connection.isReadOnly()) return undefined;
    const keyOf = ({ name, keys }: SqlTable): number[] | undefined =>
      keys
        ?.find(({ kind }) => kind === "primary")
        ?.columns.map((part) => columns.findIndex(({ source }) => source?.table === name && source.column === part));
    for (const name of wanted ? [wanted] : new Set(columns.map(({ source }) => source?.table))) {
      const table = connection.tables().find((candidate) => candidate.name === name);
      const key = table && keyOf(table);
      if (key && !key.includes(-1)) return new RowWriter(connection, columns, table.name, key);
    }
    return undefined;
  }

  nameAt(position: number): string {
    const { name, source } = this.columns[position]!;
    return source?.table === this.table ? source.column : sqlError(`"${name}" is no column of "${this.table}".`);
  }

  private onRow(start: string, values: Values, row: Values): SqlResult {
    const condition = this.key.map((position) => `${quoteName(this.nameAt(position))} = ?`).join(" AND ");
    return this.connection.run(`${start} WHERE ${condition}`, [...values, ...this.key.map((at) => row[at]!)]);
  }

  /** The row as the table has it now, with its defaults and roundings. */
  fetch(row: Values): Values {
    const own = [...this.columns.keys()].filter((position) => this.columns[position]!.source?.table === this.table);
    const names = quoteNames(own.map((position) => this.nameAt(position)));
    const found = this.onRow(`SELECT ${names} FROM ${quoteName(this.table)}`, [], row).rows?.[0];
    return found ? row.map((value, position) => (own.includes(position) ? found[own.indexOf(position)]! : value)) : row;
  }

  insert(changes: Changes): Values {
    const given = [...changes].filter(([position, value]) => value !== null || !this.columns[position]!.autoIncrement);
    const names = quoteNames(given.map(([position]) => this.nameAt(position)));
    const content = names ? `(${names}) VALUES (${given.map(() => "?").join(", ")})` : "DEFAULT VALUES";
    const values = given.map(([, value]) => value);
    const { generatedKey = null } = this.connection.run(`INSERT INTO ${quoteName(this.table)} ${content}`, values);
    return this.fetch(
      this.columns.map(({ autoIncrement }, at) => changes.get(at) ?? (autoIncrement ? generatedKey : null)),
    );
  }

  update(row: Values, changes: Changes): Values {
    const assignments = [...changes.keys()].map((position) => `${quoteName(this.nameAt(position))} = ?`).join(", ");
    const result = this.onRow(`UPDATE ${quoteName(this.table)} SET ${assignments}`, [...changes.values()], row);
    if (result.changes === 0) sqlError(`The row is no longer in "${this.table}", so it cannot be changed.`);
    return this.fetch(row.map((value, position) => (changes.has(position) ? changes.get(position)! : value)));
  }

  delete(row: Values): void {
    this.onRow(`DELETE FROM ${quoteName(this.table)}`, [], row);
  }
}
