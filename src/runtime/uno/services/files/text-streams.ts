import type { UnoDescription } from "../../core/class.ts";
import type { Out } from "../../core/values.ts";
import { BLOCK_SIZE } from "../streams.ts";
import { findEncoding } from "./encodings.ts";
import { InputFilter, OutputFilter } from "./filters.ts";

export class TextInputStream extends InputFilter {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.io.TextInputStream",
    services: ["io.TextInputStream"],
  };
  private encoding = findEncoding("utf-8")!;
  private buffer = "";
  private position = 0;
  private hasMetEnd = false;

  setEncoding(name: string): void {
    this.encoding = findEncoding(name) ?? this.encoding;
  }

  /** The character at `offset` from the reading position, or "" at the end. */
  private peek(offset: number): string {
    while (this.position + offset >= this.buffer.length && !this.hasMetEnd) {
      const block: Out<Uint8Array> = { value: new Uint8Array() };
      // Growing with the text that is waiting keeps the reading of one long string linear.
      this.hasMetEnd = this.connected.readSomeBytes(block, Math.max(BLOCK_SIZE, offset)) === 0;
      this.buffer = this.buffer.slice(this.position) + this.encoding.decode(block.value);
      this.position = 0;
    }
    return this.buffer.charAt(this.position + offset);
  }

  private lengthBefore(delimiters: readonly string[]): number {
    let length = 0;
    for (let character; (character = this.peek(length)) !== "" && !delimiters.includes(character);) length++;
    return length;
  }

  private take(length: number, skipped = 0): string {
    const text = this.buffer.slice(this.position, this.position + length);
    this.position = Math.min(this.position + length + skipped, this.buffer.length);
    return text;
  }

  /** LibreOffice sees a line's end only by the character after it, so the last line keeps a lone line feed. */
  readLine(): string {
    const length = this.lengthBefore(["\n", "\r"]);
    const [first, second] = [this.peek(length), this.peek(length + 1)];
    if (second === "") return this.take(length + 1);
    return this.take(length, second !== first && "\n\r".includes(second) ? 2 : 1);
  }

  readString(delimiters: readonly string[], removesDelimiter: boolean): string {
    const length = this.lengthBefore(delimiters);
    return removesDelimiter ? this.take(length, 1) : this.take(length + 1);
  }

  /** True only once a read has met the end. */
  isEOF(): boolean {
    return this.hasMetEnd && this.position >= this.buffer.length;
  }
}

export class TextOutputStream extends OutputFilter {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.io.TextOutputStream",
    services: ["io.TextOutputStream"],
  };
  private encoding = findEncoding("utf-8")!;

  setEncoding(name: string): void {
    this.encoding = findEncoding(name) ?? this.encoding;
  }

  writeString(text: string): void {
    this.writeBytes(this.encoding.encode(text));
  }
}
