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

const WIDE_DISTANCE = 0xfee0;
const KANA_DISTANCE = 0x60;

function shift(text: string, characters: RegExp, distance: number): string {
  return text.replace(characters, (character) => String.fromCharCode(character.charCodeAt(0) + distance));
}

function toProperCase(text: string): string {
  return LCase(text).replace(
    /([\p{L}\p{N}])((?:[\p{L}\p{N}\p{M}_]|['’.](?=\p{L}))*)/gu,
    (_word, first: string, rest: string) => UCase(first) + rest,
  );
}

function toWide(text: string): string {
  return shift(text, /[!-~]/g, WIDE_DISTANCE)
    .replaceAll(" ", "\u3000")
    .replace(/[\uff61-\uff9f]+/g, (kana) => kana.normalize("NFKC"));
}

function toNarrow(text: string): string {
  const narrowKana = Array.from({ length: 0x3f }, (_unused, offset) => String.fromCharCode(0xff61 + offset));
  const narrowOf = new Map(narrowKana.map((kana) => [kana.normalize("NFKC"), kana]));
  return shift(text, /[\uff01-\uff5e]/g, -WIDE_DISTANCE)
    .replaceAll("\u3000", " ")
    .replace(/[\u3001-\u300d\u30a1-\u30fc]/g, (kana) =>
      [...kana.normalize("NFD")].map((part) => narrowOf.get(part) ?? part).join(""),
    );
}

/** Takes each UTF-16 unit as two bytes of UTF-8, which is how a Byte array arrives as text. */
function decodeBytes(text: string): string {
  const bytes = text.split("").flatMap((unit) => [unit.charCodeAt(0) & 0xff, unit.charCodeAt(0) >> 8]);
  const end = bytes.indexOf(0);
  return new TextDecoder().decode(Uint8Array.from(end < 0 ? bytes : bytes.slice(0, end)));
}

function convertLetters(text: string, conversion: number): string {
  const letterCase = conversion & Conversion.Proper;
  let result = text;
  if (letterCase === Conversion.Proper) result = toProperCase(result);
  else if (letterCase !== 0) result = letterCase === Conversion.Upper ? UCase(result) : LCase(result);
  if (conversion & Conversion.Wide) result = toWide(result);
  else if (conversion & Conversion.Narrow) result = toNarrow(result);
  if (conversion & Conversion.Katakana) return shift(result, /[\u3041-\u3096]/g, KANA_DISTANCE);
  return conversion & Conversion.Hiragana ? shift(result, /[\u30a1-\u30f6]/g, -KANA_DISTANCE) : result;
}

export function StrConv(text: string, conversion: number, _localeId?: number): Variant {
  if (text === "") return text;
  const result = convertLetters(text, conversion);
  if (conversion & Conversion.Unicode) return decodeBytes(result);
  return conversion & Conversion.FromUnicode ? arrayOf([...new TextEncoder().encode(result)], Type.Byte) : result;
}
