/** Decides whether a word such as `Name`, `Line` or `Error` starts its statement or is only a name. */
import type { IToken, TokenType } from "chevrotain";
import * as Token from "./tokens.ts";
import { endsStatement, Keyword, keyOf, retype, SoftKeyword, touches } from "./tokens.ts";

/** The token at a distance from the parser's place: 1 is the next one. */
export type Lookahead = (distance: number) => IToken;

export const DEFAULT_TYPES: Readonly<Record<string, string>> = {
  defbool: "Boolean",
  defcur: "Currency",
  defdate: "Date",
  defdbl: "Double",
  deferr: "Error",
  defint: "Integer",
  deflng: "Long",
  defobj: "Object",
  defsng: "Single",
  defstr: "String",
  defvar: "Variant",
};

/** The token after the parenthesis that closes the one at `distance`, or else the end of the statement. */
export function afterParentheses(peek: Lookahead, distance: number): IToken {
  let depth = 0;
  for (let at = distance; ; at++) {
    const token = peek(at);
    if (endsStatement(token)) return token;
    if (token.tokenType === Token.LeftParenthesis) depth++;
    else if (token.tokenType === Token.RightParenthesis && --depth === 0) return peek(at + 1);
  }
}

function isNoVariable(peek: Lookahead): boolean {
  const next = peek(2);
  if (next.tokenType === Token.Dot) return !touches(peek(1), next);
  if (next.tokenType !== Token.LeftParenthesis) return next.tokenType !== Token.Equals;
  const after = afterParentheses(peek, 2).tokenType;
  return after !== Token.Equals && after !== Token.Dot;
}

function hasOperand(peek: Lookahead): boolean {
  return !endsStatement(peek(2)) && isNoVariable(peek);
}

function hasClause(peek: Lookahead): boolean {
  for (let at = 2; !endsStatement(peek(at)); at++) {
    if (peek(at).tokenType === Keyword.As || peek(at).tokenType === Keyword.For) return true;
  }
  return false;
}

function precedesName(peek: Lookahead): boolean {
  return peek(2).tokenType === Token.Name;
}

type Test = (peek: Lookahead) => boolean;

function precedes(...words: string[]): Test {
  return (peek) => words.includes(keyOf(peek(2)));
}

const STARTERS = new Map<string, readonly [TokenType, Test]>([
  ["close", [SoftKeyword.Close, isNoVariable]],
  ["declare", [SoftKeyword.Declare, precedes("sub", "function", "ptrsafe")]],
  ["enum", [SoftKeyword.Enum, precedesName]],
  ["erase", [SoftKeyword.Erase, hasOperand]],
  ["error", [SoftKeyword.Error, hasOperand]],
  ["friend", [Token.Modifier, precedes("sub", "function", "property")]],
  ["implements", [SoftKeyword.Implements, precedesName]],
  ["input", [SoftKeyword.Input, hasOperand]],
  ["line", [SoftKeyword.Input, precedes("input")]],
  ["lset", [SoftKeyword.Justify, hasOperand]],
  ["name", [SoftKeyword.Name, hasClause]],
  ["open", [SoftKeyword.Open, hasClause]],
  ["option", [SoftKeyword.Option, hasOperand]],
  ["print", [SoftKeyword.Print, isNoVariable]],
  ["property", [SoftKeyword.Property, precedes("get", "let", "set")]],
  ["rset", [SoftKeyword.Justify, hasOperand]],
  ["type", [SoftKeyword.Type, precedesName]],
  ["write", [SoftKeyword.Print, isNoVariable]],
  ...Object.keys(DEFAULT_TYPES).map((word) => [word, [SoftKeyword.DefType, precedesName]] as const),
]);

/** Turns the next token into a keyword where it is used as one. Call it only at the start of a statement. */
export function promoteSoftKeyword(peek: Lookahead): void {
  const token = peek(1);
  if (token.tokenType !== Token.Name) return;
  const starter = STARTERS.get(keyOf(token));
  if (starter?.[1](peek)) retype(token, starter[0]);
}
