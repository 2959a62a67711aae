let table: Int32Array | undefined;

function remainder(byte: number): number {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
  return value;
}

/** The checksum of a zip entry, which fflate writes but does not check. `previous` continues an earlier block's. */
export function crc32(bytes: Uint8Array, previous = 0): number {
  const remainders = (table ??= Int32Array.from({ length: 256 }, (_, byte) => remainder(byte)));
  let value = ~previous;
  for (let at = 0; at < bytes.length; at++) value = remainders[(value ^ bytes[at]!) & 255]! ^ (value >>> 8);
  return ~value >>> 0;
}
