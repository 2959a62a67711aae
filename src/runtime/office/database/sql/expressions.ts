/** Expressions, from the loosest operator to the tightest. */
import { entryOf } from "../../../package/entry-of.ts";
import { DataType, familyOf } from "../values/types.ts";
import { functionCall } from "./functions.ts";
import { parameterAt, query, startsQuery } from "./queries.ts";
import { quoteText, spells, type Token } from "./tokens.ts";
import type { Translation, Typed } from "./translation.ts";
import {
  arithmetic,
  asNumeric,
  BIGINT,
  BOOLEAN,
  comparable,
  concatenate,
  convert,
  DOUBLE,
  exact,
  INTEGER,
  literalSql,
  scalar,
  stateful,
  TEXT,
  typed,
  unify,
} from "./typing.ts";

const truth = (sql: string): Typed => typed(`(${sql})`, BOOLEAN);
const COMPARISONS = ["=", "==", "<>", "!=", "^=", "<", "<=", ">", ">="];
const MOMENT_TYPES: Readonly<Record<string, number>> = {
  DATE: DataType.Date,
  D: DataType.Date,
  TIME: DataType.Time,
  T: DataType.Time,
  TIMESTAMP: DataType.Timestamp,
  TS: DataType.Timestamp,
};

function chain(t: Translation, word: string, operand: (t: Translation) => Typed): Typed {
  const first = operand(t);
  const parts = [first.sql];
  while (t.take(word)) parts.push(operand(t).sql);
  return parts.length === 1 ? first : truth(parts.join(` ${word} `));
}

/** `CASE` and some functions repeat an operand, so nesting them multiplies the length. */
const MOST_ADDED_CHARACTERS = 2_000_000;

export function expression(t: Translation): Typed {
  const value = t.nested(() => chain(t, "OR", () => chain(t, "AND", negation)));
  if (value.sql.length <= 10 * t.sql.length + MOST_ADDED_CHARACTERS) return value;
  return t.fail(`An expression grows by more than ${MOST_ADDED_CHARACTERS} characters when it is translated`);
}

function negation(t: Translation): Typed {
  return t.take("NOT") ? truth(`NOT ${t.nested(() => negation(t)).sql}`) : predicate(t);
}

/** `ALL` and `ANY`, with SQL's third truth value. */
function quantified(t: Translation, left: Typed, operator: string, isAll: boolean): Typed {
  const { sql, columns } = t.inBrackets(() => query(t));
  const [value, element] = comparable(t, [left, { ...columns[0]!, sql: "c1" }]);
  const test = `coalesce(${value} ${operator} ${element}, 0.5)`;
  const outcome = `(SELECT coalesce(${isAll ? "min" : "max"}(${test}), ${+isAll}) FROM (${sql}))`;
  return truth(`nullif(${outcome}, 0.5)`);
}

function comparison(t: Translation, left: Typed, written: string): Typed {
  const operator = written === "^=" ? "<>" : written;
  const quantifier = t.take("ALL", "ANY", "SOME");
  if (quantifier) return quantified(t, left, operator, quantifier === "ALL");
  return truth(comparable(t, [left, sum(t)]).join(` ${operator} `));
}

function membership(t: Translation, left: Typed): string {
  if (startsQuery(t)) {
    const { sql, columns } = query(t);
    return `${comparable(t, [left, { ...columns[0]!, sql: "c1" }])[0]} IN (${sql})`;
  }
  const [value, ...list] = comparable(t, [left, ...t.list(() => expression(t))]);
  return `${value} IN (${list.join(", ")})`;
}

function textTest(t: Translation, left: Typed, kind: string): string {
  const [text, wanted] = [left, sum(t)].map((side) => convert(t, side, TEXT).sql) as [string, string];
  if (kind === "CONTAINING") return `instr(${scalar("upper", text)}, ${scalar("upper", wanted)}) > 0`;
  if (kind.startsWith("STARTING")) return `instr(${text}, ${wanted}) = 1`;
  return scalar(kind === "LIKE" ? "like" : "similar", text, wanted, ...(t.take("ESCAPE") ? [sum(t).sql] : []));
}

function negatable(t: Translation, left: Typed): string | undefined {
  const kind = t.take("BETWEEN", "IN", "LIKE", "SIMILAR TO", "CONTAINING", "STARTING WITH", "STARTING");
  if (kind === "IN") return t.inBrackets(() => membership(t, left));
  if (kind !== "BETWEEN") return kind && textTest(t, left, kind);
  const [value, low, high] = comparable(t, [left, sum(t), (t.expect("AND"), sum(t))]);
  return `${value} BETWEEN ${low} AND ${high}`;
}

function identity(t: Translation, left: Typed): Typed {
  const isNegated = t.take("NOT") !== undefined;
  const what = t.expect("NULL", "UNKNOWN", "TRUE", "FALSE", "DISTINCT FROM");
  if (what === "DISTINCT FROM") return truth(comparable(t, [left, sum(t)]).join(isNegated ? " IS " : " IS NOT "));
  return truth(`${left.sql} IS ${isNegated ? "NOT " : ""}${what === "UNKNOWN" ? "NULL" : what}`);
}

function predicate(t: Translation): Typed {
  for (let left = sum(t); ;) {
    const operator = t.take(...COMPARISONS, "IS");
    if (operator) {
      left = operator === "IS" ? identity(t, left) : comparison(t, left, operator);
      continue;
    }
    const start = t.position;
    const isNegated = t.take("NOT") !== undefined;
    const test = negatable(t, left);
    if (test === undefined) {
      t.position = start;
      return left;
    }
    left = truth(isNegated ? `NOT (${test})` : test);
  }
}

export function sum(t: Translation): Typed {
  let left = product(t);
  for (let operator; (operator = t.take("+", "-"));) left = arithmetic(t, left, operator, product(t));
  return left;
}

function product(t: Translation): Typed {
  let left = signed(t);
  for (let operator; (operator = t.take("*", "/", "%"));) {
    const right = signed(t);
    left =
      operator === "%"
        ? typed(scalar("mod", left.sql, right.sql), BIGINT, "MOD")
        : arithmetic(t, left, operator, right);
  }
  return left;
}

function signed(t: Translation): Typed {
  const sign = t.take("-", "+");
  if (sign === "-" && t.peek().kind === "number") return concatenation(t, numberLiteral(`-${t.next().text}`));
  if (!sign) return concatenation(t, primary(t));
  const value = asNumeric(
    t,
    t.nested(() => signed(t)),
  );
  return sign === "+" ? value : typed(`(- ${value.sql})`, value);
}

/** The collation that SQLite has for one of Firebird's. */
export const collation = (t: Translation): string => (/_CI|NOCASE/.test(t.name().text) ? "NOCASE" : "RTRIM");

function concatenation(t: Translation, first: Typed): Typed {
  const parts = [first];
  while (t.take("||")) parts.push(t.sees("-") ? t.nested(() => signed(t)) : primary(t));
  const value = parts.length === 1 ? first : concatenate(t, parts);
  return t.take("COLLATE") ? typed(`${value.sql} COLLATE ${collation(t)}`, value, value.name) : value;
}

function numberLiteral(text: string): Typed {
  const scale = /\.(\d*)$/.exec(text)?.[1]!.length ?? 0;
  const number = Number(text);
  const type = /e/i.test(text) ? DOUBLE : scale === 0 && (number | 0) === number ? INTEGER : exact(scale);
  const literal = /^-?\d{16,}$/.test(text) ? BigInt(text) : number;
  return { ...typed(text, type, "CONSTANT"), literal, required: true };
}

function textLiteral(literal: string): Typed {
  return { ...typed(quoteText(literal), { type: DataType.Char }, "CONSTANT"), literal, required: true };
}

function caseExpression(t: Translation): Typed {
  const subject = t.sees("WHEN") ? undefined : expression(t);
  const [tests, results]: [string[], Typed[]] = [[], []];
  while (t.take("WHEN")) {
    tests.push(subject ? comparable(t, [subject, expression(t)]).join(" = ") : expression(t).sql);
    t.expect("THEN");
    results.push(expression(t));
  }
  if (t.take("ELSE")) results.push(expression(t));
  t.expect("END");
  return choice(t, tests, results, "CASE");
}

/** A result that has no test is the last resort. */
export function choice(t: Translation, tests: readonly string[], results: readonly Typed[], name: string): Typed {
  const [type, values] = unify(t, results);
  const branches = values.map((value, at) => (at < tests.length ? `WHEN ${tests[at]} THEN ${value}` : `ELSE ${value}`));
  return typed(`CASE ${branches.join(" ")} END`, type, name);
}

function columnNamed(t: Translation, token: Token): Typed {
  for (const { relations, results = [] } of t.scopes.toReversed()) {
    const found = t.find(
      relations.flatMap(({ columns, merged }) => columns.filter((column) => !merged?.has(column))),
      token,
    );
    if (found.length > 1) t.fail(`The column "${token.text}" is ambiguous: more than one table has it`);
    const column = found[0] ?? t.find(results, token)[0];
    if (column) return column;
  }
  return t.require(
    "column",
    t.scopes.flatMap(({ relations }) => relations.flatMap(({ columns }) => columns)),
    token,
  );
}

export function column(t: Translation): Typed {
  const first = t.tableName();
  if (!t.take(".")) return columnNamed(t, first);
  const relations = t.scopes.toReversed().flatMap((scope) => scope.relations);
  return t.require("column", t.require("table", relations, first).columns);
}

function bracketed(t: Translation): Typed {
  if (!startsQuery(t)) return expression(t);
  const { sql, columns } = query(t);
  return typed(`(${sql})`, columns[0]!, columns[0]!.name);
}

/** ODBC's `{d '…'}` and `{fn …}`. */
function escape(t: Translation): Typed {
  const value = t.take("FN") ? expression(t) : (momentLiteral(t) ?? t.unexpected("d, t, ts or fn"));
  t.expect("}");
  return value;
}

function momentLiteral(t: Translation): Typed | undefined {
  const type = entryOf(MOMENT_TYPES, t.peek().text);
  if (type === undefined || t.peek(1).kind !== "string") return undefined;
  t.next();
  return convert(t, textLiteral(t.next().text), { type });
}

function keywordValue(t: Translation): Typed | undefined {
  if (t.take("NULL", "UNKNOWN")) return { sql: "NULL", name: "CONSTANT", literal: null };
  const flag = t.take("TRUE", "FALSE");
  if (flag) return { ...typed(flag === "TRUE" ? "1" : "0", BOOLEAN, "CONSTANT"), literal: +(flag === "TRUE") };
  if (t.take("CASE")) return caseExpression(t);
  if (t.take("EXISTS")) return truth(`EXISTS (${t.inBrackets(() => query(t)).sql})`);
  if (t.take("NEXT VALUE FOR")) return typed(stateful("next", quoteText(t.sequence()), 1), BIGINT, "NEXT_VALUE");
  const clock = /^(?:CURRENT_|LOCAL)(DATE|TIME|TIMESTAMP)$/.exec(t.peek().text)?.[1];
  if (!clock) return momentLiteral(t);
  const { text } = t.next();
  if (t.take("(")) while (!t.take(")")) t.integer();
  return currentMoment(clock, text);
}

export function currentMoment(kind: string, name: string): Typed {
  const type = { type: MOMENT_TYPES[kind] };
  return typed(stateful("now", `'${familyOf(type)}'`), type, name);
}

function primary(t: Translation): Typed {
  const token = t.peek();
  switch (token.kind) {
    case "number":
      return numberLiteral(t.next().text);
    case "string":
      return textLiteral(t.next().text);
    case "bytes":
      return typed(`x${literalSql(t.next().text)}`, { type: DataType.VarBinary }, "CONSTANT");
    case "parameter":
      return parameterAt(t);
    case "word":
    case "quoted":
      if (token.kind === "quoted" && !spells(t.peek(1), "(")) return column(t);
      if (/^(FROM|WHERE|SELECT)$/.test(token.text)) t.unexpected("a value");
      return keywordValue(t) ?? (spells(t.peek(1), "(") ? functionCall(t) : column(t));
    default:
      if (t.take("{")) return escape(t);
      return t.sees("(") ? t.inBrackets(() => bracketed(t)) : t.unexpected("a value");
  }
}
