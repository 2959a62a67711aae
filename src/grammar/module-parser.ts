/** The top of the grammar: a module is a flat run of statements, labels, comments and separators. */
import { EOF, type IOrAlt, type IToken, type TokenType } from "chevrotain";
import { isWord } from "./base-parser.ts";
import { BlockParser } from "./block-parser.ts";
import { syntaxMessages } from "./messages.ts";
import { ModuleBuilder } from "./module-builder.ts";
import { promoteSoftKeyword } from "./soft-keywords.ts";
import { isLineNumber } from "./statement-parser.ts";
import type { Statement } from "./syntax.ts";
import * as Token from "./tokens.ts";
import { endsStatement, Keyword, keyOf, retype, SoftKeyword, spanOf, touches } from "./tokens.ts";

export class ModuleParser extends BlockParser {
  /** Headers, closers and declarations go to the builder themselves, and return nothing. */
  private readonly statementForms = {
    ERR_MSG: "a statement",
    DEF: [
      { ALT: () => this.SUBRULE(this.assignmentOrCall) },
      { ALT: () => this.SUBRULE(this.explicitCall) },
      { ALT: () => this.assignmentAfter(0, Keyword.Let) },
      { ALT: () => this.assignmentAfter(1, Keyword.Set) },
      { ALT: () => this.assignmentAfter(2, SoftKeyword.Justify) },
      { ALT: () => this.SUBRULE(this.reDim) },
      { ALT: () => this.SUBRULE(this.erase) },
      { ALT: () => this.SUBRULE(this.exit) },
      { ALT: () => this.jump("goTo", this.CONSUME(Keyword.GoTo).startOffset) },
      { ALT: () => this.jump("goSub", this.CONSUME(Keyword.GoSub).startOffset) },
      { ALT: () => this.SUBRULE(this.returnStatement) },
      { ALT: () => this.SUBRULE(this.on) },
      { ALT: () => this.SUBRULE(this.resume) },
      { ALT: () => this.SUBRULE(this.raise) },
      { ALT: () => ({ kind: "end", ...spanOf(this.CONSUME(Keyword.End)) }) },
      { ALT: () => ({ kind: "stop", ...spanOf(this.CONSUME(Keyword.Stop)) }) },
      { ALT: () => this.SUBRULE(this.open) },
      { ALT: () => this.SUBRULE(this.close) },
      { ALT: () => this.SUBRULE(this.print) },
      { ALT: () => this.SUBRULE(this.inputStatement) },
      { ALT: () => this.SUBRULE(this.rename) },
      { ALT: () => this.SUBRULE(this.ifHeader) },
      { ALT: () => this.SUBRULE(this.elseIf) },
      { ALT: () => this.SUBRULE(this.elseBranch) },
      { ALT: () => this.SUBRULE(this.selectHeader) },
      { ALT: () => this.SUBRULE(this.caseHeader) },
      { ALT: () => this.SUBRULE(this.forHeader) },
      { ALT: () => this.SUBRULE(this.next) },
      { ALT: () => this.SUBRULE(this.doHeader) },
      { ALT: () => this.SUBRULE(this.loop) },
      { ALT: () => this.SUBRULE(this.whileHeader) },
      { ALT: () => this.SUBRULE(this.withHeader) },
      { ALT: () => this.SUBRULE(this.blockEnd) },
      { ALT: () => this.SUBRULE(this.moduleOption) },
      { ALT: () => this.SUBRULE(this.defaultType) },
      { ALT: () => this.SUBRULE(this.implementation) },
      // Its modifiers are optional, so it too can start with a name; there the first alternative wins.
      { ALT: () => this.SUBRULE(this.declaration), IGNORE_AMBIGUITIES: true },
    ] satisfies IOrAlt<Statement | void>[],
  };

  private readonly statement = this.RULE("statement", (): Statement | void => this.OR(this.statementForms));

  private readonly module = this.RULE("module", (): void => {
    this.ACTION(() => {
      while (!this.at(EOF) && !this.builder.hasGivenUp) this.readLine();
    });
  });

  constructor(validate: boolean) {
    super(validate);
    this.performSelfAnalysis();
  }

  /** The tokens must end with a line end. */
  read(tokens: IToken[], builder: ModuleBuilder): void {
    this.input = tokens;
    this.builder = builder;
    this.nesting = 0;
    this.module();
    // The parser outlives the module, and should not keep it in memory.
    this.input = [];
    this.builder = new ModuleBuilder();
  }

  private assignmentAfter(occurrence: number, keyword: TokenType): Statement {
    this.CONSUME(keyword);
    return this.subrule(occurrence, this.assignment);
  }

  private readLine(): void {
    const { builder } = this;
    const first = this.LA(1);
    builder.blocks.indentation = this.start - (this.at(EOF, 0) ? 0 : this.end);
    builder.isStatementBroken = false;
    if (isLineNumber(first)) this.readLabelDefinition();
    while (!Token.endsLine(this.LA(1)) && !builder.hasGivenUp) {
      if (this.atNamedLabel()) this.readLabelDefinition();
      else if (!this.accept(Token.Colon)) this.readStatement();
    }
    if (builder.blocks.innermost?.isSingleLine) builder.blocks.closeSingleLineIfs(this.spanFrom(this.end));
    while (this.accept(Token.Comment)) {
      const comment = this.LA(0);
      const trailing = comment !== first && !Token.endsLine(first);
      builder.add({
        kind: "comment",
        start: comment.startOffset,
        end: this.end,
        text: comment.payload as string,
        trailing,
      });
    }
    this.accept(Token.LineEnd);
  }

  private readLabelDefinition(): void {
    const name = this.label();
    this.builder.add({ kind: "label", start: name.start, end: name.end, name });
  }

  /** `Foo:` is a label, even in the middle of a line. It is a call in a single-line If, and as `Foo :`. */
  private atNamedLabel(): boolean {
    if (!this.at(Token.Name) || !this.at(Token.Colon, 2) || !touches(this.LA(1), this.LA(2))) return false;
    const block = this.builder.blocks.innermost;
    return !block?.members && !block?.isSingleLine && !["close", "print"].includes(keyOf(this.LA(1)));
  }

  private readStatement(): void {
    const first = this.LA(1);
    // What follows a broken condition is still part of that statement.
    if (!this.isSeparatorOptional) this.builder.isStatementBroken = false;
    this.isSeparatorOptional = false;
    this.attempt(this.readWholeStatement);
    if (this.LA(1) === first) this.SKIP_TOKEN();
  }

  private readonly readWholeStatement = (): void => {
    const { fields, members } = this.builder.blocks.innermost ?? {};
    if (fields && this.atMemberName()) {
      this.SUBRULE(this.fieldLine, { ARGS: [fields] });
    } else if (members && this.atMemberName()) {
      this.SUBRULE(this.enumMember, { ARGS: [members] });
    } else {
      if ((fields ?? members) && !this.at(Token.BlockEnd)) this.leaveMemberList();
      promoteSoftKeyword(this.peek);
      const statement = this.SUBRULE(this.statement);
      if (statement) {
        this.expectEndOfStatement();
        this.builder.add(statement);
      }
    }
    this.expectEndOfStatement();
  };

  private expectEndOfStatement(): void {
    if (this.isSeparatorOptional || endsStatement(this.LA(1))) return;
    if (this.builder.blocks.innermost?.isSingleLine && this.at(Keyword.ElseIf)) return;
    if (this.at(Token.RightParenthesis)) this.fail(syntaxMessages.strayParenthesis(), spanOf(this.LA(1)));
    this.failExpecting("the end of the statement");
  }

  /** A field or an Enum member may be named like a keyword, because a full stop comes before it where it is used. */
  private atMemberName(): boolean {
    const token = this.LA(1);
    if (token.tokenType === Token.Name) return !this.at(Token.Name, 2) || !["type", "enum"].includes(keyOf(token));
    const isDeclared = this.at(Keyword.As, 2) || this.at(Token.Equals, 2) || this.at(Token.LeftParenthesis, 2);
    if (!isDeclared || !isWord(token)) return false;
    retype(token, Token.Name);
    return true;
  }

  /** The start of another declaration shows that End Type or End Enum is missing; anything else is a bad member. */
  private leaveMemberList(): void {
    const { blocks } = this.builder;
    const isAtMargin = blocks.indentation <= blocks.innermost!.indentation;
    const startsDeclaration = [Keyword.Sub, Keyword.Function, Token.Name].some((type) => this.at(type));
    if (!startsDeclaration && !isAtMargin) this.failExpecting("the name of a member");
    blocks.abandonInside(blocks.procedure, spanOf(this.LA(1)));
  }
}
