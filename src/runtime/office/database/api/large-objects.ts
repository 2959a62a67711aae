/** Positions count from 1. */
import { BytesInputStream, type UnoDescription, UnoObject } from "../../../uno/kit.ts";
import { sqlError } from "../errors.ts";

function offsetOf(position: number): number {
  return position >= 1 ? position - 1 : sqlError(`The position is ${position}, and the first is 1.`);
}

export class BlobValue extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["sdbc.XBlob"] };
  readonly value: Uint8Array;

  constructor(value: Uint8Array) {
    super();
    this.value = value;
  }

  length(): number {
    return this.value.length;
  }

  getBytes(position: number, length: number): Uint8Array {
    return this.value.slice(offsetOf(position), offsetOf(position) + length);
  }

  getBinaryStream(): BytesInputStream {
    return new BytesInputStream(this.value);
  }
}

export class ClobValue extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["sdbc.XClob"] };
  readonly value: string;

  constructor(value: string) {
    super();
    this.value = value;
  }

  length(): number {
    return this.value.length;
  }

  getSubString(position: number, length: number): string {
    return this.value.slice(offsetOf(position), offsetOf(position) + length);
  }

  position(wanted: string, start: number): number {
    return this.value.indexOf(wanted, offsetOf(start)) + 1 || -1;
  }

  getCharacterStream(): BytesInputStream {
    return new BytesInputStream(new TextEncoder().encode(this.value));
  }
}
