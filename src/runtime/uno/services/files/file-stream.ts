import { currentFiles } from "../../../host/current-files.ts";
import type { FileHandle, OpenMode } from "../../../host/file-system.ts";
import { pathToUrl } from "../../../host/file-url.ts";
import { onEndOfCall } from "../../../session.ts";
import { BasicError, ErrorCode } from "../../../values/errors.ts";
import type { UnoDescription } from "../../core/class.ts";
import { throwUno } from "../../core/exceptions.ts";
import { type OutputStream, SeekableStream } from "../streams.ts";

const MAXIMUM_OPEN_FILES = 64;

/** The host's refusal stays error 70, with the flag that would allow it; any other failure becomes UNO's. */
export function withIoException<Result>(location: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (
      !(error instanceof BasicError) ||
      error.number === ErrorCode.AccessDenied ||
      error.number === ErrorCode.Exception
    )
      throw error;
    return throwUno("ucb.InteractiveAugmentedIOException", `${location}: ${error.hint ?? error.message}`);
  }
}

/**
 * LibreOffice closes a stream when the last variable lets go of it, so macros seldom close one. Here a stream gives up
 * its file when many are open or the call ends, and opens it again if it is used later.
 */
const openFiles = /* @__PURE__ */ new Map<FileStream, FileHandle>();

function release(stream: FileStream): void {
  openFiles.get(stream)?.close();
  openFiles.delete(stream);
}

function releaseAll(): void {
  for (const stream of openFiles.keys()) release(stream);
}

export class FileStream extends SeekableStream implements OutputStream {
  static override readonly uno: UnoDescription = {
    implementation: "FileStream",
    interfaces: ["io.XStream", "io.XInputStream", "io.XOutputStream", "io.XSeekable", "io.XTruncate"],
  };
  protected readonly path: string;
  private readonly mode: OpenMode;
  private readonly openSides: Set<"input" | "output">;

  constructor(location: string, sides: readonly ("input" | "output")[]) {
    super();
    this.path = currentFiles().resolve(location);
    this.mode = sides.includes("output") ? "update" : "read";
    this.openSides = new Set(sides);
    this.flush();
  }

  private use<Result>(action: (file: FileHandle) => Result): Result {
    if (this.openSides.size === 0) throwUno("io.IOException", `The stream of ${this.path} is closed.`);
    return withIoException(this.path, () => action(openFiles.get(this) ?? this.open()));
  }

  private open(): FileHandle {
    if (openFiles.size >= MAXIMUM_OPEN_FILES) releaseAll();
    const file = currentFiles().open(this.path, this.mode);
    openFiles.set(this, file);
    onEndOfCall(releaseAll);
    return file;
  }

  private change(action: (file: FileHandle) => void): void {
    if (this.mode === "read") throwUno("io.IOException", `${this.path} was opened only for reading.`);
    this.use(action);
  }

  private close(side: "input" | "output"): void {
    this.openSides.delete(side);
    if (this.openSides.size === 0) release(this);
  }

  getLength(): number {
    return this.use((file) => file.size());
  }

  protected bytesAt(position: number, count: number): Uint8Array {
    const bytes = new Uint8Array(count);
    return this.use((file) => bytes.subarray(0, file.read(bytes, position)));
  }

  writeBytes(data: Uint8Array): void {
    this.change((file) => file.write(data, this.position));
    this.position += data.length;
  }

  /** Nothing is buffered, so this only checks that the file can be reached. */
  flush(): void {
    if (this.openSides.size > 0) this.use(() => undefined);
  }

  truncate(): void {
    this.change((file) => file.truncate(0));
    this.position = 0;
  }

  closeInput(): void {
    this.close("input");
  }

  closeOutput(): void {
    this.close("output");
  }

  getInputStream(): this {
    return this;
  }

  getOutputStream(): this {
    return this;
  }
}

let temporaryFileCount = 0;

/** It lies in the host's private folder, and goes with that. */
export class TempFile extends FileStream {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.io.comp.TempFile",
    services: ["io.TempFile"],
  };
  RemoveFile = true;
  readonly Uri = pathToUrl(this.path);
  readonly ResourceName = this.path;

  constructor() {
    super(`${currentFiles().temporaryFolder()}/stream${++temporaryFileCount}.tmp`, ["input", "output"]);
  }
}
