/** What the setters of parameters and of rows make of their arguments. */
import { type InputStream, readAllBytes, structTypeOf, type UnoValue, withoutType } from "../../../uno/kit.ts";
import type { SqlValue } from "../driver.ts";
import { sqlError } from "../errors.ts";
import { type Moment, momentText } from "./moments.ts";

export function fromAny(given: UnoValue): SqlValue {
  const value = withoutType(given);
  if (value === undefined || value === null) return null;
  if (typeof value !== "object" || value instanceof Uint8Array) return value;
  const kind = /\.util\.(Date|Time|DateTime)$/.exec(structTypeOf(value)?.name ?? "")?.[1];
  if (kind) return momentText(value as Moment, kind === "Date" ? "date" : kind === "Time" ? "time" : "timestamp");
  if ("readSomeBytes" in value) return readAllBytes(value as InputStream);
  return sqlError("A value must be a number, a text, a Boolean, a date, a time, bytes or a stream.");
}

export function bytesOfStream(stream: InputStream | null, length: number): Uint8Array | null {
  if (!stream) return null;
  const read = { value: new Uint8Array() };
  stream.readBytes(read, length);
  return read.value;
}

export function textOfStream(stream: InputStream | null, length: number): string | null {
  const bytes = bytesOfStream(stream, length);
  return bytes && new TextDecoder().decode(bytes);
}
