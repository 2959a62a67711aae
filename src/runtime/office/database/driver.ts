/** What a driver gives the runtime. Statements, result sets, row sets and metadata are built on these few calls. */

/** A date is `2020-02-29`, a time `07:05:09.25` and a timestamp both, with a blank between them. */
export type SqlValue = null | boolean | number | bigint | string | Uint8Array;

export interface SqlType {
  /** A `com.sun.star.sdbc.DataType`. If left out, the values tell it. */
  readonly type?: number | undefined;
  /** The length of a text, or the digits of a decimal. */
  readonly precision?: number | undefined;
  readonly scale?: number | undefined;
}

export interface SqlColumn extends SqlType {
  readonly name: string;
  readonly required?: boolean | undefined;
  readonly autoIncrement?: boolean | undefined;
  /** As SQL. */
  readonly defaultValue?: string | undefined;
  /** Where a result's column comes from. Rows can be changed if these cover their table's primary key. */
  readonly source?: { readonly table: string; readonly column: string } | undefined;
}

export interface SqlKey {
  readonly name: string;
  readonly kind: "primary" | "unique" | "foreign" | "index" | "unique index";
  readonly columns: readonly string[];
  /** The rules are those of `com.sun.star.sdbc.KeyRule`. */
  readonly references?: {
    readonly table: string;
    readonly columns: readonly string[];
    readonly onUpdate: number;
    readonly onDelete: number;
  };
}

export interface SqlTable {
  readonly name: string;
  readonly columns: readonly SqlColumn[];
  readonly keys?: readonly SqlKey[];
  /** The query of a view. */
  readonly view?: string | undefined;
}

export interface SqlResult {
  /** Left out by a statement that gives no rows. */
  readonly columns?: readonly SqlColumn[] | undefined;
  readonly rows?: readonly (readonly SqlValue[])[];
  readonly changes?: number;
  /** What an `INSERT` put into the column that numbers itself. */
  readonly generatedKey?: SqlValue | undefined;
}

/** Every call is synchronous. An `Error` that one throws reaches the macro as an `SQLException`. */
export interface DriverConnection {
  /** The statement has a `?` for each parameter. */
  execute(sql: string, parameters: readonly SqlValue[]): SqlResult;
  /** Checks a statement without running it. Without this, a prepared statement has no metadata before it has run. */
  describe?(sql: string): { columns?: readonly SqlColumn[] | undefined; parameters: readonly SqlType[] };
  tables?(): readonly SqlTable[];
  /** Without these three, every statement commits itself. `begin` is called again after each of the others. */
  begin?(): void;
  commit?(): void;
  rollback?(): void;
  close?(): void;
  readonly readOnly?: boolean;
  readonly productName?: string;
  readonly productVersion?: string;
}

export interface ConnectionRequest {
  readonly url: string;
  readonly user: string;
  readonly password: string;
  /** The data source's `Settings`. */
  readonly settings: Readonly<Record<string, unknown>>;
}

export type DatabaseDriver = (request: ConnectionRequest) => DriverConnection;
