/** The columns and constraints of `CREATE TABLE`, each as one part of SQLite's own statement. */
import type { SqlType } from "../driver.ts";
import { DataType, familyOf, KEY_RULES, typeDeclaration } from "../values/types.ts";
import { collation, expression, sum } from "./expressions.ts";
import { tableRelation } from "./queries.ts";
import { quoteName, quoteNames } from "./tokens.ts";
import type { TableColumn, Translation } from "./translation.ts";
import { convert, readType, requireType } from "./typing.ts";

export interface ColumnDefinition extends TableColumn {
  readonly collation?: string | undefined;
  readonly formula?: string | undefined;
}

/** `INT` and not `INTEGER`, which as a primary key SQLite would number by itself. */
export function columnPart(column: ColumnDefinition): string {
  const { name, autoIncrement, required, defaultValue, formula } = column;
  const isText = familyOf(column) === "text";
  return [
    `${quoteName(name)} ${column.type === DataType.Integer ? "INT" : typeDeclaration(column)}`,
    autoIncrement && "IDENTITY",
    // Firebird ignores blanks at the end when it compares.
    isText && `COLLATE ${column.collation ?? "RTRIM"}`,
    defaultValue !== undefined && `DEFAULT ${defaultValue}`,
    formula && `AS (${formula})`,
    required && "NOT NULL",
  ]
    .filter(Boolean)
    .join(" ");
}

export function readDefault(t: Translation, type: SqlType): string {
  const value = sum(t);
  const clock = /'now', '(\w+)'|'(NOW|TODAY)'/i.exec(value.sql);
  if (clock && (clock[1] || familyOf(type) !== "text")) {
    return `CURRENT_${(clock[1] ?? (/today/i.test(clock[2]!) ? "date" : "timestamp")).toUpperCase()}`;
  }
  const { sql } = convert(t, value, type);
  return sql.includes("starbasic(") && value.literal === undefined
    ? t.fail("A default must be a constant or the current time")
    : sql;
}

const startsConstraint = (t: Translation): boolean =>
  ["CONSTRAINT", "PRIMARY KEY", "FOREIGN KEY", "UNIQUE", "CHECK"].some((phrase) => t.sees(phrase));

/** Collects what a statement adds to a table. */
export class TableParts {
  readonly columns: ColumnDefinition[];
  readonly constraints: string[] = [];
  primaryKey: readonly string[] = [];
  /** One less than the first number of the identity column, if one is added. */
  identityStart: number | undefined;
  private impliedKey: string | undefined;
  private readonly t: Translation;
  private readonly name: string;
  /** Constraints may name columns that come later, so they are read when all are known. */
  private readonly postponed: (() => void)[] = [];

  constructor(t: Translation, name: string, columns: readonly ColumnDefinition[] = []) {
    this.t = t;
    this.name = name;
    this.columns = [...columns];
  }

  read(): void {
    if (startsConstraint(this.t)) this.postpone(undefined);
    else this.column();
  }

  finish(): void {
    const end = this.t.position;
    for (const read of this.postponed) read();
    this.t.position = end;
    if (this.impliedKey !== undefined && this.primaryKey.length === 0) {
      this.primaryKey = [this.impliedKey];
      this.add(undefined, `PRIMARY KEY (${quoteName(this.impliedKey)})`);
    }
    this.columns.forEach((column, at) => {
      if (this.primaryKey.includes(column.name)) this.columns[at] = { ...column, required: true };
    });
  }

  private inTable<Result>(action: () => Result): Result {
    return this.t.within({ relations: [tableRelation({ name: this.name, columns: this.columns }, "")] }, action);
  }

  private column(): void {
    const { t } = this;
    const name = t.newName();
    if (this.columns.some((other) => other.name === name)) t.fail(`There is already a column "${name}"`);
    const ignoresCase = t.sees("VARCHAR_IGNORECASE");
    const type = t.sees("IDENTITY")
      ? { type: DataType.Integer }
      : t.sees("COMPUTED") || t.sees("GENERATED")
        ? readType(t)
        : requireType(t);
    let column: ColumnDefinition = { name, ...type, collation: ignoresCase ? "NOCASE" : undefined };
    if (familyOf(column) === "decimal") column = { ...column, precision: column.precision ?? 9 };
    for (let more; (more = this.columnOption(column));) column = { ...column, ...more };
    this.columns.push(column);
  }

  private identity(): Partial<ColumnDefinition> {
    const { t } = this;
    let start: number | undefined;
    if (t.take("(")) {
      if (t.take("START WITH")) start = t.integer();
      t.take(",");
      if (t.take("INCREMENT BY") && t.integer() !== 1) t.fail("An identity column can only count in steps of 1");
      t.expect(")");
    }
    // HSQLDB's first number is the start, 0 unless given. Firebird's is the one after it.
    this.identityStart = (start ?? 0) - +t.catalog.isHsql;
    return { autoIncrement: true, required: true };
  }

  private columnOption(column: ColumnDefinition): Partial<ColumnDefinition> | undefined {
    const { t } = this;
    if (t.take("NOT NULL")) return { required: true };
    if (t.take("NULL")) return {};
    if (t.take("DEFAULT")) return { defaultValue: readDefault(t, column) };
    if (t.take("COLLATE")) return { collation: collation(t) };
    if (t.take("GENERATED BY DEFAULT AS IDENTITY", "GENERATED ALWAYS AS IDENTITY", "AUTO_INCREMENT", "AUTOINCREMENT"))
      return this.identity();
    if (t.take("IDENTITY")) {
      // In HSQLDB this word alone also makes the primary key.
      this.impliedKey = column.name;
      return this.identity();
    }
    if (t.take("COMPUTED BY", "COMPUTED", "GENERATED ALWAYS AS")) {
      const value = convert(
        t,
        this.inTable(() => t.inBrackets(() => expression(t))),
        column,
      );
      const precision = column.precision ?? (familyOf(value) === "decimal" ? 18 : undefined);
      return { type: value.type, scale: value.scale, precision, formula: value.sql };
    }
    if (t.sees("CONSTRAINT") && t.peek(2).text === "NOT") return ((t.position += 2), {});
    if (!startsConstraint(t) && !t.sees("REFERENCES")) return undefined;
    this.postpone(column.name);
    return {};
  }

  /** Passes a constraint, which is read by `finish`. */
  private postpone(column: string | undefined): void {
    const { t } = this;
    const start = t.position;
    this.postponed.push(() => {
      t.position = start;
      this.constraint(column);
    });
    const skipBrackets = (): void => {
      const { depth } = t.peek();
      if (t.take("(")) while (t.next().depth > depth);
    };
    if (t.take("CONSTRAINT")) t.name();
    t.take("PRIMARY KEY", "FOREIGN KEY", "UNIQUE", "CHECK");
    skipBrackets();
    if (!t.take("REFERENCES")) return;
    t.tableName();
    skipBrackets();
    while (t.take("ON DELETE", "ON UPDATE")) t.expect(...KEY_RULES);
  }

  private columnList(columns: readonly TableColumn[]): string[] {
    return this.t.inBrackets(() => this.t.list(() => this.t.require("column", columns).name));
  }

  private reference(): string {
    const { t } = this;
    const { name, columns } = t.require(
      "table",
      [...t.catalog.tables, { name: this.name, columns: this.columns }],
      t.tableName(),
    );
    let sql = `REFERENCES ${quoteName(name)}${t.sees("(") ? ` (${quoteNames(this.columnList(columns))})` : ""}`;
    for (let event; (event = t.take("ON DELETE", "ON UPDATE"));) sql += ` ${event} ${t.expect(...KEY_RULES)}`;
    return sql;
  }

  private constraint(column: string | undefined): void {
    const { t } = this;
    const given = t.take("CONSTRAINT") && t.newName();
    const kind = t.sees("REFERENCES") ? "FOREIGN KEY" : t.expect("PRIMARY KEY", "FOREIGN KEY", "UNIQUE", "CHECK");
    if (kind === "CHECK")
      return this.add(given, `CHECK (${this.inTable(() => t.inBrackets(() => expression(t))).sql})`);
    const names = column === undefined ? this.columnList(this.columns) : [column];
    if (kind === "PRIMARY KEY") this.primaryKey = names;
    const end = kind === "FOREIGN KEY" ? (t.expect("REFERENCES"), ` ${this.reference()}`) : "";
    this.add(given, `${kind} (${quoteNames(names)})${end}`);
  }

  private add(given: string | undefined, sql: string): void {
    const numbers = this.t.catalog.tables.flatMap(({ keys = [] }) =>
      keys.map(({ name }) => +(/^INTEG_(\d+)$/.exec(name)?.[1] ?? 0)),
    );
    const name = given ?? `INTEG_${Math.max(0, ...numbers) + this.constraints.length + 1}`;
    this.constraints.push(`CONSTRAINT ${quoteName(name)} ${sql}`);
  }
}
