import { Numbering } from "../../../office/text/model/numerals.ts";
import { indexIn } from "../markup.ts";

/** By `com.sun.star.style.NumberingType`. */
const FORMATS = ["upperLetter", "lowerLetter", "upperRoman", "lowerRoman", "decimal", "none", "bullet"];
const LETTERS_REPEATED = Numbering.UpperLetterRepeated;

/** Word goes on from Z with AA and BB. Undefined for a kind that Writer's model does not count in. */
export function readNumbering(word: string | undefined): number | undefined {
  const type = indexIn(FORMATS, word);
  return type !== undefined && type <= Numbering.LowerLetter ? type + LETTERS_REPEATED : type;
}

export function numberingWord(type: number): string {
  if (type === Numbering.Picture) return "bullet";
  return FORMATS[type] ?? FORMATS.slice(0, 2)[type - LETTERS_REPEATED] ?? "decimal";
}
