/** `SELECT`. The columns of every query are named `c1`, `c2` and so on, and its tables `t1`, `t2`. */
import { column, expression, sum } from "./expressions.ts";
import { systemTable } from "./system-tables.ts";
import { quoteName, spells, type Token } from "./tokens.ts";
import type { Relation, Scope, Table, Translation, Typed } from "./translation.ts";
import { BIGINT, commonType, comparable, convert, typed } from "./typing.ts";

export interface Query {
  readonly sql: string;
  readonly columns: readonly Typed[];
}

const ENDS_SELECT = "UNION EXCEPT INTERSECT MINUS";
/** Words that follow a value or a table, and so are no alias. */
const RESERVED = new Set(
  `${ENDS_SELECT} FROM WHERE GROUP HAVING ORDER LIMIT ROWS OFFSET FETCH FOR WITH JOIN INNER LEFT RIGHT FULL CROSS NATURAL ON USING SET RETURNING WHEN`.split(
    " ",
  ),
);

export const startsQuery = (t: Translation): boolean => t.sees("SELECT") || t.sees("WITH");

export function alias(t: Translation): string | undefined {
  const { kind, text } = t.peek();
  return t.take("AS") || kind === "quoted" || (kind === "word" && !RESERVED.has(text)) ? t.newName() : undefined;
}

/** `qualifier` is the table's alias in SQLite with its dot, or "". */
export function tableRelation(table: Table, qualifier: string, name = table.name): Relation {
  const columns = table.columns.map((own) => ({
    ...own,
    sql: qualifier + quoteName(own.name),
    source: { table: table.name, column: own.name },
  }));
  return { name, columns };
}

function derived(columns: readonly Typed[], qualifier: string, names: readonly string[] = []): Typed[] {
  return columns.map(({ type, precision, scale, required, source, autoIncrement, name }, at) => ({
    ...{ type, precision, scale, required, source, autoIncrement },
    name: names[at] ?? name,
    sql: `${qualifier}.c${at + 1}`,
  }));
}

export const newNames = (t: Translation): string[] =>
  t.sees("(") ? t.inBrackets(() => t.list(() => t.newName())) : [];

export function tableReference(t: Translation, scope: Scope): string {
  const own = t.newAlias();
  if (t.sees("(")) {
    if (!["SELECT", "WITH"].some((word) => spells(t.peek(1), word))) return `(${t.inBrackets(() => joins(t, scope))})`;
    const { sql, columns } = t.inBrackets(() => query(t));
    scope.relations.push({ name: alias(t) ?? "", columns: derived(columns, own, newNames(t)) });
    return `(${sql}) ${own}`;
  }
  if (t.peek().text === "INFORMATION_SCHEMA" && spells(t.peek(1), ".")) t.position += 2;
  const token = t.tableName();
  const named = t.find(t.named, token).at(-1);
  if (named) {
    scope.relations.push({ name: alias(t) ?? named.name, columns: derived(named.columns, own) });
    return `${named.sql} ${own}`;
  }
  const system = t.find(t.catalog.tables, token).length === 0 && systemTable(token.text, t.catalog);
  if (system) {
    scope.relations.push({ name: alias(t) ?? token.text, columns: derived(system.columns, own) });
    return `(${system.sql}) ${own}`;
  }
  const table = t.require("table", t.catalog.tables, token);
  scope.relations.push(tableRelation(table, `${own}.`, alias(t)));
  // Without a condition, rows come in the order in which they were added.
  const isScan = table.view === undefined && !t.tokens.some((other) => /^(WHERE|JOIN|ORDER|MIN|MAX)$/.test(other.text));
  return `${quoteName(table.name)} ${own}${isScan ? " NOT INDEXED" : ""}`;
}

/** The condition of `USING` and `NATURAL`, whose columns are then seen once. */
function sharedColumns(t: Translation, scope: Scope, tokens: readonly Token[] | undefined, kind: string): string {
  const right = scope.relations.pop()!;
  const left = scope.relations.flatMap(({ columns, merged }) => columns.filter((own) => !merged?.has(own)));
  const shared =
    tokens?.map((token) => t.require("column", right.columns, token)) ??
    right.columns.filter(({ name }) => left.some((own) => own.name === name));
  const merged = new Set(shared);
  scope.relations.push({ ...right, merged });
  const tests = shared.map((own) => {
    const other = left.find(({ name }) => name === own.name) ?? t.fail(`Only one side of the join has "${own.name}"`);
    if (kind === "RIGHT" || kind === "FULL") {
      const { columns } = scope.relations.find((relation) => relation.columns.includes(other))!;
      columns[columns.indexOf(other)] = typed(`coalesce(${other.sql}, ${own.sql})`, other, other.name);
    }
    return comparable(t, [other, own]).join(" = ");
  });
  return tests.join(" AND ") || "1";
}

function joins(t: Translation, scope: Scope): string {
  if (t.take("{ OJ")) {
    const inner = joins(t, scope);
    t.expect("}");
    return inner;
  }
  for (let sql = tableReference(t, scope); ;) {
    const isNatural = t.take("NATURAL") !== undefined;
    const kind = t.take("INNER", "LEFT", "RIGHT", "FULL", "CROSS");
    if (kind) t.take("OUTER");
    if (!(kind || isNatural ? t.expect("JOIN") : t.take("JOIN"))) return sql;
    sql += ` ${kind ?? "INNER"} JOIN ${tableReference(t, scope)}`;
    if (kind === "CROSS") continue;
    if (!isNatural && t.expect("ON", "USING") === "ON") sql += ` ON ${expression(t).sql}`;
    else
      sql += ` ON ${sharedColumns(t, scope, isNatural ? undefined : t.inBrackets(() => t.list(() => t.name())), kind ?? "")}`;
  }
}

export function selectItem(t: Translation, { relations }: Scope): Typed[] {
  if (t.take("*")) return relations.flatMap(({ columns, merged }) => columns.filter((own) => !merged?.has(own)));
  if (spells(t.peek(1), ".") && spells(t.peek(2), "*")) {
    const { columns } = t.require("table", relations);
    t.position += 2;
    return columns;
  }
  const value = expression(t);
  return [{ ...value, name: alias(t) ?? value.name }];
}

/** The position of this query's `FROM`, which is read first because it names the columns. */
function findFrom(t: Translation, depth: number): number | undefined {
  for (let at = t.position; at < t.tokens.length && t.tokens[at]!.depth >= depth; at++) {
    const token = t.tokens[at]!;
    if (token.depth > depth || token.kind !== "word") continue;
    if (token.text === "FROM" && !spells(t.tokens[at - 1], "DISTINCT")) return at;
    if (ENDS_SELECT.split(" ").includes(token.text)) break;
  }
  return undefined;
}

const count = (t: Translation): string => convert(t, sum(t), BIGINT).sql;

/** Firebird's `FIRST` and `SKIP`, and HSQLDB's `TOP` and `LIMIT`, which stand before the columns. */
function leadingLimit(t: Translation): string {
  const amount = (...words: string[]): string | undefined => {
    const { kind, text } = t.peek(1);
    if (!(kind === "number" || kind === "parameter" || text === "(") || !t.take(...words)) return undefined;
    if (kind === "number") return String(t.integer());
    return kind === "parameter" ? convert(t, parameterAt(t), BIGINT).sql : t.inBrackets(() => count(t));
  };
  const skipped = amount("LIMIT");
  if (skipped) return ` LIMIT ${t.integer() || -1} OFFSET ${skipped}`;
  const [first, skip] = [amount("FIRST", "TOP"), amount("SKIP")];
  return first || skip ? ` LIMIT ${first ?? -1} OFFSET ${skip ?? 0}` : "";
}

export function parameterAt(t: Translation): Typed {
  const parameter = t.tokens.slice(0, t.position++).filter(({ kind }) => kind === "parameter").length;
  return { sql: `?${parameter + 1}`, name: "", parameter };
}

export function trailingLimit(t: Translation): string {
  if (t.take("LIMIT")) {
    const first = count(t);
    return t.take(",")
      ? ` LIMIT ${count(t)} OFFSET ${first}`
      : ` LIMIT ${first} OFFSET ${t.take("OFFSET") ? count(t) : 0}`;
  }
  if (t.take("ROWS")) {
    const first = count(t);
    return t.take("TO") ? ` LIMIT max(0, ${count(t)} - ${first} + 1) OFFSET ${first} - 1` : ` LIMIT ${first}`;
  }
  const skipped = t.take("OFFSET") && count(t);
  if (skipped) t.take("ROWS", "ROW");
  if (!t.take("FETCH FIRST", "FETCH NEXT")) return skipped ? ` LIMIT -1 OFFSET ${skipped}` : "";
  const wanted = t.sees("ROW") || t.sees("ROWS") ? "1" : count(t);
  t.expect("ROWS ONLY", "ROW ONLY");
  return ` LIMIT ${wanted} OFFSET ${skipped ?? 0}`;
}

export function ordering(t: Translation, item: () => string): string {
  const items = t.list(() => {
    const sql = item();
    const direction = t.take("ASC", "ASCENDING", "DESC", "DESCENDING")?.startsWith("D") ? " DESC" : "";
    return `${sql}${direction} ${t.take("NULLS FIRST", "NULLS LAST") ?? ""}`;
  });
  return items.join(", ");
}

/** In `ORDER BY` a name that stands alone is first of all that of a result. */
function orderItem(t: Translation, results: readonly Typed[]): string {
  const [token, following] = [t.peek(), t.peek(1)];
  const isAlone = following.kind !== "symbol" || [",", ")", ";"].includes(following.text);
  const isName = token.kind === "quoted" || (token.kind === "word" && token.text !== "CASE");
  const [result] = isName && isAlone && !/^(COLLATE|IS)$/.test(following.text) ? t.find(results, token) : [];
  if (!result) return expression(t).sql;
  t.next();
  return String(results.indexOf(result) + 1);
}

interface Select extends Query {
  readonly scope: Scope;
  readonly limit: string;
}

/** SQLite would give such a column the value of any row of the group. */
function refuseUngrouped(t: Translation, { relations, results = [], aggregates = [] }: Scope, groups: string[]): void {
  if (t.catalog.isNative || groups.length + aggregates.length === 0) return;
  const grouped = [...aggregates, ...groups.map((sql) => results[+sql - 1]?.sql ?? sql)];
  grouped.sort((first, second) => second.length - first.length);
  const rest = grouped.reduce((sql, part) => sql.replaceAll(part, ""), results.map(({ sql }) => sql).join());
  const loose = relations.flatMap(({ columns }) => columns).find(({ sql }) => rest.includes(sql));
  if (loose) t.fail(`The column "${loose.name}" is neither in an aggregate nor in GROUP BY`);
}

function select(t: Translation): Select {
  const scope: Scope = { relations: [], aggregates: [] };
  if (t.sees("(")) {
    const { sql, columns } = t.inBrackets(() => query(t));
    return { sql: `SELECT * FROM (${sql})`, columns, scope, limit: "" };
  }
  const { depth } = t.peek();
  t.expect("SELECT");
  return t.within(scope, () => {
    const limit = leadingLimit(t);
    const distinct = t.take("DISTINCT", "ALL") ?? "";
    const [listStart, from] = [t.position, findFrom(t, depth)];
    t.position = from ?? listStart;
    let rest = t.take("FROM") ? ` FROM ${t.list(() => joins(t, scope)).join(", ")}` : "";
    const afterFrom = t.position;
    t.position = listStart;
    const columns = t.list(() => selectItem(t, scope)).flat();
    if (from !== undefined) t.position = t.position === from ? afterFrom : t.unexpected("a comma or FROM");
    scope.results = columns;
    if (t.take("WHERE")) rest += ` WHERE ${expression(t).sql}`;
    const groups = t.take("GROUP BY") ? t.list(() => expression(t).sql) : [];
    if (groups.length > 0) rest += ` GROUP BY ${groups.join(", ")}`;
    refuseUngrouped(t, scope, groups);
    if (t.take("HAVING")) rest += ` HAVING ${expression(t).sql}`;
    const list = columns.map(({ sql }, at) => `${sql} AS c${at + 1}`).join(", ");
    return { sql: `SELECT ${distinct} ${list}${rest}`, columns, scope, limit };
  });
}

const limited = ({ sql, limit }: Select): string => (limit ? `SELECT * FROM (${sql}${limit})` : sql);

/** `onFirst` hears of the first part's columns, which a recursive query needs for the others. */
function compound(t: Translation, onFirst?: (columns: readonly Typed[]) => void): Query {
  let whole = select(t);
  onFirst?.(whole.columns);
  for (let operator; (operator = t.take("UNION ALL", "UNION DISTINCT", ...ENDS_SELECT.split(" ")));) {
    const other = select(t);
    const columns = whole.columns.map((own, at) =>
      typed(`c${at + 1}`, commonType([own, other.columns[at] ?? own]), own.name),
    );
    const native = operator === "MINUS" ? "EXCEPT" : operator.replace(" DISTINCT", "");
    whole = {
      sql: `${limited(whole)} ${native} ${limited(other)}`,
      columns,
      scope: { relations: [], results: columns },
      limit: "",
    };
  }
  const { columns, scope } = whole;
  const order = t.take("ORDER BY")
    ? ` ORDER BY ${t.within(scope, () => ordering(t, () => orderItem(t, columns)))}`
    : "";
  const limit = trailingLimit(t) || whole.limit;
  if (t.take("FOR UPDATE") && t.take("OF")) t.within(scope, () => t.list(() => column(t)));
  t.take("WITH LOCK");
  return { sql: whole.sql + order + limit, columns };
}

function namedQuery(t: Translation): string {
  const [name, names, sql] = [t.newName(), newNames(t), t.newAlias()];
  t.expect("AS");
  const relation = { name, sql, columns: [] as Typed[] };
  const onFirst = (columns: readonly Typed[]): void => {
    relation.columns = derived(columns, sql, names).map((own) => ({ ...own, source: undefined }));
    t.named.push(relation);
  };
  return `${sql} AS (${t.inBrackets(() => compound(t, onFirst)).sql})`;
}

export function query(t: Translation): Query {
  if (!t.take("WITH RECURSIVE", "WITH")) return compound(t);
  const known = t.named.length;
  const start = `WITH RECURSIVE ${t.list(() => namedQuery(t)).join(", ")}`;
  const { sql, columns } = compound(t);
  t.named.length = known;
  return { sql: `${start} ${sql}`, columns };
}
