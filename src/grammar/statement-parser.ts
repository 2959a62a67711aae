/** The rules for statements that open no block: assignments, calls, jumps and file statements. */
import type { IToken } from "chevrotain";
import { DeclarationParser } from "./declaration-parser.ts";
import { readLabel } from "./literals.ts";
import { syntaxMessages } from "./messages.ts";
import type { Expression, Identifier, PrintItem, Statement, StatementOf } from "./syntax.ts";
import * as Token from "./tokens.ts";
import { endOf, endsStatement, Keyword, keyOf, SoftKeyword, touches } from "./tokens.ts";

export function isLineNumber(token: IToken): boolean {
  return token.tokenType === Token.NumberLiteral && /^\d+$/.test(token.image);
}

export class StatementParser extends DeclarationParser {
  protected readonly assignmentOrCall = this.RULE("assignmentOrCall", (): Statement => {
    const target = this.SUBRULE(this.reference, { ARGS: ["statementHead"] });
    const value = this.OPTION(() => {
      this.CONSUME(Token.Equals);
      return this.SUBRULE(this.expression);
    });
    if (value) return { kind: "assign", start: target.start, end: this.end, mode: "let", target, value };
    return this.readCall(target.start, target);
  });

  protected readonly explicitCall = this.RULE("explicitCall", (): Statement => {
    const { startOffset: start } = this.CONSUME(Keyword.Call);
    const target = this.SUBRULE(this.reference, { ARGS: ["statementHead"] });
    return this.ACTION(() => this.readCall(start, target));
  });

  /** What follows `Let`, `Set`, `LSet` or `RSet`. */
  protected readonly assignment = this.RULE("assignment", (): Statement => {
    const keyword = this.LA(0);
    const target = this.SUBRULE(this.reference);
    this.CONSUME(Token.Equals);
    const value = this.SUBRULE(this.expression);
    const mode = keyOf(keyword) as StatementOf<"assign">["mode"];
    return { kind: "assign", start: keyword.startOffset, end: this.end, mode, target, value };
  });

  protected readonly erase = this.RULE("erase", (): Statement => {
    const { startOffset: start } = this.CONSUME(SoftKeyword.Erase);
    const targets = this.commaList(() => this.SUBRULE(this.reference));
    return { kind: "erase", start, end: this.end, targets };
  });

  protected readonly exit = this.RULE("exit", (): Statement => {
    const { startOffset: start } = this.CONSUME(Keyword.Exit);
    const what = this.expectWord("Sub, Function, Property, For or Do", "sub", "function", "property", "for", "do");
    return { kind: "exit", start, end: this.end, what };
  });

  protected readonly returnStatement = this.RULE("returnStatement", (): Statement => {
    const { startOffset: start } = this.CONSUME(Keyword.Return);
    return this.ACTION(() => {
      if (endsStatement(this.LA(1))) return { kind: "return", start, end: this.end };
      if (!this.atLabel() || !endsStatement(this.LA(2))) {
        const { procedure } = this.builder.blocks;
        const functionName = procedure?.kind === "sub" ? undefined : procedure?.name?.text;
        this.fail(syntaxMessages.returnValue(functionName), this.spanFrom(start));
      }
      const label = this.label();
      return { kind: "return", start, end: this.end, label };
    });
  });

  protected readonly on = this.RULE("on", (): Statement => {
    const { startOffset: start } = this.CONSUME(Keyword.On);
    if (keyOf(this.LA(2)) === "error") this.acceptWord("local");
    if (this.acceptWord("error")) {
      const action = this.readErrorAction();
      return { kind: "onError", start, end: this.end, action };
    }
    const selector = this.SUBRULE(this.expression);
    const kind = this.expectWord("GoTo or GoSub", "goto", "gosub") === "goto" ? "onGoTo" : "onGoSub";
    const labels = this.commaList(() => this.label());
    return { kind, start, end: this.end, selector, labels };
  });

  protected readonly resume = this.RULE("resume", (): Statement => {
    const { startOffset: start } = this.CONSUME(Keyword.Resume);
    const retries = endsStatement(this.LA(1)) || this.acceptWord("0");
    const action = retries ? "retry" : (this.acceptWord("next") ?? this.label());
    return { kind: "resume", start, end: this.end, action };
  });

  protected readonly raise = this.RULE("raise", (): Statement => {
    const { startOffset: start } = this.CONSUME(SoftKeyword.Error);
    const number = this.SUBRULE(this.expression);
    return { kind: "error", start, end: this.end, number };
  });

  protected readonly open = this.RULE("open", (): Statement => {
    const { startOffset: start } = this.CONSUME(SoftKeyword.Open);
    const path = this.SUBRULE(this.expression);
    const mode = this.accept(Keyword.For)
      ? this.expectWord("Input, Output, Append, Random or Binary", "input", "output", "append", "random", "binary")
      : "random";
    const access = this.acceptWord("access") && this.readAccess();
    // Nothing else can hold a file here, so a lock has no effect.
    if (this.acceptWord("shared", "lock") === "lock") this.readAccess();
    this.CONSUME(Keyword.As);
    this.accept(Token.Hash);
    const channel = this.SUBRULE2(this.expression);
    const opening = { kind: "open", start, path, mode, ...(access && { access }), channel } as const;
    if (!this.acceptWord("len")) return { ...opening, end: this.end };
    this.CONSUME(Token.Equals);
    const recordLength = this.SUBRULE3(this.expression);
    return { ...opening, end: this.end, recordLength };
  });

  protected readonly close = this.RULE("close", (): Statement => {
    const { startOffset: start } = this.CONSUME(SoftKeyword.Close);
    const channels: Expression[] = [];
    if (!this.acceptEmptyParentheses() && !endsStatement(this.LA(1))) {
      do {
        this.accept(Token.Hash);
        channels.push(this.SUBRULE(this.expression));
      } while (this.accept(Token.Comma) || this.accept(Token.Semicolon));
    }
    return { kind: "close", start, end: this.end, channels };
  });

  private readonly channel = this.RULE("channel", (): Expression => {
    this.CONSUME(Token.Hash);
    const channel = this.SUBRULE(this.expression);
    if (!this.accept(Token.Comma)) this.accept(Token.Semicolon);
    return channel;
  });

  protected readonly print = this.RULE("print", (): Statement => {
    const keyword = this.CONSUME(SoftKeyword.Print);
    const channel = this.OPTION(() => this.SUBRULE(this.channel));
    const items: PrintItem[] = [];
    while (!endsStatement(this.LA(1))) {
      const value = this.at(Token.Comma) || this.at(Token.Semicolon) ? undefined : this.SUBRULE(this.expression);
      const separator = this.acceptWord(";", ",");
      items.push({ ...(value && { value }), ...(separator && { separator }) });
      if (!separator) break;
    }
    const kind = keyOf(keyword) === "print" ? "print" : "write";
    return { kind, start: keyword.startOffset, end: this.end, ...(channel && { channel }), items };
  });

  protected readonly inputStatement = this.RULE("inputStatement", (): Statement => {
    const keyword = this.CONSUME(SoftKeyword.Input);
    const kind = keyOf(keyword) === "line" && this.acceptWord("input") ? "lineInput" : "input";
    const channel = this.OPTION(() => this.SUBRULE(this.channel));
    const targets = this.commaList(() => this.SUBRULE(this.reference));
    return { kind, start: keyword.startOffset, end: this.end, ...(channel && { channel }), targets };
  });

  protected readonly rename = this.RULE("rename", (): Statement => {
    const { startOffset: start } = this.CONSUME(SoftKeyword.Name);
    const from = this.SUBRULE(this.expression);
    this.CONSUME(Keyword.As);
    const to = this.SUBRULE2(this.expression);
    return { kind: "rename", start, end: this.end, from, to };
  });

  protected jump(kind: "goTo" | "goSub", start: number): Statement {
    const label = this.label();
    return { kind, start, end: this.end, label };
  }

  protected commaList<Item>(readItem: () => Item): Item[] {
    const items: Item[] = [];
    do items.push(readItem());
    while (this.accept(Token.Comma));
    return items;
  }

  private atLabel(): boolean {
    return this.at(Token.Name) || isLineNumber(this.LA(1));
  }

  protected label(): Identifier {
    return this.ACTION(() => {
      if (!this.atLabel()) this.failExpecting("a label");
      this.SKIP_TOKEN();
      return readLabel(this.LA(0));
    });
  }

  private readCall(start: number, target: Expression): Statement {
    if (endsStatement(this.LA(1)) || this.at(Token.BlockEnd))
      return { kind: "call", start, end: this.end, call: target };
    this.rejectIncrement(target);
    const args = this.SUBRULE(this.argumentList);
    const { end } = this;
    return { kind: "call", start, end, call: { kind: "apply", start: target.start, end, target, args } };
  }

  private rejectIncrement(target: Expression): void {
    const [first, second] = [this.LA(1), this.LA(2)];
    if (!this.at(Token.Sign) || first.image !== second.image || !touches(first, second)) return;
    if (!endsStatement(this.LA(3)) && !this.at(Token.Semicolon, 3)) return;
    const name = target.kind === "name" ? target.name.text : "x";
    const message = syntaxMessages.compoundAssignment(first.image.repeat(2), `${name} = ${name} ${first.image} 1`);
    this.fail(message, { start: first.startOffset, end: endOf(second) });
  }

  private readErrorAction(): StatementOf<"onError">["action"] {
    if (this.expectWord("GoTo or Resume Next", "goto", "resume") === "resume") {
      this.expectWord("Next", "next");
      return "resumeNext";
    }
    if (this.acceptWord("0")) return "disable";
    if (!this.acceptWord("-")) return this.label();
    this.expectWord("1", "1");
    return "clear";
  }

  private readAccess(): "read" | "write" | "readWrite" {
    const first = this.expectWord("Read or Write", "read", "write");
    return first === "read" && this.acceptWord("write") ? "readWrite" : first;
  }
}
