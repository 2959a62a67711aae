import type { FileHandle } from "../../../host/file-system.ts";

const BUFFER_SIZE = 32_768;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
/** The most bytes that UTF-8 takes for one UTF-16 unit. */
const BYTES_PER_UNIT = 3;

/** A position in a file, with one buffer that holds either what was read ahead or what is not written yet. */
export class ByteStream {
  private readonly file: FileHandle;
  private readonly appends: boolean;
  private readonly buffer = new Uint8Array(BUFFER_SIZE);
  private readonly encoder = new TextEncoder();
  /** LibreOffice hands a byte-order mark on to the macro. */
  private readonly decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  /** Where in the file the buffer starts. */
  private start = 0;
  private cursor = 0;
  /** How much of the buffer was read ahead. */
  private filled = 0;
  private isWriting = false;
  /** How far past the end of the file the last `seek` went. Only a write makes that real. */
  private gap = 0;
  /** Whether a read has come up short since the last `seek`. */
  hasRunOut = false;

  /** With `appends`, all that is written goes to the end of the file. */
  constructor(file: FileHandle, appends: boolean) {
    this.file = file;
    this.appends = appends;
    if (appends) this.start = file.size();
  }

  get position(): number {
    return this.start + this.cursor;
  }

  /** Further on than `position` after a `seek` past the end. */
  get writingPosition(): number {
    return this.position + this.gap;
  }

  size(): number {
    return Math.max(this.file.size(), this.position);
  }

  seek(position: number): void {
    this.hasRunOut = false;
    this.gap = 0;
    if (position === this.position) return;
    if (position >= this.start && position <= this.start + this.filled && !this.isWriting) {
      this.cursor = position - this.start;
      return;
    }
    this.flush();
    this.restartAt(Math.min(position, this.file.size()));
    this.gap = position - this.start;
  }

  isAtEnd(): boolean {
    return this.cursor >= this.filled && !this.fill();
  }

  /** Gives fewer bytes at the end of the file. */
  read(count: number): Uint8Array {
    const bytes = new Uint8Array(count);
    let done = 0;
    while (done < count && !this.isAtEnd()) bytes[done++] = this.buffer[this.cursor++]!;
    if (done === count) return bytes;
    this.hasRunOut = true;
    return bytes.subarray(0, done);
  }

  readText(byteCount: number): string {
    return this.decoder.decode(this.read(byteCount));
  }

  /** CR, LF, CR LF and LF CR each end a line. Undefined at the end of the file. */
  readLine(): string | undefined {
    if (this.isAtEnd()) return undefined;
    const start = this.cursor;
    if (!this.findLineEnd()) return this.readLongLine(start);
    const line = this.decoder.decode(this.buffer.subarray(start, this.cursor));
    this.skipLineEnd();
    return line;
  }

  write(bytes: Uint8Array): void {
    this.makeRoom(bytes.length);
    if (bytes.length <= BUFFER_SIZE) {
      this.buffer.set(bytes, this.cursor);
      this.cursor += bytes.length;
    } else {
      this.start = this.writeOut(bytes);
    }
  }

  writeText(text: string): void {
    if (text.length * BYTES_PER_UNIT > BUFFER_SIZE) return this.write(this.encoder.encode(text));
    this.makeRoom(text.length * BYTES_PER_UNIT);
    this.cursor += this.encoder.encodeInto(text, this.buffer.subarray(this.cursor)).written;
  }

  flush(): void {
    if (!this.isWriting) return;
    if (this.cursor > 0) this.restartAt(this.writeOut(this.buffer.subarray(0, this.cursor)));
    this.isWriting = false;
  }

  close(): void {
    try {
      this.flush();
    } finally {
      this.file.close();
    }
  }

  /** Moves to the end of the line, or else to the end of the buffer. */
  private findLineEnd(): boolean {
    const { buffer, filled } = this;
    let end = this.cursor;
    while (end < filled && buffer[end] !== LINE_FEED && buffer[end] !== CARRIAGE_RETURN) end++;
    this.cursor = end;
    return end < filled;
  }

  /** A line that crosses the end of the buffer gets its own decoder, because one that has streamed stays slower. */
  private readLongLine(start: number): string {
    const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
    let line = decoder.decode(this.buffer.subarray(start, this.cursor), { stream: true });
    let hasEnd = false;
    while (!hasEnd && this.fill()) {
      hasEnd = this.findLineEnd();
      line += decoder.decode(this.buffer.subarray(0, this.cursor), { stream: true });
    }
    if (hasEnd) this.skipLineEnd();
    return line + decoder.decode();
  }

  private skipLineEnd(): void {
    const partner = this.buffer[this.cursor++] === LINE_FEED ? CARRIAGE_RETURN : LINE_FEED;
    if (!this.isAtEnd() && this.buffer[this.cursor] === partner) this.cursor++;
  }

  private restartAt(position: number): void {
    this.start = position;
    this.cursor = this.filled = 0;
  }

  private fill(): boolean {
    this.flush();
    this.restartAt(this.position);
    this.filled = this.file.read(this.buffer, this.start);
    return this.filled > 0;
  }

  private makeRoom(count: number): void {
    if (this.cursor + count > BUFFER_SIZE) this.flush();
    if (this.isWriting) return;
    this.restartAt(this.writingPosition);
    this.gap = 0;
    this.isWriting = true;
  }

  /** Gives the position after the bytes. */
  private writeOut(bytes: Uint8Array): number {
    const position = this.appends ? this.file.size() : this.start;
    this.file.write(bytes, position);
    return position + bytes.length;
  }
}
