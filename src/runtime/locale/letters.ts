/** Changes of width and kana that the built-ins and the i18n services share. */

/** From an ASCII character to its wide form. */
export const WIDE_DISTANCE = 0xfee0;
const KANA_DISTANCE = 0x60;

export function shiftCharacters(text: string, characters: RegExp, distance: number): string {
  return text.replace(characters, (character) => String.fromCharCode(character.charCodeAt(0) + distance));
}

export const toKatakana = (text: string): string => shiftCharacters(text, /[\u3041-\u3096]/g, KANA_DISTANCE);
export const toHiragana = (text: string): string => shiftCharacters(text, /[\u30a1-\u30f6]/g, -KANA_DISTANCE);

/** Kana stay as they are. */
export function toNarrowAscii(text: string): string {
  return shiftCharacters(text, /[\uff01-\uff5e]/g, -WIDE_DISTANCE).replaceAll("\u3000", " ");
}
