/** Macros and files fill a column with one formula, row after row. Seeing that a text is the next costs less than parsing it. */

import { MAX_ROW } from "../address.ts";
import type { GrammarName, Position } from "../workbook.ts";
import type { Formula, Token } from "./formula.ts";

/** A row number that has no `$`, at the end of a cell's address. */
const RELATIVE_ROW = /(?<=[A-Z])(\d+)(?![\w.(!'])/i;

function wordsOf(token: Token): string {
  if (token.kind === "array") return token.rows.join();
  if (token.kind === "constant") return typeof token.value === "string" ? token.value : "";
  return token.kind === "reference" || token.kind === "function" ? "" : token.text;
}

export class ColumnGuess {
  readonly formula: Formula;
  private readonly sheet: Position["sheet"];
  private readonly grammar: GrammarName;
  /** The text around its relative rows. */
  private readonly pieces: readonly string[];
  /** Of each of those rows from the formula's own. */
  private readonly distances: readonly number[];

  constructor(formula: Formula, text: string, { sheet, row }: Position, grammar: GrammarName) {
    const parts = text.split(RELATIVE_ROW);
    this.formula = formula;
    this.sheet = sheet;
    this.grammar = grammar;
    this.pieces = parts.filter((_part, index) => index % 2 === 0);
    this.distances = parts.filter((_part, index) => index % 2 === 1).map((digits) => Number(digits) - row);
  }

  /**
   * Whether the numbers that were found are the relative rows and nothing else, as one in a text or a name would not be.
   * A range with one fixed row may turn over on the way down, and is left to the parser.
   */
  get isSound(): boolean {
    const { references, template } = this.formula;
    if (references.some(({ first, last }) => last && first.isRowFixed !== last.isRowFixed)) return false;
    const corners = references.flatMap(({ first, last }) => (last ? [first, last] : first));
    const rows = corners.filter(({ isRowFixed }) => !isRowFixed).map(({ row }) => row + 1);
    const isPlain = template.tokens.every((token) => !RELATIVE_ROW.test(wordsOf(token)));
    return isPlain && rows.join() === this.distances.join();
  }

  fits(text: string, { sheet, row }: Position, grammar: GrammarName): boolean {
    const { pieces, distances } = this;
    if (sheet !== this.sheet || grammar !== this.grammar) return false;
    let expected = pieces[0]!;
    for (let index = 0; index < distances.length; index++) {
      const number = row + distances[index]!;
      if (number < 1 || number > MAX_ROW + 1) return false;
      expected += number + pieces[index + 1]!;
    }
    return text === expected;
  }
}
