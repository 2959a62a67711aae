/** fflate's own writer takes an object, which reorders names such as `1` and cannot hold `__proto__`. */
import { deflateSync } from "fflate/browser";
import { crc32 } from "./crc32.ts";
import { joinBytes } from "./join-bytes.ts";
import { PackageError } from "./package-error.ts";
import { CENTRAL_HEADER, DEFLATED, END_RECORD, LOCAL_HEADER, STORED } from "./zip-directory.ts";

export interface ZipEntry {
  readonly name: string;
  /** Text is written as UTF-8. */
  readonly content: Uint8Array | string;
  /** Not compressed, as ODF demands of `mimetype`. */
  readonly stored?: boolean;
}

const VERSION = 20;
const HAS_UTF8_NAME = 0x800;
const FIRST_OF_JANUARY_2000 = (20 << 9) | (1 << 5) | 1;
const MOST_ENTRIES = 0xffff;

const shorts = (...values: number[]): Uint8Array => Uint8Array.from(values.flatMap((value) => [value, value >>> 8]));
const longs = (...values: number[]): Uint8Array => shorts(...values.flatMap((value) => [value, value >>> 16]));

/** Entries keep their order, and carry a fixed date, so that the same content gives the same bytes. */
export function writeZip(entries: Iterable<ZipEntry>): Uint8Array {
  const encoder = new TextEncoder();
  const byName = new Map(Array.from(entries, (entry) => [entry.name, entry]));
  if (byName.size > MOST_ENTRIES) throw new PackageError(`A package cannot hold more than ${MOST_ENTRIES} files.`);
  const blocks: Uint8Array[] = [];
  const listed: Uint8Array[] = [];
  let offset = 0;
  for (const { name, content, stored } of byName.values()) {
    const path = encoder.encode(name);
    const bytes = typeof content === "string" ? encoder.encode(content) : content;
    const packed = stored ? bytes : deflateSync(bytes, { level: 6 });
    const flags = path.length === name.length ? 0 : HAS_UTF8_NAME;
    const description = joinBytes([
      shorts(VERSION, flags, stored ? STORED : DEFLATED, 0, FIRST_OF_JANUARY_2000),
      longs(crc32(bytes), packed.length, bytes.length),
      shorts(path.length, 0),
    ]);
    const header = joinBytes([longs(LOCAL_HEADER), description, path]);
    blocks.push(header, packed);
    listed.push(longs(CENTRAL_HEADER), shorts(VERSION), description, shorts(0, 0, 0), longs(0, offset), path);
    offset += header.length + packed.length;
  }
  const directory = joinBytes(listed);
  const end = [longs(END_RECORD), shorts(0, 0, byName.size, byName.size), longs(directory.length, offset), shorts(0)];
  return joinBytes([...blocks, directory, ...end]);
}
