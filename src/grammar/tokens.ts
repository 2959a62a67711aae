/** The token types that the parser sees. Each label is how a message names the token when it is missing. */
import { createToken, EOF, type IToken, type TokenType } from "chevrotain";
import type { Span } from "../diagnostics/diagnostic.ts";

export const vocabulary: TokenType[] = [];

function define(name: string, label: string, category?: TokenType): TokenType {
  const type = createToken({ name, label, categories: category ? [category] : [] });
  vocabulary.push(type);
  return type;
}

function defineWords<Word extends string>(words: readonly Word[]): Record<Word, TokenType> {
  return Object.fromEntries(words.map((word) => [word, define(word, word)])) as Record<Word, TokenType>;
}

export const Name = define("Identifier", "a name");
export const NumberLiteral = define("Number", "a number");
export const StringLiteral = define("String", "a string");
export const Comment = define("Comment", "a comment");
export const LineEnd = define("LineEnd", "the end of the line");
/** Text that is no token. Its payload is the message for it. */
export const Invalid = define("Invalid", "valid text");

export const Colon = define("Colon", "a colon");
export const Comma = define("Comma", "a comma");
export const Semicolon = define("Semicolon", "a semicolon");
/** A full stop, or the `!` of `a!b`. */
export const Dot = define("Dot", "a full stop");
export const Hash = define("Hash", "#");
export const ColonEquals = define("ColonEquals", ":=");
export const LeftParenthesis = define("LeftParenthesis", "(");
export const RightParenthesis = define("RightParenthesis", ")");

/** Any binary operator. Its payload is its `BinaryOperator`. */
export const Operator = define("Operator", "an operator");
export const Equals = define("Equals", "=", Operator);
export const Comparison = define("Comparison", "a comparison", Operator);
export const Sign = define("Sign", "a sign", Operator);
export const Star = define("Star", "*", Operator);
export const Is = define("Is", "Is", Operator);

/** `Wend`, or `End` together with the word after it. Its payload is the lower-case name of what it closes. */
export const BlockEnd = define("BlockEnd", "the end of a block");
/** `Public`, `Private`, `Global`, `Static` or `Dim`. */
export const Modifier = define("Modifier", "Dim");
/** `ByVal`, `ByRef`, `Optional` or `ParamArray`. */
export const Passing = define("Passing", "ByVal");

/** Words that are never names, except after a full stop and for fields and named arguments. */
// prettier-ignore
export const Keyword = defineWords([
  "As", "Call", "Case", "Const", "Do", "Each", "Else", "ElseIf", "End", "Exit", "For", "Function", "GoSub", "GoTo",
  "If", "Let", "Loop", "New", "Next", "Not", "On", "ReDim", "Resume", "Return", "Select", "Set", "Stop", "Sub",
  "Then", "To", "TypeOf", "Until", "While", "With",
]);

/** Words that start a statement in some places and are names in all others: see soft-keywords.ts. */
// prettier-ignore
export const SoftKeyword = defineWords([
  "Close", "Declare", "DefType", "Enum", "Erase", "Error", "Implements", "Input", "Justify", "Name", "Open", "Option",
  "Print", "Property", "Type",
]);

export function retype(token: IToken, type: TokenType): IToken {
  token.tokenType = type;
  token.tokenTypeIdx = type.tokenTypeIdx!;
  return token;
}

export function endOf(token: IToken): number {
  return token.startOffset + token.image.length;
}

export function spanOf(token: IToken): Span {
  return { start: token.startOffset, end: endOf(token) };
}

export function keyOf(token: IToken): string {
  return token.image.toLowerCase();
}

export function touches(first: IToken, second: IToken): boolean {
  return endOf(first) === second.startOffset;
}

export function isOperator({ tokenType }: IToken): boolean {
  return tokenType === Operator || tokenType.CATEGORIES?.[0] === Operator;
}

export function endsLine({ tokenType }: IToken): boolean {
  return tokenType === LineEnd || tokenType === Comment || tokenType === EOF;
}

export function endsStatement(token: IToken): boolean {
  return endsLine(token) || token.tokenType === Colon || token.tokenType === Keyword.Else;
}
