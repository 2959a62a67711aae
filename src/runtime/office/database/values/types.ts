import type { SqlType, SqlValue } from "../driver.ts";

/** `com.sun.star.sdbc.DataType`. */
export const DataType = {
  Null: 0,
  Bit: -7,
  TinyInt: -6,
  SmallInt: 5,
  Integer: 4,
  BigInt: -5,
  Float: 6,
  Real: 7,
  Double: 8,
  Numeric: 2,
  Decimal: 3,
  Char: 1,
  VarChar: 12,
  LongVarChar: -1,
  Date: 91,
  Time: 92,
  Timestamp: 93,
  Binary: -2,
  VarBinary: -3,
  LongVarBinary: -4,
  Blob: 2004,
  Clob: 2005,
  Boolean: 16,
} as const;

/** By `com.sun.star.sdbc.KeyRule`. */
export const KEY_RULES = ["CASCADE", "RESTRICT", "SET NULL", "NO ACTION", "SET DEFAULT"];

export type Family = "whole" | "decimal" | "float" | "text" | "date" | "time" | "timestamp" | "boolean" | "bytes";

/** Each type with its family and its spellings. The first is the one that is shown and stored. */
const TYPES: readonly (readonly [type: number, family: Family, ...names: string[]])[] = [
  [DataType.SmallInt, "whole", "SMALLINT"],
  [DataType.Integer, "whole", "INTEGER", "INT", "MEDIUMINT"],
  [DataType.BigInt, "whole", "BIGINT"],
  [DataType.TinyInt, "whole", "TINYINT"],
  [DataType.Float, "float", "FLOAT"],
  [DataType.Double, "float", "DOUBLE PRECISION", "DOUBLE", "REAL"],
  [DataType.Real, "float", "REAL"],
  [DataType.Numeric, "decimal", "NUMERIC"],
  [DataType.Decimal, "decimal", "DECIMAL", "DEC"],
  [DataType.Char, "text", "CHAR", "CHARACTER", "NCHAR"],
  [DataType.VarChar, "text", "VARCHAR", "CHARACTER VARYING", "CHAR VARYING", "NVARCHAR", "VARCHAR_IGNORECASE", "TEXT"],
  [DataType.LongVarChar, "text", "LONGVARCHAR"],
  [DataType.Clob, "text", "BLOB SUB_TYPE TEXT", "CLOB"],
  [DataType.Date, "date", "DATE"],
  [DataType.Time, "time", "TIME"],
  [DataType.Timestamp, "timestamp", "TIMESTAMP", "DATETIME"],
  [DataType.Boolean, "boolean", "BOOLEAN", "BIT", "BOOL"],
  [DataType.Bit, "boolean", "BIT"],
  [DataType.Blob, "bytes", "BLOB SUB_TYPE BINARY", "BLOB"],
  [DataType.Binary, "bytes", "BINARY"],
  [DataType.VarBinary, "bytes", "VARBINARY"],
  [DataType.LongVarBinary, "bytes", "LONGVARBINARY", "IMAGE"],
];

const rowsByType = /* @__PURE__ */ new Map(TYPES.map((row) => [row[0], row]));

export const allTypes = (): number[] => [...rowsByType.keys()];
export const familyOf = ({ type }: SqlType): Family | undefined => rowsByType.get(type!)?.[1];
export const typeName = ({ type }: SqlType): string => rowsByType.get(type!)?.[2] ?? "";
export const typeNamed = (name: string): number | undefined => TYPES.find((row) => row.includes(name, 2))?.[0];

export function isNumeric(type: SqlType): boolean {
  const family = familyOf(type);
  return family === "whole" || family === "decimal" || family === "float";
}

export function isTemporal(type: SqlType): boolean {
  const family = familyOf(type);
  return family === "date" || family === "time" || family === "timestamp";
}

/** As in `CREATE TABLE`. */
export function typeDeclaration(type: SqlType): string {
  const { precision, scale = 0 } = type;
  if (precision && familyOf(type) === "decimal") return `${typeName(type)}(${precision},${scale})`;
  const hasLength = type.type === DataType.Char || type.type === DataType.VarChar;
  return precision && hasLength ? `${typeName(type)}(${precision})` : typeName(type);
}

export function typeOfValues(values: readonly SqlValue[]): number {
  const present = values.filter((value) => value !== null);
  if (present.length === 0 || present.some((value) => typeof value === "string")) return DataType.VarChar;
  if (typeof present[0] === "boolean") return DataType.Boolean;
  if (present[0] instanceof Uint8Array) return DataType.Blob;
  if (present.every((value) => typeof value === "number" && (value | 0) === value)) return DataType.Integer;
  return present.every((value) => typeof value === "bigint" || Number.isSafeInteger(value))
    ? DataType.BigInt
    : DataType.Double;
}
