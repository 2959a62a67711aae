/** ODF 1.2's passwords: each file is deflated and then encrypted with AES-256, and the manifest says how. */
import { cbc } from "@noble/ciphers/aes.js";
import { sha1 } from "@noble/hashes/legacy.js";
import { pbkdf2 } from "@noble/hashes/pbkdf2.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { deflateSync, inflateSync } from "fflate/browser";
import { PackageError } from "../../../package/package-error.ts";
import { parseXml } from "../../../package/xml-reader.ts";
import { serializeXml } from "../../../package/xml-writer.ts";
import { childElements, element, firstChild, type XmlAttributes, type XmlElement } from "../../../package/xml.ts";
import { writeZip, ZIP_LIMITS, ZipArchive, type ZipEntry } from "../../../package/zip.ts";
import { fromBase64, toBase64 } from "../../../package/base64.ts";
import { odfNamespaces } from "./namespaces.ts";

const MANIFEST = "META-INF/manifest.xml";
const AES = "http://www.w3.org/2001/04/xmlenc#aes256-cbc";
const [ITERATIONS, MOST_ITERATIONS] = [100_000, 20_000_000];

const randomBytes = (): Uint8Array => crypto.getRandomValues(new Uint8Array(16));
const checksumOf = (deflated: Uint8Array): string => toBase64(sha256(deflated.subarray(0, 1024)));

function keyFor(password: string, salt: Uint8Array, iterations: number): Uint8Array {
  return pbkdf2(sha1, sha256(new TextEncoder().encode(password)), salt, { c: iterations, dkLen: 32 });
}

function part(name: string, values: XmlAttributes, children: XmlElement[] = []): XmlElement {
  const attributes = Object.entries(values).map(([key, value]) => [`manifest:${key}`, value] as const);
  return element(`manifest:${name}`, Object.fromEntries(attributes), children);
}

/** `change` gets each file with its entry in the manifest, which it may edit. */
function rewrite(archive: ZipArchive, change: (bytes: Uint8Array, entry: XmlElement) => Uint8Array): Uint8Array {
  const fileName = `${archive.fileName}: ${MANIFEST}`;
  const manifest = parseXml(archive.read(MANIFEST) ?? "", { fileName, namespaces: odfNamespaces() });
  const listed = new Map(childElements(manifest).map((entry) => [entry.attributes["manifest:full-path"], entry]));
  const files = archive.names().flatMap((name): ZipEntry[] => {
    if (name === MANIFEST || name.endsWith("/")) return [];
    const [bytes, entry] = [archive.read(name)!, listed.get(name)];
    return [{ name, content: entry ? change(bytes, entry) : bytes, stored: true }];
  });
  return writeZip([...files, { name: MANIFEST, content: serializeXml(manifest) }]);
}

export function encryptPackage(plain: Uint8Array, password: string, fileName: string): Uint8Array {
  // One key serves all files, as deriving it is slow. Each has its own initialisation vector.
  const salt = randomBytes();
  const key = keyFor(password, salt, ITERATIONS);
  const derivation = { "key-derivation-name": "PBKDF2", "iteration-count": String(ITERATIONS), salt: toBase64(salt) };
  const start = { "start-key-generation-name": "http://www.w3.org/2000/09/xmldsig#sha256" };
  return rewrite(new ZipArchive(plain, fileName), (bytes, entry) => {
    const [deflated, vector] = [deflateSync(bytes), randomBytes()];
    const check = { "checksum-type": `${odfNamespaces().manifest}#sha256-1k`, checksum: checksumOf(deflated) };
    entry.attributes["manifest:size"] = String(bytes.length);
    entry.children = [
      part("encryption-data", check, [
        part("algorithm", { "algorithm-name": AES, "initialisation-vector": toBase64(vector) }),
        part("start-key-generation", { ...start, "key-size": "32" }),
        part("key-derivation", { ...derivation, "key-size": "32" }),
      ]),
    ];
    return cbc(key, vector).encrypt(deflated);
  });
}

/** Gives the same package with no password. */
export function decryptPackage(archive: ZipArchive, password: string, ifWrong: () => never): Uint8Array {
  const refuse = (cause: string): never => {
    throw new PackageError(`${archive.fileName} ${cause}.`);
  };
  const keys = new Map<string, Uint8Array>();
  let [sizeLeft, iterationsLeft] = [ZIP_LIMITS.size, MOST_ITERATIONS];
  return rewrite(archive, (bytes, entry) => {
    const data = firstChild(entry, "manifest:encryption-data");
    if (!data) return bytes;
    const value = (child: string, name: string): string =>
      firstChild(data, `manifest:${child}`)?.attributes[`manifest:${name}`] ?? "";
    if (value("algorithm", "algorithm-name") !== AES) refuse("is encrypted with a cipher other than AES-256-CBC");
    const [salt, iterations] = [value("key-derivation", "salt"), Number(value("key-derivation", "iteration-count"))];
    const vector = fromBase64(value("algorithm", "initialisation-vector"));
    const size = Number(entry.attributes["manifest:size"]);
    const isSound = Number.isInteger(iterations) && iterations > 0 && Number.isInteger(size) && size >= 0;
    if (!isSound || vector.length !== 16 || bytes.length % 16 !== 0) refuse("has damaged encryption data");
    const keyName = `${salt} ${iterations}`;
    sizeLeft -= size;
    if (!keys.has(keyName)) iterationsLeft -= iterations;
    if (sizeLeft < 0 || iterationsLeft < 0) refuse("is refused, as decrypting it would take too much memory or time");
    if (!keys.has(keyName)) keys.set(keyName, keyFor(password, fromBase64(salt), iterations));
    // Only the last byte of the padding is defined, and gives its length.
    const padded = cbc(keys.get(keyName)!, vector, { disablePadding: true }).decrypt(bytes);
    const deflated = padded.subarray(0, padded.length - (padded.at(-1) ?? 0));
    if (checksumOf(deflated) !== data.attributes["manifest:checksum"]) ifWrong();
    entry.children = [];
    try {
      return inflateSync(deflated, { out: new Uint8Array(size) });
    } catch {
      return refuse("has a damaged encrypted part");
    }
  });
}
