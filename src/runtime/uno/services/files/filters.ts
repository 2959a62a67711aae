/** The bases of streams that read from, or write to, another stream. */
import { UnoObject } from "../../core/object.ts";
import type { Out } from "../../core/values.ts";
import { type InputStream, notConnected, type OutputStream } from "../streams.ts";

abstract class Filter<Stream> extends UnoObject {
  protected stream: Stream | null = null;

  protected get connected(): Stream {
    return this.stream ?? notConnected("The object has not been given a stream of bytes.");
  }
}

export abstract class InputFilter extends Filter<InputStream> {
  setInputStream(stream: InputStream | null): void {
    this.stream = stream;
  }

  getInputStream(): InputStream | null {
    return this.stream;
  }

  readBytes(data: Out<Uint8Array>, count: number): number {
    return this.connected.readBytes(data, count);
  }

  readSomeBytes(data: Out<Uint8Array>, count: number): number {
    return this.connected.readSomeBytes(data, count);
  }

  skipBytes(count: number): void {
    this.readBytes({ value: new Uint8Array() }, count);
  }

  available(): number {
    return this.connected.available();
  }

  closeInput(): void {
    this.connected.closeInput();
  }
}

export abstract class OutputFilter extends Filter<OutputStream> {
  setOutputStream(stream: OutputStream | null): void {
    this.stream = stream;
  }

  getOutputStream(): OutputStream | null {
    return this.stream;
  }

  writeBytes(data: Uint8Array): void {
    this.connected.writeBytes(data);
  }

  flush(): void {
    this.connected.flush();
  }

  closeOutput(): void {
    this.connected.closeOutput();
  }
}
