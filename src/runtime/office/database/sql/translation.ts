/**
 * The state of turning one statement for Firebird or HSQLDB into SQLite's. Every word of the result is written by the
 * translator, so a macro can reach nothing of the engine that is not listed here: no `ATTACH`, `VACUUM` or `PRAGMA`.
 */
import type { SqlColumn, SqlTable, SqlType } from "../driver.ts";
import { Cursor, type Token } from "./tokens.ts";

export interface TableColumn extends SqlColumn {
  readonly isComputed?: boolean;
  /** The sequence that numbers it, unless the engine does so itself. */
  readonly sequence?: string | undefined;
}

export interface Table extends SqlTable {
  readonly columns: readonly TableColumn[];
}

export interface Catalog {
  readonly tables: readonly Table[];
  readonly sequences: readonly string[];
  /** Names match in any letter case, and new ones keep theirs. */
  readonly isNative: boolean;
  readonly isHsql: boolean;
  /** As LibreOffice's drivers for files do, though not in `LIKE` or `ORDER BY`. */
  readonly comparesWithoutCase: boolean;
}

/** An expression in SQLite's SQL, with the type and the column name that Firebird gives it. */
export interface Typed extends SqlColumn {
  readonly sql: string;
  /** Its position from 0, if it is a parameter and nothing more. */
  readonly parameter?: number | undefined;
  readonly literal?: string | number | bigint | null | undefined;
}

export interface Relation {
  readonly name: string;
  readonly columns: Typed[];
  /** Those that `USING` has merged into another relation's. */
  readonly merged?: Set<Typed>;
}

export interface Scope {
  readonly relations: Relation[];
  /** The named results of a query, which its other clauses may use. */
  results?: readonly Typed[];
  /** The SQL of each aggregate in a query. */
  readonly aggregates?: string[];
}

export class Translation extends Cursor {
  readonly catalog: Catalog;
  /** What each parameter is converted to, and the column that it is for. */
  readonly parameters: (SqlType & { readonly place?: string })[];
  readonly scopes: Scope[] = [];
  /** The queries that `WITH` has named. */
  readonly named: (Relation & { readonly sql: string })[] = [];
  usesSequences = false;
  private aliases = 0;

  constructor(sql: string, catalog: Catalog) {
    super(sql);
    this.catalog = catalog;
    this.parameters = this.tokens.filter(({ kind }) => kind === "parameter").map(() => ({}));
  }

  newAlias(): string {
    return `t${++this.aliases}`;
  }

  /** The name that something new gets. */
  newName(token = this.name()): string {
    return token.kind === "word" && this.catalog.isNative ? this.sql.slice(token.start, token.end) : token.text;
  }

  /** A name in quotes must match exactly. One without means capitals, and failing that any letter case. */
  find<Named extends { readonly name: string }>(candidates: readonly Named[], token: Token): Named[] {
    const exact = candidates.filter(({ name }) => name === token.text);
    if (exact.length > 0 || (token.kind === "quoted" && !this.catalog.isNative)) return exact;
    return candidates.filter(({ name }) => name.toUpperCase() === token.text.toUpperCase());
  }

  require<Named extends { readonly name: string }>(
    what: string,
    candidates: readonly Named[],
    token = this.name(),
  ): Named {
    const [found] = this.find(candidates, token);
    if (found) return found;
    const similar = candidates.find(({ name }) => name.toUpperCase() === token.text.toUpperCase());
    return this.fail(`There is no ${what} "${token.text}"${similar ? `, though there is "${similar.name}"` : ""}`);
  }

  /** Passes HSQLDB's schema, which every table is in. */
  tableName(): Token {
    if (this.peek().text === "PUBLIC" && this.peek(1).text === ".") this.position += 2;
    return this.name();
  }

  table(): Table {
    return this.require("table", this.catalog.tables, this.tableName());
  }

  sequence(): string {
    this.usesSequences = true;
    return this.require(
      "sequence",
      this.catalog.sequences.map((name) => ({ name })),
    ).name;
  }

  within<Result>(scope: Scope, action: () => Result): Result {
    this.scopes.push(scope);
    const result = action();
    this.scopes.pop();
    return result;
  }
}
