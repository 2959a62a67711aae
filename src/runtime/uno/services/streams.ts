/** Byte streams: over bytes in memory, over a file, and `Pipe`. */
import { joinBytes } from "../../package/join-bytes.ts";
import type { UnoDescription } from "../core/class.ts";
import { illegalArgument, throwUno } from "../core/exceptions.ts";
import { UnoObject } from "../core/object.ts";
import type { Out } from "../core/values.ts";

export interface InputStream {
  readBytes(data: Out<Uint8Array>, count: number): number;
  readSomeBytes(data: Out<Uint8Array>, count: number): number;
  available(): number;
  closeInput(): void;
}

export interface OutputStream {
  writeBytes(data: Uint8Array): void;
  flush(): void;
  closeOutput(): void;
}

export const BLOCK_SIZE = 65_536;

/** All that is left in any `XInputStream`. */
export function readAllBytes(stream: InputStream): Uint8Array {
  const blocks: Uint8Array[] = [];
  const block: Out<Uint8Array> = { value: new Uint8Array() };
  while (stream.readSomeBytes(block, BLOCK_SIZE) > 0) blocks.push(block.value);
  return joinBytes(blocks);
}

export function notConnected(what: string): never {
  return throwUno("io.NotConnectedException", what);
}

/** The reading methods, for any source with a position and a length. */
export abstract class SeekableStream extends UnoObject implements InputStream {
  protected position = 0;

  abstract getLength(): number;
  abstract closeInput(): void;
  protected abstract bytesAt(position: number, count: number): Uint8Array;

  readBytes(data: Out<Uint8Array>, count: number): number {
    if (count < 0) throwUno("io.BufferSizeExceededException", `${count} bytes cannot be read.`);
    data.value = this.bytesAt(this.position, Math.min(count, this.available()));
    this.position += data.value.length;
    return data.value.length;
  }

  readSomeBytes(data: Out<Uint8Array>, count: number): number {
    return this.readBytes(data, count);
  }

  skipBytes(count: number): void {
    this.seek(Math.min(this.position + count, this.getLength()));
  }

  available(): number {
    return Math.min(Math.max(this.getLength() - this.position, 0), 2 ** 31 - 1);
  }

  seek(position: number): void {
    if (position < 0) illegalArgument(`A stream has no position ${position}.`);
    this.position = position;
  }

  getPosition(): number {
    return this.position;
  }
}

export class BytesInputStream extends SeekableStream {
  static override readonly uno: UnoDescription = { services: ["io.SequenceInputStream"] };
  private bytes: Uint8Array | undefined;

  constructor(bytes: Uint8Array) {
    super();
    this.bytes = bytes;
  }

  getLength(): number {
    return (this.bytes ?? notConnected("The stream is closed.")).length;
  }

  protected bytesAt(position: number, count: number): Uint8Array {
    return this.bytes!.slice(position, position + count);
  }

  closeInput(): void {
    this.bytes = undefined;
  }
}

export class BytesOutputStream extends UnoObject implements OutputStream {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.SequenceOutputStreamService",
    services: ["io.SequenceOutputStream"],
  };
  private readonly blocks: Uint8Array[] = [];
  private isOpen = true;

  writeBytes(data: Uint8Array): void {
    this.flush();
    this.blocks.push(data);
  }

  flush(): void {
    if (!this.isOpen) notConnected("The stream is closed.");
  }

  closeOutput(): void {
    this.isOpen = false;
  }

  getWrittenBytes(): Uint8Array {
    return joinBytes(this.blocks);
  }
}

export class Pipe extends UnoObject implements InputStream, OutputStream {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.io.stm.Pipe",
    services: ["io.Pipe"],
    interfaces: ["io.XConnectable"],
  };
  private blocks: Uint8Array[] = [];
  private size = 0;
  private isInputOpen = true;
  private isOutputOpen = true;

  writeBytes(data: Uint8Array): void {
    if (!this.isInputOpen || !this.isOutputOpen) notConnected("The pipe is closed.");
    this.blocks.push(data);
    this.size += data.length;
  }

  /** What is written can be read at once. */
  flush(): void {}

  closeOutput(): void {
    this.isOutputOpen = false;
  }

  /** Where LibreOffice would wait for ever for another thread to write, this gives what is there. */
  readBytes(data: Out<Uint8Array>, count: number): number {
    const taken = Math.max(Math.min(count, this.available()), 0);
    const waiting = this.blocks.length === 1 ? this.blocks[0]! : joinBytes(this.blocks);
    data.value = waiting.slice(0, taken);
    this.blocks = [waiting.subarray(taken)];
    this.size -= taken;
    return taken;
  }

  readSomeBytes(data: Out<Uint8Array>, count: number): number {
    return this.readBytes(data, count);
  }

  skipBytes(count: number): void {
    this.readBytes({ value: new Uint8Array() }, count);
  }

  available(): number {
    return this.isInputOpen ? this.size : notConnected("The pipe is closed.");
  }

  closeInput(): void {
    this.isInputOpen = false;
  }
}
