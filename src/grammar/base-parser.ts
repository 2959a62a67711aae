/**
 * What all rules share: looking ahead, and recovering from a mistake.
 *
 * Chevrotain runs each rule once with dummy tokens to record the grammar. Whatever looks inside a result or
 * changes the builder therefore stands in an `ACTION`, which that run skips.
 */
import { EmbeddedActionsParser, isRecognitionException } from "chevrotain";
import type { IParserErrorMessageProvider, IToken, TokenType } from "chevrotain";
import type { Message, Span } from "../diagnostics/diagnostic.ts";
import { syntaxMessages } from "./messages.ts";
import { ModuleBuilder } from "./module-builder.ts";
import type { Lookahead } from "./soft-keywords.ts";
import * as Token from "./tokens.ts";
import { endOf, endsLine, endsStatement, keyOf, spanOf } from "./tokens.ts";

const LONGEST_QUOTE = 40;

/** Chevrotain's exceptions carry only the words for what was wanted; `describeMismatch` makes the sentence. */
const wantedWords: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: ({ expected }) => expected.LABEL!,
  buildNoViableAltMessage: ({ customUserDescription }) => customUserDescription ?? "something else",
  buildEarlyExitMessage: ({ customUserDescription }) => customUserDescription ?? "something else",
  buildNotAllInputParsedMessage: () => "the end of the module",
};

/** Abandons the statement being read. */
class Mistake extends Error {
  readonly detail: Message;
  readonly span: Span;

  constructor(detail: Message, span: Span) {
    super(detail.message);
    this.detail = detail;
    this.span = span;
  }
}

export function isWord(token: IToken): boolean {
  return /^[a-z]\w*$/i.test(token.image) && token.tokenType !== Token.Comment;
}

function describeMismatch(wanted: string, found: IToken): Message {
  const type = found.tokenType;
  if (type === Token.Invalid) return found.payload as Message;
  if (type === Token.Semicolon) return syntaxMessages.straySemicolon();
  if (endsLine(found)) return syntaxMessages.expected(wanted, "the end of the line");
  if (wanted === Token.Name.LABEL && isWord(found)) return syntaxMessages.reservedWord(found.image);
  const text = found.image.length > LONGEST_QUOTE ? `${found.image.slice(0, LONGEST_QUOTE)}…` : found.image;
  return syntaxMessages.expected(wanted, type === Token.StringLiteral ? `the string ${text}` : `"${text}"`);
}

export class BaseParser extends EmbeddedActionsParser {
  protected builder = new ModuleBuilder();
  /** How many expressions enclose the one being read. */
  protected nesting = 0;
  protected readonly peek: Lookahead = (distance) => this.LA(distance);

  /** Validating the grammar takes longer than the rest of start-up, so only a test does it. */
  constructor(validate: boolean) {
    super(Token.vocabulary, { maxLookahead: 1, skipValidations: !validate, errorMessageProvider: wantedWords });
  }

  protected at(type: TokenType, distance = 1): boolean {
    return this.LA(distance).tokenType === type;
  }

  /** Where the next token starts. */
  protected get start(): number {
    return this.LA(1).startOffset;
  }

  /** Where the last token read ends. */
  protected get end(): number {
    return endOf(this.LA(0));
  }

  protected spanFrom(start: number): Span {
    return { start, end: this.end };
  }

  /** Takes the next token if it is one of these words, which are ordinary names elsewhere. */
  protected acceptWord<Word extends string>(...words: Word[]): Word | undefined {
    if (this.RECORDING_PHASE) return undefined;
    const key = keyOf(this.LA(1)) as Word;
    if (!words.includes(key)) return undefined;
    this.SKIP_TOKEN();
    return key;
  }

  protected expectWord<Word extends string>(wanted: string, ...words: Word[]): Word {
    return this.ACTION(() => this.acceptWord(...words) ?? this.failExpecting(wanted));
  }

  /** Takes a token of this type if it is next. Cheaper than an `OPTION`, to build and to run. */
  protected accept(type: TokenType): boolean {
    if (!this.at(type)) return false;
    this.SKIP_TOKEN();
    return true;
  }

  protected fail(message: Message, span: Span): never {
    throw new Mistake(message, span);
  }

  protected failExpecting(wanted: string): never {
    const found = this.LA(1);
    this.fail(describeMismatch(wanted, found), this.placeOf(found));
  }

  /** Something missing at the end of a line is reported just after the last token. */
  private placeOf(token: IToken): Span {
    return endsLine(token) ? { start: this.end, end: this.end } : spanOf(token);
  }

  /**
   * Reads a part of a statement. After a mistake it reports that, skips to the end of the statement or to `resumeAt`,
   * and returns nothing, so that the caller can still give the tree what it has.
   */
  protected attempt<Result>(read: () => Result, resumeAt?: TokenType): Result | undefined {
    if (this.RECORDING_PHASE) return read();
    try {
      return read();
    } catch (thrown) {
      this.reportThrown(thrown as Error);
      while (!endsStatement(this.LA(1)) && this.LA(1).tokenType !== resumeAt) this.SKIP_TOKEN();
      this.nesting = 0;
      return undefined;
    }
  }

  private reportThrown(thrown: Error): void {
    if (thrown instanceof Mistake) {
      this.reportOnce(thrown.detail, thrown.span);
    } else if (isRecognitionException(thrown)) {
      const found = this.LA(1);
      this.reportOnce(describeMismatch(thrown.message, found), this.placeOf(found));
    } else {
      throw thrown;
    }
  }

  /** After a statement's first mistake, any other is likely to follow from it. */
  protected reportOnce(message: Message, span: Span): void {
    if (!this.builder.isStatementBroken) this.builder.report(message, span);
    this.builder.isStatementBroken = true;
  }
}
