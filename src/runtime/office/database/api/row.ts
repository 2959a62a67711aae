import type { Member } from "../../../uno/core/members.ts";
import { BytesInputStream, type InputStream, UnoObject, type UnoValue } from "../../../uno/kit.ts";
import type { SqlColumn, SqlValue } from "../driver.ts";
import { sqlError } from "../errors.ts";
import { type DateFields, dateText, type Moment, momentText, type TimeFields, timeText } from "../values/moments.ts";
import { asAny, asBoolean, asBytes, asMoment, asNumber, asText, asWhole } from "../values/reading.ts";
import { bytesOfStream, fromAny, textOfStream } from "../values/writing.ts";
import { BlobValue, ClobValue } from "./large-objects.ts";

/** `XRow` and `XRowUpdate`. Columns count from 1. */
export abstract class Row extends UnoObject {
  columns: readonly SqlColumn[] = [];
  private lastWasNull = false;

  abstract valueAt(index: number): SqlValue;
  abstract updateValue(index: number, value: SqlValue): void;

  columnAt(index: number): SqlColumn {
    return this.columns[index - 1] ?? sqlError(`There is no column ${index}: the result has ${this.columns.length}.`);
  }

  private read<Value>(index: number, convert: (value: SqlValue, column: SqlColumn) => Value): Value {
    const column = this.columnAt(index);
    const value = this.valueAt(index);
    this.lastWasNull = value === null;
    return convert(value, column);
  }

  wasNull(): boolean {
    return this.lastWasNull;
  }

  getString(index: number): string {
    return this.read(index, asText);
  }

  getBoolean(index: number): boolean {
    return this.read(index, asBoolean);
  }

  getByte(index: number): number {
    return (this.getLong(index) << 24) >> 24;
  }

  getShort(index: number): number {
    return (this.getLong(index) << 16) >> 16;
  }

  getInt(index: number): number {
    return this.getLong(index) | 0;
  }

  getLong(index: number): number {
    return this.read(index, asWhole);
  }

  getFloat(index: number): number {
    return Math.fround(this.getDouble(index));
  }

  getDouble(index: number): number {
    return this.read(index, asNumber);
  }

  getBytes(index: number): Uint8Array {
    return this.read(index, asBytes);
  }

  getDate(index: number): DateFields {
    const { Year, Month, Day } = this.getTimestamp(index);
    return { Year, Month, Day };
  }

  getTime(index: number): TimeFields {
    const { Hours, Minutes, Seconds, NanoSeconds } = this.getTimestamp(index);
    return { Hours, Minutes, Seconds, NanoSeconds };
  }

  getTimestamp(index: number): Moment {
    return this.read(index, asMoment);
  }

  getObject(index: number): UnoValue {
    return this.read(index, asAny);
  }

  getBinaryStream(index: number): BytesInputStream | null {
    return this.read(index, (value) => (value === null ? null : new BytesInputStream(asBytes(value))));
  }

  getCharacterStream(index: number): BytesInputStream | null {
    return this.getBinaryStream(index);
  }

  /** `getUnicodeStream` is the guide's name for `getCharacterStream`. */
  protected override $findOther(name: string): Member | undefined {
    return /^getUnicodeStream$/i.test(name) ? this.$class().find("getCharacterStream") : super.$findOther(name);
  }

  getBlob(index: number): BlobValue | null {
    return this.read(index, (value) => (value === null ? null : new BlobValue(asBytes(value))));
  }

  getClob(index: number): ClobValue | null {
    return this.read(index, (value, column) => (value === null ? null : new ClobValue(asText(value, column))));
  }

  updateNull(index: number): void {
    this.updateValue(index, null);
  }

  updateDate(index: number, date: DateFields): void {
    this.updateValue(index, dateText(date));
  }

  updateTime(index: number, time: TimeFields): void {
    this.updateValue(index, timeText(time));
  }

  updateTimestamp(index: number, moment: Moment): void {
    this.updateValue(index, momentText(moment, "timestamp"));
  }

  updateBinaryStream(index: number, stream: InputStream | null, length: number): void {
    this.updateValue(index, bytesOfStream(stream, length));
  }

  updateCharacterStream(index: number, stream: InputStream | null, length: number): void {
    this.updateValue(index, textOfStream(stream, length));
  }

  updateObject(index: number, value: UnoValue): void {
    this.updateValue(index, fromAny(value));
  }

  static {
    // The IDL has converted the argument, so the updaters of plain values are all alike.
    for (const kind of "Boolean Byte Short Int Long Float Double String Bytes NumericObject".split(" ")) {
      Reflect.set(this.prototype, `update${kind}`, Reflect.get(this.prototype, "updateObject"));
    }
  }
}
