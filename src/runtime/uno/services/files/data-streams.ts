/** Numbers with their high byte first, and text as Java writes it. */
import type { UnoDescription } from "../../core/class.ts";
import { throwUno } from "../../core/exceptions.ts";
import type { Out } from "../../core/values.ts";
import { InputFilter, OutputFilter } from "./filters.ts";

/** In place of a length of two bytes, it announces one of four. */
const LONG_TEXT = 0xffff;

function encodeUnit(unit: number): number[] {
  if (unit > 0 && unit < 0x80) return [unit];
  if (unit < 0x800) return [0xc0 | (unit >> 6), 0x80 | (unit & 63)];
  return [0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 63), 0x80 | (unit & 63)];
}

export class DataInputStream extends InputFilter {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.io.stm.DataInputStream",
    services: ["io.DataInputStream"],
  };

  private next(size: number): DataView {
    const bytes: Out<Uint8Array> = { value: new Uint8Array() };
    if (this.readBytes(bytes, size) < size) throwUno("io.UnexpectedEOFException", "The stream ends within a value.");
    return new DataView(bytes.value.buffer, bytes.value.byteOffset, size);
  }

  readBoolean(): number {
    return this.readByte();
  }

  readByte(): number {
    return this.next(1).getInt8(0);
  }

  readChar(): string {
    return String.fromCharCode(this.readShort());
  }

  readShort(): number {
    return this.next(2).getInt16(0);
  }

  readLong(): number {
    return this.next(4).getInt32(0);
  }

  readHyper(): number {
    return Number(this.next(8).getBigInt64(0));
  }

  readFloat(): number {
    return this.next(4).getFloat32(0);
  }

  readDouble(): number {
    return this.next(8).getFloat64(0);
  }

  readUTF(): string {
    const shortSize = this.readShort() & LONG_TEXT;
    const bytes = this.next(shortSize === LONG_TEXT ? this.readLong() : shortSize);
    const units: number[] = [];
    for (let at = 0; at < bytes.byteLength; at++) {
      const byte = bytes.getUint8(at);
      if (byte >> 6 === 2) units.push((units.pop()! << 6) | (byte & 63));
      else units.push(byte < 0x80 ? byte : byte & (byte < 0xe0 ? 31 : 15));
    }
    return units.map((unit) => String.fromCharCode(unit)).join("");
  }
}

export class DataOutputStream extends OutputFilter {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.io.stm.DataOutputStream",
    services: ["io.DataOutputStream"],
  };

  private put(size: number, fill: (view: DataView) => void): void {
    const bytes = new Uint8Array(size);
    fill(new DataView(bytes.buffer));
    this.writeBytes(bytes);
  }

  writeBoolean(value: boolean): void {
    this.writeByte(Number(value));
  }

  writeByte(value: number): void {
    this.writeBytes(Uint8Array.of(value));
  }

  writeChar(value: string): void {
    this.writeShort(value.charCodeAt(0));
  }

  writeShort(value: number): void {
    this.put(2, (view) => view.setInt16(0, value));
  }

  writeLong(value: number): void {
    this.put(4, (view) => view.setInt32(0, value));
  }

  writeHyper(value: number): void {
    this.put(8, (view) => view.setBigInt64(0, BigInt(value)));
  }

  writeFloat(value: number): void {
    this.put(4, (view) => view.setFloat32(0, value));
  }

  writeDouble(value: number): void {
    this.put(8, (view) => view.setFloat64(0, value));
  }

  writeUTF(text: string): void {
    const bytes = text.split("").flatMap((unit) => encodeUnit(unit.charCodeAt(0)));
    this.writeShort(Math.min(bytes.length, LONG_TEXT));
    if (bytes.length >= LONG_TEXT) this.writeLong(bytes.length);
    this.writeBytes(Uint8Array.from(bytes));
  }
}
