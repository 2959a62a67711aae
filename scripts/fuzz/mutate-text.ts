/** Mutations of values, of text and of bytes. */
import type { Random } from "../programs/random.ts";

const NUMBERS =
  "0 -1 1 2 0.5 -0.5 11 255 1025 32768 65536 1048577 5000000 2147483648 -2147483649 99999999999999999999 1e308 -1e308 1e999 1e-320 NaN".split(
    " ",
  );
const WORDS = ["", " ", "x", "__proto__", "constructor", "toString", "true", "none", "auto", "\u{1F600}", "%", "../.."];
const MARKS = [..."\"'`\\()[]{}<>;:,.!?#$%&*+-/=@^_|~ \t\n\r\0\ud800"];

export const oddNumber = (random: Random): string => random.pick(NUMBERS);
export const oddValue = (random: Random): string => random.pick(random.chance(50) ? NUMBERS : WORDS);

/** Changes one word, number or mark. `donor` is another text of the same language. */
export function mutateText(text: string, donor: string, random: Random): string {
  const split = (whole: string): string[] => whole.match(/\d+(?:\.\d+)?|[a-z_]+|./gis) ?? [""];
  const pieces = split(text);
  const at = random.between(0, pieces.length);
  const numbers = [...pieces.keys()].filter((index) => /^\d/.test(pieces[index]!));
  const number = random.pick(numbers.length > 0 ? numbers : [at]);
  const given = split(donor);
  const from = random.between(0, given.length);
  random.pick<() => unknown>([
    () => (pieces[number] = oddNumber(random)),
    () => (pieces[number] = oddNumber(random)),
    () => (pieces[at] = oddValue(random)),
    () => (pieces[at] = random.pick(given)),
    () => pieces.splice(at, 0, random.pick(MARKS)),
    () => pieces.splice(at, random.between(1, 3)),
    () => pieces.splice(at, random.between(0, 2), ...given.slice(from, from + random.between(1, 8))),
    () =>
      (pieces[at] = pieces
        .slice(at, at + random.between(1, 3))
        .join("")
        .slice(0, 50)
        .repeat(random.pick([2, 2, 30, 3000]))),
    () => pieces.splice(at),
  ])();
  return pieces.join("");
}

export function mutateBytes(bytes: Uint8Array, random: Random): Uint8Array {
  if (random.chance(12)) return bytes.slice(0, random.between(0, bytes.length));
  const changed = Uint8Array.from(bytes);
  for (let count = random.between(1, 4); count > 0; count--) {
    // A zip file's table of contents is at its end.
    const at = bytes.length - 1 - random.between(0, random.chance(50) ? bytes.length : Math.min(bytes.length, 600));
    changed.fill(random.pick([0, 0xff, random.between(0, 255)]), at, at + random.pick([1, 1, 2, 4]));
  }
  return changed;
}
