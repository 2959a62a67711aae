import { type OutputStream, type PropertyTable, throwUno, type UnoDescription } from "../../../uno/kit.ts";
import { SeekableStream } from "../../../uno/services/streams.ts";
import type { KeptFile } from "../model/kept.ts";

/** A file of a package, in memory. */
export class StoredStream extends SeekableStream implements OutputStream {
  static override readonly uno: UnoDescription = {
    interfaces: [
      "io.XStream",
      "io.XInputStream",
      "io.XOutputStream",
      "io.XSeekable",
      "io.XTruncate",
      "lang.XComponent",
    ],
    properties: {
      Size: { type: "long", get: (stream) => stream.getLength() },
      MediaType: {
        type: "string",
        get: (stream) => stream.mediaType,
        set: (stream, type) => stream.change(() => (stream.mediaType = type as string)),
      },
    } satisfies PropertyTable<StoredStream>,
    unbuilt: ["Compressed", "UseCommonStoragePasswordEncryption"],
  };
  private mediaType: string;
  /** It has room to grow beyond `size`. */
  private bytes: Uint8Array;
  private size: number;
  private readonly keep: ((file: KeptFile) => void) | undefined;

  /** Without `keep`, which gets the file after each change, it can only be read. */
  constructor({ mediaType, content }: KeptFile, keep?: (file: KeptFile) => void) {
    super();
    this.mediaType = mediaType;
    this.bytes = content?.().slice() ?? new Uint8Array();
    this.size = this.bytes.length;
    this.keep = keep;
  }

  private change(edit: () => unknown): void {
    if (!this.keep) throwUno("io.IOException", "The stream was opened only for reading.");
    edit();
    this.keep({ mediaType: this.mediaType, content: () => this.bytes.subarray(0, this.size) });
  }

  getLength(): number {
    return this.size;
  }

  protected bytesAt(position: number, count: number): Uint8Array {
    return this.bytes.slice(position, position + count);
  }

  writeBytes(data: Uint8Array): void {
    this.change(() => {
      const end = this.position + data.length;
      if (end > this.bytes.length) {
        const grown = new Uint8Array(Math.max(end, this.bytes.length * 2));
        grown.set(this.bytes);
        this.bytes = grown;
      }
      this.bytes.set(data, this.position);
      [this.position, this.size] = [end, Math.max(this.size, end)];
    });
  }

  truncate(): void {
    this.change(() => ([this.bytes, this.size, this.position] = [new Uint8Array(), 0, 0]));
  }

  getInputStream(): this {
    return this;
  }

  getOutputStream(): this | null {
    return this.keep ? this : null;
  }

  // Each change is kept at once, and nothing is held open.
  flush(): void {}
  closeInput(): void {}
  closeOutput(): void {}
}
