/** The character sets of the CSV filter, which it knows by number or by name. */
import { currentHost } from "../../host/current.ts";
import { decodeStrictly, markedEncoding } from "../../package/encoding.ts";
import { notBuilt } from "../../uno/kit.ts";
import { type Encoding, findEncoding } from "../../uno/services/files/encodings.ts";

const NAMES =
  "1 windows-1252,ansi windows-1252,2 macintosh,mac macintosh,3 ibm437,ibmpc_437 ibm437,4 ibm850,ibmpc ibm850," +
  "ibmpc_850 ibm850,11 us-ascii,12 iso-8859-1,13 iso-8859-2,14 iso-8859-3,15 iso-8859-4,16 iso-8859-5,17 iso-8859-6," +
  "18 iso-8859-7,19 iso-8859-8,20 iso-8859-9,21 iso-8859-14,22 iso-8859-15,30 ibm866,32 windows-874,33 windows-1250," +
  "34 windows-1251,35 windows-1253,36 windows-1254,37 windows-1255,38 windows-1256,39 windows-1257,40 windows-1258," +
  "43 x-mac-cyrillic,60 shift_jis,61 gbk,62 euc-kr,63 big5,64 shift_jis,65 gb2312,67 gbk,68 big5,69 euc-jp,70 gb2312," +
  "74 koi8-r,76 utf-8,utf8 utf-8,77 iso-8859-10,78 iso-8859-13,79 euc-kr,85 gb18030,88 koi8-u,65535 utf-16le," +
  "unicode utf-16le,utf-16 utf-16le";

/** Undefined for the system's own, which is UTF-8. */
function nameOf(characterSet: string): string | undefined {
  const given = characterSet.toLowerCase();
  if (["", "0", "9", "system"].includes(given)) return undefined;
  const entry = NAMES.split(",").find((candidate) => candidate.startsWith(`${given} `));
  return entry?.split(" ")[1] ?? given;
}

function encodingNamed(name: string, fileName: string): Encoding {
  return findEncoding(name) ?? notBuilt(`The character set ${name}, which is asked for ${fileName},`);
}

/** A byte-order mark wins over the option. */
export function decodeCsv(bytes: Uint8Array, characterSet: string, fileName: string): string {
  const given = nameOf(characterSet);
  const name = markedEncoding(bytes) ?? given ?? "utf-8";
  if (!name.startsWith("utf-")) return encodingNamed(name, fileName).decode(bytes);
  try {
    return decodeStrictly(bytes, name);
  } catch {
    const isGuess = given === undefined && name === "utf-8";
    const outcome = isGuess ? "is read as Windows-1252" : "has U+FFFD for the characters that are not";
    const advice = "The third token of FilterOptions names the character set.";
    currentHost().warn(`${fileName} is not valid ${name.toUpperCase()}, and ${outcome}. ${advice}`);
    return isGuess ? encodingNamed("windows-1252", fileName).decode(bytes) : new TextDecoder(name).decode(bytes);
  }
}

function encodeUtf16(text: string): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++) view.setUint16(index * 2, text.charCodeAt(index), true);
  return new Uint8Array(view.buffer);
}

export function encodeCsv(text: string, characterSet: string, isMarked: boolean, fileName: string): Uint8Array {
  const name = nameOf(characterSet) ?? "utf-8";
  if (name === "utf-16le") return encodeUtf16(`\uFEFF${text}`);
  if (name === "utf-8") return new TextEncoder().encode(isMarked ? `\uFEFF${text}` : text);
  const encoding = encodingNamed(name, fileName);
  const lost = [...new Set(text.match(/[^\0-\x7F]/gu))].filter((character) => encoding.encode(character)[0] === 63);
  if (lost.length > 0) {
    currentHost().warn(`${fileName} has ? for characters that ${name} lacks: ${lost.slice(0, 20).join(" ")}`);
  }
  return encoding.encode(text);
}
