/** Firebird's rules for the types of expressions, and the conversions that follow from them. */
import type { SqliteValue } from "../../../host/sqlite.ts";
import type { SqlType } from "../driver.ts";
import { castValue, namesMoment } from "../values/casting.ts";
import { DAY } from "../values/moments.ts";
import { DataType, familyOf, isNumeric, isTemporal, typeNamed } from "../values/types.ts";
import { type Cursor, quoteText } from "./tokens.ts";
import type { Translation, Typed } from "./translation.ts";

export const TEXT: SqlType = { type: DataType.VarChar };
export const INTEGER: SqlType = { type: DataType.Integer };
export const BIGINT: SqlType = { type: DataType.BigInt };
export const DOUBLE: SqlType = { type: DataType.Double };
export const BOOLEAN: SqlType = { type: DataType.Boolean };
export const TIMESTAMP: SqlType = { type: DataType.Timestamp };

export const typed = (sql: string, { type, scale }: SqlType, name = ""): Typed => ({ sql, type, scale, name });
export const exact = (scale: number): SqlType => (scale === 0 ? BIGINT : { type: DataType.Numeric, scale });

/** A call of one of sqlite/scalar-functions.ts. */
export const scalar = (name: string, ...args: (string | number)[]): string =>
  `starbasic('${name}', ${args.join(", ")})`;
/** A call of what depends on the clock or on the connection. */
export const stateful = (name: string, ...args: (string | number)[]): string =>
  `starbasic_state(${[quoteText(name), ...args].join(", ")})`;

export function literalSql(value: SqliteValue): string {
  if (value instanceof Uint8Array)
    return `x'${Array.from(value, (byte) => byte.toString(16).padStart(2, "0")).join("")}'`;
  return value === null ? "NULL" : typeof value === "string" ? quoteText(value) : String(value);
}

export function convert(translation: Translation, value: Typed, to: SqlType, place = ""): Typed {
  const { name, literal, parameter } = value;
  if (to.type === undefined) return value;
  if (parameter !== undefined) {
    translation.parameters[parameter] = { type: to.type, precision: to.precision, scale: to.scale, place };
    return typed(value.sql, to, name);
  }
  if (literal !== undefined && !(isTemporal(to) && namesMoment(String(literal)))) {
    return typed(literalSql(castValue(literal, value, to, place)), to, name);
  }
  const isAlike = familyOf(value) === familyOf(to) && (value.scale ?? 0) === (to.scale ?? 0);
  const fits =
    value.type === to.type
      ? !to.precision || value.precision === to.precision
      : !to.precision && to.type !== DataType.Float;
  if (isAlike && fits) return typed(value.sql, to, name);
  const numbers = [value.type, value.scale, to.type, to.precision, to.scale].map((number) => number ?? 0);
  return typed(scalar("cast", value.sql, ...numbers, quoteText(place)), to, name);
}

export function asNumeric(translation: Translation, value: Typed): Typed {
  return isNumeric(value) || (value.type === undefined && value.parameter === undefined)
    ? value
    : convert(translation, value, DOUBLE);
}

export function asTemporal(translation: Translation, value: Typed): Typed {
  return isTemporal(value)
    ? value
    : convert(translation, value, /^[^-./]*:/.test(String(value.literal)) ? { type: DataType.Time } : TIMESTAMP);
}

/** The type that all of them can be read as. */
export function commonType(values: readonly SqlType[]): SqlType {
  const known = values.filter(({ type }) => type !== undefined);
  const [first = {}] = known;
  const scale = Math.max(0, ...known.map((value) => value.scale ?? 0));
  if (known.every(({ type }) => type === first.type)) return { type: first.type, scale };
  if (known.every(isTemporal)) return TIMESTAMP;
  if (!known.every(isNumeric)) return known.some(({ type }) => type === DataType.Clob) ? { type: DataType.Clob } : TEXT;
  if (known.some((value) => familyOf(value) === "float")) return DOUBLE;
  if (scale > 0) return { type: known.find((value) => familyOf(value) === "decimal")!.type, scale };
  return known.some(({ type }) => type === DataType.BigInt) ? BIGINT : INTEGER;
}

/** For the results of `CASE` and `COALESCE`. */
export function unify(translation: Translation, values: readonly Typed[]): [SqlType, string[]] {
  const type = commonType(values);
  const needsNone = (value: Typed): boolean => isNumeric(value) && isNumeric(type);
  return [type, values.map((value) => (needsNone(value) ? value : convert(translation, value, type)).sql)];
}

/** Text that is compared with a number, a date or a Boolean is read as one. */
export function comparable(translation: Translation, values: readonly Typed[]): string[] {
  const others = values.filter((value) => value.type !== undefined && familyOf(value) !== "text");
  const type = others.length > 0 ? commonType(others) : commonType(values);
  const hasTime = values.some(({ literal }) => typeof literal === "string" && literal.includes(":"));
  const wanted = type.type === DataType.Date && hasTime ? TIMESTAMP : familyOf(type) === "text" ? TEXT : type;
  return values.map((value) => {
    // In a file that other programs fill, a column of text may hold anything.
    if (translation.catalog.isNative && value.source && familyOf(value) === "text")
      return translation.catalog.comparesWithoutCase ? `${value.sql} COLLATE NOCASE` : value.sql;
    if (isNumeric(wanted)) return asNumeric(translation, value).sql;
    return value.type === undefined && value.parameter === undefined
      ? value.sql
      : convert(translation, value, wanted).sql;
  });
}

export function concatenate(translation: Translation, values: readonly Typed[]): Typed {
  return typed(`(${values.map((value) => convert(translation, value, TEXT).sql).join(" || ")})`, TEXT, "CONCATENATION");
}

/** Binary sums and products stray from the decimal ones, so they are rounded back. */
export function withScale(sql: string, type: SqlType): string {
  return familyOf(type) === "decimal" && type.scale ? `round(${sql}, ${type.scale})` : sql;
}

export function quotient(left: string, right: string, type: SqlType): string {
  return scalar("divide", left, right, type.type === undefined || familyOf(type) === "float" ? -1 : (type.scale ?? 0));
}

function dateArithmetic(translation: Translation, left: Typed, operator: string, right: Typed): Typed {
  const family = familyOf(left);
  if (operator === "+" && isTemporal(right)) {
    if (!isTemporal(left)) return dateArithmetic(translation, right, operator, left);
    const [date, time] = family === "date" ? [left, right] : [right, left];
    return typed(`(${date.sql} || ' ' || ${time.sql})`, TIMESTAMP);
  }
  if (isTemporal(right) || familyOf(right) === "text") {
    const span = scalar("difference", "''", asTemporal(translation, right).sql, asTemporal(translation, left).sql);
    if (family === "time") return typed(`(${span} / 1000.0)`, exact(4));
    const isWhole = family === "date" && familyOf(right) !== "timestamp";
    return isWhole
      ? typed(`CAST(${span} / ${DAY} AS INTEGER)`, INTEGER)
      : typed(`round(${span} / ${DAY}.0, 9)`, exact(9));
  }
  const amount = family === "date" ? convert(translation, right, BIGINT) : asNumeric(translation, right);
  const unit = family === "time" ? "'SECOND'" : "'DAY'";
  return typed(scalar("shift", unit, `${operator}(${amount.sql})`, left.sql, `'${family}'`), left);
}

const OPERATIONS: Readonly<Record<string, string>> = { "+": "ADD", "-": "SUBTRACT", "*": "MULTIPLY", "/": "DIVIDE" };

export function arithmetic(translation: Translation, left: Typed, operator: string, right: Typed): Typed {
  const name = OPERATIONS[operator]!;
  const isSum = operator === "+" || operator === "-";
  if (isSum && (isTemporal(left) || isTemporal(right)))
    return { ...dateArithmetic(translation, left, operator, right), name };
  // In HSQLDB a plus joins texts.
  if (operator === "+" && familyOf(left) === "text" && !isNumeric(right))
    return concatenate(translation, [left, right]);
  const sides = [asNumeric(translation, left), asNumeric(translation, right)] as const;
  const [first, second] = [sides[0].scale ?? 0, sides[1].scale ?? 0];
  const isFloat = sides.some((side) => familyOf(side) === "float" || side.type === undefined);
  const type = isFloat ? DOUBLE : exact(isSum ? Math.max(first, second) : first + second);
  const sql =
    operator === "/"
      ? quotient(sides[0].sql, sides[1].sql, type)
      : withScale(`(${sides[0].sql} ${operator} ${sides[1].sql})`, type);
  return typed(sql, type, name);
}

/** Reads a type, as in `CAST` and `CREATE TABLE`. Undefined where none stands. */
export function readType(cursor: Cursor): SqlType | undefined {
  const name =
    cursor.take("DOUBLE PRECISION", "CHARACTER VARYING", "CHAR VARYING") ??
    (typeNamed(cursor.peek().text) && cursor.next().text);
  if (!name) return undefined;
  let type = typeNamed(name)!;
  if (cursor.take("SUB_TYPE") && /^(TEXT|1)$/.test(cursor.next().text)) type = DataType.Clob;
  if (cursor.take("SEGMENT SIZE")) cursor.integer();
  const [size, scale = 0] = cursor.sees("(") ? cursor.inBrackets(() => cursor.list(() => cursor.integer())) : [];
  if (cursor.take("CHARACTER SET") && cursor.name().text === "OCTETS") type = DataType.VarBinary;
  const family = familyOf({ type });
  if (family === "decimal") return { type, precision: size, scale };
  if (type === DataType.Float && (size ?? 0) > 7) return DOUBLE;
  if (type === DataType.Char || type === DataType.VarChar)
    return { type, precision: size ?? (type === DataType.Char ? 1 : undefined) };
  return family === "whole" ? { type, precision: WHOLE_DIGITS[type] } : { type };
}

const WHOLE_DIGITS: Readonly<Record<number, number>> = {
  [DataType.TinyInt]: 3,
  [DataType.SmallInt]: 5,
  [DataType.Integer]: 10,
  [DataType.BigInt]: 19,
};

export const requireType = (cursor: Cursor): SqlType => readType(cursor) ?? cursor.unexpected("a type");
