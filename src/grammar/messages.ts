/** Everything that the lexer and the parser can say. */
import { error, warning, type Message } from "../diagnostics/diagnostic.ts";

export const syntaxMessages = {
  unclosedString: (): Message =>
    error(
      "unclosed-string",
      "This string has no closing quotation mark.",
      'A string ends on its own line. Write "" for a quotation mark inside it.',
    ),
  typographicQuote: (): Message =>
    error("typographic-quote", "Basic does not read typographic quotation marks.", `Use a straight " or ' instead.`),
  strayCharacter: (character: string): Message =>
    error("stray-character", `The character ${character} has no meaning here.`),
  strayBrace: (): Message =>
    error("stray-brace", "Basic does not use braces.", "A block ends with a word, such as End If, Next or End Sub."),
  straySemicolon: (): Message =>
    error("stray-semicolon", "A semicolon cannot stand here.", "A statement ends with its line, or with a colon."),
  strayContinuation: (): Message =>
    error("stray-continuation", "An underscore continues a statement only at the end of a line."),
  foreignComment: (opener: string): Message =>
    error("foreign-comment", `${opener} does not start a comment in Basic.`, "Start a comment with ' or Rem."),
  foreignOperator: (written: string, meant: string): Message =>
    error("foreign-operator", `Basic has no ${written} operator.`, `Write ${meant} instead.`),
  compoundAssignment: (written: string, example: string): Message =>
    error("compound-assignment", `Basic has no ${written} operator.`, `Write the assignment in full: ${example}`),
  malformedNumber: (text: string): Message => error("malformed-number", `${text} is not a number.`),
  numberTooLarge: (text: string): Message => error("number-too-large", `The number ${text} is too large for its type.`),
  invalidDate: (text: string): Message =>
    error("invalid-date", `${text} is not a date.`, "Write #month/day/year# or #year-month-day#."),

  expected: (wanted: string, found: string): Message =>
    error("unexpected-token", `Expected ${wanted}, but found ${found}.`),
  reservedWord: (word: string): Message =>
    error("reserved-word", `${word} is a reserved word and cannot be a name.`, "Choose another name."),
  unclosedParenthesis: (): Message =>
    error("unclosed-parenthesis", "This parenthesis is never closed.", "Add the missing )."),
  unclosedArguments: (): Message =>
    warning(
      "unclosed-arguments",
      "This parenthesis is never closed, so it ends with the statement.",
      "Add the missing ).",
    ),
  strayParenthesis: (): Message => error("stray-parenthesis", "This parenthesis closes nothing."),
  missingThen: (): Message => error("missing-then", "Then is missing after the condition.", "Write If condition Then."),
  initialValue: (name: string): Message =>
    error(
      "initial-value",
      "A declaration cannot give a variable its value.",
      `Declare it first, and assign it in a statement of its own: ${name} = …`,
    ),
  returnValue: (functionName: string | undefined): Message =>
    error(
      "return-value",
      "Return takes no value: it only ends a GoSub.",
      functionName === undefined
        ? "Only a Function has a result. To leave a Sub, write Exit Sub."
        : `Assign the result to the function's name (${functionName} = …), then leave with Exit Function.`,
    ),
  unknownOption: (name: string): Message =>
    error(
      "unknown-option",
      `There is no Option ${name}.`,
      "The options are Explicit, Base, Compare, Compatible, VBASupport, ClassModule and Private Module.",
    ),
  invalidLetterRange: (): Message =>
    error("invalid-letter-range", "Expected a letter or a rising range of letters, such as A-F."),

  unclosedBlock: (opener: string, closer: string): Message =>
    error("unclosed-block", `This ${opener} is never closed.`, `End it with ${closer}.`),
  unclosedElseIf: (): Message =>
    error(
      "unclosed-block",
      "This If is never closed.",
      "Else If in two words starts a new If, which needs its own End If. Write ElseIf in one word.",
    ),
  wrongCloser: (written: string, opener: string, closer: string): Message =>
    error("wrong-closer", `${written} cannot close the open ${opener}.`, `Write ${closer} instead.`),
  withoutOpener: (written: string, opener: string): Message =>
    error("without-opener", `${written} has no ${opener} to belong to.`),
  afterSingleLineIf: (written: string): Message =>
    error(
      "without-opener",
      `${written} has no If to belong to.`,
      "An If with a statement after Then ends with its line. Move that statement to a line of its own.",
    ),
  afterElse: (written: string, last: string): Message =>
    error("branch-after-else", `${written} cannot follow ${last}.`, `${last} comes once, as the last branch.`),
  wrongCounter: (written: string, counter: string): Message =>
    error(
      "wrong-counter",
      `Next ${written} does not match the open loop, which counts ${counter}.`,
      `Write Next ${counter}, or only Next.`,
    ),
  twoLoopTests: (): Message => error("two-loop-tests", "A loop has its condition after Do or after Loop, not both."),
  beforeFirstCase: (): Message => error("before-first-case", "A statement cannot stand before the first Case."),
  outsideProcedure: (): Message =>
    error("outside-procedure", "This statement stands outside any procedure.", "Move it into a Sub or a Function."),
  insideProcedure: (what: string): Message =>
    error("inside-procedure", `${what} cannot stand inside a procedure.`, "Move it to the top of the module."),

  nestedTooDeeply: (what: string, limit: number): Message =>
    error(
      "nested-too-deeply",
      `This ${what} is nested more than ${limit} levels deep.`,
      "Split it into smaller parts.",
    ),
  tooManyProblems: (limit: number): Message =>
    error("too-many-problems", `Reading stopped here, after ${limit} mistakes.`, "Check that this file is Basic."),
};
