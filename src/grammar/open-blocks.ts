/** The stack of open blocks: it pairs each closer with its opener, and decides whom to blame when they do not pair. */
import type { Message, Span } from "../diagnostics/diagnostic.ts";
import { syntaxMessages } from "./messages.ts";
import type { Branch, CaseClause, EnumMember, Declarator, Identifier, LoopTest, Statement } from "./syntax.ts";

export const BLOCK_WORDS = {
  if: { opener: "If", closer: "End If" },
  select: { opener: "Select Case", closer: "End Select" },
  with: { opener: "With", closer: "End With" },
  for: { opener: "For", closer: "Next" },
  do: { opener: "Do", closer: "Loop" },
  while: { opener: "While", closer: "Wend" },
  sub: { opener: "Sub", closer: "End Sub" },
  function: { opener: "Function", closer: "End Function" },
  property: { opener: "Property", closer: "End Property" },
  type: { opener: "Type", closer: "End Type" },
  enum: { opener: "Enum", closer: "End Enum" },
} as const;

export type BlockKind = keyof typeof BLOCK_WORDS;

/** What the parser knows of a block once it has read the header. */
export interface BlockStart {
  readonly kind: BlockKind;
  readonly header: Span;
  /** Where statements go now. A Select Case has no such place before its first Case. */
  body?: Statement[];
  /** Puts the finished node into the tree. */
  readonly finish: (block: Block, closer: Span) => void;
  /** A procedure's name, or a For loop's counter. */
  readonly name?: Identifier;
  /** An If that ends with its line. */
  readonly isSingleLine?: boolean;
  /** An If whose header is too broken to tell whether it wants an End If. */
  isDoubtful?: boolean;
  readonly followsElse?: boolean;
  readonly branches?: Branch[];
  readonly cases?: CaseClause[];
  readonly fields?: Declarator[];
  readonly members?: EnumMember[];
  otherwise?: Statement[];
  test?: LoopTest;
}

export interface Block extends BlockStart {
  readonly indentation: number;
  /** An inner block that seems to have taken this one's closer. */
  suspect?: Block;
}

/** A closer or a branch keyword, such as `Loop` or `Else`. */
export interface Keyed extends Span {
  readonly written: string;
}

export function isProcedure(kind: BlockKind): boolean {
  return kind === "sub" || kind === "function" || kind === "property";
}

function isLoop(kind: BlockKind): boolean {
  return kind === "for" || kind === "do" || kind === "while";
}

export class OpenBlocks {
  /** Of the line being read. It never decides what a program means, only where a mistake is reported. */
  indentation = 0;
  private readonly stack: Block[] = [];
  /** Blocks that were ended with a complaint. Their own closer may still turn up, and is then no second mistake. */
  private owed: BlockKind[] = [];
  private lastClosed: Block | undefined;
  private readonly report: (message: Message, span: Span) => void;

  constructor(report: (message: Message, span: Span) => void) {
    this.report = report;
  }

  get depth(): number {
    return this.stack.length;
  }

  get innermost(): Block | undefined {
    return this.stack[this.stack.length - 1];
  }

  get procedure(): Block | undefined {
    const outermost = this.stack[0];
    return outermost && isProcedure(outermost.kind) ? outermost : undefined;
  }

  find(test: (block: Block) => boolean): Block | undefined {
    return this.stack.findLast(test);
  }

  open(start: BlockStart): void {
    this.stack.push(Object.assign(start, { indentation: this.indentation }));
  }

  /** Ends the innermost block. */
  close(closer: Span): void {
    const block = this.stack.pop()!;
    const outer = this.find(({ kind }) => kind === block.kind);
    if (outer && !block.isSingleLine) {
      const tookCloser = block.indentation !== this.indentation && outer.indentation === this.indentation;
      outer.suspect ??= block.suspect ?? (tookCloser || block.followsElse || block.isDoubtful ? block : undefined);
    }
    if (this.stack.length === 0 && isProcedure(block.kind)) this.owed = this.owed.filter(isProcedure);
    this.lastClosed = block;
    block.finish(block, closer);
  }

  closeSingleLineIfs(at: Span): void {
    while (this.innermost?.isSingleLine) this.close(at);
  }

  /** Ends all blocks inside `outer`, or all there are, as never closed. */
  abandonInside(outer: Block | undefined, at: Span): void {
    for (let block = this.innermost; block && block !== outer; block = this.innermost) {
      const blamed = block.suspect ?? block;
      if (!block.isSingleLine && !block.isDoubtful && !blamed.isDoubtful) {
        const { opener, closer } = BLOCK_WORDS[block.kind];
        const message = blamed.followsElse
          ? syntaxMessages.unclosedElseIf()
          : syntaxMessages.unclosedBlock(opener, closer);
        this.report(message, blamed.header);
        this.owed.push(block.kind);
      }
      block.suspect = undefined;
      this.close(at);
    }
  }

  /** Makes the block that a branch keyword belongs to the innermost one. */
  reach(kind: BlockKind, keyword: Keyed): Block | undefined {
    const block = this.find((open) => open.kind === kind);
    if (block) this.abandonInside(block, keyword);
    else if (!this.owed.includes(kind)) this.adopt(kind, keyword);
    return block;
  }

  /** Likewise for a closer. Where it returns nothing, the closer has been dealt with. */
  reachEnd(kind: BlockKind, closer: Keyed): Block | undefined {
    const { innermost } = this;
    if (innermost?.kind === kind) return innermost;
    const block = this.find((open) => open.kind === kind);
    const owedAt = this.owed.lastIndexOf(kind);
    if (!block && owedAt >= 0) {
      this.owed.splice(owedAt, 1);
    } else if (isProcedure(kind) && !block && this.procedure) {
      this.abandonInside(this.procedure, closer);
      this.closeWrongly(closer);
    } else if (this.seemsMeantForInnermost(kind, block)) {
      this.closeWrongly(closer);
    } else if (block) {
      this.abandonInside(block, closer);
      return block;
    } else {
      this.reportStray(kind, closer);
    }
    return undefined;
  }

  private seemsMeantForInnermost(kind: BlockKind, match: Block | undefined): boolean {
    const { innermost, indentation } = this;
    if (!innermost || innermost.isSingleLine || innermost.isDoubtful || isProcedure(innermost.kind)) return false;
    const isAligned = innermost.indentation === indentation;
    if (match) return isAligned && match.indentation !== indentation && !isProcedure(kind);
    return isAligned || (isLoop(kind) && isLoop(innermost.kind));
  }

  private closeWrongly(closer: Keyed): void {
    const { kind } = this.innermost!;
    this.report(syntaxMessages.wrongCloser(closer.written, BLOCK_WORDS[kind].opener, BLOCK_WORDS[kind].closer), closer);
    this.close(closer);
    this.owed.push(kind);
  }

  /** A stray branch stands for a missing opener, which also explains the branches and the closer after it. */
  private adopt(kind: BlockKind, keyword: Keyed): void {
    this.reportStray(kind, keyword);
    this.owed.push(kind);
  }

  private reportStray(kind: BlockKind, keyword: Keyed): void {
    const message =
      kind === "if" && this.lastClosed?.isSingleLine
        ? syntaxMessages.afterSingleLineIf(keyword.written)
        : syntaxMessages.withoutOpener(keyword.written, BLOCK_WORDS[kind].opener);
    this.report(message, keyword);
  }

  /** Lets closers pass in silence whose openers are lost in a mistake that has been reported. */
  excuse(...kinds: BlockKind[]): void {
    this.owed.push(...kinds);
  }
}
