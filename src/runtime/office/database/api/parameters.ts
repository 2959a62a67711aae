import type { InputStream, UnoObject, UnoValue } from "../../../uno/kit.ts";
import type { SqlValue } from "../driver.ts";
import { bytesOfStream, fromAny, textOfStream } from "../values/writing.ts";
import type { BlobValue, ClobValue } from "./large-objects.ts";

export interface TakesParameters extends UnoObject {
  /** Counts from 1. */
  setParameter(index: number, value: SqlValue): void;
}

const PLAIN_SETTERS = "Boolean Byte Short Int Long Float Double String Bytes Date Time Timestamp Object ObjectWithInfo";

/** Gives a class the setters of `XParameters`. Statements and row sets have them, and no base in common. */
export function addParameterSetters(prototype: TakesParameters): void {
  const define = <Arguments extends unknown[]>(kind: string, convert: (...args: Arguments) => SqlValue): void => {
    Reflect.set(prototype, `set${kind}`, function (this: TakesParameters, index: number, ...args: Arguments) {
      this.setParameter(index, convert(...args));
    });
  };
  for (const kind of PLAIN_SETTERS.split(" ")) define(kind, (value: UnoValue) => fromAny(value));
  for (const kind of ["Null", "ObjectNull"]) define(kind, () => null);
  for (const kind of ["Blob", "Clob"]) define(kind, (large: BlobValue | ClobValue | null) => large?.value ?? null);
  define<[InputStream | null, number]>("BinaryStream", bytesOfStream);
  define<[InputStream | null, number]>("CharacterStream", textOfStream);
}

/** As in LibreOffice, what was not set is NULL. A name that comes again has the earlier value unless it was given its own. */
export function boundValues(names: readonly string[], given: readonly (SqlValue | undefined)[]): SqlValue[] {
  return names.map((name, at) => {
    const value = given[at] === undefined && name !== "" ? given[names.indexOf(name)] : given[at];
    return value ?? null;
  });
}
