import { shiftCharacters, toHiragana, toKatakana, toNarrowAscii, WIDE_DISTANCE } from "../../locale/letters.ts";
import { arrayOf } from "../../values/array.ts";
import { Type } from "../../values/type.ts";
import type { Variant } from "../../values/variant.ts";
import { LCase, UCase } from "./letter-case.ts";

const Conversion = {
  Upper: 1,
  Lower: 2,
  Proper: 3,
  Wide: 4,
  Narrow: 8,
  Katakana: 16,
  Hiragana: 32,
  Unicode: 64,
  FromUnicode: 128,
} as const;

function toProperCase(text: string): string {
  return LCase(text).replace(/(?<![\p{L}\p{N}\p{M}'’"])\p{L}/gu, UCase);
}

export function toWide(text: string): string {
  return shiftCharacters(text, /[!#-&(-[\]-_a-~]/g, WIDE_DISTANCE)
    .replaceAll(" ", "\u3000")
    .replace(/[\uff61-\uff9f]+/g, (kana) => kana.normalize("NFKC"));
}

function toNarrow(text: string): string {
  const narrowKana = Array.from({ length: 0x3f }, (_unused, offset) => String.fromCharCode(0xff61 + offset));
  const narrowOf = new Map(narrowKana.map((kana) => [kana.normalize("NFKC"), kana]));
  return toNarrowAscii(text).replace(/[\u3001-\u300d\u30a1-\u30fc]/g, (kana) =>
    [...kana.normalize("NFD")].map((part) => narrowOf.get(part) ?? part).join(""),
  );
}

/** What Windows-1252 has at 128 to 159, where it differs from Unicode. */
const WINDOWS_CHARACTERS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const QUESTION_MARK = 63;

function encode(text: string): number[] {
  return Array.from(text, (character) => {
    const special = WINDOWS_CHARACTERS.indexOf(character);
    if (special >= 0) return 128 + special;
    return character <= "\xff" ? character.charCodeAt(0) : QUESTION_MARK;
  });
}

/** A Byte array arrives as text with two bytes in each UTF-16 unit. */
function decode(text: string): string {
  const bytes = text.split("").flatMap((unit) => [unit.charCodeAt(0) & 0xff, unit.charCodeAt(0) >> 8]);
  if (bytes.at(-1) === 0) bytes.pop();
  return bytes.map((byte) => WINDOWS_CHARACTERS[byte - 128] ?? String.fromCharCode(byte)).join("");
}

function convertLetters(text: string, conversion: number): string {
  const letterCase = conversion & Conversion.Proper;
  let result = text;
  if (letterCase === Conversion.Proper) result = toProperCase(result);
  else if (letterCase !== 0) result = letterCase === Conversion.Upper ? UCase(result) : LCase(result);
  if (conversion & Conversion.Wide) result = toWide(result);
  else if (conversion & Conversion.Narrow) result = toNarrow(result);
  if (conversion & Conversion.Katakana) return toKatakana(result);
  return conversion & Conversion.Hiragana ? toHiragana(result) : result;
}

export function StrConv(text: string, conversion: number, _localeId?: number): Variant {
  if (text === "") return text;
  const result = convertLetters(text, conversion);
  if (conversion & Conversion.Unicode) return decode(result);
  return conversion & Conversion.FromUnicode ? arrayOf(encode(result), Type.Byte) : result;
}
