// The browser build runs in Node too, and does not load worker threads.
import { Inflate } from "fflate/browser";
import { crc32 } from "./crc32.ts";
import { joinBytes } from "./join-bytes.ts";
import { PackageError } from "./package-error.ts";
import { DEFLATED, type DirectoryEntry, readDirectory, STORED } from "./zip-directory.ts";

export { writeZip, type ZipEntry } from "./zip-writer.ts";

const MEGABYTE = 1 << 20;

export const ZIP_LIMITS = {
  /** Of all entries together, unpacked. */
  size: 1024 * MEGABYTE,
  /** Unpacked size over the file's size. Deflate reaches about 1,000 on a run of one byte. */
  ratio: 500,
  /** The ratio does not count below this unpacked size. */
  smallSize: 32 * MEGABYTE,
} as const;

/** Small, because one step unpacks to as much as a thousand times this before its size can be checked. */
const INFLATE_STEP = 16_384;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);
}

/** Unpacks an entry only when it is asked for. Every failure is a `PackageError`. */
export class ZipArchive {
  readonly fileName: string;
  private readonly entries = new Map<string, DirectoryEntry>();

  /** `fileName` is for messages. */
  constructor(bytes: Uint8Array, fileName: string) {
    this.fileName = fileName;
    let size = 0;
    for (const entry of this.directory(bytes)) {
      this.entries.set(entry.name.replaceAll("\\", "/"), entry);
      size += entry.size;
    }
    if (size > ZIP_LIMITS.size || size > Math.max(ZIP_LIMITS.smallSize, bytes.length * ZIP_LIMITS.ratio)) {
      const megabytes = Math.round(size / MEGABYTE);
      throw new PackageError(`${fileName} is refused as a possible zip bomb: it would unpack to ${megabytes} MB.`);
    }
  }

  /** In the file's order. A folder's name ends in `/`. Names are untrusted: never use one as a path. */
  names(): string[] {
    return [...this.entries.keys()];
  }

  has(name: string): boolean {
    return this.entries.has(name);
  }

  read(name: string): Uint8Array | undefined {
    return this.has(name) ? joinBytes([...this.blocks(name)]) : undefined;
  }

  /** The entry piece by piece, for `streamXml`. Its checksum is tested after the last piece. */
  *blocks(name: string): Generator<Uint8Array> {
    const entry = this.entries.get(name) ?? this.damaged(`${name} is missing`);
    let size = 0;
    let checksum = 0;
    for (const block of this.unpack(entry)) {
      size += block.length;
      if (size > entry.size) this.damaged(`${name} unpacks to more than its stated size, as a zip bomb does`);
      checksum = crc32(block, checksum);
      yield block;
    }
    if (size !== entry.size || checksum !== entry.checksum) this.damaged(`${name} fails its checksum`);
  }

  private *unpack({ name, isEncrypted, method, packed }: DirectoryEntry): Generator<Uint8Array> {
    if (isEncrypted) throw new PackageError(`${this.fileName} is a zip file that is protected by a password.`);
    if (method === STORED) {
      yield packed;
      return;
    }
    if (method !== DEFLATED) {
      throw new PackageError(`${this.fileName} packs ${name} by method ${method}, and only deflate can be read.`);
    }
    const blocks: Uint8Array[] = [];
    const inflater = new Inflate((block) => blocks.push(block));
    for (let start = 0; start < packed.length; start += INFLATE_STEP) {
      try {
        inflater.push(packed.subarray(start, start + INFLATE_STEP), start + INFLATE_STEP >= packed.length);
      } catch {
        this.damaged(`${name} cannot be unpacked`);
      }
      yield* blocks.splice(0);
    }
  }

  private directory(bytes: Uint8Array): DirectoryEntry[] {
    try {
      return readDirectory(bytes);
    } catch (thrown) {
      if ((thrown as Error).name !== "RangeError") throw thrown;
      return this.damaged("its table of contents is missing or broken");
    }
  }

  private damaged(cause: string): never {
    throw new PackageError(`${this.fileName} is a damaged zip file: ${cause}.`);
  }
}
