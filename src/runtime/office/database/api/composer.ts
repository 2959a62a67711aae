import {
  illegalArgument,
  NameContainer,
  requireInstance,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../../uno/kit.ts";
import {
  type Clauses,
  joinClauses,
  positionalParameters,
  refineQuery,
  splitClauses,
  tableNames,
} from "../sql/rewriting.ts";
import { quoteName, quoteText } from "../sql/tokens.ts";
import { familyOf, isNumeric } from "../values/types.ts";
import { Column, Columns, DataColumn } from "./columns.ts";
import type { Connection } from "./connection.ts";

const nameOf = (column: object | null): string => quoteName(requireInstance(column, Column, "a column").getName());

/** By `com.sun.star.sdb.SQLFilterOperator`, from 1. */
const OPERATORS = ["=", "<>", "<", ">", "<=", ">=", "LIKE", "NOT LIKE", "IS NULL", "IS NOT NULL"];
const ESCAPES: Readonly<Record<string, string>> = { date: "d", time: "t", timestamp: "ts" };

function literalOf({ value, column }: DataColumn): string {
  if (value instanceof Uint8Array)
    illegalArgument(`The column "${column.name}" holds bytes, which cannot be compared.`);
  if (typeof value !== "string" || isNumeric(column)) return String(value);
  const escape = ESCAPES[familyOf(column) ?? ""];
  return escape ? `{${escape} ${quoteText(value)} }` : quoteText(value);
}

/** Adds a comparison of the column with its current value. */
function withComparison(old: string, given: object | null, isAnd: boolean, operator: number): string {
  const field = requireInstance(given, DataColumn, "a column of a result");
  const { name, source } = field.column;
  const place = source ? `${quoteName(source.table)}.${quoteName(source.column)}` : quoteName(name);
  const sign = OPERATORS[operator - 1] ?? illegalArgument(`${operator} is no SQLFilterOperator.`);
  const literal = sign.endsWith("LIKE") ? quoteText(field.rows.getString(field.index)) : literalOf(field);
  const test = sign.startsWith("IS") ? sign : field.value === null ? "IS NULL" : `${sign} ${literal}`;
  return `${old && `( ${old} ) ${isAnd ? "AND" : "OR"} `}${place} ${test}`;
}

/** Takes a query apart, and puts it together with another filter or order. */
export class QueryComposer extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "org.openoffice.comp.dba.OSingleSelectQueryComposer",
    services: ["sdb.SingleSelectQueryComposer"],
    interfaces: ["lang.XComponent"],
    properties: { Original: { type: "string", readOnly: true } },
  };

  private readonly connection: Connection;
  private elementary = "";
  private added: Partial<Clauses> = {};

  constructor(connection: Connection) {
    super();
    this.connection = connection;
  }

  get ElementaryQuery(): string {
    return this.elementary;
  }

  set ElementaryQuery(sql: string) {
    this.setElementaryQuery(sql);
  }

  setElementaryQuery(sql: string): void {
    this.connection.describe(positionalParameters(this.connection.expand(sql)).sql);
    this.$setProperty("Original", sql);
    this.elementary = sql;
    this.added = {};
  }

  /** The query's own clauses become the ones that can be replaced. */
  setQuery(sql: string): void {
    this.setElementaryQuery(sql);
    const { head, tail, ...added } = splitClauses(sql);
    this.elementary = joinClauses({ ...splitClauses(head), tail });
    this.added = added;
  }

  setCommand(command: string, type: number): void {
    this.setElementaryQuery(this.connection.commandText(command, type));
  }

  getQuery(): string {
    return refineQuery(this.elementary, this.added);
  }

  getQueryWithSubstitution(): string {
    return this.connection.expand(this.getQuery());
  }

  getFilter(): string {
    return this.added.WHERE ?? "";
  }

  setFilter(filter: string): void {
    this.added.WHERE = filter;
  }

  getOrder(): string {
    return this.added["ORDER BY"] ?? "";
  }

  setOrder(order: string): void {
    this.added["ORDER BY"] = order;
  }

  getGroup(): string {
    return this.added["GROUP BY"] ?? "";
  }

  setGroup(group: string): void {
    this.added["GROUP BY"] = group;
  }

  getHavingClause(): string {
    return this.added.HAVING ?? "";
  }

  setHavingClause(condition: string): void {
    this.added.HAVING = condition;
  }

  appendFilterByColumn(column: object | null, isAnd: boolean, operator: number): void {
    this.setFilter(withComparison(this.getFilter(), column, isAnd, operator));
  }

  appendHavingClauseByColumn(column: object | null, isAnd: boolean, operator: number): void {
    this.setHavingClause(withComparison(this.getHavingClause(), column, isAnd, operator));
  }

  appendOrderByColumn(column: object | null, isAscending: boolean): void {
    this.setOrder([this.getOrder(), nameOf(column) + (isAscending ? "" : " DESC")].filter(Boolean).join(", "));
  }

  appendGroupByColumn(column: object | null): void {
    this.setGroup([this.getGroup(), nameOf(column)].filter(Boolean).join(", "));
  }

  getColumns(): Columns {
    const { sql } = positionalParameters(this.getQueryWithSubstitution());
    return new Columns(this.connection.describe(sql).map((column) => new Column(column)));
  }

  getTables(): NameContainer<UnoValue> {
    const [all, named] = [this.connection.getTables(), new NameContainer<UnoValue>()];
    for (const name of tableNames(this.getQuery())) {
      const found = all.getElementNames().find((own) => own === name) ?? name.toUpperCase();
      if (all.hasByName(found)) named.elements.set(found, all.getByName(found));
    }
    return named;
  }

  getParameters(): Columns {
    const { names } = positionalParameters(this.getQueryWithSubstitution());
    return new Columns(names.map((name) => new Column({ name })));
  }
}

/** The older composer, which keeps the query's own filter and order. */
export class OldQueryComposer extends UnoObject {
  static override readonly uno: UnoDescription = { services: ["sdb.SQLQueryComposer"] };
  private readonly composer: QueryComposer;

  constructor(connection: Connection) {
    super();
    this.composer = new QueryComposer(connection);
  }

  getQuery(): string {
    return this.composer.ElementaryQuery;
  }

  setQuery(sql: string): void {
    this.composer.setElementaryQuery(sql);
  }

  getComposedQuery(): string {
    return this.composer.getQuery();
  }

  getFilter(): string {
    return this.composer.getFilter();
  }

  setFilter(filter: string): void {
    this.composer.setFilter(filter);
  }

  getOrder(): string {
    return this.composer.getOrder();
  }

  setOrder(order: string): void {
    this.composer.setOrder(order);
  }

  getColumns(): Columns {
    return this.composer.getColumns();
  }
}
