/** Numbers as pages, notes and lists show them. */

/** `com.sun.star.style.NumberingType`. */
export const Numbering = {
  UpperLetter: 0,
  LowerLetter: 1,
  UpperRoman: 2,
  LowerRoman: 3,
  Arabic: 4,
  None: 5,
  Bullet: 6,
  AsPageStyle: 7,
  Picture: 8,
  UpperLetterRepeated: 9,
  LowerLetterRepeated: 10,
} as const;

const ROMAN_DIGITS = {
  M: 1000,
  CM: 900,
  D: 500,
  CD: 400,
  C: 100,
  XC: 90,
  L: 50,
  XL: 40,
  X: 10,
  IX: 9,
  V: 5,
  IV: 4,
  I: 1,
};

function roman(value: number): string {
  let text = "";
  for (const [digit, worth] of Object.entries(ROMAN_DIGITS)) {
    text += digit.repeat(Math.floor(value / worth));
    value %= worth;
  }
  return text;
}

const letter = (value: number): string => String.fromCharCode(65 + ((value - 1) % 26));

function letters(value: number): string {
  return value <= 0 ? "" : letters(Math.floor((value - 1) / 26)) + letter(value);
}

/** Roman numerals and repeated letters grow as long as the number is large. */
const LARGEST_SPELLED = 1_000_000;

export function numeral(value: number, type: number): string {
  if (type === Numbering.None || type === Numbering.Bullet || type === Numbering.Picture) return "";
  if (!(value > 0 && value <= LARGEST_SPELLED)) return String(value);
  switch (type) {
    case Numbering.UpperLetter:
      return letters(value);
    case Numbering.UpperRoman:
      return roman(value);
    case Numbering.UpperLetterRepeated:
      return letter(value).repeat(Math.ceil(value / 26));
    case Numbering.LowerLetter:
    case Numbering.LowerRoman:
    case Numbering.LowerLetterRepeated:
      return numeral(value, type - 1).toLowerCase();
    default:
      return String(value);
  }
}
