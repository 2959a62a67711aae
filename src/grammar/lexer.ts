/** Sorts the scanner's pieces into the parser's tokens, with the little context that Basic's spelling needs. */
import type { IToken, TokenType } from "chevrotain";
import type { Message, Problem } from "../diagnostics/diagnostic.ts";
import { readDate, readNumber, type NumberValue } from "./literals.ts";
import { syntaxMessages } from "./messages.ts";
import { Piece, scan } from "./scanner.ts";
import * as Token from "./tokens.ts";
import { endOf, Keyword, keyOf, retype, spanOf, touches } from "./tokens.ts";

type Meaning = readonly [type: TokenType, payload: string];

function spelt(type: TokenType, spellings: string): [string, Meaning][] {
  return spellings.split(" ").map((spelling) => [spelling, [type, spelling]]);
}

const RESERVED_WORDS = new Map<string, Meaning>([
  ...Object.entries(Keyword).flatMap(([word, type]) => spelt(type, word.toLowerCase())),
  ...spelt(Token.Operator, "and or xor eqv imp mod like"),
  ...spelt(Token.Is, "is"),
  ...spelt(Token.Modifier, "public private global static dim"),
  ...spelt(Token.Passing, "byval byref optional paramarray"),
  ["endif", [Token.BlockEnd, "if"]],
  ["wend", [Token.BlockEnd, "while"]],
]);

const SYMBOLS = new Map<string, Meaning>([
  ...spelt(Token.LeftParenthesis, "("),
  ...spelt(Token.RightParenthesis, ")"),
  ...spelt(Token.Comma, ","),
  ...spelt(Token.Semicolon, ";"),
  ...spelt(Token.Colon, ":"),
  ...spelt(Token.ColonEquals, ":="),
  ...spelt(Token.Dot, "."),
  ...spelt(Token.Hash, "#"),
  ...spelt(Token.Equals, "="),
  ...spelt(Token.Comparison, "< <= > >= <>"),
  ...spelt(Token.Sign, "+ -"),
  ...spelt(Token.Star, "*"),
  ...spelt(Token.Operator, "/ \\ ^ &"),
  ["=<", [Token.Comparison, "<="]],
  ["=>", [Token.Comparison, ">="]],
  ["><", [Token.Comparison, "<>"]],
]);

const FOREIGN_OPERATORS: Readonly<Record<string, string>> = { "==": "=", "!=": "<>", "&&": "And", "||": "Or" };
/** `End For`, `End Do` and `End While` are not Basic, but are read as closers so that the message can name the right one. */
const WORDS_AFTER_END = new Set("if select with sub function property type enum for do while".split(" "));
const COMPATIBLE_OPTION = /^[ \t]*option[ \t]+(?:compatible|vbasupport[ \t]+1)/im;
const CLASS_EXPORT_HEAD = /^\s*VERSION [\d.]+ CLASS\s+BEGIN\b[^]*?[\r\n]END\b/i;

export interface LexResult {
  readonly tokens: IToken[];
  readonly problems: Problem[];
  /** The text starts with the head that VBA writes when it exports a class. */
  readonly isExportedClass: boolean;
}

export function tokenize(source: string): LexResult {
  const headLength = CLASS_EXPORT_HEAD.exec(source)?.[0].length ?? 0;
  const sorter = new PieceSorter(source, headLength);
  sorter.sortAll();
  return { tokens: sorter.tokens, problems: sorter.problems, isExportedClass: headLength > 0 };
}

function isRem(word: string): boolean {
  return /^rem(?![\p{L}\p{M}\p{N}_])/iu.test(word);
}

function part(piece: IToken, from: number, to?: number): IToken {
  return { ...piece, image: piece.image.slice(from, to), startOffset: piece.startOffset + from };
}

class PieceSorter {
  readonly tokens: IToken[] = [];
  readonly problems: Problem[] = [];
  private readonly source: string;
  private readonly pieces: IToken[];
  private position = 0;
  private isCompatible: boolean | undefined;
  /** Comments from the middle of a continued statement, which wait for its end. */
  private heldComments: IToken[] = [];

  constructor(source: string, start: number) {
    this.source = source;
    this.pieces = scan(start === 0 ? source : " ".repeat(start) + source.slice(start));
  }

  sortAll(): void {
    while (this.position < this.pieces.length) {
      const piece = this.pieces[this.position++]!;
      const kind = piece.tokenType;
      if (kind === Piece.Word) this.word(piece);
      else if (kind === Piece.LineBreak) this.lineEnd(piece);
      else if (kind === Piece.Text) this.string(piece);
      else if (kind === Piece.Remark) this.remark(piece);
      else if (kind === Piece.Digits) this.digits(piece);
      else if (kind === Piece.Date) this.number(piece, readDate(piece.image));
      else this.symbol(piece);
    }
    this.lineEnd({ image: "", startOffset: this.source.length, tokenType: Token.LineEnd, tokenTypeIdx: 0 });
  }

  private get next(): IToken | undefined {
    return this.pieces[this.position];
  }

  private typeBefore(distance: number): TokenType {
    return this.tokens[this.tokens.length - distance]?.tokenType ?? Token.LineEnd;
  }

  private add(piece: IToken, type: TokenType, payload?: unknown): void {
    piece.payload = payload;
    this.tokens.push(retype(piece, type));
  }

  private report(piece: IToken, message: Message): void {
    this.problems.push({ ...message, span: spanOf(piece) });
  }

  /** Drops the pieces up to the next line break, and returns where that is. */
  private skipLine(): number {
    while (this.next && this.next.tokenType !== Piece.LineBreak) this.position++;
    return this.next?.startOffset ?? this.source.length;
  }

  private lineEnd(piece: IToken): void {
    if (this.heldComments.length > 0) {
      for (const comment of this.heldComments) this.add(comment, Token.Comment, comment.image.slice(1));
      this.heldComments = [];
    }
    this.add(piece, Token.LineEnd);
  }

  private word(piece: IToken): void {
    const key = keyOf(piece);
    const { next } = this;
    if (key.startsWith("rem") && isRem(key) && this.source[piece.startOffset - 1] !== ".") this.comment(piece, 3);
    else if (key === "_") this.underscore(piece);
    else if (key.endsWith("&") && next && this.startsOperand(next)) this.splitSuffix(piece);
    else if (key.endsWith("#") && /^(?:print|write|input|close|get|put|as)#$/.test(key)) this.splitSuffix(piece);
    else if (key === "attribute" && this.typeBefore(1) === Token.LineEnd && this.isAttribute()) this.skipLine();
    else this.nameOrKeyword(piece, key);
  }

  private nameOrKeyword(piece: IToken, key: string): void {
    const meaning = RESERVED_WORDS.get(key);
    const { next } = this;
    if (!meaning || this.typeBefore(1) === Token.Dot || next?.image === ":=") {
      this.add(piece, Token.Name);
    } else if (key === "end" && next && WORDS_AFTER_END.has(keyOf(next))) {
      this.position++;
      piece.image = this.source.slice(piece.startOffset, endOf(next));
      this.add(piece, Token.BlockEnd, keyOf(next));
    } else {
      this.add(piece, meaning[0], meaning[1]);
    }
  }

  /** The `Attribute VB_Name = "x"` lines of a VBA export. */
  private isAttribute(): boolean {
    const following = this.pieces[this.position + 1]?.image;
    return this.next?.tokenType === Piece.Word && (following === "=" || following === ".");
  }

  /** Before an operand, as in `a& "x"`, an ampersand can only join. */
  private startsOperand(piece: IToken): boolean {
    if (piece.tokenType === Piece.Text) return true;
    if (piece.tokenType !== Piece.Word) return false;
    const key = keyOf(piece);
    return !RESERVED_WORDS.has(key) && key !== "step" && key !== "in" && key !== "lib" && key !== "_" && !isRem(key);
  }

  private splitSuffix(piece: IToken): void {
    const word = part(piece, 0, -1);
    this.nameOrKeyword(word, keyOf(word));
    this.symbol(part(piece, word.image.length));
  }

  /** The scanner has dropped each underscore that ends its line. One before a comment continues the line too. */
  private underscore(piece: IToken): void {
    const { next } = this;
    if (next?.image.startsWith("'")) {
      this.heldComments.push(next);
      this.position += 2;
    } else if (next?.image === "(" || next?.image === "=" || this.typeBefore(1) === Token.Dot) {
      // It is also a name: ScriptForge has a function called `_`.
      this.add(piece, Token.Name);
    } else {
      this.add(piece, Token.Invalid, syntaxMessages.strayContinuation());
    }
  }

  private string(piece: IToken): void {
    let quotes = 0;
    for (let at = 0; at >= 0; at = piece.image.indexOf('"', at + 1)) quotes++;
    if (quotes % 2 === 0) this.add(piece, Token.StringLiteral);
    else this.add(piece, Token.Invalid, syntaxMessages.unclosedString());
  }

  private remark(piece: IToken): void {
    if (piece.image.startsWith("/")) {
      this.report(part(piece, 0, 2), syntaxMessages.foreignComment(piece.image.slice(0, 2)));
    } else {
      this.comment(piece, piece.image.startsWith("'") ? 1 : 0);
    }
  }

  /** Only under Option Compatible does an underscore continue a comment. */
  private comment(piece: IToken, markerLength: number): void {
    this.add(piece, Token.Comment, piece.image.slice(markerLength));
    let line = piece;
    while (line.image.endsWith(" _") && (this.isCompatible ??= COMPATIBLE_OPTION.test(this.source))) {
      const lineBreak = this.next;
      if (!lineBreak) return;
      this.position++;
      this.lineEnd(lineBreak);
      const start = endOf(lineBreak);
      const text = this.source.slice(start, this.skipLine());
      for (const { 0: image, index } of text.matchAll(/[^\r\n]+/g)) {
        this.add({ ...piece, image, startOffset: start + index }, Token.Comment, image);
      }
      line = { ...piece, image: text };
    }
  }

  private digits(piece: IToken): void {
    const { next } = this;
    if (piece.image.startsWith("&") && this.followsOperand()) {
      // In `"a" &h1` the ampersand joins, and `h1` is a name.
      this.symbol(part(piece, 0, 1));
      this.word(part(piece, 1));
    } else if (piece.image.endsWith("&") && next && this.startsOperand(next)) {
      this.number(part(piece, 0, -1), readNumber(piece.image.slice(0, -1)));
      this.symbol(part(piece, piece.image.length - 1));
    } else {
      this.number(piece, readNumber(piece.image));
    }
  }

  /** A name alone does not count, because `Foo &H10` is a call. */
  private followsOperand(): boolean {
    if (this.typeBefore(1) === Token.StringLiteral) return true;
    return this.typeBefore(1) === Token.Name && this.tokens.at(-2)?.image === "&";
  }

  private number(piece: IToken, read: NumberValue | Message): void {
    if ("value" in read) this.add(piece, Token.NumberLiteral, read);
    else this.add(piece, Token.Invalid, read);
  }

  private symbol(piece: IToken): void {
    const meaning = SYMBOLS.get(piece.image) ?? SYMBOLS.get(piece.image.replace(/[ \t]/g, ""));
    if (meaning) this.add(piece, meaning[0], meaning[1]);
    else if (piece.image === "!" && this.isBang(piece)) this.add(piece, Token.Dot);
    else this.mistakenSymbol(piece);
  }

  private isBang(piece: IToken): boolean {
    const previous = this.tokens.at(-1);
    const isReceiver = previous?.tokenType === Token.Name || previous?.tokenType === Token.RightParenthesis;
    return isReceiver && touches(previous, piece);
  }

  /** Where the intent is plain, the parser gets the token that was meant, and reads the statement to its end. */
  private mistakenSymbol(piece: IToken): void {
    const { image } = piece;
    const meant = image === "!" ? "Not" : FOREIGN_OPERATORS[image];
    if (meant !== undefined) {
      this.report(piece, syntaxMessages.foreignOperator(image, meant));
      this.add(piece, ...(SYMBOLS.get(meant) ?? RESERVED_WORDS.get(meant.toLowerCase())!));
    } else if (/^.=$/.test(image)) {
      const isPlainTarget = this.typeBefore(1) === Token.Name && this.typeBefore(2) !== Token.Dot;
      const target = isPlainTarget ? this.tokens.at(-1)!.image : "x";
      this.report(piece, syntaxMessages.compoundAssignment(image, `${target} = ${target} ${image[0]} …`));
      this.add(piece, Token.Equals, "=");
    } else {
      this.add(piece, Token.Invalid, describeStray(image));
    }
  }
}

function describeStray(text: string): Message {
  if (/^[\u2018-\u201e]/.test(text)) return syntaxMessages.typographicQuote();
  if (text === "{" || text === "}") return syntaxMessages.strayBrace();
  const codePoint = `U+${text.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
  return syntaxMessages.strayCharacter(/[\p{C}\p{Z}]/u.test(text) ? codePoint : text);
}
