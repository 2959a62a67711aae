/** The functions of Firebird and HSQLDB. A name that is not here is left to SQLite. */
import type { SqlType } from "../driver.ts";
import { DataType, familyOf } from "../values/types.ts";
import { choice, currentMoment, expression, sum } from "./expressions.ts";
import { ordering } from "./queries.ts";
import { quoteName, quoteText } from "./tokens.ts";
import type { Translation, Typed } from "./translation.ts";
import {
  asNumeric,
  asTemporal,
  BIGINT,
  comparable,
  concatenate,
  convert,
  DOUBLE,
  exact,
  INTEGER,
  quotient,
  requireType,
  scalar,
  stateful,
  TEXT,
  typed,
  unify,
  withScale,
} from "./typing.ts";

const AGGREGATES = /^(COUNT|SUM|AVG|MIN|MAX|LIST|GROUP_CONCAT|TOTAL|(STDDEV|VAR)_(POP|SAMP))$/;
const SMALLINT: SqlType = { type: DataType.SmallInt };
const BYTES: SqlType = { type: DataType.VarBinary };

/**
 * A row is the names, the arguments, the result and the SQL. Of the letters `t` is text, `n` a number, `i` or `s` a whole
 * number, `f` floating point, `d` a date, `b` bytes and `a` anything; a capital may be left out. The result `=` has the first
 * argument's type. In the SQL `$` is all arguments, `$1` the first, `#` the function's name, and `@name` one of
 * sqlite/scalar-functions.ts.
 */
const SIMPLE: readonly (readonly [names: string, takes: string, gives: string, sql: string])[] = [
  ["UPPER UCASE", "t", "t", "@upper($)"],
  ["LOWER LCASE", "t", "t", "@lower($)"],
  ["CHAR_LENGTH CHARACTER_LENGTH LENGTH", "t", "i", "length($)"],
  ["OCTET_LENGTH", "a", "i", "octet_length($)"],
  ["BIT_LENGTH", "a", "i", "(8 * octet_length($))"],
  ["LEFT", "ti", "t", "@left($)"],
  ["RIGHT", "ti", "t", "@right($)"],
  ["LPAD", "tiT", "t", "@lpad($)"],
  ["RPAD", "tiT", "t", "@rpad($)"],
  ["LTRIM", "tT", "t", "ltrim($)"],
  ["RTRIM", "tT", "t", "rtrim($)"],
  ["REPLACE", "ttt", "t", "replace($)"],
  ["REVERSE", "t", "t", "@reverse($)"],
  ["REPEAT", "ti", "t", "@repeat($)"],
  ["SPACE", "i", "t", "@repeat(' ', $)"],
  ["SUBSTRING SUBSTR", "tiI", "t", "substr($)"],
  ["POSITION LOCATE", "ttI", "i", "@position($)"],
  ["ASCII_VAL ASCII", "t", "s", "unicode($)"],
  ["ASCII_CHAR CHAR", "i", "t", "char($)"],
  ["ABS", "n", "=", "abs($)"],
  ["SIGN", "n", "s", "sign($)"],
  ["MOD", "nn", "i", "@mod($)"],
  ["ROUND", "nI", "=", "@round($)"],
  ["TRUNC TRUNCATE", "nI", "=", "@trunc($)"],
  ["FLOOR", "n", "=", "floor($)"],
  ["CEIL CEILING", "n", "=", "ceil($)"],
  ["POWER", "ff", "f", "pow($)"],
  ["LOG", "fF", "f", "log($)"],
  ["ATAN2", "ff", "f", "atan2($)"],
  ["COT", "f", "f", "(1 / tan($))"],
  ["SQRT EXP LN LOG10 SIN COS TAN ASIN ACOS ATAN SINH COSH TANH ASINH ACOSH ATANH DEGREES RADIANS", "f", "f", "#($)"],
  ["PI", "", "f", "pi()"],
  ["RAND", "I", "f", "((random() & 9007199254740991) / 9007199254740992.0)"],
  ["BIN_NOT", "i", "i", "(~ $)"],
  ["BIN_AND BITAND", "ii", "i", "($1 & $2)"],
  ["BIN_OR BITOR", "ii", "i", "($1 | $2)"],
  ["BIN_XOR BITXOR", "ii", "i", "(($1 | $2) - ($1 & $2))"],
  ["BIN_SHL", "ii", "i", "($1 << $2)"],
  ["BIN_SHR", "ii", "i", "($1 >> $2)"],
  ["YEAR QUARTER MONTH DAY HOUR MINUTE WEEK", "d", "i", "@part('#', $)"],
  ["SECOND", "d", "i", "CAST(@part('#', $) AS INTEGER)"],
  ["DAYNAME MONTHNAME", "d", "t", "@part('#', $)"],
  ["DAYOFMONTH", "d", "i", "@part('DAY', $)"],
  ["DAYOFWEEK", "d", "i", "(@part('WEEKDAY', $) + 1)"],
  ["DAYOFYEAR", "d", "i", "(@part('YEARDAY', $) + 1)"],
  ["TO_CHAR", "dt", "t", "@format($)"],
  ["GEN_UUID", "", "b", "randomblob(16)"],
  ["UUID_TO_CHAR", "a", "t", "@uuid(hex($))"],
  ["IDENTITY", "", "i", "starbasic_state('identity')"],
];

function argumentAs(t: Translation, value: Typed, letter: string): Typed {
  if (letter === "n") return asNumeric(t, value);
  if (letter === "d") return asTemporal(t, value);
  return letter === "a" ? value : convert(t, value, letter === "t" ? TEXT : letter === "i" ? BIGINT : DOUBLE);
}

function numericResult(name: string, [value, digits]: readonly Typed[]): SqlType {
  const family = familyOf(value!);
  if (family !== "whole" && family !== "decimal") return DOUBLE;
  if (name === "ROUND" || name.startsWith("TRUNC")) return digits ? value! : { type: value!.type };
  return exact(name === "ABS" ? (value!.scale ?? 0) : 0);
}

function simpleCall(t: Translation, name: string, given: readonly Typed[]): Typed | undefined {
  const [, takes, gives, template] = SIMPLE.find(([names]) => names.split(" ").includes(name)) ?? [];
  if (takes === undefined) return undefined;
  const least = takes.replace(/[A-Z]/g, "").length;
  if (given.length < least || given.length > takes.length) t.fail(`${name} cannot take ${given.length} arguments`);
  const args = given.map((value, at) => argumentAs(t, value, takes[at]!.toLowerCase()));
  const sql = template!.replace(/@(\w+)\(|#|\$(\d?)/g, (part, own?: string, position?: string) => {
    if (own) return `starbasic('${own}', `;
    return part === "#" ? name : position ? args[+position - 1]!.sql : args.map((value) => value.sql).join(", ");
  });
  return typed(
    sql,
    gives === "=" ? numericResult(name, args) : { t: TEXT, s: SMALLINT, i: INTEGER, f: DOUBLE, b: BYTES }[gives!]!,
  );
}

/** Arguments with commas between them, or with any of these words. */
function argumentsOf(t: Translation, ...words: string[]): Typed[] {
  const args = t.sees(")") ? [] : [words.includes("IN") ? sum(t) : expression(t)];
  while (t.take(",", ...words)) args.push(expression(t));
  return args;
}

function counted(t: Translation, count: number, ...words: string[]): Typed[] {
  const args = argumentsOf(t, ...words);
  return args.length === count ? args : t.fail(`There are ${args.length} arguments where ${count} should be`);
}

function unit(t: Translation): string {
  return quoteText(t.peek().kind === "string" ? t.next().text : t.name().text);
}

function dateAdd(t: Translation): Typed {
  const isUnitFirst = t.peek(1).text === ",";
  const first = isUnitFirst ? unit(t) : undefined;
  if (isUnitFirst) t.expect(",");
  const [count, name] = [asNumeric(t, sum(t)), first ?? unit(t)];
  t.expect(isUnitFirst ? "," : "TO");
  const date = asTemporal(t, expression(t));
  return typed(scalar("shift", name, count.sql, date.sql, `'${familyOf(date)}'`), date);
}

function trim(t: Translation): Typed {
  const side = t.take("LEADING", "TRAILING", "BOTH") ?? "BOTH";
  const first = t.take("FROM") ? undefined : convert(t, expression(t), TEXT).sql;
  const [what, text] =
    first === undefined || t.take("FROM") ? [first, convert(t, expression(t), TEXT).sql] : [undefined, first];
  return typed(scalar("trim", text, what ?? "' '", `'${side}'`), TEXT);
}

function unified(t: Translation, native: string): Typed {
  const [type, values] = unify(t, argumentsOf(t));
  return typed(values.length === 1 ? values[0]! : `${native}(${values.join(", ")})`, type);
}

function conditional(t: Translation): Typed {
  const [test, ...results] = counted(t, 3);
  return choice(t, [test!.sql], results, "CASE");
}

function cast(t: Translation): Typed {
  const value = expression(t);
  t.expect("AS", ",");
  const type = requireType(t);
  return { ...convert(t, value, type), name: "CAST", precision: type.precision };
}

/** Each reads what stands between the brackets. */
const SPECIAL: Readonly<Record<string, (t: Translation) => Typed>> = {
  CAST: cast,
  CONVERT: cast,
  TRIM: trim,
  DATEADD: dateAdd,
  IIF: conditional,
  CASEWHEN: conditional,
  COALESCE: (t) => unified(t, "coalesce"),
  IFNULL: (t) => unified(t, "coalesce"),
  NVL: (t) => unified(t, "coalesce"),
  MAXVALUE: (t) => unified(t, "max"),
  MINVALUE: (t) => unified(t, "min"),
  CONCAT: (t) => concatenate(t, argumentsOf(t)),
  NOW: () => currentMoment("TIMESTAMP", ""),
  CURDATE: () => currentMoment("DATE", ""),
  CURTIME: () => currentMoment("TIME", ""),
  SUBSTRING: (t) => simpleCall(t, "SUBSTRING", argumentsOf(t, "FROM", "FOR"))!,
  POSITION: (t) => simpleCall(t, "POSITION", argumentsOf(t, "IN"))!,
  OVERLAY(t) {
    const [text, part, start, length] = argumentsOf(t, "PLACING", "FROM", "FOR").map(({ sql }) => sql);
    const rest = `substr(${text}, ${start} + ${length ?? `length(${part})`})`;
    return typed(`(substr(${text}, 1, ${start} - 1) || ${part} || ${rest})`, TEXT);
  },
  NULLIF(t) {
    const args = counted(t, 2);
    return typed(`nullif(${comparable(t, args).join(", ")})`, args[0]!, "CASE");
  },
  DECODE(t) {
    const [subject, ...rest] = argumentsOf(t);
    const isTest = (at: number): boolean => at % 2 === 0 && at + 1 < rest.length;
    const tests = rest.filter((_, at) => isTest(at)).map((value) => comparable(t, [subject!, value]).join(" = "));
    return choice(
      t,
      tests,
      rest.filter((_, at) => !isTest(at)),
      "",
    );
  },
  EXTRACT(t) {
    const part = t.name().text;
    t.expect("FROM");
    const type = part === "SECOND" ? exact(4) : part === "MILLISECOND" ? exact(1) : SMALLINT;
    return typed(scalar("part", quoteText(part), asTemporal(t, expression(t)).sql), type);
  },
  DATEDIFF(t) {
    const name = unit(t);
    t.expect(",", "FROM");
    return typed(scalar("difference", name, ...counted(t, 2, "TO").map((date) => asTemporal(t, date).sql)), BIGINT);
  },
  GEN_ID(t) {
    const name = quoteText(t.sequence());
    t.expect(",");
    return typed(stateful("next", name, convert(t, expression(t), BIGINT).sql), BIGINT);
  },
};

function window(t: Translation): string {
  if (!t.take("OVER")) return "";
  return t.inBrackets(() => {
    const partition = t.take("PARTITION BY") ? `PARTITION BY ${t.list(() => expression(t).sql).join(", ")} ` : "";
    return ` OVER (${partition}${t.take("ORDER BY") ? `ORDER BY ${ordering(t, () => expression(t).sql)}` : ""})`;
  });
}

/** Aggregates, window functions, and whatever else SQLite may know. */
function nativeCall(t: Translation, name: string, args: readonly Typed[], distinct: string, over: string): Typed {
  const call = (native: string, values = args): string => {
    const sql = `${quoteName(native)}(${distinct}${values.map((value) => value.sql).join(", ")})${over}`;
    if (!over && AGGREGATES.test(name)) t.scopes.at(-1)?.aggregates?.push(sql);
    return sql;
  };
  if (/^(COUNT|ROW_NUMBER|RANK|DENSE_RANK)$/.test(name)) return { ...typed(call(name), BIGINT), required: true };
  if (/^starbasic/i.test(name)) t.fail(`There is no function ${name}`);
  const [first] = args;
  if (!first) return typed(call(name), {});
  if (/^(MIN|MAX|LAG|LEAD|(FIRST|LAST|NTH)_VALUE)$/.test(name)) return typed(call(name), first);
  if (name === "LIST" || name === "GROUP_CONCAT") {
    const texts = args.map((value) => convert(t, value, TEXT));
    // SQLite takes no separator together with DISTINCT.
    if (!distinct || texts.length === 1) return typed(call("group_concat", texts), { type: DataType.Clob });
    const elements = call("json_group_array", texts.slice(0, 1));
    return typed(scalar("join", elements, texts[1]!.sql), { type: DataType.Clob });
  }
  if (/^(STDDEV|VAR)_(POP|SAMP)$/.test(name))
    return typed(scalar("spread", quoteText(name), call("json_group_array", [convert(t, first, DOUBLE)])), DOUBLE);
  if (name !== "SUM" && name !== "AVG") return typed(call(name), {});
  const value = asNumeric(t, first);
  const type = familyOf(value) === "whole" ? BIGINT : familyOf(value) === "decimal" ? value : DOUBLE;
  const total = withScale(call("sum", [value]), type);
  return typed(name === "SUM" ? total : quotient(total, call("count", [value]), type), type);
}

export function functionCall(t: Translation): Typed {
  const name = t.name().text.toUpperCase();
  if (Object.hasOwn(SPECIAL, name)) {
    const value = t.inBrackets(() => SPECIAL[name]!(t));
    return { ...value, name: value.name || name };
  }
  t.expect("(");
  const distinct = t.take("DISTINCT", "ALL") === "DISTINCT" ? "DISTINCT " : "";
  const args = t.take("*") ? [] : argumentsOf(t);
  t.expect(")");
  return { ...(simpleCall(t, name, args) ?? nativeCall(t, name, args, distinct, window(t))), name };
}
