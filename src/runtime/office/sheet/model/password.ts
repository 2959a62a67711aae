/** The hashes in which files keep the passwords of sheets and workbooks. */
import { sha1 } from "@noble/hashes/legacy.js";
import { sha256, sha512 } from "@noble/hashes/sha2.js";
import { fromBase64, toBase64 } from "../../../package/base64.ts";
import type { Protection } from "./sheet.ts";

type Hash = NonNullable<Protection["hash"]>;

export const SHA1 = "http://www.w3.org/2000/09/xmldsig#sha1";
/** Excel's old hash of 16 bits. */
export const EXCEL_HASH = "http://docs.oasis-open.org/office/ns/table/legacy-hash-excel";
/** In ODF, the algorithm with which Excel's old hash was hashed again. */
export const SECOND_ALGORITHM = "loext:protection-key-digest-algorithm-2";
/** Excel's salted hash. Its salt and count are the attributes `saltValue` and `spinCount` of `Protection.foreign`. */
export const SALTED_HASH = "SHA-512";

const MOST_SPINS = 10_000_000;

function utf16(text: string): Uint8Array {
  return Uint8Array.from({ length: text.length * 2 }, (_, at) => text.charCodeAt(at >> 1) >> (at % 2 ? 8 : 0));
}

export function passwordHash(password: string): Hash {
  return { algorithm: SHA1, digest: toBase64(sha1(utf16(password))) };
}

export function excelHash(password: string): Uint8Array {
  const bytes = new TextEncoder().encode(password);
  const rotated = (bits: number): number => ((bits >> 14) & 1) | ((bits << 1) & 0x7fff);
  const hash = rotated(bytes.reduceRight((bits, byte) => rotated(bits) ^ byte, 0)) ^ bytes.length ^ 0xce4b;
  return Uint8Array.of(hash >> 8, hash);
}

function saltedHash(password: string, salt: string, spins: number): Uint8Array {
  const step = new Uint8Array(68);
  step.set(sha512(Uint8Array.of(...fromBase64(salt), ...utf16(password))));
  for (let spin = 0; spin < Math.min(spins, MOST_SPINS); spin++) {
    new DataView(step.buffer).setUint32(64, spin, true);
    step.set(sha512(step));
  }
  return step.subarray(0, 64);
}

function candidates(given: string, { algorithm }: Hash, details: Readonly<Record<string, string>>): Uint8Array[] {
  if (algorithm === SALTED_HASH) return [saltedHash(given, details.saltValue ?? "", Number(details.spinCount))];
  if (algorithm === EXCEL_HASH) return [details[SECOND_ALGORITHM] ? sha1(excelHash(given)) : excelHash(given)];
  const hash = algorithm.endsWith("sha256") ? sha256 : sha1;
  return [hash(utf16(given)), hash(new TextEncoder().encode(given))];
}

export function isRightPassword({ password, hash, foreign }: Protection, given: string): boolean {
  if (password !== undefined || !hash) return (password ?? "") === given;
  return candidates(given, hash, foreign?.attributes ?? {}).some((digest) => toBase64(digest) === hash.digest);
}
