/** Shared memory through which a page reaches a worker that is blocked, and so gets no `message` events. */

const [LENGTH, CONTINUES] = [0, 1];
const HEADER_BYTES = 8;
const CAPACITY = 1 << 18;

/** Holds one piece of bytes at a time. The page fills it only after the worker has said that it took the last. */
export class Mailbox {
  readonly buffer: SharedArrayBuffer;
  private readonly header: Int32Array;
  private readonly content: Uint8Array;

  constructor(buffer = new SharedArrayBuffer(HEADER_BYTES + CAPACITY)) {
    this.buffer = buffer;
    this.header = new Int32Array(buffer, 0, 2);
    this.content = new Uint8Array(buffer, HEADER_BYTES);
  }

  /** Gives the bytes that did not fit. */
  put(bytes: Uint8Array): Uint8Array {
    const piece = bytes.subarray(0, this.content.length);
    this.content.set(piece);
    Atomics.store(this.header, CONTINUES, Number(piece.length < bytes.length));
    Atomics.store(this.header, LENGTH, piece.length);
    Atomics.notify(this.header, LENGTH);
    return bytes.subarray(piece.length);
  }

  take(milliseconds: number): { readonly piece: Uint8Array; readonly continues: boolean } | undefined {
    if (milliseconds > 0) Atomics.wait(this.header, LENGTH, 0, milliseconds);
    const length = Atomics.load(this.header, LENGTH);
    if (length === 0) return undefined;
    const taken = { piece: this.content.slice(0, length), continues: Atomics.load(this.header, CONTINUES) === 1 };
    Atomics.store(this.header, LENGTH, 0);
    return taken;
  }
}
