/** The `\@` pictures of Word's date fields, and the number format codes that they stand for. */

const PICTURE_PART = /'[^']*'|\\.|am\/pm|([dmyhs])\1*|[^]/gi;
const CODE_PART = /"[^"]*"|\\.|\[[^\]]*\]|AM\/PM|([DMYHSN])\1*|[^]/gi;
const DAY_NAMES: Readonly<Record<string, string>> = { NN: "ddd", NNN: "dddd", NNNN: "dddd, " };

export function codeOfPicture(picture: string): string {
  return picture.replace(PICTURE_PART, (part, letter?: string) => {
    if (letter || /^am\/pm$/i.test(part)) return part.toUpperCase();
    if (/^[ .,:/-]$/.test(part)) return part;
    return `"${part.replace(/^'(.*)'$|^\\(.)$/s, "$1$2").replaceAll('"', '"\\""')}"`;
  });
}

/** A code has M for months and minutes, and tells them apart by what stands next to them. */
export function pictureOfCode(code: string): string {
  const parts =
    code
      .split(";")[0]!
      .replace(/\[(H+)\]/gi, "$1")
      .match(CODE_PART) ?? [];
  const isLetter = (part: string): boolean => /^[DMYHSN]+$/i.test(part);
  const converted = parts.map((given, index) => {
    const part = given.toUpperCase();
    if (/^["\\]/.test(part)) return `'${given.replace(/^["\\]|"$/g, "").replaceAll("'", "’")}'`;
    if (!isLetter(part)) return part.startsWith("[") ? "" : given;
    if (part.startsWith("H")) return /AM\/PM/i.test(code) ? part.toLowerCase() : part;
    if (!part.startsWith("M")) return DAY_NAMES[part] ?? part.toLowerCase();
    const [before, after] = [parts.slice(0, index).findLast(isLetter), parts.slice(index + 1).find(isLetter)];
    return /^H/i.test(before ?? "") || /^S/i.test(after ?? "") ? part.toLowerCase() : part;
  });
  return converted.join("").replaceAll("''", "");
}

/** The numbers in a date's text, by the first letter of their part of the picture: y, M, d, h, m and s. */
export function numbersOfDate(text: string, picture: string): Partial<Record<string, number>> {
  const numbers = (text.match(/\d+/g) ?? []).map(Number);
  const parts = (picture.match(PICTURE_PART) ?? []).filter((part) => /^(y+|[dmhs]{1,2})$/i.test(part));
  const key = (letter: string): string => (letter === "M" ? letter : letter.toLowerCase());
  return Object.fromEntries(parts.map((part, index) => [key(part[0]!), numbers[index]]));
}
