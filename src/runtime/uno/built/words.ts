/** Each of the words, which blanks or line ends separate, between `start` and `end`. */
export function named(start: string, words: string, end = ""): string[] {
  return words
    .trim()
    .split(/\s+/)
    .map((word) => start + word + end);
}
