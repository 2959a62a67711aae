/** Collects what the parser reads, one statement at a time, into a module's tree. */
import type { Message, Problem, Span } from "../diagnostics/diagnostic.ts";
import { NESTING_LIMIT, PROBLEM_LIMIT } from "./limits.ts";
import { syntaxMessages } from "./messages.ts";
import { BLOCK_WORDS, isProcedure, OpenBlocks } from "./open-blocks.ts";
import type { BlockKind, BlockStart, Keyed } from "./open-blocks.ts";
import type { Branch, CaseTest, Declaration, Identifier, LoopTest } from "./syntax.ts";
import type { ModuleOptions, ParseResult, Statement, StatementOf } from "./syntax.ts";

export class ModuleBuilder {
  readonly options: { -readonly [Option in keyof ModuleOptions]: ModuleOptions[Option] } = {
    explicit: false,
    base: 0,
    compareText: false,
    compatible: false,
    vba: false,
    classModule: false,
    privateModule: false,
  };
  readonly blocks = new OpenBlocks((message, span) => this.report(message, span));
  /** Set at a limit, after which nothing more is read. */
  hasGivenUp = false;
  /** The statement being read has a mistake, so it gets no second message for where it stands. */
  isStatementBroken = false;
  private readonly declarations: Declaration[] = [];
  private readonly problems: Problem[] = [];
  /** A run of statements in the wrong place is one mistake. */
  private isInMisplacedRun = false;

  report(message: Message, { start, end }: Span): void {
    if (this.hasGivenUp) return;
    this.hasGivenUp = this.problems.length >= PROBLEM_LIMIT;
    const reported = this.hasGivenUp ? syntaxMessages.tooManyProblems(PROBLEM_LIMIT) : message;
    this.problems.push({ ...reported, span: { start, end } });
  }

  finish(end: Span): ParseResult {
    this.blocks.abandonInside(undefined, end);
    const problems = this.problems.sort((first, second) => first.span.start - second.span.start);
    return { module: { options: this.options, declarations: this.declarations }, problems };
  }

  add(statement: Statement): void {
    const block = this.blocks.innermost;
    if (block?.body) block.body.push(statement);
    else if (statement.kind === "comment") this.addBeforeBlock(statement);
    else if (!block && (statement.kind === "dim" || statement.kind === "const")) this.declarations.push(statement);
    else this.reportMisplaced(statement);
  }

  /** For a comment in a Type, in an Enum or before the first Case, where the tree has no place for one. */
  private addBeforeBlock(comment: StatementOf<"comment">): void {
    (this.blocks.find((block) => block.body !== undefined)?.body ?? this.declarations).push(comment);
  }

  private reportMisplaced(span: Span): void {
    if (this.isInMisplacedRun) return;
    this.isInMisplacedRun = true;
    const isInSelect = this.blocks.innermost?.kind === "select";
    if (!this.isStatementBroken) {
      this.report(isInSelect ? syntaxMessages.beforeFirstCase() : syntaxMessages.outsideProcedure(), span);
    }
    if (!this.blocks.innermost) this.blocks.excuse("sub", "function");
  }

  declare(declaration: Declaration): void {
    this.declarations.push(declaration);
    this.isInMisplacedRun = false;
  }

  requireModuleLevel(what: string, span: Span): void {
    if (this.blocks.procedure) this.report(syntaxMessages.insideProcedure(what), span);
  }

  open(start: BlockStart): void {
    const { blocks } = this;
    if (isProcedure(start.kind)) {
      blocks.abandonInside(undefined, start.header);
      this.isInMisplacedRun = false;
    }
    if (blocks.depth > NESTING_LIMIT) {
      this.report(syntaxMessages.nestedTooDeeply("block", NESTING_LIMIT), start.header);
      this.hasGivenUp = true;
    } else {
      blocks.open(start);
    }
  }

  /** An `ElseIf`, or without a condition an `Else`. */
  addBranch(keyword: Keyed, condition?: Branch["condition"]): void {
    const { blocks } = this;
    // In `If a Then If b Then x Else y Else z`, the second Else belongs to the first If.
    while (blocks.innermost?.isSingleLine && blocks.innermost.otherwise) blocks.close(keyword);
    const block = blocks.reach("if", keyword);
    if (!block) return;
    if (block.otherwise) {
      if (!block.suspect) this.report(syntaxMessages.afterElse(keyword.written, "Else"), keyword);
      return;
    }
    block.body = [];
    if (condition) block.branches!.push({ start: keyword.start, end: keyword.end, condition, body: block.body });
    else block.otherwise = block.body;
  }

  /** A `Case`, or without tests a `Case Else`. */
  addCase(keyword: Keyed, tests?: readonly CaseTest[]): void {
    const block = this.blocks.reach("select", keyword);
    if (!block) return;
    this.isInMisplacedRun = false;
    if (block.otherwise) {
      this.report(syntaxMessages.afterElse(keyword.written, "Case Else"), keyword);
      return;
    }
    block.body = [];
    if (tests) block.cases!.push({ start: keyword.start, end: keyword.end, tests, body: block.body });
    else block.otherwise = block.body;
  }

  /** Any `End …`, or `Wend`. */
  end(written: BlockKind, closer: Keyed): void {
    const { procedure } = this.blocks;
    // With VBASupport, LibreOffice lets any of the three closers end any procedure.
    const kind = this.options.vba && procedure && isProcedure(written) ? procedure.kind : written;
    if (!this.blocks.reachEnd(kind, closer)) return;
    if (kind === "for" || kind === "do" || (kind === "while" && closer.written.toLowerCase() !== "wend")) {
      const words = BLOCK_WORDS[kind];
      this.report(syntaxMessages.wrongCloser(closer.written, words.opener, words.closer), closer);
    }
    this.blocks.close(closer);
  }

  endDo(closer: Keyed, test: LoopTest | undefined): void {
    const block = this.blocks.reachEnd("do", closer);
    if (!block) return;
    if (block.test && test) this.report(syntaxMessages.twoLoopTests(), test);
    block.test ??= test;
    this.blocks.close(closer);
  }

  endFor(closer: Keyed, counter: Identifier | undefined): void {
    const { blocks } = this;
    const block = blocks.reachEnd("for", closer);
    if (!block) return;
    if (counter && block.name && counter.key !== block.name.key) {
      const named = blocks.find(({ kind, name }) => kind === "for" && name?.key === counter.key);
      const isInnerNextMissing = named?.indentation === blocks.indentation && block.indentation !== blocks.indentation;
      if (isInnerNextMissing) {
        blocks.abandonInside(named, closer);
      } else {
        if (!block.isDoubtful) this.report(syntaxMessages.wrongCounter(counter.text, block.name.text), counter);
        // Whether two Next lines are swapped or one is missing, the outer loop is part of the same mistake.
        if (named) named.isDoubtful = true;
      }
    }
    blocks.close(closer);
  }
}
