/** Reads the table at the end of a zip file. fflate's own reader hides the checksums and trusts the sizes. */

export interface DirectoryEntry {
  readonly name: string;
  readonly isEncrypted: boolean;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly packed: Uint8Array;
}

export const STORED = 0;
export const DEFLATED = 8;
export const END_RECORD = 0x06054b50;
const END_RECORD_SIZE = 22;
const ZIP64_LOCATOR = 0x07064b50;
const ZIP64_LOCATOR_SIZE = 20;
const ZIP64_FIELD = 1;
const SEE_ZIP64_FIELD = 0xffffffff;
export const CENTRAL_HEADER = 0x02014b50;
const CENTRAL_HEADER_SIZE = 46;
export const LOCAL_HEADER = 0x04034b50;
const LOCAL_HEADER_SIZE = 30;

/** Throws a `RangeError` if the file is damaged, as reading outside it does. */
export function readDirectory(bytes: Uint8Array): DirectoryEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  const huge = (at: number): number => Number(view.getBigUint64(at, true));

  function readEntry(header: number): DirectoryEntry {
    if (long(header) !== CENTRAL_HEADER) throw new RangeError("No entry.");
    const nameEnd = header + CENTRAL_HEADER_SIZE + short(header + 28);
    let field = nameEnd;
    const widened = (value: number): number => {
      if (value !== SEE_ZIP64_FIELD) return value;
      return huge((field += 8) - 4);
    };
    while (field < nameEnd + short(header + 30) && short(field) !== ZIP64_FIELD) field += 4 + short(field + 2);
    const size = widened(long(header + 24));
    const packedSize = widened(long(header + 20));
    const local = widened(long(header + 42));
    const start = local + LOCAL_HEADER_SIZE + short(local + 26) + short(local + 28);
    if (long(local) !== LOCAL_HEADER || start + packedSize > bytes.length) throw new RangeError("No content.");
    return {
      name: new TextDecoder().decode(bytes.subarray(header + CENTRAL_HEADER_SIZE, nameEnd)),
      isEncrypted: (short(header + 8) & 1) !== 0,
      method: short(header + 10),
      checksum: long(header + 16),
      size,
      packed: bytes.subarray(start, start + packedSize),
    };
  }

  let end = bytes.length - END_RECORD_SIZE;
  while (long(end) !== END_RECORD) end--;
  const locator = end - ZIP64_LOCATOR_SIZE;
  const zip64 = locator >= 0 && long(locator) === ZIP64_LOCATOR ? huge(locator + 8) : undefined;
  const count = zip64 === undefined ? short(end + 10) : huge(zip64 + 32);
  let header = zip64 === undefined ? long(end + 16) : huge(zip64 + 48);
  const entries: DirectoryEntry[] = [];
  while (entries.length < count) {
    entries.push(readEntry(header));
    header += CENTRAL_HEADER_SIZE + short(header + 28) + short(header + 30) + short(header + 32);
  }
  return entries;
}
