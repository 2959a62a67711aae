export interface Tolerance {
  readonly changedChars: number;
  readonly deletedChars: number;
  readonly insertedChars: number;
}

/** Each kind of edit costs the inverse of its allowance, and a word is similar while the cost is at most 1. */
export function editCost(pattern: string, word: string, tolerance: Tolerance): number {
  const [change, deletion, insertion] = [
    1 / tolerance.changedChars,
    1 / tolerance.deletedChars,
    1 / tolerance.insertedChars,
  ];
  let row = Array.from({ length: word.length + 1 }, (_, length) => (length === 0 ? 0 : length * insertion));
  for (const wanted of pattern.split("")) {
    const above = row;
    row = [above[0]! + deletion];
    for (let at = 0; at < word.length; at++) {
      const replaced = above[at]! + (word[at] === wanted ? 0 : change);
      row.push(Math.min(replaced, above[at + 1]! + deletion, row[at]! + insertion));
    }
  }
  return row[word.length]!;
}

/** `isRelaxed` lets each kind of edit use its whole allowance. */
export function isSimilar(pattern: string, word: string, tolerance: Tolerance, isRelaxed: boolean): boolean {
  if (editCost(pattern, word, tolerance) <= 1 + 1e-9) return true;
  const growth = word.length - pattern.length;
  if (!isRelaxed || growth > tolerance.insertedChars || -growth > tolerance.deletedChars) return false;
  const edits = editCost(pattern, word, { changedChars: 1, deletedChars: 1, insertedChars: 1 });
  return edits - Math.abs(growth) <= tolerance.changedChars;
}
