/** How wide a text is. No font is read: every one counts as Liberation Sans, which has the widths of Arial. */

/** In thousandths of the font's size. */
const CHARACTERS_BY_WIDTH: Readonly<Record<number, string>> = {
  191: "'",
  222: "ijl",
  278: " !,./:;I[\\]ft|",
  333: "()-`r{}",
  389: '"*',
  500: "Jcksvxyz^",
  584: "+<=>~",
  611: "FTZ",
  667: "&ABEKPSVXY",
  722: "CDHNRUw",
  778: "GOQ",
  833: "Mm",
  944: "%W@",
};
const USUAL_WIDTH = 556;
const FIRST_WIDE_CHARACTER = "\u2e80";
const BOLD_FACTOR = 1.07;

let widths: Map<string, number> | undefined;

/** In units of the font's size. */
export function textWidth(line: string, isBold: boolean): number {
  widths ??= new Map(
    Object.entries(CHARACTERS_BY_WIDTH).flatMap(([width, all]) => [...all].map((each) => [each, Number(width)])),
  );
  let sum = 0;
  for (const character of line) sum += widths.get(character) ?? (character < FIRST_WIDE_CHARACTER ? USUAL_WIDTH : 1000);
  return (sum / 1000) * (isBold ? BOLD_FACTOR : 1);
}

/** How many lines a paragraph takes. It breaks at blanks, and within a word that is too long. */
export function wrappedLines(paragraph: string, room: number, measure: (text: string) => number): number {
  if (room <= 0) return 1;
  let [count, filled] = [1, 0];
  for (const word of paragraph.split(" ")) {
    const width = measure(word);
    if (filled > 0 && filled + width > room) [count, filled] = [count + 1, 0];
    count += Math.max(Math.ceil(width / room) - 1, 0);
    filled += (width % room) + measure(" ");
  }
  return count;
}
