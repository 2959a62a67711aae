/** The encodings of the text streams. */

export interface Encoding {
  encode(text: string): Uint8Array;
  /** Keeps the bytes of an unfinished character for the next call. */
  decode(bytes: Uint8Array): string;
}

const QUESTION_MARK = 63;

/** The upper halves of the code pages that `TextDecoder` lacks, or takes for Windows-1252. */
function upperHalf(name: string): string | undefined {
  if (/^(us-)?ascii$/.test(name)) return "";
  if (/^(iso[-_]?8859-1|latin1|l1)$/.test(name))
    return String.fromCharCode(...Array.from({ length: 128 }, (_, at) => 128 + at));
  if (/^(ibm|cp)?437$/.test(name)) {
    return "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xA0";
  }
  if (/^(ibm|cp)?850$/.test(name)) {
    return "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xAD±‗¾¶§÷¸°¨·¹³²■\xA0";
  }
  return undefined;
}

function encodeWith(text: string, bytesOf: (character: string) => readonly number[] | undefined): Uint8Array {
  const bytes: number[] = [];
  for (const character of text) {
    if (character < "\x80") bytes.push(character.charCodeAt(0));
    else bytes.push(...(bytesOf(character) ?? [QUESTION_MARK]));
  }
  return Uint8Array.from(bytes);
}

function codePage(upper: string): Encoding {
  const characterOf = (byte: number): string =>
    byte < 128 ? String.fromCharCode(byte) : (upper[byte - 128] ?? "\uFFFD");
  return {
    encode: (text) =>
      encodeWith(text, (character) => (upper.includes(character) ? [128 + upper.indexOf(character)] : undefined)),
    decode: (bytes) => Array.from(bytes, characterOf).join(""),
  };
}

const reverseTables = /* @__PURE__ */ new Map<string, Map<string, number[]>>();

/** The platform can only decode, so the table for encoding comes from decoding every byte and pair of bytes. */
function reverseTable(encoding: string): Map<string, number[]> {
  let table = reverseTables.get(encoding);
  if (table) return table;
  reverseTables.set(encoding, (table = new Map<string, number[]>()));
  const decoder = new TextDecoder(encoding);
  const learn = (bytes: number[]): boolean => {
    const character = decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
    const isCharacter = character.length === 1 && character !== "\uFFFD";
    if (isCharacter && !table.has(character)) table.set(character, bytes);
    return isCharacter;
  };
  for (let first = 128; first < 256; first++) {
    if (learn([first])) continue;
    for (let second = 64; second < 256; second++) learn([first, second]);
  }
  return table;
}

function decoderFor(name: string): TextDecoder | undefined {
  try {
    return new TextDecoder(name, { ignoreBOM: true });
  } catch {
    return undefined;
  }
}

/** Undefined for a name that LibreOffice ignores, as it does those of UTF-16. */
export function findEncoding(name: string): Encoding | undefined {
  const upper = upperHalf(name.toLowerCase());
  if (upper !== undefined) return codePage(upper);
  const decoder = decoderFor(name);
  if (!decoder || decoder.encoding.startsWith("utf-16")) return undefined;
  const decode = (bytes: Uint8Array): string => decoder.decode(bytes, { stream: true });
  if (decoder.encoding === "utf-8") {
    const encoder = new TextEncoder();
    return { decode, encode: (text) => encoder.encode(text) };
  }
  return { decode, encode: (text) => encodeWith(text, (character) => reverseTable(decoder.encoding).get(character)) };
}
