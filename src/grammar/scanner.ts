/**
 * Cuts text into a few broad kinds of piece, which lexer.ts then sorts into tokens. A pattern for each keyword
 * would make both building the lexer and running it several times slower.
 */
import { createToken, Lexer, type IToken, type TokenType } from "chevrotain";

const ACCENTED = String.raw`\u00aa\u00b5\u00ba\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u167f\u1681-\u1fff`;
const IDEOGRAPHIC = String.raw`\u3005\u3040-\ud7ff\uf900-\ufdff\ufe70-\ufefc\uff21-\uff3a\uff41-\uff5a\uff66-\uffdc`;
const NAME_START = `[a-zA-Z_${ACCENTED}${IDEOGRAPHIC}]`;
const NAME_PART = String.raw`[\w${ACCENTED}${IDEOGRAPHIC}\uff10-\uff19]`;
/** In `a&b`, `a!b` and `Print#1` the sign is no type suffix. */
const SUFFIX = String.raw`(?:[%$@]|[&!#](?!${NAME_PART}|["[]))?`;
/** Includes what web pages and editors leave behind: non-breaking and zero-width spaces, byte-order marks, Ctrl-Z. */
const BLANK = String.raw`[ \t\f\v\0\x1a\u00a0\u2000-\u200b\u202f\u3000\ufeff]`;
const REST_OF_LINE = String.raw`[^\r\n]*`;
const LINE_BREAK = String.raw`(?:\r\n?|\n)`;
/** Chevrotain allows no anchors in a pattern. */
const END_OF_TEXT = "(?![^])";
const TIME = String.raw`\d+:\d+(?::\d+)?(?: ?[aApP][mM])?`;
/** LibreOffice skips the lines of conditional compilation, and compiles every branch between them. */
const DIRECTIVE = String.raw`#(?<=(?<![^\r\n])${BLANK}*#) *(?:if|else|elseif|end|endif|const|region)\b`;

function piece(name: string, pattern: string, flags = ""): TokenType {
  return createToken({ name, pattern: new RegExp(pattern, flags), line_breaks: false });
}

const blank = createToken({
  name: "Blank",
  pattern: new RegExp(`${BLANK}+|_${BLANK}*(?:${LINE_BREAK}|${END_OF_TEXT})`),
  group: Lexer.SKIPPED,
  line_breaks: false,
});

/** In the order in which they are tried. */
export const Piece = {
  Word: piece(
    "Word",
    String.raw`[rR][eE][mM](?!${NAME_PART})(?<!\....)${REST_OF_LINE}|(?:${NAME_START}${NAME_PART}*|\[[^[\]\r\n]+\])${SUFFIX}`,
  ),
  LineBreak: piece("LineBreak", LINE_BREAK),
  Punctuation: piece("Punctuation", String.raw`[(),;]|:=?|\.(?!\d)|=[=<>]?|<[ \t]*[=>]|>[ \t]*=|><|[<>]`),
  Text: piece("Text", String.raw`"[^"\r\n]*(?:""[^"\r\n]*)*"?`),
  Remark: piece("Remark", String.raw`(?:'|//|${DIRECTIVE})${REST_OF_LINE}|/\*[^]*?(?:\*/|${END_OF_TEXT})`, "i"),
  Digits: piece(
    "Digits",
    String.raw`(?:(?:\d+\.?\d*|\.\d+)(?:[eEdD][-+]?\d+)?(?:\.\d+)*|&(?:[hH][\da-fA-F]*|[oO]\d+)(?!${NAME_PART}))${SUFFIX}`,
  ),
  Date: piece("Date", String.raw`# *(?:\d+[-/]\d+[-/]\d+(?: +${TIME})?|${TIME}) *#`),
  Other: piece(
    "Other",
    String.raw`[-+*/\\^&!]=|&&(?![hH][\da-fA-F])|\|\||[\u201c\u201d\u201e][^\r\n"\u201c\u201d]*["\u201c\u201d]?|[\ud800-\udbff][\udc00-\udfff]|[^]`,
  ),
};

/** Safe mode skips the analysis of each pattern's first characters, which takes longer than a short module does. */
export function createScanner(validate: boolean): Lexer {
  return new Lexer([blank, ...Object.values(Piece)], {
    positionTracking: "onlyOffset",
    safeMode: true,
    skipValidations: !validate,
  });
}

let scanner: Lexer | undefined;

/** Never fails, because the last pattern takes any character. */
export function scan(text: string): IToken[] {
  scanner ??= createScanner(false);
  return scanner.tokenize(text).tokens;
}
