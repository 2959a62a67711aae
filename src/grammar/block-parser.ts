/**
 * The rules for the headers, branches and closers of blocks. Each is read as a statement of its own, and the builder
 * pairs them, so a mistake in one never costs the lines between them.
 */
import type { IToken } from "chevrotain";
import type { Span } from "../diagnostics/diagnostic.ts";
import { syntaxMessages } from "./messages.ts";
import type { BlockKind, Keyed } from "./open-blocks.ts";
import { isLineNumber, StatementParser } from "./statement-parser.ts";
import type { Branch, CaseClause, CaseTest, ComparisonOperator, Expression, LoopTest, Statement } from "./syntax.ts";
import * as Token from "./tokens.ts";
import { endsLine, endsStatement, Keyword, keyOf, spanOf } from "./tokens.ts";

function plainSpan({ start, end }: Span): Span {
  return { start, end };
}

export class BlockParser extends StatementParser {
  /** The next statement may follow without a colon, as it does after Then and Else. */
  protected isSeparatorOptional = false;

  protected readonly ifHeader = this.RULE("ifHeader", (): void => {
    const followsElse = this.at(Keyword.Else, 0);
    const { startOffset: start } = this.CONSUME(Keyword.If);
    const condition = this.SUBRULE(this.condition);
    this.ACTION(() => {
      const hasThen = this.at(Keyword.Then, 0);
      // LibreOffice takes `Then :` for the start of a block.
      const isSingleLine = !endsLine(this.LA(1)) && !this.at(Token.Colon);
      const header = this.spanFrom(start);
      const body: Statement[] = [];
      const branches: Branch[] = [{ ...header, condition, body }];
      this.builder.open({
        kind: "if",
        header,
        body,
        branches,
        isSingleLine,
        followsElse,
        isDoubtful: !hasThen && !isSingleLine,
        finish: ({ otherwise }) =>
          this.builder.add({ kind: "if", ...header, branches, ...(otherwise && { otherwise }) }),
      });
      this.readLineNumberJump();
    });
  });

  /** A condition with its Then, which `If x GoTo label` does without. */
  private readonly condition = this.RULE("condition", (): Expression => {
    const condition = this.attempt(() => {
      const read = this.SUBRULE(this.expression);
      this.ACTION(() => this.checkEndOfCondition());
      return read;
    }, Keyword.Then);
    this.accept(Keyword.Then);
    this.isSeparatorOptional = true;
    return condition ?? this.placeholder();
  });

  protected readonly elseIf = this.RULE("elseIf", (): void => {
    const keyword = this.CONSUME(Keyword.ElseIf);
    const condition = this.SUBRULE(this.condition);
    this.ACTION(() => this.builder.addBranch(this.keyed(keyword), condition));
  });

  protected readonly elseBranch = this.RULE("elseBranch", (): void => {
    const keyword = this.CONSUME(Keyword.Else);
    this.isSeparatorOptional = true;
    this.ACTION(() => {
      this.builder.addBranch(this.keyed(keyword));
      this.readLineNumberJump();
    });
  });

  protected readonly selectHeader = this.RULE("selectHeader", (): void => {
    const { startOffset: start } = this.CONSUME(Keyword.Select);
    const read = this.attempt(() => {
      this.CONSUME(Keyword.Case);
      return this.SUBRULE(this.expression);
    });
    this.ACTION(() => {
      const header = this.spanFrom(start);
      const subject = read ?? this.placeholder();
      const cases: CaseClause[] = [];
      this.builder.open({
        kind: "select",
        header,
        cases,
        finish: ({ otherwise }) =>
          this.builder.add({ kind: "select", ...header, subject, cases, ...(otherwise && { otherwise }) }),
      });
    });
  });

  protected readonly caseHeader = this.RULE("caseHeader", (): void => {
    const keyword = this.CONSUME(Keyword.Case);
    const tests = this.accept(Keyword.Else)
      ? undefined
      : (this.attempt(() => this.commaList(() => this.SUBRULE(this.caseTest))) ?? []);
    this.isSeparatorOptional = tests === undefined;
    this.ACTION(() => this.builder.addCase(this.keyed(keyword), tests));
  });

  private readonly caseTest = this.RULE("caseTest", (): CaseTest => {
    const { start } = this;
    this.accept(Token.Is);
    const compares = this.accept(Token.Comparison) || this.accept(Token.Equals);
    const operator = compares ? (this.LA(0).payload as ComparisonOperator) : "=";
    const value = this.SUBRULE(this.expression);
    if (compares || !this.accept(Keyword.To)) return { kind: "compare", start, end: this.end, operator, value };
    const to = this.SUBRULE2(this.expression);
    return { kind: "range", start, end: this.end, from: value, to };
  });

  protected readonly forHeader = this.RULE("forHeader", (): void => {
    const { startOffset: start } = this.CONSUME(Keyword.For);
    const isEach = this.accept(Keyword.Each);
    const variable = this.attempt(() => this.SUBRULE(this.reference));
    const range = isEach ? undefined : this.attempt(() => this.SUBRULE(this.counterRange));
    this.ACTION(() => {
      const collection = isEach ? this.attempt(() => this.readCollection()) : undefined;
      const header = this.spanFrom(start);
      const counter = variable ?? { kind: "name", ...header, name: { ...header, text: "counter", key: "counter" } };
      const unread = this.placeholder();
      const loop = collection
        ? ({ kind: "forEach", element: counter, collection } as const)
        : ({ kind: "for", counter, ...(range ?? { from: unread, to: unread }) } as const);
      const body: Statement[] = [];
      this.builder.open({
        kind: "for",
        header,
        body,
        name: variable?.kind === "name" ? variable.name : undefined,
        finish: (_, closer) => this.builder.add({ ...loop, ...header, body, closer: plainSpan(closer) }),
      });
    });
  });

  private readonly counterRange = this.RULE(
    "counterRange",
    (): { from: Expression; to: Expression; step?: Expression } => {
      this.CONSUME(Token.Equals);
      const from = this.SUBRULE(this.expression);
      this.CONSUME(Keyword.To);
      const to = this.SUBRULE2(this.expression);
      return this.acceptWord("step") ? { from, to, step: this.SUBRULE3(this.expression) } : { from, to };
    },
  );

  /** `Next j, i` closes two loops. */
  protected readonly next = this.RULE("next", (): void => {
    const keyword = this.CONSUME(Keyword.Next);
    do {
      const counter = this.attempt(() => this.OPTION(() => this.SUBRULE(this.reference)));
      this.ACTION(() => this.builder.endFor(this.keyed(keyword), counter?.kind === "name" ? counter.name : undefined));
    } while (this.accept(Token.Comma));
  });

  protected readonly doHeader = this.RULE("doHeader", (): void => {
    const { startOffset: start } = this.CONSUME(Keyword.Do);
    this.ACTION(() => this.openLoop("do", start, this.readLoopTest(false)));
  });

  protected readonly loop = this.RULE("loop", (): void => {
    const keyword = this.CONSUME(Keyword.Loop);
    this.ACTION(() => {
      const test = this.readLoopTest(true);
      this.builder.endDo(this.keyed(keyword), test);
    });
  });

  protected readonly whileHeader = this.RULE("whileHeader", (): void => {
    const keyword = this.CONSUME(Keyword.While);
    this.ACTION(() => this.openLoop("while", keyword.startOffset, this.finishLoopTest(keyword, false)));
  });

  protected readonly withHeader = this.RULE("withHeader", (): void => {
    const { startOffset: start } = this.CONSUME(Keyword.With);
    const read = this.attempt(() => this.SUBRULE(this.expression));
    this.ACTION(() => {
      const header = this.spanFrom(start);
      const object = read ?? this.placeholder();
      const body: Statement[] = [];
      const finish = (): void => this.builder.add({ kind: "with", ...header, object, body });
      this.builder.open({ kind: "with", header, body, finish });
    });
  });

  protected readonly blockEnd = this.RULE("blockEnd", (): void => {
    const closer = this.CONSUME(Token.BlockEnd);
    this.ACTION(() => this.builder.end(closer.payload as BlockKind, this.keyed(closer)));
  });

  /** The span from a keyword to the last token read. */
  private keyed(keyword: IToken): Keyed {
    return { start: keyword.startOffset, end: this.end, written: keyword.image };
  }

  private checkEndOfCondition(): void {
    if (this.at(Keyword.Then) || this.at(Keyword.GoTo)) return;
    let distance = 1;
    while (!endsStatement(this.LA(distance)) && !this.at(Keyword.Then, distance)) distance++;
    if (this.at(Keyword.Then, distance) || this.at(Token.Invalid)) this.failExpecting("Then");
    this.reportOnce(syntaxMessages.missingThen(), spanOf(this.LA(0)));
  }

  /** `Then 100` and `Else 100` jump to a line number. */
  private readLineNumberJump(): void {
    if (isLineNumber(this.LA(1)) && endsStatement(this.LA(2))) this.builder.add(this.jump("goTo", this.start));
  }

  private readCollection(): Expression {
    this.expectWord("In", "in");
    return this.SUBRULE(this.expression);
  }

  private readLoopTest(afterBody: boolean): LoopTest | undefined {
    const hasTest = this.accept(Keyword.While) || this.accept(Keyword.Until);
    return hasTest ? this.finishLoopTest(this.LA(0), afterBody) : undefined;
  }

  private finishLoopTest(keyword: IToken, afterBody: boolean): LoopTest {
    const condition = this.attempt(() => this.SUBRULE(this.expression)) ?? this.placeholder();
    return { ...this.spanFrom(keyword.startOffset), until: keyOf(keyword) === "until", afterBody, condition };
  }

  private openLoop(form: "do" | "while", start: number, openingTest: LoopTest | undefined): void {
    const header = this.spanFrom(start);
    const body: Statement[] = [];
    this.builder.open({
      kind: form,
      header,
      body,
      test: openingTest,
      finish: ({ test }, closer) =>
        this.builder.add({ kind: "loop", ...header, form, ...(test && { test }), body, closer: plainSpan(closer) }),
    });
  }
}
