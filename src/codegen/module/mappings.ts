/** Turns the positions that Babel notes as it prints into a map that debuggers and coverage tools read one way. */
import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { NO_LINE } from "../js.ts";

/** For each line of the JavaScript, its segments. */
export type Segments = readonly (readonly SourceMapSegment[])[];

/** Where Babel only notes that a node has ended. */
const PUNCTUATION = /[\s)\]}.,;:]/;

/** Counts from 1. */
export function basicLineOf(segment: SourceMapSegment | undefined): number | undefined {
  const line = segment?.[2] === undefined ? NO_LINE : segment[2] + 1;
  return line === NO_LINE ? undefined : line;
}

/**
 * A debugger puts a breakpoint where the first column of its line is mapped to, and picks freely among equals. So
 * each place in the Basic is used once. Further lines of JavaScript for the same place go to the end of its line.
 */
export function encodeMappings(segments: Segments, code: string, source: string): string {
  const [codeLines, sourceLines] = [code.split("\n"), source.split(/\r\n?|\n/)];
  const used = new Set<string>();
  const tidy = (onLine: readonly SourceMapSegment[], at: number): SourceMapSegment[] => {
    const kept: SourceMapSegment[] = [];
    const text = codeLines[at] ?? "";
    if (/^\s*(\/\/|$)/.test(text)) return kept;
    for (const segment of onLine) {
      const [column, , , sourceColumn] = segment;
      const line = basicLineOf(segment);
      const place = `${line}:${sourceColumn}`;
      const isPunctuation = PUNCTUATION.test(text[column] ?? " ");
      if (line === undefined) {
        if (kept.at(-1)?.length !== 1) kept.push([column]);
      } else if (!isPunctuation && !used.has(place)) {
        used.add(place);
        kept.push(segment);
      } else if (kept.length === 0 || (!isPunctuation && basicLineOf(kept.at(-1)) !== line)) {
        kept.push([column, 0, line - 1, sourceLines[line - 1]?.length ?? 0]);
      }
    }
    return kept;
  };
  return encode(segments.map(tidy));
}
